#include "diagram.hpp"

#include <algorithm>
#include <cmath>

#include "shapes.hpp"

namespace graphviz {
namespace {

using orthobend::Property;
using orthobend::Site;

/// Graphviz exchanges the tips of the two arrows of an orthogonal edge that has one segment.
void untangle_tips(bezier& curve) {
    const auto from_start = [&](pointf tip) { return std::abs(tip.x - curve.list[0].x) + std::abs(tip.y - curve.list[0].y); };
    if (curve.size == 4 && curve.sflag && curve.eflag && from_start(curve.ep) < from_start(curve.sp)) {
        std::swap(curve.sp, curve.ep);
    }
}

}  // namespace

Diagram::Diagram(graph_t* root)
    : root_(root), listing_(list(root)), graph_(orthobend::Graph::read(listing_.text, orthobend::Format::Dot)) {
    if (graph_.vertex_count() != listing_.nodes.size() || graph_.edge_count() != listing_.edges.size() ||
        graph_.group_count() != listing_.clusters.size()) {
        throw std::logic_error("the library and Graphviz see different graphs");
    }
    for (std::uint32_t vertex = 0; vertex < listing_.nodes.size(); vertex++) {
        add_label(Site::Vertex, vertex, ND_xlabel(listing_.nodes[vertex]));
    }
    for (std::uint32_t group = 0; group < listing_.clusters.size(); group++) {
        add_label(Site::Group, group, GD_label(listing_.clusters[group]));
    }
    for (std::uint32_t index = 0; index < listing_.edges.size(); index++) {
        edge_t* edge = listing_.edges[index];
        add_label(Site::Edge, index, ED_label(edge));
        add_label(Site::Edge, index, ED_xlabel(edge));
        add_label(Site::Source, index, ED_tail_label(edge));
        add_label(Site::Target, index, ED_head_label(edge));
    }
}

void Diagram::add_label(Site site, std::uint32_t owner, textlabel_t* label) {
    if (!label) return;
    graph_.add_label({site, owner, "", label->dimen.x, label->dimen.y});
    labels_.push_back(label);
}

bool Diagram::grow_nodes(const orthobend::Drawing& drawing, bool may_redraw) {
    bool is_stale = false;
    for (std::size_t vertex = 0; vertex < listing_.nodes.size(); vertex++) {
        is_stale |= grow(listing_.nodes[vertex], drawing.sizes()[vertex], may_redraw);
    }
    return is_stale && may_redraw;
}

void Diagram::apply(const orthobend::Drawing& drawing) {
    // Graphviz wants the lower left corner at 0, wherever the pins lie.
    const double left = drawing.origin().x, bottom = double(drawing.origin().y) + drawing.height();
    const auto box = [&](orthobend::Rectangle place) {
        const double x = place.corner.x - left, y = bottom - place.corner.y;
        return boxf{{x, y - place.size.height}, {x + place.size.width, y}};
    };
    const auto middle = [](boxf of) { return pointf{(of.LL.x + of.UR.x) / 2, (of.LL.y + of.UR.y) / 2}; };

    GD_bb(root_) = box({drawing.origin(), {drawing.width(), drawing.height()}});
    for (std::size_t vertex = 0; vertex < listing_.nodes.size(); vertex++) {
        ND_coord(listing_.nodes[vertex]) = middle(box({drawing.positions()[vertex], drawing.sizes()[vertex]}));
    }
    for (std::size_t group = 0; group < listing_.clusters.size(); group++) {
        GD_bb(listing_.clusters[group]) = box(drawing.frames()[group]);
    }
    for (std::size_t label = 0; label < labels_.size(); label++) {
        labels_[label]->pos = middle(box(drawing.labels()[label]));
        labels_[label]->set = true;
    }
    for (std::uint32_t edge = 0; edge < listing_.edges.size(); edge++) {
        std::vector<pointf> route;
        for (const auto [x, y] : drawing.polyline(edge)) route.push_back({x - left, bottom - y});
        apply_route(edge, std::move(route));
    }
    for (node_t* node : listing_.nodes) report_size(node);
}

void Diagram::apply_route(std::uint32_t index, std::vector<pointf> route) {
    edge_t* edge = listing_.edges[index];
    for (const bool is_head : {false, true}) {
        std::reverse(route.begin(), route.end());
        const auto frame = graph_.value(is_head ? Property::TargetFrame : Property::SourceFrame, index);
        if (frame != ORTHOBEND_NONE) port_at(edge, is_head).clip = false;
        else lead_in(route, edge, is_head);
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
