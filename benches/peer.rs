//! Whole runs of scmc beside whole runs of gta3sc.
//!
//! `cargo bench --bench peer -- GTA3SC [INPUT GAME [GTA3SC_OPTION…]]`. INPUT is a main.sc to build
//! or a main.scm to decompile. Without it, a generated project and a small CLEO script are built.

mod common;

use std::fs;
use std::path::Path;

use common::{SCMC, command, measure_after};
use scmc_generator::Project;

const SMALL_GTA3SCRIPT: &str = "SCRIPT_START\n{\nLVAR_INT player\nNOP\nagain:\nWAIT 0\nIF IS_PLAYER_PLAYING 0\n\
    AND IS_KEY_PRESSED VK_F5\nGET_PLAYER_CHAR 0 player\nSET_CHAR_HEALTH player 100\n\
    PRINT_STRING_NOW \"Healed\" 1000\nENDIF\nGOTO again\n}\nSCRIPT_END\n";
const SMALL_SANNY: &str = "{$CLEO .cs}\nnop\nwhile true\nwait 0\nif and\nis_player_playing 0\nis_key_pressed 116\nthen\n\
    int hero = get_player_char 0\nset_char_health hero 100\nprint_string_now \"Healed\" 1000\nend\nend\n";

/// One input for each program. They differ where scmc's is in Sanny Builder's syntax.
struct Race<'a> {
    name: &'a str,
    /// What scmc is to do.
    job: &'a [&'a str],
    ours: &'a Path,
    theirs: &'a Path,
    game: &'a str,
    gta3sc_options: &'a [&'a str],
    rounds: usize,
}

fn main() {
    let words = common::arguments();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let scratch = tempfile::tempdir().expect("a temporary folder");
    let folder = scratch.path();
    match words[..] {
        [gta3sc, input, game, ref gta3sc_options @ ..] => {
            let path = Path::new(input);
            let race = Race {
                name: input,
                job: &["build"],
                ours: path,
                theirs: path,
                game,
                gta3sc_options,
                rounds: 15,
            };
            if !path
                .extension()
                .is_some_and(|it| it.eq_ignore_ascii_case("scm"))
            {
                return run(gta3sc, folder, &race);
            }
            let gta3sc_options = &[&["-emit-ir2"], gta3sc_options].concat();
            for syntax in ["gta3script", "sanny"] {
                let race = Race {
                    name: &format!("{input}, to {syntax}"),
                    job: &["decompile", "--syntax", syntax],
                    gta3sc_options,
                    rounds: 31,
                    ..race
                };
                run(gta3sc, folder, &race);
            }
        }
        [gta3sc] => generated(gta3sc, folder),
        _ => println!("usage: cargo bench --bench peer -- GTA3SC [INPUT GAME [GTA3SC_OPTION…]]"),
    }
}

fn generated(gta3sc: &str, folder: &Path) {
    let theirs = &common::write_project(Project::sized(1), folder);
    let sanny = &common::write_project(
        Project {
            is_sanny: true,
            ..Project::sized(1)
        },
        folder,
    );
    let large = Race {
        name: "project, GTA3script",
        job: &["build"],
        ours: theirs,
        theirs,
        game: "vc",
        gta3sc_options: &["-fno-entity-tracking"],
        rounds: 9,
    };
    run(gta3sc, folder, &large);
    run(
        gta3sc,
        folder,
        &Race {
            name: "project, Sanny",
            ours: sanny,
            ..large
        },
    );

    let [theirs, sanny] =
        &[("small.sc", SMALL_GTA3SCRIPT), ("small.txt", SMALL_SANNY)].map(|(name, text)| {
            fs::write(folder.join(name), text).expect("the script can be written");
            folder.join(name)
        });
    let small = Race {
        name: "CLEO script, GTA3script",
        job: &["build"],
        ours: theirs,
        theirs,
        game: "sa",
        gta3sc_options: &["--cs", "--guesser"],
        rounds: 101,
    };
    run(gta3sc, folder, &small);
    run(
        gta3sc,
        folder,
        &Race {
            name: "CLEO script, Sanny",
            ours: sanny,
            ..small
        },
    );
}

fn run(gta3sc: &str, folder: &Path, race: &Race) {
    let config = format!(
        "--config={}",
        if race.game == "gta3" {
            "gta3".to_owned()
        } else {
            format!("gta{}", race.game)
        }
    );
    let output = folder.join("output");
    let mut ours = command(SCMC, race.job, race.ours, &output.join("ours.out"));
    let mut theirs = command(gta3sc, &[], race.theirs, &output.join("theirs.out"));
    // A build replaces its last output, but a binary is decompiled once.
    let make_room = || {
        if race.job[0] == "decompile" {
            let _ = fs::remove_dir_all(&output);
        }
        fs::create_dir_all(&output).expect("the folder can be made");
    };
    ours.args(["--game", race.game]);
    theirs.arg(config).args(race.gta3sc_options);
    // In turn, each starts with caches that the other has filled. In a row, with its own.
    let in_turn = measure_after(make_room, [&mut ours, &mut theirs], race.rounds);
    let in_a_row =
        [&mut ours, &mut theirs].map(|it| measure_after(make_room, [it], race.rounds)[0]);
    println!("{}", race.name);
    for (order, [ours, theirs]) in [("in turn", in_turn), ("in a row", in_a_row)] {
        println!(
            "  {order:8}  scmc {:.1} ms, {:.1} MiB; gta3sc {:.1} ms, {:.1} MiB: {:.2} times as fast, in {:.2} of the memory",
            ours.ms,
            ours.mib,
            theirs.ms,
            theirs.mib,
            theirs.ms / ours.ms,
            ours.mib / theirs.mib,
        );
    }
}
