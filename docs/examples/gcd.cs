class Program
{
    static int Gcd(int a, int b)
    {
        while (b != 0)
        {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    static void Main()
    {
        Console.WriteLine(Gcd(12, 4));
    }
}
