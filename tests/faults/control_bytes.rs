//! A program's text never reaches the terminal as a control.

use crate::support::Locale;
use crate::{contains, scenario};

#[test]
fn controls_and_invalid_bytes_are_never_sent_raw() {
    for locale in [Locale::Utf8, Locale::C, Locale::Latin1, Locale::EucJp] {
        let mut session = scenario("control_bytes", "draw_everything").locale(locale).size(6, 80).start();
        assert!(session.wait_exit().success());
        let output = session.output();
        assert!(contains(output, "a^[Qb"), "{locale:?}: ESC is spelled out");
        for raw in [b"\x1bQ".as_slice(), b"\x1b\x1b", b"\x9b", b"\x07", b"\x0e"] {
            assert!(!contains(output, raw), "{locale:?}: {} in {}", raw.escape_ascii(), output.escape_ascii());
        }
        match locale {
            Locale::Utf8 => assert!(str::from_utf8(output).is_ok()),
            Locale::C => assert!(output.is_ascii()),
            Locale::Latin1 | Locale::EucJp => {}
        }
    }
}
