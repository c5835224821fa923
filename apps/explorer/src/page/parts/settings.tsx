// The question: the few settings that matter, what is kept and ruled out, and the rest on request.
import { appliesTo, counted } from "@div/core";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { costWords, problemWords } from "../../words/problems.js";
import { type Demand, seenIn, withDemand } from "../../work/edits.js";
import { settingsOf, takesTolerance } from "../../work/job.js";
import { listOf } from "../../work/work.js";
import { Chip } from "./chip.js";
import { Field, isField } from "./field.js";
import type { Props, ReadProps } from "./props.js";

const DEMANDS: Readonly<Record<Demand, string>> = { require: "Keep", forbid: "Rule out" };

function Demands({ session }: Props): JSX.Element {
  const { work } = session;
  const seen = useMemo(() => seenIn(work).length, [work.seen]);
  const free = (element: string): Promise<void> =>
    session.act(withDemand(work, element), `Freed ${session.nameOf(element)}`);
  const restore = (person: string): Promise<void> =>
    session.act({ ...work, withdrawn: work.withdrawn.filter((one) => one !== person) }, `Brought ${person} back`);
  return (
    <ul class="row" aria-label="What you have asked for">
      {Object.entries(DEMANDS).flatMap(([demand, verb]) =>
        listOf(work.options[demand]).map((element) => (
          <Chip key={element} text={`${verb} ${session.nameOf(element)}`} onRemove={() => free(element)} />
        )),
      )}
      {work.withdrawn.map((person) => (
        <Chip key={person} text={`${person} has withdrawn`} onRemove={() => restore(person)} />
      ))}
      {seen > 0 && work.step === "alternatives" && (
        <Chip
          text={`Unlike ${counted(seen, "earlier one")}`}
          onRemove={() => session.act({ ...work, seen: undefined }, "Went back to the first alternatives")}
        />
      )}
    </ul>
  );
}

export function Settings({ session, reading }: ReadProps): JSX.Element | null {
  const { work, shown } = session;
  const { problem, specs, readerOptions } = reading;
  if (!problem) return null;
  const action = work.step === "decision" ? "best" : "diverse";
  const settings = settingsOf(work, reading);
  const hasTolerance = takesTolerance(work, reading) && (action === "diverse" || work.decision?.isBounded);
  // A curve is only of the best solutions.
  const idle = [
    ...(hasTolerance ? [] : ["within", "tradeoff"]),
    ...(settings.within !== undefined && !settings.curve ? ["curve"] : []),
  ];
  const applies = (name: string): boolean =>
    name in specs && isField(name, specs[name]) && appliesTo(specs[name], action) && !idle.includes(name);
  const own = action === "diverse" ? problemWords(problem).main : [];
  const main = ["k", ...own, "within", "tradeoff", ...("slope" in work.reading ? ["slope"] : [])];
  const first = main.filter(applies);
  const rest = Object.keys(specs).filter(
    (name) => applies(name) && !main.includes(name) && !readerOptions.includes(name),
  );
  const by = settings.by ?? (shown && Reflect.get(shown.outcome.result, "by"));
  const run = (event: Event): void => {
    event.preventDefault();
    session.run();
  };
  return (
    <form class="card settings" aria-label="Settings" noValidate onSubmit={run}>
      {first.map((name) => (
        <div key={name}>
          <Field session={session} reading={reading} name={name} />
          {name === "within" && <small class="quiet">Judged by {costWords(problem, by)}.</small>}
          {name === "tradeoff" && shown?.view.tradeoff && (
            <small class="quiet">See “Trade-off” in the result, and click the plot to allow that much.</small>
          )}
        </div>
      ))}
      {reading.places && (
        <button type="button" onClick={() => session.edit({ ...work, step: "files" })}>
          Change the two sides
        </button>
      )}
      <Demands session={session} />
      <details>
        <summary>More settings</summary>
        <div class="fields">
          {rest.map((name) => (
            <Field key={name} session={session} reading={reading} name={name} hasHelp />
          ))}
        </div>
      </details>
      {/* Enter in a field runs, as it does only in a form that has such a button. */}
      <button type="submit" hidden />
    </form>
  );
}
