/* Mistakes that crash or hang ncurses, and what it gets wrong. */
#include "expect.h"

#include <limits.h>
#include <menu.h>

static ITEM *items[4];

static MENU *three_items(void)
{
    items[0] = new_item("one", NULL);
    items[1] = new_item("two", NULL);
    items[2] = new_item("three", NULL);
    return new_menu(items);
}

static void before_curses_has_started(void)
{
    MENU *menu = three_items();
    EXPECT(item_count(menu), 3);
    EXPECT(menu_win(menu), NULL);
    EXPECT(post_menu(menu), E_BAD_ARGUMENT);
    hidden_screen();
    EXPECT(post_menu(menu), E_OK);
    EXPECT(shows(stdscr, 0, "-one"), TRUE);
    EXPECT(unpost_menu(menu), E_OK);
}

static void freed_objects(void)
{
    MENU *menu = three_items(), *other = new_menu(NULL);
    EXPECT(free_menu(menu), E_OK);
    EXPECT(free_item(items[1]), E_OK);
    EXPECT(free_menu(menu), E_BAD_ARGUMENT);
    EXPECT(post_menu(menu), E_BAD_ARGUMENT);
    EXPECT(set_menu_fore(menu, A_BOLD), E_BAD_ARGUMENT);
    EXPECT(menu_fore(NULL), A_REVERSE);
    EXPECT(menu_mark(menu), NULL);
    EXPECT(free_item(items[1]), E_BAD_ARGUMENT);
    EXPECT(item_name(items[1]), NULL);
    EXPECT(set_item_value(items[1], TRUE), E_BAD_ARGUMENT);
    EXPECT(set_menu_items(other, items), E_BAD_ARGUMENT);
    EXPECT(post_menu((MENU *)(void *)items[0]), E_BAD_ARGUMENT);
    EXPECT(free_item(items[0]), E_OK);
}

static void a_refused_list_stays_with_its_menu(void)
{
    MENU *menu = three_items();
    EXPECT(new_menu(items), NULL);
    EXPECT(free_item(items[0]), E_CONNECTED);
    EXPECT(set_current_item(menu, items[2]), E_OK);
}

static void a_list_freed_before_its_menu(void)
{
    ITEM *item = new_item("one", NULL);
    ITEM *list[] = {item, NULL};
    MENU *menu = new_menu(list);
    memset(list, 0xff, sizeof list);
    EXPECT(free_menu(menu), E_OK);
    EXPECT(free_item(item), E_OK);
}

static void delete_window(MENU *menu) { delwin(menu_sub(menu)); }

static void a_hook_deletes_the_window(void)
{
    MENU *menu = three_items();
    set_menu_sub(menu, newwin(5, 20, 0, 0));
    set_item_term(menu, delete_window);
    EXPECT(post_menu(menu), E_OK);
    EXPECT(menu_driver(menu, REQ_DOWN_ITEM), E_OK);
    EXPECT(current_item(menu), items[1]);
    EXPECT(unpost_menu(menu), E_OK);
    EXPECT(post_menu(menu), E_BAD_ARGUMENT);
}

static void a_menu_stops_being_cyclic(void)
{
    MENU *menu = three_items();
    menu_opts_off(menu, O_NONCYCLIC);
    post_menu(menu);
    unpost_menu(menu);
    menu_opts_on(menu, O_NONCYCLIC);
    EXPECT(post_menu(menu), E_OK);
    EXPECT(menu_driver(menu, REQ_UP_ITEM), E_REQUEST_DENIED);
    EXPECT(unpost_menu(menu), E_OK);
}

static void case_matters_when_asked(void)
{
    MENU *menu = three_items();
    menu_opts_off(menu, O_IGNORECASE);
    EXPECT(set_menu_pattern(menu, "T"), E_NO_MATCH);
    EXPECT(set_menu_pattern(menu, "tH"), E_NO_MATCH);
    EXPECT(set_menu_pattern(menu, "th"), E_OK);
    EXPECT(current_item(menu), items[2]);
}

static void extreme_numbers(void)
{
    MENU *menu = three_items();
    int lines = 0, columns = 0;
    EXPECT(set_menu_format(menu, INT_MIN, 1), E_BAD_ARGUMENT);
    EXPECT(set_menu_format(menu, INT_MAX, INT_MAX), E_OK);
    EXPECT(scale_menu(menu, &lines, &columns), E_OK);
    EXPECT(lines * 100 + columns, 120);
    EXPECT(set_menu_spacing(menu, INT_MAX, 1, 1), E_BAD_ARGUMENT);
    EXPECT(set_top_row(menu, INT_MAX), E_BAD_ARGUMENT);
    EXPECT(post_menu(menu), E_OK);
    EXPECT(menu_driver(menu, INT_MIN), E_UNKNOWN_COMMAND);
    EXPECT(menu_driver(menu, INT_MAX), E_UNKNOWN_COMMAND);
    EXPECT(menu_driver(menu, KEY_MOUSE), E_REQUEST_DENIED);
    EXPECT(unpost_menu(menu), E_OK);
}

static void more_items_than_a_short_can_count(void)
{
    enum { MANY = 40000 };
    static ITEM *many[MANY + 1];
    for (int i = 0; i < MANY; i++)
        many[i] = new_item(i == MANY - 1 ? "z" : "a", NULL);
    MENU *menu = new_menu(many);
    EXPECT(item_count(menu), MANY);
    EXPECT(post_menu(menu), E_SYSTEM_ERROR);
    EXPECT(set_menu_format(menu, 1, 2), E_OK);
    EXPECT(post_menu(menu), E_OK);
    EXPECT(menu_driver(menu, 'z'), E_OK);
    EXPECT(item_index(current_item(menu)), MANY - 1);
    EXPECT(shows(stdscr, 0, " a -z"), TRUE);
}

static void the_screen_is_deleted_under_a_posted_menu(void)
{
    SCREEN *screen = hidden_screen();
    MENU *menu = three_items();
    EXPECT(post_menu(menu), E_OK);
    endwin();
    delscreen(screen);
    EXPECT(menu_driver(menu, REQ_LAST_ITEM), E_OK);
    EXPECT(unpost_menu(menu), E_OK);
    EXPECT(free_menu(menu), E_OK);
}

int main(void)
{
    before_curses_has_started();
    freed_objects();
    a_refused_list_stays_with_its_menu();
    a_list_freed_before_its_menu();
    a_hook_deletes_the_window();
    a_menu_stops_being_cyclic();
    case_matters_when_asked();
    extreme_numbers();
    more_items_than_a_short_can_count();
    the_screen_is_deleted_under_a_posted_menu();
    return failures != 0;
}
