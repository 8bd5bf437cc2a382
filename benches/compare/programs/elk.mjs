// Lays out diagrams with ELK Layered: `node elk.mjs ELK_BUNDLE PLACEMENT < diagrams.jsonl`.
// It warms up on the first diagram and the small ones, and prints `ready`. Then, for each but the first:
// seconds, crossings, bends, length and area, or `failed` if ELK throws.

import { createRequire } from "node:module";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { text } from "node:stream/consumers";

/**
 * A diagram in our JSON format.
 * @typedef {string | number} Id
 * @typedef {{width: number, height: number}} Size
 * @typedef {{id: Id, side?: Side | Side[], offset?: number}} Port
 * @typedef {{id: Id, width?: number, height?: number, ports?: Port[], port_order?: string, labels?: Size[]}} Node
 * @typedef {{source: Id, target: Id, source_port?: Id, target_port?: Id, labels?: Size[]}} Edge
 * @typedef {{id: Id, members?: Id[], groups?: Id[], labels?: Size[]}} Group
 * @typedef {{nodes: Node[], edges: Edge[], groups?: Group[], spacing?: number, direction?: string}} Diagram
 * @typedef {keyof typeof SIDES} Side
 */

/**
 * What ELK returns.
 * @typedef {{x: number, y: number}} Point
 * @typedef {{startPoint: Point, bendPoints?: Point[], endPoint: Point}} Section
 * @typedef {Point & Size} Shape
 * @typedef {{children: (Shape & {labels: Shape[]})[], edges: {sections?: Section[]}[]}} Layout
 */

const SIDES = { top: "NORTH", right: "EAST", bottom: "SOUTH", left: "WEST" };
const WARM_UP_MILLISECONDS = 3000;
const WARM_UP_NODES = 200;

/** @param {Diagram} diagram @param {string} placement */
function options(diagram, placement) {
  const spacing = diagram.spacing ?? 20;
  return {
    "elk.algorithm": "layered",
    "elk.edgeRouting": "ORTHOGONAL",
    "elk.direction": (diagram.direction ?? "right").toUpperCase(),
    "elk.hierarchyHandling": diagram.groups ? "INCLUDE_CHILDREN" : "INHERIT",
    "elk.json.edgeCoords": "ROOT",
    "elk.json.shapeCoords": "ROOT",
    "elk.layered.nodePlacement.strategy": placement,
    "elk.spacing.nodeNode": spacing,
    "elk.spacing.edgeNode": spacing,
    "elk.spacing.edgeEdge": spacing / 2,
    "elk.spacing.portPort": spacing / 2,
    "elk.layered.spacing.nodeNodeBetweenLayers": spacing,
    "elk.layered.spacing.edgeNodeBetweenLayers": spacing,
    "elk.layered.spacing.edgeEdgeBetweenLayers": spacing / 2,
  };
}

/** ELK skips a label that has no text. @param {{labels?: Size[]}} owner @param {object} [layoutOptions] */
function labels(owner, layoutOptions) {
  return (owner.labels ?? []).map(({ width, height }) => ({ text: "x", width, height, layoutOptions }));
}

/**
 * ELK cannot choose a port's side. Of several, a port that an edge leaves gets the right one.
 * @param {Node} node @param {string} id @param {Set<string>} sources
 */
function box(node, id, sources) {
  const { width = 20, height = 20, ports: given = [] } = node;
  const ports = given.map((port, index) => {
    const allowed = [port.side ?? /** @type {Side[]} */ (Object.keys(SIDES))].flat();
    const wanted = sources.has(`${id}.${port.id}`) ? "right" : "left";
    const side = allowed.includes(wanted) ? wanted : allowed[0];
    const offset = port.offset ?? 0;
    const [x, y] = { top: [offset, 0], right: [width, offset], bottom: [offset, height], left: [0, offset] }[side];
    const layoutOptions = { "elk.port.side": SIDES[side], "elk.port.index": index };
    return { id: `${id}.${port.id}`, x, y, width: 0, height: 0, layoutOptions };
  });
  let constraints = node.port_order === "fixed" ? "FIXED_ORDER" : "FIXED_SIDE";
  if (given.every((port) => "offset" in port)) constraints = "FIXED_POS";
  const layoutOptions = { "elk.portConstraints": ports.length > 0 ? constraints : "FREE" };
  const outside = labels(node, { "elk.nodeLabels.placement": "OUTSIDE V_TOP H_CENTER" });
  return { id, width, height, ports, labels: outside, layoutOptions };
}

/** @param {Diagram} diagram @param {string} placement */
function toElk(diagram, placement) {
  const layoutOptions = options(diagram, placement);
  /** @param {Edge} edge @param {"source" | "target"} key */
  const end = (edge, key) => `n${edge[key]}` + (`${key}_port` in edge ? `.${edge[`${key}_port`]}` : "");
  const edges = diagram.edges.map((edge, index) => {
    return { id: `e${index}`, sources: [end(edge, "source")], targets: [end(edge, "target")], labels: labels(edge) };
  });
  const sources = new Set(edges.map((edge) => edge.sources[0]));
  /** @type {Map<string, object>} */
  const loose = new Map(diagram.nodes.map((node) => [`n${node.id}`, box(node, `n${node.id}`, sources)]));
  const groups = diagram.groups ?? [];
  for (const group of groups) {
    const title = labels(group, { "elk.nodeLabels.placement": "INSIDE V_TOP H_LEFT" });
    loose.set(`g${group.id}`, { id: `g${group.id}`, labels: title, layoutOptions });
  }
  const all = new Map(loose);
  for (const group of groups) {
    const ids = [...(group.members ?? []).map((id) => `n${id}`), ...(group.groups ?? []).map((id) => `g${id}`)];
    Object.assign(all.get(`g${group.id}`) ?? {}, { children: ids.map((id) => all.get(id)) });
    ids.forEach((id) => loose.delete(id));
  }
  return { id: "root", layoutOptions, children: [...loose.values()], edges };
}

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
