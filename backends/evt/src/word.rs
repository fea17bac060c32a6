//! What an operand word means. Its numeric range gives its kind.

use std::ops::RangeInclusive;

/// The game takes a word below this for an address.
pub const ADDRESS_LIMIT: i32 = -270_000_000;
/// The contents of a variable that read as a fixed-point number, never as an integer.
pub const FIXED_POINT: RangeInclusive<i32> = -269_999_999..=-220_000_000;
/// The words that an operand takes for a `Float`.
pub const FLOAT_LITERALS: RangeInclusive<i32> = -249_999_999..=-220_000_000;
const FIXED_ZERO: i32 = -230_000_000;
/// The range of each kind of variable reaches this far on both sides of its base.
const REACH: i32 = 10_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bank {
    LocalVar,
    MapVar,
    LocalFlag,
    MapFlag,
    AreaFlag,
    GameFlag,
    AreaByte,
    GameByte,
    ArrayVar,
    ArrayFlag,
}

/// From the highest base down, with each macro's name and the number of variables.
const BANKS: [(Bank, &str, i32); 10] = [
    (Bank::LocalVar, "LocalVar", 16),
    (Bank::MapVar, "MapVar", 16),
    (Bank::LocalFlag, "LocalFlag", 96),
    (Bank::MapFlag, "MapFlag", 96),
    (Bank::AreaFlag, "AreaFlag", 256),
    (Bank::GameFlag, "GameFlag", 2048),
    (Bank::AreaByte, "AreaByte", 16),
    (Bank::GameByte, "GameByte", 512),
    (Bank::ArrayVar, "ArrayVar", 1 << 21),
    (Bank::ArrayFlag, "ArrayFlag", 1 << 21),
];

impl Bank {
    pub fn named(name: &str) -> Option<Bank> {
        BANKS.iter().find(|row| row.1 == name).map(|row| row.0)
    }

    pub fn name(self) -> &'static str {
        BANKS[self as usize].1
    }

    /// The game checks no index. An array's own size is not known here.
    pub fn count(self) -> i32 {
        BANKS[self as usize].2
    }

    pub fn has(self, index: i32) -> bool {
        (0..self.count()).contains(&index)
    }

    pub const fn word(self, index: i32) -> i32 {
        (-3 * REACH - 2 * REACH * self as i32).wrapping_add(index)
    }

    pub fn is_flag(self) -> bool {
        self.name().ends_with("Flag")
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operand {
    Int(i32),
    Float(f32),
    Variable(Bank, i32),
}

impl Operand {
    pub fn of(word: i32) -> Self {
        if word > -2 * REACH || word < *FLOAT_LITERALS.start() {
            Self::Int(word)
        } else if FLOAT_LITERALS.contains(&word) {
            Self::Float(from_fixed(word))
        } else {
            let bank = BANKS[(-word / (2 * REACH) - 1) as usize].0;
            Self::Variable(bank, word - bank.word(0))
        }
    }
}

/// The word that `LVar0` to `LVarF` and `LFlag0` to `LFlagF` stand for.
pub fn abbreviated(name: &str) -> Option<i32> {
    let local = name.strip_prefix("LVar").map(|it| (Bank::LocalVar, it));
    let (bank, digit) = local.or(name.strip_prefix("LFlag").map(|it| (Bank::LocalFlag, it)))?;
    let index = i32::from_str_radix(digit, 16).ok()?;
    (digit.len() == 1).then(|| bank.word(index))
}

pub fn from_fixed(word: i32) -> f32 {
    word.wrapping_sub(FIXED_ZERO) as f32 / 1024.0
}

/// As the game stores a result: toward zero.
pub fn to_fixed(value: f32) -> i32 {
    ((value * 1024.0) as i32).wrapping_add(FIXED_ZERO)
}

/// The literal of this many 1024ths, cut toward zero, if there is one.
pub(crate) fn float_literal(scaled: f64) -> Option<i32> {
    let word = (scaled as i32).checked_add(FIXED_ZERO)?;
    (FLOAT_LITERALS.contains(&word) && !scaled.is_nan()).then_some(word)
}

/// As the `Float` macro rounds, which is nearly always up.
pub(crate) fn float_macro(value: f64) -> Option<i32> {
    let scaled = value * 1024.0;
    float_literal(if scaled >= 0.0 { scaled + 0.9 } else { scaled })
}
