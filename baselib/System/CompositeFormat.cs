/// Puts the arguments into a format such as "{0,5} and {1}". An item goes by the position after its '{'.
internal static class CompositeFormat
{
    public static string Expand(string format, object[] args)
    {
        // A lone null argument comes as a null array.
        if (args == null) args = new object[1];
        string[] texts = new string[CountItems(format, args.Length)];
        for (int i = 0, item = 0; i < texts.Length; i++)
        {
            item = NextItem(format, item);
            texts[i] = string.FormatItem(args[IndexOf(format, item)], WidthOf(format, item), FormatOf(format, item));
        }
        return Assemble(format, texts);
    }

    static extern int CountItems(string format, int argumentCount);
    static extern int NextItem(string format, int previous);
    static extern int IndexOf(string format, int item);
    static extern int WidthOf(string format, int item);
    static extern string FormatOf(string format, int item);
    static extern string Assemble(string format, string[] texts);
}
