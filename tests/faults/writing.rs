//! Every subcommand that writes, when it cannot.

#[cfg(target_os = "linux")]
use std::fs;
use std::io::Write;

use crate::scratch::{NAP, NAP_BYTES, SCMC, Scratch, expect};

fn inputs() -> Scratch {
    Scratch::new()
        .with("scmc.yaml", "game: sa")
        .with("nap.sc", NAP)
        .with("nap.cs", NAP_BYTES)
        .with("nap.asm", ".listing 1\n.main\nWAIT 40")
        .with("show.sc", "SET_TIME_OF_DAY 9 0\nTERMINATE_THIS_SCRIPT")
        .with("two.sc", "LAUNCH_MISSION part.sc\nTERMINATE_THIS_SCRIPT")
        .with("two/part.sc", "MISSION_START\nMISSION_END")
}

/// Each takes the name of its output next.
const WRITES_BYTECODE: [&str; 3] = [
    "build nap.sc -o",
    "asm nap.asm -o",
    "gta3sc nap.sc --config=gtasa --guesser --cs -o",
];
const WRITES_TEXT: [&str; 6] = [
    "build nap.sc --emit ir -o",
    "build nap.sc --emit asm -o",
    "disasm nap.cs -o",
    "decompile nap.cs --force -o",
    "decompile nap.cs --emit dot -o",
    "port nap.sc --to-syntax sanny --force -o",
];
const PRINTS: [&str; 6] = [
    "run show.sc --trace",
    "size nap.cs",
    "lookup WAIT",
    "explain",
    "completions bash",
    "gta3sc --help",
];

fn writers(output: &str) -> impl Iterator<Item = String> {
    (WRITES_BYTECODE.iter().chain(&WRITES_TEXT)).map(move |line| format!("{line} {output}"))
}

#[test]
fn a_closed_pipe_is_named() {
    let scratch = inputs();
    let (_, mut pipe) = std::io::pipe().unwrap();
    // Another test's child may hold the other end open for a moment.
    while pipe.write_all(b".").is_ok() {}
    for line in writers("-").chain(PRINTS.map(String::from)) {
        let stdout = pipe.try_clone().unwrap();
        expect(1, scratch.command(SCMC, &line).stdout(stdout)).says("the pipe is closed");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_named() {
    let scratch = inputs();
    for line in writers("-").chain(PRINTS.map(String::from)) {
        let full = fs::File::options().write(true).open("/dev/full").unwrap();
        expect(1, scratch.command(SCMC, &line).stdout(full)).says("the disk is full");
    }
}

/// No file may grow, as on a full disk.
#[cfg(target_os = "linux")]
#[test]
fn a_failed_or_killed_write_leaves_the_old_file() {
    let scratch = inputs();
    for line in writers("out/a").chain(["build show.sc -o out/a".into()]) {
        let _ = fs::remove_dir_all(scratch.path("out"));
        scratch.write("out/a", "old");
        scratch.write("out/script.img", "old");
        let limited = |setup: &str| {
            let mut command = scratch.command("sh", "-c");
            let script = format!("{setup} ulimit -c 0; ulimit -f 0; exec \"$0\" {line}");
            command.args([&script, SCMC]).output().unwrap()
        };
        let failed = limited("trap '' XFSZ;");
        assert_eq!(failed.status.code(), Some(1), "{line}");
        assert!(String::from_utf8_lossy(&failed.stderr).contains("cannot write out/a"));
        assert_eq!(scratch.names_in("out"), ["a", "script.img"], "{line}");

        assert!(!limited("").status.success(), "{line}");
        assert_eq!(
            [scratch.read("out/a"), scratch.read("out/script.img")],
            [b"old"; 2]
        );
    }
}

#[test]
fn a_folder_that_cannot_be_made_is_named() {
    let scratch = inputs().with("out", "a file");
    for line in writers("out/a").chain(["new out/a --game sa".into()]) {
        scratch.exits(1, &line).says("cannot write out");
    }
}

#[test]
fn a_project_is_written_whole_or_not_at_all() {
    let scratch = inputs().with("out/main", "a file where the folder of parts would go");
    for line in [
        "port two.sc -o out/main.sc",
        "new out --game sa --kind main",
    ] {
        scratch.exits(1, line).says("cannot write out");
        assert_eq!(scratch.names_in("out"), ["main"], "{line}");
    }
}
