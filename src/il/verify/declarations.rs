//! Checks a program's tables: everything but the instructions.

use rustc_hash::FxHashSet;

use super::{Check, require};
use crate::il::{
    Body, Hierarchy, Method, MethodId, MethodKind, Primitive, Program, TypeDefinition, TypeId, TypeKind,
    Variable,
};

/// As in .NET.
const MAX_RANK: u32 = 32;

pub fn check_types(program: &Program) -> Check {
    require(program.types.len() >= TypeId::PREDEFINED.len(), "a predefined type is missing")?;
    let mut arrays = FxHashSet::default();
    for (index, definition) in program.types.iter().enumerate() {
        let well_formed = match definition.kind {
            _ if index < TypeId::PREDEFINED.len() => {
                definition.kind == TypeDefinition::predefined_kind(index)
            }
            TypeKind::Class { base } => {
                base.is_some_and(|base| base.index() < index && is_plain_class(program, base))
            }
            TypeKind::Value(primitive) => primitive != Primitive::Decimal,
            TypeKind::Enum { .. } => true,
            TypeKind::Array { element, rank } => {
                element.index() < index && (1..=MAX_RANK).contains(&rank) && arrays.insert((element, rank))
            }
        };
        require(well_formed, "a type is malformed")?;
    }
    Ok(())
}

/// Whether instances of `ty` are made of fields, unlike strings, arrays and boxes.
pub fn is_plain_class(program: &Program, ty: TypeId) -> bool {
    matches!(program[ty].kind, TypeKind::Class { .. })
        && ![TypeId::STRING, TypeId::ARRAY, TypeId::ENUM].contains(&ty)
}

pub fn check_members(program: &Program, hierarchy: &Hierarchy) -> Check {
    let exists = |ty: TypeId| ty.index() < program.types.len();
    for field in &program.fields {
        require(exists(field.owner) && exists(field.ty), "a field names no type")?;
        let has_room = field.owner != TypeId::OBJECT && is_plain_class(program, field.owner);
        require(field.is_static || has_room, "this type cannot have instance fields")?;
    }
    for method in &program.methods {
        let locals: &[Variable] = method.code().map_or(&[], |code| &code.locals);
        let variables = method.parameters.iter().chain(locals).map(|variable| variable.ty);
        require(variables.chain(method.result).chain([method.owner]).all(exists), "a method names no type")?;
        require(locals.iter().all(|local| !local.by_reference), "a local holds an address")?;
    }
    program.methods.iter().try_for_each(|method| check_signature(program, hierarchy, method))?;
    for constructor in program.types.iter().filter_map(|ty| ty.static_constructor) {
        let method = static_code(program, constructor)?;
        require(
            method.parameters.is_empty() && method.result.is_none(),
            "a static constructor has a signature",
        )?;
    }
    program.entry_point.map_or(Ok(()), |entry| check_entry_point(program, static_code(program, entry)?))
}

fn check_signature(program: &Program, hierarchy: &Hierarchy, method: &Method) -> Check {
    let this = method.parameters.first().filter(|this| this.ty == method.owner && !this.by_reference);
    require(!method.has_this() || this.is_some(), "an instance method does not take 'this'")?;
    require(
        !matches!(method.body, Body::Native)
            || matches!(method.kind, MethodKind::Static | MethodKind::Instance),
        "a native is virtual or a constructor",
    )?;
    match method.kind {
        MethodKind::Static | MethodKind::Instance => Ok(()),
        MethodKind::Constructor => require(method.result.is_none(), "a constructor has a result"),
        MethodKind::Virtual => {
            require(program[method.owner].is_reference(), "a value type has a virtual method")
        }
        MethodKind::Override(root) => {
            let root = program.methods.get(root.index()).ok_or("an override names no method")?;
            let shape = |parameter: &Variable| (parameter.ty, parameter.by_reference);
            let matches = root.kind == MethodKind::Virtual
                && hierarchy.is_subtype(method.owner, root.owner)
                && root.result == method.result
                && root.parameters.iter().skip(1).map(shape).eq(method.parameters.iter().skip(1).map(shape));
            require(matches, "an override does not match its virtual method")
        }
    }
}

fn static_code(program: &Program, id: MethodId) -> Check<&Method> {
    let method =
        program.methods.get(id.index()).filter(|method| !method.has_this() && method.code().is_some());
    method.ok_or("an entry point or a static constructor is not a static method with code")
}

fn check_entry_point(program: &Program, method: &Method) -> Check {
    let takes_arguments = match method.parameters.as_slice() {
        [] => true,
        [only] => !only.by_reference && program[only.ty].as_array() == Some((TypeId::STRING, 1)),
        _ => false,
    };
    require(
        takes_arguments && matches!(method.result, None | Some(TypeId::INT)),
        "the entry point has a wrong signature",
    )
}
