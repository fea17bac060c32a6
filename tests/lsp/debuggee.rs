//! `scmc dap` on a folder of files, driven as an editor would.

use std::collections::VecDeque;
use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::connection::{Connection, framed};

pub struct Debuggee {
    pub connection: Connection,
    folder: TempDir,
    last_sent: u32,
    events: VecDeque<Value>,
    /// The debug console.
    pub output: String,
    /// The one that stopped last.
    pub thread: Value,
}

fn text(value: &Value) -> String {
    value.as_str().unwrap().into()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

impl Debuggee {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let mut it = Self {
            connection: Connection::to("dap"),
            folder: TempDir::new().unwrap(),
            last_sent: 0,
            events: VecDeque::new(),
            output: String::new(),
            thread: Value::Null,
        };
        for (name, contents) in files {
            let path = it.folder.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, contents).unwrap();
        }
        it.ask("initialize", json!({"adapterID": "scmc"})).unwrap();
        it.event("initialized");
        it
    }

    pub fn path(&self, name: &str) -> String {
        self.folder.path().join(name).to_str().unwrap().into()
    }

    /// A response, or `None` after an event.
    fn receive(&mut self) -> Option<Value> {
        let message = self.connection.receive();
        match message["event"].as_str() {
            None => return Some(message),
            Some("output") => self.output += &text(&message["body"]["output"]),
            Some(_) => self.events.push_back(message),
        }
        None
    }

    pub fn ask(&mut self, command: &str, arguments: Value) -> Result<Value, String> {
        self.last_sent += 1;
        let seq = self.last_sent;
        let request =
            json!({"seq": seq, "type": "request", "command": command, "arguments": arguments});
        self.connection.write(&framed(&request.to_string()));
        let response = std::iter::repeat_with(|| self.receive())
            .flatten()
            .next()
            .unwrap();
        assert_eq!(
            [&response["request_seq"], &response["command"]],
            [&json!(seq), &json!(command)]
        );
        match response["success"] == true {
            true => Ok(response["body"].clone()),
            false => Err(text(&response["message"])),
        }
    }

    /// Its body. No stop may come before it.
    #[track_caller]
    pub fn event(&mut self, name: &str) -> Value {
        loop {
            match self.events.pop_front() {
                Some(event) if event["event"] == name => return event["body"].clone(),
                Some(event) => assert_eq!(event["event"], "breakpoint", "{}", self.output),
                None => assert_eq!(self.receive(), None),
            }
        }
    }

    pub fn launch(&mut self, mut arguments: Value) -> Result<Value, String> {
        arguments["cwd"] = self.path("").into();
        self.ask("launch", arguments)
    }

    pub fn mark(&mut self, file: &str, lines: &[u32]) -> Value {
        let breakpoints: Vec<Value> = lines.iter().map(|line| json!({"line": line})).collect();
        let arguments = json!({"source": {"path": self.path(file)}, "breakpoints": breakpoints});
        self.ask("setBreakpoints", arguments).unwrap()["breakpoints"].take()
    }

    #[track_caller]
    pub fn start(&mut self, arguments: Value, file: &str, lines: &[u32]) {
        self.launch(arguments).unwrap();
        self.mark(file, lines);
        self.ask("configurationDone", Value::Null).unwrap();
    }

    fn frames(&mut self) -> Value {
        let trace = self.ask("stackTrace", json!({"threadId": self.thread}));
        trace.unwrap()["stackFrames"].take()
    }

    /// Waits for a stop, and gives its reason and place.
    #[track_caller]
    pub fn stop(&mut self) -> String {
        let stopped = self.event("stopped");
        self.thread = stopped["threadId"].clone();
        let top = &self.frames()[0];
        let (reason, file) = (text(&stopped["reason"]), text(&top["source"]["name"]));
        format!("{reason} {file}:{}", top["line"])
    }

    #[track_caller]
    pub fn go(&mut self, command: &str) -> String {
        self.ask(command, json!({"threadId": self.thread})).unwrap();
        self.stop()
    }

    /// Runs to the end, and gives the exit code.
    #[track_caller]
    pub fn finish(&mut self) -> Value {
        self.ask("continue", json!({"threadId": self.thread}))
            .unwrap();
        let code = self.event("exited")["exitCode"].take();
        self.event("terminated");
        code
    }

    pub fn stack(&mut self) -> Vec<String> {
        let show = |it: &Value| format!("{}:{}", text(&it["name"]), it["line"]);
        list(&self.frames()).iter().map(show).collect()
    }

    pub fn threads(&mut self) -> Vec<String> {
        let body = self.ask("threads", Value::Null).unwrap();
        list(&body["threads"])
            .iter()
            .map(|it| text(&it["name"]))
            .collect()
    }

    fn scope(&mut self, level: usize, name: &str) -> Value {
        let frame = self.frames()[level]["id"].take();
        let body = self.ask("scopes", json!({"frameId": frame})).unwrap();
        let scope = list(&body["scopes"]).iter().find(|it| it["name"] == name);
        scope.unwrap()["variablesReference"].clone()
    }

    pub fn variables(&mut self, level: usize, scope: &str) -> Vec<String> {
        let reference = self.scope(level, scope);
        let body = self
            .ask("variables", json!({"variablesReference": reference}))
            .unwrap();
        let show = |it: &Value| {
            format!(
                "{}: {} = {}",
                text(&it["name"]),
                text(&it["type"]),
                text(&it["value"])
            )
        };
        list(&body["variables"]).iter().map(show).collect()
    }

    pub fn set(&mut self, level: usize, local: &str, value: &str) -> Result<String, String> {
        let reference = self.scope(level, "Locals");
        let arguments = json!({"variablesReference": reference, "name": local, "value": value});
        Ok(text(&self.ask("setVariable", arguments)?["value"]))
    }

    /// In the debug console.
    pub fn evaluate(&mut self, level: usize, expression: &str) -> Result<String, String> {
        let frame = self.frames()[level]["id"].take();
        let arguments = json!({"expression": expression, "frameId": frame, "context": "repl"});
        Ok(text(&self.ask("evaluate", arguments)?["result"]))
    }
}
