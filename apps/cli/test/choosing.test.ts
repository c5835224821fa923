import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { launch } from "./bundle.js";
import { div, file, folder, json } from "./support.js";

/** Three students for three places. The best total is 4, and the two other assignments give Maps to Ann and have 5. */
const students = (ann = "Ann") => ({
  words: { left: "Student", right: "Project" },
  left: { [ann]: ["Maps", "Drones"], Bo: ["Maps", "Games", "Drones"], Cy: ["Games", "Drones"] },
});
/** One path, whose cuts are its edges, of capacities 10, 11 and 13. */
const road = (middle = "a") => ({
  source: "s",
  sink: "t",
  directed: true,
  edges: [
    { source: "s", target: middle, capacity: 10 },
    { source: middle, target: "b", capacity: 11 },
    { source: "b", target: "t", capacity: 13 },
  ],
});

async function text(...args: string[]): Promise<string> {
  const { exit, out, err } = await div(...args);
  expect(exit, err).toBe(0);
  return out.replace(/ +/g, " ").replace(/^ /gm, "");
}

async function drawn(name: string, ...args: string[]): Promise<string> {
  const path = join(folder(), name);
  await text(...args, "-o", path);
  return readFileSync(path, "utf8");
}

describe("text", () => {
  test.each([[[]], [["--summary"]]])("the best comes before the alternatives %j", async (flags) => {
    const out = await text("diverse", "cuts", file(road()), "-k", "2", "--within", "3", "--unlike", "best", ...flags);
    expect(out).toContain("2 new near-minimum cuts, chosen to differ from the best too.");
    expect(out).toContain("The overlap of the 3 is 0 (sum), proved optimal.");
    expect(out).toContain("Cut Capacity Gives up Changes\nBest 10 0 0\n1 11 1 21\n2 13 3 23\n");
    expect(out.includes("Edge Capacity Best 1 2\n#0 s → a 10 ● · ·")).toBe(flags.length === 0);
  });

  test("many alternatives do not lengthen the text", async () => {
    const out = await text("diverse", "cuts", file(road()), "-k", "35", "--within", "3", "--summary");
    expect(out).toContain("… and 5 more.");
  });

  test("a selection says once what it gives up, and its value falls", async () => {
    const items = file({
      items: [
        { id: "a", value: 5 },
        { id: "b", value: -1 },
      ],
    });
    const out = await text("diverse", "closures", items, "-k", "2", "--within", "1");
    expect(out).toContain("Selection Value Items Gives up Changes\nBest 5 1 0 0\n1 5 1 0 0\n2 4 2 1 1\n");
    expect(out).toContain("1 repeats Best");
  });

  test("min says what its figure is, in check too", async () => {
    const question = ["assignments", file(students()), "--within", "2", "--measure", "min"];
    expect(await text("diverse", ...question)).toContain("The closest two are 4 apart (min), proved optimal.");
    const saved = file(await json("diverse", ...question));
    expect(await text("check", ...question, "--result", saved)).toContain("4 apart (min), which is the optimum.");
  });

  test("why not gives the chain of changes", async () => {
    const left = { ...students().left, Bo: ["Maps", "Games"] };
    const out = await text("best", "assignments", file({ left }), "--within", "2", "--require", "Ann,Maps");
    expect(out).toContain("The best assignment with Ann – Maps.\nIt gives up 1 against the best total.");
    expect(out.replaceAll("\n", " ")).toContain(
      "Ann moves from Drones to Maps, so Bo moves from Maps to Games, so Cy moves from Games to Drones.",
    );
  });

  test("moves that do not link are separate sentences", async () => {
    const left = { a: ["p", "q"], b: ["r", "s"] };
    const out = await text(
      "best",
      "assignments",
      file({ left }),
      "--within",
      "2",
      "--forbid",
      "a,p",
      "--forbid",
      "b,r",
    );
    expect(out).toContain("a moves from p to q.\nb moves from r to s.");
  });

  test("like lists who moves, and who came and went", async () => {
    const saved = file(await json("best", "assignments", file(students())));
    const out = await text("best", "assignments", file(students("Di")), "--like", saved);
    expect(out).toMatch(/^The input no longer has 1 saved name: "Ann".\nThe input has 1 new name: "Di"./);
    expect(out).toContain("2 changes (pairs: 1 removed and 1 added), proved the least.");
    expect(out).toContain("Student From To\nDi (new) Drones\nAnn Drones (gone)\n");
  });

  test("explain leads with the closest calls", async () => {
    const out = await text("explain", "cuts", file(road()), "--within", "3");
    expect(out).toContain("The closest calls:\nEdge In the best Cost to change\ns → a yes 1\na → b no 1\nb → t no 3\n");
    expect(out).toContain("Nothing is in every cut within the budget.");
  });

  test("a result under one closing says so", async () => {
    const out = await text(
      "explain",
      "assignments",
      file({ ...students(), minimums: { Maps: 1 } }),
      "--may-close",
      "--within",
      "1",
    );
    expect(out).toContain("Only the assignments with this closing were considered.");
  });
});

describe("CSV", () => {
  test("explain has the regrets", async () => {
    const items = [
      { id: "=a", value: 5 },
      { id: "b", value: -1 },
      { id: "c", value: -9 },
    ];
    expect((await text("explain", "closures", file({ items }), "--within", "1", "--csv")).split(/\r?\n/)).toEqual([
      "element,status,with,without,bound",
      "b,varying,1,0,false",
      "'=a,forced,0,,false",
      "c,never,,0,false",
      "",
    ]);
  });

  test("a sweep takes the new flags as columns, and gives the new figures", async () => {
    const saved = file([{ edges: [{ index: 2 }] }]);
    const table = file(`within,like,effort\n0,${saved},1\n3,${saved},2\n`, "rows.csv");
    const { out } = await launch(["best", "cuts", file(road()), "--each", table, "--summary", "--csv"]).ended;
    const [titles, ...rows] = out
      .trimEnd()
      .split(/\r?\n/)
      .map((line) => line.split(","));
    expect(rows.map((row) => ["givesUp", "changes"].map((name) => row[titles.indexOf(name)]))).toEqual([
      ["0", "23"],
      ["3", "0"],
    ]);
  });
});

describe("pictures", () => {
  const beside = ["-k", "2", "--within", "3", "--unlike", "best"];

  test("show the best first, and what each alternative gives up", async () => {
    for (const name of ["a.svg", "a.dot"]) {
      const picture = await drawn(name, "diverse", "cuts", file(road()), ...beside);
      expect(picture).toMatch(/Best \(capacity 10\).*Cut 1 \(capacity 11\): 1 edge; gives up 1, changes 21/s);
    }
    const page = await drawn("a.html", "diverse", "cuts", file(road()), ...beside);
    expect(page.replace(/(<[^>]*>)+/g, " ")).toContain("Capacity Gives up Changes Edges Best 10 0 0 1 1 11 1 21 1");
    const matrix = await drawn("d.svg", "diverse", "cuts", file(road()), ...beside, "--picture", "distances");
    expect(matrix).toContain('data-pair="Best 2">23<');
    const grid = await drawn("g.svg", "diverse", "assignments", file(students()), ...beside);
    expect(Array.from(grid.matchAll(/data-solution="(\w+)"/g), ([, name]) => name)).toEqual(["Best", "1", "2"]);
  });

  test("explain draws its closest calls and no steps", async () => {
    for (const name of ["a.svg", "a.html"]) {
      const picture = await drawn(name, "explain", "cuts", file(road()), "--within", "3");
      expect(picture).toMatch(/Cost to change.*s → a.*yes.*b → t/s);
      expect(picture).not.toMatch(/steps|only one/i);
    }
    expect((await div("explain", "cuts", file(road()), "--within", "3", "-o", join(folder(), "a.dot"))).exit).toBe(2);
  });

  test.each(["--measure min", "--unlike best"])("a report under %s has no curve", async (flags) => {
    const edges = road().edges.map((edge) => ({ ...edge, capacity: 1 }));
    const question = ["diverse", "cuts", file({ ...road(), edges }), "-k", "3"];
    expect(await drawn("a.html", ...question)).toContain('id="curve"');
    expect(await drawn("a.html", ...question, ...flags.split(" "))).not.toContain('id="curve"');
  });
});

test("names stay text in changes and closest calls", async () => {
  const name = "<i>\u001b[2J";
  const input = file(students(name));
  const saved = file(await json("best", "assignments", file(students())));
  for (const question of [
    ["explain", "assignments", input, "--within", "2"],
    ["best", "assignments", input, "--within", "2", "--require", `${name},Maps`],
    ["best", "assignments", input, "--like", saved],
    ["best", "cuts", file(road(name)), "--within", "2", "--forbid", "#0"],
  ]) {
    const out = await text(...question);
    expect(out).toContain("<i>\\u001b[2J");
    expect(out).not.toContain("\u001b");
    for (const picture of [await drawn("a.svg", ...question), await drawn("a.html", ...question)]) {
      expect(picture).toContain("\\u001b[2J");
      expect(picture).not.toContain("<i>");
      expect(picture).not.toContain("\u001b");
    }
  }
});
