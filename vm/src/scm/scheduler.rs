//! A frame: each script, newest first, runs until it waits or ends.

use std::cmp::Reverse;

use super::machine::{Machine, Next};
use crate::FaultKind::{BadScript, Limit, NoWait, StackUnderflow};
use crate::outcome::Step;

#[derive(Default)]
pub(super) struct Missions {
    /// The address of the cells that all missions share in San Andreas.
    pub locals: u32,
    /// The address of the global that DECLARE_MISSION_FLAG named.
    pub flag: Option<u32>,
    pub death_or_arrest_frame: u32,
    /// The frame in which FAIL_CURRENT_MISSION takes effect.
    pub failing_frame: u32,
    /// When the mission started, or last did something new.
    pub progress_frame: u32,
    /// In place of the game's own.
    pub start: Option<super::MissionStart>,
}

impl Machine<'_> {
    pub fn is_running(&self) -> bool {
        !self.order.is_empty() && !self.host.is_stopped
    }

    /// In milliseconds.
    pub fn now(&self) -> i64 {
        i64::from(self.frame) * i64::from(self.scenario.frame_time())
    }

    pub fn run_frame(&mut self) -> Step {
        // A script that starts during the frame goes to the front, so it is not among these.
        let turns: Vec<(usize, u64)> = (self.order.iter().rev())
            .map(|&slot| (slot, self.scripts[slot].serial))
            .collect();
        for (slot, serial) in turns {
            let script = &self.scripts[slot];
            if !script.is_alive || script.serial != serial || self.host.is_stopped {
                continue;
            }
            self.current = slot;
            self.memory.work += 1;
            let timers = script.timers;
            for timer in [timers, timers + 4] {
                let time = self
                    .memory
                    .cell(timer)?
                    .wrapping_add(self.scenario.frame_time());
                self.memory.set_cell(timer, time)?;
            }
            self.interrupt_mission()?;
            if self.now() >= self.script().wake_time {
                self.take_turn()?;
            }
            if self.memory.work > self.most_work {
                let message = format!("the run has used all its {} steps", self.most_work);
                let help = "a scenario's `steps` raises the limit";
                return Err(Limit.because(message).with_help(help));
            }
        }
        self.count_screen_timers()?;
        if self.is_running() {
            self.show_watcher(false, |watcher, run| watcher.frame(run));
        }
        Ok(())
    }

    fn take_turn(&mut self) -> Step {
        let steps = self.scenario.steps();
        let end = self.memory.work + steps;
        let watch_from = end - steps / 2;
        // The last instruction of the outermost loop: the place to blame, rather than a callee.
        let mut loop_end = None;
        let mut interrupted = Vec::new();
        self.script_mut().is_in_turn = true;
        loop {
            let depth = self.script().depth();
            match self.step()? {
                Next::Continue => {}
                Next::Enter(slot) => {
                    interrupted.push(std::mem::replace(&mut self.current, slot));
                    self.script_mut().is_in_turn = true;
                }
                Next::Yield => {
                    self.script_mut().is_in_turn = false;
                    match interrupted.pop() {
                        Some(slot) => self.current = slot,
                        None => return Ok(()),
                    }
                }
            }
            if self.memory.work < watch_from {
                continue;
            }
            let script = self.script();
            let is_jump_back = script.next.offset <= script.at.offset && script.depth() == depth;
            let here = is_jump_back.then_some((Reverse(depth), script.at.offset));
            loop_end = loop_end.max(here);
            if self.memory.work > end && here == loop_end || self.memory.work > end + steps / 2 {
                let message = format!("the script runs {steps} steps with no WAIT");
                let help = "the game would freeze here; put WAIT 0 in the loop";
                return Err(NoWait.because(message).with_help(help));
            }
        }
    }

    /// Death, arrest and FAIL_CURRENT_MISSION resume a mission after its outermost GOSUB.
    fn interrupt_mission(&mut self) -> Step {
        let script = self.script();
        if self.missions.failing_frame == self.frame
            && script.kind.is_mission
            && script.stack.len() == 1
        {
            self.unwind();
        }
        let script = self.script();
        let is_stuck = script.kind.is_mission
            && self
                .world
                .ends_mission(self.frame - self.missions.progress_frame);
        let is_dead = self.missions.death_or_arrest_frame == self.frame;
        if !(is_stuck || is_dead) || !script.kind.is_launched || !script.checks_death_arrest {
            return Ok(());
        }
        // A CLEO mission runs without the main.scm that declares the flag.
        let is_on_mission = match self.missions.flag {
            Some(flag) => self.memory.cell(flag)? == 1,
            None => self.header.is_none(),
        };
        // The scripts that queue for a launch may have cleared the flag of a stuck mission.
        if is_on_mission && is_dead {
            self.check_death_in_function()?;
        }
        if (is_on_mission || is_stuck) && self.unwind() {
            if let Some(flag) = self.missions.flag {
                self.memory.set_cell(flag, 0)?;
            }
            let script = self.script_mut();
            (script.has_death_arrest_run, script.wake_time) = (true, 0);
        }
        Ok(())
    }

    /// The game unwinds its own stack, and knows nothing of CLEO's calls.
    fn check_death_in_function(&mut self) -> Step {
        let script = self.script();
        let Some(outermost) = script.functions.first() else {
            return Ok(());
        };
        let help = "wait in the mission's own code or in a GOSUB, not in a function";
        if script.stack.is_empty() {
            let message =
                "the player dies while the mission is in a function, with no GOSUB to return from";
            return Err(StackUnderflow.because(message).with_help(help));
        } else if script.stack[0].began < outermost.entry.began || self.is_cleo_5() {
            let message = "the player dies while the mission is in a function, so it goes on with that function's locals";
            self.warn(*BadScript.because(message).with_help(help));
        }
        Ok(())
    }

    /// Whether there was a GOSUB to return from.
    fn unwind(&mut self) -> bool {
        let script = self.script_mut();
        let Some(outermost) = script.stack.first() else {
            return false;
        };
        (script.next, script.frame_base) = (outermost.call.next(), 0);
        script.stack.clear();
        script.launch_ticket = None;
        true
    }
}
