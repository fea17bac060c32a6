//! Warnings about programs that build, but will not do what their author meant. One file is one lint.
//!
//! A noisy check is worse than none, so each lint stays silent when it is in doubt. They share one
//! visit of each script, which also gathers what the lints on the control-flow graph start from.

pub mod codes;
mod contents;
mod flow;
mod game_call;
mod holders;
mod text;
mod trail;
mod types;
mod uses;

use std::borrow::Cow;

use scmc_dialects::{Attribute, Command, Dialect};

use crate::analysis::{Graph, Placement, walk_with_scopes};
use crate::*;
use holders::Holders;
pub use text::utf8::takes_utf8;
pub use types::declared_handles::{HandleLedger, HandleStep};

/// Every warning, also those of [`codes::OFF_BY_DEFAULT`]. The program has to be well formed.
pub fn lint(program: &Program, dialect: &Dialect, sources: &SourceMap) -> Vec<Diagnostic> {
    let Warnings { mut plain, of_flow } = lint_apart(program, dialect, sources);
    plain.extend(of_flow.into_iter().flatten());
    plain
}

/// What [`lint`] finds, by whether an error elsewhere would hide it.
#[derive(Debug)]
#[non_exhaustive]
pub struct Warnings {
    pub plain: Vec<Diagnostic>,
    /// Of the lints that follow control. `None` if they did not run.
    pub of_flow: Option<Vec<Diagnostic>>,
}

pub fn lint_apart(program: &Program, dialect: &Dialect, sources: &SourceMap) -> Warnings {
    let context = Context {
        program,
        dialect,
        sources,
    };
    let visit_all = || parallel::map_scripts(program, |script| visit(context, script));
    if !dialect.is_gta() {
        return Warnings {
            plain: visit_all().into_iter().flat_map(|it| it.found).collect(),
            of_flow: None,
        };
    }
    let build_graph = || {
        let placement = Placement::of(program, dialect);
        (Graph::of(program, dialect), Holders::of(program, placement))
    };
    // The graph takes one thread, so it starts first, and the visits fill the time around it.
    let ((graph, holders), mut visits) = parallel::side_by_side(program, build_graph, visit_all);
    let mut found: Vec<_> = visits
        .iter_mut()
        .flat_map(|it| it.found.drain(..))
        .collect();
    found.extend(game_call::check_declarations(context));
    found.extend(text::model_typo::check(context, &visits));
    // A line with an error may be the very one that sets, requests or waits.
    let is_sound = !visits.iter().any(|it| it.has_errors);
    Warnings {
        plain: found,
        of_flow: is_sound.then(|| flow::check(context, &graph, &holders, &visits)),
    }
}

#[derive(Clone, Copy)]
struct Context<'p> {
    program: &'p Program,
    dialect: &'p Dialect,
    sources: &'p SourceMap,
}

/// What one script gives.
#[derive(Default)]
struct Visit {
    found: Vec<Diagnostic>,
    has_errors: bool,
    /// The scopes that test a handle, or pass one on to code that may.
    careful_scopes: Vec<ScopeId>,
    contents: contents::Survey,
    models: flow::unrequested_model::Survey,
    level_models: Vec<(Symbol, Span)>,
}

fn visit(context: Context, script: &Script) -> Visit {
    let mut visit = Visit::default();
    let mut open_list = types::condition::OpenList::default();
    let is_gta = context.dialect.is_gta();
    let mut game_calls = game_call::Calls::default();
    walk_with_scopes(script, context.program, &mut |stmt, scope| {
        let found = &mut visit.found;
        stmt.each_action(|action| {
            visit.has_errors |= action.kind == ActionKind::Invalid;
            if visit.careful_scopes.last() != Some(&scope)
                && flow::stale_handle_in(context, action)
                    .is_some_and(|it| it != flow::StaleHandle::Fatal)
            {
                visit.careful_scopes.push(scope);
            }
            types::operation::check(context, action, found);
            flow::division_by_zero::check(context, action, found);
            if let Some(call) = context.command_in(action).filter(|_| is_gta) {
                let before = found.len();
                types::constant_group::check(context, call, found);
                // A wrong model needs another name, and not a request.
                if found.len() == before {
                    visit.models.note(context, call);
                }
                types::format::check(context, call, found);
                types::call_count::check_line(context, call, found);
            }
        });
        uses::each_in_stmt(context, stmt, scope, &mut |used| {
            types::value::check(context, used, found);
            types::handle_kind::check_declared(context, used, found);
            visit.contents.note(context, used);
        });
        if is_gta {
            game_calls.check(context, stmt, found);
            types::condition::check(context, stmt, &mut open_list, found);
            stmt.each_operand(|operand| match context.program.resolve(operand.value) {
                Value::Float(it) => text::rounded_float::check(context, stmt, operand, it, found),
                Value::Text(it, _) => {
                    text::utf8::check(context, stmt, operand, it, found);
                    game_call::check_text(context, it, operand.span, found);
                }
                Value::Model(name) => visit.level_models.push((name, operand.span)),
                _ => {}
            });
        }
    });
    game_calls.finish(&mut visit.found);
    visit
}

/// A command with its arguments, whether the source wrote its name or its number.
#[derive(Clone, Copy)]
struct CommandCall<'p> {
    command: Command<'p>,
    args: &'p [Operand],
    span: Span,
}

impl<'p> Context<'p> {
    /// `None` also for an opcode with a wrong count, which the source knows as something else,
    /// and where operands may be left out.
    #[inline(always)]
    fn command_in(self, action: &'p Action) -> Option<CommandCall<'p>> {
        let (command, args) = match &action.kind {
            ActionKind::Command { command, args } => (*command, args),
            ActionKind::Opcode(it) => (it.command?, &it.args),
            _ => return None,
        };
        let command = self.dialect.command(command);
        let fits = match command.is_variadic() {
            true => !self
                .dialect
                .has_attribute(command.id, Attribute::OptionalOperands),
            false => command.params.len() == args.len(),
        };
        fits.then_some(CommandCall {
            command,
            args,
            span: action.span,
        })
    }

    #[inline]
    fn has(self, call: CommandCall, attribute: Attribute) -> bool {
        self.dialect.has_attribute(call.command.id, attribute)
    }

    /// The operand as the source wrote it, for a message.
    fn quote(self, operand: &Operand) -> String {
        const LONGEST: usize = 40;
        let written = source_text(self.sources, operand.span);
        let text = match written.len() {
            1..=LONGEST => String::from_utf8_lossy(written),
            _ => Cow::Borrowed(""),
        };
        match text.is_empty() {
            true => "this".to_owned(),
            false => format!("`{text}`"),
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}
