// Between orthobend's boxes and Graphviz's shapes.
#pragma once

#include <optional>
#include <orthobend.hpp>

#include "graphviz.hpp"

namespace graphviz {

inline pointf size_of(node_t* node) { return {ND_lw(node) + ND_rw(node), ND_ht(node)}; }

/// Visits the fields of a record, at any depth.
template <class Visit>
void for_each_field(node_t* record, Visit visit) {
    for (std::vector<field_t*> open{static_cast<field_t*>(ND_shape_info(record))}; !open.empty();) {
        field_t* field = open.back();
        open.pop_back();
        visit(field);
        open.insert(open.end(), field->fld, field->fld + field->n_flds);
    }
}

/// Where an edge meets the box of a node, to reach a field or a compass point. Its vertex is 0.
std::optional<orthobend::Port> port_on_box(node_t* node, const port& end);

/// Makes a node fill a box that has grown to hold its edges. True if the drawing no longer fits it:
/// its ports have moved, or it has grown further to stay regular.
bool grow(node_t* node, orthobend::Size box, bool may_exceed);

/// Continues a route from its last point, on the box of a node, into the shape or its port.
/// Graphviz then cuts it at the outline.
void lead_in(std::vector<pointf>& route, node_t* node, const port& end);

}  // namespace graphviz
