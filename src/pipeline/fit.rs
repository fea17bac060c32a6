//! Builds a program that asks for more locals than the game has, or for variables that it lacks.

use scmc_dialects::{Dialect, Naming};
use scmc_ir::passes::{Fitting, fixed_layouts, place_temporaries};
use scmc_ir::{Code, Diagnostic, Lowered, Program, SourceMap, StageVerifier, codes};
use scmc_scm::Image;

use super::{Frontend, Pipeline};
use crate::Syntax;

const OUT_OF_LOCALS: [&Code; 4] = [
    scmc_sanny::codes::NO_TEMPORARY,
    scmc_scm::codes::TOO_MANY_LOCALS,
    scmc_scm::codes::NO_SCRATCH_LOCAL,
    scmc_scm::codes::FRAMES_TOO_LARGE,
];

fn is_out_of_locals(diagnostic: &Diagnostic) -> bool {
    diagnostic.is_error() && OUT_OF_LOCALS.contains(&diagnostic.code)
}

fn is_curable(diagnostic: &Diagnostic) -> bool {
    is_out_of_locals(diagnostic)
        || diagnostic.is_error() && diagnostic.code == scmc_scm::codes::UNSUPPORTED_OPERAND
}

/// For a program that is written or printed in `syntax`.
pub(crate) fn between<'a>(from: &'a Dialect, to: &'a Dialect, syntax: Syntax) -> Fitting<'a> {
    let mut fitting = Fitting::new(from, to);
    if syntax == Syntax::Gta3script {
        fitting.naming = Naming::Gta3script;
    }
    fitting
}

/// Whether the backend finds all the locals that it needs.
pub(crate) fn has_room(program: &Program, dialect: &Dialect) -> bool {
    let diagnostics = scmc_scm::build(program, dialect, &scmc_scm::Options::default()).1;
    !diagnostics.iter().any(is_out_of_locals)
}

/// A program that was read for a port, with what the frontend left to the port done for its own game.
pub(crate) fn in_own_game(mut program: Program, sources: &SourceMap, dialect: &Dialect) -> Program {
    let fitting = Fitting::new(dialect, dialect);
    if fitting.is_needed(&program) {
        fitting.apply(&mut program, sources, |it| has_room(it, dialect));
    } else {
        place_temporaries(&mut program, dialect);
    }
    program
}

impl Pipeline {
    /// For a port within one game, which has to print a program that builds.
    pub(crate) fn make_room(&mut self, lowered: &mut Lowered) {
        if self.fits_variables
            && lowered
                .diagnostics
                .iter()
                .all(|it| !it.is_error() || is_curable(it))
        {
            let mut found = lowered.diagnostics.clone();
            found.extend(
                self.machine
                    .build(&lowered.program, &self.dialect, &self.backend)
                    .1,
            );
            if self.may_fit(&lowered.program, &found)
                && self
                    .build_fitted(&mut lowered.program, &lowered.sources, &mut found)
                    .is_some()
            {
                lowered.diagnostics = found;
            }
        }
    }

    /// Whether there are errors, all of them about variables, in code that can move.
    pub(super) fn may_fit(&self, program: &Program, diagnostics: &[Diagnostic]) -> bool {
        let mut errors = diagnostics.iter().filter(|it| it.is_error()).peekable();
        self.fits_variables
            && self.dialect.is_gta()
            && errors.peek().is_some()
            && errors.all(is_curable)
            && (fixed_layouts(program, &self.dialect).as_slice().iter()).all(Option::is_none)
    }

    /// Tries again after a build with `diagnostics`. If that works, a warning takes the place of the
    /// errors. If not, the first says why.
    pub(super) fn build_fitted(
        &mut self,
        program: &mut Program,
        sources: &SourceMap,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Image> {
        let (dialect, mut fitted) = (&self.dialect, program.clone());
        let syntax = match self.frontend {
            Frontend::Gta3script(_) => Syntax::Gta3script,
            _ => Syntax::Sanny,
        };
        let verifier = StageVerifier::before("fitting the variables", program, dialect);
        let outcome = between(dialect, dialect, syntax)
            .apply(&mut fitted, sources, |it| has_room(it, dialect));
        let first = diagnostics
            .iter_mut()
            .filter(|it| it.is_error())
            .min_by_key(|it| it.span)?;
        if let Some(obstacle) = outcome.lost_operands.iter().chain(&outcome.homeless).next() {
            first
                .related
                .push((obstacle.span, obstacle.message.clone()));
            return None;
        }
        let message = format!("{}; scmc makes up for that with more code", first.message);
        let warning = Diagnostic::warning(codes::FITTED, first.span, message);
        let faults = verifier.faults_in(&fitted, dialect);
        let (image, more) = self.machine.build(&fitted, dialect, &self.backend);
        if !faults.is_empty() || more.iter().any(is_curable) {
            diagnostics.extend(faults);
            return None;
        }
        diagnostics.retain(|it| !it.is_error());
        diagnostics.push(warning);
        let notes = outcome.notes.into_iter();
        diagnostics.extend(notes.map(|it| Diagnostic::warning(codes::FITTED, it.span, it.message)));
        // The first build has given the backend's warnings.
        diagnostics.extend(more.into_iter().filter(Diagnostic::is_error));
        *program = fitted;
        image
    }
}
