//! `--watch`

use std::thread::sleep;
use std::time::Duration;

use super::console::{Console, Status};
use super::inputs::Inputs;

// A project has a few hundred files at most. Polling them works on every file system, and with
// editors that save by renaming.
const INTERVAL: Duration = Duration::from_millis(150);

/// Builds until the user stops the program. Returns only if the first build is wrongly asked for.
pub(super) fn watch(console: Console, mut build: impl FnMut(&Inputs) -> Status) -> Status {
    let mut is_first = true;
    loop {
        let inputs = Inputs::default();
        let status = build(&inputs);
        inputs.settle();
        console.say(match status {
            Status::Usage if is_first => return status,
            Status::Done => "built; watching for changes (Ctrl+C stops)",
            _ => "failed; watching for changes (Ctrl+C stops)",
        });
        is_first = false;
        while !inputs.have_changed() {
            sleep(INTERVAL);
        }
        // An editor may still be writing.
        sleep(INTERVAL / 3);
    }
}
