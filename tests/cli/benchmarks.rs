//! The project that the benchmarks build.

use scmc::{MemoryFiles, Options};
use scmc_generator::Project;

#[test]
fn the_generated_project_builds_without_warnings_in_every_form() {
    for (is_sanny, is_one_file) in [(false, false), (false, true), (true, false), (true, true)] {
        let project = Project {
            missions: 2,
            is_sanny,
            is_one_file,
        };
        let files = project
            .files()
            .into_iter()
            .fold(MemoryFiles::default(), |files, (path, text)| {
                files.with(path, text)
            });
        let mut options = Options::for_game("vc");
        // It is never run, so its loops need not wait and its handles need not be set.
        options.allow = ["S1010", "S1011", "S1013"].map(String::from).into();
        let built = scmc::compile(project.entry(), &files, &options).unwrap();
        assert_eq!(
            built.warnings().messages().count(),
            0,
            "{project:?}: {}",
            built.warnings()
        );
        assert!(built.bytecode().len() > 40_000, "{project:?}");
    }
}
