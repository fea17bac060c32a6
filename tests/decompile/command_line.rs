//! `scmc decompile`, `scmc size` and `--emit dot`.

use crate::scratch::{NAP_BYTES, Scratch};

fn project() -> Scratch {
    Scratch::new()
        .with("main.sc", "VAR_INT n\nSTART_NEW_SCRIPT watch\nLOAD_AND_LAUNCH_MISSION race.sc\nTERMINATE_THIS_SCRIPT\nwatch:\nSCRIPT_NAME guard\nWHILE n < 3\nGOSUB count\nENDWHILE\nTERMINATE_THIS_SCRIPT\ncount:\nn += 1\nRETURN\n")
        .with("main/race.sc", "MISSION_START\nSCRIPT_NAME lap\nGOSUB count\nMISSION_END\n")
}

#[test]
fn source_is_not_replaced_without_force() {
    let scratch = Scratch::new()
        .with("nap.cs", NAP_BYTES)
        .with("nap.txt", "my work");
    scratch
        .exits(1, "decompile nap.cs --game sa -o nap.txt")
        .says("--force");
    assert_eq!(scratch.read("nap.txt"), b"my work");
    scratch
        .ok("decompile nap.cs -o nap.txt --force")
        .says("San Andreas");
    scratch.ok("build nap.txt --game sa -o again.cs");
    assert_eq!(scratch.read("again.cs"), NAP_BYTES);
}

#[test]
fn a_mission_gets_a_file_named_after_its_script_name() {
    let scratch = project();
    scratch.ok("build main.sc --game vc");
    scratch.ok("decompile main.scm --game vc -o out/main.sc");
    assert_eq!(scratch.names_in("out/main"), ["lap.sc"]);
}

#[test]
fn unreadable_code_is_an_error_unless_it_may_be_data() {
    let scratch = Scratch::new().with("a.cs", [1, 0, 4, 0, 0xFF, 0x7E]);
    scratch
        .exits(1, "decompile a.cs --game sa -o a.txt")
        .says("byte 4");
    assert_eq!(scratch.names_in(""), ["a.cs"]);
    assert!(
        scratch
            .ok("decompile a.cs --game sa --keep-going")
            .says("warning")
            .text()
            .contains("FF 7E")
    );
}

#[test]
fn the_trailer_gives_names_and_the_embedded_source() {
    let code = [4, 0, 2, 40, 0, 4, 1, 0x93, 0x0A];
    let sections = b"VAR\0\x01\0\0\0SCORE\0\x0A\0\0\0FLAG\0\x04\x14\0\0SRC\0\x04\0\0\0mine";
    let scratch = Scratch::new()
        .with(
            "a.cs",
            [&code[..], sections, b"\x09\0\0\0__SBFTR\0"].concat(),
        )
        .with("nap.cs", NAP_BYTES);
    assert!(
        scratch
            .ok("decompile a.cs")
            .says("San Andreas;")
            .text()
            .contains("SCORE = 1")
    );
    assert_eq!(scratch.ok("decompile a.cs --emit embedded").text(), "mine");
    scratch
        .exits(1, "decompile nap.cs --emit embedded")
        .says("holds no source");
}

#[test]
fn size_measures_a_source_and_its_binary() {
    let scratch = project();
    scratch.ok("build main.sc --game vc");
    let of_source = scratch.ok("size main.sc --game vc").text();
    insta::assert_snapshot!("size", of_source);
    assert_eq!(
        scratch.ok("size main.scm --game vc").text(),
        of_source.replace("race", "LAP ")
    );
}

#[test]
fn size_measures_a_mission_that_is_too_large_to_build() {
    let scratch = project().with(
        "main/race.sc",
        format!("MISSION_START\n{}MISSION_END\n", "WAIT 0\n".repeat(9000)),
    );
    assert!(
        scratch
            .ok("size main.sc --game vc")
            .text()
            .contains("36002 of 35000 bytes, 1002 too many")
    );
}

#[test]
fn dot_draws_launches_and_calls_or_control_flow() {
    let scratch = project();
    scratch.ok("build main.sc --game vc");
    let graphs = [
        "build main.sc --game vc --emit dot",
        "decompile main.scm --game vc --emit dot --flow guard",
    ];
    insta::assert_snapshot!("dot", graphs.map(|line| scratch.ok(line).text()).concat());
    scratch
        .exits(2, "decompile main.scm --game vc --emit dot --flow guardd")
        .says("did you mean GUARD?");
}

#[test]
fn the_check_does_not_optimise_with_the_project() {
    let scratch = Scratch::new().with("main.sc", "GOTO next\nnext:\nWAIT 0\nGOTO next\nWAIT 1\n");
    scratch.ok("build main.sc --game vc");
    scratch.write("scmc.yaml", "game: vc\noptimise: true\n");
    scratch.ok("decompile main.scm --verify --deny S0850 -o out/main.sc");
}
