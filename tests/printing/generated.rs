//! Generated programs, printed in both syntaxes for every way of calling a function.
//! `SCMC_PRINTED_SEEDS=100` runs more of them.

use scmc::{Cleo, MemoryFiles, Options};
use scmc_generator::{Config, Program};

use super::Project;

const TARGETS: [(&str, Option<Cleo>); 7] = [
    ("gta3", None),
    ("vc", Some(Cleo::None)),
    ("vc", None),
    ("sa", Some(Cleo::V4)),
    ("sa", None),
    ("lcs", None),
    ("vcs", None),
];

#[test]
fn generated_programs_print_with_the_same_behaviour() {
    let count = std::env::var("SCMC_PRINTED_SEEDS").map_or(7, |it| it.parse().unwrap());
    let checked = std::cell::Cell::new(0);
    for (seed, (game, cleo)) in (0..count).zip(TARGETS.into_iter().cycle()) {
        let mut config = Config::default();
        config.features.indexed_arrays = !["gta3", "vc"].contains(&game);
        let program = Program::generate(seed, &config);
        for entry in ["main.sc", "main.txt"] {
            let check = |program: &Program| {
                let source = if entry == "main.sc" {
                    program.gta3script()
                } else {
                    program.sanny()
                };
                let mut options = Options::for_game(game);
                options.cleo = cleo;
                let files = MemoryFiles::default().with(entry, source.clone());
                // Whether a source builds is for the generator's own tests to say.
                if scmc::compile(entry, &files, &options).is_err() {
                    return Ok(());
                }
                checked.set(checked.get() + 1);
                let project = Project {
                    entry: entry.to_owned(),
                    files,
                    options,
                    has_spare_cells: true,
                };
                project
                    .check_printing()
                    .map_err(|fault| format!("{fault}\nfrom\n{source}"))
            };
            if check(&program).is_err() {
                let small = program.shrink(|it| check(it).is_err());
                panic!(
                    "seed {seed}, {game}, CLEO {cleo:?}: {}",
                    check(&small).unwrap_err()
                );
            }
        }
    }
    assert!(checked.get() > count, "too few sources build");
}
