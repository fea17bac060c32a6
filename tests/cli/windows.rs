//! What a user of Windows types, and what Windows does to files. Most of it holds everywhere.

use crate::scratch::{NAP, NAP_BYTES, SCMC, Scratch, expect};

const MAIN: &str = "LAUNCH_MISSION part.sc\nTERMINATE_THIS_SCRIPT\n";
const PART: &str = "MISSION_START\nWAIT 0\nMISSION_END\n";

fn mods() -> Scratch {
    let names = ["a.sc", "Bb.SC", "a.sc.bak", ".old.sc", "x/a1.sc", "y/b1.sc"];
    let add = |scratch: Scratch, name| scratch.with(&format!("Mods/{name}"), NAP);
    names.into_iter().fold(Scratch::new(), add)
}

#[test]
fn a_wildcard_stands_for_the_files_that_match() {
    for (pattern, expected) in [
        (r"mods\*.sc", &["Bb.cs", "a.cs"][..]),
        (r"mods\?.sc", &["a.cs"]),
        (r".\mods\*\*1.sc", &["a1.cs", "b1.cs"]),
        (r"m*\*\b1.sc", &["b1.cs"]),
        ("mods/*b*b*.s?", &["Bb.cs"]),
        ("mods/?", &["a1.cs", "b1.cs"]),
    ] {
        let scratch = mods();
        scratch.ok(&format!("build {pattern} --game sa -o out/"));
        assert_eq!(scratch.names_in("out"), expected, "{pattern}");
    }
    let scratch = mods();
    let mut whole_path = scratch.command(SCMC, "check --game sa");
    whole_path.arg(scratch.path("Mods").canonicalize().unwrap().join("*.sc"));
    expect(0, &mut whole_path).says("2 scripts, no errors");
}

#[test]
fn fmt_takes_wildcards_too() {
    let scratch = mods().with("Mods/x/a1.sc", NAP.replace("40", "40  "));
    scratch.ok(r"fmt mods\?").says("1 of 2 files changed");
    scratch
        .ok(r"fmt --check mods\*\*.sc")
        .says("all 2 files are tidy");
}

#[test]
fn a_wildcard_that_leads_nowhere_is_named() {
    let scratch = mods();
    scratch
        .exits(1, r"build mods\*.sc mods\a*a.sc --game sa -o out")
        .says(r"no file matches mods\a*a.sc");
    assert_eq!(scratch.names_in(""), ["Mods"]);
    scratch
        .exits(1, r"decompile mods\*.cs --game sa")
        .says("a wildcard cannot stand here");
}

#[test]
fn a_swallowed_quote_is_explained() {
    let scratch = Scratch::new().with("my mods/a.sc", NAP);
    // What a program gets for `build "my mods\" --game sa`.
    let mut command = scratch.command(SCMC, "build");
    expect(1, command.arg("my mods\" --game sa")).says("hides the closing quote");
}

#[test]
fn a_folder_in_place_of_a_file_is_called_a_folder() {
    let scratch = mods();
    for line in [
        "disasm Mods --game sa",
        "asm Mods --game sa -o a.cs",
        "check Mods/a.sc --game sa --commands Mods",
    ] {
        scratch
            .exits(1, line)
            .says("cannot read Mods: it is a folder");
    }
}

#[test]
fn the_null_device_takes_any_output_and_leaves_no_file() {
    let scratch = Scratch::new()
        .with("nap.sc", NAP)
        .with("main.sc", MAIN)
        .with("main/part.sc", PART);
    let on_windows = ["NUL", "nul", r"\\.\NUL"].into_iter();
    for null in on_windows.filter(|_| cfg!(windows)).chain(["/dev/null"]) {
        for line in [
            "build main.sc --game sa",
            "build main.sc nap.sc --game sa",
            "build nap.sc --game sa --emit ir",
            "fmt main.sc nap.sc",
            "port main.sc --game gta3 --to vc",
        ] {
            assert_eq!(scratch.ok(&format!("{line} -o {null}")).text(), "");
        }
    }
    assert_eq!(scratch.names_in(""), ["main", "main.sc", "nap.sc"]);
}

#[test]
fn a_quoted_path_in_scmc_yaml_keeps_its_backslashes() {
    for (source, output, written) in [
        (r#""src\nap.sc""#, r#""out\a.cs""#, "out/a.cs"),
        (
            r#"["src\nap.sc"]"#,
            r#""Tom's\Users\""#,
            "Tom's/Users/src/nap.cs",
        ),
        (r#""src\\nap.sc""#, r#""out\_a.cs" # "b""#, "out/_a.cs"),
        // Escapes that make sense are still escapes.
        (r#""src\\nap.sc""#, r#""caf\u00E9.cs""#, "café.cs"),
    ] {
        let project = format!("game: sa\r\nsource: {source}\r\noutput: {output}\r\n");
        let scratch = Scratch::new()
            .with("src/nap.sc", NAP)
            .with("scmc.yaml", project);
        scratch.ok("build");
        assert_eq!(scratch.read(written), NAP_BYTES);
    }
    Scratch::new()
        .with("scmc.yaml", "source: \"src\\main.sc\"\ngame: gta4\n")
        .exits(1, "build --message-format short")
        .says("scmc.yaml:2:7: error: game: there is no game `gta4`");
}

#[test]
fn a_quoted_path_in_a_scenario_is_explained() {
    for path in [r"src\main.sc", r"src\nap.sc", r"C:\Users\a.sc"] {
        Scratch::new()
            .with("scmc.yaml", "game: sa")
            .with("a.test.yaml", format!("script: \"{path}\"\n"))
            .exits(1, "test *.test.yaml")
            .says("write the path with /")
            .says("0 passed, 1 failed");
    }
}

#[test]
fn a_suggested_command_can_be_pasted() {
    let scratch = Scratch::new().with("a.cs", NAP_BYTES).with("a b.sc", NAP);
    let quote = if cfg!(windows) { '"' } else { '\'' };
    expect(0, scratch.command(SCMC, "new --game sa").arg("my mod"))
        .says(&format!("scmc build {quote}my mod{quote}"));
    expect(2, scratch.command(SCMC, "").arg("a b.sc"))
        .says(&format!("`scmc build {quote}a b.sc{quote}`"));
    scratch.exits(2, "a.cs").says("`scmc decompile a.cs`");
}

#[test]
fn help_is_also_asked_for_with_a_slash() {
    let scratch = Scratch::new();
    assert!(scratch.ok("/?").text().contains("Commands:"));
    assert!(scratch.ok("build /?").text().contains("--watch"));
}

#[test]
fn a_path_may_be_longer_than_260_characters() {
    let scratch = Scratch::new().with("nap.sc", NAP);
    let output = "a_folder_with_a_long_name/".repeat(11) + "nap.cs";
    scratch.ok(&format!("build nap.sc --game sa -o {output}"));
    assert_eq!(scratch.read(&output), NAP_BYTES);
}

#[cfg(windows)]
#[test]
fn bytecode_is_not_sent_to_a_port_or_the_console() {
    let scratch = Scratch::new().with("nap.sc", NAP);
    for name in ["aux", "CON"] {
        scratch
            .exits(1, &format!("build nap.sc --game sa -o {name}"))
            .says("Windows keeps this name for a device");
    }
}

#[cfg(windows)]
#[test]
fn an_output_that_the_game_holds_open_is_named_and_kept() {
    use std::os::windows::fs::OpenOptionsExt;

    const SHARE_READ: u32 = 1;
    const SHARE_WRITE: u32 = 2;
    for held in ["out/main.scm", "out/script.img"] {
        for sharing in [0, SHARE_READ, SHARE_READ | SHARE_WRITE] {
            let scratch = Scratch::new()
                .with("main.sc", MAIN)
                .with("main/part.sc", PART)
                .with("out/main.scm", "old")
                .with("out/script.img", "old");
            let mut options = std::fs::File::options();
            let game = options.read(true).share_mode(sharing);
            let open = game.open(scratch.path(held)).unwrap();
            scratch
                .exits(1, "build main.sc --game sa -o out")
                .says("another program has it open")
                .says("close the game");
            drop(open);
            assert_eq!(scratch.names_in("out"), ["main.scm", "script.img"]);
            assert_eq!(scratch.read("out/main.scm"), b"old");
            assert_eq!(scratch.read("out/script.img"), b"old");
        }
    }
}
