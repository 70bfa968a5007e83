# PostgreSQL's own image, which exists for amd64 and arm64, with PostGIS from the package source that it has set up.
FROM postgres:15-bookworm
RUN apt-get update && apt-get install -y --no-install-recommends postgresql-15-postgis-3 \
    && rm -rf /var/lib/apt/lists/*
