//! Scripts in C files: the preprocessor, texts, and the C around them.

use std::path::Path;

use scmc_evt::{Headers, Options, assemble_with, words_of};
use scmc_ir::{Diagnostic, MemoryFiles};

use super::{BASE, assembled, words};

/// The words of `map/a.c`, and each message with its file and line.
fn with_headers(text: &str, files: &MemoryFiles, defines: &[String]) -> (Vec<i32>, Vec<String>) {
    let headers = Headers {
        files,
        folders: &["include".into()],
        defines,
    };
    let options = Options::default();
    let (bytes, sources, faults) =
        assemble_with(Path::new("map/a.c"), text.into(), headers, &options);
    let placed = |it: &Diagnostic| {
        let file = &sources[it.span.file];
        let name = file.path.file_name().unwrap().display();
        format!("{name}:{}: {}", file.position(it.span.start).0, it.message)
    };
    let words = bytes.map(|it| words_of(&it).unwrap()).unwrap_or_default();
    (words, faults.iter().map(placed).collect())
}

fn refusal(text: &str) -> Vec<String> {
    assembled(text, &Options::default()).unwrap_err()
}

#[test]
fn headers_are_found_beside_the_file_and_in_the_folders() {
    let files = MemoryFiles::default()
        .with("map/own.h", "#pragma once\nenum { OWN = 1 };")
        .with("include/own.h", "enum { FAR = 2 };")
        .with("include/Sub/Deep.h", "#define DEEP 3");
    let text = "#include \"own.h\"\n#include \"../map/own.h\"\n#include <own.h>\n\
        #define HEADER \"sub\\deep.h\"\n#include HEADER\n#include <absent.h>\n\
        s32 A[] = { OWN, FAR, DEEP, SET, LEVEL };";
    let (words, messages) = with_headers(text, &files, &["SET".into(), "LEVEL=2+3".into()]);
    assert_eq!(words, [1, 2, 3, 1, 5]);
    assert_eq!(messages, ["a.c:6: cannot find absent.h"]);
}

#[test]
fn macros_expand_as_in_c() {
    let text = r"
        enum { SELF = 4, map_door = 7, TWICE = 8 };
        #define SELF SELF + 1
        #define JOIN_(a, b, c) a ## _ ## b ## c
        #define JOIN(a, b) JOIN_(a, b, )
        #define PLACE map
        #define TWICE(x) x, \
            x
        #define APPLY(f, ...) f(__VA_ARGS__)
        #define OLD(first, rest...) first, ## rest
        #define NEW(first, ...) first __VA_OPT__(, (__VA_ARGS__) * 2)
        #define SPACED (1) + 1
        s32 A[] = { SELF, JOIN(PLACE, door), APPLY(TWICE, SELF), TWICE, OLD(1), OLD(2, 3, 4),
            NEW(5), NEW(6, 7), SPACED * 3 };";
    assert_eq!(words(text), [5, 7, 5, 5, 8, 1, 2, 3, 4, 5, 6, 14, 4]);
}

#[test]
fn a_header_may_define_the_instructions() {
    let text = "typedef s32 Word; enum { EVT_OP_END = 1, EVT_OP_CALL = 9 };
        #define OP(code, ...) code, sizeof((Word[]){__VA_ARGS__}) / sizeof(Word), ##__VA_ARGS__,
        #define Call(...) OP(EVT_OP_CALL, __VA_ARGS__)
        #define End OP(EVT_OP_END)
        EvtScript A = { Call((Word) &A, (Word) 2.5 * 2) End };";
    assert_eq!(words(text), [9, 2, BASE, 4, 1, 0]);
}

#[test]
fn conditionals_choose_lines_even_among_arguments() {
    let text = "#define TWO 2\n#define PAIR(a, b) a, b\ns32 A[] = { PAIR(1,
        #if defined(NONE) && 1 / NONE
            #if it's not read\n#else\n#error no\n#endif
        #elif TWO >= 2 && !defined NONE
            2
        #else
            3
        #endif
        ),\n#undef TWO\n#ifndef TWO\n4\n#endif\n};";
    assert_eq!(words(text), [1, 2, 4]);
}

#[test]
fn casts_and_floats_follow_c() {
    let text = "s32 A[] = { (s16) 0x18000, (u8) -1, (void*) 0, 0.7f * 10, (f64) 1 / 2 * 4, \
        1 > 2 ? 1 / 0 : 'a' };";
    assert_eq!(words(text), [-0x8000, 255, 0, 7, 2, 97]);
}

#[test]
fn each_text_is_stored_once_after_the_arrays() {
    let text = "#define QUOTE(x) #x\n\
        s32 A[] = { \"ab\" \"cd\", \"\\x82\\n\\101\", QUOTE(abcd) };\ns32 B[] = { 9 };";
    let texts = [0x6162_6364, 0, 0x820A_4100_u32 as i32];
    assert_eq!(
        words(text),
        [&[BASE + 16, BASE + 24, BASE + 16, 9], &texts[..]].concat()
    );
    assert_eq!(
        refusal("s32 A[] = {\n\"é\",\n\"\\q\",\n\"open,\n};"),
        [
            r"2: write what is not ASCII as its bytes, such as \x82",
            r#"3: expected \n, \r, \t, \\, \" or a byte such as \x82"#,
            "4: this text is never closed",
        ]
    );
}

#[test]
fn other_c_is_passed_over_but_its_arrays_have_lengths() {
    let text = "#define COUNT(a) (sizeof(a) / sizeof(a[0]))
        typedef struct Point { f32 x, y; } Point;
        typedef enum { RED, GREEN, ODD = sizeof(Point) } Colour;
        extern EvtScript Elsewhere;
        static s32 counter __attribute__((aligned(8))) = 5;
        s32 step(EvtScript* script) { s32 own[] = { 1 }; return '}'; }
        Point Route[] = { { 1, 2 }, { .x = 3 }, { 5, 6 } };
        s32 Grid[][2] = { { 1, 2 } };
        s32 Sparse[7] = { [3] = 1 };
        EvtScript* Scripts[] = { &Elsewhere, &Elsewhere };
        s32 A[] = { GREEN, COUNT(Route), COUNT(Grid), COUNT(Sparse), sizeof(Scripts) };";
    assert_eq!(words(text), [1, 3, 1, 7, 8]);
}

#[test]
fn what_cannot_be_worked_out_is_an_error_where_it_is_used() {
    let text = "enum { ODD = Missing, NEXT };\nPoint Flat[] = { 1, 2, 3, 4 };\n\
        s32 A[] = {\nNEXT,\nsizeof(Flat) / sizeof(Flat[0]),\nRef(Flat),\nRef(Flat[1]),\n};";
    assert_eq!(
        refusal(text),
        [
            "4: NEXT has no value",
            "5: scmc does not know the size of this",
            "6: nothing is called Flat",
            "7: scmc cannot name an element: add its offset in bytes to `Ref(…)`",
        ]
    );
}

#[test]
fn a_script_is_never_passed_over() {
    assert_eq!(
        refusal("EvtScirpt A = { End };\nWait(1)\nEvtScript B = { End };"),
        [
            "1: the type of a script is EvtScript",
            "2: expected `;` after this"
        ]
    );
}

#[test]
fn a_listing_may_define_late_and_leave_an_extern_open() {
    let text = "extern EvtScript B\nextern s32 C\ns32 A[] = { LATE };\n#define LATE (2 + 1)";
    assert_eq!(words(text), [3]);
}

#[test]
fn an_error_in_a_macro_is_shown_where_it_is_used() {
    let header = "#define INNER(x) Wait(x + Nobody)\n#define OUTER(x) INNER(x)\n#error stop here";
    let files = MemoryFiles::default().with("include/m.h", header);
    let text = "#include \"m.h\"\nEvtScript A = {\nOUTER(1)\nOUTER(1, 2)\nEnd };";
    assert_eq!(
        with_headers(text, &files, &[]).1,
        [
            "m.h:3: #error stop here",
            "a.c:4: OUTER takes 1 argument, not 2",
            "a.c:3: nothing is called Nobody",
        ]
    );
}

#[test]
fn loops_and_unclosed_things_end_with_an_error() {
    let nested = |levels: usize| format!("\n{}1{}", "F(".repeat(levels), ")".repeat(levels));
    let deep = format!("#define F(x) x{}", nested(200));
    let pasted = format!("#define G(x) x##x##x##x\n#define F(x) G(x){}", nested(20));
    for (text, message) in [
        (
            "#define A B\n#define B A\ns32 C[] = { A };",
            "3: nothing is called A",
        ),
        (&deep, "2: the macros are nested too deeply"),
        (
            &pasted,
            "3: macros and includes make more than 16777216 tokens",
        ),
        ("#define F(x) x\nF(1", "2: F has no closing `)`"),
        ("#if 1", "1: this has no #endif"),
        ("#else", "1: this #else has no #if"),
        ("void f() {", "1: this `{` is never closed"),
        ("\n/* open", "2: this comment is never closed"),
    ] {
        assert_eq!(refusal(text), [message]);
    }
    let files = MemoryFiles::default().with("map/b.h", "#include \"b.h\"\n#include \"b.h\"");
    assert_eq!(
        with_headers("#include \"b.h\"", &files, &[]).1,
        ["b.h:1: includes are nested too deeply: does b.h include itself?"]
    );
}
