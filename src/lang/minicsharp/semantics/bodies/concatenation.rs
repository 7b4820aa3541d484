//! String concatenation and interpolated strings, both rewritten as one call of `String.Concat`.

use crate::il::Constant;
use crate::lang::minicsharp::semantics::typed::{ExpressionKind, Node, Value};
use crate::lang::minicsharp::semantics::{Binder, Type, errors};
use crate::lang::minicsharp::syntax::ast::{Hole, InterpolationPart};
use crate::source::Span;

/// The most strings that an overload of `Concat` takes one by one.
const MAX_SEPARATE_STRINGS: usize = 4;
/// The most characters that folding may make in one program. Constants that each double the last
/// would otherwise fill any memory.
const MAX_FOLDED_LENGTH: usize = 1 << 24;
/// So many uses of a constant string count as much as making it.
const USES_PER_FOLDING: usize = 16;

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn concatenate(&mut self, parts: &[Node<'a>], span: Span) -> Node<'a> {
        if let Some(void) = parts.iter().find(|part| part.ty == Type::VOID) {
            return self.fail(errors::wrong_operands(void.span, "+", "string", "void"));
        }
        let mut merged = self.growing_list(parts.len());
        for run in
            parts.chunk_by(|first, second| constant_text(first).is_some() && constant_text(second).is_some())
        {
            merged.push(if let [only] = run { *only } else { self.fold_strings(run) });
        }
        match merged[..] {
            _ if merged.iter().any(|part| part.is_erroneous()) => self.erroneous(span),
            [constant] => constant,
            _ => self.call_concat(&merged, span),
        }
    }

    fn fold_strings(&mut self, run: &[Node<'a>]) -> Node<'a> {
        let span = run[0].span.to(run[run.len() - 1].span);
        let pieces: Vec<&[u16]> = run.iter().filter_map(|part| constant_text(part)).collect();
        let length: usize = pieces.iter().map(|piece| piece.len()).sum();
        self.charge_folding(length, span).unwrap_or_else(|| self.string(self.list(&pieces.concat()), span))
    }

    /// A use of a named constant. Later phases read a string once for each use, so that has a small price too.
    pub(super) fn use_constant(&mut self, value: Value<'a>, ty: Type, span: Span) -> Node<'a> {
        let price = if let Value::String(text) = value { text.len() / USES_PER_FOLDING } else { 0 };
        self.charge_folding(price, span)
            .unwrap_or_else(|| self.node(ExpressionKind::Constant(value), ty, span))
    }

    /// Counts `length` characters against the limit, and gives an erroneous expression if they pass it.
    fn charge_folding(&mut self, length: usize, span: Span) -> Option<Node<'a>> {
        if self.folded_length + length > MAX_FOLDED_LENGTH {
            return Some(self.fail(errors::constant_too_long(span, MAX_FOLDED_LENGTH).once()));
        }
        self.folded_length += length;
        None
    }

    /// A value becomes text at once. An object waits until all parts are evaluated, as in C#,
    /// because a later part may still change it.
    fn call_concat(&mut self, parts: &[Node<'a>], span: Span) -> Node<'a> {
        let has_objects = parts
            .iter()
            .any(|part| self.types.is_reference(part.ty) && !matches!(part.ty, Type::STRING | Type::NULL));
        let (element, most_separate) =
            if has_objects { (Type::OBJECT, 2) } else { (Type::STRING, MAX_SEPARATE_STRINGS) };
        let to_string = self.library_member(Type::OBJECT, "ToString", &[]);
        let mut operands = self.growing_list(parts.len());
        for &part in parts {
            let reference = if self.types.is_reference(part.ty) {
                part
            } else {
                self.call_on(part, to_string, &[], part.span)
            };
            operands.push(self.convert(reference, element));
        }
        if let Some(parameters) = [element; MAX_SEPARATE_STRINGS][..most_separate].get(..operands.len()) {
            return self.call_library(Type::STRING, "Concat", parameters, &operands, span);
        }
        let array = self.types.array_of(element, 1);
        let gathered = self.array_with(array, &operands, span);
        self.call_library(Type::STRING, "Concat", &[array], &[gathered], span)
    }

    pub(super) fn bind_interpolation(&mut self, syntax: &'a [InterpolationPart<'a>], span: Span) -> Node<'a> {
        self.refuse_if_strict(span, "an interpolated string");
        let mut parts = Vec::new();
        for &part in syntax {
            match part {
                InterpolationPart::Text([]) => {}
                InterpolationPart::Text(text) => parts.push(self.string(text, span)),
                InterpolationPart::Hole(hole) => parts.push(self.bind_hole(hole)),
            }
        }
        while parts.len() < 2 {
            parts.push(self.string(&[], span));
        }
        self.concatenate(&parts, span)
    }

    fn bind_hole(&mut self, hole: &'a Hole<'a>) -> Node<'a> {
        let (value, span) = (self.bind_value(hole.value), hole.value.span);
        if hole.width.is_none() && hole.format.is_none() {
            return value;
        }
        let mut width = hole
            .width
            .map_or(self.constant(Constant::Int(0), span), |width| self.bind_converted(width, Type::INT));
        if width.constant().is_none() && !width.is_erroneous() {
            width = self.fail(errors::constant_expected(width.span));
        }
        let format = self.node(
            ExpressionKind::Constant(hole.format.map_or(Value::Null, Value::String)),
            Type::STRING,
            span,
        );
        let operands = [self.convert(value, Type::OBJECT), width, format];
        self.call_library(
            Type::STRING,
            "FormatItem",
            &[Type::OBJECT, Type::INT, Type::STRING],
            &operands,
            span,
        )
    }
}

fn constant_text<'a>(part: Node<'a>) -> Option<&'a [u16]> {
    match (part.value()?, part.ty) {
        (Value::String(text), _) => Some(text),
        (Value::Null, Type::STRING | Type::NULL) => Some(&[]),
        _ => None,
    }
}
