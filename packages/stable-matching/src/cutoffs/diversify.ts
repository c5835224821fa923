import { isOver, LIMITS, type Pace } from "@div/core";
import { Family } from "../explore/family.js";
import type { Instance } from "../instance/instance.js";
import { CutoffAllocation, suitsFlows, type Terms } from "./allocation.js";

/** List entries that the flows for one family may visit. That is a fraction of the time of the search over tie-breaks. */
const EFFORT = 1_000_000;
/** The members whose cut-offs are tried for the whole family. Those of further members are much alike. */
const FOLDS = 2;

/**
 * A family that is at least as diverse as `members`. It takes the best k under the cut-offs of one member, where those
 * are better. Then it replaces each member with the best answer to the rest under that member's own cut-offs, which
 * move with it, until a whole round brings nothing.
 */
export function diversify(
  instance: Instance,
  members: readonly Int32Array[],
  goal: Terms & { readonly measure: "sum" | "cov" },
  run: Pace,
): Family {
  const { measure } = goal;
  const k = members.length;
  const stepCost = instance.mirror.length + members[0].length + instance.seats.length;
  let family = new Family(instance, measure, members);
  // On a large instance flows are worth their time only where tie-breaks have left repeats.
  if (!suitsFlows(instance) && family.variety === k) return family;
  const steps = (run.effort ?? 1) * EFFORT;
  let spent = 0;
  for (const match of members.slice(0, Math.min(FOLDS, family.variety))) {
    const allocation = new CutoffAllocation(instance, match, goal, run);
    // One fold is made whatever it costs, since it may be the only way to a second matching.
    if (spent > steps || isOver(run) || k * (allocation.pairs + match.length) > LIMITS.entries) break;
    spent += stepCost + k * allocation.pairs;
    const folded = new Family(instance, measure, allocation.mostDiverse(k, measure));
    if (folded.diversity > family.diversity) family = folded;
  }

  const gains = new Float64Array(instance.mirror.length);
  const order = [...family.members];
  for (let at = 0, idle = 0; idle < k && spent + stepCost <= steps && !isOver(run); at = (at + 1) % k, idle++) {
    spent += stepCost;
    const old = family.remove(family.members.indexOf(order[at]));
    family.pairGains(gains);
    const match = new CutoffAllocation(instance, old, goal, run).cheapest((e) => -gains[e]);
    if (match && family.gain(match) > family.gain(old)) {
      order[at] = match;
      idle = -1;
    }
    family.add(order[at]);
  }
  return new Family(instance, measure, order);
}
