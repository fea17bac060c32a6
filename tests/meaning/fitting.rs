//! Locals, subscripts and text variables in games that lack them.

use super::*;

const WITH_16: &[Target] = ALL.split_at(4).0;
const SYNTAXES: [Syntax; 2] = [Syntax::Sanny, Syntax::Gta3script];

/// `{}` stands for each number below `count`.
fn each(count: usize, line: &str) -> String {
    let lines: Vec<String> = (0..count)
        .map(|it| line.replace("{}", &it.to_string()))
        .collect();
    lines.join("; ")
}

/// Ports a CLEO script for San Andreas to III and Vice City, where nothing may be left to do.
#[track_caller]
fn script_ports(text: &str, expected: &str) {
    for to in [GTA3_CLEO, VC_CLEO] {
        for syntax in SYNTAXES {
            let port = port_script(text, to, syntax);
            let ported = String::from_utf8_lossy(port.files().next().unwrap().1).into_owned();
            assert!(!port.report().has_errors(), "{ported}\n{}", port.report());
            let (files, options) = project(&*ported, syntax, to);
            assert_eq!(trace(&files, &options), expected, "{to:?}:\n{ported}");
        }
    }
}

fn script(text: &str) -> String {
    let body = source(text).replace("terminate_this_script", "terminate_this_custom_script");
    body.replace("int $n\n", "{$CLEO .cs}\nnop\n")
}

fn port_script(text: &str, to: Target, syntax: Syntax) -> scmc::Port {
    let (files, options) = project(script(text), Syntax::Sanny, SA_CLEO5);
    let mut target = PortOptions::default();
    (target.to, target.to_syntax) = (Some(to.0.into()), Some(syntax));
    scmc::port("main.src", &files, &options, &target).unwrap()
}

/// As a main script and as a CLEO script, ported and built.
#[track_caller]
fn fits(text: &str, expected: &str) {
    runs(&[SA_CLEO5], text, expected);
    script_ports(text, expected);
    for &to in WITH_16 {
        for syntax in SYNTAXES {
            ports(SA_CLEO5, to, syntax, text, expected);
        }
    }
}

#[test]
fn numbered_locals_are_no_timers_and_the_timers_stay_timers() {
    fits(
        "16@ = 5; 17@ = 3; 30@ = 7; wait 100; show 16@; show 17@; show 30@",
        "5 3 7",
    );
    fits(
        "32@ = 0; 16@ = 2; while 32@ < 50; wait 0; end; show 16@",
        "2",
    );
}

#[test]
fn locals_that_never_meet_take_turns() {
    let text = each(24, "int v{} = {}; $n += v{}") + "; show $n";
    runs(WITH_16, &text, "276");
    let text = "int sum; ".to_owned() + &each(24, "int v{} = {}; sum += v{}") + "; show sum";
    let port = port_script(&text, VC_CLEO, Syntax::Sanny);
    assert!(!String::from_utf8_lossy(port.files().next().unwrap().1).contains("memory"));
    fits(&text, "276");
}

#[test]
fn locals_that_all_live_at_once_are_stored() {
    let text = format!(
        "{}; wait 0; int sum; {}; if and; v23 > v22; v0 < v21; then; show sum; end",
        each(24, "int v{} = {}"),
        each(24, "sum += v{}")
    );
    fits(&text, "276");
    runs(WITH_16, &text, "276");
}

#[test]
fn a_stored_local_works_in_every_kind_of_loop() {
    let uses = each(17, "v{} += 1; v{} += 1; v{} += 1; v{} -= 3");
    let text = format!(
        "{}; int far, near, left = 3; {uses}; for far = 1 to left; if far == 2; then continue; end; show far; end; \
         while left > 1; left--; end; repeat; near++; if near == 1; then continue; end; show near; until near >= 2; \
         switch left; case 1; show 9; end; {}; show v0",
        each(17, "int v{} = 1"),
        each(17, "v0 += v{}"),
    );
    fits(&text, "1 3 2 9 18");
}

#[test]
fn a_function_with_many_locals_starts_at_zero_and_keeps_its_arguments() {
    let function = format!(
        "function total(a: int, b: int): int; {}; {}; {}; return a - b; end",
        each(20, "int v{}"),
        each(20, "v{} += a"),
        each(20, "a += v{}"),
    );
    let text = format!("show total(1, 4); show total(2, 2) -- {function}");
    fits(&text, "17 40");
    runs(WITH_16, &text, "17 40");
}

#[test]
fn a_subroutine_keeps_clear_of_what_its_caller_holds() {
    fits(
        "20@ = 4; gosub @other; show 20@ -- :other; 21@ = 9; show 21@; return",
        "9 4",
    );
}

#[test]
fn one_number_in_two_routines_is_two_variables() {
    let fill = |value| each(20, &format!("{{}}@ = {value}"));
    let sum = each(19, "19@ += {}@");
    let text = format!(
        "int 19@; {}; cleo_call @other 0; {sum}; show 19@ -- :other; {}; {sum}; show 19@; cleo_return 0",
        fill(1),
        fill(2)
    );
    script_ports(&text, "40 20");
}

#[test]
fn two_instances_of_a_script_do_not_share_what_they_hold_while_they_wait() {
    let guard = format!(
        ":guard; int 0@, 20@, 21@, 22@, 23@, 24@, 25@, 26@; {}; {}; wait 0; {}; show 0@; terminate_this_script",
        each(12, "{}@ = 0@").replace("0@ = 0@; 1@", "1@"),
        "20@ = 0@; 21@ = 20@; 22@ = 21@; 23@ = 22@; 24@ = 23@; 25@ = 24@; 26@ = 25@; \
         20@ += 21@; 20@ += 22@; 20@ += 23@; 20@ += 24@; 20@ += 25@; 20@ += 26@",
        each(12, "20@ += {}@") + "; 0@ = 20@"
    );
    let text = format!("start_new_script @guard 1; start_new_script @guard 2 -- {guard}");
    let (files, options) = project(source(&text), Syntax::Sanny, SA);
    let expected = trace(&files, &options);
    assert!(["19 38", "38 19"].contains(&&*expected), "{expected}");
    ports(SA, VC, Syntax::Sanny, &text, &expected);
}

#[test]
fn what_cannot_be_stored_is_reported() {
    let text = format!(
        "show deep(2) -- function deep(n: int): int; {}; if n > 0; then n = deep(n - 1); end; {}; return n; end",
        each(20, "int v{} = n"),
        each(20, "n += v{}")
    );
    let report = port_script(&text, VC_CLEO, Syntax::Sanny)
        .report()
        .to_string();
    assert!(report.contains("as it calls itself"), "{report}");
}

#[test]
fn a_pointer_still_reaches_the_variables_that_follow() {
    let text = format!(
        "{}; float x = 1.0, y = 2.0, z = 3.0; int p; p = get_var_pointer x; p += 8; \
         write_memory p 4 5.0 false; {}; v0 =# z; show v0",
        each(18, "int v{} = 1"),
        each(18, "v0 += v{}")
    );
    script_ports(&text, "5");
}

#[test]
fn a_variable_picks_an_element() {
    let text = "int squares[4], i; for i = 0 to 3; squares[i] = i * i; end; i = 3; show squares[i]; \
                i = 2; squares[i] += squares[i]; i = squares[i]; show i; i = 0; \
                while squares[i] < 8; i++; end; show i";
    fits(text, "9 8 2");
    runs(WITH_16, text, "9 8 2");
}

#[test]
fn a_long_array_is_stored() {
    let text = "float list[28]; int i, n; for i = 0 to 27; list[i] =# i; end; i = 27; \
                list[i] += list[3]; n =# list[i]; show n";
    fits(text, "30");
}

#[test]
fn results_go_to_the_elements_that_their_subscripts_pick_then() {
    let text = "int list[3], i = 1; list[i], i = pair(2); show list[1]; show i; i = 2; list[2] = 5; \
                if list[i] = half(1); then show 0; end; show list[2]";
    fits(text, "2 9 5");
}

#[test]
fn a_call_by_label_can_be_negated_and_joined() {
    let routine = ":always; if 0@ == 0; then nop; end; cleo_return 0";
    let list = "0@ = 1; if and; 0@ == 2; cleo_call @always 0; then show 1; else show 2; end; \
                if not cleo_call @always 0; then show 3; else show 4; end; \
                if or; not cleo_call @always 0; 0@ == 1; jf @past; show 5; :past";
    script_ports(&format!("{list} -- {routine}"), "2 4 5");
}

#[test]
fn a_text_variable_becomes_a_buffer() {
    let text = "longstring name, copy; int n = 7; string_format name \"car %d\" n; copy = name; \
                print_help_string copy; if copy == \"car 7\"; then show 1; end; \
                name = \"van\"; if name <> copy; then show 2; end; say(name) -- \
                function say(text: string); print_help_string text; end";
    script_ports(text, "\"car 7\" 1 2 \"van\"");
}

#[test]
fn a_text_key_in_a_variable_becomes_a_number() {
    let text = "shortstring key = 'ONE', other; int i; for i = 0 to 1; print_help key; other = 'TWO'; \
                if key == other; then show 1; end; key = other; end";
    fits(text, "\"ONE\" \"TWO\" 1");
}

#[test]
fn a_string_parameter_is_compared_in_every_game_that_can_pass_one() {
    let text = "if is_van(\"van\"); then show 1; end; if not is_van(\"vans\"); then show 2; end -- \
                function is_van(name: string): logical; return name == \"van\"; end";
    let targets = [GTA3_CLEO, VC_CLEO, SA_CLEO4, SA_CLEO5, VCS];
    for from in targets {
        for to in targets {
            ports(from, to, Syntax::Sanny, text, "1 2");
        }
    }
}

#[test]
fn a_build_warns_and_a_pedantic_one_refuses() {
    let text = source("int list[4], i; list[i] = 1");
    let (files, mut options) = project(text, Syntax::Sanny, VC);
    let built = scmc::compile("main.src", &files, &options).unwrap();
    assert!(built.warnings().messages().any(|it| it.code == "S0143"));
    options.pedantic = true;
    let refusal = scmc::compile("main.src", &files, &options).unwrap_err();
    assert!(refusal.messages().any(|it| it.code == "S0412"));
}

#[test]
fn a_command_also_runs_while_its_key_is_empty() {
    let text = "shortstring key; print_now key 1 1; key = 'HI'; print_now key 1 1";
    script_ports(text, r#""" "HI""#);
}

#[test]
fn a_text_is_copied_before_a_format_writes_over_it() {
    let is_copied = |format: &str| {
        let text =
            format!(r#"longstring s = "ab"; string_format s "{format}" s; print_string_now s 1"#);
        script_ports(&text, &format!("\"{}\"", format.replace("%s", "ab")));
        let port = port_script(&text, VC_CLEO, Syntax::Sanny);
        String::from_utf8_lossy(port.files().next().unwrap().1).contains("text_copy")
    };
    assert!(is_copied("<%s>"));
    assert!(!is_copied("%s!"));
}

#[test]
fn a_numbered_array_that_loses_its_neighbours_has_a_note() {
    let text = "16@ = 7; 0@ = 2; show 14@(0@,2i); show 16@";
    let report = port_script(text, VC_CLEO, Syntax::Sanny).render(MessageFormat::Short);
    assert!(report.contains("within the 2 elements"), "{report}");
}
