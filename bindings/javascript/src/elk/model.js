// Describes one node of ELK's and its contents to the library, and remembers what became of each element.
//
// A frame has no ports. So a port of an open node is a passage: an edge through the frame, between
// two points that gather the port's edges.
//
//   outer edges ==o---|---o== inner edges
//                   frame

import { Graph } from "../graph.js";
import { NONE } from "../runtime.js";
import { chooseSide, clockwise, hasFixedPorts, isLevel, labelsOf, margins, middle, resize } from "./boxes.js";
import { moved } from "./tree.js";

/** @import { Label, Port as GraphPort, Property, Site } from "../types.js" */
/** @import { Margins } from "./boxes.js" */
/** @import { Edge, End, Node, Port, Shape } from "./tree.js" */
/** @import { ElkPoint } from "./types.js" */

const DEFAULT_SPACING = 20;

/** @type {Record<string, Site | undefined>} */
const LABEL_SITES = { TAIL: "source", HEAD: "target" };

export class Model {
  /** Outer ones first, starting with the parent. @type {Node[]} */
  nodes = [];
  /** @type {Map<Node, {vertex: number, margins: Margins, width: number, height: number}>} */
  boxes = new Map();
  /** @type {Map<Node, number>} */
  groups = new Map();
  /** @type {Map<Port, number>} */
  ports = new Map();
  /** @type {Map<Port, {outer: number, inner: number, edge: number, leadsIn: boolean}>} */
  passages = new Map();
  /** The edges that make up each of ELK's, in order. A loop on a frame takes two. @type {Map<Edge, number[]>} */
  edges = new Map();
  /** By number: each label, and the node that it is relative to. @type {[Shape, Node][]} */
  labels = [];

  /** @type {{group: number, size: number[], node?: Node, corner?: ElkPoint}[]} */
  #vertices = [];
  /** @type {({ends: number[]} & Partial<Record<Property, number>>)[]} */
  #edges = [];
  /** @type {GraphPort[]} */
  #ports = [];
  /** @type {Label[]} */
  #labels = [];
  /** @type {number[]} */
  #parents = [];

  /** @param {Node} parent The root, or a node that is not open. */
  constructor(parent) {
    this.parent = parent;
    this.direction = parent.options.direction();
    this.spacing = Math.max(parent.options.number("spacing.nodeNode") ?? DEFAULT_SPACING, 1);
    /** @type {Map<Node | undefined, ElkPoint>} */
    const corners = new Map();
    /** @type {Edge[][]} */
    const edges = [];
    this.nodes.push(parent);
    for (const node of this.nodes) {
      const corner = moved(node, corners.get(node.parent) ?? { x: 0, y: 0 });
      if (node !== parent && !node.isOpen) {
        this.#addBox(node, corner);
        continue;
      }
      corners.set(node, corner);
      for (const child of node.children) this.nodes.push(child);
      edges.push(node.edges);
      if (node.isOpen) this.#addGroup(node);
    }
    for (const edge of edges.flat()) this.#addEdge(edge);
  }

  /** The caller frees it. */
  toGraph() {
    const graph = new Graph(this.#vertices.length, this.#edges.flatMap((edge) => edge.ends));
    try {
      this.#describe(graph);
    } catch (error) {
      graph.free();
      throw error;
    }
    return graph;
  }

  /** @param {Graph} graph */
  #describe(graph) {
    const [{ options }, vertices] = [this.parent, this.#vertices];
    graph.embedding = "automatic";
    graph.direction = this.direction;
    graph.spacing = this.spacing;
    graph.mergeFans = options.flag("layered.mergeEdges");
    if (options.text("aspectRatio")) graph.aspect = options.number("aspectRatio");
    // For messages. No id of a program's starts with a NUL.
    graph.setIds(vertices.map(({ node }, vertex) => (node ? String(node.json.id) : `\0${vertex}`)));
    graph.setSizes(vertices.flatMap((vertex) => vertex.size));
    if (options.flag("interactive")) {
      graph.sketch = true;
      vertices.forEach(({ corner }, vertex) => corner && graph.setPositions([corner.x, corner.y], vertex));
    }
    graph.addGroups(this.#parents);
    graph.addPorts(this.#ports);
    graph.addLabels(this.#labels);
    graph.set("group", vertices.map((vertex) => vertex.group));
    graph.set("portOrder", vertices.map(({ node }) => Number(node?.options.text("portConstraints") === "FIXED_ORDER")));
    for (const key of /** @type {const} */ (["sourcePort", "targetPort", "sourceFrame", "targetFrame"])) {
      graph.set(key, this.#edges.map((edge) => edge[key] ?? NONE));
    }
    for (const key of /** @type {const} */ (["straight", "free", "minLength"])) {
      graph.set(key, this.#edges.map((edge) => edge[key] ?? 0));
    }
  }

  /** @param {Node} node */
  #groupAround(node) {
    return (node.parent && this.groups.get(node.parent)) ?? NONE;
  }

  /** @param {number} group */
  #addPoint(group) {
    return this.#vertices.push({ group, size: [0, 0] }) - 1;
  }

  /** @param {Node} node @param {ElkPoint} place Where it lies now, relative to the whole. */
  #addBox(node, place) {
    resize(node);
    for (const port of node.ports) chooseSide(port, this.direction);
    const around = margins(node);
    // Without a size it would be a point, on a grid too fine for the spacing of the others.
    const width = around.left + Math.max(Math.ceil(node.width), 1) + around.right;
    const height = around.top + Math.max(Math.ceil(node.height), 1) + around.bottom;
    const corner = node.json.x === undefined ? undefined : { x: place.x - around.left, y: place.y - around.top };
    const vertex = this.#vertices.push({ group: this.#groupAround(node), size: [width, height], node, corner }) - 1;
    this.boxes.set(node, { vertex, margins: around, width, height });

    /** Ports that are fixed at one place are one port to the library. @type {Map<string | Port, number>} */
    const places = new Map();
    const isFixed = hasFixedPorts(node);
    for (const port of clockwise(node)) {
      const { x, y } = middle(port);
      const [along, most] = isLevel(port.side) ? [around.left + x, width] : [around.top + y, height];
      const offset = isFixed ? Math.min(Math.max(Math.ceil(along - 0.5), 0), most) : undefined;
      const key = isFixed ? `${port.side} ${offset}` : port;
      const number = places.get(key) ?? this.#ports.push({ vertex, sides: port.side && [port.side], offset }) - 1;
      places.set(key, number);
      this.ports.set(port, number);
    }
    for (const label of labelsOf(node, "OUTSIDE")) this.#addLabel(label, node, "vertex", vertex);
  }

  /** @param {Node} node */
  #addGroup(node) {
    const around = this.#groupAround(node);
    const group = this.#parents.push(around) - 1;
    this.groups.set(node, group);
    for (const label of node.labels) this.#addLabel(label, node, "group", group);
    for (const port of node.ports) {
      chooseSide(port, this.direction);
      const [outer, inner, leadsIn] = [this.#addPoint(around), this.#addPoint(group), port.outflow <= 0];
      // An edge that leaves a side and does not bend passes the frame on that side.
      const side = this.#ports.push({ vertex: inner, sides: port.side && [port.side] }) - 1;
      const through = leadsIn ? { ends: [outer, inner], targetPort: side } : { ends: [inner, outer], sourcePort: side };
      this.passages.set(port, { outer, inner, edge: this.#edges.push({ ...through, straight: 1 }) - 1, leadsIn });
    }
  }

  /** @param {Edge} edge */
  #addEdge(edge) {
    const [source, target] = edge.ends.map((end) => this.#attachment(end));
    const start = { sourcePort: source.port, sourceFrame: source.frame };
    const finish = { targetPort: target.port, targetFrame: target.frame };
    const { node } = edge.ends[0];
    let parts;
    if (node.isOpen && node === edge.ends[1].node) {
      const turn = this.#addPoint(this.#groupAround(node));
      parts = [{ ends: [source.vertex, turn], ...start, free: 1 }, { ends: [turn, target.vertex], ...finish, free: 1 }];
    } else {
      const length = this.parent.options.number("layered.spacing.nodeNodeBetweenLayers") ?? 0;
      parts = [{ ends: [source.vertex, target.vertex], ...start, ...finish, minLength: length > this.spacing ? length : 0 }];
    }
    const numbers = parts.map((part) => this.#edges.push(part) - 1);
    this.edges.set(edge, numbers);
    for (const label of edge.labels) {
      const site = LABEL_SITES[label.options.text("edgeLabels.placement")] ?? "edge";
      this.#addLabel(label, edge.container, site, numbers[site === "target" ? numbers.length - 1 : 0]);
    }
  }

  /** @param {End} end @returns {{vertex: number, port?: number, frame?: number}} */
  #attachment({ node, port, isInside }) {
    const passage = port && this.passages.get(port);
    if (passage) return { vertex: isInside ? passage.inner : passage.outer };
    // An end at a frame still names a vertex, and any will do.
    for (let inner = node; ; inner = inner.children[0]) {
      const box = this.boxes.get(inner);
      if (box) return { vertex: box.vertex, port: port && this.ports.get(port), frame: this.groups.get(node) };
    }
  }

  /** @param {Shape} label @param {Node} base @param {Site} site @param {number} owner */
  #addLabel(label, base, site, owner) {
    this.labels.push([label, base]);
    this.#labels.push({ site, owner, text: "", width: label.width, height: label.height });
  }
}
