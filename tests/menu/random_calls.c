/* Drives a menu with seeded random calls, and prints all that a program could observe.
   A third argument chooses the kind of text: 0 plain, 1 wide. */
#include "trace.h"

#include <menu.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ITEMS = 24, STEPS = 120 };

/* ncurses miscounts combining characters and multibyte marks, so those are left to columns.c. */
static const struct {
    const char *texts[4];
    const char *mark;
} kinds[] = {
    {{"ABBA", "dd", "a b c", "cab"}, "*"},
    {{"日本", "a語", "語ab", "Ωb"}, ">"},
};
static const char *const texts[] = {"a", "ab", "Abc", "abd", "b", "Ba", "bab", "c d"};
static const char *const marks[] = {NULL, "", "-", "=> "};
static const char *const patterns[] = {"", "a", "AB", "ab", "ba", "c ", "abba", "z", "a\tb", "a b c d", "日"};
static const chtype looks[] = {A_NORMAL,      A_REVERSE,     A_BOLD, A_UNDERLINE, A_BOLD | A_REVERSE,
                               COLOR_PAIR(1), COLOR_PAIR(2), 'x',    COLOR_PAIR(3) | A_BOLD};
static const mmask_t clicks[] = {BUTTON1_CLICKED, BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED,
                                 BUTTON3_CLICKED};

static int kind;
static MENU *menu;
static ITEM *lists[2][MOST_ITEMS + 1];
static int list_lengths[2];
static WINDOW *frame, *inner, *keyboard;

static const char *any_text(void) { return below(3) ? ONE_OF(texts) : ONE_OF(kinds[kind].texts); }
static const char *any_mark(void) { return between(0, 2) ? ONE_OF(marks) : kinds[kind].mark; }
static chtype any_look(void) { return looks[between(0, COUNT(looks) - 1)]; }
static int window_number(const WINDOW *win) { return !win ? 0 : win == stdscr ? 1 : win == frame ? 2 : 3; }
static const char *or_null(const char *text) { return text ? text : "(null)"; }

/* Mostly an item of the menu, sometimes one of the other list or none. */
static ITEM *any_item(void)
{
    int list = (menu_items(menu) == lists[1]) != (below(8) == 0);
    return lists[list][between(0, list_lengths[list])];
}

static void hook(MENU *hooked, const char *name)
{
    printf("hook %s: item %d, top %d\n", name, item_index(current_item(hooked)), top_row(hooked));
    switch (below(24)) {
    case 0: TRACE(menu_driver(hooked, REQ_NEXT_ITEM)); break;
    case 1: TRACE(set_current_item(hooked, any_item())); break;
    case 2: TRACE(set_top_row(hooked, 0)); break;
    case 3: TRACE(unpost_menu(hooked)); TRACE(post_menu(hooked)); TRACE(free_menu(hooked)); break;
    case 4: TRACE(set_item_value(any_item(), TRUE)); break;
    case 5: TRACE(set_menu_fore(hooked, any_look())); break;
    case 6: TRACE(set_menu_pattern(hooked, "a")); break;
    case 7: TRACE(pos_menu_cursor(hooked)); break;
    case 8: trace_window(0, menu_sub(hooked)); break;
    default: break;
    }
}

static void on_menu_init(MENU *hooked) { hook(hooked, "menu_init"); }
static void on_menu_term(MENU *hooked) { hook(hooked, "menu_term"); }
static void on_item_init(MENU *hooked) { hook(hooked, "item_init"); }
static void on_item_term(MENU *hooked) { hook(hooked, "item_term"); }

static void trace_settings(const MENU *shown)
{
    int rows = -1, columns = -1, spacing[3] = {-1, -1, -1};
    menu_format(shown, &rows, &columns);
    TRACE(menu_spacing(shown, &spacing[0], &spacing[1], &spacing[2]));
    printf("  format %dx%d, spacing %d %d %d, options %x, looks %x %x %x, pad %d, mark %s, windows %d %d\n", rows,
           columns, spacing[0], spacing[1], spacing[2], (unsigned)menu_opts(shown), (unsigned)menu_fore(shown),
           (unsigned)menu_back(shown), (unsigned)menu_grey(shown), menu_pad(shown), or_null(menu_mark(shown)),
           window_number(menu_win(shown)), window_number(menu_sub(shown)));
    TRACE(scale_menu(shown, &rows, &columns));
    printf("  scale %dx%d, hooks %d%d%d%d, user %d\n", rows, columns, menu_init(shown) == on_menu_init,
           menu_term(shown) == on_menu_term, item_init(shown) == on_item_init, item_term(shown) == on_item_term,
           menu_userptr(shown) == &kind);
}

/* Programs read these straight from the structures. */
static void trace_fields(void)
{
    printf("  fields %d %d, %d %d %d, %d %d, %d %d %d %d, %d %d %d, %d %d %d %d, %x\n", menu->height, menu->width,
           menu->rows, menu->cols, menu->arows, menu->frows, menu->fcols, menu->namelen, menu->desclen, menu->marklen,
           menu->itemlen, menu->spc_desc, menu->spc_cols, menu->spc_rows, menu->nitems, menu->toprow,
           menu->items == menu_items(menu), window_number(menu->usersub), (unsigned)menu->opt);
    if (!(menu->status & 1))
        return;
    const ITEM *item = menu->curitem;
    printf("  current %s %d %d at %d,%d between %d %d %d %d, pattern %s %d\n", item->name.str, item->name.length,
           item->index, item->y, item->x, item_index(item->left), item_index(item->right), item_index(item->up),
           item_index(item->down), menu->pattern, menu->pindex);
}

static void trace_state(void)
{
    ITEM **items = menu_items(menu);
    printf("  item %d of %d, top %d, pattern %s, items ", item_index(current_item(menu)), item_count(menu),
           top_row(menu), or_null(menu_pattern(menu)));
    for (; items && *items; items++)
        putchar('0' + item_value(*items) + 2 * item_visible(*items) + 4 * item_opts(*items));
    putchar('\n');
    trace_fields();
    trace_touched_lines(frame);
    trace_touched_lines(inner);
    trace_window(0, menu_sub(menu));
    trace_window(1, menu_win(menu));
    untouchwin(frame);
    untouchwin(inner);
}

static void click(void)
{
    MEVENT event = {0};
    event.y = between(0, 10);
    event.x = between(0, 24);
    event.bstate = clicks[between(0, COUNT(clicks) - 1)];
    ungetmouse(&event);
    TRACE(menu_driver(menu, wgetch(keyboard)));
    printf("  given back: %d\n", wgetch(keyboard) == KEY_MOUSE);
    getmouse(&event);
}

static void use_menu(void)
{
    switch (below(20)) {
    case 0: case 1: case 2: TRACE(menu_driver(menu, "aAbBcd z"[between(0, 7)])); break;
    case 3: TRACE(menu_driver(menu, between(-2, MAX_COMMAND) & ~1)); break;
    case 4: case 5: click(); break;
    case 6: TRACE(set_current_item(menu, any_item())); break;
    case 7: TRACE(set_top_row(menu, between(-1, 6))); break;
    case 8: TRACE(set_menu_pattern(menu, patterns[between(0, COUNT(patterns) - 1)])); break;
    case 9: TRACE(menu_driver(menu, between(REQ_BACK_PATTERN, REQ_PREV_MATCH))); break;
    default: TRACE(menu_driver(menu, between(MIN_MENU_COMMAND, MAX_MENU_COMMAND))); break;
    }
}

static void change_item(ITEM *item)
{
    switch (below(6)) {
    case 0: TRACE(set_item_opts(item, between(0, 3))); break;
    case 1: TRACE(item_opts_on(item, between(0, 3))); break;
    case 2: TRACE(item_opts_off(item, between(0, 2))); break;
    case 3: TRACE(set_item_userptr(item, below(2) ? &kind : NULL)); break;
    default: TRACE(set_item_value(item, between(0, 1))); break;
    }
    printf("  item %s, %s, %d %d %d %d\n", or_null(item_name(item)), or_null(item_description(item)), item_index(item),
           item_value(item), item_opts(item), item_userptr(item) == &kind);
}

static void avoid_faults_of_ncurses(MENU *changed, Menu_Options before)
{
    /* When case matters, it matches every pattern of one character and no longer one. */
    if (!(menu_opts(changed) & O_IGNORECASE))
        TRACE(menu_opts_on(changed, O_IGNORECASE));
    /* It never returns from posting a menu that has stopped being cyclic since it was laid out. */
    if (changed && (menu_opts(changed) & ~before & O_NONCYCLIC))
        TRACE(set_menu_format(changed, 0, 0));
}

static void change_setting(MENU *changed)
{
    Menu_Options before = menu_opts(changed);
    int first = between(-1, 5), second = between(0, 4), third = between(0, 9);
    switch (below(18)) {
    case 0: TRACE(set_menu_opts(changed, between(0, 255))); break;
    case 1: TRACE(menu_opts_on(changed, 1 << between(0, 7))); break;
    case 2: case 3: TRACE(menu_opts_off(changed, 1 << between(0, 7))); break;
    case 4: case 5: case 6: TRACE(set_menu_format(changed, first, second)); break;
    case 7: TRACE(set_menu_spacing(changed, third, second, first)); break;
    case 8: TRACE(set_menu_mark(changed, any_mark())); break;
    case 9: TRACE(set_menu_fore(changed, any_look())); break;
    case 10: TRACE(set_menu_back(changed, any_look())); break;
    case 11: TRACE(set_menu_grey(changed, any_look())); break;
    case 12: TRACE(set_menu_pad(changed, " .|\n\177"[between(0, 4)])); break;
    case 13: TRACE(set_menu_win(changed, second ? frame : NULL)); break;
    case 14: TRACE(set_menu_sub(changed, second ? inner : NULL)); break;
    case 15: TRACE(set_menu_userptr(changed, second ? &kind : NULL)); break;
    case 16: TRACE(set_menu_init(changed, second ? on_menu_init : NULL)); TRACE(set_item_term(changed, NULL)); break;
    default: TRACE(set_item_init(changed, second ? on_item_init : NULL)); TRACE(set_menu_term(changed, NULL)); break;
    }
    avoid_faults_of_ncurses(changed, before);
    trace_settings(changed);
}

static void rebuild(void)
{
    TRACE(unpost_menu(menu));
    if (below(4) == 0)
        TRACE(set_menu_items(menu, below(6) ? lists[between(0, 1)] : NULL));
    for (int changes = below(5); changes > 0; changes--)
        change_setting(menu);
    if (below(3) == 0)
        use_menu();
    if (below(3) == 0)
        TRACE(set_menu_format(menu, 3, between(1, 3)));
    TRACE(post_menu(menu));
}

static void step(void)
{
    switch (below(24)) {
    case 0: case 1: rebuild(); break;
    case 2: change_setting(below(4) ? menu : NULL); break;
    case 3: case 4: change_item(any_item()); break;
    case 5: TRACE(wmove(menu_sub(menu), 0, 0)); TRACE(pos_menu_cursor(menu)); break;
    case 6: TRACE(post_menu(menu)); TRACE(free_item(current_item(menu))); break;
    default: use_menu(); break;
    }
    trace_state();
}

static void make_list(int list)
{
    int described = below(3);
    list_lengths[list] = between(1, MOST_ITEMS);
    memset(lists[list], 0, sizeof lists[list]);
    for (int i = 0; i < list_lengths[list]; i++) {
        const char *name = any_text();
        lists[list][i] = new_item(name, below(2) < described ? any_text() : NULL);
    }
}

static void make_windows(void)
{
    frame = newwin(12, 56, 1, 2);
    inner = below(4) ? derwin(frame, 8, 50, 2, 1) : newwin(6, 40, 3, 4);
    if (below(3) == 0)
        wbkgd(inner, '~' | A_DIM);
    box(frame, '|', '-');
    keyboard = newpad(1, 1);
    nodelay(keyboard, TRUE);
    keypad(keyboard, TRUE);
    mousemask(ALL_MOUSE_EVENTS, NULL);
}

static void play_menu(void)
{
    make_windows();
    make_list(0);
    make_list(1);
    TRACE((menu = new_menu(lists[0])) != NULL);
    trace_settings(menu);
    if (below(5)) {
        set_menu_win(menu, frame);
        set_menu_sub(menu, inner);
    }
    if (below(3)) {
        set_menu_init(menu, on_menu_init);
        set_menu_term(menu, on_menu_term);
        set_item_init(menu, on_item_init);
        set_item_term(menu, on_item_term);
    }
    rebuild();
    for (int i = 0; i < STEPS; i++)
        step();
    TRACE(unpost_menu(menu));
    TRACE(free_menu(menu));
    for (int list = 0; list < 2; list++)
        for (int i = 0; i < list_lengths[list]; i++)
            TRACE(free_item(lists[list][i]));
    set_menu_win(NULL, NULL);
    set_menu_sub(NULL, NULL);
    delwin(keyboard);
    delwin(inner);
    delwin(frame);
}

int main(int argc, char **argv)
{
    kind = argc > 3 ? atoi(argv[3]) % COUNT(kinds) : 0;
    return play_rounds(argc, argv, play_menu);
}
