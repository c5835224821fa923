export { chainProblem as problem } from "@div/diverse";
export { readChains as read } from "@div/io";
export { perform } from "@div/problem";

export const show = (): Promise<typeof import("../shown/solutions.js")> => import("../shown/solutions.js");
