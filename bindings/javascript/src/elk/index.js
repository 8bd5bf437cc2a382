// `orthobend/elk`: elkjs's class, with only the part of the library that it needs.

import Api from "./api.js";
import { loadPart } from "./part.js";

/** @import { ELKConstructorArguments } from "./types.js" */

export * from "./types.js";

export default class ELK extends Api {
  /** @param {ELKConstructorArguments} [settings] */
  constructor(settings) {
    super(settings, loadPart);
  }
}
