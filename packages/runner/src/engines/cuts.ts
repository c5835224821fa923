export { perform } from "@div/diverse";
export { readGraph as read } from "@div/io";
export { cutProblem as problem } from "@div/mincut";
