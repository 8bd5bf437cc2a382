// The programs in hosts/ under the usual tools, with no configuration. The package is also installed as elkjs.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { execPath } from "node:process";
import { test } from "node:test";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";

import { build } from "esbuild";

import { serve, testInChromium } from "./browsers.js";

/** @import { BrowserContext } from "puppeteer-core" */

const EXPECTED = [64, 64, 64, 64, 1];
const root = resolve("hosts");

/** Without their types, which do not agree with each other. @param {string} name */
const tool = (name) => import(name);

/** @param {string} program @param {string[]} values */
const run = (program, ...values) => promisify(execFile)(program, values).catch((error) => assert.fail(`${error.stdout}${error}`));

/** @param {BrowserContext} profile @param {string} address */
async function checkPage(profile, address) {
  const page = await profile.newPage();
  /** @type {unknown[]} */
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(address);
  assert.deepEqual([await page.evaluate("globalThis.result"), errors], [EXPECTED, []]);
  await page.close();
}

for (const version of [6, 7, 8]) {
  const settings = { root, logLevel: "error", cacheDir: resolve(`node_modules/.vite${version}`) };

  testInChromium(`Vite ${version} serves it`, async (profile, _, context) => {
    const server = await (await tool(`vite${version}`)).createServer({ ...settings, server: { host: "127.0.0.1", port: 0 } });
    context.after(() => server.close());
    await server.listen();
    await checkPage(profile, server.resolvedUrls.local[0]);
  });

  testInChromium(`Vite ${version} builds it`, async (profile, _, context) => {
    const outDir = resolve(`built/vite${version}`);
    await (await tool(`vite${version}`)).build({ ...settings, build: { outDir } });
    await checkPage(profile, `${await serve(context, outDir)}/index.html`);
  });
}

testInChromium("webpack builds it", async (profile, _, context) => {
  const output = { path: resolve("built/webpack"), filename: "page.js", chunkFilename: "[id].js", publicPath: "/" };
  const stats = await promisify((await tool("webpack")).default)({ mode: "production", entry: `${root}/page.js`, output, performance: false });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString());
  copyFileSync(`${root}/index.html`, `${output.path}/index.html`);
  await checkPage(profile, `${await serve(context, output.path)}/index.html`);
});

testInChromium("esbuild builds it for a page", async (profile, _, context) => {
  const outdir = "built/esbuild";
  const { warnings } = await build({ entryPoints: [`${root}/page.js`], bundle: true, format: "esm", outdir });
  assert.deepEqual(warnings, []);
  // It does not follow the worker's URL, so a worker is a program of its own.
  const worker = "elkjs/lib/elk-worker.min.js";
  await build({ stdin: { contents: `import "${worker}";`, resolveDir: root }, bundle: true, outfile: `${outdir}/${worker}` });
  copyFileSync(`${root}/index.html`, `${outdir}/index.html`);
  await checkPage(profile, `${await serve(context, outdir)}/index.html`);
});

test("esbuild builds it for Node.js, in each format", async () => {
  const stdin = { contents: 'import { run } from "./uses.js"; run().then((all) => console.log(JSON.stringify(all)));', resolveDir: root };
  for (const [format, extension] of /** @type {const} */ ([["cjs", "cjs"], ["esm", "mjs"], ["iife", "js"]])) {
    const outfile = `built/node.${extension}`;
    await build({ stdin, bundle: true, platform: "node", format, outfile });
    assert.deepEqual(JSON.parse((await run(execPath, outfile)).stdout), EXPECTED);
  }
});

test("Jest runs it, also in jsdom", async () => {
  for (const environment of ["node", "jsdom"]) {
    const flags = ["--json", `--env=${environment}`, "--cacheDirectory=built/jest", "--roots=hosts", "--testMatch=**/*.spec.cjs"];
    const { numPassedTests, numTotalTests } = JSON.parse((await run("node_modules/.bin/jest", ...flags)).stdout);
    assert.deepEqual([numPassedTests, numTotalTests], [4, 4]);
  }
});

test("the types are those of elkjs, for a bundler and for Node.js", async () => {
  /** @param {string} module @param {string[]} files */
  const errors = async (module, ...files) => (await run("node_modules/.bin/tsc", "--ignoreConfig", "--noEmit", "--strict", "--module", module, ...files)).stdout;
  for (const module of ["preserve", "node16"]) assert.equal(await errors(module, "hosts/types.ts", "hosts/types.cts"), "");
  writeFileSync("hosts/original.ts", readFileSync("hosts/types.ts", "utf8").replaceAll('from "elkjs', 'from "elkjs-original'));
  // Its own types have a fault, which only this flag hides.
  assert.equal(await errors("preserve", "--skipLibCheck", "hosts/original.ts"), "");
});

test("a page downloads at most 0.8 MB for it", async (context) => {
  const { outputFiles } = await build({ entryPoints: ["orthobend/elk"], bundle: true, format: "esm", write: false });
  const files = [outputFiles[0].contents, ...["elk.bundled.js", "elk-worker.min.js"].map((name) => readFileSync(`node_modules/elkjs/lib/${name}`))];
  const sizes = files.map((bytes) => gzipSync(bytes).length);
  context.diagnostic(`${sizes.join(", ")} bytes gzipped`);
  assert.ok(Math.max(...sizes) <= 800_000, `${sizes.join(", ")} bytes gzipped`);
});
