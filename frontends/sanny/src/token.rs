//! The words and signs that a line is made of.

use scmc_ir::{AssignOp, BinaryOp, CompareOp, Radix, Span, Symbol, Type};

/// A name in lower case, interned apart from the program's symbols. Its span has the spelling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(pub Symbol);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TokenKind {
    Atom(Atom),
    Sign(Sign),
    /// `0AB1:`
    Opcode(u16),
    /// `:name`
    LabelDefinition(Name),
    /// `.name`
    Member(Name),
    /// `(`. One that touches a name opens its arguments.
    Open {
        is_attached: bool,
    },
    Close,
    OpenBracket,
    CloseBracket,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Atom {
    Word(Name, Option<Keyword>),
    Int(i32, Radix),
    Float(f32),
    /// `'text'`
    ShortText(Symbol),
    /// `"text"`
    LongText(Symbol),
    /// With the type that `s$`, `v$`, `@s` or `@v` gives it.
    Cell(Cell, Option<Type>),
    /// `@name`
    Label(Name),
    /// `#name`
    Model(Name),
    /// Starts with a digit and is no number: `10i`, `3D_coord`, `8A5A80`.
    Digits,
    /// Its error has been reported.
    Invalid,
}

/// A variable that needs no declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cell {
    /// `$name`
    Global(Name),
    /// `$12`
    GlobalSlot(u32),
    /// `&48`
    Address(u32),
    /// `3@`
    Local(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Assign(AssignOp),
    Binary(BinaryOp),
    Compare(CompareOp),
    Increment,
    Decrement,
    Tilde,
    Spread,
    Comma,
    Colon,
    Semicolon,
    /// Only valid as filler.
    Other,
}

impl Sign {
    pub const EQUALS: Sign = Sign::Assign(AssignOp::Set);
    pub const MINUS: Sign = Sign::Binary(BinaryOp::Subtract);

    /// The longest sign that `text` starts with, and its length.
    pub fn read(text: &[u8]) -> (Sign, usize) {
        let update = |op| Sign::Assign(AssignOp::Update(op));
        let (op, length) = match text {
            [b'+', b'=', b'@', ..] => return (update(BinaryOp::AddTimed), 3),
            [b'-', b'=', b'@', ..] => return (update(BinaryOp::SubtractTimed), 3),
            [b'+', b'+', ..] => return (Sign::Increment, 2),
            [b'-', b'-', ..] => return (Sign::Decrement, 2),
            [b'.', b'.', b'.', ..] => return (Sign::Spread, 3),
            [b'<', b'<', ..] => (BinaryOp::ShiftLeft, 2),
            [b'>', b'>', ..] => (BinaryOp::ShiftRight, 2),
            [b'=', b'=', ..] => return (Sign::Compare(CompareOp::Equal), 2),
            [b'<', b'>', ..] => return (Sign::Compare(CompareOp::NotEqual), 2),
            [b'<', b'=', ..] => return (Sign::Compare(CompareOp::LessOrEqual), 2),
            [b'>', b'=', ..] => return (Sign::Compare(CompareOp::GreaterOrEqual), 2),
            [b'<', ..] => return (Sign::Compare(CompareOp::Less), 1),
            [b'>', ..] => return (Sign::Compare(CompareOp::Greater), 1),
            [b'=', b'#', ..] => return (Sign::Assign(AssignOp::Convert), 2),
            [b'=', ..] => return (Sign::EQUALS, 1),
            [b'~', ..] => return (Sign::Tilde, 1),
            [b',', ..] => return (Sign::Comma, 1),
            [b':', ..] => return (Sign::Colon, 1),
            [b';', ..] => return (Sign::Semicolon, 1),
            [b'!', b'=', ..] | [b'&', b'&', ..] | [b'|', b'|', ..] => return (Sign::Other, 2),
            [b'+', ..] => (BinaryOp::Add, 1),
            [b'-', ..] => (BinaryOp::Subtract, 1),
            [b'*', ..] => (BinaryOp::Multiply, 1),
            [b'/', ..] => (BinaryOp::Divide, 1),
            [b'%', ..] => (BinaryOp::Remainder, 1),
            [b'&', ..] => (BinaryOp::BitAnd, 1),
            [b'|', ..] => (BinaryOp::BitOr, 1),
            [b'^', ..] => (BinaryOp::BitXor, 1),
            _ => return (Sign::Other, 1),
        };
        match text.get(length) {
            Some(b'=') => (update(op), length + 1),
            _ => (Sign::Binary(op), length),
        }
    }
}

macro_rules! keywords {
    ($($keyword:ident = $($spelling:literal)|+,)*) => {
        /// A word with a meaning in some statement. Elsewhere it is a name or filler like any other.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Keyword {
            $($keyword),*
        }

        impl Keyword {
            pub fn of(lower_case: &[u8]) -> Option<Keyword> {
                match lower_case {
                    $($($spelling)|+ => Some(Keyword::$keyword),)*
                    _ => None,
                }
            }
        }
    };
}

keywords! {
    Alloc = b"alloc", And = b"and", Array = b"array", As = b"as", At = b"at", Break = b"break",
    Case = b"case", Cdecl = b"cdecl", Const = b"const", Continue = b"continue", Dec = b"dec",
    Default = b"default", Define = b"define", Div = b"div", Downto = b"downto", Else = b"else",
    End = b"end", Enum = b"enum", Export = b"export", False = b"false", Float = b"float",
    For = b"for", From = b"from", Function = b"function", Hex = b"hex", If = b"if",
    Import = b"import", Inc = b"inc", Int = b"int" | b"integer", Logical = b"logical",
    LongString = b"longstring", Mul = b"mul", Not = b"not", Of = b"of", Optional = b"optional",
    Or = b"or", Random = b"random", Repeat = b"repeat", Return = b"return", Sqr = b"sqr",
    Stdcall = b"stdcall", Step = b"step", String = b"string" | b"shortstring", Switch = b"switch",
    Then = b"then", Thiscall = b"thiscall", TimerA = b"timera", TimerB = b"timerb", To = b"to",
    True = b"true", Until = b"until", Var = b"var", While = b"while",
}

impl Keyword {
    /// The type that the word names.
    pub fn as_type(self) -> Option<Type> {
        match self {
            Self::Int => Some(Type::Int),
            Self::Float => Some(Type::Float),
            Self::String => Some(Type::Text8),
            Self::LongString => Some(Type::Text16),
            _ => None,
        }
    }

    /// A line that starts with the word is never about a variable of that name.
    pub fn is_reserved(self) -> bool {
        use Keyword::*;
        self.as_type().is_some()
            || matches!(
                self,
                And | Break
                    | Case
                    | Const
                    | Continue
                    | Default
                    | Define
                    | Else
                    | End
                    | Export
                    | For
                    | Function
                    | Hex
                    | If
                    | Import
                    | Not
                    | Or
                    | Repeat
                    | Return
                    | Switch
                    | Then
                    | Until
                    | Var
                    | While
            )
    }
}

impl Token {
    pub fn opcode(&self) -> Option<u16> {
        match self.kind {
            TokenKind::Opcode(number) => Some(number),
            _ => None,
        }
    }

    pub fn keyword(&self) -> Option<Keyword> {
        match self.kind {
            TokenKind::Atom(Atom::Word(_, keyword)) => keyword,
            _ => None,
        }
    }
}
