//! Imports run one way. Cargo sees to that between crates, and this within the two large ones.

use std::fs;
use std::path::{Path, PathBuf};

fn sources_in(path: &Path) -> Vec<PathBuf> {
    if path.is_file() {
        return vec![path.to_owned()];
    }
    let entries = fs::read_dir(path).unwrap().map(|it| it.unwrap().path());
    let sources = entries.flat_map(|it| sources_in(&it));
    sources
        .filter(|it| it.extension().is_some_and(|it| it == "rs") && !it.ends_with("tests.rs"))
        .collect()
}

/// The lines of code under `folder` that name one of `modules` at the start of a path.
fn mentions(folder: &str, modules: &str) -> Vec<String> {
    let mut found = Vec::new();
    for path in sources_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)) {
        let text = fs::read_to_string(&path).unwrap();
        let code = text.split("#[cfg(test)]").next().unwrap();
        for line in code.lines().filter(|it| !it.trim().starts_with("//")) {
            let is_named = |module: &str| {
                let mut paths = line.split(|it: char| !it.is_alphanumeric() && !"_:".contains(it));
                paths.any(|it| {
                    let from_root = it.strip_prefix("crate::");
                    let is_own = path.with_file_name(format!("{module}.rs")).exists();
                    from_root.is_some_and(|it| it.split("::").next() == Some(module))
                        || !is_own && it.starts_with(&format!("{module}::"))
                })
            };
            if modules.split(' ').any(is_named) {
                found.push(format!("{}: {line}", path.display()));
            }
        }
    }
    found
}

#[test]
fn no_folder_uses_one_above_it() {
    let forbidden = [
        (
            "ir/src/support",
            "analysis plan passes lints pins printing verify",
        ),
        (
            "ir/src/model",
            "analysis plan passes lints pins printing verify",
        ),
        ("ir/src/analysis", "plan passes lints pins printing verify"),
        ("ir/src/index", "plan passes lints pins printing verify"),
        ("ir/src/plan", "passes lints pins printing verify"),
        ("ir/src/lints", "passes pins printing verify"),
        ("ir/src/passes", "lints pins printing"),
        ("ir/src/passes/driver", "recover reduce optimise"),
        ("ir/src/printing", "plan passes lints pins"),
        ("ir/src/verify", "passes lints pins printing"),
        ("ir/src/text", "plan passes lints pins"),
        (
            "src/report",
            "project pipeline run port decompile cli lsp dap",
        ),
        ("src/project", "pipeline run port decompile cli lsp dap"),
        ("src/pipeline", "run port decompile cli lsp dap"),
        ("src/format", "run port decompile cli lsp dap"),
        ("src/summaries", "pipeline run port decompile cli lsp dap"),
        ("src/run", "cli lsp dap"),
        ("src/cli", "lsp dap"),
        ("src/lsp", "cli dap"),
        ("src/dap", "cli lsp"),
    ];
    for (folder, modules) in forbidden {
        assert_eq!(mentions(folder, modules), [""; 0]);
    }
}

#[test]
fn an_import_is_noticed() {
    assert!(!mentions("ir/src/passes", "analysis").is_empty());
}
