import { type Instance, leftOf, placesOf, rankOf } from "../instance/instance.js";

/** The capacity of one agent, and the pairs that count against it. */
export interface Quota {
  readonly seats: number;
  readonly pairs: readonly number[];
}

/** One reason why a pair does not block: one of its agents fills its `seats` with `rivals`, and so has none of `worse`. */
export interface Refusal {
  readonly seats: number;
  readonly rivals: readonly number[];
  readonly worse: readonly number[];
}

/** The definition of weak stability, as constraints on a set of pairs. */
export interface Constraints {
  /** The quotas of the left agents, those of the right agents, and those of any supervisors. */
  readonly sides: readonly (readonly Quota[])[];
  /** By pair. An acceptable pair is in the matching, or else one of its refusals holds. */
  readonly refusals: readonly (readonly Refusal[])[];
}

/** Spells out the constraints. O(pairs²), so it is for small instances only. */
export function constraintsOf(instance: Instance): Constraints {
  const { left, right, mirror, supervisors } = instance;
  const acceptable = [...mirror.keys()].filter((e) => mirror[e] >= 0);
  const refusals = Array.from(mirror, (): Refusal[] => []);
  const quotasOf = (
    capacities: ArrayLike<number>,
    agentOf: (e: number) => number,
    keeps: (held: number, offered: number) => boolean,
  ): Quota[] =>
    Array.from(capacities, (seats, agent) => {
      const pairs = acceptable.filter((e) => agentOf(e) === agent);
      for (const e of pairs) {
        const others = pairs.filter((other) => other !== e);
        const rivals = others.filter((other) => keeps(other, e));
        const worse = others.filter((other) => !keeps(other, e));
        if (rivals.length >= seats) refusals[e].push({ seats, rivals, worse });
      }
      return { seats, pairs };
    });

  const agent = (e: number): number => leftOf(instance, e);
  const leftRank = (e: number): number => rankOf(left, agent(e), e);
  // A project has the ranks of its supervisor.
  const rightRank = (e: number): number => rankOf(right, left.choices[e], mirror[e]);
  const leftKeeps = (held: number, offered: number): boolean => leftRank(held) <= leftRank(offered);
  // A student who changes projects under one supervisor frees the place that it needs.
  const rightKeeps = (held: number, offered: number): boolean =>
    rightRank(held) <= rightRank(offered) && agent(held) !== agent(offered);
  const places = left.names.map((_, a) => placesOf(instance, a));
  const sides = [quotasOf(places, agent, leftKeeps), quotasOf(instance.seats, (e) => left.choices[e], rightKeeps)];
  if (supervisors) sides.push(quotasOf(supervisors.seats, (e) => supervisors.owner[left.choices[e]], rightKeeps));
  return { sides, refusals };
}
