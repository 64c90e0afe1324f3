import type { UnknownPayers } from "../edits/payers/unknown.js";
import type { Profile, Profiles } from "../profiles/profile.js";
import type { Queryable } from "../store/postgres/database.js";

/** Us, in loop 1000A. */
export interface Submitter {
  readonly name: string;
  /** A telephone number or an email address. */
  readonly contact: string;
}

/** The settings that say who and where we are. */
export interface WorkSettings {
  readonly receiverId: string;
  readonly submitter: Submitter;
  readonly timeZone: string;
  readonly unknownPayers: UnknownPayers;
}

/** What the subjects' work has to hand. */
export interface WorkContext<Db extends Queryable = Queryable> extends WorkSettings {
  readonly db: Db;
  readonly profiles: Profiles;
  readonly gateways: readonly Profile[];
}
