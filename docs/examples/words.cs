// Counts the words of standard input, in C# as it is usually written:
//     mcs words.cs < text.txt
using System;
using System.Collections;

namespace Examples
{
    public static class Words
    {
        public static void Main()
        {
            var counts = new Hashtable();
            for (string line = Console.ReadLine(); line != null; line = Console.ReadLine())
            {
                foreach (var word in line.ToLower().Split(" \t.,;:!?".ToCharArray(), StringSplitOptions.RemoveEmptyEntries))
                    counts[word] = counts.ContainsKey(word) ? (int)counts[word] + 1 : 1;
            }

            var words = new ArrayList(counts.Keys);
            words.Sort();
            foreach (string word in words) Console.WriteLine($"{counts[word],5} {word}");
        }
    }
}
