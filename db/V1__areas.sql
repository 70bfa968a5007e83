CREATE EXTENSION IF NOT EXISTS postgis;

-- One imported OpenStreetMap file. Its rows never change after the import.
CREATE TABLE area (
    id            bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name          text NOT NULL,
    fictional     boolean NOT NULL,
    west          double precision NOT NULL,
    south         double precision NOT NULL,
    east          double precision NOT NULL,
    north         double precision NOT NULL,
    segment_count integer NOT NULL,
    driving_side  text NOT NULL,
    data_date     timestamptz,
    imported_at   timestamptz NOT NULL DEFAULT now(),
    report        jsonb NOT NULL
);

-- Capacities are the class defaults, before a scenario's settings; a shared lane counts in both directions.
CREATE TABLE segment (
    area_id                    bigint NOT NULL REFERENCES area ON DELETE CASCADE,
    id                         integer NOT NULL,
    osm_way                    bigint NOT NULL,
    from_node                  bigint NOT NULL,
    to_node                    bigint NOT NULL,
    name                       text NOT NULL,
    ref                        text NOT NULL,
    class                      text NOT NULL,
    form                       text NOT NULL,
    access                     text NOT NULL,
    elevated                   boolean NOT NULL,
    lanes_forward              integer NOT NULL,
    lanes_backward             integer NOT NULL,
    lanes_shared               integer NOT NULL,
    lanes_basis                text NOT NULL,
    kilometres_per_hour        double precision NOT NULL,
    speed_basis                text NOT NULL,
    metres                     double precision NOT NULL,
    travel_seconds             double precision NOT NULL,
    vehicles_per_hour_forward  integer NOT NULL,
    vehicles_per_hour_backward integer NOT NULL,
    line                       geometry(LineString, 4326) NOT NULL,
    PRIMARY KEY (area_id, id)
);
CREATE INDEX ON segment USING gist (line);

CREATE TABLE site (
    area_id bigint NOT NULL REFERENCES area ON DELETE CASCADE,
    id      integer NOT NULL,
    kind    text NOT NULL,
    name    text NOT NULL,
    point   geometry(Point, 4326) NOT NULL,
    PRIMARY KEY (area_id, id)
);

-- Water, waterways, built-up areas and place names.
CREATE TABLE map_feature (
    area_id bigint NOT NULL REFERENCES area ON DELETE CASCADE,
    layer   text NOT NULL,
    kind    text NOT NULL,
    name    text NOT NULL,
    shape   geometry(Geometry, 4326) NOT NULL
);
CREATE INDEX ON map_feature (area_id);
CREATE INDEX ON map_feature USING gist (shape);

-- Roads and map features again, merged and simplified for a range of low zooms, in Web Mercator.
CREATE TABLE overview_shape (
    area_id  bigint NOT NULL REFERENCES area ON DELETE CASCADE,
    max_zoom integer NOT NULL,
    layer    text NOT NULL,
    kind     text NOT NULL,
    name     text NOT NULL,
    ref      text NOT NULL DEFAULT '',
    ramp     boolean NOT NULL DEFAULT false,
    shape    geometry(Geometry, 3857) NOT NULL
);
CREATE INDEX ON overview_shape (area_id, max_zoom, layer);

-- Each name and road number of an area once, with what is left of it when case, accents and punctuation do not count.
CREATE TABLE area_name (
    area_id    bigint NOT NULL REFERENCES area ON DELETE CASCADE,
    name       text NOT NULL,
    search_key text NOT NULL
);
CREATE INDEX ON area_name (area_id);
