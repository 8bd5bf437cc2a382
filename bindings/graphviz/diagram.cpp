#include "diagram.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>
#include <tuple>

#include "shapes.hpp"

namespace graphviz {
namespace {

using orthobend::Direction;
using orthobend::Property;
using orthobend::Setting;
using orthobend::Sides;
using orthobend::Site;

node_t* node_at(edge_t* edge, bool is_head) { return is_head ? aghead(edge) : agtail(edge); }
port& port_at(edge_t* edge, bool is_head) { return is_head ? ED_head_port(edge) : ED_tail_port(edge); }

/// Graphviz exchanges the tips of the two arrows of an orthogonal edge that has one segment.
void untangle_tips(bezier& curve) {
    const auto from_start = [&](pointf tip) { return std::hypot(tip.x - curve.list[0].x, tip.y - curve.list[0].y); };
    if (curve.size == 4 && curve.sflag && curve.eflag && from_start(curve.ep) < from_start(curve.sp)) {
        std::swap(curve.sp, curve.ep);
    }
}

const char* outline_of(node_t* node) {
    const std::string_view shape = ND_shape(node)->name;
    for (const char* round : {"ellipse", "oval", "egg", "circle", "doublecircle", "Mcircle", "point"}) {
        if (shape == round) return "ellipse";
    }
    return shape == "diamond" || shape == "Mdiamond" ? "diamond" : "box";
}

/// An arrow of one mark is at most 12 points long at an `arrowsize` of 1, and some line is to show behind it.
double end_room_of(edge_t* edge) {
    const std::string_view dir = attribute(edge, "dir"), size = attribute(edge, "arrowsize");
    const bool has_head = dir.empty() ? agisdirected(agroot(edge)) : dir == "forward" || dir == "both";
    const bool has_tail = dir == "back" || dir == "both";
    const auto shows = [&](const char* end) { return attribute(edge, end) != "none"; };
    if (!(has_head && shows("arrowhead")) && !(has_tail && shows("arrowtail"))) return 0;
    const double scale = size.empty() ? 1 : std::atof(size.data());
    return scale > 0 ? 12 * std::min(scale, 100.0) + 2 : 0;
}

}  // namespace

Diagram::Diagram(graph_t* root) : root_(root) {
    graph_.set_embedding(orthobend::Embedding::Automatic);
    graph_.set_spacing(GD_nodesep(root));
    graph_.set_merge_fans(flag(root, "concentrate", false));
    if (GD_drawing(root)->ratio_kind == R_VALUE) graph_.set_aspect(1 / GD_drawing(root)->ratio);
    if (!attribute(root, "rankdir").empty()) {
        const Direction directions[] = {Direction::Down, Direction::Right, Direction::Up, Direction::Left};
        graph_.set_direction(directions[GD_realrankdir(root)]);
    }
    for_each_node(root, [&](node_t* node) { add_node(node); });
    add_clusters();
    for_each_edge(root, [&](edge_t* edge) { add_edge(edge); });
    attach_ends();
}

void Diagram::add_node(node_t* node) {
    const std::uint32_t vertex = vertices_[node] = graph_.add_vertices(1);
    nodes_.push_back(node);
    graph_.set_size(vertex, size_of(node).x, size_of(node).y);
    graph_.set_setting(Setting::Outline, vertex, outline_of(node));
    add_label(Site::Vertex, vertex, ND_xlabel(node));
}

void Diagram::add_clusters() {
    std::vector<std::pair<graph_t*, std::uint32_t>> open{{root_, ORTHOBEND_NONE}};
    for (std::size_t next = 0; next < open.size(); next++) {
        const auto [outer, parent] = open[next];
        for (int i = 1; i <= GD_n_cluster(outer); i++) {
            graph_t* cluster = GD_clust(outer)[i];
            const std::uint32_t group = groups_[agnameof(cluster)] = graph_.add_group(parent);
            clusters_.push_back(cluster);
            open.emplace_back(cluster, group);
            add_label(Site::Group, group, GD_label(cluster));
            // Of two clusters side by side that both list a node, the first gets it.
            for (node_t* node = agfstnode(cluster); node; node = agnxtnode(cluster, node)) {
                const std::uint32_t vertex = vertices_.at(node);
                if (graph_.value(Property::Group, vertex) == parent) graph_.set(Property::Group, vertex, group);
            }
        }
    }
}

void Diagram::add_edge(edge_t* edge) {
    const std::uint32_t index = graph_.add_edge(vertices_.at(agtail(edge)), vertices_.at(aghead(edge)));
    edges_.push_back(edge);
    if (!flag(edge, "constraint", true)) graph_.set(Property::Free, index, true);
    graph_.set_setting(Setting::EndRoom, index, end_room_of(edge));
    add_label(Site::Edge, index, ED_label(edge));
    add_label(Site::Edge, index, ED_xlabel(edge));
    add_label(Site::Source, index, ED_tail_label(edge));
    add_label(Site::Target, index, ED_head_label(edge));
}

/// Ends that could meet in one place share a port, as those at `a:f` and at `a:f:e` do. So ports
/// with one side are made first.
void Diagram::attach_ends() {
    std::map<std::tuple<std::uint32_t, Sides, double>, std::uint32_t> ports;
    for (const bool wants_one_side : {true, false}) {
        for (std::uint32_t dart = 0; dart < 2 * edges_.size(); dart++) {
            edge_t* edge = edges_[dart / 2];
            const bool is_head = dart % 2;
            if (const std::uint32_t group = frame_at(edge, is_head); group != ORTHOBEND_NONE) {
                graph_.set(is_head ? Property::TargetFrame : Property::SourceFrame, dart / 2, group);
                continue;
            }
            auto place = port_on_box(node_at(edge, is_head), port_at(edge, is_head));
            const auto bits = place ? static_cast<std::uint32_t>(place->sides) : 0;
            if (!place || wants_one_side != !(bits & (bits - 1))) continue;
            place->vertex = vertices_.at(node_at(edge, is_head));
            auto found = ports.end();
            for (std::uint32_t some = 1; some <= bits && found == ports.end(); some++) {
                if ((some & bits) == some) found = ports.find({place->vertex, Sides{some}, place->offset});
            }
            if (found == ports.end()) {
                found = ports.emplace(std::tuple(place->vertex, place->sides, place->offset), graph_.add_port(*place)).first;
            }
            graph_.set(is_head ? Property::TargetPort : Property::SourcePort, dart / 2, found->second);
        }
    }
}

void Diagram::add_label(Site site, std::uint32_t owner, textlabel_t* label) {
    if (!label) return;
    graph_.add_label({site, owner, "", label->dimen.x, label->dimen.y});
    labels_.push_back(label);
}

/// As in dot, `lhead` and `ltail` count only for a cluster that the edge enters or leaves.
std::uint32_t Diagram::frame_at(edge_t* edge, bool is_head) const {
    const auto named = groups_.find(std::string(attribute(edge, is_head ? "lhead" : "ltail")));
    if (named == groups_.end() || !flag(root_, "compound", false)) return ORTHOBEND_NONE;
    const auto holds = [&](bool end) { return agcontains(clusters_[named->second], node_at(edge, end)); };
    return holds(is_head) && !holds(!is_head) ? named->second : ORTHOBEND_NONE;
}

bool Diagram::grow_nodes(const orthobend::Drawing& drawing, bool may_redraw) {
    bool is_stale = false;
    for (std::size_t vertex = 0; vertex < nodes_.size(); vertex++) {
        is_stale |= grow(nodes_[vertex], drawing.sizes()[vertex], may_redraw);
    }
    return is_stale && may_redraw;
}

void Diagram::apply(const orthobend::Drawing& drawing) {
    const double height = drawing.height();
    const auto box = [&](orthobend::Rectangle place) {
        const double x = place.corner.x, y = height - place.corner.y;
        return boxf{{x, y - place.size.height}, {x + place.size.width, y}};
    };
    const auto middle = [](boxf of) { return pointf{(of.LL.x + of.UR.x) / 2, (of.LL.y + of.UR.y) / 2}; };

    GD_bb(root_) = box({{0, 0}, {drawing.width(), drawing.height()}});
    for (std::size_t vertex = 0; vertex < nodes_.size(); vertex++) {
        ND_coord(nodes_[vertex]) = middle(box({drawing.positions()[vertex], drawing.sizes()[vertex]}));
    }
    for (std::size_t group = 0; group < clusters_.size(); group++) {
        GD_bb(clusters_[group]) = box(drawing.frames()[group]);
    }
    for (std::size_t label = 0; label < labels_.size(); label++) {
        labels_[label]->pos = middle(box(drawing.labels()[label]));
        labels_[label]->set = true;
    }
    for (std::uint32_t edge = 0; edge < edges_.size(); edge++) {
        std::vector<pointf> route;
        for (const auto [x, y] : drawing.polyline(edge)) route.push_back({double(x), height - y});
        apply_route(edge, std::move(route));
    }
}

void Diagram::apply_route(std::uint32_t index, std::vector<pointf> route) {
    edge_t* edge = edges_[index];
    for (const bool is_head : {false, true}) {
        std::reverse(route.begin(), route.end());
        if (frame_at(edge, is_head) != ORTHOBEND_NONE) port_at(edge, is_head).clip = false;
        else lead_in(route, node_at(edge, is_head), port_at(edge, is_head));
    }
    // Each segment is a cubic curve whose control points lie on its ends.
    std::vector<pointf> curve{route[0]};
    for (std::size_t i = 1; i < route.size(); i++) curve.insert(curve.end(), {route[i - 1], route[i], route[i]});
    splineInfo manner{};
    manner.swapEnds = [](edge_t*) -> decltype(manner.isOrtho) { return false; };
    manner.splineMerge = [](node_t*) -> decltype(manner.isOrtho) { return false; };
    manner.ignoreSwap = manner.isOrtho = true;
    clip_and_install(edge, aghead(edge), curve.data(), curve.size(), &manner);
    untangle_tips(ED_spl(edge)->list[0]);
}

}  // namespace graphviz
