import { expect, test } from "vitest";
import { launch } from "./bundle.js";
import { div, file, json } from "./support.js";

const network = () => [
  file("from,to,capacity\na,b,5\nb,c,2\nc,d,7", "links.csv"),
  "--positions",
  file("id,x,y,side\na,0,0,west\nb,1,0,mid\nc,2,0,mid\nd,3,0,east", "nodes.csv"),
];
const around = (x) =>
  file(
    {
      type: "Polygon",
      coordinates: [
        [
          [x - 0.5, -1],
          [x + 0.5, -1],
          [x, 1],
          [x - 0.5, -1],
        ],
      ],
    },
    "area.geojson",
  );

test("terminals are an attribute or a polygon", async () => {
  const result = await json("best", "cuts", ...network(), "--sources", "side=mid", "--sinks", around(3));
  expect(result).toMatchObject({ cutValue: 7, sources: ["b", "c"], sinks: ["d"] });
});

test("a file whose name has = in it is a file", async () => {
  const result = await json("best", "cuts", ...network(), "--sources", file("a", "side=mid"), "--sink", "d");
  expect(result.sources).toEqual(["a"]);
});

test("a missing file is still called one", async () => {
  const { exit, err } = await div("best", "cuts", ...network(), "--sources", "gone.txt", "--sink", "d");
  expect([exit, err]).toEqual([2, expect.stringMatching(/gone\.txt.*no such file/is)]);
});

test("a sweep carries both forms, in its rows and beside them", async () => {
  const rows = file(`sources,weigh\nside=west,count\nside=mid,count\n${around(1)},count`, "rows.csv");
  const { out } = await launch(["best", "cuts", ...network(), "--sinks", "side=east", "--each", rows, "--json"]).ended;
  expect(out.match(/"cutValue":\d+/g)).toEqual(['"cutValue":2', '"cutValue":7', '"cutValue":2']);
});
