//! The wording of MiniC#'s lexical and syntax errors.

crate::diagnostics::catalogue! {
    Error CS0594 real_out_of_range(ty) "this number is too large for '{ty}'";
    Error CS0595 exponent_without_digits() "this number's exponent has no digits";
    Error CS1011 empty_character() "a character literal cannot be empty" help "an empty string is written \"\"";
    Error CS1012 long_character() "a character literal holds exactly one character" help "text goes between double quotes";
    Error CS1013 hexadecimal_without_digits() "'0x' must be followed by hexadecimal digits";
    Error CS1039 unclosed_verbatim_string() "this string never ends" help "close it with '\"'";
    Error CS8076 unclosed_hole() "this '{{' of an interpolated string is never closed" help "for a brace itself, write two: {{{{";
    Error CS8086 lone_closing_brace() "a '}}' in an interpolated string must be doubled";
    Error MC1000 unsupported(construct) "MiniC# does not have {construct}";
    Error MC1001 not_in_strict_mode(construct) "/strict does not allow {construct}" help "the thesis's language lacks this; compile without /strict to use it";
}
