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
  "Feature;Benefit;Cost;Depends on\na;0,4;0,1;b + c\nb;0;1;none\nc;2;0;b\n",
  "id,value,Requires 1,Requires 2\na,0.3,b,c\nb,-1,,\nc,2,b,\n",
  "id,value,requires\na,0.3,b,c\nb,-1\nc,2,b\n",
  "a,0.3,b,c\nb,-1\nc,2,b\n",
  "name,value,blocks\na,0.3,\nb,-1,a;c\nc,2,a\n",
  "Vorhaben;Nutzen;Kosten;Abhängig von\na;0,4;0,1;b, c\nb;0;1;\nc;2;0;b\n",
  "Tâche,Valeur,Coût,Dépend de\na,0.4,0.1,b;c\nb,0,1,\nc,2,0,b\n",
  "任务,价值,前置任务\na,0.3,b、c\nb,-1,\nc,2,b\n",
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
    "Vorhaben,Punkte,Braucht\na,0.3,b;c\nb,-1,\nc,2,b\n",
    /took "Punkte" as the values.*\n.*took "Braucht" as what each item requires/,
  ],
  ["name,value,requires,weeks\na,0.3,b;c,5\nb,-1,,2\nc,2,b,9\n", /did not use "weeks"/],
  ["name,value,requires,parent\na,0.3,b;c,\nb,-1,,a\nc,2,b,a\n", /did not use "parent", which names items/],
  ["name,value,requires,Inward issue link (Cloners)\na,0.3,b;c,\nb,-1,,a\nc,2,b,\n", /Cloners.*no requirements/],
  ["name,value,cost,requires\na,0.3,,b;c\nb,0,1,\nc,2,0,b\n", /took the cost as 0 for 1 item .*"a"/],
  ["name,value,cost,requires\na,0.3,0,b;c\nb,,1,\nc,2,0,b\n", /took the value as 0 for 1 item .*"b"/],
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
  const text = "Hanke,Hyöty,Kulut,requires\na,0.4,0.1,b;c\nb,0,1,\nc,2,0,b\n";
  await expect(items(text)).rejects.toThrow(/"Hyöty" and "Kulut".*role/);
  expect(await items(text, { valueColumn: "Hyöty", costColumn: "3" })).toEqual({ text: PLAN, notes: "" });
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

test.each([
  [
    "Jira, with repeated headings",
    "Summary,Issue key,Issue id,Custom field (Business Value),Inward issue link (Blocks),Inward issue link (Blocks),Outward issue link (Blocks)\n" +
      "One,A-1,1001,3,A-2,A-3,\nTwo,A-2,1002,-1,,,A-3\nThree,A-3,1003,2,,,A-1\n",
    "A-1=3<A-2<A-3 A-2=-1 A-3=2<A-2",
  ],
  [
    "Azure DevOps",
    "ID,Title,Business Value,Successor\n71,One,3,\n72,Two,-1,71;73\n73,Three,2,71\n",
    "71=3<72<73 72=-1 73=2<72",
  ],
  ["GitHub", 'number,title,value,blocked by\n7,One,3,"#8, #9"\n8,Two,-1,\n9,Three,2,#8\n', "7=3<8<9 8=-1 9=2<8"],
  [
    "Microsoft Project",
    'ID,Task Name,Value,Predecessors\n1,One,3,"2FS+2 days,3SS-50%"\n2,Two,-1,\n3,Three,2,2FF\n',
    "1=3<2<3 2=-1 3=2<2",
  ],
  [
    "Microsoft Project in German",
    'Nr.;Vorgangsname;Wert;Vorgänger\n1;Eins;3;"2EA+1,5 Tage;3"\n2;Zwei;-1;\n3;Drei;2;2AA\n',
    "1=3<2<3 2=-1 3=2<2",
  ],
  ["names that run together", "id,value,requires\na,1,\nb,1,\nab,1,\nc,1,a b\n", "a=1 b=1 ab=1 c=1<a<b"],
  ["a data frame", "id,value,requires\n1,3,2.0\n2,-1,\n", "1=3<2 2=-1"],
  [
    "names that look like links",
    "id,value,requires\n1FS,3,\n1,2,\n2d,1,\nx,1,1FS;1+2d\n",
    "1FS=3 1=2 2d=1 x=1<1FS<1<2d",
  ],
  [
    "names that differ in spacing",
    "name,value,requires\nan index,1,\nb,2,an\u00a0 index\nan  index,1,b\n",
    "an index=1<b b=2<an index",
  ],
])("reads the export of %s", async (_, content, text) => {
  expect(await items(content)).toEqual({ text, notes: "" });
});

test.each([
  "key,value,requires\nA-1,1,\nA-2,2,A-1 B-9\n",
  "key,value,requires\nA-1,1,\nA-2,2,https://example.org/A-2;A-1\n",
  "key,value,blocks\nA-1,1,A-2;B-9\nA-2,2,\n",
  '[{"id":"A-1","value":1},{"id":"A-2","value":2,"requires":["B-9","A-1"]}]',
])("drops only the unknown requirement, and only if asked: %j", async (content) => {
  await expect(items(content)).rejects.toThrow(/no item is called .*skipUnknown/);
  expect(await items(content, { skipUnknown: true })).toEqual({
    text: "A-1=1 A-2=2<A-1",
    notes: expect.stringMatching(/dropped 1 requirement /),
  });
});

test("picks rows and keeps columns", async () => {
  const content = "team,name,value,owner\nred,a,1,Ann\nblue,b,2,Bo\nred,c,3,\n";
  const { instance, kept } = await readItems([file(content)], { where: "team=red", keep: ["owner"] });
  expect(instance.ids).toEqual(["a", "c"]);
  expect(kept).toEqual([{ of: "items", columns: ["owner"], rows: new Map([["a", ["Ann"]]]) }]);
  await expect(items("[]", { keep: ["owner"] })).rejects.toThrow(/no columns/);
});

test.each([
  [["team!=red"], "b=2 d=4"],
  [["team != RED", "team!=blue"], "d=4"],
  [["team=red", "name!=a"], "c=3"],
  [["team=red", "team=blue", "team!=blue"], "a=1 c=3"],
])("leaves out the rows of %j", async (where, text) => {
  const content = "team,name,value\nred,a,1\nblue,b,2\nred,c,3\n,d,4\n";
  expect((await items(content, { where })).text).toBe(text);
  await expect(items(content, { where: [...where, "name!=e"] })).rejects.toThrow(/no row is left out by.*name!=e/);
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
