/** Format 3. */
export const pinsAndHolds = (text: string): ReadonlyArray<string> => [
  "ALTER TABLE mappings ADD COLUMN guard INTEGER NOT NULL DEFAULT 0",
  "ALTER TABLE mappings ADD COLUMN review INTEGER NOT NULL DEFAULT 0",
  "ALTER TABLE mappings ADD COLUMN synced_version_id INTEGER",
  // The next sync reads each file again, and so pins the commits and tags that brought no change.
  "UPDATE mappings SET synced_version_id = live_version_id, synced_commit = NULL",

  `ALTER TABLE versions ADD COLUMN source_sha256 ${text} NOT NULL DEFAULT ''`,
  `ALTER TABLE versions ADD COLUMN status ${text} NOT NULL DEFAULT 'published'`,
  `ALTER TABLE versions ADD COLUMN hold_reason ${text}`,
  `ALTER TABLE versions ADD COLUMN preview_key ${text}`,
  "ALTER TABLE versions ADD COLUMN live_order INTEGER",
  "ALTER TABLE versions ADD COLUMN pruned INTEGER NOT NULL DEFAULT 0",
  // Whether one was used is not on record, so the repository of an earlier version is not named in public.
  "ALTER TABLE versions ADD COLUMN had_token INTEGER NOT NULL DEFAULT 1",
  "UPDATE versions SET source_sha256 = sha256, live_order = id",
  "INSERT INTO facts SELECT 'counter.live', value FROM facts WHERE name = 'counter.versions'",

  `CREATE TABLE origins (
    mapping_id INTEGER NOT NULL REFERENCES mappings (id),
    version_id INTEGER REFERENCES versions (id),
    "commit" ${text} NOT NULL,
    tag ${text},
    repository_url ${text} NOT NULL,
    repository_file_path ${text} NOT NULL
  )`,
  "CREATE INDEX origins_by_tag ON origins (mapping_id, tag)",
  "CREATE INDEX origins_by_version ON origins (version_id)",
  `INSERT INTO origins SELECT mapping_id, id, "commit", tag, repository_url, repository_file_path FROM versions`,

  `CREATE TABLE pins (
    id INTEGER PRIMARY KEY,
    public_path ${text} NOT NULL,
    name ${text} NOT NULL,
    sha256 ${text} NOT NULL,
    source_sha256 ${text} NOT NULL,
    "commit" ${text} NOT NULL,
    tag ${text},
    mapping_id INTEGER NOT NULL,
    former_mapping_id INTEGER,
    revoked INTEGER NOT NULL,
    UNIQUE (public_path, name)
  )`,
  "CREATE INDEX pins_by_mapping ON pins (mapping_id)",
  // Each name goes to the first version that had it. A tag that is no release number is never looked up.
  ...[`'sha256-' || sha256`, `"commit"`, "CASE WHEN substr(tag, 1, 1) = 'v' THEN substr(tag, 2) ELSE tag END"].map(
    (name, kind) => `INSERT INTO pins
      SELECT 3 * v.id + ${kind}, m.public_path, ${name}, sha256, sha256, "commit", tag, m.id, NULL, 0
      FROM versions v JOIN mappings m ON m.id = v.mapping_id
      WHERE v.id IN (SELECT min(id) FROM versions ${kind === 2 ? "WHERE tag LIKE '%.%.%'" : ""} GROUP BY mapping_id, ${name})`,
  ),
  "INSERT INTO facts SELECT 'counter.pins', CAST(id AS TEXT) FROM pins ORDER BY pins.id DESC LIMIT 1",
]
