// Compiles the WebAssembly once, and says what to do if that fails.

import { readBytes, unpack } from "./platform.js";
import { adopt } from "./runtime.js";

/** @typedef {string | URL | BufferSource | WebAssembly.Module} Source */

/** Where even this does not compile, compiling is forbidden. */
const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

/** @type {{whole?: Promise<void>, part?: Promise<void>}} */
const loading = {};

/**
 * A failure can be tried again.
 * @param {"whole" | "part"} extent The part is only what ELK's JSON needs.
 * @param {string} packed The content of a `packed.js`.
 * @param {Source} [source] What to take in its place.
 */
export function compileOnce(extent, packed, source) {
  return (loading.whole ?? (loading[extent] ??= compile(packed, source).then(
    (module) => adopt(module, extent),
    (error) => {
      loading[extent] = undefined;
      throw error;
    },
  )));
}

/** @param {string} packed @param {Source} [source] */
async function compile(packed, source) {
  if (typeof WebAssembly !== "object") {
    throw new Error("orthobend needs WebAssembly, which is missing or switched off here: switch it on, or lay out on a server");
  }
  if (source instanceof WebAssembly.Module) return source;
  const isPlace = typeof source === "string" || source instanceof URL;
  try {
    return await WebAssembly.compile(isPlace ? await readBytes(source) : (source ?? (await unpack(packed))));
  } catch (cause) {
    const isForbidden = await WebAssembly.compile(EMPTY_MODULE).then(() => false, () => true);
    if (isForbidden) {
      const advice = "add 'wasm-unsafe-eval' to script-src in the content security policy, or import orthobend/orthobend.wasm as a compiled module and pass it to load(source)";
      throw new Error(`orthobend may not compile WebAssembly here: ${advice}`, { cause });
    }
    const advice = source
      ? "give load(source) the file orthobend/orthobend.wasm, or nothing for the copy that is built in"
      : "it needs Node.js 20.16, Chrome 96, Firefox 113, Safari 16.4 or later";
    throw new Error(`orthobend could not load ${isPlace ? source : "its WebAssembly"} (${cause}): ${advice}`, { cause });
  }
}
