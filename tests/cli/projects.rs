//! scmc.yaml

use crate::scratch::{NAP, NAP_BYTES, Scratch, utf16};

#[test]
fn a_bare_build_takes_everything_from_the_file() {
    let project =
        "version: 1\r\ngame: SA\r\ncleo: 4\r\nsource: Src\\NAP.sc\r\noutput: out\\a.cs\r\n";
    let scratch = Scratch::new()
        .with("src/nap.sc", NAP)
        .with("scmc.yaml", utf16(project));
    scratch.ok("build");
    assert_eq!(scratch.read("out/a.cs"), NAP_BYTES);
}

#[test]
fn flags_win_and_lists_add_up() {
    let source = "#ifdef A\n#ifdef B\nWAIT 7\n#endif\n#endif\n";
    let scratch = Scratch::new()
        .with("mod/a.sc", source)
        .with("mod/scmc.yaml", "mode: sa_sbl\ncleo: 5\ndefine: A\n");
    let ir = scratch.ok("build mod/a.sc --game vc -D B --emit ir").text();
    assert!(ir.contains("game vc\n") && ir.contains("WAIT 7"), "{ir}");
}

#[test]
fn the_output_is_not_for_a_source_that_the_file_does_not_list() {
    let project = "game: sa\nsource: a.sc\noutput: release.cs\n";
    let scratch = Scratch::new()
        .with("a.sc", NAP)
        .with("b.sc", NAP)
        .with("scmc.yaml", project);
    scratch.ok("build b.sc");
    assert_eq!(scratch.names_in(""), ["a.sc", "b.cs", "b.sc", "scmc.yaml"]);
    scratch.ok("build ./a.sc");
    assert_eq!(scratch.read("release.cs"), NAP_BYTES);
}

#[test]
fn a_fault_in_the_file_has_its_place() {
    for (line, expected) in [
        ("gane: sa", "unknown field `gane`"),
        ("game: gta4", "there is no game `gta4`"),
        ("kind: mod", "`mod` is not one of main, cleo, mission"),
        ("version: 2", "this scmc reads version 1"),
    ] {
        let scratch = Scratch::new().with("scmc.yaml", format!("source: a.sc\n{line}\n"));
        scratch
            .exits(1, "build --message-format short")
            .says("scmc.yaml:2:")
            .says(expected);
    }
}

#[test]
fn an_empty_file_holds_no_options() {
    let scratch = Scratch::new()
        .with("a.sc", NAP)
        .with("scmc.yaml", "# later\n");
    assert_eq!(scratch.ok("build a.sc --game sa -o -").stdout, NAP_BYTES);
}

#[test]
fn optimising_is_a_flag_or_a_key() {
    let scratch = Scratch::new().with("a.sc", "SCRIPT_START\nWAIT 40\nGOTO on\non:\nSCRIPT_END\n");
    scratch.ok("build a.sc --game sa -O -o flag.cs");
    scratch.write("scmc.yaml", "game: sa\noptimise: true\n");
    scratch.ok("build a.sc -o key.cs");
    for output in ["flag.cs", "key.cs"] {
        assert_eq!(scratch.read(output), [0x01, 0x00, 0x04, 40, 0x93, 0x0A]);
    }
}
