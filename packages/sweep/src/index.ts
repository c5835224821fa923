export { type SweepOptions, sweep } from "./sweep.js";
export type { Answer, Fault, Question, Row, SweepAction, SweepResult, WorkOptions } from "./types.js";
export { work } from "./work.js";
