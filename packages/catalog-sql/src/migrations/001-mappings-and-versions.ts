/** Format 1. */
export const mappingsAndVersions = (text: string): ReadonlyArray<string> => [
  `CREATE TABLE facts (name ${text} NOT NULL PRIMARY KEY, value ${text} NOT NULL)`,

  `CREATE TABLE leases (name ${text} NOT NULL PRIMARY KEY, holder ${text} NOT NULL, expires_at ${text} NOT NULL)`,

  `CREATE TABLE mappings (
    id INTEGER PRIMARY KEY,
    public_path ${text} NOT NULL UNIQUE,
    repository_url ${text} NOT NULL,
    git_ref ${text} NOT NULL,
    repository_file_path ${text} NOT NULL,
    username ${text},
    sealed_token ${text},
    active INTEGER NOT NULL,
    exact INTEGER NOT NULL,
    "check" INTEGER NOT NULL,
    edition INTEGER NOT NULL,
    synced_commit ${text},
    live_version_id INTEGER,
    live_since ${text},
    last_sync_status ${text} NOT NULL,
    last_successful_sync_at ${text},
    last_sync_error ${text},
    created_at ${text} NOT NULL
  )`,
  "CREATE INDEX mappings_by_status ON mappings (last_sync_status, public_path)",

  `CREATE TABLE versions (
    id INTEGER PRIMARY KEY,
    mapping_id INTEGER NOT NULL REFERENCES mappings (id),
    number INTEGER NOT NULL,
    sha256 ${text} NOT NULL,
    size INTEGER NOT NULL,
    shell ${text},
    notes ${text} NOT NULL,
    "commit" ${text} NOT NULL,
    commit_message ${text} NOT NULL,
    tag ${text},
    repository_url ${text} NOT NULL,
    repository_file_path ${text} NOT NULL,
    actor ${text} NOT NULL,
    created_at ${text} NOT NULL,
    UNIQUE (mapping_id, number)
  )`,
  "CREATE INDEX versions_by_hash ON versions (sha256)",

  `CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    mapping_id INTEGER NOT NULL REFERENCES mappings (id),
    actor ${text} NOT NULL,
    started_at ${text} NOT NULL,
    duration_ms INTEGER NOT NULL,
    outcome ${text} NOT NULL,
    cause ${text},
    code ${text},
    "commit" ${text},
    steps ${text} NOT NULL
  )`,
  "CREATE INDEX runs_by_mapping ON runs (mapping_id, id)",

  "CREATE TABLE changes (mapping_id INTEGER PRIMARY KEY, revision INTEGER NOT NULL UNIQUE)",
]
