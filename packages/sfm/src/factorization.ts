/** A column is dependent if its distance from the others' span is below this share of its length: 32 rounding errors. */
const DEPENDENT = 2 ** -48;

/** The inner product of two vectors of one length. */
export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `factor` times `source` to `target`. */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let i = 0; i < a.length; i++) {
    const first = a[i];
    a[i] = cos * first + sin * b[i];
    b[i] = cos * b[i] - sin * first;
  }
}

/**
 * A thin QR factorization of the matrix with a column (1, p / `scale`) for each of m affinely independent points p in
 * n dimensions. Adding and removing a point take O(nm). Keeping Q avoids the normal equations, which would square the
 * condition number.
 */
export class AffineFactorization {
  readonly scale: number;
  readonly #q: Float64Array[] = [];
  /** R by columns. */
  readonly #r: Float64Array[] = [];

  constructor(scale: number) {
    this.scale = scale;
  }

  /** Appends a point. If it lies in the others' affine hull, returns its affine coordinates instead. */
  add(point: Float64Array): Float64Array | undefined {
    const count = this.#q.length;
    const column = new Float64Array(point.length + 1);
    column[0] = 1;
    for (let v = 0; v < point.length; v++) column[v + 1] = point[v] / this.scale;
    const length = Math.sqrt(dot(column, column));
    const shares = new Float64Array(count + 1);
    // Gram–Schmidt twice over keeps Q orthogonal to working precision.
    for (let pass = 0; pass < 2; pass++) {
      for (let j = 0; j < count; j++) {
        const share = dot(this.#q[j], column);
        addScaled(column, -share, this.#q[j]);
        shares[j] += share;
      }
    }
    const rest = Math.sqrt(dot(column, column));
    if (!(rest > DEPENDENT * length) || count === column.length) return this.#solve(shares.subarray(0, count));
    for (let i = 0; i < column.length; i++) column[i] /= rest;
    shares[count] = rest;
    this.#q.push(column);
    this.#r.push(shares);
    return undefined;
  }

  /** Drops the point at `index`, and makes R triangular again by Givens rotations. */
  remove(index: number): void {
    const r = this.#r;
    r.splice(index, 1);
    for (let i = index; i < r.length; i++) {
      const length = Math.hypot(r[i][i], r[i][i + 1]);
      const cos = r[i][i] / length;
      const sin = r[i][i + 1] / length;
      for (let j = i; j < r.length; j++) {
        const column = r[j];
        const first = column[i];
        column[i] = cos * first + sin * column[i + 1];
        column[i + 1] = cos * column[i + 1] - sin * first;
      }
      rotate(this.#q[i], this.#q[i + 1], cos, sin);
    }
    this.#q.pop();
  }

  /** The affine coordinates of the hull's point nearest to the origin: a least-squares fit of (1, 0, …, 0), rescaled. */
  nearest(): Float64Array {
    const weights = this.#solve(new Float64Array(this.#q.length).map((_, j) => this.#q[j][0]));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    for (let j = 0; j < weights.length; j++) weights[j] /= total;
    return weights;
  }

  /** Back substitution, in place. */
  #solve(right: Float64Array): Float64Array {
    for (let j = right.length - 1; j >= 0; j--) {
      const column = this.#r[j];
      const solved = right[j] / column[j];
      right[j] = solved;
      for (let i = 0; i < j; i++) right[i] -= solved * column[i];
    }
    return right;
  }
}
