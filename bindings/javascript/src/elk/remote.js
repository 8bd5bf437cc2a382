// The caller's end of a worker. The messages are those of elkjs but for the graph, and worker.js is the other end.

import { builtin } from "../platform.js";
import { OrthobendError, invalid } from "../runtime.js";

/** @import { Result } from "./engine.js" */
/** @import { Reply } from "./worker.js" */

/**
 * A Web Worker, or one of Node.js, which has the last three.
 * @typedef {object} AnyWorker
 * @property {(message: unknown) => void} postMessage
 * @property {() => unknown} [terminate]
 * @property {(event: {data: Reply}) => void} [onmessage]
 * @property {(event: {message?: string}) => void} [onerror]
 * @property {(name: string, listener: (value: any) => void) => void} [on]
 * @property {() => void} [ref]
 * @property {() => void} [unref]
 */

const ADVICE = "it must run lib/elk-worker.min.js of the package orthobend";

/** @param {string | URL | undefined} url */
function startWorker(url = "") {
  if (typeof Worker === "function") return new Worker(url);
  const threads = builtin("worker_threads");
  if (!threads) throw invalid("there are no workers here: leave out workerUrl");
  return new threads.Worker(String(url).startsWith("file:") ? new URL(url) : builtin("path").resolve(url));
}

export class Remote {
  #url;
  #factory;
  /** @type {AnyWorker | undefined} */
  #worker;
  /** @type {Map<number, {resolve(result: Result): void, reject(error: Error): void}>} */
  #waiting = new Map();
  #sent = 0;

  /** @param {string | undefined} url @param {(url?: string) => unknown} [factory] */
  constructor(url, factory = startWorker) {
    this.#url = url;
    this.#factory = factory;
  }

  /** @param {object} graph @returns {Promise<Result>} */
  layOut(graph) {
    return new Promise((resolve, reject) => {
      const worker = (this.#worker ??= this.#start());
      const id = ++this.#sent;
      this.#waiting.set(id, { resolve, reject });
      worker.ref?.();
      worker.postMessage({ id, cmd: "layout", json: JSON.stringify(graph) });
    });
  }

  terminate() {
    this.#worker?.terminate?.();
    this.#worker = undefined;
    this.#waiting.clear();
  }

  #start() {
    const factory = this.#factory;
    const worker = /** @type {AnyWorker} */ (factory(this.#url));
    if (typeof worker?.postMessage !== "function") throw invalid("workerFactory must return a worker, which has postMessage");
    /** @param {{message?: string}} cause */
    const fail = (cause) => worker === this.#worker && this.#fail(`failed (${cause.message ?? "its script did not load"})`, cause);
    if (worker.on) {
      worker.on("message", (reply) => this.#receive(reply));
      worker.on("error", fail);
      worker.on("exit", () => fail({ message: "it ended without an answer" }));
    } else {
      worker.onmessage = ({ data }) => this.#receive(data);
      worker.onerror = fail;
    }
    return worker;
  }

  /** @param {Reply} reply */
  #receive(reply) {
    const waiting = this.#waiting.get(reply?.id);
    if (!waiting) return;
    const { id, json = "null", error, warnings } = reply;
    // A copy of elkjs's worker is easily left behind among a site's files.
    if (!warnings) return this.#fail("is not orthobend's");
    this.#waiting.delete(id);
    // An idle worker must not keep Node.js running.
    if (this.#waiting.size === 0) this.#worker?.unref?.();
    if (!error) waiting.resolve({ data: JSON.parse(json), warnings });
    else waiting.reject(error.status ? new OrthobendError(error.status, error.message) : new Error(error.message));
  }

  /** @param {string} what @param {unknown} [cause] */
  #fail(what, cause) {
    const error = new Error(`the worker${this.#url ? ` at ${this.#url}` : ""} ${what}: ${ADVICE}`, { cause });
    for (const { reject } of this.#waiting.values()) reject(error);
    this.terminate();
  }
}
