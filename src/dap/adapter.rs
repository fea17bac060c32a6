//! A session from `initialize` to `disconnect`, and the requests that need no running script.

use std::time::Duration;

use dapts::{
    Capabilities, ExitedEvent, InitializeRequestArguments, Request, SetBreakpointsArguments,
    TerminatedEvent, Thread, ThreadsResponse, event,
};
use serde_json::{Value, json};

use super::breakpoints::Breakpoints;
use super::client::{Client, Reply, answer};
use super::debugger::Debugger;
use super::launch::{Launch, LaunchArguments};
use crate::{MessageFormat, Report};

pub(super) struct Adapter {
    pub client: Client,
    pub breakpoints: Breakpoints,
    /// Waits for the end of the configuration.
    launch: Option<Launch>,
    has_launched: bool,
    is_configured: bool,
    is_terminated: bool,
    pub has_disconnected: bool,
}

impl Adapter {
    pub fn new(client: Client) -> Self {
        Self {
            client,
            breakpoints: Breakpoints::default(),
            launch: None,
            has_launched: false,
            is_configured: false,
            is_terminated: false,
            has_disconnected: false,
        }
    }

    pub fn serve(&mut self) {
        while !self.has_disconnected && !self.client.is_gone() {
            if let Some(request) = self.client.receive(Duration::MAX) {
                self.handle(&request);
            }
            let is_due = self.is_configured || self.is_terminated;
            if let Some(launch) = self.launch.take_if(|_| is_due) {
                self.debug(&launch);
            }
        }
    }

    /// The client wants no more of the run.
    pub fn is_ending(&self) -> bool {
        self.is_terminated || self.has_disconnected || self.client.is_gone()
    }

    fn debug(&mut self, launch: &Launch) {
        let outcome = launch
            .session
            .watch("scmc dap", &mut Debugger::new(self, launch));
        // A run that the user has cut short has not failed its scenario.
        if !self.is_ending() {
            match &outcome {
                Ok(run) => {
                    self.report(&run.warnings);
                    self.client.say(&format!("{}\n", run.summary()));
                }
                Err(report) => self.report(report),
            }
            let exit_code = outcome.is_err().into();
            self.client
                .notify::<event::Exited>(ExitedEvent { exit_code });
        }
        self.client
            .notify::<event::Terminated>(TerminatedEvent::default());
    }

    fn report(&self, report: &Report) {
        if !report.is_empty() {
            self.client.warn(&report.render(MessageFormat::Human));
        }
    }

    pub fn handle(&mut self, request: &Request) {
        let reply = self.reply_to(request);
        let is_done = reply.is_ok();
        self.client.respond(request, reply);
        match request.command.as_str() {
            "initialize" if is_done => self
                .client
                .notify::<event::Initialized>(Some(capabilities())),
            "launch" if is_done => self.breakpoints.announce(&self.client),
            _ => {}
        }
    }

    fn reply_to(&mut self, request: &Request) -> Reply {
        match request.command.as_str() {
            "initialize" => return Ok(json!(self.initialize(request))),
            "launch" => return answer(request, |arguments| self.launch(arguments)),
            "setBreakpoints" => {
                return answer(request, |arguments: SetBreakpointsArguments| {
                    Ok(self.breakpoints.set(arguments, &self.client))
                });
            }
            "threads" => return Ok(json!(self.threads_at_rest())),
            // A fault always stops the run, so there is nothing to choose.
            "setExceptionBreakpoints" => {}
            "configurationDone" => self.is_configured = true,
            "terminate" => self.is_terminated = true,
            "disconnect" => self.has_disconnected = true,
            "attach" => return Err("scmc cannot attach to a game: use `launch`".into()),
            "continue" | "next" | "stepIn" | "stepOut" | "pause" | "stackTrace" | "scopes"
            | "variables" | "setVariable" | "evaluate" | "exceptionInfo" => {
                return Err("no script is running".into());
            }
            other => return Err(format!("scmc does not support `{other}`")),
        }
        Ok(Value::Null)
    }

    fn initialize(&mut self, request: &Request) -> Capabilities {
        // Nothing in them is needed, so a client that leaves one out is served too.
        let arguments: InitializeRequestArguments =
            serde_json::from_value(request.arguments.clone()).unwrap_or_default();
        self.client.first_line = arguments.lines_start_at1.unwrap_or(true).into();
        self.client.first_column = arguments.columns_start_at1.unwrap_or(true).into();
        capabilities()
    }

    fn launch(&mut self, arguments: LaunchArguments) -> Result<(), String> {
        if self.has_launched {
            return Err("a script has been launched already".into());
        }
        let launch = Launch::new(arguments).map_err(|report| {
            self.report(&report);
            first_error(&report)
        })?;
        self.breakpoints.bind(&launch);
        (self.launch, self.has_launched) = (Some(launch), true);
        Ok(())
    }

    /// A client needs a thread to offer a pause, and may ask before the first script starts.
    fn threads_at_rest(&self) -> ThreadsResponse {
        let first = self.launch.as_ref().map(|_| Thread {
            id: 1,
            name: "noname".into(),
        });
        ThreadsResponse {
            threads: first.into_iter().collect(),
        }
    }
}

fn capabilities() -> Capabilities {
    Capabilities {
        supports_conditional_breakpoints: Some(true),
        supports_configuration_done_request: Some(true),
        supports_evaluate_for_hovers: Some(true),
        supports_exception_info_request: Some(true),
        supports_set_variable: Some(true),
        supports_terminate_request: Some(true),
        ..Capabilities::default()
    }
}

fn first_error(report: &Report) -> String {
    let error = report.messages().find(|it| it.severity == "error");
    error.map_or_else(String::new, |error| match &error.location {
        Some(place) => format!("{}:{}: {}", place.file, place.line, error.with_hints()),
        None => error.with_hints(),
    })
}
