//! Where execution can get to: into a function's body from above, or to its end with no result.

use rustc_hash::FxHashSet;
use scmc_dialects::{Attribute, Dialect, Role};
use scmc_ir::{
    Action, ActionKind, Definition, Diagnostic, LabelId, LoopTest, Lowered, Program, Results,
    Return, Span, Stmt, StmtKind, Value, command_of, ends_flow, role_of, walk, walk_mut,
};

use crate::codes::{FALLS_INTO_FUNCTION, MISSING_RETURN};

pub fn check(lowered: &mut Lowered, dialect: &Dialect) {
    let program = &mut lowered.program;
    if program.functions.is_empty() {
        return;
    }
    let mut scripts = std::mem::take(&mut program.scripts);
    let mut flow = Flow {
        program,
        dialect,
        entered: FxHashSet::default(),
        is_left: false,
        diagnostics: &mut lowered.diagnostics,
    };
    for script in scripts.as_slice() {
        walk(&script.body, &mut |stmt| {
            if let StmtKind::Goto(label) = stmt.kind {
                flow.entered.insert(label);
            }
            stmt.each_operand(|operand| {
                if let Value::Label(label) = program.resolve(operand.value) {
                    flow.entered.insert(label);
                }
            });
        });
    }
    // CLEO calls into a module and never runs it from the top.
    let is_module = program
        .functions
        .as_slice()
        .iter()
        .any(|function| function.is_exported);
    for script in scripts.as_mut_slice() {
        flow.block(&mut script.body, !is_module);
    }
    program.scripts = scripts;
}

struct Flow<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    /// The labels that something refers to.
    entered: FxHashSet<LabelId>,
    /// A `break` leaves the innermost loop.
    is_left: bool,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Flow<'_> {
    /// Whether execution can reach the block's end.
    fn block(&mut self, block: &mut [Stmt], mut is_reached: bool) -> bool {
        let (mut has_entry, mut follows_function) = (false, false);
        for stmt in block {
            match &mut stmt.kind {
                StmtKind::Note(_) => continue,
                StmtKind::Label(label) => has_entry |= self.entered.contains(label),
                // The label of a hex block is there for its address.
                StmtKind::Data(_) => has_entry = false,
                kind => {
                    is_reached |= std::mem::take(&mut has_entry);
                    match kind {
                        StmtKind::Function(definition) => {
                            self.function(definition, is_reached, !follows_function)
                        }
                        _ => is_reached = self.statement(stmt, is_reached),
                    }
                }
            }
            follows_function = matches!(stmt.kind, StmtKind::Function(_));
        }
        is_reached || has_entry
    }

    fn statement(&mut self, stmt: &mut Stmt, is_reached: bool) -> bool {
        let mut jumps_out = false;
        stmt.each_operand(|operand| jumps_out |= operand.value == Value::LoopEnd);
        self.is_left |= is_reached && (jumps_out || stmt.kind == StmtKind::Break);
        match &mut stmt.kind {
            StmtKind::Do(action) => is_reached && !self.never_continues(action),
            StmtKind::Goto(_) | StmtKind::Return(_) | StmtKind::Break | StmtKind::Continue => false,
            StmtKind::If(it) => {
                let otherwise = it
                    .otherwise
                    .as_mut()
                    .map_or(is_reached, |block| self.block(block, is_reached));
                self.block(&mut it.then, is_reached) || otherwise
            }
            StmtKind::While(it) => {
                self.repetition(&mut it.body, is_reached, it.test == LoopTest::True)
            }
            StmtKind::Until(it) => {
                self.repetition(&mut it.body, is_reached, it.test == LoopTest::False)
            }
            StmtKind::For(it) => self.repetition(&mut it.body, is_reached, false),
            StmtKind::Switch(it) => {
                let is_skipped = is_reached && !it.cases.iter().any(|case| case.is_default);
                it.cases.iter_mut().fold(is_skipped, |ends, case| {
                    self.block(&mut case.body, is_reached) || ends
                })
            }
            _ => is_reached,
        }
    }

    fn repetition(&mut self, body: &mut [Stmt], is_reached: bool, is_endless: bool) -> bool {
        let outer = std::mem::replace(&mut self.is_left, false);
        let ends = self.block(body, is_reached);
        std::mem::replace(&mut self.is_left, outer) || !is_endless && (is_reached || ends)
    }

    fn never_continues(&self, action: &Action) -> bool {
        action.kind == ActionKind::Invalid
            || role_of(action, self.dialect).is_some_and(ends_flow)
            || command_of(action)
                .is_some_and(|command| self.dialect.has_attribute(command, Attribute::EndsFlow))
    }

    fn function(&mut self, definition: &mut Definition, is_reached: bool, is_first: bool) {
        let function = &self.program.functions[definition.function];
        let name = self.program.symbols.show(function.name);
        definition.is_jumped_over = is_reached;
        if is_reached && is_first {
            let warning = Diagnostic::warning(
                FALLS_INTO_FUNCTION,
                function.span,
                format!("the code above runs into the function `{name}`"),
            );
            self.diagnostics.push(
                warning
                    .with_label("scmc jumps over it, but Sanny Builder does not")
                    .with_help("move the function below the script's last command or endless loop"),
            );
        }
        self.keep_subroutine_returns(&mut definition.body);
        let has_values = !function.results.values().is_empty();
        if self.block(&mut definition.body, true) && has_values {
            self.missing_return(
                function.span,
                format!("`{name}` can reach its end without returning a value"),
            );
        }
        if has_values && matches!(function.results, Results::Plain(_)) {
            each_own(&mut definition.body, &mut |stmt| {
                if matches!(&stmt.kind, StmtKind::Return(it) if **it == Return::Nothing) {
                    self.missing_return(stmt.span, format!("this leaves `{name}` without a value"));
                }
            });
        }
    }

    fn missing_return(&mut self, span: Span, message: String) {
        let help = "return a value on every path; a function that can fail is `optional`, and fails with a bare `return`";
        self.diagnostics
            .push(Diagnostic::warning(MISSING_RETURN, span, message).with_help(help));
    }

    /// A bare `return` between a GOSUB's label and the subroutine's end does not leave the function.
    fn keep_subroutine_returns(&self, body: &mut [Stmt]) {
        let Some(command) = self.dialect.role(Role::Return) else {
            return;
        };
        let mut subroutines = FxHashSet::default();
        walk_mut(body, &mut |stmt| {
            stmt.each_action(|action| {
                if matches!(
                    role_of(action, self.dialect),
                    Some(Role::Gosub | Role::GosubIfFalse)
                ) {
                    action.each_operand(|operand| {
                        if let Value::Label(label) = self.program.resolve(operand.value) {
                            subroutines.insert(label);
                        }
                    });
                }
            });
        });
        let is_bare_return =
            |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Return(it) if **it == Return::Nothing);
        let mut in_subroutine = false;
        for stmt in body {
            in_subroutine |=
                matches!(stmt.kind, StmtKind::Label(label) if subroutines.contains(&label));
            if in_subroutine {
                in_subroutine = !is_bare_return(stmt);
                each_own(std::slice::from_mut(stmt), &mut |stmt| {
                    if is_bare_return(stmt) {
                        *stmt = ActionKind::Command {
                            command,
                            args: Vec::new(),
                        }
                        .at(stmt.span)
                        .into();
                    }
                });
            }
        }
    }
}

/// Visits the statements of a function, but not those of the functions inside it.
fn each_own(block: &mut [Stmt], visit: &mut impl FnMut(&mut Stmt)) {
    for stmt in block
        .iter_mut()
        .filter(|stmt| !matches!(stmt.kind, StmtKind::Function(_)))
    {
        visit(stmt);
        stmt.each_block_mut(|inner| each_own(inner, visit));
    }
}
