// `dot -Korthobend`: Graphviz measures and renders, and orthobend places.

#include <graphviz_version.h>
#include <gvc.h>

#include <cstdio>

#include "diagram.hpp"
#include "shapes.hpp"

namespace graphviz {
namespace {

/// The clusters directly inside a graph, in the order of the file.
std::vector<graph_t*> clusters_in(graph_t* graph) {
    std::vector<graph_t*> clusters;
    for (std::vector<graph_t*> open{graph}; !open.empty();) {
        graph_t* outer = open.back();
        open.pop_back();
        for (graph_t* inner : subgraphs_in(outer)) (is_cluster(inner) ? clusters : open).push_back(inner);
    }
    sort_as_listed(clusters);
    return clusters;
}

/// Visits a graph and then the clusters that it lists, at any depth.
template <class Visit>
void for_each_cluster(graph_t* root, Visit visit) {
    for (std::vector<graph_t*> open{root}; !open.empty();) {
        graph_t* graph = open.back();
        open.pop_back();
        visit(graph);
        for (int i = 1; i <= GD_n_cluster(graph); i++) open.push_back(GD_clust(graph)[i]);
    }
}

void measure(graph_t* root) {
    for_each_node(root, [](node_t* node) {
        bind<Agnodeinfo_t>(node, "Agnodeinfo_t");
        common_init_node(node);
        gv_nodesize(node, false);
    });
    for_each_edge(root, [](edge_t* edge) {
        bind<Agedgeinfo_t>(edge, "Agedgeinfo_t");
        common_init_edge(edge);
    });
    for_each_cluster(root, [](graph_t* graph) {
        const std::vector<graph_t*> clusters = clusters_in(graph);
        // Graphviz counts them from 1.
        GD_clust(graph) = new graph_t*[clusters.size() + 1]();
        for (graph_t* cluster : clusters) {
            bind<Agraphinfo_t>(cluster, "Agraphinfo_t");
            do_graph_label(cluster);
            GD_clust(graph)[++GD_n_cluster(graph)] = cluster;
        }
    });
}

void layout(graph_t* root) try {
    measure(root);
    for (int redraws = 2;; redraws--) {
        Diagram diagram(root);
        const orthobend::Drawing drawing = orthobend::draw(diagram.graph());
        if (diagram.grow_nodes(drawing, redraws > 0)) continue;
        diagram.apply(drawing);
        for (const auto& lines : {diagram.graph().warnings(), drawing.notes()}) {
            for (const std::string& line : lines) agerr(AGWARN, "orthobend: %s\n", restore(line).c_str());
        }
        break;
    }
    State = has_routes;
    dotneato_postprocess(root);
} catch (const std::exception& error) {
    agerr(AGERR, "orthobend: %s\n", restore(error.what()).c_str());
}

/// Graphviz 14 leaves the text layout of an empty first line unset, and would free what it finds there.
void make_freeable(std::initializer_list<textlabel_t*> labels) {
    for (textlabel_t* label : labels) {
        if (!label || label->html || label->u.txt.nspans == 0) continue;
        textspan_t& line = label->u.txt.span[0];
        if (!line.str || !line.str[0]) line.layout = nullptr;
    }
}

void cleanup_node(node_t* node) {
    make_freeable({ND_label(node), ND_xlabel(node)});
    if (shapeOf(node) == SH_RECORD) for_each_field(node, [](field_t* field) { make_freeable({field->lp}); });
    gv_cleanup_node(node);
}

void cleanup_edge(edge_t* edge) {
    make_freeable({ED_label(edge), ED_xlabel(edge), ED_head_label(edge), ED_tail_label(edge)});
    gv_cleanup_edge(edge);
}

void cleanup(graph_t* root) {
    for_each_edge(root, cleanup_edge);
    for_each_node(root, cleanup_node);
    std::vector<graph_t*> graphs;
    for_each_cluster(root, [&](graph_t* graph) { graphs.push_back(graph); });
    for (graph_t* graph : graphs) {
        delete[] std::exchange(GD_clust(graph), nullptr);
        GD_n_cluster(graph) = 0;
        make_freeable({GD_label(graph)});
        if (graph != root) free_label(std::exchange(GD_label(graph), nullptr));
    }
}

char name[] = "orthobend";
gvlayout_engine_t engine{layout, cleanup};
// Without LAYOUT_USES_RANKDIR, Graphviz does not turn the drawing.
gvlayout_features_t features{};
gvplugin_installed_t engines[] = {{0, name, 0, &engine, &features}, {}};
gvplugin_api_t apis[] = {{API_layout, engines}, {}};

/// The part of a version that changes with Graphviz's structs: the first number, and up to 2 the second too.
std::string_view series(std::string_view version) {
    return version.substr(0, version.find('.', version.rfind("2.", 0) == 0 ? 2 : 0));
}

/// Another Graphviz would have us misread its structs, and an engine has no way to stop the rendering that
/// follows. So there the plugin has no engine. The context is never freed: that would end the host's too.
struct VersionGuard {
    VersionGuard() {
        const char* running = gvcVersion(context);
        if (series(running) == series(PACKAGE_VERSION)) return;
        std::fprintf(stderr, "orthobend: the plugin was built for Graphviz %s, and this is %s; build it again\n",
                     PACKAGE_VERSION, running);
        apis[0] = {};
    }
    GVC_t* context = gvNEWcontext(nullptr, 0);
} guard;

}  // namespace
}  // namespace graphviz

extern "C" {
#ifdef _WIN32
__declspec(dllexport)
#else
__attribute__((visibility("default")))
#endif
gvplugin_library_t gvplugin_orthobend_LTX_library{graphviz::name, graphviz::apis};
}
