/* "write FILE" dumps a set of windows into one file, and "read FILE..." reads files back.
   Both describe each window, so that the descriptions can be compared.
   "write-basic" keeps to what ncurses 6.4 reads correctly: seven attributes, and a window's pair below 256. */
#define _XOPEN_SOURCE_EXTENDED
#include <assert.h>
#include <curses.h>
#include <locale.h>
#include <string.h>
#include <wchar.h>

static void describe_character(const cchar_t *character)
{
    wchar_t codes[CCHARW_MAX + 2] = {0};
    attr_t attributes = 0;
    short narrow_pair = 0;
    int i, pair = 0;
    getcchar(character, codes, &attributes, &narrow_pair, &pair);
    for (i = 0; codes[i] != 0; i++)
        printf("%c%x", i == 0 ? ' ' : '+', (unsigned) codes[i]);
    if ((attributes & ~A_COLOR) != 0 || pair != 0)
        printf("/%x/%d", (unsigned) (attributes & ~A_COLOR), pair);
}

static void describe(WINDOW *win)
{
    cchar_t character;
    attr_t attributes;
    short narrow_pair;
    int y, x, top, bottom, pair = 0;
    wattr_get(win, &attributes, &narrow_pair, &pair);
    if (pair == 0) /* After getwin, ncurses 6.4 has it only here. */
        pair = PAIR_NUMBER(getattrs(win));
    wgetscrreg(win, &top, &bottom);
    printf("%dx%d at %d,%d cursor %d,%d region %d-%d delay %d rendition %x/%d\n", getmaxy(win), getmaxx(win),
           getbegy(win), getbegx(win), getcury(win), getcurx(win), top, bottom, wgetdelay(win),
           (unsigned) (attributes & ~A_COLOR), pair);
    printf("options %d%d%d%d%d%d%d%d%d%d background", is_pad(win), is_cleared(win), is_idcok(win), is_idlok(win),
           is_immedok(win), is_keypad(win), is_leaveok(win), is_notimeout(win), is_scrollok(win), is_syncok(win));
    wgetbkgrnd(win, &character);
    describe_character(&character);
    for (y = 0; y < getmaxy(win); y++) {
        printf("\n%d:", y);
        for (x = 0; x < getmaxx(win); x++) {
            mvwin_wch(win, y, x, &character);
            describe_character(&character);
        }
    }
    putchar('\n');
}

static WINDOW *with_text(void)
{
    WINDOW *win = newwin(4, 14, 1, 2);
    cchar_t wide;
    mvwaddstr(win, 0, 0, "a b\\{}^~\\s|");
    mvwaddwstr(win, 1, 0, L"\u00e9\u65e5e\u0301\u0302\U0001f600\u00a0");
    setcchar(&wide, L"\u304b\u3099", A_NORMAL, 0, NULL);
    wadd_wch(win, &wide);
    mvwaddch(win, 2, 0, 'q' | A_ALTCHARSET);
    wmove(win, 2, 5);
    return win;
}

static WINDOW *with_renditions(int basic)
{
    WINDOW *win = newwin(3, 9, 0, 0);
    int bit, pair = basic ? 200 : 300;
    for (bit = 16; bit < (basic ? 23 : 32); bit++)
        waddch(win, 'a' | 1U << bit | COLOR_PAIR(bit / 3 % 2));
    wattr_set(win, A_DIM | A_BOLD, 0, &pair);
    waddstr(win, "wrap");
    wmove(win, 2, 8);
    return win;
}

static WINDOW *with_options(void)
{
    WINDOW *win = newwin(4, 3, 20, 77);
    cchar_t background;
    setcchar(&background, L".\u0301", A_UNDERLINE, 4, NULL);
    wbkgrndset(win, &background);
    werase(win);
    wsetscrreg(win, 1, 2);
    wtimeout(win, 30);
    idcok(win, FALSE);
    idlok(win, TRUE);
    keypad(win, TRUE);
    leaveok(win, TRUE);
    notimeout(win, TRUE);
    scrollok(win, TRUE);
    syncok(win, TRUE);
    clearok(win, TRUE);
    immedok(win, TRUE);
    return win;
}

static WINDOW *shown_pad(void)
{
    WINDOW *pad = newpad(2, 90);
    mvwaddstr(pad, 1, 84, "far");
    nodelay(pad, TRUE);
    prefresh(pad, 1, 82, 2, 3, 2, 9);
    return pad;
}

static void write_all(const char *path, int basic)
{
    WINDOW *windows[] = {with_text(), with_renditions(basic), with_options(), shown_pad(), newpad(2, 2),
                         derwin(with_text(), 2, 5, 0, 1)};
    FILE *file = fopen(path, "w");
    size_t i;
    assert(file != NULL);
    for (i = 0; i < sizeof windows / sizeof *windows; i++) {
        if (putwin(windows[i], file) == OK)
            describe(windows[i]);
    }
    fclose(file);
}

static void read_all(const char *path)
{
    FILE *file = fopen(path, "r");
    WINDOW *win;
    assert(file != NULL);
    while ((win = getwin(file)) != NULL) {
        assert(wgetparent(win) == NULL && !is_subwin(win) && is_wintouched(win));
        describe(win);
        wrefresh(win);
        delwin(win);
    }
    fclose(file);
}

int main(int argc, char **argv)
{
    FILE *nowhere = fopen("/dev/null", "r+");
    int i;
    setlocale(LC_ALL, "");
    newterm(NULL, nowhere, nowhere);
    start_color();
    for (i = 2; i < argc; i++) {
        printf("== file %d\n", i - 1);
        if (strcmp(argv[1], "read") == 0)
            read_all(argv[i]);
        else
            write_all(argv[i], strcmp(argv[1], "write-basic") == 0);
    }
    endwin();
    fclose(nowhere);
    return 0;
}
