import type { RunOptions } from "@div/core";
import { type Instance, leftOf, rankOf } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import { sizeOf } from "../instance/scored.js";
import { CutoffAllocation } from "./allocation.js";

/** Rounds stop when one gains nothing, which seldom takes this many. */
const ROUNDS = 12;

/**
 * A weakly stable matching that is at least as large as `start`, which must be one that meets the demands. Each round
 * is a flow that places more left agents, and moves others up their lists, since that loosens the next cut-offs.
 */
export function enlarge(
  instance: Instance,
  start: Int32Array,
  demands: readonly Demand[],
  run: RunOptions,
): Int32Array {
  // One more pair is worth more than any one rank.
  const reward = instance.seats.length + 1;
  const costOf = (e: number): number => rankOf(instance.left, leftOf(instance, e), e) - reward;
  const total = (match: Int32Array): number => match.reduce((sum, e) => sum + (e < 0 ? 0 : costOf(e)), 0);
  let match = start;
  for (let round = 0; round < ROUNDS; round++) {
    const next = new CutoffAllocation(instance, match, { demands, least: sizeOf(match) }, run).cheapest(costOf);
    if (!next || total(next) >= total(match)) break;
    match = next;
  }
  return match;
}
