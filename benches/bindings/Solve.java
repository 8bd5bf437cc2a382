import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import orthobend.*;

/** See main.rs. */
final class Solve {
    private static long solve(int vertices, int[] ends, int[] rotations) {
        try (Graph graph = new Graph(vertices, ends, rotations);
                Drawing drawing = graph.draw(Options.DEFAULT.with(Compaction.FAST))) {
            long sum = drawing.bends();
            for (Point point : drawing.positions()) sum += point.x() + point.y();
            for (Point point : drawing.points()) sum += point.x() + point.y();
            return sum;
        }
    }

    public static void main(String[] arguments) throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of(arguments[0]));
        IntBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asIntBuffer();
        int vertices = file.get();
        int[] ends = new int[2 * file.get()];
        int[] rotations = new int[ends.length];
        file.get(ends).get(rotations);
        for (Scanner input = new Scanner(System.in); input.hasNextInt(); ) {
            long sum = 0;
            for (int solves = input.nextInt(); solves > 0; solves--) sum = solve(vertices, ends, rotations);
            System.out.println(sum);
        }
    }
}
