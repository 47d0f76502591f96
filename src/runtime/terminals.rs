//! Loading, switching and deleting terminals.

use std::ffi::{CStr, CString, c_char, c_int, c_short};
use std::ptr::null_mut;

use super::state::Call;
use super::terminal_node::{Device, TerminalNode, TerminalRef};
use super::terminal_size;
use crate::sys::env;
use crate::sys::tty::{self, Modes, SavedModes};
use crate::terminfo::{Entry, Found, OpenError, Search, cap};

const DEFAULT_TAB_SIZE: c_int = 8;

/// The entry that a terminal of this name gets, and where it comes from.
#[inline(never)]
pub fn find(call: &Call, name: &[u8]) -> Option<Found> {
    let mut found = Search::with_environment(|search| search.find(name))?;
    if !call.runtime.variables.keeps_extended_names.get(&call.permit) {
        found.entry.remove_extended();
    }
    Some(found)
}

fn name_or_term(name: Option<&CStr>) -> Result<CString, OpenError> {
    name.map(CStr::to_owned).or_else(|| CString::new(env::var(c"TERM")?).ok()).ok_or(OpenError::NoName)
}

/// The name and the entry for a terminal type, or for `TERM`.
fn load(call: &Call, name: Option<&CStr>) -> Result<(CString, Entry), OpenError> {
    let name = name_or_term(name)?;
    match find(call, name.to_bytes()) {
        Some(found) => Ok((name, found.entry)),
        None if Search::with_environment(|search| search.has_database()) => Err(OpenError::Unknown(name)),
        None => Err(OpenError::NoDatabase),
    }
}

/// The same, if the entry describes a screen.
pub fn load_for_screen(call: &Call, name: Option<&CStr>) -> Result<(CString, Entry), OpenError> {
    let (name, entry) = load(call, name)?;
    OpenError::of(&entry, &name).map_or(Ok((name, entry)), Err)
}

/// A program whose output is redirected still wants the size and modes of the terminal that it runs on.
pub fn device_for(fd: c_int) -> c_int {
    if fd == libc::STDOUT_FILENO && !tty::is_terminal(fd) { libc::STDERR_FILENO } else { fd }
}

/// Makes a terminal, which becomes the current one and sets `LINES`, `COLS` and `TABSIZE`.
pub(super) fn create(call: &mut Call, name: CString, entry: Entry, fd: c_int) -> Option<TerminalRef> {
    let (terminal, modes) = (call.runtime.terminals.claim()?, Modes::read(fd));
    terminal.describe(&mut call.permit, name, entry);
    terminal
        .device
        .set(&mut call.permit, Device { fd, modes: SavedModes { shell: modes, program: modes, stashed: None } });
    adopt_size(call, terminal);
    select(call, terminal.as_ptr());
    Some(terminal)
}

fn adopt_size(call: &mut Call, terminal: TerminalRef) {
    if terminal_size::follows_tty(call) {
        let size = terminal_size::of_terminal(call, terminal);
        terminal.set_size(&mut call.permit, size.rows as c_int, size.cols as c_int);
    }
    let Some(entry) = terminal.description(&call.permit).map(|description| description.entry()) else { return };
    let [lines, columns] = [cap::LINES, cap::COLUMNS].map(|number| entry.number(number).unwrap_or(-1));
    let tab_size = entry.number(cap::INIT_TABS).filter(|&size| size > 0).unwrap_or(DEFAULT_TAB_SIZE);
    let variables = &call.runtime.variables;
    for (variable, value) in [(variables.lines, lines), (variables.columns, columns), (variables.tab_size, tab_size)] {
        variable.set(&mut call.permit, value);
    }
}

/// What `setupterm` does. A terminal that has an entry but no screen is an error, yet it becomes current: `tput`
/// serves printers too.
pub fn set_up(call: &mut Call, name: Option<&CStr>, fd: c_int) -> Result<(), OpenError> {
    let (name, entry) = load(call, name)?;
    let error = OpenError::of(&entry, &name);
    if !matches!(error, Some(OpenError::Generic(_))) {
        create(call, name, entry, device_for(fd)).ok_or(OpenError::NoDatabase)?;
    }
    error.map_or(Ok(()), Err)
}

/// What `tgetent` does. The terminal that the last call with this `buffer` loaded is freed.
pub fn set_up_termcap(call: &mut Call, name: Option<&CStr>, buffer: usize) -> Result<TerminalRef, OpenError> {
    let name = name_or_term(name)?;
    let terminal = match reuse(call, &name) {
        Some(terminal) => terminal,
        None => replace(call, &name, buffer)?,
    };
    terminal.derive_termcap(&mut call.permit);
    Ok(terminal)
}

fn reuse(call: &mut Call, name: &CStr) -> Option<TerminalRef> {
    let (terminal, description) = (call.terminal()?, call.description()?);
    let is_named = *description.name == *name && description.entry().is_named(name.to_bytes());
    if !is_named || terminal.device.get(&call.permit).fd != device_for(libc::STDOUT_FILENO) {
        return None;
    }
    if !description.has_screen {
        adopt_size(call, terminal);
    }
    select(call, terminal.as_ptr());
    Some(terminal)
}

fn replace(call: &mut Call, name: &CStr, buffer: usize) -> Result<TerminalRef, OpenError> {
    set_up(call, Some(name), libc::STDOUT_FILENO)
        .or_else(|error| if error.code() == 1 { Ok(()) } else { Err(error) })?;
    let has_buffer =
        |old: &TerminalRef| old.description(&call.permit).is_some_and(|it| it.termcap_buffer == Some(buffer));
    if let Some(replaced) = call.runtime.terminals.live().find(has_buffer) {
        delete(call, replaced);
    }
    let terminal = current(call).ok_or(OpenError::NoName)?;
    terminal.description_mut(&mut call.permit).ok_or(OpenError::NoName)?.termcap_buffer = Some(buffer);
    Ok(terminal)
}

/// The terminal that `cur_term` points to, whichever screen the call is on.
pub(super) fn current(call: &Call) -> Option<TerminalRef> {
    call.runtime.terminal_at(*call.runtime.variables.terminal.get(&call.permit))
}

/// Points `cur_term` at `pointer`, with the variables that follow it, and returns where it pointed before.
pub fn select(call: &mut Call, pointer: *mut TerminalNode) -> *mut TerminalNode {
    let (variables, permit) = (&call.runtime.variables, &mut call.permit);
    if let Some(terminal) = call.runtime.terminal_at(pointer)
        && let Some(entry) = terminal.description(permit).map(|description| description.entry())
    {
        let mut names = [0; 256];
        names[..255].iter_mut().zip(entry.names()).for_each(|(slot, &byte)| *slot = byte as c_char);
        let pad = entry.string(cap::PAD_CHAR).and_then(<[u8]>::first).map_or(0, |&byte| byte as c_char);
        let speed = terminal.device.get(permit).modes.program.map_or(0, |modes| modes.speed_code() as c_short);
        variables.terminal_names.set(permit, names);
        variables.pad_character.set(permit, pad);
        variables.speed.set(permit, speed);
    }
    variables.terminal.replace(permit, pointer)
}

pub fn delete(call: &mut Call, terminal: TerminalRef) {
    let Call { runtime, permit, .. } = call;
    for screen in runtime.screens.live() {
        screen.parts.get_mut(permit).terminal.take_if(|own| std::ptr::eq(*own, terminal));
    }
    if *runtime.variables.terminal.get(permit) == terminal.as_ptr() {
        runtime.variables.terminal.set(permit, null_mut());
    }
    terminal.forget(permit);
    runtime.terminals.release(terminal);
}
