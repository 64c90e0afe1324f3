import { fold } from "../../x12/text.js";

const FILLERS = new Set("THE OF AND BY INC LLC CO COMPANY CORP CORPORATION".split(" "));

/** So many payers have these that they tell none apart. */
const COMMON = new Set(
  "HEALTH HEALTHCARE CARE PLAN PLANS INSURANCE INS MEDICAL GROUP BENEFIT BENEFITS SERVICES ADMINISTRATORS IPA".split(
    " ",
  ),
);

const wordsOf = (name: string): string[] =>
  (
    fold(name)
      .toUpperCase()
      .replace(/['.]/g, "")
      .match(/[A-Z0-9]+/g) ?? []
  ).filter((word) => !FILLERS.has(word));

/** A payer's name, free of case, punctuation and spacing. */
export interface PayerName {
  readonly text: string;
  /** With and without its remarks in brackets. Two names that share one are the same. */
  readonly keys: readonly string[];
  /** The words that tell it from other names. */
  readonly words: readonly string[];
}

export function payerName(text: string): PayerName {
  const words = wordsOf(text);
  const keys = new Set([words.join(""), wordsOf(text.replace(/\(.*?\)/g, " ")).join("")]);
  return { text, keys: [...keys].filter(Boolean), words: words.filter((word) => !COMMON.has(word)) };
}

/** 1 for the same name, up to 0.6 for one that has its telling words, and 0 for one that has none. */
export function agreement(sent: PayerName, known: PayerName): number {
  if (sent.keys.some((key) => known.keys.includes(key))) return 1;
  const shared = sent.words.filter(
    (word) => known.words.includes(word) || (word.length > 3 && known.keys[0]?.includes(word)),
  );
  return shared.length === 0 ? 0 : (0.6 * shared.length) / sent.words.length;
}

/** Of the names that share an id, the one whose words the others use most: "Elm" among "Elm Gold" and "Elm West". */
export function mostTypical(names: readonly string[]): string | undefined {
  const all = names.map(payerName);
  const uses = new Map<string, number>();
  for (const { words } of all) for (const word of new Set(words)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const weight = ({ text, words }: PayerName): number =>
    [...new Set(words)].reduce((sum, word) => sum + (uses.get(word) ?? 1) - 1, 0) / (wordsOf(text).length || 1);
  return all.map((name) => ({ name, weight: weight(name) })).sort((a, b) => b.weight - a.weight)[0]?.name.text;
}
