/** Format 6. */
export const webhooksAndJobs = (text: string): ReadonlyArray<string> => [
  `CREATE TABLE webhooks (
    id ${text} NOT NULL PRIMARY KEY,
    repository ${text} NOT NULL UNIQUE,
    sealed_secret ${text} NOT NULL
  )`,

  `CREATE TABLE deliveries (
    id INTEGER PRIMARY KEY,
    repository ${text} NOT NULL REFERENCES webhooks (repository),
    received_at ${text} NOT NULL,
    provider ${text} NOT NULL,
    event ${text} NOT NULL,
    outcome ${text} NOT NULL,
    summary ${text} NOT NULL
  )`,
  "CREATE INDEX deliveries_by_repository ON deliveries (repository, id)",

  `CREATE TABLE jobs (
    name ${text} NOT NULL PRIMARY KEY,
    repository ${text} NOT NULL,
    mapping_id INTEGER REFERENCES mappings (id),
    "every" ${text},
    due_at ${text},
    not_before ${text} NOT NULL,
    holder ${text},
    asked INTEGER NOT NULL,
    failures INTEGER NOT NULL
  )`,
  "CREATE INDEX jobs_by_due_time ON jobs (due_at)",
  "CREATE INDEX jobs_by_repository ON jobs (repository)",
  "CREATE INDEX jobs_by_holder ON jobs (holder)",
  "CREATE INDEX jobs_by_mapping ON jobs (mapping_id)",

  "CREATE INDEX mappings_by_repository ON mappings (repository_url)",
]
