/* Printing for the programs whose output is compared. */
#ifndef SHOW_H
#define SHOW_H

#include <stdio.h>

static void show(const char *label, const char *text)
{
    printf("%s=", label);
    if (text == NULL || text == (const char *) -1) {
        puts(text == NULL ? "(absent)" : "(no such name)");
        return;
    }
    for (; *text != '\0'; text++) {
        if (*text >= ' ' && *text <= '~')
            putchar(*text);
        else
            printf("\\%03o", (unsigned char) *text);
    }
    putchar('\n');
}

#endif
