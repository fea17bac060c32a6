//! A cell that scmc takes for itself holds nothing in any frame that reaches the code.

use super::*;

/// A main script with a subroutine, and a mission that calls it between two other pieces of code.
fn with_mission(subroutine: &str, before: &str, after: &str) -> String {
    format!(
        "DEFINE MISSION 0 AT @job; $n = 3; load_and_launch_mission_internal 0; wait 50
        terminate_this_script; :shared; {subroutine}; return; :job; {before}; gosub @shared; {after}"
    )
}

#[test]
fn a_subroutines_partial_result_spares_the_missions_locals() {
    let text = with_mission("show ($n * 5 - 1)", "0@ = 21; 1@ = 22", "show 0@; show 1@");
    shows(GTA, &text, "14 21 22");
}

#[test]
fn a_missions_partial_result_spares_the_subroutines_locals() {
    let text = with_mission(
        "0@ += 1; show 0@",
        "gosub @shared; show ($n * 5 - 1)",
        "wait 0",
    );
    runs(GTA, &text, "1 14 2");
}

#[test]
fn a_global_serves_when_the_mission_uses_every_local() {
    let all: Vec<String> = (0..16).map(|slot| format!("{slot}@ = {slot}")).collect();
    let text = with_mission("show ($n * 5 - 1)", &all.join(";"), "show 0@; show 15@");
    runs(&[GTA3, VC_CLEO], &text, "14 0 15");
}

#[test]
fn a_subroutine_that_a_function_enters_spares_the_statement_that_called_it() {
    let text = "$n = 3; show ($n * 10 + via(4)) -- :shared; show ($n * 5 - 1); return
        function via(kept: int): int; gosub @shared; return kept; end";
    runs(GTA, text, "14 34");
}

#[test]
fn a_printed_spare_cell_is_clear_of_the_missions_locals() {
    let text = with_mission("$n = 60 / $n; show $n", "0@ = 21", "show 0@");
    for syntax in [Syntax::Sanny, Syntax::Gta3script] {
        ports(VC, VC, syntax, &text, "20 21");
    }
}

#[test]
fn sharing_slots_spares_what_a_functions_subroutine_names() {
    let text = "int kept = 4, other; via(); show kept -- :shared; other = 7; show other; return
        function via(); gosub @shared; end";
    runs(&[GTA3, VC, SA], text, "7 4");
}

#[test]
fn a_started_function_keeps_its_locals_when_it_is_printed_as_a_scope() {
    let text = "$n = 3; start_new_script @own 1 -- :shared; show ($n + 4); return
        function own(kept: int); gosub @shared; show kept; terminate_this_script; end";
    ports(VC, VC, Syntax::Gta3script, text, "7 1");
}

#[test]
fn a_ported_missions_named_locals_keep_clear_of_numbered_ones() {
    let text = with_mission("1@ = 5", "int named = 2; 0@ = 1", "show named; show 0@");
    for syntax in [Syntax::Sanny, Syntax::Gta3script] {
        ports(SA_CLEO5, VC_CLEO, syntax, &text, "2 1");
    }
}

#[test]
fn a_local_that_a_port_adds_to_a_subroutine_spares_the_callers() {
    let text = "SCRIPT_START\n{\nLVAR_INT kept\nkept = 8\nGOSUB heal\nSET_TIME_OF_DAY kept 0
        TERMINATE_THIS_CUSTOM_SCRIPT\n}\n{\nheal:\nSET_PLAYER_HEALTH 0 90\nRETURN\n}\nSCRIPT_END\n";
    let (files, options) = project(text, Syntax::Gta3script, VC_CLEO);
    let mut target = PortOptions::default();
    (target.to, target.to_syntax) = (Some("sa".into()), Some(Syntax::Gta3script));
    let port = scmc::port("main.src", &files, &options, &target).unwrap();
    let (files, options) = project(port.files().next().unwrap().1, Syntax::Gta3script, SA_CLEO5);
    assert_eq!(trace(&files, &options).rsplit(' ').next(), Some("8"));
}

#[test]
fn an_element_that_may_be_the_target_is_read_first() {
    let text = "float a[2]; int i, j; a[0] = 2.0; a[i] = 9.0 / a[j]; $n =# a[0]; show $n";
    shows(WITH_INDEXING, text, "4");
}

#[test]
fn a_routine_that_is_ported_to_the_games_own_call_starts_at_zero() {
    let text = "{\nLVAR_INT got\nCLEO_CALL count 0 2 got\nCLEO_CALL count 0 3 got
        SET_TIME_OF_DAY got 0\nTERMINATE_THIS_SCRIPT\n}
        {\ncount:\nLVAR_INT left rounds\n++rounds\n--left\nIF left > 0\nGOTO count\nENDIF
        CLEO_RETURN 0 rounds\n}\n";
    let (files, options) = project(text, Syntax::Gta3script, SA_CLEO5);
    let mut target = PortOptions::default();
    (target.to, target.to_syntax) = (Some("lcs".into()), Some(Syntax::Gta3script));
    let port = scmc::port("main.src", &files, &options, &target).unwrap();
    let (files, options) = project(port.files().next().unwrap().1, Syntax::Gta3script, LCS);
    assert_eq!(trace(&files, &options), "3");
}

#[test]
fn text_of_one_cell_is_cleared_and_returned_in_either_syntax() {
    let text = "string got = name(); got = name(); if got == 'OLD'; then show 1; end -- \
        function name(): string; string own; if own == 'OLD'; then show 9; end
        own = 'OLD'; return own; end";
    ports(VCS, VCS, Syntax::Gta3script, text, "1");
}

#[test]
fn a_missions_partial_result_moves_with_a_port() {
    let text = with_mission("wait 0", "0@ = 21", "show ($n * 5 - 1); show 0@");
    ports(SA, GTA3, Syntax::Sanny, &text, "14 21");
}

#[test]
fn a_subroutines_partial_result_spares_an_optional_functions_locals() {
    let f = "function f(): optional int; int own; gosub @shared; show own; return; end";
    let text = format!("$n = 3; $n = f() -- :shared; show ($n * 5 - 1); return; {f}");
    runs(ALL, &text, "14 0");
    ports(VC_CLEO, VC_CLEO, Syntax::Gta3script, &text, "14 0");
}

#[test]
fn a_switch_keeps_its_type_in_a_cell_that_a_float_uses_too() {
    let f = "function f(): float; float own; switch bump(); case 1; show 1; default; show 0; end; return own + 1.0; end";
    ports(
        SA_CLEO4,
        SA_CLEO5,
        Syntax::Sanny,
        &format!("float x = f() -- {f}"),
        "1",
    );
}
