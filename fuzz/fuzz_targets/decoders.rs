//! A compiled script: its listing must assemble to the same bytes, and it must decompile or be
//! refused.

#![no_main]

use std::path::{Component, Path};

use scmc::{DecompileOptions, Syntax};
use scmc_fuzz::{Input, check_failure, check_report};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    match Input::new(data) {
        Some(input) if input.has_bit(2) => decompile(&input),
        Some(input) => list(&input),
        None => {}
    }
});

fn list(input: &Input) {
    let (dialect, archive) = (input.dialect(), input.other("script.img"));
    let Ok((listing, _)) = scmc_scm::disassemble_leniently(input.first, archive, &dialect) else {
        return;
    };
    let (image, _, faults) =
        scmc_scm::assemble(Path::new("main.asm"), listing.clone().into(), &dialect);
    let image = image.unwrap_or_else(|| panic!("{faults:?}\n{listing}"));
    assert!(image.main == input.first, "other bytes from\n{listing}");
    if let Some(rebuilt) = image.script_img {
        assert!(
            Some(&rebuilt[..]) == archive,
            "another archive from\n{listing}"
        );
    }
}

fn decompile(input: &Input) {
    let entry = ["main.scm", "main.cs", "main.cm", "main.cs"][usize::from(input.choice & 3)];
    let mut options = input.options();
    options.syntax = Some([Syntax::Gta3script, Syntax::Sanny][usize::from(input.has_bit(3))]);
    let mut wanted = DecompileOptions::default();
    wanted.keep_going = input.has_bit(4);
    let source = match scmc::decompile(entry, &input.files(entry), &options, &wanted) {
        Ok(source) => source,
        Err(report) => return check_failure(&report),
    };
    check_report(source.warnings());
    let mut seen = std::collections::BTreeSet::new();
    for (path, _) in source.files() {
        let is_inside = path
            .components()
            .all(|it| matches!(it, Component::Normal(_)));
        let name = path.to_str().unwrap().to_lowercase();
        assert!(is_inside && !name.contains([':', '\\']), "{name}");
        assert!(seen.insert(name), "two files are {}", path.display());
    }
}
