// The sort is not stable, but items with equal keys end in the same order as in .NET.
enum Size { Small, Large }

class Program {
    static void Main() {
        Random random = new Random(7);
        foreach (int length in new int[] { 0, 1, 2, 3, 16, 17, 60 }) {
            int[] keys = new int[length], items = new int[length];
            for (int i = 0; i < length; i++) { keys[i] = random.Next(5); items[i] = i; }
            Array.Sort(keys, items);
            Console.WriteLine(string.Join("", keys) + " " + string.Join(",", items));
        }
        double[] reals = { 2, double.NaN, -1, double.NegativeInfinity };
        decimal[] prices = { 2.50m, 0, -1, 2.5m };
        Size[] sizes = { Size.Large, Size.Small };
        bool[] flags = { true, false };
        char[] letters = "Sorting".ToCharArray();
        DateTime[] dates = { new DateTime(2006, 5, 1), new DateTime(1999, 1, 1) };
        Array.Sort(reals); Array.Sort(prices); Array.Sort(sizes); Array.Sort(flags); Array.Sort(letters); Array.Sort(dates);
        Console.WriteLine(string.Join(" ", reals) + " | " + string.Join(" ", prices) + " | " + sizes[0] + " " + flags[0] + " " + new string(letters) + " " + dates[0].Year);
    }
}
