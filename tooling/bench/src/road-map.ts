import { seededRandom } from "@div/core";

/** About the size of Philadelphia's network, which has 11,864 junctions, 1,525 zones and 40,003 links. */
const SIDE = 109;
const ZONES = 1525;
const CONNECTORS = 3;

/**
 * A city as TNTP text: a grid of streets with a third of them missing and some one-way, crossed by wider roads that are
 * whole. Each zone is joined to a few junctions near each other.
 */
export function roadMap(seed: number): string {
  const random = seededRandom(seed);
  const draw = (count: number): number => Math.floor(random() * count);
  const junction = (x: number, y: number): number => ZONES + 1 + y * SIDE + x;
  const links: string[] = [];
  const join = (a: number, b: number, capacity: number, isOneWay = false): void => {
    links.push(`${a}\t${b}\t${capacity}\t;`);
    if (!isOneWay) links.push(`${b}\t${a}\t${capacity}\t;`);
  };
  const road = (a: number, b: number, line: number): void => {
    if (line % 18 === 0) join(a, b, 30_000 + 2000 * draw(10));
    else if (line % 6 === 0) join(a, b, 10_000 + 500 * draw(12));
    else if (draw(3) > 0) join(line % 2 === 0 ? a : b, line % 2 === 0 ? b : a, 3000 + 110 * draw(40), draw(6) === 0);
  };
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      if (x > 0) road(junction(x - 1, y), junction(x, y), y);
      if (y > 0) road(junction(x, y - 1), junction(x, y), x);
    }
  }
  for (let zone = 1; zone <= ZONES; zone++) {
    const x = draw(SIDE - CONNECTORS);
    const y = draw(SIDE - 1);
    for (let at = 0; at < CONNECTORS; at++) join(zone, junction(x + at, y + draw(2)), 999_999);
  }
  const tags = [`<NUMBER OF ZONES> ${ZONES}`, `<FIRST THRU NODE> ${ZONES + 1}`, `<NUMBER OF LINKS> ${links.length}`];
  return `${[...tags, "<END OF METADATA>", ...links].join("\n")}\n`;
}
