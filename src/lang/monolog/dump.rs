//! The syntax tree as `/dump:ast` shows it.

use super::ast::{Expression, ExpressionKind, Statement, StatementKind, TypeKind, TypeSyntax};
use crate::lang::common::TreeDump;

pub fn statement(node: &Statement<'_>, tree: &mut TreeDump) {
    let span = node.span;
    match node.kind {
        StatementKind::Empty => tree.leaf("Empty", span),
        StatementKind::Break => tree.leaf("Break", span),
        StatementKind::Continue => tree.leaf("Continue", span),
        StatementKind::Expression(value) => expression(value, tree),
        StatementKind::Return(value) => tree.node("Return", span, |tree| optional(value, tree)),
        StatementKind::Block(inner) => {
            tree.node("Block", span, |tree| inner.iter().for_each(|one| statement(one, tree)))
        }
        StatementKind::Variable(declared, name, value) => {
            tree.node(format!("Variable {}", name.text), span, |tree| {
                ty(declared, tree);
                optional(value, tree);
            })
        }
        StatementKind::Function(function) => {
            tree.node(format!("Function {}", function.name.text), span, |tree| {
                ty(function.result, tree);
                for (declared, name) in function.parameters {
                    tree.node(format!("Parameter {}", name.text), name.span, |tree| ty(declared, tree));
                }
                statement(function.body, tree);
            })
        }
        StatementKind::If(condition, then, otherwise) => tree.node("If", span, |tree| {
            expression(condition, tree);
            std::iter::once(then).chain(otherwise).for_each(|branch| statement(branch, tree));
        }),
        StatementKind::Loop(repeated) => tree.node("Loop", span, |tree| {
            repeated.start.into_iter().for_each(|start| statement(start, tree));
            for (label, part) in [("Condition", repeated.condition), ("Step", repeated.step)] {
                part.into_iter().for_each(|part| tree.node(label, part.span, |tree| expression(part, tree)));
            }
            statement(repeated.body, tree);
        }),
    }
}

fn ty(node: &TypeSyntax<'_>, tree: &mut TreeDump) {
    match node.kind {
        TypeKind::Int => tree.leaf("Type int", node.span),
        TypeKind::String => tree.leaf("Type string", node.span),
        TypeKind::Void => tree.leaf("Type void", node.span),
        TypeKind::Option(content) => tree.node("Type option", node.span, |tree| ty(content, tree)),
        TypeKind::List(element, size) => tree.node("Type list", node.span, |tree| {
            ty(element, tree);
            optional(size, tree);
        }),
    }
}

fn optional(node: Option<&Expression<'_>>, tree: &mut TreeDump) {
    node.into_iter().for_each(|node| expression(node, tree));
}

fn expression(node: &Expression<'_>, tree: &mut TreeDump) {
    use ExpressionKind::*;
    let (kind, text) = match node.kind {
        Integer(literal) | Text(literal) => ("Literal", literal.text),
        Nil => ("Literal", "nil"),
        Name(name) => ("Name", name.text),
        Call(name, _) => ("Call", name.text),
        Parenthesized(_) => ("Parenthesized", ""),
        Element(..) => ("Element", ""),
        Content(_) => ("Unary", "*"),
        Unary(operator, _) => ("Unary", operator.text),
        StepBefore(step, _) => ("Unary", step.text),
        StepAfter(_, step) => ("Suffix", step.text),
        Binary(operation) => ("Binary", operation.operator.text),
        Assign(..) => ("Assign", "="),
        ChangeList(_, operator, _) => ("Assign", operator.text),
    };
    tree.node(format!("{kind} {text}").trim_end(), node.span, |tree| {
        node.operands().into_iter().for_each(|operand| expression(operand, tree))
    });
}
