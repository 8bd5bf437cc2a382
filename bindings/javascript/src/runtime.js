// Runs the WebAssembly, and makes its calls safe. The other side is src/ffi/javascript.rs, and
// for text src/io/interchange/host.rs.

import { STATUSES } from "./names.js";
import { TextDecoder, TextEncoder } from "./platform.js";

/** Stands for no vertex, edge, port, group or parent. */
export const NONE = 0xffff_ffff;

/** @typedef {Exclude<(typeof STATUSES)[number], "ok"> | "out-of-memory"} Status */

/** Why a call failed. */
export class OrthobendError extends Error {
  /**
   * @param {Status} status
   * @param {string} message
   * @param {{vertex?: number, edge?: number, cause?: unknown}} [details]
   */
  constructor(status, message, details = {}) {
    super(message, details);
    this.name = "OrthobendError";
    this.status = status;
    /** The number of the vertex at fault, if any. */
    this.vertex = details.vertex;
    /** The number of the edge at fault, if any. */
    this.edge = details.edge;
  }
}

/** @param {string} message */
export const invalid = (message) => new OrthobendError("invalid-argument", message);

/** For an error in a text that the caller has never seen. @param {unknown} error */
export function withoutPlace(error) {
  if (error instanceof OrthobendError) error.message = error.message.replace(/^line \d+, column \d+: /, "");
  return error;
}

/** @param {readonly string[]} names @param {string} name */
export function code(names, name) {
  if (!names.includes(name)) throw invalid(`"${name}" is not one of ${names.join(", ")}`);
  return names.indexOf(name);
}

/** @param {number} number */
export const optional = (number) => (number === NONE ? undefined : number);

/** @typedef {Uint8Array | Int32Array | Uint32Array | Float64Array | BigUint64Array} Numbers */
/** @typedef {{memory: WebAssembly.Memory} & Record<string, (...values: (number | bigint)[]) => number>} Exports */

/** @type {WebAssembly.Module | undefined} */
let compiled;
/** @type {{exports: Exports, callback: number} | undefined} */
let instance;
/** Counts the instances that were lost. Their handles mean nothing to the next. */
let generation = 0;
/** @type {string | undefined} */
let panic;
/** Set while a drawing reports its progress. @type {((fraction: number) => boolean) | undefined} */
let listener;

const notLoaded = () => new Error("orthobend is not loaded: await load() first");

/**
 * The whole library takes the place of the part for ELK, which keeps nothing between calls.
 * @param {WebAssembly.Module} module @param {"whole" | "part"} extent
 */
export function adopt(module, extent) {
  if (extent === "whole" || !compiled) [compiled, instance] = [module, undefined];
}

/** Its name, or "". @param {string} label */
function findEncoding(label) {
  try {
    return new TextDecoder(label).encoding.replace(/^utf-.*/, "UTF-8");
  } catch {
    return "";
  }
}

function start() {
  if (!compiled) throw notLoaded();
  let answer = new Uint8Array();
  /** @param {string} content */
  const keep = (content) => (answer = encoder.encode(content)).length;
  /** @type {Record<string, (...values: number[]) => unknown>} */
  const host = {
    progress: (fraction) => listener?.(fraction),
    panicked: (message, length) => (panic = text(message >>> 0, length)),
    normalize: (content, length) => keep(text(content >>> 0, length).normalize("NFKC")),
    find_encoding: (label, length) => keep(findEncoding(text(label >>> 0, length))),
    decode_bytes(name, nameLength, bytes, length) {
      const legacy = new TextDecoder(text(name >>> 0, nameLength));
      // As a stream: otherwise some versions of Node.js take Windows-1252 for Latin-1.
      return keep(legacy.decode(new Uint8Array(memory(), bytes >>> 0, length), { stream: true }) + legacy.decode());
    },
    take_answer(room) {
      new Uint8Array(memory(), room >>> 0).set(answer);
      answer = new Uint8Array();
    },
  };
  const exports = /** @type {Exports} */ (new WebAssembly.Instance(compiled, { host }).exports);
  return { exports, callback: exports.host_start() };
}

const running = () => (instance ??= start());

/**
 * Calls an export. A panic or a failed allocation is a trap, which leaves the instance in any state,
 * so the next call gets a new one.
 * @param {string} name @param {(number | bigint)[]} values
 */
export function invoke(name, ...values) {
  const exported = running().exports[name];
  if (!exported) throw notLoaded();
  try {
    return exported(...values) >>> 0;
  } catch (cause) {
    const message = panic;
    [instance, panic] = [undefined, undefined];
    generation++;
    // Rust aborts without a panic only if an allocation fails.
    const isAbort = cause instanceof WebAssembly.RuntimeError && /unreachable/i.test(cause.message);
    if (!message && isAbort) throw new OrthobendError("out-of-memory", "WebAssembly ran out of memory", { cause });
    throw new OrthobendError("internal", `a bug in orthobend: ${message ?? cause}`, { cause });
  }
}

/** Any call may grow the memory, which ends every view of it. */
export const memory = () => running().exports.memory.buffer;

export const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @param {number} address @param {number} [length] By default, up to a NUL. */
export function text(address, length) {
  const bytes = new Uint8Array(memory(), address);
  return decoder.decode(bytes.subarray(0, length ?? bytes.indexOf(0)));
}

/** @param {string} all */
export const lines = (all) => all.split("\n").slice(0, -1);

/** The version of the library, once it is loaded. */
export const version = () => text(invoke("orthobend_version"));

/** @typedef {{kind: string, pointer: number, generation: number}} Owned */

/** @param {Owned} owned */
function release(owned) {
  if (owned.pointer && owned.generation === generation) invoke(`orthobend_${owned.kind}_free`, owned.pointer);
  owned.pointer = 0;
}

const forgotten = new FinalizationRegistry(release);

/** Owns an object of the library. */
export class Handle {
  /** @type {Owned} */
  #owned;

  /** @param {string} kind @param {number} pointer */
  constructor(kind, pointer) {
    this.#owned = { kind, pointer, generation };
    forgotten.register(this, this.#owned, this);
  }

  get kind() {
    return this.#owned.kind;
  }

  get pointer() {
    const owned = this.#owned;
    if (!owned.pointer) throw invalid(`this ${owned.kind} was freed`);
    if (owned.generation !== generation) throw invalid(`this ${owned.kind} was lost when the library had to restart`);
    return owned.pointer;
  }

  free() {
    refuseReentry();
    forgotten.unregister(this);
    release(this.#owned);
  }

  /**
   * Frees the object after its one use.
   * @template T @param {(handle: Handle) => T} use
   */
  consume(use) {
    try {
      return use(this);
    } finally {
      this.free();
    }
  }
}

function refuseReentry() {
  if (listener) throw invalid("a progress callback cannot call the library");
}

/** WebAssembly would silently wrap or truncate it. @param {unknown} value */
export function index(value) {
  if (typeof value === "number" && value >>> 0 === value) return value;
  throw invalid(`${typeof value === "string" ? `"${value}"` : String(value)} is not a whole number from 0 to ${NONE}`);
}

/** An argument that is no `uint32_t`, or an array that the call fills. */
class Marked {
  /** @param {number | bigint | Numbers} value */
  constructor(value) {
    this.value = value;
  }
}

/** @param {number} value */
export const real = (value) => new Marked(Number(value));
/** @param {number} value */
export const wide = (value) => new Marked(BigInt(value));
/** @param {Numbers} array */
export const output = (array) => new Marked(array);

/** @typedef {number | Handle | Numbers | Marked} Argument */

/**
 * Calls `orthobend_NAME`, and throws its error. An array is copied in, or out if it is an `output`.
 * @param {string} name @param {Argument[]} parameters
 */
export function call(name, ...parameters) {
  refuseReentry();
  perform(name, parameters);
}

/** @param {string} name @param {Argument[]} parameters */
function perform(name, parameters) {
  const error = new Uint32Array(1);
  const all = [...parameters, output(error)];
  const values = all.map((each) => {
    if (each instanceof Marked) return each.value;
    return each instanceof Handle ? each.pointer : ArrayBuffer.isView(each) ? each : index(each);
  });
  let words = 0;
  const starts = values.map((value) => {
    const first = words;
    if (typeof value === "object") words += Math.ceil(value.byteLength / 8);
    return 8 * first;
  });
  if (words >= 2 ** 28) throw new OrthobendError("out-of-memory", "the arguments are too large for WebAssembly");
  const block = invoke("host_allocate", words);
  /** @param {Numbers} array */
  const bytes = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  const passed = values.map((value, at) => {
    if (typeof value !== "object") return value;
    new Uint8Array(memory(), block + starts[at]).set(bytes(value));
    return block + starts[at];
  });
  const status = invoke(`orthobend_${name}`, ...passed);
  values.forEach((value, at) => {
    if (typeof value !== "object" || !(all[at] instanceof Marked)) return;
    bytes(value).set(new Uint8Array(memory(), block + starts[at], value.byteLength));
  });
  invoke("host_free", block, words);
  if (status) throw takeError(status, error[0]);
}

/** @param {number} status @param {number} error */
function takeError(status, error) {
  const message = text(invoke("orthobend_error_message", error));
  const [vertex, edge] = ["vertex", "edge"].map((item) => optional(invoke(`orthobend_error_${item}`, error)));
  invoke("orthobend_error_free", error);
  return new OrthobendError(/** @type {Status} */ (STATUSES[status]), message, { vertex, edge });
}

/**
 * Calls a function whose last output is a `uint32_t` or a pointer.
 * @param {string} name @param {Argument[]} parameters
 */
export function ask(name, ...parameters) {
  const answer = new Uint32Array(1);
  call(name, ...parameters, output(answer));
  return answer[0];
}

/** Reads a text of the library's, and frees it. @param {number} pointer */
export function takeText(pointer) {
  try {
    return text(invoke("orthobend_text_data", pointer), invoke("orthobend_text_length", pointer));
  } finally {
    invoke("orthobend_text_free", pointer);
  }
}

/**
 * Like `ask`, for a function that draws. An exception must not pass through the library, so it cancels
 * the call and is thrown afterwards.
 * @param {string} name @param {Handle} graph @param {Handle} options @param {(fraction: number) => unknown} progress
 */
export function askWithProgress(name, graph, options, progress) {
  const answer = new Uint32Array(1);
  /** @type {unknown[]} */
  const thrown = [];
  listener = (fraction) => {
    try {
      return thrown.length === 0 && progress(fraction) !== false;
    } catch (error) {
      thrown.push(error);
      return false;
    }
  };
  try {
    perform(name, [graph, options, running().callback, 0, output(answer)]);
  } catch (error) {
    throw thrown.length > 0 ? thrown[0] : error;
  } finally {
    listener = undefined;
  }
  return answer[0];
}
