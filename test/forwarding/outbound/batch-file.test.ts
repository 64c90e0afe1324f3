import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addressingFor, DEFAULT_SUBMITTER } from "../../../src/forwarding/outbound/addressing.js";
import { BatchFile } from "../../../src/forwarding/outbound/batch-file.js";
import { readClaims } from "../../../src/forwarding/outbound/source.js";
import { verify } from "../../../src/forwarding/outbound/verify.js";
import { answer, change, D, I, lines, P, TODAY } from "../../support/claims.js";
import { answerAs, loaded, shipped } from "../../support/profiles/profiles.js";

const addressed = (payerId = "EX001", profile = undefined, senderId = null, contact = DEFAULT_SUBMITTER.contact) =>
  addressingFor(payerId, profile, { senderId, senderQualifier: null }, { name: "Our House", contact, id: "house" });

/** Writes the files' accepted claims that `wanted` picks, until one does not fit. */
async function forward(files, to = addressed(), wanted = (_claim) => true) {
  let number = 0;
  const batch = new BatchFile(to, TODAY, async () => ++number);
  const ids = [];
  let full = false;
  for (const [at, file] of files.entries()) {
    const { claims } = await answer(file, { claimIdPrefix: `F${at}`, profiles: shipped });
    const picked = claims.filter((claim) => claim.accepted && wanted(claim));
    let next = 0;
    for await (const source of readClaims(
      [Buffer.from(file)],
      picked.map(({ index }) => index),
    )) {
      const { id } = picked[next++];
      full ||= !(await batch.add(source, id, id));
      if (!full) ids.push(id);
    }
    expect(next).toBe(picked.length);
  }
  await batch.finish();
  const text = Buffer.concat([...batch.output.chunks()]).toString();
  batch.close();
  return { text, ids, full };
}

/** Each claim's BHT06 and segments, with those of its levels. It follows HL02, and shares no code with the product. */
function contents(text) {
  const [element, component, terminator] = [text[3], text[104], text[105]];
  const claims = [];
  let levels, level, open, bht06;
  for (const raw of text.split(terminator)) {
    const parts = raw.trim().split(element);
    const [id] = parts;
    if (id === "BHT") [levels, bht06] = [new Map(), parts[6]];
    if (id === "SE") open = undefined;
    if (id === "HL") {
      level = open = [...(levels.get(parts[2]) ?? [])];
      levels.set(parts[1], level);
      continue;
    }
    if (id === "CLM") {
      open = [bht06, ...level];
      claims.push(open);
    }
    open?.push(parts.map((value) => value.split(component)));
  }
  const isTrace = (segment) => segment[0][0] === "REF" && segment[1][0] === "D9";
  return claims.map((claim) => ({ id: claim.find(isTrace)?.[2][0], segments: claim.filter((one) => !isTrace(one)) }));
}

describe("a batch", () => {
  test("has our envelope, in capitals", async () => {
    const { text } = await forward([P], addressed("EX001", undefined, null, "edi@house.example"));
    expect(lines(text).slice(0, 7)).toEqual([
      "ISA*00*          *00*          *ZZ*HOUSE          *ZZ*EX001          *260916*1200*^*00501*000000003*0*P*:",
      "GS*HC*HOUSE*EX001*20260916*1200*1*X*005010X222A1",
      "ST*837*0001*005010X222A1",
      "BHT*0019*00*2*20260916*1200*CH",
      "NM1*41*2*OUR HOUSE*****46*HOUSE",
      "PER*IC**EM*EDI@HOUSE.EXAMPLE",
      "NM1*40*2*EX001*****46*EX001",
    ]);
  });

  test("has the base label, whatever errata the provider named", async () => {
    const { text } = await forward([I.replaceAll("X223A2", "X223A3")]);
    expect(text.match(/005010X\w+/g)).toEqual(["005010X223A2", "005010X223A2"]);
  });

  test("puts our id in the place of the provider's REF*D9, or among the REFs as the guide lists them", async () => {
    const { text, ids } = await forward([change(P, "HI*ABK:J45909~", "REF*G1*AUTH1~REF*EA*CHART1~HI*ABK:J45909~")]);
    expect(text).not.toContain("TRACE-P1");
    expect(text).toContain(`Y*Y~\nREF*D9*${ids[0]}~\nHI*`);
    expect(text).toContain(`REF*G1*AUTH1~\nREF*D9*${ids[1]}~\nREF*EA*CHART1~`);
  });

  test("keeps a family together, and sets HL04 by who goes out", async () => {
    const claim = (id) => `CLM*${id}*9***11:B:1*Y*A*Y*Y~HI*ABK:J069~LX*1~SV1*HC:99212*9*UN*1***1~DTP*472*D8*20260903~`;
    const family = change(
      P,
      ...["SBR*P**G200", "SBR*P*18*G200"],
      ...["W400500600~", "W400500600~N3*88 ORCHARD LN~N4*STOWE*VT*05672~DMG*D8*19800101*M~"],
      ...["HL*4*3", `${claim("DAD")}HL*4*3`, "HL*5*1", `${claim("SIS")}HL*5*1`],
    );
    const tree = async (...names) => {
      const { text } = await forward([family], undefined, (one) => names.includes(one.patientControlNumber));
      return lines(text, /^(HL|CLM)$/).map((line) => (line.startsWith("CLM") ? line.split("*")[1] : line));
    };
    expect(await tree("DAD", "P4")).toEqual(["HL*1**20*1", "HL*2*1*22*0", "DAD", "HL*3**20*1", "HL*4*3*22*0", "P4"]);
    expect(await tree("DAD", "P2", "SIS")).toEqual(["HL*1**20*1", "HL*2*1*22*1", "DAD", "HL*3*2*23*0", "P2", "SIS"]);
    expect(await tree("SIS")).toEqual(["HL*1**20*1", "HL*2*1*22*1", "HL*3*2*23*0", "SIS"]);
  });

  test("carries the recorded repairs, also inside a composite", async () => {
    const sent = change(
      P,
      "ALDER*RUTH",
      "MUÑOZ*RENÉE  ",
      "HC:94640*",
      "HC:94640:::::CAFÉ TEST :*",
      "N3*4 MILL ST",
      "N3*4 MILL ST**",
    );
    const { text } = await forward([sent]);
    expect(lines(text)).toEqual(
      expect.arrayContaining([
        "NM1*IL*1*MUNOZ*RENEE****MI*W100200300",
        "N3*4 MILL ST",
        "SV1*HC:94640:::::CAFE TEST*45.5*UN*1***1",
      ]),
    );
    expect((await answer(text)).edits).toEqual([]);
  });

  test("with a faulty header is refused, and blames no claim", async () => {
    const { text } = await forward([P], { ...addressed(), receiverName: "X".repeat(61) });
    await expect(verify([Buffer.from(text)], TODAY, {})).rejects.toThrow(/own header would be refused/);
  });

  test("passes our engine, keeps its limits and holds exactly its claims' segments", async () => {
    const file = fc.record({
      base: fc.constantFrom(P, I, D),
      bht06: fc.constantFrom("CH", "CH", "RP"),
      odd: fc.option(fc.stringMatching(/^[*:^~A]{1,4}$/)),
    });
    const limit = (min, max) => fc.option(fc.integer({ min, max }), { nil: undefined, freq: 2 });
    const limits = fc.record({
      bytes: limit(2500, 9000),
      groups: limit(1, 3),
      sets: limit(1, 5),
      claims: limit(1, 9),
      claimsPerSet: limit(1, 3),
    });
    const property = fc.asyncProperty(
      fc.array(file, { minLength: 1, maxLength: 4 }),
      limits,
      fc.infiniteStream(fc.boolean()),
      async (specs, limits, coins) => {
        const files = specs.map(({ base, bht06, odd }, at) => {
          const text = base.replace("*CH~", `*${bht06}~`).replaceAll("CLM*", `CLM*N${at}`);
          if (odd === null) return text;
          const foreign = text.replace(/[*:^~]/g, (one) => ({ "*": "|", ":": ">", "^": "{", "~": "!" })[one]);
          return foreign.replaceAll("N3|", `N3|1${odd} `);
        });
        const to = addressed("EX001", { gateway: { limits } });
        const { text, ids } = await forward(files, to, ({ id }) => id === "F0000001" || coins.next().value);

        const result = await answer(text);
        expect([result.outcome, result.edits]).toEqual(["accepted", []]);
        const sent = new Map(
          files.flatMap((one, at) => contents(one).map(({ segments }, place) => [`F${at}00000${place + 1}`, segments])),
        );
        const written = contents(text).toSorted((a, b) => a.id.localeCompare(b.id));
        expect(written).toEqual(ids.map((id) => ({ id, segments: sent.get(id) })));
        const perSet = Math.max(
          ...result.sets.map(({ number }) => result.claims.filter(({ set }) => set === number).length),
        );
        const sizes = {
          bytes: text.length,
          groups: result.groups.length,
          sets: result.sets.length,
          claims: ids.length,
          claimsPerSet: perSet,
        };
        for (const [name, size] of Object.entries(sizes)) expect(size, name).toBeLessThanOrEqual(to.limits[name]);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 120 });
  });
});

describe.each(loaded.profiles.map((data) => [data.name, data]))("a batch for %s", (name, data) => {
  test("passes that payer's own gateway", async () => {
    const { clean } = await import(`../../profiles/cases/${name}.ts`);
    let batches = 0;
    for (const file of clean.map((one) => one.text ?? one)) {
      const { claims, interchanges } = await answerAs(name, file);
      // The id that the payer assigned: the one that its clean file is sent under.
      const senderId = name === "illinois-medicaid" ? "123456789" : interchanges[0].senderId;
      for (const payerId of new Set(claims.map((claim) => claim.payerId))) {
        const { text, ids } = await forward(
          [file],
          addressed(payerId, data, senderId),
          (claim) => claim.payerId === payerId,
        );
        expect(await verify([Buffer.from(text)], TODAY, { profiles: shipped })).toEqual(new Map());
        const result = await answerAs(name, text);
        expect(result.findings.map(({ edit, message }) => `${edit}: ${message}`)).toEqual([]);
        expect(result.counts.accepted).toBe(ids.length);
        batches++;
      }
    }
    expect(batches).toBeGreaterThan(0);
  });
});

test("a payer id that is no receiver is addressed to the one that its profile names", async () => {
  const { professional } = await import("../../profiles/cases/excellus.js");
  const to = addressed("00802", shipped.named("excellus").data);
  const { text } = await forward([professional.replaceAll("PI*00804", "PI*00802")], to);
  expect(text).toContain("PI*00802");
  expect(await answerAs("excellus", text)).toMatchObject({
    outcome: "accepted",
    interchanges: [{ receiverId: "00804" }],
  });
});
