/* term.h: terminal descriptions. See oxcurses(3). */

#ifndef NCURSES_TERM_H_incl
#define NCURSES_TERM_H_incl 1

@common@

#include <termios.h>

/* What programs test to learn which features they may use. */
#define NCURSES_USE_DATABASE 1
#define NCURSES_USE_TERMCAP 0
#define NCURSES_XNAMES 1

#undef TERMIOS
#undef TTY
#define TERMIOS 1 /* Terminal modes are those of POSIX. */
#define TTY struct termios /* The modes of a terminal. */
#define GET_TTY(fd, modes) tcgetattr(fd, modes) /* Reads the modes of a terminal. */
#define SET_TTY(fd, modes) tcsetattr(fd, TCSADRAIN, modes) /* Sets them, once the output has been sent. */

#define NAMESIZE 256 /* The size of ttytype. */
#define acs_chars_index 146 /* The place of acs_chars in Strings. */
#define NCURSES_SBOOL char /* The type of a boolean capability. */

#ifdef __cplusplus
extern "C" {
#endif

@screen@

/* The capabilities of a terminal. In each array the extended ones follow the standard ones. */
typedef struct termtype {
    char *term_names; /* The names of the terminal, with | between them. */
    char *str_table; /* The library's own. */
    NCURSES_SBOOL *Booleans; /* The boolean capabilities. */
    short *Numbers; /* The numeric capabilities; negative if absent. */
    char **Strings; /* The string capabilities; null if absent. */
    char *ext_str_table; /* The library's own. */
    char **ext_Names; /* The names of the extended capabilities: booleans, numbers, then strings. */
    unsigned short num_Booleans, num_Numbers, num_Strings; /* The lengths of the arrays. */
    unsigned short ext_Booleans, ext_Numbers, ext_Strings; /* How many in each are extended. */
} TERMTYPE;

/* A terminal that setupterm has opened. Only the library can make one. */
typedef struct term {
    TERMTYPE type; /* Its capabilities. */
} TERMINAL;

extern char ttytype[]; /* The names of the current terminal. */
extern const char *const boolnames[]; /* The terminfo names of the boolean capabilities, then a null. */
extern const char *const boolcodes[]; /* Their termcap names. */
extern const char *const boolfnames[]; /* Their long names. */
extern const char *const numnames[]; /* The terminfo names of the numeric capabilities, then a null. */
extern const char *const numcodes[]; /* Their termcap names. */
extern const char *const numfnames[]; /* Their long names. */
extern const char *const strnames[]; /* The terminfo names of the string capabilities, then a null. */
extern const char *const strcodes[]; /* Their termcap names. */
extern const char *const strfnames[]; /* Their long names. */

@declarations@

#ifdef __cplusplus
}
#endif

#define CUR cur_term->type. /* The start of a reference to a capability of the current terminal. */

@capabilities@

#define beehive_glitch no_esc_ctlc /* An older name. */
#define teleray_glitch dest_tabs_magic_smso /* An older name. */
#define micro_char_size micro_col_size /* An older name. */

#endif
