// Saved cuts as elements of a graph that may have changed since.
import { expectInteger, expectName, expectObject, once } from "@div/core";
import type { Naming } from "@div/lattice";
import type { Lexicon, Recalled, Spelled } from "@div/problem";
import { edgeFinder } from "./naming.js";
import type { CutProblem } from "./problem.js";
import { entriesOf } from "./saved-cut.js";
import { idFinder } from "./vertices.js";

/** A saved edge or vertex: the elements that it may be, the likeliest first, and whether the graph has any of its names. */
interface Match extends Spelled {
  readonly elements: readonly number[];
  readonly isKnown: boolean;
}

/** An edge goes by its ends, since a row that is added to a file moves the indices. Its index only tells parallel edges apart. */
function matcherOf(problem: CutProblem): (entry: unknown, path: string) => Match {
  const find = idFinder(problem.graph);
  const between = edgeFinder(problem);
  return (entry, path) => {
    if (problem.vertex) {
      const label = expectName(entry, path);
      return { label, elements: find(label) < 0 ? [] : [find(label)], isKnown: find(label) >= 0 };
    }
    const { index, source, target, capacity } = expectObject(entry, path);
    const weight =
      problem.weighted && problem.weigh === "capacity" && Number.isFinite(capacity) ? (capacity as number) : 1;
    if (source == null && target == null) {
      const isKnown = expectInteger(index, 0, `${path}.index`) < problem.graph.tails.length;
      return { label: `#${index}`, weight, elements: isKnown ? [index as number] : [], isKnown };
    }
    const ends = [expectName(source, `${path}.source`), expectName(target, `${path}.target`)];
    const [from, to] = ends.map((name) => find(name));
    const elements =
      from < 0 || to < 0 ? [] : between(from, to).sort((a, b) => Number(b === index) - Number(a === index));
    return { label: ends.join(), weight, elements, isKnown: from >= 0 || to >= 0 };
  };
}

/** An element weighs what it does now. One that is gone, or can no longer be cut, weighs what it did when it was saved. */
export function cutLexicon(problem: CutProblem, naming: Naming<unknown>): Lexicon {
  const { capacities, weigh } = problem;
  const matcher = once(() => matcherOf(problem));
  return {
    spell: (id) => ({ label: naming.label(id) }),
    weight: capacities && weigh === "capacity" ? (id) => capacities[id] : undefined,
    recall(solution, path): Recalled {
      const match = matcher();
      const ids = new Set<number>();
      const lost: Spelled[] = [];
      const gone: string[] = [];
      let isAlien = true;
      for (const [entry, place] of entriesOf(problem, solution, path)) {
        const { label, weight, elements, isKnown } = match(entry, place);
        const id = elements.find((element) => !ids.has(element)) ?? elements[0];
        const capacity = capacities?.[id] ?? 1;
        if (id === undefined) gone.push(label);
        if (id === undefined || capacity === Infinity) lost.push({ label, weight });
        else if (capacity > 0) ids.add(id);
        isAlien &&= !isKnown;
      }
      return { ids: [...ids], lost, gone, isAlien };
    },
  };
}
