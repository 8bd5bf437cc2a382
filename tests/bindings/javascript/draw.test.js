// `draw`, and what the snapshots cannot show of `Graph`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { execPath } from "node:process";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { gzipSync } from "node:zlib";

import { Graph, draw, load, version } from "orthobend";

const require = createRequire(import.meta.url);
const K4 = "graph { a -- b -- c -- d -- a -- c; b -- d }";
const RING = [0, 1, 1, 2, 2, 3, 3, 0];

test("Graph says that it needs load, which can be tried again", async () => {
  assert.throws(() => new Graph(), /await load/);
  await assert.rejects(load("absent.wasm"), /absent\.wasm/);
  await load();
  assert.equal(new Graph(4, RING).countBends(), 0);
});

test("the package", () => {
  const manifest = require("orthobend/package.json");
  assert.equal(manifest.version, version());
  assert.ok(!("dependencies" in manifest));
  const names = readdirSync("node_modules/orthobend");
  for (const name of ["LICENSE-MIT", "LICENSE-APACHE", "THIRD-PARTY-NOTICES"]) assert.ok(names.includes(name), name);
  const size = gzipSync(readFileSync(require.resolve("orthobend/orthobend.wasm")), { level: 9 }).length;
  assert.ok(size <= 1_050_000, `the WebAssembly has ${size} bytes gzipped`);
});

test("an object comes back with its geometry and its own keys", async () => {
  const nodes = [{ id: "a", width: 80, height: 40, owner: { team: "𝒜" } }, { id: 2, width: 60, height: 40 }];
  const graph = { nodes, edges: [{ source: "a", target: 2 }] };
  const before = structuredClone(graph);
  const drawing = await draw(graph, { direction: "left", spacing: 70 });
  const [a, b] = drawing.nodes;
  assert.deepEqual([a.owner, b.id, drawing.summary.bends], [{ team: "𝒜" }, 2, 0]);
  assert.ok(a.x - b.x - 60 >= 70);
  assert.deepEqual(drawing.edges[0].points.map(([x]) => x), [a.x, b.x + 60]);
  assert.deepEqual(graph, before);
  assert.equal((await draw(drawing)).summary.bends, 0);
  assert.equal((await draw({ nodes, links: graph.edges })).edges.length, 1);
});

test("settings reach the drawing", async () => {
  const nodes = ["a", "b"].map((id) => ({ id, width: 40, height: 40 }));
  const edges = [{ source: "a", target: "b" }, { source: "a", target: "b" }];
  const drawing = await draw({ nodes, edges }, { direction: "down", settings: { edge_spacing: 90 } });
  const [one, other] = drawing.edges.map((edge) => edge.points[0][0]);
  assert.ok(Math.abs(one - other) >= 90);
});

test("text and bytes go in, and every format comes out", async () => {
  const bytes = new TextEncoder().encode(`  ${K4}`);
  for (const input of [K4, bytes.subarray(2), bytes.buffer, Buffer.from(`\ufeff${K4}`, "utf16le")]) {
    assert.equal((await draw(input, { nodes: "points" })).summary.bends, 4);
  }
  assert.match(await draw(K4, { to: "svg" }), /^<svg /);
  for (const to of /** @type {const} */ (["json", "graphml", "gml", "dot"])) {
    assert.equal((await draw(await draw(K4, { to }))).edges.length, 6);
  }
});

test("the host decodes what is not Unicode", async () => {
  /** @param {string} bytes */
  const idIn = async (bytes) => (await draw(Buffer.from(bytes, "latin1"), { onWarning() {} })).nodes[0].id;
  /** @param {string} encoding @param {string} id */
  const xml = (encoding, id) => `<?xml version="1.0" encoding="${encoding}"?>\n<graphml><graph><node id="${id}"/></graph></graphml>`;
  assert.equal(await idIn('graph { "\x80\xe9" }'), "€é");
  assert.equal(await idIn(xml("Shift_JIS", "\x93\xfa\x96\x7b")), "日本");
  assert.equal(await idIn(xml("UTF-16", "\xc3\xa9")), "é");
  await assert.rejects(idIn(xml("Shift_JIS", "\x93")), /line 2.*shift_jis/i);
  await assert.rejects(idIn(xml("martian", "\x93")), /"martian" is unknown/);
});

test("what is dropped is told", async () => {
  /** @type {string[]} */
  const warnings = [];
  await draw({ nodes: [{}, {}] }, { onWarning: (line) => warnings.push(line) });
  await draw("\u00e9,e\u0301\na,b", { onWarning: (line) => warnings.push(line) });
  assert.match(warnings.join(), /neither "edges".*look alike/);
});

test("refusals name their cause", async () => {
  /** @type {[any, any, string, RegExp][]} */
  const cases = [
    ["graph {\n a -- }", {}, "parse", /^line 2/],
    [{ nodes: [{ id: "a" }, { id: "a" }] }, {}, "parse", /^(?!line).*"a"/],
    [undefined, {}, "invalid-argument", /not undefined/],
    [K4, { direction: "south" }, "invalid-argument", /"south" is not one of .*down/],
    [K4, { spaceing: 3 }, "invalid-argument", /spaceing/],
    [K4, { spacing: "wide" }, "invalid-argument", /NaN/],
    [K4, { settings: { edge_spaceing: 3 } }, "invalid-argument", /edge_spacing/],
  ];
  for (const [input, options, status, message] of cases) await assert.rejects(draw(input, options), { status, message });
});

test("nothing is wrapped or rounded", () => {
  const graph = new Graph(4);
  for (const vertex of /** @type {any[]} */ ([-1, 1.5, 2 ** 32 + 1, undefined, "1"])) {
    assert.throws(() => graph.addEdge(0, vertex), { status: "invalid-argument" });
    assert.throws(() => new Graph(4, [0, vertex]), { status: "invalid-argument" });
  }
  assert.throws(() => new Graph(4, [0]), /2 numbers/);
  assert.throws(() => new Graph(4, RING, [0]), /as many/);
  assert.equal(graph.edgeCount, 0);
});

test("a callback may throw, but not call the library", () => {
  const graph = new Graph(4, RING);
  assert.throws(() => graph.draw({ progress: () => assert.fail("mine") }), /mine/);
  assert.throws(() => graph.draw({ progress: () => graph.free() }), /cannot call the library/);
  const drawing = graph.draw();
  drawing.free();
  drawing.free();
  assert.deepEqual([drawing.width, drawing.positions.length], [1, 8]);
  assert.throws(() => graph.verify(drawing), /this drawing was freed/);
  assert.throws(() => graph.verify(/** @type {any} */ (graph)), /not a drawing/);
});

// No input is known to cause a panic, so these two reach below the public interface.
const runtime = await import(new URL("runtime.js", import.meta.resolve("orthobend")).href);

test("a panic is an exception, and the next call works", async () => {
  const graph = new Graph(4, RING);
  assert.throws(() => runtime.invoke("host_allocate", -1), { status: "internal", message: /capacity overflow/ });
  assert.throws(() => runtime.invoke("host_out_of_bounds"), { status: "internal", message: /out of bounds/ });
  assert.throws(() => graph.draw(), /lost when the library had to restart/);
  graph.free();
  assert.equal((await draw(K4, { nodes: "points" })).summary.bends, 4);
});

test("calls leave nothing behind", async () => {
  const text = `graph { a [tooltip="${"x".repeat(100_000)}"] }`;
  const sizes = [];
  for (let round = 0; round < 2; round++) {
    for (let call = 0; call < 50; call++) await Promise.allSettled([draw(text), draw(`${text} }`), draw(text, { spacing: -1 })]);
    sizes.push(runtime.memory().byteLength);
  }
  assert.equal(sizes[1], sizes[0]);
});

test("a failed allocation is an exception, and the next call works", () => {
  const program = `import { Graph, load } from "orthobend";
    await load();
    try { new Graph(5_000_000).draw(); } catch (error) { console.log(error.status); }
    console.log(new Graph(3, [0, 1, 1, 2, 2, 0]).draw().bends);`;
  const output = execFileSync(execPath, ["--wasm-max-mem-pages=256", "--input-type=module", "--eval", program]);
  assert.equal(String(output), "out-of-memory\n1\n");
});

test("it runs in a worker thread", async () => {
  const program = `import("orthobend").then(({ draw }) => draw("${K4}", { nodes: "points" }))
    .then((drawing) => require("node:worker_threads").parentPort.postMessage(drawing.summary.bends))`;
  assert.deepEqual(await once(new Worker(program, { eval: true }), "message"), [4]);
});
