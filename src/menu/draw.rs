//! Drawing the items on the canvas.

use super::text::Shown;
use super::{Look, Menu};
use crate::cell::{Cell, Rendition};
use crate::window::Window;

impl Menu {
    pub fn draw(&self, canvas: &mut Window) {
        canvas.store_background(Cell::BLANK.with_rendition(self.rendition(Look::Back)));
        canvas.erase();
        canvas.store_background(Cell::BLANK);
        let (grid, spacing) = (self.grid(), self.style.spacing);
        for row in 0..grid.rows {
            go_to(canvas, row * spacing.rows, 0);
            for item in grid.row(row) {
                self.draw_at_cursor(canvas, item);
                let (line, column) = canvas.cursor();
                go_to(canvas, line, column + spacing.columns);
            }
        }
    }

    pub fn draw_item(&self, canvas: &mut Window, item: usize) {
        let (line, column) = self.origin(item);
        go_to(canvas, line, column);
        self.draw_at_cursor(canvas, item);
    }

    fn draw_at_cursor(&self, canvas: &mut Window, index: usize) {
        let (item, is_current, start) = (&self.items[index], index == self.place.item, canvas.cursor());
        self.draw_mark(canvas, is_current, item.is_selected.get());
        let look = match (item.is_selectable(), is_current || item.is_selected.get()) {
            (false, _) => Look::Grey,
            (true, true) => Look::Fore,
            (true, false) => Look::Back,
        };
        canvas.set_rendition(self.rendition(look));
        write_padded(canvas, item.name.get().bytes(), self.layout.name_width);
        if !self.shows_descriptions() {
            return;
        }
        let gap = self.style.spacing.description;
        write_blanks(canvas, gap / 2);
        let pad_column = canvas.cursor().1;
        write(canvas, &[self.style.pad]);
        write_blanks(canvas, gap - gap / 2 - 1);
        write_padded(canvas, item.description.get().bytes(), self.layout.description_width);
        self.draw_spacer_lines(canvas, start, pad_column);
    }

    fn draw_mark(&self, canvas: &mut Window, is_current: bool, is_selected: bool) {
        // Highlighting the mark of a selected item tells it from the current one.
        let back = self.rendition(Look::Back);
        canvas.set_rendition(if is_selected && !is_current { self.rendition(Look::Fore).over(back) } else { back });
        write_padded(
            canvas,
            if is_current || is_selected { self.style.mark_text() } else { b"" },
            self.style.mark_width,
        );
    }

    /// Carries the pad character down through the lines between this row and the next.
    fn draw_spacer_lines(&self, canvas: &mut Window, (top, left): (usize, usize), pad_column: usize) {
        let end = canvas.cursor();
        canvas.set_rendition(self.rendition(Look::Back));
        for line in top + 1..canvas.rows().min(top + self.style.spacing.rows) {
            go_to(canvas, line, left);
            write_blanks(canvas, self.layout.item_width);
            go_to(canvas, line, pad_column);
            write(canvas, &[self.style.pad]);
        }
        go_to(canvas, end.0, end.1);
    }

    fn rendition(&self, look: Look) -> Rendition {
        Rendition::from_chtype(self.style.attributes(look))
    }
}

/// A place off the canvas comes only after the last item of a row, where nothing more is drawn.
fn go_to(canvas: &mut Window, line: usize, column: usize) {
    canvas.move_to(line as i32, column as i32).ok();
}

/// Filling the last cell of a window counts as a failure, so the result says nothing.
fn write(canvas: &mut Window, text: &[u8]) {
    canvas.add_bytes(text).ok();
}

fn write_blanks(canvas: &mut Window, count: usize) {
    const BLANKS: &[u8] = &[b' '; 64];
    (0..count).step_by(BLANKS.len()).for_each(|done| write(canvas, &BLANKS[..BLANKS.len().min(count - done)]));
}

fn write_padded(canvas: &mut Window, text: &[u8], width: usize) {
    if text.iter().all(|byte| matches!(byte, b' '..=b'~')) {
        write(canvas, text);
        return write_blanks(canvas, width.saturating_sub(text.len()));
    }
    canvas.glyphs.charset.follow_locale();
    let shown = Shown::new(text, &mut canvas.glyphs.charset);
    canvas.add_codes(&shown.codes).ok();
    write_blanks(canvas, width.saturating_sub(shown.columns));
}
