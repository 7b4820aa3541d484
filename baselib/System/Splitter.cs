/// Cuts a text at separators, which are characters, strings, or else white space.
internal class Splitter
{
    readonly string text;
    readonly char[] characters;
    readonly string[] strings;
    int separatorLength;

    public Splitter(string text, char[] characters, string[] strings)
    {
        this.text = text;
        if (characters != null && characters.Length > 0) this.characters = characters;
        if (strings != null && strings.Length > 0) this.strings = strings;
    }

    public string[] Split(int most, StringSplitOptions options)
    {
        if (most < 0) Runtime.Fail("ArgumentOutOfRangeException", "the number of pieces is negative, and must not be");
        string[] pieces = new string[Cut(most, options, null)];
        Cut(most, options, pieces);
        return pieces;
    }

    // Counts the pieces, and stores them if there is an array for them.
    int Cut(int most, StringSplitOptions options, string[] pieces)
    {
        bool dropsEmpty = (options & StringSplitOptions.RemoveEmptyEntries) != 0;
        bool trims = (options & StringSplitOptions.TrimEntries) != 0;
        int count = 0;
        for (int start = 0, end = 0; start <= text.Length && count < most; start = end + separatorLength)
        {
            end = NextSeparator(start);
            if (dropsEmpty && (most > 1 || text.Length == 0) && (end == start || (trims && Piece(start, end, true).Length == 0))) continue;
            if (count == most - 1) end = text.Length;
            if (pieces != null) pieces[count] = Piece(start, end, trims);
            count++;
        }
        return count;
    }

    string Piece(int start, int end, bool trims)
    {
        string piece = text.Substring(start, end - start);
        return trims ? piece.Trim() : piece;
    }

    // The end of the text counts as a separator too.
    int NextSeparator(int at)
    {
        separatorLength = 1;
        if (characters != null) at = text.IndexOfAny(characters, at, text.Length - at);
        else if (strings == null) while (at < text.Length && !char.IsWhiteSpace(text[at])) at++;
        else while (at < text.Length && !HasStringAt(at)) at++;
        return at < 0 ? text.Length : at;
    }

    bool HasStringAt(int at)
    {
        foreach (string one in strings)
        {
            if (one == null || one.Length == 0 || one[0] != text[at] || text.Substring(at, one.Length) != one) continue;
            separatorLength = one.Length;
            return true;
        }
        return false;
    }
}
