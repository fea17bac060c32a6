//! Users' tables in scmc's own schema.

mod common;

use common::*;
use scmc_dialects::*;

#[test]
fn the_example_in_the_manual() {
    let manual = std::fs::read_to_string(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../docs/reference/dialects.md"
    ))
    .unwrap();
    let example = manual
        .split("```yaml")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    let dialect = loaded("vc", "my.yaml", example);
    assert_eq!((dialect.id(), dialect.game()), ("vc-neon", "vc"));
    assert_eq!(
        (dialect.limits().main_size, dialect.limits().locals),
        (Some(400_000), 16)
    );
    let set = command(&dialect, "set_car_neon");
    assert_eq!((set.opcode, set.is_condition), (0xF00, false));
    assert_eq!(dialect.entity_name(set.params[0].entity.unwrap()), "CAR");
    let colours: Vec<_> = dialect
        .constants_in(set.params[1].group.unwrap())
        .map(|colour| colour.value)
        .collect();
    assert_eq!(colours, [0, 1, 10]);
    assert!(command(&dialect, "HAS_CAR_NEON").is_condition);
    assert!(command(&dialect, "LOG_VALUES").is_variadic());
    assert!(dialect.default_model(b"delorean").is_some());
}

#[test]
fn a_moved_command_keeps_its_signature_role_and_alternators() {
    let dialect = loaded(
        "vc",
        "t.yaml",
        "version: 1\ncommands: [0F00 WAIT, 0F01 SET_VAR_INT]",
    );
    let wait = dialect.command(dialect.role(Role::Wait).unwrap());
    assert_eq!((wait.opcode, wait.params.len()), (0xF00, 1));
    assert_eq!(dialect.commands_with_opcode(1).count(), 0);
    let args = [ArgForm::Global, ArgForm::Literal].map(|form| ArgClass {
        ty: Type::Int,
        form,
    });
    let set = dialect
        .pick(dialect.operator(Operator::Set).unwrap(), &args)
        .unwrap();
    assert_eq!(
        (dialect.command(set).opcode, dialect.operator_of(set)),
        (0xF01, Some(Operator::Set))
    );
    assert_eq!(command(&game("vc"), "WAIT").opcode, 1);
}

#[test]
fn roles_operators_and_borrowing() {
    let table = "version: 1
signatures_from: [sa]
missing: [0003]
commands:
  - 0F00 JUMP_IF(label) alias=JT
  - 0F01 TASK_HANDS_UP
  - 0F02 FMOD(var float, float)
roles: {goto_if_true: JUMP_IF, nop: null}
alternators: {REMAINDER_THING_BY_THING: [FMOD]}
porting: {rules: [anything]}
features: {indexed_arrays: true}";
    let dialect = loaded("vc", "t.yaml", table);
    assert_eq!(
        dialect.role(Role::GotoIfTrue),
        Some(command(&dialect, "jt").id)
    );
    assert_eq!(
        (dialect.role(Role::Nop), command(&dialect, "NOP").role),
        (None, None)
    );
    assert_eq!(
        dialect.entity_name(command(&dialect, "TASK_HANDS_UP").params[0].entity.unwrap()),
        "CHAR"
    );
    assert_eq!(
        dialect.operator_of(command(&dialect, "FMOD").id),
        Some(Operator::Remainder)
    );
    assert!(!dialect.is_available(command(&dialect, "SHAKE_CAM").id));
    assert!(dialect.features().indexed_arrays);
}

#[test]
fn constants_in_three_forms_and_later_files_win() {
    let table =
        "version: 1\nconstants:\n  B: {X: 0xFFFFFFFF, Y: -2}\n  A: [X=7, Z]\n  FADE: FADE_IN=9";
    let dialect = loaded("vc", "t.yaml", table);
    let values: Vec<_> = dialect
        .constants_named(b"x")
        .map(|constant| constant.value)
        .collect();
    assert_eq!(values, [7, -1]);
    assert_eq!(
        ["y", "z", "fade_in"].map(|name| constant(&dialect, name)),
        [-2, 8, 9].map(Some)
    );
}

#[test]
fn untyped_commands_come_first() {
    let mut dialect = game("sa");
    let fixed = dialect.add_untyped_command("wait", 0x0001, Some(2));
    let list = dialect.add_untyped_command("", 0x0F00, None);
    assert_eq!(command(&dialect, "WAIT").id, fixed);
    assert_eq!(dialect.commands_with_opcode(0x0F00).next(), Some(list));
    assert_eq!(
        (
            dialect.command(fixed).required_args(),
            dialect.command(list).is_variadic()
        ),
        (2, true)
    );
}

#[test]
fn faults_have_a_line_and_a_cause() {
    for (body, line, cause) in [
        (
            "commands:\n  - 0F00 A()\n  - 0F01 B(itn x)",
            4,
            "unknown type `itn`",
        ),
        ("commands:\n  - 0F01 B(int x int y)", 3, "comma"),
        ("commands:\n  - 0F01 B(int x", 3, "no `)`"),
        ("commands:\n  - 0F01 B(INT x)", 3, "lower case"),
        ("commands:\n  - 8F01 B()", 3, "not an opcode"),
        ("commands:\n  - 0F01 B(any..., int)", 3, "only the last"),
        ("commands:\n  - 0F01 B() conditional", 3, "unknown option"),
        (
            "commands:\n  - 0F00 A()\n  - 0F01 new_one",
            4,
            "none to borrow",
        ),
        ("comands: []", 2, "unknown field `comands`"),
        ("constants:\n  G: A=1x", 3, "not a 32-bit integer"),
        ("constants:\n  G: A = 1", 3, "no spaces"),
        (
            "constants: {G: A}\nroles:\n  wait: NO_SUCH",
            4,
            "no command NO_SUCH",
        ),
        ("operators:\n  add: NO_SUCH", 3, "no alternator NO_SUCH"),
        (
            "limits:\n  locals: 20\n  mision_size: 1",
            4,
            "unknown field `mision_size`",
        ),
        ("limits:\n  locals: 4000000000", 3, "the most is"),
        ("features:\n  header: fancy", 3, "unknown variant `fancy`"),
        ("extends: sa", 2, "--game sa"),
        ("extends: gta9", 2, "unknown game"),
        ("include: [other]", 2, "--commands"),
    ] {
        assert_refused("t.yaml", &format!("version: 1\n{body}"), line, cause);
    }
    assert_refused("t.yaml", "version: 2\nnew_key: 1", 1, "version 1");
    assert_refused("t.yaml", "commands: []", 1, "`version`");
    assert_refused("t.yaml", &"[".repeat(100_000), 1, "nest");
}

#[test]
fn a_pick_follows_later_changes_to_the_dialect() {
    let args = [(Type::Int, ArgForm::Local), (Type::Float, ArgForm::Literal)];
    let args = args.map(|(ty, form)| ArgClass { ty, form });
    let pick = |dialect: &Dialect| {
        let id = dialect.pick(dialect.operator(Operator::Set)?, &args)?;
        Some(dialect.command(id).opcode)
    };
    let mut dialect = game("vc");
    assert_eq!(pick(&dialect), None);
    let table = "version: 1\nextensions:\n  mine:\n    - 0F00 MY_SET(int target, float value)\n\
                 alternators:\n  SET: [MY_SET]\n";
    dialect.load_table("my.yaml", table.as_bytes()).unwrap();
    assert_eq!([pick(&dialect), pick(&dialect)], [Some(0xF00); 2]);
    dialect.set_cleo(None).unwrap();
    assert_eq!(pick(&dialect), None);
}
