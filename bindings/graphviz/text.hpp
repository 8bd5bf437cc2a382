// A graph of Graphviz's as DOT text, from which the library reads what its attributes mean.
#pragma once

#include <string>
#include <vector>

#include "graphviz.hpp"

namespace graphviz {

/// Each in the order of the text, and so by its number in the graph that is read from it.
struct Listing {
    std::vector<node_t*> nodes;
    std::vector<edge_t*> edges;
    std::vector<graph_t*> clusters;
    std::string text;
};

/// The text has the sizes of nodes, cells and arrows that Graphviz measured, and no labels.
Listing list(graph_t* root);

/// A message about that text, with the names as they were and without places in it.
std::string restore(std::string_view message);

}  // namespace graphviz
