//! The wording of Monolog's own errors.

crate::diagnostics::catalogue! {
    Error CS0021 not_indexable(ty) "a value of type '{ty}' has no elements to pick with [ ]";
    Error CS0126 return_without_value(ty) "this 'return' needs a value of type '{ty}'";
    Error CS0127 return_with_value() "this function is 'void', so its 'return' takes no value";
    Error CS0131 not_a_place(operator) "'{operator}' needs a place to change" help "a place is a variable, an element, or '*' of a place";
    Error CS0139 jump_outside_loop(keyword) "'{keyword}' can only stand inside a loop";
    Error CS1547 misplaced_void() "'void' can only be a function's result";
    Error MC3001 nested_function() "a function can only be defined at the top level";
    Error MC3002 function_without_body(name) "'{name}' needs a body" help "a function is not declared ahead; define it above its first call";
    Error MC3003 return_outside_function() "'return' can only stand inside a function" help "exit(0) ends the program";
    Error MC3004 built_in_defined(name) "'{name}' is a built-in function, so it cannot be defined";
    Error MC3005 not_a_list(operator, ty) "'{operator}' changes the length of a list, but this is of type '{ty}'" help "to add or subtract, write x = x + y or x = x - y";
}
