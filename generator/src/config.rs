//! What a program may contain. The defaults suit all five GTA games.

use std::ops::RangeInclusive;

#[derive(Clone, Debug, Default)]
pub struct Config {
    pub size: Size,
    pub numbers: Numbers,
    pub features: Features,
    pub commands: Commands,
}

#[derive(Clone, Debug)]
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

#[derive(Clone, Debug)]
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
#[derive(Clone, Debug)]
pub struct Features {
    pub floats: bool,
    /// `=#`
    pub conversions: bool,
    /// `+=@` and `-=@`
    pub timed: bool,
    pub abs: bool,
    pub remainder: bool,
    /// `&`, `|`, `^`, `~` and the shifts. GTA3script spells them out with wrapping products.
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
        }
    }
}

/// Lines as GTA3script has them, with `{}` for the value. Sanny source gets them in lower case.
#[derive(Clone, Debug)]
pub struct Commands {
    pub observe_int: String,
    pub observe_float: String,
    pub wait: String,
    /// Closes the main code.
    pub end: String,
}

impl Default for Commands {
    fn default() -> Self {
        Self {
            observe_int: "SET_TIME_OF_DAY {} 0".into(),
            observe_float: "SET_TIME_SCALE {}".into(),
            wait: "WAIT {}".into(),
            end: "TERMINATE_THIS_SCRIPT".into(),
        }
    }
}
