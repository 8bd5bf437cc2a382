// The class that elkjs exports.

import { layout } from "./layout.js";

/** @import { ELKConstructorArguments, ElkLayoutArguments, ElkNode } from "./types.js" */

export * from "./types.js";

export default class ELK {
  #defaults;

  /** @param {ELKConstructorArguments} [settings] */
  constructor(settings = {}) {
    this.#defaults = settings.defaultLayoutOptions;
  }

  /**
   * Lays out a graph in ELK's JSON, in place, and returns it.
   * @template {ElkNode} T @param {T} graph @param {ElkLayoutArguments} [settings]
   */
  layout(graph, settings = {}) {
    return layout(graph, { layoutOptions: settings.layoutOptions ?? this.#defaults });
  }

  /** There is no worker: the layout runs on the calling thread. */
  terminateWorker() {}
}
