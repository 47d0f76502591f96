/* form.h: forms. See oxcurses(3). */

#ifndef FORM_H
#define FORM_H 1

#include "curses.h"
#include "eti.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct fieldnode FIELD; /* A place to enter text. */
typedef struct typenode FIELDTYPE; /* The rules for what a field accepts. */
typedef struct formnode FORM; /* A set of fields, on one page or several. */

@declarations@

#ifdef __cplusplus
}
#endif

#endif
