//! One merged, minimal SGR sequence for each change of pen, on terminals whose strings are all of that kind.

use super::capability::CSI;
use super::palette::Color;
use super::style::{ATTRIBUTES, Coloring, Pen, SGR_PARAMETERS, Styles, sgr_parameters};
use crate::cell::Attributes;

/// A set of the SGR parameters 1 to 9, each at the bit of its number.
type Modes = u16;

const BOLD_OR_DIM: Modes = 1 << 1 | 1 << 2;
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

    #[inline]
    fn send(&self, out: &mut Vec<u8>) {
        // A copy of fixed length needs no call.
        let end = out.len() + usize::from(self.length);
        out.extend_from_slice(&self.text);
        out.truncate(end);
    }
}

pub struct Ecma48 {
    /// The parameters for each bit of the attributes.
    modes: [Modes; 16],
    /// The entry shows that parameters 22 to 29 turn modes off one by one.
    has_exits: bool,
    /// The entry shows that parameters 39 and 49 select the default colours.
    has_default_colors: bool,
    /// Foregrounds, then backgrounds, each at the sum of its colour's bytes; empty until a colour is used.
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

impl Ecma48 {
    pub fn recognize(styles: &Styles, exit_alternate: &[u8]) -> Option<Self> {
        let resets = styles.exit_all.exists() && modes_of(styles.exit_all.bytes(), exit_alternate)? == 0;
        let original_pair = if styles.has_colors() { parameters(styles.original_pair.bytes())? } else { b"" };
        let colors_merge = match &styles.coloring {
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
            modes[attribute.bits().trailing_zeros() as usize - 16] = match &styles.set_all {
                Some(set_all) if at < SGR_PARAMETERS => {
                    modes_of(&set_all.expanded(&sgr_parameters(attribute)), exit_alternate)?
                }
                _ => modes_of(styles.enter[at].bytes(), exit_alternate)?,
            };
        }
        let has_exits =
            styles.exit_underline.bytes() == b"\x1b[24m" && styles.exit_standout.bytes().starts_with(b"\x1b[2");
        Some(Self { modes, has_exits, has_default_colors: original_pair == b"39;49", spellings: Vec::new() })
    }

    #[inline]
    fn modes(&self, attributes: Attributes) -> Modes {
        set_bits((attributes.bits() >> 16) as u16).fold(0, |modes, bit| modes | self.modes[usize::from(bit)])
    }

    #[inline]
    fn spelling(&mut self, layer: usize, color: Color, coloring: &Coloring) -> &Spelling {
        let [_, red, green, blue] = color.number().to_be_bytes();
        let slot = layer * CACHED_COLORS + usize::from(red.wrapping_add(green).wrapping_add(blue));
        if self.spellings.get(slot).is_none_or(|spelling| spelling.color != color) {
            self.learn(slot, layer, color, coloring);
        }
        &self.spellings[slot]
    }

    #[cold]
    fn learn(&mut self, slot: usize, layer: usize, color: Color, coloring: &Coloring) {
        let nothing = |color| Spelling { color, length: 0, text: [0; SPELLING_ROOM] };
        self.spellings.resize(2 * CACHED_COLORS, nothing(Color::DEFAULT));
        let mut sequence = Vec::new();
        coloring.send(layer, color, &mut sequence);
        self.spellings[slot] =
            parameters(&sequence).and_then(|text| Spelling::new(color, text)).unwrap_or(nothing(color));
    }

    /// Whether to start from a reset instead of undoing what `from` has and `to` lacks.
    fn is_reset_cheaper(&mut self, from: Pen, to: Pen, coloring: &Coloring) -> bool {
        let (old, new) = (self.modes(from.attributes), self.modes(to.attributes));
        let (mut undoing, mut redoing) = (3 * (old & !new).count_ones(), 2 + 2 * (old & new).count_ones());
        let mut can_undo = self.has_exits || old & !new == 0;
        for (layer, (old, new)) in from.colors().into_iter().zip(to.colors()).enumerate() {
            if old != new && new == Color::DEFAULT {
                (undoing, can_undo) = (undoing + 3, can_undo && self.has_default_colors);
            } else if old == new && new != Color::DEFAULT {
                redoing += u32::from(self.spelling(layer, new, coloring).length);
            }
        }
        !can_undo || redoing < undoing
    }

    /// Changes everything but the character set.
    #[inline]
    pub fn change(&mut self, from: Pen, to: Pen, coloring: &Coloring, out: &mut Vec<u8>) {
        let is_recoloring = from.attributes == to.attributes && from.foreground != to.foreground;
        let is_numbered = |color: Color| color != Color::DEFAULT && color.rgb().is_none();
        if !is_recoloring
            || !is_numbered(to.foreground)
            || !(from.background == to.background || is_numbered(to.background))
        {
            return self.change_anything(from, to, coloring, out);
        }
        // The commonest change in a busy frame.
        out.extend_from_slice(CSI);
        self.spelling(0, to.foreground, coloring).send(out);
        if from.background != to.background {
            self.spelling(1, to.background, coloring).send(out);
        }
        match out.last_mut() {
            Some(last @ b';') => *last = b'm',
            _ => out.truncate(out.len() - CSI.len()),
        }
    }

    fn change_anything(&mut self, mut from: Pen, to: Pen, coloring: &Coloring, out: &mut Vec<u8>) {
        let start = out.len();
        out.extend_from_slice(CSI);
        let goes_default =
            |layer: usize| to.colors()[layer] == Color::DEFAULT && from.colors()[layer] != Color::DEFAULT;
        let undoes = !to.attributes.contains(from.attributes) || goes_default(0) || goes_default(1);
        if undoes && self.is_reset_cheaper(from, to, coloring) {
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
                self.spelling(layer, new, coloring).send(out);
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
