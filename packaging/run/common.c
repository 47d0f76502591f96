#include "common.h"

#include <err.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void *allocated(void *memory)
{
    if (!memory)
        errx(OWN_FAILURE, "out of memory");
    return memory;
}

char *format(const char *pattern, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, pattern);
    int length = vasprintf(&text, pattern, arguments);
    va_end(arguments);
    return allocated(length < 0 ? NULL : text);
}

char *folder_of(const char *path)
{
    return dirname(format("%s", path));
}

const char *program_path(void)
{
    const char *path = getenv("PATH");
    return path ? path : "/bin:/usr/bin";
}
