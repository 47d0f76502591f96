//! Changing attributes and colours with the strings of any entry.

use super::capability::{Compiler, Fixed, Template};
use super::ecma48::Ecma48;
use super::palette::{Color, Palette};
use crate::cell::{Attributes, Rendition};
use crate::terminfo::{Entry, Padding, Text, cap};

/// Each attribute with the string that turns it on. The first nine are in the order of `sgr`'s parameters, and all
/// in that of `ncv`'s bits.
pub(super) const ATTRIBUTES: [(Attributes, Text); 16] = [
    (Attributes::STANDOUT, cap::ENTER_STANDOUT_MODE),
    (Attributes::UNDERLINE, cap::ENTER_UNDERLINE_MODE),
    (Attributes::REVERSE, cap::ENTER_REVERSE_MODE),
    (Attributes::BLINK, cap::ENTER_BLINK_MODE),
    (Attributes::DIM, cap::ENTER_DIM_MODE),
    (Attributes::BOLD, cap::ENTER_BOLD_MODE),
    (Attributes::INVISIBLE, cap::ENTER_SECURE_MODE),
    (Attributes::PROTECT, cap::ENTER_PROTECTED_MODE),
    (Attributes::ALTCHARSET, cap::ENTER_ALT_CHARSET_MODE),
    (Attributes::HORIZONTAL, cap::ENTER_HORIZONTAL_HL_MODE),
    (Attributes::LEFT, cap::ENTER_LEFT_HL_MODE),
    (Attributes::LOW, cap::ENTER_LOW_HL_MODE),
    (Attributes::RIGHT, cap::ENTER_RIGHT_HL_MODE),
    (Attributes::TOP, cap::ENTER_TOP_HL_MODE),
    (Attributes::VERTICAL, cap::ENTER_VERTICAL_HL_MODE),
    (Attributes::ITALIC, cap::ENTER_ITALICS_MODE),
];
pub(super) const SGR_PARAMETERS: usize = 9;

/// The attributes and colours that the terminal writes with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pen {
    pub attributes: Attributes,
    pub foreground: Color,
    pub background: Color,
}

impl Pen {
    pub const PLAIN: Self =
        Self { attributes: Attributes::empty(), foreground: Color::DEFAULT, background: Color::DEFAULT };

    pub(super) fn colors(self) -> [Color; 2] {
        [self.foreground, self.background]
    }
}

/// How an entry selects colours.
pub(super) enum Coloring {
    None,
    /// `setaf` and `setab`.
    Ansi([Template; 2]),
    /// `setf` and `setb`, which number blue and red the other way round.
    Legacy([Template; 2]),
    /// `scp`: the terminal holds the pairs, and a pen's foreground is the number of one.
    ByPair(Template),
}

impl Coloring {
    fn compile(compiler: &Compiler) -> Self {
        let both = |foreground, background| Some([compiler.template(foreground)?, compiler.template(background)?]);
        let ansi = both(cap::SET_A_FOREGROUND, cap::SET_A_BACKGROUND).map(Self::Ansi);
        ansi.or_else(|| both(cap::SET_FOREGROUND, cap::SET_BACKGROUND).map(Self::Legacy))
            .or_else(|| compiler.template(cap::SET_COLOR_PAIR).map(Self::ByPair))
            .unwrap_or(Self::None)
    }

    /// Selects the foreground (layer 0) or the background (layer 1).
    pub(super) fn send(&self, layer: usize, color: Color, out: &mut Vec<u8>) {
        let number = color.number();
        match (self, color.rgb()) {
            (_, Some([red, green, blue])) => out.extend(format!("\x1b[{}8;2;{red};{green};{blue}m", 3 + layer).bytes()),
            (Self::Ansi(layers), _) => layers[layer].send(&[number], out),
            (Self::Legacy(layers), _) if number < 16 => {
                layers[layer].send(&[number & 0b1010 | (number & 1) << 2 | (number & 4) >> 2], out);
            }
            (Self::Legacy(layers), _) => layers[layer].send(&[number], out),
            (Self::ByPair(select), _) if layer == 0 => select.send(&[number], out),
            _ => {}
        }
    }
}

/// All that a terminal can do to the look of text.
pub struct Styles {
    supported: Attributes,
    not_with_color: Attributes,
    pub(super) set_all: Option<Template>,
    pub(super) enter: [Fixed; ATTRIBUTES.len()],
    pub(super) exit_all: Fixed,
    pub(super) exit_standout: Fixed,
    pub(super) exit_underline: Fixed,
    pub(super) exit_italics: Fixed,
    exit_alternate: Fixed,
    pub(super) original_pair: Fixed,
    pub(super) coloring: Coloring,
    /// The quick way, where the strings above all turn out to be plain SGR sequences.
    ecma48: Option<Ecma48>,
}

impl Styles {
    /// For sending exactly the entry's strings.
    pub fn verbatim(entry: &Entry, padding: Padding) -> Self {
        Self::compile(&Compiler::new(entry, padding, true))
    }

    pub(super) fn compile(compiler: &Compiler) -> Self {
        let entry = compiler.entry;
        let among = |test: &dyn Fn(usize) -> bool| {
            (0..ATTRIBUTES.len()).filter(|&at| test(at)).map(|at| ATTRIBUTES[at].0).collect()
        };
        let (set_all, no_color) =
            (compiler.template(cap::SET_ATTRIBUTES), entry.number(cap::NO_COLOR_VIDEO).unwrap_or(0));
        // Where an attribute takes up a column, text would drift.
        let takes_no_room = entry.number(cap::MAGIC_COOKIE_GLITCH).unwrap_or(0) <= 0;
        let has = |at: usize| entry.string(ATTRIBUTES[at].1).is_some() || (at < SGR_PARAMETERS && set_all.is_some());
        let mut styles = Self {
            supported: among(&|at| has(at) && (takes_no_room || ATTRIBUTES[at].0 == Attributes::ALTCHARSET)),
            not_with_color: among(&|at| no_color >> at & 1 == 1),
            set_all,
            enter: ATTRIBUTES.map(|(_, text)| compiler.fixed(text)),
            exit_all: compiler.fixed(cap::EXIT_ATTRIBUTE_MODE),
            exit_standout: compiler.fixed(cap::EXIT_STANDOUT_MODE),
            exit_underline: compiler.fixed(cap::EXIT_UNDERLINE_MODE),
            exit_italics: compiler.fixed(cap::EXIT_ITALICS_MODE),
            exit_alternate: compiler.fixed(cap::EXIT_ALT_CHARSET_MODE),
            original_pair: compiler.fixed(cap::ORIG_PAIR),
            coloring: Coloring::compile(compiler),
            ecma48: None,
        };
        if compiler.is_ansi {
            styles.ecma48 = Ecma48::recognize(&styles, styles.exit_alternate.bytes());
        }
        styles
    }

    /// The attributes that an entry has a string of their own for.
    pub fn attributes_of(entry: &Entry) -> Attributes {
        ATTRIBUTES.iter().filter(|(_, text)| entry.string(*text).is_some()).map(|(attribute, _)| *attribute).collect()
    }

    pub fn has_colors(&self) -> bool {
        !matches!(self.coloring, Coloring::None)
    }

    /// Whether a 24-bit colour could be sent in the usual way.
    pub fn is_ecma48(&self) -> bool {
        self.ecma48.is_some()
    }

    /// The nearest that the terminal has to a rendition.
    #[inline]
    pub fn pen(&self, rendition: Rendition, palette: &Palette) -> Pen {
        let mut attributes = rendition.attributes() & self.supported;
        let [mut foreground, mut background] = palette.resolve(rendition.pair());
        if matches!(self.coloring, Coloring::ByPair(_)) && palette.is_started() {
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
        ecma48.change(from, to, &self.coloring, out);
        if (from.attributes ^ to.attributes).contains(Attributes::ALTCHARSET) {
            let enters = to.attributes.contains(Attributes::ALTCHARSET);
            (if enters { &self.enter[SGR_PARAMETERS - 1] } else { &self.exit_alternate }).send(out);
        }
    }

    /// Appends all that sets a pen, and what undoes the colours of the last one.
    pub fn set_afresh(&self, last: Pen, pen: Pen, out: &mut Vec<u8>) {
        if last.attributes.contains(Attributes::ITALIC) {
            self.exit_italics.send(out);
        }
        self.change_by_entry(None, last.colors(), pen, out);
    }

    fn change_by_entry(&self, mut attributes: Option<Attributes>, mut colors: [Color; 2], to: Pen, out: &mut Vec<u8>) {
        if (0..2).any(|layer| to.colors()[layer] == Color::DEFAULT && colors[layer] != Color::DEFAULT) {
            self.original_pair.send(out);
            colors = Pen::PLAIN.colors();
            // On some terminals that resets the attributes too, and on others only a reset brings back the colours.
            attributes = attributes.filter(|attributes| attributes.is_empty() && self.original_pair.exists());
        }
        if attributes != Some(to.attributes) && self.set_attributes(attributes, to.attributes, out) {
            colors = Pen::PLAIN.colors();
        }
        for (layer, color) in to.colors().into_iter().enumerate() {
            if color != colors[layer] {
                self.coloring.send(layer, color, out);
            }
        }
    }

    /// Returns whether the colours may have been reset on the way.
    fn set_attributes(&self, from: Option<Attributes>, to: Attributes, out: &mut Vec<u8>) -> bool {
        let leaving = from.unwrap_or(Attributes::all()) - to;
        let mut entering = to - from.unwrap_or_default();
        if from.is_some() && leaving.contains(Attributes::ITALIC) {
            self.exit_italics.send(out);
        }
        match &self.set_all {
            Some(set_all) if !to.is_empty() || !self.exit_all.exists() => {
                set_all.send(&sgr_parameters(to), out);
                entering = to - ATTRIBUTES[..SGR_PARAMETERS].iter().map(|(attribute, _)| *attribute).collect();
            }
            _ if !leaving.is_empty() => {
                self.exit_attributes(leaving, out);
                entering = to;
            }
            _ => {}
        }
        let strings = ATTRIBUTES.iter().zip(&self.enter);
        strings.filter(|((attribute, _), _)| entering.contains(*attribute)).for_each(|(_, enter)| enter.send(out));
        self.set_all.is_some() || !leaving.is_empty()
    }

    fn exit_attributes(&self, leaving: Attributes, out: &mut Vec<u8>) {
        let alternate = self.exit_alternate.bytes();
        let is_part_of_reset =
            !alternate.is_empty() && self.exit_all.bytes().windows(alternate.len()).any(|part| part == alternate);
        if leaving.contains(Attributes::ALTCHARSET) && !is_part_of_reset {
            self.exit_alternate.send(out);
        }
        if self.exit_all.exists() {
            return self.exit_all.send(out);
        }
        for (attribute, exit) in
            [(Attributes::STANDOUT, &self.exit_standout), (Attributes::UNDERLINE, &self.exit_underline)]
        {
            if leaving.contains(attribute) {
                exit.send(out);
            }
        }
    }
}

pub(super) fn sgr_parameters(attributes: Attributes) -> [i32; SGR_PARAMETERS] {
    std::array::from_fn(|at| attributes.contains(ATTRIBUTES[at].0).into())
}
