export { type SweepOptions, sweep } from "./sweep.js";
export type { Answer, Fault, Question, Row } from "./types.js";
export { type WorkOptions, work } from "./work.js";
