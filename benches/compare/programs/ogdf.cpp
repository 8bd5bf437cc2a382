// OGDF's orthogonal layouts. Modes and their figures:
//
//   shape    OrthoShaper on a plane graph: bends
//   drawing  OrthoLayout on a plane graph: none
//   boxes    PlanarizationLayout on any graph: crossings, bends, length, area

#include <ogdf/basic/CombinatorialEmbedding.h>
#include <ogdf/basic/Layout.h>
#include <ogdf/basic/graph_generators/deterministic.h>
#include <ogdf/orthogonal/OrthoLayout.h>
#include <ogdf/orthogonal/OrthoRep.h>
#include <ogdf/orthogonal/OrthoShaper.h>
#include <ogdf/planarity/EmbedderMinDepthMaxFaceLayers.h>
#include <ogdf/planarity/PlanarSubgraphFast.h>
#include <ogdf/planarity/PlanarizationLayout.h>
#include <ogdf/planarity/RemoveReinsertType.h>
#include <ogdf/planarity/SubgraphPlanarizer.h>
#include <ogdf/planarity/VariableEmbeddingInserter.h>

#include <cmath>

#include "ogdf_model.hpp"

namespace {

void time_shape(const Input& input, Stopwatch& stopwatch) {
    const Model model(input);
    double bends = 0;
    while (stopwatch.wants_more()) {
        Embedded copy(input, model);
        CombinatorialEmbedding embedding(copy.plan);
        embedding.setExternalFace(embedding.rightFace(copy.outer));
        OrthoRep shape;
        OrthoShaper shaper;
        shaper.multiAlign(false);  // would cost bends
        stopwatch.time([&] { shaper.call(copy.plan, embedding, shape); });
        bends = 0;
        for (const edge e : copy.plan.edges) {
            bends += static_cast<double>(shape.bend(e->adjSource()).size());
        }
    }
    stopwatch.report({bends});
}

void time_drawing(const Input& input, Stopwatch& stopwatch) {
    const Model model(input);
    while (stopwatch.wants_more()) {
        Embedded copy(input, model);
        Layout drawing(copy.plan);
        stopwatch.time([&] { OrthoLayout().call(copy.plan, copy.outer, drawing); });
    }
    stopwatch.report({});
}

// The setters take ownership.
void configure(PlanarizationLayout& layout, double separation) {
    auto* subgraph = new PlanarSubgraphFast<int>;
    subgraph->runs(100);
    subgraph->maxThreads(1);
    auto* inserter = new VariableEmbeddingInserter;
    inserter->removeReinsert(RemoveReinsertType::All);
    auto* planarizer = new SubgraphPlanarizer;
    planarizer->setSubgraph(subgraph);
    planarizer->setInserter(inserter);
    planarizer->maxThreads(1);
    auto* orthogonal = new OrthoLayout;
    orthogonal->separation(separation);
    orthogonal->cOverhang(0.4);
    layout.setCrossMin(planarizer);
    layout.setEmbedder(new EmbedderMinDepthMaxFaceLayers);
    layout.setPlanarLayouter(orthogonal);
}

struct Measures {
    double bends = 0, length = 0;
    DPoint least{HUGE_VAL, HUGE_VAL}, most{-HUGE_VAL, -HUGE_VAL};

    explicit Measures(const Model& model) {
        const GraphAttributes& drawing = model.attributes;
        for (const node v : model.nodes) {
            const DPoint half(drawing.width(v) / 2, drawing.height(v) / 2);
            cover(drawing.point(v) - half);
            cover(drawing.point(v) + half);
        }
        for (const edge e : model.edges) add(drawing.bends(e));
    }

    double area() const { return (most.m_x - least.m_x + 1) * (most.m_y - least.m_y + 1); }

    void cover(DPoint point) {
        least = DPoint(std::min(least.m_x, point.m_x), std::min(least.m_y, point.m_y));
        most = DPoint(std::max(most.m_x, point.m_x), std::max(most.m_y, point.m_y));
    }

    // A route runs from border to border, and may list points that are no bends.
    void add(const DPolyline& route) {
        if (route.size() < 2) fail("an edge has no route");
        DPoint from = route.front();
        int axis = -1;
        for (const DPoint& to : route) {
            cover(to);
            const double dx = std::abs(to.m_x - from.m_x), dy = std::abs(to.m_y - from.m_y);
            from = to;
            if (dx + dy < 1e-6) continue;
            length += dx + dy;
            const int new_axis = dx > dy ? 0 : 1;
            if (axis == 1 - new_axis) ++bends;
            axis = new_axis;
        }
    }
};

// Loads the library's code, which is slower than a small layout.
void warm_up(PlanarizationLayout& layout) {
    Graph graph;
    completeGraph(graph, 5);
    GraphAttributes attributes(graph, kAttributes);
    layout.call(attributes);
}

// A single run, since the caller adds up many graphs.
void time_boxes(const Input& input, Stopwatch& stopwatch) {
    Model model(input);
    PlanarizationLayout layout;
    configure(layout, input.spacing);
    warm_up(layout);
    stopwatch.time([&] { layout.call(model.attributes); });
    const Measures found(model);
    const double crossings = layout.numberOfCrossings();
    stopwatch.report({crossings, found.bends, found.length, found.area()});
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 3) fail("usage: ogdf shape|drawing|boxes CAP_SECONDS");
    const std::string mode = argv[1];
    Stopwatch stopwatch(argv[2]);
    const auto run = mode == "shape" ? time_shape : mode == "drawing" ? time_drawing : time_boxes;
    run(Input{}, stopwatch);
}
