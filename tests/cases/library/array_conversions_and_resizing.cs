// An int stands for a wider element, as in C#'s generic methods; Copy widens and boxes.
class Point {
    public int X;
    public Point Copy() { return (Point)MemberwiseClone(); }
}

class Program {
    static void Main() {
        double[] reals = new double[4];
        Array.Fill(reals, 2);
        reals.SetValue(3, 3);
        long[] longs = new long[3];
        Array.Copy(new int[] { 5, 6, 7 }, longs, 3);
        object[] boxes = new object[3];
        longs.CopyTo(boxes, 0);
        Console.WriteLine("{0} {1} {2} {3} {4}", string.Join(" ", reals), Array.IndexOf(reals, 3), Array.BinarySearch(longs, 6), Array.IndexOf(boxes, 6), Array.IndexOf(boxes, 6L));
        int[] numbers = null;
        Array.Resize(ref numbers, 2);
        numbers[1] = 9;
        Array.Resize(ref numbers, 4);
        string[] names = { "a", "b", "c" };
        Array.Resize(ref names, 2);
        Console.WriteLine(string.Join(",", numbers) + " " + string.Join(",", names) + " " + Array.LastIndexOf(new int[0], 1));
        int[,] grid = { { 1, 2, 3 }, { 4, 5, 6 } };
        int[,] copy = (int[,])grid.Clone();
        Array.Clear(grid, 2, 2);
        Console.WriteLine("{0} {1} {2} {3} {4}", grid[1, 0], copy[1, 0], copy.GetUpperBound(1), copy.GetLowerBound(0), copy.LongLength);
        Point point = new Point();
        point.X = 4;
        Point twin = point.Copy();
        point.X++;
        Console.WriteLine(twin.X + " " + (twin == point));
    }
}
