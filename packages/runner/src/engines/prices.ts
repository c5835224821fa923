export { perform } from "@div/diverse";
export { readMarket as read } from "@div/io";
export { priceProblem as problem } from "@div/market";
