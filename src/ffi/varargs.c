/* What only C can do with a va_list. The build script appends a receiver for each variadic entry point. */

#include <stdarg.h>
#include <stdio.h>

#define HIDDEN __attribute__((visibility("hidden")))

HIDDEN int oxcurses_va_int(va_list *args)
{
    return va_arg(*args, int);
}

HIDDEN long oxcurses_va_long(va_list *args)
{
    return va_arg(*args, long);
}

HIDDEN double oxcurses_va_double(va_list *args)
{
    return va_arg(*args, double);
}

HIDDEN void *oxcurses_va_pointer(va_list *args)
{
    return va_arg(*args, void *);
}

/* The size is that of `Varargs::with_copy`'s room. */
_Static_assert(sizeof(va_list) <= 32, "a va_list fits");

HIDDEN void oxcurses_va_copy(va_list *copy, va_list *args)
{
    va_copy(*copy, *args);
}

HIDDEN int oxcurses_va_format(va_list *args, const char *format, char *buffer, size_t size)
{
    va_list copy;
    va_copy(copy, *args);
    int length = vsnprintf(buffer, size, format, copy);
    va_end(copy);
    return length;
}

HIDDEN int oxcurses_va_scan(va_list *args, const char *text, const char *format)
{
    va_list copy;
    va_copy(copy, *args);
    int count = vsscanf(text, format, copy);
    va_end(copy);
    return count;
}
