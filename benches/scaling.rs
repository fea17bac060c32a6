//! How time and memory grow when a project becomes ten times as large, as a Markdown table.
//!
//! `cargo bench --bench scaling [-- WORDS]`, where only the rows with those words are measured.

mod common;

use std::fs;

use common::{Cost, SCMC, command, measure};
use scmc_generator::{Project, Shape};

const JOBS: [&str; 4] = ["Build", "Build with `-O`", "Port", "Decompile"];
const GROWTH: u32 = 10;

/// Each at its smaller size.
fn projects() -> [(&'static str, Project); 4] {
    let game = Project::sized(1);
    let one_file = Project {
        is_one_file: true,
        ..game
    };
    let huge_function = Project {
        shape: Shape::HugeFunction,
        missions: 10,
        ..game
    };
    let shared_subroutines = Project {
        shape: Shape::SharedSubroutines,
        missions: 25,
        ..game
    };
    [
        ("many files", game),
        ("one file", one_file),
        ("one huge function", huge_function),
        ("shared subroutines", shared_subroutines),
    ]
}

fn main() {
    let wanted = common::arguments().join(" ");
    println!("| Project | {} |", JOBS.join(" | "));
    println!("|---|{}", "---|".repeat(JOBS.len()));
    for (syntax, is_sanny) in [("GTA3script", false), ("Sanny Builder", true)] {
        for (form, project) in projects() {
            let title = format!("{syntax}, {form}");
            if title.contains(&wanted) {
                let cells = growth(Project {
                    is_sanny,
                    ..project
                });
                println!("| {title} | {} |", cells.join(" | "));
            }
        }
    }
}

/// For each job, how many times more time and memory the larger project takes.
fn growth(small: Project) -> Vec<String> {
    let large = Project {
        missions: small.missions * GROWTH,
        ..small
    };
    // A run of some seconds is steady enough by itself.
    let pairs = costs(small, 3).into_iter().zip(costs(large, 1));
    let cell = |(small, large): (Cost, Cost)| {
        format!("{:.1}×, {:.1}×", large.ms / small.ms, large.mib / small.mib)
    };
    pairs.map(cell).collect()
}

/// The port goes to the other syntax, and the decompilation back to the project's own.
fn costs(project: Project, rounds: usize) -> [Cost; JOBS.len()] {
    let scratch = tempfile::tempdir().expect("a temporary folder");
    let folder = scratch.path();
    let (entry, binary, table) = (
        common::write_project(project, folder),
        folder.join("main.scm"),
        folder.join("limits.yaml"),
    );
    fs::write(&table, Project::NO_LIMITS).expect("the table can be written");
    let (own, other) = if project.is_sanny {
        ("sanny", "gta3script")
    } else {
        ("gta3script", "sanny")
    };
    let mut commands = [
        command(SCMC, &["build"], &entry, &binary),
        command(SCMC, &["build", "-O"], &entry, &folder.join("small.scm")),
        command(
            SCMC,
            &["port", "--force", "--to-syntax", other],
            &entry,
            &folder.join("ported/main.out"),
        ),
        command(
            SCMC,
            &["decompile", "--force", "--syntax", own],
            &binary,
            &folder.join("decompiled/main.out"),
        ),
    ];
    for command in &mut commands {
        // Without CLEO's call, scmc has to lay out the frames of functions itself.
        command.args(["--game", "vc", "--cleo", "none"]);
        command.arg("--commands").arg(&table);
    }
    measure(commands.each_mut(), rounds)
}
