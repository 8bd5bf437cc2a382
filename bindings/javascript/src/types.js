// The public types.

/** @import * as names from "./names.js" */

/** @typedef {(typeof names.DIRECTIONS)[number]} Direction */
/** @typedef {(typeof names.EMBEDDINGS)[number]} Embedding */
/** @typedef {Exclude<(typeof names.FORMATS)[number], "svg">} InputFormat */
/** @typedef {Exclude<(typeof names.FORMATS)[number], "detect" | "csv">} OutputFormat */
/** @typedef {(typeof names.METHODS)[number]} Method */
/** @typedef {(typeof names.PROPERTIES)[number]} Property */
/** @typedef {(typeof names.QUANTITIES)[number]} Quantity */
/** @typedef {(typeof names.RANK_PLACES)[number]} RankPlace */
/** @typedef {(typeof names.SETTINGS)[number]} Setting */
/** @typedef {boolean | number | string | undefined} SettingValue */
/** @typedef {(typeof names.SIDES)[number]} Side */
/** @typedef {(typeof names.SITES)[number]} Site */
/** @typedef {import("./runtime.js").Status} Status */

/**
 * The settings of every call that solves.
 * @typedef {object} Options
 * @property {"tight" | "fast"} [compaction] Shrink area and edge length (the default), or take linear time.
 * @property {"auto" | "flow"} [solver] Use the linear-time solver where it applies (the default), or flow throughout.
 * @property {"as-given" | "points" | "boxes"} [nodes] By default, a vertex with a size is a box.
 * @property {boolean} [strict] Refuse a graph that would need a crossing or a box.
 * @property {boolean} [keepDemands] `shape` and `countBends` keep the straight edges, bend costs and fixed angles.
 * @property {(fraction: number) => unknown} [progress] Is told how far a drawing is, and cancels by returning false.
 */

/**
 * What `draw` takes beside `Options`. One that is left out keeps what the graph says.
 * @typedef {object} Settings
 * @property {InputFormat} [from] The format of a text. By default its content tells.
 * @property {Direction} [direction] The way in which edges run from source to target.
 * @property {number} [spacing] The least distance from a node to another or to an edge.
 * @property {number} [aspect] The width over the height to come near.
 * @property {boolean} [sketch] Keep what the given positions have left of and above what.
 * @property {boolean} [merge] Let three or more edges into or out of one node run together.
 * @property {Partial<Record<Setting, SettingValue | null>>} [settings] Any settings by name, such as `{ edge_spacing: 12 }`.
 * @property {(message: string) => void} [onWarning] Is told what was dropped or could not be used. By default the console is.
 */

/**
 * @typedef {object} Port
 * @property {number} vertex
 * @property {readonly Side[]} [sides] Those that it may lie on. Any, by default.
 * @property {number} [offset] From the left or the top of the box. By default the layout chooses.
 */

/**
 * Vertices that share a rank.
 * @typedef {object} RankSet
 * @property {ArrayLike<number>} members
 * @property {RankPlace} [place] Where the rank lies. Anywhere, by default.
 * @property {boolean} [ordered] Whether the members lie as listed, from the left or the top.
 */

/**
 * A text with room of its own. Without a size, the text is measured.
 * @typedef {{site: Site, owner: number, text: string, width?: number, height?: number}} Label
 */

/** By its top-left corner. @typedef {{x: number, y: number, width: number, height: number}} Rectangle */

/**
 * What an editor's update has moved, added or removed. Each array ascends.
 * @typedef {Record<"vertices" | "edges" | "labels" | "groups", Uint32Array>} Changes
 */

/**
 * What the verifier found in a drawing that has no fault.
 * @typedef {object} Verdict
 * @property {number} bends
 * @property {number} crossings
 * @property {number | undefined} minimum The fewest bends of the same embedding, for a plane drawing of points.
 * @property {number} backwardEdges
 * @property {number} bentEdges Those that were to be straight.
 * @property {number} unmetDemands The kinds of demand that gave way singly, or that a drawing of 0.1 or 0.2 does not meet.
 */

/**
 * The angles and bends of a drawing of points.
 * @typedef {object} Shape
 * @property {number} bends
 * @property {Method} method
 * @property {Uint32Array} turns By edge: its turns to the left and to the right.
 * @property {Uint8Array} angles By dart: the angle on its left, in quarter turns.
 * @property {Uint8Array} ranks By dart: its place in the clockwise order at the vertex that it leaves.
 * @property {Uint32Array} outerDarts For each component with an edge, a dart with the outer face on its left.
 * @property {Int32Array} certificate By dart: the proof that no shape is cheaper. Empty without `keepDemands`.
 */

/**
 * A cycle that has `bends` in every drawing of the embedding. It is listed clockwise.
 * @typedef {{bends: number, vertices: Uint32Array, edges: Uint32Array, reflex: boolean}} Cycle
 */

/**
 * A node of an SPQ*-tree.
 * @typedef {object} TreeNode
 * @property {(typeof names.NODE_KINDS)[number]} kind
 * @property {number | undefined} parent
 * @property {number} source
 * @property {number} target
 * @property {number} minSpirality
 * @property {number} maxSpirality
 * @property {number} spirality
 * @property {number} budget
 */

/**
 * The JSON format. Keys that are not listed pass through.
 * @typedef {string | number} Id
 * @typedef {Record<string, unknown>} Others
 * @typedef {{x?: number, y?: number, width?: number, height?: number}} Place
 * @typedef {Others & Place & {text?: string, at?: "source" | "middle" | "target"}} JsonLabel
 * @typedef {Others & {label?: string, labels?: JsonLabel[]}} Labelled
 * @typedef {Others & {id: Id, side?: Side | Side[], offset?: number, x?: number, y?: number}} JsonPort
 * @typedef {Labelled & Place & {id?: Id, ports?: JsonPort[], port_order?: "fixed", rotation?: number[]}} JsonNode
 * @typedef {Labelled & {source: Id, target: Id, source_port?: Id, target_port?: Id}} JsonEdge
 * @typedef {Labelled & Place & {id: Id, members?: Id[], groups?: Id[]}} JsonGroup
 * @typedef {Others & {nodes?: JsonNode[], edges?: JsonEdge[], groups?: JsonGroup[]}} JsonGraph
 */

/**
 * The same document with its geometry. x grows to the right and y downwards.
 * @typedef {object} JsonDrawing
 * @property {(JsonNode & {x: number, y: number})[]} nodes Each point, or the top-left corner of each box.
 * @property {(JsonEdge & {points: [number, number][]})[]} edges
 * @property {(JsonGroup & Required<Place>)[]} [groups]
 * @property {[number, number][]} [junctions]
 * @property {Summary} summary
 */

/**
 * `minimum` says whether `bends` is a proven minimum for the embedding drawn.
 * @typedef {Record<"bends" | "crossings" | "width" | "height" | "length", number> & {method: Method, minimum: boolean}} Summary
 */

export {};
