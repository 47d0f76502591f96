/* The arguments for bad_arguments.c. Each some_ function gives the present choice for one parameter. */

#ifndef BAD_VALUES_H
#define BAD_VALUES_H

#define _GNU_SOURCE
#include <curses.h>
#include <form.h>
#include <menu.h>
#include <panel.h>
#include <term.h>
#include <termcap.h>

enum { MAX_PARAMETERS = 9, CHOICES = 13 };

struct function {
    const char *name;
    int parameters;
    /* A bit for each parameter that is a number. */
    int numbers;
    /* Says whether the result was right. */
    bool (*call)(void);
};

/* Written from the headers by bad_arguments.rs, and ended by a null name. */
extern const struct function functions[];

/* A number below CHOICES for each parameter. 0 stands for an ordinary value, and 1 for null or zero. */
extern int *choices;
extern va_list *no_arguments;
/* How the last call failed: with ERR, which here stands for NULL and false too, or with an E_ code. Otherwise 0. */
extern int refusal;

/* Makes the objects that the choices refer to, as far as they can be made. */
void make_objects(SCREEN *screen);
/* Undoes what the last call wrote through its pointers. */
void reset_buffers(void);
/* Whether this one of a call's parameters is null, and the others are ordinary. */
bool is_the_only_fault(int index, int count);
bool is_deleted(const WINDOW *win);

int some_number(int index);
int some_small_number(int index);
void *some_buffer(int index);
/* Null first, since a pair given this way overrides the one given as a number. */
void *some_options(int index);
void *some_callback(int index);
char **some_area(int index);
const char *some_text(int index);
const wchar_t *some_wide_text(int index);
const chtype *some_characters(int index);
const cchar_t *some_cells(int index);
FILE *some_FILE(int index);
WINDOW *some_WINDOW(int index);
SCREEN *some_SCREEN(int index);
TERMINAL *some_TERMINAL(int index);
PANEL *some_PANEL(int index);
ITEM *some_ITEM(int index);
ITEM **some_item_list(int index);
MENU *some_MENU(int index);
FIELD *some_FIELD(int index);
FIELD **some_field_list(int index);
FIELDTYPE *some_FIELDTYPE(int index);
FORM *some_FORM(int index);

#endif
