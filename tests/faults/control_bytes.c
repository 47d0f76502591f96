/* Passes ESC, C1 controls and invalid bytes through every call that takes text, refreshing after each. */
#include "scenario.h"
#include <form.h>
#include <menu.h>

/* No sequence that the library sends has `Q` after ESC, or any of these bytes above 127. */
static const char *const texts[] = {"a\033Qb", "a\233Qb", "a\302\233Qb", "a\377\376b", "a\016\007b", "a\344\270", NULL};
static const wchar_t *const wide_texts[] = {L"\033Q", L"a\033Q", L"\x9bQ", L"a\x9bQ", L"\xd800", L"\x7fffffff", NULL};

static void show(void)
{
    refresh();
    erase();
    refresh();
}

static void draw_byte(chtype byte)
{
    const chtype string[] = {byte, 'Q', 0};
    addch(byte), addch('Q'), show();
    insch('Q'), insch(byte), show();
    addchstr(string), show();
    hline(byte, 1), mvaddch(0, 1, 'Q'), show();
    box(stdscr, byte, byte), mvaddch(1, 1, 'Q'), show();
    bkgd(byte), mvaddch(0, 1, 'Q'), show(), bkgd(' ');
}

static void draw_wide(const wchar_t *text)
{
    cchar_t string[2];
    memset(string, 0, sizeof string);
    addwstr(text), show();
    ins_wstr(text), show();
    slk_wset(1, text, 0), slk_refresh();
    setcchar(string, text, 0, 0, NULL);
    add_wch(string), addch('Q'), show();
    ins_wch(string), mvaddch(0, 1, 'Q'), show();
    add_wchstr(string), mvaddch(0, 1, 'Q'), show();
    vline_set(string, 1), mvaddch(0, 1, 'Q'), show();
    bkgrnd(string), mvaddch(0, 1, 'Q'), show(), bkgd(' ');
}

static void draw_menu_and_form(const char *text)
{
    ITEM *items[] = {new_item(text, text), NULL};
    FIELD *fields[] = {new_field(1, 20, 0, 0, 0, 0), NULL};
    MENU *menu = new_menu(items);
    FORM *form = new_form(fields);
    set_menu_mark(menu, text);
    post_menu(menu), show(), unpost_menu(menu);
    set_field_buffer(fields[0], 0, text);
    post_form(form), show();
    for (; *text; text++)
        form_driver(form, (unsigned char) *text);
    show(), unpost_form(form);
}

static void draw_everything(void)
{
    static const chtype bytes[] = {033, 0233, 007, 016};
    size_t i;
    slk_init(0);
    initscr();
    for (i = 0; texts[i]; i++) {
        addstr(texts[i]), show();
        insstr(texts[i]), show();
        printw("%s", texts[i]), show();
        slk_set(1, texts[i], 0), slk_refresh();
        draw_menu_and_form(texts[i]);
    }
    for (i = 0; wide_texts[i]; i++)
        draw_wide(wide_texts[i]);
    for (i = 0; i < sizeof bytes / sizeof *bytes; i++) {
        draw_byte(bytes[i]);
        draw_byte(bytes[i] | A_ALTCHARSET);
    }
    endwin();
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {SCENARIO(draw_everything), {NULL, NULL}};
    return run_scenario(scenarios, argc, argv);
}
