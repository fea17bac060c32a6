//! Porting the script to another game or syntax.

use scmc::{Message, Port, PortOptions, PortSummary};
use serde::{Deserialize, Serialize};

use crate::messages;
use crate::script::{Script, Syntax};

#[derive(Deserialize)]
pub(crate) struct Request {
    script: Script,
    game: String,
    syntax: Syntax,
}

#[derive(Serialize)]
pub(crate) struct Answer {
    messages: Vec<Message>,
    ported: Option<Ported>,
}

#[derive(Serialize)]
struct Ported {
    /// GTA3script has a file for each mission.
    files: Vec<Source>,
    summary: PortSummary,
}

#[derive(Serialize)]
struct Source {
    name: String,
    text: String,
}

pub(crate) fn answer(request: Request) -> Answer {
    let mut target = PortOptions::default();
    target.to = Some(request.game);
    target.to_syntax = Some(request.syntax.in_library());
    // A message about the port must not look like one about the text in the editor.
    target.entry_name = Some(format!("ported-{}", request.syntax.file_name()));
    let script = &request.script;
    match scmc::port(script.entry(), &script.files(), &script.options(), &target) {
        Ok(port) => Answer {
            messages: messages(port.report()),
            ported: Some(ported(&port)),
        },
        Err(report) => Answer {
            messages: messages(&report),
            ported: None,
        },
    }
}

fn ported(port: &Port) -> Ported {
    let files = port.files().map(|(path, text)| Source {
        name: path.display().to_string(),
        text: String::from_utf8_lossy(text).into_owned(),
    });
    Ported {
        files: files.collect(),
        summary: port.summary().clone(),
    }
}
