import { MinCostFlow } from "@div/flow";
import type { Listing, Solution } from "../ground.js";
import { Heap } from "../heap.js";
import type { Face } from "./face.js";

/** The flows in the part `within` that hold `pairs` before position `at`, and unless it is the `rest`, lack the one at it. */
interface Part {
  readonly pairs: Int32Array;
  readonly at: number;
  /** It holds a solution that was given already, and the parts from `at` on have yet to be split off it. */
  readonly isRest: boolean;
  /** What its cheapest flow costs above the face's own. */
  readonly extra: number;
  readonly within?: Part;
}

/**
 * Lists the flows within a tolerance by Murty's partition. All hold equally many pairs, so the others of a part are split up
 * by the first pair of its cheapest flow that they lack. Lacking one costs a shortest cycle in the residual graph.
 */
export function listFlows(
  face: Face,
  tolerance: number,
  solutionAt: (side: Uint8Array) => Solution,
  pause: () => void,
): Listing {
  let solver: MinCostFlow | undefined;
  let waiting = 0;

  /** Finds a cheapest flow of a part. */
  function open(part: Part): MinCostFlow {
    pause();
    solver ??= new MinCostFlow({ ...face, low: face.low.slice(), high: face.high.slice() }, face.flow);
    const { low, high } = solver.network;
    low.set(face.low);
    high.set(face.high);
    for (let step: Part | undefined = part; step; step = step.within) {
      for (const pair of step.pairs.subarray(0, step.at)) low[pair] = 1;
      if (!step.isRest && step.at < step.pairs.length) high[step.pairs[step.at]] = 0;
    }
    solver.resolve({ cost: face.reduced }, 0, pause);
    return solver;
  }

  /** Splits parts off until one costs nothing more. That one can be given at once, so the others need not be priced yet. */
  function* split(solved: MinCostFlow, rest: Part): Generator<Part> {
    const { pairs, extra } = rest;
    for (let at = rest.at; at < pairs.length; at++) {
      pause();
      const regret = solved.flow[pairs[at]] === 0 ? 0 : solved.regret(pairs[at], tolerance - extra);
      if (regret === 0 && at + 1 < pairs.length) yield { ...rest, at: at + 1 };
      if (regret < Infinity) yield { ...rest, at, isRest: false, extra: extra + regret };
      if (regret === 0) return;
      solved.fix(pairs[at]);
    }
  }

  function* solutions(order: "cheapest first" | "any"): Generator<Solution> {
    const heap = new Heap<Part>();
    // Parts that cost no more than the last go first, so that equally cheap solutions take little memory.
    const stack: Part[] = [{ pairs: new Int32Array(), at: 0, isRest: false, extra: 0 }];
    for (let part = stack.pop(); part; part = stack.pop() ?? heap.pop()) {
      const solved = open(part);
      let rest = part;
      if (!part.isRest) {
        const solution = solutionAt(new Uint8Array(solved.flow.subarray(0, face.pairs)));
        waiting--;
        yield solution;
        const pairs = solution.elements.filter((pair) => pair < face.pairs && solved.network.low[pair] === 0);
        rest = { pairs, at: 0, isRest: true, extra: part.extra, within: part };
      }
      for (const next of split(solved, rest)) {
        if (!next.isRest) waiting++;
        if (order === "any" || next.extra === part.extra) stack.push(next);
        else heap.push(next.extra, next);
      }
    }
  }

  // Each arc beyond a spanning forest closes a cycle, which is likely to give a solution.
  const expected = (): number => Math.max(waiting, face.tails.length - face.size);
  return { steps: () => solver?.work ?? 0, expected, solutions };
}
