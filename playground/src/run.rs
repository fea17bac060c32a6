//! Running the script in the VM.

use scmc::{Message, RunOptions};
use serde::{Deserialize, Serialize};

use crate::messages;
use crate::script::Script;

const MOST_TRACED: usize = 5_000;
const SCENARIO: &str = "scenario.yaml";

#[derive(Deserialize)]
pub(crate) struct Request {
    script: Script,
    frames: u32,
    /// Blank for none.
    scenario: String,
}

#[derive(Serialize)]
pub(crate) struct Answer {
    messages: Vec<Message>,
    trace: Vec<String>,
    /// How many commands ran after the last line of the trace.
    untraced: u64,
    /// `None` after a fault, or if the scenario was not met.
    outcome: Option<Outcome>,
}

#[derive(Serialize)]
struct Outcome {
    frames: u32,
    has_ended: bool,
    instructions: u64,
    code_run: u32,
    code_size: u32,
}

pub(crate) fn answer(request: Request) -> Answer {
    let script = &request.script;
    let mut wanted = RunOptions::default();
    wanted.frames = Some(request.frames);
    wanted.scenario = (!request.scenario.trim().is_empty()).then(|| SCENARIO.into());
    let files = script.files().with(SCENARIO, request.scenario);

    let (mut trace, mut untraced) = (Vec::new(), 0);
    let result = scmc::run(
        script.entry(),
        &files,
        &script.options(),
        &wanted,
        |event| {
            if trace.len() < MOST_TRACED {
                trace.push(event.to_string());
            } else {
                untraced += 1;
            }
        },
    );
    Answer {
        messages: match &result {
            Ok(run) => messages(&run.warnings),
            Err(report) => messages(report),
        },
        trace,
        untraced,
        outcome: result.ok().map(|run| Outcome {
            frames: run.frames,
            has_ended: run.has_ended,
            instructions: run.instructions,
            code_run: run.code_run,
            code_size: run.code_size,
        }),
    }
}
