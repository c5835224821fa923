/** @internal A network whose terminals change from one question to the next. */
export interface SharedArcs {
  readonly size: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** Whole numbers or `Infinity`. The finite ones must add up to less than 2^52. */
  readonly capacity: Float64Array;
  /** A 1 for each arc that has its capacity in both directions. */
  readonly twoWay?: Uint8Array;
  /** A 1 for each node whose arcs carry nothing unless it is a terminal. */
  readonly closed?: Uint8Array;
}

/** @internal The nodes at either end of a flow. No node is in both lists, or twice in one. */
export interface Terminals {
  readonly source: readonly number[];
  readonly sink: readonly number[];
}

/** @internal One end of a flow. */
export type End = keyof Terminals;

/** @internal What passes from one node to another, over all the arcs between them. */
export interface Transfers {
  /** In ascending order. */
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly amount: readonly number[];
}

/** @internal A maximum flow, and the smallest side of a minimum cut around the terminals at one end. */
export interface LocalAnswer {
  readonly flow: Transfers;
  readonly end: End;
  readonly side: Int32Array;
}
