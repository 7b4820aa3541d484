//! The wording of the errors that any language can have.

crate::diagnostics::catalogue! {
    Error CS1001 name_expected(found) "a name is missing before {found}";
    Error CS1002 semicolon_expected() "a ';' is missing here";
    Error CS1003 token_expected(token) "a '{token}' is missing here";
    Error CS1026 parenthesis_expected() "a ')' is missing here";
    Error CS1513 closing_brace_expected() "a '}}' is missing here";
    Error CS1514 opening_brace_expected() "a '{{' is missing here";
    Error CS1525 value_expected(found) "a value is missing before {found}";
    Error CS1525 unexpected(found) "{found} does not belong here";
    Error CS1035 unclosed_comment(closer) "this comment never ends" help "close it with '{closer}'";
    Error CS1056 unexpected_character(character) "the character '{character}' means nothing here";
    Error CS1010 unclosed_literal(what) "this {what} is not closed before the end of the line";
    Error CS1009 unknown_escape(escape) "'{escape}' is not an escape sequence" help "for a backslash itself, write two: \\\\";
    Error CS1021 integer_too_large() "this number is too large for any integer type";
    Error CS8078 nested_too_deeply(limit) "this is nested more than {limit} levels deep" help "move a part of it into a variable or a method";
    Error MC0002 mixed_languages(this, other) "this file is in {this}, but the first one is in {other}" help "all files of a program must be in one language";
    Error MC0001 internal(reason) "internal compiler error: {reason}" help "this is a bug in mcs, not in your program; please report it";
}
