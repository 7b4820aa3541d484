class Program
{
    static int Twice(int n) => 2 * n;

    static void Main()
    {
        List<int> numbers = new List<int>();
        List<string> names = new List<string>();
        try
        {
            int.TryParse(Console.ReadLine(), out int n);
        }
        catch (FormatException) { }
    }
}
