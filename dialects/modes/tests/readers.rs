use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use scmc_modes::*;

fn mode(id: &str) -> Mode {
    Mode::builtin(id).unwrap()
}

fn shape(line: &str) -> (Option<u8>, Vec<u8>, u8, String) {
    let mut mode = mode("sa_sbl");
    let opcode = mode.load_ini_line(line.as_bytes()).unwrap();
    let line = mode.opcode(opcode).unwrap();
    (
        line.operands,
        line.order.to_vec(),
        line.results,
        line.name.to_owned(),
    )
}

#[test]
fn an_ini_line_gives_a_count_and_an_order() {
    assert_eq!(
        shape("0F00=3,%3d% = foo %1d% %2d%"),
        (Some(3), vec![2, 0, 1], 1, "foo".into())
    );
    assert_eq!(
        shape(" 0f00 = -1, call %1p% ; %9d%"),
        (None, vec![], 0, "call".into())
    );
    assert_eq!(
        shape("0F00=3,%2d%, %3d% = pos %1d%"),
        (Some(3), vec![1, 2, 0], 2, "pos".into())
    );
    assert_eq!(
        shape("0F00=2,%1d% == %2d%"),
        (Some(2), vec![], 0, String::new())
    );
    assert_eq!(shape("0F00=2,set %2b:true/false to 50% of %1d%").1, [1, 0]);
    assert_eq!(shape("0F00=4,gap %3d% %1d%").1, [2, 0, 1]);
    assert_eq!(shape("0F00=3,slip %1d% %1d% %3d%").1, [0u8; 0]);
    assert_eq!(shape("0F00=0").0, Some(0));
}

#[test]
fn later_lines_win_and_a_clone_keeps_the_old_table() {
    let stock = mode("sa");
    let mut edited = stock.clone();
    let ini = b"DATE=2024-01-01\n[OPCODES]\n0226=1,old\n8226=2,not\n0226=2,health %1d% %2d%\n";
    assert_eq!(edited.load_ini(ini), Ok(vec![0x0226]));
    assert!(stock.opcode(0x0226).unwrap().reorders());
    assert_eq!(edited.opcode(0x0226).unwrap().name, "health");
    assert!(edited.opcodes().any(|line| line.name == "health"));
    assert_eq!(edited.opcodes().count(), stock.opcodes().count());
}

#[test]
fn files_are_read_as_editors_save_them() {
    let text = "; é\r\n0F00=1,a %1d%\r0F01=0,b\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        "\u{FEFF}"
            .encode_utf16()
            .chain(text.encode_utf16())
            .flat_map(bytes)
            .collect()
    };
    let saved: [Vec<u8>; 4] = [
        format!("\u{FEFF}{text}").into_bytes(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        b"; \xCF\xF0\xE8\r\n0F00=1,\xE8\xE3\xF0\xEE\xEA %1d%\r\n0F01=0,b".to_vec(),
    ];
    for bytes in saved {
        assert_eq!(
            mode("vc").load_table("opcodes.txt", &bytes),
            Ok(vec![0x0F00, 0x0F01])
        );
    }
}

#[test]
fn a_bad_ini_line_is_reported_and_nothing_is_loaded() {
    for (line, cause) in [
        ("hello", "expected a line like"),
        ("0G00=1,a", "`0G00` is not an opcode"),
        ("0F001=1,a", "`0F001` is not an opcode"),
        ("0F01=two,a", "`two` is not an operand count"),
        ("0F01=3,a %3d% %1d% %1d%", "operand 1 is named twice"),
        ("0F01=1,a %0d%", "numbered from 1"),
        (
            "0F01=2,a %3d% %1d%",
            "names operand 3, but its operand count is 2",
        ),
    ] {
        let mut mode = mode("sa_sbl");
        let error = mode
            .load_ini(format!("0F00=0,fine\r\n\r\n{line}").as_bytes())
            .unwrap_err();
        assert!(
            error.line == Some(3) && error.message.contains(cause),
            "{error}"
        );
        assert_eq!(mode.opcode(0x0F00), None);
    }
    assert!(
        mode("sa")
            .load_ini_line(b"8F00=0,a")
            .unwrap_err()
            .message
            .contains("negated form of 0F00")
    );
}

#[test]
fn an_ini_is_known_by_its_name_or_its_first_line() {
    let is_ini = |name, bytes: &[u8]| FileKind::of(name, bytes) == Some(FileKind::Opcodes);
    assert!(is_ini(r"C:\Sanny\SASCM.INI", b""));
    assert!(is_ini("extra.txt", b"; mine\nVERSION=3\n0F00=0,a"));
    assert!(!is_ini("constants.txt", b"SPEED 10"));
    assert!(!is_ini("table.yaml", b"0F00=0,a"));
}

#[test]
fn a_globals_file_takes_over_names_and_slots() {
    let mut mode = mode("sa_sbl");
    mode.load_globals(
        b"[vars]\n3 = hero ; me\n202=$OnMission\n9000=a\n9001=A\narray 85f $4014-$4098\n",
    )
    .unwrap();
    assert_eq!(
        (mode.global(b"HERO"), mode.global(b"scplayer")),
        (Some(3), None)
    );
    assert_eq!(
        (mode.global(b"onmission"), mode.global_name(409)),
        (Some(202), Some("flag_player_on_mission"))
    );
    assert_eq!(mode.global(b"a"), Some(9001));
    assert_eq!(mode.global(b"player1"), Some(2));
    assert!(
        mode.globals()
            .filter(|&(_, slot)| slot == 3)
            .eq([("hero", 3)])
    );
}

#[test]
fn a_bad_globals_line_is_reported() {
    for (line, cause) in [
        ("money", "expected a line like"),
        ("money=12", "`money` is not a slot"),
        ("70000=far", "`70000` is not a slot"),
        ("12=my money", "`my money` is not a variable name"),
    ] {
        let error = mode("sa")
            .load_globals(format!("2=fine\n{line}").as_bytes())
            .unwrap_err();
        assert!(
            error.line == Some(2) && error.message.contains(cause),
            "{error}"
        );
    }
}

const LIBRARY: &str = r#"{
  "extensions": [{"name": "mine", "commands": [
    {"id": "0F00", "name": "WASH_CAR", "class": "Car", "member": "Wash"},
    {"id": "0F01", "name": "IS_TANK_LOADED", "class": "Tank", "member": "IsLoaded", "attrs": {"is_condition": true}},
    {"id": "0F02", "name": "SET_CAR_HEALTH_2", "class": "car", "member": "SetHealth"},
    {"id": "0F03", "name": "PLAIN"}
  ]}],
  "classes": [{"name": "Tank", "extends": "Car"}, {"name": "Egg", "extends": "Hen"}, {"name": "Hen", "extends": "Egg"}]
}"#;

#[test]
fn a_library_file_adds_to_the_classes() {
    let mut mode = mode("sa_sbl");
    assert_eq!(mode.load_table("mine.json", LIBRARY.as_bytes()), Ok(vec![]));
    let tank = mode.class(b"tank").unwrap();
    assert_eq!(
        tank.members_named(b"IsLoaded").next().unwrap().kind,
        MemberKind::Condition
    );
    assert_eq!(
        tank.members_named(b"Wash").next().unwrap().command,
        "WASH_CAR"
    );
    assert!(
        tank.members_named(b"SetHealth")
            .map(|member| member.opcode)
            .eq([0x0F02, 0x0224])
    );
    assert_eq!(mode.class(b"Egg").unwrap().members().count(), 0);
}

#[test]
fn library_enums_fill_in_missing_values() {
    let mut mode = mode("lcs");
    mode.load_library(
        br#"{"N": {"A": null, "B": 7, "C": null, "D": 4294967295}, "S": {"A": "x", "B": null}}"#,
    )
    .unwrap();
    let values = |name: &[u8]| {
        mode.enumeration(name)
            .unwrap()
            .members()
            .map(|(_, value)| value)
    };
    assert!(values(b"N").eq([0, 7, 8, -1].map(EnumValue::Int)));
    assert!(values(b"S").eq(["x", "B"].map(EnumValue::Text)));
}

#[test]
fn a_bad_library_file_is_reported() {
    let error = mode("sa")
        .load_library(LIBRARY.replace("0F01", "XYZ").as_bytes())
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "line 4: `XYZ` is not an opcode from 0000 to 7FFF"
    );
    let error = mode("sa")
        .load_library(LIBRARY.replace("Wash", &"é".repeat(200)).as_bytes())
        .unwrap_err();
    assert!(error.message.contains("longer than 255 bytes"), "{error}");
    assert!(
        mode("sa")
            .load_library(br#"{"N": {"A": 1.5}}"#)
            .unwrap_err()
            .message
            .contains("`N.A`")
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_line_is_refused_or_gives_a_permutation(line in "0F00=(-1|[0-9]),(%[0-9]d?%?|[ =,;%aé]){0,8}") {
        let mut mode = mode("sa_sbl");
        let is_loaded = mode.load_ini_line(line.as_bytes()).is_ok();
        prop_assert_eq!(mode.opcode(0x0F00).is_some(), is_loaded);
        if let Some(line) = mode.opcode(0x0F00) {
            prop_assert!((0..12).all(|index| line.text_index(line.position(index)) == index));
        }
    }
}
