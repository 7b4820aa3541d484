/// The conventions for numbers and dates. MiniC# has only the invariant culture: 1,234.5 and 12/31/2006.
public sealed class CultureInfo : IFormatProvider
{
    static CultureInfo invariant;

    /// The culture of that name, which must be "". Any other is an error.
    public CultureInfo(string name)
    {
        if (name == "") return;
        string advice = "MiniC# has only CultureInfo.InvariantCulture, which writes numbers as 1234.5";
        Runtime.Fail("CultureNotFoundException", "there is no culture " + Runtime.Quote(name) + "; " + advice);
    }
    public CultureInfo(string name, bool useUserOverride) : this(name) { }
    public static CultureInfo GetCultureInfo(string name) { return new CultureInfo(name); }
    public static CultureInfo CreateSpecificCulture(string name) { return new CultureInfo(name); }

    /// The invariant culture.
    public static CultureInfo InvariantCulture { get { return invariant != null ? invariant : invariant = new CultureInfo(""); } }
    public static CultureInfo CurrentCulture { get { return InvariantCulture; } set { Runtime.CheckNotNull(value, "culture"); } }
    public static CultureInfo CurrentUICulture { get { return CurrentCulture; } set { CurrentCulture = value; } }
    public static CultureInfo DefaultThreadCurrentCulture { get { return CurrentCulture; } set { CurrentCulture = value; } }

    /// The culture itself, for methods that take a provider.
    public IFormatProvider NumberFormat { get { return this; } }
    public IFormatProvider DateTimeFormat { get { return this; } }

    /// The culture's rules for letter case.
    public TextInfo TextInfo { get { return new TextInfo(); } }

    /// The name, which is "".
    public string Name { get { return ""; } }
    public override string ToString() { return Name; }
}
