//! The files of gta3sc, the Sanny Builder Library and the games.

mod common;

use common::*;
use scmc_dialects::*;

const XML: &str = r#"
<?xml version='1.0' encoding='UTF-8'?>
<!-- ---- café ---- -->
<GTA3Script>
  <Alternators><Alternator Name="SET"><Alternative Name="PAINT"/><Alternative Name="ABSENT"/></Alternator></Alternators>
  <Commands>
    <Command ID="0xf00" Name="PAINT">
      <Args>
        <Arg Type="INT" Entity="CAR" Desc="this & that <1>"/>
        <Arg Type="INT" Enum="PAINT"/>
        <Arg Type="STRING" AllowPointer="true" PreserveCase="true"/>
        <Arg Type="FLOAT" Out="true" Enum="UNDEFINED"/>
      </Args>
    </Command>
    <Command ID="0xf01" Name="WAIT"><Args><Arg Type="PARAM" Optional="true"/></Args></Command>
    <Command ID="0xf02" Name="IS_CHAR_DEAD"/>
    <Command ID="0xf03" Name="SAVE">
      <Args><Arg Type="TEXT_LABEL32"/><Arg Type="TEXT_LABEL32"/><Arg Type="TEXT_LABEL32"/><Arg Type="TEXT_LABEL32"/></Args>
    </Command>
    <Command Hash="0x1234" Name="HASHED"/>
    <Command ID="0xcd" Name="REPEAT" Internal="true"/>
  </Commands>
  <Constants>
    <Enum Name="PAINT"><Constant Name="MATT"/><Constant Name="GLOSS" Value="010"/><Constant Name="PEARL"/><Constant Name="MATT"/></Enum>
    <Enum Name="FADE"><Constant Name="FADE_HALF" Value="2"/><Constant Name="FADE_IN"/></Enum>
  </Constants>
</GTA3Script>
"#;

const JSON: &str = r#"{"meta": {"by": "café"}, "extensions": [{"name": "neon", "commands": [
  {"id": "0F00", "name": "PAINT", "num_params": 3, "attrs": {"is_condition": true},
   "input": [{"name": "self", "type": "Car"}, {"name": "text", "type": "string"}],
   "output": [{"name": "cost", "type": "float", "source": "var_any"}]},
  {"id": "0F01", "name": "SUM", "input": [{"type": "arguments"}], "output": [{"type": "int"}]},
  {"name": "SCRIPT_ONLY"}
]}]}"#;

const YAML: &str = "# café\nversion: 1\ncommands:\n\t- 0F00\u{A0}PAINT(CAR car, int<PAINT>)\nconstants:\n\tPAINT: MATT\n";
const CONSTANTS: &str = "// café\nPAINT_MATT 3\n\nPAINT_GLOSS\t-0x10 // shiny\n";
const IDE: &str = "# café\nobjs\n300, Gate, generic, 1\nend\npath\nped, 1\n1, 2\nend\nCARS\n130 delorean x\nEND\n";

#[test]
fn xml_has_gta3scs_meaning() {
    let dialect = loaded("vc", "cleo.xml", XML);
    let paint = command(&dialect, "PAINT");
    let [car, finish, text, cost] = paint.params else {
        panic!()
    };
    assert_eq!(dialect.entity_name(car.entity.unwrap()), "CAR");
    assert_eq!(
        dialect
            .constants_in(finish.group.unwrap())
            .map(|it| it.value)
            .collect::<Vec<_>>(),
        [0, 8, 9]
    );
    assert!(text.takes_pointer && text.keeps_case);
    assert!(cost.is_output && !cost.takes_literal && cost.group.is_none());
    assert_eq!(
        dialect
            .alternatives(dialect.find_alternator(b"set").unwrap())
            .last(),
        Some(&paint.id)
    );
    assert_eq!(command(&dialect, "SAVE").params.len(), 1);
    assert_eq!(command(&dialect, "HASHED").support, Support::Missing);
    assert_eq!(dialect.find_command(b"REPEAT", Naming::Gta3script), None);
    assert_eq!(
        (
            constant(&dialect, "FADE_HALF"),
            constant(&dialect, "FADE_IN")
        ),
        (Some(2), Some(1))
    );
}

#[test]
fn xml_replacement_keeps_role_and_condition() {
    let dialect = loaded("vc", "cleo.xml", XML);
    let wait = command(&dialect, "WAIT");
    assert_eq!(
        (wait.opcode, wait.is_condition, dialect.role(Role::Wait)),
        (0xF01, false, Some(wait.id))
    );
    assert!(command(&dialect, "IS_CHAR_DEAD").is_condition);
    assert_eq!(
        dialect
            .commands()
            .filter(|command| command.name == "WAIT")
            .count(),
        1
    );
}

#[test]
fn xml_faults() {
    let refuse = |body: &str, cause| {
        assert_refused(
            "t.xml",
            &format!("<GTA3Script>\n<Commands>\n{body}</Commands></GTA3Script>"),
            3,
            cause,
        )
    };
    refuse("<Command ID='1'/>", "has no Name");
    refuse("<Command Name='A'/>", "has no ID");
    refuse("<Command ID='0A8C' Name='A'/>", "ID: `0A8C`");
    refuse(
        "<Command ID='1' Name='A' Supported='no'/>",
        "`true` or `false`",
    );
    refuse(
        "<Command ID='1' Name='A'><Args><Arg Type='BOOL'/></Args></Command>",
        "unknown Type",
    );
    refuse("<Command ID='1' Name='A'>", "invalid XML");
    refuse("<!-- ", "has no `-->`");
    refuse(&"<a>".repeat(100_000), "nest");
    assert_refused("t.xml", "<html/>", 1, "expected <GTA3Script>");
}

#[test]
fn library_json() {
    let dialect = loaded("sa", "neon.json", JSON);
    let paint = command(&dialect, "paint");
    assert_eq!(
        (paint.extension, paint.since_cleo, paint.is_condition),
        (Some("neon"), Some(4), true)
    );
    assert_eq!(dialect.entity_name(paint.params[0].entity.unwrap()), "CAR");
    assert!(paint.params[1].takes_pointer && paint.params[2].is_output);
    assert_eq!(dialect.param_name(paint.id, 2), Some("cost"));
    assert_eq!(dialect.commands_with_opcode(0xF00).next(), Some(paint.id));
    assert_eq!(command(&dialect, "SUM").params.len(), 1);
}

#[test]
fn library_json_replaces_under_the_librarys_name() {
    let json = r#"{"extensions": [{"name": "default", "commands": [{"id": "00D6", "name": "IF", "num_params": 2}]}]}"#;
    let dialect = loaded("sa", "sa.json", json);
    let and_or = command(&dialect, "ANDOR");
    assert_eq!((and_or.params.len(), and_or.role), (2, Some(Role::AndOr)));
}

#[test]
fn json_faults() {
    assert_refused("t.json", &JSON.replace("0F01", "XYZ"), 5, "not an opcode");
    assert_refused("t.json", &JSON.replace("SUM", "A B"), 5, "not a valid name");
    assert_refused(
        "t.json",
        "{\"extensions\": [\n}",
        2,
        "invalid Sanny Builder Library JSON",
    );
    assert_refused("t.json", "{}", 1, "`extensions`");
}

#[test]
fn rockstar_constants() {
    let dialect = loaded("sa", "AudioEvents.txt", CONSTANTS);
    let gloss = dialect.constants_named(b"paint_gloss").next().unwrap();
    assert_eq!(
        (gloss.value, dialect.group(gloss.group).kind),
        (-16, GroupKind::Global)
    );
    assert_refused("t.txt", "A 1\nB two", 2, "not a 32-bit integer");
    assert_refused("t.txt", "A 1\nB", 2, "NAME value");
    assert_refused("main.scm", "\x02\0\0\x01", 1, "not a text file");
}

#[test]
fn rockstar_constants_change_known_ones_in_their_group() {
    let dialect = loaded("sa", "AudioEvents.txt", "SOUND_CLAXON_START 5\nSOUND_NEW 6");
    let found = |name: &str| {
        let constants = dialect.constants_named(name.as_bytes());
        constants
            .map(|it| (dialect.group(it.group).name, it.value))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        (found("SOUND_CLAXON_START"), found("SOUND_NEW")),
        (vec![("SOUND", 5)], vec![("SOUND", 6)])
    );
}

#[test]
fn c_enums() {
    let header = "#pragma once\nenum Widgets\n{\n\tW_A, // first\n\tW_B = 5,\n\tW_C\n};\nenum { W_D, W_E = W_C };";
    let dialect = loaded("sa-mobile", "widgets.h", header);
    assert_eq!(
        ["W_A", "W_B", "W_C", "W_D", "W_E"].map(|name| constant(&dialect, name)),
        [0, 5, 6, 0, 6].map(Some)
    );
    assert_refused("t.h", "enum {\nA = 1 << 2 };", 2, "not a 32-bit integer");
    assert_refused("t.h", "enum {\nA,", 2, "no `}`");
}

#[test]
fn ide_and_dat_files() {
    let mut dialect = game("vc");
    dialect.load_ide(IDE.as_bytes(), IdeKind::Level).unwrap();
    assert!(dialect.is_level_model(b"GATE") && !dialect.is_level_model(b"delorean"));
    dialect.load_ide(IDE.as_bytes(), IdeKind::Default).unwrap();
    assert_eq!(
        dialect
            .constant(dialect.default_model(b"DeLorean").unwrap())
            .value,
        130
    );
    assert_error(
        dialect
            .load_ide(b"objs\n1, fence\nwall, 2", IdeKind::Level)
            .unwrap_err(),
        3,
        "model number",
    );
    assert!(!dialect.is_level_model(b"fence"));
    let paths = ide_paths(b"# maps\rIDE DATA\\MAPS\\my map.IDE\rIPL x.ipl\ride\tb.ide").unwrap();
    assert_eq!(paths, ["DATA\\MAPS\\my map.IDE", "b.ide"]);
    assert_error(ide_paths(b"\nIDE").unwrap_err(), 2, "path");
}

fn savings(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        format!("\u{FEFF}{text}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("{text}\x1A\0\0").into(),
        text.chars().map(|c| c as u8).collect(),
        utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
    ]
}

#[test]
fn every_format_in_every_encoding_under_any_name() {
    let additions = |dialect: &Dialect| {
        let last_constant = dialect.constants().last().unwrap();
        format!("{:?} {last_constant:?}", dialect.commands().last().unwrap())
    };
    for text in [XML, JSON, YAML, CONSTANTS] {
        let expected = additions(&loaded("vcs", "table.txt", text));
        assert_ne!(expected, additions(&game("vcs")));
        for bytes in savings(text) {
            let mut dialect = game("vcs");
            dialect.load_table("table.txt", &bytes).unwrap();
            assert_eq!(additions(&dialect), expected);
        }
    }
    for bytes in savings(IDE) {
        let mut dialect = game("vcs");
        dialect.load_ide(&bytes, IdeKind::Level).unwrap();
        assert!(dialect.is_level_model(b"gate"));
    }
}

#[test]
fn a_cut_file_is_refused_with_a_place() {
    for text in [XML, JSON] {
        for end in 2..text.trim_end().len() {
            let error = game("vcs")
                .load_table("table", &text.as_bytes()[..end])
                .unwrap_err();
            assert!(error.line.is_some(), "{error:?}");
        }
    }
}
