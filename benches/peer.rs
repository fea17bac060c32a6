//! Whole runs of scmc in turn with whole runs of gta3sc, as a Markdown table.
//!
//! `cargo bench --bench peer -- GTA3SC [INPUT GAME [GTA3SC_OPTION…]]`. INPUT is a main.sc to build
//! or a main.scm to decompile. Without it, a generated project and a small CLEO script are built.
//! Instructions are counted if Valgrind is installed.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{Cost, SCMC, command, measure_after};
use scmc_generator::Project;

const SMALL_GTA3SCRIPT: &str = "SCRIPT_START\n{\nLVAR_INT player\nNOP\nagain:\nWAIT 0\nIF IS_PLAYER_PLAYING 0\n\
    AND IS_KEY_PRESSED VK_F5\nGET_PLAYER_CHAR 0 player\nSET_CHAR_HEALTH player 100\n\
    PRINT_STRING_NOW \"Healed\" 1000\nENDIF\nGOTO again\n}\nSCRIPT_END\n";
const SMALL_SANNY: &str = "{$CLEO .cs}\nnop\nwhile true\nwait 0\nif and\nis_player_playing 0\nis_key_pressed 116\nthen\n\
    int hero = get_player_char 0\nset_char_health hero 100\nprint_string_now \"Healed\" 1000\nend\nend\n";

const HEADER: &str = "\
| Job | scmc | gta3sc | Speed | Memory |
|---|---|---|---|---|";

struct Track<'a> {
    gta3sc: &'a str,
    scratch: &'a Path,
}

/// What gta3sc is to do in each race of a group.
struct Rival<'a> {
    input: &'a Path,
    game: &'a str,
    options: &'a [&'a str],
    rounds: usize,
}

fn main() {
    let words = common::arguments();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let ([gta3sc] | [gta3sc, _, _, ..]) = words[..] else {
        return println!("usage: cargo bench --bench peer -- GTA3SC [INPUT GAME [GTA3SC_OPTION…]]");
    };
    let scratch = tempfile::tempdir().expect("a temporary folder");
    let track = Track {
        gta3sc,
        scratch: scratch.path(),
    };
    println!("{HEADER}");
    let [_, input, game, ref options @ ..] = words[..] else {
        track.generated_project();
        return track.small_script();
    };
    let rival = Rival {
        input: Path::new(input),
        game,
        options,
        rounds: 21,
    };
    match rival.input.extension() {
        Some(it) if it.eq_ignore_ascii_case("scm") => track.binary(&rival),
        _ => track.source(&rival),
    }
}

impl Track<'_> {
    fn source(&self, rival: &Rival) {
        let sanny = self.scratch.join("sanny/main.txt");
        let mut port = command(SCMC, &["port", "--to-syntax", "sanny"], rival.input, &sanny);
        let ported = port.args(["--game", rival.game]).output();
        assert!(
            ported.is_ok_and(|it| it.status.success()),
            "{port:?} failed"
        );
        self.builds("The source", &sanny, rival);
    }

    fn binary(&self, rival: &Rival) {
        let listing = Rival {
            options: &[&["-emit-ir2"], rival.options].concat(),
            ..*rival
        };
        for syntax in ["gta3script", "sanny"] {
            let job = ["decompile", "--syntax", syntax];
            self.race(
                &format!("Decompile to {syntax}"),
                &job,
                rival.input,
                &listing,
            );
        }
    }

    fn generated_project(&self) {
        let [gta3script, sanny] = [false, true].map(|is_sanny| {
            let whole = Project::sized(1);
            let project = Project {
                missions: whole.missions / 3,
                is_sanny,
                ..whole
            };
            common::write_project(project, self.scratch)
        });
        let rival = Rival {
            input: &gta3script,
            game: "vc",
            options: &["-fno-entity-tracking"],
            rounds: 31,
        };
        self.builds("A generated project", &sanny, &rival);
    }

    fn small_script(&self) {
        let [gta3script, sanny] =
            [("small.sc", SMALL_GTA3SCRIPT), ("small.txt", SMALL_SANNY)].map(|(name, text)| {
                let path = self.scratch.join(name);
                fs::write(&path, text).expect("the script can be written");
                path
            });
        let rival = Rival {
            input: &gta3script,
            game: "sa",
            options: &["--cs", "--guesser"],
            rounds: 201,
        };
        self.builds("A small CLEO script", &sanny, &rival);
    }

    /// gta3sc reads the GTA3script in both races.
    fn builds(&self, name: &str, sanny: &Path, rival: &Rival) {
        self.race(
            &format!("{name}, GTA3script"),
            &["build"],
            rival.input,
            rival,
        );
        self.race(&format!("{name}, Sanny"), &["build"], sanny, rival);
    }

    fn race(&self, name: &str, job: &[&str], input: &Path, rival: &Rival) {
        let output = self.scratch.join("output");
        let mut ours = command(SCMC, job, input, &output.join("ours.out"));
        ours.args(["--game", rival.game]);
        let mut theirs = command(self.gta3sc, &[], rival.input, &output.join("theirs.out"));
        let config = format!("--config=gta{}", rival.game.trim_start_matches("gta"));
        theirs.arg(config).args(rival.options);
        // A build replaces its last output, but a binary is decompiled once.
        let make_room = || {
            if job[0] == "decompile" {
                let _ = fs::remove_dir_all(&output);
            }
            fs::create_dir_all(&output).expect("the folder can be made");
        };
        let [own, other] = measure_after(make_room, [&mut ours, &mut theirs], rival.rounds);
        make_room();
        println!(
            "| {name} | {} | {} | {:.2}× | {:.2} |",
            self.cell(own, &ours),
            self.cell(other, &theirs),
            other.ms / own.ms,
            own.mib / other.mib,
        );
    }

    fn cell(&self, Cost { ms, mib }: Cost, command: &Command) -> String {
        match self.instructions(command) {
            Some(count) => format!(
                "{ms:.1} ms, {:.1} M instructions, {mib:.0} MiB",
                count / 1e6
            ),
            None => format!("{ms:.1} ms, {mib:.0} MiB"),
        }
    }

    /// Those of all threads, outside the kernel.
    fn instructions(&self, command: &Command) -> Option<f64> {
        let counts = self.scratch.join("counts");
        let run = Command::new("valgrind")
            .args(["--tool=cachegrind", "--cache-sim=no"])
            .arg(format!("--cachegrind-out-file={}", counts.display()))
            .arg(command.get_program())
            .args(command.get_args())
            .output();
        run.ok().filter(|it| it.status.success())?;
        let counts = fs::read_to_string(counts).ok()?;
        let total = counts.lines().find_map(|it| it.strip_prefix("summary:"))?;
        total.trim().parse().ok()
    }
}
