//! Gran Turismo: a script, whose listing must assemble to the same bytes and whose run must end; a
//! listing, whose bytes must list again; and a source in either syntax.

#![no_main]

use std::path::Path;

use scmc::{Options, RunOptions};
use scmc_fuzz::{Input, check_failure, check_report};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some(input) = Input::new(data) {
        match input.choice % 5 {
            0 => round_trip(input.first),
            1 => run(&input, "main.adc"),
            2 => match scmc_adhoc::assemble(Path::new("main.asm"), input.first.into()) {
                (Some(script), ..) => assert!(scmc_adhoc::disassemble(&script).is_ok()),
                (None, _, faults) => assert!(!faults.is_empty(), "a failure gives no reason"),
            },
            3 => run(&input, "main.sc"),
            _ => run(&input, "main.txt"),
        }
    }
});

fn round_trip(script: &[u8]) {
    let Ok(listing) = scmc_adhoc::disassemble(script) else {
        return;
    };
    let (bytes, _, faults) = scmc_adhoc::assemble(Path::new("main.asm"), listing.clone().into());
    assert!(bytes.as_deref() == Some(script), "{faults:?}\n{listing}");
}

/// A source is built first, and must then keep to the sizes that its frames declare.
fn run(input: &Input, entry: &str) {
    let mut options = Options::for_game("gran-turismo");
    (options.commands).extend(input.other("natives.yaml").map(|_| "natives.yaml".into()));
    let files = (input.files(entry)).with("test.yaml", "{frames: 8, steps: 5000}");
    let mut scenario = RunOptions::default();
    scenario.scenario = Some("test.yaml".into());
    let outcome = scmc::run(entry, &files, &options, &scenario, |it| {
        drop(it.to_string())
    });
    let report = match outcome {
        Ok(run) => return check_report(&run.warnings),
        Err(report) => report,
    };
    check_failure(&report);
    if !input.first.starts_with(scmc_adhoc::binary::MAGIC) {
        // Only the faults of a run: other messages may quote any words from the input.
        for found in report.messages().filter(|it| it.code.starts_with("S08")) {
            let faults = [
                "declares a stack",
                "among the frame's",
                "than the stack holds",
            ];
            assert!(
                !faults.iter().any(|it| found.message.contains(it)),
                "{report}"
            );
        }
    }
}
