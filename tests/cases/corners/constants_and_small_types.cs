enum Flags { None, A = 1 << 0, B = 1 << 1, Both = A | B, Next = Flags.Both + 1, Letter = 'a', Far = Program.Late, Not = ~A }

class Program
{
    public const int Late = Early * 2 + (int)Flags.B;
    const int Early = 10;
    const decimal Price = 1.10m * 2;
    const string Nothing = null, Joined = "a" + Nothing + "b";
    const bool Same = Joined == "ab" && !(1.0 / 0 < 0);
    const char Letter = (char)('a' + 1);
    const Flags Mask = ~Flags.A & Flags.Both;
    const object Null = null;
    const long Wide = int.MaxValue + 1L;
    const float Third = 1f / 3;

    static string Of(byte value) { return "byte"; }
    static string Of(short value) { return "short"; }
    static string Of(long value) { return "long"; }
    static string Of(object value) { return "object"; }
    static string Of(Flags value, int other) { return "enum"; }
    static string Of(object value, long other) { return "object"; }
    static string Real(float value) { return "float"; }
    static string Real(double value) { return "double"; }
    static string Many(params object[] all) { return all == null ? "null" : "" + all.Length; }
    static string Many(int first, params object[] rest) { return "int+" + rest.Length; }

    static void Main()
    {
        Console.WriteLine(Late + " " + Price + " " + Joined + " " + Same + " " + Letter + " " + Mask + " " + Wide + Null + " " + Third);
        Console.WriteLine((int)Flags.Next + " " + (int)Flags.Letter + " " + (int)Flags.Far + " " + (int)Flags.Not);
        Console.WriteLine(Of(1) + " " + Of(300) + " " + Of(70000) + " " + Of('a') + " " + Of(1.0) + " " + Of(null) + " " + Of(Flags.A, 1));
        Console.WriteLine(Real(1) + " " + Real(1L) + " " + Real('a') + " " + Real(1.0));
        Console.WriteLine(Many() + " " + Many(null) + " " + Many(new string[2]) + " " + Many(new int[2]) + " " + Many(1) + " " + Many("", 1) + " " + Many((object)null));
        Flags flags = 1 - 1;
        flags++; flags |= Flags.B; flags -= 1; flags ^= Flags.A; flags &= ~Flags.None;
        Console.WriteLine(flags + " " + (flags - Flags.A) + " " + (1 + Flags.A) + " " + (flags != 0) + " " + (0 < flags) + " " + (flags & 0));
        byte b = 100 + 100;
        b <<= 1; b += 200; b /= 2; b--;
        short s = -32768; s--; s >>= 1; s *= b;
        char c = 'a'; c++; c += (char)1; c |= ' ';
        long l = 1; l <<= 65; l += c; l -= b;
        Console.WriteLine(b + " " + s + " " + c + " " + l + " " + (c + 1) + " " + -c + " " + (true ? c : 0) + " " + (false ? 1 : b));
        object o = null; string text = null;
        o += "x"; text += null; text += 1; text += o; text = 1 + 2 + text + 1 + 2;
        Console.WriteLine(text);
        switch (l) { default: Console.WriteLine("other"); break; case 'a': case Early: case Wide: break; }
        switch (text) { case Nothing: case Joined: break; }
        switch (flags) { case 0: int shared; break; case Flags.Both: shared = 1; Console.WriteLine(shared); break; }
        int[,] empty = { }, flat = { { }, { } };
        Console.WriteLine(empty.Length + " " + flat.GetLength(0) + " " + new int() + new bool() + new Flags() + new decimal());
    }
}
