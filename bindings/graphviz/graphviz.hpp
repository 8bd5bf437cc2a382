// Graphviz, as a layout engine needs it. Its y grows upwards.
#pragma once

#include <cgraph.h>
#include <gvplugin_layout.h>

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

// libgvc exports these for its own engines, and installs no header for them. Older versions have
// other integers in place of bool and size_t, which are passed alike.
extern "C" {
void arrow_flags(edge_t* edge, std::uint32_t* tail, std::uint32_t* head);
std::size_t arrowEndClip(edge_t* edge, pointf* points, std::size_t start, std::size_t end, bezier* curve, std::uint32_t arrow);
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

inline node_t* node_at(edge_t* edge, bool is_head) { return is_head ? aghead(edge) : agtail(edge); }
inline port& port_at(edge_t* edge, bool is_head) { return is_head ? ED_head_port(edge) : ED_tail_port(edge); }

/// Older versions of Graphviz mind the case of the name, and the library does not.
inline bool is_cluster(graph_t* subgraph) {
    const std::string_view prefix = "cluster", name = std::string_view(agnameof(subgraph)).substr(0, prefix.size());
    const auto is_same = [](unsigned char given, char known) { return std::tolower(given) == known; };
    return is_a_cluster(subgraph) || std::equal(name.begin(), name.end(), prefix.begin(), prefix.end(), is_same);
}

template <class Object>
void sort_as_listed(std::vector<Object*>& objects) {
    std::sort(objects.begin(), objects.end(), [](Object* a, Object* b) { return AGSEQ(a) < AGSEQ(b); });
}

/// The subgraphs directly inside a graph, in the order of the file. Like dot, it omits empty ones.
inline std::vector<graph_t*> subgraphs_in(graph_t* graph) {
    std::vector<graph_t*> subgraphs;
    for (graph_t* inner = agfstsubg(graph); inner; inner = agnxtsubg(inner)) {
        if (agfstnode(inner)) subgraphs.push_back(inner);
    }
    sort_as_listed(subgraphs);
    return subgraphs;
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
