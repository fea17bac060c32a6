//! The typed, symbolic program that every frontend writes and every backend reads, with the source
//! spans and diagnostics that go with it.
//!
//! This crate knows no syntax and no byte encoding, and does no I/O.
//!
//! Imports run one way: `model` and `support`, then `analysis`, `plan` and `passes`. `lints`, `verify`,
//! `text` and `printing` need nothing above `analysis`, and only `pins` uses the passes.

pub mod analysis;
pub mod index;
pub mod lints;
mod model;
pub mod passes;
pub mod pins;
pub mod plan;
pub mod printing;
mod released;
mod support;
pub mod text;
mod verify;

pub use analysis::{command_of, ends_flow, reaches_end, role_of};
pub use model::action::{
    Action, ActionKind, Assign, AssignOp, BinaryOp, Call, Callee, Compare, CompareOp, Compute,
    ComputeShape, LessShape, Opcode, Unary, UnaryOp,
};
pub use model::ids::{
    ConstId, FileId, ForeignId, FunctionId, Id, IdVec, LabelId, ScopeId, ScriptId, VarId,
};
pub use model::operand::{ConstantForm, Operand, Place, Radix, Subscript, TextForm, Value};
pub use model::parallel;
pub use model::program::{
    AbsentStream, Const, Convention, Foreign, ForeignParam, Function, Label, Pins, Program,
    ProgramKind, Refinement, Results, Scope, ScopeKind, Script, ScriptKind, Slot, Storage, Typing,
    Var,
};
pub use model::statement::{
    Announce, Block, Case, ContinueAt, Datum, Definition, For, If, Join, LoopTest, MAX_NESTING,
    Note, Repeat, Return, Stmt, StmtKind, Switch, SwitchShape, Test, Until, While, is_loop,
};
pub use model::symbol::{Symbol, Symbols};
pub use model::walk::{
    each_stmt, each_stmt_mut, is_code, is_scope_mark, is_trailing_comment, walk, walk_mut,
};
pub(crate) use model::walk::{each_var_mut, has_action, has_stmt, walk_in_code_order};
pub use printing::{Printed, PrintedFile};
pub use scmc_dialects::Type;
pub use support::diagnostic::{Code, Diagnostic, Severity, nearest};
pub use support::files::{Files, FolderEntry, MAX_FILE_SIZE, MemoryFiles, PathFinder, find_path};
pub use support::fix::{Fix, FixKind};
pub use support::marked::Marked;
pub use support::source::{Encoding, SourceFile, SourceMap, Span, source_text};
pub use support::words::{is_identifier, is_word_byte};
pub use support::{blanks, codes, game_names, hints};
pub use verify::{StageVerifier, verify, verify_types};

/// What a frontend makes of a project.
///
/// The program is well formed even when there are errors, so that a backend can add its own to the
/// same run: a faulty line becomes [`ActionKind::Invalid`].
#[derive(Debug)]
pub struct Lowered {
    pub program: Program,
    pub sources: SourceMap,
    pub diagnostics: Vec<Diagnostic>,
}
