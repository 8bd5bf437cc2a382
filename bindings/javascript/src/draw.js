// From a graph to its drawing in one call, which leaves nothing to free.

import { Graph } from "./graph.js";
import { load } from "./library.js";
import { invalid, withoutPlace } from "./runtime.js";

/** @import { ElkNode } from "./elk/types.js" */
/** @import { JsonDrawing, JsonGraph, Options, OutputFormat, Setting, Settings } from "./types.js" */
/** @typedef {JsonGraph | JsonDrawing | ElkNode | string | Uint8Array | ArrayBuffer} Input */

/**
 * Draws a graph in the JSON format, or the content of a file, and returns the text of a file.
 * @overload
 * @param {Input} input
 * @param {Settings & Options & {to: OutputFormat}} options
 * @returns {Promise<string>}
 */
/**
 * Draws a graph in the JSON format, or the content of a file, and returns it with its geometry.
 * @overload
 * @param {Input} input
 * @param {Settings & Options} [options]
 * @returns {Promise<JsonDrawing>}
 */
/**
 * @param {Input} input
 * @param {Settings & Options & {to?: OutputFormat}} [options]
 * @returns {Promise<string | JsonDrawing>}
 */
export async function draw(input, options = {}) {
  const { from, to, direction, spacing, aspect, sketch, merge, settings, onWarning = warn, ...rest } = options;
  const unknown = Object.keys(rest).find((key) => !["compaction", "solver", "nodes", "strict", "keepDemands", "progress"].includes(key));
  if (unknown) throw invalid(`there is no option "${unknown}"`);
  await load();
  const graph = read(input, from);
  let drawing;
  try {
    const attributes = Object.entries({ direction, spacing, aspect, sketch, mergeFans: merge });
    Object.assign(graph, Object.fromEntries(attributes.filter(([, value]) => value !== undefined)));
    for (const [name, value] of Object.entries(settings ?? {})) {
      if (value !== undefined) graph.setSetting(/** @type {Setting} */ (name), value);
    }
    drawing = graph.draw(rest);
    const { text, warnings } = graph.write(drawing, to);
    for (const line of [...graph.warnings, ...drawing.notes, ...warnings]) onWarning(line);
    return to ? text : JSON.parse(text);
  } finally {
    drawing?.free();
    graph.free();
  }
}

/** @param {string} line */
const warn = (line) => console.warn(`orthobend: ${line}`);

/** @param {Input} input @param {Settings["from"]} format */
function read(input, format) {
  if (typeof input === "string" || ArrayBuffer.isView(input)) return Graph.read(input, format);
  if (input instanceof ArrayBuffer) return Graph.read(new Uint8Array(input), format);
  if (typeof input !== "object" || input === null) throw invalid(`a graph is an object, a text or bytes, not ${input}`);
  try {
    return Graph.read(JSON.stringify(input), format === "elk" ? format : "json");
  } catch (error) {
    throw withoutPlace(error);
  }
}
