/// The parts of a file's path. Both '/' and '\' separate folders in the paths that it takes apart.
public static class Path
{
    /// What Combine puts between the parts; every system accepts it.
    public const char DirectorySeparatorChar = '/';

    /// The parts as one path. A part that starts at the root drops those before it.
    public static string Combine(params string[] paths)
    {
        string whole = "";
        foreach (string part in paths)
        {
            if (part.StartsWith('/')) whole = "";
            whole += part == "" || NameStart(whole) == whole.Length ? part : "/" + part;
        }
        return whole;
    }

    /// For "data/marks.txt": "data", "marks.txt", "marks" and ".txt".
    public static string GetDirectoryName(string path) { return path.Remove(NameStart(path) > 1 ? NameStart(path) - 1 : NameStart(path)); }
    public static string GetFileName(string path) { return path.Substring(NameStart(path)); }
    public static string GetFileNameWithoutExtension(string path) { return GetFileName(path.Remove(NameEnd(path))); }
    public static string GetExtension(string path) { return path.EndsWith('.') ? "" : path.Substring(NameEnd(path)); }

    /// The path with another extension, or with none for null.
    public static string ChangeExtension(string path, string extension)
    {
        return path.Remove(NameEnd(path)) + (extension == null || extension.StartsWith('.') ? extension : "." + extension);
    }

    static int NameStart(string path) { return path.LastIndexOfAny(new char[] { '/', '\\' }) + 1; }

    static int NameEnd(string path)
    {
        int dot = path.LastIndexOf('.');
        return dot < NameStart(path) ? path.Length : dot;
    }
}
