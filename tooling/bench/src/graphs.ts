// Graph families as DIMACS max-flow text. Vertex 1 is the source and vertex 2 the sink.

/** Draws a whole number from 0 to `count` − 1. */
export type Draw = (count: number) => number;

export class Dimacs {
  readonly lines: string[] = [];
  #vertices = 2;

  arc(tail: number, head: number, capacity: number): void {
    this.#vertices = Math.max(this.#vertices, tail, head);
    this.lines.push(`a ${tail} ${head} ${capacity}\n`);
  }

  /** A route from the source through these inner vertices, counted from 0, to the sink. */
  route(stops: readonly number[], capacity: number): void {
    const vertices = [1, ...stops.map((stop) => stop + 3), 2];
    for (let i = 1; i < vertices.length; i++) this.arc(vertices[i - 1], vertices[i], capacity);
  }

  text(): string {
    return `p max ${this.#vertices} ${this.lines.length}\nn 1 s\nn 2 t\n${this.lines.join("")}`;
  }
}

function routes(size: number, next: () => [stops: number[], capacity: number]): string {
  const graph = new Dimacs();
  while (graph.lines.length < size) graph.route(...next());
  return graph.text();
}

/** From 2 to 200 increasing stops, with the count uniform on a logarithmic scale. */
function scatteredStops(among: number, draw: Draw): number[] {
  const count = Math.floor(2 * 10 ** (draw(2000) / 1000));
  return [...new Set(Int32Array.from({ length: count }, () => draw(among)).sort())];
}

function wanderingStops(side: number, draw: Draw): number[] {
  const stride = draw(4) === 0 ? 1 + draw(side / 2) : 1;
  const stops: number[] = [];
  let y = draw(side);
  for (let x = draw(stride); x < side; x += 1 + draw(stride)) {
    y = Math.max(0, Math.min(y - 1 + draw(3), side - 1));
    stops.push(x * side + y);
  }
  return stops;
}

/** The blocks of an open pit, each of which needs the nine above it. Waste costs a little, and a few ore bodies pay. */
function pit(size: number, draw: Draw): string {
  const depth = Math.max(2, Math.round((size / 250) ** (1 / 3)));
  const side = 5 * depth;
  const bodies = Array.from({ length: 12 }, () => [draw(side), draw(side), draw(depth), 2 + draw(depth / 2)]);
  const graph = new Dimacs();
  for (let block = 0; block < side * side * depth; block++) {
    const x = block % side;
    const y = Math.floor(block / side) % side;
    const z = Math.floor(block / side / side);
    const isOre = bodies.some(([a, b, c, radius]) => Math.hypot(x - a, y - b, 2 * (z - c)) < radius);
    const value = (isOre ? draw(3000) : 0) - 100 - draw(50);
    if (value > 0) graph.arc(1, block + 3, value);
    if (value < 0) graph.arc(block + 3, 2, -value);
    for (let step = 0; z > 0 && step < 9; step++) {
      const u = x + (step % 3) - 1;
      const v = y + Math.floor(step / 3) - 1;
      if (u >= 0 && u < side && v >= 0 && v < side) graph.arc(block + 3, 3 + u + side * (v + side * (z - 1)), 2e9);
    }
  }
  return graph.text();
}

function grid(size: number, draw: Draw, capacity: () => number, gate: number): string {
  const side = Math.round((size / 3.2) ** 0.5);
  const graph = new Dimacs();
  for (let cell = 0; cell < side * side; cell++) {
    const x = cell % side;
    const v = cell + 3;
    if (x === 0) graph.arc(1, v, gate);
    if (x === side - 1) graph.arc(v, 2, gate);
    const neighbours = [x + 1 < side ? v + 1 : 0, cell + side < side * side ? v + side : 0];
    for (const other of neighbours.filter((w) => w > 0 && draw(5) > 0)) {
      const amount = capacity();
      graph.arc(v, other, amount);
      graph.arc(other, v, amount);
    }
  }
  return graph.text();
}

function bipartite(size: number, draw: Draw): string {
  const side = Math.round(size ** 0.5);
  const graph = new Dimacs();
  for (let i = 0; i < side; i++) {
    graph.arc(1, 3 + i, (side >> 1) + draw(side));
    graph.arc(3 + side + i, 2, (side >> 1) + draw(side));
    for (let j = 0; j < side; j++) graph.arc(3 + i, 3 + side + j, 1);
  }
  return graph.text();
}

/** Each family has about `size` arcs. */
export const GRAPHS: Readonly<Record<string, (size: number, draw: Draw) => string>> = {
  pit,
  /** Unit routes through a common order of vertices: the poset is as large as the graph. */
  braid: (size, draw) => routes(size, () => [scatteredStops(size / 4, draw), 1]),
  /** Weighted routes across a square, a quarter of them in long strides. */
  mesh: (size, draw) => routes(size, () => [wanderingStops(Math.round((size / 3) ** 0.5), draw), 1 + draw(9)]),
  /** A two-way grid from west to east with a fifth of its streets missing. */
  streets: (size, draw) => grid(size, draw, () => 1, 4),
  /** Streets with measured capacities, which have one minimum cut and many near it. */
  roads: (size, draw) => grid(size, draw, () => 300 + Math.floor(draw(60) ** 2 * (0.9 + draw(200) / 1000)), 1e5),
  path: (size) => routes(size, () => [Array.from({ length: size - 1 }, (_, v) => v), 1]),
  /** Routes of two arcs side by side: every one is an independent yes/no choice. */
  star(size: number): string {
    let hub = 0;
    return routes(size, () => [[hub++], 1]);
  },
  bipartite,
  /** A braid with capacities over six orders of magnitude. */
  "wide-braid": (size, draw) =>
    routes(size, () => [scatteredStops(size / 4, draw), Math.round(10 ** (draw(600) / 100))]),
  /** Streets with capacities over six orders of magnitude. */
  "wide-streets": (size, draw) => grid(size, draw, () => Math.round(10 ** (draw(600) / 100)), 1e7),
};
