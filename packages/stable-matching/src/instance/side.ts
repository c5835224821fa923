import type { PackedSide } from "../types.js";

/** One side's lists, exactly as given. */
export interface Side extends PackedSide {
  /** The rank of each entry, from 1. Absent when no entry is tied, since an entry's position then tells. */
  readonly ranks?: Int32Array;
}
