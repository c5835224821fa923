/** @internal What can be done with any problem. */
export const ACTIONS = ["diverse", "disjoint", "count", "list", "best", "explain", "check"] as const;

/** The name of something that can be done with any problem. */
export type ActionName = (typeof ACTIONS)[number];
