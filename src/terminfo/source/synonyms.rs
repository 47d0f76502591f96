//! Vendors' names for standard capabilities.

use super::outline::Syntax;

/// AIX's, with the standard terminfo name.
const TERMINFO: [(&[u8], &str); 6] = [
    (b"ksel", "kslt"),
    (b"kbtab", "kcbt"),
    (b"font0", "s0ds"),
    (b"font1", "s1ds"),
    (b"font2", "s2ds"),
    (b"font3", "s3ds"),
];

/// Those of AT&T, XENIX, Tektronix, IRIX, IBM and BSD.
#[rustfmt::skip]
const TERMCAP: [(&[u8], &str); 27] = [
    (b"BO", "rev"), (b"CI", "civis"), (b"CV", "cnorm"), (b"DS", "dim"), (b"EE", "sgr0"), (b"XS", "invis"),
    (b"CF", "civis"), (b"CO", "cnorm"), (b"EN", "kend"), (b"GE", "rmacs"), (b"GS", "smacs"), (b"HM", "khome"),
    (b"LD", "kdl1"), (b"PD", "knp"), (b"PN", "mc5"), (b"PS", "mc4"), (b"RT", "kent"), (b"KA", "kf10"),
    (b"KB", "kf11"), (b"KC", "kf12"), (b"KD", "kf13"), (b"KE", "kf14"), (b"KF", "kf15"), (b"BC", "setb"),
    (b"HS", "dim"), (b"kq", "khlp"), (b"sb", "ri"),
];

/// The terminfo name of the string capability that `name` stands for.
pub(super) fn standard_name(name: &[u8], syntax: Syntax) -> Option<&'static str> {
    let table = if syntax == Syntax::Terminfo { &TERMINFO[..] } else { &TERMCAP };
    table.iter().find(|row| row.0 == name).map(|row| row.1)
}
