/* Names, descriptions and marks take the columns that they are drawn in. ncurses miscounts these. */
#include "expect.h"

#include <menu.h>

#define ACUTE "\xcc\x81"

static ITEM *items[3];

/* Posts two items side by side. The second is "z", so that it shows where the first ends. */
static MENU *posted(const char *mark, const char *name, const char *description)
{
    items[0] = new_item(name, description);
    items[1] = new_item("z", NULL);
    MENU *menu = new_menu(items);
    set_menu_format(menu, 1, 2);
    set_menu_mark(menu, mark);
    erase();
    EXPECT(post_menu(menu), E_OK);
    return menu;
}

static int width_of(const MENU *menu)
{
    int lines = 0, columns = 0;
    scale_menu(menu, &lines, &columns);
    return columns;
}

static void a_multibyte_mark(void)
{
    MENU *menu = posted("→", "ab", NULL);
    EXPECT(width_of(menu), 7);
    EXPECT(shows(stdscr, 0, "→ab  z "), TRUE);
    EXPECT(menu_driver(menu, 'z'), E_OK);
    EXPECT(getcurx(stdscr), 5);
    EXPECT(shows(stdscr, 0, " ab →z "), TRUE);
}

static void a_posted_menu_takes_any_mark_of_the_same_width(void)
{
    MENU *menu = posted("=>", "ab", NULL);
    EXPECT(set_menu_mark(menu, "é"), E_BAD_ARGUMENT);
    EXPECT(set_menu_mark(menu, "語"), E_OK);
    EXPECT(shows(stdscr, 0, "語ab   z "), TRUE);
    EXPECT(menu_driver(menu, REQ_RIGHT_ITEM), E_OK);
    EXPECT(shows(stdscr, 0, "  ab 語z "), TRUE);
}

static void combining_characters_take_no_column(void)
{
    MENU *menu = posted("*" ACUTE, "e" ACUTE "語", "o" ACUTE);
    EXPECT(width_of(menu), 13);
    EXPECT(shows(stdscr, 0, "*" ACUTE "e" ACUTE "語 o" ACUTE "  z"), TRUE);
    EXPECT(mvinch(0, 8) & A_CHARTEXT, 'z');
}

static void a_leading_combining_character_stands_on_a_blank(void)
{
    EXPECT(width_of(posted(NULL, ACUTE, NULL)), 3);
    EXPECT(shows(stdscr, 0, " " ACUTE " z"), TRUE);
}

static void what_is_spelled_out_gets_room(void)
{
    EXPECT(width_of(posted("\t", "a\xe9", NULL)), 13);
    EXPECT(shows(stdscr, 0, "^IaM-i   z"), TRUE);
}

int main(void)
{
    hidden_screen();
    a_multibyte_mark();
    a_posted_menu_takes_any_mark_of_the_same_width();
    combining_characters_take_no_column();
    a_leading_combining_character_stands_on_a_blank();
    what_is_spelled_out_gets_room();
    return failures != 0;
}
