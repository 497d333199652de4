# The full image has the compiler that SQLite needs where no prebuilt binary fits. Both images must name the same Node
# and the same Debian, since that binary moves from one to the other.
FROM node:26-trixie AS toolchain
WORKDIR /src

# For compose.dev.yaml, which mounts the source and runs as the user who owns it.
FROM toolchain AS dev
RUN mkdir -m 1777 /src/node_modules /data
ENV APP_DATA_DIR=/data HTTP_HOST=0.0.0.0 HOME=/tmp npm_config_store_dir=/tmp/pnpm-store
CMD ["node", "scripts/dev.mjs"]

# What the bundle leaves out: the root package's dependencies. A change to the source does not repeat this stage.
FROM toolchain AS externals
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
COPY .changeset .changeset
COPY scripts/prepare.mjs scripts/
RUN npx --yes pnpm@10.34.10 install --prod --frozen-lockfile \
  && cd node_modules/better-sqlite3 \
  && rm -rf deps src build/Release/obj build/Release/obj.target build/Release/sqlite3.a

FROM toolchain AS build
COPY . .
# Bundling needs no compiled SQLite.
RUN npm_config_ignore_scripts=true node scripts/build.mjs

FROM node:26-trixie-slim
COPY --from=externals /src/node_modules /app/node_modules
COPY --from=build /src/packages/cli/package.json /app/package.json
COPY --from=build /src/packages/cli/bundle /app/bundle
RUN ln -s /app/bundle/get-installer.js /usr/local/bin/get-installer
# A new volume takes its owner from this folder.
RUN mkdir -m 700 /data && chown node:node /data
ENV NODE_ENV=production APP_DATA_DIR=/data HTTP_HOST=0.0.0.0 HTTP_PORT=8080
USER node
WORKDIR /data
VOLUME /data
EXPOSE 8080
# The image has no curl.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s --retries=3 \
  CMD ["node", "-e", "http.get({ host: process.env.HTTP_HOST || '127.0.0.1', port: process.env.HTTP_PORT || 8080, path: '/healthz' }, (response) => process.exit(response.statusCode === 200 ? 0 : 1))"]
# No shell in between, so the server is PID 1 and gets SIGTERM itself.
ENTRYPOINT ["get-installer"]
CMD ["serve"]
