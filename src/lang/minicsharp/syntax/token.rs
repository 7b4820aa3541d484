//! The tokens of appendix A.

macro_rules! tokens {
    (
        keywords { $($keyword:ident $word:literal)* }
        contextual { $($contextual:ident $contextual_word:literal)* }
        punctuation { $($mark:ident $text:literal)* }
    ) => {
        /// A token's kind. A number in it is an index into [`Tokens::literals`](super::Tokens).
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Token {
            Identifier,
            Literal(u32),
            /// A whole method body, which is parsed when its turn comes.
            DeferredBlock,
            InterpolationStart,
            InterpolationText(u32),
            HoleStart,
            HoleFormat(u32),
            HoleEnd,
            InterpolationEnd,
            $($keyword,)*
            $($contextual,)*
            $($mark,)*
        }

        /// The spellings as patterns of bytes.
        #[allow(non_upper_case_globals)]
        mod spelling {
            $(pub const $keyword: &[u8] = $word.as_bytes();)*
            $(pub const $contextual: &[u8] = $contextual_word.as_bytes();)*
            $(pub const $mark: &[u8] = $text.as_bytes();)*
        }

        impl Token {
            pub const KEYWORDS: &[&str] = &[$($word),*];

            #[inline]
            pub fn keyword(word: &[u8]) -> Option<Self> {
                match word {
                    $(spelling::$keyword => Some(Self::$keyword),)*
                    _ => None,
                }
            }

            /// A word that is a keyword only where no name could stand.
            #[inline]
            pub fn contextual_keyword(word: &[u8]) -> Option<Self> {
                match word {
                    $(spelling::$contextual => Some(Self::$contextual),)*
                    _ => None,
                }
            }

            pub fn is_keyword(self) -> bool {
                matches!(self, $(Self::$keyword)|* | $(Self::$contextual)|*)
            }

            #[inline]
            pub const fn punctuation(text: &[u8]) -> Option<Self> {
                match text {
                    $(spelling::$mark => Some(Self::$mark),)*
                    _ => None,
                }
            }
        }
    };
}

tokens! {
    keywords {
        Abstract "abstract" As "as" Base "base" Bool "bool" Break "break" Byte "byte" Case "case" Char "char"
        Class "class" Const "const" Continue "continue" Decimal "decimal" Default "default" Do "do"
        Double "double" Else "else" Enum "enum" False "false" Float "float" For "for" Foreach "foreach" If "if"
        In "in" Int "int" Is "is" Long "long" New "new" Null "null" Object "object" Out "out"
        Override "override" Params "params" Private "private" Protected "protected" Public "public"
        Readonly "readonly" Ref "ref" Return "return" Short "short" Static "static" String "string"
        Switch "switch" This "this" True "true" Virtual "virtual" Void "void" While "while"
    }
    contextual {
        Using "using" Namespace "namespace" Internal "internal" Sealed "sealed" Extern "extern"
    }
    punctuation {
        LeftBrace "{" RightBrace "}" LeftBracket "[" RightBracket "]" LeftParen "(" RightParen ")"
        Dot "." Comma "," Colon ":" Semicolon ";" Plus "+" Minus "-" Star "*" Slash "/" Percent "%"
        Ampersand "&" Bar "|" Caret "^" Bang "!" Tilde "~" Assign "=" Less "<" Greater ">" Question "?"
        PlusPlus "++" MinusMinus "--" AndAnd "&&" OrOr "||" ShiftLeft "<<" ShiftRight ">>" Equal "=="
        NotEqual "!=" LessOrEqual "<=" GreaterOrEqual ">=" PlusAssign "+=" MinusAssign "-=" StarAssign "*="
        SlashAssign "/=" PercentAssign "%=" AmpersandAssign "&=" BarAssign "|=" CaretAssign "^="
        ShiftLeftAssign "<<=" ShiftRightAssign ">>="
    }
}

impl Token {
    pub fn is_type(self) -> bool {
        use Token::*;
        matches!(self, Bool | Byte | Char | Decimal | Double | Float | Int | Long | Object | Short | String)
    }

    /// The bracket that closes this one.
    pub fn closer(self) -> Option<Self> {
        match self {
            Self::LeftParen => Some(Self::RightParen),
            Self::LeftBracket => Some(Self::RightBracket),
            Self::LeftBrace => Some(Self::RightBrace),
            _ => None,
        }
    }

    /// 1 for an opening bracket, -1 for a closing one, and else 0.
    pub fn nesting(self) -> isize {
        let is_closer = matches!(self, Self::RightParen | Self::RightBracket | Self::RightBrace);
        isize::from(self.closer().is_some()) - isize::from(is_closer)
    }

    /// As [`nesting`](Self::nesting), for braces only.
    pub fn brace_count(self) -> isize {
        isize::from(self == Self::LeftBrace) - isize::from(self == Self::RightBrace)
    }

    pub fn is_modifier(self) -> bool {
        use Token::*;
        matches!(
            self,
            Public
                | Protected
                | Private
                | Internal
                | Static
                | Readonly
                | Virtual
                | Override
                | Abstract
                | Sealed
                | New
                | Extern
        )
    }
}
