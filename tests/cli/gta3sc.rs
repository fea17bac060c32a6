//! gta3sc's command line.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::scratch::{NAP, NAP_BYTES, SCMC, Scratch, expect};

const BARE: &str = "gta3sc a.sc -Wno-expect-var -mno-header -o -";

#[test]
fn a_program_named_gta3sc_takes_its_options_and_its_installed_tables() {
    let table =
        r#"<GTA3Script><Commands><Command ID="0x7000" Name="MINE"/></Commands></GTA3Script>"#;
    let scratch = Scratch::new().with("a.sc", NAP.replace("WAIT 40", "MINE"));
    // A link and not a copy: a file that another test's child still holds open cannot be run.
    let home = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let program = home.path().join(format!("gta3sc{EXE_SUFFIX}"));
    fs::hard_link(SCMC, &program).unwrap();
    let folder = home.path().join(Path::new("config").join("gtasa"));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("cleo.xml"), table).unwrap();
    expect(
        0,
        &mut scratch.command(program, "compile a.sc --config gtasa --guesser --cs"),
    );
    assert_eq!(scratch.read("a.cs"), [0x00, 0x70, 0x93, 0x0A]);
}

#[test]
fn machine_options_change_the_bytes() {
    let scratch = Scratch::new().with("a.sc", "VAR_FLOAT x\nx = 0.0\n");
    let operand = |options: &str| scratch.ok(&format!("{BARE} {options}")).stdout[5..].to_vec();
    assert_eq!(operand("--config=gtavc"), [6, 0, 0, 0, 0]);
    assert_eq!(operand("--config=gtavc -mq11.4"), [6, 0, 0]);
    assert_eq!(operand("-mq11.4 --config=gtavc"), [6, 0, 0, 0, 0]);
    assert_eq!(operand("--config=gtavc -O"), [4, 0]);
    assert_eq!(
        operand("--config=gtavc -O -mno-optimize-zero"),
        [6, 0, 0, 0, 0]
    );
}

#[test]
fn limits_and_defines_follow_the_last_option() {
    let scratch = Scratch::new().with(
        "a.sc",
        "{\nLVAR_INT a b\n#ifdef MORE\nLVAR_INT c\n#endif\n}\n",
    );
    let line = format!("{BARE} --config=gta3 -flocal-var-limit=2 -ftimer-index 2 -DMORE");
    scratch.exits(1, &line).says("a.sc:4:");
    scratch.ok(&format!("{line} -U MORE"));
}

#[test]
fn pedantic_warns_and_its_stricter_forms_refuse() {
    let scratch = Scratch::new().with("a.sc", "WAIT 0x10\n");
    scratch
        .ok(&format!("{BARE} --config=gta3 -pedantic"))
        .says("a.sc:1:6: warning: ");
    scratch.exits(1, &format!("{BARE} --config=gta3 -pedantic -Werror"));
    scratch
        .exits(1, &format!("{BARE} --config=gta3 -pedantic-errors"))
        .says("a.sc:1:6: error: ");
}

#[test]
fn the_mobile_table_is_built_in() {
    let scratch = Scratch::new().with("a.sc", "MARK_CUTSCENE_START\n");
    scratch.exits(1, &format!("{BARE} --config=gtavc"));
    assert_eq!(
        scratch
            .ok(&format!("{BARE} --config=gtavc --add-config=mobile.xml"))
            .stdout,
        [0xAE, 0x05]
    );
}

#[test]
fn syntax_only_writes_nothing() {
    let scratch = Scratch::new().with("a.sc", NAP);
    scratch.ok("gta3sc a.sc --config=gtasa --guesser --cs -fsyntax-only --add-config=cleo.xml");
    assert_eq!(scratch.names_in(""), ["a.sc"]);
    assert_eq!(
        scratch
            .ok("gta3sc a.sc --config=gtasa --guesser --cs -o-")
            .stdout,
        NAP_BYTES
    );
}

#[test]
fn json_has_the_fields_that_the_editor_extension_reads() {
    let scratch = Scratch::new().with("a.sc", " WIAT 0\n");
    let stderr = scratch
        .exits(1, &format!("{BARE} --config=gtavc --error-format=json"))
        .stderr;
    let expected = json!({
        "file": "a.sc", "type": "error", "line": 1, "column": 2, "length": 4, "helper": null,
        "message": "Vice City has no command WIAT; did you mean WAIT?",
    });
    assert_eq!(serde_json::from_str::<Value>(&stderr).unwrap(), expected);
}

#[test]
fn what_is_lacking_or_wrong_is_said() {
    let scratch = Scratch::new().with("a.sc", NAP);
    for (options, expected) in [
        ("--config=gta3 -moatc", "does not support gta3sc's -moatc"),
        (
            "--config=gta3 -emit-ir2",
            "does not support gta3sc's -emit-ir2",
        ),
        ("--config=gtasa", "needs --guesser"),
        ("--config=gta3 -fspeed", "there is no option -fspeed"),
        ("--config", "--config needs a value"),
        ("", "no game is chosen"),
    ] {
        scratch
            .exits(1, &format!("gta3sc a.sc {options}"))
            .says("gta3sc: error: ")
            .says(expected);
    }
}
