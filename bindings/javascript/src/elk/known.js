// What elkjs's `knownLayout...` methods answer: only what is followed without a warning.

import OPTIONS from "./options.js";

/** @import { ElkLayoutAlgorithmDescription, ElkLayoutCategoryDescription, ElkLayoutOptionDescription } from "./types.js" */

const PREFIX = "org.eclipse.elk.";

/** ELK's names for what an option takes. Any other is one of some words. @type {Record<string, string>} */
const TYPES = { Number: "DOUBLE", Length: "DOUBLE", Flag: "BOOLEAN", Words: "ENUMSET", Pair: "OBJECT", Sides: "OBJECT" };

const ALGORITHMS = [
  { id: `${PREFIX}layered`, name: "Layered", description: "Layers, by default from left to right.", category: `${PREFIX}layered` },
  { id: `${PREFIX}mrtree`, name: "Tree", description: "Layers, by default from the top down.", category: `${PREFIX}layered` },
  { id: "orthobend", name: "Orthobend", description: "Few bends, by default without a direction.", category: `${PREFIX}orthogonal` },
  { id: `${PREFIX}fixed`, name: "Fixed", description: "Everything stays where it is." },
];

const CATEGORIES = [{ id: `${PREFIX}layered`, name: "Layered" }, { id: `${PREFIX}orthogonal`, name: "Orthogonal" }];

export const known = {
  /** @returns {ElkLayoutAlgorithmDescription[]} */
  algorithms: () => ALGORITHMS.map((algorithm) => ({ ...algorithm, knownOptions: Object.keys(OPTIONS).map((id) => PREFIX + id) })),

  /** @returns {ElkLayoutOptionDescription[]} */
  options: () => Object.entries(OPTIONS).map(([id, takes]) => ({ id: PREFIX + id, name: id, type: TYPES[takes] ?? "ENUM" })),

  /** @returns {ElkLayoutCategoryDescription[]} */
  categories: () => CATEGORIES.map((category) => {
    return { ...category, knownLayouters: ALGORITHMS.filter((each) => each.category === category.id).map((each) => each.id) };
  }),
};
