import { sameContent } from "../../edits/envelope/door.js";
import { duplicate } from "../../edits/envelope/interchange.js";
import type { Finding } from "../../edits/finding.js";
import type { Door } from "../checking/door.js";
import type { History, InterchangeKey } from "../options.js";
import { stored } from "./claim-record.js";

function numberKey({ isa, test, settings }: Door): InterchangeKey {
  const { key = [], days } = settings.duplicates ?? {};
  const parts = [13, ...key.map((element) => Number(element.slice(3)))].map((element) =>
    stored(isa.at(element).trim()),
  );
  return { senderId: stored(isa.at(6).trim()), key: parts.join(" "), test, days };
}

const textOf = ({ senderId, key, test }: InterchangeKey): string => `${test}\n${senderId}\n${key}`;

/** The interchanges that are used up, by this file and by earlier ones. */
export class UsedInterchanges {
  private readonly history: History | undefined;
  /** Each key as text, with its days. */
  private readonly inFile = new Map<string, number | undefined>();
  private content: InterchangeKey | undefined;

  constructor(history: History | undefined) {
    this.history = history;
  }

  async checkNumber(door: Door): Promise<Finding | undefined> {
    this.content = undefined;
    const where = await this.find(numberKey(door));
    return where === undefined ? undefined : duplicate(door.isa, where);
  }

  /** Call at the end of the interchange. */
  async checkContent(door: Door): Promise<Finding | undefined> {
    const { contentHash } = door;
    if (contentHash === undefined) return undefined;
    this.content = { ...numberKey(door), key: `content ${contentHash}`, days: door.settings.duplicates?.contentDays };
    const where = await this.find(this.content);
    return where === undefined ? undefined : sameContent(door.isa, where);
  }

  use(door: Door): void {
    for (const key of [numberKey(door), this.content]) if (key) this.inFile.set(textOf(key), key.days);
  }

  *keys(): Generator<InterchangeKey> {
    for (const [text, days] of this.inFile) {
      const [test, senderId = "", key = ""] = text.split("\n");
      yield { senderId, key, test: test === "true", days };
    }
  }

  private async find(key: InterchangeKey): Promise<string | undefined> {
    if (this.inFile.has(textOf(key))) return "earlier in this file";
    const submission = await this.history?.interchange(key);
    return submission && `by submission ${submission}`;
  }
}
