-- Up Migration

update payers set sftp = '{"upload": "rename"}' || sftp where sftp is not null;

-- uploading: the server may have all of its bytes, and has not said so.
alter table payer_transfers drop constraint payer_transfers_status_check,
  add constraint payer_transfers_status_check
    check (status in ('queued', 'uploading', 'renaming', 'sent', 'uncertain', 'withdrawn')),
  -- The settings under which it failed. While it is uncertain, a route that has them sends nothing more.
  add column stops_route jsonb;

-- What was read from a payer's server and is not yet a response. The server may have removed its own file since.
create table payer_copies (
  file_id uuid primary key references files on delete cascade,
  -- No foreign key, since a copy must outlive its route.
  payer_id text collate "C" not null,
  name text collate "C" not null,
  bytes bigint not null,
  sha256 bytea not null,
  -- It ends as an interchange or a zip does.
  complete boolean not null
);
create index on payer_copies (payer_id, name);
