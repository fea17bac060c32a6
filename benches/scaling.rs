//! How time and memory grow from a project of Vice City's size to one ten times as large.
//!
//! `cargo bench --bench scaling`

mod common;

use std::fs;

use common::{Cost, SCMC, command, measure};
use scmc_generator::Project;

const JOBS: [&str; 3] = ["build", "port", "decompile"];

fn main() {
    for (is_sanny, is_one_file) in [(false, false), (false, true), (true, false), (true, true)] {
        let [small, large] = [1, 10].map(|times| {
            costs(Project {
                is_sanny,
                is_one_file,
                ..Project::sized(times)
            })
        });
        println!(
            "{}, {}",
            if is_sanny { "Sanny" } else { "GTA3script" },
            if is_one_file {
                "one file"
            } else {
                "many files"
            }
        );
        for ((job, small), large) in JOBS.iter().zip(small).zip(large) {
            println!(
                "  {job:9} {:6.0} to {:6.0} ms, {:4.1} times; {:4.0} to {:4.0} MiB, {:4.1} times",
                small.ms,
                large.ms,
                large.ms / small.ms,
                small.mib,
                large.mib,
                large.mib / small.mib,
            );
        }
    }
}

/// The port goes to the other syntax, and the decompilation back to the project's own.
fn costs(project: Project) -> [Cost; JOBS.len()] {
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
        command.args(["--game", "vc", "--commands"]).arg(&table);
    }
    measure(commands.each_mut(), 3)
}
