//! What each function returns for a null argument, and without a screen, as ncurses's manual pages give it.
//!
//! A function must fail unless a list here says why it need not. In the lists, `*` stands for any text.

use crate::compiler::Prototype;

/// The failures that a function's result type does not imply.
const UNUSUAL_FAILURES: [(&str, &str); 5] = [
    ("ERR", "field_count field_index form_page item_count item_index top_row"),
    ("E_NO_MATCH", "*_request_by_name"),
    ("0", "getattrs getbkgd wgetdelay has_key tgetflag termattrs term_attrs slk_attr mousemask curses_trace"),
    ("-2", "tigetnum"),
    ("(char *) -1", "tigetstr"),
];

/// In menus and forms, null stands for the defaults of new objects.
const REACH_THE_DEFAULTS: &str = "*_opts *_opts_on *_opts_off *_init *_term *_userptr *_win *_sub *_fore *_back *_grey \
    *_pad *_just *_mark *_format *_spacing set_field_status set_field_type set_new_page set_item_value";

/// Null stands for an end of the stack or for no object here. The last two ignore their window.
const TAKE_ANY_NULL: &str = "panel_above panel_below new_menu new_form new_fieldtype set_curterm meta intrflush";

/// These need their window, field, form or menu, and can do without their other pointers.
const TAKE_NULL_DETAILS: &str = "*attr_get *_content *field_info scale_* wgetscrreg *border_set box_set *line_set \
    mousemask *getcchar newterm setupterm restartterm tgetent tgetstr ripoffline slk_set slk_wset new_item \
    set_fieldtype_arg set_menu_items set_form_fields define_key tiscan_s";

/// These need no screen: they set one up, prepare for one, or work on their arguments alone.
const WORK_WITHOUT_A_SCREEN: &str = "initscr newterm new_prescr setupterm restartterm tgetent set_curterm \
    use_extended_names ripoffline slk_init *_escdelay set_tabsize mouseinterval napms curses_version curses_trace \
    COLOR_PAIR PAIR_NUMBER *keyname key_name *unctrl *tcchar longname tgoto t*parm* tiscan_s putp tputs";

fn is_listed(list: &str, function: &str) -> bool {
    let name = function.trim_end_matches("_sp");
    list.split_whitespace().any(|pattern| matches(pattern, name))
}

fn matches(pattern: &str, name: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == name };
    name.strip_prefix(start).is_some_and(|name| (0..=name.len()).any(|skipped| matches(rest, &name[skipped..])))
}

fn is_object(ty: &str) -> bool {
    ["WINDOW *", "PANEL *", "ITEM *", "MENU *", "FIELD *", "FIELDTYPE *", "FORM *"]
        .iter()
        .any(|each| ty.ends_with(each))
}

impl Prototype {
    fn is_for_menus_or_forms(&self) -> bool {
        ["menu.h", "form.h"].contains(&self.header.as_str())
    }

    /// The C expression for what the function returns when it fails, if it returns anything.
    pub fn failure(&self) -> Option<&'static str> {
        let unusual = UNUSUAL_FAILURES.iter().find(|(_, functions)| is_listed(functions, &self.name));
        unusual.map(|(value, _)| *value).or(match self.result.as_str() {
            "void" => None,
            "_Bool" => Some("false"),
            "chtype" => Some("(chtype) ERR"),
            "char" => Some("(char) ERR"),
            pointer if pointer.ends_with('*') || pointer.ends_with("_Hook") => Some("NULL"),
            _ if self.is_for_menus_or_forms() => Some("E_BAD_ARGUMENT"),
            _ => Some("ERR"),
        })
    }

    /// Whether the function must fail when this parameter is null. A null screen means the current one.
    pub fn refuses_null(&self, index: usize) -> bool {
        let ty = &self.parameters[index];
        let is_pointer =
            ty.contains('*') && !["void *", "SCREEN *", "va_list_tag *"].iter().any(|each| ty.ends_with(each));
        let is_detail = index > 0 || !is_object(ty);
        let takes_any = is_listed(TAKE_ANY_NULL, &self.name)
            || self.is_for_menus_or_forms() && is_listed(REACH_THE_DEFAULTS, &self.name);
        is_pointer && !takes_any && !(is_detail && is_listed(TAKE_NULL_DETAILS, &self.name))
    }

    /// Whether the function must fail before a screen exists.
    pub fn needs_a_screen(&self) -> bool {
        !self.is_for_menus_or_forms() && self.header != "panel.h" && !is_listed(WORK_WITHOUT_A_SCREEN, &self.name)
    }
}
