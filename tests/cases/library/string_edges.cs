// Strings at their ends, and the overloads that newer programs use.
using System.Globalization;

class Program {
    static void Show(string[] parts) { Console.WriteLine(parts.Length + " <" + string.Join("><", parts) + ">"); }

    static void Main() {
        Console.WriteLine("{0} {1} {2} {3} {4}", "".IndexOf('a'), "".LastIndexOf('a'), "".IndexOf(""), "".LastIndexOf("a"), "abc".IndexOf("", 3));
        Console.WriteLine("{0} {1} {2} {3}", "abab".LastIndexOf("ab", 2), "abab".LastIndexOf("ab", 3), "abab".IndexOf("ab", 1, 2), "a-b_c".LastIndexOfAny(new char[] { '-', '_' }));
        Console.WriteLine("{0} {1} {2} {3} {4}", "abc".Contains('b'), "".StartsWith('a'), "abc".EndsWith('c'), "".EndsWith(""), "a".EndsWith("ba"));
        Console.WriteLine("[{0}] [{1}] [{2}] [{3}]", "aaaa".Replace("aa", "b"), "abc".Replace("b", null), "".Trim(), "xxx".TrimEnd('x'));
        Console.WriteLine("[{0}] [{1}] [{2}]", "   ".TrimStart(), "\u00A0a\u2003".Trim(), " a ".Trim(null));
        Console.WriteLine(string.IsNullOrWhiteSpace(" \t") + " " + string.IsNullOrWhiteSpace(" a") + " [" + string.Empty + "]");
        Show("a b  c".Split(" "));
        Show("a, b,, c".Split(", "));
        Show("a,,b".Split(',', StringSplitOptions.RemoveEmptyEntries));
        Show("a,b;c".Split(',', ';'));
        Show("a,b,c".Split(',', 2));
        Show("a,b".Split(new char[] { ',' }, 1));
        Show("a,b".Split(new char[] { ',' }, 0));
        Show(",,a,,b,,c,".Split(new char[] { ',' }, 2, StringSplitOptions.RemoveEmptyEntries));
        Show("a->b-c".Split(new string[] { "->", "-" }, StringSplitOptions.None));
        Show("one two".Split((char[])null));
        Show("".Split(new char[0], StringSplitOptions.RemoveEmptyEntries));
        Console.WriteLine(string.Join(" ", new double[] { 1.5, 2 }) + "|" + string.Join("", new char[] { 'a', 'b' }) + "|" + string.Join(",", 1, "x", 2.5));
        Console.WriteLine(string.Join(',', new int[] { 1, 2 }) + "|" + string.Join('-', "a", "b") + "|" + string.Join(",", new bool[] { true }) + "|" + string.Join(",", new int[0]));
        Console.WriteLine(string.Join(",", new DayOfWeek[] { DayOfWeek.Friday }) + "|" + string.Join(",", new int[1, 2]) + "|" + string.Join(",", new decimal[] { 0, 1.50m }));
        Console.WriteLine(string.Concat(new int[] { 1, 2 }) + string.Concat("a", 1, 'c') + string.Concat(5));
        char[] letters = "-----".ToCharArray();
        "hello".CopyTo(1, letters, 2, 3);
        Console.WriteLine(new string(letters) + " " + new string("hello".ToCharArray(3, 2)) + " " + "Příliš".ToUpperInvariant());
        Console.WriteLine(CultureInfo.InvariantCulture.TextInfo.ToTitleCase("the NASA mAN's well-known book"));
        Console.WriteLine(char.ConvertFromUtf32(0x1F600) + char.ConvertFromUtf32(65) + char.ToString('b') + char.IsSymbol('+') + char.IsControl('\n') + char.IsNumber('½'));
    }
}
