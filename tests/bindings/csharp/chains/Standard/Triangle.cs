public static class Triangle
{
    public static long CountBends()
    {
        using (var graph = Orthobend.Graph.Read("graph { a -- b -- c -- a }")) return graph.CountBends();
    }
}
