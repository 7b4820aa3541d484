//! The wording of the errors that the course languages share.

use crate::diagnostics::CompilerError;
use crate::source::Span;

crate::diagnostics::catalogue! {
    Error CS0019 wrong_operands(operator, left, right) "'{operator}' does not work on '{left}' and '{right}'";
    Error CS0023 wrong_operand(operator, ty) "'{operator}' does not work on '{ty}'";
    Error CS0029 wrong_type(actual, wanted) "this is of type '{actual}', but '{wanted}' is needed";
    Error CS0100 duplicate_parameter(name) "there is already a parameter named '{name}'";
    Error CS0103 unknown_name(noun, name) "no {noun} named '{name}' is declared before this point";
    Error CS0111 duplicate_function(name) "a function named '{name}' is already defined";
    Error CS0118 wrong_kind(name, actual, wanted) "'{name}' is a {actual}, but a {wanted} is needed";
    Error CS0128 duplicate_name(name) "the name '{name}' is already taken here";
    Error CS1021 integer_too_large(largest) "this number is too large for an integer" help "the largest is {largest}";
    Error CS1039 unclosed_string() "this string never ends" help "close it with '\"'";
    Error CS1501 wrong_argument_count(name, wanted, given) "'{name}' takes {wanted} argument(s), but this call gives {given}";
    Error MC0100 malformed_real() "a real number needs digits on both sides of its point" help "write it as 1.0, 0.5 or 1.0e3";
    Error MC0101 control_character(code) "a string cannot hold the control character with code {code}";
    Error MC0102 too_much_code(limit) "this program needs more than {limit} instructions of code";
}

impl CompilerError {
    /// Points also at the declaration that this error clashes with.
    pub(crate) fn declared_at(self, earlier: Span) -> Self {
        self.with_label(earlier, "declared here")
    }
}
