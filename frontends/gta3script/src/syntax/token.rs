//! The words and signs of a line.

use scmc_ir::{BinaryOp, CompareOp, Radix, Symbol, TextForm};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub kind: TokenKind,
    pub start: u32,
    pub end: u32,
}

/// Symbols are those of the file's own table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TokenKind {
    /// In upper case, without its sigil. A keyword is an ordinary name wherever it is an argument.
    Name(Symbol, Sigil, Option<Keyword>),
    Int(i32, Radix),
    Float(f32),
    OutOfRange,
    /// As written. Its upper-case form is in the table too.
    String(Symbol),
    /// These four were written in `RAW(…)` or its like, and go to the game whatever the parameter.
    RawInt(i32, Radix),
    RawFloat(f32),
    RawText(Symbol, TextForm),
    RawModel(Symbol),
    /// These three follow the name that they belong to.
    NumberSubscript(i32),
    NameSubscript(Symbol),
    BadSubscript,
    Operator(Operator),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sigil {
    None,
    /// `$name` is a variable where a bare name would be text.
    Variable,
    /// `&name` is text, whatever else has that name.
    Text,
    /// `RAW(name)` is a variable or a constant, of any type.
    Raw,
    /// `RAW_LABEL(name)`
    RawLabel,
}

impl TokenKind {
    pub fn is_raw(self) -> bool {
        matches!(
            self,
            Self::RawInt(..)
                | Self::RawFloat(_)
                | Self::RawText(..)
                | Self::RawModel(_)
                | Self::Name(_, Sigil::Raw | Sigil::RawLabel, _)
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// Assignment, or equality in a condition.
    Equals,
    Convert,
    Update(BinaryOp),
    Binary(BinaryOp),
    Compare(CompareOp),
    /// `++` or `--`.
    Step(BinaryOp),
}

/// Longer spellings come first.
pub const OPERATORS: [(&[u8], Operator); 26] = [
    (b"<<=", Operator::Update(BinaryOp::ShiftLeft)),
    (b">>=", Operator::Update(BinaryOp::ShiftRight)),
    (b"%=", Operator::Update(BinaryOp::Remainder)),
    (b"&=", Operator::Update(BinaryOp::BitAnd)),
    (b"|=", Operator::Update(BinaryOp::BitOr)),
    (b"^=", Operator::Update(BinaryOp::BitXor)),
    (b"+=@", Operator::Update(BinaryOp::AddTimed)),
    (b"-=@", Operator::Update(BinaryOp::SubtractTimed)),
    (b"=#", Operator::Convert),
    (b"=", Operator::Equals),
    (b"+=", Operator::Update(BinaryOp::Add)),
    (b"-=", Operator::Update(BinaryOp::Subtract)),
    (b"*=", Operator::Update(BinaryOp::Multiply)),
    (b"/=", Operator::Update(BinaryOp::Divide)),
    (b"++", Operator::Step(BinaryOp::Add)),
    (b"--", Operator::Step(BinaryOp::Subtract)),
    (b"+@", Operator::Binary(BinaryOp::AddTimed)),
    (b"-@", Operator::Binary(BinaryOp::SubtractTimed)),
    (b"<=", Operator::Compare(CompareOp::LessOrEqual)),
    (b">=", Operator::Compare(CompareOp::GreaterOrEqual)),
    (b"<", Operator::Compare(CompareOp::Less)),
    (b">", Operator::Compare(CompareOp::Greater)),
    (b"+", Operator::Binary(BinaryOp::Add)),
    (b"-", Operator::Binary(BinaryOp::Subtract)),
    (b"*", Operator::Binary(BinaryOp::Multiply)),
    (b"/", Operator::Binary(BinaryOp::Divide)),
];

macro_rules! keywords {
    ($($name:ident = $text:literal),* $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Keyword { $($name),* }

        impl Keyword {
            pub const ALL: &[Keyword] = &[$(Self::$name),*];

            pub fn text(self) -> &'static str {
                match self { $(Self::$name => $text),* }
            }
        }
    };
}

keywords! {
    If = "IF", IfNot = "IFNOT", ElseIf = "ELSEIF",
    While = "WHILE", WhileNot = "WHILENOT", And = "AND", Or = "OR", Not = "NOT",
    Else = "ELSE", EndIf = "ENDIF", EndWhile = "ENDWHILE", Repeat = "REPEAT", EndRepeat = "ENDREPEAT",
    Switch = "SWITCH", Case = "CASE", Default = "DEFAULT", EndSwitch = "ENDSWITCH",
    Break = "BREAK", Continue = "CONTINUE", OpenScope = "{", CloseScope = "}",
    MissionStart = "MISSION_START", MissionEnd = "MISSION_END",
    ScriptStart = "SCRIPT_START", ScriptEnd = "SCRIPT_END",
    VarInt = "VAR_INT", VarFloat = "VAR_FLOAT", VarText = "VAR_TEXT_LABEL", VarText16 = "VAR_TEXT_LABEL16",
    LvarInt = "LVAR_INT", LvarFloat = "LVAR_FLOAT", LvarText = "LVAR_TEXT_LABEL", LvarText16 = "LVAR_TEXT_LABEL16",
    SaveVarInt = "SAVE_VAR_INT", SaveVarFloat = "SAVE_VAR_FLOAT", SaveVarText = "SAVE_VAR_TEXT_LABEL",
    ConstInt = "CONST_INT", ConstFloat = "CONST_FLOAT", Dump = "DUMP", EndDump = "ENDDUMP",
    GosubFile = "GOSUB_FILE", LaunchMission = "LAUNCH_MISSION", LoadMission = "LOAD_AND_LAUNCH_MISSION",
    LoadExclusiveMission = "LOAD_AND_LAUNCH_MISSION_EXCLUSIVE",
    RegisterStreamedScript = "REGISTER_STREAMED_SCRIPT", Require = "REQUIRE",
    Goto = "GOTO", SkipCutsceneStart = "SKIP_CUTSCENE_START", NotEqual = "IS_THING_NOT_EQUAL_TO_THING",
    CleoCall = "CLEO_CALL", CleoReturn = "CLEO_RETURN", Call = "CALL", CallNot = "CALLNOT", CallReturn = "CALL_RETURN",
    CleoReturnWith = "CLEO_RETURN_WITH", Opcode = "OPCODE", OpcodeList = "OPCODE_LIST",
    DeclareMission = "DECLARE_MISSION", DeclareStreamedScript = "DECLARE_STREAMED_SCRIPT",
}

impl Keyword {
    /// Stands before a condition on its line.
    pub fn is_prefix(self) -> bool {
        self as u8 <= Self::Not as u8
    }

    /// Is written like any command, although the compiler has to treat it itself.
    pub fn is_command(self) -> bool {
        self as u8 >= Self::GosubFile as u8
    }

    pub fn declares_variables(self) -> bool {
        (Self::VarInt as u8..=Self::SaveVarText as u8).contains(&(self as u8))
    }
}

impl Token {
    pub fn keyword(&self) -> Option<Keyword> {
        match self.kind {
            TokenKind::Name(_, Sigil::None, keyword) => keyword,
            _ => None,
        }
    }

    pub fn operator(&self) -> Option<Operator> {
        match self.kind {
            TokenKind::Operator(operator) => Some(operator),
            _ => None,
        }
    }

    pub fn is_subscript(&self) -> bool {
        matches!(
            self.kind,
            TokenKind::NumberSubscript(_) | TokenKind::NameSubscript(_) | TokenKind::BadSubscript
        )
    }
}
