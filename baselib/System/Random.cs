/// Pseudo-random numbers. A seed gives the same sequence as in .NET: that of Knuth's subtractive generator.
public class Random
{
    const int Modulus = int.MaxValue;
    const int Size = 55;

    static int unseededCount;
    static Random shared;

    // Used from index 1.
    readonly int[] state = new int[Size + 1];
    int front, back = 21;

    /// A generator with a seed of its own, or with this one.
    public Random() : this((HostSeed + 1 + 0x3779B97F4A7C15 * unseededCount++).GetHashCode() & int.MaxValue) { }
    public Random(int seed)
    {
        int earlier = 161803398 - (seed == int.MinValue ? int.MaxValue : seed < 0 ? -seed : seed), later = 1;
        state[Size] = earlier;
        for (int i = 1; i < Size; i++)
        {
            int place = 21 * i % Size;
            state[place] = later;
            later = Difference(earlier, later);
            earlier = state[place];
        }
        for (int round = 0; round < 4; round++)
            for (int i = 1; i <= Size; i++) state[i] = Difference(state[i], state[1 + (i + 30) % Size]);
    }

    /// A generator for the whole program.
    public static Random Shared { get { return shared != null ? shared : shared = new Random(); } }

    /// A number from minValue, or from 0, up to but not including maxValue.
    public int Next()
    {
        if (++front > Size) front = 1;
        if (++back > Size) back = 1;
        int next = state[front] - state[back];
        return state[front] = Difference(next, next == Modulus ? 1 : 0);
    }
    public int Next(int maxValue) { return Next(0, maxValue); }
    public int Next(int minValue, int maxValue)
    {
        long range = (long)maxValue - minValue;
        if (range < 0) Runtime.CheckRange("upper bound", maxValue, minValue, int.MaxValue);
        return (int)((long)((range <= Modulus ? NextDouble() : NextFineDouble()) * range) + minValue);
    }

    /// A number from 0 up to but not including 1.
    public double NextDouble() { return Next() * (1.0 / Modulus); }

    /// Fills the array with random bytes.
    public void NextBytes(byte[] buffer) { for (int i = 0; i < buffer.Length; i++) buffer[i] = (byte)Next(); }

    // One bit more, for a range that is wider than a sample.
    double NextFineDouble()
    {
        double sample = Next();
        return ((Next() % 2 == 0 ? -sample : sample) + (Modulus - 1)) / (2.0 * Modulus - 1);
    }

    // It has no branch, so the count of instructions does not depend on the seed.
    static int Difference(int left, int right) { return left - right + (left - right >> 31 & Modulus); }

    internal static extern long HostSeed { get; }
}
