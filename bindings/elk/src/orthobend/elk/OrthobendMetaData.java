package orthobend.elk;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.elk.core.data.ILayoutMetaDataProvider;
import org.eclipse.elk.core.data.LayoutAlgorithmData;
import org.eclipse.elk.core.util.AlgorithmFactory;
import org.eclipse.elk.graph.properties.GraphFeature;
import org.eclipse.elk.graph.properties.Property;

/** Registers the algorithm with ELK, which finds this class as a service. */
public final class OrthobendMetaData implements ILayoutMetaDataProvider {
    /** The value of {@code elk.algorithm} that chooses orthobend. */
    public static final String ALGORITHM_ID = "orthobend";

    /** Shading rewrites that constant, here and in a program's code. Files and the library keep this one. */
    static final String UNSHADED_ID = "-orthobend".substring(1);

    static final List<String> IDS = Stream.of(ALGORITHM_ID, UNSHADED_ID).distinct().toList();

    /** The options that the library follows. */
    private static final String[] FOLLOWED = {
        // Written by scripts/generate
        "direction",
        "padding",
        "aspectRatio",
        "hierarchyHandling",
        "interactive",
        "noLayout",
        "position",
        "priority",
        "edgeRouting",
        "alignment",
        "contentAlignment",
        "separateConnectedComponents",
        "layered.spacing.baseValue",
        "spacing.nodeNode",
        "spacing.edgeNode",
        "spacing.edgeEdge",
        "layered.spacing.nodeNodeBetweenLayers",
        "layered.spacing.edgeNodeBetweenLayers",
        "layered.spacing.edgeEdgeBetweenLayers",
        "spacing.componentComponent",
        "spacing.nodeSelfLoop",
        "spacing.edgeLabel",
        "spacing.labelNode",
        "spacing.labelLabel",
        "spacing.labelPortHorizontal",
        "spacing.labelPortVertical",
        "spacing.portPort",
        "spacing.portsSurrounding",
        "nodeSize.constraints",
        "nodeSize.options",
        "nodeSize.minimum",
        "nodeLabels.placement",
        "nodeLabels.padding",
        "edgeLabels.placement",
        "edgeLabels.inline",
        "portLabels.placement",
        "portConstraints",
        "port.side",
        "port.index",
        "port.anchor",
        "port.borderOffset",
        "portAlignment.default",
        "portAlignment.north",
        "portAlignment.east",
        "portAlignment.south",
        "portAlignment.west",
        "insideSelfLoops.activate",
        "insideSelfLoops.yo",
        "partitioning.activate",
        "partitioning.partition",
        "layered.layering.layerConstraint",
        "layered.layering.strategy",
        "layered.nodePlacement.strategy",
        "layered.nodePlacement.favorStraightEdges",
        "layered.cycleBreaking.strategy",
        "layered.crossingMinimization.strategy",
        "layered.crossingMinimization.forceNodeModelOrder",
        "layered.crossingMinimization.semiInteractive",
        "layered.considerModelOrder.strategy",
        "layered.considerModelOrder.noModelOrder",
        "layered.priority.direction",
        "layered.priority.shortness",
        "layered.priority.straightness",
        "layered.mergeEdges",
        "layered.wrapping.strategy",
        // End of what scripts/generate wrote
    };

    /** For the service loader. */
    public OrthobendMetaData() {}

    @Override
    public void apply(Registry registry) {
        for (String id : IDS) registry.register(algorithm(id));
    }

    private static LayoutAlgorithmData algorithm(String algorithmId) {
        LayoutAlgorithmData algorithm = new LayoutAlgorithmData.Builder()
                .id(algorithmId)
                .name("orthobend")
                .description("Orthogonal drawings with few bends and crossings.")
                .providerFactory(new AlgorithmFactory(OrthobendLayoutProvider.class))
                .supportedFeatures(EnumSet.of(GraphFeature.SELF_LOOPS, GraphFeature.MULTI_EDGES,
                        GraphFeature.EDGE_LABELS, GraphFeature.PORTS, GraphFeature.COMPOUND,
                        GraphFeature.CLUSTERS, GraphFeature.DISCONNECTED))
                .create();
        // The registry would drop the options of Layered unless that was registered before.
        for (String id : FOLLOWED) algorithm.addKnownOption(new Property<>("org.eclipse.elk." + id), null);
        return algorithm;
    }
}
