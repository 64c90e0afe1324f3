import type { Guide } from "../guides/rules.js";
import { compilePath } from "./paths.js";
import { ProfileMistake, type Where } from "./problem.js";
import { type Depth, deeper, type Selector } from "./view.js";

/** Compiles the paths of one rule for one of its guides, and notes how deep they reach. */
export class Binder {
  depth: Depth = "interchange";
  readsEnvelope = false;
  private readonly guide: Guide;
  private readonly guides: readonly Guide[];

  constructor(guide: Guide, guides: readonly Guide[]) {
    this.guide = guide;
    this.guides = guides;
  }

  /** A path that only the rule's other guides have finds nothing in this one. */
  bind(path: string, where: Where): Selector {
    const own = compilePath(path, this.guide);
    const selector = typeof own === "string" ? this.elsewhere(path, where, own) : own;
    this.depth = deeper(this.depth, selector.depth);
    this.readsEnvelope ||= selector.depth === "interchange" || selector.depth === "group";
    return selector;
  }

  private elsewhere(path: string, where: Where, problem: string): Selector {
    const other = this.guides.map((guide) => compilePath(path, guide)).find((one) => typeof one !== "string");
    if (other === undefined) throw new ProfileMistake(where, problem);
    return { kind: other.kind, depth: other.depth, select() {}, lack: () => undefined };
  }
}
