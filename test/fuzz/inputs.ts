import fc from "fast-check"

const isLong = process.env.FAULTS === "long"

/** The settings of a seeded run: this many inputs, or twenty times as many in the long run. */
export const runs = (count) => ({ seed: Number(process.env.SEED ?? 8), numRuns: isLong ? 20 * count : count })

/** Text made of a format's own pieces and of noise, some of it repeated up to the size of a request's head. */
export const textOf = (...pieces) => {
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...pieces) },
    fc.string({ unit: "binary", maxLength: 3 }),
  )
  const flood = fc
    .tuple(piece, piece, fc.integer({ min: 100, max: 4000 }))
    .map(([a, b, times]) => (a + b).repeat(times))
  return fc
    .array(fc.oneof({ weight: 40, arbitrary: piece }, flood), { maxLength: 12 })
    .map((all) => all.join("").slice(0, 16_384))
}

/** Sound bytes, with a few changed, dropped or put in, and perhaps cut short. */
export const damaged = (sound) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(sound.length), fc.nat(4), fc.uint8Array({ maxLength: 4 })), { maxLength: 3 }),
      fc.option(fc.nat(sound.length), { freq: 2 }),
    )
    .map(([edits, end]) =>
      edits
        .reduce(
          (bytes, [at, dropped, added]) => Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + dropped)]),
          sound,
        )
        .subarray(0, end ?? undefined),
    )
