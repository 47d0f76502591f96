//! Writing a dump.

use super::fields::fields;
use super::notation::write_character;
use super::{MAGIC, ROWS};
use crate::cell::{Cell, Rendition};
use crate::window::{Refused, Result, Viewport, Window};

/// The ncurses release whose format this is.
const VERSION: &[u8] = b" 6.5.20240427\n";

impl Window<'_> {
    /// The text of this window's dump.
    pub fn dump(&self) -> Result<Vec<u8>> {
        let mut out = [MAGIC, VERSION].concat();
        self.write_fields(&mut out);
        out.extend_from_slice(ROWS);
        out.push(b'\n');
        let (mut line, mut rendition) = (Vec::new(), Rendition::NORMAL);
        for y in 0..self.rows() {
            line.extend(format!("{}:", y + 1).bytes());
            for cell in self.whole_characters(y) {
                write_character(&self.complex(cell), &mut rendition, &mut line);
            }
            line.push(b'\n');
            out.try_reserve(line.len()).map_err(|_| Refused)?;
            out.append(&mut line);
        }
        Ok(out)
    }

    fn write_fields(&self, out: &mut Vec<u8>) {
        let mut state = self.state.clone();
        state.set_rendition(self.rendition());
        if u8::try_from(state.extended_pair).is_err() {
            state.attributes &= !Rendition::CHTYPE_PAIR;
        }
        if !state.is_pad() {
            state.viewport = Viewport { pad_y: 0, pad_x: 0, top: 0, left: 0, bottom: 0, right: 0 };
        }
        fields(&mut state).into_iter().for_each(|(name, field)| field.write(name, out));
    }

    /// The characters of a row. The background stands in for one that the border cuts, and for a cell of `curscr`
    /// that is not known.
    fn whole_characters(&self, y: usize) -> impl Iterator<Item = Cell> {
        self.row(y).iter().enumerate().filter_map(|(x, &cell)| {
            let is_cut = (cell.is_right_half() && x == 0) || (cell.is_left_half() && x + 1 == self.cols());
            let cell = if is_cut || cell == Cell::UNKNOWN { self.background() } else { cell };
            (!cell.is_right_half()).then_some(cell)
        })
    }
}
