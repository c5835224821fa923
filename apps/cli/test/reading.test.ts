import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { div, example, folder, json } from "./support.js";

/** The words of a command line, as a shell splits them. */
const words = (line) => [...line.matchAll(/'([^']*)'|(\S+)/g)].map((match) => match[1] ?? match[2]);

/** Writes files, and gives a function that turns a line into arguments with their paths. */
function inFolder(files) {
  const root = folder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  return (line) => words(line).map((word) => (word in files || word === "out.json" ? join(root, word) : word));
}

const pairsOf = async (args) =>
  (await json("best", ...args)).solutions[0].pairs.map((pair) => pair.join(">")).join(" ");

// Bo comes first by merit and Maps has one place, so Ana gets Drones. In an assignment she does too, since Bo has no other choice.
const LISTS = "student,choice 1,choice 2\nAna,Maps,Drones\nBo,Maps,\nCy,Drones,Maps\n";
const PLACES = "project,capacity\nMaps,1\nDrones,2\n";
const RIGHT = "Maps,Bo,Ana,Cy\nDrones,Ana,Cy\n";
const MERIT = "student,rank\nBo,1\nAna,2\nCy,3\n";
const ANSWER = "Ana>Drones Bo>Maps Cy>Drones";
const USUAL = { "a.csv": LISTS, "p.csv": PLACES, "r.csv": RIGHT, "m.csv": MERIT };

describe("a refusal gives the flags that lead to the right answer", () => {
  test.each([
    ["assignments a.csv p.csv", { "p.csv": "project,room,n\nMaps,12,1\nDrones,14,2\n" }, "--role capacity=n"],
    [
      "matchings a.csv p.csv --merit m.csv",
      { "p.csv": "project,room,n\nMaps,12,1\nDrones,14,2\n" },
      "--role capacity=n",
    ],
    ["assignments a.csv p.csv", { "p.csv": "Maps,12,1\nDrones,14,2\n" }, "--role capacity=places:3"],
    ["assignments a.csv p.csv", { "p.csv": "project,seats,places\nMaps,9,1\nDrones,9,2\n" }, "--role capacity=places"],
    [
      "assignments a.csv p.csv",
      { "a.csv": "Ana,F,Maps,Drones\nBo,M,Maps\nCy,M,Drones,Maps\n" },
      "--role ignore=choices:2",
    ],
    [
      "assignments a.csv p.csv",
      { "a.csv": "id,name,project,rank\n1,Ana,Maps,1\n1,Ana,Drones,2\n2,Bo,Maps,1\n3,Cy,Drones,1\n" },
      "--role name=name --role choice=choices:project",
    ],
    [
      "assignments a.csv p.csv --layout ranks",
      { "a.csv": "who,Home town,Maps,Drones\nAna,Rome,1,2\nBo,Oslo,1,\nCy,Bern,2,1\n" },
      "--role 'ignore=Home town'",
    ],
    [
      "assignments a.csv p.csv",
      { "a.csv": "student,Maps,Drones\nAna,yes,maybe\nBo,yes,no\nCy,maybe,yes\n" },
      "--layout scores|--scale yes,maybe|--unacceptable no",
    ],
    [
      "assignments a.csv p.csv",
      { "a.csv": "student,project\nAna,Maps\nAna,Drones\nBo,Maps\nCy,Drones\n" },
      "--repeats list",
    ],
    [
      "assignments a.csv p.csv",
      { "a.csv": "student,choice 1,choice 2\nAna,Maps,\nBo,Maps,\nAna ,Maps,Drones\nCy,Drones,\n" },
      "--repeats last",
      "Bo>Maps Ana>Drones Cy>Drones",
    ],
    [
      "assignments a.csv p.csv",
      { "a.csv": "Email,Name,Choice 1,Choice 2\na@x.org,Li,Maps,Drones\nb@x.org,Li,Maps,\n" },
      "--role name=Email",
      "a@x.org>Drones b@x.org>Maps",
    ],
    [
      "matchings a.csv r.csv",
      { "r.csv": 'id,numberOfPos,rol\nMaps,1,"[Bo,Ana]"\nDrones,2,"[Ana,Cy]"\n' },
      "--role capacity=numberOfPos",
    ],
    [
      "matchings a.csv r.csv",
      { "r.csv": "project,n,choice 1,choice 2\nMaps,1,Bo,Ana\nDrones,2,Ana,Cy\n" },
      "--role capacity=n",
    ],
    [
      "matchings a.csv p.csv",
      { "a.csv": "student,GPA,choice 1,choice 2\nAna,3.1,Maps,Drones\nBo,3.9,Maps,\nCy,2,Drones,Maps\n" },
      "--role merit=GPA",
    ],
    [
      "matchings a.csv p.csv --merit m.csv",
      { "m.csv": "student,Reihe\nAna,2\nBo,1\nCy,3\n" },
      "--role merit-rank=Reihe",
    ],
    [
      "matchings a.csv p.csv --merit m.csv",
      { "m.csv": "student,age,sum\nAna,30,5\nBo,20,9\nCy,25,4\n" },
      "--role merit=sum",
    ],
    ["matchings a.csv p.csv --merit m.csv", { "m.csv": "student,class\nBo,x\nAna,y\nCy,x\n" }, "--role ignore=class"],
    ["matchings a.csv p.csv --merit m.csv", { "p.csv": "project,capacity\nMaps,1\nDrones,\n" }, "--places|2"],
    [
      "matchings a.csv --merit m.csv --projects p.csv",
      { "p.csv": "project,field,led by,capacity\nMaps,geo,Lee,1\nDrones,air,Kim,2\n" },
      "--role 'supervisor=led by'",
    ],
    [
      "matchings a.csv r.csv p.csv",
      { "r.csv": "project,student,n\nMaps,Bo,1\nMaps,Ana,2\nDrones,Ana,1\nDrones,Cy,2\n" },
      "--role rank=n",
    ],
  ])("%s with %j", async (line, files, hints, answer = ANSWER) => {
    const args = inFolder({ ...USUAL, ...files });
    const refusal = await div("best", ...args(line));
    expect(refusal.exit).toBe(2);
    for (const hint of hints.split("|").filter((one) => one.startsWith("--"))) expect(refusal.err).toContain(hint);
    expect(await pairsOf(args(`${line} ${hints.replaceAll("|", " ")}`))).toBe(answer);
  });
});

test.each([
  [
    "assignments a.csv p.csv --role name=C --role choice=B --role choice=A",
    "A,B,C\nDrones,Maps,Ana\n,Maps,Bo\nMaps,Drones,Cy\n",
  ],
  [
    "assignments a.csv p.csv --role name=3 --role choice=2 --role choice=1",
    "Drones,Maps,Ana\n,Maps,Bo\nMaps,Drones,Cy\n",
  ],
  ["assignments a.csv p.csv --role name=who --role rank=3-", "age,who,Maps,Drones\n30,Ana,1,2\n31,Bo,1,\n32,Cy,2,1\n"],
  [
    "assignments a.csv p.csv --role choice=P --role name=S --role cost=K",
    "P,x,S,K\nMaps,7,Ana,1\nDrones,7,Ana,5\nMaps,7,Bo,3\nDrones,7,Cy,1\n",
  ],
  [
    "assignments a.csv p.csv --where term=spring",
    "student,term,c1,c2\nAna,spring,Maps,Drones\nAna,fall,Maps,\nBo,Spring,Maps,\nCy,spring,Drones,\n",
  ],
  ["assignments a.csv p.csv", "Name,Erstwunsch,Zweitwunsch\nAna,Maps,Drones\nBo,Maps,\nCy,Drones,Maps\n"],
  ["assignments a.csv p.csv", "Étudiant;Deuxième choix;Premier choix\nAna;Drones;Maps\nBo;;Maps\nCy;Maps;Drones\n"],
  ["assignments a.csv p.csv", "student,project,rank\nAna,Maps,1\nA na,Drones,2\nBo,Ma ps,1\nCy,Drones,1\n"],
  [
    "assignments a.csv p.csv --layout ranks",
    "Name,Maps,Drones\nAna,1. Wahl,Zweite Wahl\nBo,1. Wahl,\nCy,2. Wahl,1. Wahl\n",
  ],
  [
    "assignments a.csv --layout ranks --unacceptable 0",
    "Name,Maps,Drones,Art\nAna,2,3,1\nBo,1,0,0\nCy,2,1,0\nMin,0,2,0\nMax,1,2,0\n",
  ],
  [
    "assignments a.csv --role capacity=n",
    "student,project,rank,n\nAna,Maps,1,1\nAna,Drones,2,2\nBo,Maps,1,1\nCy,Drones,1,2\n",
  ],
  [
    "matchings a.csv --layout ranks --role merit-rank=pos",
    "Name,pos,Maps,Drones\nAna,2,1,2\nBo,1,1,\nCy,3,2,1\nCapacity,,1,2\n",
  ],
  ["matchings a.csv r.csv p.csv --role rank=left:2-", "Name,Maps,Drones\nAna,1,2\nBo,1,\nCy,2,1\n"],
])("reads a table as it is: %s", async (line, table) => {
  expect(await pairsOf(inFolder({ ...USUAL, "a.csv": table })(line))).toBe(ANSWER);
});

test.each([
  ["--role capacity=capacty", /no column "capacty"; did you mean "capacity"/],
  ["--role capacty=capacity", /no column here can be "capacty"; did you mean "capacity"/],
  ["--role capacity", /expected ROLE=COLUMN/],
  ["--role name=student --role choice=student", /already has the role name/],
  ["--where student=Anna", /no row meets --where student=Anna; did you mean "Ana"/],
  ["--where 1=Ana", /--header/],
  ["--keep mail", /no column "mail"/],
])("refuses %s", async (flags, message) => {
  const { exit, err } = await div("best", ...inFolder(USUAL)(`assignments a.csv p.csv ${flags}`));
  expect([exit, err]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
  ["matchings a.csv p.csv --merit m.csv", { "m.csv": "Ana\nBo\n" }, /merit list lacks.*"Cy"/s],
  [
    "matchings a.csv --merit m.csv --projects p.csv",
    { "p.csv": "project,supervisor,places\nMaps,Lee,1\nDrones,Lee,2\n" },
    /supervisor has no/,
  ],
  [
    "matchings a.csv p.csv --lottery --layout ranks",
    { "a.csv": "n,Maps,Drones\nAna,0,1\nBo,1,2\n" },
    /--unacceptable\s+0/,
  ],
  [
    "assignments a.csv p.csv",
    { "a.csv": "Email,Name,Choice 1\na@x.org,Ana,Maps\na@x.org,Ana B.,Drones\n" },
    /"Ana B\."\s.*may\s+be/s,
  ],
  ["assignments a.csv p.csv", { "p.csv": "project,capacity\nMaps,\nDrones,2\n" }, /no\s+capacity/],
])("a doubt opens the output: %s with %j", async (line, files, doubt) => {
  const { exit, out } = await div("best", ...inFolder({ ...USUAL, ...files })(line));
  expect([exit, out.split("\n\n")[0]]).toEqual([0, expect.stringMatching(doubt)]);
});

describe("files in any order", () => {
  const orders = (names) =>
    names.length < 2
      ? [names]
      : names.flatMap((name) => orders(names.filter((other) => other !== name)).map((rest) => [name, ...rest]));

  test.each([
    ["assignments", ["a.csv", "p.csv"]],
    ["matchings", ["a.csv", "r.csv", "p.csv"]],
    ["matchings", ["a.csv", "m.csv", "p.csv"]],
  ])("%s of %j", async (problem, names) => {
    const args = inFolder(USUAL);
    for (const order of orders(names)) {
      expect(await pairsOf(args(`${problem} ${order.join(" ")}`))).toBe(ANSWER);
      const { problem: found, command } = await json("inspect", ...args(order.join(" ")));
      expect(found).toBe(problem);
      expect(await pairsOf(words(command).slice(2))).toBe(ANSWER);
    }
  });

  test("a few numbers for each project, beside lists, are its places and no second side", async () => {
    const files = [example("rooms.csv"), example("form.csv")];
    for (const order of orders(files)) {
      const found = await json("inspect", ...order, "--role", "capacity=Desks", "--repeats", "last");
      expect([found.problem, ...found.files.map(({ role }) => role)]).toEqual(["assignments", "choices", "places"]);
    }
  });

  test("the names may follow the choices, with other answers between", async () => {
    const form = "Choice 2,Choice 1,Town,Name\nDrones,Maps,Rome,Ana\n,Maps,Oslo,Bo\nMaps,Drones,Bern,Cy\n";
    expect(await pairsOf(inFolder({ ...USUAL, "a.csv": form })("assignments a.csv p.csv"))).toBe(ANSWER);
  });

  test("given and family names beside an id are no choices", async () => {
    const form = "id,Vorname,Nachname,list\nAna,A,Li,Maps;Drones\nBo,B,Wu,Maps\nCy,C,Ng,Drones;Maps\n";
    expect(await pairsOf(inFolder({ ...USUAL, "a.csv": form })("matchings a.csv r.csv p.csv"))).toBe(ANSWER);
  });

  test("a file's role can be stated", async () => {
    const args = inFolder({ ...USUAL, "m.csv": "Ana,5\nBo,9\nCy,4\n" });
    expect(await pairsOf(args("matchings m.csv p.csv a.csv --role merit=m.csv"))).toBe(ANSWER);
  });

  test("a fault in files that are in order is not hidden by another order", async () => {
    const args = inFolder({
      "a.csv": "student,choice 1,choice 2\n1,1,2\n2,2,3\n",
      "p.csv": "project,capacity\n1,1\n2,1\n",
    });
    expect((await div("best", ...args("assignments a.csv p.csv"))).err).toMatch(
      /line 3, column 3: "3" is not in the table/,
    );
  });

  test("two matrices that lie alike go by their names", async () => {
    const args = inFolder({ "students.csv": ",p,q\na,1,2\nb,1,2\n", "projects.csv": ",p,q\na,2,1\nb,1,2\n" });
    const { files } = await json("inspect", ...args("projects.csv students.csv"));
    expect(files.map(({ file, role }) => `${file.split("/").at(-1)} ${role}`)).toEqual([
      "students.csv left",
      "projects.csv right",
    ]);
    expect((await div("best", ...args("matchings projects.csv students.csv --layout ranks"))).out).toMatch(
      /give\s+it\s+second/,
    );
  });
});

describe("inspect", () => {
  test("gives each column's role, the sizes and the first rows", async () => {
    const form = "Timestamp,Name,Second choice,First choice\n1/5/2026 10:00,Ana,Drones,Maps\n";
    const found = await json("inspect", ...inFolder({ ...USUAL, "a.csv": form })("a.csv p.csv --role name=Name"));
    expect(found.files.map(({ columns }) => columns.map(({ role, stated }) => role + (stated ? "!" : "")))).toEqual([
      ["ignore", "name!", "choice", "choice"],
      ["name", "capacity"],
    ]);
    expect(found.facts).toMatchObject({ Projects: 2, Choices: 2, "Places stated": 3 });
    expect(found.rows[1]).toEqual(["Left", "Ana", "", "", "Maps > Drones"]);
  });

  test("shows the columns of a table that it cannot read, and never runs a user's text", async () => {
    const args = inFolder({ ...USUAL, "p.csv": "project,\u001b[2Ja,b\nMaps,1,2\nDrones,3,4\n" });
    const { exit, out, err } = await div("inspect", ...args("a.csv p.csv --role places=p.csv"));
    expect([exit, out, err]).toEqual([
      2,
      expect.stringMatching(/3 +b +ignore +2 \| 4/),
      expect.stringContaining("--role capacity=b"),
    ]);
    expect(out + err).not.toContain("\u001b");
  });

  test.each([
    ["cuts", "backbone.gml"],
    ["cuts", "pipeline.csv --source reservoir --sink town"],
    ["cuts", "roads.json"],
    ["assignments", "choices.csv places.csv"],
    ["matchings", "residents.json"],
    ["matchings", "theses.json"],
    ["prices", "flats.csv"],
    ["closures", "release.csv"],
    ["solutions", "server.json"],
  ])("knows %s in %s, and writes an instance with the same answer", async (problem, line) => {
    const given = words(line).map((word) => (word.includes(".") ? example(word) : word));
    const [output] = inFolder({})("out.json");
    expect(await json("inspect", ...given, "--output", output)).toMatchObject({ problem });
    const [before, after] = [await json("diverse", problem, ...given), await json("diverse", problem, output)];
    expect([after.diversity, after.solutions]).toEqual([before.diversity, before.solutions]);
  });

  test("keeps the order of names that are numbers, and the rank after a skipped choice", async () => {
    const args = inFolder({ "a.csv": "student,choice 1,choice 2\n9,Art,Maps\n3,Maps,Drones\n", "p.csv": PLACES });
    await div("inspect", ...args("a.csv p.csv --skip-unknown --output out.json"));
    expect(readFileSync(args("out.json")[0], "utf8")).toContain('"9": [[],"Maps"],\n    "3": ["Maps","Drones"]');
  });
});

test("edges that --where leaves out are not counted, and the others keep their indexes", async () => {
  const args = inFolder({ "net.csv": "from,to,capacity,kind\ns,t,9,rail\ns,t,2,road\n" });
  const line = "cuts net.csv --source s --sink t --where kind=road";
  expect((await div("best", ...args(line))).out).toMatch(/2 vertices and 1 edge;.*#1 s → t/s);
  expect(await json("inspect", ...args(line))).toMatchObject({
    facts: { Edges: 1 },
    rows: [expect.anything(), ["#1", "s", "t", "2", "one way"]],
  });
});

test("a result whose indexes pass over a matrix's diagonal still fits it", async () => {
  const matrix = "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 1 7\n1 2 5\n2 3 4\n";
  const saved = { solutions: [{ edges: [{ index: 1, source: "2", target: "3", capacity: 4 }] }] };
  const args = inFolder({ "m.mtx": matrix, "saved.json": JSON.stringify(saved) });
  expect(await json("check", ...args("cuts m.mtx --source 1 --sink 3 --result saved.json"))).toMatchObject({
    feasible: true,
  });
});

test.each([
  ["matchings", { left: { a: ["z", "x"] }, right: { x: ["a"] } }],
  ["closures", { items: [{ id: "a", value: 1, requires: ["z"] }] }],
])("--skip-unknown applies to JSON for %s", async (problem, instance) => {
  const { notes } = await json(
    "best",
    problem,
    ...inFolder({ "in.json": JSON.stringify(instance) })("in.json --skip-unknown"),
  );
  expect(notes.join()).toContain('"z"');
});
