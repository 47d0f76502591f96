//! Changing attributes and colours with the strings of any entry.

use super::capability::Compiler;
use super::ecma48::Ecma48;
use super::family::{Surroundings, Traits};
use super::palette::{Color, Palette};
use super::pen::{ATTRIBUTES, Coloring, Pen, PenStrings, SGR_PARAMETERS, sgr_parameters};
use crate::cell::{Attributes, Rendition};
use crate::terminfo::{Entry, Padding, cap};

/// All that a terminal can do to the look of text.
#[derive(Clone)]
pub struct Styles {
    supported: Attributes,
    not_with_color: Attributes,
    strings: PenStrings,
    /// The entry's `AX`: SGR 39 and 49 each bring back one default colour, and do nothing else.
    has_default_codes: bool,
    takes_true_color: bool,
    /// The quick way, where the strings are all plain SGR sequences and the terminal takes them merged.
    ecma48: Option<Ecma48>,
}

fn attributes_where(test: impl Fn(usize) -> bool) -> Attributes {
    (0..ATTRIBUTES.len()).filter(|&at| test(at)).map(|at| ATTRIBUTES[at].0).collect()
}

/// Where attributes are marks on the screen, they run on to the next mark, and text drifts if they take room.
fn free_of_cookies(entry: &Entry) -> Attributes {
    match entry.number(cap::MAGIC_COOKIE_GLITCH) {
        None => Attributes::all(),
        Some(0) => Attributes::ALTCHARSET,
        Some(_) => Attributes::empty(),
    }
}

impl Styles {
    /// For sending exactly the entry's strings.
    pub fn verbatim(entry: &Entry, padding: Padding) -> Self {
        Self::compile(&Compiler::new(entry, padding, Surroundings::default(), true))
    }

    pub(super) fn compile(compiler: &Compiler) -> Self {
        let (entry, traits, strings) = (compiler.entry, compiler.traits, PenStrings::compile(compiler));
        let no_color = entry.number(cap::NO_COLOR_VIDEO).unwrap_or(0);
        let has = |at: usize| strings.enter[at].exists() || (at < SGR_PARAMETERS && strings.set_all.is_some());
        let is_wanted = traits.intersects(Traits::SHORT_FORMS | Traits::TRUE_COLOR);
        let ecma48 = is_wanted.then(|| Ecma48::recognize(&strings, traits)).flatten();
        Self {
            supported: attributes_where(has) & free_of_cookies(entry),
            not_with_color: attributes_where(|at| no_color >> at & 1 == 1),
            has_default_codes: entry.extended_flag("AX") && strings.original_pair.bytes() == b"\x1b[39;49m",
            takes_true_color: ecma48.is_some() && traits.contains(Traits::TRUE_COLOR),
            ecma48: ecma48.filter(|_| traits.contains(Traits::SHORT_FORMS)),
            strings,
        }
    }

    /// The attributes that an entry has a usable string of their own for.
    pub fn attributes_of(entry: &Entry) -> Attributes {
        attributes_where(|at| entry.string(ATTRIBUTES[at].1).is_some()) & free_of_cookies(entry)
    }

    /// Whether a 24-bit colour can be sent, and will be shown.
    pub fn takes_true_color(&self) -> bool {
        self.takes_true_color
    }

    /// Sets aside the memory that sending colours takes.
    pub(super) fn expect_colors(&mut self) {
        self.ecma48.iter_mut().for_each(Ecma48::expect_colors);
    }

    /// The nearest that the terminal has to a rendition.
    #[inline]
    pub fn pen(&self, rendition: Rendition, palette: &Palette) -> Pen {
        let mut attributes = rendition.attributes() & self.supported;
        let [mut foreground, mut background] = palette.resolve(rendition.pair());
        if matches!(self.strings.coloring, Coloring::ByPair(_)) && palette.is_started() {
            [foreground, background] = [Color::numbered(rendition.pair().into()); 2];
        }
        if attributes.intersects(self.not_with_color) && [foreground, background] != [Color::DEFAULT; 2] {
            if (attributes & self.not_with_color).contains(Attributes::REVERSE) {
                (foreground, background) = (background, foreground);
            }
            attributes -= self.not_with_color;
        }
        Pen { attributes, foreground, background }
    }

    /// Appends what takes the terminal from one pen, or from any, to another.
    #[inline]
    pub fn change(&mut self, from: Option<Pen>, to: Pen, out: &mut Vec<u8>) {
        let (Some(ecma48), Some(from)) = (&mut self.ecma48, from) else {
            return self.change_by_entry(from.map(|pen| pen.attributes), from.unwrap_or(Pen::PLAIN).colors(), to, out);
        };
        ecma48.change(from, to, &self.strings.coloring, out);
        if (from.attributes ^ to.attributes).contains(Attributes::ALTCHARSET) {
            let enters = to.attributes.contains(Attributes::ALTCHARSET);
            (if enters { &self.strings.enter[SGR_PARAMETERS - 1] } else { &self.strings.exit_alternate }).send(out);
        }
    }

    /// Appends all that sets a pen, and what undoes the colours of the last one.
    pub fn set_afresh(&self, last: Pen, pen: Pen, out: &mut Vec<u8>) {
        if last.attributes.contains(Attributes::ITALIC) {
            self.strings.exit_italics.send(out);
        }
        self.change_by_entry(None, last.colors(), pen, out);
    }

    fn change_by_entry(&self, mut attributes: Option<Attributes>, mut colors: [Color; 2], to: Pen, out: &mut Vec<u8>) {
        let goes_default = [0, 1].map(|layer| to.colors()[layer] == Color::DEFAULT && colors[layer] != Color::DEFAULT);
        if self.has_default_codes && goes_default[0] != goes_default[1] {
            let layer = usize::from(goes_default[1]);
            out.extend_from_slice([b"\x1b[39m", b"\x1b[49m"][layer]);
            colors[layer] = Color::DEFAULT;
        } else if goes_default.contains(&true) {
            let original_pair = &self.strings.original_pair;
            original_pair.send(out);
            colors = Pen::PLAIN.colors();
            // On some terminals that resets the attributes too, and on others only a reset brings back the colours.
            attributes = attributes.filter(|old| self.has_default_codes || (old.is_empty() && original_pair.exists()));
        }
        if attributes != Some(to.attributes) && self.set_attributes(attributes, to.attributes, out) {
            colors = Pen::PLAIN.colors();
        }
        for (layer, color) in to.colors().into_iter().enumerate() {
            if color != colors[layer] {
                self.strings.coloring.send(layer, color, out);
            }
        }
    }

    /// Returns whether the colours may have been reset on the way.
    fn set_attributes(&self, from: Option<Attributes>, to: Attributes, out: &mut Vec<u8>) -> bool {
        let leaving = from.unwrap_or(Attributes::all()) - to;
        let mut entering = to - from.unwrap_or_default();
        if from.is_some() && leaving.contains(Attributes::ITALIC) {
            self.strings.exit_italics.send(out);
        }
        match &self.strings.set_all {
            Some(set_all) if !to.is_empty() || !self.strings.exit_all.exists() => {
                set_all.send(&sgr_parameters(to), out);
                entering = to - ATTRIBUTES[..SGR_PARAMETERS].iter().map(|(attribute, _)| *attribute).collect();
            }
            _ if !leaving.is_empty() => {
                self.exit_attributes(leaving, out);
                entering = to;
            }
            _ => {}
        }
        let strings = ATTRIBUTES.iter().zip(&self.strings.enter);
        strings.filter(|((attribute, _), _)| entering.contains(*attribute)).for_each(|(_, enter)| enter.send(out));
        self.strings.set_all.is_some() || !leaving.is_empty()
    }

    fn exit_attributes(&self, leaving: Attributes, out: &mut Vec<u8>) {
        let alternate = self.strings.exit_alternate.bytes();
        let is_part_of_reset = !alternate.is_empty()
            && self.strings.exit_all.bytes().windows(alternate.len()).any(|part| part == alternate);
        if leaving.contains(Attributes::ALTCHARSET) && !is_part_of_reset {
            self.strings.exit_alternate.send(out);
        }
        if self.strings.exit_all.exists() {
            return self.strings.exit_all.send(out);
        }
        for (attribute, exit) in
            [(Attributes::STANDOUT, &self.strings.exit_standout), (Attributes::UNDERLINE, &self.strings.exit_underline)]
        {
            if leaving.contains(attribute) {
                exit.send(out);
            }
        }
    }
}
