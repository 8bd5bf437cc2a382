// The C++ player: see ../main.rs.
#include <algorithm>
#include <iomanip>
#include <iostream>
#include <map>
#include <orthobend.hpp>
#include <sstream>

namespace {

using namespace orthobend;

const Format formats[] = {Format::Detect, Format::Json, Format::Svg,      Format::GraphMl,
                          Format::Gml,    Format::Dot,  Format::EdgeList, Format::Elk};
const Site sites[] = {Site::Vertex, Site::Edge, Site::Source, Site::Target, Site::Group};
const std::optional<Direction> directions[] = {std::nullopt, Direction::Up, Direction::Right,
                                               Direction::Down, Direction::Left};

template <class Use>
void with_property(std::uint32_t code, Use use) {
    const auto among = [&](auto... keys) { ((code-- == 0 ? use(keys) : void()), ...); };
    among(Property::Group, Property::PortOrder, Property::Parent, Property::SourcePort,
          Property::TargetPort, Property::SourceFrame, Property::TargetFrame, Property::BendCost,
          Property::Straight, Property::Free, Property::MinLength, Property::SourceAngle,
          Property::TargetAngle);
}

const std::map<Status, std::string> statuses = {
    {Status::InvalidArgument, "InvalidArgument"}, {Status::InvalidEmbedding, "InvalidEmbedding"},
    {Status::NotPlanar, "NotPlanar"},             {Status::NeedsBox, "NeedsBox"},
    {Status::Limit, "Limit"},                     {Status::Parse, "Parse"},
    {Status::Cancelled, "Cancelled"},             {Status::WrongDrawing, "WrongDrawing"}};

const std::map<orthobend_node_kind, std::string> kinds = {{ORTHOBEND_NODE_KIND_ROOT, "Root"},
                                                          {ORTHOBEND_NODE_KIND_SERIES, "Series"},
                                                          {ORTHOBEND_NODE_KIND_PARALLEL, "Parallel"},
                                                          {ORTHOBEND_NODE_KIND_CHAIN, "Chain"}};

template <class T>
void put(const T& value) { std::cout << ' ' << value; }
void put(std::uint8_t value) { put(int{value}); }
void put(double value) { std::isnan(value) ? std::cout << " -" : std::cout << ' ' << value + 0.0; }
void put(Point point) { put(point.x), put(point.y); }
void put(Size size) { put(size.width), put(size.height); }
void put(Rectangle rectangle) { put(rectangle.corner), put(rectangle.size); }
void put(Turns turns) { put(turns.left), put(turns.right); }
void put(Method method) { put(method == Method::Flow ? "Flow" : "SeriesParallel"); }

template <class... Values>
void line(const std::string& name, const Values&... values) {
    std::cout << name;
    (put(values), ...);
    std::cout << '\n';
}

template <class Values>
void list(const std::string& name, const Values& values) {
    std::cout << name;
    for (const auto& value : values) put(value);
    std::cout << '\n';
}

template <class T>
std::int64_t or_none(std::optional<T> value) { return value ? static_cast<std::int64_t>(*value) : -1; }

template <class T>
View<T> from(const std::vector<T>& values, std::size_t start) {
    return {values.data() + start, values.size() - start};
}

std::vector<std::string> words(const std::string& text) {
    std::istringstream stream(text);
    return {std::istream_iterator<std::string>(stream), {}};
}

void setting(Graph& graph, View<std::uint32_t> first, const std::vector<std::string>& all) {
    const auto key = Setting::named(all[0].c_str());
    if (!first.empty()) graph.set_settings(key, first[0], View<std::string>(all.data() + 1, all.size() - 1));
    else if (all.size() > 1) graph.set_setting(key, all[1]);
    std::string shown = "values";
    for (const auto& value : graph.settings(key)) shown += " " + value.value_or("null");
    line(shown);
}

void show(const Graph& graph) {
    line("counts", graph.vertex_count(), graph.edge_count());
    line("chosen", graph.embedding() == Embedding::Automatic);
    line("directed", graph.is_directed());
    line("spacing", graph.spacing().value_or(NAN));
    list("ends", graph.ends());
    list("sizes", graph.sizes());
    list("positions", graph.positions());
    for (std::uint32_t edge = 0; edge < graph.edge_count(); edge++) list("route", graph.route(edge));
    for (std::uint32_t vertex = 0; vertex < graph.vertex_count(); vertex++) {
        line("id", graph.id(vertex), "label", graph.label(vertex).value_or("(none)"));
    }
    for (const auto& warning : graph.warnings()) line("warning", warning);
}

void show_demands(const Graph& graph) {
    line("counts", graph.port_count(), graph.label_count(), graph.group_count());
    line("demands", graph.has_demands());
    line("direction", std::find(directions, std::end(directions), graph.direction()) - directions);
    line("sketch", graph.is_sketch());
    line("aspect", graph.aspect().value_or(NAN));
    line("merges", graph.merges_fans());
    std::uint32_t index = 0;
    for (const Port& port : graph.ports()) {
        line("port", graph.port_id(index++), port.vertex, static_cast<int>(port.sides), port.offset);
    }
    for (const Label& label : graph.added_labels()) {
        line("label", label.text, static_cast<int>(label.site), label.owner, std::ceil(label.width),
             std::ceil(label.height));
    }
    std::vector<std::string> ids;
    for (index = 0; index < graph.group_count(); index++) ids.push_back(graph.group_id(index));
    list("groups", ids);
    for (auto [members, place, ordered] : graph.rank_sets()) {
        members.insert(members.begin(), {static_cast<std::uint32_t>(place), ordered});
        list("rank-set", members);
    }
}

Options keeping_demands() {
    Options options;
    options.keep_demands = true;
    return options;
}

void show(const Shape& shape) {
    line("bends", shape.bends());
    line("method", shape.method());
    list("turns", shape.turns());
    list("angles", shape.angles());
    list("ranks", shape.ranks());
    list("outer", shape.outer_darts());
    list("certificate", shape.certificate());
}

void show(const Drawing& drawing) {
    line("bends", drawing.bends());
    line("crossings", drawing.crossings());
    line("length", drawing.length());
    line("extent", drawing.width(), drawing.height());
    line("method", drawing.method());
    line("proven", drawing.is_minimum());
    list("positions", drawing.positions());
    list("sizes", drawing.sizes());
    for (std::uint32_t edge = 0; edge < drawing.turns().size(); edge++) {
        list("polyline", drawing.polyline(edge));
    }
    list("points", drawing.points());
    list("offsets", drawing.point_offsets());
    list("turns", drawing.turns());
    list("angles", drawing.angles());
    list("certificate", drawing.certificate());
    list("ports", drawing.ports());
    list("labels", drawing.labels());
    list("frames", drawing.frames());
    list("junctions", drawing.junctions());
    for (const auto& note : drawing.notes()) line("note", note);
}

void show(const Explanation& explanation) {
    line("bends", explanation.bends());
    for (const Cycle& cycle : explanation.cycles()) {
        line("cycle forces", cycle.bends, "reflex", cycle.reflex);
        list("vertices", cycle.vertices);
        list("edges", cycle.edges);
    }
    for (const TreeNode& node : explanation.tree()) {
        line("node", kinds.at(node.kind), static_cast<std::int32_t>(node.parent), node.source,
             node.target, node.budget, node.min_spirality, node.max_spirality, node.spirality);
    }
}

void show(const Verdict& verdict) {
    line("bends", verdict.bends);
    line("crossings", verdict.crossings);
    line("minimum", or_none(verdict.minimum));
}

void show(const Findings& findings) {
    show(findings.verdict());
    line("backward", findings.backward_edges(), "bent", findings.bent_edges());
    line("unmet", findings.unmet_demands());
}

void limit(Graph& graph, std::uint32_t code, double most) {
    const Quantity all[] = {Quantity::InputBytes, Quantity::Vertices, Quantity::Edges,    Quantity::Ports,
                            Quantity::Labels,     Quantity::Groups,   Quantity::Crossings};
    graph.set_limit(all[code], static_cast<std::uint64_t>(most));
    std::vector<std::uint64_t> limits;
    for (const Quantity quantity : all) limits.push_back(graph.limit(quantity));
    list("limits", limits);
}

void show(const Document& document) {
    for (const auto& warning : document.warnings) line("warning", warning);
    std::cout << document.text;
}

void show_place(std::uint32_t index, std::optional<Rectangle> place) {
    place ? line(std::to_string(index), "at", *place) : line(std::to_string(index), "nowhere");
}

struct Player {
    Graph graph, earlier;
    Options options;
    std::optional<Drawing> drawing;
    std::optional<Explanation> explanation;
    std::optional<Editor> editor;

    void build(const std::string& name, const std::vector<double>& r, const std::string& text) {
        std::vector<std::uint32_t> n;
        for (double value : r) n.push_back(value >= 0 && value <= UINT32_MAX ? std::uint32_t(value) : ORTHOBEND_NONE);
        if (name == "new") graph = Graph();
        else if (name == "arrays") graph = Graph(n[0], {n.data() + 2, 2 * n[1]}, from(n, 2 + 2 * n[1]));
        else if (name == "read") graph = Graph::read(text, formats[n[0]]);
        else if (name == "load") graph.load(text, formats[n[0]]);
        else if (name == "limit") limit(graph, n[0], r[1]);
        else if (name == "clone") graph = graph.clone();
        else if (name == "vertices") line("first", graph.add_vertices(n[0]));
        else if (name == "edge") line("edge", graph.add_edge(n[0], n[1]));
        else if (name == "rotation") graph.set_rotation(n[0], from(n, 1));
        else if (name == "outer") graph.set_outer_face(n[0], n[1] ? Side::Right : Side::Left);
        else if (name == "embedding") graph.set_embedding(n[0] ? Embedding::Automatic : Embedding::Given);
        else if (name == "size") graph.set_size(n[0], r[1], r[2]);
        else if (name == "sizes") graph.set_sizes(n[0], from(r, 1));
        else if (name == "position") graph.set_position(n[0], r[1], r[2]);
        else if (name == "positions") graph.set_positions(n[0], from(r, 1));
        else if (name == "clear-position") graph.clear_position(n[0]);
        else if (name == "route") graph.set_route(n[0], from(r, 1));
        else if (name == "routes") graph.set_routes(n[0], {n.data() + 2, n[1] + 1}, from(r, n[1] + 3));
        else if (name == "spacing") graph.set_spacing(r[0]);
        else if (name == "label") graph.set_label(n[0], text);
        else if (name == "labels") graph.set_labels(n[0], words(text));
        else if (name == "directed") graph.set_directed(n[0]);
        else if (name == "id") graph.set_id(n[0], text);
        else if (name == "ids") graph.set_ids(n[0], words(text));
        else if (name == "editor-open" && n.empty()) editor = Editor(graph, options);
        else if (name == "editor-open") editor = Editor(graph, options, [&](double) { return n[0] == 1; });
        else if (name.rfind("editor-", 0) == 0) edit(editor.value(), name.substr(7), n, r, text);
        else demand(name, n, r, text);
    }

    void edit(Editor& it, const std::string& name, const std::vector<std::uint32_t>& n, const std::vector<double>& r,
              const std::string& text) {
        const auto end = [&] { return n[1] ? Editor::End::Target : Editor::End::Source; };
        if (name == "add-vertex") line("vertex", it.add_vertex(r[0], r[1]));
        else if (name == "remove-vertex") it.remove_vertex(n[0]);
        else if (name == "position") it.set_position(n[0], r[1], r[2]);
        else if (name == "clear-position") it.clear_position(n[0]);
        else if (name == "size") it.set_size(n[0], r[1], r[2]);
        else if (name == "label") it.set_label(n[0], text);
        else if (name == "group") it.set_group(n[0], n[1]);
        else if (name == "add-port") line("port", it.add_port({n[0], Sides{n[1]}, r[2]}));
        else if (name == "add-label") line("label", it.add_label({sites[n[0]], n[1], text, r[2], r[3]}));
        else if (name == "add-edge") line("edge", it.add_edge(n[0], n[1]));
        else if (name == "remove-edge") it.remove_edge(n[0]);
        else if (name == "attach") it.attach(n[0], end(), n[2]);
        else if (name == "attach-to-frame") it.attach_to_frame(n[0], end(), n[2]);
        else if (name == "pin-route") it.pin_route(n[0], from(r, 1));
        else if (name == "bounds") for (const auto vertex : n) show_place(vertex, it.bounds(vertex));
        else if (name == "labels") for (const auto label : n) show_place(label, it.label(label));
        else if (name == "frames") for (const auto group : n) show_place(group, it.frame(group));
        else if (name == "polylines") for (const auto edge : n) {
            const std::vector<Point> points = it.polyline(edge);
            list(std::to_string(edge) + (points.empty() ? " nowhere" : " at"), points);
        } else if (name == "update") {
            const Editor::Changes changes = it.update();
            list("vertices", changes.vertices), list("edges", changes.edges);
            list("labels", changes.labels), list("groups", changes.groups);
        } else if (name == "snapshot") {
            Editor::Snapshot snapshot = it.snapshot();
            graph = std::move(snapshot.graph);
            show(*(drawing = std::move(snapshot.drawing)));
        } else throw std::logic_error("unknown command editor-" + name);
    }

    /// One item goes through the call for one.
    void demand(const std::string& name, const std::vector<std::uint32_t>& n, const std::vector<double>& r,
                const std::string& text) {
        if (name == "add-ports") {
            std::vector<Port> ports;
            for (std::size_t i = 0; i < n.size(); i += 3) ports.push_back({n[i], Sides{n[i + 1]}, r[i + 2]});
            line("first", ports.size() == 1 ? graph.add_port(ports[0]) : graph.add_ports(ports));
        } else if (name == "add-labels") {
            std::vector<Label> labels;
            for (std::size_t i = 0; i < n.size(); i += 4) {
                labels.push_back({sites[n[i]], n[i + 1], words(text)[i / 4], r[i + 2], r[i + 3]});
            }
            line("first", labels.size() == 1 ? graph.add_label(labels[0]) : graph.add_labels(labels));
        } else if (name == "set") with_property(n[0], [&](auto key) {
            using Value = typename decltype(key)::Value;
            std::vector<Value> values;
            for (std::size_t i = 2; i < n.size(); i++) values.push_back(r[i] == -1 ? n[i] : r[i]);
            values.size() == 1 ? graph.set(key, n[1], values[0]) : graph.set_all(key, n[1], values);
        });
        else if (name == "get") with_property(n[0], [&](auto key) {
            using Value = typename decltype(key)::Value;
            using Shown = std::conditional_t<std::is_integral_v<Value>, std::int32_t, double>;
            const auto values = n[2] == 1 ? std::vector{graph.value(key, n[1])} : graph.values(key, n[1], n[2]);
            list("values", std::vector<Shown>(values.begin(), values.end()));
        });
        else if (name == "add-groups") line("first", n.size() == 1 ? graph.add_group(n[0]) : graph.add_groups(n));
        else if (name == "add-rank-set") line("first", graph.add_rank_set({{n.begin() + 2, n.end()}, static_cast<RankPlace>(n[0]), n[1] == 1}));
        else if (name == "port-id") graph.set_port_id(n[0], text);
        else if (name == "group-id") graph.set_group_id(n[0], text);
        else if (name == "direction") graph.set_direction(directions[n[0]]);
        else if (name == "sketch") graph.set_sketch(n[0]);
        else if (name == "aspect") graph.set_aspect(r[0]);
        else if (name == "merge-fans") graph.set_merge_fans(n[0]);
        else if (name == "setting") setting(graph, n, words(text));
        else if (name == "clear-demands") graph.clear_demands();
        else if (name == "keep-strict-demands") for (const auto& key : graph.keep_strict_demands()) line("removed", key);
        else if (name == "remember") earlier = graph.clone();
        else if (name == "start-from-earlier") graph.start_from(earlier, drawing.value());
        else if (name == "start-from-itself") graph.start_from(graph, drawing.value());
        else if (name == "show-demands") show_demands(graph);
        else solve(name, n);
    }

    void solve(const std::string& name, const std::vector<std::uint32_t>& n) {
        if (name == "options") set_options(n);
        else if (name == "show") show(graph);
        else if (name == "count") line("bends", count_bends(graph, options));
        else if (name == "shape") show(shape(graph, options));
        else if (name == "kept-shape") show(shape(graph, keeping_demands()));
        else if (name == "draw") show(*(drawing = draw(graph, options)));
        else if (name == "origin") line("origin", drawing.value().origin());
        else if (name == "progress") progress(n[0]);
        else if (name == "explain") show(*(explanation = explain(graph, options)));
        else if (name == "verify") show(verify(graph, drawing.value()));
        else if (name == "verify-layout") show(verify_layout(graph));
        else if (name == "judge") show(judge(graph, drawing.value()));
        else if (name == "judge-layout") show(judge_layout(graph));
        else if (name == "write") show(write(graph, drawing.value(), formats[n[0]]));
        else if (name == "write-explanation") std::cout << write_explanation(graph, explanation.value(), n[0]);
        else if (name == "write-cycles") std::cout << write_explanation_svg(graph, drawing.value(), explanation.value());
        else throw std::logic_error("unknown command " + name);
    }

    void set_options(const std::vector<std::uint32_t>& n) {
        const Nodes nodes[] = {Nodes::AsGiven, Nodes::Points, Nodes::Boxes};
        options = {n[0] ? Compaction::Fast : Compaction::Tight,
                   n[1] ? Solver::Flow : Solver::Automatic, nodes[n[2]], n[3] == 1, n[4]};
    }

    void progress(bool goes_on) const {
        double last = 0;
        bool rises = true;
        const Drawing drawn = draw(graph, options, [&](double fraction) {
            rises &= fraction >= std::exchange(last, fraction);
            return goes_on;
        });
        line("rises", rises, "to", last, "bends", drawn.bends());
    }
};

}  // namespace

int main() {
    std::cout << std::fixed << std::setprecision(1);
    Player player;
    for (std::string head, text; std::getline(std::cin, head, '|') && std::getline(std::cin, text);) {
        const std::vector<std::string> parts = words(head);
        std::vector<double> reals;
        for (const auto& word : from(parts, 1)) reals.push_back(std::stod(word));
        try {
            player.build(parts[0], reals, text);
        } catch (const Error& error) {
            std::cout << "error " << statuses.at(error.status()) << " vertex " << or_none(error.vertex())
                      << " edge " << or_none(error.edge()) << ": " << error.what() << '\n';
        }
        line("%%");
    }
}
