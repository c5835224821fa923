import { counted, figure, InfeasibleError, option, quote, say } from "@div/core";
import { type Instance, leftOf, pairsOfRight, rankOf } from "../instance/instance.js";
import { type Demand, expectMatchable } from "../instance/naming.js";
import { type Candidates, whyUnstable } from "../why-not.js";

/** Entries visited before pruning stops short of its fixed point. What it has proved by then still holds. */
const EFFORT = 10_000_000;
const UNLIMITED = 2 ** 30;

// How a pair stands with its left agent, each from the definition of a blocking pair.
/** Better than any other that the agent could get. */
const FAVOURITE = 1;
/** Ruled out, but better than all that the agent could get. */
const ENVIED = 2;
/** The agent's only possible outcome. */
const CERTAIN = 4;

class Pruner implements Candidates {
  readonly possible: Uint8Array;
  readonly matched: Uint8Array;
  readonly full: Uint8Array;
  contradiction = false;
  #changed = true;
  readonly #instance: Instance;
  readonly #pairOf: Int32Array;
  readonly #standing: Uint8Array;
  /** The worst rank that each left agent can get. */
  readonly #floor: Int32Array;

  constructor(instance: Instance) {
    const { left, right, mirror } = instance;
    this.#instance = instance;
    this.#pairOf = pairsOfRight(instance);
    this.#standing = new Uint8Array(mirror.length);
    this.#floor = new Int32Array(left.names.length).fill(UNLIMITED);
    this.possible = new Uint8Array(mirror.length);
    for (let e = 0; e < mirror.length; e++) if (mirror[e] >= 0) this.possible[e] = 1;
    this.matched = new Uint8Array(left.names.length);
    this.full = new Uint8Array(right.names.length);
  }

  impose({ kind, pair }: Demand): void {
    if (pair < 0) return;
    if (kind === "forbid") {
      this.possible[pair] = 0;
      return;
    }
    if (this.#instance.places) return;
    const { start } = this.#instance.left;
    const a = leftOf(this.#instance, pair);
    this.possible.fill(0, start[a], pair).fill(0, pair + 1, start[a + 1]);
    this.matched[a] = 1;
  }

  run(): void {
    const rounds = Math.max(3, EFFORT / (this.possible.length + this.matched.length + this.full.length + 1));
    for (let round = 0; this.#changed && !this.contradiction; round++) {
      this.#changed = false;
      for (let a = 0; a < this.matched.length; a++) this.#pruneLeft(a);
      if (round >= rounds) return;
      for (let b = 0; b < this.full.length; b++) this.#pruneRight(b);
    }
  }

  #pruneLeft(a: number): void {
    const { left } = this.#instance;
    const { possible } = this;
    let first = -1;
    let best = UNLIMITED;
    let equals = 0;
    let count = 0;
    for (let e = left.start[a]; e < left.start[a + 1]; e++) {
      const rank = rankOf(left, a, e);
      if (rank > this.#floor[a]) possible[e] = 0;
      if (!possible[e]) continue;
      if (count++ === 0) {
        first = e;
        best = rank;
      }
      if (rank === best) equals++;
    }
    for (let e = left.start[a]; e < left.start[a + 1] && rankOf(left, a, e) < best; e++) this.#standing[e] = ENVIED;
    if (equals === 1) this.#standing[first] = count === 1 && this.matched[a] ? FAVOURITE | CERTAIN : FAVOURITE;
    if (count === 0 && this.matched[a]) this.contradiction = true;
  }

  /** Goes down `b`'s list a tie at a time, counting the possible partners and the favourites so far. */
  #pruneRight(b: number): void {
    const { right, seats } = this.#instance;
    const end = right.start[b + 1];
    let certainBelow = this.#count(right.start[b], end, CERTAIN);
    if (certainBelow > seats[b]) this.contradiction = true;
    const taken = certainBelow === seats[b];
    let rivals = 0;
    let favourites = 0;
    let closed = false;
    for (let from = right.start[b], to = from + 1; from < end; from = to++) {
      while (to < end && right.tied?.[to]) to++;
      certainBelow -= this.#count(from, to, CERTAIN);
      let envied = false;
      for (let f = from; f < to; f++) {
        const e = this.#pairOf[f];
        if (e < 0) continue;
        if (closed || (taken && !(this.#standing[e] & CERTAIN))) this.#ruleOut(e);
        rivals += this.possible[e];
        favourites += this.possible[e] & this.#standing[e] & FAVOURITE;
        envied ||= this.#standing[e] === ENVIED;
      }
      // b would take this agent whatever else it holds, so the agent gets a partner at least as good as b.
      for (let f = from; f < to; f++) {
        const e = this.#pairOf[f];
        if (e >= 0 && (certainBelow > 0 || rivals - this.possible[e] < seats[b])) this.#secure(e);
      }
      // Anyone further down would sit in the place of an agent who then blocks.
      closed ||= envied || favourites >= seats[b];
    }
    if (closed) this.full[b] = 1;
  }

  #count(from: number, to: number, standing: number): number {
    let count = 0;
    for (let f = from; f < to; f++) if (this.#pairOf[f] >= 0 && this.#standing[this.#pairOf[f]] & standing) count++;
    return count;
  }

  #ruleOut(e: number): void {
    if (this.possible[e]) this.#changed = true;
    this.possible[e] = 0;
  }

  #secure(e: number): void {
    const a = leftOf(this.#instance, e);
    const rank = rankOf(this.#instance.left, a, e);
    if (rank >= this.#floor[a]) return;
    this.#floor[a] = rank;
    this.matched[a] = 1;
    this.#changed = true;
  }
}

/** The candidates, narrowed to what a complete list of the matchings shows. */
export function candidatesAmong({ places }: Instance, wider: Candidates, all: readonly Int32Array[]): Candidates {
  const possible = new Uint8Array(wider.possible.length);
  for (const match of all) for (const e of match) if (e >= 0) possible[e] = 1;
  const matched = wider.matched.map((_, a) => Number(!places && all.every((match) => match[a] >= 0)));
  return { possible, matched, full: wider.full };
}

/** Demands as they appear in a message. */
function spell(demands: readonly Demand[]): string {
  return demands.map(({ kind, text }) => `${kind} ${quote(text)}`).join(", ");
}

function prune(instance: Instance, demands: readonly Demand[]): Pruner {
  const pruner = new Pruner(instance);
  for (const demand of demands) pruner.impose(demand);
  // The rules of pruning hold only where each left agent has one place and each right agent its own limit.
  if (!instance.places && !instance.supervisors) pruner.run();
  return pruner;
}

/** The error for demands that a search of so many tie-breaks has not met, in matchings of `least` pairs. */
export function notFound(tried: number | "the", demands: readonly Demand[], least = 0): InfeasibleError {
  const size = least > 0 ? ` of ${figure(least)} pairs` : "";
  const meeting = demands.length > 0 ? ` that meets ${spell(demands)}` : "";
  const reason = `a search of ${tried} tie-breaks found no weakly stable matching${size}${meeting}`;
  return new InfeasibleError(
    say`${reason}; that is no proof that none exists, and another ${option("seed")} may find one`,
  );
}

/** The error for demands that are proved impossible, in matchings of at least `least` pairs. */
export function impossible(instance: Instance, demands: readonly Demand[], least = 0): InfeasibleError {
  const size = least > 0 ? ` of at least ${counted(least, "pair")}` : "";
  if (demands.length === 0) return new InfeasibleError(`there is no weakly stable matching${size}`);
  const these = demands.length === 1 ? "this" : "these together";
  const reason = `no weakly stable matching${size} meets ${these}: ${spell(demands)}`;
  const known = prune(instance, []);
  const isAlone = demands.length === 1 && least === 0;
  const culprit = demands.find(({ kind, pair }) => kind === "require" && (isAlone || known.possible[pair] === 0));
  if (!culprit) return new InfeasibleError(reason);
  const which = isAlone ? "" : ` ${quote(culprit.text)} is in none at all.`;
  return new InfeasibleError(`${reason}.${which}${whyUnstable(instance, known, culprit.pair)}`.slice(0, -1));
}

/**
 * Rules out pairs that no weakly stable matching meeting the demands can hold. Deciding that exactly is NP-hard, so
 * some impossible pairs may remain. O(entries) for each of a bounded number of rounds.
 *
 * @throws InfeasibleError when this proves that no weakly stable matching meets the demands.
 */
export function findCandidates(instance: Instance, demands: readonly Demand[]): Candidates {
  expectMatchable(demands);
  const pruner = prune(instance, demands);
  if (pruner.contradiction) throw impossible(instance, demands);
  return pruner;
}
