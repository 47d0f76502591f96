/* form.h: forms. See oxcurses(3). */

#ifndef FORM_H
#define FORM_H 1

#include "curses.h"
#include "eti.h"

#define FORM_IMPEXP /* The linkage of this library's names. */
#define FORM_EXPORT(type) type /* The result of one of its functions. */
#define FORM_EXPORT_VAR(type) type /* The type of one of its variables. */
#define FORM_WRAPPED_VAR(type, name) NCURSES_WRAPPED_VAR(type, name) /* A threaded ncurses's form of one. */

#ifdef __cplusplus
extern "C" {
#endif

typedef struct fieldnode FIELD; /* A place to enter text. */
typedef struct typenode FIELDTYPE; /* The rules for what a field accepts. */
typedef struct formnode FORM; /* A set of fields, on one page or several. */
typedef struct pagenode _PAGE; /* Which fields make up one page. */
typedef void *FIELD_CELL; /* The library's own. Use field_buffer. */

struct pagenode {
    short pmin, pmax; /* The indexes of its first and last fields in the form's array. */
    short smin, smax; /* The indexes of its first and last fields on the screen. */
};

/* Only the library can make a FIELDTYPE. It calls the first member of each union. */
struct typenode {
    unsigned short status; /* The library's own. */
    long ref; /* How many fields and linked types use it. */
    FIELDTYPE *left, *right; /* What link_fieldtype joined. */
    void *(*makearg)(va_list *); /* Keeps the arguments of set_field_type. */
    void *(*copyarg)(const void *); /* Copies what was kept. */
    void (*freearg)(void *); /* Frees it. */
    union {
        bool (*ofcheck)(FIELD *, const void *);
        bool (*gfcheck)(FORM *, FIELD *, const void *);
    } fieldcheck; /* Judges a whole field. */
    union {
        bool (*occheck)(int, const void *);
        bool (*gccheck)(int, FORM *, FIELD *, const void *);
    } charcheck; /* Judges one character. */
    union {
        bool (*onext)(FIELD *, const void *);
        bool (*gnext)(FORM *, FIELD *, const void *);
    } enum_next; /* Moves to the next choice. */
    union {
        bool (*oprev)(FIELD *, const void *);
        bool (*gprev)(FORM *, FIELD *, const void *);
    } enum_prev; /* Moves to the previous choice. */
    void *(*genericarg)(void *); /* Not used. */
};

@declarations@

#ifdef __cplusplus
}
#endif

#endif
