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
  /** Files with one terminal a line, which replace those that the graph names. */
  readonly sources?: Source;
  readonly sinks?: Source;
  /** A TNTP node file, or a table of id, x and y. */
  readonly positions?: Source;
}

/** What the reader of every format is given. */
export interface GraphContext extends FileNotes {
  readonly options: GraphReadOptions;
}

/**
 * The context in which to read the edges' capacities. In a vertex cut they only say that an edge of capacity 0 is
 * absent, so they come from the default attributes and get no notes.
 */
export function edgeContext(context: GraphContext): GraphContext {
  const { file, options } = context;
  return options.vertex ? { file, options: { ...options, vertex: false, capacity: undefined }, notes: [] } : context;
}
