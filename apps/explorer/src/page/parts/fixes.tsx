// The options that a message names, as controls that set them.
import type { Mention, Phrase } from "@div/core";
import type { JSX } from "preact";
import type { Reading } from "../../protocol.js";
import { mentionsIn } from "../../words/failures.js";
import { asField } from "../../words/options.js";
import { targetOf, withRole, withTolerance } from "../../work/edits.js";
import { settingsOf } from "../../work/job.js";
import { listOf, type Work } from "../../work/work.js";
import { Field, isField, typedValue, withOption } from "./field.js";
import type { ReadProps } from "./props.js";

interface Fix {
  readonly words: string;
  readonly work: Work;
}

/** Whether a mention's value only shows the form, as `name=COLUMN` does. */
function isForm({ option, value }: Mention, { specs }: Reading): boolean {
  return (
    typeof value === "string" && (value === specs[option].value || /(^|=)(COLUMN|VALUE|FILE|NAME|N|A,B,C)$/.test(value))
  );
}

/** Follows a mention. One that the work already has is the trouble itself, so the fix takes it back. */
function fixOf(mention: Mention, work: Work, reading: Reading): Fix | undefined {
  const { option: name } = mention;
  const spec = reading.specs[name];
  const given = mention.value ?? (spec.type === "switch" || undefined);
  if (given === undefined || spec.type === "file" || isForm(mention, reading)) return undefined;
  const words = asField(reading.problem, reading.specs)(mention);
  const own = listOf(work.reading[name] ?? work.options[name]);
  const text = String(given);
  if (own.includes(text)) {
    const rest = spec.type === "names" || spec.type === "list" ? own.filter((one) => one !== text) : undefined;
    return { words: `Take back ${words}`, work: withOption(work, reading, name, rest) };
  }
  if (listOf(settingsOf(work, reading)[name]).includes(text)) return undefined;
  if (name === "role") return { words: `Use ${words}`, work: withRole(work, text.split("=")[0], targetOf(text)) };
  const value = typeof given === "boolean" ? given : spec.type === "names" ? [...own, text] : typedValue(spec, text);
  if (name !== "within") return { words: `Set ${words}`, work: withOption(work, reading, name, value) };
  return { words: `Allow ${text} worse`, work: withTolerance(work, value as string | number) };
}

/** One fix for options that go together, if any of them can be followed. */
function fixOfAll(group: readonly Mention[], work: Work, reading: Reading): Fix | undefined {
  let all: Fix | undefined;
  for (const mention of group) {
    const fix = fixOf(mention, all?.work ?? work, reading);
    if (fix) all = { work: fix.work, words: all ? `${all.words}, ${fix.words.replace(/^(Use|Set) /, "")}` : fix.words };
  }
  return all;
}

/** A button for each option with a value. With `hasFields`, also a field where the person must supply the value. */
export function Fixes({
  session,
  reading,
  phrase,
  hasFields,
}: ReadProps & { phrase: Phrase; hasFields?: boolean }): JSX.Element | null {
  const groups = mentionsIn(phrase).map((group) => group.filter(({ option }) => option in reading.specs));
  const fixes = groups.map((group) => fixOfAll(group, session.work, reading));
  // A number in a message is only an example.
  const isExample = ([{ option }]: readonly Mention[]): boolean =>
    ["whole", "positive"].includes(String(reading.specs[option].type));
  const unfollowed = groups.filter((group, at) => hasFields && (!fixes[at] || isExample(group))).flat();
  const open = unfollowed.filter(({ option }) => isField(option, reading.specs[option]));
  if (open.length === 0 && !fixes.some(Boolean)) return null;
  return (
    <div class="row fixes">
      {fixes.map(
        (fix) =>
          fix && (
            <button key={fix.words} type="button" onClick={() => session.act(fix.work, fix.words)}>
              {fix.words}
            </button>
          ),
      )}
      {[...new Set(open.map(({ option }) => option))].map((name) => (
        <Field key={name} session={session} reading={reading} name={name} />
      ))}
    </div>
  );
}
