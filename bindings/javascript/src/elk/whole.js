// elkjs's class for a program that has the whole library, and so should not download the part too.

import { load } from "../library.js";
import Api from "./api.js";

/** @import { ELKConstructorArguments, ElkLayoutArguments, ElkNode, LaidOut } from "./types.js" */

export default class ELK extends Api {
  /** @param {ELKConstructorArguments} [settings] */
  constructor(settings) {
    super(settings, load);
  }
}

/**
 * Lays out a graph in ELK's JSON, in place, and returns it.
 * @template {ElkNode} T @param {T} graph @param {ElkLayoutArguments} [settings]
 * @returns {Promise<LaidOut<T>>}
 */
export const layout = (graph, settings) => new ELK().layout(graph, settings);
