import { expect, test } from "vitest";
import { div, file, json } from "./support.js";

const ENDS = ["--source", "s", "--sink", "t"];

test("nothing is proved after rounding", async () => {
  const network = file("from,to,capacity\ns,a,1e9\na,t,1e9\ns,b,1e-7\nb,t,2e-7\n", "in.csv");
  expect((await json("diverse", "cuts", network, ...ENDS, "-k", "2")).optimal).toBe(false);
  expect((await div("count", "cuts", network, ...ENDS)).out).toMatch(/after rounding/);
});

test("a sink that lies against the arrows suggests --undirected", async () => {
  const { err, out } = await div("best", "cuts", file("from,to\ns,a\nt,a\n", "in.csv"), ...ENDS);
  expect(out + err).toMatch(/--undirected/);
});

test("a terminal that is one vertex's id and another's label is named", async () => {
  const nodes = [{ id: "s", label: "a" }, { id: "a", label: "s" }, { id: "t" }];
  const edges = [
    { source: "s", target: "a" },
    { source: "a", target: "t" },
  ];
  const { notes } = await json("best", "cuts", file({ nodes, edges }), ...ENDS);
  expect(notes.join()).toMatch(/label/);
});

test("an error about reserves names the row that they came from", async () => {
  const { exit, err } = await div("best", "prices", file("Name,a,b\nx,9,8\ny,7,9\nMinimum bid,5,6\n", "in.csv"));
  expect([exit, err]).toEqual([2, expect.stringMatching(/--rule core.*"Minimum bid"/)]);
});

test("too many disjoint prices stop at once, with a hint", async () => {
  const { exit, err } = await div(
    "disjoint",
    "prices",
    file({ bidders: ["x"], items: ["a"], valuations: [[150000.01]] }),
  );
  expect([exit, err]).toEqual([4, expect.stringMatching(/--step/)]);
});

test("vertices that no arc names cost nothing", async () => {
  const network = file("p max 29000000 2\nn 1 s\nn 29000000 t\na 1 7 1\na 7 29000000 1\n", "in.max");
  expect((await json("best", "cuts", network, "--vertex")).cutValue).toBe(1);
  expect((await json("best", "cuts", network, "--sink", "5")).cutValue).toBe(0);
});

test("check judges more solutions than diverse gives", async () => {
  const chains = file({ chains: [{ name: "a", elements: Array.from({ length: 10_001 }, (_, at) => at) }] });
  const saved = file((await div("list", "solutions", chains, "--json", "--limit", "10001")).out, "all.jsonl");
  expect((await div("check", "solutions", chains, "--result", saved)).out).toMatch(/All 10,001 solutions are feasible/);
});
