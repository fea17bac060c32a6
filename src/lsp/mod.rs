//! The language server. It has no parser of its own: every edit runs the compiler's pipeline.
//!
//! `project` keeps the buffers and compiles them, `analysis` holds the index that a frontend writes,
//! and `features` answers requests from it. An edit pays for the first of these alone, and in a large
//! project only for a draft.

mod analysis;
mod capabilities;
mod features;
mod position;
mod project;
mod requests;
mod server;
mod uri;

use std::collections::VecDeque;
use std::sync::mpsc::RecvTimeoutError;
use std::time::Duration;

use server::Server;

/// Not every client reports changes to the files that it does not have open.
const DISK_POLL: Duration = Duration::from_secs(1);
/// How often to look after the work in the background, while there is any.
const WORK_POLL: Duration = Duration::from_millis(5);

/// Serves standard input and output. Returns whether the client shut the server down in order.
pub(crate) fn serve() -> bool {
    let receiver = crate::transport::listen();
    let mut server = Server::default();
    let mut queue = VecDeque::new();
    while !server.has_exited {
        queue.extend(receiver.try_iter());
        if let Some(message) = queue.pop_front() {
            server.handle(message, &queue);
            continue;
        }
        // Only now, so that all the edits that came during one compilation cost one more.
        server.catch_up();
        let is_busy = server.is_busy();
        match receiver.recv_timeout(if is_busy { WORK_POLL } else { DISK_POLL }) {
            Ok(message) => queue.push_back(message),
            Err(RecvTimeoutError::Timeout) if is_busy => {}
            Err(RecvTimeoutError::Timeout) => server.look_at_disk(),
            Err(RecvTimeoutError::Disconnected) => break,
        }
    }
    server.is_shut_down
}
