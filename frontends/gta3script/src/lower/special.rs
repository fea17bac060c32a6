//! The commands that the compiler treats itself: those that name files, GOTO, and cutscene skips.

use scmc_dialects::Role;
use scmc_ir::{
    ActionKind, CompareOp, Diagnostic, Note, Operand, ScriptId, ScriptKind, Span, StmtKind, Value,
    codes,
};

use super::{Lowering, Reported};
use crate::codes::SCRIPT_FILE;
use crate::syntax::{Arg, Form, Keyword, Line};

impl Lowering<'_> {
    /// `None` if the line turns out to be an ordinary command.
    pub(super) fn special(
        &mut self,
        keyword: Keyword,
        head: Arg,
        args: &[Arg],
        span: Span,
    ) -> Result<Option<ActionKind>, Reported> {
        let name = keyword.text();
        let (role, operands) = match keyword {
            Keyword::CleoCall | Keyword::Call | Keyword::CallNot => {
                return self.routine_call(keyword, args, span).map(Some);
            }
            Keyword::Opcode | Keyword::OpcodeList => {
                return self.opcode(keyword, args, span).map(Some);
            }
            Keyword::NotEqual => {
                let operands: [Arg; 2] = self.exactly(name, args, span)?;
                return self
                    .expression(
                        Form::Compare(CompareOp::NotEqual),
                        operands.into_iter(),
                        span,
                        false,
                    )
                    .map(Some);
            }
            Keyword::Require | Keyword::CleoReturn | Keyword::CallReturn => {
                return Err(self.report(Diagnostic::error(
                    codes::MISPLACED,
                    span,
                    format!("{name} cannot be a condition"),
                )));
            }
            Keyword::SkipCutsceneStart => {
                let [] = self.exactly(name, args, span)?;
                self.role(Role::SkipCutsceneStart, name, head.span)?;
                (Role::SkipCutsceneStart, vec![self.start_cutscene(span)?])
            }
            Keyword::GosubFile | Keyword::LaunchMission
                if !args.last().is_some_and(|&arg| self.names_a_file(arg)) =>
            {
                return Ok(None);
            }
            Keyword::GosubFile => {
                let [label, _] = self.exactly(name, args, span)?;
                // The game ignores the second operand, and Rockstar's compiler repeats the first.
                (
                    Role::GosubFile,
                    vec![Value::Label(self.label(label)?).at(label.span); 2],
                )
            }
            Keyword::LaunchMission => {
                let [file] = self.exactly(name, args, span)?;
                (
                    Role::LaunchSubscript,
                    vec![Value::ScriptStart(self.script(file)?).at(file.span)],
                )
            }
            Keyword::LoadMission | Keyword::LoadExclusiveMission => {
                let [file] = self.exactly(name, args, span)?;
                (Role::LaunchMission, vec![self.script_number(file)?])
            }
            Keyword::RegisterStreamedScript => {
                self.diagnostics.extend(self.context.options.switched_off(
                    |strict| strict.streamed_scripts,
                    "-fstreamed-scripts",
                    name,
                    span,
                ));
                let [file] =
                    self.exactly(name, if args.len() == 2 { &args[1..] } else { args }, span)?;
                (
                    Role::RegisterStreamedScript,
                    vec![self.script_number(file)?],
                )
            }
            _ => return Ok(None),
        };
        Ok(Some(ActionKind::Command {
            command: self.role(role, name, head.span)?,
            args: operands,
        }))
    }

    pub(super) fn names_a_file(&self, arg: Arg) -> bool {
        arg.bare_name()
            .is_some_and(|name| self.unit.file.symbols[name].ends_with(b".SC"))
    }

    pub(super) fn script(&mut self, arg: Arg) -> Result<ScriptId, Reported> {
        if !self.names_a_file(arg) {
            return Err(self.report(Diagnostic::error(
                SCRIPT_FILE,
                arg.span,
                "a script's file name, which ends in .sc, is needed here",
            )));
        }
        // A file that could not be loaded has been reported.
        arg.bare_name()
            .and_then(|name| self.meaning(name).script)
            .inspect(|&it| self.record(arg, Value::ScriptStart(it)))
            .ok_or(Reported)
    }

    pub(super) fn script_number(&mut self, arg: Arg) -> Result<Operand, Reported> {
        let script = self.script(arg)?;
        let has_number = matches!(
            self.context.program.scripts[script].kind,
            ScriptKind::Mission { .. } | ScriptKind::Streamed { .. }
        );
        has_number
            .then_some(Value::ScriptNumber(script).at(arg.span))
            .ok_or(Reported)
    }

    pub(super) fn only_argument(&mut self, name: &str, line: &Line) -> Result<Arg, Reported> {
        let args: Vec<Arg> = self.unit.file.args(line).skip(1).collect();
        self.exactly(name, &args, self.unit.file.span(line))
            .map(|[arg]| arg)
    }

    pub(super) fn goto(&mut self, line: &Line) -> Result<StmtKind, Reported> {
        let target = self.only_argument("GOTO", line)?;
        self.label(target).map(StmtKind::Goto)
    }

    pub(super) fn require(&mut self, line: &Line) -> Result<StmtKind, Reported> {
        self.extension("REQUIRE", self.unit.file.span(line));
        let file = self.only_argument("REQUIRE", line)?;
        self.script(file)
            .map(|script| StmtKind::Note(Note::Require(script)))
    }

    /// The label at which the game goes on if the player skips the cutscene.
    pub(super) fn start_cutscene(&mut self, span: Span) -> Result<Operand, Reported> {
        self.diagnostics.extend(self.context.options.switched_off(
            |strict| strict.skip_cutscene,
            "-fskip-cutscene",
            "SKIP_CUTSCENE_START",
            span,
        ));
        if let Some((_, open)) = self.open_cutscene {
            let error = Diagnostic::error(
                codes::UNBALANCED_BLOCK,
                span,
                "skippable cutscenes do not nest",
            );
            return Err(self.report(error.with_related(open, "this one has not ended")));
        }
        let label = self.made_label(self.unit.file.made_labels + self.cutscenes_seen);
        self.cutscenes_seen += 1;
        self.open_cutscene = Some((label, span));
        Ok(Value::Label(label).at(span))
    }

    pub(super) fn end_cutscene(&mut self, span: Span) {
        match self.open_cutscene.take() {
            Some((label, _)) => self.push(StmtKind::Label(label), span),
            None => {
                let severity = self.context.options.suspicion();
                self.report(Diagnostic::new(
                    severity,
                    codes::UNBALANCED_BLOCK,
                    span,
                    "no SKIP_CUTSCENE_START comes before this",
                ));
            }
        }
    }
}
