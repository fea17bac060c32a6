//! The passes of -O that need instructions. They run on the written code, before its labels are
//! filled in.

mod code;
mod copy_exits;
mod drop_dead_code;
mod drop_idle_tests;
mod drop_single_andor;
mod effect;
mod flag;
mod invert_tests;
mod shorten_zeros;
mod thread_jumps;

use rustc_hash::FxHashSet;
use scmc_ir::Diagnostic;
use scmc_ir::passes::{Reliance, fixed_layouts};

use crate::codes;
use crate::lower::emitter::Emitter;
use code::Code;
use flag::Flags;

/// One pass makes work for another, but the games' own scripts settle well before this.
const MOST_ROUNDS: usize = 8;

pub fn optimise(emitter: &mut Emitter<'_>) {
    let fixed = fixed_layouts(emitter.program, emitter.dialect);
    let mut seen = FxHashSet::default();
    let reasons = fixed
        .as_slice()
        .iter()
        .flatten()
        .filter(|it| seen.insert(it.1));
    emitter.diagnostics.extend(reasons.map(|&(reliance, span)| {
        let reason = match reliance {
            Reliance::AddressOfCode => "this takes the address of code",
            Reliance::RunsData => "these bytes may run as code",
            Reliance::ComputedJump => "this jump is not to a label",
            Reliance::OffsetIntoMain => "this offset may lie in the code",
        };
        let message = format!("{reason}, so -O leaves the code that it may reach as written");
        Diagnostic::warning(codes::NOT_OPTIMISED, span, message)
    }));

    let mut code = Code::take_from(emitter, &fixed);
    for _ in 0..MOST_ROUNDS {
        let count = code.steps.len();
        thread_jumps::thread_jumps(&mut code);
        drop_dead_code::drop_dead_code(&mut code);
        code.compact();
        // These only change the flag where it is never read, so what is known of it still holds.
        let flags = Flags::of(&code);
        drop_single_andor::drop_single_andor(&mut code, &flags);
        drop_idle_tests::drop_idle_tests(&mut code, &flags);
        invert_tests::invert_tests(&mut code, &flags);
        code.compact();
        if code.steps.len() == count {
            break;
        }
    }
    copy_exits::copy_exits(&mut code);
    drop_dead_code::drop_dead_code(&mut code);
    code.compact();
    shorten_zeros::shorten_zeros(&mut code);
    code.give_to(emitter);
}
