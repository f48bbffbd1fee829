const BLOCK = 1 << 14;

/** A list of numbers that grows block by block, so that it is copied only once. Places never set hold zero. */
export class Numbers {
  readonly #blocks: Float64Array[] = [];

  /** Stores a value at a zero-based place. */
  set(at: number, value: number): void {
    (this.#blocks[Math.floor(at / BLOCK)] ??= new Float64Array(BLOCK))[at % BLOCK] = value;
  }

  /** The first `length` values. */
  first(length: number): Float64Array {
    const values = new Float64Array(length);
    this.#blocks.forEach((block, k) => values.set(block.subarray(0, length - k * BLOCK), k * BLOCK));
    return values;
  }
}
