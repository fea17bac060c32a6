//! Comparisons, and the compare flag.

use scmc_dialects::Role;
use scmc_ir::analysis::is_text;
use scmc_ir::plan::{Choice, Operations};
use scmc_ir::{Compare, CompareOp, LessShape, Type};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;

impl<'p> Emitter<'p> {
    pub fn compare(&mut self, it: &Compare, is_negated: bool) {
        let args = [self.lower(&it.left), self.lower(&it.right)];
        self.compare_args(it.op, it.shape, it.ty, args, is_negated);
    }

    #[inline]
    pub fn compare_args(
        &mut self,
        op: CompareOp,
        shape: LessShape,
        ty: Type,
        mut args: [Arg<'p>; 2],
        is_negated: bool,
    ) {
        if !args[0].is_var() && !args[1].is_var() && !is_text(ty) && !args.contains(&Arg::Faulty) {
            args[0] = self.copy_to_scratch(args[0], ty);
        }
        match Choice::new(self.dialect, ty, is_negated).comparison(op, shape, args.map(Arg::side)) {
            Ok(instruction) => self.emit_chosen(&instruction),
            Err(missing) => self.report_missing(missing, &args),
        }
    }

    /// Reports that `what` cannot be done without the command in `role`.
    pub fn needs_cleo(&mut self, role: Role, what: &str) {
        self.skip_invalid();
        let mut commands = self.dialect.commands();
        let version = commands.find_map(|it| it.since_cleo.filter(|_| it.role == Some(role)));
        let title = self.dialect.title();
        match version.filter(|&it| {
            self.dialect
                .cleo_versions()
                .iter()
                .any(|&known| known >= it)
        }) {
            Some(version) => {
                let message = format!("{what} needs CLEO {version} or later in {title}");
                self.error(codes::NEEDS_CLEO, self.span, message).help =
                    Some("raise --cleo, or leave it out for the newest".to_owned());
            }
            None => {
                let message = format!("{what} needs a CLEO command that {title} does not have");
                self.error(codes::NEEDS_CLEO, self.span, message).label =
                    scmc_ir::hints::games_with(|game| game.role(role).is_some());
            }
        }
    }

    /// Sets the compare flag by comparing a local with itself, which every game can do.
    pub fn set_flag(&mut self, value: bool) {
        let any = Arg::local(0, Type::Int);
        self.test_equal(Type::Int, [any, any], !value);
    }

    pub fn invert_flag(&mut self) {
        let (was_false, done) = (self.fresh(), self.fresh());
        self.goto_if_false(was_false);
        self.set_flag(false);
        self.goto(done);
        self.place(was_false);
        self.set_flag(true);
        self.place(done);
    }
}
