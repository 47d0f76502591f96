//! Between the mouse's coordinates and a window's.

use crate::window::WindowState;

/// The part of the terminal that a window covers.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    top: i32,
    left: i32,
    rows: i32,
    cols: i32,
}

impl Placement {
    pub fn of(window: &WindowState) -> Self {
        let top = i32::from(window.begin_y) + i32::from(window.lines_above);
        Self { top, left: window.begin_x.into(), rows: window.rows() as i32, cols: window.cols() as i32 }
    }

    pub fn to_window(self, y: i32, x: i32) -> Option<(i32, i32)> {
        Some((y.checked_sub(self.top)?, x.checked_sub(self.left)?)).filter(|&(y, x)| self.holds(y, x))
    }

    pub fn to_screen(self, y: i32, x: i32) -> Option<(i32, i32)> {
        self.holds(y, x).then(|| (y + self.top, x + self.left))
    }

    fn holds(self, y: i32, x: i32) -> bool {
        (0..self.rows).contains(&y) && (0..self.cols).contains(&x)
    }
}
