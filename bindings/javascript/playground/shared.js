// What the page, its worker and its viewer say to each other.

/** @import { Direction, OutputFormat } from "../src/index.js" */

/**
 * A node that was dropped with its top-left corner at a place of the drawing.
 * @typedef {{vertex: number, x: number, y: number}} Move
 */

/**
 * All that decides a drawing, so that a new worker can make the same one again.
 * `version` changes with the content, the direction and the spacing.
 * @typedef {{version: number, content: Blob, direction?: Direction, spacing?: number, moves: Move[]}} Job
 */

/** @typedef {{svg: Blob, positions: Int32Array, sizes: Int32Array}} Picture */
/** @typedef {{message: string, line?: number, excerpt?: string}} Fault */
/** @typedef {{library: WebAssembly.Module, job: Job, format?: OutputFormat}} ToWorker */
/** @typedef {{fraction: number} | {picture: Picture, summary: string, remarks: string[]} | {file: Blob, remarks: string[]} | {fault: Fault}} FromWorker */
/** @typedef {{picture: Picture, move?: Move}} ToViewer */
/** @typedef {{isReady: true} | {move: Move} | {dropped: File}} FromViewer */

/** @template {Element} T @param {string} id @param {new () => T} Kind */
export function element(id, Kind) {
  const found = document.getElementById(id);
  if (found instanceof Kind) return found;
  throw new Error(`the page has no ${Kind.name} "${id}"`);
}

/** @param {(file: File) => void} take */
export function acceptDrops(take) {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    take(file);
  });
}
