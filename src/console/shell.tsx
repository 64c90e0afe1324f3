import {
  BookMarked,
  BookUser,
  Building2,
  Files,
  Forward,
  Landmark,
  LayoutDashboard,
  LogOut,
  MailOpen,
  ScrollText,
  SearchIcon,
  TriangleAlert,
  Upload,
} from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { signOut } from "./api/key.js";
import { PartnerBadges } from "./parts/badge.js";
import { Empty } from "./parts/states.js";
import { Audit } from "./screens/audit.js";
import { ClaimScreen } from "./screens/claims/claim.js";
import { Search } from "./screens/claims/search.js";
import { CodeSets } from "./screens/codes/code-sets.js";
import { Overview } from "./screens/figures/overview.js";
import { BatchScreen } from "./screens/forwarding/batch.js";
import { Forwarding } from "./screens/forwarding/forwarding.js";
import { PayerDirectory } from "./screens/forwarding/payer-directory.js";
import { Payers } from "./screens/forwarding/payers.js";
import { PayerResponses } from "./screens/forwarding/responses.js";
import { FailedJobs } from "./screens/intake/failed.js";
import { Send } from "./screens/intake/send.js";
import { SubmissionScreen } from "./screens/intake/submission.js";
import { Submissions } from "./screens/intake/submissions.js";
import { PartnerScreen } from "./screens/partners/partner.js";
import { Partners } from "./screens/partners/partners.js";
import { go, useAddress } from "./state/address.js";
import { useSession } from "./state/session.js";
import { useUploads } from "./state/uploads.js";

const COMMON = [
  ["overview", "Overview", LayoutDashboard],
  ["send", "Send files", Upload],
  ["submissions", "Submissions", Files],
] as const;
const DIRECTORY = ["payer-directory", "Payer directory", BookUser] as const;
const PARTNER = [...COMMON, DIRECTORY, ["account", "Account", Building2]] as const;
const OPERATOR = [
  ...COMMON,
  ["forwarding", "Forwarding", Forward],
  ["responses", "Responses", MailOpen],
  ["payers", "Payers", Landmark],
  DIRECTORY,
  ["partners", "Partners", Building2],
  ["code-sets", "Code sets", BookMarked],
  ["failed", "Failed jobs", TriangleAlert],
  ["audit", "Audit record", ScrollText],
] as const;

function SearchBox({ onSearch }: { onSearch: (text: string) => void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent): void {
      if (event.key !== "/" || (event.target as Element).closest("input, select, dialog")) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    }
    addEventListener("keydown", focusOnSlash);
    return () => removeEventListener("keydown", focusOnSlash);
  }, []);
  return (
    <search>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSearch(input.current?.value.trim() ?? "");
        }}
      >
        <SearchIcon />
        <input
          ref={input}
          type="search"
          aria-label="Search"
          placeholder="Patient control number, ISA13, ST02 or BHT03"
          autocomplete="off"
          spellcheck={false}
          maxLength={100}
        />
        <kbd>/</kbd>
      </form>
    </search>
  );
}

export function Shell(): VNode {
  const { own } = useSession();
  const [name = "overview", id] = useAddress();
  const [search, setSearch] = useState({ text: "", round: 0 });
  const uploads = useUploads();
  const main = useRef<HTMLElement>(null);
  const menu = own ? PARTNER : OPERATOR;
  const section = name === "claims" ? "submissions" : name;

  useEffect(() => {
    // Browsers keep titles in their history, so a title names the screen and nothing on it.
    document.title = [menu.find(([item]) => item === section)?.[1], "claimgate"].filter(Boolean).join(" · ");
    scrollTo(0, 0);
    if (!document.activeElement?.closest("search")) main.current?.focus({ preventScroll: true });
  }, [name, id]);

  const screens = new Map<string, VNode | false>([
    ["overview", <Overview key="overview" />],
    ["send", <Send key="send" uploads={uploads} />],
    ["search", <Search key={search.round} text={search.text} />],
    ["submissions", id ? <SubmissionScreen key={id} id={id} /> : <Submissions />],
    ["claims", id !== undefined && <ClaimScreen key={id} id={id} />],
    ["failed", <FailedJobs key="failed" />],
    ["account", own !== undefined && <PartnerScreen id="me" />],
    ["partners", !own && (id ? <PartnerScreen key={id} id={id} /> : <Partners />)],
    ["forwarding", !own && (id ? <BatchScreen key={id} id={id} /> : <Forwarding />)],
    ["responses", !own && <PayerResponses />],
    ["payers", !own && <Payers />],
    ["payer-directory", <PayerDirectory key="payer-directory" />],
    ["code-sets", !own && <CodeSets />],
    ["audit", !own && <Audit key={id} subject={id} />],
  ]);

  return (
    <div class="shell">
      <button type="button" class="skip" onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <aside>
        <a class="brand" href="#/overview">
          <img src="/console/icon.svg" alt="" />
          claimgate
        </a>
        <nav aria-label="Main">
          {menu.map(([item, label, Icon]) => (
            <a key={item} href={`#/${item}`} aria-current={item === section ? "page" : undefined}>
              <Icon />
              {label}
            </a>
          ))}
        </nav>
      </aside>
      <header class="top">
        <SearchBox
          onSearch={(text) => {
            setSearch({ text, round: search.round + 1 });
            go("/search");
          }}
        />
        <b>{own?.name ?? "Operator"}</b>
        {own && <PartnerBadges partner={own} />}
        <button
          type="button"
          onClick={() => {
            signOut();
            go("/overview");
          }}
        >
          <LogOut />
          Sign out
        </button>
      </header>
      <main ref={main} tabIndex={-1}>
        {screens.get(name) || (
          <Empty title="There is no such page">
            <a href="#/overview">Go to the overview</a>
          </Empty>
        )}
      </main>
    </div>
  );
}
