//! Array creation, array initialisers and element access (thesis 2.6).

use super::names::{Meaning, Receiver};
use crate::il::Constant;
use crate::lang::minicsharp::semantics::lookup::Lookup;
use crate::lang::minicsharp::semantics::typed::{ExpressionKind, Node};
use crate::lang::minicsharp::semantics::{Binder, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, ExpressionKind::ArrayInitializer, INDEXER};
use crate::source::Span;

type SyntaxNode<'a> = &'a ast::Expression<'a>;

impl<'a> Binder<'_, '_, 'a> {
    /// The initial value of a variable of type `ty`: an expression, or an array initialiser.
    pub fn bind_initializer(&mut self, syntax: SyntaxNode<'a>, ty: Type) -> Node<'a> {
        match (syntax.kind, self.types.as_array(ty)) {
            (ArrayInitializer(_), Some((_, rank))) => {
                self.bind_array_initializer(syntax, ty, vec![None; rank as usize], syntax.span)
            }
            (ArrayInitializer(_), None) if ty == Type::ERROR => self.erroneous(syntax.span),
            (ArrayInitializer(_), None) => {
                self.fail(errors::initializer_for_non_array(syntax.span, self.types.name(ty)))
            }
            _ => self.bind_converted(syntax, ty),
        }
    }

    pub(super) fn bind_new_array(&mut self, syntax: &'a ast::ArrayCreation<'a>, span: Span) -> Node<'a> {
        let ty = self.variable_type(syntax.ty);
        let mut lengths = Vec::new();
        for &written in syntax.lengths {
            let length = self.bind_converted(written, Type::INT);
            lengths.push(match length.constant() {
                Some(Constant::Int(..0)) => self.fail(errors::negative_length(written.span)),
                None if syntax.initializer.is_some() && !length.is_erroneous() => {
                    self.fail(errors::constant_expected(written.span))
                }
                _ => length,
            });
        }
        let Some(initializer) = syntax.initializer.filter(|_| ty != Type::ERROR) else {
            return self.node(
                ExpressionKind::NewArray { lengths: self.list(&lengths), elements: &[] },
                ty,
                span,
            );
        };
        let mut known: Vec<Option<i64>> =
            lengths.iter().map(|length| length.constant()?.as_integer()).collect();
        known.resize(syntax.ty.rank as usize, None);
        self.bind_array_initializer(initializer, ty, known, span)
    }

    fn bind_array_initializer(
        &mut self,
        syntax: SyntaxNode<'a>,
        ty: Type,
        mut lengths: Vec<Option<i64>>,
        span: Span,
    ) -> Node<'a> {
        let element = self.types.as_array(ty).map_or(Type::ERROR, |(element, _)| element);
        let mut elements = Vec::new();
        self.gather_elements(syntax, element, &mut lengths, &mut elements);
        let lengths: Vec<Node<'a>> = lengths
            .iter()
            .map(|length| self.constant(Constant::Int(length.unwrap_or(0) as i32), span))
            .collect();
        self.node(
            ExpressionKind::NewArray { lengths: self.list(&lengths), elements: self.list(&elements) },
            ty,
            span,
        )
    }

    /// Reads one level of an initialiser. The first list of a level sets its length, unless that is known.
    fn gather_elements(
        &mut self,
        syntax: SyntaxNode<'a>,
        element: Type,
        lengths: &mut [Option<i64>],
        elements: &mut Vec<Node<'a>>,
    ) {
        let Some((length, inner)) = lengths.split_first_mut() else {
            return elements.push(self.bind_converted(syntax, element));
        };
        let ArrayInitializer(items) = syntax.kind else {
            return self.report(errors::nested_initializer_expected(syntax.span));
        };
        let expected = *length.get_or_insert(items.len() as i64);
        if expected != items.len() as i64 {
            self.report(errors::wrong_initializer_length(syntax.span, expected, items.len()));
        }
        // Lists at the wrong depth are one mistake, however many they are.
        let is_misplaced =
            |item: &&SyntaxNode<'a>| matches!(item.kind, ArrayInitializer(_)) == inner.is_empty();
        let items = items.iter().find(is_misplaced).map_or(items, std::slice::from_ref);
        items.iter().for_each(|item| self.gather_elements(item, element, inner, elements));
    }

    /// A new one-dimensional array of type `ty` that holds `elements`.
    pub fn array_with(&self, ty: Type, elements: &[Node<'a>], span: Span) -> Node<'a> {
        let lengths = self.list(&[self.constant(Constant::Int(elements.len() as i32), span)]);
        self.node(ExpressionKind::NewArray { lengths, elements: self.list(elements) }, ty, span)
    }

    pub(super) fn bind_element(
        &mut self,
        target: SyntaxNode<'a>,
        indices: &[SyntaxNode<'a>],
        span: Span,
    ) -> Meaning<'a> {
        let target = self.bind_value_or(target, errors::method_indexed);
        let indices = self.arena.alloc_slice_fill_iter(indices.iter().map(|index| self.bind_value(index)));
        let error = if let Some((element, rank)) = self.types.as_array(target.ty) {
            if indices.len() == rank as usize {
                indices.iter_mut().for_each(|index| *index = self.convert(index, Type::INT));
                let operands = self.operands(Some(target), indices);
                return Meaning::Value(self.node(ExpressionKind::Element(operands), element, span));
            }
            errors::wrong_index_count(span, self.types.name(target.ty), rank)
        } else if let Lookup::One(indexer) =
            self.analyzer.member_lookup(target.ty, INDEXER, self.analyzer.context.owner, false)
        {
            let parameters = self.types[indexer].parameters;
            if indices.len() == parameters.len() {
                for (index, parameter) in indices.iter_mut().zip(parameters) {
                    *index = self.convert(index, parameter.ty);
                }
                return Meaning::Property(Receiver::Value(target), indexer, indices);
            }
            errors::wrong_index_count(span, self.types.name(target.ty), parameters.len())
        } else if target.is_erroneous() {
            return Meaning::Value(target);
        } else {
            errors::not_indexable(span, self.types.name(target.ty))
        };
        Meaning::Value(self.fail(error))
    }
}
