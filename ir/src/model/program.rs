//! A whole project: its scripts, and flat tables of all that they name.

use crate::{
    Block, ConstId, ForeignId, FunctionId, IdVec, LabelId, ScopeId, ScriptId, Span, Symbol,
    Symbols, Type, Value, VarId,
};

/// Its commands and built-in constants are those of the dialect that it was lowered for.
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub kind: ProgramKind,
    pub symbols: Symbols,
    /// In the order of the output: main code, missions, streamed scripts.
    pub scripts: IdVec<ScriptId, Script>,
    pub scopes: IdVec<ScopeId, Scope>,
    /// Variables with [`Slot::Next`] get their slots in this order.
    pub vars: IdVec<VarId, Var>,
    pub labels: IdVec<LabelId, Label>,
    pub constants: IdVec<ConstId, Const>,
    pub functions: IdVec<FunctionId, Function>,
    pub foreigns: IdVec<ForeignId, Foreign>,
    pub pins: Pins,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ProgramKind {
    /// A main.scm, with a header.
    #[default]
    Main,
    /// A script that CLEO loads: no header, and labels relative to its start.
    Cleo,
    /// The same, run as a mission and so with a mission's locals.
    CleoMission,
}

/// What a source fixes about the layout. The default is what Rockstar's compiler does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pins {
    /// The first entries of the model table. Other level models follow in order of first use.
    pub models: Vec<Symbol>,
    /// The text of the model table's entry 0, which the game ignores.
    pub signature: Option<Symbol>,
    /// Globals with [`Slot::Next`] start here at the earliest.
    pub first_free_global: u32,
    /// Slots that [`Slot::Next`] skips, in ascending order.
    pub reserved_globals: Vec<u32>,
    /// The size of the variable space in cells, without the header's two. Default: just enough.
    pub global_cells: Option<u32>,
    /// The marker bytes of the header's segments, from the first, in place of the usual ones.
    pub segment_markers: Vec<u8>,
    /// The most locals that a mission uses, in place of the count.
    pub mission_locals: Option<u32>,
    /// Leaves the closing dummy out of the table of streamed scripts.
    pub no_dummy_stream: bool,
    /// The table of streamed scripts, when their code is not part of the program.
    pub absent_streams: Vec<AbsentStream>,
    /// The word in the header's otherwise empty segment.
    pub spare_word: u32,
    /// The header's last word, in place of the one in Rockstar's build.
    pub build_word: Option<u32>,
    /// The file extension that the source asks for, without its dot.
    pub extension: Option<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AbsentStream {
    pub name: Symbol,
    pub size: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Script {
    /// Its file's name without the extension, or the name that the source gives it.
    pub name: Symbol,
    pub kind: ScriptKind,
    /// In force wherever no function and no [`crate::StmtKind::EnterScope`] is.
    pub scope: ScopeId,
    pub body: Block,
    /// Where the project names it; for the first script, the start of its file.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScriptKind {
    /// The first script of any program.
    Main,
    /// Main code that is reached through GOSUB_FILE.
    Extension,
    /// Main code that is started through LAUNCH_MISSION.
    Subscript,
    Mission {
        number: u32,
        exclusive: bool,
    },
    Streamed {
        number: u32,
    },
    /// More code of the script before it in the table.
    Continuation,
}

/// A set of locals that share a frame. Every scope's slots start afresh.
#[derive(Clone, Debug, PartialEq)]
pub struct Scope {
    pub kind: ScopeKind,
    pub script: ScriptId,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ScopeKind {
    /// Runs in its script's own frame, which in a mission holds the mission's locals.
    Script,
    Function(FunctionId),
    /// Entered by a call to one of its labels. Its first `inputs` locals receive the arguments.
    Routine {
        inputs: u32,
        outputs: Vec<Type>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Var {
    /// `None` for a variable that the source wrote as a number, and for a temporary.
    pub name: Option<Symbol>,
    pub typing: Typing,
    /// The number of elements, if it is an array.
    pub length: Option<u32>,
    pub storage: Storage,
    pub span: Span,
}

/// A type as the machine sees it, and what the source says beyond that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Typing {
    pub ty: Type,
    pub refinement: Refinement,
}

impl From<Type> for Typing {
    fn from(ty: Type) -> Self {
        Self {
            ty,
            refinement: Refinement::None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refinement {
    None,
    /// One cell of no fixed type: each action says how it reads it.
    Untyped,
    /// An integer handle of a class, such as `Car`.
    Class(Symbol),
    /// An integer that holds the address of text.
    TextPointer,
    /// An integer that holds the address of a foreign function.
    FunctionPointer(ForeignId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Global {
        slot: Slot,
        /// Restored from a save, in the games that do not restore all globals.
        saved: bool,
        /// The mission that declares it, for the games whose missions share one area.
        mission: Option<ScriptId>,
    },
    /// A byte offset into the main script, which does not grow the variable space.
    Address(u32),
    Local {
        scope: ScopeId,
        slot: Slot,
    },
    /// 0 is TIMERA and 1 is TIMERB.
    Timer(u8),
    /// The cells of an earlier variable, under another name, type or length.
    View(VarId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// After the previous such variable. Fixed slots are not skipped, unless [`Pins`] reserves them.
    Next,
    Fixed(u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// `None` for a label that the compiler made.
    pub name: Option<Symbol>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Const {
    pub name: Symbol,
    /// Anything but another declared constant.
    pub value: Value,
    pub span: Span,
}

/// Its body is a [`crate::StmtKind::Function`], where the source has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    pub name: Symbol,
    pub scope: ScopeId,
    /// The first locals of its scope. An array takes one argument per element.
    pub params: Vec<VarId>,
    pub results: Results,
    /// Other scripts can call it as part of a CLEO module.
    pub is_exported: bool,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Results {
    /// Always these values, of which there may be none.
    Plain(Vec<Typing>),
    /// These values, or a failure that leaves the caller's variables as they were.
    Optional(Vec<Typing>),
    /// True or false, as a condition.
    Logical,
}

impl Results {
    pub fn values(&self) -> &[Typing] {
        match self {
            Self::Plain(values) | Self::Optional(values) => values,
            Self::Logical => &[],
        }
    }
}

/// A function of the game's executable.
#[derive(Clone, Debug, PartialEq)]
pub struct Foreign {
    pub name: Symbol,
    pub convention: Convention,
    /// Without one, it can only be called through a pointer.
    pub address: Option<Value>,
    /// In the order of the C declaration, `this` first.
    pub params: Vec<ForeignParam>,
    pub result: Option<Typing>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ForeignParam {
    pub name: Option<Symbol>,
    pub typing: Typing,
    /// An array takes one argument per element.
    pub length: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convention {
    Cdecl,
    Stdcall,
    Thiscall,
}

impl Program {
    /// The variable that owns the cells: `var` itself, unless it is a view.
    pub fn owner_of(&self, mut var: VarId) -> VarId {
        while let Storage::View(viewed) = self.vars[var].storage {
            var = viewed;
        }
        var
    }

    pub fn is_global(&self, var: VarId) -> bool {
        matches!(
            self.vars[self.owner_of(var)].storage,
            Storage::Global { .. } | Storage::Address(_)
        )
    }

    /// The operand by which a mission or a streamed script is loaded.
    pub fn script_number(&self, script: ScriptId) -> i32 {
        match self.scripts[script].kind {
            ScriptKind::Mission {
                number,
                exclusive: true,
            } => 0xFFFF - number as i32,
            ScriptKind::Mission { number, .. } | ScriptKind::Streamed { number } => number as i32,
            _ => 0,
        }
    }

    /// The script that is loaded as one piece with `script`: itself, unless it is a continuation.
    pub fn head_of(&self, mut script: ScriptId) -> ScriptId {
        while self.scripts[script].kind == ScriptKind::Continuation && script.0 > 0 {
            script.0 -= 1;
        }
        script
    }
}
