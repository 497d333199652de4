import { migrations } from "./index.js"

/**
 * The tables of a format, in the order in which they were made. That puts parents before children, as long as a table
 * refers only to earlier ones; a test holds every migration to this.
 */
export const tablesOf = (format: number): ReadonlyArray<string> => {
  const tables = new Set<string>()
  for (const statement of migrations.slice(0, format).flatMap((migration) => migration("TEXT"))) {
    const gone = /^\s*(?:DROP TABLE "?(\w+)|ALTER TABLE "?(\w+)"? RENAME TO )/.exec(statement)
    const made = /^\s*(?:CREATE TABLE|ALTER TABLE \S+ RENAME TO) "?(\w+)/.exec(statement)?.[1]
    tables.delete(gone?.[1] ?? gone?.[2] ?? "")
    if (made !== undefined) tables.add(made)
  }
  return [...tables]
}
