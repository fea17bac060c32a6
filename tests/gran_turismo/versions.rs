//! Versions 5, 7 and 10, and files that name their own version.

use std::process::Command;

use scmc::{MemoryFiles, Options, RunOptions};
use scmc_adhoc::binary::{Frame, Script};
use scmc_generator::{Config, Program};

use crate::{GAME, OLDER, assert_contains, printed, printed_on, project_for};

fn built(game: &str, name: &str, source: &str) -> Vec<u8> {
    let (files, options) = project_for(game, name, source);
    let compilation = scmc::compile(name, &files, &options).unwrap();
    compilation.bytecode().to_vec()
}

fn highest_opcode(frame: &Frame) -> u8 {
    let of_each = frame.code.iter().map(|instruction| {
        let inner = instruction.frame().map_or(0, highest_opcode);
        inner.max(instruction.op as u8)
    });
    of_each.max().unwrap_or(0)
}

#[test]
fn a_version_gets_only_the_instructions_that_it_has() {
    let mut config = Config::default();
    let features = &mut config.features;
    (features.text_variables, features.text_arguments) = (false, false);
    (features.scripts, features.started_functions) = (false, false);
    (features.timed, features.missions) = (false, false);
    for seed in 0..4 {
        let source = Program::generate(seed, &config).sanny();
        for (game, version, last_opcode) in
            [(OLDER[0], 5, 36), (OLDER[1], 7, 39), (OLDER[2], 10, 55)]
        {
            let script = Script::read(&built(game, "main.txt", &source)).unwrap();
            assert_eq!(script.version, version);
            assert!(
                highest_opcode(&script.top) <= last_opcode,
                "{game}, seed {seed}"
            );
        }
    }
}

#[test]
fn wait_counts_frames_at_60_hz() {
    let source = "VAR_INT t\nWAIT 0\nPRINT 1\nWAIT 100\nPRINT 2\nt = 17\nWAIT t\nPRINT 3\n\
                  t = -5\nWAIT t\nPRINT 4\n";
    for game in OLDER {
        assert_eq!(
            printed_on(game, "main.sc", source, ""),
            "@2 1 @8 2 @10 3 @11 4"
        );
    }
}

#[test]
fn a_compiled_script_runs_with_no_game_whatever_its_symbols_are() {
    let text = "a".repeat(120);
    for game in OLDER.into_iter().chain([GAME]) {
        let bytes = built(game, "main.sc", &format!("PRINT \"{text}\" \"b{text}\"\n"));
        let files = MemoryFiles::default().with("script", bytes);
        let mut commands = Vec::new();
        scmc::run(
            "script",
            &files,
            &Options::default(),
            &RunOptions::default(),
            |event| {
                commands.push(event.command.to_owned());
            },
        )
        .unwrap();
        assert_eq!(commands, ["PRINT"], "{game}");
    }
}

#[test]
fn adhoc_source_gets_one_message() {
    let report = printed("Menu.AD", "module Menu\n{\n    static open = 0;\n}\n", "");
    assert_contains(&report, "Menu.AD is Adhoc source, which scmc does not read");
    assert_eq!(report.matches("error").count(), 1, "{report}");
}

#[test]
fn a_trigger_is_refused() {
    let report = printed(
        "main.sc",
        "NOP\n",
        "events: [{frame: 2, trigger: {collider: 1}}]",
    );
    assert_contains(&report, "`trigger` is for Paper Mario");
}

#[test]
fn a_listing_assembles_without_a_game() {
    let (files, options) = project_for(OLDER[0], "a.sc", "PRINT 1\n");
    let compilation = scmc::compile("a.sc", &files, &options).unwrap();
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.asm"), compilation.listing().unwrap()).unwrap();
    let mut scmc = Command::new(env!("CARGO_BIN_EXE_scmc"));
    scmc.current_dir(&folder).args(["asm", "a.asm", "-o", "-"]);
    assert_eq!(scmc.output().unwrap().stdout, compilation.bytecode());
}
