package orthobend.elk;

import java.util.EnumSet;
import java.util.List;
import org.eclipse.elk.core.data.ILayoutMetaDataProvider;
import org.eclipse.elk.core.data.LayoutAlgorithmData;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.util.AlgorithmFactory;
import org.eclipse.elk.graph.properties.GraphFeature;
import org.eclipse.elk.graph.properties.IProperty;

/** Registers the algorithm with ELK, which finds this class as a service. */
public final class OrthobendMetaData implements ILayoutMetaDataProvider {
    /** The value of {@code elk.algorithm} that chooses orthobend. */
    public static final String ALGORITHM_ID = "orthobend";

    /** For the service loader. */
    public OrthobendMetaData() {}

    @Override
    public void apply(Registry registry) {
        registry.register(new LayoutAlgorithmData.Builder()
                .id(ALGORITHM_ID)
                .name("orthobend")
                .description("Orthogonal drawings with few bends and crossings.")
                .providerFactory(new AlgorithmFactory(OrthobendLayoutProvider.class))
                .supportedFeatures(EnumSet.of(GraphFeature.SELF_LOOPS, GraphFeature.MULTI_EDGES,
                        GraphFeature.EDGE_LABELS, GraphFeature.PORTS, GraphFeature.COMPOUND,
                        GraphFeature.CLUSTERS, GraphFeature.DISCONNECTED))
                .create());
        List<IProperty<?>> options = List.of(CoreOptions.ASPECT_RATIO, CoreOptions.DIRECTION,
                CoreOptions.EDGE_LABELS_PLACEMENT, CoreOptions.HIERARCHY_HANDLING, CoreOptions.INTERACTIVE,
                CoreOptions.NODE_LABELS_PLACEMENT, CoreOptions.PADDING, CoreOptions.PORT_CONSTRAINTS,
                CoreOptions.PORT_INDEX, CoreOptions.PORT_SIDE, CoreOptions.SPACING_NODE_NODE);
        for (IProperty<?> option : options) registry.addOptionSupport(ALGORITHM_ID, option.getId(), null);
    }
}
