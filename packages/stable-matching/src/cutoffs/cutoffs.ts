import { firstPlace, type Instance, rankOf } from "../instance/instance.js";

/** The cut-off of an agent who has none. It need not be full, and takes anyone. */
export const NO_CUTOFF = 2 ** 30;

/**
 * For each agent, the worst rank that it may hold. An agent with a cut-off must be full, and so refuses every pair
 * that it ranks no better than that. Any matching is weakly stable if it keeps to these, holds only `allowed` pairs
 * and holds all the `forced` ones, which are those that nobody refuses.
 */
export interface Cutoffs {
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly supervisors: Int32Array;
  readonly allowed: Uint8Array;
  readonly forced: Uint8Array;
}

/** The rank of each full left agent's worst partner. */
function leftCutoffs(instance: Instance, match: Int32Array): Int32Array {
  const { left } = instance;
  const cutoffs = new Int32Array(left.names.length);
  for (let a = 0; a < cutoffs.length; a++) {
    for (let place = firstPlace(instance, a); place < firstPlace(instance, a + 1); place++) {
      cutoffs[a] = Math.max(cutoffs[a], match[place] < 0 ? NO_CUTOFF : rankOf(left, a, match[place]));
    }
  }
  return cutoffs;
}

/** For each project that has room while its supervisor has none, that supervisor. −1 for the other right agents. */
function refusingSupervisors({ left, seats, supervisors }: Instance, match: Int32Array): Int32Array {
  if (!supervisors) return new Int32Array(seats.length).fill(-1);
  const room = seats.slice();
  const sharedRoom = supervisors.seats.slice();
  for (const e of match) {
    if (e < 0) continue;
    room[left.choices[e]]--;
    sharedRoom[supervisors.owner[left.choices[e]]]--;
  }
  return supervisors.owner.map((owner, b) => (room[b] > 0 && sharedRoom[owner] <= 0 ? owner : -1));
}

/**
 * The cut-offs of a matching: no left agent does worse than it does now, and a right agent's cut-off is the best of the
 * left agents who would rather be there. A matching keeps to its own cut-offs if it is weakly stable. O(agents + entries).
 */
export function cutoffsOf(instance: Instance, match: Int32Array): Cutoffs {
  const { left, right, mirror, supervisors } = instance;
  const cutoffs = {
    left: leftCutoffs(instance, match),
    right: new Int32Array(right.names.length).fill(NO_CUTOFF),
    supervisors: new Int32Array(supervisors?.seats.length ?? 0).fill(NO_CUTOFF),
    allowed: new Uint8Array(mirror.length),
    forced: new Uint8Array(mirror.length),
  };
  const isHeld = new Uint8Array(mirror.length);
  for (const e of match) if (e >= 0) isHeld[e] = 1;
  const refusing = refusingSupervisors(instance, match);
  const eachPair = (visit: (e: number, a: number, b: number, isWanted: boolean) => void): void => {
    for (let a = 0; a < left.names.length; a++) {
      for (let e = left.start[a]; e < left.start[a + 1] && rankOf(left, a, e) <= cutoffs.left[a]; e++) {
        if (mirror[e] >= 0) visit(e, a, left.choices[e], rankOf(left, a, e) < cutoffs.left[a]);
      }
    }
  };

  // A project has the ranks of its supervisor.
  eachPair((e, _, b, isWanted) => {
    if (!isWanted || isHeld[e]) return;
    const limits = refusing[b] < 0 ? cutoffs.right : cutoffs.supervisors;
    const agent = refusing[b] < 0 ? b : refusing[b];
    limits[agent] = Math.min(limits[agent], rankOf(right, b, mirror[e]));
  });

  // A student who changes projects under one supervisor frees the place that it needs. So a supervisor who refuses a
  // student one project may not give it a worse one.
  const refused = new Int32Array(cutoffs.supervisors.length).fill(-1);
  const refusedRank = new Int32Array(refused.length);
  eachPair((e, a, b, isWanted) => {
    const rank = rankOf(right, b, mirror[e]);
    cutoffs.allowed[e] = Number(rank <= cutoffs.right[b]);
    cutoffs.forced[e] = Number(isWanted && isHeld[e] === 1 && rank < cutoffs.right[b]);
    if (!supervisors) return;
    const owner = supervisors.owner[b];
    const isWorse = refused[owner] === a && refusedRank[owner] < rankOf(left, a, e);
    if (isWorse || rank > cutoffs.supervisors[owner]) cutoffs.allowed[e] = 0;
    if (!isWanted || refusing[b] < 0 || refused[owner] === a) return;
    refused[owner] = a;
    refusedRank[owner] = rankOf(left, a, e);
  });
  return cutoffs;
}
