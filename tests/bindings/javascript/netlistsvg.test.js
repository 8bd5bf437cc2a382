// netlistsvg as it is published, with the package in elkjs's place by `overrides`.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";

/** @import { ElkNode, ElkShape } from "orthobend/elk" */

/** Finds what netlistsvg finds. @type {NodeJS.Require} */
const load = createRequire(createRequire(import.meta.url).resolve("netlistsvg"));

/** Its skins set ports and labels anywhere near a node, so only the edges are judged. @param {ElkNode} graph */
function judge(graph) {
  for (const { sections: [section] = [] } of graph.edges ?? []) {
    const points = [section.startPoint, ...(section.bendPoints ?? []), section.endPoint];
    assert.ok(points.slice(1).every((to, at) => to.x === points[at].x || to.y === points[at].y));
    for (const [end, id] of /** @type {const} */ ([[section.startPoint, section.incomingShape], [section.endPoint, section.outgoingShape]])) {
      const owner = /** @type {Required<ElkNode>} */ (graph.children?.find((child) => child.ports?.some((each) => each.id === id)));
      const pin = /** @type {Required<ElkShape>} */ (owner.ports.find((each) => each.id === id));
      const [x, y] = [end.x - owner.x - pin.x, end.y - owner.y - pin.y];
      assert.ok(Math.max(-x, x - pin.width, -y, y - pin.height) <= 0.5, `an edge misses ${id}`);
    }
  }
}

test("netlistsvg draws its own examples", async (context) => {
  assert.equal(load("elkjs/package.json").name, "orthobend");
  const { prototype } = load("elkjs");
  const { layout } = prototype;
  // netlistsvg changes the result, and swallows what is thrown.
  /** @type {Promise<ElkNode>[]} */
  const results = [];
  context.mock.method(prototype, "layout", /** @this {unknown} @param {unknown[]} values */ function (...values) {
    const result = layout.apply(this, values);
    results.push(result.then(structuredClone));
    return result;
  });

  mkdirSync("pictures", { recursive: true });
  const examples = [["digital", "default"], ["analog", "analog"]].flatMap(([kind, skin]) => {
    const folder = `node_modules/netlistsvg/test/${kind}`;
    return readdirSync(folder).filter((name) => name.endsWith(".json")).map((name) => ({ folder, name, skin }));
  });
  for (const { folder, name, skin } of examples) {
    const netlist = load("json5").parse(readFileSync(`${folder}/${name}`, "utf8"));
    const svg = await load("netlistsvg").render(readFileSync(`node_modules/netlistsvg/lib/${skin}.svg`, "utf8"), netlist);
    assert.match(svg, /<line x1="[\d.]+" x2="[\d.]+"/, name);
    writeFileSync(`pictures/${name.replace(".json", ".svg")}`, svg);
  }
  (await Promise.all(results)).forEach(judge);
  assert.deepEqual([examples.length, results.length], [10, 10]);
});
