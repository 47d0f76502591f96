/* Prints each format on which printw and snprintf disagree, then how many were tried. */
#include <curses.h>
#include <limits.h>
#include <stdarg.h>
#include <string.h>

#define EACH(item, list) for (size_t item = 0; item < sizeof list / sizeof *list; item++)

static WINDOW *pad;
static int count;

static void compare(const char *format, ...) {
    char expected[1024], shown[1024];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(expected, sizeof expected, format, arguments);
    va_end(arguments);
    va_start(arguments, format);
    werase(pad), vw_printw(pad, format, arguments);
    va_end(arguments);
    int column = getcurx(pad);
    mvwinnstr(pad, 0, 0, shown, column);
    if (column != length || strcmp(shown, expected)) printf("%s: \"%s\", not \"%s\"\n", format, shown, expected);
    count++;
}

int main(void) {
    static const char *const flags[] = {"", "-", "0", "-0", "0-", "+", " "}, *const widths[] = {"", "1", "12", "600"};
    static const char *const precisions[] = {"", ".", ".3"}, *const strings[] = {"", "ab", "a longer one", NULL};
    static const char *const letters[] = {"d", "u", "x", "X", "ld", "lu", "s", "c"};
    static const long numbers[] = {0, -7, INT_MAX, INT_MIN, LONG_MIN};
    if (!newterm(NULL, fopen("/dev/null", "w"), stdin)) return 1;
    pad = newpad(1, 1000);
    EACH(flag, flags) EACH(width, widths) EACH(precision, precisions) EACH(letter, letters) EACH(number, numbers) {
        char format[32], kind = letters[letter][0];
        snprintf(format, sizeof format, "[%%%s%s%s%s|%%d]", flags[flag], widths[width], precisions[precision], letters[letter]);
        if (kind == 's') compare(format, strings[number % 4], 42);
        else if (kind == 'l') compare(format, numbers[number], 42);
        else compare(format, kind == 'c' ? 'q' : (int)numbers[number], 42);
    }
    endwin();
    printf("%d formats\n", count);
    return 0;
}
