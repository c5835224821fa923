export * from "./actions.js";
export * from "./decimal.js";
export type { Cell, Description, Figures, RowTable, SavedRow, VectorTable } from "./description.js";
export { valueIn } from "./description.js";
export {
  type Components,
  gather,
  groupBy,
  labelPieces,
  type Rows,
  regroup,
  strongComponents,
  toRows,
} from "./digraph.js";
export * from "./errors.js";
export { capitalized, counted, few, figure, roughCount } from "./figures.js";
export { IntList } from "./int-list.js";
export { Labels, namePairs } from "./labels.js";
export { type LazyList, lazyList, once } from "./lazy-list.js";
export { checkExact, checkLimit, LIMITS } from "./limits.js";
export { joinNotes, type Note, type Noted, note, notesOf } from "./notes.js";
export { appliesTo, checkOption, reviewOptions, servesNothing } from "./options.js";
export * from "./pair-sheet.js";
export * from "./pairs.js";
export { type Mention, option, type Phrase, type Speller, say, wordsOf } from "./phrase.js";
export type { ColumnPlan, FilePlan, Kept } from "./plan.js";
export { asPrinted } from "./printed.js";
export * from "./progress.js";
export { seededRandom, shuffled } from "./random.js";
export type { Key, Sheet, SolutionSheet } from "./sheet.js";
export { didYouMean, jsonText, nearest, printable, quote } from "./text.js";
export { TextBuffer } from "./text-buffer.js";
export * from "./validate.js";
