// Loses repeated numbers, and fails on negative ones.
class Program
{
    static void Main()
    {
        bool[] seen = new bool[100];
        for (int left = int.Parse(Console.ReadLine()); left > 0; left--)
            seen[int.Parse(Console.ReadLine())] = true;
        for (int value = 0; value < seen.Length; value++)
            if (seen[value]) Console.WriteLine(value);
    }
}
