class Program
{
    static void Main()
    {
        int[] numbers = new int[int.Parse(Console.ReadLine())];
        for (int count = 0; count < numbers.Length; count++)
        {
            int next = int.Parse(Console.ReadLine());
            int place = count;
            for (; place > 0 && numbers[place - 1] > next; place--)
                numbers[place] = numbers[place - 1];
            numbers[place] = next;
        }
        foreach (int number in numbers)
            Console.WriteLine(number);
    }
}
