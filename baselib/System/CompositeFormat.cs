/// Reads a format such as "{0,5} and {1}", and puts the arguments in.
internal class CompositeFormat
{
    const int LargestNumber = 999999;

    readonly string format;
    readonly object[] args;
    int at;

    public CompositeFormat(string format, object[] args)
    {
        if (format == null) Runtime.Fail("ArgumentNullException", "the format is null");
        this.format = format;
        this.args = args != null ? args : new object[2];
    }

    public string Expand()
    {
        // At its densest a format has two pieces for three characters.
        string[] pieces = new string[format.Length - format.Length / 3 + 1];
        int count = 0, start = 0;
        while (at < format.Length)
        {
            char brace = format[at++];
            if (brace != '{' && brace != '}') continue;
            bool doubled = Take(brace);
            pieces[count++] = format.Substring(start, at - 1 - start);
            if (!doubled && brace == '}') Fail("has a '}' that closes no item; for a brace itself, write two");
            if (!doubled) pieces[count++] = Item();
            start = at;
        }
        pieces[count] = format.Substring(start, at - start);
        return string.Concat(pieces);
    }

    string Item()
    {
        int index = Number(), width = 0;
        if (Take(','))
        {
            SkipSpaces();
            width = Take('-') ? -Number() : Number();
        }
        int start = at;
        if (Take(':')) while (at < format.Length && format[at] != '}') at++;
        string itemFormat = at > start ? format.Substring(start + 1, at - start - 1) : null;
        if (!Take('}')) Fail("has an item that is not closed with '}'");
        if (index >= args.Length) Fail("asks for argument {" + index + "}, but they count from 0 and number " + args.Length);
        return string.FormatItem(args[index], width, itemFormat);
    }

    int Number()
    {
        int start = at, number = 0;
        while (at < format.Length && format[at] >= '0' && format[at] <= '9' && number <= LargestNumber)
            number = number * 10 + (format[at++] - '0');
        if (at == start || number > LargestNumber) Fail("needs a number after '{' or ','; for a brace itself, write two");
        SkipSpaces();
        return number;
    }

    void SkipSpaces() { while (Take(' ')) { } }

    bool Take(char wanted)
    {
        if (at == format.Length || format[at] != wanted) return false;
        at++;
        return true;
    }

    void Fail(string problem) { Runtime.Fail("FormatException", "the format " + Runtime.Quote(format) + " " + problem); }
}
