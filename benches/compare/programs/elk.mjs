// Lays out diagrams with ELK Layered: `node elk.mjs ELK_BUNDLE PLACEMENT < diagrams.jsonl`.
// It warms up on the first diagram and the small ones, and prints `ready`. Then, for each but the first:
// seconds, crossings, bends, length and area, or `failed` if ELK throws.

import { createRequire } from "node:module";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { text } from "node:stream/consumers";

import { toElk } from "./to_elk.mjs";

/** @import { Diagram, Size } from "./to_elk.mjs" */

/**
 * What ELK returns.
 * @typedef {{x: number, y: number}} Point
 * @typedef {{startPoint: Point, bendPoints?: Point[], endPoint: Point}} Section
 * @typedef {Point & Size} Shape
 * @typedef {{children: (Shape & {labels: Shape[]})[], edges: {sections?: Section[]}[]}} Layout
 */

const WARM_UP_MILLISECONDS = 3000;
const WARM_UP_NODES = 200;

/** A bend or crossing that several edges share counts once. @param {Layout} root */
function measure(root) {
  const [bends, crossings] = [new Set(), new Set()];
  const [level, upright] = /** @type {number[][][]} */ ([[], []]);
  const [low, high] = [[Infinity, Infinity], [-Infinity, -Infinity]];
  /** @param {number[]} place */
  const cover = (...place) => place.forEach((value, axis) => {
    [low[axis], high[axis]] = [Math.min(low[axis], value), Math.max(high[axis], value)];
  });
  /** @param {Shape} shape */
  const coverShape = (shape) => {
    cover(shape.x, shape.y);
    cover(shape.x + shape.width, shape.y + shape.height);
  };
  root.children.flatMap((child) => [child, ...child.labels]).forEach(coverShape);
  let length = 0;
  for (const section of root.edges.flatMap((edge) => edge.sections ?? [])) {
    const points = [section.startPoint, ...(section.bendPoints ?? []), section.endPoint];
    points.forEach(({ x, y }) => cover(x, y));
    points.slice(1).forEach((b, index) => {
      const [a, c] = [points[index], points[index + 2]];
      /** @param {Point} from @param {Point} to */
      const isLevel = (from, to) => Math.abs(from.y - to.y) < 1e-6;
      if (c && isLevel(a, b) !== isLevel(b, c)) bends.add(`${b.x} ${b.y}`);
      length += Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
      if (isLevel(a, b)) level.push([a.y, Math.min(a.x, b.x), Math.max(a.x, b.x)]);
      else upright.push([a.x, Math.min(a.y, b.y), Math.max(a.y, b.y)]);
    });
  }
  for (const [y, left, right] of level) {
    for (const [x, top, bottom] of upright) {
      if (left < x && x < right && top < y && y < bottom) crossings.add(`${x} ${y}`);
    }
  }
  return [crossings.size, bends.size, length, (high[0] - low[0] + 1) * (high[1] - low[1] + 1)];
}

/**
 * The smaller of wall time and CPU time, as on our side.
 * @param {{layout(graph: object): Promise<Layout>}} elk @param {object} graph
 * @returns {Promise<[number, Layout]>}
 */
async function timed(elk, graph) {
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  const result = await elk.layout(graph);
  const { user, system } = process.cpuUsage(cpuStart);
  return [Math.min((performance.now() - start) / 1e3, (user + system) / 1e6), result];
}

const [bundle, placement] = process.argv.slice(2);
const elk = new (createRequire(import.meta.url)(bundle))();
/** @type {Diagram[]} */
const [warmUp, ...diagrams] = (await text(process.stdin)).trim().split("\n").map((line) => JSON.parse(line));
const samples = [warmUp, ...diagrams.filter((diagram) => diagram.nodes.length <= WARM_UP_NODES)];
for (let round = 0, spent = 0; spent < WARM_UP_MILLISECONDS; round++) {
  const [seconds] = await timed(elk, toElk(samples[round % samples.length], placement)).catch(() => [0.1]);
  spent += seconds * 1e3;
}
process.stdout.write("ready\n");
for (const diagram of diagrams) {
  const outcome = await timed(elk, toElk(diagram, placement)).catch(() => null);
  process.stdout.write((outcome ? [outcome[0], ...measure(outcome[1])].join(" ") : "failed") + "\n");
}
