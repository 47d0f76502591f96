/* A form as a program would have it: in a frame, with labels, two pages, the mouse and a status line.
 * Usage: address_book bytes|wide [FIRST_NAME] */
#define _XOPEN_SOURCE 700
#define _XOPEN_SOURCE_EXTENDED 1
#include <form.h>
#include <locale.h>
#include <string.h>

enum { NAME, SECRET, AGE, NOTES, CITY, FIELD_COUNT };

static FIELD *fields[FIELD_COUNT + 1];

static void highlight(FORM *form) { set_field_back(current_field(form), A_REVERSE); }

static void report(FORM *form)
{
    set_field_back(current_field(form), A_UNDERLINE);
    mvprintw(10, 0, "left [%s]", field_buffer(current_field(form), 0));
    clrtoeol();
}

static void draw_page_number(FORM *form) { mvwprintw(form_win(form), 0, 2, "page %d", form_page(form) + 1); }

static int request_for(int key)
{
    static const int requests[][2] = {
        {'\t', REQ_NEXT_FIELD},    {'\n', REQ_NEW_LINE},       {KEY_LEFT, REQ_PREV_CHAR},  {KEY_RIGHT, REQ_NEXT_CHAR},
        {KEY_HOME, REQ_BEG_FIELD}, {KEY_NPAGE, REQ_NEXT_PAGE}, {KEY_DOWN, REQ_NEXT_CHOICE}, {KEY_DC, REQ_DEL_CHAR},
        {KEY_BACKSPACE, REQ_DEL_PREV}};
    for (size_t index = 0; index < sizeof requests / sizeof requests[0]; index++)
        if (requests[index][0] == key) return requests[index][1];
    return key;
}

static int drive_wide(FORM *form)
{
    wint_t key;
    int kind = wget_wch(form_win(form), &key);
    if (kind == OK && key >= ' ') return form_driver_w(form, OK, (wchar_t)key);
    return form_driver_w(form, KEY_CODE_YES, request_for((int)key));
}

static void make_fields(const char *name)
{
    static const char *cities[] = {"Lagos", "Lima", "Oslo", NULL};
    set_field_back(NULL, A_UNDERLINE);
    fields[NAME] = new_field(1, 10, 0, 0, 0, 0);
    fields[SECRET] = new_field(1, 10, 1, 0, 0, 0);
    fields[AGE] = new_field(1, 5, 2, 0, 0, 0);
    fields[NOTES] = new_field(2, 10, 3, 0, 2, 0);
    fields[CITY] = new_field(1, 10, 0, 0, 0, 0);
    field_opts_off(fields[NAME], O_STATIC | O_BLANK);
    set_field_buffer(fields[NAME], 0, name);
    field_opts_off(fields[SECRET], O_PUBLIC);
    set_field_type(fields[AGE], TYPE_INTEGER, 0, 1L, 150L);
    set_field_just(fields[AGE], JUSTIFY_RIGHT);
    set_field_pad(fields[AGE], '.');
    set_field_type(fields[CITY], TYPE_ENUM, cities, 0, 1);
    set_new_page(fields[CITY], true);
}

int main(int argc, char **argv)
{
    if (argc < 2) return 2;
    setlocale(LC_ALL, "");
    initscr();
    cbreak();
    noecho();
    mousemask(BUTTON1_CLICKED, NULL);
    make_fields(argc > 2 ? argv[2] : "");
    WINDOW *frame = newwin(7, 12, 1, 2);
    FORM *form = new_form(fields);
    keypad(frame, TRUE);
    wborder(frame, '|', '|', '-', '-', '+', '+', '+', '+');
    set_form_win(form, frame);
    set_form_sub(form, derwin(frame, 5, 10, 1, 1));
    set_field_init(form, highlight);
    set_field_term(form, report);
    set_form_init(form, draw_page_number);
    refresh();
    for (int result = post_form(form); result != E_UNKNOWN_COMMAND;) {
        mvprintw(9, 0, "result %-3d", result);
        wnoutrefresh(stdscr);
        wrefresh(frame);
        result = strcmp(argv[1], "wide") == 0 ? drive_wide(form) : form_driver(form, request_for(wgetch(frame)));
    }
    endwin();
    return 0;
}
