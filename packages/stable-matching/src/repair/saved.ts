import type { Held, Spelled } from "@div/problem";
import { type Instance, leftOf, placesOf, rankOf } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import { matchingOf, sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";

/** An earlier matching, as it stands to the present preferences. */
export class SavedMatching {
  /** The number of its pairs. */
  readonly count: number;
  /** The size to keep: a pair for each of its own whose left agent is still there. */
  readonly size: number;
  /** Its pairs that are still acceptable, and a 1 for each of those. */
  readonly pairs: Int32Array;
  readonly holds: Uint8Array;
  readonly #instance: Instance;

  constructor({ instance, names }: Problem, { ids, lost }: Held) {
    const isThere = (pair: Spelled): boolean => names.agents(pair.names?.[0] ?? "", "")[0] >= 0;
    this.#instance = instance;
    this.count = ids.length + lost.length;
    this.size = ids.length + lost.filter(isThere).length;
    this.pairs = ids;
    this.holds = new Uint8Array(instance.mirror.length);
    for (const e of this.pairs) this.holds[e] = 1;
  }

  /** The number of pairs in only one of this matching and another. */
  changesTo(match: Int32Array): number {
    return this.count + sizeOf(match) - 2 * sizeOf(match.filter((e) => this.holds[e] === 1));
  }

  /** What is left of it within the capacities and without the forbidden pairs. A right agent keeps those it ranks best. */
  remains(demands: readonly Demand[]): Int32Array {
    const instance = this.#instance;
    const { left, right, mirror, supervisors } = instance;
    const forbidden = new Set(demands.flatMap(({ kind, pair }) => (kind === "forbid" ? pair : [])));
    const places = left.names.map((_, a) => placesOf(instance, a));
    const room = instance.seats.slice();
    const sharedRoom = supervisors?.seats.slice() ?? Float64Array.of(Infinity);
    const rank = (e: number): number => rankOf(right, left.choices[e], mirror[e]);
    const kept: number[] = [];
    for (const e of this.pairs.slice().sort((x, y) => rank(x) - rank(y) || x - y)) {
      const a = leftOf(instance, e);
      const b = left.choices[e];
      const owner = supervisors?.owner[b] ?? 0;
      if (forbidden.has(e) || Math.min(places[a], room[b], sharedRoom[owner]) < 1) continue;
      places[a]--;
      room[b]--;
      sharedRoom[owner]--;
      kept.push(e);
    }
    return matchingOf(instance, Int32Array.from(kept).sort());
  }
}
