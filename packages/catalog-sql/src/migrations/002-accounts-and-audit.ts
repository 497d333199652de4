/** Format 2. */
export const accountsAndAudit = (text: string): ReadonlyArray<string> => [
  `CREATE TABLE accounts (
    id INTEGER PRIMARY KEY,
    username ${text} NOT NULL UNIQUE,
    password_hash ${text} NOT NULL,
    role ${text} NOT NULL,
    created_at ${text} NOT NULL,
    last_sign_in_at ${text}
  )`,

  `CREATE TABLE sessions (
    digest ${text} NOT NULL PRIMARY KEY,
    account_id INTEGER NOT NULL REFERENCES accounts (id),
    expires_at ${text} NOT NULL
  )`,

  `CREATE TABLE throttles (digest ${text} NOT NULL PRIMARY KEY, failures INTEGER NOT NULL, expires_at ${text} NOT NULL)`,
  "CREATE INDEX throttles_by_expiry ON throttles (expires_at)",

  `CREATE TABLE setup_keys (digest ${text} NOT NULL PRIMARY KEY, expires_at ${text} NOT NULL)`,

  `CREATE TABLE api_tokens (
    id INTEGER PRIMARY KEY,
    digest ${text} NOT NULL UNIQUE,
    name ${text} NOT NULL,
    role ${text} NOT NULL,
    path ${text},
    created_at ${text} NOT NULL,
    created_by ${text} NOT NULL,
    expires_at ${text},
    last_used_at ${text},
    revoked_at ${text}
  )`,

  `CREATE TABLE audit (
    id INTEGER PRIMARY KEY,
    at ${text} NOT NULL,
    actor ${text} NOT NULL,
    action ${text} NOT NULL,
    subject ${text} NOT NULL,
    details ${text} NOT NULL
  )`,
]
