// The controls. The worker draws and the viewer paints, so this thread does nothing that grows with the graph.

import { Editor } from "./editor.js";
import { acceptDrops, element } from "./shared.js";

/** @import { Direction, OutputFormat } from "../src/index.js" */
/** @import { FromViewer, FromWorker, Job, ToViewer, ToWorker } from "./shared.js" */

const TYPING_PAUSE_MILLISECONDS = 250;

const direction = element("direction", HTMLSelectElement);
const spacing = element("spacing", HTMLInputElement);
const format = element("format", HTMLSelectElement);
const opener = element("open", HTMLInputElement);
const download = element("download", HTMLButtonElement);
const undo = element("undo", HTMLButtonElement);
const viewer = element("viewer", HTMLIFrameElement);
const status = element("status", HTMLElement);
const busy = element("busy", HTMLElement);
const progress = element("progress", HTMLProgressElement);
const editor = new Editor((isTyped) => redraw(isTyped ? TYPING_PAUSE_MILLISECONDS : 0));

const workerUrl = URL.createObjectURL(new Blob([element("worker", HTMLScriptElement).text], { type: "text/javascript" }));
const library = compile(element("library", HTMLScriptElement).text);
/** @type {Worker | undefined} */
let worker;
/** What the worker is busy with. @type {Omit<ToWorker, "library"> | undefined} */
let request;
/** What the viewer shows. @type {{job: Job, summary: string} | undefined} */
let shown;
let version = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** @param {string} packed Gzipped, in base 64. */
async function compile(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** @param {string} text */
function settle(text) {
  request = undefined;
  busy.hidden = true;
  status.textContent = text;
  const isCurrent = shown?.job.version === version;
  viewer.classList.toggle("stale", !isCurrent);
  download.disabled = !isCurrent;
  undo.disabled = !isCurrent || !shown?.job.moves.length;
}

function cancel() {
  if (!request) return;
  worker?.terminate();
  worker = request = undefined;
}

/** @param {Job} job @param {OutputFormat} [to] The format to download. Without it the drawing is shown. */
async function ask(job, to) {
  cancel();
  const own = (request = { job, format: to });
  status.textContent = to ? "Writing" : "Drawing";
  busy.hidden = false;
  download.disabled = undo.disabled = true;
  progress.removeAttribute("value");
  try {
    const module = await library;
    if (request !== own) return;
    worker ??= new Worker(workerUrl);
    worker.onmessage = ({ data }) => request === own && receive(data, own);
    worker.onerror = ({ message }) => fail(message);
    worker.postMessage(/** @satisfies {ToWorker} */ ({ library: module, ...own }));
  } catch (error) {
    fail(error);
  }
}

/** @param {unknown} cause */
function fail(cause) {
  cancel();
  editor.showFault({ message: `This browser could not run the library: ${cause}` });
  settle("Not drawn");
}

/** @param {FromWorker} answer @param {Omit<ToWorker, "library">} asked */
function receive(answer, { job, format: extension }) {
  if ("fraction" in answer) return void (progress.value = answer.fraction);
  editor.showFault("fault" in answer ? answer.fault : undefined);
  const remarks = "remarks" in answer ? answer.remarks : [];
  const items = remarks.map((textContent) => Object.assign(document.createElement("li"), { textContent }));
  element("remarks", HTMLUListElement).replaceChildren(...items);
  if ("fault" in answer) return settle("Not drawn");
  if ("file" in answer) {
    save(answer.file, `${editor.name}.${extension}`);
  } else {
    const isMoved = shown?.job.version === job.version && job.moves.length > shown.job.moves.length;
    const message = /** @satisfies {ToViewer} */ ({ picture: answer.picture, move: isMoved ? job.moves.at(-1) : undefined });
    viewer.contentWindow?.postMessage(message, "*");
    shown = { job, summary: answer.summary };
  }
  settle(shown?.summary ?? "");
}

/** @param {Blob} file @param {string} name */
function save(file, name) {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The download has begun by then.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Draws the text anew, without the moves. */
function redraw(delay = 0) {
  version++;
  clearTimeout(timer);
  cancel();
  status.textContent = "Drawing";
  download.disabled = undo.disabled = true;
  const settings = {
    direction: /** @type {Direction | ""} */ (direction.value) || undefined,
    spacing: spacing.value ? spacing.valueAsNumber : undefined,
  };
  timer = setTimeout(() => ask({ version, content: editor.content, ...settings, moves: [] }), delay);
}

direction.addEventListener("change", () => redraw());
spacing.addEventListener("input", () => redraw(TYPING_PAUSE_MILLISECONDS));
download.addEventListener("click", () => shown && ask(shown.job, /** @type {OutputFormat} */ (format.value)));
undo.addEventListener("click", () => shown && ask({ ...shown.job, moves: shown.job.moves.slice(0, -1) }));
element("stop", HTMLButtonElement).addEventListener("click", () => {
  cancel();
  settle("Stopped");
});
opener.addEventListener("change", () => {
  if (opener.files?.[0]) editor.open(opener.files[0]);
  // So that the same file can be opened again.
  opener.value = "";
});
acceptDrops((file) => editor.open(file));

addEventListener("message", (/** @type {MessageEvent<FromViewer>} */ { source, data }) => {
  if (source !== viewer.contentWindow) return;
  if ("dropped" in data) editor.open(data.dropped);
  else if ("isReady" in data) redraw();
  else if (shown?.job.version === version) ask({ ...shown.job, moves: [...shown.job.moves, data.move] });
});
// Only now, so that its first message is heard.
viewer.srcdoc = viewer.dataset.page ?? "";
