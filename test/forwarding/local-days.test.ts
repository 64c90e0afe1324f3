import { expect, test } from "vitest";
import { addDays } from "../../src/x12/dates.js";
import { localTime } from "../../src/x12/local-time.js";
import { answer, lines } from "../support/claims.js";
import { expectProblem, useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService();
const element = (text, id, at) => lines(text, new RegExp(`^${id}$`))[0].split("*")[at];
const setPayer = (payerId, settings) =>
  service.operator.call("PUT", `/v1/payers/${payerId}`, { body: JSON.stringify(settings) });

async function batchFor(payerId) {
  const { json } = await service.operator.post("/v1/outbound-batches", JSON.stringify({ payerId }));
  return json && { ...json, text: (await service.operator.get(`/v1/outbound-batches/${json.id}/file`)).text };
}

test("late in the evening, our answers have the service's day, and no service becomes a future one (S3)", async () => {
  const evening = new Date("2026-09-17T03:27:00Z");
  const options = { receivedAt: evening, now: evening, timeZone: "America/Chicago" };
  const days = ["20260916", "20260917", "20260918"];
  const { acks, claims, findings } = await answer(
    claimFile({ claims: days.map((day) => ({ id: day, day })) }),
    options,
  );
  for (const text of Object.values(acks)) expect(text).toMatch(/\*260916\*2227\*.*\*20260916\*2227\*/s);
  expect(acks["277ca"]).toContain("DTP*050*D8*20260916~");
  expect(claims.map(({ accepted }) => accepted)).toEqual([true, true, false]);
  expect(findings[0].message).toContain("received on 2026-09-16");
});

test("ahead of UTC, the service's own today is not the future either", async () => {
  const morning = new Date("2026-09-16T22:00:00Z");
  const options = { receivedAt: morning, now: morning, timeZone: "Pacific/Guam" };
  expect((await answer(claimFile({ claims: [{ id: "A", day: "20260917" }] }), options)).outcome).toBe("accepted");
});

// These two are 25 hours apart, so at any moment they are on different days, and one of them differs from UTC.
test.each([undefined, "Pacific/Kiritimati", "Pacific/Pago_Pago"])(
  "a batch is dated in its payer's zone: %s (S3)",
  async (timeZone) => {
    const payerId = `ZONE${timeZone?.length ?? 0}`;
    await setPayer(payerId, { timeZone });
    const api = await service.partner();
    const submission = await api.submit(claimFile({ claims: [{ id: "A", payerId }] }));
    const { text, createdAt } = await batchFor(payerId);
    const { day, time } = localTime(new Date(createdAt), timeZone ?? "America/New_York");
    expect([element(text, "ISA", 9), element(text, "GS", 4), element(text, "BHT", 4), element(text, "BHT", 5)]).toEqual(
      [day.slice(2), day, day, time],
    );
    const received = localTime(new Date(submission.receivedAt), "America/New_York");
    expect(await api.acknowledgment(submission, "277ca")).toContain(`DTP*050*D8*${received.day}~`);
    expect((await api.get(`/v1/submissions/${submission.id}/report`)).text).toContain(
      `:${received.time.slice(2)} (America/New_York)`,
    );
  },
);

test.each([
  ["BEHIND", "Pacific/Pago_Pago"],
  ["NOZONE", undefined],
])(
  "a service on a day that has not begun at its payer waits for it, and is not held: %s",
  async (payerId, timeZone) => {
    const today = localTime(new Date(), timeZone ?? "America/New_York").day;
    await setPayer(payerId, { timeZone });
    const api = await service.partner();
    // A rental may end tomorrow, whatever the hour.
    const rental = claimFile({ claims: [{ id: "AHEAD", payerId }] })
      .replace("D8*20260901", `RD8*${today}-${addDays(today, 1)}`)
      .replace("HC:99213", "HC:E0431:RR");
    expect((await api.submit(rental)).outcome).toBe("accepted");
    await api.submit(claimFile({ claims: [{ id: "TODAY", payerId, day: today }] }));
    expect(element((await batchFor(payerId)).text, "CLM", 1)).toBe("TODAY");
    expect((await service.operator.get(`/v1/stats/forwarding?payerId=${payerId}`)).json).toMatchObject({
      waitingClaims: 1,
      heldClaims: 0,
    });
  },
);

test("a payer can know us by one id in the ISA and by another in the group (S7)", async () => {
  expectProblem(await setPayer("TWOIDS", { timeZone: "Central" }), 400, /IANA/);
  await setPayer("TWOIDS", { senderId: "LOGIN1", groupSenderId: "123456" });
  await (await service.partner()).submit(claimFile({ claims: [{ id: "A", payerId: "TWOIDS" }] }));
  const { text } = await batchFor("TWOIDS");
  expect([element(text, "ISA", 6).trim(), element(text, "GS", 2), element(text, "NM1", 9)]).toEqual([
    "LOGIN1",
    "123456",
    "123456",
  ]);
});
