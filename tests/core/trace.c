/* `trace SEED CALLS`: prints each random call's result and every window that it changed. */
#include "calls.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

static void print_rendition(FILE *out, attr_t attributes, short pair) {
    attributes &= A_ATTRIBUTES & ~A_COLOR;
    if (attributes || pair) fprintf(out, "<%x,%d>", attributes >> 16, pair);
}

static void print_cell(FILE *out, const cchar_t *cell) {
    wchar_t text[CCHARW_MAX + 1];
    attr_t attributes;
    short pair;
    getcchar(cell, text, &attributes, &pair, NULL);
    fprintf(out, "%ls", text);
    print_rendition(out, attributes, pair);
}

static void print_state(FILE *out, WINDOW *win) {
    attr_t attributes;
    short pair;
    int top = 0, bottom = 0;
    cchar_t background;
    wattr_get(win, &attributes, &pair, NULL), wgetscrreg(win, &top, &bottom);
    fprintf(out, "%dx%d at %d,%d cursor %d,%d region %d-%d ", getmaxy(win), getmaxx(win), getbegy(win), getbegx(win),
            getcury(win), getcurx(win), top, bottom);
    if (is_subwin(win)) fprintf(out, "in %d,%d ", getpary(win), getparx(win));
    wgetbkgrnd(win, &background), fputs("background ", out), print_cell(out, &background), fputs(" writes ", out);
    fprintf(out, "%x", getattrs(win));
    print_rendition(out, attributes, pair ? pair : (short)PAIR_NUMBER(attributes));
}

static void print_window(FILE *out, WINDOW *win) {
    cchar_t line[200];
    if (win == curscr) fprintf(out, "cursor %d,%d", getcury(win) < LINES ? getcury(win) : LINES - 1, getcurx(win) < COLS ? getcurx(win) : COLS - 1);
    else print_state(out, win);
    /* A copy is read, since moving the cursor changes what later calls do. */
    WINDOW *copy = dupwin(win);
    for (int y = 0; y < getmaxy(win); y++) {
        fprintf(out, "\n  %2d %c|", y, win != curscr && is_linetouched(win, y) ? '*' : ' ');
        mvwin_wchnstr(copy, y, 0, line, getmaxx(win));
        for (int x = 0; x < getmaxx(win); x++) print_cell(out, &line[x]);
    }
    delwin(copy);
}

static void print_if_changed(int slot, WINDOW *win) {
    static char *last[WINDOWS + 1];
    char *now;
    size_t size;
    FILE *out = open_memstream(&now, &size);
    if (win) print_window(out, win);
    fclose(out);
    if (!last[slot] || strcmp(last[slot], now)) printf(" [%d] %s\n", slot, now);
    free(last[slot]);
    last[slot] = now;
}

int main(int argc, char **argv) {
    setlocale(LC_ALL, "");
    if (argc != 3 || !newterm(NULL, fopen("/dev/null", "w"), stdin)) return 2;
    setvbuf(stdout, NULL, _IOLBF, 0);
    start_calls(strtoul(argv[1], NULL, 10), false);
    for (int calls = atoi(argv[2]); calls > 0; calls--) {
        bool refreshed;
        puts(random_call(&refreshed));
        for (int slot = 0; slot < WINDOWS; slot++) print_if_changed(slot, windows[slot]);
        if (refreshed) print_if_changed(WINDOWS, curscr);
    }
    endwin();
    return 0;
}
