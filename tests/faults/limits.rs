//! Each limit of docs/reference/limits.md is refused in words, and on Linux within 1 GiB of address space.

use std::fs::File;

use crate::scratch::{Outcome, SCMC, Scratch, expect};

const IR: &str = "scmc-ir 1\ngame sa\nkind cleo\nscope ~0 in %a\nscript %a main ~0\n";

#[track_caller]
fn refused(scratch: &Scratch, line: &str) -> Outcome {
    let line = format!("{line} --game sa --message-format short");
    if !cfg!(target_os = "linux") {
        return scratch.exits(1, &line);
    }
    let mut command = scratch.command("sh", "-c");
    command.arg(format!("ulimit -v 1048576 && exec \"$0\" {line}"));
    // Every thread reserves address space, so the cap must not depend on the machine.
    expect(1, command.arg(SCMC).env("RAYON_NUM_THREADS", "2"))
}

fn numbered(line: &str, count: usize) -> String {
    (0..count)
        .map(|it| line.replace('§', &it.to_string()))
        .collect()
}

#[test]
fn one_file_past_a_limit() {
    let (table, asm) = ("check ok.txt --commands", "asm -o a.cs");
    let aliases = format!(
        "a: &a {}\nb: [{}]",
        "x".repeat(1 << 17),
        "*a,".repeat(1 << 12)
    );
    let namesakes = "version: 1\ncommands:\n".to_owned() + &"- 0F00 GLOW()\n".repeat(1025);
    let listing = |text: &str| format!(".listing 1\n.header\n{text}");
    for (line, name, text, words) in [
        (
            "check",
            "a.sc",
            "\n".repeat(5_000_001),
            "more than 5000000 lines",
        ),
        (
            "check",
            "a.sc",
            "WHILE TIMERA > 0\n".repeat(129),
            "more than 128 deep",
        ),
        ("check", "a.sc", "VAR_INT a[2000000000]".into(), "65536"),
        (
            "check",
            "a.txt",
            "while true\n".repeat(125),
            "more than 124 deep",
        ),
        (
            "check",
            "a.txt",
            format!("0@ = {}", "(".repeat(9999)),
            "more than 32 deep",
        ),
        (
            "check",
            "a.txt",
            format!("0@ = {}1", "1 + ".repeat(9999)),
            "128 parts",
        ),
        ("check", "a.txt", "int a[2000000000]".into(), "65536"),
        (
            "check",
            "a.txt",
            "hex\n00(2000000000)\nend".into(),
            "16777216",
        ),
        ("check", "a.txt", "{$I a.txt}".into(), "includes itself"),
        ("check", "a.txt", "{$I ok.txt}\n".repeat(4096), "4096 files"),
        (
            "check",
            "a.txt",
            numbered("{$O 0F00=0,a§}\n", 2049),
            "at most 2048",
        ),
        (
            "check",
            "a.ir",
            IR.to_owned() + &"loop\n".repeat(9999),
            "128 deep",
        ),
        (
            "run",
            "a.txt",
            "{$CLEO}\nwait 0\n:a\njump @a".into(),
            "1000000 steps",
        ),
        (asm, "a.asm", listing(".globals 2000000000"), "67108864"),
        (
            asm,
            "a.asm",
            listing(&".stream 'a'\n".repeat(2049)),
            "at most 2048",
        ),
        (
            asm,
            "a.asm",
            listing(".main\n") + &numbered(".mission §\n", 4100),
            "at most 2048",
        ),
        (table, "t.xml", "<a>".repeat(9999), "64 deep"),
        (table, "t.yaml", "[".repeat(9999), "128 deep"),
        (table, "t.yaml", namesakes, "more than 1024 times"),
        (table, "t.yaml", aliases, "4096 aliases"),
    ] {
        let scratch = Scratch::new().with("ok.txt", "").with(name, text);
        refused(&scratch, &format!("{line} {name}")).says(words);
    }
}

#[test]
fn a_huge_file_is_not_read() {
    let scratch = Scratch::new().with("a.txt", "{$I big.sc}");
    let file = File::create(scratch.path("big.sc")).unwrap();
    file.set_len((256 << 20) + 1).unwrap();
    for line in ["check big.sc", "check a.txt", "disasm big.sc", "run big.sc"] {
        refused(&scratch, line).says("larger than 256 MiB");
    }
}

#[test]
fn includes_cannot_multiply_or_nest_without_end() {
    let scratch = Scratch::new()
        .with("a.txt", "{$I b.txt}\n".repeat(60))
        .with("b.txt", "{$I c.txt}\n".repeat(60))
        .with("c.txt", format!("// {}", "x".repeat(60_000)));
    refused(&scratch, "check a.txt").says("4 MiB of repeated text");
    for depth in 0..40 {
        scratch.write(&format!("{depth}.txt"), format!("{{$I {}.txt}}", depth + 1));
    }
    refused(&scratch, "check 0.txt").says("more than 32 deep");
}

#[test]
fn ten_thousand_errors_print_a_hundred() {
    for (line, name, start, end) in [
        ("check", "a.sc", "", ""),
        ("check", "a.txt", "", ""),
        ("check", "a.ir", IR, "end"),
        ("asm -o a.cs", "a.asm", ".listing 1\n.main\n", ""),
    ] {
        let text = [start, &numbered("NO_SUCH_§ 0\n", 10_000), end].concat();
        let outcome = refused(&Scratch::new().with(name, text), &format!("{line} {name}"));
        assert_eq!(outcome.says("9900 more errors").stderr.lines().count(), 101);
    }
}

#[test]
fn the_search_for_missing_files_ends() {
    for (name, line) in [("a.sc", "REQUIRE no§.sc\n"), ("a.txt", "{$I no§.txt}\n")] {
        let scratch = Scratch::new().with(name, numbered(line, 10_000));
        let outcome = refused(&scratch, &format!("check {name}")).says("no99.");
        assert!(!outcome.stderr.contains("no100."));
    }
}

#[test]
fn a_header_cannot_stand_for_more_code_than_there_is() {
    let listing = ".listing 1\n.header\n.main\n".to_owned() + &numbered(".mission §\n", 2049);
    let scratch = Scratch::new().with("a.asm", listing);
    scratch.ok("asm a.asm --game sa -o main.scm");
    refused(&scratch, "disasm main.scm").says("lists 2049 scripts");

    let streams = ".stream 'A' size 100000\n".repeat(2000);
    let code = ".archive\n.main\n.streamed 0\n.zeros 100000";
    scratch.write("a.asm", format!(".listing 1\n.header\n{streams}{code}"));
    scratch.ok("asm a.asm --game sa -o main.scm");
    refused(&scratch, "disasm main.scm").says("far larger than script.img");
}

#[test]
fn a_long_recursion_is_reported_within_bounds() {
    const FUNCTIONS: usize = 150;
    let function = |it: usize| {
        let next = (it + 1) % FUNCTIONS;
        format!("function f{it}()\nf{next}()\nf0()\nf0()\nend\n")
    };
    let functions: String = (0..FUNCTIONS).map(function).collect();
    let source = format!("f0()\nterminate_this_script\n{functions}");
    let files = scmc::MemoryFiles::default().with("a.txt", source);
    let mut options = scmc::Options::for_game("sa");
    options.cleo = Some(scmc::Cleo::None);
    let report = scmc::compile("a.txt", &files, &options).err().unwrap();
    let is_recursion = |it: &scmc::Message| it.message.starts_with("recursion");
    assert_eq!(report.messages().filter(is_recursion).count(), 100);
    let shown = report.render(scmc::MessageFormat::Human);
    assert!(shown.contains("f99 calls f100") && !shown.contains("f100 calls f101"));
}
