//! The `asterix` command.

fn main() -> std::process::ExitCode {
    asterix_cli::run(std::env::args_os()).into()
}
