/* term.h: terminal descriptions. See oxcurses(3). */

#ifndef NCURSES_TERM_H_incl
#define NCURSES_TERM_H_incl 1

/* Generated with cbindgen from src/ffi and build/templates by `make headers`. Do not edit. */

#include "ncurses_dll.h"

/* Each header says this afresh: programs #undef it to learn whose the next header is. */
#undef NCURSES_VERSION
#define NCURSES_VERSION "6.5" /* The release of ncurses whose interface this library offers. */

#ifndef OXCURSES_VERSION
#define OXCURSES_VERSION "1.1.0" /* The release of this library. */

/* Spellings that programs written for ncurses use in their own declarations. */
#undef NCURSES_CONST
#define NCURSES_CONST const
#define NCURSES_SP_NAME(name) name##_sp
#define NCURSES_TPARM_VARARGS 1
#define NCURSES_TPARM_ARG intptr_t

/* Compiler hints, unless the program has its own. */
#ifdef __GNUC__
#define OXCURSES_HINT(hint) __attribute__(hint)
#else
#define OXCURSES_HINT(hint)
#endif
#ifndef GCC_NORETURN
#define GCC_NORETURN OXCURSES_HINT((__noreturn__))
#endif
#ifndef GCC_UNUSED
#define GCC_UNUSED OXCURSES_HINT((__unused__))
#endif
#ifndef GCC_DEPRECATED
#define GCC_DEPRECATED(message) OXCURSES_HINT((__deprecated__))
#endif
#ifndef GCC_PRINTFLIKE
#define GCC_PRINTFLIKE(text, first) OXCURSES_HINT((__format__(__printf__, text, first)))
#endif
#ifndef GCC_SCANFLIKE
#define GCC_SCANFLIKE(text, first) OXCURSES_HINT((__format__(__scanf__, text, first)))
#endif
#endif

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

#ifndef NCURSES_SP_FUNCS
#define NCURSES_SP_FUNCS 20240427 /* The _sp functions exist: each takes the screen to act on. */
#define NCURSES_SP_OUTC NCURSES_OUTC_sp /* The type of their output functions. */
typedef struct screen SCREEN; /* A terminal in use. */
typedef int (*NCURSES_OUTC_sp)(SCREEN *, int); /* Writes a byte for a screen. */
#endif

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

/* The terminal that the terminfo functions and the capability macros refer to. */
extern TERMINAL *cur_term;

/* Loads the entry for a terminal type, or for TERM, and makes it current. */
int setupterm(const char *_term, int _filedes, int *_errret);

/* Loads another terminal type as setupterm does, and goes on there with the same windows and modes. */
int restartterm(const char *_term, int _filedes, int *_errret);

/* On the given screen: loads another terminal type as setupterm does, and goes on there with the same windows and modes. */
int restartterm_sp(SCREEN *_sp, const char *_term, int _filedes, int *_errret);

/* Makes a terminal current and returns the one that was. */
TERMINAL *set_curterm(TERMINAL *_nterm);

/* On the given screen: makes a terminal current and returns the one that was. */
TERMINAL *set_curterm_sp(SCREEN *_sp, TERMINAL *_nterm);

/* Frees a terminal. */
int del_curterm(TERMINAL *_oterm);

/* On the given screen: frees a terminal. */
int del_curterm_sp(SCREEN *_sp, TERMINAL *_oterm);

/* Ends the process with the given status. */
void exit_terminfo(int _code);

/* Loads a terminal type; returns 1, or 0 if it is unknown, or -1 if there is no database. */
int tgetent(char *_bp, const char *_name);

/* On the given screen: loads a terminal type; returns 1, or 0 if it is unknown, or -1 if there is no database. */
int tgetent_sp(SCREEN *_sp, char *_bp, const char *_name);

/* Returns a boolean capability by its termcap name, or 0. */
int tgetflag(const char *_id);

/* On the given screen: returns a boolean capability by its termcap name, or 0. */
int tgetflag_sp(SCREEN *_sp, const char *_id);

/* Returns a numeric capability by its termcap name, or -1. */
int tgetnum(const char *_id);

/* On the given screen: returns a numeric capability by its termcap name, or -1. */
int tgetnum_sp(SCREEN *_sp, const char *_id);

/* Returns a string capability by its termcap name, or null; copies it to an area, if given, and advances that. */
char *tgetstr(const char *_id, char **_area);

/* On the given screen: returns a string capability by its termcap name, or null; copies it to an area, if given, and advances that. */
char *tgetstr_sp(SCREEN *_sp, const char *_id, char **_area);

/* Expands a string for a column and a row, which are its second and first parameters. */
char *tgoto(const char *_cap, int _col, int _row);

/* Returns a boolean capability, or -1 if there is none of that name. */
int tigetflag(const char *_capname);

/* On the given screen: returns a boolean capability, or -1 if there is none of that name. */
int tigetflag_sp(SCREEN *_sp, const char *_capname);

/* Returns a numeric capability, -1 if the terminal lacks it, or -2 if there is none of that name. */
int tigetnum(const char *_capname);

/* On the given screen: returns a numeric capability, -1 if the terminal lacks it, or -2 if there is none of that name. */
int tigetnum_sp(SCREEN *_sp, const char *_capname);

/* Returns a string capability, null if the terminal lacks it, or (char *) -1 if there is none of that name. */
char *tigetstr(const char *_capname);

/* On the given screen: returns a string capability, null if the terminal lacks it, or (char *) -1 if there is none of that name. */
char *tigetstr_sp(SCREEN *_sp, const char *_capname);

/* Expands a string with up to nine parameters, each a long or a string. */
char *tparm(const char *_str, ...);

/* Expands a string with up to nine parameters, each an int or a string. */
char *tiparm(const char *_str, ...);

/* Expands a string only if it takes this many parameters, with strings where the mask has a bit. */
char *tiparm_s(int _expected, int _mask, const char *_str, ...);

/* Tells how many parameters a string takes, and in a mask which of them are strings. */
int tiscan_s(int *_expected, int *_mask, const char *_str);

/* Passes a string to a function byte by byte, with padding for a number of lines in place of its delays. */
int tputs(const char *_str, int _affcnt, int (*_putc)(int));

/* On the given screen: passes a string to a function byte by byte, with padding in place of its delays. */
int tputs_sp(SCREEN *_sp, const char *_str, int _affcnt, NCURSES_OUTC_sp _putc);

/* Writes a string to standard output, with padding in place of its delays. */
int putp(const char *_str);

/* On the given screen: writes a string to standard output, with padding in place of its delays. */
int putp_sp(SCREEN *_sp, const char *_str);

#ifdef __cplusplus
}
#endif

#define CUR cur_term->type. /* The start of a reference to a capability of the current terminal. */

#define BOOLCOUNT 44 /* How many Booleans have a fixed place. */
#define BOOLWRITE 37 /* How many of those X/Open defines. */
#define auto_left_margin CUR Booleans[0] /* The capability bw. */
#define auto_right_margin CUR Booleans[1] /* The capability am. */
#define no_esc_ctlc CUR Booleans[2] /* The capability xsb. */
#define ceol_standout_glitch CUR Booleans[3] /* The capability xhp. */
#define eat_newline_glitch CUR Booleans[4] /* The capability xenl. */
#define erase_overstrike CUR Booleans[5] /* The capability eo. */
#define generic_type CUR Booleans[6] /* The capability gn. */
#define hard_copy CUR Booleans[7] /* The capability hc. */
#define has_meta_key CUR Booleans[8] /* The capability km. */
#define has_status_line CUR Booleans[9] /* The capability hs. */
#define insert_null_glitch CUR Booleans[10] /* The capability in. */
#define memory_above CUR Booleans[11] /* The capability da. */
#define memory_below CUR Booleans[12] /* The capability db. */
#define move_insert_mode CUR Booleans[13] /* The capability mir. */
#define move_standout_mode CUR Booleans[14] /* The capability msgr. */
#define over_strike CUR Booleans[15] /* The capability os. */
#define status_line_esc_ok CUR Booleans[16] /* The capability eslok. */
#define dest_tabs_magic_smso CUR Booleans[17] /* The capability xt. */
#define tilde_glitch CUR Booleans[18] /* The capability hz. */
#define transparent_underline CUR Booleans[19] /* The capability ul. */
#define xon_xoff CUR Booleans[20] /* The capability xon. */
#define needs_xon_xoff CUR Booleans[21] /* The capability nxon. */
#define prtr_silent CUR Booleans[22] /* The capability mc5i. */
#define hard_cursor CUR Booleans[23] /* The capability chts. */
#define non_rev_rmcup CUR Booleans[24] /* The capability nrrmc. */
#define no_pad_char CUR Booleans[25] /* The capability npc. */
#define non_dest_scroll_region CUR Booleans[26] /* The capability ndscr. */
#define can_change CUR Booleans[27] /* The capability ccc. */
#define back_color_erase CUR Booleans[28] /* The capability bce. */
#define hue_lightness_saturation CUR Booleans[29] /* The capability hls. */
#define col_addr_glitch CUR Booleans[30] /* The capability xhpa. */
#define cr_cancels_micro_mode CUR Booleans[31] /* The capability crxm. */
#define has_print_wheel CUR Booleans[32] /* The capability daisy. */
#define row_addr_glitch CUR Booleans[33] /* The capability xvpa. */
#define semi_auto_right_margin CUR Booleans[34] /* The capability sam. */
#define cpi_changes_res CUR Booleans[35] /* The capability cpix. */
#define lpi_changes_res CUR Booleans[36] /* The capability lpix. */
#ifdef __INTERNAL_CAPS_VISIBLE
#define backspaces_with_bs CUR Booleans[37] /* The capability OTbs. */
#define crt_no_scrolling CUR Booleans[38] /* The capability OTns. */
#define no_correctly_working_cr CUR Booleans[39] /* The capability OTnc. */
#define gnu_has_meta_key CUR Booleans[40] /* The capability OTMT. */
#define linefeed_is_newline CUR Booleans[41] /* The capability OTNL. */
#define has_hardware_tabs CUR Booleans[42] /* The capability OTpt. */
#define return_does_clr_eol CUR Booleans[43] /* The capability OTxr. */
#endif

#define NUMCOUNT 39 /* How many Numbers have a fixed place. */
#define NUMWRITE 33 /* How many of those X/Open defines. */
#define columns CUR Numbers[0] /* The capability cols. */
#define init_tabs CUR Numbers[1] /* The capability it. */
#define lines CUR Numbers[2] /* The capability lines. */
#define lines_of_memory CUR Numbers[3] /* The capability lm. */
#define magic_cookie_glitch CUR Numbers[4] /* The capability xmc. */
#define padding_baud_rate CUR Numbers[5] /* The capability pb. */
#define virtual_terminal CUR Numbers[6] /* The capability vt. */
#define width_status_line CUR Numbers[7] /* The capability wsl. */
#define num_labels CUR Numbers[8] /* The capability nlab. */
#define label_height CUR Numbers[9] /* The capability lh. */
#define label_width CUR Numbers[10] /* The capability lw. */
#define max_attributes CUR Numbers[11] /* The capability ma. */
#define maximum_windows CUR Numbers[12] /* The capability wnum. */
#define max_colors CUR Numbers[13] /* The capability colors. */
#define max_pairs CUR Numbers[14] /* The capability pairs. */
#define no_color_video CUR Numbers[15] /* The capability ncv. */
#define buffer_capacity CUR Numbers[16] /* The capability bufsz. */
#define dot_vert_spacing CUR Numbers[17] /* The capability spinv. */
#define dot_horz_spacing CUR Numbers[18] /* The capability spinh. */
#define max_micro_address CUR Numbers[19] /* The capability maddr. */
#define max_micro_jump CUR Numbers[20] /* The capability mjump. */
#define micro_col_size CUR Numbers[21] /* The capability mcs. */
#define micro_line_size CUR Numbers[22] /* The capability mls. */
#define number_of_pins CUR Numbers[23] /* The capability npins. */
#define output_res_char CUR Numbers[24] /* The capability orc. */
#define output_res_line CUR Numbers[25] /* The capability orl. */
#define output_res_horz_inch CUR Numbers[26] /* The capability orhi. */
#define output_res_vert_inch CUR Numbers[27] /* The capability orvi. */
#define print_rate CUR Numbers[28] /* The capability cps. */
#define wide_char_size CUR Numbers[29] /* The capability widcs. */
#define buttons CUR Numbers[30] /* The capability btns. */
#define bit_image_entwining CUR Numbers[31] /* The capability bitwin. */
#define bit_image_type CUR Numbers[32] /* The capability bitype. */
#ifdef __INTERNAL_CAPS_VISIBLE
#define magic_cookie_glitch_ul CUR Numbers[33] /* The capability OTug. */
#define carriage_return_delay CUR Numbers[34] /* The capability OTdC. */
#define new_line_delay CUR Numbers[35] /* The capability OTdN. */
#define backspace_delay CUR Numbers[36] /* The capability OTdB. */
#define horizontal_tab_delay CUR Numbers[37] /* The capability OTdT. */
#define number_of_function_keys CUR Numbers[38] /* The capability OTkn. */
#endif

#define STRCOUNT 414 /* How many Strings have a fixed place. */
#define STRWRITE 394 /* How many of those X/Open defines. */
#define back_tab CUR Strings[0] /* The capability cbt. */
#define bell CUR Strings[1] /* The capability bel. */
#define carriage_return CUR Strings[2] /* The capability cr. */
#define change_scroll_region CUR Strings[3] /* The capability csr. */
#define clear_all_tabs CUR Strings[4] /* The capability tbc. */
#define clear_screen CUR Strings[5] /* The capability clear. */
#define clr_eol CUR Strings[6] /* The capability el. */
#define clr_eos CUR Strings[7] /* The capability ed. */
#define column_address CUR Strings[8] /* The capability hpa. */
#define command_character CUR Strings[9] /* The capability cmdch. */
#define cursor_address CUR Strings[10] /* The capability cup. */
#define cursor_down CUR Strings[11] /* The capability cud1. */
#define cursor_home CUR Strings[12] /* The capability home. */
#define cursor_invisible CUR Strings[13] /* The capability civis. */
#define cursor_left CUR Strings[14] /* The capability cub1. */
#define cursor_mem_address CUR Strings[15] /* The capability mrcup. */
#define cursor_normal CUR Strings[16] /* The capability cnorm. */
#define cursor_right CUR Strings[17] /* The capability cuf1. */
#define cursor_to_ll CUR Strings[18] /* The capability ll. */
#define cursor_up CUR Strings[19] /* The capability cuu1. */
#define cursor_visible CUR Strings[20] /* The capability cvvis. */
#define delete_character CUR Strings[21] /* The capability dch1. */
#define delete_line CUR Strings[22] /* The capability dl1. */
#define dis_status_line CUR Strings[23] /* The capability dsl. */
#define down_half_line CUR Strings[24] /* The capability hd. */
#define enter_alt_charset_mode CUR Strings[25] /* The capability smacs. */
#define enter_blink_mode CUR Strings[26] /* The capability blink. */
#define enter_bold_mode CUR Strings[27] /* The capability bold. */
#define enter_ca_mode CUR Strings[28] /* The capability smcup. */
#define enter_delete_mode CUR Strings[29] /* The capability smdc. */
#define enter_dim_mode CUR Strings[30] /* The capability dim. */
#define enter_insert_mode CUR Strings[31] /* The capability smir. */
#define enter_secure_mode CUR Strings[32] /* The capability invis. */
#define enter_protected_mode CUR Strings[33] /* The capability prot. */
#define enter_reverse_mode CUR Strings[34] /* The capability rev. */
#define enter_standout_mode CUR Strings[35] /* The capability smso. */
#define enter_underline_mode CUR Strings[36] /* The capability smul. */
#define erase_chars CUR Strings[37] /* The capability ech. */
#define exit_alt_charset_mode CUR Strings[38] /* The capability rmacs. */
#define exit_attribute_mode CUR Strings[39] /* The capability sgr0. */
#define exit_ca_mode CUR Strings[40] /* The capability rmcup. */
#define exit_delete_mode CUR Strings[41] /* The capability rmdc. */
#define exit_insert_mode CUR Strings[42] /* The capability rmir. */
#define exit_standout_mode CUR Strings[43] /* The capability rmso. */
#define exit_underline_mode CUR Strings[44] /* The capability rmul. */
#define flash_screen CUR Strings[45] /* The capability flash. */
#define form_feed CUR Strings[46] /* The capability ff. */
#define from_status_line CUR Strings[47] /* The capability fsl. */
#define init_1string CUR Strings[48] /* The capability is1. */
#define init_2string CUR Strings[49] /* The capability is2. */
#define init_3string CUR Strings[50] /* The capability is3. */
#define init_file CUR Strings[51] /* The capability if. */
#define insert_character CUR Strings[52] /* The capability ich1. */
#define insert_line CUR Strings[53] /* The capability il1. */
#define insert_padding CUR Strings[54] /* The capability ip. */
#define key_backspace CUR Strings[55] /* The capability kbs. */
#define key_catab CUR Strings[56] /* The capability ktbc. */
#define key_clear CUR Strings[57] /* The capability kclr. */
#define key_ctab CUR Strings[58] /* The capability kctab. */
#define key_dc CUR Strings[59] /* The capability kdch1. */
#define key_dl CUR Strings[60] /* The capability kdl1. */
#define key_down CUR Strings[61] /* The capability kcud1. */
#define key_eic CUR Strings[62] /* The capability krmir. */
#define key_eol CUR Strings[63] /* The capability kel. */
#define key_eos CUR Strings[64] /* The capability ked. */
#define key_f0 CUR Strings[65] /* The capability kf0. */
#define key_f1 CUR Strings[66] /* The capability kf1. */
#define key_f10 CUR Strings[67] /* The capability kf10. */
#define key_f2 CUR Strings[68] /* The capability kf2. */
#define key_f3 CUR Strings[69] /* The capability kf3. */
#define key_f4 CUR Strings[70] /* The capability kf4. */
#define key_f5 CUR Strings[71] /* The capability kf5. */
#define key_f6 CUR Strings[72] /* The capability kf6. */
#define key_f7 CUR Strings[73] /* The capability kf7. */
#define key_f8 CUR Strings[74] /* The capability kf8. */
#define key_f9 CUR Strings[75] /* The capability kf9. */
#define key_home CUR Strings[76] /* The capability khome. */
#define key_ic CUR Strings[77] /* The capability kich1. */
#define key_il CUR Strings[78] /* The capability kil1. */
#define key_left CUR Strings[79] /* The capability kcub1. */
#define key_ll CUR Strings[80] /* The capability kll. */
#define key_npage CUR Strings[81] /* The capability knp. */
#define key_ppage CUR Strings[82] /* The capability kpp. */
#define key_right CUR Strings[83] /* The capability kcuf1. */
#define key_sf CUR Strings[84] /* The capability kind. */
#define key_sr CUR Strings[85] /* The capability kri. */
#define key_stab CUR Strings[86] /* The capability khts. */
#define key_up CUR Strings[87] /* The capability kcuu1. */
#define keypad_local CUR Strings[88] /* The capability rmkx. */
#define keypad_xmit CUR Strings[89] /* The capability smkx. */
#define lab_f0 CUR Strings[90] /* The capability lf0. */
#define lab_f1 CUR Strings[91] /* The capability lf1. */
#define lab_f10 CUR Strings[92] /* The capability lf10. */
#define lab_f2 CUR Strings[93] /* The capability lf2. */
#define lab_f3 CUR Strings[94] /* The capability lf3. */
#define lab_f4 CUR Strings[95] /* The capability lf4. */
#define lab_f5 CUR Strings[96] /* The capability lf5. */
#define lab_f6 CUR Strings[97] /* The capability lf6. */
#define lab_f7 CUR Strings[98] /* The capability lf7. */
#define lab_f8 CUR Strings[99] /* The capability lf8. */
#define lab_f9 CUR Strings[100] /* The capability lf9. */
#define meta_off CUR Strings[101] /* The capability rmm. */
#define meta_on CUR Strings[102] /* The capability smm. */
#define newline CUR Strings[103] /* The capability nel. */
#define pad_char CUR Strings[104] /* The capability pad. */
#define parm_dch CUR Strings[105] /* The capability dch. */
#define parm_delete_line CUR Strings[106] /* The capability dl. */
#define parm_down_cursor CUR Strings[107] /* The capability cud. */
#define parm_ich CUR Strings[108] /* The capability ich. */
#define parm_index CUR Strings[109] /* The capability indn. */
#define parm_insert_line CUR Strings[110] /* The capability il. */
#define parm_left_cursor CUR Strings[111] /* The capability cub. */
#define parm_right_cursor CUR Strings[112] /* The capability cuf. */
#define parm_rindex CUR Strings[113] /* The capability rin. */
#define parm_up_cursor CUR Strings[114] /* The capability cuu. */
#define pkey_key CUR Strings[115] /* The capability pfkey. */
#define pkey_local CUR Strings[116] /* The capability pfloc. */
#define pkey_xmit CUR Strings[117] /* The capability pfx. */
#define print_screen CUR Strings[118] /* The capability mc0. */
#define prtr_off CUR Strings[119] /* The capability mc4. */
#define prtr_on CUR Strings[120] /* The capability mc5. */
#define repeat_char CUR Strings[121] /* The capability rep. */
#define reset_1string CUR Strings[122] /* The capability rs1. */
#define reset_2string CUR Strings[123] /* The capability rs2. */
#define reset_3string CUR Strings[124] /* The capability rs3. */
#define reset_file CUR Strings[125] /* The capability rf. */
#define restore_cursor CUR Strings[126] /* The capability rc. */
#define row_address CUR Strings[127] /* The capability vpa. */
#define save_cursor CUR Strings[128] /* The capability sc. */
#define scroll_forward CUR Strings[129] /* The capability ind. */
#define scroll_reverse CUR Strings[130] /* The capability ri. */
#define set_attributes CUR Strings[131] /* The capability sgr. */
#define set_tab CUR Strings[132] /* The capability hts. */
#define set_window CUR Strings[133] /* The capability wind. */
#define tab CUR Strings[134] /* The capability ht. */
#define to_status_line CUR Strings[135] /* The capability tsl. */
#define underline_char CUR Strings[136] /* The capability uc. */
#define up_half_line CUR Strings[137] /* The capability hu. */
#define init_prog CUR Strings[138] /* The capability iprog. */
#define key_a1 CUR Strings[139] /* The capability ka1. */
#define key_a3 CUR Strings[140] /* The capability ka3. */
#define key_b2 CUR Strings[141] /* The capability kb2. */
#define key_c1 CUR Strings[142] /* The capability kc1. */
#define key_c3 CUR Strings[143] /* The capability kc3. */
#define prtr_non CUR Strings[144] /* The capability mc5p. */
#define char_padding CUR Strings[145] /* The capability rmp. */
#define acs_chars CUR Strings[146] /* The capability acsc. */
#define plab_norm CUR Strings[147] /* The capability pln. */
#define key_btab CUR Strings[148] /* The capability kcbt. */
#define enter_xon_mode CUR Strings[149] /* The capability smxon. */
#define exit_xon_mode CUR Strings[150] /* The capability rmxon. */
#define enter_am_mode CUR Strings[151] /* The capability smam. */
#define exit_am_mode CUR Strings[152] /* The capability rmam. */
#define xon_character CUR Strings[153] /* The capability xonc. */
#define xoff_character CUR Strings[154] /* The capability xoffc. */
#define ena_acs CUR Strings[155] /* The capability enacs. */
#define label_on CUR Strings[156] /* The capability smln. */
#define label_off CUR Strings[157] /* The capability rmln. */
#define key_beg CUR Strings[158] /* The capability kbeg. */
#define key_cancel CUR Strings[159] /* The capability kcan. */
#define key_close CUR Strings[160] /* The capability kclo. */
#define key_command CUR Strings[161] /* The capability kcmd. */
#define key_copy CUR Strings[162] /* The capability kcpy. */
#define key_create CUR Strings[163] /* The capability kcrt. */
#define key_end CUR Strings[164] /* The capability kend. */
#define key_enter CUR Strings[165] /* The capability kent. */
#define key_exit CUR Strings[166] /* The capability kext. */
#define key_find CUR Strings[167] /* The capability kfnd. */
#define key_help CUR Strings[168] /* The capability khlp. */
#define key_mark CUR Strings[169] /* The capability kmrk. */
#define key_message CUR Strings[170] /* The capability kmsg. */
#define key_move CUR Strings[171] /* The capability kmov. */
#define key_next CUR Strings[172] /* The capability knxt. */
#define key_open CUR Strings[173] /* The capability kopn. */
#define key_options CUR Strings[174] /* The capability kopt. */
#define key_previous CUR Strings[175] /* The capability kprv. */
#define key_print CUR Strings[176] /* The capability kprt. */
#define key_redo CUR Strings[177] /* The capability krdo. */
#define key_reference CUR Strings[178] /* The capability kref. */
#define key_refresh CUR Strings[179] /* The capability krfr. */
#define key_replace CUR Strings[180] /* The capability krpl. */
#define key_restart CUR Strings[181] /* The capability krst. */
#define key_resume CUR Strings[182] /* The capability kres. */
#define key_save CUR Strings[183] /* The capability ksav. */
#define key_suspend CUR Strings[184] /* The capability kspd. */
#define key_undo CUR Strings[185] /* The capability kund. */
#define key_sbeg CUR Strings[186] /* The capability kBEG. */
#define key_scancel CUR Strings[187] /* The capability kCAN. */
#define key_scommand CUR Strings[188] /* The capability kCMD. */
#define key_scopy CUR Strings[189] /* The capability kCPY. */
#define key_screate CUR Strings[190] /* The capability kCRT. */
#define key_sdc CUR Strings[191] /* The capability kDC. */
#define key_sdl CUR Strings[192] /* The capability kDL. */
#define key_select CUR Strings[193] /* The capability kslt. */
#define key_send CUR Strings[194] /* The capability kEND. */
#define key_seol CUR Strings[195] /* The capability kEOL. */
#define key_sexit CUR Strings[196] /* The capability kEXT. */
#define key_sfind CUR Strings[197] /* The capability kFND. */
#define key_shelp CUR Strings[198] /* The capability kHLP. */
#define key_shome CUR Strings[199] /* The capability kHOM. */
#define key_sic CUR Strings[200] /* The capability kIC. */
#define key_sleft CUR Strings[201] /* The capability kLFT. */
#define key_smessage CUR Strings[202] /* The capability kMSG. */
#define key_smove CUR Strings[203] /* The capability kMOV. */
#define key_snext CUR Strings[204] /* The capability kNXT. */
#define key_soptions CUR Strings[205] /* The capability kOPT. */
#define key_sprevious CUR Strings[206] /* The capability kPRV. */
#define key_sprint CUR Strings[207] /* The capability kPRT. */
#define key_sredo CUR Strings[208] /* The capability kRDO. */
#define key_sreplace CUR Strings[209] /* The capability kRPL. */
#define key_sright CUR Strings[210] /* The capability kRIT. */
#define key_srsume CUR Strings[211] /* The capability kRES. */
#define key_ssave CUR Strings[212] /* The capability kSAV. */
#define key_ssuspend CUR Strings[213] /* The capability kSPD. */
#define key_sundo CUR Strings[214] /* The capability kUND. */
#define req_for_input CUR Strings[215] /* The capability rfi. */
#define key_f11 CUR Strings[216] /* The capability kf11. */
#define key_f12 CUR Strings[217] /* The capability kf12. */
#define key_f13 CUR Strings[218] /* The capability kf13. */
#define key_f14 CUR Strings[219] /* The capability kf14. */
#define key_f15 CUR Strings[220] /* The capability kf15. */
#define key_f16 CUR Strings[221] /* The capability kf16. */
#define key_f17 CUR Strings[222] /* The capability kf17. */
#define key_f18 CUR Strings[223] /* The capability kf18. */
#define key_f19 CUR Strings[224] /* The capability kf19. */
#define key_f20 CUR Strings[225] /* The capability kf20. */
#define key_f21 CUR Strings[226] /* The capability kf21. */
#define key_f22 CUR Strings[227] /* The capability kf22. */
#define key_f23 CUR Strings[228] /* The capability kf23. */
#define key_f24 CUR Strings[229] /* The capability kf24. */
#define key_f25 CUR Strings[230] /* The capability kf25. */
#define key_f26 CUR Strings[231] /* The capability kf26. */
#define key_f27 CUR Strings[232] /* The capability kf27. */
#define key_f28 CUR Strings[233] /* The capability kf28. */
#define key_f29 CUR Strings[234] /* The capability kf29. */
#define key_f30 CUR Strings[235] /* The capability kf30. */
#define key_f31 CUR Strings[236] /* The capability kf31. */
#define key_f32 CUR Strings[237] /* The capability kf32. */
#define key_f33 CUR Strings[238] /* The capability kf33. */
#define key_f34 CUR Strings[239] /* The capability kf34. */
#define key_f35 CUR Strings[240] /* The capability kf35. */
#define key_f36 CUR Strings[241] /* The capability kf36. */
#define key_f37 CUR Strings[242] /* The capability kf37. */
#define key_f38 CUR Strings[243] /* The capability kf38. */
#define key_f39 CUR Strings[244] /* The capability kf39. */
#define key_f40 CUR Strings[245] /* The capability kf40. */
#define key_f41 CUR Strings[246] /* The capability kf41. */
#define key_f42 CUR Strings[247] /* The capability kf42. */
#define key_f43 CUR Strings[248] /* The capability kf43. */
#define key_f44 CUR Strings[249] /* The capability kf44. */
#define key_f45 CUR Strings[250] /* The capability kf45. */
#define key_f46 CUR Strings[251] /* The capability kf46. */
#define key_f47 CUR Strings[252] /* The capability kf47. */
#define key_f48 CUR Strings[253] /* The capability kf48. */
#define key_f49 CUR Strings[254] /* The capability kf49. */
#define key_f50 CUR Strings[255] /* The capability kf50. */
#define key_f51 CUR Strings[256] /* The capability kf51. */
#define key_f52 CUR Strings[257] /* The capability kf52. */
#define key_f53 CUR Strings[258] /* The capability kf53. */
#define key_f54 CUR Strings[259] /* The capability kf54. */
#define key_f55 CUR Strings[260] /* The capability kf55. */
#define key_f56 CUR Strings[261] /* The capability kf56. */
#define key_f57 CUR Strings[262] /* The capability kf57. */
#define key_f58 CUR Strings[263] /* The capability kf58. */
#define key_f59 CUR Strings[264] /* The capability kf59. */
#define key_f60 CUR Strings[265] /* The capability kf60. */
#define key_f61 CUR Strings[266] /* The capability kf61. */
#define key_f62 CUR Strings[267] /* The capability kf62. */
#define key_f63 CUR Strings[268] /* The capability kf63. */
#define clr_bol CUR Strings[269] /* The capability el1. */
#define clear_margins CUR Strings[270] /* The capability mgc. */
#define set_left_margin CUR Strings[271] /* The capability smgl. */
#define set_right_margin CUR Strings[272] /* The capability smgr. */
#define label_format CUR Strings[273] /* The capability fln. */
#define set_clock CUR Strings[274] /* The capability sclk. */
#define display_clock CUR Strings[275] /* The capability dclk. */
#define remove_clock CUR Strings[276] /* The capability rmclk. */
#define create_window CUR Strings[277] /* The capability cwin. */
#define goto_window CUR Strings[278] /* The capability wingo. */
#define hangup CUR Strings[279] /* The capability hup. */
#define dial_phone CUR Strings[280] /* The capability dial. */
#define quick_dial CUR Strings[281] /* The capability qdial. */
#define tone CUR Strings[282] /* The capability tone. */
#define pulse CUR Strings[283] /* The capability pulse. */
#define flash_hook CUR Strings[284] /* The capability hook. */
#define fixed_pause CUR Strings[285] /* The capability pause. */
#define wait_tone CUR Strings[286] /* The capability wait. */
#define user0 CUR Strings[287] /* The capability u0. */
#define user1 CUR Strings[288] /* The capability u1. */
#define user2 CUR Strings[289] /* The capability u2. */
#define user3 CUR Strings[290] /* The capability u3. */
#define user4 CUR Strings[291] /* The capability u4. */
#define user5 CUR Strings[292] /* The capability u5. */
#define user6 CUR Strings[293] /* The capability u6. */
#define user7 CUR Strings[294] /* The capability u7. */
#define user8 CUR Strings[295] /* The capability u8. */
#define user9 CUR Strings[296] /* The capability u9. */
#define orig_pair CUR Strings[297] /* The capability op. */
#define orig_colors CUR Strings[298] /* The capability oc. */
#define initialize_color CUR Strings[299] /* The capability initc. */
#define initialize_pair CUR Strings[300] /* The capability initp. */
#define set_color_pair CUR Strings[301] /* The capability scp. */
#define set_foreground CUR Strings[302] /* The capability setf. */
#define set_background CUR Strings[303] /* The capability setb. */
#define change_char_pitch CUR Strings[304] /* The capability cpi. */
#define change_line_pitch CUR Strings[305] /* The capability lpi. */
#define change_res_horz CUR Strings[306] /* The capability chr. */
#define change_res_vert CUR Strings[307] /* The capability cvr. */
#define define_char CUR Strings[308] /* The capability defc. */
#define enter_doublewide_mode CUR Strings[309] /* The capability swidm. */
#define enter_draft_quality CUR Strings[310] /* The capability sdrfq. */
#define enter_italics_mode CUR Strings[311] /* The capability sitm. */
#define enter_leftward_mode CUR Strings[312] /* The capability slm. */
#define enter_micro_mode CUR Strings[313] /* The capability smicm. */
#define enter_near_letter_quality CUR Strings[314] /* The capability snlq. */
#define enter_normal_quality CUR Strings[315] /* The capability snrmq. */
#define enter_shadow_mode CUR Strings[316] /* The capability sshm. */
#define enter_subscript_mode CUR Strings[317] /* The capability ssubm. */
#define enter_superscript_mode CUR Strings[318] /* The capability ssupm. */
#define enter_upward_mode CUR Strings[319] /* The capability sum. */
#define exit_doublewide_mode CUR Strings[320] /* The capability rwidm. */
#define exit_italics_mode CUR Strings[321] /* The capability ritm. */
#define exit_leftward_mode CUR Strings[322] /* The capability rlm. */
#define exit_micro_mode CUR Strings[323] /* The capability rmicm. */
#define exit_shadow_mode CUR Strings[324] /* The capability rshm. */
#define exit_subscript_mode CUR Strings[325] /* The capability rsubm. */
#define exit_superscript_mode CUR Strings[326] /* The capability rsupm. */
#define exit_upward_mode CUR Strings[327] /* The capability rum. */
#define micro_column_address CUR Strings[328] /* The capability mhpa. */
#define micro_down CUR Strings[329] /* The capability mcud1. */
#define micro_left CUR Strings[330] /* The capability mcub1. */
#define micro_right CUR Strings[331] /* The capability mcuf1. */
#define micro_row_address CUR Strings[332] /* The capability mvpa. */
#define micro_up CUR Strings[333] /* The capability mcuu1. */
#define order_of_pins CUR Strings[334] /* The capability porder. */
#define parm_down_micro CUR Strings[335] /* The capability mcud. */
#define parm_left_micro CUR Strings[336] /* The capability mcub. */
#define parm_right_micro CUR Strings[337] /* The capability mcuf. */
#define parm_up_micro CUR Strings[338] /* The capability mcuu. */
#define select_char_set CUR Strings[339] /* The capability scs. */
#define set_bottom_margin CUR Strings[340] /* The capability smgb. */
#define set_bottom_margin_parm CUR Strings[341] /* The capability smgbp. */
#define set_left_margin_parm CUR Strings[342] /* The capability smglp. */
#define set_right_margin_parm CUR Strings[343] /* The capability smgrp. */
#define set_top_margin CUR Strings[344] /* The capability smgt. */
#define set_top_margin_parm CUR Strings[345] /* The capability smgtp. */
#define start_bit_image CUR Strings[346] /* The capability sbim. */
#define start_char_set_def CUR Strings[347] /* The capability scsd. */
#define stop_bit_image CUR Strings[348] /* The capability rbim. */
#define stop_char_set_def CUR Strings[349] /* The capability rcsd. */
#define subscript_characters CUR Strings[350] /* The capability subcs. */
#define superscript_characters CUR Strings[351] /* The capability supcs. */
#define these_cause_cr CUR Strings[352] /* The capability docr. */
#define zero_motion CUR Strings[353] /* The capability zerom. */
#define char_set_names CUR Strings[354] /* The capability csnm. */
#define key_mouse CUR Strings[355] /* The capability kmous. */
#define mouse_info CUR Strings[356] /* The capability minfo. */
#define req_mouse_pos CUR Strings[357] /* The capability reqmp. */
#define get_mouse CUR Strings[358] /* The capability getm. */
#define set_a_foreground CUR Strings[359] /* The capability setaf. */
#define set_a_background CUR Strings[360] /* The capability setab. */
#define pkey_plab CUR Strings[361] /* The capability pfxl. */
#define device_type CUR Strings[362] /* The capability devt. */
#define code_set_init CUR Strings[363] /* The capability csin. */
#define set0_des_seq CUR Strings[364] /* The capability s0ds. */
#define set1_des_seq CUR Strings[365] /* The capability s1ds. */
#define set2_des_seq CUR Strings[366] /* The capability s2ds. */
#define set3_des_seq CUR Strings[367] /* The capability s3ds. */
#define set_lr_margin CUR Strings[368] /* The capability smglr. */
#define set_tb_margin CUR Strings[369] /* The capability smgtb. */
#define bit_image_repeat CUR Strings[370] /* The capability birep. */
#define bit_image_newline CUR Strings[371] /* The capability binel. */
#define bit_image_carriage_return CUR Strings[372] /* The capability bicr. */
#define color_names CUR Strings[373] /* The capability colornm. */
#define define_bit_image_region CUR Strings[374] /* The capability defbi. */
#define end_bit_image_region CUR Strings[375] /* The capability endbi. */
#define set_color_band CUR Strings[376] /* The capability setcolor. */
#define set_page_length CUR Strings[377] /* The capability slines. */
#define display_pc_char CUR Strings[378] /* The capability dispc. */
#define enter_pc_charset_mode CUR Strings[379] /* The capability smpch. */
#define exit_pc_charset_mode CUR Strings[380] /* The capability rmpch. */
#define enter_scancode_mode CUR Strings[381] /* The capability smsc. */
#define exit_scancode_mode CUR Strings[382] /* The capability rmsc. */
#define pc_term_options CUR Strings[383] /* The capability pctrm. */
#define scancode_escape CUR Strings[384] /* The capability scesc. */
#define alt_scancode_esc CUR Strings[385] /* The capability scesa. */
#define enter_horizontal_hl_mode CUR Strings[386] /* The capability ehhlm. */
#define enter_left_hl_mode CUR Strings[387] /* The capability elhlm. */
#define enter_low_hl_mode CUR Strings[388] /* The capability elohlm. */
#define enter_right_hl_mode CUR Strings[389] /* The capability erhlm. */
#define enter_top_hl_mode CUR Strings[390] /* The capability ethlm. */
#define enter_vertical_hl_mode CUR Strings[391] /* The capability evhlm. */
#define set_a_attributes CUR Strings[392] /* The capability sgr1. */
#define set_pglen_inch CUR Strings[393] /* The capability slength. */
#ifdef __INTERNAL_CAPS_VISIBLE
#define termcap_init2 CUR Strings[394] /* The capability OTi2. */
#define termcap_reset CUR Strings[395] /* The capability OTrs. */
#define linefeed_if_not_lf CUR Strings[396] /* The capability OTnl. */
#define backspace_if_not_bs CUR Strings[397] /* The capability OTbc. */
#define other_non_function_keys CUR Strings[398] /* The capability OTko. */
#define arrow_key_map CUR Strings[399] /* The capability OTma. */
#define acs_ulcorner CUR Strings[400] /* The capability OTG2. */
#define acs_llcorner CUR Strings[401] /* The capability OTG3. */
#define acs_urcorner CUR Strings[402] /* The capability OTG1. */
#define acs_lrcorner CUR Strings[403] /* The capability OTG4. */
#define acs_ltee CUR Strings[404] /* The capability OTGR. */
#define acs_rtee CUR Strings[405] /* The capability OTGL. */
#define acs_btee CUR Strings[406] /* The capability OTGU. */
#define acs_ttee CUR Strings[407] /* The capability OTGD. */
#define acs_hline CUR Strings[408] /* The capability OTGH. */
#define acs_vline CUR Strings[409] /* The capability OTGV. */
#define acs_plus CUR Strings[410] /* The capability OTGC. */
#define memory_lock CUR Strings[411] /* The capability meml. */
#define memory_unlock CUR Strings[412] /* The capability memu. */
#define box_chars_1 CUR Strings[413] /* The capability box1. */
#endif

#define beehive_glitch no_esc_ctlc /* An older name. */
#define teleray_glitch dest_tabs_magic_smso /* An older name. */
#define micro_char_size micro_col_size /* An older name. */

#endif
