enum Level { Low = -1, High = 1 }

class Box
{
    public int Value;
    public Box Self() { return (Box)this; }
    public int Read() { return (this).Value; }
}

class Program
{
    static void Main()
    {
        int a = 5, b = 2;
        int[] items = { 1, 2, };
        object o = items;
        Console.WriteLine((a) - b);
        Console.WriteLine((a) + (b) * (a));
        Console.WriteLine((int)-a + (int)+b + (long)~a);
        Console.WriteLine((Level)(-1) + " " + (Level)1 + " " + (Level)~0 + " " + (Level)1.5m);
        Console.WriteLine(((int[])o)[1] + (items)[0]);
        (a) = 7; (a)++; ++(a); ((a)) += 1;
        Console.WriteLine(a+++b);
        Console.WriteLine(- -a + +-+b);
        Console.WriteLine(a < b == b > a);
        Console.WriteLine((o) is int[] ? "array" : "other");
        Console.WriteLine((Object)new Box() is Box);
        Console.WriteLine(new Box().Self().Read());
        Console.WriteLine(new int[] { 4, 5 }[1] + new int[2] { 6, 7 }[0] + new int[3].Length);
        Console.WriteLine((System.Int32)2.9 + (Int64)(Char)'a');
        Console.WriteLine(a > b ? a = 1 : b = 2);
        Console.WriteLine(1.ToString() + 0x1F.ToString() + 1.5.ToString() + 1e1f + 1D + 1L + 00012 + .5);
        Console.WriteLine("abc"[1] + "\x41 \x042\u0043" + '\'');
        int c = (c = 3) + c, d = c * 2;
        Console.WriteLine(d);
        Console.WriteLine((int)(object)Level.High + " " + (Level)(object)1);
        Console.WriteLine((null is object) + " " + (1 as object) + " " + (Level.Low is Enum) + " " + (null == null));
    }
}
