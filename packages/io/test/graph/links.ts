type Link = { from: string; to: string } & Record<string, string | number>;

const attributesOf = ({ from: _, to: __, ...rest }: Link) => Object.entries(rest);
const verticesOf = (links: Link[]) => [...new Set(links.flatMap(({ from, to }) => [from, to]))];
const each = <T>(items: T[], write: (item: T) => string) => items.map(write).join("\n");
const rows = (links: Link[], gap: string) => each(links, (link) => Object.values(link).join(gap));

export const feature = (type: string, coordinates: unknown, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
export const collection = (...features: unknown[]) => JSON.stringify({ type: "FeatureCollection", features });

/** Writes directed links between numbered vertices, with their attributes, in each format that has attributes. */
export const LINK_FORMATS: Record<string, (links: Link[]) => string> = {
  CSV: (links) => `${Object.keys(links[0])}\n${rows(links, ",")}`,
  TNTP: (links) => {
    const spare = links.map((link) => ({ ...link, capacity_old: 1 }));
    return `<NUMBER OF NODES> 4\n~\t${Object.keys(spare[0]).join("\t")}\t;\n${rows(spare, "\t")}`;
  },
  JSON: (links) =>
    JSON.stringify({ edges: links.map(({ from, to, ...rest }) => ({ source: from, target: to, ...rest })) }),
  GeoJSON: (links) =>
    collection(
      ...links.map((link) =>
        feature(
          "LineString",
          [
            [+link.from, 0],
            [+link.to, 0],
          ],
          link,
        ),
      ),
    ),
  dicts: (links) =>
    each(links, (link) => `${link.from} ${link.to} ${JSON.stringify(Object.fromEntries(attributesOf(link)))}`),
  DOT: (links) =>
    `digraph {${each(links, (link) => `${link.from} -> ${link.to} [${each(attributesOf(link), (pair) => pair.join("="))}]`)}}`,
  GML: (links) => {
    const fields = (link: Link) => each(attributesOf(link), ([name, value]) => `${name} ${JSON.stringify(value)}`);
    const edges = each(links, (link) => `edge [ source ${link.from} target ${link.to} ${fields(link)} ]`);
    return `graph [ directed 1 ${each(verticesOf(links), (id) => `node [ id ${id} ]`)} ${edges} ]`;
  },
  GraphML: (links) => {
    const data = (link: Link) => each(attributesOf(link), ([name, value]) => `<data key="${name}">${value}</data>`);
    const edges = each(links, (link) => `<edge source="${link.from}" target="${link.to}">${data(link)}</edge>`);
    return `<graphml><graph>${each(verticesOf(links), (id) => `<node id="${id}"/>`)}${edges}</graph></graphml>`;
  },
};
