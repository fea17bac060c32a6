//! Random programs are built, decompiled and built again, on every game.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use scmc::{Compilation, Syntax};
use scmc_dialects::Dialect;
use scmc_generator::Program;
use scmc_scm::RaiseOptions;

use crate::{GAMES, SYNTAXES, build, round_trip};

pub fn check<S: Strategy>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let config = Config {
        cases,
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap();
}

#[derive(Clone, Debug)]
enum Node {
    Step(u8, i32),
    /// A jump to a label at the top level, if a condition holds.
    Jump(u8),
    Leave(bool),
    If(Vec<u8>, bool, Vec<Node>, Option<Vec<Node>>),
    While(u8, Vec<Node>),
    Count(u8, Vec<Node>),
    Switch(Vec<Vec<Node>>, Option<Vec<Node>>),
}

fn nodes() -> impl Strategy<Value = Vec<Node>> {
    let number = prop_oneof![-3..4, -40_000..40_000, any::<i32>()];
    let leaf = prop_oneof![6 => (0..7u8, number).prop_map(|(kind, it)| Node::Step(kind, it)), 1 => (0..2u8).prop_map(Node::Jump), 1 => any::<bool>().prop_map(Node::Leave)];
    let node = leaf.prop_recursive(4, 30, 3, |inner| {
        let block = || prop::collection::vec(inner.clone(), 0..3);
        let conditions = prop::collection::vec(0..5u8, 1..4);
        prop_oneof![
            3 => (conditions, any::<bool>(), block(), prop::option::of(block())).prop_map(|(a, b, c, d)| Node::If(a, b, c, d)),
            2 => (0..5u8, block()).prop_map(|(test, body)| Node::While(test, body)),
            1 => (1..9u8, block()).prop_map(|(times, body)| Node::Count(times, body)),
            1 => (prop::collection::vec(block(), 1..10), prop::option::of(block())).prop_map(|(cases, default)| Node::Switch(cases, default)),
        ]
    });
    prop::collection::vec(node, 1..6)
}

struct Writer {
    is_sanny: bool,
    has_arrays: bool,
    text: String,
}

impl Writer {
    /// GTA3script's spelling, then Sanny Builder's. `$` marks a global.
    fn line(&mut self, rockstar: &str, sanny: &str) {
        self.text += &if self.is_sanny {
            sanny.to_owned()
        } else {
            rockstar.replace('$', "")
        };
        self.text.push('\n');
    }

    fn condition(&self, kind: u8) -> String {
        let test = [
            "$total > 3",
            "not n == 7",
            "5 >= n",
            "$speed > 1.5",
            "$total == n",
        ][usize::from(kind)];
        if self.is_sanny {
            test.to_owned()
        } else {
            test.replace("==", "=")
        }
    }

    fn block(&mut self, nodes: &[Node], in_loop: bool) {
        nodes.iter().for_each(|node| self.node(node, in_loop));
    }

    fn node(&mut self, node: &Node, in_loop: bool) {
        match node {
            Node::Step(kind, number) => {
                let step = match kind {
                    0 => format!("$total = {number}"),
                    1 => format!("n += {number}"),
                    2 => format!("$speed *= {}.25", number % 2000),
                    3 => "n = $total".to_owned(),
                    4 if self.has_arrays => format!("$laps[n] = {number}"),
                    5 => format!("$laps[{}] = n", number & 3),
                    _ => format!("wait {number}"),
                };
                self.line(&step, &step);
            }
            Node::Jump(label) => self.line(
                &format!("IF n > 0\nGOTO mark{label}\nENDIF"),
                &format!("if n > 0\nthen\njump @mark{label}\nend"),
            ),
            Node::Leave(is_break) if in_loop => {
                let word = if *is_break { "break" } else { "continue" };
                self.line(word, word);
            }
            Node::Leave(_) => self.line("GOSUB helper", "gosub @helper"),
            Node::If(kinds, is_or, then, otherwise) => {
                let tests: Vec<String> = kinds.iter().map(|&kind| self.condition(kind)).collect();
                let join = if *is_or { "or" } else { "and" };
                let head = if tests.len() > 1 { join } else { "" };
                self.line(
                    &format!("IF {}", tests.join(&format!("\n{join} "))),
                    &format!("if {head}\n{}\nthen", tests.join("\n")),
                );
                self.block(then, in_loop);
                if let Some(otherwise) = otherwise {
                    self.line("ELSE", "else");
                    self.block(otherwise, in_loop);
                }
                self.line("ENDIF", "end");
            }
            Node::While(kind, body) => {
                let head = format!("while {}", self.condition(*kind));
                self.line(&head, &head);
                self.block(body, true);
                self.line("ENDWHILE", "end");
            }
            Node::Count(times, body) => {
                let last = if times % 2 == 0 {
                    times.to_string()
                } else {
                    "$total".to_owned()
                };
                self.line(
                    &format!("REPEAT {times} n"),
                    &format!("for n = 1 to {last}"),
                );
                self.block(body, true);
                self.line("ENDREPEAT", "end");
            }
            Node::Switch(cases, default) => {
                self.line("SWITCH n", "switch n");
                let heads = (0..).map(|it| format!("case {}", it * 7 % 11));
                for (head, body) in heads
                    .zip(cases)
                    .chain(default.iter().map(|it| ("default".to_owned(), it)))
                {
                    self.line(&head, &head);
                    self.block(body, false);
                    self.line("BREAK", "");
                }
                self.line("ENDSWITCH", "end");
            }
        }
    }
}

fn program(nodes: &[Node], game: &str, syntax: Syntax) -> Compilation {
    let has_arrays = Dialect::builtin(game).unwrap().features().indexed_arrays;
    let mut writer = Writer {
        is_sanny: syntax == Syntax::Sanny,
        has_arrays,
        text: String::new(),
    };
    writer.line(
        "VAR_INT total laps[4]\nVAR_FLOAT speed\n{\nLVAR_INT n\nWAIT 0\nmark0:",
        "var\n$total: int\n$laps: array 4 of int\n$speed: float\nend\nint n\nwait 0\n:mark0",
    );
    writer.block(nodes, false);
    writer.line(
        "mark1:\nTERMINATE_THIS_SCRIPT\nhelper:\nn += 1\nRETURN\n}",
        ":mark1\nterminate_this_script\n:helper\nn += 1\nreturn",
    );
    build(
        game,
        &[(
            if writer.is_sanny {
                "main.txt"
            } else {
                "main.sc"
            },
            &writer.text,
        )],
    )
}

/// With no plainer level to fall back on, and no printer.
fn assert_raises_exactly(game: &str, bytes: &[u8]) -> String {
    let dialect = Dialect::builtin(game).unwrap();
    let program = scmc_scm::raise(bytes, None, &dialect, RaiseOptions::default())
        .unwrap()
        .program;
    let text = scmc_ir::text::print(&program, &dialect);
    assert_eq!(scmc_ir::verify(&program, &dialect), [], "{game}\n{text}");
    let (image, diagnostics) = scmc_scm::build(&program, &dialect, &Default::default());
    assert_eq!(
        image.map(|it| it.main).as_deref(),
        Some(bytes),
        "{game} {diagnostics:?}\n{text}"
    );
    text
}

#[test]
fn structured_programs_come_back_with_every_branch_in_a_block() {
    check(8, nodes(), |nodes| {
        for (game, written_in) in GAMES
            .into_iter()
            .flat_map(|game| SYNTAXES.map(|it| (game, it)))
        {
            let built = program(&nodes, game, written_in);
            let ir = assert_raises_exactly(game, built.bytecode());
            assert!(!ir.contains("GOTO_IF_FALSE"), "{game}\n{ir}");
            for syntax in SYNTAXES {
                round_trip(game, &built, syntax);
            }
        }
    });
}

/// These have functions, and the sequences that stand in for the commands that a game lacks.
#[test]
fn typed_programs_keep_their_bytes() {
    for (seed, game) in (0..15).zip(GAMES.into_iter().cycle()) {
        let mut config = scmc_generator::Config::default();
        config.features.indexed_arrays = Dialect::builtin(game).unwrap().features().indexed_arrays;
        let program = Program::generate(seed, &config);
        for (name, text) in [
            ("main.sc", program.gta3script()),
            ("main.txt", program.sanny()),
        ] {
            let built = build(game, &[(name, &text)]);
            assert_raises_exactly(game, built.bytecode());
            for syntax in SYNTAXES {
                round_trip(game, &built, syntax);
            }
        }
    }
}

#[test]
fn a_function_that_nothing_calls_keeps_its_bytes() {
    let text = "used()\nterminate_this_script\nfunction used()\nwait 0\nend\n\
                function unused(): int\nreturn 1\nend\n";
    round_trip(
        "sa",
        &build("sa", &[("main.txt", text)]),
        Syntax::Gta3script,
    );
}

#[test]
fn an_array_of_text_can_share_its_cells_with_numbers() {
    let text = "VAR_TEXT_LABEL key\nVAR_INT at\n{\nLVAR_TEXT_LABEL keys[2]\nkey = $keys[at]\n}\n\
                TERMINATE_THIS_SCRIPT\n{\nunused:\nLVAR_FLOAT speed\nspeed += 1.5\nRETURN\n}\n";
    for syntax in SYNTAXES {
        round_trip("vcs", &build("vcs", &[("main.sc", text)]), syntax);
    }
}

#[test]
fn any_tangle_of_jumps_keeps_its_bytes() {
    const LABELS: usize = 6;
    let lines = prop::collection::vec((0..8u8, 0..LABELS), 4..30);
    check(
        20,
        (lines, prop::array::uniform6(0..30usize)),
        |(lines, places)| {
            let mut text = String::from("{$CLEO}\nwait 0\n");
            for (index, &(kind, label)) in lines.iter().enumerate() {
                text.extend(
                    (0..LABELS)
                        .filter(|&it| places[it] % lines.len() == index)
                        .map(|it| format!(":l{it}\n")),
                );
                text += &match kind {
                    0 | 1 => format!("if 0@ == {label}\njf @l{label}\n"),
                    2 => format!("0@ == {index}\njf @l{label}\n"),
                    3 | 4 => format!("jump @l{label}\n"),
                    5 => format!("gosub @l{label}\n"),
                    6 => "0@ += 1\n".to_owned(),
                    _ => "return\n".to_owned(),
                };
            }
            for game in GAMES {
                let built = build(game, &[("a.txt", &text)]);
                assert_raises_exactly(game, built.bytecode());
                for syntax in SYNTAXES {
                    round_trip(game, &built, syntax);
                }
            }
        },
    );
}

#[test]
fn blocks_nested_past_the_limit_stay_jumps() {
    let mut text = String::from("{$CLEO}\nwait 0\n");
    text.extend(
        (0..400).map(|it| format!("if 0@ == {it}\njf @next{it}\nwait 1\njump @out\n:next{it}\n")),
    );
    text += &"if 0@ == 1\njf @out\n".repeat(400);
    let built = build("sa", &[("a.txt", &(text + "wait 2\n:out\nreturn\n"))]);
    assert_raises_exactly("sa", built.bytecode());
}
