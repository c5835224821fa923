export { closureProblem as problem } from "@div/closure";
export { perform } from "@div/diverse";
export { readItems as read } from "@div/io";
