//! How many items a menu shows, and the room that they take.

use std::ffi::c_int;

use super::handle::{MENU, configure, with_menu, with_settings};
use super::{count, int};
use crate::ffi::eti::report_result;
use crate::ffi::old::store_each;
use crate::ffi::old::tab_size;
use crate::menu::Spacing;

/// Sets the most rows and columns of items to show; 0 keeps a value.
pub fn set_menu_format(menu: *mut MENU, rows: c_int, cols: c_int) -> c_int {
    configure(menu, |target| {
        let (rows, columns) = (count(rows)?, count(cols)?);
        if menu.is_null() {
            target.core.set_initial_format(rows, columns);
            return Ok(());
        }
        target.core.set_format(rows, columns)
    })
}

/// Gives the most rows and columns of items that a menu shows.
pub unsafe fn menu_format(menu: *const MENU, rows: *mut c_int, cols: *mut c_int) {
    if let Ok(layout) = with_settings(menu, |menu| Ok(*menu.core.layout())) {
        // SAFETY: the entry point's contract.
        unsafe { store_each(&[(rows, int(layout.format_rows)), (cols, int(layout.format_columns))]) };
    }
}

/// Sets the columns before a description, the lines of a row, and the columns between items; 0 stands for 1.
pub fn set_menu_spacing(menu: *mut MENU, spc_description: c_int, spc_rows: c_int, spc_columns: c_int) -> c_int {
    let tab_size = count(tab_size()).unwrap_or(0);
    // A negative number is as far out of range as any.
    let [description, rows, columns] = [spc_description, spc_rows, spc_columns].map(|n| count(n).unwrap_or(usize::MAX));
    configure(menu, |menu| menu.core.set_spacing(Spacing { description, rows, columns }, tab_size))
}

/// Gives the three numbers of set_menu_spacing.
pub unsafe fn menu_spacing(
    menu: *const MENU,
    spc_description: *mut c_int,
    spc_rows: *mut c_int,
    spc_columns: *mut c_int,
) -> c_int {
    report_result(with_settings(menu, |menu| Ok(menu.core.style().spacing)).map(|spacing| {
        let Spacing { description, rows, columns } = spacing;
        // SAFETY: the entry point's contract.
        unsafe {
            store_each(&[(spc_description, int(description)), (spc_rows, int(rows)), (spc_columns, int(columns))])
        }
    }))
}

/// Gives the lines and columns that a menu's subwindow needs.
pub unsafe fn scale_menu(menu: *const MENU, rows: *mut c_int, columns: *mut c_int) -> c_int {
    let size = with_menu(menu, |menu| menu.core.size());
    // SAFETY: the entry point's contract.
    report_result(size.map(|(height, width)| unsafe { store_each(&[(rows, int(height)), (columns, int(width))]) }))
}
