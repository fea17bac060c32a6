use std::process::ExitCode;

fn main() -> ExitCode {
    scmc::run_command_line()
}
