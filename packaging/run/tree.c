#include "tree.h"

#include <err.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

#ifndef LIBDIR_FROM_BINDIR
#define LIBDIR_FROM_BINDIR "../lib"
#endif

static char *resolve(const char *path)
{
    char *real = realpath(path, NULL);
    if (!real)
        err(OWN_FAILURE, "%s", path);
    return real;
}

char *own_path(void)
{
    return resolve("/proc/self/exe");
}

char *own_libdir(void)
{
    return folder_of(resolve(format("%s/" LIBDIR_FROM_BINDIR "/" LIBRARY, folder_of(own_path()))));
}

/* Each install leaves a link to its libraries here, as $LIB/libdir. */
static char *machines_folder(void)
{
    return format("%s/libexec/oxcurses", folder_of(folder_of(own_path())));
}

/* A pattern that matches only this text. */
static char *literally(const char *text)
{
    char *pattern = allocated(calloc(strlen(text) + 1, 2)), *end = pattern;
    for (; *text; *end++ = *text++)
        if (strchr("*?[\\", *text))
            *end++ = '\\';
    return pattern;
}

/* The folder of the first installed library that is for this machine, or of the first that is not. */
static char *find_libdir(struct machine machine, bool is_same)
{
    const char *machines = literally(machines_folder());
    char *found = NULL;
    glob_t libraries = {0};
    glob(format("%s/*/libdir/" LIBRARY, machines), 0, NULL, &libraries);
    glob(format("%s/*/*/libdir/" LIBRARY, machines), GLOB_APPEND, NULL, &libraries);
    for (size_t i = 0; !found && i < libraries.gl_pathc; i++) {
        struct machine other;
        if (read_machine(libraries.gl_pathv[i], &other) && is_same_machine(other, machine) == is_same)
            found = folder_of(resolve(libraries.gl_pathv[i]));
    }
    globfree(&libraries);
    return found;
}

char *libdir_for(struct machine machine)
{
    char *own = own_libdir();
    return is_built_for(format("%s/" LIBRARY, own), machine) ? own : find_libdir(machine, true);
}

char *libdir_for_loader(void)
{
    char *own = own_libdir();
    struct machine machine;
    bool is_shared = read_machine(format("%s/" LIBRARY, own), &machine) && find_libdir(machine, false);
    return is_shared ? format("%s/$LIB/libdir", machines_folder()) : own;
}
