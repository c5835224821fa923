export { readGraph as read } from "@div/io";
export { cutProblem as problem } from "@div/mincut";
export { perform } from "@div/problem";
