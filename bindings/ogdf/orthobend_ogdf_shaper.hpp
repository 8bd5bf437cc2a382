// The shape step for OGDF, in place of OrthoShaper.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Your program links OGDF and orthobend. The orthobend library itself never links OGDF.

#ifndef ORTHOBEND_OGDF_SHAPER_HPP
#define ORTHOBEND_OGDF_SHAPER_HPP

#include <ogdf/basic/CombinatorialEmbedding.h>
#include <ogdf/orthogonal/OrthoRep.h>
#include <ogdf/planarity/PlanRep.h>

#include <orthobend.hpp>

namespace orthobend {
namespace detail {

/// A PlanRep as a plane graph of ours. We read OGDF's rotations backwards, so that the face and the
/// angle of an entry are those on the left of its dart.
///
/// The edges of a cage are straight, and its corners lie at its vertices. One angle outside is fixed,
/// so each corner can slide onto the edge that follows. An edge that may take more corners than one
/// gets more such vertices, each with a stub.
///
///         |                    |
///       1 | 2                1 | 1
///     ----o      becomes   ----o--.
///       1 |                    2  |
///    cage v                 cage  v
class CagedGraph {
public:
    CagedGraph(const ogdf::PlanRep& plan, const ogdf::CombinatorialEmbedding& embedding, bool spreads_edges)
        : darts_(plan, ORTHOBEND_NONE) {
        for (const ogdf::node node : plan.nodes) {
            if (const ogdf::adjEntry entry = plan.expandAdj(node)) add_cage(embedding.rightFace(entry), spreads_edges);
        }
        for (const ogdf::node node : plan.nodes) {
            for (ogdf::adjEntry entry = node->lastAdj(); entry; entry = entry->pred()) {
                // A loop of ours starts at the end that is listed first.
                if (darts_[entry] == ORTHOBEND_NONE) darts_[entry->twin()] = (darts_[entry] = add_edge(false)) + 1;
                add_dart(darts_[entry]);
            }
            vertices_++;
        }
    }

    Shape solve(ogdf::adjEntry outer) const {
        Graph graph(vertices_, ends_, rotations_);
        graph.set_outer_face(darts_[outer] / 2, darts_[outer] % 2 ? Side::Right : Side::Left);
        Options options;
        // Without cages, the series-parallel parts take linear time.
        options.keep_demands = !sides_.empty();
        if (options.keep_demands) {
            std::vector<double> angles(straight_.size());
            for (const CageEdge& side : sides_) angles[darts_[side.entry->cyclicSucc()] / 2] = 1;
            graph.set_all(Property::Straight, 0, straight_);
            graph.set_all(Property::TargetAngle, 0, angles);
        }
        return shape(graph, options);
    }

    void fill(const Shape& shape, const ogdf::PlanRep& plan, ogdf::OrthoRep& out) const {
        const auto angles = shape.angles();
        const auto turns = shape.turns();
        for (const ogdf::edge edge : plan.edges) {
            for (const ogdf::adjEntry entry : {edge->adjSource(), edge->adjTarget()}) {
                const std::uint32_t dart = darts_[entry];
                out.angle(entry) = angles[dart];
                set_convex(out, entry, dart % 2 ? turns[dart / 2].right : turns[dart / 2].left);
            }
        }
        for (const auto& [entry, places] : sides_) {
            std::uint32_t corners = 0;
            for (std::uint32_t place = 0; place < places; place++) corners += angles[darts_[entry] + 4 * place] == 1;
            set_convex(out, entry, corners);
            out.angle(entry) = 2, out.angle(entry->cyclicPred()) = 1;
        }
    }

private:
    /// It has its cage as its face, and so many places for a corner.
    struct CageEdge {
        ogdf::adjEntry entry;
        std::uint32_t places;
    };

    void add_cage(ogdf::face cage, bool spreads_edges) {
        const std::uint32_t places = spreads_edges ? 1 : 4;
        for (const ogdf::adjEntry entry : cage->entries) {
            if (entry->theNode()->degree() != 3) throw Error(Status::InvalidArgument, "a cage is not as PlanRep::expand makes it");
            std::uint32_t last = darts_[entry] = add_edge(true);
            for (std::uint32_t place = 1; place < places; place++) {
                const std::uint32_t stub = add_edge(false), next = add_edge(true);
                add_dart(last + 1), add_dart(next), add_dart(stub), vertices_++;
                add_dart(stub + 1), vertices_++;
                last = next;
            }
            darts_[entry->twin()] = last + 1;
            sides_.push_back({entry, places});
        }
    }

    /// Returns its first dart.
    std::uint32_t add_edge(bool is_straight) {
        straight_.push_back(is_straight);
        ends_.resize(ends_.size() + 2);
        return static_cast<std::uint32_t>(ends_.size() - 2);
    }

    /// The next one clockwise, at the vertex that is being added.
    void add_dart(std::uint32_t dart) {
        ends_[dart] = vertices_;
        rotations_.push_back(dart / 2);
    }

    static void set_convex(ogdf::OrthoRep& out, ogdf::adjEntry entry, std::uint32_t bends) {
        if (bends == 0) return;
        out.bend(entry).set(ogdf::OrthoBendType::convexBend, bends);
        out.bend(entry->twin()).set(ogdf::OrthoBendType::reflexBend, bends);
    }

    ogdf::AdjEntryArray<std::uint32_t> darts_;
    std::vector<CageEdge> sides_;
    std::uint32_t vertices_ = 0;
    std::vector<std::uint32_t> ends_, rotations_;
    std::vector<double> straight_;
};

}  // namespace detail

/// Gives an embedded PlanRep the angles and the fewest bends, for OGDF's own compaction. Each cage
/// becomes a rectangle with no edge at a corner. Parallel edges and those of UML get no special
/// treatment. A failure throws orthobend::Error and changes nothing.
class OgdfShaper {
public:
    /// `plan` must have been expanded if it has a degree above 4, and `embedding` needs its external face.
    void call(const ogdf::PlanRep& plan, ogdf::CombinatorialEmbedding& embedding, ogdf::OrthoRep& representation) const {
        if (plan.numberOfEdges() == 0) return representation.init(embedding);
        if (!embedding.externalFace()) throw Error(Status::InvalidArgument, "the embedding has no external face");
        const detail::CagedGraph graph(plan, embedding, distributes_edges_);
        const Shape shape = graph.solve(embedding.externalFace()->firstAdj());
        representation.init(embedding);
        graph.fill(shape, plan, representation);
    }

    /// Whether the edges of a cage use all its sides, as by default. That may cost bends.
    bool distributeEdges() const { return distributes_edges_; }
    void distributeEdges(bool distributes) { distributes_edges_ = distributes; }

private:
    bool distributes_edges_ = true;
};

}  // namespace orthobend

#endif  // ORTHOBEND_OGDF_SHAPER_HPP
