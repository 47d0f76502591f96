//! What a program asks for before a screen is made, and making it accordingly.

use std::ffi::{CStr, c_int};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::screen_node::{Files, Keyboard, Parts, ScreenRef};
use super::state::{Call, Rip, RipCallback};
use super::terminal_node::TerminalRef;
use super::turn::Turn;
use super::window_node::WindowRef;
use super::{display, driver, screens, signals, terminal_size, terminals, windows};
use crate::cell::Charset;
use crate::input::Input;
use crate::screen::{LabelFormat, Layout, Screen, Settings, Side, SoftLabels, confine_to_one_line, modes};
use crate::sys::env::{self, Options};
use crate::sys::process::Threads;
use crate::sys::tty;
use crate::terminfo::Entry;
use crate::window::{Place, Refused, Result, Size, require};

const MAX_RIPPED_LINES: usize = 5;

/// A screen that has been made, and the windows of its ripped-off lines with the functions that are to be given them.
pub struct Started {
    pub screen: ScreenRef,
    pub ripped: [(RipCallback, Option<WindowRef>); MAX_RIPPED_LINES],
}

pub fn rip_off_line(call: &mut Call, side: Side, callback: RipCallback) -> Result {
    let rips = &mut call.runtime.wishes.get_mut(&mut call.permit).rips;
    require(rips.iter().filter(|rip| matches!(rip, Rip::Line(..))).count() < MAX_RIPPED_LINES)
        .map(|()| rips.push(Rip::Line(side, callback)))
}

pub fn ask_for_labels(call: &mut Call, format: LabelFormat) -> Result {
    let rips = &mut call.runtime.wishes.get_mut(&mut call.permit).rips;
    require(!rips.iter().any(|rip| matches!(rip, Rip::Labels(_)))).map(|()| rips.push(Rip::Labels(format)))
}

/// Whether `initscr` has a screen already.
pub fn has_standard_screen(call: &Call) -> bool {
    call.runtime.standard.get(&call.permit).is_some() && call.screen().is_some()
}

/// What `initscr` does: as [`start`] on `TERM`, where an unknown terminal is taken to be dumb.
pub fn start_standard(call: &mut Call, input: c_int, output: c_int) -> Result<Started> {
    let dumb = || Some((c"dumb".to_owned(), Entry::built_in("dumb")?));
    let (name, entry) = terminals::load_for_screen(call, None).ok().or_else(dumb).ok_or(Refused)?;
    let started = start_on(call, &name, entry, input, output)?;
    call.runtime.standard.set(&mut call.permit, Some(started.screen));
    Ok(started)
}

/// Makes a screen on a terminal of a given type, or `TERM`'s, and makes it current.
pub fn start(call: &mut Call, name: Option<&CStr>, input: c_int, output: c_int) -> Result<Started> {
    let (name, entry) = terminals::load_for_screen(call, name).map_err(|_| Refused)?;
    start_on(call, &name, entry, input, output)
}

fn start_on(call: &mut Call, name: &CStr, entry: Entry, input: c_int, output: c_int) -> Result<Started> {
    let started = build(call, name, entry, input, output)?;
    signals::install(call.runtime);
    if let Some(delay) = env::var(c"ESCDELAY").and_then(|text| str::from_utf8(&text).ok()?.trim().parse().ok()) {
        // A delay that makes no sense is left as it was.
        let _ = set_escape_delay(call, delay);
    }
    driver::follow_entry(&call.permit, started.screen);
    Ok(started)
}

/// Makes the screen and its terminal current, and changes nothing outside the runtime.
pub(super) fn build(call: &mut Call, name: &CStr, mut entry: Entry, input: c_int, output: c_int) -> Result<Started> {
    let files = Files { input, output, tty: terminals::device_for(output) };
    let previous = *call.runtime.current.get(&call.permit);
    if call.runtime.wishes.get(&call.permit).is_filtered {
        confine_to_one_line(&mut entry);
    }
    let terminal = terminals::create(call, name.to_owned(), entry, files.tty).ok_or(Refused)?;
    let started = assemble(call, terminal, files).inspect_err(|_| {
        terminals::delete(call, terminal);
        screens::select(call, previous);
    })?;
    call.chosen = None;
    screens::select(call, Some(started.screen));
    Ok(started)
}

pub fn set_escape_delay(call: &mut Call, milliseconds: c_int) -> Result {
    require(milliseconds >= 0)?;
    call.runtime.variables.escape_delay.set(&mut call.permit, milliseconds);
    call.runtime.wishes.get_mut(&mut call.permit).has_chosen_escape_delay = true;
    Ok(())
}

fn assemble(call: &mut Call, terminal: TerminalRef, files: Files) -> Result<Started> {
    let (options, is_one_line) = (Options::from_env(), call.runtime.wishes.get(&call.permit).is_filtered);
    let mut layout = Layout { is_one_line, tty_size: terminal_size::of_tty(files.tty), ..Layout::default() };
    layout.size = layout.limited(terminal_size::of_terminal(call, terminal));
    let permit = &mut call.permit;
    terminal.set_size(permit, layout.size.rows as c_int, layout.size.cols as c_int);
    let saved = &mut terminal.device.get_mut(permit).modes;
    let modes = saved.shell.map(|shell| modes::initial(shell, options.inherit_mode));
    saved.program = modes;
    let description = terminal.description_mut(permit).ok_or(Refused)?;
    description.has_screen = true;
    let entry = Arc::new(description.entry().clone());
    (call.runtime.variables.publish_lines)(permit, Charset::current().is_utf8());

    let mut screen = Screen::new(Arc::clone(&entry), options, layout, modes.map_or(0, |modes| modes.baud_rate()));
    screen.prepare_farewell();
    let keyboard = Keyboard {
        input: Input::new(options),
        settings: Settings::of(modes),
        entry,
        typeahead: Some(files.input),
        was_non_blocking: tty::is_non_blocking(files.input),
    };
    let threads = Threads::of_this_process();
    let node = call.runtime.screens.claim().ok_or(Refused)?;
    node.gate.reset();
    [&node.has_written, &node.has_resize_key].into_iter().for_each(|flag| flag.store(false, Relaxed));
    node.summary.publish(&screen);
    node.parts.set(permit, Parts { files, terminal: Some(terminal), threads, ..Parts::default() });
    node.keyboard.set(permit, Some(Box::new(keyboard)));
    node.display().set(permit, Some(Box::new(screen)));
    display::change(call, node, make_windows).inspect_err(|_| _ = screens::discard(call, node))
}

fn make_windows(turn: &mut Turn) -> Result<Started> {
    let node = turn.node;
    let [newscr, curscr] = windows::create_images(turn.call, node)?.map(Some);
    let (mut ripped, mut labels) = (Vec::new(), None);
    for rip in std::mem::take(&mut turn.call.runtime.wishes.get_mut(&mut turn.call.permit).rips) {
        match rip {
            Rip::Line(side, callback) => ripped.push((callback, rip_off(turn, side, 1))),
            Rip::Labels(format) => {
                let screen = turn.screen()?;
                screen.labels = Some(SoftLabels::new(format, &screen.entry));
                let rows = format.lines(&screen.entry);
                labels = rip_off(turn, Side::Bottom, rows);
            }
        }
    }
    let stdscr = Some(windows::create(turn.call, node, node.summary.layout().available(), Place::default())?);
    let parts = node.parts.get_mut(&mut turn.call.permit);
    *parts = Parts { stdscr, curscr, newscr, labels, ..*parts };
    turn.resume()?;
    Ok(Started { screen: node, ripped: std::array::from_fn(|at| ripped.get(at).copied().unwrap_or_default()) })
}

/// The window for some lines at an edge, if the screen can spare them.
fn rip_off(turn: &mut Turn, side: Side, rows: usize) -> Option<WindowRef> {
    let (node, mut layout) = (turn.node, turn.screen().ok()?.layout);
    let place = layout.rip_off(side, rows)?;
    let window = windows::create(turn.call, node, Size { rows, cols: layout.size.cols }, place).ok()?;
    let screen = turn.screen().ok()?;
    screen.layout = layout;
    node.summary.publish(screen);
    Some(window)
}
