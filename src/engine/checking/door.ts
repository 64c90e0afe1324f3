import { CLAIM_TYPES, type ClaimType } from "../../claims/claim-set.js";
import { Hasher, hex } from "../../claims/hasher.js";
import { notAlone, productionNotAllowed, tooLarge, typeNotAllowed } from "../../edits/envelope/door.js";
import { checkParties } from "../../edits/envelope/interchange.js";
import type { Finding } from "../../edits/finding.js";
import type { Guide } from "../../guides/rules.js";
import type { GatewaySettings } from "../../profiles/inherit.js";
import { gatewayFor, type Profile } from "../../profiles/profile.js";
import { guidesOf } from "../../profiles/rule.js";
import { dayOf } from "../../x12/dates.js";
import { localTime } from "../../x12/local-time.js";
import type { Segment } from "../../x12/segment.js";
import { type EngineOptions, isTest } from "../options.js";

const OUR_OWN: GatewaySettings = {};

/** Where one interchange comes in: our own door or a payer's, with what that door and the partner's account ask of it. */
export class Door {
  readonly isa: Segment;
  readonly profile: Profile | undefined;
  readonly settings: GatewaySettings;
  readonly test: boolean;
  private readonly options: EngineOptions;
  private readonly counted = { groups: 0, sets: 0, claims: 0 };
  private readonly content: Hasher | undefined;

  /** `gs` is the first group's. */
  constructor(options: EngineOptions, isa: Segment, gs: Segment | undefined) {
    this.options = options;
    this.isa = isa;
    this.profile = options.gateway ?? gatewayFor(options.gateways ?? [], isa.at(8).trim(), gs?.at(3) ?? "");
    this.settings = this.profile?.gateway ?? OUR_OWN;
    this.test = isTest(isa, options.access);
    this.content = this.settings.duplicates?.contentDays ? new Hasher().reset() : undefined;
  }

  /** Of the segments inside its sets, where the gateway refuses a repeat. */
  get contentHash(): string | undefined {
    return this.content && hex(this.content.digest());
  }

  private get payer(): string {
    return this.profile?.data.title ?? "";
  }

  /** `national` is what the ISA's own edits found. `isFirst`: of its file. */
  checkInterchange(national: readonly Finding[], isFirst: boolean): Finding[] {
    const findings = [...national, ...this.checkAccount()];
    if (!isFirst) findings.push(...this.checkCompany());
    return this.withRules("interchange", undefined, undefined, findings);
  }

  /** Whether this partner may send this interchange, and to this receiver. */
  checkAccount(): Finding[] {
    const { isa, settings } = this;
    const { access, gateways = [] } = this.options;
    const ours = access?.receiverIds && [
      ...access.receiverIds,
      ...gateways.flatMap(({ gateway }) => gateway.receiverIds ?? []),
    ];
    const findings = checkParties(isa, access?.senderIds, settings.receiverIds ?? ours);
    if (access?.testOnly && isa.at(15) === "P") findings.push(productionNotAllowed(isa));
    return findings;
  }

  /** For an interchange that shares its file. */
  checkCompany(): Finding[] {
    return this.settings.singleInterchange ? [notAlone(this.isa, this.payer)] : [];
  }

  checkGroup(gs: Segment, guide: Guide | undefined, national: readonly Finding[]): Finding[] {
    this.counted.groups++;
    const findings = [...national];
    const type = guide && (CLAIM_TYPES[guide.name] as ClaimType);
    const [ofPartner, ofGateway] = [this.options.access?.claimTypes, this.settings.claimTypes];
    if (type && ofPartner && !ofPartner.includes(type))
      findings.push(typeNotAllowed(gs, type, ofPartner, "your account may send"));
    else if (type && ofGateway && !ofGateway.includes(type))
      findings.push(typeNotAllowed(gs, type, ofGateway, `${this.payer} takes`));
    return this.withRules("group", gs, guide, findings);
  }

  /** Call for each segment between an ST and its SE. */
  see(segment: Segment): void {
    if (this.content) for (const value of segment.elements) this.content.text(value);
  }

  checkSet(st: Segment, claims: number): Finding[] {
    this.counted.sets++;
    this.counted.claims += claims;
    return this.excess(st, "claims", claims, this.settings.limits?.claimsPerSet);
  }

  /** `bytes` is the size of the file, if this interchange is its last. */
  checkSize(bytes: number): Finding[] {
    const { limits } = this.settings;
    if (limits === undefined) return [];
    const sent = { bytes, ...this.counted };
    return (["bytes", "groups", "sets", "claims"] as const).flatMap((what) =>
      this.excess(this.isa, what, sent[what], limits[what]),
    );
  }

  private excess(header: Segment, what: string, sent: number, limit: number | undefined): Finding[] {
    if (limit === undefined || sent <= limit) return [];
    return [tooLarge(header, { payer: this.payer, what, sent, limit, severity: this.settings.limits?.severity })];
  }

  private withRules(
    depth: "interchange" | "group",
    gs: Segment | undefined,
    guide: Guide | undefined,
    findings: Finding[],
  ): Finding[] {
    const { profile, isa } = this;
    if (profile === undefined) return findings;
    const own = guidesOf(profile.data.claimTypes);
    const rulebook = profile.rulebook(guide && own.includes(guide) ? guide : (own[0] as Guide), true);
    const view = {
      today: dayOf(this.options.receivedAt),
      receivedOn: localTime(this.options.receivedAt, this.options.timeZone).day,
      isa,
      gs,
      claim: undefined,
      loop: undefined,
      item: undefined,
      inDoubt: false,
    };
    return rulebook
      .check(
        depth,
        view,
        findings.map((finding) => ({ finding })),
      )
      .map((issue) => issue.finding);
  }
}
