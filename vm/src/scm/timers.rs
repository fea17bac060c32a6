//! The clocks on the screen. The game counts each in a variable of the script.

use super::code::Instruction;
use super::machine::Machine;
use crate::Value;
use crate::outcome::Step;

/// The game shows fewer. This only bounds the work of a frame.
const MOST_TIMERS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TimerCommand {
    Show,
    Clear,
    Freeze,
}

impl TimerCommand {
    pub fn named(name: &str) -> Option<Self> {
        match name.trim_end_matches("_LOCAL") {
            "DISPLAY_ONSCREEN_TIMER" | "DISPLAY_ONSCREEN_TIMER_WITH_STRING" => Some(Self::Show),
            "CLEAR_ONSCREEN_TIMER" => Some(Self::Clear),
            "FREEZE_ONSCREEN_TIMER" => Some(Self::Freeze),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
struct Timer {
    cell: u32,
    counts_up: bool,
}

#[derive(Default)]
pub(super) struct ScreenTimers {
    shown: Vec<Timer>,
    are_frozen: bool,
}

impl Machine<'_> {
    pub fn set_screen_timer(
        &mut self,
        command: TimerCommand,
        instruction: &Instruction<'_>,
        inputs: &[Value],
    ) -> Step {
        if command == TimerCommand::Freeze {
            self.screen_timers.are_frozen = inputs.first().is_some_and(|it| it.int() != 0);
            return Ok(());
        }
        let Ok(cell) = self.address(instruction.argument(0)?) else {
            return Ok(());
        };
        let shown = &mut self.screen_timers.shown;
        shown.retain(|it| it.cell != cell);
        if command == TimerCommand::Show && shown.len() < MOST_TIMERS {
            // GTA III takes no direction, and counts down.
            let counts_up = inputs.get(1) == Some(&Value::Int(0));
            shown.push(Timer { cell, counts_up });
        }
        Ok(())
    }

    /// The game does this after the scripts' turns. A timer that runs out stops at 0.
    pub fn count_screen_timers(&mut self) -> Step {
        if self.screen_timers.are_frozen {
            return Ok(());
        }
        let step = self.scenario.frame_time() as i32;
        for timer in std::mem::take(&mut self.screen_timers.shown) {
            let change = if timer.counts_up { step } else { -step };
            let time = (self.memory.cell(timer.cell)? as i32).wrapping_add(change);
            let has_run_out = time < 0 && !timer.counts_up;
            let time = if has_run_out { 0 } else { time };
            self.memory.set_cell(timer.cell, time as u32)?;
            if !has_run_out {
                self.screen_timers.shown.push(timer);
            }
        }
        Ok(())
    }
}
