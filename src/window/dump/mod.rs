//! Windows as text, in the format of ncurses 6: scr_dump(5).
//!
//! A dump is a line that identifies it, a line for each field that is not zero, `rows:`, and the numbered rows.

mod fields;
mod notation;
mod read;
mod restore;
mod write;

pub use read::Dump;

/// How a dump starts. The rest of its first line is the writer's version.
const MAGIC: &[u8] = b"\x88\x88\x88\x88ncurses";

/// The line between the fields and the rows.
const ROWS: &[u8] = b"rows:";

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::cell::{Attributes, Rendition};
    use crate::window::OwnedWindow;

    /// Text with the format's own special characters, wide ones and marks, and where and how it is written.
    fn edit() -> impl Strategy<Value = (i32, i32, String, u32, u16)> {
        (0..4, 0..9, "[ a\\\\{}+|^sué日\u{301}\u{1f600}\t]{0,12}", any::<u32>(), prop_oneof![0..3u16, 250..300u16])
    }

    fn contents(owned: &mut OwnedWindow) -> impl PartialEq + std::fmt::Debug + use<> {
        let window = owned.view();
        let cell = |at: usize| window.cell(at / 9, at % 9);
        let described = |at| (window.glyphs.clusters.codes(cell(at).glyph()).to_vec(), cell(at).rendition());
        (Vec::from_iter((0..4 * 9).map(described)), window.cursor(), window.rendition())
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 128, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Default::default() })]

        #[test]
        fn a_window_survives_a_round_trip(edits in prop::collection::vec(edit(), 0..8)) {
            let mut original = OwnedWindow::new(4, 9).unwrap();
            let mut window = original.view();
            for (y, x, text, attributes, pair) in edits {
                window.move_to(y, x).unwrap();
                window.set_rendition(Rendition::new(Attributes::from_bits_truncate(attributes), pair));
                // The last cell refuses to wrap.
                let _ = window.add_codes(&Vec::from_iter(text.chars().map(u32::from)));
            }
            let text = window.dump().unwrap();
            let mut glyphs = OwnedWindow::new(1, 1).unwrap().glyphs;
            let (state, grid) = Dump::read(&mut text.iter().copied()).unwrap().into_window(&mut glyphs).unwrap();
            prop_assert_eq!(contents(&mut OwnedWindow { state, grid, glyphs }), contents(&mut original));
        }
    }
}
