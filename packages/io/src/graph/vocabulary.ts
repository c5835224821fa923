// The words by which the columns and attributes of a network are recognised.
import { headerKey } from "../table/header.js";

/** A heading as a `headerKey`, without its accents. */
export function unaccentedKey(heading: string): string {
  return headerKey(heading.normalize("NFD").replace(/[\u0300-\u036f]/g, ""));
}

/** The same without a unit in brackets, as in `Capacité (MW)`. */
export function plainKey(heading: string): string {
  return unaccentedKey(heading.replace(/(?<=.)[([].*/s, ""));
}

/** The name of an attribute without what a library puts around an element's own attributes. */
export function unwrapped(name: string): string {
  return name.replace(/^(?:data|attributes|properties)\./, "");
}

function heading(words: string): (name: string) => boolean {
  const pattern = new RegExp(`^(?:${words})$`);
  return (name) => pattern.test(plainKey(unwrapped(name)));
}

const CAPACITY =
  "kapazitae?t|capacite|capacidade?|capacita|capaciteit|kapa[cs]itet|kapacita|kapasite(?:etti)?|przepustowosc|" +
  "пропускнаяспособность|容量|용량";

/** The headings that give capacities unless the user names another, best first. */
export const CAPACITY_HEADINGS = ["capacity", CAPACITY, "weight"].map(heading);
export const isCapacityHeading = (name: string): boolean => CAPACITY_HEADINGS.some((fits) => fits(name));
/** Heads numbers that may well be the capacities, but that are not taken unasked. */
export const isRivalHeading = heading(
  `.*(?:capacity|${CAPACITY}|bandwidth|throughput|maxflow).*|cap(?:ab|ba|mw|mva|vph|prt)?|ratea|snom`,
);
/** Heads a count by which a capacity may have to be multiplied. */
export const isLanesHeading = heading(
  "(?:edge|link|ab|through|thru)?(?:n|nb|no|num|number|anz|anzahl)?(?:of|de)?" +
    "(?:lanes|perml?lanes|lanecount|(?:fahr)?spuren|fahrstreifen|voies|carriles|faixas|corsie|rijstroken|circuits|parallel|车道数|車線数)",
);
/** Heads a flag that is set where an edge runs one way. A blank then means both ways, as in OpenStreetMap. */
export const isOneWayHeading = heading(
  "(?:is)?oneway|einbahn(?:strasse|straße)?|sensunique|sentidounico|sensounico|eenrichting(?:sverkeer)?|一方通行|单行",
);
/** Heads a flag that is set where an edge runs both ways. */
export const isTwoWayHeading = heading("(?:is)?(?:twoway|bothways|bidirectional|bidir|undirected)");
export const isDirectedHeading = heading("(?:is)?directed");
/** Heads words for directions, or as well points of the compass or kinds of pipe. */
export const isDirectionHeading = heading("direction|dir|type|(?:fahrt)?richtung|sens|sentido|direccion|richting");
export const mayGiveDirection = (name: string): boolean =>
  [isOneWayHeading, isTwoWayHeading, isDirectedHeading, isDirectionHeading].some((fits) => fits(name));
/** Heads the kind of tie, in a file that may hold several networks on the same vertices. */
export const isRelationHeading = heading("relation|interaction");
/** Heads what map exports add to every line, and says nothing of what it carries. */
export const isMapHeading = heading("fid|gid|objectid|shapelen(?:gth|g)?|reversed|highway|ref|bridge|tunnel|junction");

/** The keys of the headings that give a capacity from head to tail, beside the one from tail to head. */
export function reverseKeys(capacity: string): string[] {
  const stem = plainKey(unwrapped(capacity));
  const turned = [stem.replace(/^ab/, "ba"), stem.replace(/ab$/, "ba"), stem.replace("forward", "backward")];
  const marked = ["reverse", "rev", "backward", "back"].flatMap((word) => [word + stem, stem + word]);
  return [...marked, ...turned.filter((key) => key !== stem)];
}

const VERTEX = "(?:node|vertex|stop|station|bus|junction|site|point|knoten|noeud|nodo)";

/** Heads the ids of vertices. */
export const isIdHeading = heading(`${VERTEX}(?:id|no|nr|number|code)?|id|osmid|n|no|nr|code`);
/** Heads their names for people. */
export const isLabelHeading = heading(`${VERTEX}?(?:name|label)|nom|nombre|nome|naam|bezeichnung|名称|名前|название`);

/** A coordinate: `x` and `y` are on a plane, `lon` and `lat` on the globe. */
export type Axis = "x" | "y" | "lon" | "lat";

const AROUND = `(?:${VERTEX}|pos|position|geo|gps|utm|wgs84|[ck]oord(?:inate|inaten?|enada)?|deg|degrees|dd)*`;
const AXES: readonly [Axis, string][] = [
  ["x", "x|easting|rechtswert|ostwert"],
  ["y", "y|northing|hochwert|nordwert"],
  ["lon", "lon|long|lng|longitude?|longitudine|lae?ngengrad|lengtegraad|долгота|经度|経度"],
  ["lat", "lat|latitude?|latitudine|breitengrad|breedtegraad|широта|纬度|緯度"],
];
const AXIS_HEADINGS = AXES.map(([axis, words]) => ({ axis, fits: heading(`${AROUND}(?:${words})${AROUND}`) }));

/** The coordinate that a heading names, as `stop_lon`, `POINT_X` and `y_coord` do. */
export function axisOf(name: string): Axis | undefined {
  return AXIS_HEADINGS.find(({ fits }) => fits(name))?.axis;
}

/** The same for a heading that has any other words beside a longitude or latitude, such as `airport_lat`. */
export function looseAxisOf(name: string): Axis | undefined {
  const words = name.split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u);
  return words.map(axisOf).find((axis) => axis === "lon" || axis === "lat");
}
