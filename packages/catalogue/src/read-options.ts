import type { OptionSpecs } from "@div/core";

const AXES = ["rows", "columns"];

/** The options of every reader. */
export const TEXT_OPTIONS: OptionSpecs = {
  format: { type: "text", label: "File format", help: "The input's format", usual: "detected" },
  encoding: { type: "text", label: "Encoding", help: "Such as utf-8, utf-16le or windows-1252", usual: "detected" },
};

/** Those that say what is what, in a table or among a graph's attributes. */
const PLAN_OPTIONS: OptionSpecs = {
  role: { type: "names", value: "ROLE=COLUMN", help: "What a column or a file is; div inspect lists the roles" },
  where: {
    type: "names",
    value: "COLUMN=VALUE",
    label: "Only rows where",
    help: "Read only these rows or edges; COLUMN!=VALUE leaves them out",
  },
  keep: { type: "list", label: "Columns to keep", help: "Carry these columns into the results" },
};

/** Those of every reader that takes a table. */
export const TABLE_OPTIONS: OptionSpecs = {
  ...TEXT_OPTIONS,
  ...PLAN_OPTIONS,
  delimiter: { type: "text", value: "CHAR", label: "Delimiter", help: "What separates the cells of a table" },
  decimal: { type: ["point", "comma"], label: "Decimal mark", help: "The decimal mark of a table" },
  header: { type: "presence", label: "Header row", help: "Whether a table's first row is a header" },
  sheet: { type: "text", lax: true, label: "Sheet", help: "The sheet of a workbook, by name or position" },
  columns: { type: "list", label: "Columns to read", help: "The columns to read, by name or position from 1" },
};

export const GRAPH_OPTIONS: OptionSpecs = {
  ...TABLE_OPTIONS,
  sources: {
    type: "file",
    value: "FILE|COLUMN=VALUE",
    label: "File of sources",
    excludes: "source",
    help: "A file with one source a line, a GeoJSON polygon around them, or an attribute that they have",
  },
  sinks: {
    type: "file",
    value: "FILE|COLUMN=VALUE",
    label: "File of sinks",
    excludes: "sink",
    help: "The same for the sinks",
  },
  positions: {
    type: "file",
    label: "File of positions",
    help: "A TNTP node file, a table of id, x and y, or GeoJSON points, for a map",
  },
};

const MATRIX_OPTIONS: OptionSpecs = {
  ...TABLE_OPTIONS,
  agents: { type: AXES, label: "Agents in the matrix", help: "Where a matrix has the bidders or the left agents" },
  rowNames: { type: "presence", label: "Names in the first column", help: "Whether a matrix's rows have names" },
  unacceptable: {
    type: "text",
    lax: true,
    value: "VALUE",
    label: "Value for unacceptable",
    help: "A cell with this value means that the choice is unacceptable, as a blank does",
  },
};

const PREFERENCE_TABLE_OPTIONS: OptionSpecs = {
  ...MATRIX_OPTIONS,
  layout: {
    type: ["lists", "columns", "ranks", "scores"],
    label: "Table layout",
    rare: false,
    help: "A row or a column of choices for each agent, or a matrix of ranks (low is good) or scores (high is good)",
    usual: "lists",
  },
  repeats: {
    type: ["first", "last", "list", "tie"],
    label: "Several rows for one name",
    help: "Of one agent's rows, the first or last counts; or each is one choice, in a list or a tie",
  },
  scale: { type: "list", label: "Words for ranks", help: "The words that stand for ranks or scores, best first" },
  rightAgents: { type: AXES, label: "Right agents in theirs", help: "Where the second matrix has the right agents" },
  rightColumns: { type: "list", label: "Right side's columns", help: "The columns to read of the right side's table" },
};

export const PREFERENCE_OPTIONS: OptionSpecs = {
  ...PREFERENCE_TABLE_OPTIONS,
  places: { type: "whole", label: "Places in each", help: "The capacity of each right agent or project that has none" },
  projects: { type: "file", label: "File of projects", help: "A table of project, supervisor and capacity" },
  leftCapacities: {
    type: "file",
    label: "File of left capacities",
    help: "How many partners each left agent may have",
  },
  merit: {
    type: "file",
    label: "File with a merit list",
    excludes: "lottery",
    help: "One ranking of the left side, for right agents with no list",
  },
};

const {
  rightAgents: _agents,
  rightColumns: _columns,
  merit: _merit,
  places: _places,
  ...ONE_SIDED
} = PREFERENCE_OPTIONS;

export const ASSIGNMENT_OPTIONS: OptionSpecs = {
  ...ONE_SIDED,
  projects: { ...ONE_SIDED.projects, help: "A table of project, supervisor, capacity and any minimum" },
};

export const MARKET_OPTIONS: OptionSpecs = {
  ...MATRIX_OPTIONS,
  layout: { type: ["matrix", "rows"], label: "Table layout", help: "A matrix, or rows of bidder, item and value" },
};

export const ITEM_OPTIONS: OptionSpecs = {
  ...TABLE_OPTIONS,
  valueColumn: { type: "text", label: "Column of values", help: "The column of each item's value or benefit" },
  costColumn: { type: "text", label: "Column of costs", help: "The column of a cost that is taken off the value" },
  skipUnknown: { type: "switch", label: "Skip unknown names", help: "Drop a requirement that names no item" },
  slope: {
    type: "positive",
    value: "DEGREES",
    label: "Slope in degrees",
    rare: false,
    help: "The items are blocks at x, y and z, and each requires the cone of this slope above it",
  },
  benches: { type: "whole", least: 1, label: "Benches", help: "The levels that the cone reaches up", usual: "8" },
};

/** The options that mean something only for a table. */
export const FOR_TABLES = Object.keys({ ...PREFERENCE_TABLE_OPTIONS, ...ITEM_OPTIONS }).filter(
  (name) => !(name in { ...TEXT_OPTIONS, ...PLAN_OPTIONS }) && name !== "skipUnknown",
);

export const TABLE_FORMATS: readonly string[] = ["edgelist", "csv", "tsv", "xlsx"];
