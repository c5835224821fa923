export { readMarket as read } from "@div/io";
export { priceProblem as problem } from "@div/market";
export { perform } from "@div/problem";

export const show = (): Promise<typeof import("../shown/prices.js")> => import("../shown/prices.js");
