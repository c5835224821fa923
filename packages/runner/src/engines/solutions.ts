export { chainProblem as problem, perform } from "@div/diverse";
export { readChains as read } from "@div/io";
