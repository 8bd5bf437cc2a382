// A page lays out again and again, and should hear of each thing once.

/** A server meets ever new ids, and must not remember them all. */
const MOST_REMEMBERED = 1000;

/** @type {Set<string>} */
const told = new Set();

/** @param {string} line */
export function warnOnce(line) {
  const isNew = !told.delete(line);
  told.add(line);
  if (isNew) console.warn(`orthobend: ${line}`);
  const [longestUnseen] = told;
  if (told.size > MOST_REMEMBERED) told.delete(longestUnseen);
}
