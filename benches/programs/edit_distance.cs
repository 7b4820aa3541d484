// Dynamic programming: an int[,] table, string indexing and a small helper.
class Program
{
    static int Least(int a, int b) { return a < b ? a : b; }

    static string Word(int length, int salt)
    {
        char[] letters = new char[length];
        for (int i = 0; i < length; i++) letters[i] = (char)('a' + (i * i + salt * i) % 23 % 7);
        return new string(letters);
    }

    static int Distance(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i < cost.GetLength(0); i++) cost[i, 0] = i;
        for (int j = 0; j < cost.GetLength(1); j++) cost[0, j] = j;
        for (int i = 1; i < cost.GetLength(0); i++)
            for (int j = 1; j < cost.GetLength(1); j++)
            {
                int change = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Least(change, Least(cost[i - 1, j], cost[i, j - 1]) + 1);
            }
        return cost[a.Length, b.Length];
    }

    static void Main()
    {
        int total = 0;
        for (int round = 0; round < 100; round++) total += Distance(Word(300, round), Word(310, round + 5));
        Console.WriteLine("total " + total);
    }
}
