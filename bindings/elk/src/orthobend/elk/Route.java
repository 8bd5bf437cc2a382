package orthobend.elk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import orthobend.Point;
import orthobend.Rectangle;

/** A polyline that stays orthogonal, and has no point but its ends and its bends. */
final class Route {
    final List<Point> points = new ArrayList<>();

    /** Parts that end on one box, and not in one point, are joined across that box. */
    Route append(List<Point> part) {
        for (Point point : part) {
            if (!points.isEmpty()) add(new Point(isLevel() ? point.x() : last(0).x(), isLevel() ? last(0).y() : point.y()));
            add(point);
        }
        return this;
    }

    static List<Point> reversed(List<Point> points) {
        List<Point> copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }

    /** The start of a polyline, from the side of a frame on which it starts up to the frame. */
    static List<Point> upTo(Rectangle frame, List<Point> points) {
        int end = 1;
        while (nearest(frame, points.get(end)).equals(points.get(end)) == nearest(frame, points.get(0)).equals(points.get(0))) end++;
        // Of the two points around the frame, the outer one moves onto it.
        Point before = points.get(end - 1), after = points.get(end);
        List<Point> start = new ArrayList<>(points.subList(0, end));
        start.add(nearest(frame, nearest(frame, before).equals(before) ? after : before));
        return start;
    }

    private static Point nearest(Rectangle frame, Point point) {
        Point corner = frame.corner();
        return new Point(Math.max(corner.x(), Math.min(point.x(), corner.x() + frame.size().width())),
                Math.max(corner.y(), Math.min(point.y(), corner.y() + frame.size().height())));
    }

    private void add(Point point) {
        if (!points.isEmpty() && last(0).equals(point)) return;
        if (points.size() > 1 && (isLevel() ? point.y() == last(0).y() : point.x() == last(0).x())) {
            points.remove(points.size() - 1);
            add(point);
        } else {
            points.add(point);
        }
    }

    private boolean isLevel() {
        return points.size() < 2 || last(0).y() == last(1).y();
    }

    private Point last(int back) {
        return points.get(points.size() - 1 - back);
    }
}
