//! The constructs of C# that MiniC# lacks: what each is called, and what to write instead.

use super::errors;
use crate::diagnostics::CompilerError;
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Construct {
    pub name: &'static str,
    pub instead: &'static str,
}

impl Construct {
    /// A program gets this error once, however often it uses the construct.
    pub fn at(self, span: Span) -> CompilerError {
        errors::unsupported(span, self.name).with_help(self.instead).once()
    }
}

macro_rules! constructs {
    ($($constant:ident $name:literal $instead:literal;)*) => {
        $(pub const $constant: Construct = Construct { name: $name, instead: $instead };)*

        /// For the documentation and its test.
        pub const ALL: &[Construct] = &[$($constant),*];
    };
}

constructs! {
    // Types
    STRUCTS "structs" "write 'class'; its objects are made with 'new', and assigning one does not copy it";
    INTERFACES "interfaces" "use an abstract class with abstract methods; a class has one base class";
    RECORDS "records" "write a class with fields and a constructor";
    DELEGATES "delegates" "pass an object of a class that has a virtual method";
    GENERIC_DELEGATES "generic delegates such as Func<T>, or lambda expressions" "write a method and call it by name";
    GENERICS "generics, such as List<T>" "use an array, ArrayList for List<T>, Hashtable for Dictionary<K, V>, or the plain Stack and Queue; cast what you take out of them";
    NESTED_TYPES "nested types" "move this class or enum out of the class that it is in";
    PARTIAL "partial classes" "remove 'partial', and keep all members in one declaration";
    PRIMARY_CONSTRUCTORS "primary constructors" "declare the fields and a constructor inside the class";
    ENUM_BASES "base types of enums" "leave it out; the values of an enum are of type 'int'";
    JAGGED_ARRAYS "jagged arrays (arrays of arrays)" "use a rectangular array such as int[,], or an array of objects that each hold an array";
    NULLABLE "nullable types such as 'int?' and 'string?'" "remove the '?'; a string or an object can always be null, and a number never";
    TUPLES "tuples" "use separate variables, 'out' parameters or a small class; swap through a third variable";
    ANONYMOUS_TYPES "anonymous types" "declare a class";
    POINTERS "pointers or unsafe code" "use arrays, objects and 'ref' parameters";
    UNSIGNED_LITERALS "uint and ulong literals (the suffix 'u')" "remove the suffix; a number too large for 'int' is a 'long'";

    // Members
    TOP_LEVEL "top-level statements" "put them in a method of a class: class Program { static void Main() { ... } }";
    EXPRESSION_BODIES "expression-bodied members ('=>')" "write a body in braces: { return ...; } for a method, { get { return ...; } } for a property";
    INDEXERS "indexers" "write two methods, such as Get(i) and Set(i, value)";
    OPERATORS "user-defined operators" "write a method, such as Add(a, b)";
    EVENTS "events" "keep the listeners in an array, and call a method of each";
    DESTRUCTORS "destructors (finalizers)" "write a method such as Close(), and call it";
    OPTIONAL_PARAMETERS "optional parameters (default values)" "add an overload that lacks the parameter and passes the value on";
    EXTENSION_METHODS "extension methods" "remove 'this', and call it as a static method";
    IN_PARAMETERS "'in' parameters" "remove 'in'";
    INIT_ACCESSORS "'init' accessors or 'required' members" "use 'set', or assign the member in a constructor";
    ATTRIBUTES "attributes" "remove it, with its square brackets";
    THREADS "threads, 'lock' or 'volatile'" "a program has one thread, so leave this out";
    ASYNC "'async' and 'await'" "call methods directly";
    EXTERN "'extern' methods" "give the method a body";
    USING_STATIC "'using static'" "write the class before each member, as in Console.WriteLine";
    ALIASES "using aliases or 'global::'" "write the type's own name";
    GLOBAL_USING "'global using'" "remove the line; every library type is always in reach";

    // Statements
    EXCEPTIONS "exceptions (try, catch, finally and throw)" "test before you act, as with int.TryParse, and report a failure by a result or Environment.Exit";
    GOTO "'goto' or labels" "use a loop with 'break' and 'continue'; cases that share code can stand one after another";
    LOCAL_FUNCTIONS "local functions (a method inside a method)" "move it out, so that it stands directly in the class";
    USING_STATEMENTS "the 'using' statement" "declare the variable as usual, and call its Close() when you are done";
    ITERATORS "iterators ('yield')" "return an array or an ArrayList";
    REF_LOCALS "'ref' locals or 'ref' returns" "use the variable itself; only parameters can be 'ref'";
    CHECKED "'checked' and 'unchecked'" "leave it out; integer arithmetic always wraps around when the program runs";

    // Expressions
    LAMBDAS "lambda expressions ('=>')" "write a loop, or a method that you call by name";
    LINQ "LINQ queries, or LINQ methods such as Sum, Max and ToArray" "write a loop; Array has Sort, Reverse and IndexOf, and a string has ToCharArray";
    NULL_COALESCING "the null-coalescing operator '??'" "write: a != null ? a : b";
    NULL_CONDITIONAL "the null-conditional operator '?.'" "test first: if (a != null) ...";
    NULL_FORGIVING "the null-forgiving operator (a '!' after a value)" "remove the '!'";
    OUT_VARIABLES "'out' variable declarations, such as 'out var x' and 'out int x'" "declare the variable before the call, and then write: out x";
    DISCARDS "discards ('_')" "declare a variable, and leave it unused";
    NAMED_ARGUMENTS "named arguments" "leave out the names, and give the arguments in the order of the parameters";
    PATTERNS "pattern matching" "use 'if' with comparisons; for a type, test with 'x is T' and then cast with (T)x";
    SWITCH_EXPRESSIONS "switch expressions" "use a switch statement, or '?:'";
    OBJECT_INITIALIZERS "object initializers or collection initializers" "create the object first, and then assign its members or call Add";
    COLLECTION_EXPRESSIONS "collection expressions in square brackets" "write: new int[] { 1, 2, 3 }";
    IMPLICIT_ARRAYS "implicitly typed arrays ('new[]')" "name the type of the elements: new int[] { 1, 2, 3 }";
    TARGET_TYPED_NEW "target-typed 'new()'" "name the class after 'new'";
    RANGES "ranges ('..') or indices from the end ('^')" "use Substring, Array.Copy or a[a.Length - 1]";
    UNSIGNED_SHIFT "the unsigned shift '>>>'" "shift with '>>', and clear the top bits with '&'";
    TYPEOF "'typeof' or reflection" "test a type with 'is'";
    NAMEOF "'nameof'" "write the name as a string";
    SIZEOF "'sizeof'" "write the number: an 'int' has 4 bytes, a 'long' and a 'double' 8";
    DEFAULT_VALUES "'default' as a value" "write 0, false or null";

    // Tokens
    VERBATIM_NAMES "verbatim identifiers (names that start with '@')" "choose a name that is not a keyword";
    ESCAPES_IN_NAMES "Unicode escapes in names" "write the letter itself";
    DIGIT_SEPARATORS "digit separators ('_' in a number)" "write the digits together";
    BINARY_LITERALS "binary literals" "write the number in decimal, or in hexadecimal after 0x";
    RAW_STRINGS "raw string literals" "use a verbatim string, @\"...\", and double each quote in it";
    LONG_ESCAPES "the escape sequence '\\U'" "write the character itself, or its two halves with \\u";
    PREPROCESSOR "preprocessor directives such as #if and #define" "remove the line; to switch code off, use a comment or a 'const bool'";
}
