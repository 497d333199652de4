/** Format 9. */
export const headers = (text: string): ReadonlyArray<string> => [
  `ALTER TABLE mappings ADD COLUMN headers ${text} NOT NULL DEFAULT '[]'`,
]
