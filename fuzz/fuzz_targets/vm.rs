//! A compiled script in the VM, with a scenario if the input has one.

#![no_main]

use scmc::RunOptions;
use scmc_fuzz::{Input, check_failure, check_report};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(input) = Input::new(data) else {
        return;
    };
    let entry = ["main.scm", "main.cs", "main.cm", "main.cs4"][usize::from(input.choice & 3)];
    // A loop with no WAIT would take up most of the time with the usual limit.
    let scenario = [
        b"steps: 5000\n",
        input.other("test.yaml").unwrap_or_default(),
    ]
    .concat();
    let files = input.files(entry).with("test.yaml", scenario);
    let mut run = RunOptions::default();
    run.frames = Some(8);
    run.scenario = Some("test.yaml".into());
    match scmc::run(entry, &files, &input.options(), &run, |event| {
        event.to_string();
    }) {
        Ok(run) => check_report(&run.warnings),
        Err(report) => check_failure(&report),
    }
});
