/** Format 7. */
export const releaseTags = (text: string): ReadonlyArray<string> => [
  `ALTER TABLE mappings ADD COLUMN tag_prefix ${text}`,
  // On for every mapping that is there already.
  "ALTER TABLE mappings ADD COLUMN strict_tags INTEGER NOT NULL DEFAULT 1",
  `ALTER TABLE origins ADD COLUMN "release" ${text}`,
]
