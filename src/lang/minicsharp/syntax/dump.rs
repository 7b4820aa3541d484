//! The syntax tree as `/dump:ast` shows it.

use super::ast::*;
use crate::il::{TypeId, quoted};
use crate::lang::common::TreeDump;

pub fn dump_items(items: &[Item<'_>], tree: &mut TreeDump) {
    for &item in items {
        match item {
            Item::Using(span) => tree.leaf("Using", span),
            Item::FileNamespace(span, name) => tree.leaf(format!("Namespace {}", name_text(name)), span),
            Item::Namespace(inner) => {
                tree.node(format!("Namespace {}", name_text(inner.name)), inner.header, |tree| {
                    dump_items(inner.items, tree)
                })
            }
            Item::Type(declaration) => type_declaration(declaration, tree),
        }
    }
}

fn name_text(name: &Expression<'_>) -> String {
    match (name.kind, name.dotted_name()) {
        (ExpressionKind::PredefinedType(ty), _) => TypeId::PREDEFINED[ty.index()].1.into(),
        (_, Some(parts)) => parts.iter().map(|part| part.text).collect::<Vec<&str>>().join("."),
        (_, None) => "?".into(),
    }
}

fn type_text(ty: &TypeSyntax<'_>) -> String {
    let brackets =
        ty.rank.checked_sub(1).map_or(String::new(), |commas| format!("[{}]", ",".repeat(commas as usize)));
    name_text(ty.element) + &brackets
}

fn modifiers_text(modifiers: &[Modifier]) -> String {
    modifiers.iter().map(|modifier| format!("{} ", modifier.kind)).collect()
}

fn type_declaration(declaration: &TypeDeclaration<'_>, tree: &mut TreeDump) {
    let header = modifiers_text(declaration.modifiers) + declaration.name.text;
    match declaration.body {
        TypeBody::Enum(members) => {
            tree.node(format!("Enum {header}"), declaration.span, |tree| declarators(members, tree))
        }
        TypeBody::Class { base, members } => {
            let base = base.map_or(String::new(), |base| format!(" : {}", type_text(base)));
            tree.node(format!("Class {header}{base}"), declaration.span, |tree| {
                members.iter().for_each(|one| member(one, tree))
            });
        }
    }
}

fn member(member: &Member<'_>, tree: &mut TreeDump) {
    let (modifiers, span) = (modifiers_text(member.modifiers), member.span);
    match member.kind {
        MemberKind::Variables(declaration) => {
            let kind = if declaration.is_constant { "Constants" } else { "Fields" };
            tree.node(format!("{kind} {modifiers}{}", type_text(declaration.ty)), span, |tree| {
                declarators(declaration.declarators, tree)
            });
        }
        MemberKind::Method(method) => {
            let result = method.result.map_or("void".into(), type_text);
            tree.node(format!("Method {modifiers}{result} {}", method.name.text), span, |tree| {
                function(method, tree)
            });
        }
        MemberKind::Constructor(constructor) => {
            tree.node(format!("Constructor {modifiers}{}", constructor.name.text), span, |tree| {
                function(constructor, tree)
            });
        }
        MemberKind::Property(property) => tree.node(
            format!("Property {modifiers}{} {}", type_text(property.ty), property.name.text),
            span,
            |tree| {
                for accessor in property.accessors {
                    let label =
                        format!("Accessor {}{}", modifiers_text(accessor.modifiers), accessor.name.text);
                    tree.node(label, accessor.name.span, |tree| body(accessor.body, tree));
                }
                expressions(property.value.as_slice(), tree);
            },
        ),
    }
}

fn function(function: &Function<'_>, tree: &mut TreeDump) {
    for parameter in function.parameters {
        let prefix = if parameter.is_params { "params " } else { parameter.passing.prefix() };
        tree.leaf(
            format!("Parameter {prefix}{} {}", type_text(parameter.ty), parameter.name.text),
            parameter.ty.span.to(parameter.name.span),
        );
    }
    if let Some(initializer) = function.initializer {
        let label = if initializer.calls_base { "Initializer base" } else { "Initializer this" };
        tree.node(label, initializer.span, |tree| arguments(initializer.arguments, tree));
    }
    body(function.body, tree);
}

fn body(body: Body<'_>, tree: &mut TreeDump) {
    if let Body::Block(block) = body {
        statement(block, tree);
    }
}

fn declarators(declarators: &[Declarator<'_>], tree: &mut TreeDump) {
    for declarator in declarators {
        tree.node(format!("Declarator {}", declarator.name.text), declarator.name.span, |tree| {
            expressions(declarator.value.as_slice(), tree)
        });
    }
}

fn locals(declaration: &Declaration<'_>, tree: &mut TreeDump) {
    let kind = if declaration.is_constant { "Constants" } else { "Variables" };
    tree.node(format!("{kind} {}", type_text(declaration.ty)), declaration.ty.span, |tree| {
        declarators(declaration.declarators, tree)
    });
}

fn statements(list: &[&Statement<'_>], tree: &mut TreeDump) {
    list.iter().for_each(|one| statement(one, tree));
}

fn statement(node: &Statement<'_>, tree: &mut TreeDump) {
    let mut simple = |label: &str, values: &[&Expression<'_>], inner: &[&Statement<'_>]| {
        tree.node(label, node.span, |tree| {
            expressions(values, tree);
            statements(inner, tree);
        });
    };
    match node.kind {
        StatementKind::Block(inner) => simple("Block", &[], inner),
        StatementKind::Empty => simple("Empty", &[], &[]),
        StatementKind::Break => simple("Break", &[], &[]),
        StatementKind::Continue => simple("Continue", &[], &[]),
        StatementKind::Return(value) => simple("Return", value.as_slice(), &[]),
        StatementKind::Expression(value) => simple("ExpressionStatement", &[value], &[]),
        StatementKind::If { condition, then, otherwise } => {
            simple("If", &[condition], &[&[then], otherwise.as_slice()].concat())
        }
        StatementKind::While { condition, body } => simple("While", &[condition], &[body]),
        StatementKind::Foreach(header, body) => {
            simple(
                &format!("Foreach {} {}", type_text(header.ty), header.name.text),
                &[header.collection],
                &[body],
            );
        }
        StatementKind::Declaration(declaration) => locals(declaration, tree),
        StatementKind::Do { body, condition } => tree.node("Do", node.span, |tree| {
            statement(body, tree);
            expression(condition, tree);
        }),
        StatementKind::For(header, body) => tree.node("For", node.span, |tree| {
            tree.node("Start", node.span, |tree| match header.initializer {
                ForInitializer::Declaration(declaration) => locals(declaration, tree),
                ForInitializer::Expressions(list) => expressions(list, tree),
            });
            tree.node("Condition", node.span, |tree| expressions(header.condition.as_slice(), tree));
            tree.node("Step", node.span, |tree| expressions(header.steps, tree));
            statement(body, tree);
        }),
        StatementKind::Switch { value, sections } => tree.node("Switch", node.span, |tree| {
            expression(value, tree);
            sections.iter().for_each(|section| {
                tree.node("Section", section.labels[0].span, |tree| switch_section(section, tree))
            });
        }),
    }
}

fn switch_section(section: &SwitchSection<'_>, tree: &mut TreeDump) {
    for label in section.labels {
        tree.node(if label.value.is_some() { "Case" } else { "Default" }, label.span, |tree| {
            expressions(label.value.as_slice(), tree)
        });
    }
    statements(section.statements, tree);
}

fn arguments(list: &[Argument<'_>], tree: &mut TreeDump) {
    for argument in list {
        match argument.passing {
            Passing::Value => expression(argument.value, tree),
            passing => tree
                .node(format!("{passing:?}"), argument.value.span, |tree| expression(argument.value, tree)),
        }
    }
}

fn expressions(list: &[&Expression<'_>], tree: &mut TreeDump) {
    list.iter().for_each(|one| expression(one, tree));
}

fn expression(node: &Expression<'_>, tree: &mut TreeDump) {
    use ExpressionKind::*;
    let (label, operands, passed): (String, Vec<&Expression<'_>>, &[Argument<'_>]) = match node.kind {
        Literal(literal) => (format!("Literal {}", literal_text(literal)), vec![], &[]),
        Interpolation(parts) => {
            return tree.node("InterpolatedString", node.span, |tree| interpolation(parts, node, tree));
        }
        Name(name) => (format!("Name {}", name.text), vec![], &[]),
        PredefinedType(_) => (format!("Type {}", name_text(node)), vec![], &[]),
        This => ("This".into(), vec![], &[]),
        Base => ("Base".into(), vec![], &[]),
        Parenthesized(inner) => ("Parenthesized".into(), vec![inner], &[]),
        Member { target, name } => (format!("MemberAccess {}", name.text), vec![target], &[]),
        Call { callee, arguments } => ("Call".into(), vec![callee], arguments),
        Element { target, indices } => ("ElementAccess".into(), [&[target], indices].concat(), &[]),
        NewObject { class, arguments } => (format!("NewObject {}", name_text(class)), vec![], arguments),
        NewArray(array) => (
            format!("NewArray {}", type_text(array.ty)),
            [array.lengths, array.initializer.as_slice()].concat(),
            &[],
        ),
        ArrayInitializer(items) => ("ArrayInitializer".into(), items.to_vec(), &[]),
        Unary(operator, operand) => (format!("Unary {}", operator.symbol()), vec![operand], &[]),
        Step { operator, target, is_postfix } => (
            format!("{} {}", if is_postfix { "Postfix" } else { "Prefix" }, operator.symbol().repeat(2)),
            vec![target],
            &[],
        ),
        Cast(ty, operand) => (format!("Cast {}", type_text(ty)), vec![operand], &[]),
        Binary { operator, left, right } => (format!("Binary {}", operator.symbol()), vec![left, right], &[]),
        Is(operand, ty) => (format!("Is {}", type_text(ty)), vec![operand], &[]),
        As(operand, ty) => (format!("As {}", type_text(ty)), vec![operand], &[]),
        Conditional { condition, then, otherwise } => {
            ("Conditional".into(), vec![condition, then, otherwise], &[])
        }
        Assignment { operator, target, value } => {
            (format!("Assignment {}=", operator.map_or("", BinaryOperator::symbol)), vec![target, value], &[])
        }
    };
    tree.node(label, node.span, |tree| {
        expressions(&operands, tree);
        arguments(passed, tree);
    });
}

fn interpolation(parts: &[InterpolationPart<'_>], whole: &Expression<'_>, tree: &mut TreeDump) {
    for part in parts {
        match part {
            InterpolationPart::Text([]) => {}
            InterpolationPart::Text(text) => tree.leaf(format!("Text {}", quoted(text, '"')), whole.span),
            InterpolationPart::Hole(hole) => {
                let label =
                    hole.format.map_or("Hole".into(), |format| format!("Hole {}", quoted(format, '"')));
                tree.node(label, hole.value.span, |tree| {
                    expressions(&[&[hole.value], hole.width.as_slice()].concat(), tree)
                });
            }
        }
    }
}

fn literal_text(literal: &Literal<'_>) -> String {
    match *literal {
        Literal::Null => "null".into(),
        Literal::Integer { magnitude, is_long, .. } => {
            format!("{magnitude}{}", if is_long { "L" } else { "" })
        }
        Literal::Number(constant) => constant.to_string(),
        Literal::String(text) => quoted(text, '"'),
    }
}
