import { printOf } from "@div/near";
import type { MeasureName } from "@div/problem";
import { firstPlace, type Instance, rankOf, unmatchedRank } from "../instance/instance.js";
import { usesRanks } from "../instance/scored.js";

/** Sums of square roots that differ by less than this count as equal. */
export const ROUNDING = 1e-9;

/**
 * Some matchings and their diversity, kept up to date as members come and go. Every measure is a sum over the left
 * agents, so what a further matching would add is a sum over its pairs.
 */
export class Family {
  readonly members: Int32Array[] = [];
  diversity = 0;
  readonly #instance: Instance;
  readonly #measure: MeasureName;
  /** In how many members each pair is, and each place of a left agent is filled. */
  readonly #multiplicity: Int32Array;
  readonly #matched: Int32Array;
  readonly #copies = new Map<number, number>();
  /** The ranks that the members give the agent in hand, each followed by its multiplicity. */
  readonly #ranks: Int32Array;
  #rankCount = 0;

  constructor(instance: Instance, measure: MeasureName, members: readonly Int32Array[] = []) {
    this.#instance = instance;
    this.#measure = measure;
    this.#multiplicity = new Int32Array(instance.mirror.length);
    this.#matched = new Int32Array(firstPlace(instance, instance.left.names.length));
    this.#ranks = new Int32Array(2 * instance.right.names.length + 2);
    for (const member of members) this.add(member);
  }

  /** The number of different members, unless two share a fingerprint. It only steers the search. */
  get variety(): number {
    return this.#copies.size;
  }

  /** Whether this family is more diverse than another, or as diverse with no more repeats. */
  rivals(other: Family): boolean {
    return this.diversity - other.diversity > (this.variety >= other.variety ? -ROUNDING : ROUNDING);
  }

  add(match: Int32Array): void {
    this.diversity += this.gain(match);
    this.members.push(match);
    this.#count(match, 1);
  }

  remove(index: number): Int32Array {
    const [match] = this.members.splice(index, 1);
    this.#count(match, -1);
    this.diversity -= this.gain(match);
    return match;
  }

  /** How much diversity a further matching would add. */
  gain(match: Int32Array): number {
    let total = 0;
    for (let a = 0; a < match.length; a++) {
      this.#takeUp(a);
      total += this.#worth(a, match[a]);
    }
    return total;
  }

  /** Whether one matching would add at least as much as another, then be no repeat, then be as far from the members. */
  prefers(one: Int32Array, other: Int32Array): boolean {
    const lead = this.gain(one) - this.gain(other);
    if (lead !== 0) return lead > 0;
    const otherRepeats = this.#copies.has(printOf(other));
    if (this.#copies.has(printOf(one)) !== otherRepeats) return otherRepeats;
    let further = 0;
    for (let a = 0; a < one.length; a++) further += this.#distance(a, one[a]) - this.#distance(a, other[a]);
    return further >= 0;
  }

  /** Writes how much more each pair would add than leaving its left agent unmatched. */
  pairGains(gains: Float64Array): void {
    const { start, names } = this.#instance.left;
    for (let a = 0; a < names.length; a++) {
      this.#takeUp(a);
      const alone = this.#worth(a, -1);
      for (let e = start[a]; e < start[a + 1]; e++) gains[e] = this.#worth(a, e) - alone;
    }
  }

  #count(match: Int32Array, step: number): void {
    for (let a = 0; a < match.length; a++) {
      if (match[a] < 0) continue;
      this.#multiplicity[match[a]] += step;
      this.#matched[a] += step;
    }
    const key = printOf(match);
    const copies = (this.#copies.get(key) ?? 0) + step;
    if (copies > 0) this.#copies.set(key, copies);
    else this.#copies.delete(key);
  }

  #takeUp(a: number): void {
    if (!usesRanks(this.#measure)) return;
    const { left } = this.#instance;
    const ranks = this.#ranks;
    let count = 0;
    ranks[count++] = unmatchedRank(left, a);
    ranks[count++] = this.members.length - this.#matched[a];
    for (let e = left.start[a]; e < left.start[a + 1]; e++) {
      if (this.#multiplicity[e] === 0) continue;
      ranks[count++] = rankOf(left, a, e);
      ranks[count++] = this.#multiplicity[e];
    }
    this.#rankCount = count;
  }

  /** What agent `a` adds to the Hamming distances from the members, with pair `e` or with none. */
  #distance(a: number, e: number): number {
    return this.#matched[a] + (e < 0 ? 0 : this.members.length - 2 * this.#multiplicity[e]);
  }

  #worth(a: number, e: number): number {
    if (this.#measure === "sum") return this.#distance(a, e);
    if (this.#measure === "cov") return e >= 0 && this.#multiplicity[e] === 0 ? 1 : 0;
    const ranks = this.#ranks;
    const own = e < 0 ? ranks[0] : rankOf(this.#instance.left, a, e);
    let total = 0;
    for (let i = 0; i < this.#rankCount; i += 2) {
      const apart = Math.abs(own - ranks[i]);
      total += ranks[i + 1] * (this.#measure === "abs" ? apart : Math.sqrt(apart));
    }
    return total;
  }
}
