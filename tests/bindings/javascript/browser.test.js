// The package and the playground in headless Chromium, which $CHROMIUM names.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { env } from "node:process";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { draw } from "orthobend";
import { chromium } from "playwright-core";

/** @import { TestContext } from "node:test" */

const browser = await chromium.launch({ executablePath: env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
after(() => browser.close());

test("the package runs in a page and in a Web Worker, without a bundler", async (context) => {
  const program = `import { draw } from "/src/index.js";
    import ELK from "/src/elk/index.js";
    export const result = [(await draw("a,b\\nb,c\\nc,a", { nodes: "points" })).summary.bends,
      (await new ELK().layout({ id: "root", children: [{ id: "a", width: 6, height: 6 }] })).width];
    if (!self.document) postMessage(result);`;
  const server = createServer(async ({ url = "" }, response) => {
    const body = url.startsWith("/src/") ? await readFile(`node_modules/orthobend${url}`) : url === "/program.js" ? program : "";
    response.setHeader("Content-Type", url.endsWith(".js") ? "text/javascript" : "text/html").end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  context.after(() => server.close().closeAllConnections());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${/** @type {{port: number}} */ (server.address()).port}/`);
  assert.deepEqual(await page.evaluate(`import("/program.js").then((module) => module.result)`), [1, 30]);
  const inWorker = `new Promise((done) => (new Worker("/program.js", { type: "module" }).onmessage = (event) => done(event.data)))`;
  assert.deepEqual(await page.evaluate(inWorker), [1, 30]);
  await page.close();
});

/** Opens it from its file. A request or an error fails the test. @param {TestContext} context @param {object} [settings] */
async function openPlayground(context, settings) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 700 }, ...settings });
  page.setDefaultTimeout(60_000);
  const address = pathToFileURL("playground.html").href;
  /** @type {string[]} */
  const faults = [];
  page.on("request", (request) => request.url() === address || request.url().startsWith("blob:") || faults.push(request.url()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  const viewer = page.frameLocator("#viewer");
  const playground = {
    page,
    viewer,
    /** @param {string | RegExp} hasText */
    status: (hasText) => page.locator("#status", { hasText }).waitFor(),
    /** Does something that leads to a new picture, and waits for that. @param {() => Promise<unknown>} action */
    async redrawn(action) {
      await viewer.locator("#picture svg").evaluate((svg) => svg.setAttribute("data-old", ""));
      await action();
      await viewer.locator("#picture svg:not([data-old])").waitFor();
    },
    /** Where a node's text is on the screen. @param {string} text */
    async at(text) {
      const box = await viewer.locator("#picture").getByText(text, { exact: true }).boundingBox();
      assert.ok(box, text);
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    },
    /** @param {{x: number, y: number}} from @param {{x: number, y: number}} to */
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
    },
    /** @param {string} format */
    async download(format) {
      await page.selectOption("#format", format);
      const [file] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
      return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
    },
    /** @param {string} name */
    screenshot: (name) => page.screenshot({ path: `pictures/playground-${name}.png` }),
  };
  await playground.status("9 nodes, 10 edges");
  return playground;
}

test("direction, spacing, pan, zoom and download", async (context) => {
  const { page, viewer, redrawn, at, drag, download, screenshot } = await openPlayground(context);
  await screenshot("start");
  await redrawn(() => page.selectOption("#direction", "down"));
  assert.ok((await at("browser")).y < (await at("ledger")).y);
  await redrawn(() => page.selectOption("#direction", "left"));
  await redrawn(() => page.fill("#spacing", "40"));
  const [first, last] = [await at("browser"), await at("ledger")];
  assert.ok(first.x > last.x);
  await screenshot("left");

  await drag({ x: 430, y: 70 }, { x: 470, y: 100 });
  const panned = await at("browser");
  assert.deepEqual([Math.round(panned.x - first.x), Math.round(panned.y - first.y)], [40, 30]);
  await page.mouse.move(panned.x, panned.y);
  await page.mouse.wheel(0, -200);
  await viewer.locator("#in").click();
  assert.ok((await at("browser")).x - (await at("ledger")).x > 1.9 * (first.x - last.x));
  await viewer.locator("#fit").click();
  assert.deepEqual(await at("browser"), first);

  const source = await page.inputValue("#source");
  for (const to of /** @type {const} */ (["svg", "json", "graphml", "gml", "dot"])) {
    const text = await draw(source, { direction: "left", spacing: 40, to, onWarning() {} });
    assert.deepEqual(await download(to), { name: `graph.${to}`, text });
  }
});

const PATH = ["ab", "bc"].map(([source, target]) => ({ source, target }));

for (const [kind, size] of Object.entries({ boxes: { width: 50, height: 30 }, points: {} })) {
  test(`a dragged node stays where it is dropped, among ${kind}`, async (context) => {
    const { page, redrawn, at, drag, download, screenshot } = await openPlayground(context);
    await redrawn(() => page.fill("#source", JSON.stringify({ nodes: [..."abc"].map((id) => ({ id, ...size })), edges: PATH })));
    const before = await download("json");
    // To a side of its neighbour that is free.
    const [a, b, c] = await Promise.all([..."abc"].map(at));
    const places = [[1, 0], [0, 1], [-1, 0], [0, -1]].map(([right, down]) => ({ x: b.x + 120 * right, y: b.y + 120 * down }));
    /** @param {typeof b} one @param {typeof b} other */
    const agree = (one, other) => (one.x - b.x) * (other.x - b.x) + (one.y - b.y) * (other.y - b.y) > 1000;
    const goal = places.find((place) => !agree(place, a) && !agree(place, c)) ?? assert.fail();
    await redrawn(() => drag(c, goal));
    await screenshot(`dragged-${kind}`);
    const dropped = await at("c");
    assert.ok(Math.hypot(dropped.x - goal.x, dropped.y - goal.y) < 2);
    const neighbour = await at("b");
    assert.ok(agree(goal, { x: b.x + dropped.x - neighbour.x, y: b.y + dropped.y - neighbour.y }));
    assert.notEqual((await download("json")).text, before.text);
    await redrawn(() => page.click("#undo"));
    assert.deepEqual(await download("json"), before);
  });
}

test("an error shows its line, and text stays text", async (context) => {
  const { page, status, redrawn, at, screenshot } = await openPlayground(context, { colorScheme: "dark" });
  await page.fill("#source", 'digraph {\n  a -> b\n  b -> -> "<img src=x>"\n}');
  await status("Not drawn");
  assert.match(await page.innerText("#error"), /^line 3, column 8: .*\n+ {2}b -> -> "<img src=x>"\n {7}\^$/);
  assert.equal((await page.innerText("#numbers mark")).trim(), "3");
  assert.ok(await page.isDisabled("#download"));
  await page.click("#error");
  await screenshot("error");
  await redrawn(() => page.keyboard.type('b -> "<img src=x>"'));
  await at("<img src=x>");
  assert.ok(await page.isHidden("#error"));
});

test("a file can be dropped on the page or on the picture, in any encoding", async (context) => {
  const { page, viewer, redrawn, at, download, screenshot } = await openPlayground(context, { viewport: { width: 420, height: 760 } });
  for (const [target, encoding] of /** @type {const} */ ([[page.locator("#source"), "utf8"], [viewer.locator("#stage"), "utf16le"]])) {
    const bytes = [...Buffer.from(`\ufeffgraph { Größe -- ${encoding} }`, encoding)];
    await redrawn(() => target.evaluate((element, content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(content)], "sizes.gv"));
      element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, bytes));
    await Promise.all([at("Größe"), at(encoding)]);
  }
  await screenshot("narrow");
  assert.equal((await download("gml")).name, "sizes.gml");
});

test("a large graph leaves the page alive, and can be stopped", async (context) => {
  const { page, viewer, status, redrawn, screenshot } = await openPlayground(context);
  /** @param {number} count @param {(vertex: number) => number[]} neighbours */
  const open = (count, neighbours) => {
    const rows = Array.from({ length: count }, (_, vertex) => neighbours(vertex).map((other) => `${vertex},${other}\n`).join(""));
    return page.setInputFiles("#open", { name: "large.csv", mimeType: "text/csv", buffer: Buffer.from(rows.join("")) });
  };
  // A tangle that takes far longer than a click.
  await open(20_000, (vertex) => [(vertex + 1) % 20_000, (vertex * 7919) % 20_000]);
  await page.click("#stop");
  await status("Stopped");
  assert.match((await page.getAttribute("#source", "placeholder")) ?? "", /too large/);

  const side = 100;
  await redrawn(() => open(side * side, (vertex) => [vertex % side > 0 ? vertex - 1 : -1, vertex - side].filter((other) => other >= 0)));
  await status("10,000 nodes, 19,800 edges");
  await page.mouse.move(800, 350);
  await page.mouse.wheel(0, -1200);
  await viewer.locator("#in").click();
  await screenshot("large");
});
