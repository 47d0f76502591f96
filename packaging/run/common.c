#include "common.h"

#include <err.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

const char *locate(const char *name)
{
    struct stat status;
    if (strchr(name, '/'))
        return name;
    for (char *rest = format("%s", program_path()), *folder; (folder = strsep(&rest, ":"));) {
        char *path = format("%s/%s", *folder ? folder : ".", name);
        if (access(path, X_OK) == 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode))
            return path;
    }
    return format("./%s", name);
}
