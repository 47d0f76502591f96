//! Reading a dump.

use super::fields::fields;
use super::{MAGIC, ROWS};
use crate::window::{Place, Refused, Result, Size, WindowState, require};

/// The longest that a field's line or one cell can be: every attribute, a pair and six long escapes take 190 bytes.
const MAX_ITEM_LENGTH: usize = 256;

/// Leaves room for fields that later versions add.
const MAX_FIELDS: usize = 128;

/// A dump that has been taken from a stream, and is not yet a window.
///
/// The cells are allocated only once the rows are known to be there, so a small file cannot ask for a huge window.
pub struct Dump {
    pub(super) state: WindowState,
    pub(super) rows: Vec<Vec<u8>>,
}

impl Dump {
    /// Reads one dump and not a byte more.
    pub fn read(bytes: &mut dyn Iterator<Item = u8>) -> Result<Self> {
        require(read_line(bytes, MAX_ITEM_LENGTH)?.starts_with(MAGIC))?;
        let state = read_fields(bytes)?;
        let mut rows = Vec::new();
        for number in 1..=state.rows() {
            require(format!("{number}:").bytes().all(|wanted| bytes.next() == Some(wanted)))?;
            let row = read_line(bytes, state.cols() * MAX_ITEM_LENGTH)?;
            // No character is wider than two columns, and ncurses leaves out one that a subwindow's border cuts.
            require(2 * row.len() + 1 >= state.cols())?;
            rows.push(row);
        }
        Ok(Self { state, rows })
    }
}

fn read_line(bytes: &mut dyn Iterator<Item = u8>, limit: usize) -> Result<Vec<u8>> {
    let mut line = Vec::new();
    loop {
        match bytes.next().ok_or(Refused)? {
            b'\n' => return Ok(line),
            byte => {
                require(line.len() < limit && line.try_reserve(1).is_ok())?;
                line.push(byte);
            }
        }
    }
}

fn read_fields(bytes: &mut dyn Iterator<Item = u8>) -> Result<WindowState> {
    let mut state = WindowState::new(Size { rows: 1, cols: 1 }, Place::default());
    fields(&mut state).into_iter().for_each(|(_, field)| field.reset());
    for _ in 0..MAX_FIELDS {
        let line = read_line(bytes, MAX_ITEM_LENGTH)?;
        if line == ROWS {
            return require(is_consistent(&state)).map(|()| state);
        }
        let equals = line.iter().position(|&byte| byte == b'=').ok_or(Refused)?;
        let (name, value) = match (&line[..equals], &line[equals + 1..]) {
            (b"flag", name) => (name, &[][..]),
            assignment => assignment,
        };
        let known = fields(&mut state).into_iter().find(|(known, _)| known.as_bytes() == name);
        known.map_or(Ok(()), |(_, field)| field.read(value))?;
    }
    Err(Refused)
}

fn is_consistent(state: &WindowState) -> bool {
    let (rows, columns) = (0..=state.last_y, 0..=state.last_x);
    let has_cursor = rows.contains(&state.cursor_y) && columns.contains(&state.cursor_x);
    let has_region = rows.contains(&state.region_bottom) && (0..=state.region_bottom).contains(&state.region_top);
    let has_place = state.begin_y >= 0 && state.begin_x >= 0 && state.lines_above >= 0;
    has_cursor && has_region && has_place && u16::try_from(state.extended_pair).is_ok()
}
