//! The private readers, for the targets in `fuzz/`.

use std::io;
use std::path::PathBuf;
use std::sync::mpsc;

use serde_json::Value;

use crate::project::text_keys::TextKeys;
use crate::{Files, Report, dap, transport};

/// The texts of a .gxt or .fxt file that have a name, and the one that `key` finds.
pub fn read_texts(files: &dyn Files, path: PathBuf, key: &[u8]) -> Result<Vec<Vec<u8>>, Report> {
    let keys = TextKeys::load(files, &[path])?;
    let texts = keys.named().map(|(_, text)| text).chain(keys.find(key));
    Ok(texts.map(|text| text.read()).collect())
}

/// Each message of a stream, or why it is not one.
pub fn read_messages(mut stream: &[u8]) -> Vec<Result<Value, String>> {
    std::iter::from_fn(|| transport::read(&mut stream)).collect()
}

/// All that the debug adapter sends to a client that sends these messages and goes.
pub fn debug(messages: Vec<Result<Value, String>>) -> Vec<Value> {
    let (client, incoming) = mpsc::channel();
    for message in messages {
        client.send(message).expect("the receiver is alive");
    }
    drop(client);
    let (outlet, sent) = mpsc::channel();
    let send = move |message| outlet.send(message).map_err(io::Error::other);
    dap::serve_on(incoming, Box::new(send));
    sent.into_iter().collect()
}
