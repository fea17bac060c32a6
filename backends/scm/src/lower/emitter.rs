//! The state of the pass that writes code, and the writing of one instruction.

use rustc_hash::FxHashMap;
use scmc_dialects::{CommandId, Dialect, ParamKind, Role};
use scmc_ir::{
    Code, Diagnostic, FunctionId, Program, ProgramKind, ScopeId, ScriptId, Span, Symbol,
};

use scmc_ir::Join;
use scmc_ir::plan::{Jumps, andor_for};

use super::commands::{Commands, Op};
use super::frames::Frames;
use super::operands::Arg;
use super::slots::{self, Slots};
use crate::binary::{Encoding, Operand, UnitId};
use crate::{Options, codes};
use scmc_ir::analysis::Mark;

/// An offset into [`Emitter::code`], and the index of the unit that it belongs to.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub unit: u32,
    pub at: u32,
}

/// Four bytes that are to hold a label.
pub struct Fixup {
    pub position: Position,
    pub target: Mark,
    pub span: Span,
    /// The command does not translate a negative label.
    pub needs_main: bool,
}

pub struct Unit {
    pub id: UnitId,
    pub head: ScriptId,
    pub start: u32,
    pub end: u32,
}

#[derive(Clone, Copy)]
pub struct Loop {
    pub next: Mark,
    pub end: Mark,
}

pub struct Emitter<'p> {
    pub program: &'p Program,
    pub dialect: &'p Dialect,
    pub options: &'p Options,
    pub encoding: Encoding,
    pub commands: Commands<'p>,
    pub slots: Slots,
    pub frames: Frames<'p>,
    pub diagnostics: Vec<Diagnostic>,

    /// All units, end to end.
    pub code: Vec<u8>,
    pub units: Vec<Unit>,
    pub marks: Vec<Option<Position>>,
    pub fixups: Vec<Fixup>,
    /// The header's table from entry 1, each with the place of its first use.
    pub models: Vec<(Symbol, Span)>,
    pub model_numbers: FxHashMap<Symbol, i32>,
    pub origins: Vec<(Position, Span, ScopeId)>,
    /// Which of the origins are those of data.
    pub data_origins: Vec<usize>,
    pub function_ends: Vec<(FunctionId, u32)>,
    pub has_native_calls: bool,

    pub span: Span,
    pub scope: ScopeId,
    pub script_scope: ScopeId,
    pub loops: Vec<Loop>,
    pub switch_ends: Vec<Mark>,
    /// The source wrote its own ANDOR for several conditions, and has not jumped on it yet.
    pub is_in_raw_list: bool,
    pub scratch_in_use: u32,
    pub scratch_globals: u32,
    pub mission_scratch_end: u32,
    /// Kept between instructions for its capacity.
    pub spare_args: Vec<Arg<'p>>,
}

impl<'p> Emitter<'p> {
    pub fn new(program: &'p Program, dialect: &'p Dialect, options: &'p Options) -> Self {
        let mut diagnostics = Vec::new();
        let mut slots = slots::allocate(program, dialect, &mut diagnostics);
        let frames = Frames::plan(program, dialect, &mut slots, &mut diagnostics);
        let mut model_numbers = FxHashMap::default();
        for (&name, entry) in program.pins.models.iter().zip(1..) {
            let upper_case = program
                .symbols
                .find(program.symbols[name].to_ascii_uppercase());
            model_numbers
                .entry(upper_case.unwrap_or(name))
                .or_insert(-entry);
        }
        let start = program.scripts.get(ScriptId(0));
        let span = start.map_or(Span::NONE, |script| script.span);
        Self {
            program,
            dialect,
            options,
            encoding: Encoding::of(dialect),
            commands: Commands::new(dialect),
            slots,
            frames,
            diagnostics,
            code: Vec::new(),
            units: Vec::new(),
            marks: vec![None; Mark::count(program)],
            fixups: Vec::new(),
            models: program.pins.models.iter().map(|&it| (it, span)).collect(),
            model_numbers,
            origins: Vec::new(),
            data_origins: Vec::new(),
            function_ends: Vec::new(),
            has_native_calls: false,
            span,
            scope: ScopeId(0),
            script_scope: ScopeId(0),
            loops: Vec::new(),
            switch_ends: Vec::new(),
            is_in_raw_list: false,
            scratch_in_use: 0,
            scratch_globals: 0,
            mission_scratch_end: 0,
            spare_args: Vec::new(),
        }
    }

    pub fn has_header(&self) -> bool {
        self.program.kind == ProgramKind::Main && !self.options.headerless
    }

    #[cold]
    pub fn error(&mut self, code: &'static Code, span: Span, message: String) -> &mut Diagnostic {
        self.diagnostics
            .push(Diagnostic::error(code, span, message));
        let last = self.diagnostics.len() - 1;
        &mut self.diagnostics[last]
    }

    #[inline]
    pub fn position(&self) -> Position {
        Position {
            unit: self.units.len() as u32 - 1,
            at: self.code.len() as u32,
        }
    }

    pub fn fresh(&mut self) -> Mark {
        self.marks.push(None);
        Mark(self.marks.len() as u32 - 1)
    }

    pub fn place(&mut self, mark: Mark) {
        self.marks[mark.index()] = Some(self.position());
    }

    pub fn here(&mut self) -> Mark {
        let mark = self.fresh();
        self.place(mark);
        mark
    }

    #[inline]
    pub fn op_of(&self, command: CommandId) -> Op {
        self.commands.get(command).op
    }

    pub fn has(&self, role: Role) -> bool {
        self.dialect.role(role).is_some()
    }

    /// For a role that the lowering cannot do without.
    pub fn op_for(&mut self, role: Role) -> Op {
        if let Some(command) = self.dialect.role(role) {
            return self.op_of(command);
        }
        let title = self.dialect.title();
        let message = format!("the commands of {title} have none in the role {role:?}");
        self.error(codes::UNSUPPORTED_OPERATION, self.span, message);
        Op {
            opcode: 0,
            is_variadic: false,
        }
    }

    pub fn emit_role(&mut self, role: Role, args: &[Arg<'p>]) {
        let op = self.op_for(role);
        self.emit(op, args);
    }

    pub fn goto(&mut self, target: Mark) {
        self.jump(Role::Goto, target);
    }

    pub fn goto_if_false(&mut self, target: Mark) {
        self.jump(Role::GotoIfFalse, target);
    }

    #[inline]
    pub fn note_origin(&mut self) {
        if self.options.source_map || self.options.optimise {
            self.origins.push((self.position(), self.span, self.scope));
        }
    }

    pub fn emit(&mut self, op: Op, args: &[Arg<'p>]) {
        self.note_origin();
        self.code.extend_from_slice(&op.opcode.to_le_bytes());
        for &arg in args {
            self.write(arg);
        }
        if op.is_variadic {
            self.code.push(0);
        }
    }

    /// Writes a command with the arguments that the source gave it.
    pub fn emit_written(
        &mut self,
        mut op: Op,
        command: Option<CommandId>,
        args: &[scmc_ir::Operand],
    ) {
        let mut lowered = std::mem::take(&mut self.spare_args);
        lowered.clear();
        for operand in args {
            lowered.push(self.lower(operand));
        }
        let afterwards = command.map(|id| self.fit_written(id, &mut lowered, args));
        let (first_fixup, mut needs_main) = (self.fixups.len(), false);
        if let Some(id) = command {
            let command = self.commands.get(id);
            if command.takes_label {
                for (arg, param) in lowered.iter_mut().zip(self.dialect.command(id).params) {
                    if let (ParamKind::Label, Arg::Int(value)) = (param.kind, *arg) {
                        *arg = Arg::Encoded(Operand::label(value));
                    }
                }
            }
            if let Some(role) = command.role {
                self.check_written(role, &mut lowered);
                if role == Role::StartScript {
                    self.aim_arguments_at_frame(&mut lowered);
                }
                op.is_variadic &= !matches!(role, Role::Call | Role::CallNot);
                needs_main = matches!(
                    role,
                    Role::StartScript | Role::LaunchSubscript | Role::GosubFile
                );
            }
        }
        self.emit(op, &lowered);
        if let Some(fixup) = self.fixups.get_mut(first_fixup) {
            fixup.needs_main = needs_main;
        }
        self.spare_args = lowered;
        self.finish_texts(afterwards.unwrap_or_default());
    }

    fn check_written(&mut self, role: Role, args: &mut [Arg<'p>]) {
        match (role, &*args) {
            (Role::AndOr, [Arg::Int(count)]) => {
                self.is_in_raw_list = *count > andor_for(Join::And, 1, self.dialect);
            }
            (
                Role::GotoIfFalse | Role::GotoIfTrue | Role::GosubIfFalse | Role::ReturnIfFalse,
                _,
            ) => {
                self.is_in_raw_list = false;
            }
            (Role::Call | Role::CallNot, _) => {
                for arg in args.iter_mut().take(3) {
                    if let Arg::Int(count @ 0..=0xFF) = *arg {
                        *arg = Arg::Encoded(Operand::Byte(count as u8));
                    }
                }
            }
            (Role::StartScript | Role::StartStreamedScript, [_, passed @ ..]) => {
                self.check_argument_count(passed.len(), self.dialect.limits().script_arguments);
            }
            _ => {}
        }
    }

    pub fn check_argument_count(&mut self, count: usize, limit: u32) {
        if count > limit as usize {
            let title = self.dialect.title();
            let message = format!("this passes {count} values, and {title} takes {limit}");
            self.error(codes::TOO_MANY_ARGUMENTS, self.span, message);
        }
    }

    #[inline]
    pub fn write(&mut self, arg: Arg<'p>) {
        let operand = match arg {
            Arg::Int(value) | Arg::Constant(value) => self.encoding.int(value),
            Arg::Float(value)
                if value == 0.0 && self.options.zero_floats_as_ints && !self.encoding.is_packed =>
            {
                self.encoding.int(0)
            }
            Arg::Float(value) => self.encoding.float(value),
            Arg::Var(variable, _) => Operand::Var(variable),
            Arg::Label(..) => Operand::label(0),
            Arg::Encoded(operand) => operand,
            Arg::Faulty => self.encoding.int(1),
        };
        if let Err(reason) = self.encoding.write(operand, &mut self.code) {
            let message = format!(
                "{} cannot encode an operand: {reason}",
                self.dialect.title()
            );
            self.error(codes::UNSUPPORTED_OPERAND, self.span, message);
        } else if let Arg::Label(target, span) = arg {
            self.fix_last_word(target, span);
        }
    }

    pub fn fix_last_word(&mut self, target: Mark, span: Span) {
        let mut position = self.position();
        position.at -= 4;
        self.fixups.push(Fixup {
            position,
            target,
            span,
            needs_main: false,
        });
    }
}
