//! Each limit: the last that fits builds, and one more is reported with both figures.

use scmc_dialects::Limits;

use crate::support::*;

#[track_caller]
fn assert_limit(fits: usize, build: impl Fn(usize) -> Built, message: &str) -> String {
    assert_eq!(build(fits).diagnostics, []);
    let (found, place) = build(fits + 1).problem();
    assert_eq!(found, message);
    place
}

fn limited(game: &str, change: impl Fn(&mut Limits)) -> scmc_dialects::Dialect {
    let mut dialect = dialect(game);
    change(dialect.limits_mut());
    dialect
}

#[test]
fn sizes_of_code() {
    let main = |size: usize| sanny("gta3", &format!("hex\n00({})\nend", size - 64));
    assert_limit(
        131_072,
        main,
        "S0400 main code with its header takes 131073 bytes, and GTA III has room for 131072",
    );
    let mission = |waits| {
        project(
            limited("vc", |it| it.mission_size = Some(10)),
            "",
            &[&"WAIT 0\n".repeat(waits)],
        )
    };
    assert_limit(
        2,
        mission,
        "S0400 mission m0 takes 14 bytes, and Vice City has room for 10",
    );
}

#[test]
fn missions() {
    let build = |count| project(dialect("vc"), "", &vec![""; count]);
    assert!(
        assert_limit(
            120,
            build,
            "S0401 there are 121 missions, and Vice City has room for 120"
        )
        .contains("m120")
    );
    let estimated = project(dialect("vcs"), "", &[""; 151]);
    assert!(estimated.image.is_some() && estimated.problem().0.starts_with("S0401"));
}

#[test]
fn models() {
    let build = |count| {
        sanny(
            "gta3",
            &each(count, |n| format!("request_model #GATE{n}\n")),
        )
    };
    assert_eq!(
        assert_limit(
            199,
            build,
            "S0402 there are 200 level models, and GTA III has room for 199"
        ),
        "#GATE199"
    );
    let name = |length| sanny("gta3", &format!("request_model #{}", "X".repeat(length)));
    assert_limit(
        23,
        name,
        &format!(
            "S0408 {} has 24 characters, and the header holds 23",
            "X".repeat(24)
        ),
    );
}

#[test]
fn globals() {
    let build = |count| {
        gta3script(
            "vcs",
            &format!("{}g0 = 1", each(count, |n| format!("VAR_INT g{n}\n"))),
        )
    };
    assert_eq!(
        assert_limit(
            6398,
            build,
            "S0403 the globals take 6399 cells, and Vice City Stories has 6398"
        ),
        "g6398"
    );
}

#[test]
fn locals() {
    let scope = |count| {
        format!(
            "{{\n{}v0 = 1\n}}",
            each(count, |n| format!("LVAR_INT v{n}\n"))
        )
    };
    let message = "S0404 the locals here take 17 cells, and Vice City has 16";
    assert_eq!(
        assert_limit(16, |count| gta3script("vc", &scope(count)), message),
        "v16"
    );
    let mission = |count| project(dialect("sa"), "", &[&scope(count)]);
    assert_limit(
        990,
        mission,
        "S0404 the locals here take 991 cells, and San Andreas has 990",
    );
    let scratch = |count| {
        sanny(
            "vc none",
            &format!("{{$EXTERNAL}}\nint a[{count}]\na[0] %= 3"),
        )
    };
    assert_limit(
        15,
        scratch,
        "S0414 this needs a spare local, which makes 17 cells, and Vice City has 16",
    );
}

#[test]
fn conditions_and_cases() {
    let list = |count: usize| {
        gta3script(
            "sa",
            &format!(
                "VAR_INT a\nIF a = 0\n{}ENDIF",
                "OR a = 1\n".repeat(count - 1)
            ),
        )
    };
    assert_limit(
        8,
        list,
        "S0405 the list has 9 conditions, and San Andreas joins 8",
    );
    let switch = |count| {
        gta3script(
            "sa",
            &format!(
                "VAR_INT a\nSWITCH a\n{}BREAK\nENDSWITCH",
                each(count, |n| format!("CASE {n}\n"))
            ),
        )
    };
    assert_limit(
        75,
        switch,
        "S0406 the switch has 76 cases, and San Andreas holds 75",
    );
}

#[test]
fn floats_of_gta3() {
    let build = |value: &str| gta3script("gta3", &format!("VAR_FLOAT f\nf = {value}"));
    for fits in ["2047.9375", "-2048.0", "0.0625", "0.0"] {
        assert_eq!(build(fits).diagnostics, []);
    }
    assert_eq!(
        build("2048.0").problem().0,
        "S0410 2048.0 is outside the floats of GTA III, -2048 to 2047.9375"
    );
    let small = build("-0.05");
    assert_eq!(
        small.problem().0,
        "S0411 -0.05 becomes 0.0, as the floats of GTA III step by 0.0625"
    );
    assert!(small.code().ends_with("06 00 00"));
}

#[test]
fn operands_that_a_game_lacks() {
    let (message, place) = sanny("vc", "int a[2], i\na[i] = 1").problem();
    assert_eq!(
        (&*message, &*place),
        (
            "S0412 Vice City cannot subscript an array with a variable",
            "a[i]"
        )
    );
    assert_eq!(
        sanny("lcs", "string s").problem().0,
        "S0412 Liberty City Stories has no text variables"
    );
}

#[test]
fn labels_out_of_reach() {
    assert!(
        sanny("sa", "{$CLEO}\n:top\nwait 0\ngoto @top")
            .problem()
            .0
            .starts_with("S0420")
    );
    let crossing = project(dialect("vc"), "", &["WAIT 0\nmine:", "GOTO mine"]);
    assert_eq!(
        crossing.problem().0,
        "S0421 mine is in m0, and only that script's code can reach it"
    );
    let started = project(dialect("vc"), "", &["START_NEW_SCRIPT mine\nmine:"]);
    assert!(started.image.is_some() && started.problem().0.contains("only looks in main code"));
}

#[test]
fn a_level_model_needs_a_header() {
    let mut built = sanny("vc", "request_model #GATE");
    built.lowered.program.kind = scmc_ir::ProgramKind::Cleo;
    (built.image, built.diagnostics) =
        scmc_scm::build(&built.lowered.program, &built.dialect, &Default::default());
    assert_eq!(
        built.problem().0,
        "S0422 GATE is a level model, which needs the header of a main.scm"
    );
}

#[test]
fn a_faulty_line_causes_no_further_errors() {
    let files =
        scmc_ir::MemoryFiles::default().with("a.txt", "{$CLEO}\nno_such_command\n:top\ngoto @top");
    let mut dialect = dialect("sa");
    let lowered = scmc_sanny::lower("a.txt".as_ref(), &files, &mut dialect, &Default::default());
    assert_eq!(lowered.diagnostics.len(), 1);
    assert_eq!(
        scmc_scm::build(&lowered.program, &dialect, &Default::default()).1,
        []
    );
}
