//! Help for values of the wrong type.

use crate::diagnostics::CompilerError;
use crate::il::Primitive;
use crate::lang::minicsharp::semantics::typed::{ExpressionKind, Node, Value};
use crate::lang::minicsharp::semantics::{Binder, Type};
use crate::lang::minicsharp::syntax::ast::BinaryOperator;

const CHAR: Type = Type::of(Primitive::Char);
const DECIMAL: Type = Type::of(Primitive::Decimal);
const NO_RESULT: &str = "this method is 'void': it gives nothing back";
const SINGLE_QUOTES: &str = "a char is written in single quotes, as in 'a', and a string in double ones";

impl<'a> Binder<'_, '_, 'a> {
    /// Adds how to get a value of type `to` from `from`, where there is a usual way.
    pub fn with_conversion_help(&self, error: CompilerError, from: Node<'a>, to: Type) -> CompilerError {
        let name = self.types.name(to);
        let element_of = |ty| self.types.as_array(ty).map(|(element, _)| element);
        let help: String = match (from.ty, to) {
            (_, Type::BOOL) if matches!(from.kind, ExpressionKind::Assign { .. }) => {
                "'=' assigns; to compare, write '=='".into()
            }
            (Type::VOID, _) => NO_RESULT.into(),
            (Type::STRING, CHAR) if matches!(from.value(), Some(Value::String([_]))) => SINGLE_QUOTES.into(),
            (Type::STRING, CHAR) => "take one character of it, as in text[0]".into(),
            (Type::STRING, _) if to.simple().is_some() => {
                format!("to read it from text, write {name}.Parse(...) around this")
            }
            (_, Type::BOOL) if from.ty.simple().is_some() => {
                "a number is neither true nor false; compare it, as in n != 0".into()
            }
            _ if element_of(from.ty) == Some(to) => {
                "this is a whole array; pick one element, as in items[0]".into()
            }
            _ if element_of(to) == Some(from.ty) => "this is one value; an array is made with 'new'".into(),
            (_, Type::STRING) if !self.types.is_reference(from.ty) => {
                "to make text of it, call its ToString()".into()
            }
            _ if to.simple().is_some() && self.explicit_between(from.ty, to).is_some() => {
                format!("write ({name}) before it, if that is what you mean")
            }
            _ => return error,
        };
        error.with_help(help)
    }
}

/// Adds what to write instead of an operator on operands that it does not take.
pub fn with_operator_help(error: CompilerError, operator: BinaryOperator, types: [Type; 2]) -> CompilerError {
    let has = |ty| types.contains(&ty);
    let simple = types.iter().filter(|ty| ty.simple().is_some()).count();
    let help = match operator {
        _ if has(Type::VOID) => NO_RESULT,
        _ if has(Type::NULL) && simple == 1 => "a number, a char or a bool is never null",
        _ if has(Type::STRING) && has(CHAR) => SINGLE_QUOTES,
        _ if has(Type::STRING) && simple == 1 => "text is not a number; read one from it with int.Parse(...)",
        _ if types == [Type::STRING; 2] && operator.is_comparison() => {
            "to order strings, write a.CompareTo(b) < 0"
        }
        BinaryOperator::ConditionalAnd | BinaryOperator::ConditionalOr => {
            "each side must be a whole condition, as in x == 1 || x == 2"
        }
        _ if types[0] == Type::BOOL && simple == 2 && operator.is_comparison() && !operator.is_equality() => {
            "comparisons do not chain; write a < b && b < c"
        }
        BinaryOperator::Xor if simple == 2 => "'^' is not a power; write Math.Pow(a, b)",
        _ if has(DECIMAL) && simple == 2 && !has(Type::BOOL) => {
            "cast one side, or write 'm' after a number, as in 1.5m"
        }
        _ if has(Type::OBJECT) => "cast the object to its real type first, as in (int)item",
        _ => return error,
    };
    error.with_help(help)
}
