//! The instructions, with the numbers and names that Nenkai's GTAdhocToolchain gives them.

/// One part of a payload.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    F32,
    F64,
    /// The index of an instruction in the same frame.
    Target,
    State,
    Symbol,
    Path,
    Frame,
}

/// The operand of SET_STATE.
pub mod state {
    pub const EXIT: i32 = 0;
    pub const RETURN: i32 = 1;
    pub const YIELD: i32 = 2;
    pub const NAMES: [&str; 6] = ["EXIT", "RETURN", "YIELD", "EXCEPTION", "CALL", "RUN"];
}

impl Field {
    /// In bytes, if it is a number.
    pub fn width(self) -> usize {
        match self {
            Self::I8 | Self::U8 | Self::State => 1,
            Self::I16 | Self::U16 => 2,
            Self::I64 | Self::U64 | Self::F64 => 8,
            _ => 4,
        }
    }

    pub(crate) fn is_signed(self) -> bool {
        matches!(
            self,
            Self::I8 | Self::I16 | Self::I32 | Self::I64 | Self::Target
        )
    }
}

macro_rules! ops {
    ($($number:literal $op:ident $name:literal [$($field:ident),*];)*) => {
        /// 17 and 68 are missing, because nobody knows their payloads.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Op {
            $($op = $number),*
        }

        impl Op {
            pub const ALL: &[Op] = &[$(Self::$op),*];

            pub fn from_number(number: u8) -> Option<Self> {
                match number {
                    $($number => Some(Self::$op),)*
                    _ => None,
                }
            }

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$op => $name),*
                }
            }

            fn newest_fields(self) -> &'static [Field] {
                match self {
                    $(Self::$op => &[$(Field::$field),*]),*
                }
            }
        }
    };
}

ops! {
    0 ArrayConstOld "ARRAY_CONST_OLD" [U32];
    1 AssignOld "ASSIGN_OLD" [];
    2 AttributeDefine "ATTRIBUTE_DEFINE" [Symbol];
    3 AttributePush "ATTRIBUTE_PUSH" [Path];
    4 BinaryAssignOperator "BINARY_ASSIGN_OPERATOR" [Symbol];
    5 BinaryOperator "BINARY_OPERATOR" [Symbol];
    6 Call "CALL" [I32];
    7 ClassDefine "CLASS_DEFINE" [Symbol, Path];
    8 Eval "EVAL" [];
    9 FloatConst "FLOAT_CONST" [F32];
    10 FunctionDefine "FUNCTION_DEFINE" [Symbol, Frame];
    11 Import "IMPORT" [Path, Symbol, Symbol];
    12 IntConst "INT_CONST" [I32];
    13 Jump "JUMP" [Target];
    14 JumpIfTrue "JUMP_IF_TRUE" [Target];
    15 JumpIfFalse "JUMP_IF_FALSE" [Target];
    16 ListAssignOld "LIST_ASSIGN_OLD" [I32];
    18 LogicalAndOld "LOGICAL_AND_OLD" [Target];
    19 LogicalOrOld "LOGICAL_OR_OLD" [Target];
    20 MethodDefine "METHOD_DEFINE" [Symbol, Frame];
    21 ModuleDefine "MODULE_DEFINE" [Path];
    22 NilConst "NIL_CONST" [];
    23 Nop "NOP" [];
    24 PopOld "POP_OLD" [];
    25 Print "PRINT" [I32];
    26 Require "REQUIRE" [];
    27 SetStateOld "SET_STATE_OLD" [State];
    28 StaticDefine "STATIC_DEFINE" [Symbol];
    29 StringConst "STRING_CONST" [Symbol];
    30 StringPush "STRING_PUSH" [I32];
    31 Throw "THROW" [];
    32 TryCatch "TRY_CATCH" [Target];
    33 UnaryAssignOperator "UNARY_ASSIGN_OPERATOR" [Symbol];
    34 UnaryOperator "UNARY_OPERATOR" [Symbol];
    35 Undef "UNDEF" [Path];
    36 VariablePush "VARIABLE_PUSH" [Path, I32];
    37 AttributeEval "ATTRIBUTE_EVAL" [Path];
    38 VariableEval "VARIABLE_EVAL" [Path, I32];
    39 SourceFile "SOURCE_FILE" [Symbol];
    40 FunctionConst "FUNCTION_CONST" [Frame];
    41 MethodConst "METHOD_CONST" [Frame];
    42 MapConstOld "MAP_CONST_OLD" [I32];
    43 LongConst "LONG_CONST" [I64];
    44 Assign "ASSIGN" [];
    45 ListAssign "LIST_ASSIGN" [I32, U8];
    46 CallOld "CALL_OLD" [I32];
    47 ObjectSelector "OBJECT_SELECTOR" [];
    48 SymbolConst "SYMBOL_CONST" [Symbol];
    49 Leave "LEAVE" [I32, I32];
    50 ArrayConst "ARRAY_CONST" [U32];
    51 ArrayPush "ARRAY_PUSH" [];
    52 MapConst "MAP_CONST" [];
    53 MapInsert "MAP_INSERT" [];
    54 Pop "POP" [];
    55 SetState "SET_STATE" [State];
    56 VoidConst "VOID_CONST" [];
    57 AssignPop "ASSIGN_POP" [];
    58 UIntConst "U_INT_CONST" [U32];
    59 ULongConst "U_LONG_CONST" [U64];
    60 DoubleConst "DOUBLE_CONST" [F64];
    61 ElementPush "ELEMENT_PUSH" [];
    62 ElementEval "ELEMENT_EVAL" [];
    63 LogicalAnd "LOGICAL_AND" [Target];
    64 LogicalOr "LOGICAL_OR" [Target];
    65 BoolConst "BOOL_CONST" [U8];
    66 ModuleConstructor "MODULE_CONSTRUCTOR" [];
    67 VaCall "VA_CALL" [U32];
    69 DelegateDefine "DELEGATE_DEFINE" [Symbol];
    70 JumpIfNil "JUMP_IF_NIL" [Target];
    71 LogicalOptional "LOGICAL_OPTIONAL" [];
    72 ByteConst "BYTE_CONST" [I8];
    73 UByteConst "U_BYTE_CONST" [U8];
    74 ShortConst "SHORT_CONST" [I16];
    75 UShortConst "U_SHORT_CONST" [U16];
}

impl Op {
    pub fn fields(self, version: u8) -> &'static [Field] {
        match (self, version) {
            (Self::AttributePush, ..=5) => &[Field::Symbol],
            (Self::Import, ..=9) => &[Field::Path, Field::Symbol],
            (Self::ListAssign, ..=11) => &[Field::I32],
            _ => self.newest_fields(),
        }
    }

    pub(crate) fn is_jump(self) -> bool {
        self.newest_fields() == [Field::Target]
    }
}
