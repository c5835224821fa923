export { closureProblem as problem } from "@div/closure";
export { readItems as read } from "@div/io";
export { perform } from "@div/problem";

export const show = (): Promise<typeof import("../shown/closures.js")> => import("../shown/closures.js");
