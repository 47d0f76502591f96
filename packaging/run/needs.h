/* The curses libraries that a program needs, itself or through its other libraries. */

#ifndef NEEDS_H
#define NEEDS_H

#include "binary.h"

enum abi { ABI_5, ABI_6, ABI_COUNT };

struct needs {
    struct {
        char *libraries; /* a list to print, or NULL */
        bool is_direct;  /* the program itself names one */
        bool lacks_versions;
    } abi[ABI_COUNT];
    bool lacks_ncurses_6; /* a library of ABI 6 that it names is not on this system */
    char *missing;        /* a list of the other libraries that cannot be found, or NULL */
};

/* Looks for libraries where the loader would. What a program opens with dlopen cannot be known. */
struct needs find_needs(const struct binary *program);

#endif
