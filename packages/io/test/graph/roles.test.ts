import { type Mention, notesOf } from "@div/core";
import { bestMinCut } from "@div/mincut";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { file } from "../support.js";
import { LINK_FORMATS } from "./links.js";
import { edges, edgeTexts, failure, notes, read } from "./read.js";

const LINKS = [
  { from: "1", to: "2", width: 900, lanes: 3, mode: "car", street: "High" },
  { from: "1", to: "3", width: 50, lanes: 1, mode: "foot", street: "Path" },
  { from: "2", to: "3", width: 0.1, lanes: 3, mode: "bus", street: "Low" },
];

describe.each(Object.entries(LINK_FORMATS))("in %s", (_, write) => {
  const text = write(LINKS);

  test("a capacity has a multiplier", async () => {
    const { instance } = await read(text, { role: ["capacity=width", "multiplier=LANES"] });
    expect(edgeTexts(instance)).toEqual(["1>2:2700", "1>3:50", "2>3:0.3"]);
    expect(instance.capacityName).toBe("width × lanes");
  });

  test("lanes beside a capacity are doubted until they get a role", async () => {
    const codes = async (...role) =>
      notesOf((await read(text, { role: ["capacity=width", ...role] })).notes).map(({ code }) => code);
    expect(await codes()).toContain("per-lane");
    expect(await codes("ignore=lanes")).not.toContain("per-lane");
  });

  test("where leaves the file's indices, and keep goes by them", async () => {
    const options = { capacity: "width", where: ["mode=car", "mode=BUS"], keep: ["street"] };
    const { instance, kept } = await read(text, options);
    const { cutValue, solutions } = bestMinCut(instance, { source: "1", sink: "3" });
    expect([cutValue, solutions[0].edges.map(({ index }) => index)]).toEqual([0.1, [2]]);
    expect(bestMinCut(instance, { source: "1", sink: "3", unit: true }).cutValue).toBe(1);
    const rows = new Map([
      ["0", ["High"]],
      ["2", ["Low"]],
    ]);
    expect(kept).toEqual([{ of: "edges", columns: ["street"], rows }]);
  });

  test("the plan is shown, also when reading fails", async () => {
    const plans = [];
    await expect(read(text, { role: "capacity=street", plans })).rejects.toThrow(/expected a number.*"High"/);
    expect(plans.map(({ role }) => role)).toEqual(["network"]);
    const street = plans[0].columns.find(({ heading }) => heading === "street");
    expect(street).toMatchObject({
      role: "capacity",
      stated: true,
      address: "street",
      examples: ["High", "Path", "Low"],
    });
  });

  test("a statement that fits nothing is refused", async () => {
    expect(await failure(text, { where: "mode=cars" })).toMatch(/no (row|edge) meets .*did you mean "car"/);
    expect(await failure(text, { keep: ["stret"] })).toMatch(/no column "stret".*"street"/);
  });

  test("where gives the cut of a file with only those edges", async () => {
    const vertex = fc.constantFrom("1", "2", "3", "4");
    const link = fc.record({ from: vertex, to: vertex, width: fc.nat(9), mode: fc.constantFrom("car", "foot") });
    const frame = [
      ["1", "2"],
      ["3", "4"],
    ].map(([from, to]) => ({ from, to, width: 5, mode: "car" }));
    const cut = async (links, options) =>
      bestMinCut((await read(write(links), { capacity: "width", ...options })).instance, { source: "1", sink: "4" });
    const property = fc.asyncProperty(fc.array(link, { maxLength: 8 }), async (more) => {
      const links = [...frame, ...more];
      const picked = await cut(links, { where: "mode=car" });
      expect(picked.cutValue).toBe(
        (
          await cut(
            links.filter(({ mode }) => mode === "car"),
            {},
          )
        ).cutValue,
      );
      for (const { index, source, target, capacity } of picked.solutions[0].edges)
        expect(links[index]).toEqual({ from: source, to: target, width: capacity, mode: "car" });
    });
    await fc.assert(property, { seed: 25, numRuns: 15 });
  });
});

/** The options that a message mentions, in order. */
function mentionsIn(phrase): Mention[] {
  return typeof phrase === "string" ? [] : Array.isArray(phrase) ? phrase.flatMap(mentionsIn) : [phrase];
}

/** The first column that a message offers for each role, up to `most` of them. */
function rolesIn(phrase, most = 3): string[] {
  const all = mentionsIn(phrase).flatMap(({ option, value }) => (option === "role" && value ? [String(value)] : []));
  return all
    .filter((one, at) => all.findIndex((other) => other.split("=")[0] === one.split("=")[0]) === at)
    .slice(0, most);
}

describe("hints lead to the right answer", () => {
  test.each([
    ["e1 s a 2\ne2 a t 3", "s>a:2 a>t:3"],
    ["s a 2 x\na t 3 y", "s>a:2 a>t:3"],
    ["e1,s,a\ne2,a,t", "s>a a>t"],
    ["s,a,steel\na,t,iron", "s>a a>t"],
    ["pipe,inlet,outlet,capacity\np1,s,a,2\np2,a,t,3", "s>a:2 a>t:3"],
    ["from,to,capacity,Capacity\ns,t,1,2", "s>t:1"],
    ["from,to,km\ns,t,4", "s>t:4", { capacity: "miles" }],
    ["from,to,type\ns,a,Directed\na,t,steel", "s>a a>t"],
    ["0 1 2\n1 0 3\n2 1 0", "0>1:2 1>0:3 2>1:0"],
  ])("the refusal of %j", async (text, expected, options?) => {
    const { phrase } = await read(text, options).catch((error) => error);
    expect(rolesIn(phrase)).not.toEqual([]);
    expect(await edges(text, { role: rolesIn(phrase) })).toBe(expected);
  });

  test.each([
    ["from,to,capacity,Spuren\ns,t,900,2", "per-lane", 1, "s>t:1800"],
    ["from,to,capacity_mw,weight\ns,t,5,70", "capacity-doubted", 1, "s>t:5"],
    ["s a 1\na b 2\nb t 3\ns t 4", "capacity-doubted", 1, "s>a a>b b>t s>t"],
    ["s a 1082040961\na t 1082155839", "capacity-doubted", 1, "s>a a>t"],
    ["1 10 30\n2 30 20\n3 20 40\n4 10 40", "capacity-doubted", 2, "10>30 30>20 20>40 10>40"],
    ["node1,node2,start,end\n1,2,1,3\n2,3,1,3", "ends-guessed", 2, "1>2 2>3"],
    ["from,to,dir\ns,a,1\nt,a,-1\ns,t,0", "direction-unused", 1, "s>a a>t s-t"],
    ['{"edges":[{"source":"s","target":"t","oneway":false}]}', "direction-unused", 1, "s-t"],
    ["u,v,oneway\ns,t,no\nt,s,no", "direction-read", 1, "s-t t-s"],
  ])("the doubt about %j", async (text, code, count, expected) => {
    const doubt = notesOf((await read(text)).notes).find((note) => note.code === code);
    expect(await edges(text, { role: rolesIn(doubt?.phrase, count) })).toBe(expected);
  });

  test.each([
    ["id,kind,east,north\ns,a,1,2\nt,b,3,4", []],
    ["s,a,1,2\nt,b,3,4", []],
    ["id,kind,x,y\ns,a,1,2\nt,b,3,4", ["name=kind"]],
  ])("the refusal of the positions %j", async (text, role) => {
    const { phrase } = await read("from,to\ns,t", { positions: file(text), role }).catch((error) => error);
    const { x, y } = (await read("from,to\ns,t", { positions: file(text), role: rolesIn(phrase) })).instance;
    expect([...x, ...y]).toEqual([1, 3, 2, 4]);
  });
});

describe("real exports", () => {
  test.each([
    ["source,target,capacity,reverse_capacity\n1,2,80,-1\n3,2,-1,30", "1>2:80 3>2:0 2>3:30"],
    ["source,target,capacity,reverse_capacity\n1,2,80,-1\n3,2,-1,30", "1>2 3>3 2>3", { unit: true }],
    ["from,to,capacity,rev_capacity,k\ns,a,1,2,x\na,t,3,4,y", "s>s:0 a>t:3 s>s:0 t>a:4", { where: "k=y" }],
    ["from,to,capacity,reverse_capacity,oneway\ns,t,2,3,no", "s>t:2 t>s:3"],
    ["from,to,AB_Cap,BA_Cap,n\ns,t,2,3,2", "s>t:4 t>s:6", { capacity: "AB_Cap", role: "multiplier=n" }],
    [
      "u,v,key,oneway,lanes\n1,2,0,False,\"['3', '2']\"\n2,1,0,False,2\n2,3,0,True,1",
      "1>2:2 2>1:2 2>3:1",
      { capacity: "lanes" },
    ],
    ["from,to,oneway\ns,a,yes\na,b,\nt,b,-1", "s>a a-b b>t"],
    ["from,to,oneway\ns,a,F\na,b,B\nt,b,T", "s>a a-b b>t"],
    ["from,to,oneway\ns,a,FT\na,b,N\nt,b,TF", "s>a a>a b>t"],
    ["from,to,oneway\ns,a,F\nt,a,T", "s>a t>a"],
    ["from,to,direction\ns,a,N\na,t,E", "s>a a>t"],
    ["pathway_id,from_stop_id,to_stop_id,is_bidirectional\np,s,a,1\nq,a,t,0", "s-a a>t"],
    ["link_id,from_node_id,to_node_id,directed,capacity\n1,s,a,true,5\n2,a,t,false,4", "s>a:5 a-t:4"],
    ["edge_id;edge_to;edge_from;edge_numLanes\ne;t;s;2", "s>t:2", { role: "multiplier=edge_numLanes" }],
    ["Nach;Von;Kapazität (m³/h)\nt;s;1,5", "s>t:1.5"],
    ["destino,origen,capacidad\nt,s,2", "s>t:2"],
    ["Arrivée;Départ;Capacité\nt;s;2", "s>t:2"],
    ["终点,起点,容量\nt,s,2", "s>t:2"],
    ["from,to\ns,New  York\nNew\u00a0York,t", "s>New York New York>t"],
    ["from,to,capacity,k\ns,,lots,x\ns,t,2,y", "s>s:0 s>t:2", { where: "k=y" }],
    ['[{"from":"s","to":"t","capacity":2}]', "s>t:2"],
    ['{"edges":[{"p":"s","q":"t"}]}', "t>s", { role: ["source=q", "target=p"] }],
    ['[{"data":{"id":"s"}},{"data":{"id":"t"}},{"data":{"source":"s","target":"t","weight":2}}]', "s>t:2"],
    ['{"nodes":[{"data":{"id":"s"}},{"data":{"id":"t"}}],"edges":[{"data":{"source":"s","target":"t"}}]}', "s>t"],
    ['{"elements":[{"group":"edges","data":{"source":"s","target":"t"}}]}', "s>t"],
    ["%%MatrixMarket matrix coordinate real general\n3 3 3\n1 1 -4\n1 3 0\n2 3 5", "1>1:0 1>1:0 2>3:5"],
    [
      '<?xml version="1.0"?><!-- by netconvert --><net><edge id=":j" function="internal"><lane/></edge><edge id="e" from="s" to="t"><lane/><lane/></edge><junction id="s" x="1" y="2"/></net>',
      "s>t:2",
      { capacity: "numLanes" },
    ],
  ])("reads %j", async (text, expected, options?) => {
    expect(await edges(text, options)).toBe(expected);
  });

  test.each([
    ["from,to,capacity\ns,a,\na,t,2", "capacity-missing"],
    ["from,to,km\ns,t,2", "capacity-unused"],
    ["node1,node2\n1,2\n2,3", "direction-guessed"],
    ["from,to,oneway\ns,a,F\nt,a,T", "direction-unused"],
    [
      '[{"data":{"source":"s","target":"t","interaction":"pp"}},{"data":{"source":"s","target":"t","interaction":"pd"}}]',
      "relations-mixed",
    ],
  ])("doubts %j", async (text, code) => {
    expect(notesOf((await read(text)).notes).map((note) => note.code)).toContain(code);
  });

  test("says nothing of ids beside names", async () => {
    expect(await notes("from_id,to_id,from_name,to_name\n1,2,A,B\n2,3,B,C", { keep: ["from_name", "to_name"] })).toBe(
      "",
    );
  });

  test("doubts a value that a condition nearly has", async () => {
    const text = "from,to,kind\ns,a,road\na,t,road.";
    expect(await notes(text, { where: "kind=road" })).toMatch(/leaves out "road\."/);
    expect(await notes(text, { where: ["kind=road", "kind=road."] })).not.toMatch(/leaves out/);
    expect(await notes('graph { s [k=in]; a [k="in."]; s -- a }', { sources: "k=in" })).toMatch(/leaves out "in\."/);
  });

  test("does not take a line's geometry for an end", async () => {
    expect(await failure('WKT,street,capacity\n"LINESTRING (0 0, 1 0)",High,2')).toMatch(/as GeoJSON/);
  });

  test("gives edges a label as their key", async () => {
    expect((await read("from,to,street\ns,t,High", { role: "label=street" })).instance.keys).toEqual(["High"]);
  });

  test("tells the attributes of vertices from those of edges", async () => {
    const nodes = [{ id: "s", name: "Start", east: 1, north: 2, size: 2, floors: 3 }, { id: "t" }];
    const text = JSON.stringify({ nodes, edges: [{ source: "s", target: "t", name: "High" }] });
    const role = ["x=east", "y=north", "capacity=size", "multiplier=floors"];
    const { instance, kept } = await read(text, { role, vertex: true, keep: ["vertices:name"] });
    expect([instance.x[0], instance.y[0], instance.vertexCapacities[0]]).toEqual([1, 2, 6]);
    expect(kept).toEqual([{ of: "vertices", columns: ["name"], rows: new Map([["s", ["Start"]]]) }]);
  });

  test("shows a plan for a format with no columns, and refuses statements there", async () => {
    const plans = [];
    expect(await failure("p max 2 1\na 1 2 3", { where: "a=b", plans })).toMatch(/no columns/);
    expect(plans).toEqual([{ file: "in", role: "network", roles: ["ignore"], columns: [] }]);
  });
});

describe("Pajek", () => {
  const RELATIONS = '*Vertices 3\n*Arcs :1 "main pipe"\n1 2 5\n*Arcs :2 "rivalry"\n1 3 -7\n*Arcs\n1: 2 3 4';
  const PROJECT =
    "*Partition kind.clu\n*Vertices 2\n1\n2\n*Network web\n*Vertices 2\n*Arcs\n1 2 5\n*Network rail\n*Vertices 2\n*Edges\n1 2 x\n1 3";

  test.each(["relation=main pipe", "relation=1"])("reads %s", async (where) => {
    expect(await edges(RELATIONS, { where })).toBe("1>2:5 1>1:0 2>3:4");
  });

  test("doubts mixed relations and further networks", async () => {
    expect(await notes(RELATIONS, { unit: true })).toMatch(/"main pipe" and "rivalry"; `where: "relation=main pipe"`/);
    expect(await notes(PROJECT)).toMatch(/`where: "network=rail"`/);
    expect(await failure(PROJECT, { where: "network=rail" })).toMatch(/line 13: expected a vertex from 1 to 2/);
  });

  test("takes a partition as an attribute", async () => {
    expect((await read(PROJECT, { sinks: "kind=2" })).instance.sink).toEqual(["2"]);
  });

  test("reads a matrix between two kinds of vertices", async () => {
    expect(await edges("*Vertices 3 1\n*Matrix\n0 4")).toBe("1>3:4");
  });
});
