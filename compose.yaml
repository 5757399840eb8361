# Untested: this file has not been run yet. Set POSTGRES_PASSWORD, then `docker compose up`.
services:
  storekeep:
    build: .
    ports: ["127.0.0.1:3000:3000"]
    environment:
      DATABASE_URL: postgres://storekeep:${POSTGRES_PASSWORD:?}@postgres/storekeep
      APP_URL: ${APP_URL:-http://localhost:3000}
      SMTP_URL: ${SMTP_URL:-}
    volumes: [data:/data]
    stop_grace_period: 30s
    depends_on:
      postgres: { condition: service_healthy }
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: storekeep
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, storekeep]
      interval: 2s
      retries: 30
volumes:
  data:
  postgres:
