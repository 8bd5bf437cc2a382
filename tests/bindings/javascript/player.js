// The JavaScript player: see ../main.rs.

import { stdin, stdout } from "node:process";
import { text as readAll } from "node:stream/consumers";

import { Editor, Graph, NONE, OrthobendError, load } from "orthobend";

/** @import { Drawing, Explanation, InputFormat, Options, OutputFormat, Rectangle, Shape, Verdict } from "orthobend" */

const FORMATS = /** @type {(InputFormat & OutputFormat)[]} */ (["detect", "json", "svg", "graphml", "gml", "dot", "csv", "elk"]);
const DIRECTIONS = /** @type {const} */ (["none", "up", "right", "down", "left"]);
const NODES = /** @type {const} */ (["as-given", "points", "boxes"]);
const SIDES = /** @type {const} */ (["top", "right", "bottom", "left"]);
const SITES = /** @type {const} */ (["vertex", "edge", "source", "target", "group"]);
const QUANTITIES = /** @type {const} */ (["bytes", "vertices", "edges", "ports", "labels", "groups", "crossings"]);
const PLACES = /** @type {const} */ (["any", "first", "last", "first-alone", "last-alone"]);
const NUMBERED = /** @type {const} */ (["group", "portOrder", "parent", "sourcePort", "targetPort", "sourceFrame", "targetFrame"]);
const PROPERTIES = /** @type {const} */ ([...NUMBERED, "bendCost", "straight", "free", "minLength", "sourceAngle", "targetAngle"]);

/** @param {number | undefined} value */
const real = (value = NaN) => (Number.isNaN(value) ? "-" : value.toFixed(1));

/** @param {string} name */
const capitalized = (name) => name.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());

/** @param {number} count */
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** @param {number} number */
const orNone = (number) => (number === -1 ? NONE : number);

/** @param {unknown} value @returns {string[]} */
function words(value) {
  if (typeof value === "string") return [value];
  if (value instanceof Float64Array) return Array.from(value, (each) => real(each));
  if (typeof value === "object") return Array.from(/** @type {ArrayLike<unknown>} */ (value)).flatMap(words);
  return [String(value === undefined || value === NONE ? -1 : Number(value))];
}

/** @param {unknown[]} values */
const line = (...values) => stdout.write(`${words(values).join(" ")}\n`);

await load();
let graph = new Graph();
let earlier = graph;
/** @type {Options} */
let options = {};
/** @type {Drawing} */
let drawing;
/** @type {Explanation} */
let explanation;
/** @type {Editor} */
let editor;

/** @type {Record<string, (n: number[], text: string) => unknown>} */
const COMMANDS = {
  new: () => (graph = new Graph()),
  arrays([vertices, edges, ...n]) {
    graph = new Graph(vertices, n.slice(0, 2 * edges), n.length > 2 * edges ? n.slice(2 * edges) : undefined);
  },
  read: (n, text) => (graph = Graph.read(text, FORMATS[n[0]])),
  load: (n, text) => graph.load(new TextEncoder().encode(text), FORMATS[n[0]]),
  limit(n) {
    graph.setLimit(QUANTITIES[n[0]], n[1]);
    line("limits", QUANTITIES.map((quantity) => String(graph.limit(quantity))));
  },
  clone: () => (graph = new Graph(graph)),
  vertices: (n) => line("first", graph.addVertices(n[0])),
  edge: (n) => line("edge", graph.addEdge(n[0], n[1])),
  rotation: (n) => graph.setRotation(n[0], n.slice(1)),
  outer: (n) => graph.setOuterFace(n[0], n[1] ? "right" : "left"),
  embedding: (n) => (graph.embedding = n[0] ? "automatic" : "given"),
  size: (n) => graph.setSizes(n.slice(1), n[0]),
  sizes: (n) => graph.setSizes(n.slice(1), n[0]),
  position: (n) => graph.setPositions(n.slice(1), n[0]),
  positions: (n) => graph.setPositions(n.slice(1), n[0]),
  "clear-position": (n) => graph.clearPosition(n[0]),
  route: (n) => graph.setRoutes([n.slice(1)], n[0]),
  routes([first, count, ...n]) {
    graph.setRoutes(upTo(count).map((edge) => n.slice(count + 1).slice(2 * n[edge], 2 * n[edge + 1])), first);
  },
  spacing: (n) => (graph.spacing = n[0]),
  label: (n, text) => graph.setLabels([text], n[0]),
  labels: (n, text) => graph.setLabels(text.split(" "), n[0]),
  id: (n, text) => graph.setIds([text], n[0]),
  ids: (n, text) => graph.setIds(text.split(" "), n[0]),
  directed: (n) => (graph.directed = n[0] === 1),

  "add-ports"(n) {
    const rows = upTo(n.length / 3).map((row) => n.slice(3 * row));
    const ports = rows.map(([vertex, bits, offset]) => ({ vertex, sides: SIDES.filter((_, bit) => (bits >> bit) & 1), offset }));
    line("first", graph.addPorts(ports));
  },
  "add-labels"(n, texts) {
    const labels = upTo(n.length / 4).map((row) => {
      const [site, owner, width, height] = n.slice(4 * row);
      return { site: SITES[site], owner, text: texts.split(" ")[row], width, height };
    });
    line("first", graph.addLabels(labels));
  },
  "add-rank-set": (n) => line("first", graph.addRankSet({ members: n.slice(2), place: PLACES[n[0]], ordered: n[1] === 1 })),
  "add-groups": (n) => line("first", graph.addGroups(n.map(orNone))),
  "port-id": (n, text) => graph.setPortId(n[0], text),
  "group-id": (n, text) => graph.setGroupId(n[0], text),
  set: ([key, first, ...values]) => graph.set(PROPERTIES[key], key < NUMBERED.length ? values.map(orNone) : values, first),
  get([key, first, count]) {
    const values = graph.get(PROPERTIES[key], first, count);
    line("values", PROPERTIES[key] === "minLength" ? values : [...values]);
  },
  direction: (n) => (graph.direction = DIRECTIONS[n[0]]),
  sketch: (n) => (graph.sketch = n[0] === 1),
  aspect: (n) => (graph.aspect = n[0]),
  "merge-fans": (n) => (graph.mergeFans = n[0] === 1),
  setting(n, text) {
    const [name, ...values] = /** @type {[import("orthobend").Setting, ...string[]]} */ (text.split(" "));
    if (n.length > 0) graph.setSettings(name, values, n[0]);
    else if (values.length > 0) graph.setSetting(name, values[0]);
    line("values", ...graph.settings(name).map((value) => String(value ?? null)));
  },
  "clear-demands": () => graph.clearDemands(),
  "keep-strict-demands": () => graph.keepStrictDemands().forEach((key) => line("removed", key)),
  remember: () => (earlier = new Graph(graph)),
  "start-from-earlier": () => graph.startFrom(earlier, drawing),
  "start-from-itself": () => graph.startFrom(graph, drawing),
  "show-demands": showDemands,

  // WebAssembly has one thread, so the last number is not used.
  options(n) {
    options = { compaction: n[0] ? "fast" : "tight", solver: n[1] ? "flow" : "auto", nodes: NODES[n[2]], strict: n[3] === 1 };
  },
  show: showGraph,
  count: () => line("bends", graph.countBends(options)),
  shape: () => showShape(graph.shape(options)),
  "kept-shape": () => showShape(graph.shape({ keepDemands: true })),
  draw: () => showDrawing((drawing = graph.draw(options))),
  origin: () => line("origin", drawing.origin.x, drawing.origin.y),
  progress(n) {
    /** @type {number[]} */
    const fractions = [];
    const { bends } = graph.draw({ ...options, progress: (fraction) => (fractions.push(fraction), n[0] === 1) });
    line("rises", fractions.every((each, at) => each >= (fractions[at - 1] ?? 0)), "to", real(fractions.at(-1)), "bends", bends);
  },
  explain: () => showExplanation((explanation = graph.explain(options))),
  verify: () => showVerdict(graph.verify(drawing)),
  "verify-layout": () => showVerdict(graph.verify()),
  judge: () => showFindings(graph.verify(drawing)),
  "judge-layout": () => showFindings(graph.verify()),
  write(n) {
    const { text, warnings } = graph.write(drawing, FORMATS[n[0]]);
    for (const warning of warnings) line("warning", warning);
    stdout.write(text);
  },
  "write-explanation": (n) => stdout.write(graph.writeExplanation(explanation, n[0] === 1)),
  "write-cycles": () => stdout.write(graph.writeExplanationSvg(drawing, explanation)),

  "editor-open": (n) => (editor = new Editor(graph, n.length > 0 ? { ...options, progress: () => n[0] === 1 } : options)),
  "editor-add-vertex": (n) => line("vertex", editor.addVertex(n[0], n[1])),
  "editor-remove-vertex": (n) => editor.removeVertex(n[0]),
  "editor-position": (n) => editor.setPosition(n[0], n[1], n[2]),
  "editor-clear-position": (n) => editor.clearPosition(n[0]),
  "editor-size": (n) => editor.setSize(n[0], n[1], n[2]),
  "editor-label": (n, text) => editor.setLabel(n[0], text),
  "editor-group": (n) => editor.setGroup(n[0], orNone(n[1])),
  "editor-add-port"([vertex, bits, offset]) {
    line("port", editor.addPort({ vertex, sides: SIDES.filter((_, bit) => (bits >> bit) & 1), offset }));
  },
  "editor-add-label"([site, owner, width, height], text) {
    line("label", editor.addLabel({ site: SITES[site], owner, text, width, height }));
  },
  "editor-add-edge": (n) => line("edge", editor.addEdge(n[0], n[1])),
  "editor-remove-edge": (n) => editor.removeEdge(n[0]),
  "editor-attach": (n) => editor.attach(n[0], n[1] ? "target" : "source", { port: orNone(n[2]) }),
  "editor-attach-to-frame": (n) => editor.attach(n[0], n[1] ? "target" : "source", { group: orNone(n[2]) }),
  "editor-pin-route": (n) => editor.pinRoute(n[0], n.slice(1)),
  "editor-update"() {
    const changes = editor.update();
    for (const key of /** @type {const} */ (["vertices", "edges", "labels", "groups"])) line(key, changes[key]);
  },
  "editor-bounds": (n) => showPlaces(n, (vertex) => editor.bounds(vertex)),
  "editor-labels": (n) => showPlaces(n, (label) => editor.label(label)),
  "editor-frames": (n) => showPlaces(n, (group) => editor.frame(group)),
  "editor-polylines"(n) {
    for (const edge of n) line(edge, editor.polyline(edge).length > 0 ? "at" : "nowhere", editor.polyline(edge));
  },
  "editor-snapshot"() {
    ({ graph, drawing } = editor.snapshot());
    showDrawing(drawing);
  },
};

/** @param {number[]} indices @param {(index: number) => Rectangle} get */
function showPlaces(indices, get) {
  for (const index of indices) {
    try {
      const { x, y, width, height } = get(index);
      line(index, "at", x, y, width, height);
    } catch (error) {
      if (!(error instanceof OrthobendError)) throw error;
      line(index, "nowhere");
    }
  }
}

function showGraph() {
  line("counts", graph.vertexCount, graph.edgeCount);
  line("chosen", graph.embedding === "automatic");
  line("directed", graph.directed);
  line("spacing", real(graph.spacing));
  line("ends", graph.ends());
  line("sizes", graph.sizes());
  line("positions", graph.positions());
  for (const edge of upTo(graph.edgeCount)) line("route", graph.route(edge));
  for (const vertex of upTo(graph.vertexCount)) line("id", graph.id(vertex), "label", graph.label(vertex) ?? "(none)");
  for (const warning of graph.warnings) line("warning", warning);
}

function showDemands() {
  const [ports, labels] = [graph.ports(), graph.addedLabels()];
  line("counts", ports.length, labels.length, graph.groupCount);
  line("demands", graph.hasDemands);
  line("direction", DIRECTIONS.indexOf(graph.direction));
  line("sketch", graph.sketch);
  line("aspect", real(graph.aspect));
  line("merges", graph.mergeFans);
  ports.forEach(({ vertex, sides = [], offset }, port) => {
    line("port", graph.portId(port), vertex, sides.reduce((bits, side) => bits | (1 << SIDES.indexOf(side)), 0), real(offset));
  });
  for (const { site, owner, text, width, height } of labels) {
    line("label", text, SITES.indexOf(site), owner, real(Math.ceil(width)), real(Math.ceil(height)));
  }
  line("groups", upTo(graph.groupCount).map((group) => graph.groupId(group)));
  for (const { members, place, ordered } of graph.rankSets()) line("rank-set", PLACES.indexOf(place), ordered, members);
}

/** @param {Shape} shape */
function showShape(shape) {
  line("bends", shape.bends);
  line("method", capitalized(shape.method));
  for (const key of /** @type {const} */ (["turns", "angles", "ranks"])) line(key, shape[key]);
  line("outer", shape.outerDarts);
  line("certificate", shape.certificate);
}

/** @param {Drawing} drawn */
function showDrawing(drawn) {
  for (const key of /** @type {const} */ (["bends", "crossings", "length"])) line(key, drawn[key]);
  line("extent", drawn.width, drawn.height);
  line("method", capitalized(drawn.method));
  line("proven", drawn.isMinimum);
  line("positions", drawn.positions);
  line("sizes", drawn.sizes);
  for (const edge of upTo(drawn.turns.length / 2)) line("polyline", drawn.polyline(edge));
  line("points", drawn.points);
  line("offsets", drawn.pointOffsets);
  for (const key of /** @type {const} */ (["turns", "angles", "certificate", "ports", "labels", "frames", "junctions"])) {
    line(key, drawn[key]);
  }
  for (const note of drawn.notes) line("note", note);
}

/** @param {Explanation} reasons */
function showExplanation(reasons) {
  line("bends", reasons.bends);
  for (const cycle of reasons.cycles) {
    line("cycle forces", cycle.bends, "reflex", cycle.reflex);
    line("vertices", cycle.vertices);
    line("edges", cycle.edges);
  }
  for (const node of reasons.tree) {
    const spiralities = Float64Array.of(node.minSpirality, node.maxSpirality, node.spirality);
    line("node", capitalized(node.kind), node.parent, node.source, node.target, node.budget, spiralities);
  }
}

/** @param {Verdict} verdict */
function showVerdict(verdict) {
  for (const key of /** @type {const} */ (["bends", "crossings", "minimum"])) line(key, verdict[key]);
}

/** @param {Verdict} verdict */
function showFindings(verdict) {
  showVerdict(verdict);
  line("backward", verdict.backwardEdges, "bent", verdict.bentEdges);
  line("unmet", verdict.unmetDemands);
}

for (const command of (await readAll(stdin)).split("\n").slice(0, -1)) {
  const bar = command.indexOf("|");
  const [name, ...numbers] = command.slice(0, bar).split(" ");
  try {
    COMMANDS[name](numbers.map(Number), command.slice(bar + 1));
  } catch (error) {
    if (!(error instanceof OrthobendError)) throw error;
    line("error", capitalized(error.status), "vertex", error.vertex, "edge", `${error.edge ?? -1}:`, error.message);
  }
  line("%%");
}
