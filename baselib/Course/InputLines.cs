/// The input as lines of bytes.
internal static class InputLines
{
    static bool hasBegun;

    /// The next line without its ending, or null at the end. A byte order mark is no part of the first.
    public static byte[] Next()
    {
        byte[] line = Console.ReadLineBytes();
        bool isMarked = !hasBegun && line != null && line.Length >= 3 && line[0] == 0xEF && line[1] == 0xBB && line[2] == 0xBF;
        hasBegun = true;
        if (!isMarked) return line;
        byte[] rest = new byte[line.Length - 3];
        Array.Copy(line, 3, rest, 0, rest.Length);
        return rest;
    }
}
