//! The syntax tree as `/dump:ast` shows it.

use super::ast::{Block, Declaration, Expression, ExpressionKind, Statement, StatementKind, Values};
use crate::lang::common::TreeDump;
use crate::lang::common::course::Word;
use crate::source::Span;

pub fn block(label: String, block: &Block<'_>, tree: &mut TreeDump) {
    tree.node(label, block.span, |tree| {
        block.declarations.iter().for_each(|one| declaration(one, tree));
        statement(block.body, tree);
    });
}

fn declaration(declaration: &Declaration<'_>, tree: &mut TreeDump) {
    let mut list = |what: String, names: &[Word<'_>], values: &[&Expression<'_>]| {
        let texts: Vec<&str> = names.iter().map(|name| name.text).collect();
        node(format!("{what} {}", texts.join(", ")), names[0].span, values, &[], tree);
    };
    match *declaration {
        Declaration::Labels(labels) => list("Labels".into(), labels, &[]),
        Declaration::Constants(_, names, value) => list("Constants".into(), names, &[value]),
        Declaration::Variables(ty, names, Values::Shared(value)) => {
            list(format!("Variables {}", ty.text), names, value.as_slice())
        }
        Declaration::Variables(ty, names, Values::Each(values)) => {
            list(format!("Variables {}", ty.text), names, values)
        }
        Declaration::Procedure(name, body) => block(format!("Procedure {}", name.text), body, tree),
    }
}

fn node(
    label: impl Into<String>,
    span: Span,
    values: &[&Expression<'_>],
    statements: &[&Statement<'_>],
    tree: &mut TreeDump,
) {
    tree.node(label, span, |tree| {
        values.iter().for_each(|value| expression(value, tree));
        statements.iter().for_each(|inner| statement(inner, tree));
    });
}

fn statement(&Statement { ref kind, span }: &Statement<'_>, tree: &mut TreeDump) {
    use StatementKind::*;
    match *kind {
        Labelled(label, marked) => node(format!("Label {}", label.text), span, &[], &[marked], tree),
        Assign(name, value) => node(format!("Assign {}", name.text), span, &[value], &[], tree),
        Ternary(name, parts) => node(format!("Ternary {}", name.text), span, &parts, &[], tree),
        Call(name) => tree.leaf(format!("Call {}", name.text), span),
        Read(name) => tree.leaf(format!("Read {}", name.text), span),
        Write(value) => node("Write", span, &[value], &[], tree),
        Goto(label) => tree.leaf(format!("Goto {}", label.text), span),
        Compound(inner) => node("Compound", span, &[], inner, tree),
        If(condition, then, None) => node("If", span, &[condition], &[then], tree),
        If(condition, then, Some(otherwise)) => node("If", span, &[condition], &[then, otherwise], tree),
        While(condition, body) => node("While", span, &[condition], &[body], tree),
        DoWhile(body, condition) => node("DoWhile", span, &[condition], &[body], tree),
        RepeatUntil(body, condition) => node("RepeatUntil", span, &[condition], &[body], tree),
        For(counted) => {
            let label =
                format!("For {} {}", counted.counter.text, if counted.counts_up { "to" } else { "downto" });
            node(label, span, &[counted.first, counted.limit], &[counted.body], tree)
        }
        Case(selector, limbs, otherwise) => tree.node("Case", span, |tree| {
            expression(selector, tree);
            limbs.iter().for_each(|&(atoms, body)| node("Limb", body.span, atoms, &[body], tree));
            otherwise.into_iter().for_each(|body| node("Else", body.span, &[], &[body], tree));
        }),
    }
}

fn expression(&Expression { ref kind, span }: &Expression<'_>, tree: &mut TreeDump) {
    use ExpressionKind::*;
    match *kind {
        Literal(literal) => tree.leaf(format!("Literal {}", literal.text), span),
        Name(name) => tree.leaf(format!("Name {}", name.text), span),
        Parenthesized(inner) => node("Parenthesized", span, &[inner], &[], tree),
        Unary(operator, operand) => node(format!("Unary {}", operator.text), span, &[operand], &[], tree),
        Binary(both) => {
            node(format!("Binary {}", both.operator.text), span, &[both.left, both.right], &[], tree)
        }
    }
}
