//! The functions that a script can call. Those that wait or sleep are left out.

use crate::arguments::*;

/// Makes one call, with arguments from the script.
pub type Call = fn(&mut Script);

type Win = Object<WINDOW>;
type Panel = Object<PANEL>;
type Item = Object<ITEM>;
type Menu = Object<MENU>;
type Field = Object<FIELD>;
type Form = Object<FORM>;

macro_rules! calls {
    ($($name:ident($($argument:ty),*) $(-> $result:ty)?;)*) => {
        // Results that are no objects are left out, which the C calling convention allows.
        unsafe extern "C" {
            $(pub fn $name($(_: $argument),*) $(-> $result)?;)*
        }

        pub const CALLS: &[Call] = &[$(|script| {
            // SAFETY: each argument has the layout and meets the contract of its parameter.
            unsafe { $name($(<$argument>::draw(script)),*) }.keep(script);
        }),*];
    };
}

calls! {
    newwin(Side, Side, Int, Int) -> Win;
    newpad(Side, Side) -> Win;
    subwin(Win, Side, Side, Int, Int) -> Win;
    derwin(Win, Side, Side, Int, Int) -> Win;
    subpad(Win, Side, Side, Int, Int) -> Win;
    dupwin(Win) -> Win;
    delwin(Win);
    mvwin(Win, Int, Int);
    mvderwin(Win, Int, Int);
    wresize(Win, Side, Side);
    resizeterm(Side, Side);
    wsyncup(Win);
    wsyncdown(Win);
    wcursyncup(Win);

    wmove(Win, Int, Int);
    waddch(Win, Chtype);
    mvwaddch(Win, Int, Int, Chtype);
    waddstr(Win, Text);
    mvwaddnstr(Win, Int, Int, Text, Int);
    waddnwstr(Win, Words, Int);
    wadd_wch(Win, Characters);
    waddchnstr(Win, Words, Int);
    mvwadd_wchnstr(Win, Int, Int, Characters, Int);
    wechochar(Win, Chtype);
    pechochar(Win, Chtype);
    winsch(Win, Chtype);
    mvwinsnstr(Win, Int, Int, Text, Int);
    wins_nwstr(Win, Words, Int);
    wins_wch(Win, Characters);
    mvwdelch(Win, Int, Int);
    winsdelln(Win, Int);
    wscrl(Win, Int);
    wsetscrreg(Win, Int, Int);
    werase(Win);
    wclear(Win);
    wclrtoeol(Win);
    wclrtobot(Win);
    r#box(Win, Chtype, Chtype);
    whline(Win, Chtype, Int);
    wvline(Win, Chtype, Int);
    whline_set(Win, Characters, Int);
    wvline_set(Win, Characters, Int);
    box_set(Win, Characters, Null);
    copywin(Win, Win, Int, Int, Int, Int, Int, Int, Int);
    overlay(Win, Win);
    overwrite(Win, Win);

    winnstr(Win, Buffer, Int);
    winnwstr(Win, Buffer, Int);
    winchnstr(Win, Buffer, Int);
    win_wchnstr(Win, Buffer, Int);
    mvwinch(Win, Int, Int);

    wattrset(Win, Chtype);
    wattr_set(Win, Chtype, Short, Null);
    wchgat(Win, Int, Chtype, Short, Null);
    wbkgd(Win, Chtype);
    wbkgdset(Win, Chtype);
    wbkgrnd(Win, Characters);
    start_color();
    use_default_colors();
    assume_default_colors(Int, Int);
    init_pair(Short, Short, Short);
    init_extended_pair(Int, Int, Int);
    init_color(Short, Short, Short, Short);
    alloc_pair(Int, Int);
    free_pair(Int);
    reset_color_pairs();

    scrollok(Win, Switch);
    idlok(Win, Switch);
    idcok(Win, Switch);
    leaveok(Win, Switch);
    clearok(Win, Switch);
    immedok(Win, Switch);
    syncok(Win, Switch);
    set_tabsize(Int);
    curs_set(Int);

    wrefresh(Win);
    wnoutrefresh(Win);
    doupdate();
    prefresh(Win, Int, Int, Int, Int, Int, Int);
    wtouchln(Win, Int, Int, Int);
    wredrawln(Win, Int, Int);
    mvcur(Int, Int, Int, Int);
    endwin();

    new_panel(Win) -> Panel;
    del_panel(Panel);
    top_panel(Panel);
    bottom_panel(Panel);
    hide_panel(Panel);
    move_panel(Panel, Int, Int);
    replace_panel(Panel, Win);
    update_panels();

    new_item(Text, Text) -> Item;
    free_item(Item);
    new_menu(List<ITEM>) -> Menu;
    free_menu(Menu);
    set_menu_items(Menu, List<ITEM>);
    set_menu_win(Menu, Win);
    set_menu_sub(Menu, Win);
    set_menu_format(Menu, Int, Int);
    set_menu_spacing(Menu, Int, Int, Int);
    set_menu_mark(Menu, Text);
    set_menu_opts(Menu, Options);
    set_menu_pattern(Menu, Text);
    set_current_item(Menu, Item);
    set_top_row(Menu, Int);
    post_menu(Menu);
    unpost_menu(Menu);
    menu_driver(Menu, Request);

    new_field(Side, Side, Int, Int, Side, Side) -> Field;
    dup_field(Field, Int, Int) -> Field;
    link_field(Field, Int, Int) -> Field;
    free_field(Field);
    move_field(Field, Int, Int);
    set_field_buffer(Field, Int, Text);
    field_buffer(Field, Int);
    set_field_opts(Field, Options);
    field_opts_off(Field, Options);
    set_field_just(Field, Int);
    set_max_field(Field, Int);
    set_new_page(Field, Switch);
    new_form(List<FIELD>) -> Form;
    free_form(Form);
    set_form_fields(Form, List<FIELD>);
    set_form_sub(Form, Win);
    set_current_field(Form, Field);
    set_form_page(Form, Int);
    post_form(Form);
    unpost_form(Form);
    form_driver(Form, Request);
}
