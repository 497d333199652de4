/** Format 5. */
export const downloads = (text: string): ReadonlyArray<string> => [
  `CREATE TABLE downloads (
    mapping_id INTEGER NOT NULL REFERENCES mappings (id),
    day ${text} NOT NULL,
    version INTEGER NOT NULL,
    curl BIGINT NOT NULL,
    wget BIGINT NOT NULL,
    browser BIGINT NOT NULL,
    other BIGINT NOT NULL,
    PRIMARY KEY (mapping_id, day, version)
  )`,
]
