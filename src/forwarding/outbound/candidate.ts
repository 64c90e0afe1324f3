import { createHash } from "node:crypto";
import type { EngineOptions } from "../../engine/options.js";
import { FileWriter, readFile } from "../../store/files.js";
import { insertBatch, nextOutboundNumber } from "../../store/forwarding/batch-writer.js";
import type { Hold } from "../../store/forwarding/held.js";
import { routeOf } from "../../store/forwarding/payer-routes/route.js";
import { obstacles, type WaitingClaim, waitingSubmissions } from "../../store/forwarding/waiting.js";
import { newId, timeOf } from "../../store/ids.js";
import type { Session } from "../../store/postgres/database.js";
import { batchName } from "../file-names.js";
import type { Addressing } from "./addressing.js";
import { BatchFile } from "./batch-file.js";
import { forwardedEcho } from "./echo.js";
import { Order } from "./order.js";
import { Shelf } from "./shelf.js";
import { readClaims } from "./source.js";
import { verify } from "./verify.js";

const TOO_LARGE = { edit: null, message: "The claim alone is larger than the largest file that the payer takes." };
const UNREADABLE = { edit: null, message: "The claim could not be read again from its submission's file." };

/** One try at a batch. Nothing is stored until `store`. */
export class Candidate {
  private readonly id = newId();
  private readonly file: BatchFile<WaitingClaim>;
  /** The claims' echoes as JSON, by claim type. Those of one type are in the file's order. */
  private readonly echoes = new Map<string, Shelf>();
  private readonly holds: Hold[] = [];
  private isa13 = "";

  constructor(
    private readonly transaction: Session,
    private readonly payerId: string,
    private readonly to: Addressing,
    private readonly pausedSince: string | undefined,
  ) {
    this.file = new BatchFile(to, timeOf(this.id), () => nextOutboundNumber(transaction));
  }

  /** Writes and checks the file. Gives the claims that must not go; with any, the candidate is of no further use. */
  async assemble(rules: Pick<EngineOptions, "profiles" | "codes" | "timeZone">): Promise<Hold[]> {
    const { file, holds } = this;
    await this.gather();
    if (holds.length > 0 || file.claims === 0) return holds;
    this.isa13 = await file.finish();
    const failures = await verify(file.output.chunks(), timeOf(this.id), rules);
    return file.sets
      .flatMap((set) => set.claims)
      .flatMap(({ entry }, at) => {
        const reasons = failures.get(at + 1);
        return reasons ? { claim: entry, reasons } : [];
      });
  }

  /** Undefined when it holds no claim. */
  async store(): Promise<{ id: string; claimCount: number } | undefined> {
    const { transaction, id, payerId, isa13, file, to } = this;
    if (file.claims === 0) return undefined;
    const [stored, hash] = [new FileWriter(transaction), createHash("sha256")];
    for (const chunk of file.output.chunks()) {
      hash.update(chunk);
      await stored.write(chunk);
    }
    await stored.finish(transaction);
    const pattern = (await routeOf(transaction, payerId))?.fileNames?.batch;
    const fileName = batchName(pattern, payerId, { ...to, id, isa13 });
    const batch = { ...to, id, payerId, isa13, stored, fileName, sha256: hash.digest(), sets: file.sets };
    const readers = new Map([...this.echoes].map(([type, shelf]) => [type, shelf.texts()]));
    await insertBatch(transaction, batch, ({ type }) => readers.get(type)?.next().value as string);
    return { id, claimCount: file.claims };
  }

  close(): void {
    this.file.close();
    for (const shelf of this.echoes.values()) shelf.close();
  }

  /** Takes the oldest claims until one does not fit. */
  private async gather(): Promise<void> {
    const { transaction, payerId, file, echoes, holds } = this;
    const { limits } = this.to;
    const order = new Order(await obstacles(transaction, payerId), file.day);
    // A claim of a type that gets no group waits, and those after it go on.
    const hasGroup = ({ type }: WaitingClaim): boolean => echoes.has(type) || echoes.size < limits.groups;
    // A claim that waits for this payer and names another id was sent under an alias.
    const realPayerId = (sent: string): string => (sent.toUpperCase() === payerId ? sent : payerId);
    for await (const submission of waitingSubmissions(transaction, payerId, limits.claims, this.pausedSince)) {
      const wanted = new Map(submission.claims.filter(hasGroup).map((claim) => [claim.segmentIndex, claim]));
      if (wanted.size === 0) continue;
      for await (const source of readClaims(readFile(transaction, submission), [...wanted.keys()], realPayerId)) {
        const waiting = wanted.get(source.claim.clm.source.index) as WaitingClaim;
        wanted.delete(waiting.segmentIndex);
        if (!hasGroup(waiting) || !order.admit(waiting, source.claim)) continue;
        if (!(await file.add(source, waiting.id, waiting))) {
          if (file.claims === 0) holds.push({ claim: waiting, reasons: [TOO_LARGE] });
          return;
        }
        const shelf = echoes.get(waiting.type) ?? new Shelf();
        echoes.set(waiting.type, shelf);
        shelf.put(JSON.stringify(forwardedEcho(source)));
        if (file.claims === limits.claims) return;
      }
      for (const claim of wanted.values()) holds.push({ claim, reasons: [UNREADABLE] });
    }
  }
}
