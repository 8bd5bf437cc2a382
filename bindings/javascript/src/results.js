// Copies the results of the C API out of their views.

import { METHODS, NODE_KINDS } from "./names.js";
import { Handle, invalid, invoke, lines, memory, optional, text } from "./runtime.js";

/** @import { Cycle, Shape, TreeNode, Verdict } from "./types.js" */

/** Reads the fields of a C struct in their order. Each is aligned to its size, and a pointer is a `u32`. */
export class Fields {
  #view = new DataView(memory());
  #at;

  /** @param {number} address */
  constructor(address) {
    this.#at = address;
  }

  /** @param {number} size */
  #next(size) {
    this.#at = Math.ceil(this.#at / size) * size + size;
    return this.#at - size;
  }

  flag = () => this.#view.getUint8(this.#next(1)) !== 0;
  u32 = () => this.#view.getUint32(this.#next(4), true);
  i32 = () => this.#view.getInt32(this.#next(4), true);
  u64 = () => Number(this.#view.getBigUint64(this.#next(8), true));
  f64 = () => this.#view.getFloat64(this.#next(8), true);
}

/** @param {string} kind @param {Handle} handle */
const viewOf = (kind, handle) => new Fields(invoke(`orthobend_${kind}_get_view`, handle.pointer));

/**
 * @template {{slice(): any}} T
 * @param {new (buffer: ArrayBuffer, start: number, count: number) => T} Kind @param {number} address @param {number} count
 * @returns {T}
 */
export const copy = (Kind, address, count) => new Kind(memory(), count && address, count).slice();

/** @type {WeakMap<object, Handle>} */
const handles = new WeakMap();

/** @param {Owner} owner @param {string} [kind] */
export function handleOf(owner, kind) {
  const handle = handles.get(owner);
  if (!handle || (kind && handle.kind !== kind)) throw invalid(`an argument is not a ${kind ?? "graph"} of this library`);
  return handle;
}

/** What holds memory of the library's. The garbage collector frees it in the end, but not within a loop. */
export class Owner {
  /** @param {Handle} handle */
  constructor(handle) {
    handles.set(this, handle);
  }

  /** The contents of a result stay readable. */
  free() {
    handleOf(this).free();
  }
}

/** An orthogonal drawing, by vertex and edge number, in flat arrays. x grows to the right and y downwards. */
export class Drawing extends Owner {
  /** @param {number} pointer */
  constructor(pointer) {
    super(new Handle("drawing", pointer));
    const { flag, i32, u32, u64 } = viewOf("drawing", handleOf(this));
    this.bends = u64();
    this.crossings = u64();
    this.length = u64();
    this.width = u32();
    this.height = u32();
    const [vertices, edges] = [u32(), u32()];
    this.method = METHODS[u32()];
    /** Whether `bends` is a proven minimum for the embedding drawn. */
    this.isMinimum = flag();
    /** By vertex: x and y of its point, or of the top-left corner of its box. */
    this.positions = copy(Int32Array, u32(), 2 * vertices);
    /** By vertex: its width and height, which are 0 for a point. */
    this.sizes = copy(Int32Array, u32(), 2 * vertices);
    const points = u32();
    /** At which point each edge starts in `points`, and lastly their number. */
    this.pointOffsets = copy(Uint32Array, u32(), edges + 1);
    /** x and y of the ends and bends of all edges. */
    this.points = copy(Int32Array, points, 2 * this.pointOffsets[edges]);
    /** By edge: its turns to the left and to the right. */
    this.turns = copy(Uint32Array, u32(), 2 * edges);
    /** By dart: the angle on its left, in quarter turns. */
    this.angles = copy(Uint8Array, u32(), 2 * edges);
    /** By dart: the proof of minimality. Empty unless `isMinimum`. */
    this.certificate = copy(Int32Array, u32(), this.isMinimum ? 2 * edges : 0);
    /** Remarks on the input, such as positions that could not be used. */
    this.notes = lines(text(u32()));
    const [ports, labels, groups, junctions] = [u32(), u32(), u32(), u32()];
    /** By port: x and y. */
    this.ports = copy(Int32Array, u32(), 2 * ports);
    /** By added label: x, y, width and height. */
    this.labels = copy(Int32Array, u32(), 4 * labels);
    /** By group: x, y, width and height. */
    this.frames = copy(Int32Array, u32(), 4 * groups);
    /** x and y of the points at which the edges of a net part. */
    this.junctions = copy(Int32Array, u32(), 2 * junctions);
    /** The smallest x and y. They are 0 unless a node is pinned. */
    this.origin = { x: i32(), y: i32() };
  }

  /** x and y of the ends and bends of an edge, from source to target. @param {number} edge */
  polyline(edge) {
    const [start, end] = [this.pointOffsets[edge], this.pointOffsets[edge + 1]];
    if (start === undefined || end === undefined) throw invalid(`edge ${edge} does not exist`);
    return this.points.subarray(2 * start, 2 * end);
  }
}

/** The reasons for the bends of a drawing of points. */
export class Explanation extends Owner {
  /** @param {number} pointer */
  constructor(pointer) {
    super(new Handle("explanation", pointer));
    const { u32, u64 } = viewOf("explanation", handleOf(this));
    this.bends = u64();
    /** They share no edge, and their bends add up to the total. */
    this.cycles = records(u32(), u32(), readCycle);
    /** The SPQ*-trees of the series-parallel parts, in preorder. */
    this.tree = records(u32(), u32(), readTreeNode);
  }
}

/** @template T @param {number} address @param {number} length @param {(fields: Fields) => T} read */
function records(address, length, read) {
  const fields = new Fields(address);
  return Array.from({ length }, () => read(fields));
}

/** @param {Fields} fields @returns {Cycle} */
function readCycle({ flag, u32, u64 }) {
  const [bends, vertices, edges, length] = [u64(), u32(), u32(), u32()];
  return { bends, vertices: copy(Uint32Array, vertices, length), edges: copy(Uint32Array, edges, length), reflex: flag() };
}

/** @param {Fields} fields @returns {TreeNode} */
function readTreeNode({ u32, u64, f64 }) {
  const place = { kind: NODE_KINDS[u32()], parent: optional(u32()), source: u32(), target: u32() };
  return { ...place, minSpirality: f64(), maxSpirality: f64(), spirality: f64(), budget: u64() };
}

/** @param {Handle} shape @returns {Shape} */
export function readShape(shape) {
  const { u32, u64 } = viewOf("shape", shape);
  const [bends, method, darts] = [u64(), METHODS[u32()], 2 * u32()];
  const [turns, angles, ranks] = [copy(Uint32Array, u32(), darts), copy(Uint8Array, u32(), darts), copy(Uint8Array, u32(), darts)];
  const [outerDarts, proof] = [copy(Uint32Array, u32(), u32()), u32()];
  return { bends, method, turns, angles, ranks, outerDarts, certificate: copy(Int32Array, proof, proof && darts) };
}

/** @param {Handle} findings @returns {Verdict} */
export function readVerdict(findings) {
  const { flag, u64 } = viewOf("findings", findings);
  const [bends, crossings, fewest] = [u64(), u64(), u64()];
  const minimum = flag() ? fewest : undefined;
  return { bends, crossings, minimum, backwardEdges: u64(), bentEdges: u64(), unmetDemands: u64() };
}
