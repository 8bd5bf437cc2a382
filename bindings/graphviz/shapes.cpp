#include "shapes.hpp"

#include <algorithm>
#include <cstring>

namespace graphviz {
namespace {

void scale(pointf& point, pointf factor) { point = {point.x * factor.x, point.y * factor.y}; }

/// Graphviz draws a polygon at the size of its node, and a record by the boxes of its fields. An
/// HTML table keeps its size. True if an edge has a port here.
bool stretch(node_t* node, pointf size) {
    const pointf before = size_of(node), factor{size.x / before.x, size.y / before.y};
    ND_lw(node) = ND_rw(node) = size.x / 2;
    ND_ht(node) = size.y;
    const bool is_record = shapeOf(node) == SH_RECORD;
    if (is_record) {
        for_each_field(node, [&](field_t* field) {
            scale(field->b.LL, factor);
            scale(field->b.UR, factor);
        });
    }
    bool has_port = false;
    const auto move = [&](port& end) {
        has_port |= end.defined;
        if (is_record || !end.bp) scale(end.p, factor);
    };
    graph_t* graph = agraphof(node);
    for (edge_t* edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) move(ED_tail_port(edge));
    for (edge_t* edge = agfstin(graph, node); edge; edge = agnxtin(graph, edge)) move(ED_head_port(edge));
    return has_port;
}

bool is_inside(node_t* node, const port& end, pointf point) {
    inside_t shape;
    std::memset(&shape, 0, sizeof shape);
    shape.s.n = node;
    shape.s.bp = end.bp;
    const auto inside = ND_shape(node)->fns->insidefn;
    return inside && inside(&shape, {point.x - ND_coord(node).x, point.y - ND_coord(node).y});
}

}  // namespace

std::optional<orthobend::Port> port_on_box(node_t* node, const port& end) {
    const pointf size = size_of(node);
    const int upright = left | right, level = top | bottom;
    const bool is_anywhere = end.side == (upright | level) || (!end.side && !end.bp);
    if (!end.defined || is_anywhere || std::min(size.x, size.y) < 2) return std::nullopt;
    // One offset serves two opposite sides. A field that is on no side is reached across its row.
    const bool is_level = (end.side & level) == level || (end.side && !(end.side & upright));
    const int sides = !end.side ? upright : end.side & (is_level ? level : upright);
    orthobend::Sides on_box{};
    if (sides & top) on_box = on_box | orthobend::Sides::Top;
    if (sides & right) on_box = on_box | orthobend::Sides::Right;
    if (sides & bottom) on_box = on_box | orthobend::Sides::Bottom;
    if (sides & left) on_box = on_box | orthobend::Sides::Left;
    const double length = is_level ? size.x : size.y;
    const double offset = std::round(length / 2 + (is_level ? end.p.x : -end.p.y));
    return orthobend::Port{0, on_box, std::clamp(offset, 1.0, std::floor(length - 1))};
}

bool grow(node_t* node, orthobend::Size box, bool may_exceed) {
    const pointf before = size_of(node);
    const bool has_grown = box.width > std::ceil(before.x) || box.height > std::ceil(before.y);
    if (!has_grown || before.x <= 0 || before.y <= 0) return false;
    pointf size{double(box.width), double(box.height)};
    const bool is_regular = shapeOf(node) == SH_POLY && static_cast<polygon_t*>(ND_shape_info(node))->regular;
    const bool exceeds = may_exceed && is_regular && size.x != size.y;
    if (exceeds) size.x = size.y = std::max(size.x, size.y);
    return stretch(node, size) || exceeds;
}

void lead_in(std::vector<pointf>& route, node_t* node, const port& end) {
    const pointf aim{ND_coord(node).x + end.p.x, ND_coord(node).y + end.p.y};
    pointf& last = route.back();
    if (route[route.size() - 2].y == last.y) last.x = aim.x;
    else last.y = aim.y;
    // Where the shape does not fill its box, the edge may pass it by, and has to turn.
    const bool is_near = std::abs(last.x - aim.x) + std::abs(last.y - aim.y) <= 1.5;
    if (!is_near && !(end.clip && is_inside(node, end, last))) route.push_back(aim);
}

}  // namespace graphviz
