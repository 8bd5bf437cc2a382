// Writes a drawing into the records of ELK's elements, where all is relative to the node around it.

import { hasFixedPorts, innerLabelSize, isLevel, placeInnerLabels, placePort, placePortLabels, sideAt } from "./boxes.js";
import { Junctions, join, nearest, upTo } from "./route.js";
import { moved } from "./tree.js";

/** @import { Drawing } from "../results.js" */
/** @import { Model } from "./model.js" */
/** @import { Box, Edge, End, Node, Port } from "./tree.js" */
/** @import { ElkPoint } from "./types.js" */

const DEFAULT_PADDING = 12;

/** @param {Int32Array} values @param {number} index */
const pointAt = (values, index) => ({ x: values[2 * index], y: values[2 * index + 1] });

/** @param {Int32Array} values */
const points = (values) => Array.from({ length: values.length / 2 }, (_, index) => pointAt(values, index));

export class Placement {
  #model;
  #drawing;
  /** The top-left corner of each node in the drawing. @type {Map<Node | undefined, ElkPoint>} */
  #corners = new Map();

  /** @param {Model} model @param {Drawing} drawing */
  constructor(model, drawing) {
    this.#model = model;
    this.#drawing = drawing;
  }

  apply() {
    const [model, drawing] = [this.#model, this.#drawing];
    for (const node of model.nodes) this.#placeNode(node);
    for (const [port, number] of model.ports) {
      if (!hasFixedPorts(port.node)) this.#placePort(port, pointAt(drawing.ports, number));
    }
    for (const port of model.passages.keys()) this.#placePort(port, this.#lead({ node: port.node, port, isInside: true })[0]);
    const junctions = new Junctions(points(drawing.junctions));
    for (const [edge, parts] of model.edges) this.#route(edge, parts, junctions);
    model.labels.forEach(([label, base], number) => Object.assign(label, this.#within(base, pointAt(drawing.labels, 2 * number))));
  }

  /** @param {Node | undefined} node @param {ElkPoint} point */
  #within(node, point) {
    return moved(point, this.#corners.get(node) ?? { x: 0, y: 0 }, -1);
  }

  /** Its place in the drawing. @param {Node} node @returns {Box} */
  #boxOf(node) {
    return { x: 0, y: 0, ...this.#corners.get(node), width: node.width, height: node.height };
  }

  /** @param {Node} node */
  #placeNode(node) {
    const [drawing, box, group] = [this.#drawing, this.#model.boxes.get(node), this.#model.groups.get(node)];
    let corner;
    if (box) {
      corner = moved(pointAt(drawing.positions, box.vertex), { x: box.margins.left, y: box.margins.top });
      grow(node, moved(pointAt(drawing.sizes, box.vertex), { x: box.width, y: box.height }, -1));
      placeInnerLabels(node);
    } else if (group !== undefined) {
      corner = pointAt(drawing.frames, 2 * group);
      ({ x: node.width, y: node.height } = pointAt(drawing.frames, 2 * group + 1));
    } else {
      const { top, right, bottom, left } = node.options.padding("padding", DEFAULT_PADDING);
      const title = innerLabelSize(node);
      corner = { x: -left, y: -top - title.height };
      node.width = Math.max(left + drawing.width + right, title.width);
      node.height = title.height + top + drawing.height + bottom;
      placeInnerLabels(node);
    }
    this.#corners.set(node, corner);
    if (node !== this.#model.parent) Object.assign(node, this.#within(node.parent, corner));
  }

  /** @param {Port} port @param {ElkPoint} point */
  #placePort(port, point) {
    const at = this.#within(port.node, point);
    const isOnItsSide = port.side && !port.node.isOpen;
    if (!isOnItsSide) port.side = sideAt(port.node, at, port.side ? [port.side] : []);
    placePort(port, at);
    placePortLabels(port);
  }

  /** The part of a passage from the frame to the point at which an end lies. @param {End} end */
  #lead({ node, port, isInside }) {
    const passage = port && this.#model.passages.get(port);
    if (!passage) return [];
    const through = points(this.#drawing.polyline(passage.edge));
    return upTo(this.#boxOf(node), passage.leadsIn === isInside ? through.reverse() : through).reverse();
  }

  /** @param {Edge} edge @param {number[]} parts @param {Junctions} junctions */
  #route(edge, parts, junctions) {
    const [source, target] = edge.ends;
    const drawn = parts.flatMap((part) => points(this.#drawing.polyline(part)));
    const route = join([...this.#lead(source), ...drawn, ...this.#lead(target).reverse()]);
    edge.junctions = junctions.take(route).map((point) => this.#within(edge.container, point));
    const last = route.length - 1;
    route[0] = this.#stop(source, route[0], route[1]);
    route[last] = this.#stop(target, route[last], route[last - 1]);
    edge.points = route.map((point) => this.#within(edge.container, point));
  }

  /**
   * Moves the end of an edge along its line, from the library's box to the node or the port.
   * @param {End} end @param {ElkPoint} point @param {ElkPoint} next
   */
  #stop({ node, port }, point, next) {
    const box = this.#boxOf(node);
    if (!port && node.isOpen) return point;
    const axis = point.x === next.x ? "y" : "x";
    if (port && isLevel(port.side) !== (axis === "y")) return point;
    const shape = port ? { ...moved(port, box), width: port.width, height: port.height } : box;
    const stop = nearest(shape, next)[axis];
    // A port that is longer than the segment would swallow it.
    return stop === next[axis] ? point : { ...point, [axis]: stop };
  }
}

/** A box grows where its edges would not fit. Fixed ports keep their distance from their side. @param {Node} node @param {ElkPoint} by */
function grow(node, by) {
  node.width += by.x;
  node.height += by.y;
  for (const port of node.ports) {
    if (port.side === "right") port.x += by.x;
    if (port.side === "bottom") port.y += by.y;
  }
}
