// Reads, draws and writes, off the page's thread. The page cancels by ending this worker.

import { Graph, load } from "../src/index.js";

/** @import { Drawing } from "../src/index.js" */
/** @import { Fault, FromWorker, Job, Move, ToWorker } from "./shared.js" */

/** How much of a line is quoted on each side of a fault. */
const EXCERPT = 40;

/** The last drawing, and how it came about. @type {{version: number, moves: Move[], graph: Graph, drawing: Drawing} | undefined} */
let last;

/** @param {FromWorker} message */
const send = (message) => postMessage(message);

/** @param {Graph} graph */
function draw(graph) {
  let told = 0;
  return graph.draw({ progress: (fraction) => void (fraction > told + 0.01 && send({ fraction: (told = fraction) })) });
}

/** Goes on from the last drawing where the job only adds moves to it. @param {Job} job */
async function reach({ version, content, direction, spacing, moves }) {
  let state = last;
  last = undefined;
  if (state?.version !== version || JSON.stringify(state.moves) !== JSON.stringify(moves.slice(0, state.moves.length))) {
    state?.drawing.free();
    state?.graph.free();
    const graph = Graph.read(new Uint8Array(await content.arrayBuffer()));
    if (direction) graph.direction = direction;
    if (spacing !== undefined) graph.spacing = spacing;
    state = { version, moves: [], graph, drawing: draw(graph) };
  }
  for (const { vertex, x, y } of moves.slice(state.moves.length)) {
    const { graph, drawing } = state;
    graph.startFrom(graph, drawing);
    graph.setPositions([x, y], vertex);
    graph.ends().forEach((end, dart) => end === vertex && graph.setRoutes([[]], dart >> 1));
    drawing.free();
    state.drawing = draw(graph);
  }
  return (last = { ...state, moves });
}

/** @param {number} count @param {string} noun */
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** @param {unknown} error @param {Blob} content @returns {Promise<Fault>} */
async function describe(error, content) {
  const message = error instanceof Error ? error.message : String(error);
  const place = /^line (\d+)(?:, column (\d+))?/.exec(message);
  if (!place) return { message };
  const [line, column] = [Number(place[1]), Number(place[2] ?? 1) - 1];
  const characters = [...((await content.text()).split(/\r\n?|\n/, line)[line - 1] ?? "").slice(0, 2 * (column + EXCERPT))];
  const start = Math.max(column - EXCERPT, 0);
  const quoted = characters.slice(start, column + EXCERPT).join("").replaceAll("\t", " ");
  return { message, line, excerpt: `${quoted}\n${" ".repeat(column - start)}^` };
}

addEventListener("message", async (/** @type {MessageEvent<ToWorker>} */ { data: { library, job, format } }) => {
  try {
    await load(library);
    const { graph, drawing } = await reach(job);
    const { text, warnings } = graph.write(drawing, format ?? "svg");
    const remarks = [...graph.warnings, ...drawing.notes, ...warnings];
    if (format) return send({ file: new Blob([text]), remarks });
    const counts = { node: graph.vertexCount, edge: graph.edgeCount, bend: drawing.bends, crossing: drawing.crossings };
    const summary = Object.entries(counts).map(([noun, count]) => counted(count, noun)).join(", ");
    send({ picture: { svg: new Blob([text]), positions: drawing.positions, sizes: drawing.sizes }, summary, remarks });
  } catch (error) {
    send({ fault: await describe(error, job.content) });
  }
});
