import type { PackedGraph } from "@div/catalogue";

/** Mercator's projection runs to infinity at the poles. */
const FURTHEST_LATITUDE = 85;

/**
 * The graph with longitudes and latitudes laid on a plane, so that angles are true and north is up.
 * The plane is centred on the network, which may therefore cross the date line.
 */
export async function projected(graph: PackedGraph): Promise<PackedGraph> {
  const { x, y, geographic, courses } = graph;
  if (!geographic || !x || !y) return graph;
  const { geoCentroid, geoMercator } = await import("d3-geo");
  const places = Array.from(x, (longitude, vertex): [number, number] => [longitude, y[vertex]]);
  const isKnown = ([longitude, latitude]: readonly number[]): boolean => Number.isFinite(longitude + latitude);
  const [middle] = geoCentroid({ type: "MultiPoint", coordinates: places.filter(isKnown) });
  const mercator = geoMercator().rotate([-middle || 0, 0]);
  const project = (place: readonly number[]): number[] => {
    const latitude = Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, place[1]));
    const point = isKnown(place) && mercator([place[0], latitude]);
    return point ? [point[0], -point[1]] : [Number.NaN, Number.NaN];
  };
  const points = places.map(project);
  return {
    ...graph,
    geographic: false,
    x: Float64Array.from(points, (point) => point[0]),
    y: Float64Array.from(points, (point) => point[1]),
    courses: courses?.map((course) => {
      const flat = course && new Float64Array(course.length);
      for (let at = 0; course && at < course.length; at += 2) flat?.set(project([course[at], course[at + 1]]), at);
      return flat;
    }),
  };
}
