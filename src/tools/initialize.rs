//! Sending a terminal its initialization or reset strings, in the order that terminfo(5) gives.

use std::fs::File;
use std::io::Read;
use std::process::Command;

use super::modes::untranslated;
use super::outcome::{Failure, Outcome, path};
use super::terminal::{Device, Terminal, system_status};
use crate::sys::{tty, window_size};
use crate::terminfo::cap::*;

/// The most that is sent of the file that `if` or `rf` names.
const MAX_FILE_SIZE: u64 = 1 << 20;

/// Gives the kernel the size of a terminal that has reported none.
pub fn supply_size(terminal: &Terminal, device: Device) {
    if tty::size(device.fd) == Some((0, 0)) {
        let [lines, columns] =
            [terminal.lines(), terminal.columns()].map(|size| u16::try_from(size).unwrap_or(u16::MAX));
        window_size::set(device.fd, lines, columns);
    }
}

/// Returns whether there was anything to send. The tty is left in `device`'s modes, also after a failure.
pub fn initialize(terminal: &mut Terminal, device: Device, resets: bool) -> Outcome<bool> {
    terminal.flush()?;
    untranslated(device.modes).apply(device.fd);
    let (sent, flushed) = (send_all(terminal, resets), terminal.flush());
    device.modes.apply(device.fd);
    flushed.and(sent)
}

fn send_all(terminal: &mut Terminal, resets: bool) -> Outcome<bool> {
    let pairs = [
        (RESET_1STRING, INIT_1STRING),
        (RESET_2STRING, INIT_2STRING),
        (RESET_FILE, INIT_FILE),
        (RESET_3STRING, INIT_3STRING),
    ];
    let [first, second, file, last] =
        pairs.map(|(reset, init)| if resets && terminal.has(reset) { reset } else { init });
    if let Some(program) = terminal.entry.string(INIT_PROG) {
        // The shell says why it could not run the program, and the strings are still worth sending.
        let _ = Command::new("/bin/sh").arg("-c").arg(path(program)).status();
    }
    let steps = [
        terminal.send(first)?,
        terminal.send(second)?,
        set_margins(terminal)?,
        set_tabs(terminal)?,
        send_file(terminal, file)?,
        terminal.send(last)?,
    ];
    Ok(steps.contains(&true))
}

fn set_margins(terminal: &mut Terminal) -> Outcome<bool> {
    let last_column = terminal.columns() - 1;
    if terminal.has(CLEAR_MARGINS) {
        terminal.send(CLEAR_MARGINS)?;
    } else if terminal.has(SET_LR_MARGIN) {
        terminal.send_with(SET_LR_MARGIN, &[0, last_column])?;
    } else if terminal.has(SET_LEFT_MARGIN_PARM) && terminal.has(SET_RIGHT_MARGIN_PARM) {
        terminal.send_with(SET_LEFT_MARGIN_PARM, &[0])?;
        terminal.send_with(SET_RIGHT_MARGIN_PARM, &[last_column])?;
    } else if terminal.has(SET_LEFT_MARGIN) && terminal.has(SET_RIGHT_MARGIN) {
        return_carriage(terminal)?;
        terminal.send(SET_LEFT_MARGIN)?;
        move_right(terminal, last_column)?;
        terminal.send(SET_RIGHT_MARGIN)?;
        return_carriage(terminal)?;
    } else {
        return Ok(false);
    }
    Ok(true)
}

pub fn move_right(terminal: &mut Terminal, columns: i32) -> Outcome {
    if terminal.has(PARM_RIGHT_CURSOR) {
        return terminal.send_with(PARM_RIGHT_CURSOR, &[columns]);
    }
    terminal.repeat(b' ', columns);
    Ok(())
}

/// A terminal whose stops are eight apart is taken to have them set already.
fn set_tabs(terminal: &mut Terminal) -> Outcome<bool> {
    let can_set = terminal.has(SET_TAB) && terminal.has(CLEAR_ALL_TABS);
    let Some(interval) = terminal.entry.number(INIT_TABS).filter(|&interval| interval != 8 && can_set) else {
        return Ok(false);
    };
    return_carriage(terminal)?;
    terminal.send(CLEAR_ALL_TABS)?;
    if interval > 1 {
        for _ in 0..(terminal.columns() - 1) / interval {
            terminal.repeat(b' ', interval);
            terminal.send(SET_TAB)?;
        }
        return_carriage(terminal)?;
    }
    Ok(true)
}

fn return_carriage(terminal: &mut Terminal) -> Outcome {
    if !terminal.send(CARRIAGE_RETURN)? {
        terminal.put(b"\r");
    }
    Ok(())
}

fn send_file(terminal: &mut Terminal, text: Text) -> Outcome<bool> {
    let Some(file) = terminal.entry.string(text).map(path) else { return Ok(false) };
    let mut bytes = Vec::new();
    File::open(file).and_then(|open| open.take(MAX_FILE_SIZE).read_to_end(&mut bytes)).map_err(|error| {
        Failure::of_file("read", file, &error).with_status(system_status(error.raw_os_error().unwrap_or(libc::EIO)))
    })?;
    terminal.put(&bytes);
    Ok(true)
}
