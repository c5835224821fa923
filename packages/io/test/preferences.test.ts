import { InputError } from "@div/core";
import { describe, expect, test } from "vitest";
import { type PreferenceReadOptions, readPreferences } from "../src/index.js";
import { file, preferences, sheet, workbook } from "./support.js";

const RIGHT = "city,bo,ann\nmercy,ann,bo\n";
const BOTH = "ann: city mercy; bo: mercy | city: bo ann; mercy: ann bo";

describe("JSON", () => {
  test("keeps the order of numeric names, ties and capacities", async () => {
    const json = '{"left": {"9": [[2, 1]], "3": ["1"]}, "right": {"2": [9], "1": [3, 9]}, "capacities": {"1": 2}}';
    expect((await preferences([json])).text).toBe("9: 2=1; 3: 1 | 2: 9; 1: 3 9 | 1,2");
  });

  test("names the line of an unknown name, or keeps its place in the list", async () => {
    const json = '{"left": {"a": [\n"Cty", "City"]}, "right": {"City": ["a"]}}';
    await expect(preferences([json])).rejects.toThrow(
      'in, line 2, left.a[0]: "Cty" is not on the right side; did you mean "City"?',
    );
    expect(await preferences([json], { skipUnknown: true })).toMatchObject({
      text: "a: ? City | City: a",
      notes: expect.stringContaining("Cty"),
    });
  });

  test.each([
    ['{"left": {"a": [], "a": []}, "right": {}}', /"a" appears twice/],
    ['{"left": {}, "right": {"x": []}, "capacity": {"x": 2}}', /did you mean "capacities"/],
    ['{"left": {}, "right": {"x": []}, "capacities": {"x": 1.5}}', /capacities.x: .*whole number/],
    ['{"left": {"a": [[["x"]]]}, "right": {"x": []}}', /left.a\[0\]\[0\]: expected a name/],
  ])("refuses %s", async (json, message) => {
    await expect(preferences([json])).rejects.toThrow(message);
  });
});

describe("lists", () => {
  test.each([
    "ann,city,mercy\nbo,mercy",
    "STUDENT,1st,2nd\nann,city,mercy\nbo,mercy,NA",
    "Schüler,Wahl 1,Wahl 2\nann,city,mercy\nbo,,mercy",
    "Choices, spring term\n\nname,choice 1,choice 2\nann,city,mercy\nbo,mercy",
    "Spring term\nann,city,mercy\nbo,mercy",
    "name,choices\nann,city,mercy\nbo,mercy",
    'name,choices\nann,"city, mercy"\nbo,mercy',
    "ann,city;mercy\nbo,mercy",
    "ann,city > mercy\nbo,mercy",
    "ann,city mercy\nbo,mercy",
    `ann,"['city', 'mercy']"\nbo,['mercy']`,
    "ann: city, mercy\nbo: mercy",
    "ann city mercy\nbo mercy",
    "ann,CITY,Mercy\nbo,mercy",
    "choice 2,name,choice 1\nmercy,ann,city\n,bo,mercy",
    ",name,first,second\n0,ann,city,mercy\n1,bo,mercy,",
    "Timestamp,Email Address,Your name,First choice,Second choice,Comments\n1/2/2024 9:00:01,a@x.org,ann,city,mercy,thanks\n1/2/2024 9:05:00,b@x.org,bo,mercy,,",
    "ID,Start time,Completion time,Email,Name,Q1,Q2\n1,1/2/24 9:00,1/2/24 9:01,a@x.org,ann,city,mercy\n2,1/2/24 9:00,1/2/24 9:01,b@x.org,bo,mercy,",
  ])("reads %j", async (left) => {
    expect((await preferences([left, RIGHT])).text).toBe(BOTH);
  });

  test("takes addresses as names where the other side uses them", async () => {
    const left = "Timestamp,Name,Email,Choice\n1/2/2024 9:00,Ann,a@x.org,city";
    expect((await preferences([left, "city,a@x.org"])).text).toBe("a@x.org: city | city: a@x.org");
  });

  test("picks columns by name, position and range", async () => {
    const left = "year,who,b,a\n2,ann,mercy,city\n3,bo,,mercy";
    const right = "x,city,bo,ann\ny,mercy,ann,bo";
    expect((await preferences([left, right], { columns: ["WHO", "a", "3"], rightColumns: ["2-"] })).text).toBe(BOTH);
  });

  test.each(['ann,"(city, mercy)"', "ann,(city,mercy)", "ann,city=mercy", 'name,1st,2nd\nann,"city, mercy",'])(
    "reads the tie in %j",
    async (left) => {
      expect((await preferences([left, "city,ann\nmercy,ann"])).text).toMatch(/^ann: city=mercy \|/);
    },
  );

  test("never splits or blanks an agent's name, and keeps leading zeros and repeats", async () => {
    const left = '007,NA,"Lee, A (2)",NA\n7,"Lee, A (2); NA"';
    const { text } = await preferences([left, 'NA,007,7\n"Lee, A (2)",7,007'], { layout: "lists" });
    expect(text).toBe("007: NA Lee, A (2) NA; 7: Lee, A (2)=NA | NA: 007 7; Lee, A (2): 7 007");
  });

  test("keeps a first agent whom nobody lists, or who lists nobody", async () => {
    expect((await preferences(["zed,city\nann,city", "city,ann"])).text).toBe("zed: city; ann: city | city: ann");
    expect((await preferences(["bo\nann,city", "city,ann,bo"])).text).toBe("bo:; ann: city | city: ann bo");
  });

  test("reads numeric ids, and sides that differ only in case", async () => {
    expect((await preferences(["1,2,1\n2,1,2", "1,1,2\n2,2,1"])).text).toBe("1: 2 1; 2: 1 2 | 1: 1 2; 2: 2 1");
    expect((await preferences(["a,B,A\nb,A", "A,a,b\nB,a"])).text).toBe("a: B A; b: A | A: a b; B: a");
  });

  test("reads capacities from a table or a column", async () => {
    const left = "ann,city,mercy\nbo,mercy";
    for (const seats of [
      "city,0\nmercy,1200",
      'Places\nwhere,how many\nmercy,"1,200"\ncity,0',
      "seats;town;name\n0;a;city\n1200;b;mercy",
    ]) {
      expect((await preferences([left, RIGHT, seats])).text).toBe(`${BOTH} | 0,1200`);
    }
    const right = "hospital,capacity,1st,2nd\ncity,2,bo,ann\nmercy,3,ann,bo";
    expect((await preferences([left, right])).text).toBe(`${BOTH} | 2,3`);
    expect((await preferences([left, RIGHT, "city,2"])).notes).toMatch(/one seat.*"mercy"/);
  });

  test.each<[string[], RegExp]>([
    [["ann,city\nbo,mercy,cty", RIGHT], /left.csv, line 2, column 3: "cty" .*did you mean "city"/],
    [["ann,cty\nbo,mercy", RIGHT], /line 1, column 2: "cty"/],
    [["ann,city\nbo,city\nann,mercy", RIGHT], /line 3, column 1: "ann" has a list already, on line 1/],
    [["ann,(city,mercy\nbo,city", RIGHT], /line 1.*brackets/],
    [["ann,city\nbo,city", RIGHT, "city,two\nmercy,1"], /seats.csv, line 1, column 2: expected a number/],
    [["ann,city\nbo,city", RIGHT, "city,1\ncity,2"], /line 2: "city" has a capacity already/],
    [["ann,bo\ncity,mercy\nmercy,", "city,mercy\nbo,ann\nann,bo"], /`layout: "columns"`/],
    [["a,b\nA,B\nB,A", "A,B\nb,a\na,b"], /`layout`/],
    [["ann,city"], /LEFT RIGHT/],
  ])("refuses %j", async (tables, message) => {
    await expect(preferences(tables)).rejects.toThrow(message);
  });

  test("reads a column for each agent", async () => {
    const tables = ["Wishes\nrank,ann,bo\n1,city,mercy\n2,mercy,", "city,mercy\nbo,ann\nann,bo"];
    expect((await preferences(tables, { layout: "columns" })).text).toBe(BOTH);
  });
});

describe("matrices", () => {
  const left = ",city,mercy\nann,1,2\nbo,,1";
  const right = ",ann,bo\ncity,2,1\nmercy,1,2";
  const ranks: PreferenceReadOptions = { layout: "ranks" };

  test.each([
    [left, right],
    ["id,1,2\n1,1,2\n2,2,1", "id,1,2\n1,2,1\n2,1,2"],
    ["1,2,3\n2,1,3\n3,2,1", "1,2,3\n2,1,3\n3,2,1"],
  ])("never reads %j without --layout", async (...tables) => {
    await expect(preferences(tables)).rejects.toThrow(/`layout: "ranks"` .*`layout: "scores"`/);
  });

  test("reads ranks and scores, either way round", async () => {
    expect((await preferences([left, right], ranks)).text).toBe(BOTH);
    expect((await preferences([left, ",city,mercy\nann,2,1\nbo,1,2"], ranks)).text).toBe(BOTH);
    expect((await preferences([",ann,bo\ncity,1,\nmercy,2,1", right, "city,2\nmercy,1"], ranks)).text).toBe(
      `${BOTH} | 2,1`,
    );
    const scores = ["who;CITY;MERCY\nann;9,5;2\nbo;x;1\nTotal;9,5;3", ",ann,bo\ncity,1,2\nmercy,2,1"];
    await expect(preferences(scores, { layout: "scores" })).rejects.toThrow(/line 3, column 2: expected a number/);
    expect((await preferences(scores, { layout: "scores", unacceptable: "x" })).text).toBe(BOTH);
  });

  test("reads ids that pandas wrote as decimals, with equal scores as ties", async () => {
    const tables = [
      "S \\ P,1,2\n1.0,1.0,1.0\n2.0,0.0,0.5\n3.0,0.5,0.0",
      "id,1.0,2.0,3.0\n1.0,3,2,1\n2.0,1,2,3",
      "P,Capacity\n1,2\n2,1",
    ];
    const { text } = await preferences(tables, { layout: "scores", unacceptable: "0" });
    expect(text).toBe("1.0: 1.0=2.0; 2.0: 2.0; 3.0: 1.0 | 1.0: 1.0 2.0 3.0; 2.0: 3.0 2.0 1.0 | 2,1");
  });

  test("states its convention, or asks, where the labels cannot tell", async () => {
    const tables = (corner: string) => [`${corner},1,2\n1,1,2\n2,1,2`, `${corner},1,2\n1,1,2\n2,3,4`];
    expect((await preferences(tables(""), ranks)).notes).toMatch(/a row is a right agent/);
    await expect(preferences(tables("student"), ranks)).rejects.toThrow(/`rightAgents/);
    const turned = [",1,2\n1,1,2\n2,1,2", ",1,2\n1,2,3\n2,1,4"];
    expect((await preferences(turned, { ...ranks, rightAgents: "columns" })).text).toMatch(/\| 1: 2 1; 2: 1 2$/);
    await expect(preferences([right, left, "city,1\nmercy,1"], ranks)).rejects.toThrow(/left side's table first/);
  });

  test("reads the grid question of a form", async () => {
    const form =
      "Timestamp,Email,Name,Rank [city],Rank [mercy]\n1/2/2024 9:00,a@x.org,ann,1,2\n1/2/2024 9:01,b@x.org,bo,,1";
    expect((await preferences([form, right], ranks)).text).toBe(BOTH);
  });
});

describe("one file", () => {
  test.each([
    ["2 2\n1 (1 2)\n2 2\n1 1\n2 2 1", "1: 1=2; 2: 2 | 1: 1; 2: 2 1"],
    ["2 2\n1 (1 2)\n2 2\n1 2 1\n2 1 2 1", "1: 1=2; 2: 2 | 1: 1; 2: 2 1 | 2,1"],
    ["# HR\n2 1\n1: 1\n2: 1\n1: 2: 1", "1: 1; 2: 1 | 1: 1 | 2"],
  ])("reads the Glasgow text %j", async (content, text) => {
    expect(await preferences([content])).toMatchObject({ text, format: "glasgow" });
  });

  test("asks whether a first number is a capacity, and counts the lines", async () => {
    const unclear = "2 2\n1 1 2\n2 1\n1 2 1\n2 2 1";
    await expect(preferences([unclear])).rejects.toThrow(/line 5: .*glasgow-hr/);
    expect((await preferences([unclear], { format: "glasgow-hr" })).text).toMatch(/\| 1: 1; 2: 1 \| 2,2$/);
    expect((await preferences([unclear], { format: "glasgow-sm" })).text).toMatch(/\| 1: 2 1; 2: 2 1$/);
    await expect(preferences(["1000000000000 2\n1 1"])).rejects.toThrow(/line 1: the sizes/);
  });

  test("reads the sheets of a workbook", async () => {
    const rows = (text: string) =>
      sheet(
        text
          .trim()
          .split("\n")
          .map((line) => line.split(",")),
      );
    const sheets = {
      Places: sheet([
        ["city", 2],
        ["mercy", 1],
      ]),
      A: rows("ann,city,mercy\nbo,mercy"),
      B: rows(RIGHT),
    };
    expect((await preferences([workbook({ Notes: rows("hello"), ...sheets })])).text).toBe(`${BOTH} | 2,1`);
    expect((await preferences([workbook(sheets)], { sheet: "B,A" })).text).toMatch(/^city: bo ann/);
  });

  test("refuses arguments of the wrong type", async () => {
    const calls: unknown[][] = [[file("{}")], [[null]], [[]], [[file("{}")], null], [[file("{}")], { layout: "rank" }]];
    for (const call of calls) await expect(readPreferences(...(call as [never]))).rejects.toThrow(InputError);
  });
});
