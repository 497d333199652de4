/** Format 14. */
export const notifications = (text: string): ReadonlyArray<string> => [
  `CREATE TABLE notifications (
    id INTEGER PRIMARY KEY,
    target ${text} NOT NULL,
    body ${text} NOT NULL,
    created_at ${text} NOT NULL,
    tries INTEGER NOT NULL,
    due_at ${text} NOT NULL
  )`,
]
