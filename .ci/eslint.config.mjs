import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  // The package runs in Node.js, in a page and in a worker, so it may only use what they share.
  { languageOptions: { globals: globals["shared-node-browser"] } },
  { files: ["**/playground/*.js", "tests/**/playground*.js"], languageOptions: { globals: globals.browser } },
  { files: ["tests/**"], languageOptions: { globals: { Buffer: "readonly" } } },
  // It looks for this before it uses it.
  { files: ["**/src/elk/remote.js"], languageOptions: { globals: { Worker: "readonly" } } },
  { files: ["tests/**/hosts/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["tests/**/hosts/*.spec.cjs"], languageOptions: { globals: globals.jest } },
];
