//! How many items a menu shows, and the room that they take.

use std::ffi::c_int;

use super::handle::{configure, core, count, int, settings};
use super::layout::MENU;
use crate::eti::{Error, require};
use crate::ffi::arguments::Out;
use crate::ffi::eti::report_result;
use crate::ffi::layouts::give;
use crate::menu::{Menu, Spacing};
use crate::runtime::Call;
use crate::runtime::menus::settings::{set_format, set_spacing};

/// Sets the most rows and columns of items to show; 0 keeps a value.
pub fn set_menu_format(call: &mut Call, menu: *mut MENU, rows: c_int, cols: c_int) -> c_int {
    configure(call, menu, |call, menu| {
        require(rows >= 0 && cols >= 0, Error::BadArgument)?;
        set_format(call, menu, count(rows), count(cols))
    })
}

/// Gives the most rows and columns of items that a menu shows.
pub fn menu_format(call: &Call, menu: *const MENU, rows: Out<c_int>, cols: Out<c_int>) {
    if let Ok(layout) = settings(call, menu).map(Menu::layout) {
        give([(rows, int(layout.format_rows)), (cols, int(layout.format_columns))]);
    }
}

/// Sets the columns before a description, the lines of a row, and the columns between items; 0 stands for 1.
pub fn set_menu_spacing(
    call: &mut Call,
    menu: *mut MENU,
    spc_description: c_int,
    spc_rows: c_int,
    spc_columns: c_int,
) -> c_int {
    let [description, rows, columns] = [spc_description, spc_rows, spc_columns].map(count);
    configure(call, menu, |call, menu| set_spacing(call, menu, Spacing { description, rows, columns }))
}

/// Gives the three numbers of set_menu_spacing.
pub fn menu_spacing(
    call: &Call,
    menu: *const MENU,
    spc_description: Out<c_int>,
    spc_rows: Out<c_int>,
    spc_columns: Out<c_int>,
) -> c_int {
    report_result(settings(call, menu).map(|menu| {
        let Spacing { description, rows, columns } = menu.style().spacing;
        give([(spc_description, int(description)), (spc_rows, int(rows)), (spc_columns, int(columns))]);
    }))
}

/// Gives the lines and columns that a menu's subwindow needs.
pub fn scale_menu(call: &Call, menu: *const MENU, rows: Out<c_int>, columns: Out<c_int>) -> c_int {
    report_result(
        core(call, menu).and_then(Menu::size).map(|(height, width)| give([(rows, int(height)), (columns, int(width))])),
    )
}
