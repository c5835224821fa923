import type { Planner } from "../plan/planner.js";
import type { FileNotes, Source, TableOptions } from "../source.js";

/** How to read a graph. Each option is the flag of the same name. */
export interface GraphReadOptions extends TableOptions {
  /** Overrides detection: one of `GRAPH_FORMATS`, or a usual extension such as `gv` or `max`. */
  readonly format?: string;
  /** The column or attribute that holds the capacities, in any letter case. By default `capacity`, then `weight`. */
  readonly capacity?: string;
  /** Ignore capacities, bad ones too. */
  readonly unit?: boolean;
  /** Vertices will be cut, so `capacity` and `capacityName` are about them. */
  readonly vertex?: boolean;
  /** Every edge runs one way, as written, whatever the file says. */
  readonly directed?: boolean;
  /** Every edge runs both ways, whatever the file says. */
  readonly undirected?: boolean;
  /**
   * The terminals, in place of those that the graph names: a file with one a line, a file of GeoJSON polygons around
   * them, or `COLUMN=VALUE` for an attribute of the vertices or a column of `positions`.
   */
  readonly sources?: Source | string;
  readonly sinks?: Source | string;
  /** A TNTP node file, a table of id, x and y, or GeoJSON points. */
  readonly positions?: Source;
}

/** An attribute of the vertices, by which terminals can be picked. */
export interface VertexColumn {
  readonly name: string;
  /** The cell of each vertex. */
  texts(): readonly (string | undefined)[];
}

/** What the reader of every format is given. */
export interface GraphContext extends FileNotes {
  readonly options: GraphReadOptions;
  readonly planner: Planner;
  /** Gets the attributes of the vertices. */
  readonly vertexColumns: VertexColumn[];
}

/**
 * The context in which to read the edges' capacities. In a vertex cut they only say that an edge of capacity 0 is
 * absent, so they come from the default attributes and get no notes.
 */
export function edgeContext(context: GraphContext): GraphContext {
  const { options } = context;
  return options.vertex
    ? { ...context, options: { ...options, vertex: false, capacity: undefined }, notes: [] }
    : context;
}
