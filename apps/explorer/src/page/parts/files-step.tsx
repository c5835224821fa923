// What the files look like and how they were read.
import { PROBLEMS, type ProblemName } from "@div/catalogue";
import { rough, wordsOf } from "@div/core";
import type { JSX } from "preact";
import { failureWords, mentionsIn, sentenceOf } from "../../words/failures.js";
import { asField } from "../../words/options.js";
import { problemWords } from "../../words/problems.js";
import { withFileRole, withProblem } from "../../work/edits.js";
import { Field, isField } from "./field.js";
import { FileButton } from "./file-button.js";
import { FileCard } from "./file-card.js";
import { Fixes } from "./fixes.js";
import type { Props, ReadProps } from "./props.js";
import { Terminals } from "./terminals.js";

function ProblemMenu({ session, reading: { problem, rivals } }: ReadProps): JSX.Element {
  const likely = PROBLEMS.filter((name) => name === problem || rivals.includes(name));
  const entries = (names: readonly ProblemName[]): JSX.Element[] =>
    names.map((name) => (
      <option key={name} value={name}>
        {problemWords(name).task}
      </option>
    ));
  const choose = (name: ProblemName): void =>
    session.edit(withProblem(session.work, name), `Changed the question to “${problemWords(name).task}”`);
  return (
    <label class="question">
      {session.work.problem || !problem ? "You want to" : "It looks as if you want to"}
      <select value={problem ?? ""} onChange={(event) => choose(event.currentTarget.value as ProblemName)}>
        {!problem && (
          <option value="" disabled>
            Choose…
          </option>
        )}
        {entries(likely)}
        <optgroup label={problem ? "Less likely" : "Questions"}>
          {entries(PROBLEMS.filter((name) => !likely.includes(name)))}
        </optgroup>
      </select>
    </label>
  );
}

function Findings({ session, reading }: ReadProps): JSX.Element {
  const { problem, specs, failure, facts } = reading;
  // The menus show each file's role better than a note does.
  const notes = reading.notes.filter(({ code }) => code !== "files-arranged");
  const spell = asField(problem, specs);
  const isQuestion = failure && (mentionsIn(failure.phrase).length > 0 || !failure.place.file);
  const given = Object.keys(session.work.reading).filter((name) => name in specs && isField(name, specs[name]));
  return (
    <>
      {failure && (
        <div class={isQuestion ? "card warning" : "card bad"} role="alert">
          <p>{failureWords(failure, spell, session.work.files)}</p>
          <Fixes session={session} reading={reading} phrase={failure.phrase} hasFields />
        </div>
      )}
      <div class="row fixes">
        {given.map((name) => (
          <Field key={name} session={session} reading={reading} name={name} />
        ))}
      </div>
      <dl class="facts">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{typeof value === "number" ? rough(value) : value}</dd>
          </div>
        ))}
      </dl>
      {notes.length > 0 && (
        <ul class="card warning notes" aria-label="Please check">
          {notes.map(({ phrase }) => (
            <li key={wordsOf(phrase)}>
              {sentenceOf(wordsOf(phrase, spell), session.work.files)}
              <Fixes session={session} reading={reading} phrase={phrase} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

/** Two tables of preferences may fit either way round, and the wrong way gives a plausible but wrong answer. */
function Sides({ session, reading: { files } }: ReadProps): JSX.Element | null {
  const { work } = session;
  const [left, right] = ["left", "right"].map((side) => files.find(({ role }) => role === side)?.file);
  if (left === undefined || right === undefined || left === right) return null;
  const swap = (): void =>
    session.edit(withFileRole(withFileRole(work, "left", right), "right", left), "Swapped the two sides");
  return (
    <p class="row">
      <span>
        The applicants' own wishes are in <b>{left}</b>, and the other side's in <b>{right}</b>.
      </span>
      <button type="button" onClick={swap}>
        Swap them
      </button>
    </p>
  );
}

function Understood({ rows: [titles, ...rows] }: { rows: readonly (readonly string[])[] }): JSX.Element {
  return (
    <section class="card">
      <h2>The first rows, as they were understood</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table must scroll by keyboard too */}
      <div class="scroll" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {titles.map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={at}>
                {row.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function ReadingOptions({ session, reading }: ReadProps): JSX.Element {
  const names = reading.readerOptions.filter((name) => isField(name, reading.specs[name]));
  const { work } = session;
  return (
    <details class="card">
      <summary>More about reading the files</summary>
      <div class="fields">
        {names.map((name) => (
          <Field key={name} session={session} reading={reading} name={name} hasHelp />
        ))}
      </div>
      <button
        type="button"
        disabled={Object.keys(work.reading).length === 0}
        onClick={() => session.edit({ ...work, reading: {} }, "Forgot your corrections")}
      >
        Forget my corrections
      </button>
    </details>
  );
}

export function FilesStep({ session }: Props): JSX.Element {
  const { work, reading } = session;
  return (
    <div class="sheet">
      <h1>{!reading && session.isReading ? "Reading your files…" : "Check how your files were read"}</h1>
      {reading && <ProblemMenu session={session} reading={reading} />}
      {reading && <Findings session={session} reading={reading} />}
      {reading && <Sides session={session} reading={reading} />}
      {reading?.places && <Terminals session={session} reading={reading} places={reading.places} />}
      {work.files.map(({ name }) => (
        <FileCard key={name} session={session} name={name} />
      ))}
      <div class="drop small">
        Drop more files anywhere, or <FileButton session={session}>Add files</FileButton>
      </div>
      {reading && reading.rows.length > 1 && <Understood rows={reading.rows} />}
      {reading?.problem && <ReadingOptions session={session} reading={reading} />}
    </div>
  );
}
