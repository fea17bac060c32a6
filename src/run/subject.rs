//! Which script a scenario is about, when the user names only the scenario.

use std::path::{Path, PathBuf};

use scmc_ir::Files;

use super::codes;
use super::session::ScenarioFile;
use crate::Report;
use crate::project::disk::{extension_of, folder_of, or_current};
use crate::project::file::{FILE_NAME, Project};

/// That of the nearest scmc.yaml in or above the folder.
pub(crate) fn project_around(files: &dyn Files, folder: &Path) -> Result<Project, Report> {
    let found = folders_upwards(folder).find(|it| files.read(&it.join(FILE_NAME)).is_ok());
    Project::in_folder(files, found.as_deref().unwrap_or(folder))
}

/// The folder and all above it. A relative path stays relative, for the sake of messages.
fn folders_upwards(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let whole = std::path::absolute(or_current(folder)).unwrap_or_else(|_| folder.to_owned());
    let above = |it: &PathBuf| match it.file_name() {
        Some(_) => Some(folder_of(it).to_owned()),
        None => Some(it.join("..")),
    };
    std::iter::successors(Some(folder.to_owned()), above).take(whole.components().count())
}

/// The one that the scenario names, or its project's only one, or the one that it is named after.
pub(crate) fn script_of_scenario(files: &dyn Files, scenario: &Path) -> Result<PathBuf, Report> {
    let (file, scenario) = ScenarioFile::read(files, scenario)?;
    if let Some(written) = &scenario.script {
        return Ok(file.beside(files, written));
    }
    let folder = folder_of(&file.path);
    let mut listed = project_around(files, folder)?.sources();
    if listed.is_empty() {
        listed.push(folder.to_owned());
    }
    let mut scripts: Vec<PathBuf> = listed
        .into_iter()
        .flat_map(|it| scripts_at(files, it))
        .collect();
    if scripts.len() > 1 {
        scripts.retain(|script| is_named_after(&file.path, script));
    }
    // `mod.v2.test.yaml` is for mod.v2.txt before it is for mod.txt.
    let script = scripts
        .into_iter()
        .max_by_key(|it| it.file_stem().map(|stem| stem.len()));
    script.ok_or_else(|| {
        let message = format!(
            "{}: it is not clear which script this tests",
            file.path.display()
        );
        Report::error(codes::BAD_SCENARIO, message)
            .with_help("add a line such as `script: mod.txt`")
    })
}

/// The file itself, or those in the folder that may be scripts.
fn scripts_at(files: &dyn Files, path: PathBuf) -> Vec<PathBuf> {
    let Ok(entries) = files.list(&path) else {
        return vec![path];
    };
    let paths = entries.into_iter().map(|it| it.path);
    paths
        .filter(|it| matches!(extension_of(it).as_str(), "sc" | "txt"))
        .collect()
}

fn is_named_after(scenario: &Path, script: &Path) -> bool {
    let stem = |path: &Path| {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        format!("{}.", stem.to_lowercase())
    };
    stem(scenario).starts_with(&stem(script))
}
