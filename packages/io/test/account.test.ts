import { describe, expect, test } from "vitest";
import { readItems, readMarket } from "../src/index.js";
import { NETWORKS } from "./graph/networks.js";
import { edges, failure, notes } from "./graph/read.js";
import { file, market, preferences, sheet, workbook } from "./support.js";

describe("networks", () => {
  test.each(NETWORKS)("reads %s", async (_, text, expected) => {
    expect(await edges(text)).toBe(expected);
  });

  test.each([
    ["from,to,capacity,reverse_capacity\ns,t,2,5", "s>t:2 t>s:5"],
    ["from,to,capacity\ns,a,1\na,t,2\nTotal,,3", "s>a:1 a>t:2"],
    ['{"edges":[{"source":"s","target":"t","data":{"capacity":4}}]}', "s>t:4"],
    ["graph [ directed 1 node [ id 1 ] node [ label 9 ] node [ id 2 ] edge [ source 1 target 2 ] ]", "1>2"],
  ])("uses all of %j", async (text, expected) => {
    expect(await edges(text)).toBe(expected);
  });

  test.each([
    ["from,to,capacity,Spuren\ns,a,900,2\na,t,900,3", /"Spuren"/],
    ["from,to,osmid,lanes\ns,a,81234,2\na,t,99120,3", /"lanes"/],
    ['{"edges":[{"source":"s","target":"t","capacity":1}],"dirigido":false}', /"dirigido"/],
    ["graph { s -- a; a -- s; a -- t; t -- a }", /both/],
  ])("names what it leaves or doubts in %j", async (text, note) => {
    expect(await notes(text)).toMatch(note);
  });

  test("says nothing of a clean file", async () => {
    expect(await notes("id,from,to,capacity,name\n1,s,a,2,High St\n2,a,t,3,Low St")).toBe("");
  });

  test.each([
    [",a,b\na,0,lots\nb,1,0", /line 2, column 3: expected a number, got "lots"/],
    ["function mpc = case9\nmpc.bus = [\n1 3 0;\n];", /MATPOWER/],
    ["[TITLE]\n\n[JUNCTIONS]\n10 710 0", /EPANET/],
    ["?SNDlib native format; type: network; version: 1.0\nNODES (", /SNDlib/],
    ["%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 2", /2/],
  ])("refuses %j with its cause", async (text, message) => {
    expect(await failure(text)).toMatch(new RegExp(`^input: .*${message.source}`));
  });
});

describe("preferences", () => {
  const RIGHT = "x,ann,bo\ny,bo,ann\nz,ann,bo";

  test("takes only the numbered choices, in their order", async () => {
    const { text, notes } = await preferences(["Name,Wahl 2,Wahl 1,Auf keinen Fall\nann,y,x,z\nbo,z,y,x", RIGHT]);
    expect(text).toMatch(/^ann: x y; bo: y z \|/);
    expect(notes).toMatch(/"Auf keinen Fall"/);
  });

  test("reads rows of agent, partner and score", async () => {
    const { text } = await preferences(["student,project,score\nann,x,1\nann,y,9\nbo,z,5\nbo,x,2", RIGHT]);
    expect(text).toMatch(/^ann: y x; bo: z x \|/);
  });

  test("does not skip most of a table", async () => {
    const left = "ann,F,Leeds,x\nbo,M,York,y";
    await expect(preferences([left, RIGHT], { skipUnknown: true })).rejects.toThrow(
      /`role: "ignore=left:2"` `role: "ignore=left:3"`/,
    );
  });

  test("refuses preferences on one side only", async () => {
    await expect(preferences(['{"left":{"a":["x"]},"right":{"x":[]}}'])).rejects.toThrow(
      /right side has no preferences/,
    );
  });

  test("names PrefLib", async () => {
    await expect(preferences(["# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 2\n3: 1,2"])).rejects.toThrow(/PrefLib/);
  });
});

test("an unknown value of an item is not taken as 0", async () => {
  await expect(readItems([file("item,value,cost,requires\na,n/a,1,b\nb,0,2,")])).rejects.toThrow(
    /line 2, column 2.*"n\/a"/,
  );
});

test("a merit list may have a title, but not be empty", async () => {
  const read = (merit) => preferences(["ann,x\nbo,x", "x,1"], { merit: file(merit) });
  expect((await read("Results\nname,score\nann,1\nbo,2")).text).toMatch(/^ann: x; bo: x \|/);
  expect((await read("score,name\n1,ann\n2,bo")).notes).toMatch(/high is good/);
  await expect(read("name,score\n")).rejects.toThrow(/no names/);
});

test("a supervisor who is spelled in two ways gets a note", async () => {
  const options = { projects: file("project,supervisor,capacity\nx,Lee,1\ny,lee,1"), lottery: true };
  expect((await preferences(["ann,x,y"], options)).notes).toMatch(/"Lee" and "lee"/);
});

describe("markets", () => {
  test.each([
    ["Name,Matrikel,a,b\nx,204811,5,2\ny,209154,4,3\nz,201177,1,6", /"Matrikel" as an item.*out of scale/],
    ["Name,Nr,a,b\nx,1,5,2\ny,2,4,7\nz,3,1,6", /"Nr" as an item.*counts upwards/],
    ["worker,job,cost\nx,a,5\nx,b,2\ny,a,4\ny,b,3", /high is good.*`costs: true`/],
    ['{"bidders":["x"],"items":["a"],"valuations":[[1]],"quantities":[2]}', /"quantities"/],
  ])("doubts %j", async (text, note) => {
    expect((await market(text)).notes).toMatch(note);
  });

  test("refuses two currencies", async () => {
    await expect(market("Name,a,b\nx,$5,€2\ny,$4,$3")).rejects.toThrow(/different currencies/);
  });

  test("keeps a sparse market as small as its offers", async () => {
    const rows = Array.from({ length: 3000 }, (_, at) => `b${at},i${at},${at % 7}`);
    const { instance } = await readMarket(file(`bidder,item,value\n${rows.join("\n")}`));
    expect(JSON.stringify(instance.offers).length).toBeLessThan(300_000);
  });
});

describe("workbooks", () => {
  const BIDS = sheet([
    ["bidder", "a"],
    ["x", 1],
    ["y", 2],
  ]);

  test("prefers a visible sheet", async () => {
    const old = BIDS.replace("<v>1</v>", "<v>7</v>");
    expect((await market(workbook({ Hidden: old, Now: BIDS }))).market.valuations).toEqual([1, 2]);
  });

  test("says what hidden rows were taken as", async () => {
    const { notes } = await market(workbook({ S: BIDS.replace('<row r="3"', '<row r="3" hidden="1"') }));
    expect(notes).toMatch(/hidden/);
  });

  test("fills merged cells", async () => {
    const rows = sheet([
      ["bidder", "a", "b"],
      ["x", 5, null],
      ["y", 2, 3],
    ]);
    const merged = `<sheetData>${rows}</sheetData><mergeCells><mergeCell ref="B2:C2"/></mergeCells>`;
    expect((await market(workbook({ S: merged }))).market.valuations).toEqual([5, 5, 2, 3]);
  });

  test("keeps leading zeros and times as they are shown", async () => {
    const formats = '<numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>';
    const styles = `<styleSheet>${formats}<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="20"/></cellXfs></styleSheet>`;
    const rows = sheet([
      ["bidder", 0.375],
      [7, 1],
    ]);
    const styled = rows.replace('r="B1"', 'r="B1" s="2"').replace('r="A2"', 'r="A2" s="1"');
    const { market: read } = await market(workbook({ S: styled }, 6, { "xl/styles.xml": styles }));
    expect([read.bidders, read.items]).toEqual([["007"], ["09:00"]]);
  });
});
