//! The switches of a menu, with the values that C programs know them by.

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Options: i32 {
        const ONE_VALUE = 1;
        const SHOW_DESCRIPTION = 1 << 1;
        const ROW_MAJOR = 1 << 2;
        const IGNORE_CASE = 1 << 3;
        const SHOW_MATCH = 1 << 4;
        const NON_CYCLIC = 1 << 5;
        const GIVE_BACK_MOUSE = 1 << 6;
    }
}
