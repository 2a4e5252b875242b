export * from "./language.js";
export * from "./data/index.js";
