// The graph of the C API.

import { inPairs, sideBits, sized, withOptions } from "./arguments.js";
import * as names from "./names.js";
import { Drawing, Explanation, Owner, copy, handleOf, readShape, readVerdict } from "./results.js";
import { Handle, NONE, ask, askWithProgress, call, code, encoder, index, invalid, lines, output, real, takeText, wide } from "./runtime.js";

/** @import { Argument, Numbers } from "./runtime.js" */
/** @import { Direction, Embedding, InputFormat, Label, Options, OutputFormat, Port, Property, Quantity, RankSet, Setting, SettingValue } from "./types.js" */

/** Where each part starts, and lastly where they end. @param {{length: number}[]} parts */
function offsets(parts) {
  const starts = new Uint32Array(parts.length + 1);
  parts.forEach((part, at) => (starts[at + 1] = starts[at] + part.length));
  return starts;
}

/** @param {readonly string[]} texts @returns {[Uint32Array, Uint8Array]} */
function joined(texts) {
  const parts = texts.map((each) => encoder.encode(each));
  const starts = offsets(parts);
  const bytes = new Uint8Array(starts[parts.length]);
  parts.forEach((part, at) => bytes.set(part, starts[at]));
  return [starts, bytes];
}

/** @param {ArrayLike<number>} values */
const indices = (values) => (values instanceof Uint32Array ? values : Uint32Array.from(values, index));

/** @param {string} name */
const terminated = (name) => encoder.encode(`${String(name).replaceAll("\0", "?")}\0`);

/** @param {string} text @returns {SettingValue} */
const parsed = (text) => (/^(true|false|null|-?\d.*)$/.test(text) ? (JSON.parse(text) ?? undefined) : text);

/** @param {number} value */
const unlessNaN = (value) => (Number.isNaN(value) ? undefined : value);

/** Ports and labels are structs of two `uint32_t` and then doubles. @param {number[][]} rows */
function structs(rows) {
  const reals = Float64Array.from(rows.flatMap((row) => row.slice(1)));
  const words = new Uint32Array(reals.buffer);
  rows.forEach((row, at) => words.set([index(row[0]), index(row[1])], 2 * (row.length - 1) * at));
  return reals;
}

/**
 * A graph whose vertices, edges, ports, labels and groups count from 0 as they are added.
 *
 * It keeps its embedding: the clockwise order of the edges at each vertex. For a plain edge list, set
 * `embedding` to "automatic". Arrays are flat. A setter of many starts at the vertex or edge `first`,
 * and a call that adds returns the number of the first. A call that fails changes nothing.
 */
export class Graph extends Owner {
  /**
   * @param {number | Graph} [vertexCount] Or a graph to copy.
   * @param {ArrayLike<number>} [ends] The source and target of each edge.
   * @param {ArrayLike<number>} [rotations] The clockwise edges of each vertex in turn.
   */
  constructor(vertexCount = 0, ends = [], rotations = undefined) {
    if (rotations && rotations.length !== ends.length) throw invalid("rotations must have as many entries as ends");
    const make = () =>
      vertexCount instanceof Graph
        ? ask("graph_clone", handleOf(vertexCount))
        : ask("graph_from_arrays", vertexCount, ...inPairs(indices(ends)), rotations ? indices(rotations) : 0);
    // `adoptGraph` passes one.
    const given = /** @type {unknown} */ (vertexCount);
    super(given instanceof Handle ? given : new Handle("graph", make()));
  }

  /** Reads the content of a file. @param {string | Uint8Array} content @param {InputFormat} [format] */
  static read(content, format) {
    const graph = new Graph();
    try {
      graph.load(content, format);
    } catch (error) {
      graph.free();
      throw error;
    }
    return graph;
  }

  /** Like `read`, but replaces all of this graph except its limits. @param {string | Uint8Array} content @param {InputFormat} [format] */
  load(content, format = "detect") {
    this.#call("load", ...sized(content), code(names.FORMATS, format));
  }

  /** @param {string} name @param {Argument[]} parameters */
  #call(name, ...parameters) {
    call(`graph_${name}`, handleOf(this), ...parameters);
  }

  /** @param {string} name @param {Argument[]} parameters */
  #ask(name, ...parameters) {
    return ask(`graph_${name}`, handleOf(this), ...parameters);
  }

  /** @template {Numbers} T @param {T} array @param {string} name @param {Argument[]} parameters */
  #get(array, name, ...parameters) {
    this.#call(`get_${name}`, ...parameters, output(array));
    return array;
  }

  /** The rows of `structs`. @param {string} name @param {number} count @param {number} doubles */
  #structs(name, count, doubles) {
    const reals = this.#get(new Float64Array(count * (1 + doubles)), name, 0, count);
    const words = new Uint32Array(reals.buffer);
    return Array.from({ length: count }, (_, row) => {
      const at = row * (1 + doubles);
      return [words[2 * at], words[2 * at + 1], ...reals.subarray(at + 1, at + 1 + doubles)];
    });
  }

  /** A line for each thing that reading the graph dropped. */
  get warnings() {
    return lines(takeText(this.#ask("get_warnings")));
  }

  /** @param {Quantity} quantity */
  limit(quantity) {
    return Number(this.#get(new BigUint64Array(1), "limit", code(names.QUANTITIES, quantity))[0]);
  }

  /** Bounds what a stranger's graph can cost. @param {Quantity} quantity @param {number} most */
  setLimit(quantity, most) {
    if (!(most >= 0)) throw invalid(`${most} is not a count`);
    this.#call("set_limit", code(names.QUANTITIES, quantity), wide(Math.floor(Math.min(most, 2 ** 63))));
  }

  /** @returns {Embedding} */
  get embedding() {
    return names.EMBEDDINGS[this.#ask("get_embedding")];
  }

  set embedding(embedding) {
    this.#call("set_embedding", code(names.EMBEDDINGS, embedding));
  }

  /** @returns {Direction} */
  get direction() {
    return names.DIRECTIONS[this.#ask("get_direction")];
  }

  set direction(direction) {
    this.#call("set_direction", code(names.DIRECTIONS, direction));
  }

  /** @returns {number | undefined} */
  get spacing() {
    return unlessNaN(this.#get(new Float64Array(1), "spacing")[0]);
  }

  set spacing(spacing) {
    this.#call("set_spacing", real(spacing ?? NaN));
  }

  /** @returns {number | undefined} */
  get aspect() {
    return unlessNaN(this.#get(new Float64Array(1), "aspect")[0]);
  }

  set aspect(aspect) {
    this.#call("set_aspect", real(aspect ?? NaN));
  }

  get directed() {
    return this.#ask("get_directed") !== 0;
  }

  set directed(directed) {
    this.#call("set_directed", directed ? 1 : 0);
  }

  get sketch() {
    return this.#ask("get_sketch") !== 0;
  }

  set sketch(sketch) {
    this.#call("set_sketch", sketch ? 1 : 0);
  }

  get mergeFans() {
    return this.#ask("get_merge_fans") !== 0;
  }

  set mergeFans(merge) {
    this.#call("set_merge_fans", merge ? 1 : 0);
  }

  get vertexCount() {
    return this.#ask("get_vertex_count");
  }

  get edgeCount() {
    return this.#ask("get_edge_count");
  }

  get groupCount() {
    return this.#ask("get_group_count");
  }

  /** @param {number} count */
  addVertices(count) {
    return this.#ask("add_vertices", count);
  }

  /** Adds an edge, last in the clockwise order at both ends. @param {number} source @param {number} target */
  addEdge(source, target) {
    return this.#ask("add_edge", source, target);
  }

  ends() {
    return this.#get(new Uint32Array(2 * this.edgeCount), "ends", 0, this.edgeCount);
  }

  /** Sets the clockwise order at a vertex. A loop appears twice. @param {number} vertex @param {ArrayLike<number>} edges */
  setRotation(vertex, edges) {
    this.#call("set_rotation", vertex, indices(edges), edges.length);
  }

  /** Says on which side of an edge its component's outer face lies. @param {number} edge @param {"left" | "right"} side */
  setOuterFace(edge, side) {
    this.#call("set_outer_face", edge, code(names.HANDS, side));
  }

  sizes() {
    return this.#get(new Float64Array(2 * this.vertexCount), "sizes", 0, this.vertexCount);
  }

  /** Makes vertices boxes of at least a width and a height, or points with 0 by 0. @param {ArrayLike<number>} sizes */
  setSizes(sizes, first = 0) {
    this.#call("set_sizes", first, ...inPairs(Float64Array.from(sizes)));
  }

  /** NaN for a vertex that was not placed. */
  positions() {
    return this.#get(new Float64Array(2 * this.vertexCount), "positions", 0, this.vertexCount);
  }

  /** Sets x and y of points, or of the top-left corners of boxes. @param {ArrayLike<number>} positions */
  setPositions(positions, first = 0) {
    this.#call("set_positions", first, ...inPairs(Float64Array.from(positions)));
  }

  /** Takes away the position of a vertex, and its pin. @param {number} vertex */
  clearPosition(vertex) {
    this.#call("clear_position", vertex);
  }

  /** @param {number} edge */
  route(edge) {
    const points = new Uint32Array(1);
    const count = this.#ask("get_route", edge, output(points));
    return copy(Float64Array, points[0], 2 * count);
  }

  /** Sets x and y of the points that edges run through. @param {readonly ArrayLike<number>[]} routes */
  setRoutes(routes, first = 0) {
    const starts = offsets(routes.map((route) => ({ length: inPairs(Float64Array.from(route))[0] })));
    const points = Float64Array.from(routes.flatMap((route) => Array.from(route)));
    this.#call("set_routes", first, routes.length, starts, points);
  }

  /** @param {number} vertex */
  id(vertex) {
    return takeText(this.#ask("get_id", vertex));
  }

  /** Names vertices for files, messages and `startFrom`. @param {readonly string[]} ids */
  setIds(ids, first = 0) {
    this.#call("set_ids", first, ids.length, ...joined(ids));
  }

  /** @param {number} vertex */
  label(vertex) {
    const pointer = this.#ask("get_label", vertex);
    return pointer ? takeText(pointer) : undefined;
  }

  /** Sets the texts shown inside vertices. @param {readonly string[]} labels */
  setLabels(labels, first = 0) {
    this.#call("set_labels", first, labels.length, ...joined(labels));
  }

  /** @param {readonly Port[]} ports */
  addPorts(ports) {
    const rows = ports.map(({ vertex, sides, offset = NaN }) => [vertex, sideBits(sides), offset]);
    return this.#ask("add_ports", ports.length, structs(rows));
  }

  /** @returns {Port[]} */
  ports() {
    return this.#structs("ports", this.#ask("get_port_count"), 1).map(([vertex, bits, offset]) => {
      return { vertex, sides: names.SIDES.filter((_, bit) => (bits >> bit) & 1), offset: unlessNaN(offset) };
    });
  }

  /** @param {number} port */
  portId(port) {
    return takeText(this.#ask("get_port_id", port));
  }

  /** @param {number} port @param {string} id */
  setPortId(port, id) {
    this.#call("set_port_id", port, ...sized(id));
  }

  /** @param {readonly Label[]} labels */
  addLabels(labels) {
    const rows = labels.map(({ site, owner, width = NaN, height = NaN }) => [code(names.SITES, site), owner, width, height]);
    return this.#ask("add_labels", labels.length, structs(rows), ...joined(labels.map((label) => label.text)));
  }

  /** With their sizes as given or measured. @returns {Required<Label>[]} */
  addedLabels() {
    return this.#structs("added_labels", this.#ask("get_label_count"), 2).map(([site, owner, width, height], label) => {
      return { site: names.SITES[site], owner, text: takeText(this.#ask("get_label_text", label)), width, height };
    });
  }

  /** Adds an empty group inside each parent, or `NONE`. The property "group" fills it. @param {ArrayLike<number>} parents */
  addGroups(parents) {
    return this.#ask("add_groups", parents.length, indices(parents));
  }

  /** Asks that vertices share a rank. A graph with rank sets and no direction runs down. @param {RankSet} set */
  addRankSet({ members, place = "any", ordered = false }) {
    return this.#ask("add_rank_set", indices(members), members.length, code(names.RANK_PLACES, place), ordered ? 1 : 0);
  }

  /** @returns {Required<RankSet>[]} */
  rankSets() {
    return Array.from({ length: this.#ask("get_rank_set_count") }, (_, set) => {
      const [place, ordered, members] = [new Uint32Array(1), new Uint8Array(1), new Uint32Array(1)];
      const count = this.#ask("get_rank_set", set, output(place), output(ordered), output(members));
      return { members: copy(Uint32Array, members[0], count), place: names.RANK_PLACES[place[0]], ordered: ordered[0] === 1 };
    });
  }

  /** @param {number} group */
  groupId(group) {
    return takeText(this.#ask("get_group_id", group));
  }

  /** @param {number} group @param {string} id */
  setGroupId(group, id) {
    this.#call("set_group_id", group, ...sized(id));
  }

  /**
   * Sets a setting of the graph, or gives one value to all its vertices, edges or groups.
   * @param {Setting} name @param {SettingValue | null} value
   */
  setSetting(name, value) {
    this.setSettings(name, [value], NONE);
  }

  /**
   * Sets a setting of the vertices, edges or groups from `first`. `undefined` and `null` are the default.
   * @param {Setting} name @param {ArrayLike<SettingValue | null>} values
   */
  setSettings(name, values, first = 0) {
    const texts = Array.from(values, (value) => String(value ?? null));
    this.#call("set_settings", terminated(name), first, texts.length, ...joined(texts));
  }

  /** A setting of the graph, or of one vertex, edge or group. @param {Setting} name */
  setting(name, index = 0) {
    return this.settings(name, index, 1)[0];
  }

  /** A setting of vertices, edges or groups: by default, of all from `first`. @param {Setting} name */
  settings(name, first = 0, count = NONE) {
    return lines(takeText(this.#ask("get_settings", terminated(name), first, count))).map(parsed);
  }

  /**
   * Sets a property of vertices, edges or groups. A flag is 0 or 1, and no port or group is `NONE`.
   * @param {Property} property @param {ArrayLike<number>} values
   */
  set(property, values, first = 0) {
    this.#call("set_properties", code(names.PROPERTIES, property), first, values.length, Float64Array.from(values));
  }

  /** A property of vertices, edges or groups: by default, of all from `first`. @param {Property} property @param {number} [count] */
  get(property, first = 0, count = undefined) {
    const item = property === "parent" ? "group" : property === "group" || property === "portOrder" ? "vertex" : "edge";
    count ??= Math.max(this.#ask(`get_${item}_count`) - first, 0);
    return this.#get(new Float64Array(index(count)), "properties", code(names.PROPERTIES, property), first, count);
  }

  get hasDemands() {
    return this.#ask("has_demands") !== 0;
  }

  clearDemands() {
    this.#call("clear_demands");
  }

  /** Removes the demands that a strict drawing cannot have, and returns their JSON keys. */
  keepStrictDemands() {
    return lines(takeText(this.#ask("keep_strict_demands")));
  }

  /** Makes the drawing of an earlier version the sketch. Vertices are matched by id. @param {Graph} earlier @param {Drawing} drawing */
  startFrom(earlier, drawing) {
    this.#call("start_from", handleOf(earlier, "graph"), handleOf(drawing, "drawing"));
  }

  /** @param {Options} [options] */
  draw(options = {}) {
    const [graph, { progress }] = [handleOf(this), options];
    return withOptions(options, (handle) => {
      return new Drawing(progress ? askWithProgress("draw_with_progress", graph, handle, progress) : ask("draw", graph, handle));
    });
  }

  /** The fewest bends of a drawing of points. @param {Options} [options] */
  countBends(options = {}) {
    const bends = new BigUint64Array(1);
    withOptions(options, (handle) => call("count_bends", handleOf(this), handle, output(bends)));
    return Number(bends[0]);
  }

  /** Angles and bends. Sizes are ignored, and so are demands without `keepDemands`. @param {Options} [options] */
  shape(options = {}) {
    return withOptions(options, (handle) => new Handle("shape", ask("solve_shape", handleOf(this), handle)).consume(readShape));
  }

  /** @param {Options} [options] */
  explain(options = {}) {
    return withOptions(options, (handle) => new Explanation(ask("explain", handleOf(this), handle)));
  }

  /** Checks a drawing, or else the graph's own positions and routes. @param {Drawing} [drawing] */
  verify(drawing) {
    return new Handle("findings", ask("judge", handleOf(this), drawing ? handleOf(drawing, "drawing") : 0)).consume(readVerdict);
  }

  /** A file, and a line for each thing that its format cannot hold. @param {Drawing} drawing @param {OutputFormat} [format] */
  write(drawing, format = "json") {
    const text = new Uint32Array(1);
    const dropped = ask("write", handleOf(this), handleOf(drawing, "drawing"), code(names.FORMATS, format), output(text));
    return { warnings: lines(takeText(dropped)), text: takeText(text[0]) };
  }

  /** Tells a person the cycles, and the SPQ*-trees if `tree` is true. @param {Explanation} explanation */
  writeExplanation(explanation, tree = false) {
    return takeText(ask("write_explanation", handleOf(this), handleOf(explanation, "explanation"), tree ? 1 : 0));
  }

  /** A picture of the cycles over a drawing of points. @param {Drawing} drawing @param {Explanation} explanation */
  writeExplanationSvg(drawing, explanation) {
    return takeText(ask("write_explanation_svg", handleOf(this), handleOf(drawing, "drawing"), handleOf(explanation, "explanation")));
  }
}

/** Owns a graph that the library has made. @param {number} pointer */
export const adoptGraph = (pointer) => new Graph(/** @type {never} */ (new Handle("graph", pointer)));
