//! The warnings of thesis 3.6: code that compiles but is probably a mistake.

crate::diagnostics::catalogue! {
    Warning CS0108 hides_member(name, hidden) "'{name}' hides the inherited '{hidden}'";
    Warning CS0109 hides_nothing(name) "'{name}' hides nothing, so it does not need 'new'";
    Warning CS0114 hides_virtual(name, hidden) "'{name}' hides the inherited '{hidden}' instead of overriding it" help "add 'override'";
    Warning CS0162 unreachable_code() "this code can never run";
    Warning CS0168 unused_local(name) "the variable '{name}' is never used";
    Warning CS0169 unused_field(name) "the field '{name}' is never used";
    Warning CS0219 local_never_read(name) "the variable '{name}' is given a value that is never used";
    Warning CS0252 object_compared_with_string() "this compares references, not text, because the left side is an 'object'" help "cast it with (string)";
    Warning CS0253 string_compared_with_object() "this compares references, not text, because the right side is an 'object'" help "cast it with (string)";
    Warning CS0414 field_never_read(name) "the field '{name}' is given a value that is never used";
    Warning CS0642 empty_branch() "this ';' is the whole body, so what follows always runs" help "remove the ';'";
    Warning CS0642 empty_loop() "this ';' is the whole body of the loop, so the block after it runs once" help "remove the ';'";
    Warning CS0649 field_never_assigned(name) "the field '{name}' is never given a value";
    Warning CS0665 assignment_as_condition() "this condition assigns a constant, so it is always the same" help "to compare, write '=='";
    Warning CS1717 assigned_to_itself() "this assigns a variable to itself" help "a field that a parameter hides is reached with 'this.'";
    Warning CS1718 compared_with_itself() "this compares a variable with itself";
}
