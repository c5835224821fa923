import { checkpoint, isOver, type Pace } from "@div/core";
import type { MeasureName } from "@div/problem";
import type { Instance } from "../instance/instance.js";
import { Family, ROUNDING } from "./family.js";
import { GREEDY, type Responder } from "./responder.js";

/** List entries visited by all the tie-breaks of one search together. A count, so that a seed fixes the result. */
const EFFORT = 8_000_000;
/** The same where each matching must reach a size, which takes several tie-breaks. */
const FLOOR_EFFORT = 60_000_000;
/** A search gives up after this share of that effort if no tie-break has reached the size, since flows then do better. */
const FLOOR_TRIAL = 0.15;
/** What drawing and solving a tie-break costs beyond its entries, in the same unit. */
const OVERHEAD = 1500;
/** What a lattice element costs in a maximum flow, in the same unit. */
const FLOW = 15;
/** The tie-breaks that are tried for a first matching, however little effort or time there is. */
const FEWEST_TRIES = 20;

export interface Goal {
  readonly k: number;
  readonly measure: MeasureName;
  /** The search stops when k different matchings reach this diversity. */
  readonly bound: number;
  /** Is told the diversity of each family as it improves. */
  onGain?(diversity: number): void;
}

/**
 * Local search over tie-breaks: takes one matching out of the family, breaks the ties towards the pairs that would add
 * the most to the others, solves that tie-break and keeps the better of the two.
 */
export class Search {
  /** Tie-breaks tried so far. */
  steps = 0;
  #hasResponse = false;
  readonly #stepCost: number;
  readonly #budget: number;
  readonly #patience: number;
  readonly #instance: Instance;
  readonly #responder: Responder;
  readonly #goal: Goal;
  readonly #random: () => number;
  readonly #run: Pace;

  constructor(instance: Instance, responder: Responder, goal: Goal, random: () => number, run: Pace) {
    this.#instance = instance;
    this.#responder = responder;
    this.#goal = goal;
    this.#random = random;
    this.#run = run;
    const size = instance.mirror.length + instance.left.names.length + instance.right.names.length;
    this.#stepCost = size + OVERHEAD;
    const effort = responder.floor ? FLOOR_EFFORT : EFFORT;
    // A small instance gets this many tie-breaks for each entry of each member, which is far less than the whole effort.
    const tries = responder.floor ? 30 : 10;
    const usual = Math.max(2 * goal.k, Math.min(effort / this.#stepCost, tries * goal.k * size));
    this.#budget = Math.ceil((run.effort ?? 1) * usual);
    this.#patience = goal.k * Math.ceil(Math.sqrt(size));
  }

  /** The best family found. `known` is a matching that meets the demands; without one, there may be no result. */
  best(known: Int32Array | undefined): Family | undefined {
    let best: Family | undefined;
    while (this.#spent() < this.#budget && !(best && this.#isDone(best))) {
      const family = this.#build(!best, best?.members[0] ?? known);
      if (!family) break;
      this.#improve(family, this.#budget);
      if (!best || family.rivals(best)) best = family;
    }
    return best;
  }

  /** Improves a family from elsewhere, with half as much effort again. */
  polish(family: Family): Family {
    this.#improve(family, this.#spent() + this.#budget / 2);
    return family;
  }

  /** Takes `family` apart, and gives the diversity reached with 1, 2, … k of its matchings or their replacements. */
  curve(family: Family): number[] {
    const { members } = family;
    const share = Math.floor(this.#budget / members.length);
    const values = [family.diversity];
    while (members.length > 1) {
      this.#dropWeakest(family);
      this.#improve(family, this.#spent() + share);
      values.push(family.diversity);
    }
    return values.reverse();
  }

  /** Tries the first few members only, so that a curve takes time linear in k. */
  #dropWeakest(family: Family): void {
    const tried = Math.min(family.members.length, 16);
    const rest = Array.from({ length: tried }, () => {
      const member = family.remove(0);
      const { diversity } = family;
      family.add(member);
      return diversity;
    });
    family.remove(family.members.length - tried + rest.indexOf(Math.max(...rest)));
  }

  /** The effort so far, in steps that need no flow. Flows never cost the search its first two rounds. */
  #spent(): number {
    const flows = this.steps < 2 * this.#goal.k ? 0 : (FLOW * this.#responder.flowWork) / this.#stepCost;
    return this.steps + Math.floor(flows) + (this.steps < 2 * this.#goal.k ? 0 : this.#responder.retries);
  }

  /** Whether the family cannot be bettered, the size is out of the reach of tie-breaks, or the time is up. */
  #isDone({ diversity, variety }: Family): boolean {
    const trial = (this.#run.effort ?? 1) * FLOOR_TRIAL * FLOOR_EFFORT;
    const isStuck = !this.#hasResponse && this.#spent() * this.#stepCost > trial;
    if ((this.#responder.floor && isStuck) || isOver(this.#run)) return true;
    return diversity >= this.#goal.bound && (variety === this.#goal.k || diversity === 0);
  }

  /** Adds matchings one by one. Where a tie-break fails the demands, a matching that meets them stands in. */
  #build(greedy: boolean, fallback: Int32Array | undefined): Family | undefined {
    const family = new Family(this.#instance, this.#goal.measure);
    while (family.members.length < this.#goal.k) {
      const standIn = family.members.at(-1) ?? fallback;
      const isLate = standIn && isOver(this.#run);
      const match = isLate ? standIn : (this.#respond(family, greedy ? GREEDY : this.#strength()) ?? standIn);
      if (match) family.add(match);
      else if (this.#spent() >= Math.max(isOver(this.#run) ? 0 : this.#budget, FEWEST_TRIES)) return undefined;
    }
    return family;
  }

  /** Replaces the members in turn until the effort reaches `last`, or until that has long brought nothing. */
  #improve(family: Family, last: number): void {
    this.#goal.onGain?.(family.diversity);
    for (let idle = 0; this.#spent() < last && idle < this.#patience && !this.#isDone(family); idle++) {
      const before = family.diversity;
      const old = family.remove(0);
      // The first three rounds are greedy. Later a tenth or more of the member is freed, and one time in four all of it.
      const early = this.steps < 3 * this.#goal.k;
      const keep = { match: old, freed: early ? 1 : Math.min(1, 0.1 + 1.2 * this.#random()) };
      const match = this.#respond(family, early ? GREEDY : this.#strength(), keep);
      family.add(match && family.prefers(match, old) ? match : old);
      this.#goal.onGain?.(family.diversity);
      if (family.diversity > before + ROUNDING) idle = -1;
    }
  }

  #respond(family: Family, greed: number, keep?: { match: Int32Array; freed: number }): Int32Array | undefined {
    checkpoint(this.#run, "exploring ties", Math.min(this.#spent(), this.#budget), this.#budget);
    this.steps++;
    const crowd = (2 * this.#random() - 1) * Math.min(GREEDY, 2 + 2 * greed);
    const match = this.#responder.respond(family, { greed, heed: this.#strength(), crowd, keep });
    this.#hasResponse ||= match !== undefined && family.gain(match) > 0;
    return match;
  }

  /** Log-uniform from 0.08 to 800. */
  #strength(): number {
    return GREEDY * 1e-4 ** this.#random();
  }
}
