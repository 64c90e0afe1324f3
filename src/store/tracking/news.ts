import { isRejection, type PayerVerdict } from "../../tracking/verdict.js";
import type { StoredFile } from "../files.js";
import { copyRows, json } from "../postgres/copy.js";
import { only, type Session } from "../postgres/database.js";
import { isNews, type Move } from "./projection.js";

/** A claim whose provider has yet to hear its new verdict. */
export interface NewVerdict<Echo> {
  readonly id: string;
  readonly partnerId: string;
  /** The name of the partner's gateway. */
  readonly gateway: string | null;
  readonly submissionId: string;
  readonly file: StoredFile;
  /** The CLM's place in that file, and the numbers of its envelopes. */
  readonly segmentIndex: number;
  readonly interchange: number;
  readonly group: number;
  readonly set: number;
  readonly verdict: PayerVerdict;
  /** Null for a claim that was never in a batch. */
  readonly echo: Echo;
}

/** The last row of each claim. */
const LAST = "(select distinct on (claim_id) * from news order by claim_id, place desc) n";

/** The verdicts that one transaction has changed. They wait in a temporary table, which takes no memory. */
export class News {
  private count = 0;

  constructor(private readonly transaction: Session) {}

  async add(moves: readonly Move[]): Promise<void> {
    const verdicts = moves.flatMap(({ claim, after }) =>
      after.verdict && isNews(claim.state, after) ? { id: claim.id, verdict: after.verdict } : [],
    );
    if (verdicts.length > 0 && this.count === 0) {
      await this.transaction.query(
        `create temporary table news (claim_id text collate "C", place integer, rejected boolean, verdict json) on commit drop`,
      );
    }
    const rows = verdicts.map(({ id, verdict }) => [id, ++this.count, isRejection(verdict), json(verdict)].join("\t"));
    await copyRows(this.transaction, "news", rows);
  }

  async counts(): Promise<{ accepted: number; rejected: number }> {
    if (this.count === 0) return { accepted: 0, rejected: 0 };
    return only(
      await this.transaction.query(
        `select count(*) filter (where not rejected)::integer as accepted, count(*) filter (where rejected)::integer as rejected
         from ${LAST}`,
      ),
    );
  }

  /** In slices: by partner, and then in the order in which they were submitted. */
  async *read<Echo>(): AsyncGenerator<NewVerdict<Echo | null>[]> {
    if (this.count === 0) return;
    const { transaction } = this;
    await transaction.query(
      `declare new_verdicts no scroll cursor for
       select c.id, c.partner_id as "partnerId", c.submission_id as "submissionId", c.segment_index as "segmentIndex",
         c.interchange_number as interchange, c.group_number as "group", c.set_number as "set", n.verdict,
         (select gateway from partners where id = c.partner_id),
         (select json_build_object('fileId', file_id, 'bytes', bytes) from submissions where id = c.submission_id) as file,
         (select echo from forwarded_claims
          where submission_id = c.submission_id and claim_number = c.number and json_typeof(echo) = 'object' limit 1)
       from ${LAST}, lateral (select * from claims where id = n.claim_id limit 1) c
       order by c.partner_id, c.submission_id, c.number`,
    );
    for (;;) {
      const slice = await transaction.query<NewVerdict<Echo | null>>("fetch 1000 from new_verdicts");
      if (slice.length === 0) break;
      yield slice;
    }
    await transaction.query("close new_verdicts");
  }
}
