// A layout module for OGDF, in place of PlanarizationLayout and ClusterPlanarizationLayout.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Your program links OGDF and orthobend. The orthobend library itself never links OGDF.

#ifndef ORTHOBEND_OGDF_HPP
#define ORTHOBEND_OGDF_HPP

#include <ogdf/basic/LayoutModule.h>
#include <ogdf/cluster/ClusterGraphAttributes.h>

#include <orthobend.hpp>

namespace orthobend {

/// Draws any graph, planar or not. A failure throws orthobend::Error and changes nothing.
class OgdfLayout : public ogdf::LayoutModule {
public:
    /// Reads the sizes of the nodes, and sets their centres. A node grows where its edges need
    /// more room. The bends of an edge start and end on the borders of its nodes. If the
    /// attributes are ClusterGraphAttributes, each cluster gets its frame.
    void call(ogdf::GraphAttributes& attributes) override {
        using ogdf::GraphAttributes;
        if (!attributes.has(GraphAttributes::nodeGraphics | GraphAttributes::edgeGraphics)) {
            throw Error(Status::InvalidArgument, "the attributes need nodeGraphics and edgeGraphics");
        }
        const ogdf::Graph& source = attributes.constGraph();
        Graph graph;
        graph.set_embedding(Embedding::Automatic);
        graph.set_spacing(separation_);
        graph.set_aspect(page_ratio_);
        graph.set_direction(direction_);
        ogdf::NodeArray<std::uint32_t> vertices(source);
        for (const ogdf::node node : source.nodes) {
            vertices[node] = graph.add_vertices(1);
            graph.set_size(vertices[node], attributes.width(node), attributes.height(node));
        }
        for (const ogdf::edge edge : source.edges) graph.add_edge(vertices[edge->source()], vertices[edge->target()]);
        auto* clustered = dynamic_cast<ogdf::ClusterGraphAttributes*>(&attributes);
        if (clustered && !clustered->has(ogdf::ClusterGraphAttributes::clusterGraphics)) {
            throw Error(Status::InvalidArgument, "the attributes need clusterGraphics");
        }
        std::vector<ogdf::cluster> clusters;
        if (clustered) clusters = add_groups(clustered->constClusterGraph(), vertices, graph);

        const Drawing drawing = draw(graph, options_);
        for (const ogdf::node node : source.nodes) {
            const auto [x, y] = drawing.positions()[vertices[node]];
            const auto [width, height] = drawing.sizes()[vertices[node]];
            attributes.x(node) = x + width / 2.0, attributes.y(node) = y + height / 2.0;
            attributes.width(node) = width, attributes.height(node) = height;
        }
        std::uint32_t index = 0;
        for (const ogdf::edge edge : source.edges) {
            attributes.bends(edge).clear();
            for (const auto [x, y] : drawing.polyline(index++)) attributes.bends(edge).emplaceBack(x, y);
        }
        for (std::size_t group = 0; group < clusters.size(); group++) {
            set_frame(*clustered, clusters[group], drawing.frames()[group]);
        }
        if (clustered) {
            set_frame(*clustered, clustered->constClusterGraph().rootCluster(), {{0, 0}, {drawing.width(), drawing.height()}});
        }
        crossings_ = static_cast<int>(drawing.crossings());
    }

    /// The call of ClusterPlanarizationLayout. The attributes know the other two.
    void call(ogdf::Graph&, ogdf::ClusterGraphAttributes& attributes, ogdf::ClusterGraph&) { call(attributes); }

    /// The crossings of the last drawing.
    int numberOfCrossings() const { return crossings_; }

    /// The least distance from a node to another node or to a foreign edge.
    double separation() const { return separation_; }
    void separation(double distance) { separation_ = distance; }

    /// The width over the height that the drawing should come near.
    double pageRatio() const { return page_ratio_; }
    void pageRatio(double ratio) { page_ratio_ = ratio; }

    /// The way in which edges run, if any. Down is towards a larger y.
    std::optional<Direction> direction() const { return direction_; }
    void direction(std::optional<Direction> way) { direction_ = way; }

    const Options& options() const { return options_; }
    void options(const Options& settings) { options_ = settings; }

private:
    /// Returns the cluster of each group. The root is none.
    static std::vector<ogdf::cluster> add_groups(const ogdf::ClusterGraph& tree,
                                                 const ogdf::NodeArray<std::uint32_t>& vertices, Graph& graph) {
        std::vector<ogdf::cluster> clusters;
        const auto add_children = [&](ogdf::cluster outer, std::uint32_t parent) {
            for (const ogdf::cluster cluster : outer->children) {
                const std::uint32_t group = graph.add_group(parent);
                for (const ogdf::node node : cluster->nodes) graph.set(Property::Group, vertices[node], group);
                clusters.push_back(cluster);
            }
        };
        add_children(tree.rootCluster(), ORTHOBEND_NONE);
        for (std::uint32_t group = 0; group < clusters.size(); group++) add_children(clusters[group], group);
        return clusters;
    }

    static void set_frame(ogdf::ClusterGraphAttributes& attributes, ogdf::cluster cluster, Rectangle frame) {
        attributes.x(cluster) = frame.corner.x, attributes.y(cluster) = frame.corner.y;
        attributes.width(cluster) = frame.size.width, attributes.height(cluster) = frame.size.height;
    }

    Options options_;
    std::optional<Direction> direction_;
    double separation_ = 20, page_ratio_ = 1.5;
    int crossings_ = 0;
};

}  // namespace orthobend

#endif  // ORTHOBEND_OGDF_HPP
