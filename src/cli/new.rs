//! `scmc new`

use std::path::PathBuf;

use clap::Args;

use super::console::{Console, quoted};
use super::inputs::Inputs;
use super::output::write_files;
use crate::project::file::FILE_NAME;
use crate::project::target::game_named;
use crate::{Kind, Report, Syntax, codes};

const EXAMPLES: &str = "\
Examples:
  scmc new hello --game sa                 a CLEO script in GTA3script
  scmc new hello --game vc --syntax sanny  the same in Sanny Builder's syntax
  scmc new story --game gta3 --kind main   a main script with a mission";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// The project's folder, which is made if it is not there
    folder: PathBuf,

    /// gta3, vc, sa, lcs or vcs, or a platform variant such as vcs-ps2
    #[arg(long)]
    game: String,

    /// The project's language
    #[arg(long, default_value = "gta3script", ignore_case = true)]
    syntax: Syntax,

    /// What the project builds
    #[arg(long, default_value = "cleo", ignore_case = true)]
    kind: Kind,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Report> {
    let dialect = game_named(&arguments.game)?;
    crate::pipeline::backend::require_gta(&dialect, "scmc new")?;
    if arguments.kind != Kind::Main && dialect.cleo().is_none() {
        return Err(
            Report::usage(format!("{} has no CLEO", dialect.title())).with_help("add --kind main")
        );
    }
    if arguments.kind == Kind::Mission && dialect.cleo_kind().never_loads("cm") {
        let message = format!("CLEO for {} has no custom missions", dialect.title());
        return Err(Report::usage(message).with_help("add --kind cleo or --kind main"));
    }
    let mut files = templates(arguments, dialect.cleo_kind().script_extension())?;
    let (game, source) = (dialect.id(), &files[0].0);
    let project = format!("version: 1\ngame: {game}\nsource: {source}\n");
    files.push((FILE_NAME.into(), project));
    files.push(test_template(arguments.kind));

    let mut paths = files.iter().map(|(name, _)| arguments.folder.join(name));
    if let Some(taken) = paths.find(|path| path.exists()) {
        let message = format!("{} is there already", taken.display());
        return Err(Report::error(codes::OVERWRITES_INPUT, message));
    }
    let files: Vec<(PathBuf, &[u8])> = (files.iter())
        .map(|(name, text)| (arguments.folder.join(name), text.as_bytes()))
        .collect();
    write_files(&files, &Inputs::default())?;
    let folder = quoted(&arguments.folder);
    Console::default().say(&format!("made {folder}; `scmc build {folder}` builds it"));
    Ok(())
}

fn test_template(kind: Kind) -> (String, String) {
    let (name, text) = match kind {
        Kind::Cleo => ("noon", include_str!("templates/cleo.test.yaml")),
        _ => ("intro", include_str!("templates/mission.test.yaml")),
    };
    (format!("{name}.test.yaml"), text.into())
}

/// The main file comes first.
fn templates(
    arguments: &Arguments,
    script_extension: &str,
) -> Result<Vec<(String, String)>, Report> {
    let name = script_name(arguments);
    let one = |extension: &str, text: String| vec![(format!("{name}.{extension}"), text)];
    let script = |text: &str| text.replace(".cs", &format!(".{script_extension}"));
    Ok(match (arguments.syntax, arguments.kind) {
        (Syntax::Gta3script, Kind::Cleo) => one("sc", script(include_str!("templates/cleo.sc"))),
        (Syntax::Gta3script, Kind::Mission) => {
            one("sc", include_str!("templates/mission.sc").into())
        }
        (Syntax::Gta3script, Kind::Main) => vec![
            ("main.sc".into(), include_str!("templates/main.sc").into()),
            (
                "main/intro.sc".into(),
                include_str!("templates/mission.sc").into(),
            ),
        ],
        (Syntax::Sanny, Kind::Cleo) => one("txt", script(include_str!("templates/cleo.txt"))),
        (Syntax::Sanny, Kind::Mission) => one("txt", include_str!("templates/mission.txt").into()),
        (Syntax::Sanny, Kind::Main) => {
            vec![("main.txt".into(), include_str!("templates/main.txt").into())]
        }
        (Syntax::Ir, _) => return Err(Report::usage("a project is in gta3script or sanny")),
    })
}

/// The folder's name, if it can stand in scmc.yaml as it is.
fn script_name(arguments: &Arguments) -> &str {
    let is_plain = |name: &&str| {
        name.starts_with(char::is_alphanumeric)
            && name
                .chars()
                .all(|it| it.is_alphanumeric() || "_- ".contains(it))
    };
    let name = arguments.folder.file_name().and_then(|it| it.to_str());
    name.filter(is_plain).unwrap_or("script")
}
