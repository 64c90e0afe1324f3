import { type Decimal, ONE } from "../../../x12/decimal.js";

/* Tests on the text of a number. They run on every line, and so parse nothing. */

const MINUS = 45;
const POINT = 46;
const ZERO = 48;

export function isZero(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > ZERO) return false;
  return true;
}

export const isNegative = (text: string): boolean => text.charCodeAt(0) === MINUS && !isZero(text);

/** Trailing zeros do not count. */
export function decimalPlaces(text: string): number {
  let last = -1;
  for (let at = text.length - 1; at >= 0; at--) {
    const code = text.charCodeAt(at);
    if (code === POINT) return last < 0 ? 0 : last - at;
    if (last < 0 && code !== ZERO) last = at;
  }
  return 0;
}

const CENT = ONE / 100n;

/** The guides allow an amount ten digits, its cents included. */
const TOO_MUCH: Decimal = 100_000_000n * ONE;

/** An amount that fails this has its own finding, so no sum is judged by it. */
export const isAdjustment = (amount: Decimal | undefined): amount is Decimal =>
  amount !== undefined && amount % CENT === 0n && amount < TOO_MUCH && amount > -TOO_MUCH;

/** The same for a charge or a payment, which cannot be negative either. */
export const isAmount = (amount: Decimal | undefined): amount is Decimal => isAdjustment(amount) && amount >= 0n;
