// Mermaid as it is published, with the package in elkjs's place by `overrides`.
// $ORTHOBEND_MERMAID_SOURCES may name a file of further diagrams, with {"name", "source"} on each line.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cwd, env } from "node:process";

import { build } from "esbuild";

import { serve, testInChromium } from "./browsers.js";

const OWN = {
  decisions: `flowchart TD
    start([Kettle on]) --> hot{Boiling?}
    hot -->|not yet| wait[Wait] --> hot
    hot -->|yes| pour[Pour] --> steep[Steep] --> steep
    steep --> drink((Drink))`,
  frames: `flowchart LR
    rain --> roof
    subgraph house [A house with a long title]
      roof --> gutter
      subgraph cellar
        direction TB
        tank --> pump
      end
      gutter -->|overflow| tank
    end
    pump --> garden
    cellar -.-> meter`,
  multiplicities: `classDiagram
    Shelf "1" --> "*" Book
    Book "1..*" o-- "1" Writer : written by
    Book <|-- Atlas
    class Book { +String title }`,
  states: `stateDiagram-v2
    [*] --> Shut
    Shut --> Open : push
    state Open {
      [*] --> Ajar
      Ajar --> Wide
    }
    Open --> Shut : pull
    note right of Shut : It may be locked`,
  tables: `erDiagram
    FARM ||--o{ FIELD : has
    FIELD }o--o{ CROP : grows
    CROP ||--o| CROP : follows`,
};

const file = env.ORTHOBEND_MERMAID_SOURCES;
/** @type {{name: string, source: string}[]} */
const diagrams = [
  ...Object.entries(OWN).map(([name, source]) => ({ name, source })),
  ...(file ? readFileSync(file, "utf8").trim().split("\n").map((line) => JSON.parse(line)) : []),
];

const IMPORTS = {
  11: 'import mermaid from "mermaid"; import layouts from "@mermaid-js/layout-elk"; mermaid.registerLayoutLoaders(layouts);',
  12: 'import mermaid from "mermaid12";',
};

/** Mermaid falls back on another layout without a word, so the calls of ours are counted. */
const PROGRAM = `import ELK from "elkjs/lib/elk.bundled.js";
  const { layout } = ELK.prototype;
  let [calls, count] = [0, 0];
  ELK.prototype.layout = function (...values) {
    calls++;
    return layout.apply(this, values);
  };
  mermaid.initialize({ startOnLoad: false, layout: "elk" });
  globalThis.render = async (source) => {
    calls = 0;
    document.body.innerHTML = (await mermaid.render("picture" + count++, source)).svg;
    const boxes = [...document.querySelectorAll("g.node")].map((node) => node.getBoundingClientRect().toJSON());
    const lengths = [...document.querySelectorAll("path[data-edge]")].map((path) => path.getTotalLength());
    return { calls, boxes, lengths, svg: new XMLSerializer().serializeToString(document.querySelector("svg")) };
  };`;

/** @typedef {{calls: number, boxes: DOMRect[], lengths: number[], svg: string}} Picture */

/** @param {DOMRect} a @param {DOMRect} b */
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

for (const [version, imports] of Object.entries(IMPORTS)) {
  testInChromium(`Mermaid ${version} renders ${diagrams.length} diagrams`, async (profile, _, context) => {
    const outdir = `built/mermaid-${version}`;
    const stdin = { contents: imports + PROGRAM, resolveDir: cwd() };
    const { metafile } = await build({ stdin, bundle: true, splitting: true, format: "esm", outdir, metafile: true });
    assert.deepEqual(Object.keys(metafile.inputs).filter((path) => path.includes("/elkjs/")), ["node_modules/elkjs/lib/elk.bundled.js"]);
    assert.equal(JSON.parse(readFileSync("node_modules/elkjs/package.json", "utf8")).name, "orthobend");

    const page = await profile.newPage();
    await page.goto(await serve(context, outdir, { files: { "/": '<!doctype html><script type="module" src="/stdin.js"></script>' } }));
    mkdirSync("pictures", { recursive: true });
    for (const { name, source } of diagrams) {
      const rendering = page.evaluate(`render(${JSON.stringify(source)})`).catch((error) => assert.fail(`${name}: ${error}`));
      const { calls, boxes, lengths, svg } = /** @type {Picture} */ (await rendering);
      writeFileSync(`pictures/mermaid-${version}-${name}.svg`, svg);
      assert.ok(calls > 0, `${name} had another layout`);
      assert.ok(boxes.length > 1 && boxes.every((box, at) => !boxes.slice(0, at).some((other) => overlap(box, other))), `${name} has boxes that overlap`);
      assert.ok(lengths.length > 0 && lengths.every((length) => length > 0), `${name} has an edge without a line`);
      assert.doesNotMatch(svg, /NaN/, name);
    }
  });
}
