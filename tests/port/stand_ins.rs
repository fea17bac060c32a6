//! The library of stand-ins, run in the VM, and plugins that the user names.
//!
//! A file in `stand_ins/` has cases. Each has a line `== FROM: TO...`, perhaps a scenario in lines
//! that start with `|`, and code in Sanny Builder's syntax. `CODE => a b` checks the variables that
//! the code assigns, `CONDITION => yes` or `no` a condition, and `=> COMMAND a b` the trace.
//! The source game may be among the targets, where the VM has the command itself.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use scmc::{Cleo, MemoryFiles, Options, Port, PortOptions, RunOptions, Syntax};

const SYNTAXES: [Syntax; 2] = [Syntax::Sanny, Syntax::Gta3script];
const SHOW_INT: &str = "SET_MAX_WANTED_LEVEL";
const SHOW_FLOAT: &str = "SET_TIME_SCALE";
const FLOATS: [&str; 3] = ["x", "y", "z"];

#[derive(Default)]
struct Case {
    from: String,
    targets: Vec<String>,
    scenario: String,
    code: String,
    /// Each line that the trace must have, after the line of the case that asks for it.
    expected: Vec<(String, String)>,
}

impl Case {
    fn read_line(&mut self, line: &str) {
        if let Some(setting) = line.strip_prefix("| ") {
            self.scenario += &format!("{setting}\n");
            return;
        }
        let Some((code, results)) = line.split_once("=> ") else {
            self.code += &format!("{line}\n");
            return;
        };
        let mut expect = |call: String| self.expected.push((line.to_owned(), call));
        if code.is_empty() {
            expect(results.to_owned());
        } else if ["yes", "no"].contains(&results) {
            self.code += &format!("if {code}\nthen {SHOW_INT} 1\nelse {SHOW_INT} 0\nend\n");
            expect(format!("{SHOW_INT} {}", u8::from(results == "yes")));
        } else {
            self.code += &format!("{code}\n");
            let (vars, _) = code.split_once(" = ").unwrap();
            for (var, value) in vars.split(", ").zip(results.split(' ')) {
                let show = if FLOATS.contains(&var) {
                    SHOW_FLOAT
                } else {
                    SHOW_INT
                };
                self.code += &format!("{show} {var}\n");
                expect(format!("{show} {value}"));
            }
        }
    }

    fn source(&self) -> String {
        let code = &self.code;
        format!(
            "{{$CLEO}}\nnop\nint a, b, c, d\nfloat x, y, z\n{code}terminate_this_custom_script\n"
        )
    }

    fn check(&self, trace: &[String], context: &str) {
        let name_of = |call: &str| call.split(' ').next().unwrap().to_owned();
        let names: BTreeSet<String> = self.expected.iter().map(|it| name_of(&it.1)).collect();
        let mut seen = trace.iter().filter(|it| names.contains(&name_of(it)));
        for (line, call) in &self.expected {
            let found = seen.next().map_or("nothing", String::as_str);
            assert!(agree(call, found), "`{line}` gave {found} in {context}");
        }
        assert_eq!(seen.next(), None, "in {context}");
    }
}

/// Floats may differ a little, and `_` is anything.
fn agree(expected: &str, found: &str) -> bool {
    let words_agree =
        |(wanted, word): (&str, &str)| match (wanted.parse::<f64>(), word.parse::<f64>()) {
            (Ok(wanted), Ok(number)) => (wanted - number).abs() < 0.005,
            _ => wanted == "_" || wanted == word,
        };
    let (wanted, words) = (expected.split(' '), found.split(' '));
    wanted.clone().count() == words.clone().count() && wanted.zip(words).all(words_agree)
}

fn cases_in(name: &str) -> Vec<Case> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/port/stand_ins");
    let mut cases: Vec<Case> = Vec::new();
    for line in fs::read_to_string(folder.join(name)).unwrap().lines() {
        if let Some((from, targets)) = line.strip_prefix("== ").and_then(|it| it.split_once(": ")) {
            cases.push(Case {
                from: from.to_owned(),
                targets: targets.split(' ').map(str::to_owned).collect(),
                ..Case::default()
            });
        } else {
            cases.last_mut().unwrap().read_line(line);
        }
    }
    cases
}

fn target(game: &str, syntax: Syntax) -> PortOptions {
    let mut target = PortOptions::default();
    target.to = Some(game.into());
    target.to_syntax = Some(syntax);
    target
}

fn port(source: &str, from: &str, target: &PortOptions) -> Port {
    let files = MemoryFiles::default().with("mod.txt", source);
    let port = scmc::port("mod.txt", &files, &Options::for_game(from), target);
    port.unwrap_or_else(|report| panic!("{report}"))
}

fn text_of(port: &Port) -> String {
    assert_eq!(port.files().len(), 1);
    String::from_utf8_lossy(port.files().next().unwrap().1).into_owned()
}

fn trace_of(port: &Port, options: &Options, scenario: &str) -> Vec<String> {
    let (path, text) = port.files().next().unwrap();
    assert!(!port.report().has_errors(), "{}", port.report());
    let scenario = format!("version: 1\nframes: 3\n{scenario}");
    let files = MemoryFiles::default()
        .with(path, text)
        .with("world.yaml", scenario);
    let mut run_options = RunOptions::default();
    run_options.scenario = Some("world.yaml".into());
    let mut trace = Vec::new();
    let run = scmc::run(path, &files, options, &run_options, |event| {
        trace.push(event.call().to_string());
    });
    run.unwrap_or_else(|report| panic!("{report}\n{}", text_of(port)));
    trace
}

fn run_cases(name: &str) {
    for case in cases_in(name) {
        for (game, syntax) in case
            .targets
            .iter()
            .flat_map(|it| SYNTAXES.map(|syntax| (it, syntax)))
        {
            let port = port(&case.source(), &case.from, &target(game, syntax));
            let trace = trace_of(&port, &Options::for_game(game), &case.scenario);
            case.check(&trace, &format!("{game}:\n{}", text_of(&port)));
        }
    }
}

macro_rules! files_of_cases {
    ($($name:ident)*) => {
        const FILES: &[&str] = &[$(concat!(stringify!($name), ".txt")),*];

        mod results {
            $(#[test]
            fn $name() {
                super::run_cases(concat!(stringify!($name), ".txt"));
            })*
        }
    };
}

files_of_cases!(characters conditions flags input logic maths memory models screen vehicles world);

#[test]
fn every_stand_in_has_a_case() {
    let cases = FILES.iter().flat_map(|name| cases_in(name));
    let mut code: String = cases.map(|it| it.code).collect();
    code += &main_script();
    code += ENDLESS;
    let code = code.to_uppercase();
    let words: BTreeSet<&str> = code.split_whitespace().collect();
    let mut untested = scmc_port::commands_with_stand_ins();
    untested.retain(|it| !words.contains(it));
    assert_eq!(untested, [""; 0]);
}

const ENDLESS: &str = "SCRIPT_START
NOP
IF TRUE
    SET_MAX_WANTED_LEVEL 1
ENDIF
WHILE TRUE
    SET_MAX_WANTED_LEVEL 2
    WAIT 0
ENDWHILE
SET_MAX_WANTED_LEVEL 3
SCRIPT_END
";

#[test]
fn true_is_true_in_every_game() {
    let files = MemoryFiles::default().with("mod.sc", ENDLESS);
    for game in ["gta3", "vc", "lcs", "vcs", "sa-mobile", "vc-mobile"] {
        for syntax in SYNTAXES {
            let target = target(game, syntax);
            let port = scmc::port("mod.sc", &files, &Options::for_game("sa"), &target).unwrap();
            let trace = trace_of(&port, &Options::for_game(game), "");
            let shown: Vec<_> = trace
                .iter()
                .filter_map(|it| it.strip_prefix(SHOW_INT))
                .collect();
            assert_eq!(shown, [" 1", " 2", " 2", " 2"], "{}", text_of(&port));
        }
    }
}

#[test]
fn the_manual_has_the_count() {
    let count = scmc_port::commands_with_stand_ins().len();
    let claim = format!("stand-ins for {count} commands");
    assert!(include_str!("../../docs/reference/porting-rules.md").contains(&claim));
}

/// Uses each of San Andreas' commands for the bits of a global.
fn main_script() -> String {
    format!(
        "\
int $bits, $two, low, three
$two = 2
three = 3
set_global_var_bit_const $bits 0
set_global_var_bit_var $bits $two
set_global_var_bit_lvar $bits three
{SHOW_INT} $bits
low = 4
if and
    is_global_var_bit_set_const $bits 0
    is_global_var_bit_set_var $bits $two
    is_global_var_bit_set_lvar $bits three
    is_local_var_bit_set_var low $two
    not is_global_var_bit_set_const $bits 1
then
    clear_global_var_bit_const $bits 0
    clear_global_var_bit_var $bits $two
    {SHOW_INT} $bits
    clear_global_var_bit_lvar $bits three
    set_local_var_bit_var $bits $two
    clear_local_var_bit_var low $two
end
{SHOW_INT} $bits
{SHOW_INT} low
terminate_this_script
"
    )
}

#[test]
fn a_main_script_needs_no_cleo_for_its_stand_ins() {
    for (game, syntax) in ["gta3", "vc", "lcs", "vcs"]
        .iter()
        .flat_map(|it| SYNTAXES.map(|syntax| (it, syntax)))
    {
        let (mut target, mut options) = (target(game, syntax), Options::for_game(*game));
        (target.to_cleo, options.cleo) = (Some(Cleo::None), Some(Cleo::None));
        let trace = trace_of(&port(&main_script(), "sa", &target), &options, "");
        assert_eq!(
            trace,
            [13, 8, 4, 0].map(|it| format!("{SHOW_INT} {it}")),
            "{game}"
        );
    }
}

#[test]
fn a_stand_in_that_needs_cleo_is_not_put_into_a_main_script() {
    let port = port(
        "int $ride\nfix_car $ride\n",
        "sa",
        &target("vc", Syntax::Sanny),
    );
    assert!(
        port.report()
            .to_string()
            .contains("Vice City has no command FIX_CAR")
    );
}

#[test]
fn a_stand_in_is_not_given_an_address_of_the_other_game() {
    let source = "{$CLEO}\nint own = allocate_memory 8\ncopy_memory 0xB7CE50 own 4\nint got = read_struct_param 0xB7CE50 1\n";
    let port = port(source, "sa", &target("vc", Syntax::Sanny));
    assert_eq!(port.report().to_string().matches("S0705").count(), 2);
    assert!(!text_of(&port).contains("function"));
}

#[test]
fn a_call_that_would_disturb_a_loose_list_is_reported() {
    let source = "{$CLEO}\nnop\n:top\nif and\ndoes_vehicle_exist 0@\n1@ = 2\n1@ > 0\njf @top\n";
    let port = port(source, "sa", &target("vc", Syntax::Sanny));
    assert_eq!(port.summary().left_to_do, 1);
}

#[test]
fn a_call_between_a_test_and_its_reader_is_reported() {
    let around = |test: &str| {
        let source = format!("{{$CLEO}}\nnop\n{test}\n1@ = clamp_int 0@ 1 2\nreturn\n");
        port(&source, "sa", &target("vc", Syntax::Sanny))
    };
    let report = around("is_player_playing 0").report().to_string();
    assert!(report.contains("would disturb the test"), "{report}");
    assert_eq!(around("0@ = allocate_memory 4").summary().left_to_do, 0);
}

#[test]
fn a_users_rule_wins_over_a_stand_in() {
    let rules = "version: 1\nporting:\n  - manual: {FIX_CAR: drive to a garage}\n";
    let files = MemoryFiles::default()
        .with("mod.txt", "{$CLEO}\nint ride\nfix_car ride\n")
        .with("rules.yaml", rules);
    let mut target = target("vc", Syntax::Sanny);
    target.to_commands.push("rules.yaml".into());
    let port = scmc::port("mod.txt", &files, &Options::for_game("sa"), &target).unwrap();
    assert!(port.report().to_string().contains("drive to a garage"));
}

#[test]
fn a_plugin_counts_once_it_is_named() {
    let source = "{$CLEO}\nint ride\nset_car_visible ride 1\n";
    let mut target = target("vc", Syntax::Sanny);
    let report = port(source, "gta3", &target).report().to_string();
    assert!(report.contains("add `--to-plugin restoration`"), "{report}");

    target.to_plugins.push("Restoration".into());
    let ported = port(source, "gta3", &target);
    assert_eq!(ported.summary().left_to_do, 0, "{}", ported.report());
    assert!(text_of(&ported).contains("set_car_visible ride"));

    target.to_plugins.push("cleo+".into());
    let files = MemoryFiles::default().with("mod.txt", source);
    let error = scmc::port("mod.txt", &files, &Options::for_game("gta3"), &target).unwrap_err();
    assert!(
        error
            .to_string()
            .contains("no plugin `cleo+` for Vice City")
    );
}

#[test]
fn a_plugin_counts_if_its_table_is_given() {
    let table = "version: 1\nextensions:\n  repairs:\n    - 0F30 FIX_CAR(CAR car)\n";
    let files = MemoryFiles::default()
        .with("mod.txt", "{$CLEO}\nint ride\nfix_car ride\n")
        .with("repairs.yaml", table);
    let mut target = target("vc", Syntax::Sanny);
    target.to_commands.push("repairs.yaml".into());
    let port = scmc::port("mod.txt", &files, &Options::for_game("sa"), &target).unwrap();
    assert_eq!(port.summary().carried_over, 1, "{}", port.report());
}
