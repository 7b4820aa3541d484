//! The wording of the errors that any language can have.

crate::diagnostics::catalogue! {
    Error CS1001 name_expected(found) "a name is missing before {found}";
    Error CS1002 semicolon_expected() "a ';' is missing here";
    Error CS1003 token_expected(token) "a '{token}' is missing here";
    Error CS1009 unknown_escape(escape) "'{escape}' is not an escape sequence" help "for a backslash itself, write two: \\\\";
    Error CS1010 unclosed_literal(what) "this {what} is not closed before the end of the line";
    Error CS1021 integer_too_large() "this number is too large for any integer type";
    Error CS1026 parenthesis_expected() "a ')' is missing here";
    Error CS1035 unclosed_comment(closer) "this comment never ends" help "close it with '{closer}'";
    Error CS1056 unexpected_character(character) "the character '{character}' means nothing here";
    Error CS1513 closing_brace_expected() "a '}}' is missing here";
    Error CS1514 opening_brace_expected() "a '{{' is missing here";
    Error CS1525 value_expected(found) "a value is missing before {found}";
    Error CS1525 unexpected(found) "{found} does not belong here";
    Error CS8078 nested_too_deeply(limit) "this is nested more than {limit} levels deep" help "move a part of it into a variable or a method";
    Error MC0001 internal(reason) "internal compiler error: {reason}" help "this is a bug in mcs, not in your program; please report it";
    Error MC0002 mixed_languages(this, other) "this file is in {this}, but the first one is in {other}" help "all files of a program must be in one language";
    Error MC0003 source_too_large(what, limit) "this {what} is larger than {limit}";
    Warning MC0004 guessed_encoding() "this file is not in UTF-8, so it is read as Windows-1250; if that is wrong, name its encoding with /codepage" help "saving the file as UTF-8 settles it";
    Warning MC0005 damaged_text(encoding) "this file has bytes that are not valid {encoding}, and they are read as U+FFFD" help "save the file as UTF-8, or name its encoding with /codepage";
}
