// elkjs's class, without the library: it is given a way to load that, or a worker.

import { invalid } from "../runtime.js";
import { Description, copy } from "./description.js";
import { layOut } from "./engine.js";
import { known } from "./known.js";
import { Remote } from "./remote.js";
import { warnOnce } from "./warnings.js";

/** @import { Result } from "./engine.js" */
/** @import { ELKConstructorArguments, ElkLayoutArguments, ElkNode, LaidOut } from "./types.js" */

export default class Api {
  #defaults;
  #remote;
  /** @type {(graph: object) => Promise<Result>} */
  #layOut;

  /** @param {ELKConstructorArguments} [settings] @param {() => Promise<void>} [load] */
  constructor({ defaultLayoutOptions, workerUrl, workerFactory } = {}, load = undefined) {
    this.#defaults = defaultLayoutOptions;
    if (workerUrl || workerFactory) {
      const remote = (this.#remote = new Remote(workerUrl, workerFactory));
      this.#layOut = (graph) => remote.layOut(graph);
    } else if (load) {
      this.#layOut = (graph) => load().then(() => layOut(graph));
    } else {
      throw invalid("elk-api.js needs a workerUrl or a workerFactory; elk.bundled.js runs without a worker");
    }
  }

  /**
   * Lays out a graph in ELK's JSON, in place, and returns it. With a worker it returns a copy, as elkjs does.
   * @template {ElkNode} T @param {T} graph @param {ElkLayoutArguments} [settings]
   * @returns {Promise<LaidOut<T>>}
   */
  async layout(graph, { layoutOptions = this.#defaults, logging, measureExecutionTime } = {}) {
    const start = performance.now();
    const result = this.#remote ? copy(graph) : graph;
    const description = new Description(result, layoutOptions);
    const { data, warnings } = await this.#layOut(description.graph);
    description.fill(data);
    warnings.forEach(warnOnce);
    if (logging || measureExecutionTime) {
      const time = measureExecutionTime && { executionTime: (performance.now() - start) / 1e3 };
      Object.assign(result, { logging: { name: "orthobend", ...time, ...(logging && { logs: warnings }) } });
    }
    return /** @type {LaidOut<T>} */ (/** @type {unknown} */ (result));
  }

  async knownLayoutAlgorithms() {
    return known.algorithms();
  }

  async knownLayoutOptions() {
    return known.options();
  }

  async knownLayoutCategories() {
    return known.categories();
  }

  /** As in elkjs, a layout that is under way then never ends. The next one starts a new worker. */
  terminateWorker() {
    this.#remote?.terminate();
  }
}
