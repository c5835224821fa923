// Each doubt about the columns of items or of a market gives roles. Following them must give the right answer, and end the doubt.
import { notesOf } from "@div/core";
import { expect, test } from "vitest";
import { readItems, readMarket } from "../src/index.js";
import { file, market } from "./support.js";

function rolesIn(phrase) {
  if (typeof phrase === "string") return [];
  return Array.isArray(phrase) ? phrase.flatMap(rolesIn) : phrase.option === "role" ? [phrase.value] : [];
}

/** What a reading says, as "refused" or the codes of its notes, and the roles that it offers. */
function doubts(reading) {
  return reading.then(
    ({ notes }) => ({
      codes: notesOf(notes).map(({ code }) => code),
      roles: rolesIn(notesOf(notes).map(({ phrase }) => phrase)),
    }),
    (error) => ({ codes: ["refused"], roles: rolesIn(error.phrase) }),
  );
}

async function items(content, options) {
  const { ids, values, start, needs } = (await readItems([file(content)], options)).instance;
  const required = (at) => Array.from(needs.subarray(start[at], start[at + 1]), (other) => ids[other]).sort();
  return ids.map((id, at) => [`${id}=${values[at]}`, ...required(at)].join("<")).join(" ");
}

test.each([
  ["nimi,hyöty,kulut,requires\na,5,2,b\nb,1,2,\n", "refused", ["value=hyöty"], ["cost=kulut"]],
  ["name,value,gain,requires\na,9,3,b\nb,9,-1,\n", "refused", ["value=gain"], ["ignore=value"]],
  ["name,value,cost,expense,requires\na,6,1,2,b\nb,1,1,1,\n", "refused", ["cost=cost", "cost=expense"]],
  ["name,value,kulut,requires\na,5,2,b\nb,1,2,\n", "amounts-unused", ["cost=kulut"]],
  ["name,value,cost,kulut,requires\na,6,1,2,b\nb,1,1,1,\n", "columns-skipped", ["cost=cost", "cost=kulut"]],
  ["id,value,after\n1,3,2\n2,-1,2\n", "amounts-unused", ["requires=after"], [], "1=3<2 2=-1<2"],
  ["name,value,vaatii\na,3,b\nb,-1,\n", "links-guessed", ["requires=vaatii"]],
  ["name,value,parent\na,3,\nb,-1,a\n", "links-guessed", ["required-by=parent"]],
  ["name,value,link,link\na,3,,\nb,-1,a,a\n", "links-guessed", ["required-by=link"]],
  ["name,value,ennen,jälkeen\na,3,b,\nb,-1,,a\n", "refused", ["requires=ennen"], ["ignore=jälkeen"]],
  ["name,value,requires,also\na,3,,b\nb,-1,,\n", "links-unused", ["requires=also"]],
  ["sprint,task,value,requires\nMay,a,3,b\nMay,b,-1,\n", undefined, []],
  ["name,x,z,value\na,0,0,3\nb,0,1,-1\n", "refused", ["ignore=x", "ignore=z"], [], "a=3 b=-1"],
  ["sprint,task,value\nMay,a,3\nMay,b,-1\n", "refused", ["name=task"], ["ignore=sprint"], "a=3 b=-1"],
  ["1,3,2,2\n2,-1,2,2\n", "refused", ["requires=3-"], [], "1=3<2 2=-1<2"],
  ["id,rank,value,requires\n1,2,3,2\n2,1,-1,\n", "columns-guessed", ["name=rank"], [], "2=3<2 1=-1"],
  [
    "name,value,requires,also\na,3,b,c\nb,1,,\nc,1,,\n",
    "links-unused",
    ["requires=requires", "requires=also"],
    [],
    "a=3<b<c b=1 c=1",
  ],
])("items %j", async (content, code, hints, more = [], right = "a=3<b b=-1") => {
  const said = await doubts(readItems([file(content)]));
  expect(said.codes).toEqual(code ? expect.arrayContaining([code]) : []);
  expect(said.roles).toEqual(expect.arrayContaining(hints));
  const role = [...hints, ...more];
  expect(await items(content, { role })).toBe(right);
  expect((await doubts(readItems([file(content)], { role }))).codes).toEqual([]);
});

test.each([
  ["itä,pohjoinen,korkeus,value\n0,0,0,3\n0,0,1,-1\n", ["x=itä", "y=pohjoinen", "z=korkeus"], "0_0_0=3<0_0_1 0_0_1=-1"],
  ["x,pohjoinen,z,value\n0,0,0,3\n0,0,1,-1\n", ["x=x", "y=pohjoinen", "z=z"], "0_0_0=3<0_0_1 0_0_1=-1"],
  ["x,y,value\n0,0,3\n0,1,-1\n", ["z=y"], "0_0=3<0_1 0_1=-1"],
])("blocks %j", async (content, role, right) => {
  expect(await doubts(readItems([file(content)], { slope: 45 }))).toEqual({ codes: ["refused"], roles: role });
  expect(await items(content, { slope: 45, role })).toBe(right);
});

test("an id is not taken as a value in silence", async () => {
  await expect(items("Issue key,Issue id\nA-1,1007\nA-2,1003\n")).rejects.toThrow(
    /cannot tell which column holds the values/,
  );
  const { notes } = await readItems([file("a,11\nb,12\nc,13\n")]);
  expect(notes.join()).toMatch(/count up as ids do/);
});

test("numbers that happen to be ids never become requirements", async () => {
  expect(await items("id,value,x,y,priority\n1,5,2,1,2\n2,-1,1,2,2\n")).toBe("1=5 2=-1");
});

const MARKET = { bidders: ["x", "y"], items: ["a", "b"], valuations: [5, 2, 4, 3] };
const ROWS = ["x,a,5", "x,b,2", "y,a,4", "y,b,3"];
const rows = (header, shape = (row) => row) => [header, ...ROWS.map(shape)].join("\n");

test.each([
  [rows("kuka,mikä,hinta,kaupunki", (row) => `${row},Oulu`), ["name=kuka", "item=mikä", "value=hinta"]],
  [rows("kuka,mikä,hinta,kpl", (row) => `${row},1`), ["name=kuka", "item=mikä", "value=hinta"]],
  [rows("kuka,mikä,hinta,kpl", (row) => `${row},1`), ["name=kuka", "item=mikä", "value=hinta"], { layout: "rows" }],
  ["mikä,kuka,hinta\na,x,5\nb,x,2\na,y,4\nb,y,3", ["item=mikä"]],
  ["kuka,kaupunki,a,b\nx,Oulu,5,2\ny,Pori,4,3", ["ignore=kaupunki"]],
  ["bidder,Budget,a,b\nx,9,5,2\ny,9,4,3", ["ignore=2"]],
  ["bidder,a,b,tulot\nx,5,2,9000\ny,4,3,7000", ["ignore=4"]],
])("market %j", async (content, role, options = {}) => {
  expect((await doubts(readMarket(file(content), options))).roles).toEqual(expect.arrayContaining(role));
  expect((await market(content, { ...options, role })).market).toEqual(MARKET);
});

test("three columns of numbers are rows or a matrix, as their roles say", async () => {
  const content = "1,7,5\n2,8,3";
  expect((await doubts(readMarket(file(content)))).roles).toEqual(["item=2", "value=2", "value=3"]);
  expect((await market(content, { role: "item=2" })).market).toMatchObject({ bidders: ["1", "2"], items: ["7", "8"] });
  const matrix = await market(content, { role: ["value=2", "value=3"], header: false });
  expect(matrix.market).toEqual({ bidders: ["1", "2"], items: ["1", "2"], valuations: [7, 5, 8, 3] });
});

test.each([
  ["mikä,x,y\na,5,4\nb,2,3", { role: "item=mikä" }, {}],
  ["bidder,a,b\nx,5,2\ny,4,3", { role: "value=a" }, { items: ["a"], valuations: [5, 4] }],
  ["n,a,kuka,b\n7,5,x,2\n9,4,y,3", { role: ["name=kuka", "value=a", "value=b"] }, {}],
  ["mikä,x,y,pohja\na,5,4,0\nb,2,3,1", { role: "reserve=pohja" }, { reserves: [0, 1] }],
  [rows("bidder,item,value,pohja", (row) => `${row},1`), { role: "reserve=pohja" }, { reserves: [1, 1] }],
  [`${rows("kuka,mikä,hinta,erä", (row) => `${row},2`)}\nz,a,9,1`, { where: "erä=2" }, {}],
  ["bidder,round,a,b\nx,2,5,2\nx,1,1,1\ny,2,4,3", { where: "round=2" }, {}],
])("a market follows its statements: %j", async (content, options, more) => {
  expect((await market(content, options)).market).toEqual({ ...MARKET, ...more });
});

test("a market keeps columns for its bidders and items", async () => {
  const kept = async (content, options) =>
    (await readMarket(file(content), options)).kept.map((one) => [one.of, ...one.columns, ...one.rows].join(" "));
  const long = "bidder,item,value,phone,floor\nx,a,5,01,1\nx,b,2,01,2\ny,a,4,02,1";
  expect(await kept(long, { keep: ["phone", "floor"] })).toEqual(["left phone x,01 y,02", "right floor a,1 b,2"]);
  expect(await kept("bidder,phone,a,b\nx,01,5,2\ny,02,4,3", { keep: ["phone"] })).toEqual(["left phone x,01 y,02"]);
  const byItem = "item,floor,x,y\na,1,5,4\nb,2,2,3";
  expect(await kept(byItem, { keep: ["floor"], agents: "columns" })).toEqual(["right floor a,1 b,2"]);
});

test("bidders that differ only in spacing are one", async () => {
  expect((await market("bidder,item,value\nA B,a,1\nA  B,b,2")).market.bidders).toEqual(["A B"]);
  await expect(market("bidder,a,b,c\nA B,1,2,3\nA  B,1,2,3")).rejects.toThrow(/line 3: .* appears twice/);
});
