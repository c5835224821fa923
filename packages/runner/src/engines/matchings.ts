export { readPreferences as read } from "@div/io";
export { perform } from "@div/problem";
export { matchingProblem as problem } from "@div/stable-matching";

export const show = (): Promise<typeof import("../shown/matchings.js")> => import("../shown/matchings.js");
