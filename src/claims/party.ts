import type { LoopNode, SegmentNode } from "../guides/nodes.js";
import { type Day, isDay } from "../x12/dates.js";

/** A person or organization: any loop that starts with an NM1. */
export class Party {
  readonly loop: LoopNode;
  readonly nm1: SegmentNode;

  constructor(loop: LoopNode, nm1: SegmentNode) {
    this.loop = loop;
    this.nm1 = nm1;
  }

  /** The party in loop `id`, directly inside `parent`. */
  static in(parent: LoopNode | undefined, id: string): Party | undefined {
    const loop = parent?.loop(id);
    const nm1 = loop?.segment("NM1");
    return loop && nm1 && new Party(loop, nm1);
  }

  /** NM102. */
  get isPerson(): boolean {
    return this.nm1.at(2) === "1";
  }

  /** NM103: a person's last name, or an organization's name. */
  get lastName(): string | undefined {
    return this.nm1.value(3);
  }

  get firstName(): string | undefined {
    return this.nm1.value(4);
  }

  get middleName(): string | undefined {
    return this.nm1.value(5);
  }

  get suffix(): string | undefined {
    return this.nm1.value(7);
  }

  /** NM108. */
  get idQualifier(): string | undefined {
    return this.nm1.value(8);
  }

  /** NM109. */
  get id(): string | undefined {
    return this.nm1.value(9);
  }

  get npi(): string | undefined {
    return this.nm1.at(8) === "XX" ? this.id : undefined;
  }

  /** N402. */
  get state(): string | undefined {
    return this.loop.segment("N4")?.value(2);
  }

  /** DMG02. */
  get birthDate(): Day | undefined {
    const text = this.loop.segment("DMG")?.value(2);
    return text !== undefined && isDay(text) ? text : undefined;
  }

  /** DMG03. */
  get gender(): string | undefined {
    return this.loop.segment("DMG")?.value(3);
  }
}
