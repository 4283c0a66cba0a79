//! Reading a file or standard input, within a limit on size and on time.

use crate::failure::Failure;
use crate::output::tell;
use crate::supervisor::Deadline;
use real_radical_core::Stop;
use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::Path;
use std::time::Duration;

/// What was read.
pub struct Source {
    /// What messages call it.
    pub name: String,
    /// The bytes, up to some past the limit; or why the wait for them ended.
    pub bytes: Result<Vec<u8>, Stop>,
    /// The deadline of the whole run.
    pub deadline: Deadline,
}

/// Reads `path`, where `-` is standard input. The time that a person takes to type does not count.
pub fn read(path: &Path, max_bytes: usize, time_limit: Duration) -> Result<Source, Failure> {
    let is_stdin = path == Path::new("-");
    let name = if is_stdin { "<input>".into() } else { path.display().to_string() };
    let unreadable = |error: io::Error| {
        let is_formula = error.kind() == ErrorKind::NotFound && name.contains(['^', '=', '+', '*']);
        let hint =
            is_formula.then(|| format!("to solve this text itself, run: echo '{name}' | real-radical"));
        Failure::Other { message: format!("cannot read the file `{name}`: {error}"), hint }
    };
    let (bytes, deadline) = if is_stdin && io::stdin().is_terminal() {
        tell(&format!(
            "Type the input, then press {} on a new line.\n",
            if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" }
        ));
        let mut bytes = Vec::new();
        io::stdin().take(max_bytes as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
        (Ok(bytes), Deadline::start(time_limit))
    } else {
        let file = if is_stdin { standard_input() } else { File::open(path) }.map_err(unreadable)?;
        let deadline = Deadline::start(time_limit);
        (read_until(file, max_bytes, &deadline).map_err(unreadable)?, deadline)
    };
    Ok(Source { name, bytes, deadline })
}

fn read_until(mut file: File, max_bytes: usize, deadline: &Deadline) -> io::Result<Result<Vec<u8>, Stop>> {
    let (mut bytes, mut block) = (Vec::new(), [0; 1 << 14]);
    while bytes.len() <= max_bytes {
        if let Some(stop) = deadline.reached() {
            return Ok(Err(stop));
        } else if !becomes_readable(&file) {
            continue;
        }
        match file.read(&mut block) {
            Ok(0) => break,
            Ok(length) => bytes.extend_from_slice(&block[..length]),
            Err(error) if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) => {}
            Err(error) => return Err(error),
        }
    }
    Ok(Ok(bytes))
}

/// Standard input without its buffer, which would hide from [`becomes_readable`] what has arrived.
fn standard_input() -> io::Result<File> {
    #[cfg(unix)]
    let copy = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let copy = std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned();
    copy.map(File::from)
}

/// Waits a moment for something to read, so that a silent pipe cannot hold up the deadline.
#[cfg(unix)]
fn becomes_readable(file: &File) -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    let moment = Timespec { tv_sec: 0, tv_nsec: 20_000_000 };
    !matches!(
        poll(&mut [PollFd::new(file, PollFlags::IN)], Some(&moment)),
        Ok(0) | Err(rustix::io::Errno::INTR)
    )
}

#[cfg(not(unix))]
fn becomes_readable(_: &File) -> bool {
    true
}
