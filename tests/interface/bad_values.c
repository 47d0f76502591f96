#include "bad_values.h"

#include <limits.h>
#include <string.h>

#define CHOOSE(type, ...) \
    type const options[] = {__VA_ARGS__}; \
    return options[choices[index] % (int)(sizeof options / sizeof *options)]

int *choices;
va_list *no_arguments;
int refusal;

/* Room for all that a call can store on the screens of this test. */
static long buffer[1 << 16];
static char *area;
static cchar_t cell_text[3];
static const cchar_t broken_cells[2] = {{~0U, {-1, INT_MAX, 0xd800, 033, 1}, INT_MIN}, {0, {0}, 0}};
static FILE *file;
static SCREEN *open_screen;
static TERMINAL *terminal;
static WINDOW *window, *subwindow, *pad, *deleted_window;
static PANEL *panel, *hidden_panel, *deleted_panel;
static ITEM *posted_items[3], *loose_items[3], *no_items[1], *deleted_item;
static MENU *posted_menu, *empty_menu, *deleted_menu;
static FIELD *posted_fields[3], *loose_fields[3], *no_fields[1], *deleted_field;
static FIELDTYPE *own_type;
static FORM *posted_form, *empty_form, *deleted_form;

/* Stands in for every kind of callback: it takes no notice of its arguments, and approves. */
static long approve(void)
{
    return 1;
}

static void make_menus_and_forms(void)
{
    for (int i = 0; i < 2; i++) {
        posted_items[i] = new_item("posted", "item");
        loose_items[i] = new_item("loose", "item");
        posted_fields[i] = new_field(1, 5, i, 0, 0, 1);
        loose_fields[i] = new_field(2, 5, 2 * i, 0, 1, 1);
    }
    post_menu(posted_menu = new_menu(posted_items));
    post_form(posted_form = new_form(posted_fields));
    empty_menu = new_menu(NULL);
    empty_form = new_form(NULL);
    own_type = new_fieldtype((void *)approve, (void *)approve);
    deleted_item = new_item("deleted", "");
    deleted_menu = new_menu(NULL);
    deleted_field = new_field(1, 1, 0, 0, 0, 0);
    deleted_form = new_form(NULL);
}

void make_objects(SCREEN *screen)
{
    open_screen = screen;
    terminal = cur_term;
    file = tmpfile();
    window = newwin(6, 12, 1, 1);
    keypad(window, TRUE);
    subwindow = derwin(window, 3, 5, 1, 1);
    pad = newpad(30, 100);
    mvwaddstr(window, 1, 0, "日本語 text");
    panel = new_panel(window);
    hide_panel(hidden_panel = new_panel(newwin(2, 2, 0, 0)));
    setcchar(&cell_text[0], L"a", A_BOLD, 1, NULL);
    setcchar(&cell_text[1], L"語", A_NORMAL, 0, NULL);
    make_menus_and_forms();

    /* Last, so that no other object takes their addresses. */
    deleted_window = newwin(2, 2, 0, 0);
    del_panel(deleted_panel = new_panel(deleted_window));
    delwin(deleted_window);
    free_item(deleted_item);
    free_menu(deleted_menu);
    free_field(deleted_field);
    free_form(deleted_form);
}

void reset_buffers(void)
{
    memset(buffer, 0, 256);
    area = (char *)buffer;
}

bool is_the_only_fault(int index, int count)
{
    for (int i = 0; i < count; i++)
        if (choices[i] != (i == index))
            return false;
    /* A screen that has been deleted is a second fault. */
    return !open_screen || cur_term;
}

bool is_deleted(const WINDOW *win)
{
    return win == deleted_window;
}

int some_number(int index)
{
    /* The last three are a character, a key and a request, and lie just beyond the screen's rows or its colours. */
    CHOOSE(int, 1, 0, -1, -2, 3, SHRT_MIN, SHRT_MAX, SHRT_MAX + 1, INT_MIN, INT_MAX, ' ', KEY_DOWN, REQ_DOWN_ITEM);
}

int some_small_number(int index)
{
    CHOOSE(int, 1, 0, -1, INT_MIN);
}

void *some_buffer(int index)
{
    CHOOSE(void *, buffer, NULL);
}

void *some_options(int index)
{
    CHOOSE(void *, NULL, buffer);
}

void *some_callback(int index)
{
    CHOOSE(void *, (void *)approve, NULL);
}

char **some_area(int index)
{
    CHOOSE(char **, &area, NULL);
}

const char *some_text(int index)
{
    CHOOSE(const char *, "xterm", NULL, "", "cup", "\033[\t\n\b\377\300語");
}

const wchar_t *some_wide_text(int index)
{
    static const wchar_t broken[] = {0x301, 033, -1, 0xd800, INT_MAX, INT_MIN, 0};
    CHOOSE(const wchar_t *, L"a\u0301", NULL, L"", L"語\n\t\b", broken);
}

const chtype *some_characters(int index)
{
    static const chtype ordinary[] = {'a' | A_BOLD, 'b', 0}, broken[] = {~0U, 033, 0x80, 0};
    CHOOSE(const chtype *, ordinary, NULL, broken, ordinary + 2);
}

const cchar_t *some_cells(int index)
{
    CHOOSE(const cchar_t *, cell_text, NULL, cell_text + 1, cell_text + 2, broken_cells);
}

FILE *some_FILE(int index)
{
    CHOOSE(FILE *, file, NULL);
}

WINDOW *some_WINDOW(int index)
{
    CHOOSE(WINDOW *, window, NULL, subwindow, pad, stdscr, curscr, newscr, deleted_window);
}

SCREEN *some_SCREEN(int index)
{
    CHOOSE(SCREEN *, open_screen, NULL);
}

TERMINAL *some_TERMINAL(int index)
{
    CHOOSE(TERMINAL *, terminal, NULL);
}

PANEL *some_PANEL(int index)
{
    CHOOSE(PANEL *, panel, NULL, hidden_panel, deleted_panel);
}

ITEM *some_ITEM(int index)
{
    CHOOSE(ITEM *, posted_items[1], NULL, loose_items[0], deleted_item);
}

ITEM **some_item_list(int index)
{
    CHOOSE(ITEM **, loose_items, NULL, posted_items, no_items);
}

MENU *some_MENU(int index)
{
    CHOOSE(MENU *, posted_menu, NULL, empty_menu, deleted_menu);
}

FIELD *some_FIELD(int index)
{
    CHOOSE(FIELD *, loose_fields[0], NULL, posted_fields[1], deleted_field);
}

FIELD **some_field_list(int index)
{
    CHOOSE(FIELD **, loose_fields, NULL, posted_fields, no_fields);
}

FIELDTYPE *some_FIELDTYPE(int index)
{
    CHOOSE(FIELDTYPE *, own_type, NULL, TYPE_INTEGER, TYPE_ENUM, TYPE_REGEXP);
}

FORM *some_FORM(int index)
{
    CHOOSE(FORM *, posted_form, NULL, empty_form, deleted_form);
}
