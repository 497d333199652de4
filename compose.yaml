# One container and one volume. Settings come from the shell or from .env; an empty one is unset.
# See docs/deployment.md.
services:
  app:
    build: .
    restart: unless-stopped
    ports:
      - "${HTTP_PORT:-8080}:8080"
    volumes:
      - data:/data
    environment:
      # Unless one is given, it is generated and kept in the volume.
      APP_SECRET: ${APP_SECRET:-}
      PUBLIC_URL: ${PUBLIC_URL:-}
      APP_TRUSTED_PROXIES: ${APP_TRUSTED_PROXIES:-}
      APP_KEEP_ALIVE_TIMEOUT: ${APP_KEEP_ALIVE_TIMEOUT:-}
      APP_WORKERS: ${APP_WORKERS:-}
      APP_LOG_FORMAT: ${APP_LOG_FORMAT:-}
      APP_LOG_LEVEL: ${APP_LOG_LEVEL:-}
      APP_ACCESS_LOG: ${APP_ACCESS_LOG:-}
      APP_METRICS_TOKEN: ${APP_METRICS_TOKEN:-}
      APP_OIDC_ISSUER: ${APP_OIDC_ISSUER:-}
      APP_OIDC_CLIENT_ID: ${APP_OIDC_CLIENT_ID:-}
      APP_OIDC_CLIENT_SECRET: ${APP_OIDC_CLIENT_SECRET:-}
      APP_OIDC_ROLES: ${APP_OIDC_ROLES:-}
      APP_PASSWORD_SIGN_IN: ${APP_PASSWORD_SIGN_IN:-}
      APP_ALLOWED_GIT_HOSTS: ${APP_ALLOWED_GIT_HOSTS:-}
      APP_MAX_SCRIPT_BYTES: ${APP_MAX_SCRIPT_BYTES:-}
      APP_MAX_FETCH_BYTES: ${APP_MAX_FETCH_BYTES:-}
      APP_SYNC_TIMEOUT: ${APP_SYNC_TIMEOUT:-}
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:
