/// The rules for letter case.
public sealed class TextInfo
{
    internal TextInfo() { }

    /// A copy in which each word has one capital, at its start. A word all in capitals stays.
    public string ToTitleCase(string str)
    {
        StringBuilder title = new StringBuilder();
        for (int start = 0, end = 0; start < str.Length; start = end)
        {
            bool isWord = char.IsLetter(str[end++]);
            while (isWord && end < str.Length && (char.IsLetterOrDigit(str[end]) || str[end] == '\'')) end++;
            string word = str.Substring(start, end - start);
            title.Append(word == word.ToUpper() ? word : char.ToUpper(word[0]) + word.Substring(1).ToLower());
        }
        return title.ToString();
    }
}
