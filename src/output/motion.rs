//! Moving the cursor by the way that takes the fewest bytes.

use super::Output;
use super::capability::{CSI, Compiler, Counted, Fixed, IMPOSSIBLE, Repeatable, Template, digits, push_parameter};
use super::style::Pen;
use crate::cell::Attributes;
use crate::terminfo::cap;

/// Where the terminal's cursor is. After the last column is written, the row may be known without the column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    pub y: usize,
    pub x: usize,
}

impl Cursor {
    pub const NOWHERE: usize = usize::MAX;
    pub const UNKNOWN: Self = Self { y: Self::NOWHERE, x: Self::NOWHERE };
}

enum Address {
    Ansi,
    General(Option<Template>),
}

/// The moves along the rows or along the columns.
struct Axis {
    forward: Repeatable,
    backward: Repeatable,
    absolute: Counted,
}

impl Axis {
    #[inline]
    fn relative_cost(&self, from: usize, to: usize, may_step_forward: bool) -> usize {
        match to.checked_sub(from) {
            Some(0) => 0,
            Some(distance) if may_step_forward => self.forward.cost(distance),
            Some(distance) => self.forward.counted.cost(distance),
            None => self.backward.cost(from - to),
        }
    }

    #[inline]
    fn cost(&self, from: usize, to: usize, may_step_forward: bool) -> usize {
        self.relative_cost(from, to, may_step_forward).min(self.absolute.cost(to))
    }

    #[inline]
    fn send(&self, from: usize, to: usize, may_step_forward: bool, out: &mut Vec<u8>) {
        match to.checked_sub(from) {
            Some(0) => {}
            _ if self.absolute.cost(to) < self.relative_cost(from, to, may_step_forward) => self.absolute.send(to, out),
            Some(distance) if may_step_forward => self.forward.send(distance, out),
            Some(distance) => self.forward.counted.send(distance, out),
            None => self.backward.send(from - to, out),
        }
    }
}

pub struct Motion {
    address: Address,
    home: Fixed,
    carriage_return: Fixed,
    rows: Axis,
    columns: Axis,
    steps_down_by_newline: bool,
    moves_with_attributes: bool,
}

#[derive(Clone, Copy)]
enum Route {
    Address,
    FromCursor,
    FromLeftEdge,
    FromHome,
}

impl Motion {
    pub fn compile(compiler: &Compiler) -> Self {
        let rows = Axis {
            forward: compiler.repeatable(cap::CURSOR_DOWN, cap::PARM_DOWN_CURSOR),
            backward: compiler.repeatable(cap::CURSOR_UP, cap::PARM_UP_CURSOR),
            absolute: compiler.counted(cap::ROW_ADDRESS),
        };
        let mut columns = Axis {
            forward: compiler.repeatable(cap::CURSOR_RIGHT, cap::PARM_RIGHT_CURSOR),
            backward: compiler.repeatable(cap::CURSOR_LEFT, cap::PARM_LEFT_CURSOR),
            absolute: compiler.counted(cap::COLUMN_ADDRESS),
        };
        if columns.forward.once.bytes() == b" " {
            columns.forward.once = Fixed::default();
        }
        Self {
            address: if compiler.is_ansi {
                Address::Ansi
            } else {
                Address::General(compiler.template(cap::CURSOR_ADDRESS))
            },
            home: compiler.fixed(cap::CURSOR_HOME),
            carriage_return: compiler.fixed(cap::CARRIAGE_RETURN),
            steps_down_by_newline: rows.forward.once.bytes().contains(&b'\n'),
            moves_with_attributes: compiler.entry.flag(cap::MOVE_STANDOUT_MODE),
            rows,
            columns,
        }
    }

    #[inline]
    fn address_cost(&self, y: usize, x: usize) -> usize {
        match &self.address {
            Address::Ansi if x == 0 => 3 + digits(y + 1),
            Address::Ansi => 4 + digits(y + 1).max(1) + digits(x + 1),
            Address::General(template) => template.as_ref().map_or(IMPOSSIBLE, |cup| cup.cost(&[y as i32, x as i32])),
        }
    }

    #[inline]
    fn send_address(&self, y: usize, x: usize, out: &mut Vec<u8>) {
        match &self.address {
            Address::Ansi => {
                out.extend_from_slice(CSI);
                match (y, x) {
                    (_, 0) => return push_parameter(y + 1, b'H', out),
                    // Not every emulator takes an empty first parameter.
                    (0, _) => out.extend_from_slice(b"1;"),
                    _ => push_parameter(y + 1, b';', out),
                }
                push_parameter(x + 1, b'H', out);
            }
            Address::General(template) => template.iter().for_each(|cup| cup.send(&[y as i32, x as i32], out)),
        }
    }
}

impl Output {
    /// The column of the cursor, if it is known to be in row `y`.
    #[inline]
    pub fn column_in(&self, y: usize) -> Option<usize> {
        (self.cursor.y == y && self.cursor.x != Cursor::NOWHERE).then_some(self.cursor.x)
    }

    /// Takes a program's word for where the cursor is.
    pub fn assume_cursor(&mut self, y: usize, x: usize) {
        self.cursor = Cursor { y, x };
    }

    /// The price of moving right within a row.
    #[inline]
    pub fn skip_cost(&self, y: usize, from: usize, to: usize) -> usize {
        match self.motion.columns.forward.counted {
            Counted::Ansi { .. } => 3 + digits(to - from),
            _ => self.motion.columns.cost(from, to, true).min(self.motion.address_cost(y, to)),
        }
    }

    /// The price of reaching the start of a row from anywhere.
    pub(super) fn row_cost(&self, y: usize) -> usize {
        self.motion.address_cost(y, 0)
    }

    /// Whether stepping down leaves the cursor in its column. A program may have the driver add returns at any time.
    fn may_step_down(&self, x: usize) -> bool {
        x == 0 || !self.motion.steps_down_by_newline
    }

    #[inline]
    fn cheapest_route(&self, y: usize, x: usize) -> (usize, Route) {
        let (motion, from) = (&self.motion, self.cursor);
        let walk = |from: Cursor| {
            motion.rows.cost(from.y, y, self.may_step_down(from.x)) + motion.columns.cost(from.x, x, true)
        };
        let mut best = (motion.address_cost(y, x), Route::Address);
        let mut consider = |cost, route| best = if cost < best.0 { (cost, route) } else { best };
        if from.y != Cursor::NOWHERE {
            consider(motion.carriage_return.cost() + walk(Cursor { y: from.y, x: 0 }), Route::FromLeftEdge);
            if from.x != Cursor::NOWHERE {
                consider(walk(from), Route::FromCursor);
            }
        }
        if !matches!(motion.address, Address::Ansi) {
            consider(motion.home.cost() + walk(Cursor { y: 0, x: 0 }), Route::FromHome);
        }
        best
    }

    pub(super) fn move_cost(&self, y: usize, x: usize) -> usize {
        self.cheapest_route(y, x).0
    }

    /// Moves the cursor. A terminal that cannot get there goes to the nearest it can, the start of a line.
    #[inline]
    pub fn move_to(&mut self, y: usize, x: usize) {
        if self.cursor != (Cursor { y, x }) {
            self.travel(y, x);
        }
    }

    fn travel(&mut self, y: usize, x: usize) {
        if !self.motion.moves_with_attributes
            && let Some(pen) = self.pen.filter(|pen| !pen.attributes.is_empty())
        {
            self.set_pen(Pen { attributes: Attributes::empty(), ..pen });
        }
        let mut from = self.cursor;
        if from.y == y && from.x < x && matches!(self.motion.columns.forward.counted, Counted::Ansi { .. }) {
            self.cursor.x = x;
            return self.motion.columns.forward.counted.send(x - from.x, &mut self.bytes);
        }
        let (cost, route) = self.cheapest_route(y, x);
        if cost >= IMPOSSIBLE {
            return self.approach(y);
        }
        self.cursor = Cursor { y, x };
        match route {
            Route::Address => return self.motion.send_address(y, x, &mut self.bytes),
            Route::FromCursor => {}
            Route::FromLeftEdge => {
                self.motion.carriage_return.send(&mut self.bytes);
                from.x = 0;
            }
            Route::FromHome => {
                self.motion.home.send(&mut self.bytes);
                from = Cursor { y: 0, x: 0 };
            }
        }
        self.motion.rows.send(from.y, y, self.may_step_down(from.x), &mut self.bytes);
        self.motion.columns.send(from.x, x, true, &mut self.bytes);
    }

    /// On a printing terminal, a row that lies above is written again on a fresh line.
    #[cold]
    fn approach(&mut self, y: usize) {
        let lines = if self.cursor.y == Cursor::NOWHERE { 0 } else { y.checked_sub(self.cursor.y).unwrap_or(1) };
        self.motion.carriage_return.send(&mut self.bytes);
        (0..lines).for_each(|_| self.motion.rows.forward.once.send(&mut self.bytes));
        self.cursor = Cursor { y, x: 0 };
    }

    /// Goes to the start of the line on the terminal's word, not this model's.
    pub fn carriage_return(&mut self) {
        self.motion.carriage_return.send(&mut self.bytes);
    }
}
