//! The wording of Pascal0Like's own errors.

crate::diagnostics::catalogue! {
    Error CS0131 constant_changed(name) "'{name}' is a constant, so it cannot be changed";
    Error CS0136 counter_name_taken(name) "'for' declares its variable, and the name '{name}' is already taken" help "choose another name, or remove the other declaration";
    Error CS0140 duplicate_label(label) "the label {label} is already declared in this block";
    Error CS0151 case_on_boolean() "'case' needs a number, but this is of type 'boolean'";
    Error CS0152 duplicate_atom(atom) "this 'case' already has '{atom}'";
    Error CS0159 unknown_label(label) "this block does not declare the label {label}" help "add 'label {label};' to its declarations; 'goto' cannot leave a procedure";
    Error CS0165 in_own_initializer(name) "'{name}' is used in its own initial value";
    Error MC4001 not_in_legacy_mode(text) "legacy mode does not have '{text}'" help "it has only the type 'var', whole numbers and comparisons";
    Error MC4002 var_outside_legacy_mode() "the type 'var' exists only in legacy mode" help "write 'integer', or add 'use legacy;' after the first line";
    Error MC4003 conversion_in_strict_mode(actual, wanted) "this is of type '{actual}', and strict mode does not convert it to '{wanted}'";
    Error MC4004 wrong_value_count(names, values) "there are {names} name(s), but {values} value(s)";
    Error MC4005 label_marks_twice(label) "the label {label} already marks a statement";
    Error MC4006 label_marks_nothing(label) "the label {label} marks no statement of this block";
    Error MC4007 label_inside_for() "a label cannot stand inside the body of a 'for'";
    Error MC4008 second_file() "a Pascal0Like program is one file, and this is a second one";
}
