//! The 94 instructions. Numbers and names are those of the Paper Mario decompilation.

macro_rules! opcodes {
    ($($number:literal $name:ident $constant:literal $operands:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Op {
            $($name = $number,)*
        }

        const TABLE: [(Op, &str, &str, usize); 94] =
            [$((Op::$name, stringify!($name), $constant, $operands),)*];
    };
}

opcodes! {
    0x01 End "END" 0,
    0x02 Return "RETURN" 0,
    0x03 Label "LABEL" 1,
    0x04 Goto "GOTO" 1,
    0x05 Loop "LOOP" 1,
    0x06 EndLoop "END_LOOP" 0,
    0x07 BreakLoop "BREAK_LOOP" 0,
    0x08 Wait "WAIT_FRAMES" 1,
    0x09 WaitSecs "WAIT_SECS" 1,
    0x0A IfEq "IF_EQ" 2,
    0x0B IfNe "IF_NE" 2,
    0x0C IfLt "IF_LT" 2,
    0x0D IfGt "IF_GT" 2,
    0x0E IfLe "IF_LE" 2,
    0x0F IfGe "IF_GE" 2,
    0x10 IfFlag "IF_FLAG" 2,
    0x11 IfNotFlag "IF_NOT_FLAG" 2,
    0x12 Else "ELSE" 0,
    0x13 EndIf "END_IF" 0,
    0x14 Switch "SWITCH" 1,
    0x15 SwitchConst "SWITCH_CONST" 1,
    0x16 CaseEq "CASE_EQ" 1,
    0x17 CaseNe "CASE_NE" 1,
    0x18 CaseLt "CASE_LT" 1,
    0x19 CaseGt "CASE_GT" 1,
    0x1A CaseLe "CASE_LE" 1,
    0x1B CaseGe "CASE_GE" 1,
    0x1C CaseDefault "CASE_DEFAULT" 0,
    0x1D CaseOrEq "CASE_OR_EQ" 1,
    0x1E CaseAndEq "CASE_AND_EQ" 1,
    0x1F CaseFlag "CASE_FLAG" 1,
    0x20 EndCaseGroup "END_CASE_GROUP" 0,
    0x21 CaseRange "CASE_RANGE" 2,
    0x22 BreakSwitch "BREAK_SWITCH" 0,
    0x23 EndSwitch "END_SWITCH" 0,
    0x24 Set "SET" 2,
    0x25 SetConst "SET_CONST" 2,
    0x26 SetF "SETF" 2,
    0x27 Add "ADD" 2,
    0x28 Sub "SUB" 2,
    0x29 Mul "MUL" 2,
    0x2A Div "DIV" 2,
    0x2B Mod "MOD" 2,
    0x2C AddF "ADDF" 2,
    0x2D SubF "SUBF" 2,
    0x2E MulF "MULF" 2,
    0x2F DivF "DIVF" 2,
    0x30 UseBuf "USE_BUF" 1,
    0x31 BufRead1 "BUF_READ1" 1,
    0x32 BufRead2 "BUF_READ2" 2,
    0x33 BufRead3 "BUF_READ3" 3,
    0x34 BufRead4 "BUF_READ4" 4,
    0x35 BufPeek "BUF_PEEK" 2,
    0x36 UseFBuf "USE_FBUF" 1,
    0x37 FBufRead1 "FBUF_READ1" 1,
    0x38 FBufRead2 "FBUF_READ2" 2,
    0x39 FBufRead3 "FBUF_READ3" 3,
    0x3A FBufRead4 "FBUF_READ4" 4,
    0x3B FBufPeek "FBUF_PEEK" 2,
    0x3C UseArray "USE_ARRAY" 1,
    0x3D UseFlagArray "USE_FLAGS" 1,
    0x3E MallocArray "MALLOC_ARRAY" 2,
    0x3F BitwiseAnd "BITWISE_AND" 2,
    0x40 BitwiseAndConst "BITWISE_AND_CONST" 2,
    0x41 BitwiseOr "BITWISE_OR" 2,
    0x42 BitwiseOrConst "BITWISE_OR_CONST" 2,
    0x43 Call "CALL" 1,
    0x44 Exec "EXEC" 1,
    0x45 ExecGetTid "EXEC_GET_TID" 2,
    0x46 ExecWait "EXEC_WAIT" 1,
    0x47 BindTrigger "BIND_TRIGGER" 5,
    0x48 Unbind "UNBIND" 0,
    0x49 KillThread "KILL_THREAD" 1,
    0x4A Jump "JUMP" 1,
    0x4B SetPriority "SET_PRIORITY" 1,
    0x4C SetTimescale "SET_TIMESCALE" 1,
    0x4D SetGroup "SET_GROUP" 1,
    0x4E BindPadlock "BIND_PADLOCK" 6,
    0x4F SuspendGroup "SUSPEND_GROUP" 1,
    0x50 ResumeGroup "RESUME_GROUP" 1,
    0x51 SuspendOthers "SUSPEND_OTHERS" 1,
    0x52 ResumeOthers "RESUME_OTHERS" 1,
    0x53 SuspendThread "SUSPEND_THREAD" 1,
    0x54 ResumeThread "RESUME_THREAD" 1,
    0x55 IsThreadRunning "IS_THREAD_RUNNING" 2,
    0x56 Thread "THREAD" 0,
    0x57 EndThread "END_THREAD" 0,
    0x58 ChildThread "CHILD_THREAD" 0,
    0x59 EndChildThread "END_CHILD_THREAD" 0,
    0x5A DebugLog "DEBUG_LOG" 1,
    0x5B DebugPrintVar "DEBUG_PRINT_VAR" 1,
    0x5C Op92 "92" 1,
    0x5D Op93 "93" 0,
    0x5E Op94 "94" 0,
}

impl Op {
    /// The running script keeps the count in a byte.
    pub const MOST_OPERANDS: usize = 255;

    pub fn all() -> impl Iterator<Item = Op> {
        TABLE.iter().map(|row| row.0)
    }

    pub fn from_word(word: i32) -> Option<Op> {
        let index = usize::try_from(word).ok()?.checked_sub(1)?;
        TABLE.get(index).map(|row| row.0)
    }

    /// `None` where the decompilation has no macro, or one that does not compile.
    pub(crate) fn usable_macro(self) -> Option<&'static str> {
        (self != Op::UseFlagArray && self < Op::Op92).then(|| self.name())
    }

    pub fn name(self) -> &'static str {
        match self {
            Op::ExecGetTid => "ExecGetTID",
            Op::DebugLog => "EVT_DEBUG_LOG",
            _ => TABLE[self as usize - 1].1,
        }
    }

    /// What follows `EVT_OP_` in its constant.
    pub(crate) fn constant(self) -> &'static str {
        TABLE[self as usize - 1].2
    }

    /// For a call, the least.
    pub fn operands(self) -> usize {
        TABLE[self as usize - 1].3
    }

    pub(crate) fn takes(self, count: usize) -> bool {
        count == self.operands() || self == Op::Call && (1..=Op::MOST_OPERANDS).contains(&count)
    }

    pub fn is_if(self) -> bool {
        (Op::IfEq..=Op::IfNotFlag).contains(&self)
    }

    pub fn is_case(self) -> bool {
        (Op::CaseEq..=Op::CaseRange).contains(&self) && self != Op::EndCaseGroup
    }
}
