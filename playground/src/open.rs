//! Turning a user's file into a script for the editor. A compiled one is decompiled.

use std::collections::HashMap;

use scmc::{Decompilation, DecompileOptions, MemoryFiles, Message, Options, Report};
use serde::{Deserialize, Serialize};

use crate::messages;
use crate::script::{Script, Syntax};

/// Above this size a file is a game with missions, and too slow to decompile twice.
const MOST_BYTES_FOR_GTA3SCRIPT: usize = 256 << 10;

#[derive(Deserialize)]
pub(crate) struct Request {
    name: String,
    bytes: Vec<u8>,
    /// The script.img of a main.scm.
    archive: Option<Vec<u8>>,
    /// The page's choices, which hold where the file does not decide.
    game: String,
    syntax: Syntax,
    readable: bool,
}

#[derive(Serialize)]
pub(crate) struct Answer {
    messages: Vec<Message>,
    opened: Option<Opened>,
}

#[derive(Serialize)]
struct Opened {
    script: Script,
    is_decompiled: bool,
    /// The file was in another code page, so its text builds to other bytes than it did.
    is_recoded: bool,
}

pub(crate) fn answer(request: Request) -> Answer {
    if let Some(syntax) = syntax_of_source(&request) {
        return Answer {
            messages: Vec::new(),
            opened: Some(opened(&request.bytes, syntax, &request.game, false)),
        };
    }
    let mut syntax = if request.bytes.len() > MOST_BYTES_FOR_GTA3SCRIPT {
        Syntax::Sanny
    } else {
        request.syntax
    };
    let mut result = decompile(&request, syntax);
    // The editor holds one file, and GTA3script needs one for each mission.
    if syntax == Syntax::Gta3script && result.as_ref().is_ok_and(|it| it.files().count() > 1) {
        syntax = Syntax::Sanny;
        result = decompile(&request, syntax);
    }
    match result {
        Ok(source) => Answer {
            messages: messages(source.warnings()),
            opened: Some(opened(&in_one_file(&source), syntax, source.game(), true)),
        },
        Err(report) => Answer {
            messages: messages(&report),
            opened: None,
        },
    }
}

/// The name alone does not tell: many authors keep their source in a .cs file.
fn syntax_of_source(request: &Request) -> Option<Syntax> {
    match scmc::syntax_of_source(&request.name, &request.bytes)? {
        scmc::Syntax::Gta3script => Some(Syntax::Gta3script),
        scmc::Syntax::Sanny => Some(Syntax::Sanny),
        _ => None,
    }
}

/// A short script fits several games, so the chosen one is tried before the bytes decide.
fn decompile(request: &Request, syntax: Syntax) -> Result<Decompilation, Report> {
    let mut files = MemoryFiles::default().with(&request.name, request.bytes.as_slice());
    if let Some(archive) = &request.archive {
        files = files.with("script.img", archive.as_slice());
    }
    let mut wanted = DecompileOptions::default();
    wanted.readable = request.readable;
    let attempt = |mut options: Options| {
        options.syntax = Some(syntax.in_library());
        scmc::decompile(&request.name, &files, &options, &wanted)
    };
    match attempt(Options::for_game(&request.game)) {
        Ok(source) if source.warnings().is_empty() => Ok(source),
        as_chosen => attempt(Options::default()).or(as_chosen),
    }
}

/// The main file, with the text of each other file in place of the line that includes it.
fn in_one_file(source: &Decompilation) -> Vec<u8> {
    let included: HashMap<Vec<u8>, &[u8]> = (source.files())
        .map(|(path, text)| {
            let path = path.to_string_lossy().replace('\\', "/");
            (format!("{{$INCLUDE {path}}}").into_bytes(), text)
        })
        .collect();
    let main = source.files().next().map_or(&[][..], |(_, text)| text);
    let lines = main.split_inclusive(|&byte| byte == b'\n');
    let parts = lines.map(|line| included.get(line.trim_ascii()).copied().unwrap_or(line));
    parts.flatten().copied().collect()
}

fn opened(bytes: &[u8], syntax: Syntax, game: &str, is_decompiled: bool) -> Opened {
    let text = scmc_dialects::decode_text(bytes).into_owned();
    Opened {
        is_recoded: !text.is_ascii() && str::from_utf8(bytes).is_err(),
        script: Script::new(text, syntax, game.to_owned()),
        is_decompiled,
    }
}
