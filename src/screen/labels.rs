//! Soft labels, on the terminal's own label line or on the bottom line of the screen.

use std::ffi::{CStr, CString};

use crate::cell::{Attributes, Cell, Charset, Rendition, Width, line_drawing};
use crate::output::Output;
use crate::terminfo::{Entry, cap};
use crate::window::{Refused, Result, Window};

/// How labels are grouped; the numbers are `slk_init`'s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabelFormat {
    ThreeTwoThree = 0,
    FourFour = 1,
    FourFourFour = 2,
    /// With a line above that names the function keys.
    FourFourFourIndexed = 3,
}

impl LabelFormat {
    pub fn from_number(number: i32) -> Result<Self> {
        let all = [Self::ThreeTwoThree, Self::FourFour, Self::FourFourFour, Self::FourFourFourIndexed];
        all.into_iter().find(|&format| format as i32 == number).ok_or(Refused)
    }

    /// The screen lines that the labels take on this terminal: none if it has a place of its own for them.
    pub fn lines(self, entry: &Entry) -> usize {
        match self {
            Self::ThreeTwoThree | Self::FourFour if entry.number(cap::NUM_LABELS) > Some(0) => 0,
            Self::FourFourFourIndexed => 2,
            _ => 1,
        }
    }

    fn groups(self) -> &'static [usize] {
        match self {
            Self::ThreeTwoThree => &[3, 2, 3],
            Self::FourFour => &[4, 4],
            _ => &[4, 4, 4],
        }
    }
}

/// Where text stands within its label; the numbers are `slk_set`'s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Justification {
    Left = 0,
    Centered = 1,
    Right = 2,
}

impl Justification {
    pub fn from_number(number: i32) -> Result<Self> {
        [Self::Left, Self::Centered, Self::Right].into_iter().find(|&place| place as i32 == number).ok_or(Refused)
    }
}

#[derive(Clone)]
struct Label {
    /// In the locale's encoding, without blanks around it.
    text: CString,
    /// Padded to the label's width.
    shown: Vec<u32>,
}

#[derive(Clone)]
pub struct SoftLabels {
    format: LabelFormat,
    labels: Vec<Label>,
    width: usize,
    rendition: Rendition,
    is_changed: bool,
    is_hidden: bool,
}

impl SoftLabels {
    pub fn new(format: LabelFormat, entry: &Entry) -> Self {
        let number = |number, default| entry.number(number).unwrap_or(default).clamp(1, 255) as usize;
        let (count, width) = match (format.lines(entry), format.groups().iter().sum()) {
            (0, _) => (number(cap::NUM_LABELS, 8), number(cap::LABEL_WIDTH, 8) * number(cap::LABEL_HEIGHT, 1)),
            (_, 8) => (8, 8),
            (_, count) => (count, 5),
        };
        let may_lose_standout = entry.number(cap::NO_COLOR_VIDEO).is_none_or(|conflicts| conflicts & 1 == 1);
        let attributes = if may_lose_standout { Attributes::REVERSE } else { Attributes::STANDOUT };
        let labels = vec![Label { text: CString::default(), shown: vec![b' '.into(); width] }; count];
        Self { format, labels, width, rendition: Rendition::new(attributes, 0), is_changed: true, is_hidden: false }
    }

    fn index(&self, number: i32) -> Result<usize> {
        usize::try_from(number)
            .ok()
            .and_then(|number| number.checked_sub(1))
            .filter(|&index| index < self.labels.len())
            .ok_or(Refused)
    }

    /// Sets a label to as much of `text` as is printable and fits.
    pub fn set(&mut self, number: i32, text: &[u32], justification: Justification, charset: &Charset) -> Result {
        let index = self.index(number)?;
        let (mut kept, mut columns) = (Vec::new(), 0);
        for &code in text.iter().skip_while(|&&code| matches!(code, 0x9..=0xd | 0x20)) {
            let width = match charset.width(code) {
                Width::Control => break,
                Width::Mark => 0,
                Width::Single => 1,
                Width::Double => 2,
            };
            if columns + width > self.width {
                break;
            }
            kept.push(code);
            columns += width;
        }
        let (spare, mut bytes) = (self.width - columns, Vec::new());
        let before = spare * justification as usize / 2;
        kept.iter().for_each(|&code| _ = charset.encode(code, &mut bytes));
        let blanks = |count| std::iter::repeat_n(u32::from(b' '), count);
        self.labels[index] = Label {
            text: CString::new(bytes.trim_ascii_end()).unwrap_or_default(),
            shown: blanks(before).chain(kept).chain(blanks(spare - before)).collect(),
        };
        self.touch();
        Ok(())
    }

    pub fn text(&self, number: i32) -> Result<&CStr> {
        Ok(&self.labels[self.index(number)?].text)
    }

    pub fn rendition(&self) -> Rendition {
        self.rendition
    }

    pub fn set_rendition(&mut self, rendition: Rendition) {
        self.rendition = rendition;
        self.touch();
    }

    pub fn is_hidden(&self) -> bool {
        self.is_hidden
    }

    pub fn set_hidden(&mut self, is_hidden: bool) {
        self.is_hidden = is_hidden;
        self.touch();
    }

    /// Has the labels drawn again at their next refresh.
    pub fn touch(&mut self) {
        self.is_changed = true;
    }

    /// The column of each label. The groups are spread over the line, one blank apart at least.
    fn columns(&self, line_width: usize) -> impl Iterator<Item = usize> + use<> {
        let (groups, step) = (self.format.groups(), self.width + 1);
        let taken = self.labels.len() * step - groups.len();
        let gap = (line_width.saturating_sub(taken) / (groups.len() - 1)).max(1);
        let group_of_each = groups.iter().enumerate().flat_map(|(group, &size)| std::iter::repeat_n(group, size));
        group_of_each.enumerate().map(move |(index, group)| index * step + group * (gap - 1))
    }

    /// Draws into the window that was ripped off for the labels, if anything has changed.
    pub fn draw(&mut self, window: &mut Window) {
        if !std::mem::take(&mut self.is_changed) {
            return;
        }
        window.set_rendition(Rendition::NORMAL);
        window.erase();
        if self.is_hidden {
            return;
        }
        let (last_line, cols) = (i32::from(window.last_y), window.cols());
        if self.format == LabelFormat::FourFourFourIndexed {
            window.draw_horizontal_line(line_drawing::cell(line_drawing::HORIZONTAL), cols);
        }
        for (index, (label, x)) in self.labels.iter().zip(self.columns(cols)).enumerate() {
            if self.format == LabelFormat::FourFourFourIndexed && window.move_to(0, x as i32).is_ok() {
                window.overwrite_line(format!("F{}", index + 1).bytes().map(|byte| Cell::from_chtype(byte.into())));
            }
            if window.move_to(last_line, x as i32).is_ok() {
                window.set_rendition(self.rendition);
                // Refused only where the label reaches the end of the line.
                let _ = window.add_codes(&label.shown);
            }
        }
    }

    /// Programs the terminal's own labels, if anything has changed.
    pub fn send(&mut self, entry: &Entry, output: &mut Output, charset: &Charset) {
        if !std::mem::take(&mut self.is_changed) {
            return;
        }
        if self.is_hidden {
            output.send(entry, cap::LABEL_OFF);
            return;
        }
        for (number, label) in (1..).zip(&self.labels) {
            let mut text = Vec::new();
            label.shown.iter().for_each(|&code| _ = charset.encode(code, &mut text));
            output.send_with_text(entry, cap::PLAB_NORM, number, &text);
        }
        output.send(entry, cap::LABEL_ON);
    }
}
