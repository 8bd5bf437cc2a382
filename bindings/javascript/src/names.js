// Written by scripts/generate. Do not edit.

// The names of each enumeration, in the order of their numbers in the C API.

export const STATUSES = /** @type {const} */ ([
  "ok",
  "invalid-argument",
  "invalid-embedding",
  "not-planar",
  "needs-box",
  "limit",
  "parse",
  "cancelled",
  "wrong-drawing",
  "io",
  "internal",
]);
export const METHODS = /** @type {const} */ (["series-parallel", "flow"]);
export const NODE_KINDS = /** @type {const} */ (["root", "series", "parallel", "chain"]);
export const COMPACTIONS = /** @type {const} */ (["tight", "fast"]);
export const DIRECTIONS = /** @type {const} */ (["none", "up", "right", "down", "left"]);
export const EMBEDDINGS = /** @type {const} */ (["given", "automatic"]);
export const FORMATS = /** @type {const} */ ([
  "detect",
  "json",
  "svg",
  "graphml",
  "gml",
  "dot",
  "csv",
  "elk",
]);
export const NODES = /** @type {const} */ (["as-given", "points", "boxes"]);
export const PROPERTIES = /** @type {const} */ ([
  "group",
  "portOrder",
  "parent",
  "sourcePort",
  "targetPort",
  "sourceFrame",
  "targetFrame",
  "bendCost",
  "straight",
  "free",
  "minLength",
  "sourceAngle",
  "targetAngle",
]);
export const QUANTITIES = /** @type {const} */ ([
  "bytes",
  "vertices",
  "edges",
  "ports",
  "labels",
  "groups",
  "crossings",
]);
export const RANK_PLACES = /** @type {const} */ ([
  "any",
  "first",
  "last",
  "first-alone",
  "last-alone",
]);
export const HANDS = /** @type {const} */ (["left", "right"]);
export const SIDES = /** @type {const} */ (["top", "right", "bottom", "left"]);
export const SITES = /** @type {const} */ (["vertex", "edge", "source", "target", "group"]);
export const SOLVERS = /** @type {const} */ (["auto", "flow"]);
export const SETTINGS = /** @type {const} */ ([
  "spacing",
  "edge_spacing",
  "direction",
  "merge",
  "edge.free",
  "edge.min_length",
  "edge.straight",
  "edge.bend_cost",
  "edge.source_angle",
  "edge.target_angle",
  "sketch",
  "aspect",
  "node.port_order",
  "edge.source_port",
  "edge.target_port",
  "edge.source_frame",
  "edge.target_frame",
  "node.group",
  "group.parent",
  "wrap",
  "edge.end_room",
  "node.outline",
  "rank_spacing",
  "clearance",
  "order",
  "node.order",
  "edge.weight",
  "edge.min_ranks",
  "edge.hidden",
  "edge.priority",
  "edge.inline",
  "end_margin",
  "part_spacing",
  "space_frames",
  "prefer",
  "node.fixed_size",
  "group.lane",
  "group.direction",
  "group.padding",
  "group.min_width",
  "group.min_height",
  "group.title",
  "node.pinned",
  "edge.pinned",
  "hops",
  "corner_radius",
  "fonts",
  "links",
]);
