// Minimums that may be waived by closing. That is NP-hard, so it is a branch and bound with the flow as the bound.
import { effortOf, isOver, type Pace } from "@div/core";
import { type Instance, loadsOf } from "./instance.js";
import type { Model } from "./model.js";
import type { Optimizer, Optimum } from "./optimizer.js";
import { compare, type Standing } from "./standing.js";
import type { AssignmentFacts } from "./types.js";

/** The steps after which the search ends with the best found. They take a few seconds. */
const STEPS = 300_000_000;

/** An agent with a minimum. */
interface Closable {
  readonly side: "right" | "groups";
  readonly agent: number;
  readonly arc: number;
  readonly least: number;
  readonly most: number;
}

/** The assignments in which some agents are open and some closed, with the best of them if the other minimums are ignored. */
interface Branch {
  readonly decided: readonly (readonly [Closable, boolean])[];
  readonly bound: Standing;
  /** The agent to decide next. Without one, that best assignment meets every minimum or closes its agent. */
  readonly next?: Closable;
  /** With no `next`: every agent as that assignment has it. */
  readonly settled?: Branch["decided"];
}

/** The best assignments found, and unless those are proved optimal, what no assignment is better than. */
export interface Closing {
  readonly optimum: Optimum;
  readonly bound?: Standing;
}

export class Closer {
  readonly #closable: Closable[];

  constructor(
    readonly instance: Instance,
    readonly model: Model,
    readonly optimizer: Optimizer,
    readonly by: AssignmentFacts["by"],
  ) {
    const { low, high } = model.network;
    this.#closable = (["right", "groups"] as const)
      .flatMap((side) =>
        Array.from(instance[side].names, (_, agent) => ({ side, agent, arc: model.arcOf(side, agent) })),
      )
      .flatMap((one) => (low[one.arc] > 0 ? [{ ...one, least: low[one.arc], most: high[one.arc] }] : []))
      .sort((a, b) => a.arc - b.arc);
  }

  /** Leaves the network's bounds as the best closing has them. Nothing if no assignment keeps to the other bounds. */
  search(pace: Pace): Closing | undefined {
    const end = this.optimizer.work() + STEPS * effortOf(pace);
    const order = (a: Branch, b: Branch): number => compare(this.by, a.bound, b.bound);
    let best: Branch | undefined;
    const isPromising = (branch: Branch | undefined): branch is Branch =>
      !!branch && (!best || order(branch, best) < 0);
    let waiting = [this.#branch([])].filter(isPromising);
    // Each dive starts from the best bound, and goes on into the better half until it has an assignment or no hope.
    while (waiting.length > 0 && (!best || (this.optimizer.work() < end && !isOver(pace)))) {
      let branch = waiting.pop();
      while (branch?.next) {
        const { decided, next } = branch;
        const halves = [true, false].map((isOpen) => this.#branch([...decided, [next, isOpen]]));
        const [better, ...other] = halves.filter(isPromising).sort(order);
        waiting.push(...other);
        branch = better;
      }
      best = branch ?? best;
      waiting = waiting.filter(isPromising).sort((a, b) => order(b, a));
    }
    const optimum = best?.settled && this.#solve(best.settled);
    return optimum && { optimum, bound: waiting.at(-1)?.bound };
  }

  /** The best assignments that close just what has none of some pairs. It leaves the network's bounds so. */
  closingAs(entries: Int32Array): Optimum | undefined {
    const loads = loadsOf(this.instance, entries);
    return this.#solve(this.#closable.map((one) => [one, loads[one.side][one.agent] > 0]));
  }

  #solve(decided: Branch["decided"]): Optimum | undefined {
    const { low, high } = this.model.network;
    for (const { arc, most } of this.#closable) {
      low[arc] = 0;
      high[arc] = most;
    }
    for (const [{ arc, least }, isOpen] of decided) {
      if (isOpen) low[arc] = least;
      else high[arc] = 0;
    }
    return this.optimizer.solve();
  }

  #branch(decided: Branch["decided"]): Branch | undefined {
    const optimum = this.#solve(decided);
    if (!optimum) return undefined;
    const { pairs, cost, profile } = optimum;
    const loads = loadsOf(this.instance, optimum.entries);
    const loadOf = ({ side, agent }: Closable): number => loads[side][agent];
    // The agent that is furthest from both closed and open costs most either way, so deciding it raises the bound most.
    const doubt = (one: Closable): number => Math.min(loadOf(one), one.least - loadOf(one));
    const next = this.#closable.reduce<Closable | undefined>(
      (most, one) => (doubt(one) > (most ? doubt(most) : 0) ? one : most),
      undefined,
    );
    const settled = next ? undefined : this.#closable.map((one) => [one, loadOf(one) > 0] as const);
    return { decided, bound: { pairs, cost, profile }, next, settled };
  }
}
