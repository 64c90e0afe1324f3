import { describe, expect, test } from "vitest";
import { expectProblem, useService } from "../../../support/service.js";
import { claimFile, manyClaims, unbalanced } from "../../../support/uploads.js";

const service = useService();

async function allPages(api, path) {
  const items = [];
  for (let cursor = ""; cursor !== null; ) {
    const { json } = await api.get(`${path}&cursor=${cursor}`);
    items.push(...json.items);
    cursor = json.nextCursor;
  }
  return items;
}

const numbers = (items) => items.map((item) => item.patientControlNumber);

describe("acknowledgments", () => {
  test("come as X12, or as JSON on request", async () => {
    const api = await service.partner();
    const { acknowledgments } = await api.submit(
      claimFile({ isa13: "000000777", isa14: 1, claims: [unbalanced("A1")] }),
    );
    expect(acknowledgments.map((ack) => ack.type)).toEqual(["ta1", "999", "277ca"]);
    const marks = { ta1: "TA1*000000777*", 999: "AK9*A*", "277ca": "TRN*2*A1~" };
    for (const { type, url, fileName } of acknowledgments) {
      const x12 = await api.get(url);
      expect(x12.text).toContain(marks[type]);
      expect(x12.headers.get("content-type")).toBe("application/edi-x12");
      expect(x12.headers.get("content-disposition")).toBe(`attachment; filename="${fileName}"`);
      expect((await api.get(url, { accept: "application/json;q=0.5, */*" })).text).toBe(x12.text);
      const { json } = await api.get(url, { accept: "application/json, text/plain, */*" });
      expect(json).toMatchObject({ type, interchanges: [{ senderId: "CLAIMGATE", receiverId: "LARCH" }] });
    }
  });

  test("that are not due are 404, with a pointer to the reason", async () => {
    const api = await service.partner();
    const { id } = await api.submit(claimFile({ se02: "9999" }));
    expectProblem(await api.get(`/v1/submissions/${id}/acknowledgments/277ca`), 404, /due: 999.*findings/);
    expectProblem(await api.get(`/v1/submissions/${id}/acknowledgments/835`), 404);
  });
});

describe("findings", () => {
  test("carry their control numbers, and can be filtered and paged", async () => {
    const api = await service.partner();
    const { links } = await api.submit(
      claimFile({
        isa13: "000000011",
        gs06: "11",
        st02: "0011",
        bht03: "ONE",
        claims: [unbalanced("A"), unbalanced("B")],
      }) + claimFile({ isa13: "000000022", gs06: "22", st02: "0011", bht03: "TWO", claims: [unbalanced("C")] }),
    );
    const findings = await allPages(api, `${links.findings}?limit=2`);
    expect(findings).toMatchObject([
      { patientControlNumber: "A", isa13: "000000011", gs06: "11", st02: "0011", bht03: "ONE", stage: "business" },
      { patientControlNumber: "B", bht03: "ONE", severity: "error", location: { segment: "CLM" } },
      { patientControlNumber: "C", isa13: "000000022", gs06: "22", bht03: "TWO" },
    ]);
    for (const filter of ["patientControlNumber=C", "bht03=TWO", "isa13=000000022", "gs06=22"]) {
      expect(await api.items(`${links.findings}?${filter}`)).toEqual([findings[2]]);
    }
    expect(await api.items(`${links.findings}?stage=syntax`)).toEqual([]);
    expect(await api.items(`${links.findings}?severity=warning`)).toEqual([]);
  });
});

describe("claims", () => {
  test("show their verdicts, and singly their findings and events", async () => {
    const api = await service.partner();
    const file = claimFile({ isa13: "000000033", gs06: "33", claims: [{ id: "GOOD" }, unbalanced("BAD")] });
    const submission = await api.submit(file);
    const [good, bad] = await api.items(submission.links.claims);
    const place = { isa13: "000000033", gs06: "33", st02: "0001", bht03: "BATCH1" };
    expect(good).toEqual({
      ...place,
      attention: null,
      supersededBy: null,
      id: expect.stringMatching(/^[A-Z0-9]{1,20}$/),
      payerClaimControlNumber: null,
      submissionId: submission.id,
      patientControlNumber: "GOOD",
      status: "accepted",
      statuses: [expect.objectContaining({ code: "A1:20", meaning: expect.any(String) })],
      charge: expect.stringMatching(/^100(\.00)?$/),
      type: "professional",
      test: false,
      billingNpi: "1234567893",
      payerId: "EX001",
      patientLastName: "ALDER",
      patientFirstName: "RUTH",
      memberId: "W100200300",
      serviceFrom: "2026-09-01",
      serviceTo: "2026-09-01",
      receivedAt: submission.receivedAt,
    });
    expect(await api.acknowledgment(submission, "277ca")).toContain(`REF*D9*${good.id}~`);
    expect(bad.statuses[0]).toMatchObject({ code: "A7:400", category: { code: "A7" }, scenario: { number: 3 } });

    expect((await api.get(`/v1/claims/${bad.id}`)).json).toEqual({
      ...bad,
      findings: await api.items(submission.links.findings),
      events: [
        { type: "received", at: submission.receivedAt, ...place },
        { type: "rejected", at: submission.completedAt, statuses: bad.statuses },
      ],
    });
    expect((await api.get(`/v1/claims/${good.id}`)).json.findings).toEqual([]);
  });

  test("can be searched and paged across submissions", async () => {
    const api = await service.partner();
    await api.submit(claimFile({ isa13: "000000044", bht03: "OLD", claims: [{ id: "A" }, unbalanced("B")] }));
    const claims = [{ id: "C", payerId: "EX002" }, { id: "D" }];
    const newer = await api.submit(claimFile({ npi: "1999999984", gs06: "55", st02: "0055", claims }));
    const search = async (query) => numbers(await allPages(api, `/v1/claims?${query}`)).join("");

    expect(await search("limit=1")).toBe("DCBA");
    expect(await search("patientControlNumber=B")).toBe("B");
    expect(await search("billingNpi=1999999984")).toBe("DC");
    expect(await search("payerId=EX002")).toBe("C");
    expect(await search("status=rejected")).toBe("B");
    expect(await search("status=accepted&limit=2")).toBe("DCA");
    expect(await search("isa13=000000044")).toBe("BA");
    expect(await search("bht03=OLD&status=accepted")).toBe("A");
    expect(await search("gs06=55&st02=0055")).toBe("DC");
    expect(await search(`from=${newer.receivedAt}`)).toBe("DC");
    expect(await search("to=2020-01-01")).toBe("");
  });

  test("are found by control number among the other envelopes of their files", async () => {
    const api = await service.partner();
    const part = (bht03, gs06, ids) => claimFile({ bht03, gs06, claims: [...ids].map((id) => ({ id })) });
    const { links } = await api.submit(part("X", "1", "AB") + part("Y", "1", "C") + part("X", "2", "DE"));
    await api.submit(part("X", "1", "") + part("Y", "2", "F") + part("X", "1", "GH"));
    const search = async (path) => numbers(await allPages(api, `${path}&limit=1`)).join("");

    expect(await search("/v1/claims?bht03=X")).toBe("HGEDBA");
    expect(await search("/v1/claims?gs06=2")).toBe("FED");
    expect(await search("/v1/claims?bht03=X&gs06=1")).toBe("HGBA");
    expect(await search("/v1/claims?bht03=X&patientControlNumber=D")).toBe("D");
    expect(await search("/v1/claims?bht03=X&patientControlNumber=C")).toBe("");
    expect(await search(`${links.claims}?bht03=X`)).toBe("ABDE");
    expect(await (await service.partner()).items("/v1/claims?bht03=X")).toEqual([]);
  });

  test("keep odd text as text, and 18-digit amounts exact", async () => {
    const api = await service.partner();
    const odd = "O'X\\N\";--%";
    const claims = [
      { id: odd, charge: "9999999999999999.99" },
      { id: "NUL", lastName: "A\0B\tC" },
    ];
    const submission = await api.submit(claimFile({ claims }));
    expect(submission).toMatchObject({ status: "completed", counts: { claims: 2 } });
    const [claim] = await api.items(`/v1/claims?patientControlNumber=${encodeURIComponent(odd)}`);
    expect(claim).toMatchObject({ patientControlNumber: odd, charge: "9999999999999999.99" });
  });

  test("of a large file are all stored, in order", async () => {
    const api = await service.partner();
    const claims = manyClaims(5000);
    const submission = await api.submit(claimFile({ claims }));
    expect(submission.counts).toEqual({ claims: 5000, accepted: 5000, rejected: 0 });
    expect(numbers(await allPages(api, `${submission.links.claims}?limit=1000`))).toEqual(claims.map(({ id }) => id));
    const { json } = await api.get(submission.acknowledgments.at(-1).url, { accept: "application/json" });
    expect(json.interchanges[0].sets[0].providers[0].claims).toHaveLength(5000);
  });

  test("are all rejected when their interchange turns out bad at its end", async () => {
    const api = await service.partner();
    const bad = claimFile({ claims: manyClaims(5000), iea02: "999999999" });
    const { links, counts } = await api.submit(claimFile() + bad + claimFile());
    expect(counts).toEqual({ claims: 5002, accepted: 2, rejected: 5000 });
    expect(await api.items(`${links.claims}?status=accepted`)).toHaveLength(2);
    for (const id of ["M1", "M5000"]) {
      const [claim] = await api.items(`${links.claims}?patientControlNumber=${id}`);
      const { json } = await api.get(`/v1/claims/${claim.id}`);
      expect(json).toMatchObject({ status: "rejected", findings: [{ stage: "envelope" }] });
      expect(json.statuses[0].code).not.toBe("A1:20");
    }
  });
});
