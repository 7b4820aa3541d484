//! Checks the assignment's rules on the compiled program, where a comment or a string fools nothing.

use super::build::Build;
use super::call_graph::CallGraph;
use crate::grade::assignment::Check;
use crate::grade::text::{fits, printable};
use crate::il::{MethodId, MethodKind, TypeId, VerifiedProgram};
use crate::source::Span;

pub struct RuleChecker<'a> {
    build: &'a Build,
    program: &'a VerifiedProgram,
    graph: CallGraph<'a>,
}

impl<'a> RuleChecker<'a> {
    pub fn new(build: &'a Build, program: &'a VerifiedProgram) -> Self {
        Self { build, program, graph: CallGraph::new(program) }
    }

    /// How the program breaks the rule; none if it keeps it.
    pub fn violation(&self, check: &Check) -> Option<String> {
        let unless = |holds: bool, reason: &str| (!holds).then(|| reason.to_owned());
        let named =
            |pattern| self.students_methods().filter(move |&method| self.method_fits(pattern, method));
        let reason = match check {
            Check::Declares(name) => unless(self.declares(name), "the submission does not declare it"),
            Check::Extends { class, base } => {
                unless(self.extends(class, base), "the submission has no such class with that base")
            }
            Check::Overrides(name) => match named(name).next() {
                None => Some("the submission declares no such method".into()),
                Some(first) => unless(
                    named(name).any(|method| matches!(self.program[method].kind, MethodKind::Override(_))),
                    &format!("{} is not marked 'override'", self.describe(first, self.program[first].span)),
                ),
            },
            Check::Recursive(name) => unless(
                self.used_methods()
                    .any(|method| self.method_fits(name, method) && self.graph.is_recursive(method)),
                "the program uses no such method that calls itself, directly or through others",
            ),
            Check::NoRecursion => {
                let recursive = self.students_methods().find(|&method| self.graph.is_recursive(method))?;
                Some(format!("{} can call itself", self.describe(recursive, self.program[recursive].span)))
            }
            Check::Calls(name) => unless(
                self.used_methods()
                    .flat_map(|method| self.graph.calls(method))
                    .any(|call| self.is_or_belongs_to(name, call.callee)),
                "no method that the program uses calls it",
            ),
            Check::NeverCalls(name) => {
                let mut calls = self.students_methods().flat_map(|method| self.graph.calls(method));
                let call = calls.find(|call| {
                    !self.is_students(call.callee) && self.is_or_belongs_to(name, call.callee)
                })?;
                Some(format!("the submission calls {}", self.describe(call.callee, call.span)))
            }
        };
        reason.map(|reason| printable(&reason))
    }

    fn is_students(&self, method: MethodId) -> bool {
        !self.program[method].in_library && !self.build.is_teachers(self.program[method].span)
    }

    fn students_methods(&self) -> impl Iterator<Item = MethodId> {
        self.program.method_ids().filter(|&method| self.is_students(method))
    }

    fn used_methods(&self) -> impl Iterator<Item = MethodId> {
        self.graph.reachable().into_iter().filter(|&method| self.is_students(method))
    }

    fn declares(&self, pattern: &str) -> bool {
        let fields = self
            .program
            .fields
            .iter()
            .filter(|field| self.build.types.contains(&self.program[field.owner].name));
        self.build.types.iter().any(|name| fits(pattern, name))
            || self.students_methods().any(|method| {
                // A constructor has its class's name, which the line above has tried.
                self.program[method].kind != MethodKind::Constructor && self.method_fits(pattern, method)
            })
            || fields.into_iter().any(|field| self.member_fits(pattern, field.owner, &field.name))
    }

    fn extends(&self, class: &str, base: &str) -> bool {
        let parent = |ty: &TypeId| self.program.hierarchy().parent(*ty);
        // Every class that can have a base has a constructor.
        let classes = self.students_methods().map(|method| self.program[method].owner);
        let mut ancestors = classes
            .filter(|&ty| self.type_fits(class, ty))
            .flat_map(|ty| std::iter::successors(parent(&ty), parent));
        ancestors.any(|ancestor| self.type_fits(base, ancestor))
    }

    fn is_or_belongs_to(&self, pattern: &str, method: MethodId) -> bool {
        self.method_fits(pattern, method) || self.type_fits(pattern, self.program[method].owner)
    }

    /// A property's name fits its accessors.
    fn method_fits(&self, pattern: &str, method: MethodId) -> bool {
        let (owner, name) = (self.program[method].owner, self.program[method].name.as_str());
        let property = name.strip_prefix("get_").or(name.strip_prefix("set_"));
        property.into_iter().chain([name]).any(|name| self.member_fits(pattern, owner, name))
    }

    fn member_fits(&self, pattern: &str, owner: TypeId, name: &str) -> bool {
        let (of_type, of_member) = pattern.rsplit_once('.').unwrap_or(("*", pattern));
        fits(of_member, name) && self.type_fits(of_type, owner)
    }

    /// `String`, `string` and `System.String` are one type.
    fn type_fits(&self, pattern: &str, ty: TypeId) -> bool {
        fits(pattern, &self.program[ty].name)
            || fits(pattern, &self.program.type_name(ty))
            || fits(pattern, &self.program.full_type_name(ty))
    }

    fn describe(&self, method: MethodId, span: Span) -> String {
        let place =
            self.build.compiler.sources().locate(span).map_or(String::new(), |place| format!(" in {place}"));
        format!("{}{place}", self.program.method_name(method))
    }
}
