/* Behaviour that random calls seldom reach. It holds on ncurses too. */
#include "expect.h"

#include <errno.h>
#include <menu.h>

static void names_must_be_printable(void)
{
    const char *const refused[] = {NULL, "", "a\tb", "\033[2J", "\xc2\x9b"};
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++) {
        errno = 0;
        EXPECT(new_item(refused[i], "x"), NULL);
        EXPECT(errno, E_BAD_ARGUMENT);
        ITEM *item = new_item("x", refused[i]);
        EXPECT(item_description(item), NULL);
        EXPECT(free_item(item), E_OK);
    }
}

static void requests_have_names(void)
{
    for (int request = MIN_MENU_COMMAND; request <= MAX_MENU_COMMAND; request++)
        EXPECT(menu_request_by_name(menu_request_name(request)), request);
    EXPECT(strcmp(menu_request_name(REQ_SCR_DPAGE), "SCR_DPAGE"), 0);
    EXPECT(menu_request_by_name("toggle_Item"), REQ_TOGGLE_ITEM);
    EXPECT(menu_request_by_name("REQ_UP_ITEM"), E_NO_MATCH);
    EXPECT(menu_request_by_name(NULL), E_NO_MATCH);
    EXPECT(menu_request_name(MIN_MENU_COMMAND - 1), NULL);
    EXPECT(menu_request_name(MAX_MENU_COMMAND + 1), NULL);
    EXPECT(errno, E_BAD_ARGUMENT);
}

static void a_menu_may_have_no_items(void)
{
    ITEM *none[] = {NULL};
    MENU *menu = new_menu(none);
    int lines = 0, columns = 0;
    EXPECT(menu_items(menu), NULL);
    EXPECT(item_count(menu), 0);
    EXPECT(current_item(menu), NULL);
    EXPECT(top_row(menu), ERR);
    EXPECT(*menu_pattern(menu), '\0');
    EXPECT(post_menu(menu), E_NOT_CONNECTED);
    EXPECT(scale_menu(menu, &lines, &columns), E_NOT_CONNECTED);
    EXPECT(set_menu_format(menu, 1, 1), E_NOT_CONNECTED);
    EXPECT(set_menu_items(menu, none), E_BAD_ARGUMENT);
    EXPECT(free_menu(menu), E_OK);
}

static void null_is_no_menu_to_act_on(void)
{
    EXPECT(post_menu(NULL), E_BAD_ARGUMENT);
    EXPECT(unpost_menu(NULL), E_BAD_ARGUMENT);
    EXPECT(free_menu(NULL), E_BAD_ARGUMENT);
    EXPECT(free_item(NULL), E_BAD_ARGUMENT);
    EXPECT(menu_driver(NULL, REQ_UP_ITEM), E_BAD_ARGUMENT);
    EXPECT(pos_menu_cursor(NULL), E_BAD_ARGUMENT);
    EXPECT(set_menu_items(NULL, NULL), E_BAD_ARGUMENT);
    EXPECT(set_menu_pattern(NULL, ""), E_BAD_ARGUMENT);
    EXPECT(set_top_row(NULL, 0), E_BAD_ARGUMENT);
    EXPECT(set_current_item(NULL, NULL), E_BAD_ARGUMENT);
    EXPECT(item_count(NULL), ERR);
    EXPECT(item_index(NULL), ERR);
    EXPECT(top_row(NULL), ERR);
    EXPECT(menu_pattern(NULL), NULL);
    EXPECT(menu_items(NULL), NULL);
    EXPECT(item_visible(NULL), FALSE);
}

static void an_item_belongs_to_one_menu(void)
{
    ITEM *items[] = {new_item("one", NULL), NULL};
    MENU *first = new_menu(items), *second = new_menu(NULL);
    EXPECT(items[0]->imenu, first);
    EXPECT(free_item(items[0]), E_CONNECTED);
    EXPECT(set_menu_items(second, items), E_CONNECTED);
    EXPECT(free_menu(first), E_OK);
    EXPECT(set_menu_items(second, items), E_OK);
    EXPECT(new_menu(items), NULL);
    EXPECT(errno, E_NOT_CONNECTED);
    EXPECT(free_menu(second), E_OK);
    EXPECT(free_item(items[0]), E_OK);
}

static void programs_may_rewrite_their_texts(void)
{
    char name[] = "[ ] tea";
    ITEM *items[] = {new_item(name, "hot"), NULL};
    MENU *menu = new_menu(items);
    EXPECT(item_name(items[0]), name);
    name[1] = 'x';
    items[0]->description.str = "ok";
    items[0]->description.length = 2;
    EXPECT(post_menu(menu), E_OK);
    EXPECT(shows(stdscr, 0, "-[x] tea ok  "), TRUE);
    EXPECT(unpost_menu(menu), E_OK);
    EXPECT(shows(stdscr, 0, "        "), TRUE);
    EXPECT(free_menu(menu), E_OK);
    EXPECT(free_item(items[0]), E_OK);
}

static void a_menu_too_large_is_cut_off(void)
{
    ITEM *items[] = {new_item("first", NULL), new_item("second", NULL), NULL};
    MENU *menu = new_menu(items);
    set_menu_sub(menu, newwin(1, 4, 0, 0));
    EXPECT(post_menu(menu), E_OK);
    EXPECT(shows(menu_sub(menu), 0, "-fir"), TRUE);
}

static void a_menu_stays_on_its_screen(SCREEN *home)
{
    WINDOW *home_window = stdscr;
    ITEM *items[] = {new_item("home", NULL), NULL};
    MENU *menu = new_menu_sp(home, items);
    hidden_screen();
    EXPECT(menu_win(menu), home_window);
    EXPECT(post_menu(menu), E_OK);
    EXPECT(shows(home_window, 0, "-home"), TRUE);
    EXPECT(shows(stdscr, 0, "     "), TRUE);
}

int main(void)
{
    SCREEN *screen = hidden_screen();
    names_must_be_printable();
    requests_have_names();
    a_menu_may_have_no_items();
    null_is_no_menu_to_act_on();
    an_item_belongs_to_one_menu();
    programs_may_rewrite_their_texts();
    a_menu_too_large_is_cut_off();
    a_menu_stays_on_its_screen(screen);
    return failures != 0;
}
