// What differs between Node.js, a page, and the imitation of a page that tests run in.

/** @type {{process?: {getBuiltinModule?(name: string): any}}} */
const { process } = /** @type {object} */ (globalThis);

/**
 * A module of Node.js, or nothing elsewhere. A bundler for browsers would try to resolve an import.
 * @param {string} name
 */
export const builtin = (name) => process?.getBuiltinModule?.(`node:${name}`);

/** jsdom has neither. @type {Pick<typeof globalThis, "TextDecoder" | "TextEncoder">} */
const coders = "TextDecoder" in globalThis && "TextEncoder" in globalThis ? globalThis : builtin("util");
export const { TextDecoder, TextEncoder } = coders;

/** The bytes of a file that was gzipped, and then written in base64. @param {string} text @returns {Promise<BufferSource>} */
export async function unpack(text) {
  const zlib = builtin("zlib");
  if (zlib) return zlib.gunzipSync(builtin("buffer").Buffer.from(text, "base64"));
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  // Not by a Blob or a data URL, which a content security policy may forbid.
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const [unpacked] = await Promise.all([new Response(readable).arrayBuffer(), writer.write(bytes), writer.close()]);
  return unpacked;
}

/** @param {string | URL} place A path or a URL. @returns {Promise<BufferSource>} */
export async function readBytes(place) {
  const files = builtin("fs/promises");
  const isUrl = /^[a-z]{2,}:/i.test(String(place));
  if (files && (!isUrl || String(place).startsWith("file:"))) return files.readFile(isUrl ? new URL(place) : place);
  const response = await fetch(place);
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.arrayBuffer();
}
