// `draw` takes a graph in the JSON format or a file, and `layout` takes ELK's JSON. `Graph` and
// `Editor` are the whole C API, by number and in arrays. The default export is elkjs's, for a
// package that is installed under that name.

export { draw } from "./draw.js";
export { Editor } from "./editor.js";
export * from "./elk/types.js";
export { default, layout } from "./elk/whole.js";
export { Graph } from "./graph.js";
export { load } from "./library.js";
export { Drawing, Explanation } from "./results.js";
export { NONE, OrthobendError, version } from "./runtime.js";
export * from "./types.js";
