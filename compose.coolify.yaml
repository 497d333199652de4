# For Coolify: set "Docker Compose Location" to /compose.coolify.yaml. See docs/deployment.md.
services:
  app:
    build: .
    restart: unless-stopped
    # A published port would bypass Coolify's proxy.
    expose:
      - "8080"
    volumes:
      - data:/data
    environment:
      # Has Coolify generate a domain and route it to this port.
      - SERVICE_URL_APP_8080
      - APP_SECRET=${SERVICE_PASSWORD_64_APP}
      - APP_TRUSTED_PROXIES=${APP_TRUSTED_PROXIES:-private}
      # Not the generated URL, which can hold the internal port or a former domain. Unset, it is the request's address.
      - PUBLIC_URL=${PUBLIC_URL:-}
      # Coolify's proxy keeps an idle connection for 90 seconds (Traefik) or 120 (Caddy), and must be the one to close it.
      - APP_KEEP_ALIVE_TIMEOUT=${APP_KEEP_ALIVE_TIMEOUT:-125}
      - APP_WORKERS=${APP_WORKERS:-}
      - APP_ACCESS_LOG=${APP_ACCESS_LOG:-}
      - APP_METRICS_TOKEN=${APP_METRICS_TOKEN:-}
      - APP_OIDC_ISSUER=${APP_OIDC_ISSUER:-}
      - APP_OIDC_CLIENT_ID=${APP_OIDC_CLIENT_ID:-}
      - APP_OIDC_CLIENT_SECRET=${APP_OIDC_CLIENT_SECRET:-}
      - APP_OIDC_ROLES=${APP_OIDC_ROLES:-}
      - APP_PASSWORD_SIGN_IN=${APP_PASSWORD_SIGN_IN:-}
      - APP_ALLOWED_GIT_HOSTS=${APP_ALLOWED_GIT_HOSTS:-}
      - DATABASE_URL=${DATABASE_URL:-}
      - APP_CACHE_DIR=${APP_CACHE_DIR:-}
      - STORAGE_URL=${STORAGE_URL:-}
      - STORAGE_PATH_STYLE=${STORAGE_PATH_STYLE:-}
      - STORAGE_CREDENTIALS=${STORAGE_CREDENTIALS:-}
      - AWS_ACCESS_KEY_ID=${AWS_ACCESS_KEY_ID:-}
      - AWS_SECRET_ACCESS_KEY=${AWS_SECRET_ACCESS_KEY:-}
      - AWS_SESSION_TOKEN=${AWS_SESSION_TOKEN:-}
      - AWS_REGION=${AWS_REGION:-}
      - AWS_DEFAULT_REGION=${AWS_DEFAULT_REGION:-}
      - AWS_ENDPOINT_URL_S3=${AWS_ENDPOINT_URL_S3:-}
      - AWS_ENDPOINT_URL=${AWS_ENDPOINT_URL:-}
      - APP_MAX_SCRIPT_BYTES=${APP_MAX_SCRIPT_BYTES:-}
      - APP_MAX_FETCH_BYTES=${APP_MAX_FETCH_BYTES:-}
      - APP_SYNC_TIMEOUT=${APP_SYNC_TIMEOUT:-}
      - APP_EXTENSIONS=${APP_EXTENSIONS:-}
      - APP_LOG_FORMAT=${APP_LOG_FORMAT:-}
      - APP_LOG_LEVEL=${APP_LOG_LEVEL:-}
      - APP_VERIFY_EVERY=${APP_VERIFY_EVERY:-}
      - APP_AUDIT_RETENTION=${APP_AUDIT_RETENTION:-}
      - APP_SEND_TIMEOUT=${APP_SEND_TIMEOUT:-}
      - APP_NOTIFY_URL=${APP_NOTIFY_URL:-}
      - APP_NOTIFY_SECRET=${APP_NOTIFY_SECRET:-}
      - HTTPS_PROXY=${HTTPS_PROXY:-}
      - HTTP_PROXY=${HTTP_PROXY:-}
      - NO_PROXY=${NO_PROXY:-}
      - NODE_EXTRA_CA_CERTS=${NODE_EXTRA_CA_CERTS:-}
      - PGPASSWORD=${PGPASSWORD:-}
      - NODE_OPTIONS=${NODE_OPTIONS:-}
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:
