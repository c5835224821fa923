// The family whose closest two are furthest apart. That is NP-hard, so it starts from the best family under `sum`.

import { seededRandom } from "@div/core";
import { compareLeastFirst } from "@div/problem";
import { EFFORT, PASSES_FOR_A_SOLUTION, portionOf, spend, stepsFor, untilSpent } from "../effort.js";
import type { Piece, Solution } from "../ground.js";
import { unitOf } from "./bracket.js";
import { bestClique } from "./clique.js";
import { priceOf, type Task } from "./loss.js";
import { flipped } from "./pieces.js";
import { Pool } from "./pool.js";
import { Responder } from "./respond.js";
import { type Rival, Rivalry } from "./rivalry.js";
import { type Found, search, type Watched } from "./search.js";
import { someOf } from "./spread.js";

/** Rounds for each member that gain nothing, after which the search ends early. By then each has met most of the others. */
const PATIENCE = 40;
/** A member moves away from at most this many rivals at once, since each takes a pass. The further ones seldom come to matter. */
const MOST_RIVALS = 8;
/** The sharpest that rivals are weighed: one whose loss is below the worst by a share x of that counts e^(−x · this) times as much. */
const SHARPEST = 40;
/** The share of the steps for branching before the local search, and again after it. */
const BRANCHING = 0.2;

/** Local search: a member moves away from its closest rivals, or swaps pieces with another member. */
class Separator {
  readonly #random = seededRandom(1);
  readonly pool: Pool;
  readonly #responder: Responder;

  constructor(
    readonly rivalry: Rivalry,
    public members: readonly Solution[],
    met: readonly Solution[],
    pause: () => void,
  ) {
    this.pool = new Pool(rivalry.task.ground, this.#random);
    this.#responder = new Responder(rivalry.task.ground, this.pool, pause);
    for (const solution of [...met, ...members]) this.pool.add(solution);
  }

  get steps(): number {
    return this.rivalry.steps + this.#responder.steps + this.rivalry.task.ground.steps();
  }

  /** Tries to better the first member, and sends it to the back. Says whether that gained anything. */
  turn(): boolean {
    const hasMoved = this.#move();
    const hasSwapped = this.members.length > 1 && this.#swap();
    this.members = [...this.members.slice(1), this.members[0]];
    return hasMoved || hasSwapped;
  }

  /** Puts solutions in the place of the first members, if they are allowed and the losses then are lower. */
  #offer(...solutions: Solution[]): boolean {
    const { rivalry, members } = this;
    if (!solutions.every((one) => this.pool.add(one) && one.cost <= rivalry.task.ground.budget)) return false;
    const next = [...solutions, ...members.slice(solutions.length)];
    const meritsOf = (family: readonly Solution[]): number[] =>
      rivalry.lossesOf(family, solutions.length).map((loss) => -loss);
    const isGain = compareLeastFirst(meritsOf(next), meritsOf(members)) > 0;
    if (isGain) this.members = next;
    return isGain;
  }

  #swap(): boolean {
    const { budget, pass, weight, pieces, solutionAt } = this.rivalry.task.ground;
    const at = 1 + Math.floor(this.#random() * (this.members.length - 1));
    const [a] = this.members;
    const b = this.members[at];
    const chosen = someOf(pieces(a, b, weight), b.cost - budget, budget - a.cost, this.#random);
    const before = this.members;
    this.rivalry.steps += (1 + 2 * PASSES_FOR_A_SOLUTION) * pass;
    this.members = before.with(at, before[1]).with(1, b);
    const isGain = chosen !== undefined && this.#offer(...[a, b].map(({ side }) => solutionAt(flipped(side, chosen))));
    this.members = this.members.with(1, this.members[at]).with(at, this.members[1]);
    return isGain;
  }

  /** The first member's closest rivals, with its loss against each and what each element adds to that. */
  #rivals(): { loss: number; prices: Float64Array }[] {
    const { rivalry } = this;
    const [own, ...others] = this.members;
    const all = [
      ...others.map((other) => ({ loss: rivalry.loss(own, other), prices: () => rivalry.pricesAgainst(other) })),
      ...rivalry
        .againstSaved(own)
        .map((loss, at) => ({ loss, prices: () => rivalry.pricesOf(rivalry.saved[at].held) })),
    ];
    return all
      .sort((a, b) => b.loss - a.loss)
      .slice(0, MOST_RIVALS)
      .map(({ loss, prices }) => ({ loss, prices: prices() }));
  }

  /** Finds a response to the closest rivals, and goes towards it for as long as that lowers a soft maximum of the losses. */
  #move(): boolean {
    const { ground } = this.rivalry.task;
    const [own] = this.members;
    const rivals = this.#rivals();
    const worst = rivals[0].loss;
    const sharpness = SHARPEST ** this.#random() / Math.max(1, Math.abs(worst));
    const stressOf = (loss: number): number => Math.exp(sharpness * (loss - worst));
    const blend = new Float64Array(ground.weight.length);
    for (const { loss, prices } of rivals) {
      const share = stressOf(loss) * (0.5 + this.#random());
      for (let element = 0; element < blend.length; element++) blend[element] += share * prices[element];
    }
    this.#responder.explore(blend, own);
    const target = this.#responder.fromPool(blend, ({ print }) => print === own.print);
    const hasJumped = this.#offer(target);
    const [from, to] = hasJumped ? [target, own] : [own, target];
    const losses = rivals.map(({ loss, prices }) => loss + priceOf(from, prices) - priceOf(own, prices));
    const gains = rivals.map(({ prices }) => ground.pieces(from, to, prices));
    this.rivalry.steps += (2 * rivals.length + PASSES_FOR_A_SOLUTION) * ground.pass;
    const chosen: Piece[] = [];
    let cost = from.cost;
    // What frees some of the budget goes first.
    for (const at of [...gains[0].keys()].sort((a, b) => gains[0][a].cost - gains[0][b].cost)) {
      const change = losses.reduce(
        (sum, loss, rival) => sum + stressOf(loss + gains[rival][at].price) - stressOf(loss),
        0,
      );
      if (change >= 0 || cost + gains[0][at].cost > ground.budget) continue;
      for (const rival of losses.keys()) losses[rival] += gains[rival][at].price;
      cost += gains[0][at].cost;
      chosen.push(gains[0][at]);
    }
    return (chosen.length > 0 && this.#offer(ground.solutionAt(flipped(from.side, chosen)))) || hasJumped;
  }
}

/** k solutions whose worst pair loses as little as a bounded search finds. The mean loss of a pair under `sum` is a bound. */
export function furthestApart(task: Task, saved: readonly Rival[], run: Watched): Found {
  const { ground, objective } = task;
  const { k } = objective;
  const start = search(task, { ...portionOf(run, 1 / 2), onGain: undefined });
  const pairs = (k * (k - 1)) / 2 + k * saved.length;
  if (pairs === 0) return { ...start, loss: 0, bound: 0 };
  const rivalry = new Rivalry(task, saved);
  const total = start.bound + saved.reduce((sum, { weight }) => sum + k * objective.pairLoss(0, 0, weight), 0);
  const unit = saved.length > 0 ? 1 : unitOf(task);
  const bound = Math.ceil(total / (pairs * unit)) * unit + 0;
  const steps = stepsFor(EFFORT.separating, ground.pass, run);
  const branch = (all: readonly Solution[], known: readonly Solution[]): Found => {
    const { members, proved } = bestClique(rivalry, all, known, { bound, steps: BRANCHING * steps }, run);
    const loss = rivalry.worstOf(members);
    return { ...start, members, loss, bound: proved && start.total !== undefined ? loss : bound };
  };
  const first = branch(start.met, start.members);
  if (first.loss <= first.bound) return first;

  const before = rivalry.steps + ground.steps();
  const pause = (): void => spend(run, "separating", separator.steps - before, steps);
  const separator: Separator = new Separator(rivalry, first.members, start.met, pause);
  untilSpent(() => {
    let { loss } = first;
    for (let idle = 0; idle < (run.effort ?? 1) * PATIENCE * k && loss > bound; idle++) {
      run.onGain?.(loss, bound);
      pause();
      if (!separator.turn()) continue;
      loss = rivalry.worstOf(separator.members);
      idle = 0;
    }
  });
  return branch(start.total === undefined ? separator.pool.fit : start.met, separator.members);
}
