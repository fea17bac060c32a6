//! Facts about single games.

mod common;

use common::*;
use scmc_dialects::ArgForm::{Constant, Global, Literal, Local};
use scmc_dialects::Type::{Float, Int, Text8, Text16};
use scmc_dialects::{
    ArgClass, ArgForm, Dialect, GroupKind, Naming, Operator, ParamKind, Role, Support, Type,
};

fn role(dialect: &Dialect, role: Role) -> Option<u16> {
    dialect.role(role).map(|id| dialect.command(id).opcode)
}

fn pick(id: &str, operator: Operator, args: &[(Type, ArgForm)]) -> Option<u16> {
    let dialect = game(id);
    let args: Vec<_> = args
        .iter()
        .map(|&(ty, form)| ArgClass { ty, form })
        .collect();
    dialect
        .pick(dialect.operator(operator)?, &args)
        .map(|id| dialect.command(id).opcode)
}

fn library_opcode(id: &str, name: &str) -> u16 {
    let dialect = game(id);
    dialect
        .command(
            dialect
                .find_command(name.as_bytes(), Naming::SannyLibrary)
                .unwrap(),
        )
        .opcode
}

#[test]
fn roles_by_game() {
    let by_game = |wanted| {
        Dialect::games()
            .map(|dialect| role(&dialect, wanted))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        by_game(Role::AndOr),
        [0xD6, 0xD6, 0xD6, 0xDB, 0x78].map(Some)
    );
    assert_eq!(
        by_game(Role::GotoIfTrue),
        [Some(0x4C), None, None, Some(0x4C), Some(0x21)]
    );
    assert_eq!(
        by_game(Role::ReturnTrue),
        [None, None, None, Some(0xC5), Some(0x5E)]
    );
    assert_eq!(
        by_game(Role::Call),
        [None, None, None, Some(0x5AE), Some(0x37B)]
    );
    assert_eq!(
        by_game(Role::CallNot),
        [None, None, None, Some(0x5AF), Some(0x37A)]
    );
    assert_eq!(
        by_game(Role::CleoCall),
        [Some(0xAB1), Some(0xAB1), Some(0xAB1), None, None]
    );
}

#[test]
fn twins_rank_last_and_keep_their_role() {
    let vc = game("vc");
    assert_eq!(command(&vc, "CLEO_CALL").opcode, 0xAB1);
    assert_eq!(library_opcode("vc", "cleo_call"), 0xAB1);
    assert_eq!(command(&vc, "BIT_AND").opcode, 0xB10);
    for (opcode, role) in [
        (0x5F5, Role::CleoCall),
        (0x5E2, Role::CallFunctionReturn),
        (0x5E3, Role::CallMethod),
    ] {
        assert_eq!(
            vc.command(vc.commands_with_opcode(opcode).next().unwrap())
                .role,
            Some(role)
        );
    }
}

#[test]
fn each_community_keeps_its_names() {
    assert_eq!(library_opcode("sa", "IF"), 0xD6);
    assert_eq!(
        command(&game("vc"), "ADD_TIMED_FLOAT_LVAR_TO_FLOAT_VAR").opcode,
        0x7C
    );
    assert_eq!(
        library_opcode("vc", "ADD_TIMED_FLOAT_LVAR_TO_FLOAT_VAR"),
        0x7D
    );
    let global_and_local = [(Float, Global), (Float, Local)];
    assert_eq!(
        pick("vc", Operator::AddTimed, &global_and_local),
        Some(0x7C)
    );
    assert_eq!(
        pick("sa", Operator::AddTimed, &global_and_local),
        Some(0x7D)
    );
}

#[test]
fn constants_pick_their_own_commands_where_there_are_any() {
    assert_eq!(
        pick("gta3", Operator::Set, &[(Int, Global), (Int, Constant)]),
        Some(0x04)
    );
    assert_eq!(
        pick("vc", Operator::Set, &[(Int, Global), (Int, Constant)]),
        Some(0x4AE)
    );
    assert_eq!(
        pick("vc", Operator::Set, &[(Int, Global), (Int, Literal)]),
        Some(0x04)
    );
    assert_eq!(
        pick("vc", Operator::Add, &[(Int, Local), (Int, Constant)]),
        Some(0x0A)
    );
}

#[test]
fn operands_that_no_command_takes() {
    let local_and_global = [(Int, Local), (Int, Global)];
    assert_eq!(pick("vc", Operator::Equal, &local_and_global), None);
    assert_eq!(pick("lcs", Operator::Equal, &local_and_global), None);
    assert_eq!(pick("sa", Operator::Equal, &local_and_global), Some(0x7D6));
    assert_eq!(pick("vcs", Operator::Equal, &local_and_global), Some(0x1C));
    assert_eq!(
        pick("sa", Operator::Set, &[(Int, Local), (Float, Literal)]),
        None
    );
    assert_eq!(pick("sa", Operator::Set, &[(Int, Local)]), None);
    assert_eq!(
        command(&game("gta3"), "IS_INT_VAR_NOT_EQUAL_TO_NUMBER").support,
        Support::Missing
    );
}

#[test]
fn the_target_decides_the_size_of_text() {
    assert_eq!(
        pick("sa", Operator::Set, &[(Text8, Global), (Text16, Literal)]),
        Some(0x5A9)
    );
    assert_eq!(
        pick("sa", Operator::Set, &[(Text16, Local), (Text8, Literal)]),
        Some(0x6D2)
    );
    assert_eq!(
        pick("sa", Operator::Set, &[(Text8, Local), (Text16, Global)]),
        Some(0x5AA)
    );
    assert_eq!(
        pick("vcs", Operator::Set, &[(Text8, Local), (Text8, Global)]),
        Some(0x37)
    );
}

#[test]
fn cleo_versions_gate_commands() {
    let mut sa = game("sa");
    assert_eq!(role(&sa, Role::CleoReturnWith), Some(0x2002));
    sa.set_cleo(Some(4)).unwrap();
    assert_eq!(
        (role(&sa, Role::CleoReturnWith), role(&sa, Role::CleoCall)),
        (None, Some(0xAB1))
    );
    sa.set_cleo(None).unwrap();
    assert_eq!(role(&sa, Role::CleoCall), None);
    assert_eq!(
        sa.set_cleo(Some(2)).unwrap_err().message,
        "San Andreas has no CLEO 2: choose 4 or 5 or none"
    );
}

#[test]
fn corrected_signatures() {
    let kinds = |id, name| {
        command(&game(id), name)
            .params
            .iter()
            .map(|param| param.kind)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        kinds("vc", "LOAD_MISSION_AUDIO"),
        [ParamKind::Int, ParamKind::TextLabel]
    );
    assert_eq!(
        kinds("sa", "SAVE_STRING_TO_DEBUG_FILE"),
        [ParamKind::Buffer]
    );
    assert_eq!(
        kinds("lcs", "IS_ANY_PICKUP_AT_COORDS"),
        [ParamKind::Float; 4]
    );
    let sa = game("sa");
    let call = command(&sa, "CALL_FUNCTION_RETURN");
    assert_eq!(
        (
            call.required_args(),
            call.param(9).map(|param| param.is_variadic)
        ),
        (3, Some(true))
    );
    assert!(command(&game("vcs"), "READ_MEMORY").params[0].is_output);
}

#[test]
fn the_stories_borrow_signatures() {
    let lcs = game("lcs");
    let create = command(&lcs, "CREATE_CAR");
    assert_eq!(lcs.entity_name(create.params[4].entity.unwrap()), "CAR");
    assert_eq!(
        lcs.group(create.params[0].group.unwrap()).kind,
        GroupKind::DefaultModels
    );
    assert_eq!(lcs.param_name(create.id, 1), Some("x"));
}

#[test]
fn models() {
    let number = |id, name: &str| {
        game(id)
            .default_model(name.as_bytes())
            .map(|model| game(id).constant(model).value)
    };
    assert_eq!(number("gta3", "car_police"), Some(116));
    assert_eq!(number("sa", "infernus"), Some(411));
    assert_eq!(number("lcs", "landstal"), Some(131));
    assert_eq!(number("vcs", "cheetah"), Some(172));
    assert_eq!(number("vc", "true"), None);
    assert!(
        game("gta3").is_level_model(b"PlayersDoor") && !game("vc").is_level_model(b"playersdoor")
    );
}

#[test]
fn variants() {
    let has = |id, opcode| {
        game(id)
            .commands_with_opcode(opcode)
            .any(|command| game(id).is_available(command))
    };
    assert!(has("vcs-ps2", 0x564) && !has("vcs", 0x564));
    assert!(has("gta3", 0x482) && !has("gta3-ps2", 0x482));
    assert!(has("sa-mobile", 0xDD0) && !has("sa-mobile", 0xAB1) && !has("sa", 0xDD0));
    let white = |id| constant(&game(id), "HUD_COLOUR_WHITE");
    assert_eq!((white("sa"), white("sa-mobile")), (Some(4), Some(5)));
    let ps2 = game("VC-PS2");
    assert_eq!(
        (ps2.id(), ps2.game(), ps2.limits().main_size),
        ("vc-ps2", "vc", Some(205_512))
    );
    assert_eq!(role(&ps2, Role::CleoCall), None);
}

#[test]
fn predefined_names_tell_the_game_the_variant_and_cleo() {
    let mut dialect = game("sa");
    assert_eq!(
        dialect.predefined_names(),
        ["__SA__", "__CLEO__", "__CLEO5__"]
    );
    dialect.set_cleo(None).unwrap();
    assert_eq!(dialect.predefined_names(), ["__SA__"]);
    assert_eq!(
        game("vc-mobile").predefined_names(),
        ["__VC__", "__VC_MOBILE__", "__CLEO__", "__CLEO2__"]
    );
}
