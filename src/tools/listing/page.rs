//! Breaking a list of fields into lines.

use super::style::{Form, Style};

/// The columns that the tab at the start of a line takes.
const INDENT: usize = 8;

/// The least that a line of a split string holds.
const MIN_PIECE: usize = 32;

/// Its count of columns leaves the separators out, as ncurses's does, so lines come out wider than asked.
pub(super) struct Page<'a> {
    style: &'a Style,
    pub text: Vec<u8>,
    column: usize,
    /// The column at which the line before ended.
    previous_column: usize,
    has_fields: bool,
    separator: &'static [u8],
    line_break: &'static [u8],
}

impl<'a> Page<'a> {
    pub(super) fn new(style: &'a Style, names: &[u8]) -> Self {
        let (separator, line_break): (&[u8], &[u8]) = match style.form {
            Form::Termcap => (b":", b"\\\n\t:"),
            _ if style.width == 0 || style.one_line => (b",", b"\n\t"),
            _ => (b", ", b"\n\t"),
        };
        let text = [names, separator].concat();
        let mut page =
            Self { style, column: text.len(), previous_column: 0, has_fields: false, text, separator, line_break };
        if !style.one_line {
            page.break_line();
        }
        page
    }

    /// Each kind of capability starts on a new line.
    pub(super) fn end_group(&mut self) {
        if self.column != INDENT && !self.style.one_line {
            self.break_line();
        }
    }

    /// Goes back to the end of the line before, if that has fields and this one is still empty.
    pub(super) fn resume_fields(&mut self) {
        if self.has_fields {
            self.undo_break();
        }
    }

    fn undo_break(&mut self) {
        if self.text.ends_with(self.line_break) {
            self.text.truncate(self.text.len() - self.line_break.len());
            self.text.extend((self.style.form != Form::Termcap).then_some(b' '));
            self.column = self.previous_column;
        }
    }

    pub(super) fn add(&mut self, field: &[u8]) {
        if self.column > INDENT && self.overflows(field) {
            self.break_line();
        }
        if self.style.splits_strings && self.overflows(field) && !field.contains(&b'\n') && !field.starts_with(b"..") {
            self.add_in_pieces(field);
        } else {
            self.text.extend(field);
            self.column += field.len();
        }
        self.text.extend(self.separator);
        self.has_fields = true;
    }

    pub(super) fn finish(mut self) -> Vec<u8> {
        self.undo_break();
        self.trim();
        // ncurses's long form loses the last comma with the blanks that end the last string.
        if self.style.form == Form::Long && self.text.ends_with(b" ,") {
            self.text.pop();
            self.trim();
        }
        self.text.push(b'\n');
        self.text
    }

    fn overflows(&self, field: &[u8]) -> bool {
        self.column + field.len() + self.separator.len() > self.style.width
    }

    /// Later lines start under the value. No escape is cut, and no blank is left where a reader would drop it.
    fn add_in_pieces(&mut self, field: &[u8]) {
        let is_termcap = self.style.form == Form::Termcap;
        let hang = field.iter().position(|&byte| byte == b'=').map_or(0, |name| INDENT.min(name + 1));
        let field = field.split(|&byte| byte == b' ').collect::<Vec<_>>().join(&br"\s"[..]);
        let (width, mut rest) = (self.style.width.max(MIN_PIECE), &field[..]);
        let mut room = width;
        while !rest.is_empty() {
            let (piece, later) = rest.split_at(cut(rest, room));
            self.text.extend(piece);
            if !later.is_empty() {
                self.text.extend(if is_termcap { &b"\\\n\t"[..] } else { b"\n\t" });
                self.text.resize(self.text.len() + hang + usize::from(is_termcap), b' ');
            }
            (rest, room) = (later, width - hang);
        }
        self.column = width;
    }

    fn break_line(&mut self) {
        self.trim();
        self.text.extend(self.line_break);
        self.previous_column = std::mem::replace(&mut self.column, INDENT);
    }

    fn trim(&mut self) {
        while self.text.pop_if(|byte| *byte == b' ').is_some() {}
    }
}

/// The last place up to `room` at which a spelled string can go on in another line, or else the first after it.
fn cut(text: &[u8], room: usize) -> usize {
    let (mut end, mut best) = (0, None);
    while end < text.len() && (end <= room || best.is_none()) {
        if end > 0 {
            best = Some(end);
        }
        end += match &text[end..] {
            [b'\\', b'0'..=b'3', b'0'..=b'7', b'0'..=b'7', ..] => 4,
            [b'%', b'\\', ..] => 1,
            [b'\\' | b'^' | b'%', ..] => 2,
            _ => 1,
        };
    }
    best.filter(|_| text.len() > room).unwrap_or(text.len())
}
