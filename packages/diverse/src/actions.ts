import { type Description, joinNotes, type Note } from "@div/core";
import { disjointSolutions } from "@div/disjoint";
import { countSolutions, explainSolutions, extremeSolution, type Lattice, listSolutions } from "@div/lattice";
import { type ActionOptions, type Actions, following, type Results } from "@div/problem";
import { diverseWithShare, EXACT_OPTIONS } from "./diverse-solutions.js";

/** @internal The end of the lattice that `by` names. A problem's words have the least solution first. */
export function endOf({ words }: Pick<Description, "words">, by?: string): { by: string; end: "bottom" | "top" } {
  const [least] = Object.keys(words.best);
  return { by: by ?? least, end: (by ?? least) === least ? "bottom" : "top" };
}

/**
 * @internal Every action on a lattice, which is built when one is done.
 * @param advise Gives a note on a diverse result, from the share that any two of its solutions have in common.
 */
export function latticeActions<S>(
  lattice: () => Lattice<S>,
  { by, end }: ReturnType<typeof endOf>,
  advise?: (result: Results<S>["diverse"], shared: number) => Note | false,
): Required<Omit<Actions<S>, "check">> {
  const diverse = (options: ActionOptions): Results<S>["diverse"] => {
    const { result, shared } = diverseWithShare(lattice(), options);
    return { ...result, notes: joinNotes(result.notes, advise?.(result, shared)) };
  };
  return {
    diverse: following(EXACT_OPTIONS, diverse),
    disjoint: (options) => disjointSolutions(lattice(), options),
    count: (options) => countSolutions(lattice(), options),
    list: (options) => listSolutions(lattice(), options),
    explain: (options) => explainSolutions(lattice(), options),
    best({ summary }): Results<S>["best"] {
      const built = lattice();
      return { by, ...(!summary && { solutions: [extremeSolution(built, end)] }), notes: joinNotes(built.notes) };
    },
  };
}
