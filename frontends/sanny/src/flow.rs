//! What needs the control flow of the whole program: the ways into and out of functions, and the
//! cells of temporaries.

use scmc_dialects::{Dialect, Role};
use scmc_ir::analysis::{Graph, Mark, Outcomes, Step, label_uses};
use scmc_ir::{
    ActionKind, Block, Diagnostic, FunctionId, IdVec, Lowered, Program, Results, Return, Span,
    Stmt, StmtKind, each_stmt_mut, is_code, passes,
};

use crate::codes::{FALLS_INTO_FUNCTION, MISSING_RETURN, NO_TEMPORARY};

/// Gives a jump to each function that code runs into, and a subroutine's bare `return` its command.
pub fn settle_functions(lowered: &mut Lowered, dialect: &Dialect) {
    let program = &mut lowered.program;
    if program.functions.is_empty() {
        return;
    }
    each_stmt_mut(program, |_, stmt| {
        if let StmtKind::Function(it) = &mut stmt.kind {
            it.is_jumped_over = true;
        }
    });
    let graph = Graph::of(program, dialect);
    let mut flow = Flow {
        outcomes: Outcomes::of(&graph),
        reached: reached_ends(&graph),
        dialect,
        diagnostics: &mut lowered.diagnostics,
    };
    for script in program.scripts.ids() {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        flow.block(&mut body, None, program);
        program.scripts[script].body = body;
    }
}

/// Gives cells to the partial results of expressions. The error is about the first that finds none.
pub fn place_temporaries(program: &mut Program, dialect: &Dialect) -> Option<Diagnostic> {
    let first = *passes::place_temporaries(program, dialect).first()?;
    let message = "this needs a spare local, and all are taken";
    let error = Diagnostic::error(NO_TEMPORARY, program.vars[first].span, message);
    Some(error.with_help("compute it in steps, in variables that you have"))
}

/// Whether execution gets to the two ends of a function's body.
#[derive(Clone, Copy, Default)]
struct Reached {
    from_above: bool,
    end: bool,
}

fn reached_ends(graph: &Graph<'_>) -> IdVec<FunctionId, Reached> {
    let program = graph.program;
    // CLEO calls into a module and never runs it from the top.
    let is_module = program.functions.iter().any(|(_, it)| it.is_exported);
    let scripts = program.scripts.ids().filter(|_| !is_module);
    let uses = label_uses(program);
    let labels = uses
        .iter()
        .filter(|(_, uses)| **uses > 0)
        .map(|(id, _)| Mark::label(id));
    let starts = (scripts.map(|id| Mark::script(program, id)))
        .chain(
            program
                .functions
                .ids()
                .map(|id| Mark::function(program, id)),
        )
        // The label of a hex block is there for its address.
        .chain(labels.filter(|&it| !graph.starts_with_data(it)));
    // What a faulty line would have done is not known.
    let is_faulty =
        |step: &Step<'_>| matches!(step, Step::Action(it) if it.kind == ActionKind::Invalid);
    let is_sound = |mark| !graph.steps(mark).iter().any(is_faulty);
    let is_reached = graph.reach(starts, |from, _| is_sound(from));
    let mut reached: IdVec<FunctionId, Reached> = program
        .functions
        .ids()
        .map(|_| Reached::default())
        .collect();
    for mark in graph.marks().filter(|&it| is_reached[it] && is_sound(it)) {
        match graph.steps(mark).last() {
            Some(&Step::FunctionAhead(function)) => reached[function].from_above = true,
            Some(&Step::FunctionEnd(function)) => reached[function].end = true,
            _ => {}
        }
    }
    reached
}

struct Flow<'a> {
    outcomes: Outcomes,
    reached: IdVec<FunctionId, Reached>,
    dialect: &'a Dialect,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Flow<'_> {
    fn block(&mut self, block: &mut Block, function: Option<FunctionId>, program: &Program) {
        let mut follows_function = false;
        for stmt in block.iter_mut().filter(|it| is_code(it)) {
            match (&mut stmt.kind, function) {
                (StmtKind::Function(it), _) => {
                    it.is_jumped_over = self.reached[it.function].from_above;
                    self.report_ends(it.function, follows_function, program);
                    self.block(&mut it.body, Some(it.function), program);
                }
                (StmtKind::Return(it), Some(function)) if **it == Return::Nothing => {
                    // The backend has something to say about one that may also end the function.
                    if !self.outcomes.is_ambiguous(it) {
                        let is_in_subroutine = self.outcomes.is_in_subroutine(it);
                        self.bare_return(stmt, is_in_subroutine, function, program);
                    }
                }
                _ => stmt.each_block_mut(|inner| self.block(inner, function, program)),
            }
            follows_function = matches!(stmt.kind, StmtKind::Function(_));
        }
    }

    fn report_ends(&mut self, id: FunctionId, follows_function: bool, program: &Program) {
        let (function, reached) = (&program.functions[id], self.reached[id]);
        let name = program.symbols.show(function.name);
        if reached.from_above && !follows_function {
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
        if reached.end && !function.results.values().is_empty() {
            let message = format!("`{name}` can reach its end without returning a value");
            self.missing_return(function.span, message);
        }
    }

    fn bare_return(
        &mut self,
        stmt: &mut Stmt,
        is_in_subroutine: bool,
        id: FunctionId,
        program: &Program,
    ) {
        let function = &program.functions[id];
        if let Some(command) = self.dialect.role(Role::Return).filter(|_| is_in_subroutine) {
            let args = Vec::new();
            *stmt = ActionKind::Command { command, args }.at(stmt.span).into();
        } else if matches!(&function.results, Results::Plain(values) if !values.is_empty()) {
            let name = program.symbols.show(function.name);
            self.missing_return(stmt.span, format!("this leaves `{name}` without a value"));
        }
    }

    fn missing_return(&mut self, span: Span, message: String) {
        let help = "return a value on every path; a function that can fail is `optional`, and fails with a bare `return`";
        self.diagnostics
            .push(Diagnostic::warning(MISSING_RETURN, span, message).with_help(help));
    }
}
