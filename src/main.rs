use std::process::ExitCode;

fn main() -> ExitCode {
    scmc::cli::main()
}
