//! The time of each stage, in one process and with the files in memory.
//!
//! `cargo bench --bench stages`

mod common;

use std::hint::black_box;
use std::path::Path;
use std::time::Instant;

use scmc_dialects::Dialect;
use scmc_generator::Project;
use scmc_ir::MemoryFiles;

const ROUNDS: usize = 9;

fn in_memory(project: Project) -> MemoryFiles {
    project
        .files()
        .into_iter()
        .fold(MemoryFiles::default(), |files, (path, text)| {
            files.with(path, text)
        })
}

/// Freeing the result is not counted, because the command line leaves that to the system.
fn time<T>(stage: impl Fn() -> T) -> f64 {
    let once = |_| {
        let started = Instant::now();
        let result = black_box(stage());
        let elapsed = started.elapsed();
        drop(result);
        elapsed
    };
    common::median_ms((0..ROUNDS).map(once).collect())
}

fn main() {
    let dialect = &Dialect::builtin("vc").expect("Vice City is built in");
    let project = Project::sized(1);
    let (gta3script, sanny) = (
        in_memory(project),
        in_memory(Project {
            is_sanny: true,
            ..project
        }),
    );
    let lower = || {
        scmc_gta3script::lower(
            Path::new("main.sc"),
            &gta3script,
            dialect,
            &Default::default(),
        )
    };
    let scmc_ir::Lowered {
        program, sources, ..
    } = &lower();
    let emit = |optimise| {
        scmc_scm::build(
            program,
            dialect,
            &scmc_scm::Options {
                optimise,
                ..Default::default()
            },
        )
    };
    let image = emit(false).0.expect("the project builds");

    let stages = [
        ("GTA3script to IR", time(lower)),
        ("IR to bytes", time(|| emit(false))),
        (
            "Sanny to IR",
            time(|| {
                scmc_sanny::lower(
                    Path::new("main.txt"),
                    &sanny,
                    &mut dialect.clone(),
                    &Default::default(),
                )
            }),
        ),
        ("verify the IR", time(|| scmc_ir::verify(program, dialect))),
        ("IR to bytes, optimised", time(|| emit(true))),
        (
            "bytes to listing",
            time(|| scmc_scm::disassemble(&image.main, None, dialect)),
        ),
        (
            "bytes to IR",
            time(|| scmc_scm::raise(&image.main, None, dialect, Default::default())),
        ),
        (
            "IR to GTA3script",
            time(|| scmc_gta3script::print(program.clone(), sources, dialect, "main.sc")),
        ),
        (
            "IR to Sanny",
            time(|| scmc_sanny::print(program.clone(), sources, dialect, "main.txt")),
        ),
    ];
    let build = stages[0].1 + stages[1].1;
    for (name, ms) in stages {
        println!(
            "{name:24} {ms:7.1} ms  {:5.2} of a GTA3script build",
            ms / build
        );
    }
}
