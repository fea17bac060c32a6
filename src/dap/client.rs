//! The editor's end of the protocol: requests come in, responses and events go out.

use std::cell::Cell;
use std::io;
use std::sync::mpsc::{Receiver, RecvTimeoutError, TryRecvError};
use std::time::Duration;

use dapts::{IEvent, OutputEvent, OutputEventCategory, Request, Response, event};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::transport::Incoming;

/// The body of a response, or why the request has failed.
pub(super) type Reply = Result<Value, String>;

pub(crate) type Outlet = Box<dyn Fn(Value) -> io::Result<()>>;

pub(super) struct Client {
    messages: Receiver<Incoming>,
    outlet: Outlet,
    last_sent: Cell<i64>,
    is_gone: Cell<bool>,
    /// The numbers that the client gives to the first line and the first column.
    pub first_line: u32,
    pub first_column: u32,
}

impl Client {
    pub fn new(messages: Receiver<Incoming>, outlet: Outlet) -> Self {
        Self {
            messages,
            outlet,
            last_sent: Cell::new(0),
            is_gone: Cell::new(false),
            first_line: 1,
            first_column: 1,
        }
    }

    /// It has closed one of the streams.
    pub fn is_gone(&self) -> bool {
        self.is_gone.get()
    }

    /// The next request, if one comes in time. [`Duration::MAX`] waits for good.
    pub fn receive(&self, patience: Duration) -> Option<Request> {
        // Between two instructions there is no time even to look at the clock.
        let message = match self.messages.try_recv() {
            Err(TryRecvError::Empty) if patience.is_zero() => return None,
            Err(_) => self.messages.recv_timeout(patience),
            Ok(message) => Ok(message),
        };
        match message {
            Ok(message) => self.request_in(message),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => {
                self.is_gone.set(true);
                None
            }
        }
    }

    fn request_in(&self, message: Incoming) -> Option<Request> {
        let parse = |it| serde_json::from_value(it).map_err(|error| error.to_string());
        let request = message.and_then(parse);
        let complain =
            |problem: &String| self.warn(&format!("scmc ignores a message: {problem}\n"));
        request.inspect_err(complain).ok()
    }

    pub fn respond(&self, request: &Request, reply: Reply) {
        let response = match reply {
            Ok(Value::Null) => Response::new(request.seq, true, None, None::<()>),
            Ok(body) => Response::success(request.seq, body),
            Err(message) => Response::new(request.seq, false, Some(message), Some(json!({}))),
        };
        let mut response = json!(response);
        response["command"] = request.command.as_str().into();
        self.send("response", response);
    }

    pub fn notify<E: IEvent>(&self, body: E::Body) {
        self.send("event", json!(dapts::Event::new(0, E::EVENT.into(), body)));
    }

    /// In the debug console.
    pub fn say(&self, text: &str) {
        self.print(OutputEventCategory::Console, text);
    }

    pub fn warn(&self, text: &str) {
        self.print(OutputEventCategory::Stderr, text);
    }

    fn print(&self, category: OutputEventCategory, text: &str) {
        self.notify::<event::Output>(OutputEvent {
            category: Some(category),
            output: text.into(),
            ..OutputEvent::default()
        });
    }

    fn send(&self, kind: &str, mut message: Value) {
        self.last_sent.set(self.last_sent.get() + 1);
        message["seq"] = self.last_sent.get().into();
        message["type"] = kind.into();
        if (self.outlet)(message).is_err() {
            self.is_gone.set(true);
        }
    }

    /// From scmc's count, which starts at 1.
    pub fn line(&self, number: u32) -> u32 {
        number - 1 + self.first_line
    }
}

/// Reads the request's arguments for `handle`, and writes what that gives as the body.
pub(super) fn answer<A: DeserializeOwned, B: Serialize>(
    request: &Request,
    handle: impl FnOnce(A) -> Result<B, String>,
) -> Reply {
    // Some clients write null for what they leave out.
    let mut arguments = request.arguments.as_object().cloned().unwrap_or_default();
    arguments.retain(|_, value| !value.is_null());
    let arguments = serde_json::from_value(arguments.into())
        .map_err(|error| format!("the arguments of `{}` are wrong: {error}", request.command))?;
    Ok(json!(handle(arguments)?))
}
