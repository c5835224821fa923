import { DivError } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  type PreferenceReadOptions,
  readChains,
  readGraph,
  readItems,
  readMarket,
  readPreferences,
  readSolutions,
  type Source,
} from "../src/index.js";
import { damaged } from "./damage.js";
import { NETWORKS } from "./graph/networks.js";
import { file, sheet, workbook } from "./support.js";

type Read = (sources: Source[]) => Promise<unknown>;

const preferences =
  (options?: PreferenceReadOptions): Read =>
  (sources) =>
    readPreferences(sources, options);
const market: Read = ([source]) => readMarket(source);
const graph: Read = ([source]) => readGraph(source);
const items: Read = (sources) => readItems(sources);
const SEATS = "name,places\nx,2\ny,1\n";
const FORM = "Timestamp,Email,Name,1st,2nd\n1/2/2024 9:00,a@b.c,a,x,y\n1/2/2024 9:01,d@e.f,b,y,\n";
const BIDS = sheet([
  ["bidder", "a"],
  ["x", 1.5],
]);

const SAMPLES: [string, (string | Uint8Array)[], Read][] = [
  ["JSON preferences", ['{"left":{"a":[["x","y"]]},"right":{"x":["a"],"y":[]},"capacities":{"x":2}}'], preferences()],
  ["Glasgow text", ["2 2\n1 (1 2)\n2 2\n1 2 1\n2 1 2 1\n"], preferences()],
  ["lists", ['a,"(x, y)"\nb,y,x\n', "x,a,b\ny,b > a\n", SEATS], preferences()],
  ["a form", [FORM, "name,capacity,choice\nx,1,a\ny,2,b\n"], preferences({ skipUnknown: true })],
  ["picked columns", [FORM, "x,a\ny,b\n"], preferences({ columns: ["name", "4-"], rightColumns: ["1", "2"] })],
  ["columns", ["a,b\nx,y\ny,\n", "x,y\na,b\nb,a\n", SEATS], preferences({ layout: "columns" })],
  ["scores", [";x;y\na;1,5;2\nb;;1\n", ",a,b\nx,1,2\ny,2,2\n", SEATS], preferences({ layout: "scores" })],
  ["a JSON market", ['{"bidders":["x"],"items":["a","b"],"valuations":[[1,null]],"reserves":[0,1]}'], market],
  ["a matrix", ["Bids\nbidder,a,b,c\nx,1,2.5,\nreserve,1,0,0\n"], market],
  ["rows of bids", ["bidder,item,value,reserve\nx,a,1,0\ny,b,$2,1\n"], market],
  ...NETWORKS.map(([name, text]): [string, string[], Read] => [name, [text], graph]),
  ["a table of items", ["item,value,cost,requires\na,5,1,b\nb,0,2,\nc,3,0,a; b\n"], items],
  ["JSON items", ['{"items":[{"id":"a","value":9,"requires":["b"]},{"id":"b","value":-4}]}'], items],
  ["a packed workbook", [workbook({ S: BIDS })], market],
  ["a stored workbook", [workbook({ S: BIDS }, 0)], market],
  ["a sheet's XML", [BIDS], ([{ bytes }]) => readMarket(file(workbook({ S: new TextDecoder().decode(bytes) }), "in"))],
  [
    "chains",
    ['{"chains":[{"name":"c","elements":[1],"values":[1]}],"implications":[{"if":["c",1],"then":["c",1]}]}'],
    ([source]) => readChains(source),
  ],
  [
    "saved cuts",
    ["solution,cut,index,source,target,capacity,vertex\n1,edges,0,s,'=t,1,\n"],
    ([source]) => readSolutions(source, "cuts"),
  ],
  ["saved matchings", ["solution,left,right\n1,a,x\n2,,x\n"], ([source]) => readSolutions(source, "matchings")],
  [
    "saved prices",
    ["solution,item,price\n1,a,1\n1,b,2\n2,b,1\n2,a,3\n"],
    ([source]) => readSolutions(source, "prices"),
  ],
  ["saved JSON", ['{"items":["a"],"solutions":[{"prices":[1]}]}'], ([source]) => readSolutions(source, "prices")],
];

test.each(SAMPLES)("damage to %s gives a result or a typed error on one line", async (_, contents, read) => {
  const sources = contents.map((content) => file(content, "in"));
  await read(sources);
  const inputs = fc.oneof(
    ...contents.map((content, at) => damaged(content).map((bytes) => sources.with(at, file(bytes, "in")))),
  );
  const accept = (error: unknown) => {
    if (!(error instanceof DivError)) throw error;
    expect(error.message).toMatch(/^in[,:]\P{Cc}+$/u);
  };
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => void (await read(input).catch(accept))),
    { numRuns: 200 },
  );
});
