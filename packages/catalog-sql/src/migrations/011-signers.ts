/** Format 11. */
export const signers = (text: string): ReadonlyArray<string> => [
  `ALTER TABLE mappings ADD COLUMN signers ${text} NOT NULL DEFAULT '[]'`,
  `ALTER TABLE versions ADD COLUMN signed ${text}`,
]
