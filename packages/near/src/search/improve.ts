import type { Solution } from "../ground.js";
import { type Family, isBetter, priceOf, Tally, type Task } from "./loss.js";
import { meetsDemands, type Pool } from "./pool.js";
import { Responder } from "./respond.js";

/** How many of the pool's solutions a response mixes with its best. Six mixtures take about as long as one flow. */
const MIXES = 6;
/** About what it takes, in steps on a typed array, to move a member, to move one of its elements, and to compare a member. */
const STEPS = { member: 20, element: 3, comparison: 30 };

/** Where a response is sought: in the pool, also in mixtures of its solutions' pieces, or also by flows. */
export type Reach = "pool" | "pieces" | "flows";

/** Local search over families: each member in turn answers the others. */
export class Improver {
  best: Family;
  readonly #task: Task;
  readonly #pool: Pool;
  readonly #random: () => number;
  readonly #responder: Responder;
  readonly #tally: Tally;
  readonly #noisy: Float64Array;
  readonly #members: Solution[];
  readonly #copies = new Map<number, number>();
  readonly #onWork: () => void;

  /** `onWork` is called before each response, and may throw to end the search. */
  constructor(task: Task, pool: Pool, random: () => number, onWork: () => void) {
    this.#task = task;
    this.#pool = pool;
    this.#random = random;
    this.#onWork = onWork;
    this.#responder = new Responder(task.ground, pool, onWork);
    this.#tally = new Tally(task);
    this.#noisy = new Float64Array(task.ground.weight.length);
    this.#members = Array(task.objective.k).fill(pool.fit[0]);
    for (const member of this.#members) this.#enter(member);
    // At a large k, the first family alone would use up the steps of a first try.
    this.#responder.steps = 0;
    this.best = this.current();
  }

  get steps(): number {
    return this.#responder.steps + this.#task.ground.steps();
  }

  /** Starts again from these solutions. Each that is over the budget gives way to a response to the rest. */
  restart(members: readonly Solution[], reach: Reach): void {
    for (const [at, member] of members.entries()) {
      this.#leave(this.#members[at]);
      this.#enter(member);
      this.#members[at] = member;
    }
    for (const at of members.keys()) if (!this.#fits(this.#members[at])) this.#respond(at, reach);
    this.#record();
  }

  /** Keeps a family as the best, if it is allowed and better. */
  offer(members: readonly Solution[]): void {
    const family = { members, loss: new Tally(this.#task).lossOf(members) };
    if (members.every((member) => this.#fits(member)) && isBetter(this.#task, family, this.best)) this.best = family;
  }

  /** Lets the members respond until a whole round has gained nothing. */
  descend(reach: Reach): void {
    const k = this.#members.length;
    for (let at = Math.floor(this.#random() * k), idle = 0; idle < k; at = (at + 1) % k, idle++) {
      const before = this.#tally.loss;
      this.#respond(at, reach);
      this.#record();
      if (this.#tally.loss < before) idle = 0;
    }
  }

  /** Puts a random solution of the pool in a random member's place, and lets the others make way for it. */
  kick(): void {
    const k = this.#members.length;
    const first = Math.floor(this.#random() * k);
    const members = this.#members.with(first, this.#pool.any(this.#pool.fit));
    this.restart(members, "pool");
    for (let step = 1; step < k; step++) this.#respond((first + step) % k, "pool");
  }

  /** Lets a random member respond to prices that are distorted at random, which brings new solutions into the pool. */
  wander(): void {
    const at = Math.floor(this.#random() * this.#members.length);
    const other = this.#pool.any(this.#members);
    const own = this.#members[at];
    const noisy = this.#noisy;
    const { weight } = this.#task.ground;
    this.#onWork();
    this.#leave(own);
    const spread = this.#random();
    for (let s = 0; s < noisy.length; s++) noisy[s] = this.#tally.price[s] * (1 + spread * (2 * this.#random() - 1));
    this.#enter(own);
    // It also avoids a stretch of its own or of another member, so that the family can shift as a whole.
    const { elements } = this.#random() < 0.5 ? own : other;
    const from = Math.floor(this.#random() * elements.length);
    for (const element of elements.subarray(from, from + 1 + Math.floor(this.#random() ** 2 * elements.length)))
      noisy[element] += 2 * weight[element];
    this.#seek(noisy, own, "flows");
    const found = this.#responder.fromPool(noisy, () => false);
    this.restart(this.#members.with(at, found), "pool");
  }

  /** The family as it stands. */
  current(): Family {
    return { members: [...this.#members], loss: this.#tally.loss };
  }

  #fits(solution: Solution): boolean {
    return solution.cost <= this.#task.ground.budget && meetsDemands(this.#task.ground, solution);
  }

  #enter(solution: Solution): void {
    this.#tally.add(solution);
    this.#copies.set(solution.print, (this.#copies.get(solution.print) ?? 0) + 1);
    this.#responder.steps += STEPS.member + STEPS.element * solution.elements.length;
  }

  #leave(solution: Solution): void {
    const copies = (this.#copies.get(solution.print) as number) - 1;
    this.#tally.remove(solution);
    if (copies > 0) this.#copies.set(solution.print, copies);
    else this.#copies.delete(solution.print);
  }

  #record(): void {
    if (this.#tally.loss > this.best.loss || !this.#members.every((member) => this.#fits(member))) return;
    const family = this.current();
    this.#responder.steps += STEPS.comparison * family.members.length;
    if (isBetter(this.#task, family, this.best)) this.best = family;
  }

  #seek(prices: Float64Array, own: Solution, reach: Reach): void {
    const pool = this.#pool;
    if (reach === "flows")
      this.#responder.explore(prices, this.#task.ground.demanded.length > 0 ? pool.any(pool.fit) : own);
    const best = this.#responder.fromPool(prices, () => false);
    const others = [
      own,
      ...Array.from({ length: MIXES }, (_, at) =>
        pool.any(at % 2 === 0 || pool.dear.length === 0 ? pool.fit : pool.dear),
      ),
    ];
    for (const other of others) this.#responder.mix(best, other, prices);
  }

  #respond(at: number, reach: Reach): void {
    const own = this.#members[at];
    const { price } = this.#tally;
    this.#onWork();
    this.#leave(own);
    try {
      if (reach !== "pool") this.#seek(price, own, reach);
    } catch (end) {
      // The search may go on from here with more steps.
      this.#enter(own);
      throw end;
    }
    const found = this.#responder.fromPool(
      price,
      (one) => this.#copies.has(one.print) || this.#task.objective.stakes?.isSeen(one.elements) === true,
    );
    // The pool may have dropped the member itself.
    const stays = this.#fits(own) && priceOf(own, price) < priceOf(found, price);
    this.#members[at] = stays ? own : found;
    this.#enter(this.#members[at]);
  }
}
