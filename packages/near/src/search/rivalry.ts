import type { Solution } from "../ground.js";
import { priceOf, stepsToRead, type Task } from "./loss.js";

/** A solution that others should differ from: how much of each element it holds, and what it weighs. */
export interface Rival {
  readonly held: Float64Array;
  readonly weight: number;
}

/** The losses of pairs of solutions, of which one may be a saved one. */
export class Rivalry {
  /** The work so far. */
  steps = 0;

  constructor(
    readonly task: Task,
    readonly saved: readonly Rival[],
  ) {}

  loss(a: Solution, b: Solution): number {
    this.steps += stepsToRead(a);
    return this.task.objective.pairLoss(this.task.ground.sharedWeight(a, b), a.weight, b.weight);
  }

  /** The losses of a solution against each saved one. */
  againstSaved(one: Solution): number[] {
    this.steps += this.saved.length * one.elements.length;
    return this.saved.map(({ held, weight }) => this.task.objective.pairLoss(priceOf(one, held), one.weight, weight));
  }

  /** The losses of all the pairs that have one of the first `count` members. */
  lossesOf(members: readonly Solution[], count = members.length): number[] {
    return members
      .slice(0, count)
      .flatMap((one, at) => [
        ...this.againstSaved(one),
        ...members.slice(at + 1).map((other) => this.loss(one, other)),
      ]);
  }

  worstOf(members: readonly Solution[]): number {
    return Math.max(...this.lossesOf(members));
  }

  /** What each element adds to a solution's loss against a member. */
  pricesAgainst({ elements }: Solution): Float64Array {
    const { weight, twins } = this.task.ground;
    const held = new Float64Array(weight.length);
    for (const element of elements) {
      held[element] = weight[element];
      if (twins) held[twins.mate[element]] = twins.weight[element];
    }
    return this.pricesOf(held);
  }

  pricesOf(held: Float64Array): Float64Array {
    const { ground, objective } = this.task;
    this.steps += 2 * held.length;
    return held.map((shared, element) => objective.pairLoss(shared, ground.weight[element], 0));
  }
}
