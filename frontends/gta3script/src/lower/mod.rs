//! One file's lines to IR statements.

mod blocks;
mod calls;
mod command;
mod expression;
mod faults;
mod game_names;
mod index;
mod marks;
mod operand;
mod place;
mod raw;
mod special;
mod switch;
mod text;

pub use command::invented_form;
pub use faults::describe;
pub use operand::{ANY, is_text, list_item, names_are_text, takes_type};
use scmc_dialects::{Dialect, Role};
use scmc_ir::index::Recorder;
use scmc_ir::{
    Action, ActionKind, Block, Diagnostic, LabelId, Note, Program, ScopeId, SourceMap, Span,
    StmtKind, Symbol, codes,
};

use crate::declare::Unit;
use crate::names::{Meaning, Names};
use crate::syntax::{Arg, Form, Keyword, Line, LineKind, Step, TokenKind};
use crate::{Options, check};

/// What all files share while they are lowered.
pub struct Context<'a> {
    pub program: &'a Program,
    pub names: &'a Names,
    pub sources: &'a SourceMap,
    pub dialect: &'a Dialect,
    pub options: &'a Options,
    pub is_indexing: bool,
}

pub struct LoweredFile {
    pub body: Block,
    /// The statements that the project's check has to see.
    pub notable: Vec<usize>,
    pub diagnostics: Vec<Diagnostic>,
    pub index: Option<Recorder>,
}

struct Lowering<'a> {
    context: &'a Context<'a>,
    unit: &'a Unit,
    /// The statements of the innermost open block.
    block: Block,
    /// Emptied, and kept for their capacity.
    spare_blocks: Vec<Block>,
    frames: Vec<blocks::Frame>,
    scope: Option<ScopeId>,
    /// Above 1 only after an error.
    scope_depth: u32,
    scopes_seen: u32,
    /// The offset of the current line's last character.
    line_end: u32,
    /// The lines before this index have been read as further conditions.
    conditions_end: usize,
    open_cutscene: Option<(LabelId, Span)>,
    cutscenes_seen: u32,
    /// Each MISSION_START, SCRIPT_END and their like.
    marks: Vec<(Keyword, Span)>,
    diagnostics: Vec<Diagnostic>,
    index: Option<Recorder>,
}

/// Says that a diagnostic has been given.
struct Reported;

pub fn lower_file(context: &Context, unit: &Unit) -> LoweredFile {
    let mut lowering = Lowering {
        context,
        unit,
        block: Vec::new(),
        spare_blocks: Vec::new(),
        frames: Vec::new(),
        scope: None,
        scope_depth: 0,
        scopes_seen: 0,
        line_end: 0,
        conditions_end: 0,
        open_cutscene: None,
        cutscenes_seen: 0,
        marks: Vec::new(),
        diagnostics: Vec::new(),
        index: context.is_indexing.then(Recorder::default),
    };
    lowering.record_scope(0);
    for (index, line) in unit.file.lines.iter().enumerate() {
        lowering.line_end = line.end.saturating_sub(1);
        lowering.line(index, line);
        lowering.index_line(line);
    }
    lowering.finish()
}

impl Lowering<'_> {
    fn finish(mut self) -> LoweredFile {
        self.close_blocks_to(0);
        if let Some((label, span)) = self.open_cutscene {
            self.report(Diagnostic::error(
                codes::UNBALANCED_BLOCK,
                span,
                "this has no SKIP_CUTSCENE_END",
            ));
            self.push(StmtKind::Label(label), span);
        }
        if self.scope.is_some() {
            self.push(StmtKind::LeaveScope, Span::NONE);
        }
        self.check_marks();
        self.block.shrink_to_fit();
        LoweredFile {
            notable: check::notable_in(&self.block, self.context.dialect, self.context.options),
            body: self.block,
            diagnostics: self.diagnostics,
            index: self.index,
        }
    }

    fn line(&mut self, index: usize, line: &Line) {
        let span = self.unit.file.span(line);
        match line.kind {
            LineKind::Step(step) => self.statement(line, step),
            LineKind::Label(name) => {
                // A second definition has been reported, and must not place the label again.
                let label = self
                    .meaning(name)
                    .label
                    .filter(|&label| self.context.program.labels[label].span == span);
                self.block
                    .extend(label.map(|label| StmtKind::Label(label).at(span)));
            }
            LineKind::If { inverted, step } => self.open_if(index, inverted, step),
            LineKind::While { inverted, step } => self.open_while(index, inverted, step),
            LineKind::IfGoto { inverted, step } => self.if_goto(index, inverted, step),
            LineKind::CrossedIf {
                inverted,
                step,
                labels,
            } => self.crossed_if(index, inverted, step, labels),
            LineKind::CrossedElse { labels } => {
                self.push(StmtKind::Goto(self.made_label(labels + 1)), span);
                self.push(StmtKind::Label(self.made_label(labels)), span);
            }
            LineKind::CrossedEnd { label } => {
                self.push(StmtKind::Label(self.made_label(label)), span)
            }
            LineKind::Joined(..) if index >= self.conditions_end => {
                self.report(Diagnostic::error(
                    codes::MISPLACED,
                    span,
                    "this condition does not follow an IF or a WHILE",
                ));
            }
            LineKind::Keyword(keyword) => self.keyword(line, keyword),
            LineKind::Dump(dump) => {
                self.extension("DUMP", span);
                let data = self.dump(dump);
                self.push(StmtKind::Data(data), span);
            }
            LineKind::Comment { text, is_trailing } => self.note(
                Note::Comment {
                    text: self.unit.symbol(text),
                    is_trailing,
                },
                span,
            ),
            LineKind::Blank => self.note(Note::BlankLine, span),
            LineKind::Joined(..) | LineKind::Nothing => {}
        }
    }

    fn keyword(&mut self, line: &Line, keyword: Keyword) {
        let span = self.unit.file.span(line);
        match keyword {
            Keyword::Else => self.start_else(),
            Keyword::EndIf | Keyword::EndWhile | Keyword::EndRepeat | Keyword::EndSwitch => {
                self.close_block(keyword)
            }
            Keyword::Repeat => self.open_repeat(line),
            Keyword::Switch => self.open_switch(line),
            Keyword::Case | Keyword::Default => self.start_case(line, keyword == Keyword::Default),
            Keyword::Break | Keyword::Continue => self.leave(keyword, span),
            Keyword::OpenScope => self.open_scope(span),
            Keyword::CloseScope => self.close_scope(span),
            Keyword::MissionStart | Keyword::ScriptStart => self.marks.push((keyword, span)),
            Keyword::MissionEnd | Keyword::ScriptEnd => {
                self.marks.push((keyword, span));
                self.end_script(span);
            }
            Keyword::EndDump => drop(self.report(Diagnostic::error(
                codes::UNBALANCED_BLOCK,
                span,
                "no DUMP is open here",
            ))),
            Keyword::ConstInt | Keyword::ConstFloat => {
                let name = self
                    .unit
                    .file
                    .args(line)
                    .next()
                    .and_then(|arg| arg.bare_name());
                if let Some(constant) = name.and_then(|name| self.meaning(name).constant) {
                    self.note(Note::Const(constant), span);
                }
            }
            _ if keyword.declares_variables() => {
                // After `AT` comes a number, and no more names.
                let is_placed = matches!(
                    self.unit.file.args(line).nth(2),
                    Some(Arg {
                        kind: TokenKind::Int(..),
                        ..
                    })
                );
                let count = if is_placed { 1 } else { usize::MAX };
                let declared = |arg: Arg| {
                    let TokenKind::Name(name, ..) = arg.kind else {
                        return None;
                    };
                    let vars = &self.context.program.vars;
                    self.var_named(name).filter(|&it| vars[it].span == arg.span)
                };
                self.note(
                    Note::Vars(
                        self.unit
                            .file
                            .args(line)
                            .take(count)
                            .filter_map(declared)
                            .collect(),
                    ),
                    span,
                );
            }
            _ => {}
        }
    }

    fn open_scope(&mut self, span: Span) {
        self.scope_depth += 1;
        if self.scope.is_none() {
            let scope = ScopeId(self.unit.first_scope.0 + self.scopes_seen);
            self.scopes_seen += 1;
            self.scope = Some(scope);
            self.push(StmtKind::EnterScope(scope), span);
            self.record_scope(span.end);
        }
    }

    fn close_scope(&mut self, span: Span) {
        self.scope_depth = self.scope_depth.saturating_sub(1);
        if self.scope_depth == 0 && self.scope.take().is_some() {
            self.push(StmtKind::LeaveScope, span);
            self.record_scope(span.end);
        }
    }

    fn statement(&mut self, line: &Line, step: Step) {
        let span = self.unit.file.span(line);
        if step.negated {
            let off = self.context.options.switched_off(
                |strict| strict.relax_not,
                "-frelax-not",
                "NOT outside a condition",
                span,
            );
            self.diagnostics.extend(off);
        }
        let lowered = match self
            .unit
            .file
            .special_command(line)
            .filter(|_| !step.negated)
        {
            Some(Keyword::Goto) => self.goto(line),
            Some(Keyword::Require) => self.require(line),
            Some(keyword @ (Keyword::DeclareMission | Keyword::DeclareStreamedScript)) => {
                return self.extension(keyword.text(), span);
            }
            Some(Keyword::CleoReturn | Keyword::CallReturn) => self.routine_return(line),
            _ => {
                let action = self.action(line, step, false);
                if matches!(action.kind, ActionKind::Command { command, .. } if self.role_of(command) == Some(Role::SkipCutsceneEnd))
                {
                    self.end_cutscene(span);
                }
                Ok(StmtKind::Do(action))
            }
        };
        self.push(
            lowered.unwrap_or(StmtKind::Do(ActionKind::Invalid.at(span))),
            span,
        );
    }

    fn action(&mut self, line: &Line, step: Step, is_condition: bool) -> Action {
        let span = self.unit.file.span(line);
        let kind = match step.form {
            Form::Command => self.command(line),
            Form::Invalid => Err(Reported),
            Form::Empty => {
                let severity = if self.context.options.is_strict() {
                    scmc_ir::Severity::Error
                } else {
                    scmc_ir::Severity::Warning
                };
                let found =
                    Diagnostic::new(severity, codes::SYNTAX, span, "this condition is empty");
                self.report(found.with_help(
                    "Rockstar's compiler still counts it, so the list's result is unreliable",
                ));
                Ok(ActionKind::Empty)
            }
            form => self.expression(form, self.unit.file.args(line), span, is_condition),
        };
        let negated =
            step.negated != (self.unit.file.special_command(line) == Some(Keyword::CallNot));
        Action {
            kind: kind.unwrap_or(ActionKind::Invalid),
            negated,
            span,
        }
    }

    fn push(&mut self, kind: StmtKind, span: Span) {
        self.block.push(kind.at(span));
    }

    fn note(&mut self, note: Note, span: Span) {
        self.push(StmtKind::Note(note), span);
    }

    fn report(&mut self, diagnostic: Diagnostic) -> Reported {
        self.diagnostics.push(diagnostic);
        Reported
    }

    fn extension(&mut self, what: &str, span: Span) {
        self.diagnostics
            .extend(self.context.options.extension(what, span));
    }

    fn made_label(&self, index: u32) -> LabelId {
        LabelId(self.unit.first_made_label.0 + index)
    }

    fn role_of(&self, command: scmc_dialects::CommandId) -> Option<Role> {
        self.context.dialect.role_of(command)
    }

    /// These two take the file's own symbols, as its tokens hold them.
    fn meaning(&self, name: Symbol) -> &Meaning {
        self.context.names.meaning(self.unit.symbol(name))
    }

    fn var_named(&self, name: Symbol) -> Option<scmc_ir::VarId> {
        (self.context.names).var_at(self.unit.symbol(name), self.scope, self.line_end)
    }

    fn written(&self, span: Span) -> std::borrow::Cow<'_, str> {
        String::from_utf8_lossy(&self.context.sources[span.file].text()[span.range()])
    }
}
