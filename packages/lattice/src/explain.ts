import { joinNotes, note, type RunOptions } from "@div/core";
import { Effort } from "./count/effort.js";
import { tallyIdeals } from "./count/tally.js";
import { latticeFor } from "./model/question.js";
import type { Explanation, Step, StepPoset } from "./model/results.js";
import { type Skeleton, skeletonOf } from "./model/skeleton.js";
import type { Lattice, SteeringOptions } from "./model/types.js";
import { coverArcs } from "./poset/reach.js";

/** The work allowed for counting. It is in steps, not seconds, so that every machine gives the same explanation. */
const COUNTING_STEPS = 3_000_000;
/** Nobody reads more steps than this, and their covers can grow with the square. */
const LARGEST_POSET = 300;

function stepPoset({ elements }: Lattice, skeleton: Skeleton, labels: readonly string[]): StepPoset {
  const steps = new Map<number, Step>();
  for (let v = 0; v < skeleton.real.length; v++) if (skeleton.real[v]) steps.set(v, { removes: [], adds: [] });
  for (let e = 0; e < labels.length; e++) {
    steps.get(elements.enter[e])?.adds.push(labels[e]);
    steps.get(elements.leave[e])?.removes.push(labels[e]);
  }
  const { tails, heads } = coverArcs(skeleton);
  return { steps: [...steps.values()], covers: Array.from(tails, (tail, a) => [tail, heads[a]]) };
}

/**
 * What every solution has, what varies and between which extremes. The count is exact where a small fixed effort finds
 * it, and otherwise a lower bound. The poset is given up to 300 join-irreducibles. About O(nodes + arcs + elements).
 */
export function explainSolutions(whole: Lattice, options: RunOptions & SteeringOptions = {}): Explanation {
  const lattice = latticeFor("explain", whole, options);
  const { id, enter, leave } = lattice.elements;
  const labels = Array.from(id, (element) => lattice.naming.label(element));
  const inBottom = (e: number): boolean => enter[e] === 0;
  const inTop = (e: number): boolean => leave[e] === lattice.size - 1;

  const skeleton = skeletonOf(lattice);
  const joinIrreducibles = skeleton.real.reduce((sum, bit) => sum + bit, 0);
  const { count, exact, parts } = tallyIdeals(skeleton, new Effort(options, { steps: COUNTING_STEPS }));
  const shown = joinIrreducibles <= LARGEST_POSET;
  const notes = joinNotes(
    lattice.notes,
    !exact &&
      note(
        "count-bounded",
        "Counting the solutions exactly would take long, so only a lower bound is given. The count action tries for longer.",
      ),
    !shown && note("poset-left-out", `The steps are left out, since there are more than ${LARGEST_POSET}.`),
  );
  return {
    [exact ? "count" : "countAtLeast"]: count.toString(),
    forced: labels.filter((_, e) => inBottom(e) && inTop(e)),
    varying: labels.filter((_, e) => !(inBottom(e) && inTop(e))),
    bottom: labels.filter((_, e) => inBottom(e) && !inTop(e)),
    top: labels.filter((_, e) => inTop(e) && !inBottom(e)),
    joinIrreducibles,
    independentParts: parts,
    ...(shown ? { poset: stepPoset(lattice, skeleton, labels) } : {}),
    notes,
  };
}
