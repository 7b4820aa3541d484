//! The wording of FLP-2014-C's own errors.

crate::diagnostics::catalogue! {
    Error CS0501 never_defined(name) "'{name}' is declared, but never defined";
    Error CS5001 no_main() "the program has no function 'int main()'";
    Error MC2001 unary_minus() "FLP-2014-C has no unary minus and no negative literal" help "subtract from zero: 0 - x";
    Error MC2002 late_global() "a global variable must be declared before the first function";
    Error MC2003 late_local() "a local variable must be declared before the function's first statement";
    Error MC2004 declared_twice(name) "the function '{name}' is already declared";
    Error MC2005 signatures_differ(name) "the types of '{name}' differ between its declaration and its definition";
    Error MC2006 wrong_main() "'main' must be 'int main()'";
}
