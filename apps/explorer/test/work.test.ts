import { describe, expect, test } from "vitest";
import { mentionsIn } from "../src/words/failures.js";
import {
  withBound,
  withColumnRole,
  withDecision,
  withoutFile,
  withReplaced,
  withRole,
  withWithdrawn,
} from "../src/work/edits.js";
import { held } from "../src/work/files.js";
import { History } from "../src/work/history.js";
import { example, jobFrom, service, solve, workOn } from "./support.js";

const TIED = ["projects-students.csv", "projects-supervisors.csv", "projects-places.csv"];

test("ties start at a tolerance of 0%, and strict preferences at none", async () => {
  expect((await jobFrom(workOn(TIED, { reading: { layout: "scores" } }))).options.within).toBe("0%");
  expect((await jobFrom(workOn(["residents.json"]))).options).not.toHaveProperty("within");
});

test("options that do not fit the question are left out", async () => {
  const options = { by: "greedy", within: "5%", source: ["s"], mayClose: false };
  const job = await jobFrom(workOn(["choices.csv", "places.csv"], { options }));
  expect(job.options).toEqual({ k: 3, by: "greedy" });
});

describe("roles", () => {
  const rolesIn = async (work) => (await service.read(work)).files[0].columns.map(({ role }) => role);
  const give = async (work, at, role) => {
    const [plan] = (await service.read(work)).files;
    return withColumnRole(work, plan, plan.columns[at], role);
  };

  test("one more column of choices joins the others, in the order of the file", async () => {
    const work = workOn(["choices.csv", "places.csv"]);
    const fewer = await give(work, 2, "ignore");
    expect(await rolesIn(fewer)).toEqual(["name", "choice", "ignore", "choice"]);
    expect((await solve(await give(fewer, 2, "choice"))).outcome.instance).toEqual(
      (await solve(work)).outcome.instance,
    );
  });

  test("a role that only one column can have moves", async () => {
    const file = held("links.csv", "from,to,capacity,lanes,width\ns,t,1,2,3\n");
    const work = await give(await give(workOn([file]), 3, "capacity"), 4, "capacity");
    expect(await rolesIn(work)).toEqual(["source", "target", "ignore", "ignore", "capacity"]);
  });

  test("what was said of a file follows its newer version, and goes with it", async () => {
    const work = withRole(withRole(workOn(["choices.csv", "places.csv"]), "places", "places.csv"), "ignore", "Minimum");
    const newer = withReplaced(work, "places.csv", { ...example("places.csv"), name: "new.csv" });
    expect(newer.reading.role).toEqual(["places=new.csv", "ignore=Minimum"]);
    expect(withoutFile(newer, "new.csv", (await service.read(newer)).files).reading).toEqual({});
  });
});

describe("a withdrawal", () => {
  const lists = [held("left.csv", "ann,x,y\nbo,y,x\ncy,x,y\n"), held("right.csv", "x,bo,cy,ann\ny,ann,bo,cy\n")];

  test.each([
    ["choices", workOn(["choices.csv", "places.csv"], { options: { require: ["Ada,Maps"] } })],
    ["two grids", workOn(TIED, { reading: { layout: "scores" } })],
    ["lists with no headings", workOn(lists, { problem: "matchings" })],
  ])("leaves out exactly that person: %s", async (_, work) => {
    const [first, ...rest] = (await service.read(work)).people.names;
    expect((await solve(withWithdrawn(work, first))).outcome.instance.leftSide.names).toEqual(rest);
  });

  test("is refused where the file has no rows to leave out", async () => {
    const { people, failure } = await service.read(workOn(["residents.json"], { withdrawn: ["ann"] }));
    expect([people.canWithdraw, failure.phrase]).toEqual([false, expect.stringMatching(/^ann cannot be left out/)]);
  });
});

test("options that a message joins go together, and alternatives apart", () => {
  const [a, b, c] = ["a", "b", "c"].map((option) => ({ option }));
  expect(mentionsIn(["give ", [a, " ", b], " or ", c, ", not ", c])).toEqual([[a, b], [c]]);
});

test("a change after Undo drops what was undone", () => {
  const history = new History(0);
  history.set(1, "one");
  history.set(2, "two");
  history.move(-1);
  expect([history.present, history.undoable, history.redoable]).toEqual([1, "one", "two"]);
  history.set(3, "three");
  history.set(4);
  expect([history.present, history.undoable, history.redoable]).toEqual([4, "three", undefined]);
});

test("a repair moves nobody for a better total, unless it is to stay within the tolerance", async () => {
  // Ann has the one place in X. Once she has gone, Bo could have it.
  const files = [
    held("c.csv", "Student,Choice 1,Choice 2\nAnn,X,\nBo,X,Y\n"),
    held("p.csv", "Project,Capacity\nX,1\nY,1\n"),
  ];
  const { outcome } = await solve(workOn(files));
  const late = withWithdrawn(withDecision(workOn(files), outcome, outcome.result.reference, "Best"), "Ann");
  expect((await solve(late)).outcome.result.solutions[0].pairs).toEqual([["Bo", "Y"]]);
  expect((await solve(withBound(late, true))).outcome.result.solutions[0].pairs).toEqual([["Bo", "X"]]);
});
