//! What a program may contain. The defaults suit all five GTA games, in one file of either syntax.

use std::ops::RangeInclusive;

use crate::random::Random;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Config {
    pub size: Size,
    pub numbers: Numbers,
    pub features: Features,
    pub commands: Commands,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Size {
    /// At the top level of the main code. Each may hold blocks.
    pub statements: usize,
    /// The most functions.
    pub functions: usize,
    /// The most blocks inside one another.
    pub nesting: usize,
    /// The most locals along a chain of calls, the main code's included. From 4.
    pub locals: usize,
}

impl Default for Size {
    fn default() -> Self {
        Self {
            statements: 12,
            functions: 5,
            nesting: 3,
            locals: 13,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Numbers {
    /// Of literals and results. Arithmetic wraps if this is all of `i32`. At least -128 to 127.
    pub ints: RangeInclusive<i32>,
    /// No float is further from zero. Literals are sixteenths, and below 2048 in any case.
    pub float_limit: f32,
    /// For a fixed-point machine: every result is a multiple of this, so none is rounded.
    pub float_step: Option<f32>,
    /// What `+=@` and `-=@` multiply by.
    pub time_step: f32,
}

impl Default for Numbers {
    fn default() -> Self {
        Self {
            ints: i32::MIN..=i32::MAX,
            float_limit: 1e9,
            float_step: None,
            time_step: 1.0,
        }
    }
}

/// Integers, the four operations, `if` and the loops are always there.
#[derive(Clone, Debug, PartialEq)]
pub struct Features {
    pub floats: bool,
    /// `=#`
    pub conversions: bool,
    /// `+=@` and `-=@`
    pub timed: bool,
    pub abs: bool,
    pub remainder: bool,
    /// `&`, `|`, `^`, `~` and the shifts.
    pub bits: bool,
    pub arrays: bool,
    /// A variable as a subscript, which III and VC do not have.
    pub indexed_arrays: bool,
    pub switches: bool,
    pub waits: bool,
    pub several_results: bool,
    pub logical_functions: bool,
    pub optional_functions: bool,
    pub nested_functions: bool,
    /// Calculations as operands, arguments, subscripts and bounds.
    pub expressions: bool,
    /// With `expressions`: calls in those places, and `return f()`.
    pub calls_as_values: bool,
    /// With `calls_as_values`: such a call may fail.
    pub optional_values: bool,
    pub text_variables: bool,
    /// Text variables have 16 bytes, not 8.
    pub long_text: bool,
    /// Functions take and give text.
    pub text_arguments: bool,
    /// With `text_arguments`: such text is compared too.
    pub compared_arguments: bool,
    /// Code that scripts and functions share by GOSUB.
    pub subroutines: bool,
    /// Further scripts, which start at a label.
    pub scripts: bool,
    /// Functions that are both called and started as a script.
    pub started_functions: bool,
    pub missions: bool,
}

impl Default for Features {
    fn default() -> Self {
        Self {
            floats: true,
            conversions: true,
            timed: true,
            abs: true,
            remainder: true,
            bits: true,
            arrays: true,
            indexed_arrays: false,
            switches: true,
            waits: true,
            several_results: true,
            logical_functions: true,
            optional_functions: true,
            nested_functions: true,
            expressions: false,
            calls_as_values: false,
            optional_values: false,
            text_variables: false,
            long_text: false,
            text_arguments: false,
            compared_arguments: true,
            subroutines: false,
            scripts: false,
            started_functions: false,
            missions: false,
        }
    }
}

impl Features {
    /// The defaults and some of the others. A program with all would have little of each.
    pub fn varied(seed: u64) -> Self {
        let mut random = Random(!seed);
        let is_for_sanny = !random.one_in(3);
        Self {
            indexed_arrays: random.one_in(2),
            expressions: is_for_sanny,
            calls_as_values: !random.one_in(4),
            optional_values: random.one_in(2),
            text_variables: random.one_in(3),
            long_text: random.one_in(3),
            text_arguments: is_for_sanny && random.one_in(3),
            subroutines: random.one_in(2),
            scripts: random.one_in(3),
            started_functions: random.one_in(3),
            missions: random.one_in(3),
            ..Self::default()
        }
    }

    pub fn suit_gta3script(&self) -> bool {
        !self.expressions && !self.text_arguments
    }
}

/// Lines as GTA3script has them, with `{}` for the value. Sanny source gets them in lower case.
#[derive(Clone, Debug, PartialEq)]
pub struct Commands {
    pub observe_int: String,
    pub observe_float: String,
    pub observe_text: String,
    pub wait: String,
    /// Ends a script.
    pub end: String,
}

impl Default for Commands {
    fn default() -> Self {
        Self {
            observe_int: "SET_TIME_OF_DAY {} 0".into(),
            observe_float: "SET_TIME_SCALE {}".into(),
            observe_text: "PRINT_HELP {}".into(),
            wait: "WAIT {}".into(),
            end: "TERMINATE_THIS_SCRIPT".into(),
        }
    }
}
