// From an instance to its optimal assignments, with and without what is required and forbidden.
import { checkpoint, expectNames, figure, fromUnits, InfeasibleError, option, quote, say } from "@div/core";
import type { SteeringOptions } from "@div/lattice";
import { portionOf } from "@div/near";
import { type ActionOptions, budgetOf, recallSaved } from "@div/problem";
import { Closer, type Closing } from "./closing.js";
import type { Instance } from "./instance.js";
import { type Model, modelOf } from "./model.js";
import { lexiconOf } from "./naming.js";
import { optimizerOf } from "./optimizer.js";
import { unmetMinimums } from "./shortage.js";
import { compare, type Standing, shortfall } from "./standing.js";
import type { AssignmentFacts } from "./types.js";

type Rules = Pick<AssignmentFacts, "by" | "seed" | "mayClose">;

/** An instance with its best assignments before any steering, and those that were `found` for the question. */
export interface Outcome {
  readonly instance: Instance;
  readonly rules: Rules;
  readonly model: Model;
  readonly best: Closing;
  readonly found: Closing;
}

/** Sets the network's bounds to what is required and forbidden, and says whether there is any such. */
function steer({ finder, rank }: Instance, { network, entries }: Model, steering: SteeringOptions): boolean {
  const required = expectNames(steering.require, "require");
  const forbidden = expectNames(steering.forbid, "forbid");
  if (required.length + forbidden.length === 0) return false;
  const pairOf = new Int32Array(rank.length);
  for (let pair = 0; pair < entries.length; pair++) pairOf[entries[pair]] = pair;
  for (const entry of forbidden.map(finder.find)) if (entry >= 0) network.high[pairOf[entry]] = 0;
  for (const text of required) {
    const entry = finder.find(text);
    if (entry < 0)
      throw new InfeasibleError(`the required pair ${quote(text)} is not among the choices that are allowed`);
    if (network.high[pairOf[entry]] === 0) throw new InfeasibleError(`${quote(text)} is both required and forbidden`);
    network.low[pairOf[entry]] = 1;
  }
  return true;
}

/** The error for demands that only a worse assignment meets. */
function worse(instance: Instance, by: Rules["by"], steered: Standing, best: Standing): InfeasibleError {
  const loss = fromUnits(steered.cost - best.cost, instance.places);
  const canAllow = by === "total" && steered.pairs === best.pairs;
  const advice = canAllow ? say`. That gives up ${figure(loss)}, which ${option("within", String(loss))} allows` : "";
  const gap = shortfall(instance, by, steered, best);
  return new InfeasibleError(
    say`no optimal assignment meets what is required and forbidden: the best that does has ${gap}${advice}`,
  );
}

/**
 * Finds the best assignments. The outcome holds nothing of the solver, whose residual graph is a quarter of all the memory.
 * @throws InfeasibleError with the agents whose minimums cannot be met, or what the demands give up.
 */
export function solve(instance: Instance, rules: Rules, options: ActionOptions): Outcome {
  const { like, within } = options;
  const { by } = rules;
  const model = modelOf(instance, rules.seed);
  const optimizer = optimizerOf(instance, model, by, () => checkpoint(options, "assigning"));
  const closer = rules.mayClose ? new Closer(instance, model, optimizer, by) : undefined;
  const search = (): Closing | undefined => {
    if (closer) return closer.search(portionOf(options, within === undefined ? 1 : 1 / 2));
    const optimum = optimizer.solve();
    return optimum && { optimum };
  };
  let best = search();
  if (!best) throw unmetMinimums(instance, model);
  let found = steer(instance, model, options) ? search() : best;
  if (!found)
    throw new InfeasibleError("no assignment within the capacities and minimums meets what is required and forbidden");
  if (found.optimum.pairs < best.optimum.pairs) throw worse(instance, by, found.optimum, best.optimum);
  // A search for what to close that ended early may do better the second time.
  if (compare(by, found.optimum, best.optimum) < 0) best = { ...best, optimum: found.optimum };
  const { optimum } = best;
  if (closer && like) {
    // What a saved assignment closed stays closed, if that is still allowed.
    const same = closer.closingAs(recallSaved(lexiconOf(instance), like, "like").saved[0].ids);
    const budget = within === undefined ? -Infinity : budgetOf(optimum.cost, instance.places, within).units;
    const isAllowed =
      same && (compare(by, same, optimum) <= 0 || (same.pairs === optimum.pairs && same.cost <= budget));
    found = { ...found, optimum: (isAllowed ? same : closer.closingAs(found.optimum.entries)) ?? found.optimum };
  }
  if (within === undefined && compare(by, found.optimum, optimum) > 0)
    throw worse(instance, by, found.optimum, optimum);
  return { instance, rules, model, best, found };
}
