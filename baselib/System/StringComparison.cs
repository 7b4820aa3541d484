/// How two strings are compared.
public enum StringComparison
{
    /// As in a dictionary. The current culture is always the invariant one.
    CurrentCulture, CurrentCultureIgnoreCase, InvariantCulture, InvariantCultureIgnoreCase,

    /// By the codes of the characters.
    Ordinal, OrdinalIgnoreCase
}
