import { expect, test } from "vitest";
import { useService } from "../../../support/service.js";
import { claimFile, manyClaims, unbalanced } from "../../../support/uploads.js";

const service = useService();

const validate = async (api, file) => (await api.post("/v1/validations", file)).json;

test("a dry run answers as a submission would, and stores and uses up nothing", async () => {
  const api = await service.partner();
  const file = claimFile({ claims: [{ id: "A" }, unbalanced("B")] });
  const rows = () =>
    service.site.sql(
      "select (select count(*) from files) as files, (select sum(last) from control_numbers) as numbers",
    );
  const before = await rows();
  const dry = await validate(api, file);
  expect(await rows()).toEqual(before);
  expect(dry.acknowledgments).toEqual([
    { type: "999", x12: expect.stringContaining("AK9*A*1*1*1~") },
    { type: "277ca", x12: expect.stringContaining("TRN*2*B~") },
  ]);

  const { outcome, counts, charges, findingCounts, links } = await api.submit(file);
  expect(outcome).toBe("partially_accepted");
  expect(dry).toMatchObject({ outcome, counts, charges, findingCounts });
  expect(await api.items(links.findings)).toMatchObject(dry.findings);
});

test("it applies the partner's sender ids and history", async () => {
  const api = await service.partner();
  expect((await validate(api, claimFile({ sender: "OTHER" }))).findings[0].codes.ta105).toBe("006");
  const file = claimFile();
  const { id } = await api.submit(file);
  const { outcome, findings } = await validate(api, file);
  expect(outcome).toBe("rejected");
  expect(findings[0]).toMatchObject({ codes: { ta105: "025" }, message: expect.stringContaining(id) });
});

test("the operator may try any sender's file", async () => {
  expect((await validate(service.operator, claimFile({ sender: "ANYONE" }))).outcome).toBe("accepted");
});

test("a large file in a form gets its whole answer", async () => {
  const body = new FormData();
  body.append("file", new Blob([claimFile({ claims: manyClaims(5000) })]), "large.x12");
  const { counts, acknowledgments } = await validate(await service.partner(), body);
  expect(counts.accepted).toBe(5000);
  expect(acknowledgments.at(-1).x12.match(/TRN\*2\*M\d+~/g)).toHaveLength(5000);
});

test("an unreadable file is an answer, not an error", async () => {
  const answer = await validate(service.sandbox, "%PDF-1.7 \0");
  expect(answer).toMatchObject({ outcome: "unreadable", findings: [{ severity: "error" }], acknowledgments: [] });
});
