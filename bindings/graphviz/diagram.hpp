// A graph of Graphviz's as a graph of orthobend's, and the way back for its drawing.
#pragma once

#include <orthobend.hpp>
#include <unordered_map>

#include "graphviz.hpp"

namespace graphviz {

class Diagram {
public:
    /// Graphviz has measured the nodes and labels, and GD_clust lists the clusters.
    explicit Diagram(graph_t* root);

    const orthobend::Graph& graph() const { return graph_; }
    /// See graphviz::grow. True if the diagram has to be described and drawn again.
    bool grow_nodes(const orthobend::Drawing& drawing, bool may_redraw);
    void apply(const orthobend::Drawing& drawing);

private:
    void add_node(node_t* node);
    void add_clusters();
    void add_edge(edge_t* edge);
    void attach_ends();
    void add_label(orthobend::Site site, std::uint32_t owner, textlabel_t* label);
    std::uint32_t frame_at(edge_t* edge, bool is_head) const;
    void apply_route(std::uint32_t index, std::vector<pointf> route);

    graph_t* root_;
    orthobend::Graph graph_;
    // Each by its number in graph_.
    std::vector<node_t*> nodes_;
    std::vector<edge_t*> edges_;
    std::vector<graph_t*> clusters_;
    std::vector<textlabel_t*> labels_;
    std::unordered_map<node_t*, std::uint32_t> vertices_;
    std::unordered_map<std::string, std::uint32_t> groups_;
};

}  // namespace graphviz
