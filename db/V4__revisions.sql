-- An area cannot be deleted from under a scenario, a revision or a plan.
alter table scenario drop constraint scenario_area_id_fkey;
alter table scenario add foreign key (area_id) references area (id);

-- A checksum of the roads, filled in when it is first asked for.
alter table area add column fingerprint text;

-- Keeps the order of import, so that a map is drawn the same way each time.
alter table map_feature add column id bigint generated always as identity;

-- Pieces of a scenario's GeoJSON text, each stored once for all the revisions that have it.
create table scenario_piece (
    scenario_id bigint not null references scenario (id) on delete cascade,
    digest      uuid   not null,
    content     text   not null,
    primary key (scenario_id, digest)
);

-- One row for each save. The newest has the scenario's version as its number.
create table revision (
    scenario_id bigint      not null references scenario (id) on delete cascade,
    number      integer     not null,
    area_id     bigint      not null references area (id),
    -- The text is these pieces, end to end.
    pieces      uuid[]      not null,
    -- No foreign key: the record of who saved outlives the account.
    author_id   bigint,
    author      text        not null,
    saved_at    timestamptz not null default clock_timestamp(),
    summary     text        not null,
    -- The features and settings that it changed, to tell whose change another one clashes with.
    subjects    text[]      not null default '{}',
    name        text,
    primary key (scenario_id, number)
);
create index on revision (area_id);

-- A plan of a batch is made from a variant of its revision, which scenario_geojson holds.
alter table plan
    add column revision integer,
    add column area_id  bigint references area (id),
    add column in_batch boolean not null default false;

-- A scenario without revisions gets one for its present text, and one for each other text that was planned.
delete from plan where provisional;

create temporary table known_text on commit drop as
select scenario_id, content, saved_at, present,
       encode(substring(sha256(convert_to(content, 'UTF8')) for 16), 'hex')::uuid as digest,
       greatest(version, row_number() over (partition by scenario_id order by present, saved_at)) as number
from (select id as scenario_id, geojson as content, saved_at, true as present, version from scenario
      union all
      select scenario_id, scenario_geojson, min(made_at), false, 0
      from plan join scenario on scenario.id = scenario_id
      where scenario_geojson <> geojson
      group by scenario_id, scenario_geojson) as texts;

insert into scenario_piece select scenario_id, digest, content from known_text;

insert into revision (scenario_id, number, area_id, pieces, author, saved_at, summary)
select scenario_id, number, area_id, array[digest], 'This machine', known_text.saved_at,
       case when present then 'As it was when its history began' else 'As it was when a plan was made' end
from known_text join scenario on scenario.id = scenario_id;

update scenario set version = number from known_text where scenario_id = id and present;

update plan set revision = number, area_id = scenario.area_id
from known_text join scenario on scenario.id = known_text.scenario_id
where known_text.scenario_id = plan.scenario_id and content = scenario_geojson;

alter table plan
    alter column revision set not null,
    alter column area_id set not null,
    add foreign key (scenario_id, revision) references revision on delete cascade;
create index on plan (area_id);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'A row of % never changes', tg_table_name using errcode = 'integrity_constraint_violation';
end $$;

create trigger never_changes before update on plan for each row execute function refuse_change();
create trigger never_changes before update on plan_lane for each row execute function refuse_change();
create trigger never_changes before update on scenario_piece for each row execute function refuse_change();
create trigger never_changes
    before update of scenario_id, number, area_id, pieces, author_id, author, saved_at, summary, subjects on revision
    for each row execute function refuse_change();

create function refuse_deletion_without_scenario() returns trigger language plpgsql as $$
begin
    if exists (select from scenario where id = old.scenario_id) then
        raise exception 'A row of % is deleted only with its scenario', tg_table_name
            using errcode = 'integrity_constraint_violation';
    end if;
    return old;
end $$;

create trigger goes_with_scenario before delete on plan
    for each row when (not old.provisional and not old.in_batch) execute function refuse_deletion_without_scenario();
create trigger goes_with_scenario before delete on revision
    for each row execute function refuse_deletion_without_scenario();
create trigger goes_with_scenario before delete on scenario_piece
    for each row execute function refuse_deletion_without_scenario();

create function refuse_deletion_without_plan() returns trigger language plpgsql as $$
begin
    if exists (select from plan where id in (select plan_id from deleted)) then
        raise exception 'A lane is deleted only with its plan' using errcode = 'integrity_constraint_violation';
    end if;
    return null;
end $$;

create trigger goes_with_plan after delete on plan_lane referencing old table as deleted
    for each statement execute function refuse_deletion_without_plan();
