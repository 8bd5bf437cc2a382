// The layout module, judged by OGDF's own attributes and geometry.
#include <ogdf/basic/graph_generators.h>

#include <orthobend_ogdf.hpp>

#include "../c/check.h"

namespace {

using namespace ogdf;

DRect box(const GraphAttributes& at, node v) {
    return {at.x(v) - at.width(v) / 2, at.y(v) - at.height(v) / 2, at.x(v) + at.width(v) / 2, at.y(v) + at.height(v) / 2};
}

DRect frame(const ClusterGraphAttributes& at, cluster c) {
    return {at.x(c), at.y(c), at.x(c) + at.width(c), at.y(c) + at.height(c)};
}

bool holds(const DRect& outer, const DRect& inner) { return outer.contains(inner.p1()) && outer.contains(inner.p2()); }

bool are_apart(const DRect& a, const DRect& b, double gap) {
    return std::max({a.p1().m_x - b.p2().m_x, b.p1().m_x - a.p2().m_x, a.p1().m_y - b.p2().m_y, b.p1().m_y - a.p2().m_y}) >= gap;
}

void check_drawing(const GraphAttributes& at, double separation) {
    for (const node v : at.constGraph().nodes) {
        for (node w = v->succ(); w; w = w->succ()) CHECK(are_apart(box(at, v), box(at, w), separation));
    }
    for (const edge e : at.constGraph().edges) {
        const DPolyline& route = at.bends(e);
        CHECK(route.size() >= 2);
        CHECK(box(at, e->source()).contains(route.front()) && box(at, e->target()).contains(route.back()));
        for (auto point = route.begin(); point.succ().valid(); ++point) {
            CHECK(((*point).m_x == (*point.succ()).m_x) != ((*point).m_y == (*point.succ()).m_y));
        }
    }
}

void any_graph_is_drawn_through_the_base_class() {
    Graph graph;
    completeGraph(graph, 7);
    graph.delNode(graph.firstNode());  // Leaves gaps in the indices.
    graph.newEdge(graph.lastNode(), graph.lastNode());
    graph.newEdge(graph.firstNode(), graph.lastNode());
    graph.newNode();
    GraphAttributes at(graph);
    at.width(graph.firstNode()) = 150.5;
    at.bends(graph.firstEdge()).emplaceBack(-1, -2);

    orthobend::OgdfLayout layout;
    layout.separation(35);
    static_cast<LayoutModule&>(layout)(at);
    check_drawing(at, 35);
    CHECK(layout.numberOfCrossings() >= 3 && at.width(graph.firstNode()) >= 150.5);
}

void edges_follow_the_direction() {
    Graph graph;
    regularTree(graph, 15, 2);
    GraphAttributes at(graph);
    orthobend::OgdfLayout layout;
    layout.direction(orthobend::Direction::Left);
    layout.call(at);
    check_drawing(at, 20);
    for (const edge e : graph.edges) CHECK(at.bends(e).back().m_x <= at.bends(e).front().m_x);
}

void clusters_hold_their_nodes_and_no_other() {
    Graph graph;
    gridGraph(graph, 4, 3, false, false);
    Array<node> nodes;
    graph.allNodes(nodes);
    ClusterGraph tree(graph);
    const cluster outer = tree.createCluster(SList<node>{nodes[0], nodes[11]});
    tree.createCluster(SList<node>{nodes[1], nodes[5]}, outer);
    tree.createCluster(SList<node>{nodes[2], nodes[3], nodes[8]});
    ClusterGraphAttributes at(tree, ClusterGraphAttributes::all);

    orthobend::OgdfLayout().call(graph, at, tree);
    check_drawing(at, 20);
    for (const cluster c : tree.clusters) {
        CHECK(!c->parent() || holds(frame(at, c->parent()), frame(at, c)));
        for (const node v : graph.nodes) {
            cluster around = tree.clusterOf(v);
            while (around && around != c) around = around->parent();
            CHECK(around ? holds(frame(at, c), box(at, v)) : are_apart(frame(at, c), box(at, v), 0));
        }
    }
}

void a_failure_throws_and_changes_nothing() {
    Graph graph;
    completeGraph(graph, 3);
    GraphAttributes at(graph), bare(graph, GraphAttributes::nodeGraphics);
    at.width(graph.lastNode()) = -1;
    for (GraphAttributes* attributes : {&at, &bare}) {
        try {
            orthobend::OgdfLayout().call(*attributes);
            CHECK(false);
        } catch (const orthobend::Error& error) {
            CHECK(error.status() == orthobend::Status::InvalidArgument && attributes->x(graph.firstNode()) == 0);
        }
    }
}

}  // namespace

int main() {
    any_graph_is_drawn_through_the_base_class();
    a_failure_throws_and_changes_nothing();
    edges_follow_the_direction();
    clusters_hold_their_nodes_and_no_other();
    puts("OGDF module: all checks hold");
}
