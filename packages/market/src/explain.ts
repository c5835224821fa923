import { joinNotes, type Note, note, type RunOptions } from "@div/core";
import { type Explanation, explainSolutions } from "@div/lattice";
import { type Census, takeCensus } from "./census.js";
import { smallLattice } from "./explicit.js";
import { labelAt, type PriceSpace, priceAt, priceNotes, varyingItems } from "./space.js";

/** The most elements and arcs of a lattice that is built only to explain it, so that explaining stays quick. */
const BUDGET = 50_000;
const DIGITS = note("digits", "The number of steps is given to 16 digits.");

type Details = Pick<Explanation, "count" | "countAtLeast" | "poset"> & { notes: Note[] };

/** The count and the poset, as far as they are cheap to know. */
function detailsOf(space: PriceSpace, { simple, restAtLeast }: Census, run: RunOptions): Details {
  const lattice = smallLattice(space, BUDGET, run);
  const known = lattice && explainSolutions({ ...lattice, notes: [] }, run);
  const poset = known?.poset && { poset: known.poset };
  const notes = poset ? [] : [note("poset-left-out", "The steps are left out, since there are too many to show.")];
  const count = restAtLeast === 1n ? simple.toString() : known?.count;
  if (count !== undefined) return { count, ...poset, notes };
  const chains = simple * restAtLeast;
  const searched = BigInt(known?.countAtLeast ?? 1);
  notes.unshift(
    note("count-bounded", "Counting the solutions exactly would take long, so only a lower bound is given."),
  );
  return { countAtLeast: (chains > searched ? chains : searched).toString(), ...poset, notes };
}

/** Which prices are fixed and how far the others move. */
export function explanationOf(space: PriceSpace, options: RunOptions): Explanation {
  const { width } = space;
  const census = takeCensus(space, options);
  const { notes, poset, ...count } = detailsOf(space, census, options);
  const varying = [...varyingItems(space)];
  const joinIrreducibles = Number(census.groups.width.reduce((sum, steps) => sum + BigInt(steps), 0n));
  return {
    ...count,
    forced: [...width.keys()].filter((j) => width[j] === 0).map((j) => labelAt(space, j, 0)),
    varying: varying.map((j) => `${labelAt(space, j, 0)}..${priceAt(space, j, width[j])}`),
    bottom: varying.map((j) => labelAt(space, j, 0)),
    top: varying.map((j) => labelAt(space, j, width[j])),
    joinIrreducibles,
    independentParts: census.parts,
    ...(poset && { poset }),
    notes: joinNotes(priceNotes(space), notes, !Number.isSafeInteger(joinIrreducibles) && DIGITS),
  };
}
