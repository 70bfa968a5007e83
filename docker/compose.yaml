# See docs/team.md. Set DATABASE_PASSWORD and CLEARWAY_PUBLIC_URL, for example in docker/.env.
name: clearway

x-clearway: &clearway
  build:
    context: ..
    dockerfile: docker/Dockerfile
  restart: unless-stopped
  environment:
    SPRING_DATASOURCE_URL: jdbc:postgresql://database/clearway?options=-c%20jit=off
    SPRING_DATASOURCE_USERNAME: clearway
    SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?Choose a password for the database}
    CLEARWAY_PUBLIC_URL: ${CLEARWAY_PUBLIC_URL:-http://localhost:8080}
  depends_on:
    database:
      condition: service_healthy

services:
  application:
    <<: *clearway
    command: [serve, --team, --address, 0.0.0.0, --no-worker]
    mem_limit: 2g
    # For a proxy on this host, which adds TLS.
    ports: ["127.0.0.1:8080:8080"]
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/actuator/health"]
      start_period: 2m

  worker:
    <<: *clearway
    command: [worker]
    mem_limit: 4g

  database:
    image: postgis/postgis:15-3.5
    restart: unless-stopped
    environment:
      POSTGRES_DB: clearway
      POSTGRES_USER: clearway
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Choose a password for the database}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, because the server that sets the database up listens on a socket only.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, clearway]
      interval: 5s
      start_period: 1m

volumes:
  database:
