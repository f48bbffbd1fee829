/** Eigenvalues of small symmetric matrices, held row by row in a flat array. Only the lower triangle is read. */

/** Scratch space and routines for matrices of one size. No method allocates, and each destroys its argument. */
export class SymmetricSolver {
  /** After {@linkcode extremes}: the least eigenvalue, or 0 when the matrix is not positive definite. */
  least = 0.5;
  /** After {@linkcode extremes}: the greatest eigenvalue. */
  greatest = 0.5;
  readonly #size: number;
  readonly #diagonal: Float64Array;
  /** Entry i joins rows i - 1 and i of the tridiagonal form. */
  readonly #beside: Float64Array;
  readonly #reflectors: Float64Array;
  readonly #work: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#diagonal = new Float64Array(size);
    this.#beside = new Float64Array(size + 1);
    this.#reflectors = new Float64Array(size);
    this.#work = new Float64Array(size);
  }

  /** Finds the two ends of a positive semidefinite matrix's spectrum, by Laguerre's iteration from outside. */
  extremes(matrix: Float64Array): void {
    const scale = this.#tridiagonalize(matrix);
    const n = this.#size, d = this.#diagonal, e = this.#beside, squares = this.#work;
    let low = 0, high = 0;
    for (let i = 0; i < n; i++) {
      squares[i] = e[i] * e[i];
      high = Math.max(high, d[i] + Math.abs(e[i]) + Math.abs(e[i + 1]));
    }
    let lowDone = false, highDone = false;
    for (let round = 0; round < 500 && !(lowDone && highDone); round++) {
      // The pivots of T - x give Σ 1/(λ - x) and Σ 1/(λ - x)². Both ends share the loop so that their divisions overlap.
      let lowInverse = 0, lowU = 0, lowW = 0, lowSum = 0, lowSquares = 0;
      let highInverse = 0, highU = 0, highW = 0, highSum = 0, highSquares = 0;
      for (let i = 0; i < n; i++) {
        const s = squares[i] * lowInverse, t = squares[i] * highInverse;
        const lowPivot = d[i] - low - s, highPivot = high - d[i] - t;
        if (!(lowPivot > 0)) lowDone = true;
        if (!(highPivot > 0)) highDone = true;
        lowInverse = 1 / lowPivot;
        highInverse = 1 / highPivot;
        const lowCarry = s * (lowU * lowU + lowW), highCarry = t * (highU * highU + highW);
        lowU = (1 + s * lowU) * lowInverse;
        highU = (1 + t * highU) * highInverse;
        lowW = lowCarry * lowInverse + lowU * lowU;
        highW = highCarry * highInverse + highU * highU;
        lowSum += lowU;
        lowSquares += lowW;
        highSum += highU;
        highSquares += highW;
      }
      // The root lies between Laguerre's step and sum / squares, so their difference bounds the error.
      if (!lowDone) {
        const step = laguerreStep(n, lowSum, lowSquares);
        low += step;
        lowDone = !(lowSum / lowSquares - step > 1e-10 * low);
      }
      if (!highDone) {
        const step = laguerreStep(n, highSum, highSquares);
        high -= step;
        highDone = !(highSum / highSquares - step > 1e-10 * high);
      }
    }
    this.least = low * scale;
    this.greatest = high * scale;
  }

  /** Writes a positive semidefinite matrix's eigenvalues, ascending, and its eigenvectors as the matching rows. */
  decompose(matrix: Float64Array, values: Float64Array, vectors: Float64Array): void {
    const scale = this.#tridiagonalize(matrix);
    const n = this.#size, d = this.#diagonal;
    this.#accumulate(matrix, vectors);
    this.#diagonalize(vectors);
    for (let i = 0; i < n; i++) {
      let least = i;
      for (let j = i + 1; j < n; j++) if (d[j] < d[least]) least = j;
      values[i] = d[least] * scale;
      d[least] = d[i];
      for (let j = 0; least !== i && j < n; j++) {
        const held = vectors[i * n + j];
        vectors[i * n + j] = vectors[least * n + j];
        vectors[least * n + j] = held;
      }
    }
  }

  /** Householder reduction. The result is divided by the trace, which is returned, to keep its squares in range. */
  #tridiagonalize(a: Float64Array): number {
    const n = this.#size, d = this.#diagonal, e = this.#beside, p = this.#work;
    let trace = 0;
    for (let i = 0; i < n; i++) trace += a[i * n + i];
    const unit = trace > 1e-140 ? 1 / trace : 0;
    for (let i = n - 1; i > 0; i--) {
      const v = i * n;
      const last = a[v + i - 1];
      let h = 0;
      for (let j = 0; j < i; j++) h += a[v + j] * a[v + j];
      d[i] = a[v + i] * unit;
      if (i === 1 || h < 1e-300) {
        e[i] = last * unit;
        this.#reflectors[i] = 0;
        continue;
      }
      const length = last > 0 ? -Math.sqrt(h) : Math.sqrt(h);
      const beta = 1 / (h - last * length);
      e[i] = length * unit;
      a[v + i - 1] = last - length;
      this.#reflectors[i] = beta;
      // p = A v, then A -= v qᵀ + q vᵀ. Two rows go at a time, which halves the loads of v and p.
      const first = i & 1;
      if (first) p[0] = a[0] * a[v];
      for (let j = first; j < i; j += 2) {
        const r = j * n, s = r + n, vr = a[v + j], vs = a[v + j + 1];
        let pr = a[r + j] * vr + a[s + j] * vs, ps = a[s + j] * vr + a[s + j + 1] * vs;
        for (let k = 0; k < j; k++) {
          const ar = a[r + k], as = a[s + k], vk = a[v + k];
          pr += ar * vk;
          ps += as * vk;
          p[k] += ar * vr + as * vs;
        }
        p[j] = pr;
        p[j + 1] = ps;
      }
      let along = 0;
      for (let j = 0; j < i; j++) along += (p[j] *= beta) * a[v + j];
      along *= beta / 2;
      for (let j = 0; j < i; j++) p[j] -= along * a[v + j];
      if (first) a[0] -= 2 * a[v] * p[0];
      for (let j = first; j < i; j += 2) {
        const r = j * n, s = r + n, vr = a[v + j], vs = a[v + j + 1], pr = p[j], ps = p[j + 1];
        for (let k = 0; k <= j; k++) {
          const vk = a[v + k], pk = p[k];
          a[r + k] -= vr * pk + pr * vk;
          a[s + k] -= vs * pk + ps * vk;
        }
        a[s + j + 1] -= 2 * vs * ps;
      }
    }
    d[0] = a[0] * unit;
    e[0] = e[n] = 0;
    return trace;
  }

  /** Multiplies out the reflectors that the reduction left in `a`. */
  #accumulate(a: Float64Array, z: Float64Array): void {
    const n = this.#size;
    z.fill(0);
    for (let i = 0; i < n; i++) z[i * n + i] = 1;
    for (let i = 2; i < n; i++) {
      const v = i * n, beta = this.#reflectors[i];
      // With i odd the last pair takes in row i, which is still zero in these columns and stays so.
      for (let r = 0; r < v; r += 2 * n) {
        const s = r + n;
        let alongR = 0, alongS = 0;
        for (let k = 0; k < i; k++) {
          const vk = a[v + k];
          alongR += z[r + k] * vk;
          alongS += z[s + k] * vk;
        }
        alongR *= beta;
        alongS *= beta;
        for (let k = 0; k < i; k++) {
          const vk = a[v + k];
          z[r + k] -= alongR * vk;
          z[s + k] -= alongS * vk;
        }
      }
    }
  }

  /** Implicit QL sweeps with Wilkinson's shift, applying each rotation to the rows of `z`. */
  #diagonalize(z: Float64Array): void {
    const n = this.#size, d = this.#diagonal, e = this.#beside;
    for (let top = 0; top < n; top++) {
      for (let sweep = 0; sweep < 60; sweep++) {
        let end = top;
        while (end < n - 1 && Math.abs(e[end + 1]) > 1e-17 + 1e-15 * Math.abs(d[end])) end++;
        if (end === top) break;
        const half = (d[top + 1] - d[top]) / (2 * e[top + 1]);
        const root = Math.sqrt(half * half + 1);
        let g = d[end] - d[top] + e[top + 1] / (half >= 0 ? half + root : half - root);
        let sin = 1, cos = 1, carry = 0;
        for (let i = end - 1; i >= top; i--) {
          const f = sin * e[i + 1], b = cos * e[i + 1];
          const length = Math.sqrt(f * f + g * g);
          e[i + 2] = length;
          sin = length > 0 ? f / length : 0;
          cos = length > 0 ? g / length : 1;
          g = d[i + 1] - carry;
          const r = (d[i] - g) * sin + 2 * cos * b;
          carry = sin * r;
          d[i + 1] = g + carry;
          g = cos * r - b;
          for (let k = i * n, stop = k + n; k < stop; k++) {
            const upper = z[k], lower = z[k + n];
            z[k] = cos * upper - sin * lower;
            z[k + n] = sin * upper + cos * lower;
          }
        }
        d[top] -= carry;
        e[top + 1] = g;
        e[end + 1] = 0;
      }
    }
  }
}

function laguerreStep(degree: number, sum: number, squares: number): number {
  return degree / (sum + Math.sqrt(Math.max(0, (degree - 1) * (degree * squares - sum * sum))));
}
