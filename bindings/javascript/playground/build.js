// Puts the playground into one file that needs no server: `node build.js PACKAGE_FOLDER OUTPUT`.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";

const [folder, output] = argv.slice(2);

/** @param {string} name */
const own = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The source's `packed.js` is empty: the worker is handed the compiled library. @param {string} name */
const bundle = (name) => buildSync({ entryPoints: [own(name)], bundle: true, minify: true, write: false }).outputFiles[0].text;

/** @param {string} name @param {Record<string, string>} parts */
const fill = (name, parts) => readFileSync(own(name), "utf8").replace(/\{\{(\w+)\}\}/g, (_, key) => parts[key]);

const [style, script, viewerScript, worker] = ["style.css", "page.js", "viewer.js", "worker.js"].map(bundle);
const hashes = [script, viewerScript].map((text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`);
const licences = ["LICENSE-MIT", "LICENSE-APACHE", "THIRD-PARTY-NOTICES"].map((name) => readFileSync(`${folder}/${name}`, "utf8"));

const page = fill("page.html", {
  // The browser itself then refuses every request.
  policy: `default-src 'none'; script-src ${hashes.join(" ")} 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`,
  style,
  script,
  worker,
  viewer: fill("viewer.html", { style, script: viewerScript }).replaceAll("&", "&amp;").replaceAll('"', "&quot;"),
  library: gzipSync(readFileSync(`${folder}/src/orthobend.wasm`), { level: 9 }).toString("base64"),
  licences: licences.join("\n").replaceAll("-->", "-- >"),
});
writeFileSync(output, page);
