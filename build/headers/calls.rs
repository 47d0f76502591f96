//! The calls that are macros in ncurses, and the C that binds them to private names.
//!
//! A program built on ncurses never refers to their symbols, so it may have a `move` or a `timeout` of its own. Here
//! they stay functions, which keeps `std::move` and `list.clear()` compiling, and each has a second symbol.

use std::env;

use crate::surface::Function;

const CALLS: &str = "\
    add_wch add_wchnstr add_wchstr addch addchnstr addchstr addnstr addnwstr addstr addwstr attr_get attr_off \
    attr_on attr_set attroff attron attrset bkgd bkgdset bkgrnd bkgrndset border border_set box box_set chgat clear \
    clrtobot clrtoeol color_set delch deleteln echo_wchar echochar erase get_wch get_wstr getattrs getbegx getbegy \
    getbkgd getbkgrnd getch getcurx getcury getmaxx getmaxy getn_wstr getnstr getparx getpary getstr hline hline_set \
    in_wch in_wchnstr in_wchstr inch inchnstr inchstr innstr innwstr ins_nwstr ins_wch ins_wstr insch insdelln \
    insertln insnstr insstr instr inwstr is_cleared is_idcok is_idlok is_immedok is_keypad is_leaveok is_linetouched \
    is_nodelay is_notimeout is_pad is_scrollok is_subwin is_syncok mouse_trafo move mvadd_wch mvadd_wchnstr \
    mvadd_wchstr mvaddch mvaddchnstr mvaddchstr mvaddnstr mvaddnwstr mvaddstr mvaddwstr mvchgat mvdelch mvget_wch \
    mvget_wstr mvgetch mvgetn_wstr mvgetnstr mvgetstr mvhline mvhline_set mvin_wch mvin_wchnstr mvin_wchstr mvinch \
    mvinchnstr mvinchstr mvinnstr mvinnwstr mvins_nwstr mvins_wch mvins_wstr mvinsch mvinsnstr mvinsstr mvinstr \
    mvinwstr mvvline mvvline_set mvwadd_wch mvwadd_wchnstr mvwadd_wchstr mvwaddch mvwaddchnstr mvwaddchstr \
    mvwaddnstr mvwaddnwstr mvwaddstr mvwaddwstr mvwchgat mvwdelch mvwget_wch mvwget_wstr mvwgetch mvwgetn_wstr \
    mvwgetnstr mvwgetstr mvwhline mvwhline_set mvwin_wch mvwin_wchnstr mvwin_wchstr mvwinch mvwinchnstr mvwinchstr \
    mvwinnstr mvwinnwstr mvwins_nwstr mvwins_wch mvwins_wstr mvwinsch mvwinsnstr mvwinsstr mvwinstr mvwinwstr \
    mvwvline mvwvline_set redrawwin refresh scrl scroll setscrreg slk_attr_off slk_attr_on standend standout timeout \
    touchline touchwin untouchwin vline vline_set wadd_wchstr waddchstr waddstr waddwstr wattroff wattron wattrset \
    wdeleteln wget_wstr wgetbkgrnd wgetdelay wgetparent wgetscrreg wgetstr win_wchstr winchstr wins_wstr winsertln \
    winsstr winstr wstandend wstandout";

/// C++'s library has these names too, so ncurses does not leave them as macros there, and its C++ binding counts on it.
const NOT_MACROS_IN_CPP: [&str; 5] = ["box", "clear", "erase", "move", "refresh"];

/// These end with an `int` of attributes, which `A_ITALIC` overflows without a cast.
const CAST_ATTRIBUTES: [&str; 6] = ["attroff", "attron", "attrset", "wattroff", "wattron", "wattrset"];

/// ncurses's macros only read a field, so they take a `const` window, though the functions do not.
const ACCEPT_CONST: [&str; 2] = ["getbkgd", "wgetbkgrnd"];

/// The second symbol of a function, if it has one. Nothing is compiled for the ncurses 5 library, so that has none.
pub fn private_name(name: &str) -> Option<String> {
    let has_one = CALLS.split_whitespace().any(|call| call == name) && env::var_os("CARGO_FEATURE_ABI5").is_none();
    has_one.then(|| format!("oxcurses_{name}"))
}

/// By default: the private symbol becomes the function's, unless the program has renamed it with a macro.
pub fn labelled(function: &Function, prototype: &str) -> String {
    let name = &function.name;
    let definition = match CAST_ATTRIBUTES.contains(&name.as_str()) {
        true => forwarding_macro(function, name),
        false => format!("#define {name} {name}\n"),
    };
    let declaration = prototype.trim_end_matches(';');
    format!("#ifndef {name}\n{declaration} OXCURSES_LABEL({name});\n{}#endif\n", where_allowed(name, definition))
}

/// For `OXCURSES_MACROS`: a macro with parameters calls the private symbol.
pub fn wrapped(function: &Function, prototype: &str) -> String {
    let name = &function.name;
    let private = private_name(name).expect("only these calls are wrapped");
    let declaration = prototype.replacen(&format!("{name}("), &format!("{private}("), 1);
    let declaration = match ACCEPT_CONST.contains(&name.as_str()) {
        true => declaration.replace("(WINDOW *", "(const WINDOW *"),
        false => declaration,
    };
    format!("{declaration}\n{}", where_allowed(name, forwarding_macro(function, &private)))
}

fn forwarding_macro(function: &Function, target: &str) -> String {
    let parameters: Vec<String> = function.parameters.iter().map(|each| format!("_{}", each.name)).collect();
    let mut arguments = parameters.clone();
    if let Some(last) = arguments.last_mut().filter(|_| CAST_ATTRIBUTES.contains(&function.name.as_str())) {
        *last = format!("NCURSES_CAST(int, {last})");
    }
    format!("#define {}({}) {target}({})\n", function.name, parameters.join(", "), arguments.join(", "))
}

fn where_allowed(name: &str, definition: String) -> String {
    if NOT_MACROS_IN_CPP.contains(&name) { format!("#ifndef __cplusplus\n{definition}#endif\n") } else { definition }
}
