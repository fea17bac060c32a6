//! Moves a program to another game: the rules, then room for its variables, then the game's limits.

use scmc_dialects::Dialect;
use scmc_ir::{Files, Program, SourceMap};
use scmc_port::{Ledger, Rules, SourceVariables};

use super::rules_file::RulesFile;
use super::self_check::{self, Original};
use super::{LIMITS, PortOptions, stand_ins};
use crate::pipeline::fit;
use crate::project::disk::read_named;
use crate::{Options, Report, Syntax, codes};

pub(super) struct Translation<'t> {
    pub files: &'t dyn Files,
    pub options: &'t Options,
    pub target: &'t PortOptions,
    pub answers: Option<&'t RulesFile>,
    pub from: &'t Dialect,
    pub to: &'t Dialect,
    pub syntax: Syntax,
}

impl<'t> Translation<'t> {
    /// Also gives what a self-check needs, if one may follow.
    pub fn run(
        &self,
        program: &mut Program,
        sources: &SourceMap,
    ) -> Result<(Ledger, Option<Original<'t>>), Report> {
        let Self {
            from, to, syntax, ..
        } = *self;
        let source = (!self.target.no_self_check).then(|| program.clone());
        let rules = self.rules(program)?;
        let variables = SourceVariables::of(program, from);
        let mut ledger = scmc_port::translate(program, &rules);
        scmc_port::move_names(program, sources, &rules, &mut ledger);
        let source = source.filter(|_| !ledger.has_errors());
        let fitting = fit::between(from, to, syntax);
        variables.settle(program, sources, fitting, &mut ledger, |it| {
            fit::has_room(it, to)
        });
        if let Some(note) = self_check::note_on_missions(program, from, to) {
            ledger.flag(note);
        }
        let original = source.map(|program| Original {
            program,
            rules,
            dialect: from,
        });
        Ok((try_in_game(program, ledger, to), original))
    }

    /// The built-in ones, then those of the user's tables, then the user's answers.
    fn rules(&self, program: &Program) -> Result<Rules<'t>, Report> {
        let mut rules = Rules::new(self.from, self.to);
        for path in self.options.commands.iter().chain(&self.target.to_commands) {
            let (path, bytes) = read_named(self.files, path)?;
            if let Err(error) = rules.load(&bytes) {
                return Err(Report::in_table(codes::BAD_TABLE, path, bytes, error));
            }
        }
        if let Some(answers) = self.answers {
            answers.teach(&mut rules)?;
        }
        stand_ins::provide(&mut rules, &self.target.to_plugins, program, self.to)?;
        Ok(rules)
    }
}

/// The backend is asked too, as only it knows the limits and what an instruction can hold.
fn try_in_game(program: &mut Program, mut ledger: Ledger, to: &Dialect) -> Ledger {
    for diagnostic in scmc_scm::build(program, to, &scmc_scm::Options::default()).1 {
        if LIMITS.contains(&diagnostic.code) {
            ledger.flag(diagnostic);
        } else if diagnostic.is_error() {
            ledger.reject(diagnostic);
        }
    }
    ledger.mark(program);
    ledger
}
