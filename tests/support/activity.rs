//! What a program's processes are doing, read from /proc, so that tests wait for events and not for the clock.

use std::fs;
use std::path::{Path, PathBuf};

use super::stage::entries;

/// From the most settled to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    /// Nothing happens until something comes from outside.
    Blocked,
    /// Waiting for input, with a time limit.
    TimedWait,
    /// Sleeping, deaf to input.
    Napping,
    Running,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Activity {
    pub state: State,
    /// Equal in two readings only if no thread ran between them.
    context_switches: Vec<(PathBuf, String)>,
}

impl Activity {
    pub fn of(pid: u32) -> Self {
        let mut activity = Self { state: State::Blocked, context_switches: Vec::new() };
        for process in family(pid) {
            for thread in threads(process) {
                let status = read(&thread, "status");
                activity.state = activity.state.max(match thread_state(&thread, &status) {
                    // A second thread that sleeps is a clock or the like, not a pause in the drawing.
                    State::Napping if !thread.ends_with(process.to_string()) => State::TimedWait,
                    state => state,
                });
                activity.context_switches.push((thread, status.lines().filter(|line| line.contains("ctxt")).collect()));
            }
        }
        activity
    }
}

/// A process and its descendants.
pub fn family(pid: u32) -> Vec<u32> {
    let lists: String = threads(pid).iter().map(|thread| read(thread, "children")).collect();
    let children = lists.split_whitespace().filter_map(|child| child.parse().ok());
    [pid].into_iter().chain(children.flat_map(family)).collect()
}

fn threads(pid: u32) -> Vec<PathBuf> {
    entries(Path::new(&format!("/proc/{pid}/task")))
}

fn read(thread: &Path, name: &str) -> String {
    fs::read_to_string(thread.join(name)).unwrap_or_default()
}

fn thread_state(thread: &Path, status: &str) -> State {
    match status.split_once("State:\t").and_then(|(_, rest)| rest.chars().next()) {
        Some('S') => sleeper_state(&read(thread, "syscall")),
        Some('T' | 'Z') => State::Blocked,
        _ => State::Running,
    }
}

/// Judges a sleeping thread by its system call: a number, then the arguments in hexadecimal.
fn sleeper_state(syscall: &str) -> State {
    let mut fields = syscall.split_whitespace();
    // A kernel may withhold the file; a timed wait is the guess that is safe either way.
    let Some(number) = fields.next() else { return State::TimedWait };
    let Ok(number) = number.parse() else { return State::Running };
    let mut argument = |index| fields.nth(index).and_then(|hex| u64::from_str_radix(&hex[2..], 16).ok()).unwrap_or(0);
    let timed = match number {
        libc::SYS_nanosleep | libc::SYS_clock_nanosleep => return State::Napping,
        libc::SYS_restart_syscall => true,
        libc::SYS_ppoll => argument(2) != 0,
        libc::SYS_pselect6 => argument(4) != 0,
        libc::SYS_epoll_pwait => argument(3) as i32 >= 0,
        #[cfg(target_arch = "x86_64")]
        libc::SYS_poll => argument(2) as i32 >= 0,
        #[cfg(target_arch = "x86_64")]
        libc::SYS_select => argument(4) != 0,
        _ => false,
    };
    if timed { State::TimedWait } else { State::Blocked }
}
