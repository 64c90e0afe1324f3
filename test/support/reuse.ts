/* A start costs more than most test files do, so a service with the default settings goes from one file to the next. */

const SHAPE = `select md5(concat(
  (select string_agg(relname || relnatts, '' order by oid) from pg_class where relnamespace = 'public'::regnamespace),
  (select count(*) from pg_trigger), (select count(*) from pg_constraint))) as shape`;

/** Notes what a new service's database holds. Gives a function that puts it back, and says whether it could. */
export async function snapshot(site) {
  const tables = await site.sql(`
    select relname as name, exists (select from pg_trigger where tgrelid = c.oid and tgname = 'append_only') as guarded
    from pg_class c where relnamespace = 'public'::regnamespace and relkind = 'r' order by oid`);
  const each = (statement, some = tables) => some.map(({ name }) => statement.replaceAll("?", name)).join(";");
  const guarded = tables.filter((table) => table.guarded);
  await site.sql(`create schema seed; ${each("create table seed.? as table ?")}`);
  const [{ shape }] = await site.sql(SHAPE);

  return async () => {
    // A test may have broken the schema on purpose, or left files that are still being checked.
    const [now] = await site.sql(
      `${SHAPE}, exists (select from submissions where status in ('queued', 'processing')) as busy`,
    );
    if (now.shape !== shape || now.busy) return false;
    await site.sql(`
      set lock_timeout = '2s';
      set session_replication_role = replica;
      ${each("alter table ? disable trigger append_only", guarded)};
      ${each("delete from ?; insert into ? table seed.?")};
      ${each("alter table ? enable always trigger append_only", guarded)}`);
    return true;
  };
}
