import { distance } from "npm:fastest-levenshtein@1.0.16";

/** A count with its noun: "1 sensor", "5,000 sensors". */
export function count(amount: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString("en-US")} ${Number(amount) === 1 ? noun : plural}`;
}

/** A list for a sentence, cut short after `most` items: "a, b and c". */
export function list(items: readonly (string | number)[], conjunction = "and", most = 12): string {
  if (items.length > most) return `${items.slice(0, most).join(", ")} ${conjunction} ${items.length - most} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** A number rounded for reading, without trailing zeros. */
export function figure(value: number, digits = 4): string {
  if (Number.isNaN(value)) return "undefined";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

/** A share as a percentage: 0.018 gives "1.8%". */
export function percent(share: number, digits = 2): string {
  return `${figure(100 * share, share >= 0.995 ? 3 : digits)}%`;
}

/** A received value, short enough to quote in a message. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}...` : value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `a list of ${count(value.length, "item")}`;
  if (value instanceof Promise) return "a promise (is an await missing?)";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The end of a message about an unknown name: the nearest known name, or else the choices. */
export function suggest(name: string, known: readonly string[]): string {
  const apart = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  if (known.length === 0) return "There are none to choose from.";
  const nearest = known.reduce((a, b) => apart(b) < apart(a) ? b : a);
  const close = apart(nearest) <= Math.max(2, name.length / 2);
  return close ? `Did you mean "${nearest}"?` : `Choose from ${list(known, "or", 24)}.`;
}
