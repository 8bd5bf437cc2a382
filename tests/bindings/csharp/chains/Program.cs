/// <summary>The program of every chain. It knows nothing of orthobend.</summary>
static class Program
{
    static void Main() => System.Console.WriteLine($"{Triangle.CountBends()} bend");
}
