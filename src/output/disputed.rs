//! Finding the text whose width terminals disagree on.

use std::ops::Range;

use crate::cell::{Cell, Clusters, Codes};
use crate::sys::locale;

const JOINER: u32 = 0x200d;
const SOFT_HYPHEN: u32 = 0xad;
const FIRST_PICTOGRAPH: u32 = 0x1_f000;

fn is_skin_tone(code: u32) -> bool {
    (0x1_f3fb..=0x1_f3ff).contains(&code)
}

fn is_flag_letter(code: u32) -> bool {
    (0x1_f1e6..=0x1_f1ff).contains(&code)
}

/// The spacing marks of the scripts of South and South-East Asia, with the non-spacing ones that lie among them.
/// Some terminals give each a column, and others draw it in the cell of its letter.
#[rustfmt::skip]
fn is_spacing_mark(code: u32) -> bool {
    matches!(code,
        0x903 | 0x93b | 0x93e..=0x94f | 0x982..=0x983 | 0x9be..=0x9cc | 0x9d7 | 0xa03 | 0xa3e..=0xa40 | 0xa83
        | 0xabe..=0xacc | 0xb02..=0xb03 | 0xb3e..=0xb57 | 0xbbe..=0xbcc | 0xbd7 | 0xc01..=0xc03 | 0xc41..=0xc44
        | 0xc82..=0xc83 | 0xcbe..=0xcd6 | 0xd02..=0xd03 | 0xd3e..=0xd4c | 0xd57 | 0xd82..=0xd83 | 0xdcf..=0xddf
        | 0xdf2..=0xdf3 | 0xf3e..=0xf3f | 0xf7f | 0x102b..=0x103c | 0x1056..=0x1057 | 0x1062..=0x1064
        | 0x1067..=0x106d | 0x1083..=0x108c | 0x108f | 0x109a..=0x109c | 0x1715 | 0x1734 | 0x17b6..=0x17c8
        | 0x1923..=0x1938 | 0x1a19..=0x1a1a | 0x1a55..=0x1a72 | 0x1b04 | 0x1b35..=0x1b44 | 0x1b82 | 0x1ba1..=0x1baa
        | 0x1be7..=0x1bf3 | 0x1c24..=0x1c35 | 0x1ce1 | 0x1cf7 | 0xa823..=0xa827 | 0xa880..=0xa881 | 0xa8b4..=0xa8c3
        | 0xa952..=0xa953 | 0xa983 | 0xa9b4..=0xa9c0 | 0xaa2f..=0xaa34 | 0xaa4d | 0xaa7b..=0xaa7d | 0xaaeb..=0xaaef
        | 0xaaf5 | 0xabe3..=0xabea | 0xabec)
}

/// A quick test that most text fails, and that all which [`is_disputed`] or takes a skin tone or a spacing mark passes.
#[inline]
pub fn is_suspect(cell: Cell) -> bool {
    cell.glyph().code().is_none_or(|code| matches!(code, SOFT_HYPHEN | 0x900..0x1d00 | 0x261d..0x2710 | 0xa800..0xac00 | FIRST_PICTOGRAPH..0x2_0000))
}

fn is_disputed(codes: &Codes) -> bool {
    let base = codes[0];
    base == SOFT_HYPHEN
        || is_spacing_mark(base)
        || codes[1..].iter().any(|mark| matches!(*mark, JOINER | 0x20e3 | 0xfe0e | 0xfe0f | 0xe_0020..=0xe_007f))
        || (base >= FIRST_PICTOGRAPH && (is_skin_tone(base) || is_flag_letter(base) || locale::width(base).is_none()))
}

fn are_joined(first: &Codes, second: &Codes) -> bool {
    let (first_base, second_base) = (first[0], second[0]);
    (first.last() == Some(&JOINER) && second_base >= 0x80)
        || ((is_skin_tone(second_base) || is_spacing_mark(second_base)) && first_base >= 0x80)
        || (is_flag_letter(first_base) && is_flag_letter(second_base))
}

/// The columns of the sequence that the character starting at `x` is part of, if terminals disagree on its width.
#[inline(never)]
pub fn disputed_sequence(row: &[Cell], x: usize, clusters: &Clusters) -> Option<Range<usize>> {
    let codes = |x: usize| clusters.codes(row[x].glyph());
    let after = |x: usize| x + 1 + usize::from(row[x].is_left_half());
    let before = |x: usize| x.checked_sub(1).map(|x| x.saturating_sub(row[x].is_right_half().into()));
    let (mut first, mut last) = (x, x);
    while let Some(earlier) =
        before(first).filter(|&earlier| is_suspect(row[earlier]) && are_joined(&codes(earlier), &codes(first)))
    {
        first = earlier;
    }
    while row.get(after(last)).is_some_and(|next| next.ascii().is_none())
        && are_joined(&codes(last), &codes(after(last)))
    {
        last = after(last);
    }
    (first != last || is_disputed(&codes(x))).then(|| first..after(last))
}
