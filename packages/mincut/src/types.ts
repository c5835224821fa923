import type { ToleranceFacts } from "@div/problem";

/** A vertex's id. Ids are compared as text. */
export type VertexId = string | number;

/** A number that is not negative, or `"inf"` for what cannot be cut. */
export type Capacity = number | string;

/** A vertex. Only needed for a capacity, a label, a position or a vertex with no edge. */
export interface GraphNode {
  readonly id: VertexId;
  readonly capacity?: Capacity;
  readonly weight?: Capacity;
  readonly label?: string;
  readonly x?: number;
  readonly y?: number;
}

/** An edge. Its capacity is 1 by default. */
export interface GraphEdge {
  readonly source: VertexId;
  readonly target: VertexId;
  readonly capacity?: Capacity;
  /** Gives the capacities where no edge has a `capacity`. */
  readonly weight?: Capacity;
  /** Its key in graphology, which results give back. */
  readonly key?: string | number;
  /** May hold the capacity, as in graphology. */
  readonly attributes?: object;
  /** This edge runs both ways, even in a directed graph. */
  readonly undirected?: boolean;
}

/** What both forms of a graph may say about themselves. The options override it. */
export interface GraphHeader {
  /** True by default. */
  readonly directed?: boolean;
  readonly source?: VertexId | readonly VertexId[];
  readonly sink?: VertexId | readonly VertexId[];
}

/** A graph as plain JSON. */
export interface Graph extends GraphHeader {
  readonly nodes?: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** Another way to say `directed: false`. */
  readonly undirected?: boolean;
}

/** What a graphology graph's `export()` returns. Its `attributes` may name the `source` and the `sink`. */
export interface GraphologyData {
  readonly options?: { readonly type?: string };
  readonly attributes?: object;
  readonly nodes: readonly { readonly key: VertexId; readonly attributes?: object }[];
  readonly edges: readonly GraphEdge[];
}

/** A graph in any form, also a graphology `Graph` itself. */
export type AnyGraph = Graph | PackedGraph | GraphologyData | { export(): GraphologyData };

/** A graph in typed arrays, with no object for each edge. Vertices are numbered from 0. */
export interface PackedGraph extends GraphHeader {
  readonly vertexCount: number;
  /** Each vertex's id. Without it, vertex `v` has the id `v + firstId`. */
  readonly ids?: readonly string[];
  /** 0 by default. */
  readonly firstId?: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** Each edge's capacity, where `Infinity` cannot be cut. All 1 by default. */
  readonly capacities?: Float64Array;
  /** Each vertex's capacity, for vertex cuts. All 1 by default. */
  readonly vertexCapacities?: Float64Array;
  /** The column or attribute that the capacities of the kind being cut came from. */
  readonly capacityName?: string;
  /** In a directed graph, a 1 for each edge that runs both ways all the same. */
  readonly twoWay?: Uint8Array;
  /** A 1 for each edge of a file that was not read. It stays as a loop, which no cut holds, so that the others keep their indexes. */
  readonly leftOut?: Uint8Array;
  /** A 1 for each vertex that no flow passes through, though it may be a terminal. */
  readonly zones?: Uint8Array;
  /** Each vertex's label. A unique one can name a terminal. */
  readonly labels?: readonly (string | undefined)[];
  /** Each edge's key, which results give back. */
  readonly keys?: readonly (string | undefined)[];
  /** Each vertex's position for pictures, with y pointing up and NaN where it is not known. */
  readonly x?: Float64Array;
  readonly y?: Float64Array;
  /** Whether x is a longitude and y a latitude, in degrees. Absent where the file does not say. */
  readonly geographic?: boolean;
  /** The course of each edge on a map, as x, y, x, y and so on. An edge without one is straight. */
  readonly courses?: readonly (Float64Array | undefined)[];
}

/** How to take the graph. */
export interface CutOptions {
  /** One or several terminals, each an id or else a unique label. */
  readonly source?: VertexId | readonly VertexId[];
  readonly sink?: VertexId | readonly VertexId[];
  /** More terminals. */
  readonly sources?: readonly VertexId[];
  readonly sinks?: readonly VertexId[];
  /** Cut vertices instead of edges. */
  readonly vertex?: boolean;
  readonly directed?: boolean;
  readonly undirected?: boolean;
  /** The attribute that holds the capacities. By default `capacity`, then `weight`. */
  readonly capacity?: string;
  /** Ignore capacities. */
  readonly unit?: boolean;
  /** What an element counts for in the diversity. `capacity` by default. */
  readonly weigh?: "capacity" | "count";
}

/** An edge of a cut, with its ends as the input has them. */
export interface CutEdge {
  /** Its position in the input, from 0. */
  index: number;
  source: string;
  target: string;
  capacity: number;
  /** Its key, where it has one, as in graphology. */
  key?: string;
  /** The labels of its ends, where the graph has labels. */
  sourceLabel?: string;
  targetLabel?: string;
}

/** An edge for `require` and `forbid`, such as one of a result. Its `index` tells parallel edges apart. */
export type EdgeName = Pick<GraphEdge, "source" | "target"> & Partial<Omit<CutEdge, "source" | "target">>;

/** A minimum edge cut. */
export interface EdgeCut {
  edges: CutEdge[];
  /** Its capacity, under `within`. */
  value?: number;
}

/** A minimum vertex cut. */
export interface VertexCut {
  vertices: string[];
  /** The label of each, where the graph has labels. */
  labels?: string[];
  /** Its capacity, under `within`. */
  value?: number;
}

/** A minimum cut of either kind. */
export type Cut = EdgeCut | VertexCut;

/** The kind of cut that the options `O` ask for. */
export type CutOf<O> = O extends { readonly vertex: true }
  ? VertexCut
  : "vertex" extends keyof O
    ? true extends O["vertex"]
      ? Cut
      : EdgeCut
    : EdgeCut;

/** What every result for cuts says about the instance. */
export interface CutFacts extends ToleranceFacts {
  /** The capacity of every minimum cut. */
  cutValue: number;
  cut: "edges" | "vertices";
  directed: boolean;
  /** The column or attribute that gave the capacities, or null when all were taken as 1. */
  capacity: string | null;
  weigh: "capacity" | "count";
  sources: string[];
  sinks: string[];
}
