-- A local account has a username and a password; one from an OpenID provider has an issuer and a subject.
create table account (
    id            bigint generated always as identity primary key,
    name          text        not null,
    username      text unique,
    password_hash text,
    issuer        text,
    subject       text,
    email         text,
    administrator boolean     not null default false,
    status        text        not null default 'ACTIVE' check (status in ('ACTIVE', 'WAITING', 'DISABLED')),
    -- A session holds while this is what it was at sign-in.
    generation    integer     not null default 1,
    created_at    timestamptz not null default clock_timestamp(),
    signed_in_at  timestamptz,
    unique (issuer, subject),
    check (num_nonnulls(username, password_hash) = 2 and num_nulls(issuer, subject) = 2
        or num_nulls(username, password_hash) = 2 and num_nonnulls(issuer, subject) = 2)
);

-- Scenarios that were made without accounts have no owner. In a team, the administrators own them.
alter table scenario
    add owner_id  bigint references account (id),
    add binned_at timestamptz;
create index on scenario (owner_id);

create table share (
    scenario_id bigint not null references scenario (id) on delete cascade,
    account_id  bigint not null references account (id) on delete cascade,
    role        text   not null check (role in ('VIEWER', 'EDITOR')),
    primary key (scenario_id, account_id)
);
create index on share (account_id);

-- The token is kept as it is, because the owner prints it again. It opens nothing that this database does not hold.
create table share_link (
    id          bigint generated always as identity primary key,
    scenario_id bigint      not null references scenario (id) on delete cascade,
    token       text        not null unique,
    label       text        not null,
    created_at  timestamptz not null default clock_timestamp(),
    expires_at  timestamptz,
    revoked_at  timestamptz
);
create index on share_link (scenario_id);

create view live_link as
select l.id, l.scenario_id, l.token, l.expires_at
from share_link l
         join scenario s on s.id = l.scenario_id
where l.revoked_at is null
  and (l.expires_at is null or l.expires_at > clock_timestamp())
  and s.binned_at is null;

create table api_token (
    id         bigint generated always as identity primary key,
    account_id bigint      not null references account (id) on delete cascade,
    name       text        not null,
    digest     text        not null unique,
    created_at timestamptz not null default clock_timestamp(),
    expires_at timestamptz,
    used_at    timestamptz
);
create index on api_token (account_id);

-- Recent password attempts, counted under a digest of the username, of the address, or of both.
create table sign_in_count (
    digest   text primary key,
    attempts integer     not null,
    ends_at  timestamptz not null
);
create index on sign_in_count (ends_at);

-- scenario_id is null for the administration of accounts. It is no foreign key: the record outlives the scenario.
create table activity (
    id          bigint generated always as identity primary key,
    happened_at timestamptz not null default clock_timestamp(),
    account_id  bigint references account (id),
    who         text        not null,
    scenario_id bigint,
    what        text        not null
);
create index on activity (scenario_id, id);
