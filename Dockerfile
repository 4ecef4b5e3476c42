ARG NODE_VERSION=22

# The full image has the compiler that better-sqlite3 needs where it has no ready binary.
FROM node:${NODE_VERSION}-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --no-audit --no-fund
COPY . .
RUN npm run build \
  && npm prune --omit=dev --no-save --ignore-scripts --no-audit --no-fund \
  && rm -rf .next/cache

FROM node:${NODE_VERSION}-bookworm-slim
ENV NODE_ENV=production FREEHOLD_PROJECT_DIR=/app FREEHOLD_DATA_DIR=/data
WORKDIR /app
COPY --from=build /app /app
# The compiled command itself: nothing is left to install or compile.
RUN printf '#!/bin/sh\nexec node "$FREEHOLD_PROJECT_DIR/generated/cli-main.js" "$@"\n' > /usr/local/bin/freehold \
  && chmod 755 /usr/local/bin/freehold \
  && install -d -o node -g node -m 700 /data /backups
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=5m \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/api/health`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["freehold", "start"]
