//! The program's character set.

use super::curses::state::glyphs;
use crate::cell::Charset;

/// The character set of the locale that is in force now.
#[inline(never)]
pub(crate) fn charset<'a>() -> &'a mut Charset {
    let charset = &mut glyphs().charset;
    charset.follow_locale();
    charset
}
