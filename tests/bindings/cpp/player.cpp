// The C++ player: see ../main.rs.
#include <iomanip>
#include <iostream>
#include <map>
#include <orthobend.hpp>
#include <sstream>

namespace {

using namespace orthobend;

const Format formats[] = {Format::Detect,  Format::Json, Format::Svg,
                          Format::GraphMl, Format::Gml,  Format::Dot};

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

void show(const Shape& shape) {
    line("bends", shape.bends());
    line("method", shape.method());
    list("turns", shape.turns());
    list("angles", shape.angles());
    list("ranks", shape.ranks());
    list("outer", shape.outer_darts());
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

void show(const Document& document) {
    for (const auto& warning : document.warnings) line("warning", warning);
    std::cout << document.text;
}

struct Player {
    Graph graph;
    Options options;
    std::optional<Drawing> drawing;
    std::optional<Explanation> explanation;

    void build(const std::string& name, const std::vector<double>& r, const std::string& text) {
        std::vector<std::uint32_t> n;
        for (double value : r) n.push_back(value >= 0 && value <= UINT32_MAX ? std::uint32_t(value) : 0);
        if (name == "new") graph = Graph();
        else if (name == "arrays") graph = Graph(n[0], {n.data() + 2, 2 * n[1]}, from(n, 2 + 2 * n[1]));
        else if (name == "read") graph = Graph::read(text, formats[n[0]]);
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
        else if (name == "route") graph.set_route(n[0], from(r, 1));
        else if (name == "routes") graph.set_routes(n[0], {n.data() + 2, n[1] + 1}, from(r, n[1] + 3));
        else if (name == "spacing") graph.set_spacing(r[0]);
        else if (name == "label") graph.set_label(n[0], text);
        else if (name == "labels") graph.set_labels(n[0], words(text));
        else if (name == "directed") graph.set_directed(n[0]);
        else solve(name, n);
    }

    void solve(const std::string& name, const std::vector<std::uint32_t>& n) {
        if (name == "options") set_options(n);
        else if (name == "show") show(graph);
        else if (name == "count") line("bends", count_bends(graph, options));
        else if (name == "shape") show(shape(graph, options));
        else if (name == "draw") show(*(drawing = draw(graph, options)));
        else if (name == "progress") progress(n[0]);
        else if (name == "explain") show(*(explanation = explain(graph, options)));
        else if (name == "verify") show(verify(graph, drawing.value()));
        else if (name == "verify-layout") show(verify_layout(graph));
        else if (name == "write") show(write(graph, drawing.value(), formats[n[0]]));
        else if (name == "write-explanation") std::cout << write_explanation(graph, explanation.value(), n[0]);
        else if (name == "write-cycles") std::cout << write_explanation_svg(graph, drawing.value(), explanation.value());
        else throw std::logic_error("unknown command " + name);
    }

    void set_options(const std::vector<std::uint32_t>& n) {
        const Nodes nodes[] = {Nodes::AsGiven, Nodes::Points, Nodes::Boxes};
        options = {n[0] ? Compaction::Fast : Compaction::Tight,
                   n[1] ? Solver::Flow : Solver::Automatic, nodes[n[2]], n[3] == 1};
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
