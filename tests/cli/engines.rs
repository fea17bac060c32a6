//! Output that the games and their CLEO can really run, and the warnings where there is none.

use crate::scratch::Scratch;

fn holding(name: &str, source: &str) -> Scratch {
    Scratch::new().with(name, source.replace(" | ", "\n") + "\n")
}

/// The arguments of each game command, with and without -O.
#[track_caller]
fn trace(name: &str, source: &str, options: &str) -> Vec<String> {
    let scratch = holding(name, source);
    let [plain, optimised] = ["", "-O"].map(|flag| {
        let text = scratch
            .ok(&format!("run {name} --trace {options} {flag}"))
            .text();
        let arguments = |line: &str| {
            line.split_whitespace()
                .skip(4)
                .collect::<Vec<_>>()
                .join(" ")
        };
        text.lines().map(arguments).collect::<Vec<String>>()
    });
    assert_eq!(plain, optimised);
    plain
}

/// The line and the code of each message.
#[track_caller]
fn messages(name: &str, source: &str, options: &str) -> Vec<String> {
    let line = format!("check {name} --message-format short {options}");
    let stderr = holding(name, source).ok(&line).stderr;
    let ours = stderr.lines().filter_map(|line| {
        let code = &line[line.find("S04")?..][..5];
        Some(format!("{} {code}", line.split(':').nth(1)?))
    });
    ours.collect()
}

#[test]
fn a_script_gets_the_extension_that_its_cleo_loads() {
    let scratch = holding("a.sc", "SCRIPT_START | WAIT 1 | SCRIPT_END");
    for (game, name) in [
        ("vc", "a.cs"),
        ("lcs", "a.csa"),
        ("vcs-ps2", "a.csa"),
        ("gta3-mobile", "a.csa"),
    ] {
        scratch.ok(&format!(
            "build a.sc --game {game} -o {game}/ --deny-warnings"
        ));
        assert_eq!(scratch.names_in(game), [name]);
    }
    scratch
        .ok("build a.sc --game lcs -o a.cs")
        .says("never loads a .cs");

    let scratch = holding("b.txt", "{$CLEO .cs} | wait 1 | terminate_this_script");
    scratch
        .ok("build b.txt --game vcs -o out/")
        .says("is a .csa");
    assert_eq!(scratch.names_in("out"), ["b.csa"]);
    scratch.ok("port b.txt --game sa --to sa-mobile -o c.txt");
    assert!(
        scratch
            .read("c.txt")
            .windows(12)
            .any(|it| it == b"{$CLEO .csa}")
    );
    scratch
        .exits(2, "new m --game lcs --kind mission")
        .says("no custom missions");
}

#[test]
fn a_quoted_name_is_written_as_eight_bytes_where_nothing_else_is_read() {
    for game in [
        "--game gta3",
        "--game vc",
        "--game vc --cleo none",
        "--game lcs",
    ] {
        let source = "print_help \"KEY\" | terminate_this_script";
        assert_eq!(trace("a.txt", source, game), ["\"KEY\""]);
    }
    let source = "script_name 'me' | int a | if get_script_struct_named \"me\" a | then set_time_of_day 1 0 | end | terminate_this_script";
    assert_eq!(trace("a.txt", source, "--game vc"), ["1 0"]);
    let source = "print_help \"FAR_TOO_LONG\" | terminate_this_script";
    assert_eq!(messages("a.txt", source, "--game vc"), ["1 S0451"]);
}

#[test]
fn a_binary_that_the_game_misreads_still_decompiles_to_its_bytes() {
    let scratch = holding(
        "a.asm",
        ".listing 1 | .main | PRINT_HELP \"KEY\" | TERMINATE_THIS_SCRIPT",
    );
    scratch.ok("asm a.asm --game vc -o a.cs");
    for source in ["b.txt", "b.sc"] {
        scratch.ok(&format!("decompile a.cs --game vc -o {source}"));
        scratch.ok(&format!("build {source} --game vc -o b.cs"));
        assert_eq!(scratch.read("b.cs"), scratch.read("a.cs"));
    }
}

#[test]
fn an_operand_that_has_no_readable_form_is_a_warning() {
    let source = "int n | print_help n | clear_onscreen_counter n | start_new_script @a 'AB' | :a | terminate_this_script";
    for (game, lines) in [
        ("gta3", &[2, 3, 4][..]),
        ("vc", &[2, 3, 4]),
        ("sa", &[3, 4]),
        ("sa --cleo none", &[2, 3, 4]),
        ("lcs", &[2, 3, 4]),
        ("vcs", &[3]),
    ] {
        let expected: Vec<String> = lines.iter().map(|it| format!("{it} S0451")).collect();
        assert_eq!(
            messages("a.txt", source, &format!("--game {game}")),
            expected,
            "{game}"
        );
    }
}

#[test]
fn a_doubtful_command_is_a_warning_until_a_table_defines_it() {
    let source = "SET_SWAT_REQUIRED 1 | TERMINATE_THIS_SCRIPT";
    assert_eq!(messages("a.sc", source, "--game lcs"), ["1 S0452"]);
    assert!(messages("a.sc", source, "--game gta3").is_empty());
    let scratch = holding("a.sc", source).with(
        "t.yaml",
        "version: 1\ncommands: [02C1 SET_SWAT_REQUIRED(int)]",
    );
    scratch.ok("check a.sc --game lcs --commands t.yaml --deny S0452");
}

#[test]
fn a_portable_script_uses_only_the_jumps_that_its_cleo_translates() {
    let source = "SCRIPT_START | { | LVAR_INT n | n = 2 | SWITCH n | CASE 1 | BREAK | CASE 2 | SET_TIME_OF_DAY 2 0 | BREAK | ENDSWITCH | } | SCRIPT_END";
    assert_eq!(trace("a.sc", source, "--game sa-mobile"), ["2 0"]);
    let source =
        "SCRIPT_START | WAIT 0 | GOSUB a | TERMINATE_THIS_SCRIPT | a: | RETURN_TRUE | SCRIPT_END";
    assert_eq!(messages("a.sc", source, "--game lcs"), ["6 S0453"]);
    assert!(messages("a.sc", source, "--game gta3-mobile").is_empty());
}

const COUNTER: &str = "function next(): int | int n | n += 1 | return n | end";

#[test]
fn a_functions_locals_start_at_zero_where_cleo_does_not_clear_them() {
    let body = "0@ = 50 | 1@ = next() | set_time_of_day 1@ 0 | terminate_this_script";
    let launch = "load_and_launch_mission_internal 0 | terminate_this_script";
    for source in [
        format!("{{$CLEO .cm}} | nop | {body} | {COUNTER}"),
        format!("{{$CLEO .cs3}} | nop | {body} | {COUNTER}"),
        format!("{body} | {COUNTER}"),
        format!("DEFINE MISSION 0 AT @m | {launch} | {COUNTER} | :m | nop | {body}"),
    ] {
        for cleo in ["4", "5"] {
            let options = format!("--game sa --cleo {cleo}");
            assert_eq!(trace("a.txt", &source, &options), ["1 0"], "{source}");
            let scratch = holding("a.txt", &source);
            scratch.ok(&format!("port a.txt {options} -o b/b.sc"));
            let ported = scratch.ok(&format!("run b/b.sc {options} --trace --deny S0455"));
            assert!(ported.text().contains("SET_TIME_OF_DAY 1 0"), "{source}");
        }
    }
    let script = holding("a.txt", &format!("{{$CLEO}} | nop | {body} | {COUNTER}"));
    let listing = script.ok("build a.txt --game sa --emit asm").text();
    assert!(!listing.contains("SET_LVAR_INT 0@ 0"), "{listing}");
}

#[test]
fn a_routine_that_counts_on_zeros_in_a_mission_is_a_warning() {
    let source = |kind: &str, first: &str| {
        format!(
            "{kind}_START | NOP | CLEO_CALL f 0 | {kind}_END | {{ | f: | LVAR_INT n | {first} | n += 1 | CLEO_RETURN 0 | }} | \
            {{ | g: | CLEO_RETURN 0 1 | }}"
        )
    };
    let check =
        |source: String, kind: &str| messages("a.sc", &source, &format!("--game sa --kind {kind}"));
    assert_eq!(check(source("MISSION", "NOP"), "mission"), ["7 S0455"]);
    assert_eq!(
        check(
            source("MISSION", "IF IS_KEY_PRESSED 9 | n = 1 | ENDIF"),
            "mission"
        ),
        ["7 S0455"]
    );
    for sets in [
        "n = 0",
        "READ_INT_FROM_INI_FILE \"a.ini\" \"a\" \"b\" n",
        "CLEO_CALL g 0 n",
        "GOSUB set | GOTO on | set: | n = 1 | RETURN | on:",
        "LVAR_INT p | GET_VAR_POINTER n p | WRITE_MEMORY p 4 1 0",
        "LVAR_TEXT_LABEL key | STRING_FORMAT key \"K%d\" 1 | PRINT_HELP $key | n = 0",
    ] {
        assert_eq!(check(source("MISSION", sets), "mission"), [""; 0], "{sets}");
    }
    assert!(check(source("SCRIPT", "NOP"), "cleo").is_empty());
}

#[test]
fn text_goes_to_and_from_functions_on_cleo_4() {
    let source = "{$CLEO} | nop | string names[2] | int i = 1 | names[1] = 'TWO' | \
        longstring long = literal() | print_help_string long | \
        names[i] = own() | show(names[i]) | \
        long = same(\"HANDED_BACK\") | print_help_string long | \
        if long = maybe(0) | then print_help_string long | end | \
        if long = maybe(1) | then print_help_string long | end | \
        terminate_this_custom_script | \
        function literal(): string | return \"FIFTEEN_LETTERS\" | end | \
        function own(): string | string mine = 'OWN' | return mine | end | \
        function same(text: string): string | return text | end | \
        function maybe(n: int): optional string | if n == 0 | then return | end | return 'YES' | end | \
        function show(key: string) | print_help key | string copy = key | print_help copy | end";
    let expected =
        ["FIFTEEN_LETTERS", "OWN", "OWN", "HANDED_BACK", "YES"].map(|it| format!("\"{it}\""));
    for cleo in ["4", "5"] {
        assert_eq!(
            trace("a.txt", source, &format!("--game sa --cleo {cleo}")),
            expected
        );
    }
}

#[test]
fn a_foreign_call_built_for_cleo_4_runs_on_both() {
    let source = "{$CLEO} | nop | string names[2] | int i = 1, r | names[1] = 'TWO' | \
        r = Length(names[i]) | set_time_of_day r 0 | r = Length('TWELVE_CHARS') | set_time_of_day r 0 | \
        longstring name = Title(1) | print_help_string name | name = Title(2) | print_help_string name | \
        if and | r = Length(\"\") | r == 0 | then set_time_of_day 99 0 | end | terminate_this_custom_script | \
        function Length<cdecl, 0x401000>(text: string): int | function Title<cdecl, 0x402000>(n: int): string";
    let answers = "answers:\n- {function: 0x401000, acts-as: strlen}\n- {function: 0x402000, with: [1], results: [CARL]}\n\
        expect:\n  trace: [SET_TIME_OF_DAY 3, SET_TIME_OF_DAY 12, 'PRINT_HELP_STRING \"CARL\"', 'PRINT_HELP_STRING \"\"']";
    let scratch = holding("a.txt", source).with("s.yaml", answers);
    scratch.ok("build a.txt --game sa --cleo 4 -o a.cs");
    for cleo in ["4", "5"] {
        scratch.ok(&format!(
            "run a.cs --game sa --cleo {cleo} --scenario s.yaml"
        ));
    }
}

#[test]
fn the_forms_for_cleo_4_survive_a_port_to_gta3script() {
    let source = "{$CLEO} | nop | int r | longstring s = f() | print_help_string s | \
        if and | r == 0 | not Length(\"\") | Length('FOURTEEN_CHARS') | then set_time_of_day 1 0 | end | \
        if or | r == 1 | Length(\"\") | then set_time_of_day 2 0 | end | \
        terminate_this_custom_script | function f(): string | return \"A\" | end | \
        function Length<cdecl, 0x401000>(text: string): int";
    let answers = "answers: [{function: 0x401000, acts-as: strlen}]\n\
        expect:\n  trace: ['PRINT_HELP_STRING \"A\"', SET_TIME_OF_DAY 1]";
    let scratch = holding("a.txt", source).with("s.yaml", answers);
    scratch.ok("port a.txt --game sa --cleo 4 -o b/b.sc");
    scratch.ok("build b/b.sc --game sa --cleo 4 -o b.cs");
    for cleo in ["4", "5"] {
        scratch.ok(&format!(
            "run b.cs --game sa --cleo {cleo} --scenario s.yaml"
        ));
    }
}

#[test]
fn calls_are_held_to_what_they_can_carry() {
    let source = "{$CLEO} | nop | call_function 0x401000 6 6 'a' 'b' 'c' 'd' 'e' 'f' | terminate_this_custom_script";
    assert_eq!(messages("a.txt", source, "--game sa"), ["3 S0407"]);
    assert!(messages("a.txt", source, "--game vc").is_empty());

    let (types, values) = (["int"; 33].join(", "), "1 ".repeat(33));
    let source = format!(
        "int all[33] | ...all = f() | terminate_this_script | function f(): {types} | return {values} | end"
    );
    holding("a.txt", &source)
        .exits(1, "check a.txt --game vcs")
        .says("gives 32");
}

#[test]
fn text_into_an_integer_needs_a_buffer_on_cleo_5() {
    let source = |start: &str| {
        format!(
            "{{$CLEO}} | nop | int p = {start} | p = f() | terminate_this_custom_script | function f(): string | return \"A\" | end"
        )
    };
    assert_eq!(messages("a.txt", &source("0"), "--game sa"), ["4 S0456"]);
    assert!(messages("a.txt", &source("allocate_memory 16"), "--game sa").is_empty());
    assert!(messages("a.txt", &source("0"), "--game vc").is_empty());
}

#[test]
fn missions_lie_in_the_order_that_the_game_reads() {
    let mission = |name: &str, hour: u8| {
        format!(":{name} | set_time_of_day {hour} 0 | terminate_this_script")
    };
    let source = format!(
        "DEFINE MISSION 0 AT @a | DEFINE MISSION 1 AT @b | DEFINE MISSION 2 AT @c | \
         load_and_launch_mission_internal 0 | terminate_this_script | {} | {} | {}",
        mission("a", 1),
        mission("c", 3),
        mission("b", 2)
    );
    for game in ["lcs", "vcs", "vc"] {
        assert_eq!(trace("a.txt", &source, &format!("--game {game}")), ["1 0"]);
    }
}

#[test]
fn gosub_file_reaches_only_main_code() {
    let source = "{$CLEO} | nop | gosub_file @a @a | terminate_this_custom_script | :a | return";
    assert_eq!(messages("a.txt", source, "--game gta3"), ["3 S0421"]);
}

#[test]
fn a_mission_that_waits_in_a_cleo_function_is_a_warning() {
    let source = |opening: &str| {
        format!(
            "DEFINE MISSION 0 AT @m | idle() | load_and_launch_mission_internal 0 | terminate_this_script | \
             function idle() | wait 0 | end | function inner() | wait 0 | wait 1 | end | function outer() | inner() | end | \
             :m | {opening} | gosub @body | terminate_this_script | :body | wait 0 | outer() | return"
        )
    };
    for game in ["gta3", "vc", "sa --cleo 4", "sa"] {
        assert_eq!(
            messages("a.txt", &source("wait 0"), &format!("--game {game}")),
            ["9 S0454"]
        );
    }
    for game in ["lcs", "vcs", "sa --cleo none"] {
        assert!(messages("a.txt", &source("wait 0"), &format!("--game {game}")).is_empty());
    }
    assert!(messages("a.txt", &source("set_deatharrest_state 0"), "--game sa").is_empty());
}
