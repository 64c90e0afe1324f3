import { expect, test } from "vitest";
import { zipOf } from "../support/codes/code-files.js";
import { client, useService } from "../support/service.js";
import { SFTP_ON, sftpPartner } from "../support/sftp.js";
import { claimFile, unbalanced } from "../support/uploads.js";

const service = useService({ ...SFTP_ON, CLAIMGATE_LOG_LEVEL: "debug" });

/** The marks that this test plants, the patient of `claimFile`, and keys. */
const PRIVATE = /SECRET|ALDER|RUTH|W100200300|19710304|1971-03-04|MILL ST|J069|cg_/;

/** Jobs are removed when they end, so every row that is written to the queue's tables is copied. */
const WATCH_QUEUE = `
  create table queue_rows (content text);
  create function copy_row() returns trigger language plpgsql as $$
    begin insert into public.queue_rows values (to_jsonb(new)::text); return null; end $$;
  do $$ declare name text; begin
    for name in select tablename from pg_tables where schemaname = 'bullmq' loop
      execute format('create trigger watch after insert or update on bullmq.%I for each row execute function copy_row()', name);
    end loop;
  end $$`;

test("no patient data or key reaches the log, the metrics or the queue, whatever goes wrong", async () => {
  const { site, operator, process } = service;
  await site.sql(WATCH_QUEUE);
  const { api, sftp, login } = await sftpPartner(service);
  const mixed = () =>
    claimFile({ claims: [{ id: "SECRET-1" }, unbalanced("SECRET-2"), { id: "SECRET-3", charge: "SECRET" }] });
  const files = [mixed(), mixed().slice(0, 700), "SECRET", await zipOf({ "SECRET.x12": mixed() }), "PK\x03\x04SECRET"];
  for (const file of files) {
    await api.post("/v1/submissions?wait=100&fileName=SECRET.x12", file, { "idempotency-key": `SECRET${file.length}` });
    await api.post("/v1/validations", file);
    await operator.post("/v1/payer-responses", file);
    await operator.call("POST", "/v1/rosters/EX001/members", { body: file });
  }
  await sftp.put("/inbound/SECRET.x12", mixed());
  await expect(sftp.put("/inbound/SECRET.zip", "PK\x03\x04SECRET")).rejects.toThrow(/zip/);
  await expect(sftp.stat("/SECRET/ALDER")).rejects.toThrow();
  for (const { id } of await api.items("/v1/submissions")) {
    for (const part of ["report", "findings", "file"]) await api.get(`/v1/submissions/${id}/${part}`);
  }
  const search = () => api.post("/v1/search", '{"field":"patientControlNumber","value":"SECRET-1"}');
  await search();
  for (const path of [
    "/v1/claims?patientControlNumber=SECRET",
    "/v1/claims?SECRET",
    "/SECRET",
    "/v1/claims/SECRET",
    "/v1/claims/SECRET%",
  ]) {
    await api.get(path);
  }
  await api.post("/v1/webhooks", '{"SECRET');
  await api.post("/v1/submissions", "SECRET", { "content-type": "multipart/form-data; boundary=SECRET" });
  await client(service.url, "SECRET").get("/v1/me");

  // Postgres's errors quote the row, in the worker and in the API.
  await site.onStoring("SECRET-9", "raise exception E'cannot store\\n    at SECRET-9:1:1' using detail = 'ALDER'");
  const { id } = await api.upload(claimFile({ claims: [{ id: "SECRET-9" }] }));
  await expect.poll(() => process.stderr).toContain(`"submissionId":"${id}","msg":"submission will be tried again"`);
  await site.sql("alter table submissions add check (file_name <> 'SECRET.bad') not valid");
  expect((await api.post("/v1/submissions?fileName=SECRET.bad", mixed())).status).toBe(500);
  await expect(sftp.put("/inbound/SECRET.bad", mixed())).rejects.toThrow(/our side/);
  const metrics = (await client(service.url).get("/metrics")).text;
  const queue = JSON.stringify(await site.sql("select content from queue_rows"));
  await site.outage(async () => {
    expect((await search()).status).toBe(503);
  });
  await expect.poll(() => process.stderr).toContain('"route":"/v1/search","status":503');

  expect(process.stderr).toContain("an SFTP request failed");
  expect(metrics).toContain('route="/v1/claims"');
  expect(queue).toContain(id);
  for (const output of [process.stderr, metrics, queue]) {
    expect(output).not.toMatch(PRIVATE);
    expect(output).not.toContain(login.password);
  }
});
