// Shows the picture, pans, zooms and drags nodes. It runs in a sandboxed frame, to which a browser can
// give a process of its own: painting a huge picture then does not hold up the page.

import { acceptDrops, element } from "./shared.js";

/** @import { FromViewer, ToViewer } from "./shared.js" */
/** @typedef {{x: number, y: number}} Point */

/** In pixels: how near the pointer must be to a point, and how far it must go to move a node. */
const REACH = 12;
const LEAST_DRAG = 4;
const LARGEST_FIT = 1.5;
const ZOOM_STEP = 1.4;

const stage = element("stage", SVGSVGElement);
const world = element("world", SVGGElement);
const ghost = element("ghost", SVGRectElement);

/** `scale` takes the drawing to the picture. */
let shown = {
  positions: /** @type {Int32Array} */ (new Int32Array()),
  sizes: /** @type {Int32Array} */ (new Int32Array()),
  scale: [1, 1],
  bounds: { x: 0, y: 0, width: 1, height: 1 },
};
/** Takes the picture to the screen. It follows the window's size until the user changes it. */
let view = { x: 0, y: 0, zoom: 1, isFitted: true };
/** Without a vertex, the view is dragged. @type {{from: Point, start: typeof view, vertex?: number} | undefined} */
let drag;

/** @param {FromViewer} message */
const send = (message) => parent.postMessage(message, "*");

/** @param {number} x @param {number} y @param {number} zoom */
function look(x, y, zoom, isFitted = false) {
  view = { x, y, zoom, isFitted };
  world.setAttribute("transform", `translate(${x} ${y}) scale(${zoom})`);
}

function fit() {
  const { x, y, width, height } = shown.bounds;
  const zoom = Math.min((0.96 * innerWidth) / width, (0.96 * innerHeight) / height, LARGEST_FIT);
  look(innerWidth / 2 - zoom * (x + width / 2), innerHeight / 2 - zoom * (y + height / 2), zoom, true);
}

/** @param {number} factor @param {Point} [centre] */
function zoomBy(factor, { x, y } = { x: innerWidth / 2, y: innerHeight / 2 }) {
  look(x - factor * (x - view.x), y - factor * (y - view.y), factor * view.zoom);
}

/** Its place in the picture. A point gets a square that is easy to hit. @param {number} vertex */
function boxOf(vertex) {
  const { positions, sizes, scale } = shown;
  const reach = sizes[2 * vertex] === 0 ? REACH / Math.min(Math.max(view.zoom, 0.5), 1) : 0;
  const [x, y] = [0, 1].map((axis) => positions[2 * vertex + axis] * scale[axis] - reach);
  const [width, height] = [0, 1].map((axis) => sizes[2 * vertex + axis] * scale[axis] + 2 * reach);
  return { x, y, width, height };
}

/** Nodes that are too small to see are not grabbed, so that a dense picture can be panned. @param {Point} pointer */
function vertexAt(pointer) {
  const [x, y] = [(pointer.x - view.x) / view.zoom, (pointer.y - view.y) / view.zoom];
  for (let vertex = 0; 2 * vertex < shown.positions.length; vertex++) {
    if (shown.positions[2 * vertex] * shown.scale[0] > x + 2 * REACH) continue;
    const box = boxOf(vertex);
    const isHit = box.x <= x && x <= box.x + box.width && box.y <= y && y <= box.y + box.height;
    if (isHit) return Math.max(box.width, box.height) * view.zoom >= REACH ? vertex : undefined;
  }
}

/** @param {Partial<ReturnType<typeof boxOf>>} box */
function showGhost({ x = 0, y = 0, width = 0, height = 0 }) {
  for (const [name, value] of Object.entries({ x, y, width, height })) ghost.setAttribute(name, String(value));
}

/** @param {ToViewer} message */
async function show({ picture: { svg, positions, sizes }, move }) {
  const root = new DOMParser().parseFromString(await svg.text(), "image/svg+xml").documentElement;
  const [x, y, width, height] = (root.getAttribute("viewBox") ?? "").split(" ").map(Number);
  const [earlier, scale] = [shown.scale, (root.dataset.scale ?? "1 1").split(" ").map(Number)];
  root.setAttribute("x", String(x));
  root.setAttribute("y", String(y));
  element("picture", SVGGElement).replaceChildren(root);
  shown = { positions, sizes, scale, bounds: { x, y, width, height } };
  drag = undefined;
  showGhost({});
  if (!move) return fit();
  // A drawing starts at 0, so the whole may have shifted. The node stays where it was dropped.
  const [right, down] = [move.x, move.y].map((was, axis) => was * earlier[axis] - positions[2 * move.vertex + axis] * scale[axis]);
  look(view.x + right * view.zoom, view.y + down * view.zoom, view.zoom);
}

stage.addEventListener("pointerdown", (event) => {
  if (event.button !== 0 || !event.isPrimary) return;
  stage.setPointerCapture(event.pointerId);
  drag = { from: { x: event.x, y: event.y }, start: view, vertex: vertexAt(event) };
});

stage.addEventListener("pointermove", (event) => {
  if (!event.isPrimary) return;
  if (!drag) return void (stage.style.cursor = vertexAt(event) === undefined ? "grab" : "move");
  const [right, down] = [event.x - drag.from.x, event.y - drag.from.y];
  if (drag.vertex === undefined) return look(drag.start.x + right, drag.start.y + down, view.zoom);
  const box = boxOf(drag.vertex);
  showGhost({ ...box, x: box.x + right / view.zoom, y: box.y + down / view.zoom });
});

stage.addEventListener("pointerup", (event) => {
  if (!drag || !event.isPrimary) return;
  const [{ vertex }, shift] = [drag, [event.x - drag.from.x, event.y - drag.from.y]];
  drag = undefined;
  if (vertex === undefined || Math.hypot(...shift) < LEAST_DRAG) return showGhost({});
  const [x, y] = shift.map((pixels, axis) => shown.positions[2 * vertex + axis] + pixels / view.zoom / shown.scale[axis]);
  send({ move: { vertex, x, y } });
});

stage.addEventListener("pointercancel", () => {
  drag = undefined;
  showGhost({});
});

stage.addEventListener("wheel", (event) => {
  event.preventDefault();
  const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 40 * event.deltaY;
  if (!drag) zoomBy(ZOOM_STEP ** (-pixels / 200), event);
});

element("in", HTMLButtonElement).addEventListener("click", () => zoomBy(ZOOM_STEP));
element("out", HTMLButtonElement).addEventListener("click", () => zoomBy(1 / ZOOM_STEP));
element("fit", HTMLButtonElement).addEventListener("click", fit);
addEventListener("resize", () => view.isFitted && fit());

/** Pictures are shown in the order in which they came. */
let showing = Promise.resolve();
addEventListener("message", (/** @type {MessageEvent<ToViewer>} */ { source, data }) => {
  if (source === parent) showing = showing.then(() => show(data)).catch(reportError);
});
acceptDrops((dropped) => send({ dropped }));
send({ isReady: true });
