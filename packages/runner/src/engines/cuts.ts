export { readGraph as read } from "@div/io";
export { cutProblem as problem } from "@div/mincut";
export { perform } from "@div/problem";

export const show = (): Promise<typeof import("../shown/cuts.js")> => import("../shown/cuts.js");
