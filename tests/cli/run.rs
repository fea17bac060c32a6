//! `scmc run`. The machines themselves are tested in `vm/`.

use std::fs;
use std::path::Path;

use crate::scratch::Scratch;

const CLOCK: &str = "SCRIPT_NAME clock\nWAIT 100\nSET_TIME_OF_DAY 9 0\nTERMINATE_THIS_SCRIPT\n";
const ENDLESS: &str = "again:\nWAIT 0\nSET_TIME_OF_DAY 9 0\nGOTO again\n";
const DIVIDES: &str = "\
int share = outer(0)
terminate_this_script

function outer(n: int): int
    int result = inner(n)
    return result
end

function inner(n: int): int
    int result = 100
    result /= n
    return result
end
";

#[test]
fn a_source_and_its_binary_give_one_trace_in_every_game() {
    let scratch = Scratch::new().with("main.sc", CLOCK);
    for game in ["gta3", "vc", "sa", "lcs", "vcs"] {
        scratch.ok(&format!("build main.sc --game {game} -o {game}/main.scm"));
        for script in ["main.sc".into(), format!("{game}/main.scm")] {
            let ran = scratch.ok(&format!("run {script} --game {game} --trace"));
            assert_eq!(ran.text(), "    6 clock    -   SET_TIME_OF_DAY 9 0\n");
            ran.says("ended in frame 6");
        }
    }
}

#[test]
fn an_endless_script_is_stopped_with_a_note() {
    let scratch = Scratch::new().with("main.sc", ENDLESS);
    let ran = scratch
        .ok("run main.sc --game vc")
        .says("after frame 10000");
    assert_eq!(ran.says("--frames").stdout, b"");
    let ran = scratch.ok("run main.sc --game vc --trace --frames 3");
    assert_eq!(
        (ran.text().lines().count(), ran.stderr.contains("note")),
        (2, false)
    );
}

#[test]
fn a_fault_has_its_line_and_callers_however_functions_are_called() {
    let scratch = Scratch::new().with("a.txt", DIVIDES);
    for target in ["sa", "sa --cleo 4", "vc", "vc --cleo none", "lcs"] {
        let ran = scratch.exits(
            1,
            &format!("run a.txt --game {target} --message-format short"),
        );
        let lines: Vec<_> = ran.stderr.lines().collect();
        let [fault, first, second] = lines[..] else {
            panic!("{lines:?}");
        };
        assert!(
            fault.starts_with("a.txt:11:5: error: division by zero"),
            "{fault}"
        );
        assert!(
            fault.ends_with("in inner, script noname, frame 1 [S0806]"),
            "{fault}"
        );
        assert!(
            first.starts_with("a.txt:5:") && first.ends_with("caller 1 in outer"),
            "{first}"
        );
        assert!(
            second.starts_with("a.txt:1:") && second.ends_with("caller 2"),
            "{second}"
        );
    }
}

#[test]
fn a_fault_in_a_binary_has_offsets() {
    let scratch = Scratch::new().with("a.cs", [0x50, 0, 1, 0xF9, 0xFF, 0xFF, 0xFF, 0, 0]);
    (scratch.exits(1, "run a.cs --game sa"))
        .says("a.cs, offset 7: the script runs off the end")
        .says("called from a.cs, offset 0");
}

#[test]
fn a_recursion_is_shown_once() {
    let scratch = Scratch::new().with(
        "a.txt",
        "f()\nterminate_this_script\nfunction f()\n    f()\nend\n",
    );
    let ran = scratch.exits(1, "run a.txt --game sa --message-format short");
    assert_eq!(
        ran.says("caller 1 in f, 1023 times").stderr.lines().count(),
        3
    );
}

#[test]
fn a_scenario_knows_variables_by_name() {
    let source = "{$CLEO .cs}\nfloat speed\nint counts[3]\nlongstring word\nspeed *= 2.0\n\
                  counts[2] = $total\nword = \"done\"\nterminate_this_custom_script\n";
    let scratch = Scratch::new().with("a.txt", source);
    let run = |status: i32, expected: &str| {
        let variables = "variables: {speed: 2, $total: 7}";
        scratch.write(
            "s.yaml",
            format!("{variables}\nexpect:\n  variables: {{{expected}}}\n"),
        );
        scratch.exits(
            status,
            "run a.txt --game sa --scenario s.yaml --message-format short",
        )
    };
    run(0, "SPEED: 4.0, 'counts[2]': 7, total: 7, word: done");
    run(1, "speed: 5").says("s.yaml:3:15: error: expected speed to be 5.0, but it is 4.0");
    run(1, "sped: 5").says("did you mean speed?");
    run(1, "'counts[3]': 5").says("out of range");
    run(1, "word: 5").says("not of the type");
}

#[test]
fn a_module_is_built_from_its_source_and_has_lines_too() {
    let module = "{$CLEO .s}\nexport function half(n: int): int\n    n /= n\n    return n\nend\n";
    let source =
        "{$CLEO .cs}\nimport half from \"lib.s\"\nint n = half(0)\nterminate_this_custom_script\n";
    let scratch = (Scratch::new()
        .with("a.txt", source)
        .with("lib/lib.txt", module))
    .with("tests/s.yaml", "files: {lib.s: ..\\lib\\LIB.txt}");
    (scratch.exits(
        1,
        "run a.txt --game sa --scenario tests/s.yaml --message-format short",
    ))
    .says("lib.txt:3:5: error: division by zero")
    .says("a.txt:3:");
}

#[test]
fn the_example_scenario_passes_and_catches_a_changed_script() {
    let scratch = Scratch::new();
    scratch.copy_in(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/altimeter"),
        "mod",
    );
    let line = "run mod --scenario mod/takes-off.yaml --message-format short";
    scratch.ok(line);
    let source = fs::read_to_string(scratch.path("mod/altimeter.txt")).unwrap();
    scratch.write(
        "mod/altimeter.txt",
        source.replace("z -= ground", "z += ground"),
    );
    (scratch.exits(1, line))
        .says(r#"but frame 6 has `PRINT_FORMATTED_NOW "61 m" 150`"#)
        .says("the script does it here");
}

#[test]
fn bad_input_is_named() {
    let scratch = (Scratch::new()
        .with("main.sc", CLOCK)
        .with("s.yaml", "version: 1\nanswer: []\n"))
    .with("cut/main.scm", [2, 0, 1, 99, 0, 0, 0, 0])
    .with("two/a.sc", CLOCK)
    .with("two/b.sc", CLOCK)
    .with("two/scmc.yaml", "game: vc\nsource: [a.sc, b.sc]");
    scratch
        .exits(1, "run main.sc --game vc --scenario s.yaml")
        .says("s.yaml:2:1");
    scratch
        .exits(1, "run main.sc --game vc --scenario none.yaml")
        .says("none.yaml");
    scratch
        .exits(1, "run cut/main.scm --game vc")
        .says("past the end of the file");
    scratch.exits(2, "run main.sc").says("no game");
    scratch.exits(2, "run two").says("name the one to run");
}

#[test]
fn an_array_that_counts_from_the_main_script_reaches_the_games_memory() {
    let source = "{$CLEO}\n0@ = -4\n&0(0@,1i) = 77\n1@ = read_memory 0xA49950 4 0\nterminate_this_custom_script\n";
    let scratch = Scratch::new().with("a.txt", source);
    let ran = scratch.ok("run a.txt --mode sa_sbl --trace");
    assert!(ran.text().contains("READ_MEMORY 0xA49950 4 77"));
}
