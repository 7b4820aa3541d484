// Collatz chains: long arithmetic and a branch that nothing predicts.
class Program
{
    static int Steps(long n)
    {
        int steps = 0;
        while (n != 1)
        {
            n = n % 2 == 0 ? n / 2 : 3 * n + 1;
            steps++;
        }
        return steps;
    }

    static void Main()
    {
        int best = 0, bestStart = 0;
        for (int start = 1; start < 300000; start++)
        {
            int steps = Steps(start);
            if (steps > best) { best = steps; bestStart = start; }
        }
        Console.WriteLine(bestStart + " takes " + best + " steps");
    }
}
