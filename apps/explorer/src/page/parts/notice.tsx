import { few } from "@div/core";
import type { Failure } from "@div/runner";
import type { JSX } from "preact";
import type { Verdict } from "../../protocol.js";
import { failureWords } from "../../words/failures.js";
import { asField } from "../../words/options.js";
import { withDemand, withFiles, withTolerance } from "../../work/edits.js";
import type { Held } from "../../work/files.js";
import { NO_WORK } from "../../work/work.js";
import type { Notice } from "../session.js";
import { replace } from "../transfer.js";
import { Fixes } from "./fixes.js";
import type { Props } from "./props.js";

const MOST_CHANGES = 6;

const TITLES: Readonly<Record<Failure["code"], string>> = {
  input: "Something needs changing",
  infeasible: "That cannot be done as things stand",
  limit: "This is too large",
  cancelled: "Stopped",
  internal: "Something went wrong in div",
};

/** A failure with a title is about a file that came or went, and one without is about the question. */
function Trouble({ session, failure, title }: Props & { failure: Failure; title?: string }): JSX.Element {
  const { reading, history } = session;
  return (
    <div role="alert">
      <h2>{title ?? TITLES[failure.code]}</h2>
      <p>{failureWords(failure, asField(reading?.problem, reading?.specs ?? {}), session.work.files)}</p>
      {!title && (
        <div class="row">
          {reading && <Fixes session={session} reading={reading} phrase={failure.phrase} hasFields />}
          {history.undoable && session.shown && (
            <button type="button" onClick={() => session.move(-1)}>
              Undo: {history.undoable}
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function WhyNot({ session, verdict }: Props & { verdict: Verdict }): JSX.Element {
  const { element, demand, sentence, changes, isPossible, within } = verdict;
  const adopt = (): void => {
    const work = withDemand(session.work, element, demand);
    const wider = within === undefined ? work : withTolerance(work, within);
    session.act(wider, `${demand === "require" ? "Kept" : "Ruled out"} ${session.nameOf(element)}`);
  };
  return (
    <section aria-label="Why not">
      <p>
        <b>{sentence}</b>
      </p>
      {changes.slice(0, MOST_CHANGES).map((change) => (
        <p key={change}>{change}</p>
      ))}
      {changes.length > MOST_CHANGES && <p>There are {changes.length - MOST_CHANGES} more such changes.</p>}
      {isPossible && (
        <button type="button" onClick={adopt}>
          {demand === "require" ? "Keep it" : "Rule it out"}
          {within !== undefined && `, and allow ${within} worse`}
        </button>
      )}
    </section>
  );
}

function Newcomers({ session, files }: Props & { files: readonly Held[] }): JSX.Element {
  const { work } = session;
  const names = few(files.map(({ name }) => name));
  return (
    <section aria-label="New files">
      <h2>{files.length > 1 ? `What are ${names} for?` : `What is ${names} for?`}</h2>
      <div class="row">
        {(files.length > 1 ? [] : work.files).map(({ name }) => (
          <button key={name} type="button" onClick={() => replace(session, name, files[0])}>
            It replaces {name}
          </button>
        ))}
        {files.length > 1 && (
          <button type="button" onClick={() => session.act({ ...work, files }, `Replaced the files with ${names}`)}>
            They replace all my files
          </button>
        )}
        <button
          type="button"
          onClick={() => session.edit({ ...withFiles(work, files), step: "files" }, `Added ${names}`)}
        >
          Add to my files
        </button>
        <button type="button" onClick={() => session.begin(withFiles(NO_WORK, files), `Started again with ${names}`)}>
          Start a new question
        </button>
      </div>
    </section>
  );
}

export function NoticeCard({ session, notice }: Props & { notice: Notice }): JSX.Element {
  return (
    <div class={"failure" in notice ? "notice bad" : "notice"}>
      {"failure" in notice && <Trouble session={session} {...notice} />}
      {"remarks" in notice && <p>{notice.remarks.join(" ")}</p>}
      {"verdict" in notice && <WhyNot session={session} verdict={notice.verdict} />}
      {"newcomers" in notice && <Newcomers session={session} files={notice.newcomers} />}
      <button type="button" class="bare" aria-label="Close this message" onClick={() => session.tell(undefined)}>
        ✕
      </button>
    </div>
  );
}
