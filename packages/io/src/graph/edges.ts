import type { PackedGraph } from "@div/catalogue";
import { directionOf } from "./direction.js";

/** A graph that keeps the place of each edge that was not read, so that an index is the same with any `where`. */
export interface ReadGraph extends PackedGraph {
  /** A 1 for each such edge. It is a loop, which no cut holds. */
  readonly leftOut?: Uint8Array;
}

/** A course from its other end. */
export function turnedCourse(course: Float64Array): Float64Array {
  return course.map((_, at) => course[course.length - 2 - at + 2 * (at % 2)]);
}

function appended<T extends Int32Array | Uint8Array>(array: T, more: readonly number[]): T {
  const longer = new (array.constructor as new (length: number) => T)(array.length + more.length);
  longer.set(array);
  longer.set(more, array.length);
  return longer;
}

/** The edges of a graph, while the roles of their columns change them. It takes over the graph's arrays. */
export class Edges {
  tails: Int32Array;
  heads: Int32Array;
  readonly vertexCount: number;
  readonly #graph: PackedGraph;
  readonly #courses?: (Float64Array | undefined)[];
  #twoWay?: Uint8Array;
  #leftOut?: Uint8Array;

  constructor(graph: PackedGraph) {
    this.#graph = graph;
    this.tails = graph.tails;
    this.heads = graph.heads;
    this.vertexCount = graph.vertexCount;
    this.#twoWay = graph.twoWay;
    this.#courses = graph.courses?.slice();
  }

  setTwoWay(edge: number, isTwoWay: boolean): void {
    this.#twoWay ??= new Uint8Array(this.tails.length).fill(Number(this.#graph.directed === false));
    this.#twoWay[edge] = Number(isTwoWay);
  }

  turn(edge: number): void {
    [this.tails[edge], this.heads[edge]] = [this.heads[edge], this.tails[edge]];
    if (this.#courses?.[edge]) this.#courses[edge] = turnedCourse(this.#courses[edge]);
  }

  leaveOut(edge: number): void {
    this.#leftOut ??= new Uint8Array(this.tails.length);
    this.#leftOut[edge] = 1;
    this.heads[edge] = this.tails[edge];
    if (this.#courses) this.#courses[edge] = undefined;
  }

  isLeftOut(edge: number): boolean {
    return this.#leftOut?.[edge] === 1;
  }

  /** Adds a one-way edge against each of some edges, after all the others. */
  addReverses(edges: readonly number[]): void {
    const { tails, heads } = this;
    const of = (array: Int32Array | Uint8Array): number[] => edges.map((edge) => array[edge]);
    this.tails = appended(tails, of(heads));
    this.heads = appended(heads, of(tails));
    this.#leftOut &&= appended(this.#leftOut, of(this.#leftOut));
    this.#twoWay &&= appended(this.#twoWay, new Array(edges.length).fill(0));
    const courses = this.#courses;
    if (courses) for (const edge of edges) courses.push(courses[edge] && turnedCourse(courses[edge]));
  }

  finish(): ReadGraph {
    const { twoWay: _, ...graph } = this.#graph;
    const leftOut = this.#leftOut;
    // An edge that is left out must not make a graph mixed, so it runs as the first that is read.
    const usual = this.#twoWay?.[leftOut?.indexOf(0) ?? 0] ?? 0;
    const twoWay = leftOut ? this.#twoWay?.map((own, edge) => (leftOut[edge] ? usual : own)) : this.#twoWay;
    return {
      ...graph,
      ...(twoWay && directionOf(twoWay)),
      tails: this.tails,
      heads: this.heads,
      ...(this.#courses && { courses: this.#courses }),
      ...(leftOut && { leftOut }),
    };
  }
}
