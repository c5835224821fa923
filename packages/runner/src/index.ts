// A star here would leave these undefined in the CommonJS build of a package that bundles the runner.
export {
  BEST_NAME,
  budgetSentence,
  type Compared,
  changeRows,
  changeSentences,
  closestCalls,
  comparisonsOf,
  DESCRIPTIONS,
  describe,
  elementName,
  figureLegend,
  figureRows,
  isNearExplanation,
  moveClauses,
  overlapSentences,
  PROBLEMS,
  type ProblemName,
  percent,
  scopeSentence,
  score,
  scoreWords,
} from "@div/catalogue";
export { type Failure, failureOf, wordFailure } from "./failure.js";
export { checkFiles, INPUTS, optionsOf } from "./inputs.js";
export { inspect, instanceJson } from "./inspect.js";
export type { Readings } from "./reading.js";
export { runJob } from "./run.js";
export { isWarning } from "./warnings.js";
export { asFlag, flagName, shellWord, spell } from "./spell.js";
export type { Inspection, Job, Look, Outcome, Settings } from "./types.js";
export { networkOf, type PickerNetwork, type View, viewOutcome } from "./view.js";
export { type Format, notesOnWriting, type PictureChoice, type Piece, type TextFormat, write } from "./write.js";
