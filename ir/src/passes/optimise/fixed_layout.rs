//! Finds the scripts that may depend on where their instructions lie, which -O has to leave alone.

use scmc_dialects::{Command, Dialect, ParamKind, Role};

use crate::analysis::unit_head;
use crate::*;

/// Why a script's code cannot move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reliance {
    /// It may read, patch or count from that address.
    AddressOfCode,
    /// Raw bytes may hold jumps of their own.
    RunsData,
    /// To a number, or through a variable.
    ComputedJump,
    /// A variable that is an offset into main.scm, which may lie in its code.
    OffsetIntoMain,
}

/// For each script, the first reason that holds for any script that is loaded with it.
pub type FixedLayouts = IdVec<ScriptId, Option<(Reliance, Span)>>;

#[derive(Clone, Copy, Default)]
struct LabelUse {
    is_entered: bool,
    taken_at: Option<Span>,
}

struct Finder<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    labels: IdVec<LabelId, LabelUse>,
    fixed: FixedLayouts,
    script: ScriptId,
}

pub fn fixed_layouts(program: &Program, dialect: &Dialect) -> FixedLayouts {
    let mut finder = Finder {
        program,
        dialect,
        labels: program.labels.ids().map(|_| LabelUse::default()).collect(),
        fixed: program.scripts.ids().map(|_| None).collect(),
        script: ScriptId(0),
    };
    for (id, script) in program.scripts.iter() {
        finder.script = id;
        walk(&script.body, &mut |stmt| finder.note_uses(stmt));
    }
    for (id, script) in program.scripts.iter() {
        finder.script = id;
        finder.fix_reached_data(&script.body);
    }
    program
        .scripts
        .ids()
        .map(|id| finder.fixed[unit_head(program, id)])
        .collect()
}

impl Finder<'_> {
    fn fix(&mut self, script: ScriptId, reliance: Reliance, span: Span) {
        self.fixed[unit_head(self.program, script)].get_or_insert((reliance, span));
        // A jump that cannot be followed may also lead into main code.
        if reliance != Reliance::AddressOfCode {
            self.fixed[ScriptId(0)].get_or_insert((reliance, span));
        }
    }

    fn note_uses(&mut self, stmt: &Stmt) {
        match stmt.kind {
            StmtKind::Goto(label) => self.labels[label].is_entered = true,
            StmtKind::Do(_) | StmtKind::If(_) | StmtKind::While(_) | StmtKind::Until(_) => {
                stmt.each_action(|action| self.note_action(action));
            }
            _ => stmt.each_operand(|operand| self.note_value(operand)),
        }
    }

    fn note_action(&mut self, action: &Action) {
        if let Some((command, args)) = command_and_args(action, self.dialect) {
            for (index, arg) in args.iter().enumerate() {
                if command
                    .param(index)
                    .is_none_or(|it| it.kind != ParamKind::Label)
                {
                    self.note_value(arg);
                    continue;
                }
                match (
                    role_of(action, self.dialect),
                    self.program.resolve(arg.value),
                ) {
                    (Some(role), _) => self.note_target(arg, role == Role::CleoCall),
                    (None, Value::Label(_)) => self.note_value(arg),
                    (None, _) => self.fix(self.script, Reliance::AddressOfCode, arg.span),
                }
            }
        } else if let ActionKind::Call(call) = &action.kind
            && let Callee::Routine(target) = &call.callee
        {
            self.note_target(target, true);
            call.args
                .iter()
                .chain(&call.results)
                .for_each(|it| self.note_value(it));
        } else {
            action.each_operand(|operand| self.note_value(operand));
        }
    }

    fn note_target(&mut self, target: &Operand, is_call: bool) {
        match self.program.resolve(target.value) {
            Value::Label(label) => self.labels[label].is_entered = true,
            Value::Function(_) | Value::ScriptStart(_) | Value::LoopEnd | Value::LoopNext => {}
            // A callback, or a module's function.
            Value::Var(_) | Value::Text(..) if is_call => {}
            _ => self.fix(self.script, Reliance::ComputedJump, target.span),
        }
    }

    /// A function's address is only good for calling it, so it does not count.
    fn note_value(&mut self, operand: &Operand) {
        let program = self.program;
        match program.resolve(operand.value) {
            Value::Label(label) => self.labels[label].taken_at = Some(operand.span),
            Value::ScriptStart(script) => self.fix(script, Reliance::AddressOfCode, operand.span),
            Value::LoopEnd | Value::LoopNext => {
                self.fix(self.script, Reliance::AddressOfCode, operand.span)
            }
            Value::Var(place)
                if program.kind == ProgramKind::Main
                    && matches!(
                        program.vars[program.owner_of(place.var)].storage,
                        Storage::Address(_)
                    ) =>
            {
                self.fix(ScriptId(0), Reliance::OffsetIntoMain, operand.span);
            }
            _ => {}
        }
    }

    fn fix_reached_data(&mut self, block: &[Stmt]) {
        let (mut is_live, mut taken_at) = (true, None);
        for stmt in block.iter().filter(|it| is_code(it)) {
            match stmt.kind {
                StmtKind::Label(label) => {
                    is_live |= self.labels[label].is_entered;
                    taken_at = taken_at.or(self.labels[label].taken_at);
                }
                StmtKind::Data(_) if is_live => {
                    self.fix(self.script, Reliance::RunsData, stmt.span)
                }
                StmtKind::Data(_) => taken_at = None,
                _ => {
                    if let Some(span) = taken_at.take() {
                        self.fix(self.script, Reliance::AddressOfCode, span);
                    }
                    stmt.each_block(|inner| self.fix_reached_data(inner));
                }
            }
            is_live = is_live_after(stmt, is_live, self.dialect);
        }
        // A label may mark the end of data.
        if let Some(span) = taken_at.filter(|_| is_live) {
            self.fix(self.script, Reliance::AddressOfCode, span);
        }
    }
}

/// The command and its arguments, whether the source wrote its name or its number.
fn command_and_args<'a>(
    action: &'a Action,
    dialect: &'a Dialect,
) -> Option<(Command<'a>, &'a [Operand])> {
    match &action.kind {
        ActionKind::Command { command, args } => Some((dialect.command(*command), args)),
        ActionKind::Opcode(it) => Some((dialect.command(it.command?), &it.args)),
        _ => None,
    }
}

/// Whether control may be at the end of `stmt`, given whether it may be at its start. Jumps to
/// labels are left to the caller.
fn is_live_after(stmt: &Stmt, is_live: bool, dialect: &Dialect) -> bool {
    match &stmt.kind {
        StmtKind::Label(_) => is_live,
        _ => reaches_end(std::slice::from_ref(stmt), is_live, dialect),
    }
}
