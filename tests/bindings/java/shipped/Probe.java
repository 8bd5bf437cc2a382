import java.util.ArrayList;
import java.util.List;
import orthobend.*;

/** Crosses JNI in each way: a result, a callback and an exception. It leaves its graph to the cleaner. */
public final class Probe {
    private Probe() {}

    public static void main(String[] arguments) {
        Graph triangle = new Graph(3, new int[] {0, 1, 1, 2, 2, 0});
        List<Double> progress = new ArrayList<>();
        if (triangle.draw(Options.DEFAULT, progress::add).bends() != 1 || !progress.contains(1.0)) {
            throw new AssertionError("the drawing or its progress is wrong");
        }
        try {
            triangle.addEdge(0, 3);
        } catch (OrthobendException.InvalidArgument ofThisCopy) {
            return;
        }
        throw new AssertionError("a wrong edge was taken");
    }
}
