// build.js puts the whole library here, gzipped and in base64. Each bundler finds a file in its own way,
// or not at all, but they all follow an import.

export default /** @type {string} */ ("");
