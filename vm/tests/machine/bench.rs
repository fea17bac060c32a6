//! Assembles a listing and runs it.

use std::ops::ControlFlow;
use std::path::Path;

use scmc_dialects::Dialect;
use scmc_scm::Image;
use scmc_vm::scm::{self, Place, Refusal, Setup};
use scmc_vm::{FaultKind, Outcome, Scenario};

pub const GAMES: [&str; 5] = ["gta3", "vc", "sa", "lcs", "vcs"];

pub struct Bench {
    pub dialect: Dialect,
    scenario: String,
    extension: &'static str,
    files: Vec<(&'static str, Vec<u8>)>,
}

pub struct Ran {
    pub outcome: Outcome<Place>,
    pub calls: Vec<String>,
    pub frames: Vec<u32>,
}

/// A game, or `sa/4` for a game and its CLEO.
pub fn on(target: &str) -> Bench {
    let (game, cleo) = target.split_once('/').unwrap_or((target, ""));
    let mut dialect = Dialect::builtin(game).unwrap();
    if !cleo.is_empty() {
        dialect.set_cleo(cleo.parse().ok()).unwrap();
    }
    Bench {
        dialect,
        scenario: String::new(),
        extension: "cs",
        files: Vec::new(),
    }
}

impl Bench {
    pub fn scenario(self, yaml: &str) -> Self {
        Self {
            scenario: yaml.into(),
            ..self
        }
    }

    pub fn extension(self, extension: &'static str) -> Self {
        Self { extension, ..self }
    }

    pub fn file(mut self, name: &'static str, bytes: impl Into<Vec<u8>>) -> Self {
        self.files.push((name, bytes.into()));
        self
    }

    /// `|` also ends a line. `SHOW x` puts a number in the trace, and `STOP` ends the script.
    #[track_caller]
    pub fn assemble(&self, listing: &str) -> Image {
        let expand = |line: &str| match line.trim() {
            "STOP" => "TERMINATE_THIS_SCRIPT\n".to_owned(),
            line => match line.strip_prefix("SHOW ") {
                Some(value) => format!("SET_TIME_OF_DAY {value} 0\n"),
                None => format!("{line}\n"),
            },
        };
        let text: String = listing.split(['\n', '|']).map(expand).collect();
        let text = format!(".listing 1\n{text}");
        let (image, _, problems) = scmc_scm::assemble(Path::new("a"), text.into(), &self.dialect);
        image.unwrap_or_else(|| panic!("{problems:?}"))
    }

    pub fn try_run(&self, image: &Image) -> Result<Ran, Refusal> {
        let scenario = Scenario::read(self.scenario.as_bytes()).map_err(Refusal::Scenario)?;
        let files: Vec<_> = self.files.iter().map(|it| (it.0, &it.1[..])).collect();
        let setup = Setup {
            dialect: &self.dialect,
            bytecode: &image.main,
            script_img: image.script_img.as_deref(),
            extension: self.extension,
            files: &files,
            variable_named: &|name| Err(format!("no {name}")),
        };
        let (mut calls, mut frames) = (Vec::new(), Vec::new());
        let outcome = scm::run(
            setup,
            &scenario,
            scenario.frames().unwrap_or(100),
            &mut |event| {
                calls.push(event.call().to_string());
                frames.push(event.frame);
                ControlFlow::Continue(())
            },
        )?;
        Ok(Ran {
            outcome,
            calls,
            frames,
        })
    }

    /// With a header and 30 globals.
    #[track_caller]
    pub fn main(&self, listing: &str) -> Ran {
        self.run(&format!(".header | .globals 120 | .main | {listing}"))
    }

    /// As a CLEO script.
    #[track_caller]
    pub fn cleo(&self, listing: &str) -> Ran {
        self.run(&format!(".main | NOP | {listing}"))
    }

    #[track_caller]
    pub fn run(&self, listing: &str) -> Ran {
        self.try_run(&self.assemble(listing)).unwrap()
    }
}

impl Ran {
    #[track_caller]
    pub fn calls(&self) -> &[String] {
        assert_eq!(self.outcome.fault, None);
        &self.calls
    }

    /// The numbers of `SHOW`.
    #[track_caller]
    pub fn shown(&self) -> Vec<i32> {
        let numbers = self
            .calls()
            .iter()
            .filter_map(|it| it.strip_prefix("SET_TIME_OF_DAY "));
        numbers
            .map(|it| it.split(' ').next().unwrap().parse().unwrap())
            .collect()
    }

    #[track_caller]
    pub fn faults(&self, kind: FaultKind, words: &str) {
        let fault = self.outcome.fault.as_ref().expect("a fault");
        assert!(
            fault.kind == kind && fault.message.contains(words),
            "{fault:?}"
        );
    }

    pub fn mismatches(&self) -> Vec<&str> {
        self.outcome
            .mismatches
            .iter()
            .map(|it| it.message.as_str())
            .collect()
    }
}

/// Shows the compare flag as 1 or 0. `tag` keeps its labels apart from those of other uses.
pub fn show_flag(tag: &str) -> String {
    format!("GOTO_IF_FALSE @no{tag} | SHOW 1 | GOTO @end{tag} | no{tag}: | SHOW 0 | end{tag}:")
}

/// Conditions on global 2, which is zero.
pub const TRUE: &str = "IS_INT_VAR_EQUAL_TO_NUMBER $2 0";
pub const FALSE: &str = "IS_INT_VAR_EQUAL_TO_NUMBER $2 1";
