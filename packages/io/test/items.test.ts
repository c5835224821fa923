import { expect, test } from "vitest";
import { readItems } from "../src/index.js";
import { file, sheet, workbook } from "./support.js";

async function items(content, options = {}, second = undefined) {
  const sources = [content, second].filter(Boolean).map((one, at) => file(one, `in${at}`));
  const { instance, notes } = await readItems(sources, options);
  const { ids, values, start, needs } = instance;
  const spell = (id, at) =>
    [`${id}=${values[at]}`, ...Array.from(needs.subarray(start[at], start[at + 1]), (other) => ids[other])].join("<");
  return { text: ids.map(spell).join(" "), notes: notes.join("\n") };
}

const PLAN = "a=0.3<b<c b=-1 c=2<b";

test.each([
  'name,value,requires\na,0.3,"b, c"\nb,-1,\nc,2,b\n',
  "Feature;Benefit;Cost;Depends on\na;0,4;0,1;b + c\nb;;1;none\nc;2;0;b\n",
  "id,value,Requires 1,Requires 2\na,0.3,b,c\nb,-1,,\nc,2,b,\n",
  "id,value,requires\na,0.3,b,c\nb,-1\nc,2,b\n",
  "a,0.3,b,c\nb,-1\nc,2,b\n",
  "item,value,needs\na,0.3,b\nb,-1,\nc,2,b\na,0.3,c\n",
  "No,Title,Key,Value,Prerequisites\n1,First,a,0.3,b c\n2,Second,b,-1,\n3,Third,c,2,b\n",
  '{"items":[{"id":"a","value":0.3,"requires":["b","c"]},{"id":"b","value":-1},{"id":"c","value":2,"requires":["b"]}]}',
  workbook({
    Plan: sheet([
      ["Project", "Value", "Requires"],
      ["a", 0.3, "b; c"],
      ["b", -1],
      ["c", 2, "b"],
    ]),
  }),
])("reads a plan quietly: %#", async (content) => {
  expect(await items(content)).toEqual({ text: PLAN, notes: "" });
});

test.each([
  [
    "Vorhaben,Nutzen,Braucht\na,0.3,b;c\nb,-1,\nc,2,b\n",
    /took "Nutzen" as the values.*\n.*took "Braucht" as what each item requires/,
  ],
  ["name,value,requires,weeks\na,0.3,b;c,5\nb,-1,,2\nc,2,b,9\n", /did not use "weeks"/],
  ["name,value,requires,blocks\na,0.3,b;c,\nb,-1,,a\nc,2,b,a\n", /did not use "blocks"/],
  ["name,value,requires\na,0.3,b;c\nb,-1,\nc,2,b\nTotal,1.3,\n", /skipped the sums on line 5/],
])("says what it guessed or left: %#", async (content, notes) => {
  expect(await items(content)).toEqual({ text: PLAN, notes: expect.stringMatching(notes) });
});

test("a name may hold a separator", async () => {
  expect((await items('name,value,requires\n"R, and D",1,\nb,1,\nc,1,"R, and D, b"\n')).text).toBe(
    "R, and D=1 b=1 c=1<R, and D<b",
  );
});

test("two columns of numbers need their roles", async () => {
  const text = "Vorhaben,Nutzen,Kosten,requires\na,0.4,0.1,b;c\nb,0,1,\nc,2,0,b\n";
  await expect(items(text)).rejects.toThrow(/"Nutzen" and "Kosten".*valueColumn/);
  expect(await items(text, { valueColumn: "Nutzen", costColumn: "3" })).toEqual({ text: PLAN, notes: "" });
});

test.each([
  ["name,value,requires\nindex,1,\nsearch,2,indx\n", /line 3.*did you mean "index"/],
  ['{"items":[{"id":"index","value":1},\n{"id":"b","value":1,"requires":["indx"]}]}', /line 2.*did you mean "index"/],
  ["name,value\na,1\na,2\n", /line 3.*listed twice/],
  ["name,cost,requires\na,1,\nb,2,a\n", /cannot tell which column holds the values/],
  ["name,value\na,1\nb,2\nc,lots\n", /line 4.*expected a number/],
])("refuses %j", async (content, message) => {
  await expect(items(content)).rejects.toThrow(message);
});

const UPIT = "NAME: x\nTYPE: UPIT\n% a comment\nNBLOCKS: 3\nOBJECTIVE_FUNCTION:\n0 -1.5\n1 4\n2 1e1\nEOF\n";
const PREC = "0 0\n1 1 0\n2 2 0 1\n";

test("reads MineLib in either order", async () => {
  expect((await items(UPIT, {}, PREC)).text).toBe("0=-1.5 1=4<0 2=10<0<1");
  expect(await items(PREC, {}, UPIT)).toEqual(await items(UPIT, {}, PREC));
});

test.each([
  [UPIT, undefined, /also give the predecessors/],
  [UPIT, "0 0\n1 1 0\n", /2 of the 3 blocks/],
  [UPIT, "0 0\n1 2 0\n2 0\n", /line 2: block 1 has 1 predecessor/],
  [UPIT, "0 1 3\n", /line 1: expected a block from 0 to 2/],
  [UPIT.replace("UPIT", "CPIT"), PREC, /line 2: .*"CPIT"/],
])("refuses a damaged pit: %#", async (upit, prec, message) => {
  await expect(items(upit, {}, prec)).rejects.toThrow(message);
});
