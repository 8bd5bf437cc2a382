// The npm package beside elkjs, in one Node.js: `benches/wasm/run DIAGRAMS.jsonl`.
//
// A line is a diagram in our JSON format, or has ELK's JSON under "graph". Both get the same ELK JSON
// through the same call. After a pass to warm up they take turns, so that a change in the machine's
// load falls on both. A time is the smaller of wall time and CPU time. A diagram on which either
// throws counts for neither.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { gzipSync } from "node:zlib";

import { toElk } from "../compare/programs/to_elk.mjs";

const WARM_UP_DIAGRAMS = 100;

const [folder, file] = process.argv.slice(2);
const require = createRequire(`${folder}/`);
const engines = [
  { name: "orthobend", entry: "orthobend/elk", code: "orthobend/lib/elk.bundled.js" },
  { name: "elkjs", entry: "elkjs", code: "elkjs/lib/elk.bundled.js" },
].map((engine) => ({ ...engine, elk: new (require(engine.entry))(), failures: 0 }));

/** @param {(typeof engines)[number]} engine @param {string} line */
async function seconds(engine, line) {
  const diagram = JSON.parse(line);
  const graph = diagram.nodes ? toElk(diagram, "BRANDES_KOEPF") : diagram.graph;
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  await engine.elk.layout(graph);
  const { user, system } = process.cpuUsage(cpuStart);
  return Math.min((performance.now() - start) / 1e3, (user + system) / 1e6);
}

/** For each diagram, the time of each engine. @param {string[]} lines */
async function pass(lines) {
  /** @type {number[][]} */
  const rows = [];
  for (const engine of engines) engine.failures = 0;
  for (const line of lines) {
    const row = [];
    for (const engine of engines) row.push(await seconds(engine, line).catch(() => (engine.failures++, NaN)));
    if (!row.includes(NaN)) rows.push(row);
  }
  return rows;
}

const lines = readFileSync(file, "utf8").trim().split("\n");
await pass(Array.from({ length: WARM_UP_DIAGRAMS }, (_, at) => lines[at % lines.length]));
const rows = await pass(lines);

/** @param {number[]} values */
const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
const totals = engines.map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
const table = engines.map(({ name, code, failures }, column) => {
  const size = gzipSync(readFileSync(require.resolve(code)), { level: 9 }).length;
  const typical = 1e3 * median(rows.map((row) => row[column]));
  return `| ${name} | ${totals[column].toFixed(2)} | ${typical.toFixed(1)} | ${failures} | ${Math.round(size / 1e3)} |`;
});
process.stdout.write(`| ${rows.length} diagrams | All, s | Median, ms | Failures | Gzipped, kB |
|---|---|---|---|---|
${table.join("\n")}

elkjs takes ${(totals[1] / totals[0]).toFixed(2)} times as long in all, and ${median(rows.map((row) => row[1] / row[0])).toFixed(2)} times for the median diagram.
`);
