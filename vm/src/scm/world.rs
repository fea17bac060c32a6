//! The answers that a script gets when the scenario gives none.
//!
//! They depend only on the seed and on the commands asked so far, never on where the code is, so
//! two builds of one program meet the same world.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Command, CommandId, Param, ParamKind};

use super::cleo::IniCommand;
use super::timers::TimerCommand;
use crate::random::Random;
use crate::scenario::World;
use crate::{Scenario, Value};

/// In a busy world a mishap answers one question in this many.
const MISHAP_ODDS: u32 = 10_000;
/// A busy world kills the player when a mission has done nothing new for this many frames.
pub(super) const PATIENCE: u32 = 600;
/// Where characters, cars and objects seem to be in the game's memory.
const ENTITIES: u32 = 0x1100_0000;
const ENTITY_SIZE: u32 = 0x1000;
const ENTITIES_OF_A_KIND: u32 = 0x4000;
/// In the order of [`Output::Pointer`]'s numbers, as the address books name them.
const ENTITY_CLASSES: [&str; 3] = ["CPed", "CVehicle", "CObject"];
const MOST_REMEMBERED: usize = 1 << 16;

/// How a command is answered, which its name tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Habit {
    likelihood: Likelihood,
    pub output: Output,
    /// Its last text is a `printf` format for the operands that follow.
    pub has_format: bool,
    pub effect: Option<Effect>,
}

/// The few things that the machine does in the game's stead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    Timer(TimerCommand),
    Ini(IniCommand),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Likelihood {
    Always,
    Never,
    /// What ends a mission early.
    Mishap,
    Even,
    /// The first input, in percent.
    Chance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Output {
    Plain,
    Fixed(i32),
    NewHandle,
    FirstInput,
    GameTimer,
    TimeOfDay,
    Random,
    /// One of the inputs, into the last operand.
    Pick,
    Pointer(u32),
    HandleOfPointer,
}

impl Output {
    /// Nothing is known of its value.
    pub fn is_arbitrary(self) -> bool {
        matches!(self, Self::Plain | Self::NewHandle)
    }
}

impl Habit {
    pub fn of(command: &Command<'_>) -> Self {
        let name = command.name;
        let is_logging = matches!(name, "TRACE" | "BREAKPOINT" | "LOG_TO_FILE");
        Self {
            likelihood: likelihood_of(name),
            output: output_of(name),
            has_format: command.is_variadic() && (is_logging || name.contains("FORMATTED")),
            effect: (TimerCommand::named(name).map(Effect::Timer))
                .or_else(|| IniCommand::named(name).map(Effect::Ini)),
        }
    }

    /// It asks for a file, a library or the like, which a run never has but the game may.
    pub fn always_fails(self) -> bool {
        self.likelihood == Likelihood::Never
    }
}

fn likelihood_of(name: &str) -> Likelihood {
    let has = |words: &[&str]| name.split('_').any(|word| words.contains(&word));
    match name {
        "RANDOM_CHANCE" => Likelihood::Chance,
        "TRUE"
        | "IS_PC_VERSION"
        | "IS_GAME_VERSION_ORIGINAL"
        | "IS_NASTY_GAME"
        | "IS_PLAYER_PLAYING"
        | "CAN_PLAYER_START_MISSION"
        | "IS_MODEL_AVAILABLE"
        | "IS_COLLISION_IN_MEMORY"
        | "ARE_MEASUREMENTS_IN_METRES"
        | "IS_END_OF_FILE_REACHED"
        | "SLIDE_OBJECT"
        | "ROTATE_OBJECT" => Likelihood::Always,
        "FALSE" | "GET_FADING_STATUS" | "IS_DEBUG_CAMERA_ON" => Likelihood::Never,
        _ if name.starts_with("IS_") && name.ends_with("_GAME") => Likelihood::Never,
        _ if has(&["FILE", "DIRECTORY", "LIBRARY", "VERSION"]) => Likelihood::Never,
        _ if has(&["LOADED", "FINISHED", "ENDED", "EXIST", "ALIVE"]) => Likelihood::Always,
        _ if name.ends_with("HEALTH_GREATER") => Likelihood::Always,
        _ if has(&[
            "DEAD",
            "ARRESTED",
            "WATER",
            "UPSIDEDOWN",
            "STUCK",
            "CRUSHED",
            "WAITING",
        ]) =>
        {
            Likelihood::Mishap
        }
        _ if name.ends_with("ON_FIRE") => Likelihood::Mishap,
        _ => Likelihood::Even,
    }
}

fn output_of(name: &str) -> Output {
    match name {
        "GET_GAME_TIMER" => Output::GameTimer,
        "GET_TIME_OF_DAY" => Output::TimeOfDay,
        // Later than any line of a cutscene, as the cutscene has finished.
        "GET_CUTSCENE_TIME" => Output::Fixed(1_000_000),
        "GET_CAR_HEALTH" => Output::Fixed(1000),
        "GET_CHAR_HEALTH" | "GET_PLAYER_HEALTH" => Output::Fixed(100),
        "GET_IMAGE_BASE" => Output::Fixed(0),
        "CREATE_PLAYER" => Output::FirstInput,
        "GET_PED_POINTER" => Output::Pointer(0),
        "GET_VEHICLE_POINTER" => Output::Pointer(1),
        "GET_OBJECT_POINTER" => Output::Pointer(2),
        "GET_PED_REF" | "GET_VEHICLE_REF" | "GET_OBJECT_REF" => Output::HandleOfPointer,
        _ if name.starts_with("GENERATE_RANDOM_") && !name.contains("CAR") => Output::Random,
        _ if name.starts_with("PICK_RANDOM_") => Output::Pick,
        _ if name.starts_with("GET_") || name.starts_with("STORE_") => Output::Plain,
        _ => Output::NewHandle,
    }
}

/// The class of the character, car or object that holds this address, and the offset in it.
pub(super) fn entity_at(address: u32) -> Option<(&'static str, u32)> {
    let index = address.checked_sub(ENTITIES)? / ENTITY_SIZE;
    let class = ENTITY_CLASSES.get((index / ENTITIES_OF_A_KIND) as usize)?;
    Some((class, address % ENTITY_SIZE))
}

pub(super) struct Question<'q> {
    pub command: &'q Command<'q>,
    pub habit: Habit,
    pub inputs: &'q [Value],
    /// In milliseconds.
    pub now: i64,
}

impl Question<'_> {
    fn int(&self, index: usize) -> Option<i32> {
        self.inputs.get(index).map(Value::int)
    }

    fn float(&self, index: usize) -> Option<f32> {
        self.int(index).map(|bits| f32::from_bits(bits as u32))
    }
}

pub(super) struct Surroundings {
    pub is_busy: bool,
    /// A condition has come true by chance. Until then, a busy world leaves missions alone.
    pub has_improvised: bool,
    /// Apart from `dice`, so that a script's random numbers are the same in either world.
    fate: Random,
    dice: Random,
    /// The pairs of consecutive commands that the mission has given.
    mission_steps: FxHashSet<(CommandId, CommandId)>,
    last_of_mission: CommandId,
    last_handle: i32,
    /// By command, output and first input: asking twice for the player's car finds the same car.
    known_handles: FxHashMap<(CommandId, usize, i32), i32>,
}

impl Surroundings {
    pub fn new(scenario: &Scenario) -> Self {
        Self {
            is_busy: scenario.world != Some(World::Quiet),
            has_improvised: false,
            fate: Random::new(!scenario.seed),
            dice: Random::new(scenario.seed),
            mission_steps: FxHashSet::default(),
            last_of_mission: CommandId(0),
            last_handle: 0,
            known_handles: FxHashMap::default(),
        }
    }

    pub fn begin_mission(&mut self) {
        self.mission_steps = FxHashSet::default();
    }

    /// Whether the mission is doing something new.
    pub fn follow_mission(&mut self, command: CommandId) -> bool {
        let last = std::mem::replace(&mut self.last_of_mission, command);
        self.mission_steps.len() < MOST_REMEMBERED && self.mission_steps.insert((last, command))
    }

    pub fn ends_mission(&self, idle_frames: u32) -> bool {
        self.has_improvised && idle_frames > 0 && idle_frames.is_multiple_of(PATIENCE)
    }

    pub fn condition(&mut self, question: &Question<'_>) -> bool {
        match question.habit.likelihood {
            Likelihood::Always => true,
            Likelihood::Never => false,
            Likelihood::Mishap => self.happens(MISHAP_ODDS),
            Likelihood::Even => self.happens(2),
            Likelihood::Chance => self.dice.fraction() * 100.0 < question.float(0).unwrap_or(0.0),
        }
    }

    fn happens(&mut self, odds: u32) -> bool {
        let happens = self.is_busy && self.fate.below(odds) == 0;
        self.has_improvised |= happens;
        happens
    }

    /// The value of the command's output that has this `number`.
    pub fn result(
        &mut self,
        question: &Question<'_>,
        param: Option<&Param>,
        number: usize,
        condition: Option<bool>,
    ) -> Value {
        let is_float = param.is_some_and(|it| it.kind == ParamKind::Float);
        let first = question.int(0).unwrap_or(0);
        Value::Int(match question.habit.output {
            Output::Fixed(value) => value,
            Output::FirstInput => first,
            Output::GameTimer => question.now as i32,
            // From noon, at the game's minute a second.
            Output::TimeOfDay if number == 0 => ((12 + question.now / 60_000) % 24) as i32,
            Output::TimeOfDay => (question.now / 1000 % 60) as i32,
            Output::Random => return self.random(question, is_float),
            Output::Pick => {
                let picked = self.dice.below(question.inputs.len() as u32) as usize;
                return question
                    .inputs
                    .get(picked)
                    .cloned()
                    .unwrap_or(Value::Int(0));
            }
            Output::Pointer(kind) => {
                let index = kind * ENTITIES_OF_A_KIND + first as u32 % ENTITIES_OF_A_KIND;
                return Value::Address(ENTITIES + index * ENTITY_SIZE);
            }
            Output::HandleOfPointer => {
                ((first as u32).wrapping_sub(ENTITIES) / ENTITY_SIZE % ENTITIES_OF_A_KIND) as i32
            }
            _ if is_float && self.is_busy => {
                return Value::Float(1.0 + self.fate.below(400) as f32 / 4.0);
            }
            _ if is_float => return Value::Float(0.0),
            _ if condition == Some(false) => 0,
            output if param.is_some_and(|it| it.entity.is_some()) => self
                .handle((output == Output::Plain).then_some((question.command.id, number, first))),
            // Never zero, as scripts divide by counts that cannot be.
            _ if self.is_busy => 1 + self.fate.below(3) as i32,
            _ => 0,
        })
    }

    fn random(&mut self, question: &Question<'_>, is_float: bool) -> Value {
        if is_float {
            let (low, high) = (
                question.float(0).unwrap_or(0.0),
                question.float(1).unwrap_or(1.0),
            );
            return Value::Float(low + (high - low) * self.dice.fraction());
        }
        let (low, high) = (
            question.int(0).unwrap_or(0),
            question.int(1).unwrap_or(0x1_0000),
        );
        let distance = self.dice.below(low.abs_diff(high));
        Value::Int(match low <= high {
            true => low.wrapping_add_unsigned(distance),
            false => low.wrapping_sub_unsigned(distance),
        })
    }

    fn handle(&mut self, key: Option<(CommandId, usize, i32)>) -> i32 {
        if let Some(&known) = key.and_then(|key| self.known_handles.get(&key)) {
            return known;
        }
        self.last_handle = self.last_handle % i32::MAX + 1;
        if let Some(key) = key.filter(|_| self.known_handles.len() < MOST_REMEMBERED) {
            self.known_handles.insert(key, self.last_handle);
        }
        self.last_handle
    }
}
