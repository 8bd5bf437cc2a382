// From a caller's objects to plain JSON, and the geometry back. Under other keys than ELK's, those
// objects may hold cycles, functions and DOM nodes.

import { OrthobendError, invalid } from "../runtime.js";

/** @typedef {Record<string, any>} Element A node, a port, a label or an edge, which may be damaged. */

const PARTS = ["children", "ports", "labels", "edges"];
const MEASURES = ["x", "y", "width", "height"];
/** Past the library's own limit of 1,000 levels, and within the stack. */
const DEEPEST = 1024;

/** @param {unknown} value @returns {value is Element} */
const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** What JSON would drop or refuse becomes a text, so that the library can say where it is. @param {unknown} value */
function scalar(value) {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  // An object may have no `toString`, and that of a function gives its source.
  const isSimple = (Array.isArray(value) ? value : [value]).every((each) => Object(each) !== each);
  return isSimple ? String(value) : Object.prototype.toString.call(value);
}

/** @typedef {(value: unknown) => unknown} Converter */

/** @param {Converter} convert @returns {Converter} */
const list = (convert) => (value) => (Array.isArray(value) ? value.map((each) => convert(each)) : scalar(value));

/** @param {Record<string, Converter>} keys @returns {Converter} */
function record(keys) {
  const entries = Object.entries(keys);
  return (value) => {
    if (!isRecord(value)) return scalar(value);
    /** @type {Element} */
    const plain = {};
    for (const [key, convert] of entries) {
      const converted = value[key] === undefined ? undefined : convert(value[key]);
      if (converted !== undefined) plain[key] = converted;
    }
    return plain;
  };
}

/** @type {Converter} */
const options = (value) => (isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, scalar(each)])) : scalar(value));
/** For keys that a caller may also use for something of its own. @type {Converter} */
const ifText = (value) => (typeof value === "string" ? value : undefined);
const point = record({ x: scalar, y: scalar });
const names = list(scalar);

const own = record({
  id: scalar, x: scalar, y: scalar, width: scalar, height: scalar, text: ifText, shape: ifText,
  layoutOptions: options, properties: options,
  sources: names, targets: names, source: scalar, target: scalar, sourcePort: scalar, targetPort: scalar,
  sections: list(record({
    id: scalar, startPoint: point, bendPoints: list(point), endPoint: point,
    incomingShape: scalar, outgoingShape: scalar, incomingSections: names, outgoingSections: names,
  })),
});

/** @param {Element} element @param {number} depth */
function checkDepth(element, depth) {
  if (depth > DEEPEST) throw new OrthobendError("limit", `"${scalar(element.id)}" contains itself, or is nested too deeply`);
}

/** New elements that share all other values with the old. @template T @param {T} element @returns {T} */
export function copy(element, depth = 0) {
  if (!isRecord(element)) return element;
  checkDepth(element, depth);
  const lists = PARTS.filter((key) => Array.isArray(element[key]));
  return { ...element, ...Object.fromEntries(lists.map((key) => [key, element[key].map((/** @type {unknown} */ part) => copy(part, depth + 1))])) };
}

/** A graph as it was at the call: its owner may change its lists before the layout is done. */
export class Description {
  /** The caller's element for each of ours. @type {Map<Element, Element>} */
  #origins = new Map();

  /** @param {unknown} graph @param {unknown} defaults The options of every element that lacks them. */
  constructor(graph, defaults) {
    if (!isRecord(graph)) throw invalid(`a graph in ELK's JSON is an object, not ${Array.isArray(graph) ? "an array" : String(graph)}`);
    /** Only the keys that the library reads. */
    this.graph = this.#describe(graph, 0);
    this.graph.defaultLayoutOptions = options(defaults ?? graph.defaultLayoutOptions);
  }

  /** @param {Element} element @param {number} depth */
  #describe(element, depth) {
    checkDepth(element, depth);
    const plain = /** @type {Element} */ (own(element));
    const parts = list((part) => (isRecord(part) ? this.#describe(part, depth + 1) : scalar(part)));
    for (const key of PARTS) if (element[key] !== undefined) plain[key] = parts(element[key]);
    this.#origins.set(plain, element);
    return plain;
  }

  /** Gives the caller's elements their geometry. @param {Element} placed What the library made of `plain`. */
  fill(placed, plain = this.graph) {
    const element = this.#origins.get(plain);
    if (!element) return;
    for (const key of MEASURES) if (typeof placed[key] === "number") element[key] = placed[key];
    if (placed.sections) {
      element.sections = placed.sections;
      for (const key of ["container", "junctionPoints"]) {
        if (key in placed) element[key] = placed[key];
        else delete element[key];
      }
    }
    for (const key of PARTS) {
      if (Array.isArray(plain[key])) plain[key].forEach((part, at) => this.fill(placed[key][at], part));
    }
  }
}
