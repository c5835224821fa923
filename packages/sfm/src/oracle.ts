import { InputError, quote } from "@div/core";
import { membersOf, NotSubmodularError, OracleError, showSet } from "./errors.js";
import type { SubmodularFunction } from "./types.js";

/** Sums of values and penalties must stay finite. */
const LARGEST_VALUE = 1e290;
/** Room for the rounding inside a user's own arithmetic, as a share of the largest value seen. */
const SLACK = 1e-10;

/** The user's function, with every answer checked and counted. */
export class Oracle {
  readonly size: number;
  readonly integer: boolean;
  readonly calls = { value: 0, chain: 0 };
  /** The lowest value seen, and its set. */
  lowest = Number.POSITIVE_INFINITY;
  readonly lowestSet: Uint8Array;
  #scale = 0;
  readonly #f: SubmodularFunction;
  // The user's code sees only copies, so nothing that it writes can disturb a solver.
  readonly #lentSet: Uint8Array;
  readonly #lentOrder: Int32Array;
  readonly #prefix: Uint8Array;

  constructor(f: SubmodularFunction) {
    this.#f = f;
    this.size = f.size;
    this.integer = f.integer ?? false;
    this.lowestSet = new Uint8Array(f.size);
    this.#lentSet = new Uint8Array(f.size);
    this.#lentOrder = new Int32Array(f.size);
    this.#prefix = new Uint8Array(f.size);
  }

  /** How far values may contradict each other before that counts as a fault. */
  get slack(): number {
    return this.integer ? 0 : SLACK * this.#scale;
  }

  value(set: Uint8Array): number {
    this.#lentSet.set(set);
    this.calls.value++;
    const value = this.#f.value(this.#lentSet);
    if (!this.#accepts(value)) throw this.#refusal(value, set, "value");
    if (value < this.lowest) this.#record(value, set);
    return value;
  }

  /** Writes to `values[i]` the value of the first `i` elements of `order`, for at least each `i` with a `wanted[i]`. */
  prefixes(order: Int32Array, values: Float64Array, wanted?: Uint8Array): void {
    if (this.#f.chain) {
      this.#lentOrder.set(order);
      this.calls.chain++;
      this.#readChain(this.#f.chain(this.#lentOrder), order, values);
      return;
    }
    const set = this.#prefix.fill(0);
    for (let i = 0; i <= this.size; i++) {
      if (i > 0) set[order[i - 1]] = 1;
      if (!wanted || wanted[i]) values[i] = this.value(set);
    }
  }

  /** Throws if the two sets show that the function is not submodular. */
  testPair(a: Uint8Array, b: Uint8Array): void {
    const fa = this.value(a);
    const fb = this.value(b);
    const union = this.value(a.map((member, v) => member | b[v]));
    const common = this.value(a.map((member, v) => member & b[v]));
    const excess = union - fb - (fa - common);
    if (excess <= this.slack) return;
    const witness = { a: membersOf(a), b: membersOf(b), excess };
    const sums = `f(A) + f(B) = ${fa} + ${fb} is less than f(A ∪ B) + f(A ∩ B) = ${union} + ${common}`;
    throw new NotSubmodularError(`${sums} for A = ${showSet(witness.a)} and B = ${showSet(witness.b)}`, witness);
  }

  /** Throws unless `value` agrees with `claimed`, which an earlier call gave for the same set. */
  confirm(set: Uint8Array, claimed: number): void {
    const value = this.value(set);
    if (Math.abs(value - claimed) <= this.slack) return;
    const source = this.#f.chain ? "chain" : "value";
    throw new OracleError(`got ${claimed}, but then ${value} from value,`, membersOf(set), source);
  }

  #readChain(chain: ArrayLike<number>, order: Int32Array, values: Float64Array): void {
    if (chain?.length !== this.size + 1) {
      const got = typeof chain?.length === "number" ? chain.length : quote(chain);
      throw new InputError(`expected ${this.size + 1} values, from the empty set on, got ${got}`, { path: "chain" });
    }
    let least = 0;
    for (let i = 0; i <= this.size; i++) {
      if (!this.#accepts(chain[i])) throw this.#refusal(chain[i], prefixSet(order, i), "chain");
      values[i] = chain[i];
      if (values[i] < values[least]) least = i;
    }
    if (values[least] < this.lowest) this.#record(values[least], prefixSet(order, least));
  }

  #accepts(value: unknown): boolean {
    if (typeof value !== "number" || !(Math.abs(value) <= LARGEST_VALUE)) return false;
    this.#scale = Math.max(this.#scale, Math.abs(value));
    return !this.integer || Number.isSafeInteger(value);
  }

  #refusal(value: unknown, set: Uint8Array, path: "value" | "chain"): OracleError {
    const finite = Number.isFinite(value) ? `a magnitude of at most ${LARGEST_VALUE}` : "a finite number";
    const expected = this.integer ? "an integer below 2^53, as integer: true promises" : finite;
    return new OracleError(`expected ${expected}, got ${quote(value)}`, membersOf(set), path);
  }

  #record(value: number, set: Uint8Array): void {
    this.lowest = value;
    this.lowestSet.set(set);
  }
}

/** The first `count` elements of `order`, as zeros and ones. */
export function prefixSet(order: Int32Array, count: number): Uint8Array {
  const set = new Uint8Array(order.length);
  for (let i = 0; i < count; i++) set[order[i]] = 1;
  return set;
}
