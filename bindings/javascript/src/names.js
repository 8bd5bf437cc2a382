// The names of each enumeration, in the order of their numbers in the C API.

import { invalid } from "./runtime.js";

export const COMPACTIONS = /** @type {const} */ (["tight", "fast"]);
export const DIRECTIONS = /** @type {const} */ (["none", "up", "right", "down", "left"]);
export const EMBEDDINGS = /** @type {const} */ (["given", "automatic"]);
export const FORMATS = /** @type {const} */ (["detect", "json", "svg", "graphml", "gml", "dot", "csv"]);
export const HANDS = /** @type {const} */ (["left", "right"]);
export const METHODS = /** @type {const} */ (["series-parallel", "flow"]);
export const NODE_KINDS = /** @type {const} */ (["root", "series", "parallel", "chain"]);
export const NODES = /** @type {const} */ (["as-given", "points", "boxes"]);
export const PROPERTIES = /** @type {const} */ ([
  "group",
  "portOrder",
  "parent",
  "sourcePort",
  "targetPort",
  "sourceFrame",
  "targetFrame",
  "bendCost",
  "straight",
  "free",
  "minLength",
]);
export const QUANTITIES = /** @type {const} */ (["bytes", "vertices", "edges", "ports", "labels", "groups", "crossings"]);
/** By their bits. */
export const SIDES = /** @type {const} */ (["top", "right", "bottom", "left"]);
export const SITES = /** @type {const} */ (["vertex", "edge", "source", "target", "group"]);
export const SOLVERS = /** @type {const} */ (["auto", "flow"]);

/** @param {readonly string[]} names @param {string} name */
export function code(names, name) {
  if (!names.includes(name)) throw invalid(`"${name}" is not one of ${names.join(", ")}`);
  return names.indexOf(name);
}
