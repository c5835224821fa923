// Finds where lines meet on the map without meeting in the network.

/** Two lines that touch or cross at a point. */
export interface Contact {
  readonly lines: readonly [number, number];
  readonly x: number;
  readonly y: number;
}

/** The lines of a network. One without a course is passed over. */
export interface Lines {
  readonly courses: readonly (Float64Array | undefined)[];
  readonly tails: Int32Array;
  readonly heads: Int32Array;
}

/** A straight piece of a line, from a to b. */
interface Segment {
  readonly line: number;
  readonly ax: number;
  readonly ay: number;
  readonly bx: number;
  readonly by: number;
}

/** Lines touch when they are nearer than this share of the mean segment: a centimetre for streets of 100 m. */
const NEAR = 1e-4;
/** The pairs compared for each segment, and beside those. A map has a few, and only a heap of lines has more. */
const PAIRS_EACH = 200;
const PAIRS_MORE = 5_000_000;

function segmentsOf({ courses }: Lines): Segment[] {
  const segments: Segment[] = [];
  for (const [line, course = []] of courses.entries()) {
    for (let at = 2; at < course.length; at += 2)
      segments.push({ line, ax: course[at - 2], ay: course[at - 1], bx: course[at], by: course[at + 1] });
  }
  return segments;
}

function lengthOf({ ax, ay, bx, by }: Segment): number {
  return Math.hypot(bx - ax, by - ay);
}

/** The segments in each square of a grid that they pass through or come within `near` of. Far squares may share a list. */
function gridOf(segments: readonly Segment[], side: number, near: number): Iterable<Segment[]> {
  const squares = new Map<number, Segment[]>();
  const [{ ax: left, ay: bottom }] = segments;
  const range = (a: number, b: number): [first: number, count: number] => {
    const first = Math.floor((Math.min(a, b) - near) / side);
    return [first, Math.min(3, Math.floor((Math.max(a, b) + near) / side) - first + 1)];
  };
  for (const segment of segments) {
    const pieces = Math.ceil(lengthOf(segment) / side) || 1;
    const dx = (segment.bx - segment.ax) / pieces;
    const dy = (segment.by - segment.ay) / pieces;
    for (let piece = 0; piece < pieces; piece++) {
      const x = segment.ax - left + piece * dx;
      const y = segment.ay - bottom + piece * dy;
      const [column, columns] = range(x, x + dx);
      const [row, rows] = range(y, y + dy);
      for (let at = 0; at < columns * rows; at++) {
        const key = (((column + (at % columns)) & 0x7ff) << 12) | ((row + Math.floor(at / columns)) & 0xfff);
        const square = squares.get(key);
        if (!square) squares.set(key, [segment]);
        else if (square.at(-1) !== segment) square.push(segment);
      }
    }
  }
  return squares.values();
}

function distanceTo({ ax, ay, bx, by }: Segment, x: number, y: number): number {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0;
  const share = Math.max(0, Math.min(1, along));
  return Math.sqrt((ax + share * (bx - ax) - x) ** 2 + (ay + share * (by - ay) - y) ** 2);
}

/** Positive if a point is to the left of a segment, and negative if it is to the right. */
function sideOf({ ax, ay, bx, by }: Segment, x: number, y: number): number {
  return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
}

/** The ends of two segments that touch the other one, and the point where they cross. */
function meetings(p: Segment, q: Segment, near: number): [number, number][] {
  const points: [number, number][] = [];
  if (distanceTo(q, p.ax, p.ay) <= near) points.push([p.ax, p.ay]);
  if (distanceTo(q, p.bx, p.by) <= near) points.push([p.bx, p.by]);
  if (distanceTo(p, q.ax, q.ay) <= near) points.push([q.ax, q.ay]);
  if (distanceTo(p, q.bx, q.by) <= near) points.push([q.bx, q.by]);
  const first = sideOf(q, p.ax, p.ay);
  const last = sideOf(q, p.bx, p.by);
  if (points.length === 0 && first * last < 0 && sideOf(p, q.ax, q.ay) * sideOf(p, q.bx, q.by) < 0) {
    const share = first / (first - last);
    points.push([p.ax + share * (p.bx - p.ax), p.ay + share * (p.by - p.ay)]);
  }
  return points;
}

/**
 * One contact for each pair of lines that meet elsewhere than at a vertex of both. Lines between the same two vertices may
 * lie on each other. About linear in the segments, and `isWhole` is false if it stopped to stay so.
 */
export function findContacts(lines: Lines): { contacts: Contact[]; isWhole: boolean } {
  const { courses, tails, heads } = lines;
  const segments = segmentsOf(lines);
  const mean = segments.reduce((sum, segment) => sum + lengthOf(segment), 0) / segments.length;
  if (!(mean > 0 && mean < Infinity)) return { contacts: [], isWhole: mean !== Infinity };
  const near = NEAR * mean;
  const isEndOf = (line: number, vertex: number): boolean => tails[line] === vertex || heads[line] === vertex;
  const isJoint = (line: number, other: number, x: number, y: number): boolean => {
    const course = courses[line] as Float64Array;
    const isAt = (at: number): boolean => Math.hypot(course[at] - x, course[at + 1] - y) <= 2 * near;
    return (isEndOf(other, tails[line]) && isAt(0)) || (isEndOf(other, heads[line]) && isAt(course.length - 2));
  };
  const areParallel = (a: number, b: number): boolean =>
    (tails[a] === tails[b] && heads[a] === heads[b]) || (tails[a] === heads[b] && heads[a] === tails[b]);
  const found = new Map<number, Contact>();
  let budget = PAIRS_EACH * segments.length + PAIRS_MORE;
  for (const square of gridOf(segments, mean, near)) {
    for (let first = 0; first < square.length && budget > 0; first++) {
      budget -= square.length - first;
      for (let second = first + 1; second < square.length; second++) {
        const p = square[first];
        const q = square[second];
        if (areParallel(p.line, q.line)) continue;
        const point = meetings(p, q, near).find(([x, y]) => !isJoint(p.line, q.line, x, y));
        if (point) found.set(p.line * courses.length + q.line, { lines: [p.line, q.line], x: point[0], y: point[1] });
      }
    }
  }
  const contacts = [...found].sort(([a], [b]) => a - b).map(([, contact]) => contact);
  return { contacts, isWhole: budget > 0 };
}

/** The number of vertices in each connected part that has a line, largest first, with one vertex of each. */
export function partsOf({ courses, tails, heads }: Lines, vertexCount: number): { size: number; vertex: number }[] {
  const parent = Int32Array.from({ length: vertexCount }, (_, vertex) => vertex);
  const rootOf = (start: number): number => {
    let vertex = start;
    while (parent[vertex] !== vertex) {
      parent[vertex] = parent[parent[vertex]];
      vertex = parent[vertex];
    }
    return vertex;
  };
  const used = new Set<number>();
  for (const [line, course] of courses.entries()) {
    if (!course) continue;
    parent[rootOf(tails[line])] = rootOf(heads[line]);
    used.add(tails[line]).add(heads[line]);
  }
  const sizes = new Map<number, number>();
  for (const vertex of used) sizes.set(rootOf(vertex), (sizes.get(rootOf(vertex)) ?? 0) + 1);
  return [...sizes].map(([vertex, size]) => ({ size, vertex })).sort((a, b) => b.size - a.size);
}
