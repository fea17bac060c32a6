//! Reading gta3sc's options. A later one overrides an earlier, and `--config` sets many at once.

use std::ffi::OsString;
use std::path::PathBuf;
use std::slice::Iter;

use scmc_gta3script::Strictness;

use super::config::Config;
use crate::Report;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Action {
    Compile,
    Decompile,
    ConfigPath,
    Models,
    Help,
    Version,
}

/// What the `-m` options and the numeric `-f` options change. `None` leaves the game's own.
#[derive(Default)]
pub(super) struct Machine {
    pub header: Option<&'static Config>,
    pub fixed_point_floats: Option<bool>,
    pub typed_text_labels: Option<bool>,
    pub scope_then_label: Option<bool>,
    pub timer_index: Option<i64>,
    pub local_limit: Option<i64>,
    pub mission_begin: Option<i64>,
    pub mission_limit: Option<i64>,
    pub case_limit: Option<i64>,
    pub array_limit: Option<i64>,
}

#[derive(Default)]
pub(super) struct Settings {
    pub action: Option<Action>,
    pub input: Option<PathBuf>,
    pub output: Option<PathBuf>,
    pub config: Option<&'static Config>,
    pub added_configs: Vec<PathBuf>,
    pub data_dir: Option<PathBuf>,
    pub level_file: Option<String>,
    pub defines: Vec<String>,
    pub expected_vars: Vec<(Vec<String>, u32)>,
    pub strictness: Strictness,
    pub machine: Machine,
    pub backend: scmc_scm::Options,
    pub is_custom_script: bool,
    pub is_mission: bool,
    pub guesser: bool,
    pub pedantic: bool,
    pub pedantic_errors: bool,
    pub syntax_only: bool,
    pub warnings_are_errors: bool,
    pub warns_of_expected_vars: bool,
    pub json: bool,
}

impl Settings {
    pub fn new() -> Self {
        let mut settings = Self {
            warns_of_expected_vars: true,
            ..Self::default()
        };
        settings.strictness.entity_tracking = true;
        settings.strictness.script_name_check = true;
        settings
    }

    pub fn read(&mut self, words: &[OsString]) -> Result<(), Report> {
        self.action = match words.first().and_then(|word| word.to_str()) {
            Some("compile") => Some(Action::Compile),
            Some("decompile") => Some(Action::Decompile),
            Some("query-config-path") => Some(Action::ConfigPath),
            Some("query-models") => Some(Action::Models),
            _ => None,
        };
        let mut words = words[usize::from(self.action.is_some())..].iter();
        while let Some(word) = words.next() {
            let text = word.to_string_lossy();
            if text.starts_with('-') {
                if !self.read_switch(&text)? {
                    self.read_valued(&text, &mut words)?;
                }
            } else if self.input.replace(word.into()).is_some() {
                return Err(Report::usage("there is more than one input file"));
            }
        }
        Ok(())
    }

    /// Returns whether `word` is an option without a value.
    fn read_switch(&mut self, word: &str) -> Result<bool, Report> {
        match word {
            "-h" | "--help" => self.action = Some(Action::Help),
            "--version" => self.action = Some(Action::Version),
            "--guesser" => self.guesser = true,
            "-pedantic" => self.pedantic = true,
            "-pedantic-errors" => (self.pedantic, self.pedantic_errors) = (true, true),
            "--cs" | "--cm" => {
                (self.is_custom_script, self.is_mission) = (true, word == "--cm");
                self.strictness.cleo = true;
            }
            "-O" => {
                (
                    self.backend.skip_single_andor,
                    self.backend.zero_floats_as_ints,
                ) = (true, true)
            }
            "-mno-header" => self.backend.headerless = true,
            "-mno-oatc" => {}
            "-moatc" => {
                return Err(lacking(
                    word,
                    "leave it out, and commands keep their numbers",
                ));
            }
            "-emit-ir2" => return Err(lacking(word, "`scmc build --emit asm` prints a listing")),
            "--recursive-traversal" => return Err(lacking(word, "`scmc disasm` lists a script")),
            _ => return Ok(self.read_toggle(word)),
        }
        Ok(true)
    }

    /// `-fname` or `-fno-name`, and the same with `-m` and `-W`.
    fn read_toggle(&mut self, word: &str) -> bool {
        let Some((family, name)) = word.split_at_checked(2) else {
            return false;
        };
        let (name, is_on) = name
            .strip_prefix("no-")
            .map_or((name, true), |it| (it, false));
        let (strict, machine) = (&mut self.strictness, &mut self.machine);
        let toggle = match (family, name) {
            ("-f", "entity-tracking") => &mut strict.entity_tracking,
            ("-f", "script-name-check") => &mut strict.script_name_check,
            ("-f", "constant-checks") => &mut strict.constant_checks,
            ("-f", "relax-not") => &mut strict.relax_not,
            ("-f", "switch") => &mut strict.switch,
            ("-f", "arrays") => &mut strict.arrays,
            ("-f", "const") => &mut strict.constants,
            ("-f", "break-continue") => &mut strict.break_continue,
            ("-f", "underscore-idents") => &mut strict.underscore_idents,
            ("-f", "text-label-vars") => &mut strict.text_label_vars,
            ("-f", "streamed-scripts") => &mut strict.streamed_scripts,
            ("-f", "skip-cutscene") => &mut strict.skip_cutscene,
            ("-f", "cleo") => &mut strict.cleo,
            ("-f", "scope-then-label") => machine.scope_then_label.insert(is_on),
            ("-f", "mission-script") => &mut self.is_mission,
            ("-f", "syntax-only") => &mut self.syntax_only,
            ("-m", "q11.4") => machine.fixed_point_floats.insert(is_on),
            ("-m", "typed-text-label") => machine.typed_text_labels.insert(is_on),
            ("-m", "optimize-andor") => &mut self.backend.skip_single_andor,
            ("-m", "optimize-zero") => &mut self.backend.zero_floats_as_ints,
            ("-m", "local-offsets") => &mut self.backend.local_offsets,
            ("-W", "error") => &mut self.warnings_are_errors,
            ("-W", "expect-var") => &mut self.warns_of_expected_vars,
            ("-W", "conflict-text-label-var") => &mut strict.warn_text_label_conflict,
            _ => return false,
        };
        *toggle = is_on;
        true
    }

    /// `--name=value`, `--name value`, `-ovalue` or `-o value`.
    fn read_valued(&mut self, word: &str, rest: &mut Iter<'_, OsString>) -> Result<(), Report> {
        let (name, attached) = match word.split_at_checked(2) {
            Some((name @ ("-o" | "-D" | "-U"), value)) => (name, value),
            _ => word.split_once('=').unwrap_or((word, "")),
        };
        let mut value = || match attached {
            "" => (rest.next().filter(|_| name == word).cloned())
                .ok_or_else(|| Report::usage(format!("{name} needs a value"))),
            _ => Ok(OsString::from(attached)),
        };
        let text = |value: OsString| value.to_string_lossy().into_owned();
        let number = |value: OsString| match text(value).parse::<i32>() {
            Ok(number) => Ok(Some(i64::from(number))),
            Err(_) => Err(Report::usage(format!("{name} needs a whole number"))),
        };
        match name {
            "-o" => self.output = Some(value()?.into()),
            "-D" | "--define" => self.defines.push(text(value()?)),
            "-U" | "--undefine" => {
                let undefined = text(value()?);
                self.defines.retain(|it| *it != undefined);
            }
            "--config" => Config::named(&text(value()?))?.apply(self),
            "--add-config" => self.added_configs.push(value()?.into()),
            "--datadir" => self.data_dir = Some(value()?.into()),
            "--levelfile" => self.level_file = Some(text(value()?)),
            "--expect-var" => self.expected_vars.push(expected_var(&text(value()?))?),
            "--error-format" => match text(value()?).as_str() {
                format @ ("default" | "json") => self.json = format == "json",
                _ => return Err(Report::usage("--error-format is `default` or `json`")),
            },
            "-mheader" => self.machine.header = Some(Config::named(&text(value()?))?),
            "-ftimer-index" => self.machine.timer_index = number(value()?)?,
            "-flocal-var-limit" => self.machine.local_limit = number(value()?)?,
            "-fmission-var-begin" => self.machine.mission_begin = number(value()?)?,
            "-fmission-var-limit" => self.machine.mission_limit = number(value()?)?,
            "-fswitch-case-limit" => self.machine.case_limit = number(value()?)?,
            "-farray-elem-limit" => self.machine.array_limit = number(value()?)?,
            _ => return Err(Report::usage(format!("there is no option {word}"))),
        }
        Ok(())
    }
}

pub(super) fn lacking(what: &str, help: &str) -> Report {
    Report::usage(format!("scmc does not support gta3sc's {what}")).with_help(help)
}

/// `name,other_name:slot`
fn expected_var(text: &str) -> Result<(Vec<String>, u32), Report> {
    let parsed = text.split_once(':').and_then(|(names, slot)| {
        let names: Vec<String> = names.split(',').map(str::to_owned).collect();
        let slot = slot.parse().ok()?;
        names
            .iter()
            .all(|it| !it.is_empty())
            .then_some((names, slot))
    });
    parsed.ok_or_else(|| Report::usage("--expect-var takes names and a slot, as in `player:2`"))
}
