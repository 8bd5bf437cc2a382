// The worker's end. It speaks as elkjs's does, so a copy of elkjs's own elk-api.js can use it too.

import { Description } from "./description.js";
import { layOut } from "./engine.js";
import { known } from "./known.js";
import { loadPart } from "./part.js";

/** @import { Status } from "../runtime.js" */
/** @typedef {{id: number, cmd: string, graph?: unknown, json?: string, layoutOptions?: unknown}} Request */
/** @typedef {{id: number, warnings?: string[], data?: any, json?: string, error?: {message: string, status?: Status}}} Reply */

/** @type {Record<string, (request: Request) => Promise<Omit<Reply, "id">>>} */
const COMMANDS = {
  register: async () => ({}),
  algorithms: async () => ({ data: known.algorithms() }),
  options: async () => ({ data: known.options() }),
  categories: async () => ({ data: known.categories() }),
  async layout({ graph, json, layoutOptions }) {
    await loadPart();
    // remote.js sends a finished description as text, since cloning fails on deeply nested objects.
    if (json) {
      const { data, warnings } = layOut(JSON.parse(json));
      return { json: JSON.stringify(data), warnings };
    }
    const description = new Description(graph, layoutOptions);
    const { data, warnings } = layOut(description.graph);
    description.fill(data);
    return { data: graph, warnings };
  },
};

/** Other messages are for other listeners. @param {Request} request @param {(reply: Reply) => void} send */
async function answer(request, send) {
  if (!Object.hasOwn(COMMANDS, request?.cmd)) return;
  const outcome = await COMMANDS[request.cmd](request).catch(({ message, status }) => ({ error: { message, status } }));
  send({ id: request.id, warnings: [], ...outcome });
}

/** @param {Pick<MessagePort, "addEventListener" | "postMessage">} port */
export function serve(port) {
  port.addEventListener("message", ({ data }) => answer(data, (reply) => port.postMessage(reply)));
}

/** What elkjs's worker file exports: a worker in name, which runs on the calling thread. */
export class Worker {
  /** @type {((event: {data: Reply}) => void) | undefined} */
  onmessage;

  /** @param {Request} request */
  postMessage(request) {
    answer(request, (data) => this.onmessage?.({ data }));
  }

  terminate() {
    this.onmessage = undefined;
  }
}
