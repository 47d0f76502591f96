/* What the programs of named checks share. Each runs the check that its argument names, on a screen nobody sees. */
#define _XOPEN_SOURCE 700
#define _XOPEN_SOURCE_EXTENDED 1
#include <errno.h>
#include <form.h>
#include <limits.h>
#include <locale.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define EQUAL(actual, wanted) expect_number(__LINE__, #actual, (long)(actual), (long)(wanted))
#define TEXT(actual, wanted) expect_text(__LINE__, #actual, actual, wanted)
#define CHECK(name) {#name, name}

struct check {
    const char *name;
    void (*run)(void);
};

static int failures;
static FIELD *fields[4];
static FORM *form;

static inline void expect_number(int line, const char *what, long actual, long wanted)
{
    if (actual != wanted) failures++, printf("line %d: %s is %ld, not %ld\n", line, what, actual, wanted);
}

static inline void expect_text(int line, const char *what, const char *actual, const char *wanted)
{
    if (actual == NULL) actual = "(null)";
    if (strcmp(actual, wanted) != 0) failures++, printf("line %d: %s is '%s', not '%s'\n", line, what, actual, wanted);
}

/* Posts a new form of one or two fields on stdscr. */
static inline void post(FIELD *first, FIELD *second)
{
    unpost_form(form);
    free_form(form);
    fields[0] = first;
    fields[1] = second;
    form = new_form(fields);
    EQUAL(post_form(form), E_OK);
}

/* Sends each byte, and returns the last result. */
static inline int type(const char *text)
{
    int result = E_OK;
    while (*text) result = form_driver(form, (unsigned char)*text++);
    return result;
}

/* The text of the first field, once it has been validated. */
static inline const char *entered(void)
{
    return form_driver(form, REQ_VALIDATION) == E_OK ? field_buffer(fields[0], 0) : "(invalid)";
}

/* The first columns of a row of stdscr. */
static inline const char *shown(int row, int columns)
{
    static char text[512];
    WINDOW *part = derwin(stdscr, 1, columns, row, 0);
    mvwinnstr(part, 0, 0, text, (int)sizeof text - 1);
    delwin(part);
    return text;
}

/* With no argument, lists the checks. */
static inline int run_check(int argc, char **argv, const struct check *checks, int count)
{
    FILE *nowhere = fopen("/dev/null", "r+");
    setlocale(LC_ALL, "");
    if (nowhere == NULL || newterm("xterm-256color", nowhere, nowhere) == NULL) return 2;
    for (int index = 0; index < count; index++) {
        if (argc == 1) puts(checks[index].name);
        else if (strcmp(argv[1], checks[index].name) == 0) checks[index].run();
    }
    endwin();
    return failures != 0;
}
