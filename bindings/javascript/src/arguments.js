// Turns the arguments of a graph's and an editor's methods into those of the C API.

import * as names from "./names.js";
import { Handle, ask, call, code, encoder, invalid } from "./runtime.js";

/** @import { Numbers } from "./runtime.js" */
/** @import { Options, Side } from "./types.js" */

/** @param {string | Uint8Array} content @returns {[Uint8Array, number]} */
export function sized(content) {
  const bytes = ArrayBuffer.isView(content) ? content : encoder.encode(content);
  return [bytes, bytes.byteLength];
}

/** @template {Numbers} T @param {T} values @returns {[number, T]} */
export function inPairs(values) {
  if (values.length % 2 !== 0) throw invalid("the array must have 2 numbers for each entry");
  return [values.length / 2, values];
}

/** @param {readonly Side[]} sides */
export const sideBits = (sides = names.SIDES) => sides.reduce((bits, side) => bits | (1 << code(names.SIDES, side)), 0);

/** @template T @param {Options} options @param {(options: Handle) => T} solve */
export function withOptions({ compaction = "tight", solver = "auto", nodes = "as-given", strict = false, keepDemands = false }, solve) {
  return new Handle("options", ask("options_new")).consume((handle) => {
    call("options_set_compaction", handle, code(names.COMPACTIONS, compaction));
    call("options_set_solver", handle, code(names.SOLVERS, solver));
    call("options_set_nodes", handle, code(names.NODES, nodes));
    call("options_set_strict", handle, strict ? 1 : 0);
    call("options_set_keep_demands", handle, keepDemands ? 1 : 0);
    return solve(handle);
  });
}
