/** The exit code of each kind of failure. */
export const EXITS = { input: 2, infeasible: 3, limit: 4, internal: 70, cancelled: 130 } as const;
