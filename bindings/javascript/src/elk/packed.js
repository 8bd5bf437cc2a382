// As ../packed.js, for the part of the library that ELK's JSON needs.

export default /** @type {string} */ ("");
