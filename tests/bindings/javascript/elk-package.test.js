// What a stand-in for elkjs needs beside the layout: its files, its workers and its other methods.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { allowedNodeEnvironmentFlags, execPath } from "node:process";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";

import * as orthobend from "orthobend";
import ELK from "orthobend/elk";

/** @import { ElkNode } from "orthobend/elk" */

/** Without types, some of which elkjs lacks. @type {NodeJS.Require} */
const load = createRequire(import.meta.url);
const workerUrl = load.resolve("elkjs/lib/elk-worker.min.js");

/** @returns {ElkNode & {children: ElkNode[]}} */
const pair = () => ({
  id: "root",
  children: ["a", "b"].map((id) => ({ id, width: 60, height: 40 })),
  edges: [{ id: "e", sources: ["a"], targets: ["b"] }],
});
const expected = await new ELK().layout(pair());

/** @param {string} program @param {string[]} flags */
const inNewProcess = (program, ...flags) => execFileSync(execPath, [...flags, "-e", program], { encoding: "utf8", stdio: "pipe" });

test("the part for ELK is not the library, which can follow it", async () => {
  assert.throws(() => new orthobend.Graph(), /await load/);
  await orthobend.load();
  const graph = new orthobend.Graph(2, [0, 1]);
  assert.deepEqual([await new ELK().layout(pair()), graph.countBends()], [expected, 0]);
});

test("each of elkjs's names gives the class, by require and by import", async () => {
  const files = ["main", "elk.bundled"].flatMap((name) => [`elkjs/lib/${name}`, `elkjs/lib/${name}.js`]);
  for (const name of ["elkjs", "orthobend", "orthobend/elk", ...files]) {
    for (const Class of [load(name), load(name).default, (await import(name)).default]) {
      assert.deepEqual(await new Class().layout(pair()), expected, name);
    }
  }
});

test("the CommonJS is real, and has all exports", () => {
  const program = `const all = require("orthobend");
    all.draw("a,b").then(({ nodes }) => console.log(JSON.stringify([Object.keys(all).sort(), nodes.length])));`;
  const flags = ["--no-experimental-require-module"].filter((flag) => allowedNodeEnvironmentFlags.has(flag));
  assert.deepEqual(JSON.parse(inNewProcess(program, ...flags)), [Object.keys(orthobend).sort(), 2]);
});

test("a caller's own keys may hold anything, and stay", async (context) => {
  context.mock.method(console, "warn", () => {});
  const graph = pair();
  const own = { graph, click: () => {}, big: 1n, shape: { graph }, text: [graph], properties: { graph, bare: [Object.create(null)] } };
  const [a] = graph.children;
  Object.assign(a, own);
  await new ELK().layout(graph);
  assert.equal(graph.children[0], a);
  assert.deepEqual(a, { ...expected.children?.[0], ...own });
});

test("a graph is laid out as it was at the call", async () => {
  const graph = pair();
  const pending = new ELK().layout(graph);
  graph.children.reverse();
  await pending;
  assert.deepEqual(graph.children.reverse(), expected.children);
});

test("what is no graph is refused", async () => {
  const cyclic = pair();
  cyclic.children[0].children = [cyclic];
  /** @type {[any, RegExp][]} */
  const cases = [[undefined, /is an object, not undefined/], [[], /not an array/], [cyclic, /contains itself/], [{ id: "r", children: [null] }, /"r"/], [{ id: "r", edges: 5 }, /"r"/]];
  for (const [graph, message] of cases) await assert.rejects(new ELK().layout(graph), { name: "OrthobendError", message });
});

test("nodes may be nested 1,000 levels deep", async () => {
  for (const elk of [new ELK(), new ELK({ workerUrl })]) {
    let graph = pair();
    for (let level = 1; level < 1000; level++) graph = { id: `level ${level}`, children: [graph] };
    const { width = 0 } = await elk.layout(graph);
    assert.ok(width > 24 * 999, "each level adds its padding");
    elk.terminateWorker();
  }
});

test("each warning is printed once, also from a worker", async (context) => {
  const { mock } = context.mock.method(console, "warn", () => {});
  for (const [algorithm, elk] of /** @type {const} */ ([["lazered", new ELK()], ["lacquered", new ELK({ workerUrl })]])) {
    for (let round = 0; round < 2; round++) await elk.layout(pair(), { layoutOptions: { algorithm } });
  }
  assert.deepEqual(mock.calls.map((call) => /^orthobend: .*(lazered|lacquered)/.exec(call.arguments[0])?.[1]), ["lazered", "lacquered"]);
});

test("a worker returns a copy, and its refusals", async () => {
  const { Worker: InName } = load("elkjs/lib/elk-worker.js");
  const ways = [{ workerUrl }, { workerUrl: pathToFileURL(workerUrl).href }, { workerFactory: () => new Worker(workerUrl) }, { workerFactory: () => new InName() }];
  for (const settings of ways) {
    const elk = new (load("elkjs/lib/elk-api"))(settings);
    const [graph, damaged] = [pair(), pair()];
    damaged.children[1].width = NaN;
    const click = () => {};
    const [result] = await Promise.all([
      elk.layout(Object.freeze({ ...graph, click })),
      assert.rejects(elk.layout(damaged), { name: "OrthobendError", message: /"b"/ }),
    ]);
    assert.deepEqual([result, graph], [{ ...expected, click }, pair()]);
    elk.terminateWorker();
    assert.deepEqual(await elk.layout(pair()), expected);
  }
});

test("a worker does the work, and does not keep Node.js running", () => {
  const program = `globalThis.WebAssembly = undefined;
    new (require("elkjs"))({ workerUrl: ${JSON.stringify(workerUrl)} }).layout(${JSON.stringify(pair())}).then(({ width }) => console.log(width));`;
  assert.equal(Number(inNewProcess(program)), expected.width);
});

test("a wrong worker, or none, gets its remedy", async () => {
  assert.throws(() => new (load("elkjs/lib/elk-api.js"))(), /needs a workerUrl or a workerFactory/);
  await assert.rejects(new ELK({ workerUrl: "absent.js" }).layout(pair()), /the worker at absent\.js failed.*elk-worker\.min\.js/);
  await assert.rejects(new ELK({ workerFactory: () => ({}) }).layout(pair()), /must return a worker/);
  await assert.rejects(new ELK({ workerUrl: load.resolve("elkjs/lib/elk-api.js") }).layout(pair()), /ended without an answer/);
  const { Worker: Original } = load("elkjs-original/lib/elk-worker.min.js");
  await assert.rejects(new ELK({ workerFactory: () => new Original() }).layout(pair()), /is not orthobend's/);
});

test("elkjs's own class can use the worker", async () => {
  const { Worker: InName } = load("elkjs/lib/elk-worker.min.js");
  const elk = new (load("elkjs-original/lib/elk-api.js"))({ workerFactory: () => new InName() });
  assert.deepEqual(await elk.layout(pair()), expected);
  for (const name of /** @type {const} */ (["knownLayoutAlgorithms", "knownLayoutOptions", "knownLayoutCategories"])) {
    assert.deepEqual(await elk[name](), await new ELK()[name]());
  }
});

test("a failure to load says what to do", () => {
  const { stderr } = spawnSync(execPath, ["--jitless", "-e", 'new (require("elkjs"))().layout({ id: "root" })'], { encoding: "utf8" });
  assert.match(stderr, /needs WebAssembly.*switch it on/);
  assert.throws(() => inNewProcess('require("orthobend").load("package.json")'), /could not load package\.json.*give load\(source\) the file/);
});

test("the time can be measured", async () => {
  const { logging } = /** @type {{logging?: {executionTime: number}}} */ (await new ELK().layout(pair(), { measureExecutionTime: true }));
  assert.equal(typeof logging?.executionTime, "number");
});

test("what it says that it knows gets no warning", async (context) => {
  const { mock } = context.mock.method(console, "warn", () => {});
  const elk = new ELK();
  const [algorithms, options, categories] = await Promise.all([elk.knownLayoutAlgorithms(), elk.knownLayoutOptions(), elk.knownLayoutCategories()]);
  assert.ok(options.some(({ id, type }) => id === "org.eclipse.elk.spacing.nodeNode" && type === "DOUBLE"));
  assert.deepEqual(categories[0].knownLayouters, ["org.eclipse.elk.layered", "org.eclipse.elk.mrtree"]);
  for (const { id = "" } of algorithms) await elk.layout(pair(), { layoutOptions: { algorithm: id } });
  for (const { id = "", type } of options) {
    if (type === "DOUBLE" || type === "BOOLEAN") await elk.layout(pair(), { layoutOptions: { [id]: type === "DOUBLE" ? "10" : "true" } });
  }
  assert.deepEqual(mock.calls.map((call) => call.arguments[0]).filter((line) => /unknown|is not followed$/.test(line)), []);
});

test("`draw` takes ELK's JSON too, and agrees", async () => {
  assert.deepEqual(JSON.parse(await orthobend.draw(pair(), { from: "elk", to: "elk" })), expected);
  assert.match(await orthobend.draw(JSON.stringify(pair()), { to: "svg" }), /^<svg /);
});
