//! The slips of beginners, and the habits of other languages, that no one-token edit explains well.

use super::rules::Fix::{Put, Skip, SkipWhole};
use super::rules::Place::*;
use super::rules::{REMOVE, Rule};
use crate::diagnostics::CompilerError;
use crate::lang::minicsharp::syntax::Token;
use crate::lang::minicsharp::syntax::errors::*;
use crate::source::Span;

type Wording = fn(Span) -> CompilerError;

/// These look like constructs of C#, so they are asked first.
#[rustfmt::skip]
pub const LOOKALIKES: &[Rule<Wording>] = &[
    (Condition, "= >", Put(&[Token::GreaterOrEqual]), |span| respelled(span, "=>", ">=")),
    (Code, "START case NUMBER|STRING|TYPE [[ = > ]]", Put(&[Token::Colon]), |span| respelled(span, "=>", ":")),
    (File, "START [[ namespace NUMBER LINE NAME ]]", Put(&[Token::Namespace, Token::Identifier]), name_starts_with_digit),
    (Code, "START for ( TYPE NAME [[ :|in ]]", Skip, for_over_collection),
    (Code, "START for ( NAME [[ :|in ]]", Skip, for_over_collection),
    (Code, "START [[ def|function ]] NAME (", SkipWhole, foreign_method),
    (Member, "START [[ def|function ]] NAME (..) :", SkipWhole, foreign_method),
    (Anywhere, "[[ System . out . NAME ]]", Skip, |span| respelled(span, "System.out.println", "Console.WriteLine")),
    (Anywhere, "START [[ SIMPLE [ NUMBER|NAME ] ]] NAME", Skip, length_in_type),
    (Code, "START [[ if|while|switch|for|foreach ]] NAME|NUMBER|STRING|SIMPLE|!|true|false", Skip, header_without_parentheses),
];

/// The first rule that matches wins.
#[rustfmt::skip]
pub const SLIPS: &[Rule<Wording>] = &[
    // Types and members
    (File, "START [[ import|package ]] NAME", SkipWhole, foreign_import),
    (File, "START class NAME [[ extends|implements ]]", Put(&[Token::Colon]), |span| respelled(span, "extends", ":")),
    (File, "START class|enum|namespace [[ NAME LINE NAME ]] {", Put(&[Token::Identifier]), name_with_gap),
    (File, "START class|enum|namespace [[ NAME - NAME ]] {", Put(&[Token::Identifier]), name_with_gap),
    (Member, "START TYPE LINE [[ public|private|protected|static|virtual|override ]]", REMOVE, modifier_after_type),
    (File, "START class NAME [[ ( ) ]]", REMOVE, class_with_parentheses),
    (File, "START class|enum NAME [[ ; ]] {", REMOVE, semicolon_after_header),
    (Member, "START [[ using NAME ]] ;|.", SkipWhole, misplaced_using),
    (Code, "START [[ using NAME ]] ;|.", SkipWhole, misplaced_using),
    (Member, "START [[ ; ]]", REMOVE, stray_semicolon),
    (Property, "START [[ ; ]]", REMOVE, stray_semicolon),
    (Member, "START TYPE NAME (..) [[ throws NAME ]]", REMOVE, foreign_throws),
    (Anywhere, "START [[ final ]] static|TYPE", REMOVE, |span| respelled(span, "final", "const' or 'readonly")),
    (Member, "START [[ void ]] NAME { get|set {|;", Put(&[Token::Int]), void_property),
    (Member, "START void [[ NAME ]] {", SkipWhole, method_without_parentheses),
    (Member, "START [[ void ]] NAME =|;|,", Put(&[Token::Int]), void_field),
    (Parameters, "( [[ void ]] )", REMOVE, void_parameter),
    (Parameters, "(|, [[ NAME ]] ,|)", Put(&[Token::Int, Token::Identifier]), untyped_parameter),

    // Declarations
    (Code, "START [[ void ]] NAME =|;|,", Put(&[Token::Int]), void_variable),
    (Code, "START [[ public|private|protected|static|readonly ]] LINE TYPE NAME =|;|,", REMOVE, local_with_modifier),
    (Anywhere, "START TYPE NAME [[ [..] ]] =|;|,", Skip, brackets_after_name),
    (Parameters, "TYPE NAME [[ [ ] ]]", REMOVE, brackets_after_name),
    (Anywhere, "START SIMPLE [[ NUMBER LINE NAME ]]", Put(&[Token::Identifier]), name_starts_with_digit),
    (Anywhere, "START SIMPLE [[ NAME LINE NAME ]] =", Put(&[Token::Identifier]), name_with_gap),
    (Code, "START for ( SIMPLE [[ NAME LINE NAME ]] =", Put(&[Token::Identifier]), name_with_gap),
    (Anywhere, "START SIMPLE [[ NAME - NAME ]] =|;", Put(&[Token::Identifier]), name_with_gap),
    (Anywhere, "START const [[ NAME ]] =", Put(&[Token::Int, Token::Identifier]), untyped_variable),
    (Member, "public|private|protected|static [[ NAME ]] =|;", Put(&[Token::Int, Token::Identifier]), untyped_variable),
    (Anywhere, "START SIMPLE NAME , [[ SIMPLE ]] NAME", REMOVE, repeated_type),
    (Anywhere, "NUMBER [[ . ]] ;|)|,|+|-|*|/", REMOVE, point_without_digits),
    (Anywhere, "START TYPE NAME [[ == ]]", Put(&[Token::Assign]), |span| respelled(span, "==", "=")),
    (Anywhere, "= [[ NUMBER , NUMBER ]] ;", Put(&[Token::Null]), decimal_comma),

    // Statements
    (Code, "START [[ elif|elsif|elseif ]] (", Put(&[Token::Else, Token::If]), |span| respelled(span, "elif", "else if")),
    (Code, "START [[ &&|OR ]] (", Put(&[Token::If]), split_condition),
    (Code, "START foreach ( [[ NAME ]] in", Skip, foreach_without_type),
    (Code, "START foreach ( TYPE NAME [[ :|of ]]", Put(&[Token::In]), foreach_without_in),
    (Code, "START case NUMBER|STRING|TYPE [[ , ]]", Skip, case_with_list),
    (Code, "START [[ TYPE ]] LINE STRING", Skip, call_without_parentheses),

    // Expressions
    (Anywhere, "= <", Put(&[Token::LessOrEqual]), |span| respelled(span, "=<", "<=")),
    (Anywhere, "< >", Put(&[Token::NotEqual]), |span| respelled(span, "<>", "!=")),
    (Anywhere, "== =", Put(&[Token::Equal]), |span| respelled(span, "===", "==")),
    (Anywhere, "!= =", Put(&[Token::NotEqual]), |span| respelled(span, "!==", "!=")),
    (Anywhere, ": =", Put(&[Token::Assign]), |span| respelled(span, ":=", "=")),
    (Anywhere, "- >", Put(&[Token::Dot]), |span| respelled(span, "->", ".")),
    (Anywhere, "* *", Put(&[Token::Star]), |span| respelled(span, "a ** b", "Math.Pow(a, b)")),
    (Anywhere, "<|>|=|!|+|- LINE =", Put(&[Token::Equal]), split_operator),
    (Anywhere, "LINE and", Put(&[Token::AndAnd]), |span| respelled(span, "and", "&&")),
    (Anywhere, "LINE or", Put(&[Token::OrOr]), |span| respelled(span, "or", "||")),
    (Anywhere, "LINE mod", Put(&[Token::Percent]), |span| respelled(span, "mod", "%")),
    (Anywhere, "[[ not ]] NAME", Put(&[Token::Bang]), |span| respelled(span, "not", "!")),
    (Anywhere, "LINE instanceof", Put(&[Token::Is]), |span| respelled(span, "instanceof", "is")),
    (Condition, "NAME|NUMBER|)|] [[ = ]]", Put(&[Token::Equal]), operation_assigned),
    (Code, "+|-|*|/|%|&&|== NAME|NUMBER LINE [[ = ]]", Put(&[Token::Equal]), operation_assigned),
    (Condition, "&&|OR [[ <|>|<=|>=|==|!= ]]", REMOVE, comparison_without_left_side),
    (Anywhere, "new [[ SIMPLE|NAME [ ] ]] ;|)|,", Skip, array_without_length),
    (Anywhere, "new [[ SIMPLE|NAME [ , ] ]] ;|)|,", Skip, array_without_length),
    (Anywhere, "[[ new SIMPLE|NAME ]] ;|)|,", Put(&[Token::Null]), new_without_arguments),
    (Code, "=|return [[ { ]]", Skip, initializer_as_value),
    (Code, "NAME ( [[ SIMPLE NAME ]] ,|)", Skip, typed_argument),
    (Code, "=|(|,|+|return [[ SIMPLE ( ]]", Skip, type_called),
    (Code, "[[ base ]] (", Skip, base_called),
    (Code, "START [[ this ]] (", Skip, base_called),
    (Anywhere, "[[ FORMAT ]]", Skip, conditional_in_hole),
    (Anywhere, "STRING LINE [[ NAME|NUMBER|STRING ]]", Skip, values_side_by_side),
    (Anywhere, "NAME|NUMBER LINE [[ STRING ]]", Skip, values_side_by_side),
    (Anywhere, "NUMBER LINE [[ ( ]]", Skip, implied_product),
];

/// Statements directly in a class.
#[rustfmt::skip]
pub const STRAYS: &[Rule<Wording>] = &[
    (Member, "START [[ if|else|for|foreach|while|do|switch|return|break|continue|this ]]", SkipWhole, |span| statement_in_class(span).once()),
    (Member, "START [[ TYPE ]] =|+=|-=|*=|/=|++|--", SkipWhole, |span| statement_in_class(span).once()),
    (Member, "START [[ TYPE ]] (..) ;", SkipWhole, |span| statement_in_class(span).once()),
];
