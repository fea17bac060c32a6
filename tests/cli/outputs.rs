//! Output is whole, or is not written.

use std::fs;

use crate::scratch::{NAP, NAP_BYTES, Scratch};

const MAIN: &str = "top:\nWAIT 0\nGOTO top\n";

#[test]
fn a_failed_build_and_a_check_leave_the_folder_as_it_was() {
    let scratch = Scratch::new().with("nap.sc", NAP);
    scratch.ok("check nap.sc --game sa");
    assert_eq!(scratch.names_in(""), ["nap.sc"]);
    scratch.ok("build nap.sc --game sa");
    scratch.write("nap.sc", NAP.replace("WAIT", "WIAT"));
    scratch.exits(1, "build nap.sc --game sa");
    assert_eq!(scratch.names_in(""), ["nap.cs", "nap.sc"]);
    assert_eq!(scratch.read("nap.cs"), NAP_BYTES);
}

#[test]
fn no_input_is_overwritten() {
    let scratch = Scratch::new()
        .with("main.sc", "GOSUB_FILE top part.sc\n")
        .with("main/part.sc", MAIN);
    for output in ["./main.sc", "main/../main/part.sc"] {
        let line = format!("build main.sc --game gta3 -o {output}");
        scratch.exits(1, &line).says("would replace the input");
    }
    assert_eq!(scratch.read("main/part.sc"), MAIN.as_bytes());
}

#[test]
fn a_source_cannot_choose_an_extension_that_leaves_its_folder() {
    let text = "scmc-ir 1\ngame sa\nkind cleo\npin extension \"/../../x\"\n\
                scope ~0 in %a\nscript %a main ~0\nWAIT 0\nend\n";
    let scratch = Scratch::new().with("deep/er/a.ir", text);
    scratch.ok("build deep/er/a.ir");
    assert_eq!(scratch.names_in("deep/er"), ["a.cs", "a.ir"]);
}

#[test]
fn main_scm_and_script_img_change_together_or_not_at_all() {
    let scratch = Scratch::new()
        .with("main.sc", MAIN)
        .with("out/main.scm", "old");
    fs::create_dir(scratch.path("out/script.img")).unwrap();
    scratch
        .exits(1, "build main.sc --game sa -o out")
        .says("it is a folder");
    assert_eq!(scratch.read("out/main.scm"), b"old");
    assert_eq!(scratch.names_in("out"), ["main.scm", "script.img"]);

    fs::remove_dir(scratch.path("out/script.img")).unwrap();
    scratch.write("out/script.img.MISMATCHED.txt", "left by a killed build");
    scratch.ok("build main.sc --game sa -o out");
    assert_eq!(scratch.read("out/script.img")[..4], *b"VER2");
    assert_eq!(scratch.names_in("out"), ["main.scm", "script.img"]);
}

#[test]
fn parting_main_scm_from_its_script_img_is_a_warning() {
    let scratch = Scratch::new()
        .with("test.sc", MAIN)
        .with("main.scm", "old")
        .with("script.img", "old");
    scratch
        .ok("build test.sc --game sa")
        .says("no longer matches main.scm");
    scratch
        .ok("build test.sc --game sa -o -")
        .says("script.img is not written");
}

#[test]
fn a_read_only_output_is_kept() {
    let scratch = Scratch::new().with("nap.sc", NAP).with("nap.cs", "old");
    let mut permissions = fs::metadata(scratch.path("nap.cs")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(scratch.path("nap.cs"), permissions).unwrap();
    scratch
        .exits(1, "build nap.sc --game sa")
        .says("cannot write nap.cs: the file is read-only");
    assert_eq!(scratch.read("nap.cs"), b"old");
}

#[cfg(unix)]
#[test]
fn a_link_is_written_through() {
    let scratch = Scratch::new()
        .with("nap.sc", NAP)
        .with("game/nap.cs", "old");
    std::os::unix::fs::symlink("game/nap.cs", scratch.path("nap.cs")).unwrap();
    scratch.ok("build nap.sc --game sa");
    assert_eq!(scratch.read("game/nap.cs"), NAP_BYTES);
}

/// util-linux's `script` gives the program a terminal.
#[cfg(target_os = "linux")]
#[test]
fn a_build_names_its_files_on_a_terminal_alone() {
    use crate::scratch::{SCMC, expect};

    let scratch = Scratch::new().with("main.sc", MAIN);
    let on_terminal = |options: &str| {
        let mut command = scratch.command("script", "--quiet --return /dev/null --command");
        command.arg(format!("\"$SCMC\" build main.sc --game sa {options}"));
        expect(0, command.env("SCMC", SCMC).env("SHELL", "/bin/sh")).text()
    };
    let shown = on_terminal("-o out/");
    let lines: Vec<&str> = shown.lines().collect();
    assert_eq!(lines, ["wrote out/main.scm", "wrote out/script.img"]);
    assert_eq!(on_terminal("--message-format json"), "");
    assert_eq!(on_terminal("-o /dev/null"), "");
    assert_eq!(scratch.ok("build main.sc --game sa").stderr, "");
}
