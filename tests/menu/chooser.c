/* Shows its arguments as a menu in a frame: a mark, then a name and a description for each item.
   Its item hook writes a status line, and ticks the item when that is called "auto". */
#include <locale.h>
#include <menu.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ITEMS = 16 };

static void show_status(MENU *menu)
{
    ITEM *item = current_item(menu);
    if (strcmp(item_name(item), "auto") == 0)
        set_item_value(item, TRUE);
    mvprintw(0, 0, "item %d, driver %d", item_index(item), menu_driver(menu, REQ_FIRST_ITEM));
    wnoutrefresh(stdscr);
}

static int request_for(int key)
{
    switch (key) {
    case KEY_UP: return REQ_UP_ITEM;
    case KEY_DOWN: return REQ_DOWN_ITEM;
    case KEY_NPAGE: return REQ_SCR_DPAGE;
    case ' ': return REQ_TOGGLE_ITEM;
    default: return key;
    }
}

int main(int argc, char **argv)
{
    ITEM *items[MOST_ITEMS + 1] = {NULL};
    setlocale(LC_ALL, "");
    for (int i = 0; i < MOST_ITEMS && 2 * i + 3 < argc; i++)
        items[i] = new_item(argv[2 * i + 2], argv[2 * i + 3]);
    initscr();
    cbreak();
    noecho();
    mousemask(BUTTON1_CLICKED, NULL);

    MENU *menu = new_menu(items);
    WINDOW *frame = newwin(5, 30, 1, 0);
    keypad(frame, TRUE);
    wborder(frame, '|', '|', '-', '-', '+', '+', '+', '+');
    set_menu_win(menu, frame);
    set_menu_sub(menu, derwin(frame, 3, 28, 1, 1));
    set_menu_format(menu, 3, 1);
    set_menu_mark(menu, argv[1]);
    menu_opts_off(menu, O_ONEVALUE);
    set_item_init(menu, show_status);
    int posted = post_menu(menu);
    for (int key; posted == E_OK && (key = wgetch(frame)) != '!' && key != ERR;)
        menu_driver(menu, request_for(key));
    endwin();
    return posted == E_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
