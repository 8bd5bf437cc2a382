// A node of ELK's has ports and labels that stick out. The library gets one box around them all.

/** @import { Direction, Side } from "../types.js" */
/** @import { Box, Node, Port, Shape } from "./tree.js" */
/** @import { ElkPoint } from "./types.js" */

/** @typedef {Record<Side, number>} Margins */

/** @type {Record<string, Side | undefined>} */
const SIDES = { NORTH: "top", EAST: "right", SOUTH: "bottom", WEST: "left" };

/** Where edges enter and where they leave. @type {Record<Direction, Side[]>} */
const FLOW = { none: [], up: ["bottom", "top"], right: ["left", "right"], down: ["top", "bottom"], left: ["right", "left"] };

/** From a port to its labels. */
const GAP = 1;

/** @param {Side | undefined} side */
export const isLevel = (side) => side === "top" || side === "bottom";

/** @param {Node} node */
export const hasFixedPorts = (node) => /FIXED_(POS|RATIO)/.test(node.options.text("portConstraints"));

/** @param {Shape} label @param {Node} node */
const placement = (label, node) => label.options.text("nodeLabels.placement") || node.options.text("nodeLabels.placement");

/** @param {Node} node @param {"INSIDE" | "OUTSIDE"} where */
export const labelsOf = (node, where) => node.labels.filter((label) => placement(label, node).includes(where));

/** The side that a point is nearest to, or farthest beyond. @param {Box} box @param {ElkPoint} at @param {Side[]} preferred */
export function sideAt({ width, height }, { x, y }, preferred) {
  const distances = { left: x, right: width - x, top: y, bottom: height - y };
  const sides = [...preferred, .../** @type {Side[]} */ (Object.keys(distances))];
  return sides.reduce((best, side) => (distances[side] < distances[best] ? side : best));
}

/** @param {Box} box */
export const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** As in ELK Layered, a port that says nothing goes with the flow. @param {Port} port @param {Direction} direction */
export function chooseSide(port, direction) {
  // Left to itself, the library may use several sides for the edges of one port.
  const flow = FLOW[direction === "none" && port.degree > 1 ? "right" : direction];
  const natural = hasFixedPorts(port.node) ? sideAt(port.node, middle(port), flow) : flow[port.outflow > 0 ? 1 : 0];
  port.side = SIDES[port.options.text("port.side")] ?? natural;
}

/** Side by side from the top, and on each by index, or as listed. @param {Node} node */
export function clockwise(node) {
  /** @param {Port} port */
  const rank = (port) => Object.values(SIDES).indexOf(port.side);
  /** @param {Port} port */
  const index = (port) => port.options.number("port.index") ?? Number.MAX_VALUE;
  return node.ports.toSorted((one, other) => rank(one) - rank(other) || index(one) - index(other));
}

/** Sets a port against the border of its node at a point. @param {Port} port @param {ElkPoint} at */
export function placePort(port, at) {
  const { node, side, width, height } = port;
  const offset = port.options.number("port.borderOffset") ?? 0;
  port.x = side === "left" ? -width - offset : side === "right" ? node.width + offset : at.x - width / 2;
  port.y = side === "top" ? -height - offset : side === "bottom" ? node.height + offset : at.y - height / 2;
}

/** Stacks them beside the edge, or within the node. Those that came with a place keep it. @param {Port} port */
export function placePortLabels(port) {
  const { side, width, height } = port;
  const where = port.node.options.text("portLabels.placement");
  const isInside = where.includes("INSIDE");
  let stacked = 0;
  for (const label of port.labels) {
    if (!isInside && !where.includes("OUTSIDE") && label.json.x !== undefined) continue;
    const [before, after] = [-label.width - GAP, width + GAP];
    const [above, below] = [-label.height - GAP - stacked, height + GAP + stacked];
    if (!isInside) [label.x, label.y] = [side === "left" ? before : after, side === "top" ? above : below];
    else if (isLevel(side)) [label.x, label.y] = [(width - label.width) / 2, side === "top" ? below : above];
    else [label.x, label.y] = [side === "left" ? after : before, (height - label.height) / 2 + stacked];
    stacked += label.height;
  }
}

/** The room that the labels inside a node need, one below the other. @param {Node} node */
export function innerLabelSize(node) {
  const labels = labelsOf(node, "INSIDE");
  const { top, right, bottom, left } = node.options.padding("nodeLabels.padding", 5);
  if (labels.length === 0) return { width: 0, height: 0 };
  const width = labels.reduce((most, label) => Math.max(most, label.width), 0);
  return { width: left + width + right, height: labels.reduce((sum, label) => sum + label.height, top + bottom) };
}

/** @param {Node} node */
export function placeInnerLabels(node) {
  const labels = labelsOf(node, "INSIDE");
  if (labels.length === 0) return;
  const { top, right, bottom, left } = node.options.padding("nodeLabels.padding", 5);
  /** @param {Shape} label @param {string} first @param {string} last */
  const share = (label, first, last) => (placement(label, node).includes(first) ? 0 : placement(label, node).includes(last) ? 1 : 0.5);
  for (const row of [0, 0.5, 1]) {
    const stack = labels.filter((label) => (node.children.length > 0 ? 0 : share(label, "V_TOP", "V_BOTTOM")) === row);
    let y = top + row * stack.reduce((room, label) => room - label.height, node.height - top - bottom);
    for (const label of stack) {
      [label.x, label.y] = [left + share(label, "H_LEFT", "H_RIGHT") * (node.width - left - right - label.width), y];
      y += label.height;
    }
  }
}

/** Grows a node as `nodeSize.constraints` asks. @param {Node} node */
export function resize(node) {
  const fitsLabels = node.options.text("nodeSize.constraints").includes("NODE_LABELS");
  for (const least of [node.options.minimumSize(), ...(fitsLabels ? [innerLabelSize(node)] : [])]) {
    [node.width, node.height] = [Math.max(node.width, least.width), Math.max(node.height, least.height)];
  }
}

/**
 * How far ports and labels stick out, in whole units. Where the library may put an end anywhere along
 * a side, that side gets no longer: the end would miss the node.
 * @param {Node} node @returns {Margins}
 */
export function margins(node) {
  const isFixed = hasFixedPorts(node);
  /** @type {Box[]} */
  const parts = node.labels.filter((label) => !/INSIDE|OUTSIDE/.test(placement(label, node)));
  for (const port of node.ports.filter((each) => each.side)) {
    if (!isFixed) placePort(port, { x: node.width / 2, y: node.height / 2 });
    placePortLabels(port);
    parts.push(port, ...port.labels.map((label) => ({ ...label, x: port.x + label.x, y: port.y + label.y })));
  }
  const loose = isFixed ? [] : node.ports.map((port) => port.side);
  if (node.hasEndWithoutPort) loose.push(undefined);
  const [mayWiden, mayRise] = [false, true].map((level) => loose.every((side) => side && isLevel(side) === level));
  /** @param {boolean} isAllowed @param {(part: Box) => number} reach */
  const most = (isAllowed, reach) => (isAllowed ? Math.ceil(parts.reduce((far, part) => Math.max(far, reach(part)), 0)) : 0);
  return {
    top: most(mayRise, (part) => -part.y),
    right: most(mayWiden, (part) => part.x + part.width - node.width),
    bottom: most(mayRise, (part) => part.y + part.height - node.height),
    left: most(mayWiden, (part) => -part.x),
  };
}
