/** Arrays of numbers that say nothing of nodes or directions, as mode shapes. */
import { DOFS, type ModeData } from "../../modes/mode_shapes.ts";
import { InputError } from "../../support/errors.ts";
import { count } from "../../support/words.ts";
import { withNotices } from "../contents.ts";
import { withRowDofs } from "../directions.ts";
import { checkMatrix } from "../limits.ts";

/** The numbers of an array, in the order in which they are stored. */
export interface Values {
  /** The real parts. */
  readonly real: Float64Array;
  /** The imaginary parts, if any. */
  readonly imaginary?: Float64Array | null;
}

/** A numeric array in a file. */
export interface NamedArray {
  /** Its variable, with any fields and indices: `result.phi`. */
  readonly name: string;
  /** Its lengths, as its own program shows them. */
  readonly shape: readonly number[];
  /** Whether the first index runs fastest, as in MATLAB and Fortran. */
  readonly columnMajor: boolean;
  /** Reads its numbers. */
  load(): Values;
}

/** One index of an array: how far it runs, and how far apart its steps are stored. */
interface Index {
  readonly length: number;
  readonly stride: number;
}

/** The indices of an array that run further than 1. */
export function indicesOf({ shape, columnMajor }: NamedArray): Index[] {
  return shape.map((length, k) => ({
    length,
    stride: (columnMajor ? shape.slice(0, k) : shape.slice(k + 1)).reduce((a, b) => a * b, 1),
  })).filter(({ length }) => length !== 1);
}

/** A vector as one mode, a matrix as rows by modes, or three indices as nodes, directions and modes in any order. */
export function arrayModes(array: NamedArray, rowDofs?: readonly string[]): ModeData {
  const single = { length: 1, stride: 0 };
  const indices = indicesOf(array);
  const size = array.shape.join(" × ");
  let direction = single;
  if (indices.length > 2) {
    const fitting = indices.filter(({ length }) => rowDofs ? length === rowDofs.length : length === 3 || length === 6);
    if (indices.length > 3 || fitting.length !== 1) {
      throw new InputError(`cannot tell which index of a ${size} array runs over directions. Save it as rows by modes`);
    }
    direction = indices.splice(indices.indexOf(fitting[0]), 1)[0];
  }
  const [first = single, second = single] = indices;
  const [node, mode] = second.length > first.length ? [second, first] : [first, second];
  if (node.length * mode.length === 0) throw new InputError(`the array is empty: its size is ${size}`);
  checkMatrix(node.length * direction.length, mode.length);
  const data = gather(array.load(), node, direction, mode);
  if (direction !== single) {
    const named = withRowDofs(data, rowDofs ?? DOFS.slice(0, direction.length));
    const notice = `Took the ${size} array for ${count(node.length, "node")}, the directions ` +
      `${named.rowDofs!.slice(0, direction.length).join(", ")} and ${count(mode.length, "mode")}.`;
    return withNotices(named, notice);
  }
  const told = node === second ? withNotices(data, turnedNotice(mode.length, node.length)) : data;
  return rowDofs ? withRowDofs(told, rowDofs) : told;
}

/** A bare table with more columns than rows, transposed; any other unchanged. */
export function upright(data: ModeData): ModeData {
  const [rows, columns] = [data.rowNodes.length, data.modeCount];
  if (columns <= rows) return data;
  const turned = arrayModes({ name: "", shape: [rows, columns], columnMajor: false, load: () => data });
  return { ...turned, notices: [...data.notices ?? [], turnedNotice(rows, columns)] };
}

function turnedNotice(rows: number, columns: number): string {
  return `The ${rows} × ${columns} matrix has more columns than rows, so it was read transposed, one mode to a row.`;
}

function gather({ real, imaginary }: Values, node: Index, direction: Index, mode: Index): ModeData {
  const rows = node.length * direction.length;
  const arrange = (stored: Float64Array): Float64Array => {
    const values = new Float64Array(rows * mode.length);
    for (let i = 0, at = 0; i < rows; i++) {
      const start = Math.floor(i / direction.length) * node.stride + i % direction.length * direction.stride;
      for (let j = 0; j < mode.length; j++) values[at++] = stored[start + j * mode.stride];
    }
    return values;
  };
  return {
    modeCount: mode.length,
    rowNodes: Array.from({ length: rows }, (_, i) => String(i + 1)),
    real: arrange(real),
    imaginary: imaginary && arrange(imaginary),
  };
}
