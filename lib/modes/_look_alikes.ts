/** Modes that even a sensor at every candidate would not separate. */
import { count, figure, list } from "../support/words.ts";
import { dot } from "./_rigid_body.ts";
import { type ModeShapes, norms } from "./mode_shapes.ts";

/** Modal testing commonly takes two shapes with a higher modal assurance criterion for the same mode. */
const SAME_MAC = 0.9;
/** A unit mode whose part outside the modes before it is this short, squared, adds nothing to them. */
const DEPENDENT = 1e-12;
/** Comparing all pairs costs rows × modes² / 2, so only as many modes as this allows are compared. */
const BUDGET = 1e9;

type Complex = [re: number, im: number];

/** Warnings about the zero-based `columns` of the candidates, none of which may be zero everywhere. */
export function lookAlikes(candidates: ModeShapes, columns: readonly number[]): string[] {
  const { rowCount, modeCount, modeNumbers } = candidates;
  const compared = columns.slice(0, Math.min(500, Math.floor(Math.sqrt(BUDGET / rowCount))));
  const gram = gramOf(candidates, compared);
  const number = (k: number): number => modeNumbers[compared[k]];
  const pairs = gram.flatMap((row, k) => row.slice(0, k).map(([re, im], l) => ({ k, l, mac: re * re + im * im })))
    .filter(({ mac }) => mac > SAME_MAC).sort((a, b) => b.mac - a.mac);
  const warnings: string[] = [];
  if (pairs.length > 0) {
    const named = pairs.slice(0, 5).map(({ k, l, mac }) => `${number(l)} and ${number(k)} (MAC ${figure(mac, 3)})`);
    const more = pairs.length > named.length ? `; and ${count(pairs.length - named.length, "more pair")}` : "";
    warnings.push(`The candidates cannot tell apart modes ${named.join("; ")}${more}.`);
  }
  if (rowCount < modeCount) {
    warnings.push(`With only ${count(rowCount, "row")}, the candidates cannot tell apart ${count(modeCount, "mode")}.`);
  } else {
    const paired = new Set(pairs.map(({ k }) => k));
    const mixtures = dependents(gram).filter((k) => !paired.has(k)).map(number);
    const which = `${mixtures.length === 1 ? "mode" : "modes"} ${list(mixtures)}`;
    if (mixtures.length > 0) {
      warnings.push(`The candidates cannot tell ${which} apart from a mixture of earlier modes.`);
    }
  }
  if (compared.length < columns.length) warnings.push(`Only the first ${compared.length} modes were compared.`);
  return warnings;
}

/** The lower triangle of ΦᴴΦ for modes of unit length. */
function gramOf(modes: ModeShapes, columns: readonly number[]): Complex[][] {
  const lengths = norms(modes);
  const units = (part: Float64Array): Float64Array[] =>
    columns.map((j) => new Float64Array(modes.rowCount).map((_, i) => part[i * modes.modeCount + j] / lengths[j]));
  const re = units(modes.real);
  const im = modes.imaginary && units(modes.imaginary);
  const product = (k: number, l: number): Complex =>
    im ? [dot(re[k], re[l]) + dot(im[k], im[l]), dot(re[k], im[l]) - dot(im[k], re[l])] : [dot(re[k], re[l]), 0];
  return columns.map((_, k) => columns.slice(0, k + 1).map((_, l) => product(k, l)));
}

/** The modes at which a Cholesky factorisation finds nothing new. */
function dependents(gram: readonly Complex[][]): number[] {
  const factor: { k: number; row: Complex[]; pivot: number }[] = [];
  const found: number[] = [];
  for (const [k, products] of gram.entries()) {
    const row: Complex[] = [];
    let rest = products[k][0];
    for (const earlier of factor) {
      let [re, im] = products[earlier.k];
      for (let p = 0; p < earlier.row.length; p++) {
        re -= row[p][0] * earlier.row[p][0] + row[p][1] * earlier.row[p][1];
        im -= row[p][1] * earlier.row[p][0] - row[p][0] * earlier.row[p][1];
      }
      row.push([re / earlier.pivot, im / earlier.pivot]);
      rest -= (re * re + im * im) / earlier.pivot ** 2;
    }
    if (rest < DEPENDENT) found.push(k);
    else factor.push({ k, row, pivot: Math.sqrt(rest) });
  }
  return found;
}
