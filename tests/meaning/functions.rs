use crate::{ALL, GTA, GTA3, MARIO, SA, SA_CLEO5, VC, codes, ports, runs, shows};
use scmc::Syntax;

#[test]
fn a_function_can_be_started_as_a_script() {
    let job = "function job(a: int, b: int); int c; show (digits(a, b) + c); c = 5; if b == 2; then terminate_this_script; end; end";
    let text = format!(
        "int x = 1, y = 2; job(3, 4); start_new_script @job x y; wait 100; show x -- {job}"
    );
    shows(&[GTA, &[MARIO]].concat(), &text, "34 12 1");
}

#[test]
fn a_class_is_a_type_in_every_game() {
    let f = "function f(who: Char, ride: Car): Object; return who + ride; end";
    shows(
        ALL,
        &format!("Char a = 1; Car $b; var c: Char; $b = 2; c = f(a, $b); show c -- {f}"),
        "3",
    );
}

#[test]
fn a_rest_parameter_is_filled_with_zeros() {
    let sum = "function sum(first: int, ...rest: int[2]): optional int; return first + rest[0] + rest[1]; end";
    shows(
        ALL,
        &format!(
            "int a; a = sum(1, 2, 4); show a; a = sum(1, 2); show a; a = sum(1); show a -- {sum}"
        ),
        "7 3 1",
    );
    assert_eq!(codes(&format!("sum() -- {sum}")), ["S0120"]);
    assert_eq!(codes(&format!("sum(1, 2, 3, 4) -- {sum}")), ["S0120"]);
    assert_eq!(codes("f(1) -- function f(fixed: int[2]); end"), ["S0120"]);
}

#[test]
fn cleo_5_counts_the_values_that_a_rest_parameter_got() {
    let text = "f(); f(4, 5) -- function f(...rest: int[3]); show (get_cleo_arg_count()); end";
    runs(&[SA_CLEO5], text, "0 2");
    for syntax in [Syntax::Sanny, Syntax::Gta3script] {
        ports(SA_CLEO5, SA_CLEO5, syntax, text, "0 2");
    }
}

#[test]
fn a_started_function_that_can_only_return_gets_a_warning() {
    let started = |body| {
        codes(&format!(
            "start_new_script @own 1; wait 0 -- function own(n: int); {body}; end"
        ))
    };
    assert_eq!(started("wait n").len(), 1);
    assert_eq!(started("wait n; terminate_this_script"), [""; 0]);
    assert_eq!(started("while true; wait n; end"), [""; 0]);
}

#[test]
fn a_routine_is_cleared_in_a_port_to_cleo_4() {
    let text = "MISSION_START\nCLEO_CALL f 0\nMISSION_END\n\
                {\nf:\nLVAR_INT own\nWAIT own\nCLEO_RETURN 0\n}\n";
    let (files, options) = crate::project(text, scmc::Syntax::Gta3script, crate::SA_CLEO5);
    let mut target = scmc::PortOptions::default();
    target.to_cleo = crate::SA_CLEO4.1;
    let files =
        (files.with("main.sc", "LOAD_AND_LAUNCH_MISSION job.sc\n")).with("main/job.sc", text);
    let port = scmc::port("main.sc", &files, &options, &target).unwrap();
    let mission = String::from_utf8_lossy(port.files().nth(1).unwrap().1).into_owned();
    assert!(mission.contains("own = 0"), "{mission}");
}

#[test]
fn locals_last_over_subroutines_that_enter_each_other() {
    let text = "gosub @first; keeps() -- \
        :first; if $n == 0; then; $n = 1; gosub @second; end; stores(); return; \
        :second; gosub @first; return; \
        function keeps(); int kept = 7; gosub @second; show kept; end; \
        function stores(); int other = 1; wait other; end";
    runs(&[GTA3, VC, SA], text, "7");
}

#[test]
fn locals_last_over_a_loop_that_two_subroutines_share() {
    let text = "gosub @first; keeps() -- \
        :first; stores(); :second; $n += 1; if $n == 2; then; goto @first; end; return; \
        function keeps(); int kept = 7; gosub @second; show kept; end; \
        function stores(); int other = 1; wait other; end";
    runs(&[GTA3, VC, SA], text, "7");
}
