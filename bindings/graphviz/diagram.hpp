// A graph of Graphviz's as a graph of orthobend's, and the way back for its drawing.
#pragma once

#include <orthobend.hpp>

#include "text.hpp"

namespace graphviz {

class Diagram {
public:
    /// Graphviz has measured the nodes and labels.
    explicit Diagram(graph_t* root);

    const orthobend::Graph& graph() const { return graph_; }
    /// See graphviz::grow. True if the diagram has to be described and drawn again.
    bool grow_nodes(const orthobend::Drawing& drawing, bool may_redraw);
    void apply(const orthobend::Drawing& drawing);

private:
    void add_label(orthobend::Site site, std::uint32_t owner, textlabel_t* label);
    void apply_route(std::uint32_t index, std::vector<pointf> route);

    graph_t* root_;
    Listing listing_;
    orthobend::Graph graph_;
    /// Each by its number in graph_.
    std::vector<textlabel_t*> labels_;
};

}  // namespace graphviz
