export { perform } from "@div/diverse";
export { readPreferences as read } from "@div/io";
export { matchingProblem as problem } from "@div/stable-matching";
