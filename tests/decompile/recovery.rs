//! What the source looks like, by feature.

use scmc::Syntax;

use crate::{SYNTAXES, build, round_trip};

fn snapshot(name: &str, game: &str, sources: &[(&str, &str)], syntax: Syntax) {
    let built = build(game, sources);
    let [rockstar, sanny] = SYNTAXES.map(|it| round_trip(game, &built, it));
    insta::assert_snapshot!(
        name,
        if syntax == Syntax::Sanny {
            sanny
        } else {
            rockstar
        }
    );
}

#[test]
fn a_project_with_its_missions_and_streamed_scripts() {
    let main = "VAR_INT car crate laps[3] lap model\nVAR_FLOAT x y\nVAR_TEXT_LABEL key\n\
        SCRIPT_NAME main\nREGISTER_STREAMED_SCRIPT dancer.sc\nSTART_NEW_SCRIPT watch 1.5\n\
        CREATE_CAR TAXI x y 0.0 car\nCREATE_OBJECT barrel4 x y 0.0 crate\nx = y + 2.0\nkey = hello\n\
        REPEAT 3 lap\nlaps[lap] = 0\nENDREPEAT\nlaps[2] = 9\n\
        SWITCH lap\nCASE 4\nCASE 1\nWAIT 1\nBREAK\nDEFAULT\nWAIT 2\nBREAK\nENDSWITCH\n\
        LOAD_AND_LAUNCH_MISSION first.sc\nSTART_NEW_STREAMED_SCRIPT dancer.sc\nTERMINATE_THIS_SCRIPT\n\
        {\nwatch:\nLVAR_FLOAT range\nSCRIPT_NAME guard\nWHILE NOT IS_CAR_DEAD car\nAND lap < 3\nWAIT 0\n\
        IF range > x\nBREAK\nELSE\nlap += 1\nENDIF\nENDWHILE\nTERMINATE_THIS_SCRIPT\n}\n";
    let mission = "MISSION_START\nSCRIPT_NAME race\nGOSUB body\nMISSION_END\n{\nbody:\nLVAR_INT n\nn = 2\nRETURN\n}\n";
    let stream = "SCRIPT_START\nWAIT 5\nSCRIPT_END\n";
    snapshot(
        "project",
        "sa",
        &[
            ("main.sc", main),
            ("main/first.sc", mission),
            ("main/dancer.sc", stream),
        ],
        Syntax::Gta3script,
    );
}

#[test]
fn functions_and_foreign_calls() {
    let source = "{$CLEO}\nfunction Mix<cdecl,0x500000>(int, float): float\nfunction Hit<thiscall,0x600000>(int, int)\n\
        wait 0\nfloat half = halve(3.0)\nint n\nfor n = 1 to 5\nhalf = Mix(n, half)\nHit(n, 2)\nend\n\
        switch n\ncase 1, 2\nwait 1\ncase 3\nwait 3\ndefault\nwait 4\nend\n\
        repeat\nwait 0\nuntil is_big(n)\nget_label_pointer @table n\nterminate_this_custom_script\n\
        function halve(value: float): float\nvalue /= 2.0\nreturn value\nend\n\
        function is_big(value: int): logical\nif value > 9\nthen\nreturn true\nend\nreturn false\nend\n\
        :table\nhex\nFF FE 00 01\nend\n";
    snapshot("functions", "sa", &[("a.txt", source)], Syntax::Sanny);
}

#[test]
fn a_module_keeps_its_exports() {
    let source =
        "{$CLEO .s}\nexport function twice(value: float): float\nvalue *= 2.0\nreturn value\nend\n";
    let text = round_trip("sa", &build("sa", &[("a.txt", source)]), Syntax::Sanny);
    assert!(
        text.contains("export function twice(") && !text.contains("hex"),
        "{text}"
    );
}

#[test]
fn the_calls_saved_globals_and_mission_globals_of_the_stories_games() {
    let main = "VAR_INT total\nSAVE_VAR_INT kept[2]\n{\nLVAR_INT a b\nCALL double 0 21 a\nkept[a] = total\n}\n\
        LOAD_AND_LAUNCH_MISSION one.sc\nLOAD_AND_LAUNCH_MISSION two.sc\nTERMINATE_THIS_SCRIPT\n\
        {\ndouble:\nLVAR_INT value\nvalue *= 2\nCALL_RETURN 0 value\n}\n";
    let one = "MISSION_START\nVAR_INT unused score\nscore = 1\nMISSION_END\n";
    let two = "MISSION_START\nVAR_FLOAT time\ntime = 1.0\nMISSION_END\n";
    let sources = [
        ("main.sc", main),
        ("main/one.sc", one),
        ("main/two.sc", two),
    ];
    snapshot("stories_lcs", "lcs", &sources, Syntax::Gta3script);
    let main = main.replace("kept[a]", "kept[b]");
    snapshot(
        "stories_vcs",
        "vcs",
        &[("main.sc", &main), sources[1], sources[2]],
        Syntax::Sanny,
    );
}
