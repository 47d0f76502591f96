//! A running program and the terminal in front of it.

use std::ffi::c_int;
use std::fs::File;
use std::io::{Read, Write};
use std::process::{Child, ExitStatus};
use std::time::{Duration, Instant};

use super::activity::{Activity, State, family};
use super::{Emulator, Launch, Snapshot, TtyModes, os};

/// Only a failing test waits this long, so it can be generous to a loaded machine.
const TIME_LIMIT: Duration = Duration::from_secs(60);
/// The longest sleep that counts as a pause in the drawing rather than its end.
const LONGEST_NAP: Duration = Duration::from_millis(2500);
const POLL_INTERVAL: Duration = Duration::from_millis(2);

/// The program leads its session, so the kernel ignores its ^Z: test job control under an interactive shell.
/// Dropping the session kills the program and its descendants.
pub struct Session {
    child: Child,
    master: Option<File>,
    slave: File,
    emulator: Emulator,
    output: Vec<u8>,
    initial_modes: TtyModes,
    patience: Duration,
}

impl Session {
    pub(super) fn start(launch: &Launch) -> Self {
        let (master, slave) = os::open_pty();
        let (rows, columns) = launch.size;
        os::set_size(&master, rows, columns);
        let mut modes = TtyModes::of(&slave);
        (launch.adjust_modes)(&mut modes);
        modes.apply(&slave);
        let initial_modes = TtyModes::of(&slave);

        let tty = || slave.try_clone().expect("duplicate the pty");
        let stderr = launch.stderr.as_ref().map_or_else(tty, |path| File::create(path).expect("create the error log"));
        let mut command = launch.command();
        command.stdin(tty()).stdout(tty()).stderr(stderr);
        os::lead_session(&mut command, &slave);
        let child = command.spawn().unwrap_or_else(|error| panic!("run {:?}: {error}", command.get_program()));
        let emulator = Emulator::new(rows, columns).with_locale(launch.locale);
        let patience = launch.patience;
        Self { child, master: Some(master), slave, emulator, output: Vec::new(), initial_modes, patience }
    }

    pub fn pid(&self) -> u32 {
        self.child.id()
    }

    /// The program and its living descendants.
    pub fn processes(&self) -> Vec<u32> {
        family(self.pid())
    }

    /// Types the bytes and waits until the program settles.
    pub fn press(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        self.send(bytes).settle()
    }

    /// Types the bytes, however many, without waiting for their effect.
    pub fn send(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        let mut rest = bytes.as_ref();
        self.wait_until("room for input", |session| {
            while let Ok(count @ 1..) = session.master().write(rest) {
                rest = &rest[count..];
            }
            rest.is_empty()
        })
    }

    /// Resizes the terminal, which sends SIGWINCH, without waiting for the effect.
    pub fn resize(&mut self, rows: usize, columns: usize) -> &mut Self {
        self.drain();
        self.emulator.resize(rows, columns);
        os::set_size(self.master(), rows, columns);
        self
    }

    /// Signals the program, without waiting for the effect.
    pub fn signal(&mut self, signal: c_int) -> &mut Self {
        assert!(self.exit_status().is_none(), "the program has ended\n{}", self.screen());
        os::kill(self.pid(), signal);
        self
    }

    /// Closes the terminal's end of the pty.
    pub fn hang_up(&mut self) -> &mut Self {
        self.drain();
        self.master = None;
        self
    }

    /// Waits until the program has done all that it will do without more input, or has ended.
    pub fn settle(&mut self) -> &mut Self {
        assert!(self.settle_within(TIME_LIMIT), "the program did not settle\n{}", self.screen());
        self
    }

    /// Like `settle`, for a program that may never rest. Says whether it did.
    pub fn settle_within(&mut self, limit: Duration) -> bool {
        let start = Instant::now();
        let mut silent_since = None;
        while start.elapsed() < limit {
            // Makes the kernel hand over what was typed, which wakes whoever waits for it.
            os::wait_readable(&self.slave, Duration::ZERO);
            let activity = Activity::of(self.pid());
            if self.drain() {
                silent_since = None;
                continue;
            }
            let needed = match activity.state {
                State::Blocked => Some(Duration::ZERO),
                State::TimedWait => Some(self.patience),
                State::Napping => Some(LONGEST_NAP),
                State::Running => None,
            };
            let rested = needed.is_some_and(|needed| silent_since.get_or_insert_with(Instant::now).elapsed() >= needed);
            if rested && activity == Activity::of(self.pid()) {
                return true;
            }
            self.pause();
        }
        false
    }

    /// Reads output until the condition holds. `what` names it in the failure.
    pub fn wait_until(&mut self, what: &str, condition: impl FnMut(&mut Self) -> bool) -> &mut Self {
        assert!(self.holds_within(TIME_LIMIT, condition), "gave up waiting for {what}\n{}", self.screen());
        self
    }

    /// Reads output until the condition holds, the time is up or the program has ended. Says whether it held.
    pub fn holds_within(&mut self, limit: Duration, mut condition: impl FnMut(&mut Self) -> bool) -> bool {
        let start = Instant::now();
        loop {
            let last_chance = self.exit_status().is_some() || start.elapsed() > limit;
            self.drain();
            if condition(self) {
                return true;
            }
            if last_chance {
                return false;
            }
            self.pause();
        }
    }

    /// Waits for a screen that satisfies the condition.
    pub fn wait_for(&mut self, what: &str, condition: impl Fn(&Snapshot) -> bool) -> &mut Self {
        self.wait_until(what, |session| condition(&session.screen()))
    }

    pub fn wait_for_text(&mut self, text: &str) -> &mut Self {
        self.wait_for(text, |screen| screen.contains(text))
    }

    /// Waits for the program's end, and reads the last of its output.
    pub fn wait_exit(&mut self) -> ExitStatus {
        self.wait_until("the program's end", |session| session.exit_status().is_some()).drain();
        self.child.wait().expect("wait for the program")
    }

    /// How the program ended, if it has.
    pub fn exit_status(&mut self) -> Option<ExitStatus> {
        self.child.try_wait().expect("wait for the program")
    }

    /// What the terminal shows after the output read so far.
    pub fn screen(&self) -> Snapshot {
        self.emulator.snapshot()
    }

    pub fn emulator(&self) -> &Emulator {
        &self.emulator
    }

    /// The bytes read since the start, or since `take_output`.
    pub fn output(&self) -> &[u8] {
        &self.output
    }

    pub fn take_output(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.output)
    }

    /// The tty modes now; they outlive the program.
    pub fn tty_modes(&self) -> TtyModes {
        TtyModes::of(&self.slave)
    }

    pub fn initial_tty_modes(&self) -> TtyModes {
        self.initial_modes
    }

    /// The terminal's end of the pty, non-blocking, for a test that plays a slow terminal.
    pub fn master(&self) -> &File {
        self.master.as_ref().expect("the terminal has hung up")
    }

    /// The program's end of the pty. It shares its file status flags with the program's standard streams.
    pub fn slave(&self) -> &File {
        &self.slave
    }

    /// Feeds the emulator what has arrived, and says whether there was any.
    pub fn drain(&mut self) -> bool {
        let Some(master) = &self.master else { return false };
        let known = self.output.len();
        // The read ends in WouldBlock. The limit, above what a pty can hold, escapes a program that never stops.
        master.take(1 << 18).read_to_end(&mut self.output).ok();
        self.emulator.feed(&self.output[known..]);
        self.output.len() > known
    }

    fn pause(&self) {
        match &self.master {
            Some(master) => os::wait_readable(master, POLL_INTERVAL),
            None => std::thread::sleep(POLL_INTERVAL),
        }
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            self.processes().into_iter().for_each(|pid| os::kill(pid, libc::SIGKILL));
            self.child.wait().ok();
        }
    }
}
