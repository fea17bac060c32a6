//! What `--config` and the machine options mean in scmc's terms.

use std::path::{Path, PathBuf};

use scmc_dialects::{Dialect, TextLiterals};

use super::arguments::{Machine, Settings, lacking};
use crate::Report;
use crate::project::target::game_named;

pub(super) struct Config {
    pub name: &'static str,
    pub game: &'static str,
    /// Whether SWITCH, arrays and the other additions of San Andreas are on.
    full_language: bool,
    constant_checks: bool,
    /// The slots that CLEO scripts count on: the player's character, the player, the mission flag,
    /// and in San Andreas the player's group.
    slots: &'static [u32],
}

const CONFIGS: [Config; 3] = [
    Config {
        name: "gta3",
        game: "gta3",
        full_language: false,
        constant_checks: false,
        slots: &[11, 132, 207],
    },
    Config {
        name: "gtavc",
        game: "vc",
        full_language: false,
        constant_checks: true,
        slots: &[3, 2, 313],
    },
    Config {
        name: "gtasa",
        game: "sa",
        full_language: true,
        constant_checks: true,
        slots: &[3, 2, 409, 11],
    },
];

const SLOT_NAMES: [&[&str]; 4] = [
    &["scplayer", "script_controlled_player"],
    &["player"],
    &["flag_player_on_mission"],
    &["player_group"],
];

const MOBILE_TABLE: &str = "mobile.xml";

/// The tables of gta3sc's own `config` folder, whose contents scmc has built in.
const BUILT_IN_TABLES: [&str; 11] = [
    "alternators.xml",
    "cleo.xml",
    "commands.xml",
    "constants.xml",
    "default.xml",
    "eventchoices.xml",
    "extensions.xml",
    MOBILE_TABLE,
    "sounds.xml",
    "taskchoices.xml",
    "taskopcodes.xml",
];

/// Where gta3sc keeps its tables: beside the program.
pub(super) fn config_folder() -> PathBuf {
    std::env::current_exe()
        .unwrap_or_default()
        .with_file_name("config")
}

impl Config {
    pub fn named(name: &str) -> Result<&'static Self, Report> {
        let found = CONFIGS.iter().find(|it| it.name.eq_ignore_ascii_case(name));
        found.ok_or_else(|| {
            Report::usage(format!("there is no config `{name}`"))
                .with_help("the configs are gta3, gtavc and gtasa; `scmc build` has more games")
        })
    }

    pub fn apply(&'static self, settings: &mut Settings) {
        if settings
            .config
            .replace(self)
            .is_some_and(|it| it.name == self.name)
        {
            return;
        }
        let strict = &mut settings.strictness;
        for feature in [
            &mut strict.switch,
            &mut strict.arrays,
            &mut strict.constants,
            &mut strict.underscore_idents,
            &mut strict.streamed_scripts,
            &mut strict.text_label_vars,
            &mut strict.skip_cutscene,
        ] {
            *feature = self.full_language;
        }
        strict.warn_text_label_conflict |= self.full_language;
        strict.constant_checks = self.constant_checks;
        settings.machine = Machine::default();
        settings.level_file = None;
        settings.backend.skip_single_andor = false;
        for (names, slot) in SLOT_NAMES.iter().zip(self.slots) {
            let names = names.iter().map(|&name| name.to_owned()).collect();
            settings.expected_vars.push((names, *slot));
        }
    }

    /// gta3sc adds a table for the mobile ports, where scmc has a variant of the game.
    pub fn dialect_id(&self, settings: &Settings) -> String {
        let is_mobile = (settings.added_configs.iter())
            .any(|it| it.as_os_str().eq_ignore_ascii_case(MOBILE_TABLE));
        format!("{}{}", self.game, if is_mobile { "-mobile" } else { "" })
    }

    /// The files to load for `--add-config`, after an installed cleo.xml: CLEO+ has its users
    /// replace that file.
    pub fn tables(&self, settings: &Settings) -> Vec<PathBuf> {
        let folder = config_folder().join(self.name);
        let cleo =
            Some(folder.join("cleo.xml")).filter(|it| settings.strictness.cleo && it.is_file());
        let added = settings.added_configs.iter().filter_map(|path| {
            let is_explicit = path.is_absolute() || path.to_string_lossy().starts_with('.');
            let is_named = |name: &&str| path.as_os_str().eq_ignore_ascii_case(name);
            match Some(folder.join(path)).filter(|it| !is_explicit && it.is_file()) {
                None if BUILT_IN_TABLES.iter().any(is_named) && !Path::is_file(path) => None,
                installed => installed.or_else(|| Some(path.clone())),
            }
        });
        cleo.into_iter().chain(added).collect()
    }
}

impl Machine {
    pub fn apply(&self, dialect: &mut Dialect) -> Result<(), Report> {
        let features = dialect.features_mut();
        if let Some(config) = self.header {
            let other = *game_named(config.game)?.features();
            (features.header, features.header_marker) = (other.header, other.header_marker);
        }
        if let Some(is_on) = self.fixed_point_floats {
            features.fixed_point_floats = is_on;
        }
        if let Some(is_on) = self.scope_then_label {
            features.label_precedes_scope = is_on;
        }
        match self.typed_text_labels {
            Some(true) => features.text_literals = TextLiterals::Tagged,
            Some(false) => features.text_literals = TextLiterals::Bare,
            None => {}
        }

        let limits = dialect.limits_mut();
        // A negative number lifts a limit.
        let limit = |number: i64| u32::try_from(number).ok();
        let own = i64::from(limits.locals);
        let locals = self.local_limit.unwrap_or(own);
        if locals != self.timer_index.unwrap_or(own) {
            let help = "the timers follow the locals, so give both options the same number";
            return Err(lacking("-ftimer-index apart from -flocal-var-limit", help));
        }
        let missions_are_plain = limits.mission_locals_end == limits.locals;
        limits.locals =
            limit(locals).ok_or_else(|| Report::usage("the limit of locals is negative"))?;
        if let Some(begin) = self.mission_begin {
            limits.first_mission_local = limit(begin).unwrap_or(0);
        }
        if self.mission_limit.is_some() || missions_are_plain {
            limits.mission_locals_end = self.mission_limit.and_then(limit).unwrap_or(limits.locals);
        }
        if let Some(cases) = self.case_limit {
            limits.switch_cases = limit(cases);
        }
        if let Some(length) = self.array_limit {
            limits.array_length = limit(length).unwrap_or(limits.global_cells);
        }
        Ok(())
    }
}
