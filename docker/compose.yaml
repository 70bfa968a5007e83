# See docs/team.md. Put the settings in docker/.env; one without a value below is passed on only if it is set.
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
    # Only this host reaches the port, through a private address, whose X-Forwarded headers are believed.
    SERVER_FORWARD_HEADERS_STRATEGY: ${SERVER_FORWARD_HEADERS_STRATEGY:-native}
    SERVER_TOMCAT_REMOTEIP_INTERNAL_PROXIES:
    CLEARWAY_ADMIN_USERNAME:
    CLEARWAY_ADMIN_PASSWORD:
    CLEARWAY_OIDC_ADMIT:
    SPRING_SECURITY_OAUTH2_CLIENT_PROVIDER_AGENCY_ISSUER_URI:
    SPRING_SECURITY_OAUTH2_CLIENT_REGISTRATION_AGENCY_CLIENT_ID:
    SPRING_SECURITY_OAUTH2_CLIENT_REGISTRATION_AGENCY_CLIENT_SECRET:
    SPRING_SECURITY_OAUTH2_CLIENT_REGISTRATION_AGENCY_CLIENT_NAME:
    SPRING_SECURITY_OAUTH2_CLIENT_REGISTRATION_AGENCY_SCOPE:
    CLEARWAY_NOMINATIM_URL:
    CLEARWAY_OVERPASS_URL:
    CLEARWAY_OVERPASS_AREA:
    CLEARWAY_CONTACT:
    CLEARWAY_TILES_URL:
    CLEARWAY_TILES_ATTRIBUTION:
    CLEARWAY_TILES_NAME:
    CLEARWAY_TILES_ZOOM:
    CLEARWAY_RATE_PAGES:
    CLEARWAY_RATE_API:
    CLEARWAY_RATE_COSTLY:
    CLEARWAY_RATE_UNKNOWN_LINKS:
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
    build:
      context: .
      dockerfile: database.Dockerfile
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
