#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <iostream>
#include <orthobend_boost.hpp>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::no_property, boost::property<boost::edge_index_t, int>>;

int main() {
    Graph graph(4);  // K4
    for (int u = 0, index = 0; u < 4; u++)
        for (int v = u + 1; v < 4; v++) add_edge(u, v, index++, graph);

    std::vector<std::vector<Graph::edge_descriptor>> embedding(num_vertices(graph));
    namespace params = boost::boyer_myrvold_params;
    if (!boost::boyer_myrvold_planarity_test(params::graph = graph, params::embedding = embedding.data()))
        return 1;

    const orthobend::Drawing drawing = orthobend::draw(orthobend::from_boost(graph, embedding));
    std::cout << drawing.bends() << " bends\n";
}
