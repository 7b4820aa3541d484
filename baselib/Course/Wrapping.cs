/// Integer division as the course languages have it: the least value divided by -1 wraps.
internal static class Wrapping
{
    public static int DivideInt(int dividend, int divisor) { return divisor == -1 ? -dividend : dividend / divisor; }
    public static long DivideLong(long dividend, long divisor) { return divisor == -1 ? -dividend : dividend / divisor; }
    public static int RemainderInt(int dividend, int divisor) { return divisor == -1 ? 0 : dividend % divisor; }
    public static long RemainderLong(long dividend, long divisor) { return divisor == -1 ? 0 : dividend % divisor; }
}
