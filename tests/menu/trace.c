#include "trace.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SLOTS = 4, ROW_TEXT = 4096 };

static unsigned long long random_state;
static char printed_rows[SLOTS][SCREEN_LINES][ROW_TEXT];

int below(int limit)
{
    random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (int)((random_state >> 33) % (unsigned)limit);
}

int between(int low, int high)
{
    int number = low + below(high - low + 1);
    printf("<%d> ", number);
    return number;
}

long trace_result(const char *call, long result)
{
    int error = errno;
    if (error == UNTOUCHED_ERRNO)
        printf("%s = %ld\n", call, result);
    else
        printf("%s = %ld, errno %d\n", call, result, error);
    errno = error;
    return result;
}

static void describe_row(WINDOW *win, int y, char *text)
{
    cchar_t cells[SCREEN_COLUMNS + 1];
    attr_t last = A_NORMAL;
    memset(cells, 0, sizeof cells);
    mvwin_wchnstr(win, y, 0, cells, SCREEN_COLUMNS);
    *text = '\0';
    for (int x = 0; x < SCREEN_COLUMNS; x++) {
        wchar_t characters[8] = {0};
        attr_t attributes;
        short pair;
        if (getcchar(&cells[x], characters, &attributes, &pair, NULL) == ERR || !characters[0])
            break;
        attributes = (attributes & A_ATTRIBUTES & ~A_COLOR) | COLOR_PAIR(pair);
        if (attributes != last)
            text += sprintf(text, "{%x}", (unsigned)attributes >> 8);
        last = attributes;
        text += sprintf(text, "%ls", characters);
    }
}

void trace_window(int slot, WINDOW *win)
{
    int cursor_y = getcury(win), cursor_x = getcurx(win);
    printf("  window %d: cursor %d,%d\n", slot, cursor_y, cursor_x);
    for (int y = 0; y < getmaxy(win) && y < SCREEN_LINES; y++) {
        char text[ROW_TEXT];
        describe_row(win, y, text);
        if (strcmp(text, printed_rows[slot][y]) != 0)
            printf("  %2d|%s|\n", y, strcpy(printed_rows[slot][y], text));
    }
    wmove(win, cursor_y, cursor_x);
}

void trace_touched_lines(WINDOW *win)
{
    printf("  touched ");
    for (int y = 0; y < getmaxy(win); y++)
        putchar(is_linetouched(win, y) ? '#' : '.');
    putchar('\n');
}

int play_rounds(int argc, char **argv, void (*round)(void))
{
    FILE *nowhere = tmpfile();
    setlocale(LC_ALL, "");
    if (argc < 3 || !nowhere || !newterm(NULL, nowhere, stdin))
        return EXIT_FAILURE;
    resize_term(SCREEN_LINES, SCREEN_COLUMNS);
    start_color();
    for (short pair = 1; pair < 4; pair++)
        init_pair(pair, pair, COLOR_BLACK);
    for (int seed = atoi(argv[1]); seed < atoi(argv[2]); seed++) {
        printf("seed %d\n", seed);
        random_state = (unsigned long long)seed * 0x9e3779b97f4a7c15ULL;
        memset(printed_rows, 0, sizeof printed_rows);
        erase();
        refresh();
        round();
    }
    endwin();
    return EXIT_SUCCESS;
}
