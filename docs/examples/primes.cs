// The sieve of Eratosthenes. The first argument, if there is one, is the limit:
//     mcs /args:200 primes.cs
class Program
{
    static bool[] Sieve(int limit)
    {
        bool[] isComposite = new bool[limit + 1];
        for (int n = 2; n * n <= limit; n++)
        {
            if (isComposite[n]) continue;
            for (int multiple = n * n; multiple <= limit; multiple += n) isComposite[multiple] = true;
        }
        return isComposite;
    }

    static void Main(string[] args)
    {
        int limit = args.Length > 0 ? int.Parse(args[0]) : 100;
        bool[] isComposite = Sieve(limit);
        int count = 0;
        for (int n = 2; n <= limit; n++)
        {
            if (isComposite[n]) continue;
            Console.Write("{0,6}", n);
            if (++count % 10 == 0) Console.WriteLine();
        }
        Console.WriteLine("\n{0} primes up to {1}", count, limit);
    }
}
