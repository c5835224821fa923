// One file: what it holds and what each of its columns is, with a menu for each.
import type { ColumnPlan, FilePlan } from "@div/core";
import type { JSX } from "preact";
import { columnRoleWords, fileRoleWords } from "../../words/problems.js";
import { isKept, withColumnRole, withFileRole, withKept, withoutFile } from "../../work/edits.js";
import { FileButton } from "./file-button.js";
import type { Props } from "./props.js";

/** A grid of scores has a column for each project, and the first few show how they were read. */
const MOST_COLUMNS = 14;
const FIRST_COLUMNS = 5;

function Column({ session, plan, column }: Props & { plan: FilePlan; column: ColumnPlan }): JSX.Element {
  const { work } = session;
  const title = column.heading || `Column ${column.position}`;
  const setRole = (role: string): void =>
    session.edit(withColumnRole(work, plan, column, role), `Used “${title}” as “${columnRoleWords(role)}”`);
  const setKept = (isWanted: boolean): void =>
    session.edit(
      withKept(work, column, plan, isWanted),
      `${isWanted ? "Added" : "Took away"} “${title}” in the results`,
    );
  return (
    <li class={column.role === "ignore" ? "unused" : undefined}>
      <b>{title}</b>
      <span class="quiet cells">{column.examples.filter(Boolean).join(" · ")}</span>
      <select
        aria-label={`What “${title}” is`}
        value={column.role}
        onChange={(event) => setRole(event.currentTarget.value)}
      >
        {[...new Set([...plan.roles, column.role])].map((role) => (
          <option key={role} value={role}>
            {columnRoleWords(role)}
          </option>
        ))}
      </select>
      <label class="tick">
        <input
          type="checkbox"
          aria-label={`Show in results: ${title}`}
          checked={isKept(work, column)}
          onChange={(event) => setKept(event.currentTarget.checked)}
        />
        Show in results
      </label>
    </li>
  );
}

function Columns({ session, plan }: Props & { plan: FilePlan }): JSX.Element {
  const list = (columns: readonly ColumnPlan[]): JSX.Element => (
    <ul class="columns">
      {columns.map((column) => (
        <Column key={column.position ?? column.address} session={session} plan={plan} column={column} />
      ))}
    </ul>
  );
  const first = plan.columns.length > MOST_COLUMNS ? FIRST_COLUMNS : MOST_COLUMNS;
  const rest = plan.columns.slice(first);
  return (
    <>
      {list(plan.columns.slice(0, first))}
      {rest.length > 0 && (
        <details>
          <summary>{rest.length} more columns</summary>
          {list(rest)}
        </details>
      )}
    </>
  );
}

export function FileCard({ session, name }: Props & { name: string }): JSX.Element {
  const { work, reading } = session;
  const plans = reading?.files.filter(({ file }) => file === name) ?? [];
  const roles = [...new Set([...(reading?.fileRoles ?? []), ...plans.map(({ role }) => role)])];
  const setRole = (role: string): void =>
    session.edit(withFileRole(work, role, name), `Used ${name} as “${fileRoleWords(role)}”`);
  return (
    <section class="card" aria-label={name}>
      <div class="row file">
        <h2>{name}</h2>
        {roles.length > 0 && plans.length < 2 && (
          <select
            aria-label={`What ${name} holds`}
            value={plans[0]?.role ?? ""}
            onChange={(event) => setRole(event.currentTarget.value)}
          >
            {plans.length === 0 && (
              <option value="" disabled>
                What does it hold?
              </option>
            )}
            {roles.map((role) => (
              <option key={role} value={role}>
                {fileRoleWords(role)}
              </option>
            ))}
          </select>
        )}
        <FileButton session={session} replacing={name} label={`Replace ${name}`}>
          Replace
        </FileButton>
        <button
          type="button"
          aria-label={`Remove ${name}`}
          onClick={() => session.edit(withoutFile(work, name, plans), `Removed ${name}`)}
        >
          Remove
        </button>
      </div>
      {plans.map((plan) => (
        <div key={`${plan.sheet} ${plan.role}`}>
          {plans.length > 1 && <h3>{[plan.sheet, fileRoleWords(plan.role)].filter(Boolean).join(": ")}</h3>}
          <Columns session={session} plan={plan} />
        </div>
      ))}
    </section>
  );
}
