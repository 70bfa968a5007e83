alter table worker add column has_sumo boolean not null default false;
create or replace view live_worker as
select * from worker where alive_until > clock_timestamp();

-- A plan's latest replay in SUMO, once it has been asked for.
create table second_opinion (
    plan_id      uuid primary key references plan (id) on delete cascade,
    opinion_json text not null
);
