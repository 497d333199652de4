/** Format 16. */
export const syncedFiles = (text: string): ReadonlyArray<string> => [
  `ALTER TABLE mappings ADD COLUMN synced_file ${text}`,
  "ALTER TABLE mappings ADD COLUMN large_repository INTEGER NOT NULL DEFAULT 0",
  'CREATE INDEX origins_by_commit ON origins (mapping_id, "commit")',
]
