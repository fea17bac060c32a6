mod common;

use common::*;
use scmc_dialects::{Attribute, Dialect};

fn has(dialect: &Dialect, name: &str, attribute: Attribute) -> bool {
    dialect.has_attribute(command(dialect, name).id, attribute)
}

#[test]
fn built_in_attributes_are_on_the_commands_named() {
    let sa = game("sa");
    assert!(has(&sa, "RETURN_SCRIPT_EVENT", Attribute::EndsFlow));
    assert!(has(&sa, "GET_THIS_SCRIPT_STRUCT", Attribute::ReachesLocals));
    assert!(!has(&sa, "GET_THIS_SCRIPT_STRUCT", Attribute::EndsFlow));
    let vcs = game("vcs-ps2");
    assert!(has(&vcs, "RETURN_IF_TRUE", Attribute::MayReturn));
    assert!(!has(&vcs, "RETURN_PLAYER_WEAPONS", Attribute::MayReturn));
}

#[test]
fn attributes_hold_for_commands_that_a_later_table_defines() {
    let table = "version: 1\ncommands: [0F70 RETURN_SCRIPT_EVENT(), 0F71 MY_THREAD_ID(out int id)]";
    let sa = loaded("sa", "t.yaml", table);
    assert_eq!(command(&sa, "RETURN_SCRIPT_EVENT").opcode, 0xF70);
    assert!(has(&sa, "RETURN_SCRIPT_EVENT", Attribute::EndsFlow));
    assert!(has(&sa, "MY_THREAD_ID", Attribute::ReachesLocals));
}

#[test]
fn a_table_gives_and_takes_attributes() {
    let table = "version: 1\ncommands: [0F10 LEAVE_HOOK()]\nattributes:\n  ends_flow: [leave_hook]\n  \
                 reaches_locals: ['not *_STRUCT']";
    let vc = loaded("vc", "t.yaml", table);
    assert!(has(&vc, "LEAVE_HOOK", Attribute::EndsFlow));
    assert!(!has(
        &vc,
        "GET_THIS_SCRIPT_STRUCT",
        Attribute::ReachesLocals
    ));
    assert!(has(
        &vc,
        "GET_SCRIPT_STRUCT_NAMED",
        Attribute::ReachesLocals
    ));
}

#[test]
fn a_wrong_attribute_is_refused_at_its_line() {
    for (entry, cause) in [
        ("ends_flow: [NO_SUCH]", "there is no command NO_SUCH"),
        ("ends_flow: [GET*CAR]", "start or end"),
        ("flies: [WAIT]", "unknown variant `flies`"),
    ] {
        let table = format!("version: 1\nattributes:\n  {entry}");
        assert_refused("t.yaml", &table, 3, cause);
    }
}
