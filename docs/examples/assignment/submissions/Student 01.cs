// Selection sort: right.
class Program
{
    static void Main()
    {
        int n = int.Parse(Console.ReadLine());
        int[] a = new int[n];
        for (int i = 0; i < n; i++) a[i] = int.Parse(Console.ReadLine());
        for (int i = 0; i < n; i++)
        {
            int least = i;
            for (int j = i + 1; j < n; j++)
                if (a[j] < a[least]) least = j;
            Console.WriteLine(a[least]);
            a[least] = a[i];
        }
    }
}
