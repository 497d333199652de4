/** Format 4. */
export const aliasesAndOptions = (text: string): ReadonlyArray<string> => [
  "ALTER TABLE mappings ADD COLUMN private INTEGER NOT NULL DEFAULT 0",
  `ALTER TABLE mappings ADD COLUMN every ${text}`,

  `CREATE TABLE aliases (
    path ${text} NOT NULL,
    host ${text} NOT NULL,
    mapping_id INTEGER NOT NULL REFERENCES mappings (id),
    PRIMARY KEY (path, host)
  )`,
  "CREATE INDEX aliases_by_mapping ON aliases (mapping_id)",
]
