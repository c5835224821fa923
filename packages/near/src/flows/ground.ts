// The ground whose solutions are flows, such as assignments. A side has a 1 for each pair of the face that it holds.

import { MinCostFlow } from "@div/flow";
import { PASS_OVERHEAD } from "../effort.js";
import { type Ground, printOf, type Solution } from "../ground.js";
import { cyclesBetween } from "./cycles.js";
import { type Face, pairsAt } from "./face.js";
import { foldedFrontier, reachOf } from "./folded.js";
import { listFlows } from "./listing.js";
import { settleOnFace } from "./regrets.js";

/** A response rounds the prices to this many steps of the largest. Few distinct costs make a flow quick. */
const PRICE_STEPS = 32;
/** A cost past this rules an arc out as well as any larger one would. */
const LARGEST_COST = 2 ** 20;

/** From about 100,000 pairs on, a round of responses takes seconds, and gains less than this share of the diversity. */
const LARGE = { pass: 200_000, slack: 0.005 };

/** @internal The factor at which prices are rounded. */
export function priceScale(prices: Float64Array): number {
  return PRICE_STEPS / (prices.reduce((most, price) => Math.max(most, Math.abs(price)), 0) || 1);
}

/** @internal What the pairs of the whole network cost, the most that a flow may cost, and its name. */
export interface FlowTerms<S> {
  readonly budget: number;
  costOf(pair: number): number;
  idOf(pair: number): number;
  named(pairs: Int32Array): S;
  /** The best solution before any steering. */
  reference(): S;
}

/** @internal The flows of a face. Its pairs are the elements, and one more stands for all those that are forced. */
export function flowGround<S>(face: Face, terms: FlowTerms<S>): Ground<S> {
  const { pairs, origin, forced, reduced } = face;
  const cost = new Float64Array(pairs);
  for (let pair = 0; pair < pairs; pair++) cost[pair] = terms.costOf(origin[pair]);
  const forcedCost = forced.reduce((sum, pair) => sum + terms.costOf(pair), 0);
  const held = new Int32Array(pairs + 1);
  const solutionAt = (side: Uint8Array): Solution => {
    let count = 0;
    let total = forcedCost;
    for (let pair = 0; pair < pairs; pair++) {
      if (side[pair] === 0) continue;
      held[count++] = pair;
      total += cost[pair];
    }
    held[count] = pairs;
    const elements = held.slice(0, count + 1);
    return { side, elements, cost: total, weight: count + forced.length, print: printOf(elements) };
  };
  const cheapest = solutionAt(new Uint8Array(face.flow.subarray(0, pairs)));
  const dearest =
    cheapest.cost + (cheapest.elements.length - 1) * 2 * cost.reduce((most, one) => Math.max(most, Math.abs(one)), 0);
  const budget = Math.min(terms.budget, dearest);

  const pass = face.size + 2 * face.tails.length + PASS_OVERHEAD;
  const slack = pass > LARGE.pass ? LARGE.slack : undefined;
  let responder: MinCostFlow | undefined;
  const cheapestAt: Ground["cheapestAt"] = (rate, prices, _, pause) => {
    responder ??= new MinCostFlow(face);
    const scale = priceScale(prices.subarray(0, pairs));
    const rounded = reduced.map((amount, arc) => {
      const exact = scale * (rate * amount + (arc < pairs ? prices[arc] : 0));
      return Math.max(-LARGEST_COST, Math.min(LARGEST_COST, Math.round(exact)));
    });
    responder.resolve({ cost: rounded }, 0, pause);
    return new Uint8Array(responder.flow.subarray(0, pairs));
  };
  return {
    budget,
    cheapest,
    isFlat: !reduced.some(Boolean),
    demanded: [],
    weight: new Float64Array(pairs + 1).fill(1).fill(forced.length, pairs),
    pass,
    slack,
    reachOf: slack ? (spare) => reachOf(face, spare) : undefined,
    steps: () => responder?.work ?? 0,
    solutionAt,
    sharedWeight: ({ elements }, { side }) =>
      elements.reduce((sum, pair) => sum + (pair < pairs ? side[pair] : forced.length), 0),
    cheapestAt,
    frontier: (objective, _, pause) => foldedFrontier(face, cheapest.cost, objective, pause, slack !== undefined),
    pieces: (a, b, prices) => cyclesBetween(face, a.side, b.side, prices),
    list: (pause) => listFlows(face, budget - cheapest.cost, solutionAt, pause),
    settle: (queries, _, pace) => settleOnFace(face, cheapest.cost, budget, queries, pace),
    origins: () => ({
      ids: Int32Array.from([...origin, ...forced], terms.idOf),
      elements: new Int32Array(pairs + forced.length).map((_, row) => Math.min(row, pairs)),
      weights: new Float64Array(pairs + forced.length).fill(1),
    }),
    reference: terms.reference,
    named: ({ side }) => terms.named(pairsAt(face, side)),
  };
}
