//! Several scripts at once, and the same script again and again.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use crate::scratch::{NAP, NAP_BYTES, SCMC, Scratch};

#[test]
fn a_folder_builds_its_scripts_and_not_their_parts() {
    let scratch = Scratch::new()
        .with("pack/a.sc", NAP)
        .with("pack/A/part.sc", "not a script by itself")
        .with("pack/readme.txt", "Thanks for downloading.")
        .with(
            "pack/more/b.txt",
            "{$CLEO .cs}\nwait 0\nterminate_this_custom_script\n",
        );
    scratch
        .ok("build pack --game sa -o cleo")
        .says("2 scripts, no errors");
    assert_eq!(scratch.names_in("cleo"), ["a.cs", "more"]);
    assert_eq!(scratch.names_in("cleo/more"), ["b.cs"]);
}

#[test]
fn one_failure_does_not_stop_the_rest() {
    let scratch = Scratch::new().with("a.sc", "WIAT 0").with("b.sc", NAP);
    scratch
        .exits(1, "build a.sc b.sc --game sa")
        .says("1 of 2 scripts failed");
    assert_eq!(scratch.read("b.cs"), NAP_BYTES);
}

#[test]
fn two_scripts_cannot_share_an_output() {
    let scratch = Scratch::new()
        .with("x/a.sc", NAP)
        .with("y/a.sc", NAP.replace("40", "41"));
    scratch
        .exits(1, "build x/a.sc y/a.sc --game sa -o out")
        .says("two outputs");
    assert_eq!(scratch.read("out/a.cs"), NAP_BYTES);
    scratch
        .exits(2, "build x y --game sa -o -")
        .says("standard output");
}

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn watch_builds_again_after_a_save() {
    let scratch = Scratch::new().with("a.sc", "WIAT 0");
    let mut command = scratch.command(SCMC, "build a.sc --game sa --watch");
    let mut running = Running(command.stderr(Stdio::piped()).spawn().unwrap());
    let (sender, lines) = mpsc::channel();
    let stderr = BufReader::new(running.0.stderr.take().unwrap());
    std::thread::spawn(move || {
        stderr
            .lines()
            .map_while(Result::ok)
            .try_for_each(|it| sender.send(it))
    });
    let wait_for = |word| {
        while !lines
            .recv_timeout(Duration::from_secs(60))
            .unwrap()
            .starts_with(word)
        {}
    };

    wait_for("failed");
    scratch.write("a.sc", NAP);
    wait_for("built");
    assert_eq!(scratch.read("a.cs"), NAP_BYTES);
}
