//! How each construct of C# that MiniC# lacks looks in tokens.
//!
//! These rules are asked only where the parser is stuck, so a correct program may use `try` or
//! `struct` as a name. What does parse, such as `uint n;`, is left to semantic analysis.

use super::rules::Fix::{Put, Skip, SkipWhole};
use super::rules::Place::*;
use super::rules::{REMOVE, Rule};
use crate::lang::minicsharp::syntax::Token;
use crate::lang::minicsharp::syntax::unsupported::*;

/// The first rule that matches wins.
#[rustfmt::skip]
pub const CONSTRUCTS: &[Rule<Construct>] = &[
    // Types
    (FileOrMember, "START [[ record ]] NAME|class NAME|(|{|:|<", SkipWhole, RECORDS),
    (FileOrMember, "START [[ record ]] NAME (|{|:|<", SkipWhole, RECORDS),
    (File, "START [[ struct ]] NAME", Put(&[Token::Class]), STRUCTS),
    (Member, "START [[ struct ]] NAME", SkipWhole, STRUCTS),
    (FileOrMember, "START [[ interface ]] NAME", SkipWhole, INTERFACES),
    (FileOrMember, "START [[ delegate ]] TYPE NAME", SkipWhole, DELEGATES),
    (FileOrMember, "START [[ partial ]] class|void|NAME", REMOVE, PARTIAL),
    (FileOrMember, "START [[ unsafe ]]", REMOVE, POINTERS),
    (FileOrMember, "START [[ [..] ]]", REMOVE, ATTRIBUTES),
    (Parameters, "(|, [[ [..] ]]", REMOVE, ATTRIBUTES),
    (Member, "START [[ class|enum NAME ]] {|:|<", SkipWhole, NESTED_TYPES),
    (Code, "START [[ class|enum|struct NAME ]] {|:", SkipWhole, NESTED_TYPES),
    (File, "START class NAME : TYPE [[ , TYPE ]]", Skip, INTERFACES),
    (File, "START class NAME [[ ( TYPE NAME ]]", Skip, PRIMARY_CONSTRUCTORS),
    (File, "START enum NAME [[ : TYPE ]]", REMOVE, ENUM_BASES),
    (File, "START [[ using static ]]", SkipWhole, USING_STATIC),
    (File, "START [[ using NAME = ]]", SkipWhole, ALIASES),
    (File, "START [[ global using ]]", SkipWhole, GLOBAL_USING),

    // Members
    (Member, "START [[ event ]] TYPE NAME", SkipWhole, EVENTS),
    (Member, "START [[ implicit|explicit operator ]]", SkipWhole, OPERATORS),
    (Member, "START TYPE [[ operator ]]", SkipWhole, OPERATORS),
    (Member, "START [[ ~ NAME ]] (", SkipWhole, DESTRUCTORS),
    (Member, "START [[ async ]] TYPE NAME", SkipWhole, ASYNC),
    (Member, "START [[ volatile ]] TYPE NAME", REMOVE, THREADS),
    (Member, "START [[ required ]] TYPE NAME", REMOVE, INIT_ACCESSORS),
    (Member, "START [[ extern ]] static|TYPE", SkipWhole, EXTERN),
    (Member, "START TYPE [[ NAME . NAME ]] (|{", SkipWhole, INTERFACES),
    (Member, "START TYPE [[ this ]] [", SkipWhole, INDEXERS),
    (Member, "START TYPE NAME (..) [[ = > ]]", SkipWhole, EXPRESSION_BODIES),
    (Member, "START TYPE NAME|(..) [[ = > ]]", SkipWhole, EXPRESSION_BODIES),
    (Property, "START get|set [[ = > ]]", SkipWhole, EXPRESSION_BODIES),
    (Parameters, "NAME [[ = ]]", Skip, OPTIONAL_PARAMETERS),
    (Parameters, "( [[ this ]]", REMOVE, EXTENSION_METHODS),
    (Parameters, "(|, [[ in ]] TYPE", REMOVE, IN_PARAMETERS),

    // Statements
    (Code, "START [[ try|catch|finally ]] {", REMOVE, EXCEPTIONS),
    (Code, "START [[ catch (..) when (..) ]]", REMOVE, EXCEPTIONS),
    (Code, "START [[ catch (..) ]] {", REMOVE, EXCEPTIONS),
    (Anywhere, "[[ throw ]] new", Skip, EXCEPTIONS),
    (Code, "START [[ throw ]] NAME", Skip, EXCEPTIONS),
    (Code, "START [[ goto ]] NAME|case|default", Skip, GOTO),
    (Code, "START [[ yield ]] return|break", Skip, ITERATORS),
    (Code, "START [[ using (..) ]]", REMOVE, USING_STATEMENTS),
    (Code, "START [[ using ]] TYPE NAME", Skip, USING_STATEMENTS),
    (Code, "START [[ lock (..) ]]", REMOVE, THREADS),
    (Code, "START [[ checked|unchecked ]] {", REMOVE, CHECKED),
    (Code, "START [[ unsafe ]] {", SkipWhole, POINTERS),
    (Code, "START TYPE [[ NAME ]] (..) {", SkipWhole, LOCAL_FUNCTIONS),
    (Code, "START TYPE [[ NAME ]] (..) = >", SkipWhole, LOCAL_FUNCTIONS),
    (Anywhere, "START [[ ref ]] TYPE NAME", Skip, REF_LOCALS),
    (Code, "START case [[ <|>|<=|>=|{|TYPE ]] LINE NAME|NUMBER|STRING", Skip, PATTERNS),
    (Code, "START case NUMBER|STRING|TYPE [[ when|or|and ]]", Skip, PATTERNS),
    (Code, "START case [[ SIMPLE ]] :", Skip, PATTERNS),

    // Types in declarations and expressions
    (Anywhere, "START [[ Func|Action|Predicate|Comparison <..> ]]", Skip, GENERIC_DELEGATES),
    (Anywhere, "[[ Func|Action|Predicate|Comparison <..> ]]", Skip, GENERIC_DELEGATES),
    (Anywhere, "NAME <..>", Skip, GENERICS),
    (Anywhere, "[[ NAME <..> ]] NAME =|,|in", Skip, GENERICS),
    (Anywhere, "[[ NAME <..> ]] ( )", Skip, GENERICS),
    (Anywhere, "[[ NAME <..> ]] .|[", Skip, GENERICS),
    (Anywhere, "[[ SIMPLE|NAME [ ] [..] ]]", Skip, JAGGED_ARRAYS),
    (Anywhere, "[[ SIMPLE|NAME [ , ] [..] ]]", Skip, JAGGED_ARRAYS),
    (Anywhere, "new [[ SIMPLE|NAME [..] [..] ]]", Skip, JAGGED_ARRAYS),
    (Anywhere, "? ?", Skip, NULL_COALESCING),
    (Anywhere, "[[ SIMPLE ? ]]", Skip, NULLABLE),
    (Anywhere, "[[ NAME ? ]] [ ]", Skip, NULLABLE),
    (Anywhere, "[[ ? ]] .|[", Skip, NULL_CONDITIONAL),
    (Anywhere, "START [[ NAME|SIMPLE [..] ? ]] NAME =|;|,|(|{", Skip, NULLABLE),
    (Anywhere, "START [[ NAME ? ]] NAME =|;|,|(|{", Skip, NULLABLE),
    (Parameters, "?", REMOVE, NULLABLE),
    (Anywhere, "[[ SIMPLE|void * ]] NAME", Skip, POINTERS),
    (Anywhere, "[[ stackalloc ]] TYPE", Skip, POINTERS),

    // Expressions
    (Anywhere, "NAME|) [[ switch ]] {", Skip, SWITCH_EXPRESSIONS),
    (Anywhere, "(..) [[ = > ]]", Skip, LAMBDAS),
    (Anywhere, "NAME [[ = > ]]", Skip, LAMBDAS),
    (Anywhere, "[[ delegate ]] {", Skip, DELEGATES),
    (Anywhere, "[[ delegate ]] (..) {", Skip, DELEGATES),
    (Anywhere, "[[ from NAME in ]]", Skip, LINQ),
    (Anywhere, "[[ await ]] NAME", Skip, ASYNC),
    (Code, "START [[ await ]] NAME", Skip, ASYNC),
    (Anywhere, "NAME|)|] [[ ! ]] .|;|)|,|[", REMOVE, NULL_FORGIVING),
    (Anywhere, "(|, [[ out TYPE NAME ]] )|,", Skip, OUT_VARIABLES),
    (Anywhere, "(|, [[ NAME : ]]", Skip, NAMED_ARGUMENTS),
    (Anywhere, "is [[ null|true|false|NUMBER|STRING|<|>|<=|>=|{|( ]]", Skip, PATTERNS),
    (Anywhere, "is [[ not null|TYPE|NUMBER|STRING ]]", Skip, PATTERNS),
    (Anywhere, "is [[ SIMPLE|NAME LINE NAME ]]", Skip, PATTERNS),
    (Anywhere, "[[ new [ ] ]]", Skip, IMPLICIT_ARRAYS),
    (Anywhere, "[[ new [ , ] ]]", Skip, IMPLICIT_ARRAYS),
    (Anywhere, "[[ new ( ]]", Skip, TARGET_TYPED_NEW),
    (Anywhere, "[[ new { ]]", Skip, ANONYMOUS_TYPES),
    (Anywhere, "NAME [[ with ]] {", Skip, RECORDS),
    (Anywhere, "new NAME [[ { ]]", Skip, OBJECT_INITIALIZERS),
    (Anywhere, "=|return|,|{ new NAME (..) [[ { ]]", Skip, OBJECT_INITIALIZERS),
    (Anywhere, "NAME ( new NAME (..) [[ { ]] NAME = NAME|NUMBER|STRING ,|}", Skip, OBJECT_INITIALIZERS),
    (Anywhere, "=|return|(|, [[ [..] ]]", Skip, COLLECTION_EXPRESSIONS),
    (Anywhere, "[ [[ ^ ]]", Skip, RANGES),
    (Anywhere, "[|NUMBER [[ . .|FRACTION ]]", Skip, RANGES),
    (Anywhere, "[ NAME [[ . .|FRACTION ]]", Skip, RANGES),
    (Anywhere, "[[ typeof ]] (..)", Skip, TYPEOF),
    (Anywhere, "[[ sizeof ]] (..)", Skip, SIZEOF),
    (Anywhere, "[[ default ]] (", Skip, DEFAULT_VALUES),
    (Anywhere, "=|return|==|!= [[ default ]] ;|)|,", Skip, DEFAULT_VALUES),
    (Anywhere, "[[ global : : ]]", REMOVE, ALIASES),
    (Anywhere, "START [[ ( TYPE ]] ,", Skip, TUPLES),
    (Anywhere, "START [[ ( TYPE NAME ]] ,", Skip, TUPLES),
    (Code, "[[ var (..) ]] in", Skip, TUPLES),
    (Grouping, ",", Skip, TUPLES),
];

/// These look like a misspelt keyword, `Default:` for one, so they are asked after that is ruled out.
pub const LABELS: &[Rule<Construct>] = &[(Code, "START [[ NAME : ]]", REMOVE, GOTO)];
