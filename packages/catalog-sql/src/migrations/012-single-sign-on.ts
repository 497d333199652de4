/** Format 12. */
export const singleSignOn = (text: string): ReadonlyArray<string> => [
  `ALTER TABLE accounts ADD COLUMN issuer ${text}`,
  `ALTER TABLE accounts ADD COLUMN subject ${text}`,
  "CREATE UNIQUE INDEX accounts_by_subject ON accounts (issuer, subject)",
]
