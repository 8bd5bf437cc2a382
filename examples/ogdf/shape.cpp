#include <ogdf/basic/extended_graph_alg.h>
#include <ogdf/basic/graph_generators.h>

#include <iostream>
#include <orthobend_ogdf_shaper.hpp>

int main() {
    ogdf::Graph graph;
    ogdf::wheelGraph(graph, 6);
    const ogdf::GraphAttributes attributes(graph, ogdf::GraphAttributes::all);
    ogdf::PlanRep plan(attributes);
    plan.initCC(0);
    ogdf::planarEmbed(plan);
    const ogdf::adjEntry outside = ogdf::CombinatorialEmbedding(plan).maximalFace()->firstAdj();
    plan.expand();  // The hub becomes a cage.
    ogdf::CombinatorialEmbedding embedding(plan);
    embedding.setExternalFace(embedding.rightFace(outside));

    ogdf::OrthoRep representation;
    orthobend::OgdfShaper shaper;  // In place of ogdf::OrthoShaper.
    shaper.call(plan, embedding, representation);

    std::size_t bends = 0;
    for (const ogdf::edge edge : graph.edges) bends += representation.bend(plan.copy(edge)->adjSource()).size();
    std::cout << bends << " bends\n";
}
