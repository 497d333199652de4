/** Format 10. */
export const signatures = (text: string): ReadonlyArray<string> => [
  `CREATE TABLE signatures (
    mapping_id INTEGER NOT NULL REFERENCES mappings (id),
    sha256 ${text} NOT NULL,
    ending ${text} NOT NULL,
    content ${text} NOT NULL,
    digest ${text} NOT NULL,
    is_first INTEGER NOT NULL,
    PRIMARY KEY (mapping_id, sha256, ending)
  )`,
  `ALTER TABLE mappings ADD COLUMN signatures ${text} NOT NULL DEFAULT '[]'`,
  `ALTER TABLE mappings ADD COLUMN "until" ${text}`,
  `ALTER TABLE mappings ADD COLUMN until_span ${text}`,
]
