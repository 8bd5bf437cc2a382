#include "shapes.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace graphviz {
namespace {

void scale(pointf& point, pointf factor) { point = {point.x * factor.x, point.y * factor.y}; }

std::string_view port_text(edge_t* edge, bool is_head) { return attribute(edge, is_head ? "headport" : "tailport"); }

/// For a record without that field, Graphviz names the box of the whole.
bool is_at_cell(edge_t* edge, bool is_head) {
    node_t* node = node_at(edge, is_head);
    const boxf* box = port_at(edge, is_head).bp;
    return box && (shapeOf(node) != SH_RECORD || box != &static_cast<field_t*>(ND_shape_info(node))->b);
}

/// Graphviz draws a polygon at the size of its node, and a record by the boxes of its fields. An
/// HTML table keeps its size. True if an edge ends at a cell here.
bool stretch(node_t* node, pointf size) {
    const pointf before = size_of(node), factor{size.x / before.x, size.y / before.y};
    ND_lw(node) = ND_rw(node) = size.x / 2;
    ND_ht(node) = size.y;
    if (shapeOf(node) == SH_RECORD) {
        for_each_field(node, [&](field_t* field) {
            scale(field->b.LL, factor);
            scale(field->b.UR, factor);
        });
    }
    bool has_cell = false;
    graph_t* graph = agraphof(node);
    for (edge_t* edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) has_cell |= is_at_cell(edge, false);
    for (edge_t* edge = agfstin(graph, node); edge; edge = agnxtin(graph, edge)) has_cell |= is_at_cell(edge, true);
    return has_cell;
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

std::optional<Cell> cell_at(edge_t* edge, bool is_head) {
    if (!is_at_cell(edge, is_head)) return std::nullopt;
    // Without a point of the compass, a port has all the sides of its cell.
    const std::string_view text = port_text(edge, is_head);
    std::string name(text.substr(0, text.find(':'))), any = "_";
    node_t* node = node_at(edge, is_head);
    return Cell{port_at(edge, is_head).bp, ND_shape(node)->fns->portfn(node, name.data(), any.data()).side};
}

std::string_view compass_at(edge_t* edge, bool is_head) {
    const std::string_view text = port_text(edge, is_head);
    const std::size_t colon = text.find(':');
    if (colon == text.npos && is_at_cell(edge, is_head)) return "";
    const std::string_view last = colon == text.npos ? text : text.substr(colon + 1);
    // Graphviz has warned of any other name.
    return last.size() <= 2 && last.find_first_not_of("nesw") == last.npos ? last : "";
}

std::array<double, 2> arrow_lengths(edge_t* edge) {
    std::uint32_t tail = 0, head = 0;
    arrow_flags(edge, &tail, &head);
    const auto length = [&](std::uint32_t arrow) {
        // What the arrow takes of a long line, which is cut to within half a point.
        constexpr double far = 3000;
        pointf line[] = {{far, 0}, {far * 2 / 3, 0}, {far / 3, 0}, {0, 0}};
        bezier curve{};
        if (arrow) arrowEndClip(edge, line, 0, 0, &curve, arrow);
        return std::round(line[3].x);
    };
    return {length(tail), length(head)};
}

bool must_keep_its_size(node_t* node) {
    const textlabel_t* label = ND_label(node);
    const bool is_rigid = shapeOf(node) == SH_POLY && (label->html || !label->text[0]);
    return is_rigid && 2 * agdegree(agraphof(node), node, true, true) <= std::min(size_of(node).x, size_of(node).y) + 8;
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

void report_size(node_t* node) {
    const pointf before{ND_width(node) * 72, ND_height(node) * 72}, size = size_of(node);
    if (std::abs(size.x - before.x) < 0.51 && std::abs(size.y - before.y) < 0.51) return;
    // Graphviz would scale the corners by the size over the one that it reports.
    if (shapeOf(node) == SH_POLY || shapeOf(node) == SH_POINT) {
        const polygon_t* polygon = static_cast<polygon_t*>(ND_shape_info(node));
        const std::size_t count = polygon->sides * std::max<std::size_t>(polygon->peripheries, 1);
        for (std::size_t i = 0; i < count; i++) scale(polygon->vertices[i], {size.x / before.x, size.y / before.y});
    }
    ND_width(node) = size.x / 72;
    ND_height(node) = size.y / 72;
}

void lead_in(std::vector<pointf>& route, edge_t* edge, bool is_head) {
    // The route has chosen the side, so what is left of a port is its cell.
    node_t* node = node_at(edge, is_head);
    port& end = port_at(edge, is_head);
    if (!is_at_cell(edge, is_head)) end.bp = nullptr;
    end.p = end.bp ? pointf{(end.bp->LL.x + end.bp->UR.x) / 2, (end.bp->LL.y + end.bp->UR.y) / 2} : pointf{0, 0};
    end.clip = flag(edge, is_head ? "headclip" : "tailclip", true);
    const pointf aim{ND_coord(node).x + end.p.x, ND_coord(node).y + end.p.y};
    pointf& last = route.back();
    if (route[route.size() - 2].y == last.y) last.x = aim.x;
    else last.y = aim.y;
    // Where the shape does not fill its box, the edge may pass it by, and has to turn.
    const bool is_near = std::abs(last.x - aim.x) + std::abs(last.y - aim.y) <= 1.5;
    if (!is_near && !(end.clip && is_inside(node, end, last))) route.push_back(aim);
}

}  // namespace graphviz
