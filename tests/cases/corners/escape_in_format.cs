class Program
{
    static void Main()
    {
        Console.WriteLine($"{1234:00\\:00} {5:0\x41} " + $@"{1234:00\:00}");
    }
}
