/* Prints all that terminfo and termcap calls tell of each terminal named on the command line. */
#include <curses.h>
#include <string.h>
#include <term.h>
#include <termcap.h>
#include <termios.h>

#include "show.h"

static const long parameters[][9] = {
    {0, 0, 0, 0, 0, 0, 0, 0, 0},
    {1, 2, 3, 4, 5, 6, 7, 8, 9},
    {9, 0, 1, 0, 1, 0, 1, 0, 1},
    {23, 79, 0, 1, 0, 1, 0, 1, 0},
    {200, 1000, 500, 96, 0, 0, 31, 0, 0},
};

static unsigned long digest;

static int absorb(int byte)
{
    digest = digest * 31 + (unsigned long) byte + 1;
    return byte;
}

static int is_named(const char *name, const char *list)
{
    char word[32];
    snprintf(word, sizeof word, " %s ", name);
    return strstr(list, word) != NULL;
}

static void show_expansions(const char *name, const char *value)
{
    size_t set;
    for (set = 0; set < sizeof parameters / sizeof *parameters; set++) {
        const long *p = parameters[set];
        if (is_named(name, " Cs Ms ") && strstr(value, "%s") != NULL)
            show(name, tparm(value, "first", "second"));
        else if (is_named(name, " pfkey pfloc pfx pln pfxl "))
            show(name, tparm(value, p[0], strstr(value, "%p2%d") || strstr(value, "%p2%c") ? "" : "text", "label"));
        else
            show(name, tparm(value, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]));
    }
}

static void show_string(const char *name)
{
    const char *value = tigetstr(name);
    if (value == NULL)
        return;
    show(name, value);
    if (strchr(value, '%') != NULL)
        show_expansions(name, value);
    /* Without a pad character, a delay is slept. */
    if (strchr(value, '$') != NULL && !no_pad_char) {
        digest = 0;
        ospeed = B9600;
        tputs(value, 3, absorb);
        printf("%s padded %lx\n", name, digest);
    }
}

static void show_terminfo(void)
{
    const TERMTYPE *type = (const TERMTYPE *) cur_term;
    char **extended = type->ext_Names;
    int i;
    printf("%s|%s|%s|%s\n", termname(), longname(), ttytype, type->term_names);
    printf("%d %d %d %d\n", LINES, COLS, TABSIZE, PC);
    for (i = 0; i < type->num_Booleans; i++)
        printf("%d%d ", type->Booleans[i], tigetflag(i < BOOLCOUNT ? boolnames[i] : *extended++));
    for (i = 0; i < type->num_Numbers; i++)
        printf("%d/%d ", type->Numbers[i], tigetnum(i < NUMCOUNT ? numnames[i] : *extended++));
    putchar('\n');
    for (i = 0; i < type->num_Strings; i++) {
        const char *name = i < STRCOUNT ? strnames[i] : *extended++;
        if (type->Strings[i] != NULL && strcmp(type->Strings[i], tigetstr(name)) != 0)
            show("the macro differs", type->Strings[i]);
        show_string(name);
    }
}

static void show_termcap(void)
{
    static const char *const extended[] = {"AX", "XT", "U8", "E3", "Ms", "TS", "kD"};
    size_t i;
    for (i = 0; boolcodes[i] != NULL; i++)
        printf("%d", tgetflag(boolcodes[i]));
    for (i = 0; numcodes[i] != NULL; i++)
        printf(" %s#%d", numcodes[i], tgetnum(numcodes[i]));
    putchar('\n');
    for (i = 0; strcodes[i] != NULL; i++)
        if (tgetstr(strcodes[i], NULL) != NULL)
            show(strcodes[i], tgetstr(strcodes[i], NULL));
    for (i = 0; i < sizeof extended / sizeof *extended; i++) {
        printf("%d %d ", tgetflag(extended[i]), tgetnum(extended[i]));
        show(extended[i], tgetstr(extended[i], NULL));
    }
    show("UP", UP);
    show("BC", BC);
    show("tgoto", tgoto(tgetstr("cm", NULL), 10, 4));
}

int main(int argc, char **argv)
{
    int i;
    for (i = 1; i < argc; i++) {
        int found = 0;
        int result = setupterm(argv[i], 1, &found);
        printf("== %s %d %d\n", argv[i], result, found);
        if (found != 1)
            continue;
        show_terminfo();
        UP = BC = NULL;
        printf("tgetent %d\n", tgetent(NULL, argv[i]));
        show_termcap();
    }
    return 0;
}
