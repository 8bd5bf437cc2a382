// Completes the package, which has its source and types: `node build.js PACKAGE_FOLDER ELK.wasm`.
// It puts the WebAssembly and ELK's options into the source, and writes elkjs's files to `lib`.

import { cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";

const [folder, part] = argv.slice(2);

/** @param {string} name */
const read = (name) => readFileSync(`${folder}/${name}`, "utf8");
/** @param {string} name @param {string} text */
const write = (name, text) => writeFileSync(`${folder}/${name}`, text);

for (const [name, wasm] of [["src/packed.js", `${folder}/src/orthobend.wasm`], ["src/elk/packed.js", part]]) {
  write(name, `export default "${gzipSync(readFileSync(wasm), { level: 9 }).toString("base64")}";\n`);
}

// The reader's own table, so that `knownLayoutOptions` cannot differ from it.
const reader = readFileSync(new URL("../../src/io/elk/options.rs", import.meta.url), "utf8");
const table = /^table! \{$([^]*?)^\}/m.exec(reader)?.[1] ?? "";
const rows = [...table.matchAll(/\w+ "([\w.]+)"\s+(\w+)[^;]*;/g)];
if (rows.length !== table.split(";").length - 1 || rows.length === 0) throw new Error("the table in options.rs has a new form");
write("src/elk/options.js", `export default ${JSON.stringify(Object.fromEntries(rows.map((row) => row.slice(1))), null, 2)};\n`);

// Programs that compile against elkjs may have an older TypeScript or target, which knows neither of these.
for (const name of readdirSync(`${folder}/types`, { recursive: true, encoding: "utf8" }).filter((each) => each.endsWith(".ts"))) {
  write(`types/${name}`, read(`types/${name}`).replace(/^ *#private;\n|(?<=\dArray)<ArrayBuffer(Like)?>/gm, ""));
}

// Below this manifest, scripts and types are CommonJS.
cpSync(`${folder}/types`, `${folder}/lib/types`, { recursive: true });
write("lib/package.json", '{ "type": "commonjs" }\n');

/**
 * A script that needs no other file, as a worker or a <script> must. Older bundlers can parse it.
 * @param {string} contents A module. @param {string} ending Gives away `all`, which has the module's exports.
 */
function script(contents, ending) {
  const source = { stdin: { contents, resolveDir: `${folder}/src` }, absWorkingDir: folder };
  // Not minified: Node.js prints the line of an uncaught error, which would hold all the WebAssembly.
  const [{ text }] = buildSync({ ...source, bundle: true, write: false, format: "iife", globalName: "all", target: "es2019" }).outputFiles;
  return `/*! orthobend, under MIT OR Apache-2.0. See THIRD-PARTY-NOTICES in its package. */\n(function () {\n${text}${ending}\n})();\n`;
}

/**
 * The module is the class itself, with all exports as its properties, `default` too.
 * @param {string} name @param {string} source @param {string[]} typeFiles
 */
async function writeClass(name, source, typeFiles) {
  write(`lib/${name}.js`, script(`export * from "./${source}.js"; export { default } from "./${source}.js";`, `
    var ELK = Object.assign(all.default, all);
    if (typeof module === "object" && module.exports) module.exports = ELK;
    else if (typeof define === "function" && define.amd) define([], () => ELK);
    else globalThis.ELK = ELK;`));
  const values = Object.keys(await import(pathToFileURL(`${folder}/src/${source}.js`).href)).filter((key) => key !== "default");
  const types = typeFiles.flatMap((file) => [...read(`types/${file}.d.ts`).matchAll(/^export type (\w+)/gm)].map((match) => match[1]));
  const names = [...values, ...types].join(", ");
  write(`lib/${name}.d.ts`, `import Base from "./types/${source}.js";
import { ${names} } from "./types/${values.length > 0 ? source : typeFiles[0]}.js";
declare class Engine extends Base {}
declare namespace Engine {
  export { Engine as default, ${names} };
}
export = Engine;
`);
}

await writeClass("main", "index", ["types", "elk/types"]);
await writeClass("elk.bundled", "elk/index", ["elk/types"]);
await writeClass("elk-api", "elk/api", ["elk/types"]);

const worker = script('export * from "./elk/worker.js"; export { builtin } from "./platform.js";', `
    var Worker = all.Worker, threads = all.builtin("worker_threads");
    if (typeof WorkerGlobalScope === "function") all.serve(self);
    else if (threads && threads.parentPort && typeof module === "object" && require.main === module) all.serve(threads.parentPort);
    if (typeof module === "object") module.exports = { Worker, default: Worker };`);
for (const name of ["elk-worker", "elk-worker.min"]) {
  write(`lib/${name}.js`, worker);
  write(`lib/${name}.d.ts`, 'export { Worker, Worker as default } from "./types/elk/worker.js";\n');
}
