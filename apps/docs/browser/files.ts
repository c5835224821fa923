import { seededRandom } from "@div/core";
import { strToU8, zipSync } from "fflate";

/** Two paths of two edges from s to t: four minimum cuts, of which two at a time are disjoint. */
export const DIAMOND = [
  ["s", "a"],
  ["a", "t"],
  ["s", "b"],
  ["b", "t"],
];

export function graphml(edges: string[][]): string {
  const nodes = [...new Set(edges.flat())].map((id) => `<node id="${id}"/>`);
  const links = edges.map(([source, target]) => `<edge source="${source}" target="${target}"/>`);
  return `<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="directed">${nodes.join("")}${links.join("")}</graph></graphml>`;
}

/** A workbook of one sheet of text. */
export function workbook(rows: string[][]): Uint8Array {
  const schemas = "http://schemas.openxmlformats.org";
  const [main, relations] = [
    `xmlns="${schemas}/spreadsheetml/2006/main"`,
    `${schemas}/officeDocument/2006/relationships`,
  ];
  const cell = (row: number) => (text: string, column: number) =>
    `<c r="${"ABCD"[column]}${row}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const data = rows.map((cells, at) => `<row r="${at + 1}">${cells.map(cell(at + 1)).join("")}</row>`).join("");
  return zipSync({
    "xl/workbook.xml": strToU8(
      `<workbook ${main} xmlns:r="${relations}"><sheets><sheet name="Data" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(
      `<Relationships xmlns="${schemas}/package/2006/relationships"><Relationship Id="rId1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet ${main}><sheetData>${data}</sheetData></worksheet>`),
  });
}

/** A form's export. Four of the five would like Maps, which has two places. */
export const RESPONSES = `Timestamp,Email Address,Your name,First choice,Second choice,Third choice
3/2/2026 9:01:12,ann@example.org,Ann,Maps,Drones,Games
3/2/2026 9:04:40,bo@example.org,Bo,Maps,Games,Drones
3/2/2026 9:15:03,cy@example.org,Cy,Maps,Drones,Games
3/2/2026 10:20:55,di@example.org,Di,Drones,Maps,Games
3/3/2026 8:02:31,ed@example.org,Ed,Maps,Games,Drones
`.trimEnd();

export const PLACES = [
  ["Project", "Capacity"],
  ["Maps", "2"],
  ["Drones", "2"],
  ["Games", "2"],
];

/** Streets on a grid, with a junction `x-y` at each point. Each has the capacity that `capacityOf` gives its place. */
export function town(width: number, height: number, capacityOf: (x: number, isEastward: boolean) => number) {
  const points = Array.from({ length: width * height }, (_, at) => [at % width, Math.floor(at / width)]);
  const streets = points.flatMap(([x, y]) => [
    ...(x + 1 < width ? [`${x}-${y},${x + 1}-${y},${capacityOf(x, true)},Street ${y}`] : []),
    ...(y + 1 < height ? [`${x}-${y},${x}-${y + 1},${capacityOf(x, false)},Avenue ${x}`] : []),
  ]);
  return {
    "streets.csv": ["from,to,capacity,street", ...streets].join("\n"),
    "junctions.csv": [
      "id,longitude,latitude",
      ...points.map(([x, y]) => `${x}-${y},${5 + x / 100},${52 + y / 100}`),
    ].join("\n"),
  };
}

/** A network with so many cuts of about the same capacity that a search among them ends without a proof. */
export function maze(side: number): string {
  const random = seededRandom(1);
  const streets = town(side, side, () => 50 + Math.floor(50 * random()))
    ["streets.csv"].split("\n")
    .slice(1);
  const ends = Array.from({ length: side }, (_, y) => `s,0-${y},inf,\n${side - 1}-${y},t,inf,`);
  return ["from,to,capacity,street", ...streets, ...ends].join("\n");
}
