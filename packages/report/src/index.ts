export type { PickerNetwork, View } from "@div/views/still";
export { renderReport } from "./render.js";
export type { Picture, ReportFormat, ReportOptions, ReportResult, Subject, ViewOptions } from "./types.js";
export { networkOf } from "./view/geometry.js";
export { viewOf } from "./view/view.js";
