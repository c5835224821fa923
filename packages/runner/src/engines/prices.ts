export { readMarket as read } from "@div/io";
export { priceProblem as problem } from "@div/market";
export { perform } from "@div/problem";
