// Does not compile.
class Program
{
    static void Main()
    {
        int count = int.Parse(Console.ReadLine());
        Console.WriteLine(cuont);
    }
}
