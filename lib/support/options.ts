/** Run-time checks of arguments, for callers such as notebook cells that no compiler has looked at. */
import { ArgumentError, InputError } from "./errors.ts";
import { quote, suggest } from "./words.ts";

/** Throws unless `value` suits the option called `name`. */
export type Check = (value: unknown, name: string) => void;

/** Refuses unknown options and bad values, and returns the options that are not `undefined`. */
export function checkOptions<T extends object>(
  where: string,
  options: T,
  checks: { readonly [Name in keyof T]-?: Check },
): T {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new ArgumentError(`The options of ${where} must be an object, but got ${quote(options)}`);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(checks, name)) {
      throw new ArgumentError(`${where} has no option "${name}". ${suggest(name, Object.keys(checks))}`);
    }
    checks[name as keyof T](value, name);
  }
  return Object.fromEntries(given) as T;
}

/** A check of an argument's kind; `kind` completes "must be …". */
export function kindOf(kind: string, test: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!test(value)) throw new ArgumentError(`${name} must be ${kind}, but got ${quote(value)}`);
  };
}

function numeric(kind: string, test: (value: number) => boolean): Check {
  const isNumber = kindOf(kind, (value) => typeof value === "number");
  return (value, name) => {
    isNumber(value, name);
    if (!test(value as number)) throw new InputError(`${name} must be ${kind}, but got ${value}`);
  };
}

function range(least: number, most: number): string {
  if (most < Infinity) return ` from ${least} to ${most}`;
  return least > -Infinity ? ` of at least ${least}` : "";
}

/** A whole number in a closed range. */
export function whole(least = -Infinity, most = Infinity): Check {
  return numeric(`a whole number${range(least, most)}`, (x) => Number.isSafeInteger(x) && x >= least && x <= most);
}

/** A finite number in a closed range. */
export function real(least = -Infinity, most = Infinity): Check {
  return numeric(`a finite number${range(least, most)}`, (x) => Number.isFinite(x) && x >= least && x <= most);
}

/** One of a few names. */
export function oneOf(names: readonly string[]): Check {
  return (value, name) => {
    text(value, name);
    if (!names.includes(value as string)) {
      throw new InputError(`Unknown ${name} ${quote(value)}. ${suggest(value as string, names)}`);
    }
  };
}

/** An array or typed array whose every item passes `item`. */
export function listOf(item: Check): Check {
  const isList = kindOf("a list", (value) => Array.isArray(value) || ArrayBuffer.isView(value));
  return (value, name) => {
    isList(value, name);
    const items = value as ArrayLike<unknown>;
    for (let i = 0; i < items.length; i++) item(items[i], `${name}[${i}]`);
  };
}

/** A finite number above zero. */
export const positive: Check = numeric("a number above 0", (x) => Number.isFinite(x) && x > 0);
/** True or false. */
export const flag: Check = kindOf("true or false", (value) => typeof value === "boolean");
/** A string. */
export const text: Check = kindOf("text", (value) => typeof value === "string");
/** A node's id, as text or as a number. */
export const label: Check = kindOf("text or a number", (value) => typeof value === "string" || Number.isFinite(value));
/** A function. */
export const callable: Check = kindOf("a function", (value) => typeof value === "function");
/** For an option that is checked where it is used. */
export const checkedLater: Check = () => {};
