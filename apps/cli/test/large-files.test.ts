import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readGraph } from "@div/io";
import { expect, test } from "vitest";
import { openSource, readSource } from "../src/system/input.js";
import { div, folder } from "./support.js";

const ARCS = 90_000;
const arcs = Array.from({ length: ARCS }, (_, i) => `a ${i + 1} ${i + 2} ${i === 70_000 ? 1 : 2 + (i % 900)}\n`);
const dimacs = (lines) => `p max ${ARCS + 1} ${ARCS}\nn 1 s\nn ${ARCS + 1} t\n${lines.join("")}`;
const changed = (line) => dimacs(arcs.with(80_000, line));

function saved(text) {
  const file = join(folder(), "large.txt");
  writeFileSync(file, text);
  return file;
}

test("a large DIMACS file is read without ever holding its bytes", async () => {
  const file = saved(dimacs(arcs).trimEnd());
  const source = Object.defineProperty(openSource(file), "bytes", { get: () => expect.unreachable() });
  const { instance } = await readGraph(source);
  expect([instance.tails.at(-1), instance.heads.at(-1), instance.capacities.at(-1)]).toEqual([ARCS - 1, ARCS, 901]);
  expect(instance.capacities.indexOf(1)).toBe(70_000);
});

test.each([
  ["tabs and a decimal", changed("a\t80001  80002\t2.5 \n")],
  ["a capacity of eleven digits", changed("a 80001 80002 42949672961\n")],
  ["a comment outside ASCII", changed(`c Zürich\n${arcs[80_000]}`)],
  ["a comment longer than a piece", changed(`c${"-".repeat(300_000)}\n${arcs[80_000]}`)],
  ["a late carriage return", changed("a 80001 80002 5\r")],
  ["a byte-order mark", `\ufeff${dimacs(arcs)}`],
  ["an edge list", arcs.join("").replaceAll("a ", "")],
])("a large file with %s reads the same from disk as from memory", async (_, text) => {
  const file = saved(text);
  const [opened, whole] = [await readGraph(openSource(file)), await readGraph(readSource(file))];
  expect(JSON.stringify(opened) === JSON.stringify(whole)).toBe(true);
  expect(opened.instance.tails).toHaveLength(ARCS);
});

test.each([
  ["a 80001 4294967297 5\n", "line 80004: expected a node from 1 to 90001"],
  ["a 80001 80002.5 5\n", "line 80004: expected a node from 1 to 90001"],
  ["a 80001 80002\n", 'line 80004: expected "a FROM TO CAPACITY"'],
  ["a 80001 80002 5\0\n", "line 80004: a zero byte"],
  ["", "is the file cut short?"],
])("%j late in a large file is refused at its place", async (line, message) => {
  const { exit, err } = await div("best", "cuts", saved(changed(line)));
  expect(err).toContain(message);
  expect(exit).toBe(2);
});
