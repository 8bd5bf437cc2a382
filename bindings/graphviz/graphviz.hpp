// Graphviz, as a layout engine needs it. Its y grows upwards.
#pragma once

#include <cgraph.h>
#include <gvplugin_layout.h>

#include <cstddef>
#include <string_view>

// libgvc exports these for its own engines, and installs no header for them. Older versions have
// other integers in place of bool and size_t, which are passed alike.
extern "C" {
void clip_and_install(edge_t* edge, node_t* head, pointf* points, std::size_t count, splineInfo* info);
void common_init_edge(edge_t* edge);
void common_init_node(node_t* node);
void do_graph_label(graph_t* cluster);
void dotneato_postprocess(graph_t* graph);
void free_label(textlabel_t* label);
void gv_cleanup_edge(edge_t* edge);
void gv_cleanup_node(node_t* node);
void gv_nodesize(node_t* node, bool is_flipped);
bool is_a_cluster(graph_t* subgraph);
bool mapbool(const char* text);
shape_kind shapeOf(node_t* node);
extern int State;
}

namespace graphviz {

/// The State in which edges are moved with the nodes, and written.
constexpr int has_routes = 1;

/// The bits of port::side.
enum Side { bottom = 1, right = 2, top = 4, left = 8 };

/// Empty if it is not set.
inline std::string_view attribute(void* object, const char* name) {
    const char* value = agget(object, const_cast<char*>(name));
    return value ? value : "";
}

inline bool flag(void* object, const char* name, bool otherwise) {
    const std::string_view value = attribute(object, name);
    return value.empty() ? otherwise : mapbool(value.data());
}

/// Gives a graph, node or edge the record that Graphviz's macros read.
template <class Record>
void bind(void* object, const char* name) {
    agbindrec(object, const_cast<char*>(name), sizeof(Record), true);
}

template <class Visit>
void for_each_node(graph_t* graph, Visit visit) {
    for (node_t* node = agfstnode(graph); node; node = agnxtnode(graph, node)) visit(node);
}

template <class Visit>
void for_each_edge(graph_t* graph, Visit visit) {
    for_each_node(graph, [&](node_t* node) {
        for (edge_t* edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) visit(edge);
    });
}

}  // namespace graphviz
