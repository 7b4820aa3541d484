//! The errors for names that mean nothing, with what may have been meant.

use super::absent::{absent_name, foreign_member, foreign_name, is_linq_method, takes_delegate};
use crate::diagnostics::{CompilerError, closest};
use crate::lang::minicsharp::semantics::{Analyzer, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, BinaryOperator, ExpressionKind, Name};
use crate::lang::minicsharp::syntax::{self, unsupported};

/// The keywords that parse as a name where they are misspelt.
const LONE_KEYWORDS: [&str; 9] =
    ["true", "false", "null", "this", "base", "break", "continue", "return", "if"];
/// Beginners leave these class names out.
const OMITTED_CLASSES: [&str; 2] = ["Console", "Math"];

impl<'a> Analyzer<'a> {
    pub fn unknown_name_error(&mut self, Name { text, span }: Name<'_>, is_called: bool) -> CompilerError {
        let error = errors::unknown_name(span, text);
        if self.errors.is_full() {
            return error;
        }
        if let Some(local) = self.context.locals.iter().rfind(|local| local.name.text == text) {
            return error
                .with_label(local.name.span, "this one exists only inside its own block")
                .with_help("declare it before that block");
        }
        let deconstruction = (is_called && text == "var").then(|| unsupported::TUPLES.at(span));
        if let Some(absent) = absent_name(text, span).or(deconstruction) {
            return absent;
        }
        let qualified = self.static_owner(text).map(|owner| format!("{}.{text}", self.types.name(owner)));
        let owner = self.context.owner;
        let own = self.context.symbols.names().chain(self.member_names(owner, owner));
        let similar = closest(text, own).or(qualified.as_deref()).or(foreign_name(text));
        error.with_suggestion(similar.or_else(|| closest(text, self.type_names().chain(LONE_KEYWORDS))))
    }

    /// A type that has a static member of this name.
    fn static_owner(&mut self, name: &str) -> Option<Type> {
        let mut types = self.user_types.clone();
        types.extend(OMITTED_CLASSES.iter().filter_map(|class| self.library_type(class)));
        types.into_iter().find(|&ty| {
            self.complete_with(ty, Some(name));
            self.types[ty].by_name.get(name).is_some_and(|ids| self.types[ids[0]].is_static())
        })
    }

    pub fn unknown_type_error(&self, Name { text, span }: Name<'_>) -> CompilerError {
        match absent_name(text, span) {
            _ if self.context.symbols.get(text).is_some() => {
                errors::wrong_kind(span, text, "variable", "type")
            }
            _ if text == "var" => errors::var_outside_method(span),
            Some(absent) => absent,
            None if self.errors.is_full() => errors::unknown_type(span, text),
            None => {
                let similar =
                    foreign_name(text).or_else(|| closest(text, self.type_names().chain(["void", "var"])));
                errors::unknown_type(span, text).with_suggestion(similar)
            }
        }
    }

    /// `ty` is complete.
    pub fn unknown_member_error(
        &mut self,
        ty: Type,
        name: Name<'_>,
        of_value: bool,
        is_called: bool,
    ) -> CompilerError {
        let (Name { text, span }, within) = (name, self.context.owner);
        if of_value && is_called && self.is_sequence(ty) && is_linq_method(text) {
            return unsupported::LINQ.at(span);
        }
        match ty {
            Type::ARRAY if takes_delegate(text) => return unsupported::DELEGATES.at(span),
            Type::ENUM if !of_value && is_called => return unsupported::TYPEOF.at(span),
            _ => {}
        }
        let error = if of_value { errors::unknown_member } else { errors::unknown_static_member };
        let error = error(span, self.types.name(ty), text);
        let translated =
            foreign_member(text).find(|&meant| self.member_names(ty, within).any(|known| known == meant));
        match translated.or_else(|| closest(text, self.member_names(ty, within))) {
            None if ty == Type::STRING && text == "charAt" => {
                error.with_help("pick a character with text[i]")
            }
            None if ty == Type::OBJECT => error.with_help("cast it to its real type first: ((Dog)item).Name"),
            None if self.types.as_array(ty).is_some() && text == "Add" => {
                error.with_help("an array never grows; assign to a[i], or use an ArrayList")
            }
            similar => error.with_suggestion(similar),
        }
    }

    fn is_sequence(&self, ty: Type) -> bool {
        let is_collection =
            self.types[ty].in_library && self.member_names(ty, ty).any(|name| name == "GetEnumerator");
        ty == Type::STRING || self.types.as_array(ty).is_some() || is_collection
    }

    /// `throw e;` and `retrun x;` parse as declarations.
    pub fn misread_declaration(&self, declaration: &ast::Declaration<'_>) -> Option<CompilerError> {
        let (ExpressionKind::Name(word), [ast::Declarator { value: None, .. }]) =
            (declaration.ty.element.kind, declaration.declarators)
        else {
            return None;
        };
        match word.text {
            _ if self.types.user_names.contains_key(word.text) => None,
            "throw" | "goto" | "await" => absent_name(word.text, word.span),
            _ => closest(word.text, ["return"])
                .map(|meant| syntax::errors::misspelt_keyword(word.span, word.text, meant)),
        }
    }
}

/// `List<Dog> dogs;` parses as two comparisons, which no statement can be.
pub fn misread_generic(statement: &ast::Expression<'_>) -> Option<CompilerError> {
    let ExpressionKind::Binary { operator: BinaryOperator::Greater, left, .. } = statement.kind else {
        return None;
    };
    matches!(left.kind, ExpressionKind::Binary { operator: BinaryOperator::Less, .. })
        .then(|| unsupported::GENERICS.at(left.span))
}
