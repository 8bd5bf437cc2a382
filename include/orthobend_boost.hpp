// Lays out a Boost.Graph graph from its planar embedding.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef ORTHOBEND_BOOST_HPP
#define ORTHOBEND_BOOST_HPP

#include <orthobend.hpp>

#include <algorithm>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/range/iterator_range.hpp>

namespace orthobend {

/// Copies a graph and its embedding, such as boyer_myrvold_planarity_test makes: `embedding[v]`
/// lists the edges of `v` clockwise. The index maps must number the vertices and the edges from 0
/// without gaps, and a drawing of the result is indexed by them.
template <class BoostGraph, class PlanarEmbedding, class VertexIndex, class EdgeIndex>
Graph from_boost(const BoostGraph& graph, const PlanarEmbedding& embedding,
                 VertexIndex vertex_index, EdgeIndex edge_index) {
    const auto number = [](auto index) { return detail::narrow(static_cast<std::size_t>(index)); };

    std::vector<std::uint32_t> ends(2 * std::size_t{number(num_edges(graph))}, ORTHOBEND_NONE);
    for (const auto edge : boost::make_iterator_range(edges(graph))) {
        const std::size_t dart = 2 * std::size_t{number(get(edge_index, edge))};
        if (dart >= ends.size() || ends[dart] != ORTHOBEND_NONE) {
            throw Error(Status::InvalidArgument, "the edge index must number the edges from 0");
        }
        ends[dart] = number(get(vertex_index, source(edge, graph)));
        ends[dart + 1] = number(get(vertex_index, target(edge, graph)));
    }

    Graph copy(number(num_vertices(graph)), ends);
    std::vector<std::uint32_t> rotation;
    for (const auto vertex : boost::make_iterator_range(vertices(graph))) {
        const auto& around = embedding[vertex];
        rotation.clear();
        for (const auto& edge : around) {
            // A loop that is listed once has its two ends side by side.
            const bool is_loop = source(edge, graph) == target(edge, graph);
            const bool is_short = is_loop && std::count(around.begin(), around.end(), edge) == 1;
            rotation.insert(rotation.end(), is_short ? 2 : 1, number(get(edge_index, edge)));
        }
        copy.set_rotation(number(get(vertex_index, vertex)), rotation);
    }
    return copy;
}

/// The same, with the graph's own vertex_index and edge_index properties.
template <class BoostGraph, class PlanarEmbedding>
Graph from_boost(const BoostGraph& graph, const PlanarEmbedding& embedding) {
    return from_boost(graph, embedding, get(boost::vertex_index, graph), get(boost::edge_index, graph));
}

}  // namespace orthobend

#endif  // ORTHOBEND_BOOST_HPP
