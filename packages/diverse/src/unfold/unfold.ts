import { checkpoint, type Rows, type RunOptions } from "@div/core";
import { expectProved } from "@div/flow";
import { keepsOrder, type Lattice, listIdeals } from "@div/lattice";
import type { CustomMeasure, MeasureName } from "@div/problem";
import { hasMoreThan } from "../repeats.js";
import type { WorkingWeights } from "../weights.js";
import { Ideals, type Move } from "./ideals.js";
import { replaceFromList, responder } from "./replace.js";
import { separate } from "./separate.js";
import { swapper } from "./swap.js";

/** Steps that any run may spend on repeats, and at most on distances. They take less time than starting the command. */
const BASE_BUDGET = 10_000_000;
/** The most steps for building the k ideals, and for comparing them afterwards. That is a few seconds. */
const LARGEST = 1_000_000_000;

export interface Unfolding {
  readonly levels: Int32Array;
  /** Kept up to date as the solutions change. */
  readonly multiplicity: Int32Array;
  readonly k: number;
  readonly distinct: number;
  readonly weights: WorkingWeights;
  readonly measure: MeasureName | CustomMeasure;
  /** Whether the levels are a proved optimum, and flows on these weights are exact. */
  readonly exact: boolean;
}

function isAffordable(lattice: Lattice, { k, distinct, multiplicity, measure }: Unfolding): boolean {
  const pass = lattice.size + lattice.arcs.tails.length + multiplicity.length;
  if (distinct === k) return k > 2 && k * k * pass < BASE_BUDGET && multiplicity.some((mu) => mu > 1 && mu < k);
  const comparing = multiplicity.reduce((sum, mu) => sum + (mu < k ? (mu * mu) / 2 : 0), 0);
  // `cov` is chosen to avoid repeats, so it may take longer over them.
  return k * (4 * lattice.size + pass) <= LARGEST && comparing <= (measure === "cov" ? 20 : 1) * LARGEST;
}

/** Makes moves until there are no repeats, the budget is spent, or many moves in a row have removed none. */
function removeRepeats(ideals: Ideals, moves: readonly Move[], patience: number, run: RunOptions): void {
  const k = ideals.members.length;
  for (let failures = 0; failures < patience && ideals.distinct < k && ideals.budget > 0; failures++) {
    const before = ideals.distinct;
    checkpoint(run, "unfolding", before, k);
    // Moving a member that is no repeat can open the way for one that is.
    const member = failures % 3 === 2 ? ideals.below(k) : ideals.someRepeat();
    const change = moves[ideals.below(moves.length)](member);
    if (ideals.distinct < before) change?.undo();
    if (ideals.distinct > before) failures = -1;
  }
}

/**
 * Turns a nested optimum into an equally diverse family with fewer repeats and a larger smallest distance.
 * The effort is bounded and the outcome reproducible.
 *
 * @returns The elements of each solution, or nothing when the family is too large or has nothing to gain.
 */
export function unfold(lattice: Lattice, unfolding: Unfolding, run: RunOptions): Rows | undefined {
  const { levels, multiplicity, k, distinct, weights, measure, exact } = unfolding;
  if (!isAffordable(lattice, unfolding)) return undefined;
  if (distinct < k && !hasMoreThan(listIdeals(lattice), distinct)) return undefined;
  checkpoint(run, "unfolding");
  const ideals = new Ideals(lattice, levels, multiplicity, k);
  const swap = swapper(ideals);
  // However large the lattice, each member gets a few swaps.
  ideals.budget = BASE_BUDGET + Math.min(4 * k * ideals.pass, LARGEST / 4);
  // A swap picks its partner at random, so the patience lets each member be picked a few times.
  removeRepeats(ideals, [swap], 20 + 4 * k, run);

  const all = [swap];
  // A response is a maximum flow, so it is used only where the budget pays for one.
  if (exact && (measure === "sum" || measure === "cov") && ideals.pass < BASE_BUDGET / 20) {
    const respond = responder(ideals, weights.weight);
    // Under `cov` only a repeat is free to move.
    all.push((member) => (measure === "sum" || ideals.copies(ideals.prints[member]) > 1 ? respond(member) : undefined));
    ideals.budget = BASE_BUDGET;
    removeRepeats(ideals, all, 40 + Math.min(4 * k, 200), run);
  }
  if (measure === "cov") replaceFromList(ideals, weights.weight);
  // Distances are a nicety, so they get about three times the work of comparing each two members.
  ideals.budget = Math.min(BASE_BUDGET, BASE_BUDGET / 100 + 3 * k * k * ideals.pass);
  separate(ideals, all, weights.weight);
  expectProved(
    ideals.members.every((member) => keepsOrder(lattice, member)),
    "unfolding gave a set that is no ideal",
  );
  return ideals.rows();
}
