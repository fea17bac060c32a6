//! The game's functions, variables and fields by name.

use crate::scratch::Scratch;

/// The ground's height, the game's speed, the camera and a character's health.
const NUMBERS: [(&str, [u32; 4]); 3] = [
    ("gta3", [0x4B3A80, 0x8F2C20, 0x6FACF8, 0x2C0]),
    ("vc", [0x4D5540, 0x97F264, 0x7E4688, 0x354]),
    ("sa", [0x569660, 0xB7CB64, 0xB6F028, 0x540]),
];
const NAMES: [&str; 4] = [
    "CWorld::FindGroundZForCoord",
    "CTimer::ms_fTimeScale",
    "TheCamera",
    "CPed::m_fHealth",
];

const SANNY: &str = "{$CLEO}\nfunction Ground<cdecl, <0>>(x: float, y: float): float\nconst HEALTH = <3>\n\
    float z = Ground(1.0, 2.0)\n0A8C: <1> 4 z 0\nint camera = <2>\n0AA6: \"CCamera::Restore\" camera 0 0\n\
    int me\n01F5: me = get_player_actor 0\n0A96: me = actor me struct\nme += HEALTH\n0A8C: me 4 z 0\n0A93:\n";
const ROCKSTAR: &str = "SCRIPT_START\n{\nLVAR_INT me\nLVAR_FLOAT z\nCONST_INT HEALTH <3>\n\
    CALL_FUNCTION <0> 2 2 2.0 1.0\nPOP_FLOAT z\nWRITE_MEMORY <1> 4 z 0\nCALL_METHOD \"CCamera::Restore\" <2> 0 0\n\
    GET_PLAYER_CHAR 0 me\nGET_PED_POINTER me me\nme += HEALTH\nWRITE_MEMORY me 4 z 0\n}\nSCRIPT_END\n";

fn filled(template: &str, values: [String; 4]) -> String {
    let places = values.iter().enumerate();
    places.fold(template.into(), |text, (index, value)| {
        text.replace(&format!("<{index}>"), value)
    })
}

fn by_name(template: &str) -> String {
    filled(template, NAMES.map(|it| format!("\"{it}\"")))
}

fn by_number(template: &str, numbers: [u32; 4]) -> String {
    filled(template, numbers.map(|it| format!("0x{it:X}")))
}

fn build(scratch: &Scratch, name: &str, game: &str) -> Vec<u8> {
    scratch
        .ok(&format!(
            "build {name} --game {game} --deny S1030,S1031 -o -"
        ))
        .stdout
}

fn rockstar(lines: &str) -> Scratch {
    let lines = lines.replace(" | ", "\n");
    let text = format!("SCRIPT_START\n{{\nLVAR_INT a b\nLVAR_FLOAT f\n{lines}\n}}\nSCRIPT_END\n");
    Scratch::new().with("a.sc", text)
}

fn sanny(lines: &str) -> Scratch {
    Scratch::new().with(
        "a.txt",
        format!("{{$CLEO}}\n{}\n0A93:\n", lines.replace(" | ", "\n")),
    )
}

#[test]
fn a_name_builds_to_each_games_number_and_a_port_moves_that() {
    for (file, template) in [("a.txt", SANNY), ("a.sc", ROCKSTAR)] {
        for (from, numbers) in NUMBERS {
            let named = Scratch::new().with(file, by_name(template));
            let numbered = Scratch::new().with(file, by_number(template, numbers));
            assert_eq!(build(&named, file, from), build(&numbered, file, from));
            for (to, _) in NUMBERS {
                numbered.ok(&format!(
                    "port {file} --game {from} --to {to} -o {to}/{file}"
                ));
                let ported = build(&numbered, &format!("{to}/{file}"), to);
                assert_eq!(ported, build(&named, file, to), "{file}, {from} to {to}");
            }
        }
        let named = Scratch::new().with(file, by_name(template));
        named
            .exits(1, &format!("check {file} --game sa --pedantic"))
            .says("names in place of addresses");
    }
}

#[test]
fn a_name_that_does_not_fit_the_game_is_an_error() {
    let check = "check a.txt --game vc --message-format short";
    sanny("function F<cdecl, \"FindPlayerPed\">(player: int): int")
        .exits(1, check)
        .says("`cdecl CPlayerPed* FindPlayerPed()`")
        .says("(player: int): int`");
    sanny("function F<cdecl, \"TheCamera\">()")
        .exits(1, check)
        .says("is not a function");
    sanny("0A8C: \"TheCamra\" 1 0 0")
        .exits(1, check)
        .says("did you mean TheCamera");
    let check = "check a.sc --game vc --message-format short";
    rockstar("a += \"CPed::m_fMaxHealth\"")
        .exits(1, check)
        .says("only in San Andreas");
    rockstar("CALL_METHOD \"CPed::SetObjective\" a 1 0 1")
        .exits(1, check)
        .says("\"CPed::SetObjective(CPed*, int)\"");
    rockstar("CALL_METHOD \"CPed::SetObjective(CPed*, int)\" a 1 0 1").ok(check);
}

#[test]
fn text_stays_text() {
    let scratch = sanny("longstring name = \"TheCamera\" | 0AA5: 0x400000 1 1 \"TheCamera\"");
    let bytes = build(&scratch, "a.txt", "sa");
    assert_eq!(bytes.windows(9).filter(|it| it == b"TheCamera").count(), 2);
}

#[test]
fn a_wrong_call_gets_a_warning_and_a_harmless_one_none() {
    let check = "check a.sc --game sa --message-format short";
    for (lines, words) in [
        ("CALL_FUNCTION 0x56E210 1 0 0", "has to pop 1, not 0"),
        (
            "a = 0x56E210 | CALL_FUNCTION a 0 0",
            "takes 1 argument, not 0",
        ),
        ("CALL_FUNCTION 0x56E210 1 1 f", "an integer for `playerId`"),
        (
            "CALL_FUNCTION 0x569660 2 2 2 1.0 | POP_FLOAT f",
            "a float for `y`",
        ),
        (
            "CALL_FUNCTION 0x569660 2 2 f f | WAIT 0 | POP_FLOAT f",
            "nothing pops",
        ),
        ("CALL_FUNCTION 0x50B930 0 0", "gets no object"),
    ] {
        rockstar(lines).ok(check).says(words);
    }
    for lines in [
        "CALL_FUNCTION 0x569660 2 2 0 0x3F800000 | a = 1 | POP_FLOAT f",
        "CALL_METHOD 0x56E210 a 1 1 0",
        "CALL_FUNCTION \"C_PcSave::SaveSlot\" 1 0 7",
        "a = 0x56E210 | a += 16 | CALL_FUNCTION a 0 0",
    ] {
        assert_eq!(rockstar(lines).ok(check).stderr, "", "{lines}");
    }
    sanny("function F<cdecl, 0x569660>(x: float, y: float)")
        .ok("check a.txt --game sa")
        .says("returns a float");
}

#[test]
fn a_port_leaves_what_it_cannot_be_sure_of() {
    let port = "port a.sc --game sa --to vc -o vc/a.sc --message-format short";
    let pointer = "GET_PLAYER_CHAR 0 a | GET_PED_POINTER a a";
    for (lines, words) in [
        (
            "WRITE_MEMORY 0x569670 1 0 1",
            "code of CWorld::FindGroundZForCoord, which is at 0x4D5540",
        ),
        (
            "CALL_FUNCTION_RETURN 0x56E210 1 1 0 a",
            "takes or returns something else",
        ),
        ("READ_MEMORY 0xB7CB49 4 0 a", "reach past the bool"),
        (
            "P | a += 0x544 | READ_MEMORY a 4 0 f",
            "where CPed::m_fMaxHealth is",
        ),
        (
            "a = 0xB6F028 | again: | CALL_METHOD 0x50B930 a 0 0",
            "cannot follow where the CCamera*",
        ),
        ("P | a += b | READ_MEMORY a 4 0 f", "is calculated"),
        (
            "P | again: | a += 0x540 | READ_MEMORY a 4 0 f",
            "belongs to the executable",
        ),
        (
            "P | WHILE b = 0 | a += 0x540 | READ_MEMORY a 4 0 b | ENDWHILE",
            "belongs to the executable",
        ),
        (
            "P | IF b = 0 | a += 0x540 | ENDIF | READ_MEMORY a 4 0 f",
            "belongs to the executable",
        ),
        (
            "P | a += 0x544 | CALL_METHOD 0x50B930 a 0 0",
            "where CPed::m_fMaxHealth is",
        ),
    ] {
        let lines = lines.replacen("P |", &format!("{pointer} |"), 1);
        rockstar(&lines).exits(1, port).says(words);
    }
}

#[test]
fn a_port_follows_a_pointer_through_fields_and_changes_no_other_number() {
    let scratch = rockstar(
        "b = 0xB7CB64 | ADD_SCORE 0 b | READ_MEMORY 0xB7CD98 4 0 a | WHILE f < 1.0 | WAIT 0 \
         | b = a + 0x44 | b += 8 | READ_MEMORY b 4 0 f | ENDWHILE",
    );
    scratch.ok("port a.sc --game sa --to vc -o vc/a.sc");
    let ported = String::from_utf8(scratch.read("vc/a.sc")).unwrap();
    for line in [
        "b = 0xB7CB64",
        "READ_MEMORY 0x94AD28 4 0 a // CWorld::Players",
        "b = a + 0x70",
        "b += 8",
    ] {
        assert!(ported.contains(line), "no `{line}` in:\n{ported}");
    }
}

#[test]
fn the_scripts_own_memory_can_be_an_argument_in_any_game() {
    let scratch = rockstar(
        "GET_PLAYER_CHAR 0 a | GET_PED_POINTER a a | GET_VAR_POINTER b a \
         | CALL_FUNCTION \"CWorld::FindGroundZFor3DCoord\" 4 4 a f f f | POP_FLOAT f",
    );
    scratch.ok("port a.sc --game vc --to gta3 -o gta3/a.sc");
    let ported = String::from_utf8(scratch.read("gta3/a.sc")).unwrap();
    assert!(ported.contains("CALL_FUNCTION 0x4B3AE0 4 4 a"), "{ported}");
}

#[test]
fn decompiled_source_has_the_names() {
    let scratch = Scratch::new().with("a.sc", by_name(ROCKSTAR));
    for (game, _) in NUMBERS {
        scratch.ok(&format!("build a.sc --game {game} -o a.cs"));
        for (syntax, function) in [
            ("sanny", "= CWorld_FindGroundZForCoord("),
            ("gta3script", "// CWorld::FindGroundZForCoord"),
        ] {
            let text = scratch
                .ok(&format!("decompile a.cs --game {game} --syntax {syntax}"))
                .text();
            assert!(
                text.contains(function) && text.contains("// CTimer::ms_fTimeScale"),
                "{text}"
            );
        }
    }
}

#[test]
fn what_lookup_prints_can_be_pasted() {
    for name in [
        "CHud::SetHelpMessage",
        "CPed::SetObjective",
        "CCamera::Restore",
        "FindPlayerCoors",
    ] {
        let text = Scratch::new()
            .ok(&format!("lookup {name} --game vc"))
            .text();
        let declaration = text.lines().find(|it| it.trim().starts_with("function "));
        assert_eq!(
            sanny(declaration.unwrap())
                .ok("check a.txt --game vc")
                .stderr,
            ""
        );
    }
    let text = Scratch::new().ok("lookup 12045924").text();
    assert!(text.starts_with("0xB7CE64 in San Andreas"), "{text}");
}

#[test]
fn a_run_knows_the_functions() {
    let scenario = "answers: [{function: CWorld::FindGroundZForCoord, results: [3]}]\n\
        expect:\n  memory: {CTimer::ms_fTimeScale: 3.0}\n  includes: [CALL_FUNCTION CWorld::FindGroundZForCoord 1.0 2.0]\n";
    let scratch = Scratch::new()
        .with("a.sc", by_name(ROCKSTAR))
        .with("s.yaml", scenario);
    for (game, _) in NUMBERS {
        let trace = scratch
            .ok(&format!("run a.sc --game {game} --scenario s.yaml --trace"))
            .text();
        assert!(
            trace.contains("1.0 2.0  // CWorld::FindGroundZForCoord"),
            "{trace}"
        );
    }
    scratch.write("s.yaml", "memory: {CTimer::nothing: 1}");
    scratch
        .exits(1, "run a.sc --game sa --scenario s.yaml")
        .says("no variable CTimer::nothing");
    rockstar("CALL_FUNCTION 0x56E210 1 0 0")
        .exits(1, "run a.sc --game sa")
        .says("FindPlayerPed unbalances");
}

#[test]
fn a_port_moves_a_name_whose_use_it_cannot_trace() {
    let ported =
        rockstar("a = \"CTimer::ms_fTimeScale\" | WAIT a").ok("port a.sc --game sa --to vc -o -");
    assert!(ported.text().contains("0x97F264"), "{}", ported.text());
}

#[test]
fn a_port_reports_another_reader_of_a_moved_offset() {
    let scratch =
        rockstar("GET_PED_POINTER 1 a | b = 0x540 | a += b | READ_MEMORY a 4 0 f | WAIT b");
    scratch
        .exits(1, "port a.sc --game sa --to vc -o -")
        .says("also reads 0x540");
}

#[test]
fn a_name_that_stays_text_gets_a_warning() {
    let scratch = Scratch::new().with(
        "a.txt",
        "{$CLEO}\n0A8C: 0@ 4 \"CPed::m_fHealth\" 0\n0A93:\n",
    );
    scratch
        .ok("check a.txt --game sa")
        .says("is text, and not its address");
}

#[test]
fn an_expected_line_may_name_a_variable() {
    let never = |name| format!("version: 1\nexpect:\n  never: ['WRITE_MEMORY {name}']\n");
    let scratch = rockstar("WRITE_MEMORY \"CTimer::ms_fTimeScale\" 4 0 0")
        .with("right.yaml", never("CTimer::ms_fTimeScale"))
        .with("slip.yaml", never("CTimer::ms_fTimeSkale"));
    scratch
        .exits(1, "run a.sc --game sa --scenario right.yaml")
        .says("S0801");
    scratch
        .exits(1, "run a.sc --game sa --scenario slip.yaml")
        .says("does not know where");
}
