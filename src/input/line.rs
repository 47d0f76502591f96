//! A line as it is being typed, and its echo.

use super::key::{Character, Key, Stroke};
use super::keys::{KEY_BACKSPACE, KEY_DOWN, KEY_ENTER, KEY_LEFT};
use crate::cell::{Cell, Width};
use crate::window::{self, Window};

/// How much a line may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Bytes(usize),
    /// Bytes that are no character are refused.
    Characters(usize),
}

/// How a line is edited.
#[derive(Clone, Copy, Debug)]
pub struct Editing {
    pub erase: Option<u8>,
    pub kill: Option<u8>,
    pub limit: Limit,
    pub echo: bool,
    /// The terminal is in cooked mode.
    pub is_cooked: bool,
}

/// What a key did to the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Accepted,
    Refused,
    Finished,
}

#[derive(Debug)]
struct Typed {
    character: Character,
    /// How far its echo moved the cursor.
    columns: usize,
}

#[derive(Debug, Default)]
pub struct Line {
    typed: Vec<Typed>,
    bytes: usize,
}

impl Line {
    pub fn is_empty(&self) -> bool {
        self.typed.is_empty()
    }

    pub fn characters(&self) -> impl Iterator<Item = &Character> {
        self.typed.iter().map(|typed| &typed.character)
    }

    pub(super) fn apply(&mut self, stroke: Stroke, editing: Editing, window: &mut Window) -> Outcome {
        let character = match stroke {
            Stroke::Function(Key { code: KEY_ENTER | KEY_DOWN, .. }) => return Outcome::Finished,
            Stroke::Function(Key { code: KEY_BACKSPACE | KEY_LEFT, .. }) => return self.erase(1, editing, window),
            Stroke::Function(_) => return Outcome::Refused,
            Stroke::Text { character, .. } => character,
        };
        match *character.bytes() {
            [b'\n' | b'\r'] => Outcome::Finished,
            [byte] if Some(byte) == editing.erase => self.erase(1, editing, window),
            [byte] if Some(byte) == editing.kill => self.erase(self.typed.len(), editing, window),
            _ if character.code.is_none() && matches!(editing.limit, Limit::Characters(_)) => Outcome::Refused,
            _ if self.is_full(&character, editing.limit) => Outcome::Refused,
            _ => self.append(character, editing.echo, window),
        }
    }

    pub(super) fn is_full(&self, next: &Character, limit: Limit) -> bool {
        match limit {
            Limit::Bytes(limit) => self.bytes + next.bytes().len() > limit,
            Limit::Characters(limit) => self.typed.len() >= limit,
        }
    }

    fn append(&mut self, character: Character, echo: bool, window: &mut Window) -> Outcome {
        let Ok(columns) = (if echo { show(&character, window) } else { Ok(0) }) else { return Outcome::Refused };
        self.bytes += character.bytes().len();
        self.typed.push(Typed { character, columns });
        Outcome::Accepted
    }

    fn erase(&mut self, count: usize, editing: Editing, window: &mut Window) -> Outcome {
        let kept = self.typed.len().saturating_sub(count);
        // A mark has no column of its own: its whole cell is erased, and what remains of it is shown again.
        let cell_start = self.typed.iter().take(kept + 1).rposition(|typed| typed.columns > 0);
        let cell_start = cell_start.filter(|_| editing.echo).unwrap_or(kept);
        blank_behind(window, self.typed[cell_start..].iter().map(|typed| typed.columns).sum());
        self.bytes -= self.typed.drain(kept..).map(|typed| typed.character.bytes().len()).sum::<usize>();
        for typed in &mut self.typed[cell_start..] {
            typed.columns = show(&typed.character, window).unwrap_or(0);
        }
        Outcome::Accepted
    }
}

/// Moves the cursor to the start of the next line, as the end of a typed line does.
pub fn leave_line(window: &mut Window, scrolls: bool) {
    if scrolls && window.scroll_ok && window.cursor_y == window.last_y {
        let _ = window.add_bytes(b"\n");
    }
    let y = window.last_y.min(window.cursor_y.saturating_add(1));
    let _ = window.move_to(y.into(), 0);
}

/// Echoes a character and says how far the cursor moved. One that does not fit leaves no trace.
fn show(character: &Character, window: &mut Window) -> window::Result<usize> {
    let (y, x) = window.cursor();
    if let Err(refused) = character.echo(window) {
        window.move_to(y as i32, x as i32)?;
        blank(window, usize::MAX);
        return Err(refused);
    }
    let is_mark = |code| window.glyphs.charset.width(code) == Width::Mark;
    if character.bytes() == b"\x08" || character.code.is_some_and(is_mark) {
        return Ok(0);
    }
    // Counted along the row only, because a wrap may have scrolled the window.
    let now = window.cursor().1;
    Ok(if now > x { now - x } else { window.cols() - x + now })
}

/// Moves the cursor back over this many columns, through wraps, and blanks them.
fn blank_behind(window: &mut Window, columns: usize) {
    let (cols, (y, x)) = (window.cols(), window.cursor());
    let here = y * cols + x;
    for place in (here.saturating_sub(columns)..here).rev() {
        let _ = window.move_to((place / cols) as i32, (place % cols) as i32);
        blank(window, 1);
    }
}

fn blank(window: &mut Window, columns: usize) {
    let space = window.render(Cell::BLANK);
    window.overwrite_line(std::iter::repeat_n(space, columns));
}
