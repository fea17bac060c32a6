//! Watches the run, decides where it stops, and serves the client meanwhile.

use std::ops::ControlFlow;
use std::time::Duration;

use dapts::{
    ContinueResponse, ExceptionBreakMode, ExceptionInfoResponse, NextArguments, OutputEvent,
    OutputEventCategory, PauseArguments, Request, StoppedEvent, StoppedEventReason, event,
};
use scmc_vm::scm::{Level, Paused, Place, ScriptId, Watcher};
use scmc_vm::{Event, Fault};
use serde_json::json;

use super::adapter::Adapter;
use super::client::{Reply, answer};
use super::inspector::{Inspector, References, source_of};
use super::launch::Launch;
use crate::report::run_codes;

/// A run that nothing has stopped for this many frames slows down to about the game's speed.
const FAST_FRAMES: u32 = 10_000;
const SLOW_FRAME: Duration = Duration::from_millis(20);
/// Of game commands between two stops. An editor chokes on many more.
const MOST_OUTPUT_LINES: u32 = 2_000;

/// Where the run stops next, breakpoints aside.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Goal {
    None,
    Entry,
    Pause(ScriptId),
    /// The next line of this script that is in no more calls than `depth`.
    Line {
        script: ScriptId,
        depth: usize,
    },
    /// The next instruction of this script that is in fewer calls than `depth`.
    Return {
        script: ScriptId,
        depth: usize,
    },
    /// The script that was being stepped has ended.
    AnyLine,
}

pub(super) struct Debugger<'d> {
    adapter: &'d mut Adapter,
    launch: &'d Launch,
    references: References,
    goal: Goal,
    is_stopped: bool,
    fault: Option<ExceptionInfoResponse>,
    frames_since_stop: u32,
    lines_since_stop: u32,
}

impl<'d> Debugger<'d> {
    pub fn new(adapter: &'d mut Adapter, launch: &'d Launch) -> Self {
        let stops_on_entry = launch.stops_on_entry && !launch.is_plain_run;
        Self {
            adapter,
            launch,
            references: References::default(),
            goal: if stops_on_entry {
                Goal::Entry
            } else {
                Goal::None
            },
            is_stopped: false,
            fault: None,
            frames_since_stop: 0,
            lines_since_stop: 0,
        }
    }

    fn flow(&self) -> ControlFlow<()> {
        match self.adapter.is_ending() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }

    /// Serves one request, if one comes in time.
    fn listen(&mut self, run: &mut Paused<'_, '_>, patience: Duration) {
        let Some(request) = self.adapter.client.receive(patience) else {
            return;
        };
        match self.reply_to(&request, run) {
            Some(reply) => self.adapter.client.respond(&request, reply),
            None => self.adapter.handle(&request),
        }
    }

    /// Returns when the client lets the run go on.
    fn stop(&mut self, run: &mut Paused<'_, '_>, script: ScriptId, stopped: StoppedEvent) {
        self.adapter.client.notify::<event::Stopped>(StoppedEvent {
            thread_id: Some(script.0),
            all_threads_stopped: Some(true),
            ..stopped
        });
        (self.goal, self.is_stopped) = (Goal::None, true);
        (self.frames_since_stop, self.lines_since_stop) = (0, 0);
        while self.is_stopped && !self.adapter.is_ending() {
            self.listen(run, Duration::MAX);
        }
    }

    fn inspector<'i, 'm, 'a>(&'i mut self, run: &'i mut Paused<'m, 'a>) -> Inspector<'i, 'm, 'a> {
        Inspector {
            scripts: &self.launch.session.scripts,
            client: &self.adapter.client,
            references: &mut self.references,
            run,
        }
    }

    /// `None` for a request that is not about the running scripts.
    fn reply_to(&mut self, request: &Request, run: &mut Paused<'_, '_>) -> Option<Reply> {
        let command = request.command.as_str();
        Some(match command {
            "continue" => {
                (self.goal, self.is_stopped) = (Goal::None, false);
                Ok(json!(ContinueResponse {
                    all_threads_continued: Some(true)
                }))
            }
            "next" | "stepIn" | "stepOut" => answer(request, |it: NextArguments| {
                self.start_step(command, ScriptId(it.thread_id), run)
            }),
            "pause" => answer(request, |it: PauseArguments| {
                self.goal = Goal::Pause(ScriptId(it.thread_id));
                Ok(())
            }),
            "exceptionInfo" => match &self.fault {
                Some(fault) => Ok(json!(fault)),
                None => Err("there has been no fault".into()),
            },
            "threads" => Ok(json!(self.inspector(run).threads())),
            "stackTrace" => answer(request, |it| self.inspector(run).stack_trace(it)),
            "scopes" => answer(request, |it| self.inspector(run).scopes(it)),
            "variables" => answer(request, |it| self.inspector(run).variables(it)),
            "setVariable" => answer(request, |it| self.inspector(run).set_variable(it)),
            "evaluate" => answer(request, |it| self.inspector(run).evaluate(it)),
            _ => return None,
        })
    }

    fn start_step(
        &mut self,
        command: &str,
        script: ScriptId,
        run: &Paused<'_, '_>,
    ) -> Result<(), String> {
        let depth = run.depth(script).ok_or("the script has ended")?;
        self.goal = match command {
            "stepIn" => Goal::Line {
                script,
                depth: usize::MAX,
            },
            "stepOut" => Goal::Return { script, depth },
            _ => Goal::Line { script, depth },
        };
        self.is_stopped = false;
        Ok(())
    }

    /// Why the goal stops the run before this instruction, if it does.
    fn reached_goal(&self, run: &Paused<'_, '_>) -> Option<StoppedEventReason> {
        let starts_line = || self.launch.line_starts.contains_key(&run.place());
        let depth_of = |script| run.depth(script).filter(|_| script == run.current());
        let has_stepped = match self.goal {
            Goal::None => false,
            Goal::Entry => return starts_line().then_some(StoppedEventReason::Entry),
            Goal::Pause(_) => return Some(StoppedEventReason::Pause),
            Goal::Line { script, depth } => starts_line() && depth_of(script)? <= depth,
            Goal::Return { script, depth } => depth_of(script)? < depth,
            Goal::AnyLine => starts_line(),
        };
        has_stepped.then_some(StoppedEventReason::Step)
    }

    /// The ids of the breakpoints that stop the run before this instruction.
    fn hit_breakpoints(&mut self, run: &mut Paused<'_, '_>) -> Vec<u64> {
        let level = Level {
            script: run.current(),
            returns: 0,
        };
        let mut hits = Vec::new();
        for breakpoint in self.adapter.breakpoints.at(run.place()).to_vec() {
            let holds = match &breakpoint.condition {
                Ok(Some(condition)) => self.inspector(run).holds(level, condition),
                _ => Ok(true),
            };
            // To run past a mistyped condition would look as if it were never true.
            if let Err(problem) = &holds {
                let message = format!("the breakpoint's condition fails: {problem}\n");
                self.adapter.client.warn(&message);
            }
            hits.extend((holds != Ok(false)).then_some(breakpoint.id));
        }
        hits
    }
}

impl Watcher for Debugger<'_> {
    fn step(&mut self, run: &mut Paused<'_, '_>) -> ControlFlow<()> {
        self.listen(run, Duration::ZERO);
        if self.launch.is_plain_run || self.adapter.is_ending() {
            return self.flow();
        }
        let hits = self.hit_breakpoints(run);
        let reason = match self.reached_goal(run) {
            Some(StoppedEventReason::Entry) => Some(StoppedEventReason::Entry),
            _ if !hits.is_empty() => Some(StoppedEventReason::Breakpoint),
            reason => reason,
        };
        if let Some(reason) = reason {
            let stopped = StoppedEvent {
                reason,
                hit_breakpoint_ids: Some(hits).filter(|it| !it.is_empty()),
                ..StoppedEvent::default()
            };
            self.stop(run, run.current(), stopped);
        }
        self.flow()
    }

    fn event(&mut self, event: &Event<'_>, place: Place) -> ControlFlow<()> {
        let (client, scripts) = (&self.adapter.client, &self.launch.session.scripts);
        self.lines_since_stop = self.lines_since_stop.saturating_add(1);
        if self.lines_since_stop <= MOST_OUTPUT_LINES {
            let line = scripts.line_of(place);
            client.notify::<event::Output>(OutputEvent {
                category: Some(OutputEventCategory::Stdout),
                output: format!("{event}\n"),
                source: line.map(|it| source_of(&scripts.sources[it.file])),
                line: line.map(|it| client.line(it.number)),
                ..OutputEvent::default()
            });
        } else if self.lines_since_stop == MOST_OUTPUT_LINES + 1 {
            client.say("the script goes on; its commands are shown again after the next stop\n");
        }
        self.flow()
    }

    fn frame(&mut self, run: &mut Paused<'_, '_>) -> ControlFlow<()> {
        self.frames_since_stop = self.frames_since_stop.saturating_add(1);
        let is_slow = self.frames_since_stop > FAST_FRAMES;
        self.listen(run, if is_slow { SLOW_FRAME } else { Duration::ZERO });
        match self.goal {
            // Every script may be in a long WAIT.
            Goal::Pause(wanted) => {
                let alive = run.scripts().into_iter().map(|(script, _)| script);
                let script = alive.min_by_key(|&it| it != wanted).unwrap_or(wanted);
                let stopped = StoppedEvent {
                    reason: StoppedEventReason::Pause,
                    ..StoppedEvent::default()
                };
                self.stop(run, script, stopped);
            }
            Goal::Line { script, .. } | Goal::Return { script, .. }
                if run.depth(script).is_none() =>
            {
                self.goal = Goal::AnyLine;
            }
            _ => {}
        }
        self.flow()
    }

    fn fault(&mut self, run: &mut Paused<'_, '_>, fault: &Fault<Place>) {
        if self.launch.is_plain_run || self.adapter.is_ending() {
            return;
        }
        let description = match fault.help {
            Some(help) => format!("{}; {help}", fault.message),
            None => fault.message.clone(),
        };
        self.fault = Some(ExceptionInfoResponse {
            exception_id: run_codes::of_fault(fault.kind).id.into(),
            description: Some(description),
            break_mode: ExceptionBreakMode::Always,
            details: None,
        });
        let stopped = StoppedEvent {
            reason: StoppedEventReason::Exception,
            description: Some("Paused on a fault".into()),
            text: Some(fault.message.clone()),
            ..StoppedEvent::default()
        };
        self.stop(run, run.current(), stopped);
    }
}
