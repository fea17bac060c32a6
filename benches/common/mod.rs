//! What the benchmarks share: their arguments, generated projects on disk, and timing.

// Each benchmark is a program of its own, and uses only some of this.
#![allow(dead_code)]

use std::ffi::OsStr;
use std::fs::{self, OpenOptions};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use scmc_generator::Project;
use wait4::Wait4;

pub const SCMC: &str = env!("CARGO_BIN_EXE_scmc");

/// What follows `--` on Cargo's command line.
pub fn arguments() -> Vec<String> {
    std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect()
}

/// Returns the path of the main file.
pub fn write_project(project: Project, folder: &Path) -> PathBuf {
    fs::create_dir_all(folder.join("main")).expect("the folder can be made");
    for (name, text) in project.pieces() {
        let file = OpenOptions::new()
            .create(true)
            .append(true)
            .open(folder.join(name));
        file.and_then(|mut file| file.write_all(text.as_bytes()))
            .expect("the file can be written");
    }
    folder.join(project.entry())
}

pub fn median_ms(mut times: Vec<Duration>) -> f64 {
    times.sort();
    times[times.len() / 2].as_secs_f64() * 1e3
}

/// The median wall time of a program's runs, and the most memory that one of them held.
#[derive(Clone, Copy)]
pub struct Cost {
    pub ms: f64,
    pub mib: f64,
}

pub fn command(
    program: impl AsRef<OsStr>,
    subcommand: &[&str],
    input: &Path,
    output: &Path,
) -> Command {
    let mut command = Command::new(program);
    command.args(subcommand).arg(input).arg("-o").arg(output);
    command
}

/// Runs the commands in turn, so that a change in the machine's load touches all alike.
pub fn measure<const N: usize>(commands: [&mut Command; N], rounds: usize) -> [Cost; N] {
    measure_after(|| {}, commands, rounds)
}

/// As [`measure`]. `prepare` comes before each run, and is not timed.
pub fn measure_after<const N: usize>(
    prepare: impl Fn(),
    mut commands: [&mut Command; N],
    rounds: usize,
) -> [Cost; N] {
    let mut samples = [(); N].map(|()| (Vec::new(), 0));
    for _ in 0..rounds {
        for (command, (times, peak)) in commands.iter_mut().zip(&mut samples) {
            command.stdout(Stdio::null()).stderr(Stdio::null());
            prepare();
            let started = Instant::now();
            let usage = command
                .spawn()
                .and_then(|child| child.wait4())
                .expect("the program runs");
            times.push(started.elapsed());
            assert!(usage.status.success(), "{command:?} failed");
            *peak = usage.rusage.maxrss.max(*peak);
        }
    }
    samples.map(|(times, peak)| Cost {
        ms: median_ms(times),
        mib: peak as f64 / f64::from(1 << 20),
    })
}
