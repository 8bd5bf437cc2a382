import orthobend.*;

public class Draw {
    public static void main(String[] arguments) {
        try (Graph graph = new Graph(4, new int[] {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3})) { // K4
            graph.setEmbedding(Embedding.AUTOMATIC);
            try (Drawing drawing = graph.draw()) {
                System.out.println(drawing.bends() + " bends");
                for (Point point : drawing.positions()) System.out.println(point.x() + " " + point.y());
            }
        }
    }
}
