// From an expanded PlanRep to an OrthoRep. The modes are `ours` and `theirs`, and the figure is the bends.
//
// An input without edges asks for a random planar graph. Its outer dart is then the seed, and its
// spacing the number of edges.

#include <ogdf/basic/extended_graph_alg.h>
#include <ogdf/basic/graph_generators/randomized.h>
#include <ogdf/orthogonal/OrthoShaper.h>

#include <orthobend_ogdf_shaper.hpp>

#include "ogdf_model.hpp"

namespace {

void time_shaper(bool is_ours, PlanRep& plan, adjEntry outer, Stopwatch& stopwatch) {
    plan.expand();
    CombinatorialEmbedding embedding(plan);
    embedding.setExternalFace(embedding.rightFace(outer));
    OrthoShaper theirs;
    theirs.multiAlign(false);  // would cost bends
    double bends = 0;
    while (stopwatch.wants_more()) {
        OrthoRep shape;
        stopwatch.time([&] { is_ours ? orthobend::OgdfShaper().call(plan, embedding, shape) : theirs.call(plan, embedding, shape); });
        bends = 0;
        for (const edge e : plan.edges) {
            if (!plan.isDegreeExpansionEdge(e)) bends += static_cast<double>(shape.bend(e->adjSource()).size());
        }
    }
    stopwatch.report({bends});
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 3) fail("usage: shaper ours|theirs CAP_SECONDS");
    const bool is_ours = std::string(argv[1]) == "ours";
    Stopwatch stopwatch(argv[2]);
    const Input input;
    if (!input.ends.empty()) {
        const Model model(input);
        Embedded copy(input, model);
        time_shaper(is_ours, copy.plan, copy.outer, stopwatch);
        return 0;
    }
    Graph graph;
    setSeed(static_cast<int>(input.outer_dart));
    randomPlanarConnectedGraph(graph, static_cast<int>(input.vertex_count), static_cast<int>(input.spacing));
    const GraphAttributes attributes(graph, kAttributes);
    PlanRep plan(attributes);
    plan.initCC(0);
    planarEmbed(plan);
    const adjEntry outer = CombinatorialEmbedding(plan).maximalFace()->firstAdj();
    time_shaper(is_ours, plan, outer, stopwatch);
}
