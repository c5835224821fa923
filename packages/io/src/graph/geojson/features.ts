// GeoJSON (RFC 7946) as plain features, for networks, positions and terminals alike.
import { checkLimit, InputError, isRecord, LIMITS, type Place, quote } from "@div/core";
import { type JsonPath, jsonPlace, LazyList, parseJson } from "../../json/parse.js";
import { located } from "../../source.js";

/** A feature with its geometry taken apart. Coordinates are x, y, x, y and so on. */
export interface Feature {
  /** With the feature's own `id`, unless a property has that name. */
  readonly properties: Readonly<Record<string, unknown>>;
  readonly points: Float64Array[];
  readonly lines: Float64Array[];
  /** Each is its outer ring and then its holes. */
  readonly polygons: Float64Array[][];
}

/** The features of a file. */
export interface Layer {
  readonly features: readonly Feature[];
  /** Whether the coordinates are degrees, as the standard has it, and not those of a projection. */
  readonly geographic: boolean;
  /** Where a feature, or one of its properties, stands. It takes a pass over the text. */
  placeOf(feature: number, property?: string): Place;
}

const TYPES = /^(?:Feature(?:Collection)?|GeometryCollection|(?:Multi)?(?:Point|LineString|Polygon))$/;

/** Whether a parsed file is GeoJSON. */
export function isGeoJson(root: unknown): boolean {
  if (Array.isArray(root)) return isRecord(root[0]) && root[0].type === "Feature";
  return isRecord(root) && TYPES.test(String(root.type)) && !("edges" in root || "links" in root);
}

/** A place on the map as text. Differences that only come from rounding do not show in it. */
export function pointName(x: number, y: number): string {
  return `${Number(x.toPrecision(12))},${Number(y.toPrecision(12))}`;
}

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError(`expected a list of coordinates, got ${quote(value)}`);
}

/** At least `least` positions, without their heights. */
function courseOf(value: unknown, least: number): Float64Array {
  const positions = listOf(value);
  if (positions.length < least) throw new InputError(`expected at least ${least} positions, got ${positions.length}`);
  const course = new Float64Array(2 * positions.length);
  for (const [at, position] of positions.entries()) {
    const [x, y] = Array.isArray(position) ? position : [];
    if (!Number.isFinite(x) || !Number.isFinite(y))
      throw new InputError(
        `expected a position as two numbers, got ${Array.isArray(position) ? `${quote(x)} and ${quote(y)}` : quote(position)}`,
      );
    course[2 * at] = x;
    course[2 * at + 1] = y;
  }
  return course;
}

function addGeometry(feature: Feature, geometry: unknown): void {
  if (geometry == null) return;
  const { type, coordinates, geometries } = isRecord(geometry) ? geometry : ({} as Record<string, unknown>);
  if (type === "GeometryCollection") {
    for (const part of listOf(geometries)) addGeometry(feature, part);
    return;
  }
  const [, multi, kind] = /^(Multi)?(Point|LineString|Polygon)$/.exec(String(type)) ?? [];
  if (!kind) throw new InputError(`expected a geometry such as a LineString, got ${quote(type ?? geometry)}`);
  // The standard lets empty coordinates stand for no geometry.
  const parts = (multi ? listOf(coordinates) : [coordinates]).filter((part) => listOf(part).length > 0);
  for (const part of parts) {
    if (kind === "Point") feature.points.push(courseOf([part], 1));
    else if (kind === "LineString") feature.lines.push(courseOf(part, 2));
    else feature.polygons.push(listOf(part).map((ring) => courseOf(ring, 3)));
  }
}

function featureOf(item: unknown): Feature {
  if (!isRecord(item)) throw new InputError(`expected a feature, got ${quote(item)}`);
  const isFeature = item.type === "Feature" || "geometry" in item;
  const properties = { ...(item.id != null && { id: item.id }), ...(isRecord(item.properties) && item.properties) };
  const feature = { properties, points: [], lines: [], polygons: [] };
  addGeometry(feature, isFeature ? item.geometry : item);
  return feature;
}

/** Older files, and those from QGIS, name their system of coordinates. Others show a projection by their large numbers. */
function isGeographic(root: unknown, features: readonly Feature[]): boolean {
  const name = isRecord(root) && isRecord(root.crs) && isRecord(root.crs.properties) && root.crs.properties.name;
  // EPSG numbers its systems in degrees from 4000 to 4999.
  if (typeof name === "string" && !/CRS(?:84|83|27)$|\b4\d{3}$/i.test(name)) return false;
  const fits = (course: Float64Array): boolean => course.every((value, at) => Math.abs(value) <= (at % 2 ? 90 : 360));
  return features.every(({ points, lines, polygons }) => [...points, ...lines, ...polygons.flat()].every(fits));
}

/** Reads a collection, a list of features, one feature or a bare geometry. O(length). */
export function readLayer(text: string, file: string, root = parseJson(text, file, ["features"])): Layer {
  if (!isGeoJson(root))
    throw new InputError('expected GeoJSON, which has a "type" such as "FeatureCollection"', { file });
  const isCollection = isRecord(root) && root.type === "FeatureCollection";
  const items = isCollection ? root.features : Array.isArray(root) ? root : [root];
  if (!(items instanceof LazyList || Array.isArray(items)))
    throw new InputError(`expected a list of features, got ${quote(items)}`, jsonPlace(text, file, ["features"]));
  checkLimit(items.length, LIMITS.entries, "features", { file });
  const pathOf = (at: number): JsonPath => (isCollection ? ["features", at] : Array.isArray(root) ? [at] : []);
  const placeOf = (at: number, property?: string): Place =>
    jsonPlace(text, file, [...pathOf(at), ...(property === undefined ? [] : ["properties", property])]);
  const features = Array.from({ length: items.length }, (_, at) =>
    located(
      () => featureOf(items.at(at)),
      () => placeOf(at),
    ),
  );
  return { features, geographic: isGeographic(root, features), placeOf };
}
