// Loads the whole library.

import { compileOnce } from "./compile.js";
import packed from "./packed.js";

/**
 * Compiles the library. `draw` and `layout` do so themselves; `Graph` needs it done.
 * @param {string | URL | BufferSource | WebAssembly.Module} [source] orthobend.wasm, in place of the copy that is built in.
 * @returns {Promise<void>}
 */
export const load = (source) => compileOnce("whole", packed, source);
