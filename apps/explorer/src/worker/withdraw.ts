// Leaves people out without a new file, by not reading their rows. The command can then do the same.
import type { PackedChoices } from "@div/catalogue";
import { type ColumnPlan, few } from "@div/core";
import { type Inspection, inspect } from "@div/runner";
import { listOf } from "../work/work.js";

/** Those who are to be placed, in an allocation that has been read. */
export function peopleIn({ problem, instance }: Inspection): readonly string[] | undefined {
  const isAllocation = problem === "assignments" || problem === "matchings";
  return isAllocation ? (instance as PackedChoices | undefined)?.leftSide.names : undefined;
}

/** The one column that names them, if they come from a table that has one. */
export function nameColumnOf({ files }: Inspection): ColumnPlan | undefined {
  const plan = files.find(({ role }) => role === "choices" || role === "left");
  const columns = plan?.columns.filter(({ role }) => role === "name") ?? [];
  return columns.length === 1 ? columns[0] : undefined;
}

/** The same reading without some people. It fails unless exactly they are gone. */
export async function withoutPeople(whole: Inspection, withdrawn: readonly string[]): Promise<Inspection> {
  const all = peopleIn(whole) ?? [];
  const staying = all.filter((name) => !withdrawn.includes(name));
  if (staying.length === all.length) return whole;
  const column = nameColumnOf(whole);
  if (column) {
    const { problem, job } = whole;
    const gone = all.filter((name) => withdrawn.includes(name));
    const options = {
      ...job.options,
      where: [...listOf(job.options.where), ...gone.map((name) => `${column.address}!=${name}`)],
      ...(column.heading === "" && { header: false }),
      // The other side still lists them.
      ...(problem === "matchings" && { skipUnknown: true }),
    };
    const less = await inspect({ problem, sources: job.sources, options });
    if (JSON.stringify(peopleIn(less)) === JSON.stringify(staying)) return less;
  }
  const phrase = `${few(withdrawn)} cannot be left out of these files here. Undo that, take them out of your file and replace it`;
  return { ...whole, failure: { code: "input", phrase, place: {} } };
}
