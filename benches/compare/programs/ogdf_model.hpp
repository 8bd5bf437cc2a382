// The input as OGDF takes it.
#pragma once

#include <ogdf/basic/GraphAttributes.h>
#include <ogdf/planarity/PlanRep.h>

#include "harness.hpp"

using namespace ogdf;

const long kAttributes = GraphAttributes::nodeGraphics | GraphAttributes::edgeGraphics |
                         GraphAttributes::nodeType | GraphAttributes::edgeType;

// The input as an OGDF graph.
struct Model {
    Graph graph;
    GraphAttributes attributes{graph, kAttributes};
    std::vector<node> nodes;
    std::vector<edge> edges;

    explicit Model(const Input& input) {
        for (std::uint32_t v = 0; v < input.vertex_count; ++v) {
            const node vertex = nodes.emplace_back(graph.newNode());
            attributes.width(vertex) = input.sizes.empty() ? 20 : input.sizes[2 * v];
            attributes.height(vertex) = input.sizes.empty() ? 20 : input.sizes[2 * v + 1];
        }
        for (std::size_t dart = 0; dart < input.ends.size(); dart += 2) {
            edges.push_back(graph.newEdge(nodes[input.ends[dart]], nodes[input.ends[dart + 1]]));
        }
    }
};

// The working copy that the layouts take and change, with the input's embedding.
struct Embedded {
    PlanRep plan;
    adjEntry outer;

    Embedded(const Input& input, const Model& model) : plan(model.attributes) {
        plan.initCC(0);  // loses the rotations
        const auto entry = [&](std::uint32_t dart) {
            const edge copy = plan.copy(model.edges[dart / 2]);
            return dart % 2 == 0 ? copy->adjSource() : copy->adjTarget();
        };
        for (std::size_t i = 1; i < input.darts.size(); ++i) {
            const std::uint32_t before = input.darts[i - 1], dart = input.darts[i];
            if (input.ends[before] == input.ends[dart]) plan.moveAdjAfter(entry(dart), entry(before));
        }
        // OGDF names a face by the entries that have it on their right.
        outer = entry(input.outer_dart)->twin();
    }
};
