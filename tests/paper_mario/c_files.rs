//! What the command line makes of C files.

use std::fs;
use std::process::{Command, Output};

use crate::assert_has;

/// `a.c`, beside a header `b.h` with one word. No game is named.
fn assemble(text: &str) -> Output {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.c"), text).unwrap();
    fs::write(folder.path().join("b.h"), "s32 B[] = { 1 };").unwrap();
    let mut scmc = Command::new(env!("CARGO_BIN_EXE_scmc"));
    scmc.current_dir(&folder).args(["asm", "a.c", "-o", "-"]);
    scmc.output().unwrap()
}

fn words(text: &str) -> Vec<i32> {
    let output = assemble(text);
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    scmc_evt::words_of(&output.stdout).unwrap()
}

#[test]
fn numbers_have_the_types_that_c_gives_them() {
    for (expression, word) in [
        ("~0u >> 4", 0x0FFF_FFFF),
        ("-1u / 2", i32::MAX),
        ("-1 < 1u", 0),
        ("0xFFFFFFFF << 4", -16),
        ("-16 >> 2u", -4),
        ("(unsigned int) -2 / 2", i32::MAX),
        ("(unsigned char) -1", 255),
        ("(const char*) 4", 4),
        ("(1 ? 1 : 2.0) / 2 * 10", 5),
        ("\n#if 0xFFFFFFFF + 1 > 0\n1\n#endif\n", 1),
    ] {
        let text = format!("s32 A[] = {{ {expression} }};");
        assert_eq!(words(&text), [word], "{expression}");
    }
}

#[test]
fn the_rarer_directives_work_as_in_gcc() {
    let text = "# 1 \"a.c\"\n#import \"b.h\"\n#import \"b.h\"\n#define TWO \\ \r\n2
        #ifdef NONE\n#elifndef TWO\n#elifdef TWO\ns32 A[] = { TWO };\n#else\n#error no\n#endif";
    assert_eq!(words(text), [1, 2]);
}

#[test]
fn an_include_needs_a_name() {
    let messages = String::from_utf8(assemble("#include").stderr).unwrap();
    assert_has(&messages, &["a.c:1", "expected a file's name"]);
}
