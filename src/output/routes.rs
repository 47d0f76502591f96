//! The ways from one place to another, and their prices in bytes.

use std::hint::select_unpredictable;

use super::capability::{CSI, Compiler, Counted, Fixed, IMPOSSIBLE, Repeatable, Template, digits, push_parameter};
use super::family::Traits;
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

#[derive(Clone)]
enum Address {
    Ansi { is_short: bool },
    General(Option<Template>),
}

/// The moves along the rows or along the columns.
#[derive(Clone)]
struct Axis {
    forward: Repeatable,
    backward: Repeatable,
    absolute: Counted,
}

/// How to get from one row or column to another.
#[derive(Clone, Copy)]
enum Way {
    Absolute,
    Counted,
    /// One at a time, which is also the way to stay.
    Steps,
}

impl Axis {
    #[inline(always)]
    fn relative(&self, from: usize, to: usize) -> (&Repeatable, usize) {
        (select_unpredictable(to > from, &self.forward, &self.backward), to.abs_diff(from))
    }

    /// The cheapest way, and its price.
    #[inline(always)]
    fn plan(&self, from: usize, to: usize, may_step_forward: bool) -> (usize, Way) {
        if from == to {
            return (0, Way::Steps);
        }
        let (relative, distance) = self.relative(from, to);
        let by_steps = if may_step_forward | (to < from) { relative.once.cost() * distance } else { usize::MAX };
        let best = cheaper((by_steps, Way::Steps), (relative.counted.cost(distance), Way::Counted));
        cheaper(best, (self.absolute.cost(to), Way::Absolute))
    }

    #[inline(always)]
    fn send(&self, way: Way, from: usize, to: usize, out: &mut Vec<u8>) {
        let (relative, distance) = self.relative(from, to);
        match way {
            Way::Steps => (0..distance).for_each(|_| relative.once.send(out)),
            Way::Counted => relative.counted.send(distance, out),
            Way::Absolute => self.absolute.send(to, out),
        }
    }
}

/// The first, unless the second costs less.
#[inline(always)]
fn cheaper<T>(first: (usize, T), second: (usize, T)) -> (usize, T) {
    select_unpredictable(second.0 < first.0, second, first)
}

#[derive(Clone)]
pub struct Motion {
    address: Address,
    home: Fixed,
    carriage_return: Fixed,
    rows: Axis,
    columns: Axis,
    steps_down_by_newline: bool,
    pub moves_with_attributes: bool,
}

#[derive(Clone, Copy)]
enum Start {
    /// The place is addressed, and there is no way to go.
    There,
    Cursor,
    LeftEdge,
    Home,
}

#[derive(Clone, Copy)]
pub struct Route {
    start: Start,
    down: Way,
    across: Way,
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
            address: if compiler.fixed(cap::CURSOR_ADDRESS).bytes() == b"\x1b[%i%p1%d;%p2%dH" {
                Address::Ansi { is_short: compiler.traits.contains(Traits::SHORT_FORMS) }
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
    pub fn address_cost(&self, y: usize, x: usize) -> usize {
        match &self.address {
            Address::Ansi { is_short: true } if x == 0 => 3 + digits(y + 1, true),
            Address::Ansi { .. } => 4 + digits(y + 1, false) + digits(x + 1, false),
            Address::General(template) => template.as_ref().map_or(IMPOSSIBLE, |cup| cup.cost(&[y as i32, x as i32])),
        }
    }

    #[inline]
    fn send_address(&self, y: usize, x: usize, out: &mut Vec<u8>) {
        match &self.address {
            Address::Ansi { is_short } => {
                out.extend_from_slice(CSI);
                if *is_short && x == 0 {
                    return push_parameter(y + 1, true, b'H', out);
                }
                // Not every emulator takes an empty first parameter.
                push_parameter(y + 1, false, b';', out);
                push_parameter(x + 1, false, b'H', out);
            }
            Address::General(template) => template.iter().for_each(|cup| cup.send(&[y as i32, x as i32], out)),
        }
    }

    /// The price of moving right within a row.
    #[inline(always)]
    pub fn skip_cost(&self, y: usize, from: usize, to: usize) -> usize {
        match &self.columns.forward.counted {
            skip @ Counted::Ansi { omits_one: true, .. } => skip.cost(to - from),
            _ => self.cheapest_skip(y, from, to),
        }
    }

    #[inline(never)]
    fn cheapest_skip(&self, y: usize, from: usize, to: usize) -> usize {
        self.columns.plan(from, to, true).0.min(self.address_cost(y, to))
    }

    /// Moves right by the way that is nearly always best, if the terminal has it, without pricing any other.
    #[inline]
    pub fn try_skipping(&self, from: Cursor, to: Cursor, out: &mut Vec<u8>) -> bool {
        let skip = &self.columns.forward.counted;
        let can_skip = from.y == to.y && from.x < to.x && matches!(skip, Counted::Ansi { omits_one: true, .. });
        if can_skip {
            skip.send(to.x - from.x, out);
        }
        can_skip
    }

    /// Whether stepping down leaves the cursor in its column. A program may have the driver add returns at any time.
    fn may_step_down(&self, x: usize) -> bool {
        x == 0 || !self.steps_down_by_newline
    }

    #[inline(always)]
    fn walk(&self, start: Start, from: Cursor, to: Cursor) -> (usize, Route) {
        let (rows, down) = self.rows.plan(from.y, to.y, self.may_step_down(from.x));
        let (columns, across) = self.columns.plan(from.x, to.x, true);
        (rows + columns, Route { start, down, across })
    }

    #[inline(never)]
    fn walk_from_home(&self, to: Cursor) -> (usize, Route) {
        let (cost, route) = self.walk(Start::Home, Cursor { y: 0, x: 0 }, to);
        (self.home.cost() + cost, route)
    }

    #[inline(never)]
    pub fn cheapest_route(&self, from: Cursor, to: Cursor) -> (usize, Route) {
        let mut best =
            (self.address_cost(to.y, to.x), Route { start: Start::There, down: Way::Steps, across: Way::Steps });
        if from.y != Cursor::NOWHERE {
            let (cost, route) = self.walk(Start::LeftEdge, Cursor { y: from.y, x: 0 }, to);
            best = cheaper(best, (self.carriage_return.cost() + cost, route));
            // No step across is shorter than a return of one byte, which also allows the most ways down.
            let is_beaten = to.x == 0 && from.x != 0 && self.carriage_return.cost() == 1;
            if from.x != Cursor::NOWHERE && !is_beaten {
                best = cheaper(best, self.walk(Start::Cursor, from, to));
            }
        }
        if matches!(self.address, Address::Ansi { is_short: true }) {
            best
        } else {
            cheaper(best, self.walk_from_home(to))
        }
    }

    #[inline]
    pub fn send(&self, route: Route, mut from: Cursor, Cursor { y, x }: Cursor, out: &mut Vec<u8>) {
        match route.start {
            Start::There => return self.send_address(y, x, out),
            Start::Cursor => {}
            Start::LeftEdge => {
                self.carriage_return.send(out);
                from.x = 0;
            }
            Start::Home => {
                self.home.send(out);
                from = Cursor { y: 0, x: 0 };
            }
        }
        self.rows.send(route.down, from.y, y, out);
        self.columns.send(route.across, from.x, x, out);
    }

    /// Goes to the start of the line so many below.
    pub fn feed_lines(&self, lines: usize, out: &mut Vec<u8>) {
        self.carriage_return.send(out);
        (0..lines).for_each(|_| self.rows.forward.once.send(out));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::output::samples::{self, TERMINALS};

    fn travel(motion: &Motion, from: Cursor, to: Cursor) -> (usize, String) {
        let ((cost, route), mut bytes) = (motion.cheapest_route(from, to), Vec::new());
        motion.send(route, from, to, &mut bytes);
        (cost, bytes.iter().map(|&byte| char::from(byte)).collect())
    }

    fn motion(terminal: &str) -> Motion {
        samples::output(terminal).motion
    }

    fn place() -> impl Strategy<Value = Cursor> {
        (prop_oneof![0..3usize, 0..120usize], prop_oneof![0..3usize, 0..1200usize]).prop_map(|(y, x)| Cursor { y, x })
    }

    #[test]
    fn the_shortest_way_is_taken() {
        let (xterm, at) = (motion("xterm"), |y, x| Cursor { y, x });
        for (to, bytes) in [(at(6, 0), "\r\n"), (at(5, 19), "\x08"), (at(4, 20), "\x1b[A"), (at(15, 50), "\x1b[16;51H")]
        {
            assert_eq!(travel(&xterm, at(5, 20), to).1, bytes);
        }
    }

    #[test]
    fn only_a_known_family_gets_a_parameter_left_out() {
        let to = Cursor { y: 4, x: 0 };
        assert_eq!(travel(&motion("xterm"), Cursor::UNKNOWN, to).1, "\x1b[5H");
        assert_eq!(travel(&motion("lookalike"), Cursor::UNKNOWN, to).1, "\x1b[5;1H");
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Default::default() })]

        #[test]
        fn the_price_of_a_motion_is_its_length(
            terminal in prop::sample::select(&TERMINALS[..]),
            from in prop_oneof![4 => place(), 1 => Just(Cursor::UNKNOWN)],
            to in place(),
        ) {
            let motion = motion(terminal);
            let (cost, bytes) = travel(&motion, from, to);
            prop_assert_eq!(cost, bytes.chars().count());
            prop_assert!(cost <= motion.address_cost(to.y, to.x));
        }
    }
}
