export { assignmentProblem as problem } from "@div/assignment";
export { readAssignments as read } from "@div/io";
export { perform } from "@div/problem";

export const show = (): Promise<typeof import("../shown/assignments.js")> => import("../shown/assignments.js");
