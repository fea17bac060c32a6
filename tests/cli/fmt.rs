//! `scmc fmt`: files, folders and encodings. `fmt_layout.rs` has the layout.

use crate::scratch::{Scratch, utf16};

const UNTIDY: &str = "{$CLEO}\r\nwhile true \r\nwait 0 // é\nend\r";
const TIDY: &str = "{$CLEO}\r\nwhile true\r\n    wait 0 // é\nend\r";

#[test]
fn a_file_is_tidied_in_place_unless_it_is_only_checked_or_printed() {
    let scratch = Scratch::new().with("a.txt", UNTIDY);
    scratch
        .exits(1, "fmt a.txt --check --message-format short")
        .says("a.txt:2:1: error: the blanks of 2 lines are not tidy");
    assert_eq!(scratch.ok("fmt a.txt -o -").text(), TIDY);
    scratch.ok("fmt a.txt -o out/b.txt");
    assert_eq!(scratch.read("out/b.txt"), TIDY.as_bytes());
    assert_eq!(scratch.read("a.txt"), UNTIDY.as_bytes());
    scratch.ok("fmt A.TXT");
    assert_eq!(scratch.read("a.txt"), TIDY.as_bytes());
    scratch.ok("fmt a.txt --check");
    scratch.exits(1, "fmt a.txt --check --indent tab");
    scratch.exits(2, "fmt a.txt --indent 1").says("from 2 to 8");
}

#[test]
fn a_file_is_saved_as_it_was() {
    let ways: [fn(&str) -> Vec<u8>; 6] = [
        |text| format!("\u{FEFF}{text}").into_bytes(),
        |text| format!("{text}\x1A\0").into_bytes(),
        |text| text.chars().map(|it| it as u8).collect(),
        utf16,
        |text| utf16(text)[2..].to_vec(),
        |text| {
            utf16(text)
                .chunks(2)
                .flat_map(|it| [it[1], it[0]])
                .collect()
        },
    ];
    for save in ways {
        let scratch = Scratch::new().with("a.txt", save(UNTIDY));
        scratch.ok("fmt a.txt");
        assert_eq!(scratch.read("a.txt"), save(TIDY));
    }
}

#[test]
fn a_file_in_doubt_is_left_alone_and_the_others_are_tidied() {
    let mut half_a_letter = utf16("  wait 0 // ");
    half_a_letter.extend([0x00, 0xD8]);
    let doubtful: [(&str, &[u8], &str); 5] = [
        (
            "b.txt",
            b" wait 0\nwhile true\n",
            "b.txt:2:1: error: this `while` has no `end`",
        ),
        ("b.sc", b" {\n", "b.sc:1:2: error: this { has no }"),
        (
            "b.sc",
            b" WAIT 0 /* \n",
            "b.sc:1:9: error: this comment is never closed",
        ),
        ("b.cs", b" \x01\0\x04\0\x93\x0A", "is not a source file"),
        ("b.txt", &half_a_letter, "not valid UTF-16"),
    ];
    for (name, saved, message) in doubtful {
        let scratch = Scratch::new().with("a.txt", UNTIDY).with(name, saved);
        scratch
            .exits(1, &format!("fmt {name} a.txt --message-format short"))
            .says(message);
        assert_eq!(scratch.read(name), saved);
        assert_eq!(scratch.read("a.txt"), TIDY.as_bytes());
    }
}

#[test]
fn a_folder_stands_for_its_scripts_and_their_parts() {
    let entry = " {$CLEO}\n{$I lib/a.inc}\n{$I ../shared.txt}\nhex\n{$I data.txt}\nend\n";
    let tidied = ["mod/lib/a.inc", "mod/main.sc", "mod/Main/Missions/one.sc"];
    let kept = ["mod/readme.txt", "mod/data.txt", "shared.txt"];
    let scratch = Scratch::new().with("mod/a.txt", entry);
    for name in tidied.iter().chain(&kept) {
        scratch.write(name, " WAIT 0\n");
    }
    scratch.exits(2, "fmt mod -o -");
    scratch.ok("fmt mod -o out");
    assert_eq!(scratch.read("out/Main/Missions/one.sc"), b"WAIT 0\n");
    scratch
        .exits(1, "fmt mod --check")
        .says("4 of 4 files are not tidy");
    scratch.ok("fmt mod").says("4 of 4 files changed");
    for name in tidied {
        assert_eq!(scratch.read(name), b"WAIT 0\n", "{name}");
    }
    for name in kept {
        assert_eq!(scratch.read(name), b" WAIT 0\n", "{name}");
    }
}

#[test]
fn one_output_does_not_replace_another() {
    let scratch = Scratch::new()
        .with("x/a.sc", "WAIT 1\n")
        .with("y/a.sc", "WAIT 2\n");
    scratch
        .exits(1, "fmt x/a.sc y/a.sc -o out")
        .says("would replace");
    assert_eq!(scratch.read("out/a.sc"), b"WAIT 1\n");
}

#[test]
fn the_examples_and_new_projects_are_tidy() {
    let scratch = Scratch::new();
    scratch.copy_in(
        concat!(env!("CARGO_MANIFEST_DIR"), "/examples").as_ref(),
        "all",
    );
    for syntax in ["gta3script", "sanny"] {
        for kind in ["main", "cleo"] {
            scratch.ok(&format!(
                "new all/{kind}-{syntax} --game sa --syntax {syntax} --kind {kind}"
            ));
        }
    }
    scratch.ok("fmt all --check");
}

#[test]
fn the_data_beside_a_script_is_refused_before_any_file_changes() {
    for (name, text) in [("a.test.yaml", "expect:\n  ends: true"), ("A.INI", "a=1")] {
        let scratch = Scratch::new().with("a.txt", UNTIDY).with(name, text);
        let line = format!("fmt a.txt {name} --mode sa_sbl");
        scratch.exits(2, &line).says("is not a script");
        assert_eq!(scratch.read(name), text.as_bytes());
        assert_eq!(scratch.read("a.txt"), UNTIDY.as_bytes());
    }
    let scratch = Scratch::new().with("a.ini", UNTIDY);
    assert_eq!(scratch.ok("fmt a.ini --syntax sanny -o -").text(), TIDY);
}
