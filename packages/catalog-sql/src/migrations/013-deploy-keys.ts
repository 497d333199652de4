/** Format 13. */
export const deployKeys = (text: string): ReadonlyArray<string> => [
  `ALTER TABLE mappings ADD COLUMN deploy_key ${text}`,
  `ALTER TABLE mappings ADD COLUMN host_key ${text}`,
]
