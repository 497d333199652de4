# Runs this checkout, and restarts when its source changes. See docs/deployment.md.
services:
  dev:
    build:
      context: .
      target: dev
    # The build writes into the checkout, so this should be its owner.
    user: "${DEV_USER:-1000:1000}"
    init: true
    ports:
      - "127.0.0.1:${HTTP_PORT:-8080}:8080"
    volumes:
      - .:/src
      # The host's native modules may be for another system or another Node.
      - dev-modules:/src/node_modules
      - dev-data:/data

volumes:
  dev-modules:
  dev-data:
