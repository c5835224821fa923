import { diverseMinCuts, explainMinCuts, packGraph } from "@div/mincut";
import { renderReport } from "@div/report";
import { expect, test } from "vitest";
import { pageElements, pageRows } from "./support.js";

/** One path, whose cuts are its edges. */
const graph = packGraph({
  source: "s",
  sink: "t",
  edges: [
    { source: "s", target: "a", capacity: 10 },
    { source: "a", target: "b", capacity: 11 },
    { source: "b", target: "t", capacity: 13 },
  ],
});
const result = diverseMinCuts(graph, { k: 2, within: 3, unlike: "best" });

test("a result with no reference is drawn without the best", async () => {
  const { reference: _, fromBest: __, ...earlier } = result;
  for (const format of ["svg", "dot"] as const) {
    const picture = await renderReport({ problem: "cuts", graph, result: earlier }, format);
    expect(picture).toContain("Cut 2 (capacity 13)");
    expect(picture).not.toMatch(/Best|gives up/);
  }
  const rows = pageRows(await renderReport({ problem: "cuts", graph, result: earlier }, "html"));
  expect(rows.slice(0, 3)).toEqual([
    ["Cut", "Capacity", "Edges"],
    ["1", "11", "1"],
    ["2", "13", "1"],
  ]);
});

test("focus counts the alternatives, and not the best", async () => {
  const subject = { problem: "cuts", graph, result } as const;
  const elements = pageElements(await renderReport(subject, "html", { focus: 0 }));
  const marked = elements.find(({ attributes }) => attributes.class === "dv-selected");
  expect(marked?.children.map(({ text }) => text).slice(0, 2)).toEqual(["1", "11"]);
  await expect(renderReport(subject, "svg", { focus: 2 })).rejects.toThrow("below 2");
});

test("a cost that is only a bound says so", async () => {
  const regrets = [
    { element: "s,a", with: 0, without: 0, bound: true },
    { element: "b,t", with: 2, without: 0, bound: true },
  ];
  const partial = { ...explainMinCuts(graph, { within: 3 }), regrets, varying: [], undecided: ["s,a", "b,t"] };
  const picture = await renderReport({ problem: "cuts", graph, result: partial }, "svg");
  expect(picture).toMatch(/b → t<.*>no<.*>at least 2<.*s → a<.*>\?<.*>at least 0</s);
  expect(picture).toContain("Undecided: 2.");
  expect(picture).toContain("The search learned nothing about 1 of the edges");
});
