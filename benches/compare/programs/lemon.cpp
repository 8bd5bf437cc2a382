// Tamassia's network solved by LEMON. Modes: simplex, scaling. Figure: the bends.
//
// Only the solver is timed: finding the faces and building the network are free.

#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include "harness.hpp"

namespace {

using Digraph = lemon::SmartDigraph;

// By dart: the next one around the face on its left.
Words face_successors(const Input& input) {
    const Words& darts = input.darts;
    Words successor(darts.size());
    for (std::size_t i = 0, first = 0; i < darts.size(); ++i) {
        const bool wraps = i + 1 == darts.size() || input.ends[darts[i + 1]] != input.ends[darts[i]];
        successor[darts[i] ^ 1] = darts[wraps ? first : i + 1];
        if (wraps) first = i + 1;
    }
    return successor;
}

// A unit of flow is a quarter turn. The first of each corner is counted in the supplies.
struct Network {
    Digraph graph;
    Digraph::NodeMap<int> supply{graph};
    Digraph::ArcMap<int> cost{graph};

    explicit Network(const Input& input) {
        for (std::uint32_t v = 0; v < input.vertex_count; ++v) supply[graph.addNode()] = 4;
        const Words successor = face_successors(input);
        std::vector<Digraph::Node> left(successor.size(), lemon::INVALID);
        for (std::size_t first = 0; first < left.size(); ++first) {
            if (left[first] != lemon::INVALID) continue;
            const Digraph::Node face = graph.addNode();
            supply[face] = 4;
            for (auto dart = first; left[dart] != face; dart = successor[dart]) left[dart] = face;
        }
        supply[left[input.outer_dart]] = -4;
        for (std::size_t dart = 0; dart < left.size(); ++dart) {
            const Digraph::Node vertex = Digraph::nodeFromId(static_cast<int>(input.ends[dart]));
            --supply[vertex];
            --supply[left[dart]];
            cost[graph.addArc(vertex, left[dart])] = 0;
            if (left[dart] != left[dart ^ 1]) cost[graph.addArc(left[dart], left[dart ^ 1])] = 1;
        }
    }
};

template <class Solver>
int solve(const Network& network) {
    Solver solver(network.graph);
    solver.costMap(network.cost).supplyMap(network.supply);
    if (solver.run() != Solver::OPTIMAL) fail("the network has no flow");
    return solver.totalCost();
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 3) fail("usage: lemon simplex|scaling CAP_SECONDS");
    const Network network{Input{}};
    const auto solver = std::string(argv[1]) == "simplex" ? solve<lemon::NetworkSimplex<Digraph>>
                                                          : solve<lemon::CostScaling<Digraph>>;
    Stopwatch stopwatch(argv[2]);
    double bends = 0;
    while (stopwatch.wants_more()) stopwatch.time([&] { bends = solver(network); });
    stopwatch.report({bends});
}
