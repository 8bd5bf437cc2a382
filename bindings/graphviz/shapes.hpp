// Between orthobend's boxes and Graphviz's shapes.
#pragma once

#include <array>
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

/// A field of a record, or a cell of a table.
struct Cell {
    /// From the centre of its node.
    const boxf* box;
    /// The sides of the node that it lies at.
    int sides;
};

std::optional<Cell> cell_at(edge_t* edge, bool is_head);

/// The point of the compass that an end names, if any.
std::string_view compass_at(edge_t* edge, bool is_head);

/// At the tail and at the head; 0 where there is no arrow.
std::array<double, 2> arrow_lengths(edge_t* edge);

/// Whether its picture would not grow with it, and its edges can do without. Graphviz never stretches a
/// table, and a node without text may be painted by the program that asked for the layout.
bool must_keep_its_size(node_t* node);

/// Makes a node fill a box that has grown to hold its edges. True if the drawing no longer fits it:
/// its ports have moved, or it has grown further to stay regular.
bool grow(node_t* node, orthobend::Size box, bool may_exceed);

/// Gives a node that has grown its size in every output. No edge can be cut at its outline after that.
void report_size(node_t* node);

/// Continues a route from its last point, on the box of a node, into the shape or its port.
/// Graphviz then cuts it at the outline.
void lead_in(std::vector<pointf>& route, edge_t* edge, bool is_head);

}  // namespace graphviz
