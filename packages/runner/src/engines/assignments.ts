export { assignmentProblem as problem } from "@div/assignment";
export { readAssignments as read } from "@div/io";
export { perform } from "@div/problem";
