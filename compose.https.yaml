# Adds Caddy, with a certificate for DOMAIN and for the domain of every alias. See docs/deployment.md.
#   DOMAIN=get.example.com docker compose -f compose.yaml -f compose.https.yaml up
services:
  app:
    # Only Caddy can connect. This needs Compose 2.24 or later.
    ports: !reset []
    environment:
      PUBLIC_URL: https://${DOMAIN:?give the domain of this server, such as get.example.com}
      APP_TRUSTED_PROXIES: private

  caddy:
    image: caddy:2
    restart: unless-stopped
    depends_on: [app]
    ports:
      - "80:80"
      - "443:443"
      - "443:443/udp"
    environment:
      APP_ADDRESS: app:8080
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      # Without it, each new container would ask for every certificate again.
      - certificates:/data
    cap_drop: [ALL]
    cap_add: [NET_BIND_SERVICE]
    security_opt: ["no-new-privileges:true"]

volumes:
  certificates:
