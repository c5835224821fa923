import { describe, expect, test } from "vitest";
import { readPreferences } from "../src/index.js";
import { edges, failure } from "./graph/read.js";
import { market, preferences } from "./support.js";

const LEFT = "ann,city,mercy\nbo,mercy";
const RIGHT = "city,bo,ann\nmercy,ann,bo";
const BOTH = "ann: city mercy; bo: mercy | city: bo ann; mercy: ann bo";

describe("forms", () => {
  test.each([
    "Name,Student ID,Year,Choice 1,Choice 2\nann,0012,2,city,mercy\nbo,0013,3,mercy,",
    "Student ID,Name,Choice 1,Choice 2,Why?\n12,ann,city,mercy,Near home\n13,bo,mercy,,",
    "Name,First choice,Backup\nann,city,mercy\nbo,mercy,",
    "Name,Favourite,Second choice\nann,city,mercy\nbo,mercy,",
    "ID,Start time,Email,Name,What is your name?,Please rank\n1,,anonymous,,ann,city;mercy;\n2,,anonymous,,bo,mercy;",
    "student,hospital,rank\nann,mercy,10\nbo,mercy,1\nann,city,2",
  ])("finds the name and the choices in %j", async (left) => {
    expect((await preferences([left, RIGHT])).text).toBe(BOTH);
  });

  test("joins given and family names", async () => {
    const left = "Last name,First name,Choice 1\nLee,Ann,city\nWu,Ann,city";
    expect((await preferences([left, "city,Ann Wu,Ann Lee"])).text).toBe(
      "Ann Lee: city; Ann Wu: city | city: Ann Wu Ann Lee",
    );
  });

  test("never takes another number for the id of a choice", async () => {
    const right = "1,ann\n2,ann\n3,ann";
    expect((await preferences(["Name,Year,Choice 1,Choice 2\nann,3,2,1", right])).text).toMatch(/^ann: 2 1 \|/);
    await expect(preferences(["Name,Choice 1,Choice 2,Year\nann,2,1,3", right])).rejects.toThrow(
      /column 4: "Year" .*`role: "ignore=Year"`/,
    );
  });

  test("ties equal ranks in rows of one choice, and names the row of a fault", async () => {
    const left = "student,hospital,rank\nann,mercy,1\nbo,mercy,1\nann,city,1";
    expect((await preferences([left, RIGHT])).text).toMatch(/^ann: mercy=city; bo: mercy \|/);
    await expect(preferences([left.replace("city", "cty"), RIGHT])).rejects.toThrow(/line 4, column 2: "cty"/);
  });

  test.each([
    ["ranks", ",city,mercy\nann,2nd choice,10th choice\nbo,,1st choice", ",ann,bo\ncity,2nd,1st\nmercy,1,2nd"],
    ["scores", ",city,mercy\nann,80%,9.5%\nbo,,1%", ",ann,bo\ncity,1,2\nmercy,2,1"],
  ] as const)("reads %s with words or signs", async (layout, left, right) => {
    expect((await preferences([left, right], { layout })).text).toBe(BOTH);
  });

  test("refuses percentages among plain scores", async () => {
    const tables = [",city,mercy\nann,80%,0.9", ",ann\ncity,1\nmercy,2"];
    await expect(preferences(tables, { layout: "scores" })).rejects.toThrow(/got "80%"/);
  });
});

test.each([
  "Hospital,Places\ncity,2\nmercy,3\nTotal,5",
  "city,mercy\n2,3",
  ",city,mercy\nSeats,2,3",
  "city: 2\nmercy: 3",
])("reads the capacities %j", async (seats) => {
  expect((await preferences([LEFT, RIGHT, seats])).text).toBe(`${BOTH} | 2,3`);
});

describe("Glasgow text", () => {
  test.each([
    ["2 1\n1: 1\n2: 1\n1: 0: 2: 1 2", "1: 1; 2: 1 | 1: 1 2 | 2"],
    ["2\n1\n1: 1\n2: 1\n1: 2: 1 2", "1: 1; 2: 1 | 1: 1 2 | 2"],
    ["2\n1 1\n2 2 1\n1 2 1\n2 2", "1: 1; 2: 2 1 | 1: 2 1; 2: 2"],
  ])("reads %j", async (content, text) => {
    expect((await preferences([content])).text).toBe(text);
  });

  test("refuses a lower quota", async () => {
    await expect(preferences(["1 1\n1: 1\n1: 1: 2: 1"])).rejects.toThrow(/line 3: lower quotas/);
  });
});

test.each([
  [";a;b\nx;5.000 €;950 €", [5000, 950]],
  [";a;b\nx;5.000,-;2,- €", [5000, 2]],
  [";a;b\nx;CHF 5'000.–;CHF 2.50", [5000, 2.5]],
  [",a,b\nx, $ -   , $ 3.00 ", [0, 3]],
  ["Item \\ Bidder,x,y\na,5,4\nb,2,3", [5, 2, 4, 3]],
])("reads the money table %j", async (content, valuations) => {
  expect((await market(content)).market).toMatchObject({ items: ["a", "b"], valuations });
});

describe("edge lists", () => {
  test.each([
    ["s -> a 3\na -> t 2", "s>a:3 a>t:2"],
    ["s -> a\na -> t", "s>a a>t"],
    ["from,to\ns,NA\nNA,null", "s>NA NA>null"],
  ])("reads %j", async (content, expected) => {
    expect(await edges(content)).toBe(expected);
  });

  test("does not take an adjacency list for edges with capacities", async () => {
    expect(await failure("0 1 2\n1 2 3", {}, "g.adjlist")).toMatch(/adjacency list/);
    expect(await failure("0 1 2\n1 2 3", { format: "edgelist" }, "g.adjlist")).toBe("read as 0>1:2 1>2:3");
  });
});

describe("columns beside the data", () => {
  test.each([
    "Name,Year,Rank the projects\nann,3,2;1",
    "Name,Year,Project 1,Project 2\nann,3,2,1",
    "Name,First choice,Why is this your first choice?,Second choice\nann,2,Near home,1",
  ])("are no choices in %j", async (left) => {
    expect((await preferences([left, "1,ann\n2,ann\n3,ann"])).text).toMatch(/^ann: 2 1 \|/);
  });

  test("are not skipped if they could be capacities", async () => {
    const right = "Hospital,Max students,Choice 1,Choice 2\ncity,2,bo,ann\nmercy,3,ann,bo";
    expect((await preferences([LEFT, right])).text).toBe(`${BOTH} | 2,3`);
    await expect(preferences([LEFT, right.replace("Max students", "Beds")])).rejects.toThrow(
      /"Beds" could hold capacities/,
    );
    await expect(preferences(["1 1\n1 1\n1 0 2 1"])).rejects.toThrow(/line 3: .*lower quotas/);
  });

  test.each(["ID,Name,a,b\n1,x,5,2", "Timestamp,Name,Age,Bid [a],Bid [b]\n3/1/2024 9:15,x,22,5,2"])(
    "are no items in %j",
    async (content) => {
      expect((await market(content)).market).toEqual({ bidders: ["x"], items: ["a", "b"], valuations: [5, 2] });
    },
  );

  test("are items only if picked, where they are named like a summary", async () => {
    const content = "Name,Budget,a,b\nx,9,5,2";
    await expect(market(content)).rejects.toThrow(/column 2: "Budget" .*`columns`/);
    expect((await market(content, { columns: ["1-"] })).market.items).toEqual(["Budget", "a", "b"]);
  });
});

test.each(["0", "0 0", "1 0\n1"])("Glasgow text %j, with nobody on the right, is read", async (text) => {
  const { instance } = await readPreferences([{ name: "in", bytes: new TextEncoder().encode(text) }]);
  expect(instance.rightSide.names).toEqual([]);
});
