//! The few facts about a screen that its windows and its reader need, readable while another thread draws.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64};

use crate::screen::{Layout, Presence, Screen};
use crate::window::Size;

#[derive(Default)]
pub struct Summary {
    /// Rows, columns, and the lines ripped off the top and the bottom, in 16 bits each.
    layout: AtomicU64,
    pair_limit: AtomicU32,
    is_inside: AtomicBool,
    shows_picture: AtomicBool,
    keypad: AtomicBool,
}

/// Stores only a change, so that a thread that draws writes nothing that the others read.
macro_rules! update {
    ($($place:expr => $value:expr),+ $(,)?) => {$(
        if $place.load(Relaxed) != $value {
            $place.store($value, Relaxed);
        }
    )+};
}

impl Summary {
    pub fn publish(&self, screen: &Screen) {
        let Layout { size, lines_above, lines_below, .. } = screen.layout;
        let layout =
            [lines_below, lines_above, size.cols, size.rows].into_iter().fold(0, |all, n| all << 16 | n as u64);
        update! {
            self.layout => layout,
            self.pair_limit => screen.colors.pair_limit() as u32,
            self.is_inside => screen.presence() == Presence::Inside,
            self.shows_picture => screen.presence() != Presence::Outside,
            self.keypad => screen.keypad(),
        }
    }

    /// The size and how it is shared out.
    #[inline]
    pub fn layout(&self) -> Layout {
        let packed = self.layout.load(Relaxed);
        let [rows, cols, lines_above, lines_below] = [0, 16, 32, 48].map(|shift| usize::from((packed >> shift) as u16));
        Layout { size: Size { rows, cols }, lines_above, lines_below, ..Layout::default() }
    }

    /// The pair of that number, if colours are started and there is one.
    #[inline]
    pub fn existing_pair(&self, number: i32) -> Option<u16> {
        (number.cast_unsigned() < self.pair_limit.load(Relaxed)).then_some(number as u16)
    }

    pub fn is_inside(&self) -> bool {
        self.is_inside.load(Relaxed)
    }

    /// Whether the screen that was there before curses has yet to be brought back.
    pub fn shows_picture(&self) -> bool {
        self.shows_picture.load(Relaxed)
    }

    pub fn keypad(&self) -> bool {
        self.keypad.load(Relaxed)
    }
}
