// Bubble sort and insertion sort as beginners write them: a static array, and Length in every test.
class Program
{
    static int[] data = new int[1500];

    static void Fill(int seed)
    {
        for (int i = 0; i < data.Length; i++) data[i] = seed = (seed * 75 + 74) % 65537;
    }

    static void BubbleSort()
    {
        for (int i = 0; i < data.Length - 1; i++)
            for (int j = 0; j < data.Length - 1 - i; j++)
                if (data[j] > data[j + 1])
                {
                    int held = data[j];
                    data[j] = data[j + 1];
                    data[j + 1] = held;
                }
    }

    static void InsertionSort(int[] items)
    {
        for (int i = 1; i < items.Length; i++)
        {
            int item = items[i], j = i - 1;
            while (j >= 0 && items[j] > item)
            {
                items[j + 1] = items[j];
                j--;
            }
            items[j + 1] = item;
        }
    }

    static void Main()
    {
        int checksum = 0;
        for (int round = 1; round <= 16; round++)
        {
            Fill(round);
            BubbleSort();
            checksum += data[100];
            Fill(round + 100);
            InsertionSort(data);
            foreach (int item in data) checksum = (checksum * 3 + item) % 1000003;
        }
        Console.WriteLine("checksum " + checksum);
    }
}
