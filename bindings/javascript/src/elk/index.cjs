// The class of index.js, for the many programs that `require` elkjs.

/** @import { ELKConstructorArguments, ElkLayoutArguments, ElkNode, LaidOut } from "./types.js" with { "resolution-mode": "import" } */

class ELK {
  /** For programs that were compiled from `import ELK from`. */
  static default = ELK;

  #engine;

  /** @param {ELKConstructorArguments} [settings] */
  constructor(settings) {
    this.#engine = import("./index.js").then((module) => new module.default(settings));
  }

  /**
   * @template {ElkNode} T @param {T} graph @param {ElkLayoutArguments} [settings]
   * @returns {Promise<LaidOut<T>>}
   */
  async layout(graph, settings) {
    return (await this.#engine).layout(graph, settings);
  }

  terminateWorker() {}
}

module.exports = ELK;
