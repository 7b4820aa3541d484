/// Conversions between the simple types and text. Unlike a cast, they round, and fail if the value does not fit.
public static class Convert
{
    /// The value as a bool: a number is true unless it is zero, and text is read as bool.Parse does.
    public static bool ToBoolean(string value) { return value != null && bool.Parse(value); }
    public static bool ToBoolean(object value) { return value is string ? bool.Parse((string)value) : ToDouble(value) != 0; }

    /// The character with that code, or the only one of a text.
    public static char ToChar(long value) { return (char)Fit(value, 0, char.MaxValue, "char"); }
    public static char ToChar(string value) { return char.Parse(value); }
    public static char ToChar(object value)
    {
        if (value is float || value is double || value is decimal || value is bool) Refuse(value, "char");
        return value is string ? char.Parse((string)value) : ToChar(ToInt64(value));
    }

    /// The nearest byte, a half going to the even neighbour. Text is in base 2, 8, 10 or 16; null is 0.
    public static byte ToByte(long value) { return (byte)Fit(value, byte.MinValue, byte.MaxValue, "byte"); }
    public static byte ToByte(string value) { return value == null ? (byte)0 : byte.Parse(value); }
    public static byte ToByte(string value, int fromBase) { return ToByte(FromBase(value, fromBase, 16)); }
    public static byte ToByte(object value) { return value is string ? byte.Parse((string)value) : ToByte(ToInt64(value)); }

    /// The nearest short, a half going to the even neighbour. Text is in base 2, 8, 10 or 16; null is 0.
    public static short ToInt16(long value) { return (short)Fit(value, short.MinValue, short.MaxValue, "short"); }
    public static short ToInt16(string value) { return value == null ? (short)0 : short.Parse(value); }
    public static short ToInt16(string value, int fromBase) { return ToInt16(FromBase(value, fromBase, 16)); }
    public static short ToInt16(object value) { return value is string ? short.Parse((string)value) : ToInt16(ToInt64(value)); }

    /// The nearest int, a half going to the even neighbour. Text is in base 2, 8, 10 or 16; null is 0.
    public static int ToInt32(long value) { return (int)Fit(value, int.MinValue, int.MaxValue, "int"); }
    public static int ToInt32(double value) { return ToInt32(ToInt64(value)); }
    public static int ToInt32(decimal value) { return ToInt32(ToInt64(value)); }
    public static int ToInt32(string value) { return value == null ? 0 : int.Parse(value); }
    public static int ToInt32(string value, int fromBase) { return ToInt32(FromBase(value, fromBase, 32)); }
    public static int ToInt32(object value) { return value is string ? int.Parse((string)value) : ToInt32(ToInt64(value)); }
    public static int ToInt32(object value, IFormatProvider provider) { return ToInt32(value); }

    /// The nearest long, a half going to the even neighbour. Text is in base 2, 8, 10 or 16; null is 0.
    public static long ToInt64(long value) { return value; }
    public static long ToInt64(decimal value) { return (long)decimal.Round(value); }
    public static long ToInt64(double value)
    {
        if (!(value >= long.MinValue && value < -(double)long.MinValue)) Overflow(value.ToString(), "an integer");
        return (long)Math.Round(value);
    }
    public static long ToInt64(string value) { return value == null ? 0 : long.Parse(value); }
    public static long ToInt64(string value, int fromBase) { return FromBase(value, fromBase, 64); }
    public static long ToInt64(object value)
    {
        if (value is int || value is Enum) return (int)value;
        if (value is long) return (long)value;
        if (value is short) return (short)value;
        if (value is byte) return (byte)value;
        if (value is char) return (char)value;
        if (value is bool) return (bool)value ? 1 : 0;
        if (value is float) return ToInt64((float)value);
        if (value is double) return ToInt64((double)value);
        if (value is decimal) return ToInt64((decimal)value);
        if (value != null && !(value is string)) Refuse(value, "a number");
        return ToInt64((string)value);
    }
    public static long ToInt64(object value, IFormatProvider provider) { return ToInt64(value); }

    /// The nearest float; null is 0.
    public static float ToSingle(object value) { return value is string ? float.Parse((string)value) : (float)ToDouble(value); }
    public static float ToSingle(object value, IFormatProvider provider) { return ToSingle(value); }

    /// The nearest double; null is 0.
    public static double ToDouble(double value) { return value; }
    public static double ToDouble(char value) { return ToDouble((object)value); }
    public static double ToDouble(string value) { return value == null ? 0 : double.Parse(value); }
    public static double ToDouble(object value)
    {
        if (value is double) return (double)value;
        if (value is float) return (float)value;
        if (value is decimal) return (double)(decimal)value;
        if (value is char) Refuse(value, "a real number");
        return value is string ? double.Parse((string)value) : ToInt64(value);
    }
    public static double ToDouble(object value, IFormatProvider provider) { return ToDouble(value); }

    /// The nearest decimal; null is 0.
    public static decimal ToDecimal(string value) { return value == null ? 0 : decimal.Parse(value); }
    public static decimal ToDecimal(object value)
    {
        if (value is decimal) return (decimal)value;
        if (value is double) return (decimal)(double)value;
        if (value is float) return (decimal)(float)value;
        if (value is char) Refuse(value, "a real number");
        return value is string ? decimal.Parse((string)value) : ToInt64(value);
    }
    public static decimal ToDecimal(object value, IFormatProvider provider) { return ToDecimal(value); }

    /// A date as it is, or read from text as DateTime.Parse does.
    public static DateTime ToDateTime(object value)
    {
        return value == null ? DateTime.MinValue : value is string ? DateTime.Parse((string)value) : (DateTime)value;
    }

    /// The value as text.
    public static string ToString(string value) { return value; }
    public static string ToString(object value) { return value == null ? "" : value.ToString(); }
    public static string ToString(object value, IFormatProvider provider) { return ToString(value); }

    /// The digits in base 2, 8, 10 or 16. Outside base 10, a negative number is in two's complement.
    public static string ToString(short value, int toBase) { return InBase(value, toBase, 16); }
    public static string ToString(int value, int toBase) { return InBase(value, toBase, 32); }
    public static string ToString(long value, int toBase) { return InBase(value, toBase, 64); }

    static long Fit(long value, long least, long most, string type)
    {
        if (value < least || value > most) Overflow(value.ToString(), type);
        return value;
    }

    static void Overflow(string value, string type)
    {
        Runtime.Fail("OverflowException", "the number " + value + " is out of range for " + type);
    }

    static void Refuse(object value, string type)
    {
        Runtime.Fail("InvalidCastException", "a value of type " + TypeName(value) + " cannot be converted to " + type);
    }

    static extern string InBase(long value, int toBase, int bits);
    static extern long FromBase(string value, int fromBase, int bits);
}
