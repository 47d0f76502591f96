/* Reports the answers of the private functions that programs declare for themselves. */

#include <curses.h>
#include <locale.h>

int _nc_ripoffline(int line, int (*init)(WINDOW *, int));
int _nc_unicode_locale(void);
const char *_nc_visbuf(const char *text);
void _nc_freeall(void);
void _nc_free_and_exit(int status);

/* ncurses's C++ binding calls initscr from here. */
static int start_again(WINDOW *line, int columns)
{
    initscr();
    fprintf(stderr, "line: %d %d\n", getmaxy(line), columns);
    return OK;
}

int main(void)
{
    setlocale(LC_ALL, "");
    fprintf(stderr, "unicode: %d\n", _nc_unicode_locale());
    fprintf(stderr, "%s\n", _nc_visbuf("a \"b\" \\ \n\r\b\t\033\001\177\200\377"));
    fprintf(stderr, "%s\n", _nc_visbuf(""));
    fprintf(stderr, "%s\n", _nc_visbuf(NULL));

    int ripped = _nc_ripoffline(1, start_again);
    initscr();
    fprintf(stderr, "ripped: %d, leaving %d\n", ripped, LINES);
    endwin();
    _nc_freeall();
    _nc_free_and_exit(0);
    return 1;
}
