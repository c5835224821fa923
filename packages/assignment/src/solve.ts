// From an instance to its optimal assignments, with and without what is required and forbidden.
import { checkpoint, expectNames, figure, fromUnits, InfeasibleError, option, type Pace, quote, say } from "@div/core";
import type { SteeringOptions } from "@div/lattice";
import { portionOf } from "@div/near";
import { type ActionOptions, budgetOf, recallSaved, type ToleranceOptions } from "@div/problem";
import { Closer, type Closing } from "./closing.js";
import type { Instance } from "./instance.js";
import { type Model, modelOf } from "./model.js";
import { lexiconOf } from "./naming.js";
import { Optimizer } from "./optimizer.js";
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

/** An instance with its best assignment. */
class Solver {
  readonly model: Model;
  /** The best before any steering. */
  best: Closing;
  readonly #closer?: Closer;
  readonly #search: () => Closing | undefined;

  /** @throws InfeasibleError with the agents whose minimums cannot be met. */
  constructor(
    readonly instance: Instance,
    readonly rules: Rules,
    run: Pace & ToleranceOptions,
  ) {
    const pause = (): void => checkpoint(run, "assigning");
    this.model = modelOf(instance, rules.seed);
    const optimizer = new Optimizer(instance, this.model, rules.by, pause);
    const closer = rules.mayClose ? new Closer(instance, this.model, optimizer, rules.by) : undefined;
    this.#closer = closer;
    this.#search = (): Closing | undefined => {
      if (closer) return closer.search(portionOf(run, run.within === undefined ? 1 : 1 / 2));
      const optimum = optimizer.solve();
      return optimum && { optimum };
    };
    const best = this.#search();
    if (!best) throw unmetMinimums(instance, this.model);
    this.best = best;
  }

  /** The best assignments that meet the demands. They have as many pairs as the best, but may be worse otherwise. */
  steered(steering: SteeringOptions): Closing {
    const { network, entries } = this.model;
    const required = expectNames(steering.require, "require");
    const forbidden = expectNames(steering.forbid, "forbid");
    if (required.length + forbidden.length === 0) return this.best;
    const pairOf = new Int32Array(this.instance.rank.length);
    for (let pair = 0; pair < entries.length; pair++) pairOf[entries[pair]] = pair;
    for (const entry of forbidden.map(this.instance.finder.find)) if (entry >= 0) network.high[pairOf[entry]] = 0;
    for (const text of required) {
      const entry = this.instance.finder.find(text);
      if (entry < 0)
        throw new InfeasibleError(`the required pair ${quote(text)} is not among the choices that are allowed`);
      if (network.high[pairOf[entry]] === 0) throw new InfeasibleError(`${quote(text)} is both required and forbidden`);
      network.low[pairOf[entry]] = 1;
    }
    const found = this.#search();
    if (!found)
      throw new InfeasibleError(
        "no assignment within the capacities and minimums meets what is required and forbidden",
      );
    if (found.optimum.pairs < this.best.optimum.pairs) throw this.worse(found.optimum);
    // A search for what to close that ended early may do better the second time.
    if (compare(this.rules.by, found.optimum, this.best.optimum) < 0)
      this.best = { ...this.best, optimum: found.optimum };
    return found;
  }

  /** The best assignments that close what a saved one did, if those are still allowed. Otherwise those that were `found`. */
  closingLike(saved: Int32Array, found: Closing, within?: number | string): Closing {
    const optimum = this.#closer?.closingAs(saved);
    const best = this.best.optimum;
    const isNear =
      optimum?.pairs === best.pairs &&
      within !== undefined &&
      optimum.cost <= budgetOf(best.cost, this.instance.places, within).units;
    if (optimum && (isNear || this.isOptimal(optimum))) return { ...found, optimum };
    return { ...found, optimum: this.#closer?.closingAs(found.optimum.entries) ?? found.optimum };
  }

  /** Whether an assignment is as good as the best. */
  isOptimal(standing: Standing): boolean {
    return compare(this.rules.by, standing, this.best.optimum) <= 0;
  }

  /** The error for demands that only a worse assignment meets. */
  worse(steered: Standing): InfeasibleError {
    const { instance, rules } = this;
    const best = this.best.optimum;
    const loss = fromUnits(steered.cost - best.cost, instance.places);
    const canAllow = rules.by === "total" && steered.pairs === best.pairs;
    const advice = canAllow ? say`. That gives up ${figure(loss)}, which ${option("within", String(loss))} allows` : "";
    const gap = shortfall(instance, rules.by, steered, best);
    return new InfeasibleError(
      say`no optimal assignment meets what is required and forbidden: the best that does has ${gap}${advice}`,
    );
  }
}

/** Finds the best assignments. The outcome holds nothing of the solver, whose residual graph is a quarter of all the memory. */
export function solve(instance: Instance, rules: Rules, options: ActionOptions): Outcome {
  const { like, within } = options;
  const solver = new Solver(instance, rules, options);
  const steered = solver.steered(options);
  const saved = rules.mayClose && like && recallSaved(lexiconOf(instance), like, "like").saved[0];
  const found = saved ? solver.closingLike(saved.ids, steered, within) : steered;
  if (within === undefined && !solver.isOptimal(found.optimum)) throw solver.worse(found.optimum);
  return { instance, rules, model: solver.model, best: solver.best, found };
}
