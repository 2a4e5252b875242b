export * from "./language.js";
export * from "./data/index.js";
export { appendTo } from "./core/append.js";
