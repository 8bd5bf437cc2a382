// orthobend for C++17: orthogonal graph drawing with the fewest bends.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// A thin layer over orthobend.h, which documents each call and the numbering of vertices, edges and
// darts. A failure throws orthobend::Error and changes nothing. Const calls on one object may run
// on several threads at once; any other call must be the only one using it.

#ifndef ORTHOBEND_HPP
#define ORTHOBEND_HPP

#include <orthobend.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <locale>
#include <memory>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace orthobend {

using Point = orthobend_point;
using Size = orthobend_size;
using Rectangle = orthobend_rectangle;
using Turns = orthobend_turns;

namespace detail {

struct PropertyBase {
    template <class T>
    struct Key {
        using Value = T;
        std::uint32_t code;
    };
};

struct SettingBase {
    template <class T>
    struct Key {
        using Value = std::optional<T>;
        const char* name;
    };

    /// Any setting, with its values as text. A wrong name fails when it is used.
    static constexpr Key<std::string> named(const char* name) noexcept { return {name}; }
};

}  // namespace detail

// Written by scripts/generate
/// How a call ended. Later versions may add failures.
enum class Status : std::uint32_t {
    InvalidArgument = ORTHOBEND_STATUS_INVALID_ARGUMENT,
    InvalidEmbedding = ORTHOBEND_STATUS_INVALID_EMBEDDING,
    NotPlanar = ORTHOBEND_STATUS_NOT_PLANAR,
    NeedsBox = ORTHOBEND_STATUS_NEEDS_BOX,
    Limit = ORTHOBEND_STATUS_LIMIT,
    Parse = ORTHOBEND_STATUS_PARSE,
    Cancelled = ORTHOBEND_STATUS_CANCELLED,
    WrongDrawing = ORTHOBEND_STATUS_WRONG_DRAWING,
    Io = ORTHOBEND_STATUS_IO,
    Internal = ORTHOBEND_STATUS_INTERNAL,
};

/// Which solver found the bends.
enum class Method : std::uint32_t {
    SeriesParallel = ORTHOBEND_METHOD_SERIES_PARALLEL,
    Flow = ORTHOBEND_METHOD_FLOW,
};

/// How a shape gets its coordinates. Neither choice changes the embedding.
enum class Compaction : std::uint32_t {
    Tight = ORTHOBEND_COMPACTION_TIGHT,
    Fast = ORTHOBEND_COMPACTION_FAST,
};

/// The way in which a drawing reads.
enum class Direction : std::uint32_t {
    Up = ORTHOBEND_DIRECTION_UP,
    Right = ORTHOBEND_DIRECTION_RIGHT,
    Down = ORTHOBEND_DIRECTION_DOWN,
    Left = ORTHOBEND_DIRECTION_LEFT,
};

/// Where the clockwise order of the edges at each vertex comes from.
enum class Embedding : std::uint32_t {
    Given = ORTHOBEND_EMBEDDING_GIVEN,
    Automatic = ORTHOBEND_EMBEDDING_AUTOMATIC,
};

/// A file format. A build may leave out GraphML, GML and DOT, and then refuses them.
enum class Format : std::uint32_t {
    Detect = ORTHOBEND_FORMAT_DETECT,
    Json = ORTHOBEND_FORMAT_JSON,
    Svg = ORTHOBEND_FORMAT_SVG,
    GraphMl = ORTHOBEND_FORMAT_GRAPHML,
    Gml = ORTHOBEND_FORMAT_GML,
    Dot = ORTHOBEND_FORMAT_DOT,
    EdgeList = ORTHOBEND_FORMAT_EDGE_LIST,
    Elk = ORTHOBEND_FORMAT_ELK,
};

/// How vertices are drawn. A vertex of degree above 4 is a box in every case.
enum class Nodes : std::uint32_t {
    AsGiven = ORTHOBEND_NODES_AS_GIVEN,
    Points = ORTHOBEND_NODES_POINTS,
    Boxes = ORTHOBEND_NODES_BOXES,
};

/// What a limit bounds. Later versions may add quantities.
enum class Quantity : std::uint32_t {
    InputBytes = ORTHOBEND_QUANTITY_INPUT_BYTES,
    Vertices = ORTHOBEND_QUANTITY_VERTICES,
    Edges = ORTHOBEND_QUANTITY_EDGES,
    Ports = ORTHOBEND_QUANTITY_PORTS,
    Labels = ORTHOBEND_QUANTITY_LABELS,
    Groups = ORTHOBEND_QUANTITY_GROUPS,
    Crossings = ORTHOBEND_QUANTITY_CROSSINGS,
};

/// Where the rank of a set lies.
enum class RankPlace : std::uint32_t {
    Any = ORTHOBEND_RANK_PLACE_ANY,
    First = ORTHOBEND_RANK_PLACE_FIRST,
    Last = ORTHOBEND_RANK_PLACE_LAST,
    FirstAlone = ORTHOBEND_RANK_PLACE_FIRST_ALONE,
    LastAlone = ORTHOBEND_RANK_PLACE_LAST_ALONE,
};

/// A side of an edge, walking from its source to its target.
enum class Side : std::uint32_t {
    Left = ORTHOBEND_SIDE_LEFT,
    Right = ORTHOBEND_SIDE_RIGHT,
};

/// The sides of a vertex; join them with `|`. On a point, a side is the heading in which an
/// edge leaves it.
enum class Sides : std::uint32_t {
    Top = ORTHOBEND_SIDES_TOP,
    Right = ORTHOBEND_SIDES_RIGHT,
    Bottom = ORTHOBEND_SIDES_BOTTOM,
    Left = ORTHOBEND_SIDES_LEFT,
    Any = ORTHOBEND_SIDES_ANY,
};

/// Where a label lies.
enum class Site : std::uint32_t {
    Vertex = ORTHOBEND_SITE_VERTEX,
    Edge = ORTHOBEND_SITE_EDGE,
    Source = ORTHOBEND_SITE_SOURCE,
    Target = ORTHOBEND_SITE_TARGET,
    Group = ORTHOBEND_SITE_GROUP,
};

/// Which algorithm minimizes the bends. Both find the same number.
enum class Solver : std::uint32_t {
    Automatic = ORTHOBEND_SOLVER_AUTOMATIC,
    Flow = ORTHOBEND_SOLVER_FLOW,
};

/// The keys for Graph::set.
struct Property : detail::PropertyBase {
    /// Of each node, the whole number of a port or a group: The group directly around the node.
    static constexpr Key<std::uint32_t> Group{ORTHOBEND_PROPERTY_GROUP};
    /// Of each node, true or false: The ports of the node lie clockwise in the order in which they
    /// were added, starting at its top-left corner.
    static constexpr Key<bool> PortOrder{ORTHOBEND_PROPERTY_PORT_ORDER};
    /// Of each group, the whole number of a port or a group: The group directly around the group. A
    /// cycle is refused.
    static constexpr Key<std::uint32_t> Parent{ORTHOBEND_PROPERTY_PARENT};
    /// Of each edge, the whole number of a port or a group: The port of its source at which the
    /// edge starts, in place of any frame. Edges joined by shared ports are a net, and may run
    /// together.
    static constexpr Key<std::uint32_t> SourcePort{ORTHOBEND_PROPERTY_SOURCE_PORT};
    /// Of each edge, the whole number of a port or a group: The port of its target at which the
    /// edge ends, in place of any frame.
    static constexpr Key<std::uint32_t> TargetPort{ORTHOBEND_PROPERTY_TARGET_PORT};
    /// Of each edge, the whole number of a port or a group: The group at whose frame the edge
    /// starts, in place of its source and of any port.
    static constexpr Key<std::uint32_t> SourceFrame{ORTHOBEND_PROPERTY_SOURCE_FRAME};
    /// Of each edge, the whole number of a port or a group: The group at whose frame the edge ends,
    /// in place of its target and of any port.
    static constexpr Key<std::uint32_t> TargetFrame{ORTHOBEND_PROPERTY_TARGET_FRAME};
    /// Of each edge, a whole number from 1 to 1000: What each bend of the edge counts.
    static constexpr Key<std::uint32_t> BendCost{ORTHOBEND_PROPERTY_BEND_COST};
    /// Of each edge, true or false: The edge has no bend. Where that cannot be had, the drawing has
    /// a note, and a strict one is refused.
    static constexpr Key<bool> Straight{ORTHOBEND_PROPERTY_STRAIGHT};
    /// Of each edge, true or false: The edge is exempt from the direction.
    static constexpr Key<bool> Free{ORTHOBEND_PROPERTY_FREE};
    /// Of each edge, a number from 0 to 1000000: The least length of the edge.
    static constexpr Key<double> MinLength{ORTHOBEND_PROPERTY_MIN_LENGTH};
    /// Of each edge, a whole number from 0 to 4: In a drawing of points with given rotations, the
    /// angle on the left of the edge at its source: the quarter turns clockwise from the edge
    /// before it. With 0 it is free.
    static constexpr Key<std::uint32_t> SourceAngle{ORTHOBEND_PROPERTY_SOURCE_ANGLE};
    /// Of each edge, a whole number from 0 to 4: The same at its target: the quarter turns
    /// clockwise from the edge before it there.
    static constexpr Key<std::uint32_t> TargetAngle{ORTHOBEND_PROPERTY_TARGET_ANGLE};
};

/// The keys for Graph::set_setting.
struct Setting : detail::SettingBase {
    /// Of the graph, a number from 0 to 1000000: The least distance from a node to another node or
    /// to a foreign edge. By default it is 1 in a drawing of points, and 20 in one with boxes,
    /// labels or frames.
    static constexpr Key<double> Spacing{ORTHOBEND_SETTING_SPACING};
    /// Of the graph, a number from 0 to 1000000: The least distance between edges that run side by
    /// side, and between their ends on a box, which grows for them. Nodes keep it too, where the
    /// spacing is less. Ports with offsets may bring the edges of their node closer. By default it
    /// is half the spacing, and less for edges with a common end.
    static constexpr Key<double> EdgeSpacing{ORTHOBEND_SETTING_EDGE_SPACING};
    /// Of the graph, up, right, down or left: The way in which edges run from source to target, as
    /// far as cycles allow.
    static constexpr Key<std::string> Direction{ORTHOBEND_SETTING_DIRECTION};
    /// Of the graph, true or false: Three or more edges into, or out of, one node run together as a
    /// net if they have the same tips, line and colour. Edges at ports or frames are left alone.
    static constexpr Key<bool> Merge{ORTHOBEND_SETTING_MERGE};
    /// Of each edge, true or false: The edge is exempt from the direction.
    static constexpr Key<bool> Free{ORTHOBEND_SETTING_FREE};
    /// Of each edge, a number from 0 to 1000000: The least length of the edge.
    static constexpr Key<double> MinLength{ORTHOBEND_SETTING_MIN_LENGTH};
    /// Of each edge, true or false: The edge has no bend. Where that cannot be had, the drawing has
    /// a note, and a strict one is refused.
    static constexpr Key<bool> Straight{ORTHOBEND_SETTING_STRAIGHT};
    /// Of each edge, a whole number from 1 to 1000: What each bend of the edge counts.
    static constexpr Key<std::uint32_t> BendCost{ORTHOBEND_SETTING_BEND_COST};
    /// Of each edge, a whole number from 0 to 4: In a drawing of points with given rotations, the
    /// angle on the left of the edge at its source: the quarter turns clockwise from the edge
    /// before it. With 0 it is free.
    static constexpr Key<std::uint32_t> SourceAngle{ORTHOBEND_SETTING_SOURCE_ANGLE};
    /// Of each edge, a whole number from 0 to 4: The same at its target: the quarter turns
    /// clockwise from the edge before it there.
    static constexpr Key<std::uint32_t> TargetAngle{ORTHOBEND_SETTING_TARGET_ANGLE};
    /// Of the graph, true or false: The positions are the user's mental map, crossings or not: the
    /// drawing keeps what is left of and above what, as far as it can, and fits in the nodes that
    /// have none.
    static constexpr Key<bool> Sketch{ORTHOBEND_SETTING_SKETCH};
    /// Of the graph, a number above 0: The width over the height that the drawing should come near.
    /// By default it is 1.5.
    static constexpr Key<double> Aspect{ORTHOBEND_SETTING_ASPECT};
    /// Of each node, true or false: The ports of the node lie clockwise in the order in which they
    /// were added, starting at its top-left corner.
    static constexpr Key<bool> PortOrder{ORTHOBEND_SETTING_PORT_ORDER};
    /// Of each edge, the whole number of a port or a group: The port of its source at which the
    /// edge starts, in place of any frame. Edges joined by shared ports are a net, and may run
    /// together.
    static constexpr Key<std::uint32_t> SourcePort{ORTHOBEND_SETTING_SOURCE_PORT};
    /// Of each edge, the whole number of a port or a group: The port of its target at which the
    /// edge ends, in place of any frame.
    static constexpr Key<std::uint32_t> TargetPort{ORTHOBEND_SETTING_TARGET_PORT};
    /// Of each edge, the whole number of a port or a group: The group at whose frame the edge
    /// starts, in place of its source and of any port.
    static constexpr Key<std::uint32_t> SourceFrame{ORTHOBEND_SETTING_SOURCE_FRAME};
    /// Of each edge, the whole number of a port or a group: The group at whose frame the edge ends,
    /// in place of its target and of any port.
    static constexpr Key<std::uint32_t> TargetFrame{ORTHOBEND_SETTING_TARGET_FRAME};
    /// Of each node, the whole number of a port or a group: The group directly around the node.
    static constexpr Key<std::uint32_t> Group{ORTHOBEND_SETTING_GROUP};
    /// Of each group, the whole number of a port or a group: The group directly around the group. A
    /// cycle is refused.
    static constexpr Key<std::uint32_t> Parent{ORTHOBEND_SETTING_PARENT};
    /// Of the graph, true or false: In a drawing in ranks, a long flow is cut into lines in reading
    /// order, and the leaves of a wide rank are stacked, to come near the aspect. An edge from one
    /// line to the next may run backward.
    static constexpr Key<bool> Wrap{ORTHOBEND_SETTING_WRAP};
    /// Of each edge, a number from 0 to 1000000: In a drawing in ranks, the least length of the
    /// edge's first and last segment. By default it is what its arrowheads need.
    static constexpr Key<double> EndRoom{ORTHOBEND_SETTING_END_ROOM};
    /// Of each node, box, diamond or ellipse: In a drawing in ranks, edges meet a diamond or an
    /// ellipse at its four tips while those suffice. By default it follows the shape that a file
    /// gives the node.
    static constexpr Key<std::string> Outline{ORTHOBEND_SETTING_OUTLINE};
    /// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least gap between one
    /// rank and the next. The spacing is then the gap within a rank, and either may be the smaller.
    static constexpr Key<double> RankSpacing{ORTHOBEND_SETTING_RANK_SPACING};
    /// Of the graph, a number from 0 to 1000000: In a drawing in ranks, a foreign edge may come so
    /// near to a node, where that is less than the spacing. Without an edge spacing, edges then
    /// keep four fifths of it from each other.
    static constexpr Key<double> Clearance{ORTHOBEND_SETTING_CLEARANCE};
    /// Of the graph, auto, given or incoming: In a drawing in ranks, `given` puts the children of
    /// each node as its edges are listed, even at the price of crossings, and `incoming` does so
    /// with its parents. Otherwise the listing breaks ties.
    static constexpr Key<std::string> Order{ORTHOBEND_SETTING_ORDER};
    /// Of each node, auto, given or incoming: The same for one node, in place of the graph's.
    static constexpr Key<std::string> NodeOrder{ORTHOBEND_SETTING_NODE_ORDER};
    /// Of each edge, a number from 0 to 1000000: In a drawing in ranks, a heavier edge is kept
    /// shorter and straighter, so a path of heavy edges is one line.
    static constexpr Key<double> Weight{ORTHOBEND_SETTING_WEIGHT};
    /// Of each edge, a whole number from 0 to 1000: In a drawing in ranks, the least number of
    /// ranks that the edge advances. With 0 it may lie within a rank.
    static constexpr Key<std::uint32_t> MinRanks{ORTHOBEND_SETTING_MIN_RANKS};
    /// Of each edge, true or false: In a drawing in ranks, the edge places its nodes but is not
    /// meant to be seen. It has a route, and leaves the best places to other edges.
    static constexpr Key<bool> Hidden{ORTHOBEND_SETTING_HIDDEN};
    /// Of each edge, a whole number from 0 to 100: In a drawing in ranks, a cycle is cut at one of
    /// its edges with the lowest priority.
    static constexpr Key<std::uint32_t> Priority{ORTHOBEND_SETTING_PRIORITY};
    /// Of each edge, true or false: In a drawing in ranks, the labels in the middle of the edge lie
    /// on it. Those of a loop, or of an edge within a rank, may lie beside it.
    static constexpr Key<bool> Inline{ORTHOBEND_SETTING_INLINE};
    /// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least distance from a
    /// corner of a box to the ends of its edges, where the side has the room. Ports, and labels
    /// outside the box, come first.
    static constexpr Key<double> EndMargin{ORTHOBEND_SETTING_END_MARGIN};
    /// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least distance between
    /// unconnected parts, where that is more than the spacing.
    static constexpr Key<double> PartSpacing{ORTHOBEND_SETTING_PART_SPACING};
    /// Of the graph, true or false: In a drawing in ranks, frames keep the spacing from the nodes
    /// and frames outside them, as nodes do. Lanes need not.
    static constexpr Key<bool> SpaceFrames{ORTHOBEND_SETTING_SPACE_FRAMES};
    /// Of the graph, narrow or straight: In a drawing in ranks, whether a narrow picture or
    /// straight edges count for more than usual.
    static constexpr Key<std::string> Prefer{ORTHOBEND_SETTING_PREFER};
    /// Of each node, true or false: The box does not grow, and its ends lie closer together if they
    /// must.
    static constexpr Key<bool> FixedSize{ORTHOBEND_SETTING_FIXED_SIZE};
    /// Of each group, true or false: The group is a swimlane. Lanes with one parent lie side by
    /// side as listed, and start and end together. Without a direction they run to the right.
    static constexpr Key<bool> Lane{ORTHOBEND_SETTING_LANE};
    /// Of each group, up, right, down or left: The way in which the edges within the group run, in
    /// place of the graph's.
    static constexpr Key<std::string> GroupDirection{ORTHOBEND_SETTING_GROUP_DIRECTION};
    /// Of each group, a number from 0 to 1000000: The least distance from the frame to what it
    /// holds.
    static constexpr Key<double> Padding{ORTHOBEND_SETTING_PADDING};
    /// Of each group, a number from 0 to 1000000: The least width of the frame.
    static constexpr Key<double> MinWidth{ORTHOBEND_SETTING_MIN_WIDTH};
    /// Of each group, a number from 0 to 1000000: The least height of the frame.
    static constexpr Key<double> MinHeight{ORTHOBEND_SETTING_MIN_HEIGHT};
    /// Of each group, top-left, top, top-right, bottom-left, bottom or bottom-right: Where the
    /// group's title lies. By default that is the top left, and for a lane its start.
    static constexpr Key<std::string> Title{ORTHOBEND_SETTING_TITLE};
    /// Of each node, true or false: The node keeps its position and its size, and the drawing is in
    /// the caller's coordinates.
    static constexpr Key<bool> Pinned{ORTHOBEND_SETTING_PINNED};
    /// Of each edge, true or false: The edge keeps its route. Its ends must be pinned too.
    static constexpr Key<bool> EdgePinned{ORTHOBEND_SETTING_EDGE_PINNED};
    /// Of the graph, true or false: In the SVG, a horizontal edge hops over each edge that it
    /// crosses.
    static constexpr Key<bool> Hops{ORTHOBEND_SETTING_HOPS};
    /// Of the graph, a number from 0 to 1000000: In the SVG, the bends of edges are rounded with
    /// this radius, where they have the room.
    static constexpr Key<double> CornerRadius{ORTHOBEND_SETTING_CORNER_RADIUS};
    /// Of the graph, true or false: The SVG names the fonts that the file does.
    static constexpr Key<bool> Fonts{ORTHOBEND_SETTING_FONTS};
    /// Of the graph, true or false: The SVG has the file's tooltips, and its links if they are
    /// relative, `http` or `https`.
    static constexpr Key<bool> Links{ORTHOBEND_SETTING_LINKS};
};

// End of what scripts/generate wrote

constexpr Sides operator|(Sides some, Sides others) noexcept {
    return static_cast<Sides>(static_cast<std::uint32_t>(some) | static_cast<std::uint32_t>(others));
}

/// See orthobend_port. Without an offset the layout chooses.
struct Port {
    std::uint32_t vertex;
    Sides sides = Sides::Any;
    double offset = NAN;
};

/// See orthobend_label. Without a size it is measured from the text.
struct Label {
    Site site;
    std::uint32_t owner;
    std::string text;
    double width = NAN, height = NAN;
};

/// Vertices that share a rank. See orthobend_graph_add_rank_set.
struct RankSet {
    std::vector<std::uint32_t> members;
    RankPlace place = RankPlace::Any;
    bool ordered = false;
};

/// The settings of one call.
struct Options {
    Compaction compaction = Compaction::Tight;
    Solver solver = Solver::Automatic;
    Nodes nodes = Nodes::AsGiven;
    /// Refuse a graph that would need a crossing or a box.
    bool strict = false;
    /// The most threads to use, or 0 for one on each core. The result is the same for any number.
    std::uint32_t threads = 1;
    /// shape and count_bends keep the straight edges, bend costs and fixed angles.
    bool keep_demands = false;
};

/// Why a call failed, with the vertex or edge at fault where there is one.
class Error : public std::runtime_error {
public:
    Error(Status status, const std::string& message, std::uint32_t vertex = ORTHOBEND_NONE,
          std::uint32_t edge = ORTHOBEND_NONE)
        : std::runtime_error(message), status_(status), vertex_(vertex), edge_(edge) {}

    Status status() const noexcept { return status_; }
    std::optional<std::uint32_t> vertex() const noexcept { return known(vertex_); }
    std::optional<std::uint32_t> edge() const noexcept { return known(edge_); }

private:
    static std::optional<std::uint32_t> known(std::uint32_t index) noexcept {
        return index == ORTHOBEND_NONE ? std::nullopt : std::optional(index);
    }

    Status status_;
    std::uint32_t vertex_, edge_;
};

/// A borrowed array. One that a result returns lasts as long as that result.
template <class T>
class View {
public:
    using value_type = T;
    using const_iterator = const T*;

    View() noexcept = default;
    View(const T* data, std::size_t size) noexcept : data_(data), size_(size) {}
    /// For arguments only: a braced list ends with its statement.
    View(std::initializer_list<T> list) noexcept : View(std::data(list), list.size()) {}
    template <class Array, class = std::enable_if_t<std::is_same_v<
                               decltype(std::data(std::declval<const Array&>())), const T*>>>
    View(const Array& array) noexcept : View(std::data(array), std::size(array)) {}

    const T* begin() const noexcept { return data_; }
    const T* end() const noexcept { return data_ + size_; }
    const T* data() const noexcept { return data_; }
    std::size_t size() const noexcept { return size_; }
    bool empty() const noexcept { return size_ == 0; }
    const T& operator[](std::size_t index) const noexcept { return data_[index]; }

private:
    const T* data_ = nullptr;
    std::size_t size_ = 0;
};

namespace detail {

struct Free {
    void operator()(orthobend_drawing* handle) const noexcept { orthobend_drawing_free(handle); }
    void operator()(orthobend_editor* handle) const noexcept { orthobend_editor_free(handle); }
    void operator()(orthobend_error* handle) const noexcept { orthobend_error_free(handle); }
    void operator()(orthobend_findings* handle) const noexcept { orthobend_findings_free(handle); }
    void operator()(orthobend_graph* handle) const noexcept { orthobend_graph_free(handle); }
    void operator()(orthobend_options* handle) const noexcept { orthobend_options_free(handle); }
    void operator()(orthobend_shape* handle) const noexcept { orthobend_shape_free(handle); }
    void operator()(orthobend_text* handle) const noexcept { orthobend_text_free(handle); }
    void operator()(orthobend_explanation* handle) const noexcept {
        orthobend_explanation_free(handle);
    }
};

template <class T>
using Owned = std::unique_ptr<T, Free>;

/// Calls a C function, less its last argument, and throws its error.
template <class Function, class... Arguments>
void call(Function function, Arguments... arguments) {
    orthobend_error* error = nullptr;
    const orthobend_status status = function(arguments..., &error);
    if (status != ORTHOBEND_STATUS_OK) {
        const Owned<orthobend_error> owned(error);
        throw Error(static_cast<Status>(status), orthobend_error_message(error),
                    orthobend_error_vertex(error), orthobend_error_edge(error));
    }
}

/// Calls a C function whose last argument but one is an output, and returns that.
template <class T, class Function, class... Arguments>
T get(Function function, Arguments... arguments) {
    T value{};
    call(function, arguments..., &value);
    return value;
}

template <class T, class Function, class... Arguments>
Owned<T> make(Function function, Arguments... arguments) {
    return Owned<T>(get<T*>(function, arguments...));
}

template <class Enum>
std::uint32_t code(Enum value) noexcept {
    return static_cast<std::uint32_t>(value);
}

inline Owned<orthobend_options> native(const Options& options) {
    auto handle = make<orthobend_options>(orthobend_options_new);
    call(orthobend_options_set_compaction, handle.get(), code(options.compaction));
    call(orthobend_options_set_solver, handle.get(), code(options.solver));
    call(orthobend_options_set_nodes, handle.get(), code(options.nodes));
    call(orthobend_options_set_strict, handle.get(), options.strict);
    call(orthobend_options_set_threads, handle.get(), options.threads);
    call(orthobend_options_set_keep_demands, handle.get(), options.keep_demands);
    return handle;
}

inline std::string string(const Owned<orthobend_text>& text) {
    return {orthobend_text_data(text.get()), orthobend_text_length(text.get())};
}

inline std::vector<std::string> lines(std::string_view text) {
    std::vector<std::string> all;
    for (std::size_t end; (end = text.find('\n')) != text.npos; text.remove_prefix(end + 1)) {
        all.emplace_back(text.substr(0, end));
    }
    return all;
}

inline std::uint32_t narrow(std::size_t count) {
    if (count > UINT32_MAX) throw Error(Status::Limit, "a count or index does not fit in 32 bits");
    return static_cast<std::uint32_t>(count);
}

inline std::uint32_t pairs(std::size_t count) {
    if (count % 2 != 0) throw Error(Status::InvalidArgument, "an array of pairs has an odd length");
    return narrow(count / 2);
}

/// Texts one after another, as the C API takes them.
struct Texts {
    std::string bytes;
    std::vector<std::uint32_t> offsets{0};

    Texts() = default;
    explicit Texts(View<std::string> texts) {
        for (const std::string& text : texts) add(text);
    }
    void add(const std::string& text) { offsets.push_back(narrow(bytes.append(text).size())); }
    std::uint32_t count() const { return narrow(offsets.size() - 1); }
};

/// The value of a setting as the C API takes it, whatever the locale.
template <class T>
std::string spelled(const std::optional<T>& value) {
    if (!value) return "null";
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(17);
    text << std::boolalpha << *value;
    return text.str();
}

template <class T>
std::optional<T> parsed(const std::string& line) {
    if (line == "null") return std::nullopt;
    if constexpr (std::is_same_v<T, std::string>) {
        return line;
    } else {
        std::istringstream text(line);
        text.imbue(std::locale::classic());
        T value{};
        text >> std::boolalpha >> value;
        return value;
    }
}

template <class T>
const T& checked(const T* view) {
    if (!view) throw Error(Status::InvalidArgument, "the object was moved from");
    return *view;
}

/// What the move-only types share.
template <class T>
class Handle {
public:
    /// Takes over a handle of the C API.
    explicit Handle(T* handle) noexcept : handle_(handle) {}
    /// The handle for the C API, which this object goes on owning.
    T* get() const noexcept { return handle_.get(); }

private:
    Owned<T> handle_;
};

}  // namespace detail

/// The angles and bends of a drawing of points. See orthobend_shape_view.
class Shape : public detail::Handle<orthobend_shape> {
public:
    using Handle::Handle;

    std::uint64_t bends() const { return view().bends; }
    Method method() const { return static_cast<Method>(view().method); }
    View<Turns> turns() const& { return {view().turns, view().edge_count}; }
    View<std::uint8_t> angles() const& { return {view().angles, 2 * turns().size()}; }
    View<std::uint8_t> ranks() const& { return {view().ranks, 2 * turns().size()}; }
    View<std::uint32_t> outer_darts() const& {
        return {view().outer_darts, view().outer_dart_count};
    }
    /// Empty unless the demands were kept.
    View<std::int32_t> certificate() const& { return {view().certificate, view().certificate ? angles().size() : 0}; }

    // A view of a temporary would dangle.
    void turns() const&& = delete;
    void angles() const&& = delete;
    void ranks() const&& = delete;
    void outer_darts() const&& = delete;
    void certificate() const&& = delete;

private:
    const orthobend_shape_view& view() const {
        return detail::checked(orthobend_shape_get_view(get()));
    }
};

/// An orthogonal drawing. See orthobend_drawing_view.
class Drawing : public detail::Handle<orthobend_drawing> {
public:
    using Handle::Handle;

    std::uint64_t bends() const { return view().bends; }
    std::uint64_t crossings() const { return view().crossings; }
    std::uint64_t length() const { return view().length; }
    /// The smallest x and y, from which the width and the height count. They are 0 unless a node is pinned.
    Point origin() const { return view().origin; }
    std::int32_t width() const { return view().width; }
    std::int32_t height() const { return view().height; }
    Method method() const { return static_cast<Method>(view().method); }
    bool is_minimum() const { return view().is_minimum; }
    std::vector<std::string> notes() const { return detail::lines(view().notes); }

    View<Point> positions() const& { return {view().positions, view().vertex_count}; }
    View<Size> sizes() const& { return {view().sizes, view().vertex_count}; }
    View<Point> points() const& { return {view().points, view().point_offsets[view().edge_count]}; }
    View<std::uint32_t> point_offsets() const& { return {view().point_offsets, turns().size() + 1}; }
    View<Turns> turns() const& { return {view().turns, view().edge_count}; }
    View<std::uint8_t> angles() const& { return {view().angles, 2 * turns().size()}; }
    View<Point> ports() const& { return {view().ports, view().port_count}; }
    View<Rectangle> labels() const& { return {view().labels, view().label_count}; }
    View<Rectangle> frames() const& { return {view().frames, view().group_count}; }
    View<Point> junctions() const& { return {view().junctions, view().junction_count}; }

    /// An edge from source to target: its two ends and every bend.
    View<Point> polyline(std::uint32_t edge) const& {
        const Point* first = nullptr;
        const auto count = detail::get<std::size_t>(orthobend_drawing_get_polyline, get(), edge, &first);
        return {first, count};
    }

    /// Empty unless is_minimum().
    View<std::int32_t> certificate() const& {
        return {view().certificate, is_minimum() ? 2 * turns().size() : 0};
    }

    // A view of a temporary would dangle.
    void positions() const&& = delete;
    void sizes() const&& = delete;
    void points() const&& = delete;
    void point_offsets() const&& = delete;
    void turns() const&& = delete;
    void angles() const&& = delete;
    void ports() const&& = delete;
    void labels() const&& = delete;
    void frames() const&& = delete;
    void junctions() const&& = delete;
    void polyline(std::uint32_t) const&& = delete;
    void certificate() const&& = delete;

private:
    const orthobend_drawing_view& view() const {
        return detail::checked(orthobend_drawing_get_view(get()));
    }
};

/// A cycle that is short of corners. See orthobend_cycle.
struct Cycle {
    View<std::uint32_t> vertices, edges;
    std::uint64_t bends;
    bool reflex;
};

using TreeNode = orthobend_tree_node;

/// The reasons for the bends of a drawing of points. See orthobend_explanation_view.
class Explanation : public detail::Handle<orthobend_explanation> {
public:
    using Handle::Handle;

    std::uint64_t bends() const { return view().bends; }
    View<TreeNode> tree() const& { return {view().tree, view().tree_node_count}; }

    std::vector<Cycle> cycles() const& {
        std::vector<Cycle> all;
        for (const auto& cycle : View<orthobend_cycle>(view().cycles, view().cycle_count)) {
            const View<std::uint32_t> vertices(cycle.vertices, cycle.length);
            all.push_back({vertices, {cycle.edges, cycle.length}, cycle.bends, cycle.reflex});
        }
        return all;
    }

    // A view of a temporary would dangle.
    void tree() const&& = delete;
    void cycles() const&& = delete;

private:
    const orthobend_explanation_view& view() const {
        return detail::checked(orthobend_explanation_get_view(get()));
    }
};

/// What the verifier found in a drawing that has no fault.
struct Verdict {
    explicit Verdict(const orthobend_verdict& found) noexcept
        : bends(found.bends), crossings(found.crossings) {
        if (found.has_minimum) minimum = found.minimum;
    }

    std::uint64_t bends, crossings;
    /// The fewest bends for the same embedding. Empty for a drawing with boxes or crossings.
    std::optional<std::uint64_t> minimum;
};

/// A verdict, and the wishes that the drawing does not meet. See orthobend_findings_view.
class Findings : public detail::Handle<orthobend_findings> {
public:
    using Handle::Handle;

    Verdict verdict() const { return Verdict(view().verdict); }
    std::uint64_t backward_edges() const { return view().backward_edges; }
    std::uint64_t bent_edges() const { return view().bent_edges; }
    std::uint64_t unmet_demands() const { return view().unmet_demands; }

private:
    const orthobend_findings_view& view() const {
        return detail::checked(orthobend_findings_get_view(get()));
    }
};

/// A written file, and what its format could not hold.
struct Document {
    std::string text;
    std::vector<std::string> warnings;
};

/// A graph to draw. Arrays of sizes, positions and points hold two numbers for each entry.
class Graph : public detail::Handle<orthobend_graph> {
public:
    using Handle::Handle;

    Graph() : Handle(detail::get<orthobend_graph*>(orthobend_graph_new)) {}

    /// See orthobend_graph_from_arrays. `rotations` is empty or as long as `ends`.
    Graph(std::uint32_t vertex_count, View<std::uint32_t> ends, View<std::uint32_t> rotations = {})
        : Handle(from_arrays(vertex_count, ends, rotations)) {}

    /// Reads the bytes of a file.
    static Graph read(std::string_view bytes, Format format = Format::Detect) {
        return Graph(detail::get<orthobend_graph*>(orthobend_graph_read, bytes.data(), bytes.size(),
                                                   detail::code(format)));
    }

    /// Like read, but replaces all of this graph except its limits, and keeps within them.
    void load(std::string_view bytes, Format format = Format::Detect) {
        call(orthobend_graph_load, bytes.data(), bytes.size(), detail::code(format));
    }
    void set_limit(Quantity quantity, std::uint64_t most) {
        call(orthobend_graph_set_limit, detail::code(quantity), most);
    }
    std::uint64_t limit(Quantity quantity) const {
        return ask<std::uint64_t>(orthobend_graph_get_limit, detail::code(quantity));
    }

    Graph clone() const { return Graph(ask<orthobend_graph*>(orthobend_graph_clone)); }

    /// Returns the number of the first.
    std::uint32_t add_vertices(std::uint32_t count) {
        return ask<std::uint32_t>(orthobend_graph_add_vertices, count);
    }
    /// Returns its number. It comes last in the clockwise order at both ends.
    std::uint32_t add_edge(std::uint32_t source, std::uint32_t target) {
        return ask<std::uint32_t>(orthobend_graph_add_edge, source, target);
    }
    void set_rotation(std::uint32_t vertex, View<std::uint32_t> edges) {
        call(orthobend_graph_set_rotation, vertex, edges.data(), edges.size());
    }
    void set_outer_face(std::uint32_t edge, Side side) {
        call(orthobend_graph_set_outer_face, edge, detail::code(side));
    }
    void set_embedding(Embedding embedding) {
        call(orthobend_graph_set_embedding, detail::code(embedding));
    }

    void set_size(std::uint32_t vertex, double width, double height) {
        call(orthobend_graph_set_size, vertex, width, height);
    }
    void set_sizes(std::uint32_t first, View<double> sizes) {
        call(orthobend_graph_set_sizes, first, detail::pairs(sizes.size()), sizes.data());
    }
    void set_position(std::uint32_t vertex, double x, double y) {
        call(orthobend_graph_set_position, vertex, x, y);
    }
    void set_positions(std::uint32_t first, View<double> positions) {
        call(orthobend_graph_set_positions, first, detail::pairs(positions.size()), positions.data());
    }
    /// Takes away the position of a vertex, and its pin.
    void clear_position(std::uint32_t vertex) { call(orthobend_graph_clear_position, vertex); }
    void set_route(std::uint32_t edge, View<double> points) {
        call(orthobend_graph_set_route, edge, points.data(), detail::pairs(points.size()));
    }
    /// Edge `first + i` runs through the points from `offsets[i]` up to `offsets[i + 1]`.
    void set_routes(std::uint32_t first, View<std::uint32_t> offsets, View<double> points) {
        if (offsets.empty() || offsets[offsets.size() - 1] != detail::pairs(points.size())) {
            throw Error(Status::InvalidArgument, "the last offset must be the number of points");
        }
        const std::uint32_t count = detail::narrow(offsets.size() - 1);
        call(orthobend_graph_set_routes, first, count, offsets.data(), points.data());
    }
    void set_spacing(double spacing) { call(orthobend_graph_set_spacing, spacing); }

    void set_label(std::uint32_t vertex, std::string_view label) {
        call(orthobend_graph_set_label, vertex, label.data(), label.size());
    }
    void set_labels(std::uint32_t first, View<std::string> labels) {
        set_texts(orthobend_graph_set_labels, first, detail::Texts(labels));
    }
    void set_id(std::uint32_t vertex, std::string_view id) {
        call(orthobend_graph_set_id, vertex, id.data(), id.size());
    }
    void set_ids(std::uint32_t first, View<std::string> ids) {
        set_texts(orthobend_graph_set_ids, first, detail::Texts(ids));
    }
    void set_directed(bool directed) { call(orthobend_graph_set_directed, directed); }

    std::uint32_t vertex_count() const { return ask<std::uint32_t>(orthobend_graph_get_vertex_count); }
    std::uint32_t edge_count() const { return ask<std::uint32_t>(orthobend_graph_get_edge_count); }
    bool is_directed() const { return ask<bool>(orthobend_graph_get_directed); }
    Embedding embedding() const {
        return static_cast<Embedding>(ask<std::uint32_t>(orthobend_graph_get_embedding));
    }
    std::optional<double> spacing() const { return number(orthobend_graph_get_spacing); }

    /// The source and target of each edge in turn.
    std::vector<std::uint32_t> ends() const {
        return entries<std::uint32_t>(orthobend_graph_get_ends, edge_count(), 2);
    }
    /// The width and height of each vertex in turn; 0 for a point.
    std::vector<double> sizes() const {
        return entries<double>(orthobend_graph_get_sizes, vertex_count(), 2);
    }
    /// The x and y of each vertex in turn; NaN for one that was not placed.
    std::vector<double> positions() const {
        return entries<double>(orthobend_graph_get_positions, vertex_count(), 2);
    }
    std::vector<double> route(std::uint32_t edge) const {
        const double* first = nullptr;
        const auto count = ask<std::size_t>(orthobend_graph_get_route, edge, &first);
        return {first, first + 2 * count};
    }
    std::optional<std::string> label(std::uint32_t vertex) const {
        const auto label = text(orthobend_graph_get_label, vertex);
        return label ? std::optional(detail::string(label)) : std::nullopt;
    }
    /// The id that a vertex had in its file or was given, or else a number.
    std::string id(std::uint32_t vertex) const {
        return detail::string(text(orthobend_graph_get_id, vertex));
    }
    /// What reading the graph dropped.
    std::vector<std::string> warnings() const {
        return detail::lines(detail::string(text(orthobend_graph_get_warnings)));
    }

    // Ports, labels and groups. Adding returns the number of the first.

    std::uint32_t add_port(const Port& port) { return add_ports(View<Port>(&port, 1)); }
    std::uint32_t add_ports(View<Port> ports) {
        std::vector<orthobend_port> plain;
        for (const Port& port : ports) plain.push_back({port.vertex, detail::code(port.sides), port.offset});
        return ask<std::uint32_t>(orthobend_graph_add_ports, detail::narrow(plain.size()), plain.data());
    }
    std::uint32_t add_label(const Label& label) {
        return ask<std::uint32_t>(orthobend_graph_add_label, detail::code(label.site), label.owner,
                                  label.text.data(), label.text.size(), label.width, label.height);
    }
    std::uint32_t add_labels(View<Label> labels) {
        std::vector<orthobend_label> plain;
        detail::Texts texts;
        for (const Label& label : labels) {
            plain.push_back({detail::code(label.site), label.owner, label.width, label.height});
            texts.add(label.text);
        }
        return ask<std::uint32_t>(orthobend_graph_add_labels, texts.count(), plain.data(),
                                  texts.offsets.data(), texts.bytes.data());
    }
    std::uint32_t add_group(std::uint32_t parent = ORTHOBEND_NONE) {
        return ask<std::uint32_t>(orthobend_graph_add_group, parent);
    }
    std::uint32_t add_groups(View<std::uint32_t> parents) {
        return ask<std::uint32_t>(orthobend_graph_add_groups, detail::narrow(parents.size()), parents.data());
    }
    std::uint32_t add_rank_set(const RankSet& set) {
        return ask<std::uint32_t>(orthobend_graph_add_rank_set, set.members.data(), set.members.size(),
                                  detail::code(set.place), set.ordered);
    }
    void set_port_id(std::uint32_t port, std::string_view id) {
        call(orthobend_graph_set_port_id, port, id.data(), id.size());
    }
    void set_group_id(std::uint32_t group, std::string_view id) {
        call(orthobend_graph_set_group_id, group, id.data(), id.size());
    }

    std::uint32_t port_count() const { return ask<std::uint32_t>(orthobend_graph_get_port_count); }
    std::uint32_t label_count() const { return ask<std::uint32_t>(orthobend_graph_get_label_count); }
    std::uint32_t group_count() const { return ask<std::uint32_t>(orthobend_graph_get_group_count); }
    std::vector<Port> ports() const {
        std::vector<Port> all;
        for (const auto& port : entries<orthobend_port>(orthobend_graph_get_ports, port_count())) {
            all.push_back({port.vertex, static_cast<Sides>(port.sides), port.offset});
        }
        return all;
    }
    /// With their sizes as given or measured.
    std::vector<Label> added_labels() const {
        std::vector<Label> all;
        for (const auto& label : entries<orthobend_label>(orthobend_graph_get_added_labels, label_count())) {
            const auto words = text(orthobend_graph_get_label_text, detail::narrow(all.size()));
            all.push_back({static_cast<Site>(label.site), label.owner, detail::string(words), label.width, label.height});
        }
        return all;
    }
    std::vector<RankSet> rank_sets() const {
        std::vector<RankSet> all;
        for (std::uint32_t set = 0, sets = ask<std::uint32_t>(orthobend_graph_get_rank_set_count); set < sets; set++) {
            std::uint32_t place = 0;
            bool ordered = false;
            const std::uint32_t* first = nullptr;
            const auto count = ask<std::size_t>(orthobend_graph_get_rank_set, set, &place, &ordered, &first);
            all.push_back({std::vector<std::uint32_t>(first, first + count), static_cast<RankPlace>(place), ordered});
        }
        return all;
    }
    std::string port_id(std::uint32_t port) const {
        return detail::string(text(orthobend_graph_get_port_id, port));
    }
    std::string group_id(std::uint32_t group) const {
        return detail::string(text(orthobend_graph_get_group_id, group));
    }

    // Settings. std::nullopt is the default, or no port or group.

    /// Sets a setting of the graph, or gives one value to all its vertices, edges or groups.
    template <class T>
    void set_setting(Setting::Key<T> key, const typename Setting::Key<T>::Value& value) {
        set_setting(key, ORTHOBEND_NONE, value);
    }
    template <class T>
    void set_setting(Setting::Key<T> key, std::uint32_t index, const typename Setting::Key<T>::Value& value) {
        set_settings(key, index, {value});
    }
    template <class T, class Values = std::initializer_list<typename Setting::Key<T>::Value>>
    void set_settings(Setting::Key<T> key, std::uint32_t first, const Values& values) {
        detail::Texts texts;
        for (const auto& value : values) texts.add(detail::spelled<T>(value));
        call(orthobend_graph_set_settings, key.name, first, texts.count(), texts.offsets.data(), texts.bytes.data());
    }
    template <class T>
    std::optional<T> setting(Setting::Key<T> key, std::uint32_t index = 0) const {
        return settings(key, index, 1)[0];
    }
    /// By default, of all from `first`.
    template <class T>
    std::vector<std::optional<T>> settings(Setting::Key<T> key, std::uint32_t first = 0,
                                           std::uint32_t count = ORTHOBEND_NONE) const {
        std::vector<std::optional<T>> all;
        const auto found = text(orthobend_graph_get_settings, key.name, first, count);
        for (const auto& line : detail::lines(detail::string(found))) all.push_back(detail::parsed<T>(line));
        return all;
    }

    // Properties of vertices, edges and groups. ORTHOBEND_NONE is no port or group.

    template <class T>
    void set(Property::Key<T> key, std::uint32_t index, typename Property::Key<T>::Value value) {
        call(orthobend_graph_set_property, key.code, index, static_cast<double>(value));
    }
    template <class T, class Values = std::initializer_list<typename Property::Key<T>::Value>>
    void set_all(Property::Key<T> key, std::uint32_t first, const Values& values) {
        std::vector<double> plain;
        for (const auto& value : values) plain.push_back(static_cast<double>(static_cast<T>(value)));
        call(orthobend_graph_set_properties, key.code, first, detail::narrow(plain.size()), plain.data());
    }
    template <class T>
    T value(Property::Key<T> key, std::uint32_t index) const {
        return static_cast<T>(ask<double>(orthobend_graph_get_properties, key.code, index, 1u));
    }
    template <class T>
    std::vector<T> values(Property::Key<T> key, std::uint32_t first, std::uint32_t count) const {
        // A count that is too large fails here, before it is allocated.
        if (count > 0) value(key, count - 1);
        std::vector<double> plain(count);
        call(orthobend_graph_get_properties, key.code, first, count, plain.data());
        std::vector<T> all;
        for (const double entry : plain) all.push_back(static_cast<T>(entry));
        return all;
    }

    // The drawing as a whole.

    void set_direction(std::optional<Direction> direction) {
        call(orthobend_graph_set_direction, detail::code(direction.value_or(Direction{})));
    }
    void set_sketch(bool sketch) { call(orthobend_graph_set_sketch, sketch); }
    void set_aspect(double aspect) { call(orthobend_graph_set_aspect, aspect); }
    void set_merge_fans(bool merge) { call(orthobend_graph_set_merge_fans, merge); }
    void clear_demands() { call(orthobend_graph_clear_demands); }
    /// Removes the demands that a strict drawing cannot have, and returns their JSON keys.
    std::vector<std::string> keep_strict_demands() {
        return detail::lines(detail::string(text(orthobend_graph_keep_strict_demands)));
    }
    /// See orthobend_graph_start_from.
    void start_from(const Graph& earlier, const Drawing& drawing) {
        call(orthobend_graph_start_from, earlier.get(), drawing.get());
    }

    std::optional<Direction> direction() const {
        const auto code = ask<std::uint32_t>(orthobend_graph_get_direction);
        return code ? std::optional(static_cast<Direction>(code)) : std::nullopt;
    }
    bool is_sketch() const { return ask<bool>(orthobend_graph_get_sketch); }
    std::optional<double> aspect() const { return number(orthobend_graph_get_aspect); }
    bool merges_fans() const { return ask<bool>(orthobend_graph_get_merge_fans); }
    bool has_demands() const { return ask<bool>(orthobend_graph_has_demands); }

private:
    static orthobend_graph* from_arrays(std::uint32_t vertex_count, View<std::uint32_t> ends,
                                        View<std::uint32_t> rotations) {
        if (!rotations.empty() && rotations.size() != ends.size()) {
            throw Error(Status::InvalidEmbedding, "the rotations must be as long as the ends");
        }
        return detail::get<orthobend_graph*>(orthobend_graph_from_arrays, vertex_count,
                                             detail::pairs(ends.size()), ends.data(),
                                             rotations.empty() ? nullptr : rotations.data());
    }

    template <class Function, class... Arguments>
    void call(Function function, Arguments... arguments) const {
        detail::call(function, get(), arguments...);
    }
    template <class T, class Function, class... Arguments>
    T ask(Function function, Arguments... arguments) const {
        return detail::get<T>(function, get(), arguments...);
    }
    template <class Function, class... Arguments>
    detail::Owned<orthobend_text> text(Function function, Arguments... arguments) const {
        return detail::make<orthobend_text>(function, get(), arguments...);
    }
    template <class Function>
    void set_texts(Function function, std::uint32_t first, const detail::Texts& texts) {
        call(function, first, texts.count(), texts.offsets.data(), texts.bytes.data());
    }
    template <class Function>
    std::optional<double> number(Function function) const {
        const auto found = ask<double>(function);
        return std::isnan(found) ? std::nullopt : std::optional(found);
    }
    template <class T, class Function>
    std::vector<T> entries(Function function, std::uint32_t count, std::size_t each = 1) const {
        std::vector<T> all(each * count);
        call(function, 0u, count, all.data());
        return all;
    }
};

/// Told the fraction that is done, on the calling thread. It returns false to cancel. If it throws,
/// the call is cancelled and the exception is thrown on. It must not change the graph.
using Progress = std::function<bool(double)>;

namespace detail {

/// Calls a C function that draws, and returns its new handle.
template <class T, class Function>
T* watch(Function function, const Graph& graph, const Options& options, const Progress& progress) {
    struct Context {
        const Progress& progress;
        std::exception_ptr thrown;
    } context{progress, nullptr};
    const orthobend_progress report = [](double fraction, void* opaque) noexcept {
        Context& caller = *static_cast<Context*>(opaque);
        try {
            return !caller.progress || caller.progress(fraction);
        } catch (...) {
            caller.thrown = std::current_exception();
            return false;
        }
    };
    try {
        return get<T*>(function, graph.get(), native(options).get(), report, &context);
    } catch (const Error&) {
        if (context.thrown) std::rethrow_exception(context.thrown);
        throw;
    }
}

}  // namespace detail

inline std::string_view version() noexcept { return orthobend_version(); }

inline Drawing draw(const Graph& graph, const Options& options = {}, const Progress& progress = {}) {
    return Drawing(detail::watch<orthobend_drawing>(orthobend_draw_with_progress, graph, options, progress));
}

/// Sizes are ignored, and so are demands unless the options say to keep them.
inline Shape shape(const Graph& graph, const Options& options = {}) {
    const auto settings = detail::native(options);
    return Shape(detail::get<orthobend_shape*>(orthobend_solve_shape, graph.get(), settings.get()));
}

inline std::uint64_t count_bends(const Graph& graph, const Options& options = {}) {
    const auto settings = detail::native(options);
    return detail::get<std::uint64_t>(orthobend_count_bends, graph.get(), settings.get());
}

inline Explanation explain(const Graph& graph, const Options& options = {}) {
    const auto settings = detail::native(options);
    return Explanation(detail::get<orthobend_explanation*>(orthobend_explain, graph.get(), settings.get()));
}

inline Verdict verify(const Graph& graph, const Drawing& drawing) {
    return Verdict(detail::get<orthobend_verdict>(orthobend_verify, graph.get(), drawing.get()));
}

/// Judges another program's drawing, held as the positions, sizes and routes of the graph.
inline Verdict verify_layout(const Graph& graph) {
    return Verdict(detail::get<orthobend_verdict>(orthobend_verify_layout, graph.get()));
}

/// Like verify, and counts the wishes that are not met.
inline Findings judge(const Graph& graph, const Drawing& drawing) {
    const orthobend_drawing& drawn = detail::checked(drawing.get());
    return Findings(detail::get<orthobend_findings*>(orthobend_judge, graph.get(), &drawn));
}

inline Findings judge_layout(const Graph& graph) {
    return Findings(detail::get<orthobend_findings*>(orthobend_judge, graph.get(), nullptr));
}

inline Document write(const Graph& graph, const Drawing& drawing, Format format) {
    orthobend_text* bytes = nullptr;
    const auto warnings = detail::make<orthobend_text>(orthobend_write, graph.get(), drawing.get(),
                                                       detail::code(format), &bytes);
    const detail::Owned<orthobend_text> text(bytes);
    return {detail::string(text), detail::lines(detail::string(warnings))};
}

inline std::string write_explanation(const Graph& graph, const Explanation& explanation,
                                     bool tree = false) {
    return detail::string(detail::make<orthobend_text>(orthobend_write_explanation, graph.get(),
                                                       explanation.get(), tree));
}

/// Draws the cycles over a drawing that was made with Nodes::Points.
inline std::string write_explanation_svg(const Graph& graph, const Drawing& drawing,
                                         const Explanation& explanation) {
    return detail::string(detail::make<orthobend_text>(orthobend_write_explanation_svg, graph.get(),
                                                       drawing.get(), explanation.get()));
}

/// A drawing in which every box stays where it is, until the caller moves it. Make any edits, and then
/// call update. Items keep their numbers, also after a removal. See orthobend_editor.
class Editor : public detail::Handle<orthobend_editor> {
public:
    enum class End { Source, Target };

    /// What an update has moved, added or removed. Each list ascends.
    struct Changes {
        std::vector<std::uint32_t> vertices, edges, labels, groups;
    };

    /// Its numbers close up over what was removed.
    struct Snapshot {
        Graph graph;
        Drawing drawing;
    };

    using Handle::Handle;

    /// Draws the graph as draw does, and keeps a copy of it.
    explicit Editor(const Graph& graph, const Options& options = {}, const Progress& progress = {})
        : Handle(detail::watch<orthobend_editor>(orthobend_editor_new, graph, options, progress)) {}

    /// Unless it is given a position, the next update places it beside its neighbours.
    std::uint32_t add_vertex(double width, double height) { return add(orthobend_editor_add_vertex, width, height); }
    void remove_vertex(std::uint32_t vertex) { call(orthobend_editor_remove_vertex, vertex); }
    void set_position(std::uint32_t vertex, double x, double y) { call(orthobend_editor_set_position, vertex, x, y); }
    /// The next update places the vertex anew.
    void clear_position(std::uint32_t vertex) { call(orthobend_editor_clear_position, vertex); }
    void set_size(std::uint32_t vertex, double width, double height) {
        call(orthobend_editor_set_size, vertex, width, height);
    }
    void set_label(std::uint32_t vertex, std::string_view label) {
        call(orthobend_editor_set_label, vertex, label.data(), label.size());
    }
    /// ORTHOBEND_NONE is no group.
    void set_group(std::uint32_t vertex, std::uint32_t group) { call(orthobend_editor_set_group, vertex, group); }
    std::uint32_t add_port(const Port& port) {
        return add(orthobend_editor_add_port, port.vertex, detail::code(port.sides), port.offset);
    }
    std::uint32_t add_label(const Label& label) {
        return add(orthobend_editor_add_label, detail::code(label.site), label.owner, label.text.data(),
                   label.text.size(), label.width, label.height);
    }

    std::uint32_t add_edge(std::uint32_t source, std::uint32_t target) {
        return add(orthobend_editor_add_edge, source, target);
    }
    void remove_edge(std::uint32_t edge) { call(orthobend_editor_remove_edge, edge); }
    /// With ORTHOBEND_NONE for the port, the end meets its vertex anywhere.
    void attach(std::uint32_t edge, End end, std::uint32_t port) {
        call(orthobend_editor_attach, edge, end == End::Target, port, ORTHOBEND_NONE);
    }
    void attach_to_frame(std::uint32_t edge, End end, std::uint32_t group) {
        call(orthobend_editor_attach, edge, end == End::Target, ORTHOBEND_NONE, group);
    }
    /// An x and a y for each point, from border to border. With none, the edge is routed again.
    void pin_route(std::uint32_t edge, View<double> points) {
        call(orthobend_editor_pin_route, edge, points.data(), detail::pairs(points.size()));
    }

    Changes update() {
        const auto& view = *detail::get<const orthobend_changes_view*>(orthobend_editor_update, get());
        const auto copy = [](const std::uint32_t* first, std::uint32_t count) {
            return std::vector<std::uint32_t>(first, first + count);
        };
        return {copy(view.vertices, view.vertex_count), copy(view.edges, view.edge_count),
                copy(view.labels, view.label_count), copy(view.groups, view.group_count)};
    }

    // Each is empty for an item that does not exist, is removed, or waits for an update.

    std::optional<Rectangle> bounds(std::uint32_t vertex) const { return place(orthobend_editor_get_bounds, vertex); }
    std::optional<Rectangle> label(std::uint32_t label) const { return place(orthobend_editor_get_label, label); }
    std::optional<Rectangle> frame(std::uint32_t group) const { return place(orthobend_editor_get_frame, group); }
    /// Not const, since the editor lends one array for all edges.
    std::vector<Point> polyline(std::uint32_t edge) {
        const Point* first = nullptr;
        const auto count = detail::get<std::size_t>(orthobend_editor_get_polyline, get(), edge, &first);
        return {first, first + count};
    }

    /// The graph as it stands and its whole drawing. It fails if there are edits since the last update.
    Snapshot snapshot() const {
        orthobend_graph* graph = nullptr;
        auto* drawing = detail::get<orthobend_drawing*>(orthobend_editor_snapshot, get(), &graph);
        return {Graph(graph), Drawing(drawing)};
    }

private:
    template <class Function, class... Arguments>
    void call(Function function, Arguments... arguments) {
        detail::call(function, get(), arguments...);
    }
    template <class Function, class... Arguments>
    std::uint32_t add(Function function, Arguments... arguments) {
        return detail::get<std::uint32_t>(function, get(), arguments...);
    }
    template <class Function>
    std::optional<Rectangle> place(Function function, std::uint32_t index) const {
        Rectangle found{};
        const bool has_place = function(&detail::checked(get()), index, &found, nullptr) == ORTHOBEND_STATUS_OK;
        return has_place ? std::optional(found) : std::nullopt;
    }
};

}  // namespace orthobend

#endif  // ORTHOBEND_HPP
