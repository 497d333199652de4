# Two replicas behind Caddy, with the catalog in PostgreSQL and the scripts in your bucket. See README.md.
x-replica: &replica
  build: ../..
  restart: unless-stopped
  depends_on:
    postgres:
      condition: service_healthy
  environment:
    APP_SECRET: ${APP_SECRET:?the replicas must share one, see README.md}
    DATABASE_URL: postgres://installer:${POSTGRES_PASSWORD:?see README.md}@postgres/installer
    STORAGE_URL: ${STORAGE_URL:?give a bucket as s3://bucket/prefix}
    AWS_ACCESS_KEY_ID: ${AWS_ACCESS_KEY_ID:?give the key of the bucket}
    AWS_SECRET_ACCESS_KEY: ${AWS_SECRET_ACCESS_KEY:?give the key of the bucket}
    AWS_REGION: ${AWS_REGION:-}
    AWS_ENDPOINT_URL: ${AWS_ENDPOINT_URL:-}
    PUBLIC_URL: ${PUBLIC_URL:-}
    APP_WORKERS: ${APP_WORKERS:-}
    APP_METRICS_TOKEN: ${APP_METRICS_TOKEN:-}
    APP_OIDC_ISSUER: ${APP_OIDC_ISSUER:-}
    APP_OIDC_CLIENT_ID: ${APP_OIDC_CLIENT_ID:-}
    APP_OIDC_CLIENT_SECRET: ${APP_OIDC_CLIENT_SECRET:-}
    APP_OIDC_ROLES: ${APP_OIDC_ROLES:-}
    APP_PASSWORD_SIGN_IN: ${APP_PASSWORD_SIGN_IN:-}
    APP_TRUSTED_PROXIES: ${APP_TRUSTED_PROXIES:-private}
    STORAGE_PATH_STYLE: ${STORAGE_PATH_STYLE:-}
    AWS_SESSION_TOKEN: ${AWS_SESSION_TOKEN:-}
    AWS_DEFAULT_REGION: ${AWS_DEFAULT_REGION:-}
    AWS_ENDPOINT_URL_S3: ${AWS_ENDPOINT_URL_S3:-}
    APP_KEEP_ALIVE_TIMEOUT: ${APP_KEEP_ALIVE_TIMEOUT:-}
    APP_ALLOWED_GIT_HOSTS: ${APP_ALLOWED_GIT_HOSTS:-}
    APP_MAX_SCRIPT_BYTES: ${APP_MAX_SCRIPT_BYTES:-}
    APP_MAX_FETCH_BYTES: ${APP_MAX_FETCH_BYTES:-}
    APP_SYNC_TIMEOUT: ${APP_SYNC_TIMEOUT:-}
    APP_EXTENSIONS: ${APP_EXTENSIONS:-}
    APP_LOG_FORMAT: ${APP_LOG_FORMAT:-}
    APP_LOG_LEVEL: ${APP_LOG_LEVEL:-}
    APP_ACCESS_LOG: ${APP_ACCESS_LOG:-}
    APP_VERIFY_EVERY: ${APP_VERIFY_EVERY:-}
    APP_AUDIT_RETENTION: ${APP_AUDIT_RETENTION:-}
    APP_SEND_TIMEOUT: ${APP_SEND_TIMEOUT:-}
    APP_NOTIFY_URL: ${APP_NOTIFY_URL:-}
    APP_NOTIFY_SECRET: ${APP_NOTIFY_SECRET:-}
    HTTPS_PROXY: ${HTTPS_PROXY:-}
    HTTP_PROXY: ${HTTP_PROXY:-}
    NO_PROXY: ${NO_PROXY:-}
    NODE_EXTRA_CA_CERTS: ${NODE_EXTRA_CA_CERTS:-}
    NODE_OPTIONS: ${NODE_OPTIONS:-}
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  app-1: *replica
  app-2: *replica

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports:
      - "${HTTP_PORT:-8080}:8080"
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: installer
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see README.md}
    volumes:
      - catalog:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new database listens only on a socket.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "installer"]
      interval: 5s
      retries: 12

volumes:
  catalog:
