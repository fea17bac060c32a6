//! Paper Mario: an image, whose listing must assemble to the same bytes and whose run must end; a
//! listing with its symbols; and a source in either syntax.

#![no_main]

use std::path::Path;

use scmc::{Options, RunOptions};
use scmc_fuzz::{Input, check_build, check_failure, check_report};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(input) = Input::new(data) else {
        return;
    };
    match input.choice % 5 {
        0 => list(input.first, &with_symbols(&input)),
        1 => run(&input),
        2 => assemble(&input),
        3 => build(&input, "main.sc"),
        _ => build(&input, "main.txt"),
    }
});

fn with_symbols(input: &Input) -> scmc_evt::Options {
    let mut options = scmc_evt::Options::default();
    _ = (options.symbols).load(input.other("symbols.txt").unwrap_or_default());
    options
}

fn project_options(input: &Input) -> Options {
    let mut options = Options::for_game("paper-mario");
    let given = |name: &str| input.other(name).map(|_| name.into());
    options.commands.extend(given("natives.yaml"));
    options.symbols.extend(given("symbols.txt"));
    options
}

fn list(image: &[u8], options: &scmc_evt::Options) {
    if let Ok((listing, _)) = scmc_evt::disassemble(image, options) {
        let (again, _, faults) =
            scmc_evt::assemble(Path::new("a"), listing.clone().into(), options);
        assert!(again.as_deref() == Some(image), "{faults:?}\n{listing}");
    }
}

fn assemble(input: &Input) {
    let options = with_symbols(input);
    let (image, _, faults) = scmc_evt::assemble(Path::new("a"), input.first.into(), &options);
    assert_eq!(image.is_none(), faults.iter().any(|it| it.is_error()));
}

fn build(input: &Input, entry: &str) {
    check_build(scmc::compile(
        entry,
        &input.files(entry),
        &project_options(input),
    ));
}

fn run(input: &Input) {
    // A loop with no wait would take up most of the time with the usual limit.
    let files = input.files("main.bin").with("test.yaml", "steps: 5000");
    let mut run = RunOptions::default();
    (run.frames, run.scenario) = (Some(8), Some("test.yaml".into()));
    match scmc::run("main.bin", &files, &project_options(input), &run, |event| {
        event.to_string();
    }) {
        Ok(run) => check_report(&run.warnings),
        Err(report) => check_failure(&report),
    }
}
