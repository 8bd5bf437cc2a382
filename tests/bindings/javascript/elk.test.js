// `layout`, judged by the coordinates that it returns.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

import { layout } from "orthobend";
import ELK from "orthobend/elk";

/** @import { ElkExtendedEdge, ElkNode, ElkPoint, ElkShape, LayoutOptions } from "orthobend/elk" */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/** Without types: those of elkjs have a fault. @type {NodeJS.Require} */
const load = createRequire(import.meta.url);

/** @param {string} id @param {Partial<ElkNode>} [rest] @returns {ElkNode} */
const node = (id, rest) => ({ id, width: 60, height: 40, ...rest });
/** @param {string} from @param {string} to @param {Partial<ElkExtendedEdge>} [rest] @returns {ElkExtendedEdge} */
const edge = (from, to, rest) => ({ id: `${from}-${to}`, sources: [from], targets: [to], ...rest });
/** @param {string} id @param {LayoutOptions} [layoutOptions] */
const port = (id, layoutOptions) => ({ id, width: 6, height: 6, layoutOptions });
/** @param {string} id @param {LayoutOptions} [layoutOptions] */
const label = (id, layoutOptions) => ({ id, text: id, width: 44, height: 12, layoutOptions });

/** How far a point is outside a box. Below 0 it is inside. @param {Box} box @param {ElkPoint} point */
const outside = (box, { x, y }) => Math.max(box.x - x, x - box.x - box.width, box.y - y, y - box.y - box.height);
/** @param {Box} a @param {Box} b */
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/**
 * Checks what every result must have, and returns each element's absolute box and each edge's points.
 * @param {ElkNode} root
 */
function judge(root) {
  /** @type {Record<string, Box>} */
  const boxes = {};
  /** @param {ElkShape & Partial<ElkNode>} shape @param {ElkPoint} base */
  function place({ id = "", x = NaN, y = NaN, width = NaN, height = NaN, ...parts }, base) {
    const box = (boxes[id] = { x: base.x + x, y: base.y + y, width, height });
    assert.ok(Object.values(box).every(Number.isFinite), `${id} has no place`);
    for (const part of [parts.labels, parts.ports, parts.children].flatMap((each) => each ?? [])) place(part, box);
  }
  place(root, { x: 0, y: 0 });
  const nodes = [root];
  for (const { id, children = [], ports = [] } of nodes) {
    nodes.push(...children);
    for (const [at, { id: child }] of children.entries()) {
      const box = boxes[child];
      assert.ok([box, { x: box.x + box.width, y: box.y + box.height }].every((corner) => outside(boxes[id], corner) <= 0), `${child} is outside ${id}`);
      for (const other of children.slice(0, at)) assert.ok(!overlap(box, boxes[other.id]), `${child} overlaps ${other.id}`);
    }
    for (const { id: name } of ports) {
      const { x, y, width, height } = boxes[name];
      assert.ok(Math.abs(outside(boxes[id], { x: x + width / 2, y: y + height / 2 })) <= Math.max(width, height) / 2, `${name} is off its node`);
    }
  }
  /** @type {Record<string, ElkPoint[]>} */
  const routes = {};
  for (const { id, sections: [section] = [], container = "", labels = [] } of nodes.flatMap((each) => each.edges ?? [])) {
    const base = boxes[container];
    const points = [section.startPoint, ...(section.bendPoints ?? []), section.endPoint].map(({ x, y }) => ({ x: base.x + x, y: base.y + y }));
    routes[id] = points;
    for (const each of labels) place(each, base);
    assert.ok(Math.abs(outside(boxes[section.incomingShape ?? ""], points[0])) <= 0.5, `${id} misses its source`);
    assert.ok(Math.abs(outside(boxes[section.outgoingShape ?? ""], points[points.length - 1])) <= 0.5, `${id} misses its target`);
    points.slice(1).forEach((to, at) => {
      const from = points[at];
      assert.ok((from.x === to.x) !== (from.y === to.y), `${id} is not orthogonal`);
      const segment = { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
      for (const leaf of nodes.filter((each) => !each.children)) assert.ok(!overlap(segment, boxes[leaf.id]), `${id} runs through ${leaf.id}`);
    });
  }
  return { boxes, routes };
}

/** @param {Omit<ElkNode, "id">} graph */
const lay = async (graph) => judge(await layout({ id: "root", ...graph }));
const pair = () => ({ children: [node("a"), node("b")], edges: [edge("a", "b")] });

test("it fills in what elkjs does, in place", async () => {
  const make = () => ({ id: "root", own: 1, children: [node("a", { ports: [port("p")] }), node("b")], edges: [edge("p", "b", { labels: [label("l")] })] });
  /** @param {object} graph */
  const keys = (graph) => JSON.parse(JSON.stringify(graph, (key, value) => (key === "$H" ? undefined : typeof value === "number" ? 0 : value)));
  const graph = make();
  assert.equal(await new ELK().layout(graph), graph);
  assert.deepEqual(keys(graph), keys(await new (load("elkjs-original"))().layout(make())));
  assert.deepEqual(await new (load("orthobend/elk"))().layout(make()), graph);
  assert.deepEqual(await layout(structuredClone(graph)), graph);
  assert.deepEqual(await layout({ id: "root" }), { id: "root", x: 0, y: 0, width: 0, height: 0 });
});

test("direction, spacing and padding, under any spelling", async () => {
  assert.equal((await lay(pair())).boxes.b.x, 12 + 60 + 20);
  const up = await lay({ ...pair(), layoutOptions: { "org.eclipse.elk.direction": "UP", "spacing.baseValue": "50", "elk.padding": "[top=7,left=3]" } });
  assert.deepEqual([up.boxes.b.y, up.boxes.a.y, up.boxes.root.width], [7, 7 + 40 + 50, 63]);
  const elk = new ELK({ defaultLayoutOptions: { "elk.direction": "LEFT", "elk.layered.spacing.nodeNodeBetweenLayers": "90" } });
  const { a, b } = judge(await elk.layout({ id: "root", ...pair() })).boxes;
  assert.equal(a.x - b.x - b.width, 90);
});

test("ports keep their sides, orders and places", async () => {
  const ordered = ["2", "0", "1"].map((index) => port(`w${index}`, { "port.side": "WEST", "port.index": index }));
  const fixed = [{ ...port("f"), x: 60.5, y: 9 }, { ...port("twin"), x: 60.5, y: 9 }, { ...port("n"), x: 20, y: -6 }];
  const children = [
    node("a", { width: 60.5, ports: fixed, layoutOptions: { portConstraints: "FIXED_POS" } }),
    node("b", { ports: [...ordered, port("out")], layoutOptions: { portConstraints: "FIXED_ORDER" } }),
    node("c"),
  ];
  const edges = [edge("f", "w0"), edge("twin", "w1"), edge("n", "w2"), edge("out", "c")];
  const { boxes, routes } = await lay({ children, edges });
  assert.deepEqual([fixed[0].x, fixed[0].y, boxes.a.width], [60.5, 9, 60.5]);
  assert.deepEqual(routes["f-w0"][0], { x: boxes.a.x + 66.5, y: boxes.a.y + 12 });
  assert.ok(boxes.w2.y < boxes.w1.y && boxes.w1.y < boxes.w0.y);
  assert.deepEqual([boxes.w0.x, boxes.out.x], [boxes.b.x - 6, boxes.b.x + 60]);
  assert.equal(edges.flatMap((each) => each.junctionPoints ?? []).length, 1);
});

test("labels get room", async () => {
  const fitted = { "nodeSize.constraints": "NODE_LABELS", "nodeLabels.placement": "INSIDE H_CENTER V_CENTER" };
  const children = [
    { id: "a", labels: [label("inner")], layoutOptions: fitted },
    node("b", { ports: [{ ...port("p"), labels: [label("pin")] }] }),
    node("c", { labels: [label("outer", { "nodeLabels.placement": "OUTSIDE V_TOP H_CENTER" })] }),
  ];
  const edges = [edge("a", "p"), edge("a", "c", { labels: [label("middle"), label("head", { "edgeLabels.placement": "HEAD" })] })];
  const { boxes } = await lay({ children, edges });
  assert.deepEqual([boxes.a.width, boxes.inner.x - boxes.a.x], [54, 5]);
  const names = ["a", "b", "c", "pin", "outer", "middle", "head"];
  for (const one of names) assert.deepEqual(names.filter((other) => overlap(boxes[one], boxes[other])), [one]);
});

test("a compound node has its own options, also if an edge enters it", async () => {
  /** @param {ElkExtendedEdge[]} edges */
  const nested = (edges) => {
    const title = label("title", { "nodeLabels.placement": "INSIDE V_TOP H_LEFT" });
    return lay({ children: [node("x"), { id: "g", ...pair(), labels: [title], layoutOptions: { direction: "DOWN" } }], edges });
  };
  const { boxes } = await nested([edge("x", "g"), edge("g", "g")]);
  assert.ok(boxes.b.y > boxes.a.y + 40 && boxes.g.x > boxes.x.x && boxes.a.y >= boxes.title.y + 12);
  const open = await nested([edge("x", "a"), edge("x", "g"), edge("g", "b"), edge("g", "g")]);
  assert.ok(open.boxes.b.y > open.boxes.a.y + 40 && open.boxes.g.x > open.boxes.x.x);
});

test("edges pass through the ports of compound nodes and of the root", async () => {
  const inner = { id: "g", ports: [port("in"), port("out"), port("unused")], children: [node("a"), node("b")] };
  const edges = [edge("top", "x"), edge("x", "in"), edge("in", "a"), edge("in", "b"), edge("a", "out"), edge("out", "y")];
  const { boxes } = await lay({ ports: [port("top")], children: [node("x"), inner, node("y")], edges });
  assert.deepEqual([boxes.top.x, boxes.in.x, boxes.out.x], [-6, boxes.g.x - 6, boxes.g.x + boxes.g.width]);
});

test("coordinates can be absolute", async () => {
  const make = () => ({ id: "root", children: [node("x"), { id: "g", ...pair() }], edges: [edge("x", "a")] });
  const { boxes, routes } = judge(await layout(make()));
  const result = await layout(/** @type {ElkNode} */ (make()), { layoutOptions: { "json.shapeCoords": "ROOT", "json.edgeCoords": "ROOT" } });
  const group = result.children?.[1];
  assert.deepEqual([group?.children?.[1].x, group?.edges?.[0].sections?.[0].startPoint], [boxes.b.x, routes["a-b"][0]]);
});

test("given places are a sketch if it is interactive", async () => {
  const children = [node("a", { x: 0, y: 300 }), node("b", { x: 0, y: 0 })];
  const { boxes } = await lay({ ...pair(), children, layoutOptions: { algorithm: "orthobend", interactive: "true" } });
  assert.ok(boxes.a.y > boxes.b.y + 40);
});

test("a refusal names the element, and changes nothing", async () => {
  /** @type {[object, RegExp][]} */
  const cases = [
    [{ edges: [edge("a", "z")] }, /the target "z" of edge "a-z" does not exist/],
    [{ edges: [edge("a", "b", { targets: ["a", "b"] })] }, /edge "a-b" has 2 targets/],
    [{ children: [node("a"), node("a")] }, /two nodes have the id "a"/],
    [{ children: [node("a", { width: NaN })] }, /the width of "a" is NaN/],
    [{ children: [node("a", { width: 1e9 }), { id: "b", children: [node("c")] }] }, /"a".*limit/],
    [{ layoutOptions: { "spacing.nodeNode": "wide" } }, /spacing.nodeNode/],
  ];
  for (const [fault, message] of cases) {
    const graph = { id: "root", ...pair(), ...fault };
    const before = structuredClone(graph);
    await assert.rejects(layout(graph), message);
    assert.deepEqual(graph, before);
  }
});
