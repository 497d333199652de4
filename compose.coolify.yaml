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
      - APP_TRUSTED_PROXIES=private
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
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:
