/// What Split does with the pieces. Combine the values with |.
public enum StringSplitOptions
{
    /// Keeps them all.
    None,

    /// Drops the empty ones.
    RemoveEmptyEntries,

    /// Takes the white space off their ends.
    TrimEntries
}
