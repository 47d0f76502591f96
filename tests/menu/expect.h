/* Assertions that report every failure on standard error, and count them. */
#ifndef EXPECT_H
#define EXPECT_H

#include <curses.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(actual, wanted) expect(__LINE__, #actual, (long)(actual), (long)(wanted))

static int failures;

static inline void expect(int line, const char *what, long actual, long wanted)
{
    if (actual != wanted) {
        fprintf(stderr, "line %d: %s is %ld, not %ld\n", line, what, actual, wanted);
        failures++;
    }
}

/* A screen whose output nobody sees. */
static inline SCREEN *hidden_screen(void)
{
    setlocale(LC_ALL, "");
    SCREEN *screen = newterm(NULL, tmpfile(), stdin);
    if (!screen)
        exit(EXIT_FAILURE);
    return screen;
}

/* Whether a line of the window begins with the text. */
static inline bool shows(WINDOW *win, int y, const char *text)
{
    char line[256] = "";
    mvwinnstr(win, y, 0, line, (int)strlen(text));
    return strcmp(line, text) == 0;
}

#endif
