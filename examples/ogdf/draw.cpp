#include <ogdf/basic/graph_generators.h>

#include <iostream>
#include <orthobend_ogdf.hpp>

int main() {
    ogdf::Graph graph;
    ogdf::completeGraph(graph, 5);
    ogdf::GraphAttributes attributes(graph);

    orthobend::OgdfLayout layout;  // In place of ogdf::PlanarizationLayout.
    layout.call(attributes);
    std::cout << layout.numberOfCrossings() << " crossing\n";
}
