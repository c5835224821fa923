// Why minimums cannot be met, and why some stay unplaced, in the user's names.
import { counted, few, figure, InfeasibleError, type Note, note, option, quote, say } from "@div/core";
import { expectProved, MinCostFlow } from "@div/flow";
import { type Instance, loadsOf } from "./instance.js";
import type { Model } from "./model.js";

/** More names than this make a message that nobody reads. */
const MOST_NAMES = 8;

const MAY_CLOSE = say`${option("mayClose", true)} lets whatever has a minimum take nobody instead`;

function listed(names: readonly string[]): string {
  return few(names.map(quote), MOST_NAMES);
}

/** A supervisor whose projects need more than the supervisor can take. */
function overloaded({ left, right, groups }: Instance): string | undefined {
  const needs = new Float64Array(groups.names.length);
  for (const [b, group] of groups.owner.entries()) if (group >= 0) needs[group] += right.low[b];
  const group = needs.findIndex((need, at) => need > groups.high[at]);
  if (group < 0) return undefined;
  const names = right.names.filter((_, b) => groups.owner[b] === group && right.low[b] > 0);
  const need = `${names.length > 1 ? "need" : "needs"} ${counted(needs[group], left.noun.one, left.noun.many)}`;
  return `${listed(names)} ${need}, and their supervisor ${quote(groups.names[group])} takes at most ${figure(groups.high[group])}`;
}

/** Some agents whose minimums add up to more than can be given to them (Hall's condition). */
function starved(instance: Instance, model: Model): string {
  const { packed, rank, holder, left, right, groups } = instance;
  const set = new MinCostFlow(model.network).starved();
  expectProved(set.includes(1), "the minimums can be met after all");
  const has = (side: "right" | "groups", agent: number): boolean =>
    agent >= 0 && set[model.network.nodeAt(model.arcOf(side, agent))] === 1;
  const needy = [
    ...right.names.flatMap((name, b) =>
      has("right", b) && !has("groups", groups.owner[b]) ? [{ name, need: right.low[b] }] : [],
    ),
    ...groups.names.flatMap((name, group) => (has("groups", group) ? [{ name, need: groups.low[group] }] : [])),
  ].filter(({ need }) => need > 0);
  // What can reach them: the left agents' choices of them, and the places of their supervisors' other projects.
  const chosen = new Float64Array(left.names.length);
  const besides = new Float64Array(right.names.length);
  for (const [entry, b] of packed.choices.entries()) {
    if (rank[entry] === 0) continue;
    if (has("right", b)) chosen[holder[entry]]++;
    else if (has("groups", groups.owner[b])) besides[b]++;
  }
  const choosers = chosen.filter(Boolean).length;
  const fromLeft = chosen.reduce((sum, count, a) => sum + Math.min(count, left.high[a]), 0);
  const supply = besides.reduce((sum, count, b) => sum + Math.min(count, right.high[b]), fromLeft);
  const need = needy.reduce((sum, one) => sum + one.need, 0);
  const isPlain =
    supply === choosers && fromLeft === choosers && !groups.names.some((_, group) => has("groups", group));
  const some = supply === 0 ? "none" : `only ${figure(supply)}`;
  const chose = `${some} chose ${["it", "either"][needy.length - 1] ?? "any of them"}`;
  const wanted = `${needy.length > 1 ? "need" : "needs"} ${counted(need, left.noun.one, left.noun.many)}`;
  return `${listed(needy.map(({ name }) => name))} ${wanted}, and ${isPlain ? chose : `the choices and capacities leave ${some}`}`;
}

/** The error for an instance whose minimums no assignment meets. */
export function unmetMinimums(instance: Instance, model: Model): InfeasibleError {
  return new InfeasibleError(say`${overloaded(instance) ?? starved(instance, model)}; ${MAY_CLOSE}`);
}

/** Says who has fewer partners than places in an assignment with the most pairs, and what stops them. */
export function unplacedNote(instance: Instance, entries: Int32Array): Note | undefined {
  const { packed, rank, left, right, groups } = instance;
  const loads = loadsOf(instance, entries);
  const short = Array.from(left.names.keys()).filter((a) => loads.left[a] < left.high[a]);
  if (short.length === 0) return undefined;
  const isHeld = new Uint8Array(rank.length);
  for (const entry of entries) isHeld[entry] = 1;
  const stops = { full: new Set<string>(), supervised: new Set<string>(), closed: new Set<string>() };
  const exhausted = short.filter((a) => {
    let others = 0;
    for (let entry = packed.start[a]; entry < packed.start[a + 1]; entry++) {
      const b = packed.choices[entry];
      const group = groups.owner[b];
      if (rank[entry] === 0 || isHeld[entry] === 1) continue;
      others++;
      if (loads.right[b] >= right.high[b]) stops.full.add(right.names[b]);
      else if (loads.groups[group] >= groups.high[group]) stops.supervised.add(groups.names[group]);
      else stops.closed.add(right.names[b]);
    }
    return others === 0;
  });
  const clause = (names: Iterable<string>, one: string, many: string): string[] => {
    const all = [...names];
    return all.length > 0 ? [`${listed(all)} ${all.length > 1 ? many : one}`] : [];
  };
  const isSingle = short.every((a) => loads.left[a] === 0);
  const nothing = isSingle ? "no choice" : "no further choice";
  const reasons = [
    ...clause(stops.full, "is full", "are full"),
    ...clause(stops.supervised, "can supervise no more", "can supervise no more"),
    ...clause(stops.closed, "is closed", "are closed"),
    ...clause(
      exhausted.map((a) => left.names[a]),
      `has ${nothing}`,
      `have ${nothing}`,
    ),
  ];
  const { one, many } = left.noun;
  const who = isSingle
    ? `${counted(short.length, `${one} stays`, `${many} stay`)} unplaced`
    : `${counted(short.length, `${one} has`, `${many} have`)} fewer ${right.noun.many} than places`;
  return note("unplaced", `${who}: ${reasons.join("; ")}.`);
}
