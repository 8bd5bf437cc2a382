// ELK's layout options.

import { invalid } from "../runtime.js";

/** @import { Direction } from "../types.js" */
/** @import { ElkGraphElement, LayoutOptions } from "./types.js" */

/** The options of one element. Those of the call are the defaults of every element. */
export class Options {
  #entries;

  /** @param {ElkGraphElement & {properties?: LayoutOptions}} element @param {LayoutOptions} defaults */
  constructor(element, defaults) {
    this.#entries = [element.layoutOptions, element.properties, defaults].flatMap((each) => Object.entries(each ?? {}));
  }

  /** The value in capitals, or "". As in ELK, a key may leave out the start of the id. @param {string} id */
  text(id) {
    if (this.#entries.length === 0) return "";
    const full = `.org.eclipse.elk.${id}`;
    const found = this.#entries.find(([key]) => full.endsWith(key) && full.at(-key.length - 1) === ".");
    return String(found?.[1] ?? "").trim().toUpperCase();
  }

  /** @param {string} id */
  flag(id) {
    return this.text(id) === "TRUE";
  }

  /** @param {string} id */
  number(id) {
    const text = this.text(id);
    if (text && !Number.isFinite(Number(text))) throw invalid(`the option elk.${id} is "${text}", which is no number`);
    return text ? Number(text) : undefined;
  }

  /** A value such as "[top=5,left=10]". A side that it leaves out is 0. @param {string} id @param {number} otherwise */
  padding(id, otherwise) {
    const text = this.text(id);
    const all = text ? Number(text) || 0 : otherwise;
    const [top, right, bottom, left] = ["TOP", "RIGHT", "BOTTOM", "LEFT"].map((side) => {
      return Number(new RegExp(`${side}\\s*=\\s*([\\d.]+)`).exec(text)?.[1] ?? all);
    });
    return { top, right, bottom, left };
  }

  /** The least width and height of a node. */
  minimumSize() {
    const isAsked = this.text("nodeSize.constraints").includes("MINIMUM_SIZE");
    const [width = 0, height = 0] = (isAsked && this.text("nodeSize.minimum").match(/[\d.]+/g)?.map(Number)) || [];
    return { width, height };
  }

  /** The given one, or else that of the algorithm which the program asked ELK for. @returns {Direction} */
  direction() {
    const given = /** @type {const} */ (["up", "right", "down", "left"]).find((each) => each.toUpperCase() === this.text("direction"));
    const algorithm = this.text("algorithm") || "LAYERED";
    return given ?? (algorithm.endsWith("LAYERED") ? "right" : algorithm.endsWith("MRTREE") ? "down" : "none");
  }
}
