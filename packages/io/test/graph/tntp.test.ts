import { bestMinCut } from "@div/mincut";
import { expect, test } from "vitest";
import { file } from "../support.js";
import { edges, failure, notes, read } from "./read.js";

const LINKS = ["1 3 10", "3 2 10", "2 4 10", "3 5 2.5", "5 4 7"];

function network(firstThrough = 1, links = LINKS, stated = LINKS.length) {
  const tags = `<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 5\n<FIRST THRU NODE> ${firstThrough}\n<NUMBER OF LINKS> ${stated}`;
  const rows = links.map((link) => `\t${link.replaceAll(" ", "\t")}\t6\t;`);
  return `${tags}\n<END OF METADATA>\n\n~\tInit node\tTerm node\tCapacity\tLength\t;\n${rows.join("\n")}\n`;
}

test("reads the links, quietly", async () => {
  expect(await edges(network())).toBe("1>3:10 3>2:10 2>4:10 3>5:2.5 5>4:7");
  expect(await edges(network(), { capacity: "length" })).toMatch(/^1>3:6 /);
  expect(await notes(network())).toBe("");
});

test.each([
  [1, 4, 10],
  [3, 4, 2.5],
  [3, 2, 10],
])("with the first through node %d, the cut to %d is %d", async (firstThrough, sink, cutValue) => {
  const { instance } = await read(network(firstThrough));
  expect(bestMinCut(instance, { source: 1, sink }).cutValue).toBe(cutValue);
});

test.each([
  [network(1, LINKS.slice(1)), /line 4: .*promises 5 links.*has 4/],
  [network(1, LINKS.with(1, "3 x 10")), /line 9: expected a link/],
  [network(1, LINKS.with(1, "3 2 -1")), /line 9, column 3: .*negative/],
  ["<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5\n<END OF METADATA>\nOrigin 1\n2 : 5;", /table of trips/],
])("refuses a damaged file: %#", async (text, message) => {
  expect(await failure(text, {}, "a.tntp")).toMatch(message);
});

test("reads terminals, one a line", async () => {
  const { instance } = await read(network(), { sources: file("node\r\n1\r\n\r\n2\r\n"), sinks: file("# exits\n4") });
  expect(instance).toMatchObject({ source: ["1", "2"], sink: ["4"] });
  expect(await failure(network(), { sources: file("1\n9\n", "s.txt") })).toMatch(/s.txt, line 2: .*"9"/);
  expect(await failure(network(), { sources: file("\n", "s.txt") })).toMatch(/found none/);
});

test.each([
  "Node\tX\tY\t;\n1\t0.5\t2\t;\n2\t-3\t4\t;\n",
  "Node \tX \tY \t;\r\n1   \t0.5 \t \t2 \t \t; \r\n2   \t-3 \t \t4 \t \t; \r\n",
  "1 0.5 2\n2 -3 4\n",
  "lat,lon,id\n2,0.5,1\n4,-3,2\n",
  "id;x;y\n1;0,5;2\n2;-3;4\n",
])("reads positions from %j", async (text) => {
  const { instance, notes } = await read(network(), { positions: file(text, "places") });
  expect([instance.x[0], instance.y[0], instance.x[1], instance.y[1]]).toEqual([0.5, 2, -3, 4]);
  expect(notes.join()).toContain("no position for 3 of the 5 vertices");
});

test.each(["7", "2.5", "1e3", "inf", "7 ~ new"])(
  "a long file with a late capacity of %s is read whole",
  async (late) => {
    const links = Array.from({ length: 400 }, (_, at) => `${at + 1} ${900 - at} ${at === 300 ? late : at + 0.25}`);
    const text = network(1, links, 400);
    // Naming the column takes every line through the table.
    expect(await edges(text)).toBe(await edges(text, { capacity: "capacity" }));
    expect(await failure(network(1, links.with(350, "3 x 1"), 400), {}, "a.tntp")).toMatch(/line 358: expected a link/);
    expect(await failure(network(1, links, 401), {}, "a.tntp")).toMatch(/promises 401 links.*has 400/);
  },
);
