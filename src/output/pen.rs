//! The look of text, and the strings with which an entry sets it.

use super::capability::{Compiler, Fixed, Template, push_parameter};
use super::palette::Color;
use crate::cell::Attributes;
use crate::terminfo::{Text, cap};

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
#[derive(Clone)]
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
    pub(super) fn compile(compiler: &Compiler) -> Self {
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
            (_, Some([red, green, blue])) => {
                out.extend_from_slice(&[0x1b, b'[', b'3' + layer as u8, b'8', b';', b'2', b';']);
                for (level, after) in [(red, b';'), (green, b';'), (blue, b'm')] {
                    push_parameter(level.into(), false, after, out);
                }
            }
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

#[derive(Clone)]
pub(super) struct PenStrings {
    pub set_all: Option<Template>,
    pub enter: [Fixed; ATTRIBUTES.len()],
    pub exit_all: Fixed,
    pub exit_standout: Fixed,
    pub exit_underline: Fixed,
    pub exit_italics: Fixed,
    pub exit_alternate: Fixed,
    pub original_pair: Fixed,
    pub coloring: Coloring,
}

impl PenStrings {
    pub fn compile(compiler: &Compiler) -> Self {
        Self {
            set_all: compiler.template(cap::SET_ATTRIBUTES),
            enter: ATTRIBUTES.map(|(_, text)| compiler.fixed(text)),
            exit_all: compiler.fixed(cap::EXIT_ATTRIBUTE_MODE),
            exit_standout: compiler.fixed(cap::EXIT_STANDOUT_MODE),
            exit_underline: compiler.fixed(cap::EXIT_UNDERLINE_MODE),
            exit_italics: compiler.fixed(cap::EXIT_ITALICS_MODE),
            exit_alternate: compiler.fixed(cap::EXIT_ALT_CHARSET_MODE),
            original_pair: compiler.fixed(cap::ORIG_PAIR),
            coloring: Coloring::compile(compiler),
        }
    }
}

pub(super) fn sgr_parameters(attributes: Attributes) -> [i32; SGR_PARAMETERS] {
    std::array::from_fn(|at| attributes.contains(ATTRIBUTES[at].0).into())
}
