import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { GraphReadOptions } from "../../src/index.js";
import { edges, failure, notes, read } from "./read.js";

type Case = [text: string, expected: string, options?: GraphReadOptions];

describe("edge lists", () => {
  it.each<Case>([
    ["s a\na t", "s>a a>t"],
    ["s,a,2\na,t,inf", "s>a:2 a>t:Infinity"],
    ["s a 2\na t", "s>a:2 a>t:1"],
    ["s a 2 # main\na t 3", "s>a:2 a>t:3"],
    ["007\t7\n7\tNA", "007>7 7>NA"],
    ["Weight,TO,From\n2,a,s\nNA,t,a", "s>a:2 a>t:1"],
    ["src dst\n1 2", "1>2"],
    ["start_station;end_station;Capacity (MW)\nx;y;1,5\ny;z;1.200,5", "x>y:1.5 y>z:1200.5"],
    [",source,target,weight,capacity\n0,s,t,2,3", "s>t:3"],
    ["source,target\nsource,a\na,sink", "source>a a>sink"],
    ["source,sink,3\nsource,a,2", "source>sink:3 source>a:2"],
    ["u,v\ns,a\na,t", "s>a a>t"],
    ["u,v\nv,w", "u>v v>w"],
    ["left,right\n1,2\n2,3", "1>2 2>3"],
    ["s,t\ns,1\n1,2", "s>t s>1 1>2"],
    ["a,b,capacity\na,b,3", "a>b:3"],
    ["id,inlet,outlet,capacity\n1,s,a,2\n2,a,t,3", "s>a:2 a>t:3"],
    ["Water mains\nexported,2024\n\nfrom,to,capacity\ns,t,2", "s>t:2"],
    ["from,to,capacity\ns,a,2\nfrom,to,capacity\na,t,3", "s>a:2 a>t:3"],
    ['from,to\n"Paris, TX",Rome', "Paris, TX>Rome"],
    ["# Directed graph: x.txt\n# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n0\t1\n1\t2", "0>1 1>2"],
    ["# Undirected graph: x.txt\n0\t1\n1\t2", "0-1 1-2"],
    ["% sym weighted\n1 2 3\n2 3 4", "1-2:3 2-3:4"],
    ["# source target time\n1 2 1700\n2 3 1800", "1>2 2>3"],
    ["Source,Target,Type,Id,Label,Weight\n1,2,Directed,0,,2.0\n2,3,Undirected,1,,1.0", "1>2:2 2-3:1"],
    ["from,to,type\ns,t,steel", "s>t"],
    ["from,to,directed\ns,t,FALSE", "s-t"],
    ["s a {'capacity': 2, 'x': {'capacity': 9}, 'n': 'a, b: }'}\na t {}", "s>a:2 a>t:1"],
    ["s,a,{'n': (1, 2), 'weight': np.float64(2.5)}\na,t,{'weight': inf}", "s>a:2.5 a>t:Infinity"],
    ["p,q,r,s\n1,a,b,4", "b>a:4", { columns: ["r", "Q", "s"] }],
    ["9,a,b,4\n8,b,c,5", "a>b:4 b>c:5", { columns: ["2-4"] }],
    ["a b 1 4\nb c 1 5", "a>b:4 b>c:5", { capacity: "4" }],
    ["from,to,km\ns,t,4", "s>t:4", { capacity: "KM" }],
    ["from,to,capacity\ns,a,-1\na,t,lots", "s>a a>t", { unit: true }],
    ["a,b\tc,d", "a,b>c,d", { format: "tsv" }],
    ["x,y\ns,a\na,t", "s>a a>t", { header: true }],
    ["from,to\ns,t", "from>to s>t", { header: false }],
    ["0 1 0\n1 0 1\n0 1 0", "0>1 1>0 0>1", { columns: ["1", "2"] }],
  ])("reads %j", async (text, expected, options) => {
    expect(await edges(text, options)).toBe(expected);
  });

  it.each<[string, RegExp]>([
    ["s a 2\na t 3", /took column 3 as the edges' capacities; `unit: true`/],
    ["from,to,km\ns,t,4", /`capacity: "km"`/],
    ["from,to\ns,pump.\npump,t", /"pump" and "pump." look alike/],
    ["from,to\n1,2.0\n2,3.0", /"2" and "2.0" look alike/],
    ["from,to\ns,São Paulo\nSÃO\u00a0PAULO,t", /"São Paulo" and .* look alike/],
    ["here,there,km\ns,a,4\na,t,5", /took "here" and "there".*\n.*line 1 as a header.*\n.*`capacity: "km"`/],
    ["# Nodes: 3 Edges: 5\n0 1\n1 2", /says that there are 5 edges, but there are 2/],
  ])("notes what it assumes in %j", async (text, note) => {
    expect(await notes(text)).toMatch(note);
  });

  it.each<[string, RegExp, GraphReadOptions?]>([
    ["here,there\ns,a\na,t", /line 1: "here,there" may be a header or an edge; give `header: true`/],
    ["source,target\nsource,a\na,target", /may be a header/],
    ["from,to\ns,a\nfrom,to\na,t", /may be a header/],
    ["4 3\n1 2\n2 3\n3 4", /may be the numbers of vertices and edges/],
    ["4 3\n1 2 9\n2 3 9\n3 4 9", /may be the numbers of vertices and edges/],
    ["a,b,c\n0,2,3\n0,0,4\n0,0,0", /adjacency matrix/],
    ["0 2 3\n2 0 4\n3 4 0", /adjacency matrix/],
    ["1 1 0\n1 1 1\n0 1 1", /adjacency matrix/],
    ["1 2 3 4\n2 4\n3 4", /line 1: 4 cells and no header/],
    ["from to weight\n1 5 6 2\n2 6 7 2", /line 2: 4 cells, but the header has 3/],
    ["from node to node\n1 2\n2 3", /header has 4 words/],
    ["pipe,inlet,outlet\np1,s,a\np2,a,t\np3,s,t", /line 1/],
    ["s,a,lots\na,t,3", /line 1, column 3: expected a number, got "lots"/],
    ["from,to,capacity\ns,a,1\na,t,-2", /line 3, column 3: .*negative, got "-2"/],
    ["from,to,capacity,Capacity\ns,a,1,2", /two columns are headed capacity/],
    ["from,to,capacity\n-,-,-\ns,t,1", /line 2: an edge needs two ends/],
    ["to,capacity\ns,1\nt,2", /cannot tell which columns/, { header: true }],
    ["from,to,capacity", /no edges/],
    ["from,to,type\ns,a,Directed\na,t,Mutual", /line 3, column 3: expected Directed or Undirected/],
    ["s a {'weight': 2}\na t {'weight': 2", /line 2: expected two ends and a dict/],
    ["from,to,km\ns,t,4", /no "miles"; they have "km"/, { capacity: "miles" }],
    ["from,to,km\ns,t,4", /the vertices have no "km"/, { capacity: "km", vertex: true }],
    ["from,to,km\ns,t,4", /`columns` takes FROM,TO/, { columns: ["from"] }],
  ])("refuses %j", async (text, message, options) => {
    expect(await failure(text, options)).toMatch(message);
  });
});

describe("long edge lists", () => {
  const name = fc.constantFrom(
    "1",
    "2",
    "01",
    "é",
    "x y",
    " z",
    "z\u00a0",
    "#3",
    "from",
    "to",
    "NA",
    "",
    "a,b",
    '="7"',
  );
  const amount = fc.constantFrom("0", "2.5", "1.234", "0.125", "5.", "inf", "-0", "-1", "1e3", "", "3 ", "1,5", "info");

  // A quote in the last row sends the whole text through the table of strings.
  it("reads bytes exactly as it reads a table", async () => {
    const rows = fc.array(fc.oneof(fc.tuple(name, name, amount), fc.tuple(fc.constant("4"), name)), { maxLength: 2 });
    const delimiters = fc.constantFrom(",", ";", "\t", " ");
    await fc.assert(
      fc.asyncProperty(rows, delimiters, fc.boolean(), fc.boolean(), async (odd, delimiter, header, unit) => {
        const plain = Array.from({ length: 320 }, (_, i) => [`n${i}`, `n${i + 1}`, `${i}`]);
        const all = [...(header ? [["from", "to", "capacity"]] : []), ...plain, ...odd];
        const text = (last: string): string => [...all, [last, "n0", "1"]].map((row) => row.join(delimiter)).join("\n");
        const outcome = (last: string): Promise<unknown> => read(text(last), { unit }).catch(String);
        expect(await outcome("n9")).toEqual(await outcome('"n9"'));
      }),
      { numRuns: 80 },
    );
  });
});
