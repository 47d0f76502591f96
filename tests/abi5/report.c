/* `report PART`: prints what a program can see of one way in which ABI 5 differs from ABI 6. */

#include <curses.h>
#include <form.h>
#include <locale.h>
#include <menu.h>
#include <string.h>
#include <term.h>

#define SHOW(expression) printf("%s: %lx\n", #expression, (unsigned long)(expression))

_Static_assert(sizeof(chtype) == sizeof(long) && NCURSES_MOUSE_VERSION == 1, "curses.h must be that of ABI 5");

static void characters(void)
{
    const chtype row[] = {'a' | A_BOLD, 'b' | COLOR_PAIR(2), ACS_HLINE, 0};
    chtype copy[5] = {1, 1, 1, 1, 1};

    for (int i = 0; i < 128; i++)
        SHOW(acs_map[i]);
    SHOW(mvaddchstr(1, 0, row));
    SHOW(mvinchnstr(1, 0, copy, 3));
    for (int i = 0; i < 5; i++)
        SHOW(copy[i]);
    SHOW(mvaddch(2, 0, 'x' | A_UNDERLINE | A_ITALIC));
    SHOW(mvinch(2, 0));
    SHOW((mvinch)(-1, -1));
    SHOW((mvwinch)(stdscr, -1, -1));
    SHOW(box(stdscr, 0, '=' | A_BOLD));
    SHOW(mvinch(0, 0));
    SHOW(mvinch(0, 1));
    SHOW(termattrs());
}

static void window_fields(void)
{
    WINDOW *parent = newwin(9, 20, 2, 3), *win = derwin(parent, 5, 10, 1, 4), *pad = newpad(30, 30);
    attr_t attributes[2] = {~0UL, ~0UL};
    short pair;
    int top, bottom;

    wmove(win, 3, 7), keypad(win, TRUE), scrollok(win, TRUE), wtimeout(win, 77), wsetscrreg(win, 1, 3);
    wbkgdset(win, '.' | A_DIM), wattron(win, A_BOLD | COLOR_PAIR(3)), wgetscrreg(win, &top, &bottom);
    prefresh(pad, 6, 5, 4, 3, 9, 8);
    printf("%d %d %d %d %d %d %d %d\n", getcury(win), getcurx(win), getmaxy(win), getmaxx(win), getbegy(win),
           getbegx(win), getpary(win), getparx(win));
    printf("%d %d %d %d %d %d %d\n", is_keypad(win), is_scrollok(win), is_idcok(win), is_subwin(win), wgetdelay(win),
           top, bottom);
    printf("%d %d %d %d\n", wgetparent(win) == parent, pad->_pad._pad_y, pad->_pad._pad_right, win->_yoffset);
    SHOW(win->_attrs);
    SHOW(getbkgd(win));
    SHOW((getbkgd)(win));

    /* These macros write the field, and no function learns of it. */
    SHOW(wattrset(parent, A_REVERSE | COLOR_PAIR(2)));
    mvwaddch(parent, 0, 0, 'a');
    SHOW(mvwinch(parent, 0, 0));
    wcolor_set(parent, 3, NULL);
    SHOW(parent->_attrs);
    wattr_set(parent, A_BOLD, 1, NULL);
    mvwaddstr(parent, 0, 0, "b");
    SHOW(mvwinch(parent, 0, 0));
    SHOW((wattr_get)(parent, attributes, &pair, NULL));
    printf("%lx %lx %d\n", attributes[0], attributes[1], pair);
    wstandend(parent);
    mvwaddch(parent, 0, 0, 'c');
    SHOW(mvwinch(parent, 0, 0));
}

static void colours(void)
{
    int wide_pair = 7;

    SHOW(COLORS);
    SHOW(COLOR_PAIRS);
    SHOW(init_pair(255, 1, 2));
    SHOW(init_pair(32767, 1, 2));
    SHOW(color_set(200, NULL));
    SHOW(stdscr->_attrs);
    SHOW(color_set(2, &wide_pair));
    SHOW((wattr_set)(stdscr, A_BOLD, 3, &wide_pair));
    SHOW(stdscr->_attrs);
    SHOW(mvchgat(0, 0, 1, A_DIM, 300, NULL));
    SHOW(mvinch(0, 0));
    SHOW(tigetnum("colors"));
    SHOW(tigetnum("pairs"));
    SHOW(tgetnum("pa"));
    SHOW(max_pairs);
}

static void mouse_masks(void)
{
    mmask_t old[2] = {~0UL, ~0UL};
    MEVENT sent = {0, 3, 4, 0, BUTTON3_PRESSED | BUTTON_CTRL}, got[2];

    memset(got, 0xff, sizeof got);
    keypad(stdscr, TRUE);
    SHOW(mousemask(BUTTON2_CLICKED | BUTTON4_RELEASED | BUTTON_ALT, NULL));
    SHOW(mousemask(~0UL, old));
    printf("%lx %lx\n", old[0], old[1]);
    SHOW(ungetmouse(&sent));
    SHOW(getch());
    SHOW(getmouse(got));
    printf("%d %d %lx %d\n", got[0].x, got[0].y, got[0].bstate, got[1].id);
}

static void menus_and_forms(void)
{
    extern FIELD *_nc_Default_Field;
    extern FORM *_nc_Default_Form;
    ITEM *items[] = {new_item("one", ""), NULL};
    MENU *menu = new_menu(items);
    FIELD *field = new_field(1, 5, 0, 0, 0, 0);

    set_menu_fore(menu, A_BOLD), set_menu_back(menu, COLOR_PAIR(2)), set_menu_grey(menu, A_DIM);
    set_menu_pad(menu, '_'), set_menu_userptr(menu, items);
    printf("%lx %lx %lx %c %d %x\n", menu->fore, menu->back, menu->grey, menu->pad, menu->userptr == items, menu->opt);
    SHOW(menu_back(menu));
    set_field_fore(field, A_ITALIC), set_field_back(field, A_UNDERLINE), set_field_userptr(field, items);
    printf("%lx %lx %x %d\n", field->fore, field->back, field->opts, field->usrptr == items);
    SHOW(field_fore(field));

    /* With a window and no subwindow, a menu is drawn in that window, and a form is not. */
    WINDOW *frame = newwin(3, 10, 5, 5);
    FIELD *fields[] = {new_field(1, 5, 0, 0, 0, 0), NULL};
    FORM *form = new_form(fields);
    set_menu_win(menu, frame);
    SHOW(post_menu(menu));
    SHOW(mvwinch(frame, 0, 1));
    SHOW(post_form(form));
    SHOW(form_driver(form, 's'));
    SHOW(mvinch(0, 0));
    unpost_form(form), set_form_win(form, frame), post_form(form), form_driver(form, 'f');
    SHOW(mvwinch(frame, 0, 0));
    SHOW(form_sub(form) == frame);
    SHOW(menu_sub(menu) == frame);

    set_field_pad(NULL, '#'), set_form_opts(NULL, O_BS_OVERLOAD);
    SHOW(field_pad(_nc_Default_Field));
    SHOW(form_opts(_nc_Default_Form));
}

static void private_functions(void)
{
    int _nc_has_mouse(SCREEN *), _nc_putp_flush(const char *, const char *);
    extern SCREEN *SP;

    mousemask(ALL_MOUSE_EVENTS, NULL);
    SHOW(_nc_has_mouse(SP) & 0xff);
    SHOW(_nc_putp_flush("absent", NULL));
}

static void dumps(void)
{
    FILE *file = tmpfile();
    WINDOW *win = newwin(2, 5, 1, 1);

    wattrset(win, A_BOLD | COLOR_PAIR(2)), waddstr(win, "dump");
    SHOW(putwin(win, file));
    rewind(file);
    win = getwin(file);
    SHOW(win->_attrs);
    SHOW(mvwinch(win, 0, 1));
}

#if NCURSES_WIDECHAR
static void show_cell(const cchar_t *cell)
{
    printf("%lx %x %x\n", cell->attr & A_ATTRIBUTES, cell->chars[0], cell->chars[1]);
}

static void complex_characters(void)
{
    cchar_t cells[3] = {{0}}, copy[3] = {{0}}, by_hand = {A_DIM | COLOR_PAIR(3), {L'h'}};
    wchar_t text[CCHARW_MAX + 1];
    attr_t attributes = ~0UL;
    short pair;
    int wide_pair = 7;

    SHOW(setcchar(&cells[0], L"e\u0301", A_BOLD, 2, NULL));
    SHOW(setcchar(&cells[1], L"\u00df", A_NORMAL, 300, NULL));
    SHOW(setcchar(&copy[0], L"x", A_NORMAL, 1, &wide_pair));
    SHOW(getcchar(&cells[0], text, &attributes, &pair, &wide_pair));
    SHOW(mvadd_wchstr(0, 0, cells));
    SHOW(mvin_wchnstr(0, 0, copy, 2));
    for (int i = 0; i < 2; i++) {
        show_cell(&copy[i]);
        SHOW(getcchar(&copy[i], text, &attributes, &pair, NULL));
        printf("%ls %lx %d\n", text, attributes, pair);
    }
    mvadd_wch(1, 0, &by_hand), mvin_wch(1, 0, copy), show_cell(copy);
    show_cell(WACS_HLINE), show_cell(WACS_D_PLUS);
    bkgrndset(&cells[0]), show_cell(&stdscr->_bkgrnd);
}
#endif

static const struct {
    const char *name;
    void (*run)(void);
} parts[] = {
    {"characters", characters},
    {"window_fields", window_fields},
    {"colours", colours},
    {"mouse_masks", mouse_masks},
    {"menus_and_forms", menus_and_forms},
    {"private_functions", private_functions},
    {"dumps", dumps},
#if NCURSES_WIDECHAR
    {"complex_characters", complex_characters},
#endif
};

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    if (argc != 2 || !newterm(NULL, fopen("/dev/null", "w"), stdin))
        return 2;
    start_color();
    for (short pair = 1; pair < 4; pair++)
        init_pair(pair, pair, COLOR_BLACK);
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        if (strcmp(argv[1], parts[i].name) == 0)
            parts[i].run();
    endwin();
    return 0;
}
