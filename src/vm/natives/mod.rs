//! The natives: what the base library declares `extern`, because MiniC# cannot say it.
//!
//! A native is a plain function. Its Rust signature says which MiniC# signature it fits (see
//! `binding`), it charges for its work, and it never calls back into the program.

mod array_ranges;
mod arrays;
mod binding;
mod characters;
mod checks;
mod collation;
mod composite_format;
mod console;
mod encodings;
mod files;
pub mod instructions;
mod keyboard;
mod math;
mod numbers;
mod objects;
mod sorting;
mod splitting;
mod string_search;
mod strings;
mod time;
mod values;

pub use binding::{Arguments, Service};

use crate::il::{MethodId, Program, TypeId};

pub enum Native {
    Intrinsic(Intrinsic),
    Service(Service),
}

/// The natives that are operations of their own.
#[derive(Clone, Copy)]
pub enum Intrinsic {
    Length,
    Character,
    SquareRoot,
    Magnitude,
}

/// The names of natives, each with the function that binds it to a method if their signatures agree.
type Table = &'static [(&'static str, fn(&Program, MethodId) -> Option<Service>)];

/// Lists natives as `"Type.Method" => function`. Overloads repeat the name.
macro_rules! natives {
    ($($name:literal => $function:expr,)*) => {
        pub const NATIVES: $crate::vm::natives::Table = &[
            $(($name, |program, method| $crate::vm::natives::binding::Bind::bind($function, program, method)),)*
        ];
    };
}

use natives;

const TABLES: &[Table] = &[
    array_ranges::NATIVES,
    arrays::NATIVES,
    characters::NATIVES,
    collation::NATIVES,
    composite_format::NATIVES,
    console::NATIVES,
    encodings::NATIVES,
    files::NATIVES,
    keyboard::NATIVES,
    math::NATIVES,
    numbers::parse::NATIVES,
    numbers::text::NATIVES,
    objects::NATIVES,
    sorting::NATIVES,
    splitting::NATIVES,
    string_search::NATIVES,
    strings::NATIVES,
    time::NATIVES,
    time::format::NATIVES,
    time::parse::NATIVES,
    values::NATIVES,
];

pub fn find(program: &Program, id: MethodId) -> Option<Native> {
    let method = &program[id];
    let owner = program[method.owner].name.as_str();
    let full_name = [owner, &method.name].join(".");
    let is_named = |name: &str| name == full_name;
    let has_signature = |parameters: &[TypeId], result| {
        let declared = method.parameters.iter().map(|parameter| (parameter.ty, parameter.by_reference));
        method.result == Some(result) && declared.eq(parameters.iter().map(|&ty| (ty, false)))
    };
    let intrinsics: [(&str, &[TypeId], TypeId, Intrinsic); 5] = [
        ("Array.get_Length", &[TypeId::ARRAY], TypeId::INT, Intrinsic::Length),
        ("String.get_Length", &[TypeId::STRING], TypeId::INT, Intrinsic::Length),
        ("String.get_Item", &[TypeId::STRING, TypeId::INT], TypeId::CHAR, Intrinsic::Character),
        ("Math.Sqrt", &[TypeId::DOUBLE], TypeId::DOUBLE, Intrinsic::SquareRoot),
        ("Math.Abs", &[TypeId::DOUBLE], TypeId::DOUBLE, Intrinsic::Magnitude),
    ];
    let intrinsic = intrinsics
        .into_iter()
        .find(|&(name, parameters, result, _)| is_named(name) && has_signature(parameters, result));
    intrinsic.map(|found| Native::Intrinsic(found.3)).or_else(|| {
        let named = TABLES.iter().copied().flatten().filter(|(name, _)| is_named(name));
        named.into_iter().find_map(|(_, bind)| bind(program, id)).map(Native::Service)
    })
}
