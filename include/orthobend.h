/*
 * orthobend: orthogonal graph drawing with the fewest bends.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Generated from src/ffi by scripts/generate. Do not edit.
 *
 * Numbers   Vertices, edges, ports, labels and groups each count from 0 in the order they were
 *           added. Edge e has two darts: 2e leaves its source and 2e + 1 its target. x grows to the
 *           right and y downwards; "clockwise" and "left" are as seen on a screen.
 * Errors    A function that can fail returns a status. If it fails, it writes no output and leaves
 *           its handles as they were; and unless its last argument is NULL, it stores an
 *           orthobend_error there, for you to free. Besides the statuses that it lists, every such
 *           function may return INVALID_ARGUMENT, for a null pointer, an index out of range or an
 *           unknown enum value, and INTERNAL, for a bug in the library.
 * Pointers  A pointer may be NULL only where that is said, or for an array of length 0. Inputs are
 *           copied, and may be borrowed from any handle, also from the one that the call changes.
 *           A length is checked against the graph or the limits before its array is read.
 * Handles   A handle that a function stores is yours, and has one _free function. Results never
 *           change and do not depend on the graph that they came from.
 * Views     A view and its arrays are borrowed from a result until that is freed. Later versions
 *           may append fields to a view, so only the library creates them.
 * Text      UTF-8. Text that the library returns ends with a NUL.
 * Threads   There is no global state, and a handle may move between threads. Calls that take it as
 *           const may overlap; a call that changes or frees it must be the only one using it.
 */

#ifndef ORTHOBEND_H
#define ORTHOBEND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ORTHOBEND_VERSION_MAJOR 0
#define ORTHOBEND_VERSION_MINOR 2
#define ORTHOBEND_VERSION_PATCH 0

// Of the graph, a number from 0 to 1000000: The least distance from a node to another node or
// to a foreign edge. By default it is 1 in a drawing of points, and 20 in one with boxes,
// labels or frames.
#define ORTHOBEND_SETTING_SPACING "spacing"

// Of the graph, a number from 0 to 1000000: The least distance between edges that run side by
// side, and between their ends on a box, which grows for them. Nodes keep it too, where the
// spacing is less. Ports with offsets may bring the edges of their node closer. By default it
// is half the spacing, and less for edges with a common end.
#define ORTHOBEND_SETTING_EDGE_SPACING "edge_spacing"

// Of the graph, up, right, down or left: The way in which edges run from source to target, as
// far as cycles allow.
#define ORTHOBEND_SETTING_DIRECTION "direction"

// Of the graph, true or false: Three or more edges into, or out of, one node run together as a
// net if they have the same tips, line and colour. Edges at ports or frames are left alone.
#define ORTHOBEND_SETTING_MERGE "merge"

// Of each edge, true or false: The edge is exempt from the direction.
#define ORTHOBEND_SETTING_FREE "edge.free"

// Of each edge, a number from 0 to 1000000: The least length of the edge.
#define ORTHOBEND_SETTING_MIN_LENGTH "edge.min_length"

// Of each edge, true or false: The edge has no bend. Where that cannot be had, the drawing has
// a note, and a strict one is refused.
#define ORTHOBEND_SETTING_STRAIGHT "edge.straight"

// Of each edge, a whole number from 1 to 1000: What each bend of the edge counts.
#define ORTHOBEND_SETTING_BEND_COST "edge.bend_cost"

// Of each edge, a whole number from 0 to 4: In a drawing of points with given rotations, the
// angle on the left of the edge at its source: the quarter turns clockwise from the edge before
// it. With 0 it is free.
#define ORTHOBEND_SETTING_SOURCE_ANGLE "edge.source_angle"

// Of each edge, a whole number from 0 to 4: The same at its target: the quarter turns clockwise
// from the edge before it there.
#define ORTHOBEND_SETTING_TARGET_ANGLE "edge.target_angle"

// Of the graph, true or false: The positions are the user's mental map, crossings or not: the
// drawing keeps what is left of and above what, as far as it can, and fits in the nodes that
// have none.
#define ORTHOBEND_SETTING_SKETCH "sketch"

// Of the graph, a number above 0: The width over the height that the drawing should come near.
// By default it is 1.5.
#define ORTHOBEND_SETTING_ASPECT "aspect"

// Of each node, true or false: The ports of the node lie clockwise in the order in which they
// were added, starting at its top-left corner.
#define ORTHOBEND_SETTING_PORT_ORDER "node.port_order"

// Of each edge, the whole number of a port or a group: The port of its source at which the edge
// starts, in place of any frame. Edges joined by shared ports are a net, and may run together.
#define ORTHOBEND_SETTING_SOURCE_PORT "edge.source_port"

// Of each edge, the whole number of a port or a group: The port of its target at which the edge
// ends, in place of any frame.
#define ORTHOBEND_SETTING_TARGET_PORT "edge.target_port"

// Of each edge, the whole number of a port or a group: The group at whose frame the edge
// starts, in place of its source and of any port.
#define ORTHOBEND_SETTING_SOURCE_FRAME "edge.source_frame"

// Of each edge, the whole number of a port or a group: The group at whose frame the edge ends,
// in place of its target and of any port.
#define ORTHOBEND_SETTING_TARGET_FRAME "edge.target_frame"

// Of each node, the whole number of a port or a group: The group directly around the node.
#define ORTHOBEND_SETTING_GROUP "node.group"

// Of each group, the whole number of a port or a group: The group directly around the group. A
// cycle is refused.
#define ORTHOBEND_SETTING_PARENT "group.parent"

// Of the graph, true or false: In a drawing in ranks, a long flow is cut into lines in reading
// order, and the leaves of a wide rank are stacked, to come near the aspect. An edge from one
// line to the next may run backward.
#define ORTHOBEND_SETTING_WRAP "wrap"

// Of each edge, a number from 0 to 1000000: In a drawing in ranks, the least length of the
// edge's first and last segment. By default it is what its arrowheads need.
#define ORTHOBEND_SETTING_END_ROOM "edge.end_room"

// Of each node, box, diamond or ellipse: In a drawing in ranks, edges meet a diamond or an
// ellipse at its four tips while those suffice. By default it follows the shape that a file
// gives the node.
#define ORTHOBEND_SETTING_OUTLINE "node.outline"

// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least gap between one
// rank and the next. The spacing is then the gap within a rank, and either may be the smaller.
#define ORTHOBEND_SETTING_RANK_SPACING "rank_spacing"

// Of the graph, a number from 0 to 1000000: In a drawing in ranks, a foreign edge may come so
// near to a node, where that is less than the spacing. Without an edge spacing, edges then keep
// four fifths of it from each other.
#define ORTHOBEND_SETTING_CLEARANCE "clearance"

// Of the graph, auto, given or incoming: In a drawing in ranks, `given` puts the children of
// each node as its edges are listed, even at the price of crossings, and `incoming` does so
// with its parents. Otherwise the listing breaks ties.
#define ORTHOBEND_SETTING_ORDER "order"

// Of each node, auto, given or incoming: The same for one node, in place of the graph's.
#define ORTHOBEND_SETTING_NODE_ORDER "node.order"

// Of each edge, a number from 0 to 1000000: In a drawing in ranks, a heavier edge is kept
// shorter and straighter, so a path of heavy edges is one line.
#define ORTHOBEND_SETTING_WEIGHT "edge.weight"

// Of each edge, a whole number from 0 to 1000: In a drawing in ranks, the least number of ranks
// that the edge advances. With 0 it may lie within a rank.
#define ORTHOBEND_SETTING_MIN_RANKS "edge.min_ranks"

// Of each edge, true or false: In a drawing in ranks, the edge places its nodes but is not
// meant to be seen. It has a route, and leaves the best places to other edges.
#define ORTHOBEND_SETTING_HIDDEN "edge.hidden"

// Of each edge, a whole number from 0 to 100: In a drawing in ranks, a cycle is cut at one of
// its edges with the lowest priority.
#define ORTHOBEND_SETTING_PRIORITY "edge.priority"

// Of each edge, true or false: In a drawing in ranks, the labels in the middle of the edge lie
// on it. Those of a loop, or of an edge within a rank, may lie beside it.
#define ORTHOBEND_SETTING_INLINE "edge.inline"

// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least distance from a
// corner of a box to the ends of its edges, where the side has the room. Ports, and labels
// outside the box, come first.
#define ORTHOBEND_SETTING_END_MARGIN "end_margin"

// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least distance between
// unconnected parts, where that is more than the spacing.
#define ORTHOBEND_SETTING_PART_SPACING "part_spacing"

// Of the graph, true or false: In a drawing in ranks, frames keep the spacing from the nodes
// and frames outside them, as nodes do. Lanes need not.
#define ORTHOBEND_SETTING_SPACE_FRAMES "space_frames"

// Of the graph, narrow or straight: In a drawing in ranks, whether a narrow picture or straight
// edges count for more than usual.
#define ORTHOBEND_SETTING_PREFER "prefer"

// Of each node, true or false: The box does not grow, and its ends lie closer together if they
// must.
#define ORTHOBEND_SETTING_FIXED_SIZE "node.fixed_size"

// Of each group, true or false: The group is a swimlane. Lanes with one parent lie side by side
// as listed, and start and end together. Without a direction they run to the right.
#define ORTHOBEND_SETTING_LANE "group.lane"

// Of each group, up, right, down or left: The way in which the edges within the group run, in
// place of the graph's.
#define ORTHOBEND_SETTING_GROUP_DIRECTION "group.direction"

// Of each group, a number from 0 to 1000000: The least distance from the frame to what it
// holds.
#define ORTHOBEND_SETTING_PADDING "group.padding"

// Of each group, a number from 0 to 1000000: The least width of the frame.
#define ORTHOBEND_SETTING_MIN_WIDTH "group.min_width"

// Of each group, a number from 0 to 1000000: The least height of the frame.
#define ORTHOBEND_SETTING_MIN_HEIGHT "group.min_height"

// Of each group, top-left, top, top-right, bottom-left, bottom or bottom-right: Where the
// group's title lies. By default that is the top left, and for a lane its start.
#define ORTHOBEND_SETTING_TITLE "group.title"

// Of each node, true or false: The node keeps its position and its size, and the drawing is in
// the caller's coordinates.
#define ORTHOBEND_SETTING_PINNED "node.pinned"

// Of each edge, true or false: The edge keeps its route. Its ends must be pinned too.
#define ORTHOBEND_SETTING_EDGE_PINNED "edge.pinned"

// Of the graph, true or false: In the SVG, a horizontal edge hops over each edge that it
// crosses.
#define ORTHOBEND_SETTING_HOPS "hops"

// Of the graph, a number from 0 to 1000000: In the SVG, the bends of edges are rounded with
// this radius, where they have the room.
#define ORTHOBEND_SETTING_CORNER_RADIUS "corner_radius"

// Of the graph, true or false: The SVG names the fonts that the file does.
#define ORTHOBEND_SETTING_FONTS "fonts"

// Of the graph, true or false: The SVG has the file's tooltips, and its links if they are
// relative, `http` or `https`.
#define ORTHOBEND_SETTING_LINKS "links"

// Stands for no vertex, edge, port, group or parent.
#define ORTHOBEND_NONE 4294967295

// How a call ended. Later versions may add failures.
enum orthobend_status
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // It succeeded.
    ORTHOBEND_STATUS_OK = 0,
    // A pointer is null, an index is out of range, or a value makes no sense.
    ORTHOBEND_STATUS_INVALID_ARGUMENT = 1,
    // A rotation does not list its vertex's edges, or a component has two outer faces.
    ORTHOBEND_STATUS_INVALID_EMBEDDING = 2,
    // The given rotations are not planar, or the graph needs a crossing and may not have one.
    ORTHOBEND_STATUS_NOT_PLANAR = 3,
    // A vertex needs a box and may not have one.
    ORTHOBEND_STATUS_NEEDS_BOX = 4,
    // The input is past one of the library's limits.
    ORTHOBEND_STATUS_LIMIT = 5,
    // A text is not a graph in its format.
    ORTHOBEND_STATUS_PARSE = 6,
    // The progress callback asked to stop.
    ORTHOBEND_STATUS_CANCELLED = 7,
    // The verifier found a fault in a drawing.
    ORTHOBEND_STATUS_WRONG_DRAWING = 8,
    // Writing the output failed.
    ORTHOBEND_STATUS_IO = 9,
    // A bug in the library. The handles that the call was changing may only be freed.
    ORTHOBEND_STATUS_INTERNAL = 10,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_status orthobend_status;
#else
typedef uint32_t orthobend_status;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Which solver found the bends.
enum orthobend_method
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // The linear-time solver did all the work.
    ORTHOBEND_METHOD_SERIES_PARALLEL = 0,
    // Min-cost flow did some or all of it.
    ORTHOBEND_METHOD_FLOW = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_method orthobend_method;
#else
typedef uint32_t orthobend_method;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The type of a node of an SPQ*-tree.
enum orthobend_node_kind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // A cycle that is closed: by the reference edge, or at a cut vertex.
    ORTHOBEND_NODE_KIND_ROOT = 0,
    // Components one after another.
    ORTHOBEND_NODE_KIND_SERIES = 1,
    // Components side by side, from left to right.
    ORTHOBEND_NODE_KIND_PARALLEL = 2,
    // A path: a Q*-node.
    ORTHOBEND_NODE_KIND_CHAIN = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_node_kind orthobend_node_kind;
#else
typedef uint32_t orthobend_node_kind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How a shape gets its coordinates. Neither choice changes the embedding.
enum orthobend_compaction
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Shrinks area and edge length. The default.
    ORTHOBEND_COMPACTION_TIGHT = 0,
    // Linear time.
    ORTHOBEND_COMPACTION_FAST = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_compaction orthobend_compaction;
#else
typedef uint32_t orthobend_compaction;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The way in which a drawing reads.
enum orthobend_direction
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Any. The default.
    ORTHOBEND_DIRECTION_NONE = 0,
    // From the bottom to the top.
    ORTHOBEND_DIRECTION_UP = 1,
    // From left to right.
    ORTHOBEND_DIRECTION_RIGHT = 2,
    // From the top to the bottom.
    ORTHOBEND_DIRECTION_DOWN = 3,
    // From right to left.
    ORTHOBEND_DIRECTION_LEFT = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_direction orthobend_direction;
#else
typedef uint32_t orthobend_direction;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Where the clockwise order of the edges at each vertex comes from.
enum orthobend_embedding
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // From the order in which edges were added, and from the rotations that were set. It must be
    // planar. The default.
    ORTHOBEND_EMBEDDING_GIVEN = 0,
    // From the positions if they make a drawing without crossings, else chosen by the library.
    // Any graph is accepted.
    ORTHOBEND_EMBEDDING_AUTOMATIC = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_embedding orthobend_embedding;
#else
typedef uint32_t orthobend_embedding;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A file format. A build may leave out GraphML, GML and DOT, and then refuses them.
enum orthobend_format
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Told from the content. For reading only.
    ORTHOBEND_FORMAT_DETECT = 0,
    // Node-link JSON.
    ORTHOBEND_FORMAT_JSON = 1,
    // A picture. For writing only.
    ORTHOBEND_FORMAT_SVG = 2,
    // GraphML, with yEd's geometry.
    ORTHOBEND_FORMAT_GRAPHML = 3,
    // GML.
    ORTHOBEND_FORMAT_GML = 4,
    // Graphviz's DOT.
    ORTHOBEND_FORMAT_DOT = 5,
    // An edge a line, as plain text or CSV. For reading only.
    ORTHOBEND_FORMAT_EDGE_LIST = 6,
    // The JSON of the Eclipse Layout Kernel.
    ORTHOBEND_FORMAT_ELK = 7,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_format orthobend_format;
#else
typedef uint32_t orthobend_format;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How vertices are drawn. A vertex of degree above 4 is a box in every case.
enum orthobend_nodes
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // A box where a size is set, else a point. The default.
    ORTHOBEND_NODES_AS_GIVEN = 0,
    // Points, whatever sizes are set.
    ORTHOBEND_NODES_POINTS = 1,
    // Boxes; one without a size fits its label.
    ORTHOBEND_NODES_BOXES = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_nodes orthobend_nodes;
#else
typedef uint32_t orthobend_nodes;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A number that each vertex, each edge or each group has. A flag is 0 or 1, and 0 at first. A port
// or a group is its number, or ORTHOBEND_NONE as at first. Other settings go by name.
enum orthobend_property
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // By vertex: the group directly around it.
    ORTHOBEND_PROPERTY_GROUP = 0,
    // By vertex, a flag: its ports lie clockwise in the order in which they were added, starting at
    // its top-left corner.
    ORTHOBEND_PROPERTY_PORT_ORDER = 1,
    // By group: the group directly around it. A cycle is refused.
    ORTHOBEND_PROPERTY_PARENT = 2,
    // By edge: the port of its source at which it starts, in place of any frame. Edges joined by
    // shared ports are a net, and may run together.
    ORTHOBEND_PROPERTY_SOURCE_PORT = 3,
    // By edge: the same for its target.
    ORTHOBEND_PROPERTY_TARGET_PORT = 4,
    // By edge: the group at whose frame it starts, in place of its source and of any port.
    ORTHOBEND_PROPERTY_SOURCE_FRAME = 5,
    // By edge: the same for its target.
    ORTHOBEND_PROPERTY_TARGET_FRAME = 6,
    // By edge: what each of its bends counts, from 1, as at first, to 1000.
    ORTHOBEND_PROPERTY_BEND_COST = 7,
    // By edge, a flag: it has no bend. Where that cannot be had, the drawing has a note, and a
    // strict one is refused.
    ORTHOBEND_PROPERTY_STRAIGHT = 8,
    // By edge, a flag: it is exempt from the direction.
    ORTHOBEND_PROPERTY_FREE = 9,
    // By edge: its least length; 0 at first.
    ORTHOBEND_PROPERTY_MIN_LENGTH = 10,
    // By edge: the angle on its left at its source, in quarter turns; 0, as at first, leaves it free.
    ORTHOBEND_PROPERTY_SOURCE_ANGLE = 11,
    // By edge: the same for the dart that leaves its target.
    ORTHOBEND_PROPERTY_TARGET_ANGLE = 12,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_property orthobend_property;
#else
typedef uint32_t orthobend_property;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a limit bounds. Later versions may add quantities.
enum orthobend_quantity
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Bytes in a text that is loaded.
    ORTHOBEND_QUANTITY_INPUT_BYTES = 0,
    // Vertices in the graph.
    ORTHOBEND_QUANTITY_VERTICES = 1,
    // Edges in the graph.
    ORTHOBEND_QUANTITY_EDGES = 2,
    // Ports in the graph.
    ORTHOBEND_QUANTITY_PORTS = 3,
    // Added labels in the graph.
    ORTHOBEND_QUANTITY_LABELS = 4,
    // Groups in the graph.
    ORTHOBEND_QUANTITY_GROUPS = 5,
    // Crossings in its drawing.
    ORTHOBEND_QUANTITY_CROSSINGS = 6,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_quantity orthobend_quantity;
#else
typedef uint32_t orthobend_quantity;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Where the rank of a set lies.
enum orthobend_rank_place
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Wherever the edges put it.
    ORTHOBEND_RANK_PLACE_ANY = 0,
    // No vertex lies before the members.
    ORTHOBEND_RANK_PLACE_FIRST = 1,
    // No vertex lies after the members.
    ORTHOBEND_RANK_PLACE_LAST = 2,
    // First, and only the members of the first sets lie in that rank.
    ORTHOBEND_RANK_PLACE_FIRST_ALONE = 3,
    // Last, and only the members of the last sets lie in that rank.
    ORTHOBEND_RANK_PLACE_LAST_ALONE = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_rank_place orthobend_rank_place;
#else
typedef uint32_t orthobend_rank_place;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A side of an edge, walking from its source to its target.
enum orthobend_side
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // The left, as seen on a screen.
    ORTHOBEND_SIDE_LEFT = 0,
    // The right, as seen on a screen.
    ORTHOBEND_SIDE_RIGHT = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_side orthobend_side;
#else
typedef uint32_t orthobend_side;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The sides of a vertex; join them with `|`. On a point, a side is the heading in which an edge
// leaves it.
enum orthobend_sides
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // The top side.
    ORTHOBEND_SIDES_TOP = 1,
    // The right side.
    ORTHOBEND_SIDES_RIGHT = 2,
    // The bottom side.
    ORTHOBEND_SIDES_BOTTOM = 4,
    // The left side.
    ORTHOBEND_SIDES_LEFT = 8,
    // All four.
    ORTHOBEND_SIDES_ANY = 15,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_sides orthobend_sides;
#else
typedef uint32_t orthobend_sides;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Where a label lies.
enum orthobend_site
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Outside a vertex.
    ORTHOBEND_SITE_VERTEX = 0,
    // Beside an edge.
    ORTHOBEND_SITE_EDGE = 1,
    // Beside the half of an edge that is next to its source.
    ORTHOBEND_SITE_SOURCE = 2,
    // Beside the half of an edge that is next to its target.
    ORTHOBEND_SITE_TARGET = 3,
    // Inside the frame of a group, at the top.
    ORTHOBEND_SITE_GROUP = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_site orthobend_site;
#else
typedef uint32_t orthobend_site;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Which algorithm minimizes the bends. Both find the same number.
enum orthobend_solver
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // The linear-time solver wherever it applies, and min-cost flow for the rest. The default.
    ORTHOBEND_SOLVER_AUTOMATIC = 0,
    // Min-cost flow throughout, for cross-checks.
    ORTHOBEND_SOLVER_FLOW = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum orthobend_solver orthobend_solver;
#else
typedef uint32_t orthobend_solver;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// An orthogonal drawing.
typedef struct orthobend_drawing orthobend_drawing;

// A drawing in which every box stays where it is, until the caller moves it. Make any edits, and then
// call orthobend_editor_update. Items keep the numbers that they had in the graph, also after a
// removal, and no number is used twice.
typedef struct orthobend_editor orthobend_editor;

// Why a call failed.
typedef struct orthobend_error orthobend_error;

// The reasons for the bends of a drawing of points.
typedef struct orthobend_explanation orthobend_explanation;

// A verdict, and the wishes that the drawing does not meet. Those are no faults.
typedef struct orthobend_findings orthobend_findings;

// A graph to draw. Loops and parallel edges are allowed.
typedef struct orthobend_graph orthobend_graph;

// Settings. Wherever a function reads them, NULL stands for the defaults.
typedef struct orthobend_options orthobend_options;

// The angles and bends of a drawing of points, without its coordinates.
typedef struct orthobend_shape orthobend_shape;

// UTF-8 text.
typedef struct orthobend_text orthobend_text;

// Told the fraction of a call that is done, which never falls and ends at 1. It returns true to go
// on and false to cancel. It must not throw, jump out, or change or free the graph.
typedef bool (*orthobend_progress)(double fraction, void *context);

// A point of the integer grid.
typedef struct {
    // It grows to the right.
    int32_t x;
    // It grows downwards.
    int32_t y;
} orthobend_point;

// The size of a box; 0 by 0 for a point.
typedef struct {
    // The extent along x.
    int32_t width;
    // The extent along y.
    int32_t height;
} orthobend_size;

// The bends of an edge, walking from its source to its target.
typedef struct {
    // Turns to the left.
    uint32_t left;
    // Turns to the right.
    uint32_t right;
} orthobend_turns;

// The place of a label or of a group's frame.
typedef struct {
    // The top-left corner.
    orthobend_point corner;
    // The width and the height.
    orthobend_size size;
} orthobend_rectangle;

// The contents of a drawing.
typedef struct {
    // The number of bends. One that several edges of a net share counts once.
    uint64_t bends;
    // The number of points at which edges of two nets cross.
    uint64_t crossings;
    // The total length of the edges.
    uint64_t length;
    // The largest x less the smallest.
    int32_t width;
    // The largest y less the smallest.
    int32_t height;
    // The number of vertices.
    uint32_t vertex_count;
    // The number of edges. There are twice as many darts.
    uint32_t edge_count;
    // Which solver found the bends.
    orthobend_method method;
    // Whether the bend count is a proven minimum for the embedding drawn. It is for every drawing
    // of points without crossings, unless a note names a demand that stands in the way.
    bool is_minimum;
    // By vertex: its point, or the top-left corner of its box.
    const orthobend_point *positions;
    // By vertex: the size of its box.
    const orthobend_size *sizes;
    // The polylines of all edges, one after another. Each runs from source to target, and has its
    // two ends and every bend.
    const orthobend_point *points;
    // Where each edge starts in `points`, and lastly the number of points.
    const uint32_t *point_offsets;
    // By edge: its bends.
    const orthobend_turns *turns;
    // By dart: the angle on its left at the vertex that it leaves, in quarter turns. It is 0
    // between two edges on one side of a box.
    const uint8_t *angles;
    // The proof of minimality, or NULL unless `is_minimum`. By dart: the number of the face on its
    // left, which is 0 on outer faces and differs by at most 1 across an edge.
    const int32_t *certificate;
    // Remarks on the input, such as positions that could not be used or demands that gave way.
    // Each ends with a line feed.
    const char *notes;
    // The number of ports.
    uint32_t port_count;
    // The number of labels that were added.
    uint32_t label_count;
    // The number of groups.
    uint32_t group_count;
    // The number of junctions.
    uint32_t junction_count;
    // By port: its place on the border of its vertex. A port that is used on several sides has the
    // place of its first edge, and one that gave way the position of its vertex.
    const orthobend_point *ports;
    // By label: its place. It is empty if the labels gave way.
    const orthobend_rectangle *labels;
    // By group: its frame. It is empty if the groups gave way.
    const orthobend_rectangle *frames;
    // The points at which the edges of a net part or meet, ascending by x and then by y.
    const orthobend_point *junctions;
    // The smallest x and y. They are 0 unless a node is pinned.
    orthobend_point origin;
} orthobend_drawing_view;

// What an update has moved, added or removed. Each array ascends.
typedef struct {
    // The number of vertices with another box.
    uint32_t vertex_count;
    // The number of edges with another route.
    uint32_t edge_count;
    // The number of labels with another place.
    uint32_t label_count;
    // The number of groups with another frame.
    uint32_t group_count;
    // Those vertices.
    const uint32_t *vertices;
    // Those edges.
    const uint32_t *edges;
    // Those labels.
    const uint32_t *labels;
    // Those groups.
    const uint32_t *groups;
} orthobend_changes_view;

// A cycle that cannot close up with the corners that its vertices offer.
typedef struct {
    // The bends that it has in every drawing of the embedding.
    uint64_t bends;
    // Its vertices, clockwise.
    const uint32_t *vertices;
    // Its edges: each leads from the vertex at the same index to the next.
    const uint32_t *edges;
    // The length of `vertices` and of `edges`.
    uint32_t length;
    // If false, its vertices offer fewer than four convex corners. If true, they force more than
    // four, and it is short of reflex corners.
    bool reflex;
} orthobend_cycle;

// A node of an SPQ*-tree. Spiralities are whole numbers or halves; right turns are positive.
typedef struct {
    // Its type.
    orthobend_node_kind kind;
    // The index of its parent in the tree, or ORTHOBEND_NONE.
    uint32_t parent;
    // The vertex at which its component starts.
    uint32_t source;
    // The vertex at which its component ends.
    uint32_t target;
    // The least spirality that it can take with no further bend.
    double min_spirality;
    // The greatest spirality that it can take with no further bend.
    double max_spirality;
    // The spirality that it has in the drawing.
    double spirality;
    // The bends that it adds to those of its children.
    uint64_t budget;
} orthobend_tree_node;

// The contents of an explanation.
typedef struct {
    // The number of bends.
    uint64_t bends;
    // Cycles that share no edge, and whose bends add up to the total.
    const orthobend_cycle *cycles;
    // The length of `cycles`.
    size_t cycle_count;
    // The SPQ*-trees of the series-parallel parts, in preorder.
    const orthobend_tree_node *tree;
    // The length of `tree`.
    size_t tree_node_count;
} orthobend_explanation_view;

// A place on the border of a vertex, for edges to end at.
typedef struct {
    // The vertex that it belongs to.
    uint32_t vertex;
    // The orthobend_sides that it may lie on.
    uint32_t sides;
    // Its distance from the left or the top of the box; NaN to let the layout choose.
    double offset;
} orthobend_port;

// A text that gets room of its own.
typedef struct {
    // An orthobend_site.
    uint32_t site;
    // The vertex, edge or group that the site speaks of.
    uint32_t owner;
    // The extent along x. If both are NaN, they are measured from the text, in the font of the SVG.
    double width;
    // The extent along y.
    double height;
} orthobend_label;

// The contents of a shape.
typedef struct {
    // The number of bends: the minimum for the embedding, or the cheapest under kept demands.
    uint64_t bends;
    // Which solver found them.
    orthobend_method method;
    // The number of edges. There are twice as many darts.
    uint32_t edge_count;
    // By edge: its bends. No edge turns both ways.
    const orthobend_turns *turns;
    // By dart: the angle on its left at the vertex that it leaves, in quarter turns from 1 to 4.
    // That is the clockwise sweep from the dart before it.
    const uint8_t *angles;
    // By dart: its place in the clockwise order at the vertex that it leaves. This is the
    // embedding that was given or chosen.
    const uint8_t *ranks;
    // For each component with an edge, a dart that has the outer face on its left.
    const uint32_t *outer_darts;
    // The length of `outer_darts`.
    size_t outer_dart_count;
    // By dart: the number of the face on its left, in the proof that no shape is cheaper. NULL
    // unless the options said to keep the demands.
    const int32_t *certificate;
} orthobend_shape_view;

// What the verifier found in a drawing that has no fault.
typedef struct {
    // The number of bends.
    uint64_t bends;
    // The number of points at which edges of two nets cross.
    uint64_t crossings;
    // The fewest bends of any drawing of the same embedding, if `has_minimum`.
    uint64_t minimum;
    // False for a drawing with boxes or crossings, and where demands may force further bends.
    bool has_minimum;
} orthobend_verdict;

// The contents of findings.
typedef struct {
    // What orthobend_verify stores.
    orthobend_verdict verdict;
    // The number of edges that have a segment against the direction.
    uint64_t backward_edges;
    // The number of edges that were to be straight and have a bend.
    uint64_t bent_edges;
    // The number of kinds of demand of which one gave way singly, or that a drawing of release 0.1
    // or 0.2 does not meet. Any other unmet demand is a fault.
    uint64_t unmet_demands;
} orthobend_findings_view;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The version of the library that is running, such as "1.2.3". The text is static.
const char *orthobend_version(void);

// Stores a new drawing of a graph in `*drawing`. `options` may be NULL. Demands that the options
// rule out give way, with a note.
//
// Fails with NOT_PLANAR if a given embedding is not planar, with NOT_PLANAR or NEEDS_BOX if the
// options are strict, with INVALID_ARGUMENT if demands contradict each other, or with
// INVALID_EMBEDDING or LIMIT.
orthobend_status orthobend_draw(const orthobend_graph *graph,
                                const orthobend_options *options,
                                orthobend_drawing **drawing,
                                orthobend_error **error);

// Like orthobend_draw, and calls `progress` with `context` now and then on this thread. Both may
// be NULL.
//
// Also fails with CANCELLED.
orthobend_status orthobend_draw_with_progress(const orthobend_graph *graph,
                                              const orthobend_options *options,
                                              orthobend_progress progress,
                                              void *context,
                                              orthobend_drawing **drawing,
                                              orthobend_error **error);

// Frees a drawing. NULL is ignored.
void orthobend_drawing_free(orthobend_drawing *drawing);

// All of a drawing, borrowed until it is freed; NULL for NULL.
const orthobend_drawing_view *orthobend_drawing_get_view(const orthobend_drawing *drawing);

// Stores the point of a vertex, or the top-left corner of its box, in `*position`.
orthobend_status orthobend_drawing_get_position(const orthobend_drawing *drawing,
                                                uint32_t vertex,
                                                orthobend_point *position,
                                                orthobend_error **error);

// Stores the size of a vertex's box in `*size`.
orthobend_status orthobend_drawing_get_size(const orthobend_drawing *drawing,
                                            uint32_t vertex,
                                            orthobend_size *size,
                                            orthobend_error **error);

// Stores an edge from source to target in `*points` and `*count`: its two ends and every bend. The
// array is borrowed until the drawing is freed.
orthobend_status orthobend_drawing_get_polyline(const orthobend_drawing *drawing,
                                                uint32_t edge,
                                                const orthobend_point **points,
                                                size_t *count,
                                                orthobend_error **error);

// Stores the bends of an edge in `*turns`.
orthobend_status orthobend_drawing_get_turns(const orthobend_drawing *drawing,
                                             uint32_t edge,
                                             orthobend_turns *turns,
                                             orthobend_error **error);

// Stores the angle on the left of a dart in `*angle`, in quarter turns.
orthobend_status orthobend_drawing_get_angle(const orthobend_drawing *drawing,
                                             uint32_t dart,
                                             uint8_t *angle,
                                             orthobend_error **error);

// Stores a new editor in `*editor`. It draws the graph as orthobend_draw_with_progress does, fails
// like that, and keeps a copy of the graph. `options`, `progress` and `context` may be NULL.
orthobend_status orthobend_editor_new(const orthobend_graph *graph,
                                      const orthobend_options *options,
                                      orthobend_progress progress,
                                      void *context,
                                      orthobend_editor **editor,
                                      orthobend_error **error);

// Frees an editor. NULL is ignored.
void orthobend_editor_free(orthobend_editor *editor);

// Adds a box, or with a size of 0 by 0 a point, and stores its number in `*vertex` unless that is
// NULL. Unless it is given a position, the next update places it beside its neighbours.
//
// Fails with LIMIT.
orthobend_status orthobend_editor_add_vertex(orthobend_editor *editor,
                                             double width,
                                             double height,
                                             uint32_t *vertex,
                                             orthobend_error **error);

// Removes a vertex with its edges, ports and labels.
orthobend_status orthobend_editor_remove_vertex(orthobend_editor *editor,
                                                uint32_t vertex,
                                                orthobend_error **error);

// Moves the point of a vertex, or the top-left corner of its box.
//
// Fails with LIMIT.
orthobend_status orthobend_editor_set_position(orthobend_editor *editor,
                                               uint32_t vertex,
                                               double x,
                                               double y,
                                               orthobend_error **error);

// Takes away the position of a vertex, so that the next update places it anew.
orthobend_status orthobend_editor_clear_position(orthobend_editor *editor,
                                                 uint32_t vertex,
                                                 orthobend_error **error);

// Resizes a box, whose top-left corner stays. It must keep room for the offsets of its ports.
//
// Fails with LIMIT.
orthobend_status orthobend_editor_set_size(orthobend_editor *editor,
                                           uint32_t vertex,
                                           double width,
                                           double height,
                                           orthobend_error **error);

// Sets the text that a snapshot shows inside a vertex: `length` bytes of UTF-8.
//
// Fails with LIMIT.
orthobend_status orthobend_editor_set_label(orthobend_editor *editor,
                                            uint32_t vertex,
                                            const char *label,
                                            size_t length,
                                            orthobend_error **error);

// Moves a vertex directly inside a group, or with ORTHOBEND_NONE out of all. The frames follow.
orthobend_status orthobend_editor_set_group(orthobend_editor *editor,
                                            uint32_t vertex,
                                            uint32_t group,
                                            orthobend_error **error);

// As orthobend_graph_add_port.
orthobend_status orthobend_editor_add_port(orthobend_editor *editor,
                                           uint32_t vertex,
                                           uint32_t sides,
                                           double offset,
                                           uint32_t *port,
                                           orthobend_error **error);

// Adds an edge, and stores its number in `*edge` unless that is NULL.
//
// Fails with LIMIT.
orthobend_status orthobend_editor_add_edge(orthobend_editor *editor,
                                           uint32_t source,
                                           uint32_t target,
                                           uint32_t *edge,
                                           orthobend_error **error);

// Says what the target of an edge meets, or else its source: a port of its vertex, or the frame of a
// group. One of the two must be ORTHOBEND_NONE; if both are, it meets its vertex anywhere.
orthobend_status orthobend_editor_attach(orthobend_editor *editor,
                                         uint32_t edge,
                                         bool at_target,
                                         uint32_t port,
                                         uint32_t group,
                                         orthobend_error **error);

// Removes an edge with its labels.
orthobend_status orthobend_editor_remove_edge(orthobend_editor *editor,
                                              uint32_t edge,
                                              orthobend_error **error);

// Gives an edge a route that it keeps, from the border of its source to that of its target: `count`
// points, each an x and a y. With none, the edge is routed for the caller again.
//
// Fails with LIMIT.
orthobend_status orthobend_editor_pin_route(orthobend_editor *editor,
                                            uint32_t edge,
                                            const double *points,
                                            size_t count,
                                            orthobend_error **error);

// As orthobend_graph_add_label.
orthobend_status orthobend_editor_add_label(orthobend_editor *editor,
                                            uint32_t site,
                                            uint32_t owner,
                                            const char *text,
                                            size_t length,
                                            double width,
                                            double height,
                                            uint32_t *label,
                                            orthobend_error **error);

// Brings the drawing up to date with the edits since the last call. It reroutes only the edges that
// must change, at a cost that depends on the edits and not on the diagram. Stores what changed in
// `*changes` unless that is NULL, borrowed until the next update or until the editor is freed.
//
// Fails with INVALID_ARGUMENT if the route of a pinned edge no longer meets its boxes. The edits then
// stay for the next call.
orthobend_status orthobend_editor_update(orthobend_editor *editor,
                                         const orthobend_changes_view **changes,
                                         orthobend_error **error);

// Stores the box of a vertex in `*bounds`. One that is removed, or waits for an update to place it,
// is an invalid argument.
orthobend_status orthobend_editor_get_bounds(const orthobend_editor *editor,
                                             uint32_t vertex,
                                             orthobend_rectangle *bounds,
                                             orthobend_error **error);

// Stores the place of a label in `*bounds`. One that is removed, or waits for an update to place it,
// is an invalid argument.
orthobend_status orthobend_editor_get_label(const orthobend_editor *editor,
                                            uint32_t label,
                                            orthobend_rectangle *bounds,
                                            orthobend_error **error);

// Stores the frame of a group in `*bounds`.
orthobend_status orthobend_editor_get_frame(const orthobend_editor *editor,
                                            uint32_t group,
                                            orthobend_rectangle *bounds,
                                            orthobend_error **error);

// Stores an edge from source to target in `*points` and `*count`: its two ends and every bend. The
// count is 0 if there is no such edge, or it is removed or waits for an update. The array is borrowed
// until the next call of this function, or until the editor is freed.
orthobend_status orthobend_editor_get_polyline(orthobend_editor *editor,
                                               uint32_t edge,
                                               const orthobend_point **points,
                                               size_t *count,
                                               orthobend_error **error);

// Stores a new graph as it now stands in `*graph`, and its whole drawing in `*drawing`, verified and
// with a note on all that found no room. Every vertex is pinned. Here the numbers close up over what
// was removed, and vertices keep their ids.
//
// Fails with INVALID_ARGUMENT if there are edits since the last update, or with LIMIT.
orthobend_status orthobend_editor_snapshot(const orthobend_editor *editor,
                                           orthobend_graph **graph,
                                           orthobend_drawing **drawing,
                                           orthobend_error **error);

// A few words for a status, such as "not planar", or "unknown status". The text is static.
const char *orthobend_status_text(uint32_t status);

// The status that came with an error; OK for NULL.
orthobend_status orthobend_error_status(const orthobend_error *error);

// The cause of an error, borrowed until the error is freed; "" for NULL.
const char *orthobend_error_message(const orthobend_error *error);

// The vertex at fault; ORTHOBEND_NONE if there is none, and for NULL.
uint32_t orthobend_error_vertex(const orthobend_error *error);

// The edge at fault; ORTHOBEND_NONE if there is none, and for NULL.
uint32_t orthobend_error_edge(const orthobend_error *error);

// Stores a new explanation of the bends of a graph's shape in `*explanation`. `options` may be
// NULL.
//
// Fails like orthobend_solve_shape.
orthobend_status orthobend_explain(const orthobend_graph *graph,
                                   const orthobend_options *options,
                                   orthobend_explanation **explanation,
                                   orthobend_error **error);

// Frees an explanation. NULL is ignored.
void orthobend_explanation_free(orthobend_explanation *explanation);

// All of an explanation, borrowed until it is freed; NULL for NULL.
const orthobend_explanation_view *orthobend_explanation_get_view(const orthobend_explanation *explanation);

// Stores a new graph in `*graph`, read from the `length` bytes of a file in an orthobend_format.
// The encoding is told from the content, and no NUL is needed.
//
// Fails with PARSE, INVALID_EMBEDDING or LIMIT.
orthobend_status orthobend_graph_read(const void *data,
                                      size_t length,
                                      uint32_t format,
                                      orthobend_graph **graph,
                                      orthobend_error **error);

// Stores a new text in `*warnings` with a line for each thing that reading the graph dropped.
orthobend_status orthobend_graph_get_warnings(const orthobend_graph *graph,
                                              orthobend_text **warnings,
                                              orthobend_error **error);

// Stores a new text in `*text`: a graph with its drawing, in an orthobend_format. Unless `warnings`
// is NULL, another is stored there, with a line for each thing that the format cannot hold.
//
// A drawing that is not of the graph as it now stands is an INVALID_ARGUMENT: one of another graph,
// or from before an item was added, an end or a member was moved, or a box was enlarged.
orthobend_status orthobend_write(const orthobend_graph *graph,
                                 const orthobend_drawing *drawing,
                                 uint32_t format,
                                 orthobend_text **text,
                                 orthobend_text **warnings,
                                 orthobend_error **error);

// Stores a new text in `*text` that tells a person the cycles of a graph's explanation, and its
// SPQ*-trees if `tree` is true.
orthobend_status orthobend_write_explanation(const orthobend_graph *graph,
                                             const orthobend_explanation *explanation,
                                             bool tree,
                                             orthobend_text **text,
                                             orthobend_error **error);

// Stores a new text in `*text`: an SVG picture of the cycles of a graph's explanation over its
// drawing, which was made with ORTHOBEND_NODES_POINTS.
orthobend_status orthobend_write_explanation_svg(const orthobend_graph *graph,
                                                 const orthobend_drawing *drawing,
                                                 const orthobend_explanation *explanation,
                                                 orthobend_text **text,
                                                 orthobend_error **error);

// Makes a vertex a box of at least this size. A size of 0 by 0 makes it a point again.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_size(orthobend_graph *graph,
                                          uint32_t vertex,
                                          double width,
                                          double height,
                                          orthobend_error **error);

// Sets the sizes of the `count` vertices from `first`. `sizes` holds a width and a height for each.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_sizes(orthobend_graph *graph,
                                           uint32_t first,
                                           uint32_t count,
                                           const double *sizes,
                                           orthobend_error **error);

// Copies the width and height of the `count` vertices from `first` into `2 * count` entries of
// `sizes`. A point is 0 by 0.
orthobend_status orthobend_graph_get_sizes(const orthobend_graph *graph,
                                           uint32_t first,
                                           uint32_t count,
                                           double *sizes,
                                           orthobend_error **error);

// Places a vertex: its point, or the top-left corner of its box. With an automatic embedding,
// positions on all vertices that make a drawing without crossings decide the embedding.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_position(orthobend_graph *graph,
                                              uint32_t vertex,
                                              double x,
                                              double y,
                                              orthobend_error **error);

// Takes away the position of a vertex, and its pin.
orthobend_status orthobend_graph_clear_position(orthobend_graph *graph,
                                                uint32_t vertex,
                                                orthobend_error **error);

// Places the `count` vertices from `first`. `positions` holds an x and a y for each.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_positions(orthobend_graph *graph,
                                               uint32_t first,
                                               uint32_t count,
                                               const double *positions,
                                               orthobend_error **error);

// Copies the x and y of the `count` vertices from `first` into `2 * count` entries of `positions`.
// Both are NaN for a vertex that was not placed.
orthobend_status orthobend_graph_get_positions(const orthobend_graph *graph,
                                               uint32_t first,
                                               uint32_t count,
                                               double *positions,
                                               orthobend_error **error);

// Sets the `count` points that an edge runs through, from source to target; its two ends may be
// left out. `points` holds an x and a y for each.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_route(orthobend_graph *graph,
                                           uint32_t edge,
                                           const double *points,
                                           size_t count,
                                           orthobend_error **error);

// Sets the routes of the `count` edges from `first`. `offsets` has `count + 1` entries: edge
// `first + i` runs through the points from `offsets[i]` up to `offsets[i + 1]`. `points` holds an
// x and a y for each point.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_routes(orthobend_graph *graph,
                                            uint32_t first,
                                            uint32_t count,
                                            const uint32_t *offsets,
                                            const double *points,
                                            orthobend_error **error);

// Stores the route set for an edge: `*count` points, each an x and a y in `*points`. The array is
// borrowed until the graph is changed or freed.
orthobend_status orthobend_graph_get_route(const orthobend_graph *graph,
                                           uint32_t edge,
                                           const double **points,
                                           size_t *count,
                                           orthobend_error **error);

// Sets the least distance from a vertex to another vertex or to a foreign edge. Without it that is
// 1 in a drawing of points and 20 in one with boxes.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_spacing(orthobend_graph *graph,
                                             double spacing,
                                             orthobend_error **error);

// Stores the spacing that was set in `*spacing`, or NaN.
orthobend_status orthobend_graph_get_spacing(const orthobend_graph *graph,
                                             double *spacing,
                                             orthobend_error **error);

// Stores a new, empty graph in `*graph`.
orthobend_status orthobend_graph_new(orthobend_graph **graph, orthobend_error **error);

// Stores a new graph in `*graph`, built from flat arrays of `2 * edge_count` entries each.
//
// `ends` holds the source and target of each edge in turn. `rotations` holds the clockwise edges
// of vertex 0, then of vertex 1, and so on, each as for orthobend_graph_set_rotation; if it is
// NULL, they are in the order of `ends`.
//
// Fails with LIMIT or INVALID_EMBEDDING.
orthobend_status orthobend_graph_from_arrays(uint32_t vertex_count,
                                             size_t edge_count,
                                             const uint32_t *ends,
                                             const uint32_t *rotations,
                                             orthobend_graph **graph,
                                             orthobend_error **error);

// Stores a new graph in `*copy` that equals `graph`.
orthobend_status orthobend_graph_clone(const orthobend_graph *graph,
                                       orthobend_graph **copy,
                                       orthobend_error **error);

// Frees a graph. NULL is ignored.
void orthobend_graph_free(orthobend_graph *graph);

// Adds vertices, and stores the number of the first in `*first` unless that is NULL.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_vertices(orthobend_graph *graph,
                                              uint32_t count,
                                              uint32_t *first,
                                              orthobend_error **error);

// Adds an edge, last in the clockwise order at both ends, and stores its number in `*edge` unless
// that is NULL.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_edge(orthobend_graph *graph,
                                          uint32_t source,
                                          uint32_t target,
                                          uint32_t *edge,
                                          orthobend_error **error);

// Sets the clockwise order of all edges at a vertex. A loop appears twice, its source end first.
//
// Fails with INVALID_EMBEDDING if `edges` are not the edges of that vertex, or with LIMIT.
orthobend_status orthobend_graph_set_rotation(orthobend_graph *graph,
                                              uint32_t vertex,
                                              const uint32_t *edges,
                                              size_t count,
                                              orthobend_error **error);

// Says that the outer face of an edge's connected component lies on that orthobend_side of the
// edge. A later call for the same component replaces an earlier one. For a component without a
// call the library chooses.
orthobend_status orthobend_graph_set_outer_face(orthobend_graph *graph,
                                                uint32_t edge,
                                                uint32_t side,
                                                orthobend_error **error);

// Says by an orthobend_embedding whether the order of the edges at each vertex is kept or chosen.
orthobend_status orthobend_graph_set_embedding(orthobend_graph *graph,
                                               uint32_t embedding,
                                               orthobend_error **error);

// Stores the graph's orthobend_embedding in `*embedding`.
orthobend_status orthobend_graph_get_embedding(const orthobend_graph *graph,
                                               uint32_t *embedding,
                                               orthobend_error **error);

// Stores the number of vertices in `*count`.
orthobend_status orthobend_graph_get_vertex_count(const orthobend_graph *graph,
                                                  uint32_t *count,
                                                  orthobend_error **error);

// Stores the number of edges in `*count`.
orthobend_status orthobend_graph_get_edge_count(const orthobend_graph *graph,
                                                uint32_t *count,
                                                orthobend_error **error);

// Copies the source and target of the `count` edges from `first` into `2 * count` entries of
// `ends`.
orthobend_status orthobend_graph_get_ends(const orthobend_graph *graph,
                                          uint32_t first,
                                          uint32_t count,
                                          uint32_t *ends,
                                          orthobend_error **error);

// Frees an error. NULL is ignored.
void orthobend_error_free(orthobend_error *error);

// Gives a vertex an id of `length` bytes of UTF-8, for files, messages and
// orthobend_graph_start_from. No other vertex may have been given the same.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_id(orthobend_graph *graph,
                                        uint32_t vertex,
                                        const char *id,
                                        size_t length,
                                        orthobend_error **error);

// Sets the ids of the `count` vertices from `first`, in that order. `offsets` has `count + 1`
// entries: vertex `first + i` gets the bytes of `ids` from `offsets[i]` up to `offsets[i + 1]`.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_ids(orthobend_graph *graph,
                                         uint32_t first,
                                         uint32_t count,
                                         const uint32_t *offsets,
                                         const char *ids,
                                         orthobend_error **error);

// Stores a new text in `*id` with the id that a vertex had in its file or was given, or else a number.
orthobend_status orthobend_graph_get_id(const orthobend_graph *graph,
                                        uint32_t vertex,
                                        orthobend_text **id,
                                        orthobend_error **error);

// Gives a port an id, for files and messages. No other port of its vertex may have been given the
// same.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_port_id(orthobend_graph *graph,
                                             uint32_t port,
                                             const char *id,
                                             size_t length,
                                             orthobend_error **error);

// Stores a new text in `*id` with the id that a port was given, or else a number.
orthobend_status orthobend_graph_get_port_id(const orthobend_graph *graph,
                                             uint32_t port,
                                             orthobend_text **id,
                                             orthobend_error **error);

// Gives a group an id, for files and messages. No other group may have been given the same.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_group_id(orthobend_graph *graph,
                                              uint32_t group,
                                              const char *id,
                                              size_t length,
                                              orthobend_error **error);

// Stores a new text in `*id` with the id that a group was given, or else a number.
orthobend_status orthobend_graph_get_group_id(const orthobend_graph *graph,
                                              uint32_t group,
                                              orthobend_text **id,
                                              orthobend_error **error);

// Adds an orthobend_port, and stores its number in `*port` unless that is NULL.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_port(orthobend_graph *graph,
                                          uint32_t vertex,
                                          uint32_t sides,
                                          double offset,
                                          uint32_t *port,
                                          orthobend_error **error);

// Adds `count` ports, and stores the number of the first in `*first` unless that is NULL.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_ports(orthobend_graph *graph,
                                           uint32_t count,
                                           const orthobend_port *ports,
                                           uint32_t *first,
                                           orthobend_error **error);

// Stores the number of ports in `*count`.
orthobend_status orthobend_graph_get_port_count(const orthobend_graph *graph,
                                                uint32_t *count,
                                                orthobend_error **error);

// Copies the `count` ports from `first` into `ports`.
orthobend_status orthobend_graph_get_ports(const orthobend_graph *graph,
                                           uint32_t first,
                                           uint32_t count,
                                           orthobend_port *ports,
                                           orthobend_error **error);

// Adds an orthobend_label with `length` bytes of UTF-8, and stores its number in `*label` unless
// that is NULL. Nothing will overlap it. The text inside a box is set by
// orthobend_graph_set_label.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_label(orthobend_graph *graph,
                                           uint32_t site,
                                           uint32_t owner,
                                           const char *text,
                                           size_t length,
                                           double width,
                                           double height,
                                           uint32_t *label,
                                           orthobend_error **error);

// Adds `count` labels, and stores the number of the first in `*first` unless that is NULL.
// `offsets` has `count + 1` entries: label `i` has the bytes of `texts` from `offsets[i]` up to
// `offsets[i + 1]`.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_labels(orthobend_graph *graph,
                                            uint32_t count,
                                            const orthobend_label *labels,
                                            const uint32_t *offsets,
                                            const char *texts,
                                            uint32_t *first,
                                            orthobend_error **error);

// Stores the number of labels that were added in `*count`.
orthobend_status orthobend_graph_get_label_count(const orthobend_graph *graph,
                                                 uint32_t *count,
                                                 orthobend_error **error);

// Copies the `count` added labels from `first` into `labels`, with their sizes as given or
// measured.
orthobend_status orthobend_graph_get_added_labels(const orthobend_graph *graph,
                                                  uint32_t first,
                                                  uint32_t count,
                                                  orthobend_label *labels,
                                                  orthobend_error **error);

// Stores a new text in `*text` with that of an added label.
orthobend_status orthobend_graph_get_label_text(const orthobend_graph *graph,
                                                uint32_t label,
                                                orthobend_text **text,
                                                orthobend_error **error);

// Adds an empty group directly inside `parent`, which may be ORTHOBEND_NONE, and stores its number
// in `*group` unless that is NULL. ORTHOBEND_PROPERTY_GROUP puts vertices into it.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_group(orthobend_graph *graph,
                                           uint32_t parent,
                                           uint32_t *group,
                                           orthobend_error **error);

// Adds `count` groups, and stores the number of the first in `*first` unless that is NULL. Each of
// `parents` is a group with a lower number, or ORTHOBEND_NONE.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_groups(orthobend_graph *graph,
                                            uint32_t count,
                                            const uint32_t *parents,
                                            uint32_t *first,
                                            orthobend_error **error);

// Stores the number of groups in `*count`.
orthobend_status orthobend_graph_get_group_count(const orthobend_graph *graph,
                                                 uint32_t *count,
                                                 orthobend_error **error);

// Sets the text shown for a vertex to `length` bytes of UTF-8, which need no NUL.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_label(orthobend_graph *graph,
                                           uint32_t vertex,
                                           const char *label,
                                           size_t length,
                                           orthobend_error **error);

// Sets the labels of the `count` vertices from `first`. `offsets` has `count + 1` entries: vertex
// `first + i` gets the bytes of `labels` from `offsets[i]` up to `offsets[i + 1]`.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_labels(orthobend_graph *graph,
                                            uint32_t first,
                                            uint32_t count,
                                            const uint32_t *offsets,
                                            const char *labels,
                                            orthobend_error **error);

// Stores a new text with the label of a vertex in `*label`, or NULL if it has none.
orthobend_status orthobend_graph_get_label(const orthobend_graph *graph,
                                           uint32_t vertex,
                                           orthobend_text **label,
                                           orthobend_error **error);

// Says whether edges point from source to target. They then have arrowheads, for which a drawing
// in ranks leaves room.
orthobend_status orthobend_graph_set_directed(orthobend_graph *graph,
                                              bool directed,
                                              orthobend_error **error);

// Stores in `*directed` whether edges point from source to target.
orthobend_status orthobend_graph_get_directed(const orthobend_graph *graph,
                                              bool *directed,
                                              orthobend_error **error);

// Sets a limit on an orthobend_quantity, to bound what a stranger's graph can cost. One above the
// library's own counts as that.
//
// Fails with LIMIT if the graph is already past it.
orthobend_status orthobend_graph_set_limit(orthobend_graph *graph,
                                           uint32_t quantity,
                                           uint64_t most,
                                           orthobend_error **error);

// Stores the limit on an orthobend_quantity in `*most`.
orthobend_status orthobend_graph_get_limit(const orthobend_graph *graph,
                                           uint32_t quantity,
                                           uint64_t *most,
                                           orthobend_error **error);

// Like orthobend_graph_read, but replaces all of `graph` except its limits, and stops as soon as
// it is past one of them.
orthobend_status orthobend_graph_load(orthobend_graph *graph,
                                      const void *data,
                                      size_t length,
                                      uint32_t format,
                                      orthobend_error **error);

// Stores new options with the defaults in `*options`.
orthobend_status orthobend_options_new(orthobend_options **options, orthobend_error **error);

// Frees options. NULL is ignored.
void orthobend_options_free(orthobend_options *options);

// Chooses how coordinates are assigned by an orthobend_compaction.
orthobend_status orthobend_options_set_compaction(orthobend_options *options,
                                                  uint32_t compaction,
                                                  orthobend_error **error);

// Chooses how bends are minimized by an orthobend_solver.
orthobend_status orthobend_options_set_solver(orthobend_options *options,
                                              uint32_t solver,
                                              orthobend_error **error);

// Chooses how vertices are drawn by an orthobend_nodes.
orthobend_status orthobend_options_set_nodes(orthobend_options *options,
                                             uint32_t nodes,
                                             orthobend_error **error);

// Says whether to refuse a graph that would need a crossing or a box, and to ignore the demands
// that would. By default it is drawn.
orthobend_status orthobend_options_set_strict(orthobend_options *options,
                                              bool strict,
                                              orthobend_error **error);

// Says whether orthobend_solve_shape and orthobend_count_bends keep the straight edges, bend costs
// and fixed angles. By default they ignore them. A drawing always has them.
orthobend_status orthobend_options_set_keep_demands(orthobend_options *options,
                                                    bool keep_demands,
                                                    orthobend_error **error);

// Sets the most threads that a call may use, the calling one among them: 1 by default, and 0 for
// one on each core. The result is the same for any number.
orthobend_status orthobend_options_set_threads(orthobend_options *options,
                                               uint32_t threads,
                                               orthobend_error **error);

// Sets an orthobend_property of the vertex, edge or group `index`.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_property(orthobend_graph *graph,
                                              uint32_t property,
                                              uint32_t index,
                                              double value,
                                              orthobend_error **error);

// Sets an orthobend_property of the `count` vertices, edges or groups from `first`, in that order.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_properties(orthobend_graph *graph,
                                                uint32_t property,
                                                uint32_t first,
                                                uint32_t count,
                                                const double *values,
                                                orthobend_error **error);

// Copies an orthobend_property of the `count` vertices, edges or groups from `first` into
// `values`.
orthobend_status orthobend_graph_get_properties(const orthobend_graph *graph,
                                                uint32_t property,
                                                uint32_t first,
                                                uint32_t count,
                                                double *values,
                                                orthobend_error **error);

// Asks that the `count` vertices in `members` share a rank, which is a row across the direction,
// and stores the number of the set in `*set` unless that is NULL. `rank_place` is an
// orthobend_rank_place. With `ordered` they lie as listed, from the left or the top.
//
// A set needs a member, and one that is listed twice counts where it is listed first. A graph with
// rank sets and no direction runs down. A set that contradicts other demands gives way, with a note.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_add_rank_set(orthobend_graph *graph,
                                              const uint32_t *members,
                                              size_t count,
                                              uint32_t rank_place,
                                              bool ordered,
                                              uint32_t *set,
                                              orthobend_error **error);

// Stores the number of rank sets in `*count`.
orthobend_status orthobend_graph_get_rank_set_count(const orthobend_graph *graph,
                                                    uint32_t *count,
                                                    orthobend_error **error);

// Stores a rank set: its orthobend_rank_place, whether it is ordered, and `*count` vertices in
// `*members`. The array is borrowed until the graph is changed or freed.
orthobend_status orthobend_graph_get_rank_set(const orthobend_graph *graph,
                                              uint32_t set,
                                              uint32_t *rank_place,
                                              bool *ordered,
                                              const uint32_t **members,
                                              size_t *count,
                                              orthobend_error **error);

// Sets a setting of the vertex, edge or group `index`. With ORTHOBEND_NONE it sets that of the
// graph, or of all vertices, edges or groups.
//
// `name` is one of ORTHOBEND_SETTING_*. `value` is like "12.5", "true" or "down", and "null"
// restores the default. Both end with a NUL. An error names the nearest right name.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_setting(orthobend_graph *graph,
                                             const char *name,
                                             uint32_t index,
                                             const char *value,
                                             orthobend_error **error);

// Sets a setting of the `count` vertices, edges or groups from `first`. Value `i` is the bytes of
// `values` from `offsets[i]` up to `offsets[i + 1]`. With ORTHOBEND_NONE for `first`, one value
// goes to all, as above.
//
// Fails with LIMIT.
orthobend_status orthobend_graph_set_settings(orthobend_graph *graph,
                                              const char *name,
                                              uint32_t first,
                                              uint32_t count,
                                              const uint32_t *offsets,
                                              const char *values,
                                              orthobend_error **error);

// Stores a new text in `*values`, with a line for a setting of each of the `count` vertices, edges
// or groups from `first`. The graph has the number 0, and ORTHOBEND_NONE for `count` is all the rest.
//
// What was not set has its default, or is "null" if that depends on the graph.
orthobend_status orthobend_graph_get_settings(const orthobend_graph *graph,
                                              const char *name,
                                              uint32_t first,
                                              uint32_t count,
                                              orthobend_text **values,
                                              orthobend_error **error);

// Stores the fewest bends of a drawing of points in `*bends`, found without choosing angles. 0
// means rectilinear. `options` may be NULL.
//
// Fails like orthobend_solve_shape.
orthobend_status orthobend_count_bends(const orthobend_graph *graph,
                                       const orthobend_options *options,
                                       uint64_t *bends,
                                       orthobend_error **error);

// Stores a new shape with the fewest bends in `*shape`. `options` may be NULL.
//
// Sizes and demands are ignored. After orthobend_options_set_keep_demands it is the cheapest shape
// with the graph's straight edges, bend costs and fixed angles, and has a certificate.
//
// Fails with NOT_PLANAR if the graph needs a crossing, with NEEDS_BOX if it has a degree above 4,
// with INVALID_ARGUMENT if no shape has those demands, or with INVALID_EMBEDDING or LIMIT.
orthobend_status orthobend_solve_shape(const orthobend_graph *graph,
                                       const orthobend_options *options,
                                       orthobend_shape **shape,
                                       orthobend_error **error);

// Frees a shape. NULL is ignored.
void orthobend_shape_free(orthobend_shape *shape);

// All of a shape, borrowed until it is freed; NULL for NULL.
const orthobend_shape_view *orthobend_shape_get_view(const orthobend_shape *shape);

// Stores the bends of an edge in `*turns`.
orthobend_status orthobend_shape_get_turns(const orthobend_shape *shape,
                                           uint32_t edge,
                                           orthobend_turns *turns,
                                           orthobend_error **error);

// Stores the angle on the left of a dart in `*angle`, in quarter turns.
orthobend_status orthobend_shape_get_angle(const orthobend_shape *shape,
                                           uint32_t dart,
                                           uint8_t *angle,
                                           orthobend_error **error);

// The bytes of a text and a closing NUL, borrowed until it is freed; NULL for NULL. Only an id or
// a label can hold a NUL before its end.
const char *orthobend_text_data(const orthobend_text *text);

// The number of bytes in a text, without the closing NUL; 0 for NULL.
size_t orthobend_text_length(const orthobend_text *text);

// Frees a text. NULL is ignored.
void orthobend_text_free(orthobend_text *text);

// Checks a drawing of a graph, and stores the findings in `*verdict`: that it is orthogonal and
// free of overlap, that it keeps the graph's rotations, outer faces, sizes and spacing, and that
// its certificate proves its bends to be the fewest.
//
// Fails with WRONG_DRAWING, which names the first fault.
orthobend_status orthobend_verify(const orthobend_graph *graph,
                                  const orthobend_drawing *drawing,
                                  orthobend_verdict *verdict,
                                  orthobend_error **error);

// Judges another program's drawing, held as the positions, sizes and routes of a graph, and stores
// the findings in `*verdict`. The rotations are checked unless the embedding is automatic. Bends
// above the minimum are no fault.
//
// Fails with WRONG_DRAWING, which names the first fault.
orthobend_status orthobend_verify_layout(const orthobend_graph *graph,
                                         orthobend_verdict *verdict,
                                         orthobend_error **error);

// Stores new findings in `*findings`. It checks as orthobend_verify does, or as
// orthobend_verify_layout does if `drawing` is NULL, and fails like them.
orthobend_status orthobend_judge(const orthobend_graph *graph,
                                 const orthobend_drawing *drawing,
                                 orthobend_findings **findings,
                                 orthobend_error **error);

// All of the findings, borrowed until they are freed; NULL for NULL.
const orthobend_findings_view *orthobend_findings_get_view(const orthobend_findings *findings);

// Frees findings. NULL is ignored.
void orthobend_findings_free(orthobend_findings *findings);

// Sets the orthobend_direction in which edges run from source to target, as far as cycles allow.
orthobend_status orthobend_graph_set_direction(orthobend_graph *graph,
                                               uint32_t direction,
                                               orthobend_error **error);

// Stores the graph's orthobend_direction in `*direction`.
orthobend_status orthobend_graph_get_direction(const orthobend_graph *graph,
                                               uint32_t *direction,
                                               orthobend_error **error);

// Says whether the positions are the user's mental map, crossings or not: the drawing keeps what
// is left of and above what, as far as it can, and fits in the vertices that have none.
orthobend_status orthobend_graph_set_sketch(orthobend_graph *graph,
                                            bool sketch,
                                            orthobend_error **error);

// Stores in `*sketch` whether the positions are a sketch.
orthobend_status orthobend_graph_get_sketch(const orthobend_graph *graph,
                                            bool *sketch,
                                            orthobend_error **error);

// Sets the width over the height that the drawing should come near. Without it that is 1.5.
orthobend_status orthobend_graph_set_aspect(orthobend_graph *graph,
                                            double aspect,
                                            orthobend_error **error);

// Stores the aspect that was set in `*aspect`, or NaN.
orthobend_status orthobend_graph_get_aspect(const orthobend_graph *graph,
                                            double *aspect,
                                            orthobend_error **error);

// Says whether three or more edges into, or out of, one vertex run together as a net. Edges at
// ports or frames are left alone.
orthobend_status orthobend_graph_set_merge_fans(orthobend_graph *graph,
                                                bool merge,
                                                orthobend_error **error);

// Stores in `*merge` whether fans are merged.
orthobend_status orthobend_graph_get_merge_fans(const orthobend_graph *graph,
                                                bool *merge,
                                                orthobend_error **error);

// Stores in `*demands` whether the graph has ports, labels, groups, rank sets, a direction, merged
// fans, or an edge with a cost, a least length, a fixed angle or no bends.
orthobend_status orthobend_graph_has_demands(const orthobend_graph *graph,
                                             bool *demands,
                                             orthobend_error **error);

// Removes all ports, added labels, groups, rank sets and properties, the direction, the sketch,
// the aspect and the merging of fans. Sizes, positions and the text inside boxes stay.
orthobend_status orthobend_graph_clear_demands(orthobend_graph *graph, orthobend_error **error);

// Removes the demands that a strict drawing cannot have, and stores a new text in `*removed` with
// the JSON key of each kind on a line. Labels, bend costs, straight edges, angles and the aspect
// stay, and so do the ports unless edges share one or it has an offset. A strict drawing meets what stays
// even if that costs bends.
orthobend_status orthobend_graph_keep_strict_demands(orthobend_graph *graph,
                                                     orthobend_text **removed,
                                                     orthobend_error **error);

// Makes the drawing of an earlier version of a graph its sketch, so that the next drawing moves
// little. `earlier` may be `graph` itself, if that has gained no vertex or edge since.
//
// Vertices are matched by id, and edges by their ends, parallel ones in order. Those that match
// take their position or route from the drawing, and a vertex without a size takes the one that
// `earlier` was given. The others are fitted in. To move a vertex, set its position afterwards.
orthobend_status orthobend_graph_start_from(orthobend_graph *graph,
                                            const orthobend_graph *earlier,
                                            const orthobend_drawing *drawing,
                                            orthobend_error **error);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* ORTHOBEND_H */
