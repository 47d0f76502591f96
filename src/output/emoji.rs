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

/// A quick test that most text fails, and that all which [`is_disputed`] or takes a skin tone passes.
#[inline]
pub fn is_suspect(cell: Cell) -> bool {
    cell.glyph().code().is_none_or(|code| matches!(code, SOFT_HYPHEN | 0x261d..0x2710 | FIRST_PICTOGRAPH..0x2_0000))
}

fn is_disputed(codes: &Codes) -> bool {
    let base = codes[0];
    base == SOFT_HYPHEN
        || codes[1..].iter().any(|mark| matches!(*mark, JOINER | 0x20e3 | 0xfe0e | 0xfe0f | 0xe_0020..=0xe_007f))
        || (base >= FIRST_PICTOGRAPH && (is_skin_tone(base) || is_flag_letter(base) || locale::width(base).is_none()))
}

fn are_joined(first: &Codes, second: &Codes) -> bool {
    let (first_base, second_base) = (first[0], second[0]);
    (first.last() == Some(&JOINER) && second_base >= 0x80)
        || (is_skin_tone(second_base) && first_base >= 0x80)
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
