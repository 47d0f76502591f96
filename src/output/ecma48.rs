//! One merged, minimal SGR sequence for each change of pen, on terminals whose strings are all of that kind.

use super::capability::{CSI, Fixed};
use super::family::Traits;
use super::palette::Color;
use super::pen::{ATTRIBUTES, Coloring, Pen, PenStrings, SGR_PARAMETERS, sgr_parameters};
use crate::cell::Attributes;

/// A set of the SGR parameters 1 to 9, each at the bit of its number.
type Modes = u16;

const BOLD_OR_DIM: Modes = 1 << 1 | 1 << 2;
const ITALIC: Modes = 1 << 3;
const UNDERLINE_AND_REVERSE: Modes = 1 << 4 | 1 << 7;
const CACHED_COLORS: usize = 256;
const SPELLING_ROOM: usize = 27;

/// The parameters that select one colour, with a semicolon after them.
#[derive(Clone, Copy)]
struct Spelling {
    color: Color,
    length: u8,
    text: [u8; SPELLING_ROOM],
}

impl Spelling {
    fn new(color: Color, parameters: &[u8]) -> Option<Self> {
        let mut text = [b';'; SPELLING_ROOM];
        text[..SPELLING_ROOM - 1].get_mut(..parameters.len())?.copy_from_slice(parameters);
        Some(Self { color, length: parameters.len() as u8 + 1, text })
    }

    fn nothing(color: Color) -> Self {
        Self { color, length: 0, text: [0; SPELLING_ROOM] }
    }

    /// Expands the entry's string at the end of `out`, and takes it off again.
    #[cold]
    fn learn(layer: usize, color: Color, coloring: &Coloring, out: &mut Vec<u8>) -> Self {
        let start = out.len();
        coloring.send(layer, color, out);
        let spelling = parameters(&out[start..]).and_then(|text| Self::new(color, text));
        out.truncate(start);
        spelling.unwrap_or(Self::nothing(color))
    }

    #[inline]
    fn send(&self, out: &mut Vec<u8>) {
        // A copy of fixed length needs no call.
        let end = out.len() + usize::from(self.length);
        out.extend_from_slice(&self.text);
        out.truncate(end);
    }
}

#[derive(Clone)]
pub struct Ecma48 {
    /// The parameters for each bit of the attributes.
    modes: [Modes; 16],
    /// The modes that a parameter from 22 to 29 is known to turn off.
    exits: Modes,
    /// The entry shows that parameters 39 and 49 select the default colours.
    has_default_colors: bool,
    /// Foregrounds, then backgrounds, each at the sum of its colour's bytes; empty until colours are started.
    spellings: Vec<Spelling>,
}

/// What stands between `CSI` and `m`, if the string is one SGR sequence.
fn parameters(sequence: &[u8]) -> Option<&[u8]> {
    let inner = sequence.strip_prefix(CSI)?.strip_suffix(b"m")?;
    inner.iter().all(|byte| matches!(byte, b'0'..=b';')).then_some(inner)
}

/// The modes that an SGR sequence sets, whatever it says about the character set.
fn modes_of(sequence: &[u8], exit_alternate: &[u8]) -> Option<Modes> {
    let sequence = sequence.strip_prefix(exit_alternate).unwrap_or(sequence);
    let sequence = sequence.strip_suffix(exit_alternate).unwrap_or(sequence);
    if sequence.is_empty() {
        return Some(0);
    }
    parameters(sequence)?.split(|&byte| byte == b';').try_fold(0, |modes, parameter| match parameter {
        [] | b"0" | b"10" => Some(modes),
        [digit @ b'1'..=b'9'] => Some(modes | 1 << (digit - b'0')),
        _ => None,
    })
}

/// The modes that the entry ends one by one, and with the right family the others too.
fn exits(strings: &PenStrings, traits: Traits) -> Modes {
    let ended = |exit: &Fixed| match parameters(exit.bytes()) {
        Some(&[b'2', digit @ b'3'..=b'9']) => 1 << (digit - b'0'),
        _ => 0,
    };
    let listed: Modes = ended(&strings.exit_underline) | ended(&strings.exit_standout) | ended(&strings.exit_italics);
    let has_all = traits.contains(Traits::RENDITION_EXITS) && listed & UNDERLINE_AND_REVERSE == UNDERLINE_AND_REVERSE;
    if has_all { listed | BOLD_OR_DIM | 1 << 5 | 1 << 8 } else { listed }
}

impl Ecma48 {
    pub fn recognize(strings: &PenStrings, traits: Traits) -> Option<Self> {
        let (exit_alternate, has_colors) =
            (strings.exit_alternate.bytes(), !matches!(strings.coloring, Coloring::None));
        let resets = strings.exit_all.exists() && modes_of(strings.exit_all.bytes(), exit_alternate)? == 0;
        let original_pair = if has_colors { parameters(strings.original_pair.bytes())? } else { b"" };
        let colors_merge = match &strings.coloring {
            Coloring::None => true,
            Coloring::Ansi(layers) => layers.iter().all(|layer| {
                [0, 7, 8, 255]
                    .iter()
                    .all(|&color| parameters(&layer.expanded(&[color])).is_some_and(|text| !text.starts_with(b"0")))
            }),
            _ => false,
        };
        // A character set that SGR selects would be lost in a reset.
        if !resets || !colors_merge || exit_alternate.ends_with(b"m") || !matches!(original_pair, b"" | b"0" | b"39;49")
        {
            return None;
        }
        let mut modes = [0; 16];
        for (at, (attribute, _)) in
            ATTRIBUTES.into_iter().enumerate().filter(|(_, entry)| entry.0 != Attributes::ALTCHARSET)
        {
            modes[attribute.bits().trailing_zeros() as usize - 16] = match &strings.set_all {
                Some(set_all) if at < SGR_PARAMETERS => {
                    modes_of(&set_all.expanded(&sgr_parameters(attribute)), exit_alternate)?
                }
                _ => modes_of(strings.enter[at].bytes(), exit_alternate)?,
            };
        }
        let exits = exits(strings, traits);
        Some(Self { modes, exits, has_default_colors: original_pair == b"39;49", spellings: Vec::new() })
    }

    pub fn expect_colors(&mut self) {
        self.spellings.resize(2 * CACHED_COLORS, Spelling::nothing(Color::DEFAULT));
    }

    #[inline]
    fn modes(&self, attributes: Attributes) -> Modes {
        set_bits((attributes.bits() >> 16) as u16).fold(0, |modes, bit| modes | self.modes[usize::from(bit)])
    }

    #[inline]
    fn spelling(&mut self, layer: usize, color: Color, coloring: &Coloring, out: &mut Vec<u8>) -> &Spelling {
        let [_, red, green, blue] = color.number().to_be_bytes();
        let slot = layer * CACHED_COLORS + usize::from(red.wrapping_add(green).wrapping_add(blue));
        let spelling = &mut self.spellings[slot];
        if spelling.color != color {
            *spelling = Spelling::learn(layer, color, coloring, out);
        }
        spelling
    }

    /// Whether to start from a reset instead of undoing what `from` has and `to` lacks.
    fn is_reset_cheaper(&mut self, from: Pen, to: Pen, coloring: &Coloring, out: &mut Vec<u8>) -> bool {
        let (old, new) = (self.modes(from.attributes), self.modes(to.attributes));
        let (mut undoing, mut redoing) = (3 * (old & !new).count_ones(), 2 + 2 * (old & new).count_ones());
        // GNU screen, under whatever name, has 22 end what 3 began.
        let exits = if old & new & ITALIC == 0 { self.exits } else { self.exits & !BOLD_OR_DIM };
        let mut can_undo = old & !new & !exits == 0;
        for (layer, (old, new)) in from.colors().into_iter().zip(to.colors()).enumerate() {
            if old != new && new == Color::DEFAULT {
                (undoing, can_undo) = (undoing + 3, can_undo && self.has_default_colors);
            } else if old == new && new != Color::DEFAULT {
                redoing += u32::from(self.spelling(layer, new, coloring, out).length);
            }
        }
        !can_undo || redoing < undoing
    }

    /// Changes everything but the character set.
    pub fn change(&mut self, mut from: Pen, to: Pen, coloring: &Coloring, out: &mut Vec<u8>) {
        let start = out.len();
        out.extend_from_slice(CSI);
        let goes_default =
            |layer: usize| to.colors()[layer] == Color::DEFAULT && from.colors()[layer] != Color::DEFAULT;
        let undoes = !to.attributes.contains(from.attributes) || goes_default(0) || goes_default(1);
        if undoes && self.is_reset_cheaper(from, to, coloring, out) {
            out.extend_from_slice(b"0;");
            from = Pen::PLAIN;
        }
        if from.attributes != to.attributes {
            send_modes(self.modes(from.attributes), self.modes(to.attributes), out);
        }
        for (layer, (old, new)) in from.colors().into_iter().zip(to.colors()).enumerate() {
            if old != new && new == Color::DEFAULT {
                out.extend_from_slice(&[b'3' + layer as u8, b'9', b';']);
            } else if old != new {
                // Terminals take 16 parameters at most, and a 24-bit colour is five.
                if new.rgb().is_some() && out.len() - start > 24 {
                    out.pop();
                    out.extend_from_slice(b"m\x1b[");
                }
                self.spelling(layer, new, coloring, out).send(out);
            }
        }
        match &mut out[start + CSI.len()..] {
            [] => out.truncate(start),
            [first @ b'0', _] => {
                *first = b'm';
                out.pop();
            }
            [.., last] => *last = b'm',
        }
    }
}

fn send_modes(old: Modes, new: Modes, out: &mut Vec<u8>) {
    let (mut leaving, mut entering) = (old & !new, new & !old);
    if leaving & BOLD_OR_DIM != 0 {
        // Parameter 22 ends both.
        (leaving, entering) = (leaving & !BOLD_OR_DIM | 1 << 2, entering | new & BOLD_OR_DIM);
    }
    set_bits(leaving).for_each(|mode| out.extend_from_slice(&[b'2', b'0' + mode, b';']));
    set_bits(entering).for_each(|mode| out.extend_from_slice(&[b'0' + mode, b';']));
}

#[inline]
fn set_bits(mut bits: u16) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as u8)?;
        bits &= bits - 1;
        Some(lowest)
    })
}
