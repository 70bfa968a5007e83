-- db-scheduler's queues, one for each lane. A row says only that a job is due, and which worker holds it.
create table solve_task (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on solve_task (priority desc, execution_time);
create table import_task (like solve_task including all);

create table worker (
    name        text primary key,
    solves      integer     not null,
    heap_bytes  bigint      not null,
    alive_until timestamptz not null
);
create view live_worker as
select * from worker where alive_until > clock_timestamp();

create table batch (
    id          uuid primary key,
    scenario_id bigint      not null,
    revision    integer     not null,
    matrix_json text        not null,
    started_by  text        not null,
    started_at  timestamptz not null default clock_timestamp(),
    foreign key (scenario_id, revision) references revision on delete cascade
);
create index on batch (scenario_id);

create table job (
    id           uuid primary key,
    kind         text             not null,
    -- What pages watch, such as the planning of one scenario.
    line         text             not null,
    state        text             not null default 'queued'
        check (state in ('queued', 'running', 'done', 'failed', 'cancelled')),
    active       boolean generated always as (state in ('queued', 'running')) stored,
    account_id   bigint references account (id),
    started_by   text             not null,
    -- What the job works on; for an import, what it made.
    scenario_id  bigint references scenario (id) on delete cascade,
    area_id      bigint references area (id) on delete cascade,
    revision     integer,
    batch_id     uuid references batch (id) on delete cascade,
    cell         integer,
    request_json text,
    heap_bytes   bigint           not null,
    doing        text             not null default '',
    done         double precision not null default 0,
    -- The plan that was made, or the provisional one; for a ranking, the plan that is examined.
    plan_id      uuid,
    figures_json text,
    problems     text[]           not null default '{}',
    worker       text,
    -- The task's version when the worker took it. Only the holder of this number may write a result.
    fence        bigint           not null default 0,
    attempts     integer          not null default 0,
    setbacks     integer          not null default 0,
    cancel_asked boolean          not null default false,
    dismissed    boolean          not null default false,
    queued_at    timestamptz      not null default clock_timestamp(),
    started_at   timestamptz,
    ended_at     timestamptz
);
create index on job (line, queued_at);
create unique index on job (line) where active and batch_id is null;
create unique index on job (batch_id, cell);
create index on job (scenario_id);

-- An uploaded file on its way to a worker. The chunks are written before the job, so there is no foreign key.
create table upload_chunk (
    job_id      uuid        not null,
    number      integer     not null,
    content     bytea       not null,
    received_at timestamptz not null default clock_timestamp(),
    primary key (job_id, number)
);
alter table upload_chunk alter content set storage external;

-- A job can end by its worker, by a cancel, or with its scenario. In each case it leaves nothing behind.
create function job_ends() returns trigger language plpgsql as $$
begin
    new.ended_at = clock_timestamp();
    new.request_json = null;
    if new.state <> 'done' and new.kind = 'plan' then
        new.plan_id = null;
    end if;
    return new;
end $$;
create trigger job_ends before update on job
    for each row when (old.active and new.state not in ('queued', 'running')) execute function job_ends();

create function job_changed() returns trigger language plpgsql as $$
begin
    if old.kind in ('plan', 'batch_cell') and old.plan_id is distinct from new.plan_id then
        delete from plan where id = old.plan_id and (provisional or in_batch);
    end if;
    if old.active and new.active is not true then
        delete from upload_chunk where job_id = old.id;
    end if;
    if new.state = 'queued' then
        perform pg_notify('clearway_work', 'queued');
    end if;
    if old.state = 'running' and (new.state is distinct from 'running' or new.cancel_asked) then
        perform pg_notify('clearway_work', 'stop');
    end if;
    perform pg_notify('clearway_line', coalesce(new.line, old.line));
    return null;
end $$;
create trigger job_changed after insert or update or delete on job
    for each row execute function job_changed();

create function cancel_jobs_of_scenario() returns trigger language plpgsql as $$
begin
    update job set state = 'cancelled' where scenario_id = new.id and active;
    return null;
end $$;
create trigger bin_cancels_jobs after update of binned_at on scenario
    for each row when (new.binned_at is not null) execute function cancel_jobs_of_scenario();
