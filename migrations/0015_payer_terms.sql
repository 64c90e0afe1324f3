-- Up Migration

alter table payers
  alter column answer_hours type float8,
  add column group_sender_id text,
  add column time_zone text,
  -- Null leaves it to the payer's profile.
  add column sends_claim_acks boolean;

-- Other ids under which providers send a payer's claims. Both columns are in capitals.
create table payer_aliases (
  alias text collate "C" primary key,
  payer_id text collate "C" not null,
  -- A later import may take it away again.
  imported boolean not null default false
);
create index on payer_aliases (payer_id);

-- Apart from "payers", which holds only those with settings.
create table payer_directory (
  -- In capitals.
  payer_id text collate "C" primary key,
  name text,
  -- Many plans can share an id.
  imported_names text[] not null default '{}',
  -- Null allows all.
  claim_types text[],
  -- An import leaves what the operator has set.
  name_by_hand boolean not null default false,
  types_by_hand boolean not null default false
);

-- One row. It changes with the two tables above and with the ids in "payers", so that a process can keep its copy.
create table payer_directory_version (id uuid not null);
insert into payer_directory_version values (gen_random_uuid());

-- withdrawn: the operator took its claims out of it, so it is never sent.
alter table payer_transfers drop constraint payer_transfers_status_check,
  add constraint payer_transfers_status_check check (status in ('queued', 'renaming', 'sent', 'uncertain', 'withdrawn'));
