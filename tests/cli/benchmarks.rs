//! The project that the benchmarks build.

use scmc::{Cleo, MemoryFiles, Options};
use scmc_generator::{Project, Shape};

#[test]
fn the_generated_project_builds_without_warnings_in_every_form() {
    let forms = [
        (Shape::Game, false),
        (Shape::Game, true),
        (Shape::HugeFunction, true),
        (Shape::SharedSubroutines, false),
    ];
    let in_both_syntaxes = forms.into_iter().flat_map(|it| [(it, false), (it, true)]);
    for ((shape, is_one_file), is_sanny) in in_both_syntaxes {
        let project = Project {
            missions: 2,
            is_sanny,
            is_one_file,
            shape,
        };
        let files = project
            .files()
            .into_iter()
            .fold(MemoryFiles::default(), |files, (path, text)| {
                files.with(path, text)
            });
        let mut options = Options::for_game("vc");
        options.cleo = Some(Cleo::None);
        // It is never run, so its loops need not wait and its handles need not be set.
        options.allow = ["S1010", "S1011", "S1013"].map(String::from).into();
        let built = scmc::compile(project.entry(), &files, &options).unwrap();
        assert_eq!(
            built.warnings().messages().count(),
            0,
            "{project:?}: {}",
            built.warnings()
        );
        assert!(built.bytecode().len() > 30_000, "{project:?}");
    }
}
