//! Tidying the script's blanks.

use scmc::{FormatOptions, Message};
use serde::Serialize;

use crate::messages;
use crate::script::Script;

#[derive(Serialize)]
pub(crate) struct Answer {
    messages: Vec<Message>,
    text: Option<String>,
}

pub(crate) fn answer(script: &Script) -> Answer {
    let (text, style) = (script.text.as_bytes(), FormatOptions::default());
    match scmc::format(script.entry(), text, &script.options(), &style) {
        Ok(tidy) => Answer {
            messages: Vec::new(),
            text: Some(String::from_utf8_lossy(&tidy).into_owned()),
        },
        Err(report) => Answer {
            messages: messages(&report),
            text: None,
        },
    }
}
