//! The syntax tree as `/dump:ast` shows it.

use super::ast::{Block, Expression, ExpressionKind, Item, Statement, StatementKind, Variable};
use crate::lang::common::TreeDump;
use crate::source::Span;

pub fn item(item: &Item<'_>, tree: &mut TreeDump) {
    match item {
        Item::Variable(declared) => variable(declared, tree),
        Item::Function(function) => {
            tree.node(format!("Function {} {}", function.result, function.name.text), function.span, |tree| {
                for (ty, name) in function.parameters {
                    tree.leaf(format!("Parameter {ty} {}", name.text), name.span);
                }
                function.body.into_iter().for_each(|body| block("Body", body, function.span, tree));
            })
        }
    }
}

fn variable(variable: &Variable<'_>, tree: &mut TreeDump) {
    let label = format!("Variable {} {}", variable.ty, variable.name.text);
    operands(label, variable.span, variable.value.as_slice(), tree);
}

fn block(label: &str, statements: Block<'_>, span: Span, tree: &mut TreeDump) {
    tree.node(label, span, |tree| statements.iter().for_each(|one| statement(one, tree)));
}

fn statement(&Statement { ref kind, span }: &Statement<'_>, tree: &mut TreeDump) {
    match *kind {
        StatementKind::Variable(declared) => variable(declared, tree),
        StatementKind::Assign(name, value) => operands(format!("Assign {}", name.text), span, &[value], tree),
        StatementKind::Call(call) => expression(call, tree),
        StatementKind::Return(value) => operands("Return", span, &[value], tree),
        StatementKind::Print(value) => operands("Print", span, &[value], tree),
        StatementKind::Scan(name) => tree.leaf(format!("Scan {}", name.text), span),
        StatementKind::If(condition, then, otherwise) => tree.node("If", span, |tree| {
            expression(condition, tree);
            block("Then", then, span, tree);
            otherwise.into_iter().for_each(|otherwise| block("Else", otherwise, span, tree));
        }),
        StatementKind::While(condition, body) => tree.node("While", span, |tree| {
            expression(condition, tree);
            block("Body", body, span, tree);
        }),
    }
}

fn operands(label: impl Into<String>, span: Span, operands: &[&Expression<'_>], tree: &mut TreeDump) {
    tree.node(label, span, |tree| operands.iter().for_each(|operand| expression(operand, tree)));
}

fn expression(&Expression { ref kind, span }: &Expression<'_>, tree: &mut TreeDump) {
    use ExpressionKind::*;
    match *kind {
        Integer(literal) | Real(literal) | Text(literal) => {
            tree.leaf(format!("Literal {}", literal.text), span)
        }
        Name(name) => tree.leaf(format!("Name {}", name.text), span),
        Call(name, arguments) => operands(format!("Call {}", name.text), span, arguments, tree),
        Parenthesized(inner) => operands("Parenthesized", span, &[inner], tree),
        Negated(operand) => operands("Unary -", span, &[operand], tree),
        Binary(both) => {
            operands(format!("Binary {}", both.operator.text), span, &[both.left, both.right], tree)
        }
    }
}
