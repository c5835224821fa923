import {
  counted,
  figure,
  gather,
  InputError,
  joinNotes,
  type Note,
  note,
  once,
  option,
  say,
  spellPairs,
} from "@div/core";
import {
  type Costed,
  flowGround,
  type Ground,
  mostDiverse,
  optimalActions,
  withChoices,
  withTolerance,
} from "@div/near";
import {
  type ActionOptions,
  type Actions,
  idleNote,
  type Problem,
  type Results,
  type Space,
  type Trial,
  verifier,
} from "@div/problem";
import { assignmentTrial } from "./check.js";
import type { Closing } from "./closing.js";
import { assignmentDescription } from "./description.js";
import { disjointOn } from "./disjoint.js";
import { type Instance, instanceOf } from "./instance.js";
import { closedBy, lexiconOf, namerOf } from "./naming.js";
import { unplacedNote } from "./shortage.js";
import { type Outcome, solve } from "./solve.js";
import { userValue } from "./standing.js";
import type { AnyChoices, Assignment, AssignmentFacts, AssignmentOptions } from "./types.js";

type Options = AssignmentOptions & ActionOptions;

const SAME_CLOSED = note(
  "same-closed",
  "Only the assignments with this one closing were considered. Other closings may be as good.",
);

function unprovedNote(instance: Instance, { bound }: Closing, by: string): Note | undefined {
  if (!bound) return undefined;
  const total = `, or as many with a better total ${instance.amount} than ${figure(userValue(instance, bound.cost))}`;
  const limit = `None has more than ${counted(bound.pairs, "pair")}${by === "total" ? total : ""}.`;
  return note(
    "closing-unproved",
    `The search for what to close ended before it proved that no assignment is better. ${limit}`,
  );
}

function factsOf({ instance, rules, best: { optimum } }: Outcome, options: Options): AssignmentFacts {
  const { places, leftPlaces, minimum, worst, costs, mayClose } = options;
  const given = Object.entries({ places, leftPlaces, minimum, worst, costs, mayClose });
  return {
    by: rules.by,
    amount: instance.amount,
    pairCount: optimum.pairs,
    best: userValue(instance, optimum.cost),
    seed: rules.seed,
    ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
  };
}

function actionsOf(outcome: Outcome, options: Options, trial: () => Trial<unknown>): Actions<Assignment> {
  const { instance, model, rules, best, found } = outcome;
  const { optimum } = found;
  const isTotal = rules.by === "total";
  const isRestricted = rules.mayClose && [instance.right, instance.groups].some(({ low }) => low.some(Boolean));
  const notes = joinNotes(
    instance.notes,
    unprovedNote(instance, best, rules.by),
    unplacedNote(instance, optimum.entries),
  );
  const allNotes = joinNotes(notes, isRestricted && SAME_CLOSED);
  const entriesAt = (pairs: Int32Array): Int32Array => gather(model.entries, pairs);
  const assignmentOf = namerOf(instance, options);
  const named = (pairs: Int32Array): Assignment => assignmentOf(entriesAt(pairs));
  const reference = (): Assignment => assignmentOf(best.optimum.entries);
  const optimal = once(() => optimum.face(0));
  const lexicon = lexiconOf(instance);
  const verify = verifier(trial, options);
  const costed = (): Costed<Assignment> => ({
    places: instance.places,
    weightPlaces: 0,
    sign: instance.sign,
    rounded: instance.rounded,
    notes: allNotes,
    by: rules.by,
    heaviest: isRestricted ? (best.bound ?? optimum).pairs : undefined,
    objective: mostDiverse,
    ground(budgetAt): Ground<Assignment> {
      // Under the other rules, the face holds just the optimal assignments, and their totals play no part.
      const budget = budgetAt(isTotal ? best.optimum.cost : 0);
      const face = isTotal && budget > optimum.cost ? optimum.face(budget - optimum.cost) : optimal();
      const costOf = (pair: number): number => (isTotal ? instance.cost[model.entries[pair]] : 0);
      return flowGround(face, { budget, costOf, named, idOf: (pair) => model.entries[pair], reference });
    },
  });
  const subject = { costed, trial, lexicon };
  const { census, ...listed } = optimalActions(subject, options);
  const labels = (pairs: Int32Array): string[] =>
    Array.from(entriesAt(pairs).sort(), (entry) => lexicon.spell(entry).label);
  const exact: Actions<Assignment> = {
    ...listed,
    best: ({ summary }) => ({
      by: rules.by,
      optimal: !found.bound && !best.bound,
      ...(!summary && { solutions: [verify(assignmentOf(optimum.entries))] }),
      notes: joinNotes(notes, instance.rounded),
    }),
    disjoint(own): Results<Assignment>["disjoint"] {
      const result = disjointOn(optimal(), (pairs) => verify(named(pairs)), own);
      return { ...result, notes: joinNotes(allNotes, instance.rounded, result.notes) };
    },
    explain(): Results<Assignment>["explain"] {
      const { forced, origin } = optimal();
      return {
        ...census(),
        forced: labels(forced),
        varying: labels(origin),
        notes: joinNotes(allNotes, instance.rounded),
      };
    },
  };
  return withTolerance(withChoices(exact, subject, options), subject, options);
}

/** @internal Assignments as a problem. */
export const assignmentProblem: Problem<AnyChoices, Assignment, AssignmentFacts, AssignmentOptions> = {
  description: assignmentDescription,
  spell: spellPairs,
  open(choices, options, action): Space<Assignment, AssignmentFacts> {
    const { by = "total", seed = 1, mayClose, within, tradeoff } = options;
    if (by !== "total" && (within !== undefined || tradeoff)) {
      const path = within === undefined ? "tradeoff" : "within";
      throw new InputError(say`is measured on the total, so it cannot be used with ${option("by", by)}`, { path });
    }
    const instance = instanceOf(choices, options);
    const outcome = solve(instance, { by, seed, mayClose }, options);
    // What is closed depends on the seed, and so do the ties of any search.
    const isSeedIdle = !mayClose && (action === "count" || (action === "explain" && within === undefined));
    if (options.seed !== undefined && isSeedIdle) instance.notes.push(idleNote("seed", ` on ${action}`));
    const facts = {
      ...factsOf(outcome, options),
      ...(mayClose && { closed: closedBy(instance, outcome.found.optimum.entries) }),
    };
    const trial = (): Trial<unknown> => assignmentTrial(instance, facts, outcome.best.optimum, within !== undefined);
    return { facts, rounded: instance.rounded !== undefined, trial, actions: actionsOf(outcome, options, trial) };
  },
};
