/** Format 8. */
export const hookedVersions = (text: string): ReadonlyArray<string> => [
  `ALTER TABLE versions ADD COLUMN hook_input ${text}`,
  `ALTER TABLE versions ADD COLUMN hook_hold ${text}`,
]
