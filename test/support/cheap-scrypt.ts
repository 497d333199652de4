/**
 * `node:crypto` for `vi.mock`, with the real scrypt at a low cost. A stored hash still names the real cost, which the
 * tests of the built program pay.
 */
export const withCheapScrypt = (crypto) => ({
  ...crypto,
  scrypt: (text, salt, size, _, done) => crypto.scrypt(text, salt, size, { N: 16 }, done),
})
