// Lays out ELK's JSON: `tree` reads it, `model` describes it to the library, and `placement` takes
// the drawing back.

import { load } from "../runtime.js";
import { Model } from "./model.js";
import { Placement } from "./placement.js";
import { read, write } from "./tree.js";

/** @import { ElkLayoutArguments, ElkNode, LaidOut } from "./types.js" */

/**
 * Lays out a graph in ELK's JSON, in place, and returns it.
 * @template {ElkNode} T @param {T} graph @param {ElkLayoutArguments} [settings]
 * @returns {Promise<LaidOut<T>>}
 */
export async function layout(graph, settings = {}) {
  await load();
  const nodes = read(graph, settings.layoutOptions ?? {});
  // From the inside out: to the layout around it, a node that has its own is a box.
  for (const node of nodes.toReversed()) {
    if (node.children.length === 0 || (node.isOpen && node.parent)) continue;
    const model = new Model(node);
    const described = model.toGraph();
    try {
      const drawing = described.draw();
      drawing.free();
      new Placement(model, drawing).apply();
    } finally {
      described.free();
    }
  }
  write(nodes);
  return /** @type {LaidOut<T>} */ (/** @type {unknown} */ (graph));
}
