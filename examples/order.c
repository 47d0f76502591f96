/* A menu, then a form. Both work alike: make the parts, post them, and turn keys into requests for a driver. */

#include <curses.h>
#include <form.h>
#include <locale.h>
#include <menu.h>
#include <stdlib.h>

struct order {
    const char *drink;
    char name[21];
    int cups;
};

static void choose_drink(struct order *order)
{
    ITEM *items[] = {
        new_item("Tea", "black, with lemon"),
        new_item("Coffee", "strong"),
        new_item("Cocoa", "with cream"),
        NULL,
    };
    MENU *menu = new_menu(items);
    WINDOW *area = derwin(stdscr, 3, 30, 3, 2);
    int key;

    mvaddstr(1, 2, "Choose a drink with the arrows, then press Enter.");
    set_menu_sub(menu, area);
    set_menu_mark(menu, "> ");
    post_menu(menu);
    while ((key = getch()) != '\n' && key != ERR)
        menu_driver(menu, key == KEY_DOWN ? REQ_DOWN_ITEM : key == KEY_UP ? REQ_UP_ITEM : key);
    order->drink = item_name(current_item(menu)); /* The string that new_item was given. */

    unpost_menu(menu);
    free_menu(menu);
    for (ITEM **item = items; *item; item++)
        free_item(*item);
    delwin(area);
}

static int form_request(int key)
{
    switch (key) {
    case '\t':
        return REQ_NEXT_FIELD;
    case '\n':
        return REQ_VALIDATION;
    case KEY_BACKSPACE:
        return REQ_DEL_PREV;
    default:
        return key; /* A printable character goes into the field. */
    }
}

static void fill_in(struct order *order)
{
    FIELD *fields[] = {new_field(1, 20, 3, 9, 0, 0), new_field(1, 3, 4, 9, 0, 0), NULL};
    FORM *form = new_form(fields);
    int key;

    for (FIELD **field = fields; *field; field++)
        set_field_back(*field, A_UNDERLINE);
    set_field_type(fields[1], TYPE_INTEGER, 0, 1L, 12L); /* No padding; from 1 to 12. */
    post_form(form);
    mvprintw(1, 2, "%s it is. Tab changes the field, and Enter orders.", order->drink);
    mvaddstr(3, 2, "Name");
    mvaddstr(4, 2, "Cups");
    pos_form_cursor(form);
    while ((key = getch()) != ERR) {
        if (form_driver(form, form_request(key)) != E_OK)
            beep();
        else if (key == '\n')
            break;
    }
    /* A buffer is padded with spaces to the size of its field. */
    sscanf(field_buffer(fields[0], 0), "%20s", order->name);
    order->cups = atoi(field_buffer(fields[1], 0));

    unpost_form(form);
    free_form(form);
    for (FIELD **field = fields; *field; field++)
        free_field(*field);
}

int main(void)
{
    struct order order = {NULL, "you", 0};

    setlocale(LC_ALL, "");
    initscr();
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    choose_drink(&order);
    erase();
    fill_in(&order);
    endwin();

    printf("%d x %s for %s\n", order.cups, order.drink, order.name);
    return 0;
}
