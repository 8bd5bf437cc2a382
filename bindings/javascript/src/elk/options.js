// build.js puts the options of src/io/elk/options.rs here: each id, with the name of what it takes.

export default /** @type {Record<string, string>} */ ({});
