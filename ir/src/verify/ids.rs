//! Every id is in its table, and blocks do not nest too deeply.

use scmc_dialects::{CommandId, ConstantId, Dialect};

use super::Faults;
use crate::*;

pub(super) fn check(program: &Program, dialect: &Dialect, faults: &mut Faults) {
    let ranges = Ranges {
        program,
        last_command: dialect.commands().map(|it| it.id).max(),
        last_constant: dialect.constants().map(|it| it.id.0).max(),
    };
    let mut require = |holds: bool, span| faults.unless(holds, span, OUT_OF_RANGE);
    require(ranges.pins(&program.pins), Span::NONE);
    for scope in program.scopes.as_slice() {
        let function = match scope.kind {
            ScopeKind::Function(function) => has(&program.functions, function),
            _ => true,
        };
        require(function && has(&program.scripts, scope.script), Span::NONE);
    }
    for var in program.vars.as_slice() {
        require(ranges.var(var), var.span);
    }
    for label in program.labels.as_slice() {
        require(ranges.symbols(label.name), label.span);
    }
    for constant in program.constants.as_slice() {
        require(
            ranges.symbols([constant.name]) && ranges.value(constant.value),
            constant.span,
        );
    }
    for function in program.functions.as_slice() {
        require(ranges.function(function), function.span);
    }
    for foreign in program.foreigns.as_slice() {
        require(ranges.foreign(foreign), foreign.span);
    }
    for script in program.scripts.as_slice() {
        let holds = ranges.symbols([script.name]) && has(&program.scopes, script.scope);
        faults.unless(holds, script.span, OUT_OF_RANGE);
        ranges.block(&script.body, 0, faults);
    }
}

const OUT_OF_RANGE: &str = "an id is past the end of its table";

fn has<I: Id, T>(table: &IdVec<I, T>, id: I) -> bool {
    table.get(id).is_some()
}

struct Ranges<'p> {
    program: &'p Program,
    last_command: Option<CommandId>,
    last_constant: Option<u32>,
}

impl Ranges<'_> {
    fn symbols(&self, symbols: impl IntoIterator<Item = Symbol>) -> bool {
        symbols
            .into_iter()
            .all(|it| it.index() < self.program.symbols.len())
    }

    fn vars(&self, vars: &[VarId]) -> bool {
        vars.iter().all(|&var| has(&self.program.vars, var))
    }

    fn pins(&self, pins: &Pins) -> bool {
        let streams = pins.absent_streams.iter().map(|it| it.name);
        self.symbols(
            streams
                .chain(pins.models.clone())
                .chain(pins.signature)
                .chain(pins.extension),
        )
    }

    fn typing(&self, typing: Typing) -> bool {
        match typing.refinement {
            Refinement::Class(class) => self.symbols([class]),
            Refinement::FunctionPointer(foreign) => has(&self.program.foreigns, foreign),
            _ => true,
        }
    }

    fn var(&self, var: &Var) -> bool {
        let storage = match var.storage {
            Storage::Global { mission, .. } => {
                mission.is_none_or(|it| has(&self.program.scripts, it))
            }
            Storage::Local { scope, .. } => has(&self.program.scopes, scope),
            Storage::View(viewed) => self.vars(&[viewed]),
            _ => true,
        };
        storage && self.symbols(var.name) && self.typing(var.typing)
    }

    fn function(&self, function: &Function) -> bool {
        self.symbols([function.name])
            && has(&self.program.scopes, function.scope)
            && self.vars(&function.params)
            && function.results.values().iter().all(|&it| self.typing(it))
    }

    fn foreign(&self, foreign: &Foreign) -> bool {
        self.symbols([foreign.name])
            && foreign.address.is_none_or(|it| self.value(it))
            && foreign.result.is_none_or(|it| self.typing(it))
            && (foreign.params.iter()).all(|it| self.symbols(it.name) && self.typing(it.typing))
    }

    fn value(&self, value: Value) -> bool {
        let program = self.program;
        match value {
            Value::Text(symbol, _) | Value::Model(symbol) => self.symbols([symbol]),
            Value::Var(Place { var, subscript }) => match subscript {
                Subscript::Var(index) => self.vars(&[var, index]),
                Subscript::Const(index) => self.vars(&[var]) && has(&program.constants, index),
                _ => self.vars(&[var]),
            },
            Value::Const(constant, _) => has(&program.constants, constant),
            Value::Builtin(ConstantId(id), _) => Some(id) <= self.last_constant,
            Value::Label(label) => has(&program.labels, label),
            Value::Function(function) => has(&program.functions, function),
            Value::Foreign(foreign) => has(&program.foreigns, foreign),
            Value::ScriptStart(script) | Value::ScriptNumber(script) => {
                has(&program.scripts, script)
            }
            _ => true,
        }
    }

    fn action(&self, action: &Action) -> bool {
        match &action.kind {
            ActionKind::Command { command, .. } => Some(*command) <= self.last_command,
            ActionKind::Opcode(opcode) => opcode.command <= self.last_command,
            ActionKind::Call(call) => match call.callee {
                Callee::Function(function) => has(&self.program.functions, function),
                Callee::Foreign { function, .. } => has(&self.program.foreigns, function),
                Callee::Imported { name, module } => self.symbols([name, module]),
                Callee::Routine(_) => true,
            },
            _ => true,
        }
    }

    /// Without its operands, actions and blocks.
    fn statement(&self, stmt: &Stmt) -> bool {
        let program = self.program;
        match &stmt.kind {
            StmtKind::Label(label) | StmtKind::Goto(label) => has(&program.labels, *label),
            StmtKind::Function(it) => has(&program.functions, it.function),
            StmtKind::EnterScope(scope) => has(&program.scopes, *scope),
            StmtKind::Note(Note::Vars(vars)) => self.vars(vars),
            StmtKind::Note(Note::Const(constant)) => has(&program.constants, *constant),
            StmtKind::Note(Note::Foreign(foreign)) => has(&program.foreigns, *foreign),
            StmtKind::Note(Note::Require(script)) => has(&program.scripts, *script),
            StmtKind::Note(Note::Import { name, module }) => self.symbols([*name, *module]),
            StmtKind::Note(Note::Comment { text, .. }) => self.symbols([*text]),
            _ => true,
        }
    }

    fn block(&self, block: &Block, depth: usize, faults: &mut Faults) {
        for stmt in block {
            if depth > MAX_NESTING {
                return faults.add(stmt.span, format!("blocks nest over {MAX_NESTING} deep"));
            }
            let mut holds = self.statement(stmt);
            stmt.each_action(|action| holds &= self.action(action));
            stmt.each_operand(|operand| holds &= self.value(operand.value));
            faults.unless(holds, stmt.span, OUT_OF_RANGE);
            stmt.each_block(|inner| self.block(inner, depth + 1, faults));
        }
    }
}
