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
  payer_id text collate "C" not null
);
create index on payer_aliases (payer_id);

-- withdrawn: the operator took its claims out of it, so it is never sent.
alter table payer_transfers drop constraint payer_transfers_status_check,
  add constraint payer_transfers_status_check check (status in ('queued', 'renaming', 'sent', 'uncertain', 'withdrawn'));
