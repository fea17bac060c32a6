use crate::{GTA3_CLEO, SA_CLEO4, SA_CLEO5, Target, VC_CLEO, VCS, ports, project, runs, source};
use scmc::{PortOptions, Syntax};

const WITH_TEXT: &[Target] = &[GTA3_CLEO, VC_CLEO, SA_CLEO4, SA_CLEO5, VCS];
const WITH_VARIABLES: &[Target] = &[SA_CLEO4, SA_CLEO5, VCS];
const SAME: &str =
    "function same(a: string, b: string); if a == b; then show 1; else show 0; end; end";
const PICK: &str =
    "function pick(v: int): string; if v == 1; then return \"one\"; end; return \"other\"; end";

#[test]
fn a_string_parameter_is_compared_with_a_literal() {
    let f = "function f(word: string); if or; word == \"quit\"; \"a rather long way to say stop\" == word; then show 1; else show 0; end; end";
    let words = [
        "quit",
        "qui",
        "quits",
        "",
        "Quit",
        "a rather long way to say stop",
    ];
    let text = format!(
        "{} -- {f}",
        words.map(|it| format!("f(\"{it}\")")).join(";")
    );
    runs(WITH_TEXT, &text, "1 0 0 0 0 1");
    for &target in WITH_TEXT {
        ports(target, target, Syntax::Sanny, &text, "1 0 0 0 0 1");
    }
    ports(
        VC_CLEO,
        SA_CLEO5,
        Syntax::Gta3script,
        &text.replace("Quit", "exit"),
        "1 0 0 0 0 1",
    );
}

#[test]
fn a_string_parameter_is_compared_with_another_and_with_a_variable() {
    runs(
        WITH_TEXT,
        &format!("same(\"ab\", \"ab\"); same(\"ab\", \"ac\") -- {SAME}"),
        "1 0",
    );
    let f = "function f(word: string); longstring own = \"ab\"; while own <> word; show 1; break; end; show 2; end";
    runs(
        WITH_VARIABLES,
        &format!("f(\"ab\"); f(\"cd\") -- {f}"),
        "2 1 2",
    );
}

#[test]
fn a_text_result_is_an_argument() {
    runs(
        WITH_TEXT,
        &format!("same(pick(1), \"one\"); same(pick(1), pick(2)); pick(1) -- {SAME}; {PICK}"),
        "1 0",
    );
    let again = "function again(v: int): string; return pick(v); end";
    runs(
        WITH_TEXT,
        &format!("same(again(2), pick(2)) -- {SAME}; {PICK}; {again}"),
        "1",
    );
    runs(
        WITH_TEXT,
        &format!("if pick(1) == \"one\"; then show 1; end -- {PICK}"),
        "1",
    );
    let own = "function own(word: string): string; return word; end";
    runs(
        WITH_TEXT,
        &format!("same(own(\"ab\"), \"ab\") -- {SAME}; {own}"),
        "1",
    );
}

#[test]
fn a_text_result_gets_a_string_variable_in_a_port() {
    let text = format!("same(pick(1), \"one\") -- {SAME}; {PICK}");
    ports(VCS, SA_CLEO5, Syntax::Sanny, &text, "1");
    let text = format!("print_help pick(1) -- {PICK}").replace("one", "ONE");
    for (from, to) in [(VC_CLEO, SA_CLEO5), (VCS, VCS)] {
        ports(from, to, Syntax::Gta3script, &text, "\"ONE\"");
    }
    let text = format!("int address = pick(1) -- {PICK}");
    let (files, options) = project(source(&text), Syntax::Sanny, VC_CLEO);
    let mut target = PortOptions::default();
    target.to = Some("sa".into());
    let port = scmc::port("main.src", &files, &options, &target).unwrap();
    assert!(
        port.report()
            .to_string()
            .contains("needs a string variable")
    );
}

#[test]
fn a_text_result_keeps_clear_of_numbered_locals() {
    runs(
        WITH_TEXT,
        &format!("0@ = 1; 2@ = 7; same(pick(2), pick(2)); show 2@ -- {SAME}; {PICK}"),
        "1 7",
    );
}

#[test]
fn a_string_variable_is_read_before_a_later_call() {
    let change = "function change(): string; $word = \"new\"; return \"old\"; end";
    runs(
        WITH_VARIABLES,
        &format!("longstring $word; $word = \"old\"; same($word, change()) -- {SAME}; {change}"),
        "1",
    );
}

#[test]
fn an_address_that_a_function_hands_out_is_not_cut_short() {
    let long = "a text of more than fifteen characters";
    let make = format!(
        "function make(): string; int room = allocate_memory 64; string_format room \"{long}\"; return room; end"
    );
    runs(
        &[VC_CLEO, SA_CLEO4, SA_CLEO5],
        &format!("same(make(), \"{long}\") -- {SAME}; {make}"),
        "1",
    );
}

#[test]
fn a_string_parameter_is_stored_in_a_variable() {
    let f = "function f(word: string); string own; own = word; print_help own; end";
    runs(WITH_VARIABLES, &format!("f(\"KEY\") -- {f}"), "\"KEY\"");
}

#[test]
fn a_returned_parameter_is_reported_where_a_routine_would_lose_it() {
    let text = "string got = echo(\"one\") -- function echo(s: string): string; return s; end";
    let (files, options) = project(source(text), Syntax::Sanny, SA_CLEO4);
    let mut target = PortOptions::default();
    target.to_syntax = Some(Syntax::Gta3script);
    let port = scmc::port("main.src", &files, &options, &target).unwrap();
    assert!(port.report().to_string().contains("cannot return the text"));
}

#[test]
fn a_routine_returns_its_text_parameter_where_text_is_one_cell() {
    let text = "string got = echo('ONE'); if got == 'ONE'; then show 1; end -- \
        function echo(s: string): string; if $n == 0; then return s; end; return 'TWO'; end";
    ports(VCS, VCS, Syntax::Gta3script, text, "1");
}
