class Program
{
    static void Greet(string name);
    {
        Console.WriteLine(“Hello, ” + name);
    }

    static int Sign(int n)
    {
        if (n > 0);
        {
            return 1;
        }
        else
        {
            return -1;
    }

    static void Main()
    {
        int count = 3
        int[] marks = new int[];
        For (int i = 0; i < count; i++)
            Console.WriteLine("Mark: " marks[i]);
        string class = "1A";
    }
}
