import { expect, test } from "vitest";
import { div, EXAMPLES, file, json } from "./support.js";

// The labels are other vertices' ids, so a label taken for an id would give a wrong element.
const LINE = {
  source: 14,
  sink: 7,
  nodes: [{ id: 14, label: "=Ulm" }, { id: 129, label: "200" }, { id: 200, label: "Hof, Saale" }, { id: 7 }],
  edges: [
    [14, 129],
    [129, 200],
    [200, 7],
  ].map(([source, target]) => ({ source, target })),
};

test("labels stand beside the ids in JSON and CSV, and check reads both back", async () => {
  const network = file(LINE);
  const { solutions } = await json("best", "cuts", network);
  expect(solutions[0].edges).toMatchObject([{ source: "14", sourceLabel: "=Ulm", targetLabel: "200" }]);
  const { out } = await div("diverse", "cuts", network, "--vertex", "-k", "2", "--csv");
  expect(out).toMatch(/,vertex,source_label,target_label,vertex_label\n.*,129,,,200\n.*,200,,,"Hof, Saale"\n$/);
  const checked = await div("check", "cuts", network, "--result", file(out, "saved.csv"));
  expect([checked.exit, checked.err]).toEqual([0, ""]);
});

test.each([[[]], [["--vertex"]]])("what explain and list print can be required, with %j", async (flags) => {
  const command = ["cuts", file(LINE), ...flags];
  const explained = /In some but not all: ([\s\S]*?)\n\n/.exec((await div("explain", ...command)).out)[1];
  const listed = (await div("list", ...command)).out.trim().split("\n");
  expect(explained).not.toMatch(/\d,\d/);
  const found = async (elements) => {
    const results = await Promise.all(elements.map((element) => json("best", ...command, "--require", element)));
    return results.map(({ solutions }) => JSON.stringify(solutions[0])).sort();
  };
  const all = (await div("list", ...command, "--json")).out.trim().split("\n").sort();
  expect([await found(explained.split(/;\s+/)), await found(listed)]).toEqual([all, all]);
});

test.each([
  ["matchings", "ann – city (3/1)", "ann,city"],
  ["solutions", "cpu = 16-core", "cpu,16-core"],
])("%s takes %j", async (problem, printed, plain) => {
  const best = (element) => json("best", problem, EXAMPLES[problem], "--require", element);
  expect(await best(printed)).toEqual(await best(plain));
});

test.each([
  [["--target", "t"], /did you mean --sink\?/],
  [["--to", "t"], /did you mean --sink\?/],
  [["--from", "s"], /did you mean --source\?/],
  [["-s", "s"], /did you mean --source\?/],
  [["--format", "json"], /give --json/],
])("suggests the flag that %j means", async (flags, hint) => {
  expect((await div("best", "cuts", EXAMPLES.cuts, ...flags)).err).toMatch(hint);
});

test("check remarks on a cut that is padded with an edge of capacity 0", async () => {
  const edges = [1, 0].map((capacity) => ({ source: "s", target: "t", capacity }));
  const saved = file([{ edges: [{ index: 0 }, { index: 1 }] }]);
  const { feasible, notes } = await json("check", "cuts", file({ source: "s", sink: "t", edges }), "--result", saved);
  expect([feasible, notes.join()]).toEqual([true, expect.stringMatching(/Solution 1 is padded with "#1 s,t"/)]);
});

test.each(["abs", "spread"])("sfm keeps no avoidable repeat under %s", async (measure) => {
  const market = file({ bidders: ["x"], items: ["a"], valuations: [[3]] });
  expect((await json("diverse", "prices", market, "-k", "3", "--measure", measure, "--solver", "sfm")).distinct).toBe(
    3,
  );
});
