//! Names that C# or another language has and MiniC# lacks. They are looked up only after all else has failed.

use crate::diagnostics::CompilerError;
use crate::lang::minicsharp::syntax::errors::unsupported;
use crate::lang::minicsharp::syntax::unsupported::*;
use crate::source::Span;

/// Each row has names with spaces between them.
type Table<T> = &'static [(&'static str, T)];

const CONSTRUCTS: Table<Construct> = &[
    (
        "List Dictionary HashSet SortedSet SortedDictionary LinkedList KeyValuePair PriorityQueue Generic Span",
        GENERICS,
    ),
    ("Action Func Predicate EventHandler Delegate", DELEGATES),
    ("throw try catch finally", EXCEPTIONS),
    ("Enumerable Linq", LINQ),
    ("Tuple ValueTuple", TUPLES),
    ("Task Tasks await", ASYNC),
    ("lock Monitor Threading", THREADS),
    ("checked unchecked", CHECKED),
    ("typeof Reflection Activator", TYPEOF),
    ("Attribute", ATTRIBUTES),
    ("struct", STRUCTS),
    ("interface", INTERFACES),
    ("record", RECORDS),
    ("Nullable", NULLABLE),
    ("goto", GOTO),
    ("nameof", NAMEOF),
    ("sizeof", SIZEOF),
    ("_", DISCARDS),
];

/// With what to use instead.
const TYPES: Table<&str> = &[
    (
        "uint UInt32 ulong UInt64 nint nuint IntPtr",
        "use 'long', which holds numbers up to 9223372036854775807",
    ),
    ("ushort UInt16", "use 'int'"),
    ("sbyte SByte", "use 'short' or 'int'"),
    ("Half", "use 'float'"),
    ("dynamic ValueType", "use 'object', and cast"),
    (
        "BigInteger Int128 UInt128 Numerics",
        "'long' holds 18 digits and 'decimal' 28; for more, keep the digits in an array",
    ),
    ("Complex Vector2 Vector3", "declare a class of your own"),
    ("Regex Match RegularExpressions", "use the methods of 'string', such as IndexOf, Split and Replace"),
    ("DateOnly TimeOnly DateTimeOffset", "use DateTime and TimeSpan"),
    ("BitConverter", "use shifts and masks, or Convert.ToString(number, 2)"),
    ("Buffer", "use Array.Copy"),
    ("GC WeakReference", "remove it; memory is collected by itself"),
    ("StringComparer Comparer", "use string.Compare or CompareTo"),
    ("BitArray", "use an array, an ArrayList or a Hashtable"),
    ("FileStream MemoryStream BinaryReader BinaryWriter FileInfo", "use File, StreamReader or StreamWriter"),
    (
        "Guid Process Debug Trace Directory DirectoryInfo Timer HttpClient JsonSerializer",
        "the base library is a small part of .NET's",
    ),
    ("MessageBox Form Application Windows", "a program has only the console"),
];

const LINQ_METHODS: &str = "Aggregate All Any Append Average Cast Concat Contains Count Distinct ElementAt Except \
    First FirstOrDefault GroupBy Intersect Last LastOrDefault Max Min OfType Order OrderBy OrderByDescending Reverse \
    Select SelectMany SequenceEqual Single Skip Sum Take ToArray ToDictionary ToList Union Where Zip";

/// What other languages call things, and what MiniC# does.
const FOREIGN_NAMES: Table<&str> = &[
    ("print println printf puts cout writeln echo", "Console.WriteLine"),
    ("input scanf cin readln Scanner", "Console.ReadLine"),
    ("len strlen", "items.Length"),
    ("super", "base"),
    ("self", "this"),
    ("None nil nullptr undefined", "null"),
    ("boolean", "bool"),
    ("Integer integer", "int"),
    ("str", "string"),
    ("real", "double"),
    ("let auto", "var"),
    ("endl", "\"\\n\""),
    ("HashMap", "Hashtable"),
];

/// With the members that may be meant, of which a type has at most one.
const FOREIGN_MEMBERS: Table<&str> = &[
    ("size Size length Length count Count len", "Length Count"),
    ("push append add", "Add Push Append"),
    ("println print log", "WriteLine"),
    ("parseInt parseDouble", "Parse"),
    ("toUpperCase upper", "ToUpper"),
    ("toLowerCase lower", "ToLower"),
    ("nextInt", "Next"),
    ("strip", "Trim"),
];

fn look_up<T: Copy>(table: Table<T>, name: &str) -> Option<T> {
    table.iter().find(|(names, _)| names.split(' ').any(|known| known == name)).map(|&(_, found)| found)
}

/// The error for a keyword, a type or a namespace of C# that MiniC# lacks.
pub fn absent_name(name: &str, span: Span) -> Option<CompilerError> {
    let of_family = || match name {
        _ if name.ends_with("Exception") => Some(EXCEPTIONS),
        "IComparable" | "IComparer" | "IDisposable" | "ICloneable" | "IEquatable" | "IList" => {
            Some(INTERFACES)
        }
        _ => None,
    };
    let missing_type = || {
        look_up(TYPES, name)
            .map(|instead| unsupported(span, format_args!("'{name}'")).with_help(instead).once())
    };
    look_up(CONSTRUCTS, name).or_else(of_family).map(|construct| construct.at(span)).or_else(missing_type)
}

/// By .NET's convention, as `IEnumerable` is.
pub fn is_interface_name(name: &str) -> bool {
    name.strip_prefix('I').is_some_and(|rest| rest.starts_with(char::is_uppercase))
}

pub fn is_linq_method(name: &str) -> bool {
    LINQ_METHODS.split(' ').any(|known| known == name)
}

pub fn takes_delegate(array_method: &str) -> bool {
    array_method.starts_with("Find")
        || matches!(array_method, "ConvertAll" | "Exists" | "ForEach" | "TrueForAll")
}

pub fn foreign_name(name: &str) -> Option<&'static str> {
    look_up(FOREIGN_NAMES, name)
}

pub fn foreign_member(name: &str) -> impl Iterator<Item = &'static str> {
    look_up(FOREIGN_MEMBERS, name).unwrap_or_default().split(' ')
}
