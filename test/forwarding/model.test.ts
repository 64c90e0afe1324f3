/*
 * Random histories against the real service, beside a model that knows the truth. A failure prints its steps, and the
 * seed replays it. CLAIMGATE_TEST_HISTORIES and CLAIMGATE_TEST_SEED explore further.
 */
import fc from "fast-check";
import { expect, test } from "vitest";
import { passTime } from "../support/forwarding/payer-responses.js";
import { claimAck, envelopeAck, readBatch, STATUSES } from "../support/forwarding/simulated-payer.js";
import { useService } from "../support/service.js";
import { claimFile } from "../support/uploads.js";

const service = useService();
const ANSWER_HOURS = 48;

/** Two of them bill for one provider. No two have a patient in common. */
const PARTNERS = [
  { npi: "1234567893", patients: ["ALDER", "ASPEN"] },
  { npi: "1234567893", patients: ["BIRCH", "BEECH"] },
  { npi: "1666666668", patients: ["CEDAR", "CYPRESS"] },
];

const pick = fc.nat(999);
const of = (items, at) => items[at % items.length];
const newClaim = fc.record({
  id: fc.constantFrom("1001", "001001", "10-01", "7"),
  patient: fc.nat(1),
  charge: fc.constantFrom("100", "80"),
  day: fc.constantFrom("20260901", "20260908"),
});
const step = (weight, kind, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true }),
});
const upload = step(3, "upload", { partner: pick, claims: fc.array(newClaim, { minLength: 1, maxLength: 3 }) });
const steps = fc.oneof(
  upload,
  step(3, "repeat", { claim: pick, frequency: fc.constantFrom(1, 1, 7, 8) }),
  step(4, "build"),
  step(6, "write", {
    words: fc.array(fc.record({ trip: pick, word: fc.constantFrom(...Object.keys(STATUSES)) }), {
      minLength: 1,
      maxLength: 4,
    }),
    under: fc.constantFrom("own", "own", "first", "none"),
    mangling: fc.record({
      withOurId: fc.boolean(),
      ownMemberId: fc.boolean(),
      clm01: fc.constantFrom("whole", "stripped", "padded"),
      miscount: fc.constantFrom(0, 0, 2),
    }),
    late: fc.boolean(),
  }),
  step(1, "envelope", { batch: pick, result: fc.constantFrom("A", "R") }),
  step(3, "deliver", { file: pick }),
  step(2, "orderClaim", { claim: pick, order: fc.constantFrom("reject-back", "requeue", "mark-sent") }),
  step(1, "orderBatch", {
    batch: pick,
    order: fc.constantFrom("reject-back", "resend", "mark-sent"),
    all: fc.boolean(),
  }),
  step(1, "assign", { item: pick }),
  step(1, "resolve", { claim: pick }),
  step(2, "wait", { hours: fc.constantFrom(20, 50) }),
);

let histories = 0;
const seen = { applied: 0, unmatched: 0, duplicates: 0, overdue: 0, resent: 0 };

class World {
  payerId = `MODEL${++histories}`;
  /** By id, in the order received. */
  claims = new Map();
  batches = [];
  files = [];
  /** What the payer said that the operator can assign. */
  listed = new Set();
  hour = 0;

  post = (path, body = {}) => service.operator.post(`/v1${path}`, JSON.stringify(body));
  trips = () => this.batches.flatMap(({ trips }) => trips);

  async open() {
    this.partners = await Promise.all(
      PARTNERS.map(async (one) => ({ ...one, api: await service.partner(), cursor: "" })),
    );
    return this;
  }

  upload({ partner: at, claims }) {
    const partner = of(this.partners, at);
    return this.send(
      partner,
      claims.map(({ patient, ...claim }) => ({ ...claim, lastName: partner.patients[patient], frequency: 1 })),
    );
  }

  async repeat({ claim, frequency }) {
    const { partner, given } = of([...this.claims.values()], claim);
    await this.send(partner, [{ ...given, frequency }]);
  }

  async send(partner, claims) {
    const { npi, api } = partner;
    const full = claims.map((claim) => ({ ...claim, memberId: `M${claim.lastName}`, payerId: this.payerId }));
    const { id } = await api.submit(claimFile({ npi, claims: full }));
    for (const [at, stored] of (await api.items(`/v1/submissions/${id}/claims`)).entries()) {
      const given = claims[at];
      const visit = JSON.stringify([given.lastName, given.id, given.charge, given.day]);
      // An original is a duplicate while the newest claim for its visit that nobody rejected is no void.
      const live = [...this.claims.values()].findLast(
        (one) => one.visit === visit && !one.shown.status.endsWith("rejected"),
      );
      const isDuplicate = given.frequency === 1 && live !== undefined && live.given.frequency !== 8;
      expect(stored.status, `the verdict on ${visit}`).toBe(isDuplicate ? "rejected" : "accepted");
      seen.duplicates += Number(isDuplicate);
      this.claims.set(stored.id, {
        id: stored.id,
        partner,
        given,
        visit,
        shown: stored,
        mayGo: !isDuplicate,
        since: this.hour,
        words: [],
      });
    }
  }

  async build() {
    const { json } = await this.post("/outbound-batches", { payerId: this.payerId });
    if (!json) return;
    const batch = readBatch(json.id, (await service.operator.get(`/v1/outbound-batches/${json.id}/file`)).text);
    this.batches.push(batch);
    for (const trip of batch.trips) {
      const claim = this.claims.get(trip.claimId);
      expect(claim.mayGo, `${claim.id} went out unasked`).toBe(true);
      seen.resent += Number(claim.trip !== undefined);
      Object.assign(claim, { mayGo: false, trip, since: this.hour, resolved: false });
      const kin = batch.trips.filter(
        (other) => other.clm01 === trip.clm01 && this.claims.get(other.claimId).partner === claim.partner,
      );
      if (trip.frequency !== "1") expect(kin, "a void or replacement shares its batch").toHaveLength(1);
    }
  }

  async write({ words, under, mangling, late }) {
    const all = this.trips();
    if (all.length === 0) return;
    const chosen = new Map(words.map(({ trip, word }) => [of(all, trip).claimId, { trip: of(all, trip), word }]));
    const [{ trip }] = chosen.values();
    const batch = { own: trip.batch, first: this.batches[0], none: undefined }[under];
    this.files.push(claimAck([...chosen.values()], batch, mangling, all));
    if (!late) await this.deliver({ file: this.files.length - 1 });
  }

  async envelope({ batch, result }) {
    if (this.batches.length === 0) return;
    if (result === "R") of(this.batches, batch).refused = true;
    this.files.push(envelopeAck(of(this.batches, batch), result));
    await this.deliver({ file: this.files.length - 1 });
  }

  /** In any order, and again in a new envelope. */
  async deliver({ file: at }) {
    const file = of(this.files, at);
    if (!file) return;
    const { status, json } = await service.operator.post("/v1/payer-responses", file.text());
    expect([status, json.status]).toEqual([200, "applied"]);
    if (file.delivered) return void expect(json.changed).toEqual({ accepted: 0, rejected: 0, refused: 0 });
    file.delivered = true;
    for (const statement of file.statements) {
      const item = json.unmatched.find(({ payerClaimControlNumber }) => payerClaimControlNumber === statement.mark);
      if (item?.assignable) this.listed.add({ ...statement, item });
      if (item) seen.unmatched++;
      else {
        expect(statement.word, "a fault of the payer's system must be listed").not.toBe("fault");
        this.claims.get(statement.trip.claimId).words.push(statement);
        seen.applied++;
      }
    }
  }

  took(claim, order) {
    const again = order === "requeue" || order === "resend";
    Object.assign(claim, {
      mayGo: again,
      since: this.hour,
      resolved: false,
      words: [],
      returned: order === "reject-back",
    });
  }

  async orderClaim({ claim: at, order }) {
    const claim = of([...this.claims.values()], at);
    const { status } = await this.post(`/claims/${claim.id}/${order}`);
    expect(status, "a claim with no verdict always has a way forward").toBe(
      ["accepted", "forwarded"].includes(claim.shown.status) ? 200 : 409,
    );
    if (status === 200) this.took(claim, order);
  }

  async orderBatch({ batch: at, order, all }) {
    const batch = of(this.batches, at);
    if (!batch) return;
    const states = () => service.operator.items(`/v1/outbound-batches/${batch.id}/claims`);
    const before = await states();
    const open = before.filter(({ state }) => state === "sent" || state === "refused");
    const { status } = await this.post(`/outbound-batches/${batch.id}/${order}`, order === "mark-sent" ? {} : { all });
    if (all || order === "mark-sent") expect(status < 300).toBe(open.length > 0);
    for (const [place, { claimId, state }] of (await states()).entries()) {
      const isOpen = open.includes(before[place]);
      if (state !== before[place].state) expect(isOpen, "an order took a claim that had its verdict").toBe(true);
      if (isOpen && (order === "mark-sent" || state !== before[place].state))
        this.took(this.claims.get(claimId), order);
    }
  }

  /** The operator knows the truth. */
  async assign({ item: at }) {
    const statement = of([...this.listed], at);
    if (!statement) return;
    this.listed.delete(statement);
    const { item, trip, word } = statement;
    expect(
      (await this.post(`/payer-responses/${item.responseId}/assign`, { number: item.number, claimId: trip.claimId }))
        .status,
    ).toBe(200);
    const claim = this.claims.get(trip.claimId);
    // A rejection that the operator assigns stands against all that has come so far.
    if (claim.returned || word === "rejected" || word === "denied") claim.assigned = true;
    Object.assign(claim, { mayGo: false, returned: false }).words.push(statement);
  }

  async resolve({ claim: at }) {
    const claim = of([...this.claims.values()], at);
    await claim.partner.api.post(`/v1/claims/${claim.id}/resolve`);
    claim.resolved ||= claim.shown.attention !== null;
  }

  async wait({ hours }) {
    this.hour += hours;
    await passTime(service, this.payerId, hours);
  }

  async check() {
    const stuck = await service.operator.items(`/v1/claims?attention=true&payerId=${this.payerId}`);
    for (const partner of this.partners) {
      const { api } = partner;
      const [claims, worklist, mailbox] = await Promise.all(
        ["/v1/claims", "/v1/claims?attention=true", `/v1/acknowledgments?type=277ca&cursor=${partner.cursor}`].map(
          (path) => api.get(path),
        ),
      );
      partner.cursor = mailbox.json.nextCursor;
      const news = await Promise.all(mailbox.json.items.map(({ url }) => api.get(url)));
      const strangers = [
        ...this.partners.flatMap((other) => (other === partner ? [] : other.patients)),
        ...[...this.claims.values()].flatMap((claim) => (claim.partner === partner ? [] : claim.id)),
      ];
      for (const { text } of [claims, worklist, ...news])
        expect(
          strangers.filter((word) => text.includes(word)),
          "another's data",
        ).toEqual([]);
      expect(worklist.json.items).toEqual(claims.json.items.filter(({ attention }) => attention));
      for (const shown of claims.json.items) {
        const claim = Object.assign(this.claims.get(shown.id), { shown });
        this.checkVerdict(claim, stuck);
        this.checkCondition(claim, stuck);
      }
    }
  }

  /** A claim has only verdicts that were meant for it, and the payer's latest word stands, in whatever order it came. */
  checkVerdict({ id, shown, words, returned, assigned, trip }, stuck) {
    expect(shown.payerClaimControlNumber ?? id).toContain(id);
    if (returned) return void expect(shown.status).toBe("payer_rejected");
    if (words.length === 0) return void expect(shown.status).not.toMatch(/^payer_/);
    // Mere word of its arrival yields to a 999 that rejects, and the claim is then the operator's to settle.
    if (trip?.batch.refused && shown.status === "forwarded" && words.every(({ word }) => word === "received"))
      return void expect(stuck.find((one) => one.id === id)?.attention.reason).toBe("not_sent");
    // Numbers order the words of one trip only.
    if (assigned || words.some((one) => one.trip !== trip)) return void expect(shown.status).toMatch(/^payer_/);
    const last = words
      .filter(({ word }) => word !== "received")
      .sort((a, b) => a.number - b.number)
      .at(-1);
    expect(shown.status, id).toBe(last && last.word !== "accepted" ? "payer_rejected" : "payer_accepted");
  }

  /** Moving, finished or listed. */
  checkCondition({ id, shown, since, resolved }, stuck) {
    const { status, attention, supersededBy } = shown;
    const isListed = attention !== null || stuck.some((one) => one.id === id);
    const isMoving = ["accepted", "forwarded"].includes(status) && this.hour - since < ANSWER_HOURS;
    const isTakenOver = supersededBy !== null && this.claims.get(supersededBy).partner === this.claims.get(id).partner;
    const isFinished = status === "payer_accepted" || isTakenOver || (resolved && status !== "accepted");
    expect(isListed || isMoving || isFinished, `${id} has gone astray: ${JSON.stringify(shown)}`).toBe(true);
    if (status === "payer_accepted") expect(isListed).toBe(false);
    seen.overdue += Number(attention?.reason === "no_verdict");
  }
}

test("no claim goes astray, in any history", { timeout: 3_600_000 }, async () => {
  const history = fc.tuple(upload.arbitrary, upload.arbitrary, fc.array(steps, { minLength: 30, maxLength: 40 }));
  await fc.assert(
    fc.asyncProperty(history, async (parts) => {
      const world = await new World().open();
      for (const one of parts.flat()) {
        await world[one.kind](one);
        await world.check();
      }
    }),
    {
      seed: Number(process.env.CLAIMGATE_TEST_SEED ?? 837),
      numRuns: Number(process.env.CLAIMGATE_TEST_HISTORIES ?? 8),
      endOnFailure: true,
    },
  );
  // The histories must reach what they are there for.
  expect(Object.entries(seen).filter(([, count]) => count === 0)).toEqual([]);
});
