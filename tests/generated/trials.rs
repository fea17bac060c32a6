//! The ways from a source to a run, and which of them a seed takes.

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

use scmc::Syntax;
use scmc_generator::{Config, Features, Program, Size};

use crate::project::{Failure, Project};
use crate::targets::{GTA, OTHERS, Target};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Step {
    Optimise,
    OtherSyntax,
    OtherGame,
    OtherGameAndSyntax,
    Decompile(Syntax),
    DecompileReadably(Syntax),
}

/// Each ends in a build and a run.
const ROUTES: [&[Step]; 10] = [
    &[],
    &[Step::OtherSyntax],
    &[Step::OtherGame],
    &[Step::Decompile(Syntax::Gta3script)],
    &[Step::Optimise],
    &[Step::OtherSyntax, Step::OtherSyntax],
    &[Step::OtherGameAndSyntax, Step::Optimise],
    &[Step::Optimise, Step::Decompile(Syntax::Sanny)],
    &[Step::DecompileReadably(Syntax::Sanny)],
    &[Step::Optimise, Step::DecompileReadably(Syntax::Gta3script)],
];

/// Many small programs find more than a few large ones. Partial results need locals too.
const SIZE: Size = Size {
    statements: 8,
    functions: 4,
    nesting: 2,
    locals: 8,
};

pub struct Trial {
    pub config: Config,
    syntax: Syntax,
    target: Target,
    route: &'static [Step],
    other_game: Option<Target>,
}

impl Trial {
    /// One for each target. They share out the routes, so a seed takes all of those too, and the
    /// pairings move on with the seed.
    pub fn all_of(seed: u64) -> impl Iterator<Item = Self> {
        let turn = seed as usize;
        let round = turn / ROUTES.len();
        let targets = GTA.into_iter().chain(OTHERS).enumerate();
        targets.map(move |(index, target)| {
            let route = match target.is_gta() {
                true => ROUTES[(turn + index) % ROUTES.len()],
                false => &[],
            };
            let changes_game = |it: &Step| matches!(it, Step::OtherGame | Step::OtherGameAndSyntax);
            let distance = 1 + (round + index) % (GTA.len() - 1);
            let other_game =
                (route.iter().any(changes_game)).then(|| GTA[(index + distance) % GTA.len()]);
            let mut config = Config {
                features: Features::varied(seed),
                size: SIZE,
                ..Config::default()
            };
            (other_game.iter().chain([&target])).for_each(|it| it.narrow(&mut config));
            if !(other_game.iter().chain([&target])).all(|it| it.reads_text_by_address()) {
                // CLEO's command can, but a port may go to a game without it.
                config.features.text_arguments &= other_game.is_none();
                config.commands.observe_text = "PRINT_HELP_STRING {}".into();
            }
            // Only Sanny source can say the other programs, so it gets fewer of these.
            let syntax =
                match config.features.suit_gta3script() && !(round + index).is_multiple_of(5) {
                    true => Syntax::Gta3script,
                    false => Syntax::Sanny,
                };
            Self {
                config,
                syntax,
                target,
                route,
                other_game,
            }
        })
    }

    pub fn source(&self, program: &Program) -> Project {
        Project::of(program, self.syntax, self.target)
    }

    pub fn check(&self, program: &Program) -> Result<(), Failure> {
        catch_unwind(AssertUnwindSafe(|| self.follow_route(program))).unwrap_or_else(|panic| {
            let message = panic.downcast_ref::<String>().cloned();
            Err(Failure::new("a panic", message.unwrap_or_default() + "\n"))
        })
    }

    fn follow_route(&self, program: &Program) -> Result<(), Failure> {
        let (mut project, mut printed) = (self.source(program), Vec::new());
        let result = self.route.iter().try_for_each(|&step| {
            let other_game = self.other_game.unwrap_or(self.target);
            let other_syntax = match project.syntax {
                Syntax::Sanny => Syntax::Gta3script,
                _ => Syntax::Sanny,
            };
            let next = match step {
                Step::Optimise => {
                    project.optimise = true;
                    return Ok(());
                }
                Step::OtherSyntax => project.port(other_syntax, self.target)?,
                Step::OtherGame => project.port(project.syntax, other_game)?,
                Step::OtherGameAndSyntax => project.port(other_syntax, other_game)?,
                Step::Decompile(syntax) => project.decompile(syntax, false)?,
                Step::DecompileReadably(syntax) => project.decompile(syntax, true)?,
            };
            printed.push(next.to_string());
            project = next;
            Ok(())
        });
        let result = result.and_then(|()| project.shows(&program.trace()));
        result.map_err(|mut failure| {
            failure.details += &printed.concat();
            failure
        })
    }
}

impl fmt::Display for Trial {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{:?} on {}, {:?}",
            self.syntax, self.target, self.route
        )?;
        (self.other_game.iter()).try_for_each(|it| write!(formatter, " to {it}"))
    }
}
