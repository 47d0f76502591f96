/* What an ELF file of either word size asks of the loader. The file is read, never run, and may be damaged. */

#ifndef BINARY_H
#define BINARY_H

#include <stdbool.h>
#include <stddef.h>

struct machine {
    int bits;
    int number; /* one of the EM_ values */
};

struct binary {
    const char *path;
    struct machine machine;
    char *loader;
    char *rpath, *runpath;
    char **needed;
    size_t needed_count;
    bool names_ncurses_versions;
};

/* Fails unless the file is ELF in this machine's byte order. */
bool read_machine(const char *path, struct machine *machine);

/* Also fails if the file is cut short or points outside itself. */
bool read_binary(const char *path, struct binary *binary);

bool is_same_machine(struct machine first, struct machine second);

/* Whether the path is an ELF file for that machine. */
bool is_built_for(const char *path, struct machine machine);

#endif
