//! What a snapshot cannot show: encodings, limits, kept comments, and damaged sources.

use std::path::Path;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};
use scmc_dialects::Dialect;
use scmc_ir::{Lowered, MemoryFiles, Note, StmtKind, Value, codes, walk};
use scmc_sanny::Options;

fn lower_files(files: &MemoryFiles, options: &Options) -> (Lowered, Dialect) {
    let mut dialect = Dialect::builtin("sa").unwrap();
    (
        scmc_sanny::lower(Path::new("main.txt"), files, &mut dialect, options),
        dialect,
    )
}

fn lower(source: impl Into<Vec<u8>>) -> Lowered {
    lower_files(
        &MemoryFiles::default().with("main.txt", source),
        &Options::default(),
    )
    .0
}

fn codes_of(lowered: &Lowered) -> Vec<&'static str> {
    lowered.diagnostics.iter().map(|it| it.code.id).collect()
}

fn values(lowered: &Lowered) -> Vec<Value> {
    assert_eq!(lowered.diagnostics, []);
    let mut values = Vec::new();
    walk(&lowered.program.scripts.as_slice()[0].body, &mut |stmt| {
        stmt.each_operand(|it| values.push(it.value))
    });
    values
}

#[test]
fn a_string_keeps_its_bytes_in_any_code_page() {
    for text in [
        &b"\xCF\xF0\xE8\xE2\xE5\xF2"[..],
        b"caf\xE9 \x93x\x94\xA0",
        "привет “x”".as_bytes(),
    ] {
        let lowered = lower([b"print_help_string \"", text, b"\" // \xFF"].concat());
        let [Value::Text(symbol, _)] = values(&lowered)[..] else {
            panic!()
        };
        assert_eq!(&lowered.program.symbols[symbol], text);
    }
}

#[test]
fn any_line_end_and_any_blank_will_do() {
    let lowered = lower(
        &b"wait\t1\rwait\xA02\r\nwait\xC2\xA03 {a\nb} wait 4\n0001: \xE6\xE4\xE0\xF2\xFC 5"[..],
    );
    assert_eq!(values(&lowered), [1, 2, 3, 4, 5].map(Value::int));
}

#[test]
fn filler_may_hold_digits_dots_and_brackets() {
    let lowered = lower("0001: wait_0.0_to_1.0 3D_time (int) player's 7 ms) // note");
    assert_eq!(values(&lowered), [Value::int(7)]);
}

#[test]
fn a_hash_after_equals_is_a_model_unless_a_variable_follows() {
    let lowered = lower("int a\nfloat taxi2\nrequest_model #TAXI\na=#TAXI\na=#taxi2");
    assert!(
        matches!(values(&lowered)[..], [model, _, assigned, _, Value::Var(_)] if model == assigned)
    );
}

#[test]
fn comments_and_blank_lines_are_kept_on_request() {
    let files = MemoryFiles::default().with(
        "main.txt",
        "// scmc: mode sa\n// above\n\nwait {ms} 0 // beside\n",
    );
    let program = lower_files(
        &files,
        &Options {
            keep_comments: true,
            ..Options::default()
        },
    )
    .0
    .program;
    let shown = program.scripts.as_slice()[0]
        .body
        .iter()
        .map(|stmt| match stmt.kind {
            StmtKind::Note(Note::Comment { text, is_trailing }) => {
                format!("{} {is_trailing}", program.symbols.show(text).trim())
            }
            StmtKind::Note(Note::BlankLine) => "blank".into(),
            _ => "code".into(),
        });
    assert_eq!(
        shown.collect::<Vec<_>>(),
        ["above false", "blank", "code", "beside true"]
    );
}

#[test]
fn depth_has_a_limit_everywhere() {
    let many = |text: &str| text.repeat(5000);
    for source in [
        many("while true\n"),
        many("function f\n"),
        format!("0@ = {}1", many("(")),
        format!("0@ = {}1", many("$1[")),
        format!("0@ = 1{}", many(" + 1")),
        format!("0@ = {}1", many("~")),
        format!("if 0@ == 1 then\n{}end", many("else if 0@ == 1 then\n")),
        "int list[2]\nconst again = list[again]\nwait again".into(),
    ] {
        assert!(
            codes_of(&lower(source.as_str())).contains(&codes::TOO_DEEP.id),
            "{:.30}",
            source
        );
    }
}

#[test]
fn includes_cannot_multiply_without_end() {
    let twice = |next: usize| format!("{{$I {next}}}\n").repeat(2);
    let files = (0..30).fold(MemoryFiles::default(), |files, at| {
        files.with(at.to_string(), twice(at + 1))
    });
    let files = files.with("main.txt", twice(0)).with("30", "");
    assert_eq!(
        codes_of(&lower_files(&files, &Options::default()).0),
        [codes::TOO_DEEP.id]
    );
}

const SAMPLE: &str = "DEFINE MISSION 0 AT @job \n const N = 2 , hp = 9@ \n enum E \n A \n end \n \
    int a = N , list[ N ] \n float f = - 1.5 \n var $g : Car \n \
    for a = 0 to N step 1 \n list[ a ] = ( a + E.A ) * twice( a ) \n jf break \n end \n \
    if and \n not f > 2.0 \n $g .IsInWater \n then \n 0226: hp = actor 8@ health \n else \n \
    switch a \n case 1 , 2 \n Far( ... list ) \n default \n s$t = 'x' \n end \n end \n \
    repeat \n a ++ \n until a == 3 \n :job \n hex 00( N ) @job end \n terminate_this_script \n \
    function twice( n : int ) : int \n return n \n end \n \
    function maybe( ) : optional int \n return 1 \n end \n \
    function Far < cdecl , 0x10 > ( int[ 2 ] ) \n";

#[test]
fn the_sample_is_sound() {
    assert_eq!(lower(SAMPLE).diagnostics, []);
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_source_gives_an_error_or_a_sound_program(edits in prop::collection::vec(any::<(Index, Index, bool)>(), 1..4)) {
        let mut words: Vec<&str> = SAMPLE.split(' ').collect();
        for (at, from, replaces) in edits {
            let (at, word) = (at.index(words.len()), *from.get(&words));
            words.splice(at..at + usize::from(replaces), [word]);
        }
        let (lowered, dialect) = lower_files(&MemoryFiles::default().with("main.txt", words.join(" ")), &Options::default());
        if !lowered.diagnostics.iter().any(|it| it.is_error()) {
            prop_assert_eq!(scmc_ir::verify(&lowered.program, &dialect), []);
        }
    }
}

/// Two missions that are large enough to be lowered side by side, each with these lines first.
fn two_missions(first: &str, second: &str) -> String {
    let filler = "if $shared > 0\nthen\n$shared += 1\nend\n".repeat(400);
    format!(
        "DEFINE MISSION 0 AT @one\nDEFINE MISSION 1 AT @two\nint $shared\nterminate_this_script\n\
         :one\n{first}\n{filler}terminate_this_script\n:two\n{second}\n{filler}terminate_this_script\n"
    )
}

/// An index is always written in one batch, on one thread.
fn assert_same_as_in_turn(source: &str) {
    let files = MemoryFiles::default().with("main.txt", source);
    let (lowered, dialect) = lower_files(&files, &Options::default());
    let mut own_dialect = Dialect::builtin("sa").unwrap();
    let in_turn = scmc_sanny::index(
        Path::new("main.txt"),
        &files,
        &mut own_dialect,
        &Options::default(),
    )
    .lowered;
    assert_eq!(lowered.diagnostics, in_turn.diagnostics, "{source:.300}");
    let text = scmc_ir::text::print(&lowered.program, &dialect);
    assert!(
        text == scmc_ir::text::print(&in_turn.program, &own_dialect),
        "{source:.300}"
    );
}

#[test]
fn missions_side_by_side_give_what_they_give_in_turn() {
    let skipped_branch = "if 1 == 2\nthen\nwait 0\nend";
    let function = "function f(n: int): int\nconst ONE = 1\nreturn ONE\nend";
    for (first, second) in [
        (
            "float $a, $b\n$c = 1",
            "$a = $b\n$d = 2\n$c = 2.0\nvar $c: float",
        ),
        (
            "$a = 1\nCar $a",
            "$a.SetHealth(5)\nChar who\nwho.SetHealth(5)",
        ),
        (
            "const N = 2, hp = 40@",
            "const N = 3, BOX = #MY_BOX\nhp = N\nrequest_model BOX",
        ),
        (
            "enum E\nA\nend\nrequest_model #ONE",
            "wait E.A\nrequest_model #TWO\nrequest_model #ONE",
        ),
        (
            "TIMERB = 0",
            "TIMERA = 0\nTIMERB = 1\nint a, b[2]\nb[a + 1] = a * 2 + 1",
        ),
        (skipped_branch, skipped_branch),
        (function, "int a = f(1)\nconst TWO = 2\nwait TWO"),
        ("", "function outer()\nfunction inner()\nend\ninner()\nend"),
        ("", "function is_one(n: int)\nreturn n == 1\nend"),
        ("$list = 1", "$list(40@,4i) = 2\n$other(40@,4i) = 2"),
        ("$a = 1", "Alloc($a, 9000)"),
        ("Alloc($a, 9000)", "$a = 1"),
        ("for int $i = 0 to 1\nend", "$i = $unknown"),
        ("0F00: 1", "0F00: 2\n0F01: 3"),
        ("{$OPCODE 0F00=1,foo %1d%}", "0F00: 2"),
        ("$a(40@,2i) = 1", "$a[0] = 1\nwiat 0"),
    ] {
        assert_same_as_in_turn(&two_missions(first, second));
    }
}

#[test]
fn a_block_may_cross_from_one_batch_of_lines_to_the_next() {
    let many = |line: fn(usize) -> String| (0..2100).map(line).collect::<String>();
    let members = many(|at| format!("M{at}\n"));
    let conditions = many(|at| format!("0@ == {at}\n"));
    assert_same_as_in_turn(&format!(
        "int 0@\nif 0@ == 1\nthen\nelse if 0@ == 2\nthen\nend\n\
         enum E\n{members}end\nwait E.M2099\nif or\n{conditions}then\nend\nvar\n"
    ));
}

#[test]
fn the_whole_source_decides_its_mode_even_if_it_starts_in_the_other() {
    let ini = "0226: 1@ = actor 0@ health\n".repeat(60);
    let sbl = "0226: get_char_health 0@ 1@\n".repeat(61);
    let files = MemoryFiles::default().with("main.txt", format!("$new = 1\n{ini}{sbl}"));
    let mut dialect = Dialect::builtin("sa").unwrap();
    let read = scmc_sanny::index(
        Path::new("main.txt"),
        &files,
        &mut dialect,
        &Options::default(),
    );
    assert_eq!(read.modes[0].id(), "sa_sbl");
}

#[test]
fn the_order_of_its_lines_does_not_decide_the_mode_of_a_source() {
    let ini = "0226: 1@ = actor 0@ health\n".repeat(60);
    let sbl = "0226: get_char_health 0@ 1@\n".repeat(60);
    let outcome = |source: String| {
        let files = MemoryFiles::default().with("main.txt", source);
        let mut dialect = Dialect::builtin("sa").unwrap();
        let options = Options::default();
        let read = scmc_sanny::index(Path::new("main.txt"), &files, &mut dialect, &options);
        let is_refused = read.lowered.diagnostics.iter().any(|it| it.is_error());
        (read.modes[0].id().to_owned(), is_refused)
    };
    for (first, second) in [(&ini, &sbl), (&sbl, &ini)] {
        let undecided = format!("0226: 0@ 1@\n{first}{second}");
        assert!(outcome(undecided.clone()).1);
        for (global, mode) in [("$scplayer", "sa_sbl"), ("$PLAYER_ACTOR", "sa")] {
            let decided = format!("{undecided}{global} = 1\n");
            assert_eq!(outcome(decided), (mode.to_owned(), false));
        }
    }
}
