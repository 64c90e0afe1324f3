-- Up Migration

-- A claim's events become the one record of its life. "facts" is what its state machine reads, and "detail" what its
-- timeline shows. Where "facts" is null, the detail serves for both.
alter table claim_events add column facts json, add column hidden boolean not null default false;

alter table claims
  add column voids boolean not null default false,
  -- The statuses and claim number of the verdict that stands.
  add column payer_verdict json,
  add column superseded_by text collate "C";

-- Every claim that is not finished. It is apart from "claims" so that it stays as small as the work in hand.
create table open_claims (
  submission_id uuid not null,
  claim_number integer not null,
  partner_id uuid not null,
  -- In capitals, and never an alias.
  payer_id text collate "C" not null,
  charge numeric not null,
  stage text not null check (stage in ('waiting', 'held', 'sent', 'refused', 'rejected')),
  since timestamptz not null,
  -- From due_at on, it needs attention for this reason.
  reason text not null,
  due_at timestamptz not null,
  -- Set once a worker has seen that it is due, and has announced it.
  flagged boolean not null,
  -- Its partner has taken it off the list, and the operator has not.
  resolved boolean not null default false,
  -- The CLM01 of a rejected claim, by which its resend finds it.
  account text collate "C",
  primary key (submission_id, claim_number)
) with (autovacuum_vacuum_scale_factor = 0.02);

-- A CLM01 without what payers add to it or take from it: case, punctuation and leading zeros.
create function account_key(text) returns text language sql immutable parallel safe
return regexp_replace(regexp_replace(upper($1 collate "C"), '[^A-Z0-9]', '', 'g'), '(?<![0-9])0+(?=.)', '', 'g');

alter table forwarded_claims
  add column payer_id text collate "C",
  -- A 999 put an error in this very claim.
  add column named boolean not null default false,
  -- A trip that the operator vouches for has no batch, and no echo.
  alter column echo drop not null;
update forwarded_claims f set payer_id = coalesce(
  (select payer_id from outbound_batches where id = f.batch_id), (select upper(payer_id) from claims where id = f.claim_id), '');
alter table forwarded_claims alter column payer_id set not null;
drop index forwarded_claims_batch_id_patient_control_number_idx;
create index on forwarded_claims (account_key(patient_control_number), payer_id);
-- A payer need return only 20 characters.
create index on forwarded_claims (account_key(left(patient_control_number, 20)), payer_id)
  where length(patient_control_number) > 20;
create index on outbound_batches (upper(receiver_id), payer_id);

-- Set once the claims of a batch have been told that it arrived.
alter table payer_transfers add column tracked boolean not null default false;
update payer_transfers set tracked = true where status = 'sent';
create index on payer_transfers (id) where status = 'sent' and type = '837' and not tracked;

alter table unmatched_items add column verdict json, add column assigned_to text collate "C";

-- A restore writes the one row, and the operator removes it.
create table forwarding_pause (
  since timestamptz not null default now(),
  backup_taken_at timestamptz not null,
  resumed_payers text[] not null default '{}'
);
create unique index forwarding_pause_one_row on forwarding_pause ((true));

-- The rest carries over the claims that are stored. First, their events get the facts that other tables held.

update claim_events e set facts = json_build_object('reasons', h.reasons) from held_claims h
where (e.submission_id, e.claim_number, e.type) = (h.submission_id, h.claim_number, 'held');

update claim_events e set facts = json_build_object('batchId', t.id, 'queued', true)
from payer_transfers t join forwarded_claims f on f.batch_id = t.id
where t.status <> 'sent' and (e.submission_id, e.claim_number, e.type) = (f.submission_id, f.claim_number, 'forwarded')
  and e.detail ->> 'batchId' = t.id::text;

update claim_events e set facts = (e.detail::jsonb || jsonb_build_object('written', left(a.rank, 14)))::json
from forwarded_claims f join set_answers a using (batch_id, set_number)
where (e.submission_id, e.claim_number) = (f.submission_id, f.claim_number)
  and e.type in ('payer_received', 'payer_refused')
  and case when e.type in ('payer_received', 'payer_refused') then
    (e.detail ->> 'batchId', e.detail ->> 'acknowledgment', e.detail ->> 'result') = (f.batch_id::text, a.type, a.result) end;

-- Only the last verdict of a claim kept the payer's dates. The others are ranked below it, in their order.
create table old_verdicts as
select *, case
    when type <> 'payer_accepted' then 'rejected'
    when codes ~ ' F[24]' then 'denied'
    when length(rank) = 38 then 'implied'
    when codes ~ ' (A[25]|[PF][0-9])' then 'accepted'
    when codes ~ ' A[01]' then 'received'
  end as word
from (
  select e.submission_id, e.claim_number, e.id, e.type, e.at, f.batch_id, f.payer_claim_number,
    e.detail::jsonb -> 'statuses' as statuses,
    (select string_agg(' ' || (s ->> 'code'), '') from json_array_elements(e.detail -> 'statuses') s) as codes,
    case when e.id = max(e.id) over (partition by e.submission_id, e.claim_number) then nullif(f.verdict_rank, '') end as rank
  from claim_events e
  join forwarded_claims f on (f.submission_id, f.claim_number) = (e.submission_id, e.claim_number) and f.state <> 'superseded'
  where e.type in ('payer_accepted', 'payer_rejected', 'rejected_back')
) events;

update claim_events e set facts = jsonb_strip_nulls(jsonb_build_object('batchId', v.batch_id, 'verdict', jsonb_build_object(
    'word', v.word,
    'day', left(right(v.rank, 37), 8),
    'written', coalesce(substr(right(v.rank, 37), 9, 14), lpad(v.id::text, 14, '0')),
    'claimNumber', v.payer_claim_number,
    'statuses', (
      select coalesce(jsonb_agg(jsonb_build_object('codes', jsonb_build_array(s -> 'code'), 'text', s -> 'message')), '[]')
      from jsonb_array_elements(v.statuses) s where not s ? 'line'),
    'lines', (
      select coalesce(jsonb_agg(jsonb_build_object('id', s -> 'line', 'statuses',
        jsonb_build_array(jsonb_build_object('codes', jsonb_build_array(s -> 'code'), 'text', s -> 'message')))), '[]')
      from jsonb_array_elements(v.statuses) s where s ? 'line'))))::json
from old_verdicts v where (e.submission_id, e.claim_number, e.id) = (v.submission_id, v.claim_number, v.id) and v.word is not null;

-- Mere word of a claim's arrival yields to a rejection of its envelope that is no older.
update old_verdicts v set word = null where word in ('implied', 'received') and exists (
  select from claim_events e
  where (e.submission_id, e.claim_number, e.type) = (v.submission_id, v.claim_number, 'payer_refused')
    and e.facts ->> 'batchId' = v.batch_id::text
    and e.facts ->> 'written' >= coalesce(substr(right(v.rank, 37), 9, 14), '') collate "C");

-- The verdict that stands. It is another than before where a claim was shown as accepted for a denial, for an error of
-- the payer's system, or for mere word of its arrival after a rejection.
create table standing_verdicts as
select distinct on (submission_id, claim_number) *, word in ('rejected', 'denied') as rejects from old_verdicts
order by submission_id, claim_number, word is null, word = 'implied', word = 'received', id desc;

update forwarded_claims f set state = case
    when v.rejects then 'rejected'
    when exists (select from set_answers a where (a.batch_id, a.set_number) = (f.batch_id, f.set_number) and not accepted)
    then 'refused' else 'sent' end
from standing_verdicts v
where (f.submission_id, f.claim_number, f.batch_id) = (v.submission_id, v.claim_number, v.batch_id)
  and f.state = 'accepted' and v.rejects is not false;

update claims c set
  status = case when v.word is null then 'forwarded' when v.rejects then 'payer_rejected' else 'payer_accepted' end,
  payer_verdict = case when v.word is not null then json_build_object(
    'statuses', v.statuses, 'claimNumber', v.payer_claim_number, 'byOperator', v.type = 'rejected_back') end
from standing_verdicts v where (c.submission_id, c.number) = (v.submission_id, v.claim_number);

-- No column said which claims are voids. A void holds no place in history, and names the payer's number of its original
-- or, while it waits, follows a claim with its fingerprint. A replacement that was itself replaced looks the same.
update claims c set voids = true
where status <> 'rejected' and fingerprint is not null
  and not exists (select from claim_history h where (h.partner_id, h.fingerprint, h.claim_id) = (c.partner_id, c.fingerprint, c.id))
  and coalesce(
    (select echo #>> '{claim,payerControlNumber}' is not null from forwarded_claims f
     where (f.submission_id, f.claim_number) = (c.submission_id, c.number) limit 1),
    exists (select from claims o where o.patient_control_number = c.patient_control_number and o.partner_id = c.partner_id
      and o.fingerprint = c.fingerprint and o.status <> 'rejected' and (o.submission_id, o.number) < (c.submission_id, c.number)));

-- History lets go of what is now rejected, and takes back an original whose void or replacement was rejected.
delete from claim_history h using claims c where c.id = h.claim_id and c.status = 'payer_rejected';
insert into claim_history
select partner_id, fingerprint, submission_id, id from (
  select distinct on (partner_id, fingerprint) * from claims
  where status not in ('rejected', 'payer_rejected')
    and (partner_id, fingerprint) in (select partner_id, fingerprint from claims where status = 'payer_rejected')
  order by partner_id, fingerprint, submission_id desc, number desc
) newest where not voids
on conflict do nothing;

-- A rejected claim that was sent again since is on no list. The rule is that of store/tracking/opening.ts.
with pairs as (
  select distinct on (c.id) c.id, c.submission_id, n.id as successor,
    (n.fingerprint is not distinct from c.fingerprint)::integer + (n.charge is not distinct from c.charge)::integer
      + (n.service_from is not distinct from c.service_from)::integer as likeness
  from claims c
  join claims n on n.patient_control_number = c.patient_control_number and n.partner_id = c.partner_id
    and n.submission_id > c.submission_id
  join interchanges ci on (ci.submission_id, ci.number) = (c.submission_id, c.interchange_number)
  join interchanges ni on (ni.submission_id, ni.number) = (n.submission_id, n.interchange_number) and ni.test = ci.test
  left join standing_verdicts v on (v.submission_id, v.claim_number) = (c.submission_id, c.number)
  where c.status in ('rejected', 'payer_rejected') and (n.voids = c.voids or c.fingerprint is null)
    and (v.at is null or v.at < (select completed_at from submissions where id = n.submission_id))
    and (upper(n.patient_last_name) = upper(c.patient_last_name) or upper(n.member_id) = upper(c.member_id)
      or coalesce(c.patient_last_name, c.member_id) is null)
    and (upper(n.patient_first_name) = upper(c.patient_first_name) or c.patient_first_name is null
      or coalesce(c.payer_verdict::text, c.statuses::text) ~ '"A[0-9]:(125|505)(:QC|:IL)?"')
    and (n.service_from = c.service_from
      or (c.service_from is null or coalesce(c.payer_verdict::text, c.statuses::text) ~ '"A[0-9]:(187|188)(:QC|:IL)?"')
        and n.service_from <= (select received_at at time zone 'UTC' from submissions where id = c.submission_id))
    and (n.charge = c.charge or c.charge is null
      or coalesce(c.payer_verdict::text, c.statuses::text) ~ '"A[0-9]:(178|400)(:QC|:IL)?"')
  order by c.id, n.submission_id, likeness desc, n.number
), superseded as (
  update claims c set superseded_by = p.successor
  from (select distinct on (successor, submission_id) * from pairs order by successor, submission_id, likeness desc, id) p
  where c.id = p.id returning c.submission_id, c.number, p.successor
)
insert into claim_events (submission_id, claim_number, type, facts, hidden)
select submission_id, number, 'superseded', json_build_object('supersededBy', successor), true from superseded;

insert into open_claims (submission_id, claim_number, partner_id, payer_id, charge, stage, since, reason, due_at, flagged, account)
select c.submission_id, c.number, c.partner_id, coalesce(upper(c.payer_id), ''), coalesce(c.charge, 0), o.stage, t.since,
  o.reason, d.due_at, d.due_at <= now(), case when o.stage = 'rejected' then c.patient_control_number end
from (
  select submission_id, claim_number, 'waiting' as stage, 'not_sent' as reason, '{requeued}'::text[] as begun_by,
    null::timestamptz as begun_at
  from waiting_claims
  union all
  select submission_id, claim_number, 'held', 'not_sent', '{}', held_at from held_claims
  union all
  select submission_id, claim_number, state,
    case when state = 'refused' or exists (select from payer_transfers t where t.id = f.batch_id and t.status <> 'sent')
      then 'not_sent' else 'no_verdict' end,
    case state when 'refused' then '{payer_refused}'::text[] else '{forwarded}' end, null
  from forwarded_claims f where state in ('sent', 'refused')
  union all
  select c.submission_id, c.number, 'rejected', case when v.word = 'denied' then v.word else c.status end, array[v.type], null
  from claims c left join standing_verdicts v on (v.submission_id, v.claim_number) = (c.submission_id, c.number)
  where c.status in ('rejected', 'payer_rejected') and c.superseded_by is null
) o
join claims c on (c.submission_id, c.number) = (o.submission_id, o.claim_number)
join submissions s on s.id = c.submission_id
left join payers p on p.payer_id = upper(c.payer_id),
lateral (
  select coalesce(o.begun_at, max(at), s.completed_at) as since from claim_events e
  where (e.submission_id, e.claim_number) = (c.submission_id, c.number) and e.type = any(o.begun_by)
) t,
lateral (
  select t.since + interval '1 hour' * case when o.stage not in ('waiting', 'sent') then 0
    when o.reason = 'not_sent' then least(coalesce(p.answer_hours, 48), 72) else coalesce(p.answer_hours, 48) end as due_at
) d;

drop table old_verdicts, standing_verdicts, waiting_claims, held_claims, set_answers;
alter table forwarded_claims drop column verdict_rank, drop column payer_statuses;

create index on open_claims (payer_id, stage, submission_id, claim_number) where stage <> 'rejected';
create index on open_claims (submission_id, claim_number) where stage in ('held', 'refused');
create index on open_claims (due_at) where not flagged;
create index on open_claims (submission_id, claim_number) where flagged and stage <> 'rejected';
create index on open_claims (submission_id, claim_number) where flagged and stage = 'rejected';
create index on open_claims (partner_id, submission_id, claim_number) where flagged;
create index on open_claims (partner_id, account, submission_id) where account is not null;
create index on open_claims (reason) where flagged and reason <> 'rejected';

-- The figures keep the size of the backlog, so that nobody has to count it. They have counted the rows above already.
create or replace function count_waiting() returns trigger language plpgsql as $$
begin
  if tg_op <> 'DELETE' then
    insert into figure_changes (kind, partner_id, payer, received_at, accepted, accepted_charges)
    select 'waiting', partner_id, ':' || payer_id, now(), count(*), sum(charge)
    from added where stage = 'waiting' group by partner_id, payer_id;
  end if;
  if tg_op <> 'INSERT' then
    insert into figure_changes (kind, partner_id, payer, received_at, accepted, accepted_charges)
    select 'waiting', partner_id, ':' || payer_id, now(), -count(*), -sum(charge)
    from removed where stage = 'waiting' group by partner_id, payer_id;
  end if;
  return null;
end $$;
create trigger count_added after insert on open_claims referencing new table as added execute function count_waiting();
create trigger count_changed after update on open_claims referencing old table as removed new table as added
  execute function count_waiting();
create trigger count_removed after delete on open_claims referencing old table as removed execute function count_waiting();

-- A claim that waits behind a void which the payer rejected repeats an original that still stands.
with copies as (
  update open_claims w set stage = 'held', since = now(), due_at = now(), flagged = true
  from claims n
  where w.stage = 'waiting' and (n.submission_id, n.number) = (w.submission_id, w.claim_number) and not n.voids and (
    select (array_agg(voids and status = 'payer_rejected' order by submission_id desc, number desc))[1]
      and not (array_agg(voids order by submission_id desc, number desc) filter (where status <> 'payer_rejected'))[1]
    from claims o
    where o.patient_control_number = n.patient_control_number and o.partner_id = n.partner_id
      and o.fingerprint = n.fingerprint and o.status <> 'rejected' and (o.submission_id, o.number) < (n.submission_id, n.number))
  returning w.*, 'It repeats an earlier claim whose void or replacement was rejected.' as message
)
insert into claim_events (submission_id, claim_number, type, facts, detail)
select submission_id, claim_number, 'held',
  json_build_object('reasons', json_build_array(
    json_build_object('edit', 'claim.duplicate', 'message', message, 'statuses', json_build_array('A3:78')))),
  json_build_object('payerId', payer_id, 'message', message)
from copies;
