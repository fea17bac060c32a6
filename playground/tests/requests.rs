use std::fs;
use std::path::Path;

use serde_json::{Value, json};

const NAP: &str = "SCRIPT_START\nWAIT 40\nSCRIPT_END\n";
const NAP_BYTES: [u8; 6] = [0x01, 0x00, 0x04, 40, 0x93, 0x0A];

fn ask(request: Value) -> Value {
    serde_json::from_str(&scmc_playground::answer(&request.to_string()).unwrap()).unwrap()
}

fn script(text: &str, game: &str) -> Value {
    json!({"text": text, "syntax": "gta3script", "game": game, "kind": "auto", "optimise": false})
}

fn build(script: &Value) -> Value {
    ask(json!({"job": "build", "script": script}))
}

fn run(script: &Value, frames: u32, scenario: &str) -> Value {
    ask(json!({"job": "run", "script": script, "frames": frames, "scenario": scenario}))
}

fn open(name: &str, bytes: impl serde::Serialize, game: &str) -> Value {
    ask(
        json!({"job": "open", "name": name, "bytes": bytes, "game": game,
        "syntax": "gta3script", "readable": false}),
    )
}

fn source_of(lines: &Value, text: &str) -> Value {
    let mut lines = lines.as_array().unwrap().iter();
    let line = lines.find(|it| it["text"].as_str().unwrap().contains(text));
    line.unwrap_or_else(|| panic!("no line has {text}"))["source"].clone()
}

#[test]
fn every_example_builds_and_runs() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    let examples: Vec<Value> = serde_json::from_str(&read("examples.json")).unwrap();
    assert!(!examples.is_empty());
    for example in examples {
        let text = read(example["file"].as_str().unwrap());
        let mut script = script(&text, example["game"].as_str().unwrap());
        script["syntax"] = example["syntax"].clone();
        let is_faulty = example["hasMistakes"] == true;

        let answer = build(&script);
        assert!(answer["built"].is_object(), "{example}: {answer}");
        assert_eq!(answer["messages"] != json!([]), is_faulty, "{example}");

        let scenario = example["scenario"].as_str().map(read).unwrap_or_default();
        let answer = run(&script, 50, &scenario);
        assert_eq!(answer["outcome"].is_null(), is_faulty, "{example}");
    }
}

#[test]
fn a_build_gives_the_file_for_the_chosen_kind() {
    let files = json!([{"name": "script.cs", "bytes": NAP_BYTES}]);
    assert_eq!(build(&script(NAP, "sa"))["built"]["files"], files);

    let mut bare = script("WAIT 40\nTERMINATE_THIS_SCRIPT\n", "vc");
    assert_eq!(build(&bare)["built"]["files"][0]["name"], "main.scm");
    bare["kind"] = "cleo".into();
    assert_eq!(build(&bare)["built"]["files"][0]["name"], "script.cs");
}

#[test]
fn the_listing_of_each_machine_names_its_source_lines() {
    let text = "VAR_INT a\na = 71\nWAIT 0\nIF a > 72\nAND a < 73\na = 74\nENDIF\n";
    for game in ["gta3", "vcs", "paper-mario", "gran-turismo"] {
        let listing = &build(&script(text, game))["built"]["listing"];
        assert_eq!(listing[0]["source"], Value::Null, "{game}");
        assert_eq!(source_of(listing, " 71"), 2, "{game}");
        assert_eq!(source_of(listing, " 74"), 6, "{game}");
    }
    let built = &build(&script(text, "sa"))["built"];
    for lines in [&built["ir"], &built["listing"]] {
        let sources = [" 71", " 72", " 73", " 74"].map(|it| source_of(lines, it));
        assert_eq!(sources, [2, 4, 5, 6]);
    }
}

#[test]
fn a_long_listing_is_cut() {
    let answer = build(&script(&"WAIT 0\n".repeat(21_000), "sa"));
    let listing = answer["built"]["listing"].as_array().unwrap();
    assert_eq!(listing.len(), 20_001);
    assert!(listing[20_000].to_string().contains("more lines"));
}

#[test]
fn an_error_has_its_place() {
    let answer = build(&script("WAIT 0\n  WIAT 0\n", "vc"));
    assert_eq!(answer["built"], Value::Null);
    let message = &answer["messages"][0];
    assert_eq!(message["help"], "did you mean WAIT?");
    assert_eq!(message["location"]["file"], "script.sc");
    assert_eq!(message["location"]["line"], 2);
    assert_eq!(message["location"]["column"], 3);
}

#[test]
fn many_errors_are_counted_and_the_first_are_given() {
    let answer = build(&script(&"WIAT 0\n".repeat(250), "vc"));
    assert_eq!(answer["messages"].as_array().unwrap().len(), 200);
    assert_eq!(answer["error_count"], 250);
}

#[test]
fn commands_are_those_of_the_game_as_the_syntax_spells_them() {
    let find = |game, syntax, name: &str| {
        let all = ask(json!({"job": "commands", "game": game, "syntax": syntax}));
        let mut all = all.as_array().unwrap().iter();
        all.find(|it| it["name"] == name).cloned()
    };
    let wait = find("sa", "sanny", "wait").unwrap();
    assert!(wait["signature"].as_str().unwrap().starts_with("wait "));
    assert!(wait["summary"].is_string());
    assert!(find("sa", "gta3script", "TASK_HANDS_UP").is_some());
    assert!(find("vc", "gta3script", "TASK_HANDS_UP").is_none());
}

#[test]
fn formatting_gives_the_tidy_text() {
    let format = |text| ask(json!({"job": "format", "script": script(text, "vc")}));
    let tidy = "IF x > 1\n    WAIT 0\nENDIF\n";
    assert_eq!(format("IF x>1\nWAIT 0\nENDIF\n")["text"], tidy);
    assert_eq!(format("IF x>1\n")["messages"][0]["severity"], "error");
}

#[test]
fn a_port_has_its_text_and_its_report() {
    let text = "VAR_INT guard\nREQUEST_MODEL CAR_POLICE\nSET_CHAR_THREAT_SEARCH guard THREAT_GUN\n";
    let script = script(text, "gta3");
    let answer = ask(json!({"job": "port", "script": script, "game": "sa", "syntax": "sanny"}));
    let ported = answer["ported"]["files"][0]["text"].as_str().unwrap();
    assert!(ported.contains("COPCARLA"), "{ported}");
    assert_eq!(answer["messages"][0]["location"]["line"], 3);
}

#[test]
fn a_long_trace_is_cut_and_the_run_goes_on() {
    let script = script("top:\nSET_TIME_OF_DAY 9 0\nWAIT 0\nGOTO top\n", "vc");
    let answer = run(&script, 5_010, " \n");
    assert_eq!(answer["trace"].as_array().unwrap().len(), 5_000);
    assert_eq!(answer["untraced"], 10);
    assert_eq!(answer["outcome"]["frames"], 5_010);
}

#[test]
fn a_binary_is_read_as_the_chosen_game_if_it_fits() {
    let opened = &open("nap.cs", NAP_BYTES, "sa")["opened"];
    assert_eq!(opened["is_decompiled"], true);
    assert_eq!(opened["script"]["game"], "sa");
    let files = &build(&opened["script"])["built"]["files"];
    assert_eq!(files[0]["bytes"], json!(NAP_BYTES));

    let main = build(&script("WAIT 40\nTERMINATE_THIS_SCRIPT\n", "vc"));
    for chosen in ["sa", "paper-mario"] {
        let answer = open("main.scm", &main["built"]["files"][0]["bytes"], chosen);
        assert_eq!(answer["opened"]["script"]["game"], "vc", "{chosen}");
    }
}

#[test]
fn a_game_with_missions_opens_as_one_file() {
    let main = Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples/courier/main.sc");
    let options = scmc::Options::for_game("gta3");
    let game = scmc::compile(main, &scmc::DiskFiles, &options).unwrap();
    let script = &open("main.scm", game.bytecode(), "gta3")["opened"]["script"];
    assert_eq!(script["syntax"], "sanny");
    let files = &build(script)["built"]["files"];
    assert_eq!(files[0]["bytes"], json!(game.bytecode()));
}

#[test]
fn a_source_opens_as_it_is() {
    let opened = &open("MOD.TXT", b"// caf\xE9\n", "vc")["opened"];
    assert_eq!(opened["script"]["text"], "// café\n");
    assert_eq!(opened["script"]["syntax"], "sanny");
    assert_eq!(opened["is_recoded"], true);
}

#[test]
fn a_source_is_known_by_its_text_whatever_its_name() {
    for name in ["mod.cs", "mod.sc", "mod"] {
        let opened = &open(name, b"{$CLEO .cs}\nwait 0\n", "sa")["opened"];
        assert_eq!(opened["is_decompiled"], false, "{name}");
        assert_eq!(opened["script"]["syntax"], "sanny", "{name}");
    }
}

#[test]
fn other_files_and_requests_are_refused() {
    let answer = open("photo.png", [0xFF; 9], "sa");
    assert_eq!(answer["opened"], Value::Null);
    assert_eq!(answer["messages"][0]["severity"], "error");
    assert!(scmc_playground::answer(r#"{"job": "build"}"#).is_err());
}
