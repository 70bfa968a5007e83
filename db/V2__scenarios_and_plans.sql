create table scenario (
    id       bigint generated always as identity primary key,
    area_id  bigint      not null references area (id) on delete cascade,
    name     text        not null,
    geojson  text        not null,
    -- Rises with every save; a save that names another version is refused.
    version  integer     not null default 1,
    saved_at timestamptz not null default clock_timestamp()
);
create index on scenario (area_id);

-- A plan is never updated. A provisional one lives only as long as the search that improves on it.
create table plan (
    id               uuid primary key,
    scenario_id      bigint      not null references scenario (id) on delete cascade,
    scenario_geojson text        not null,
    plan_json        text        not null,
    provisional      boolean     not null,
    made_at          timestamptz not null default clock_timestamp()
);
create index on plan (scenario_id, made_at);

-- Segments are copied, because a plan cuts them at zone edges and adds crossovers of its own.
-- There is no spatial index: plans lie on top of each other, so the plan's id selects better than a tile does.
create table plan_lane (
    plan_id             uuid             not null references plan (id) on delete cascade,
    number              integer          not null,
    segment_id          integer          not null,
    osm_way             bigint           not null,
    from_node           bigint           not null,
    to_node             bigint           not null,
    name                text             not null,
    ref                 text             not null,
    road_class          text             not null,
    form                text             not null,
    access              text             not null,
    elevated            boolean          not null,
    lanes_forward       smallint         not null,
    lanes_backward      smallint         not null,
    lanes_shared        smallint         not null,
    lanes_basis         text             not null,
    kilometres_per_hour double precision not null,
    speed_basis         text             not null,
    metres              double precision not null,
    plan_forward        smallint         not null,
    plan_backward       smallint         not null,
    emergency           smallint         not null,
    emergency_forward   smallint         not null,
    free                smallint         not null,
    corridor            integer,
    peak_forward        double precision not null,
    peak_backward       double precision not null,
    capacity_forward    double precision not null,
    capacity_backward   double precision not null,
    vehicles            double precision not null,
    -- Percent of the capacity, in each of the plan's intervals up to the last with traffic.
    load                integer[]        not null,
    -- Each lane from left to right, looking forward: its role, and 1, -1 or 0 for forward, backward or either.
    roles               text[]           not null,
    headings            integer[]        not null,
    min_zoom            smallint         not null,
    line                geometry(LineString, 4326) not null,
    primary key (plan_id, number)
);

-- The answer to "What if a road fails?", once it has been asked.
create table road_failures (
    plan_id       uuid primary key references plan (id) on delete cascade,
    failures_json text not null
);

-- Steps that are taken once in a database's life, so that a deleted demo stays deleted.
create table first_start (
    step text primary key
);
