// Reads ELK's JSON into linked records, and writes their geometry back. In between the JSON is
// left alone, so a layout that fails changes nothing.

import { invalid } from "../runtime.js";
import { Options } from "./options.js";

/** @import { Side } from "../types.js" */
/** @import { ElkExtendedEdge, ElkNode, ElkPoint, ElkPrimitiveEdge, ElkShape, LayoutOptions } from "./types.js" */

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/** A node, port or label. It is placed relative to its owner, or to the container of its edge. */
export class Shape {
  /** @param {ElkShape} json @param {LayoutOptions} defaults */
  constructor(json, defaults) {
    this.json = json;
    this.options = new Options(json, defaults);
    this.x = measure(json, "x");
    this.y = measure(json, "y");
    this.width = measure(json, "width");
    this.height = measure(json, "height");
    /** @type {Shape[]} */
    this.labels = (json.labels ?? []).map((label) => new Shape(label, defaults));
  }
}

/** @param {ElkShape} json @param {keyof Box} key */
function measure(json, key) {
  const value = Number(json[key] ?? 0);
  if (Number.isFinite(value) && (value >= 0 || key === "x" || key === "y")) return value;
  throw invalid(`the ${key} of ${json.id === undefined ? "a label" : `"${json.id}"`} is ${json[key]}`);
}

export class Port extends Shape {
  /** Its edges that point out of the node, less those that point into it. */
  outflow = 0;
  degree = 0;
  /** @type {Side | undefined} */
  side;

  /** @param {ElkShape} json @param {LayoutOptions} defaults @param {Node} node */
  constructor(json, defaults, node) {
    super(json, defaults);
    this.node = node;
  }
}

export class Node extends Shape {
  /** @type {Node[]} */
  children = [];
  /** The edges whose container it is. @type {Edge[]} */
  edges = [];
  /** Whether its children are laid out together with its siblings, inside a frame. */
  isOpen = false;
  includesChildren = false;
  hasEndWithoutPort = false;
  depth = 0;

  /** @param {ElkNode} json @param {LayoutOptions} defaults @param {Node} [parent] */
  constructor(json, defaults, parent) {
    super(json, defaults);
    this.parent = parent;
    if (parent) this.depth = parent.depth + 1;
    /** @type {Port[]} */
    this.ports = (json.ports ?? []).map((port) => new Port(port, defaults, this));
    const handling = this.options.text("hierarchyHandling");
    this.includesChildren = handling === "INCLUDE_CHILDREN" || (handling !== "SEPARATE_CHILDREN" && !!parent?.includesChildren);
  }
}

/**
 * `isInside` says that the edge meets a compound node, or its port, from within.
 * @typedef {{node: Node, port?: Port, isInside: boolean}} End
 */

/**
 * Its points are relative to `container`, the innermost node around both ends.
 * @typedef {object} Edge
 * @property {ElkExtendedEdge} json
 * @property {Options} options
 * @property {Node} listedIn
 * @property {Node} container
 * @property {End[]} ends
 * @property {Shape[]} labels
 * @property {ElkPoint[]} points
 * @property {ElkPoint[]} junctions
 */

/** All nodes, each before its children. @param {ElkNode} root @param {LayoutOptions} defaults */
export function read(root, defaults) {
  if (typeof root !== "object" || root === null) throw invalid(`the graph is ${root}, not an object`);
  const nodes = [new Node(root, defaults)];
  /** @type {Map<string, Node>} */
  const nodesById = new Map();
  /** Programs often repeat a port's id on every node. @type {Map<string, Port[]>} */
  const portsById = new Map();
  for (const node of nodes) {
    const { id, children = [] } = /** @type {ElkNode} */ (node.json);
    if (node.parent && id === undefined) throw invalid(`a child of "${node.parent.json.id}" has no id`);
    // The root often has a name that a node has too.
    if (nodesById.get(String(id))?.parent) throw invalid(`two nodes have the id "${id}"`);
    nodesById.set(String(id), node);
    for (const port of node.ports) portsById.set(String(port.json.id), [...(portsById.get(String(port.json.id)) ?? []).slice(0, 1), port]);
    node.children = (children ?? []).map((child) => new Node(child, defaults, node));
    for (const child of node.children) nodes.push(child);
    const isIncluded = node.includesChildren && !!node.parent?.includesChildren;
    node.isOpen = node.children.length > 0 && (isIncluded || node.ports.length > 0);
  }

  /** @param {ElkExtendedEdge & Partial<ElkPrimitiveEdge>} edge @param {"source" | "target"} key @returns {End} */
  function endOf(edge, key) {
    const ids = edge[`${key}s`] ?? (edge[key] === undefined ? [] : [edge[key]]);
    if (ids.length !== 1) throw invalid(`edge "${edge.id}" has ${ids.length} ${key}s; it must have one`);
    const [id, portId] = [String(ids[0]), edge[`${key}Port`]];
    const node = nodesById.get(id);
    if (node && (portId ?? undefined) === undefined) return { node, isInside: false };
    const ports = node ? node.ports.filter((port) => String(port.json.id) === String(portId)) : (portsById.get(id) ?? []);
    if (ports.length === 1) return { node: ports[0].node, port: ports[0], isInside: false };
    const fault = ports.length > 1 ? "is the id of several ports" : "does not exist";
    throw invalid(`the ${key} "${node ? portId : id}" of edge "${edge.id}" ${fault}`);
  }

  for (const listedIn of nodes) {
    for (const json of /** @type {ElkNode} */ (listedIn.json).edges ?? []) {
      const ends = [endOf(json, "source"), endOf(json, "target")];
      const container = contain(ends, json);
      const labels = (json.labels ?? []).map((label) => new Shape(label, defaults));
      container.edges.push({ json, options: new Options(json, defaults), listedIn, container, ends, labels, points: [], junctions: [] });
    }
  }
  return nodes;
}

/** Finds the container of an edge, and opens the nodes that it enters. @param {End[]} ends @param {ElkExtendedEdge} json */
function contain(ends, json) {
  let [one, other] = ends.map((end) => end.node);
  const isLoop = one === other;
  while (one !== other) {
    if (one.depth < other.depth) [one, other] = [other, one];
    if (one.children.length > 0 && !ends.some((end) => end.node === one)) one.isOpen = true;
    one = one.parent ?? one;
  }
  const container = isLoop ? one.parent : one;
  if (!container) throw invalid(`edge "${json.id}" leads from the root to itself`);
  ends.forEach((end, at) => {
    end.isInside = end.node === container;
    if (end.isInside) container.isOpen = true;
    if (!end.port) return void (end.node.hasEndWithoutPort = true);
    end.port.outflow += (at === 0) === end.isInside ? -1 : 1;
    end.port.degree++;
  });
  return container;
}

/** @param {ElkPoint} point @param {ElkPoint} by @param {number} [sign] */
export const moved = (point, by, sign = 1) => ({ x: point.x + sign * by.x, y: point.y + sign * by.y });

const ORIGIN = { x: 0, y: 0 };

/** @param {Node[]} nodes As `read` returns them. */
export function write(nodes) {
  const { options } = nodes[0];
  const [isAbsolute, edgeBase] = [options.text("json.shapeCoords") === "ROOT", options.text("json.edgeCoords")];
  /** @type {Map<Node | undefined, ElkPoint>} */
  const corners = new Map();
  /** @param {Node | undefined} node */
  const cornerOf = (node) => corners.get(node) ?? ORIGIN;
  /** @param {Shape} shape @param {ElkPoint} base */
  function writeShape(shape, base) {
    const place = moved(shape, base);
    Object.assign(shape.json, place, { width: shape.width, height: shape.height });
    const parts = shape instanceof Node ? [...shape.labels, ...shape.ports] : shape.labels;
    for (const part of parts) writeShape(part, isAbsolute ? place : ORIGIN);
  }
  for (const node of nodes) {
    if (node.parent) corners.set(node, moved(node, cornerOf(node.parent)));
    writeShape(node, isAbsolute ? cornerOf(node.parent) : ORIGIN);
  }
  for (const edge of nodes.flatMap((node) => node.edges)) {
    const { json, container, ends } = edge;
    const base = edgeBase === "ROOT" ? undefined : edgeBase === "PARENT" ? edge.listedIn : container;
    const shift = moved(cornerOf(container), cornerOf(base), -1);
    const points = edge.points.map((point) => moved(point, shift));
    const [incomingShape, outgoingShape] = ends.map((end) => (end.port ?? end.node).json.id);
    const bends = points.length > 2 ? { bendPoints: points.slice(1, -1) } : {};
    json.sections = [{ id: `${json.id}_s0`, startPoint: points[0], endPoint: points[points.length - 1], ...bends, incomingShape, outgoingShape }];
    json.container = container.json.id;
    if (edge.junctions.length > 0) json.junctionPoints = edge.junctions.map((point) => moved(point, shift));
    else delete json.junctionPoints;
    for (const label of edge.labels) writeShape(label, shift);
  }
}
