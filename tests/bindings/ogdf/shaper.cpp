// The shape step beside OrthoShaper, and before OGDF's own compaction and routing.
#include <ogdf/basic/GridLayoutMapped.h>
#include <ogdf/basic/Layout.h>
#include <ogdf/basic/extended_graph_alg.h>
#include <ogdf/basic/graph_generators.h>
#include <ogdf/orthogonal/EdgeRouter.h>
#include <ogdf/orthogonal/FlowCompaction.h>
#include <ogdf/orthogonal/MinimumEdgeDistances.h>
#include <ogdf/orthogonal/OrthoShaper.h>
#include <ogdf/orthogonal/internal/RoutingChannel.h>
#include <ogdf/planarity/SubgraphPlanarizer.h>

#include <orthobend_ogdf_shaper.hpp>

#include "../c/check.h"

namespace {

using namespace ogdf;

// A graph as a shaper gets it: planarized, embedded and expanded.
struct Prepared {
    GraphAttributes attributes;
    PlanRep plan{attributes};
    CombinatorialEmbedding embedding;
    adjEntry outside;
    OrthoRep shape;

    explicit Prepared(const Graph& graph) : attributes(graph, GraphAttributes::all) {
        plan.initCC(0);
        int crossings;
        if (!isPlanar(graph)) SubgraphPlanarizer().call(plan, 0, crossings);
        CHECK(planarEmbed(plan));
        outside = CombinatorialEmbedding(plan).maximalFace()->firstAdj();
        plan.expand();
        embedding.init(plan);
        embedding.setExternalFace(embedding.rightFace(outside));
    }

    std::size_t bends(const OrthoRep& of) const {
        std::size_t total = 0;
        for (const edge e : plan.edges) total += of.bend(e->adjSource()).size();
        return total;
    }
};

// Returns their number.
int check_cages(const Prepared& it, bool is_spread) {
    int cages = 0;
    for (const node v : it.plan.nodes) {
        if (!it.plan.expandAdj(v)) continue;
        const face cage = it.embedding.rightFace(it.plan.expandAdj(v));
        std::string corners;
        for (const adjEntry entry : cage->entries) {
            const BendString& bends = it.shape.bend(entry);
            CHECK(it.shape.angle(entry) == 2);
            CHECK(!is_spread || bends.size() <= 1);
            if (bends.size() > 0) corners += bends.toString();
        }
        CHECK(corners == "0000");
        cages++;
    }
    return cages;
}

// Returns the cages.
int shape_like_ortho_shaper(Prepared& it, bool is_spread) {
    OrthoRep theirs;
    OrthoShaper peer;
    peer.multiAlign(false);
    peer.distributeEdges(is_spread);
    peer.call(it.plan, it.embedding, theirs);
    orthobend::OgdfShaper shaper;
    shaper.distributeEdges(is_spread);
    shaper.call(it.plan, it.embedding, it.shape);
    std::string fault;
    CHECK(it.shape.check(fault));
    CHECK(it.bends(it.shape) <= it.bends(theirs));
    return check_cages(it, is_spread);
}

// Edges are horizontal or vertical, and touch only at a common end.
void check_plane(const PlanRep& plan, const GridLayout& grid) {
    const auto extent = [&](edge e, const NodeArray<int>& at) { return std::minmax(at[e->source()], at[e->target()]); };
    const auto meet = [&](edge e, edge f, const NodeArray<int>& at) {
        return extent(e, at).first <= extent(f, at).second && extent(f, at).first <= extent(e, at).second;
    };
    for (const edge e : plan.edges) {
        CHECK((grid.x(e->source()) == grid.x(e->target())) != (grid.y(e->source()) == grid.y(e->target())));
        for (edge f = e->succ(); f; f = f->succ()) CHECK(e->commonNode(f) || !meet(e, f, grid.x()) || !meet(e, f, grid.y()));
    }
}

void compact_and_route(Prepared& it) {
    const double separation = 20, overhang = 0.2;
    PlanRep& plan = it.plan;
    OrthoRep& shape = it.shape;
    plan.expandLowDegreeVertices(shape);
    it.embedding.computeFaces();
    it.embedding.setExternalFace(it.embedding.rightFace(it.outside));
    shape.normalize();
    shape.dissect2(&plan);
    shape.orientate(plan, OrthoDir::North);
    shape.computeCageInfoUML(plan);

    GridLayoutMapped grid(plan, shape, separation, overhang, 2);
    RoutingChannel<int> channels(plan, grid.toGrid(separation), overhang);
    channels.computeRoutingChannels(shape);
    FlowCompaction compaction;
    compaction.constructiveHeuristics(plan, shape, channels, grid);
    shape.undissect();
    compaction.improvementHeuristics(plan, shape, channels, grid);
    check_plane(plan, grid);

    MinimumEdgeDistances<int> distances(plan, grid.toGrid(separation));
    EdgeRouter().call(plan, shape, grid, it.embedding, channels, distances, grid.width(), grid.height());
    for (const edge e : plan.edges) {
        CHECK(grid.x(e->source()) == grid.x(e->target()) || grid.y(e->source()) == grid.y(e->target()));
    }
}

void random_planar_graphs_are_drawn() {
    for (int seed = 0; seed < 200; seed++) {
        setSeed(seed);
        Graph graph;
        const int vertices = 20 + seed % 60;
        randomPlanarConnectedGraph(graph, vertices, vertices * (15 + seed % 13) / 10);
        for (const bool is_spread : {true, false}) {
            Prepared it(graph);
            CHECK(shape_like_ortho_shaper(it, is_spread) > 0);
            compact_and_route(it);
        }
    }
}

void crossings_and_parallel_edges_are_shaped() {
    for (int seed = 0; seed < 20; seed++) {
        setSeed(seed);
        Graph graph;
        randomSimpleConnectedGraph(graph, 12, 14 + seed);
        graph.newEdge(graph.firstEdge()->source(), graph.firstEdge()->target());
        Prepared it(graph);
        shape_like_ortho_shaper(it, true);
        compact_and_route(it);
    }
}

void graphs_without_a_cage_are_shaped() {
    Graph graph;
    const node lone = graph.newNode();
    PlanRep plan(graph);
    plan.initCC(0);
    CombinatorialEmbedding embedding(plan);
    OrthoRep shape;
    std::string fault;
    orthobend::OgdfShaper().call(plan, embedding, shape);
    CHECK(&static_cast<const CombinatorialEmbedding&>(shape) == &embedding);

    graph.newEdge(lone, lone), graph.newEdge(lone, lone);
    Prepared loops(graph);
    orthobend::OgdfShaper().call(loops.plan, loops.embedding, loops.shape);
    CHECK(loops.shape.check(fault) && loops.bends(loops.shape) == 6);

    gridGraph(graph, 5, 5, true, false);
    Prepared tube(graph);
    CHECK(shape_like_ortho_shaper(tube, true) == 0);
    compact_and_route(tube);
}

void a_hub_without_a_cage_is_refused() {
    Graph graph;
    completeBipartiteGraph(graph, 1, 5);
    PlanRep plan(graph);
    plan.initCC(0);
    CombinatorialEmbedding embedding(plan);
    OrthoRep shape;
    for (const auto status : {orthobend::Status::InvalidArgument, orthobend::Status::NeedsBox}) {
        try {
            orthobend::OgdfShaper().call(plan, embedding, shape);
            CHECK(false);
        } catch (const orthobend::Error& error) {
            CHECK(error.status() == status);
        }
        embedding.setExternalFace(embedding.firstFace());
    }
}

}  // namespace

int main() {
    random_planar_graphs_are_drawn();
    crossings_and_parallel_edges_are_shaped();
    graphs_without_a_cage_are_shaped();
    a_hub_without_a_cage_is_refused();
    std::puts("OGDF draws our shapes");
}
