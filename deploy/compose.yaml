# Freehold with PostgreSQL and Caddy on one machine. Its settings go in .env beside this file: see docs/deploy.md.
name: freehold

services:
  app:
    build: ..
    restart: unless-stopped
    init: true
    read_only: true
    tmpfs: [/tmp]
    # Longer than the 30 seconds for which requests under way may go on.
    stop_grace_period: 45s
    env_file: .env
    environment:
      FREEHOLD_ROOT_DOMAIN: ${FREEHOLD_ROOT_DOMAIN:?set it in .env}
      FREEHOLD_SECRET: ${FREEHOLD_SECRET:?set it in .env}
      FREEHOLD_CATALOG_URL: postgres://freehold:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/freehold
      FREEHOLD_BACKUP_DIR: /backups
      FREEHOLD_PUBLIC_SCHEME: https
      # The app's port is not published, so only this file's containers can reach it.
      FREEHOLD_TRUSTED_PROXIES: 10.0.0.0/8,172.16.0.0/12,192.168.0.0/16
    volumes:
      - data:/data
      - backups:/backups
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: freehold
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, which the image's first-run set-up does not listen on.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, freehold]
      interval: 5s
      start_period: 1m

  caddy:
    image: caddy:2
    restart: unless-stopped
    ports: ['80:80', '443:443', '443:443/udp']
    environment:
      NODES: app:3000
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [app]

volumes:
  data:
  backups:
  postgres:
  certificates:
