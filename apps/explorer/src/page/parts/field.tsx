// A control for any option, made from its entry in the table of options.
import { describe } from "@div/catalogue";
import type { OptionSpec } from "@div/core";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import type { Reading } from "../../protocol.js";
import { choiceWords, hasOwnChoices, labelOf } from "../../words/options.js";
import { settingsOf } from "../../work/job.js";
import { listOf, type Value, type Work, withValue } from "../../work/work.js";
import type { ReadProps } from "./props.js";

const NUMERIC: readonly OptionSpec["type"][] = ["whole", "amount", "positive", "tolerance"];

/** The work with an option set, among those of the reading or of the question. */
export function withOption(work: Work, { readerOptions }: Reading, name: string, value: Value | undefined): Work {
  const part = readerOptions.includes(name) ? "reading" : "options";
  return { ...work, [part]: withValue(work[part], name, value) };
}

/** The value that some text stands for. What is no number stays text, for the solver to refuse in its own words. */
export function typedValue({ type }: OptionSpec, text: string): Value | undefined {
  if (text.trim() === "") return type === "text" && text !== "" ? text : undefined;
  if (type === "presence") return text === "true";
  if (type === "names" || type === "list")
    return text.split(type === "list" ? "," : "\n").flatMap((one) => one.trim() || []);
  return NUMERIC.includes(type) && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** Text as it is typed, which becomes the value only when the control is left. */
function useDraft(text: string): { value: string; onInput(event: { currentTarget: { value: string } }): void } {
  const [value, setValue] = useState(text);
  useLayoutEffect(() => setValue(text), [text]);
  return { value, onInput: (event) => setValue(event.currentTarget.value) };
}

function choicesOf(name: string, { specs, problem }: Reading): readonly string[] | undefined {
  const { type } = specs[name];
  if (type === "presence") return ["true", "false"];
  if (typeof type === "string") return undefined;
  // The measure `min` takes a search, which only a problem with an effort has.
  const isOffered = (choice: string): boolean =>
    choice === "min" ? "effort" in specs : describe(problem).numeric || !["abs", "spread"].includes(choice);
  return name === "measure" ? type.filter(isOffered) : type;
}

interface ControlProps {
  readonly id: string;
  readonly value: unknown;
  set(value: Value | undefined): void;
}

function Tolerance({ id, value, set }: ControlProps): JSX.Element {
  const isAmount = typeof value === "number";
  const draft = useDraft(String(value ?? "").replace("%", ""));
  const commit = (text: string, asAmount: boolean): void =>
    set(text === "" ? undefined : asAmount ? Number(text) : `${Number(text)}%`);
  return (
    <span class="pair">
      <input
        id={id}
        type="number"
        min={0}
        step="any"
        placeholder="no limit"
        {...draft}
        onChange={(event) => commit(event.currentTarget.value, isAmount)}
      />
      <select
        aria-label="Unit of what is allowed"
        value={String(isAmount)}
        onChange={(event) => commit(draft.value || "0", event.currentTarget.value === "true")}
      >
        <option value="false">per cent</option>
        <option value="true">in all</option>
      </select>
    </span>
  );
}

function Typed({ id, value, set, spec }: ControlProps & { spec: OptionSpec }): JSX.Element {
  const { type, least = 0, usual } = spec;
  const own = {
    id,
    ...useDraft(listOf(value).join(type === "names" ? "\n" : ", ")),
    placeholder: usual ?? (type === "names" ? spec.value?.toLowerCase() : undefined),
    onChange: (event: { currentTarget: { value: string } }): void => set(typedValue(spec, event.currentTarget.value)),
  };
  if (type === "names") return <textarea rows={2} {...own} />;
  if (!NUMERIC.includes(type)) return <input type="text" {...own} />;
  return <input type="number" min={least} step={type === "whole" ? 1 : "any"} {...own} />;
}

export function Field({
  session,
  reading,
  name,
  hasHelp,
}: ReadProps & { name: string; hasHelp?: boolean }): JSX.Element {
  const id = useId();
  const { work } = session;
  const spec = reading.specs[name];
  const label = labelOf(name, reading.specs, reading.problem);
  const value = work.reading[name] ?? settingsOf(work, reading)[name];
  const set = (next: Value | undefined): void => {
    if (String(next) !== String(value))
      session.edit(withOption(session.work, reading, name, next), `Changed “${label}”`);
  };
  // The help of an option goes by the library's words for its choices.
  const help = hasHelp && !hasOwnChoices(name) && <small class="quiet">{spec.help}</small>;
  if (spec.type === "switch") {
    return (
      <div class="field">
        <label class="tick">
          <input type="checkbox" checked={value === true} onChange={(event) => set(event.currentTarget.checked)} />
          {label}
        </label>
        {help}
      </div>
    );
  }
  const choices = choicesOf(name, reading);
  const usual = choices?.find((choice) => choice === spec.usual && name !== "layout");
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {choices ? (
        <select
          id={id}
          value={String(value ?? usual ?? "")}
          onChange={(event) => set(typedValue(spec, event.currentTarget.value))}
        >
          {!usual && <option value="">Automatic</option>}
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {choiceWords(name, spec.type === "presence" ? choice === "true" : choice)}
            </option>
          ))}
        </select>
      ) : spec.type === "tolerance" ? (
        <Tolerance id={id} value={value} set={set} />
      ) : (
        <Typed id={id} value={value} set={set} spec={spec} />
      )}
      {help}
    </div>
  );
}

/** Whether an option belongs in a form. Files have their roles, and the rest here have controls of their own. */
export function isField(name: string, { label, type }: OptionSpec): boolean {
  return label !== undefined && type !== "file" && !["keep", "source", "sink", "require", "forbid"].includes(name);
}
