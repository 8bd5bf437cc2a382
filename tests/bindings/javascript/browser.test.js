// The package in a browser, without a bundler.

import assert from "node:assert/strict";

import { serve, testInBrowsers } from "./browsers.js";

/** @import { TestContext } from "node:test" */
/** @import { BrowserContext } from "puppeteer-core" */

const GRAPH = '{ id: "root", children: [{ id: "a", width: 6, height: 6 }] }';

/**
 * Opens a page, whose module sets `self.result`, and returns that or the message of its failure.
 * @param {BrowserContext} profile @param {TestContext} context @param {string} program @param {string} [policy]
 */
async function run(profile, context, program, policy) {
  const files = { "/": '<script src="/lib/elk.bundled.js"></script><script type="module" src="/program.js"></script>', "/program.js": program };
  const page = await profile.newPage();
  await page.goto(await serve(context, "node_modules/orthobend", { files, policy }));
  return page.evaluate("result.catch((error) => error.message)");
}

testInBrowsers("the modules run in a page and in a Web Worker", async (profile, _, context) => {
  const program = `import { draw } from "/src/index.js";
    import ELK from "/src/elk/index.js";
    const own = async () => [(await new ELK().layout(${GRAPH})).width, (await draw("a,b\\nb,c\\nc,a", { nodes: "points" })).summary.bends];
    const inWorker = () => new Promise((done) => (new Worker("/program.js", { type: "module" }).onmessage = (event) => done(event.data)));
    if (self.document) self.result = Promise.all([own(), inWorker()]);
    else own().then(postMessage);`;
  assert.deepEqual(await run(profile, context, program), [[30, 1], [30, 1]]);
});

testInBrowsers("a script gives the global ELK, and a worker does the work or says why not", async (profile, _, context) => {
  const program = `const width = (workerUrl) => new ELK({ workerUrl }).layout(${GRAPH}).then((graph) => graph.width, (error) => error.message);
    self.result = width().then((own) => {
      self.WebAssembly = undefined;
      return Promise.all([own, width("/lib/elk-worker.min.js"), width("/absent.js")]);
    });`;
  const [own, remote, absent] = /** @type {string[]} */ (await run(profile, context, program, "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'"));
  assert.deepEqual([own, remote], [30, 30]);
  assert.match(absent, /the worker at \/absent\.js failed.*lib\/elk-worker\.min\.js/);
});

testInBrowsers("a strict content security policy gets its remedy", async (profile, _, context) => {
  const program = `const failure = (workerUrl) => new ELK({ workerUrl }).layout(${GRAPH}).catch((error) => error.message);
    self.result = Promise.all([failure(), failure("/lib/elk-worker.min.js")]);`;
  const [own, remote] = /** @type {string[]} */ (await run(profile, context, program, "script-src 'self'"));
  assert.match(own, /add 'wasm-unsafe-eval' to script-src/);
  assert.equal(remote, own);
});
