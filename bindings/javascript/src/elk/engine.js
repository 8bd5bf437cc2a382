// The one call to the library, which reads and writes ELK's JSON itself.

import { sized } from "../arguments.js";
import { call, lines, output, takeText, withoutPlace } from "../runtime.js";

/** @import { Element } from "./description.js" */
/** @typedef {{data: Element, warnings: string[]}} Result */

/** @param {object} graph That of a `Description`. @returns {Result} */
export function layOut(graph) {
  const [text, warnings] = [new Uint32Array(1), new Uint32Array(1)];
  try {
    call("lay_out_elk", ...sized(JSON.stringify(graph)), output(text), output(warnings));
  } catch (error) {
    throw withoutPlace(error);
  }
  return { warnings: lines(takeText(warnings[0])), data: JSON.parse(takeText(text[0])) };
}
