export * from "./language.js";
export * from "./data/index.js";
export { ask, ifno, ifyes } from "./questions/ask.js";
export { openAfterAsking } from "./questions/open.js";
