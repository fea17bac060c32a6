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
        let built = scmc::compile(project.entry(), &files, &Options::for_game("vc")).unwrap();
        assert_eq!(
            built.warnings().messages().count(),
            0,
            "{project:?}: {}",
            built.warnings()
        );
        assert!(built.bytecode().len() > 40_000, "{project:?}");
    }
}
