/** Stored numbers as doubles. */

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

const GETTERS: Record<string, Getter> = {
  f2: (view, at, little) => halfFloat(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
  i1: (view, at) => view.getInt8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u1: (view, at) => view.getUint8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
};

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return NaN;
  return sign * (exponent === 0 ? fraction : 1024 + fraction) * 2 ** (Math.max(exponent, 1) - 25);
}

/** A view of exactly these bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether `type`, in NumPy's notation such as "f8" or "i4", can be read. */
export function isReadable(type: string): boolean {
  return Object.hasOwn(GETTERS, type);
}

/** Every whole number of this `type` in `bytes`. */
export function numbersOf(bytes: Uint8Array, type: string, littleEndian: boolean): Float64Array {
  const [view, get, width] = [viewOf(bytes), GETTERS[type], Number(type[1])];
  const values = new Float64Array(Math.floor(bytes.length / width));
  for (let i = 0; i < values.length; i++) values[i] = get(view, i * width, littleEndian);
  return values;
}

/** Splits values stored as real and imaginary parts in turn. */
export function splitPairs(pairs: Float64Array): { real: Float64Array; imaginary: Float64Array } {
  const part = (offset: number): Float64Array =>
    new Float64Array(pairs.length / 2).map((_, i) => pairs[2 * i + offset]);
  return { real: part(0), imaginary: part(1) };
}
