// Orthogonal polylines.

/** @import { Box } from "./tree.js" */
/** @import { ElkPoint } from "./types.js" */

/** @param {ElkPoint} one @param {ElkPoint} other */
const isSame = (one, other) => one.x === other.x && one.y === other.y;

/** The point of a box that is nearest to a point. @param {Box} box @param {ElkPoint} point */
export function nearest({ x, y, width, height }, point) {
  return { x: Math.max(x, Math.min(point.x, x + width)), y: Math.max(y, Math.min(point.y, y + height)) };
}

/** The start of a polyline, from the side of a frame on which it starts up to the frame. @param {Box} frame @param {ElkPoint[]} points */
export function upTo(frame, points) {
  const isInside = points.map((point) => isSame(nearest(frame, point), point));
  const end = isInside.indexOf(!isInside[0]);
  // Of the two points around the frame, the outer one moves onto it.
  return [...points.slice(0, end), nearest(frame, points[isInside[0] ? end : end - 1])];
}

/**
 * One polyline with no point but its ends and bends. Parts that end on one box, and not in one point,
 * are joined across that box.
 * @param {ElkPoint[]} points Those of all parts.
 */
export function join(points) {
  /** @type {ElkPoint[]} */
  const route = [];
  const last = (back = 0) => route[route.length - 1 - back];
  const isLevel = () => route.length < 2 || last().y === last(1).y;
  /** @param {ElkPoint} point */
  function add(point) {
    if (route.length > 0 && isSame(last(), point)) return;
    if (route.length > 1 && (isLevel() ? point.y === last().y : point.x === last().x)) route.pop();
    if (route.length === 0 || !isSame(last(), point)) route.push(point);
  }
  for (const point of points) {
    if (route.length > 0) add(isLevel() ? { x: point.x, y: last().y } : { x: last().x, y: point.y });
    add(point);
  }
  return route;
}

/** Hands each junction to the first route that passes it. */
export class Junctions {
  /** By row and by column. @type {Map<string, ElkPoint[]>} */
  #lines = new Map();
  #left;

  /** @param {ElkPoint[]} points */
  constructor(points) {
    this.#left = new Set(points);
    for (const point of points) {
      for (const key of [`x${point.x}`, `y${point.y}`]) {
        if (!this.#lines.get(key)?.push(point)) this.#lines.set(key, [point]);
      }
    }
  }

  /** @param {ElkPoint[]} route */
  take(route) {
    return route.slice(1).flatMap((to, at) => {
      const from = route[at];
      const line = this.#lines.get(from.x === to.x ? `x${to.x}` : `y${to.y}`) ?? [];
      /** @param {ElkPoint} point */
      const isBetween = ({ x, y }) => (x - from.x) * (x - to.x) <= 0 && (y - from.y) * (y - to.y) <= 0;
      return line.filter((point) => isBetween(point) && this.#left.delete(point));
    });
  }
}
