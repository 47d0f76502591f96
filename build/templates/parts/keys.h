#define KEY_CODE_YES 256 /* From get_wch: the result is a key, not a character. */
#define KEY_MIN 257 /* The lowest key code. */
#define KEY_BREAK 257 /* Break. */
#define KEY_DOWN 258 /* The down arrow. */
#define KEY_UP 259 /* The up arrow. */
#define KEY_LEFT 260 /* The left arrow. */
#define KEY_RIGHT 261 /* The right arrow. */
#define KEY_HOME 262 /* Home. */
#define KEY_BACKSPACE 263 /* Backspace. */
#define KEY_F0 264 /* The first of 64 function keys. */
#define KEY_F(number) (KEY_F0 + (number)) /* A function key. */
#define KEY_DL 328 /* Delete line. */
#define KEY_IL 329 /* Insert line. */
#define KEY_DC 330 /* Delete. */
#define KEY_IC 331 /* Insert. */
#define KEY_EIC 332 /* Leave insert mode. */
#define KEY_CLEAR 333 /* Clear the screen. */
#define KEY_EOS 334 /* Clear to the end of the screen. */
#define KEY_EOL 335 /* Clear to the end of the line. */
#define KEY_SF 336 /* Scroll forward. */
#define KEY_SR 337 /* Scroll back. */
#define KEY_NPAGE 338 /* Page Down. */
#define KEY_PPAGE 339 /* Page Up. */
#define KEY_STAB 340 /* Set a tab stop. */
#define KEY_CTAB 341 /* Clear a tab stop. */
#define KEY_CATAB 342 /* Clear all tab stops. */
#define KEY_ENTER 343 /* Enter, on the keypad. */
#define KEY_SRESET 344 /* Soft reset. */
#define KEY_RESET 345 /* Hard reset. */
#define KEY_PRINT 346 /* Print. */
#define KEY_LL 347 /* To the lower left corner. */
#define KEY_A1 348 /* The keypad's upper left key. */
#define KEY_A3 349 /* The keypad's upper right key. */
#define KEY_B2 350 /* The keypad's middle key. */
#define KEY_C1 351 /* The keypad's lower left key. */
#define KEY_C3 352 /* The keypad's lower right key. */
#define KEY_BTAB 353 /* Shift and Tab. */
#define KEY_BEG 354 /* Begin. */
#define KEY_CANCEL 355 /* Cancel. */
#define KEY_CLOSE 356 /* Close. */
#define KEY_COMMAND 357 /* Command. */
#define KEY_COPY 358 /* Copy. */
#define KEY_CREATE 359 /* Create. */
#define KEY_END 360 /* End. */
#define KEY_EXIT 361 /* Exit. */
#define KEY_FIND 362 /* Find. */
#define KEY_HELP 363 /* Help. */
#define KEY_MARK 364 /* Mark. */
#define KEY_MESSAGE 365 /* Message. */
#define KEY_MOVE 366 /* Move. */
#define KEY_NEXT 367 /* Next. */
#define KEY_OPEN 368 /* Open. */
#define KEY_OPTIONS 369 /* Options. */
#define KEY_PREVIOUS 370 /* Previous. */
#define KEY_REDO 371 /* Redo. */
#define KEY_REFERENCE 372 /* Reference. */
#define KEY_REFRESH 373 /* Refresh. */
#define KEY_REPLACE 374 /* Replace. */
#define KEY_RESTART 375 /* Restart. */
#define KEY_RESUME 376 /* Resume. */
#define KEY_SAVE 377 /* Save. */
#define KEY_SBEG 378 /* Shift and Begin. */
#define KEY_SCANCEL 379 /* Shift and Cancel. */
#define KEY_SCOMMAND 380 /* Shift and Command. */
#define KEY_SCOPY 381 /* Shift and Copy. */
#define KEY_SCREATE 382 /* Shift and Create. */
#define KEY_SDC 383 /* Shift and Delete. */
#define KEY_SDL 384 /* Shift and Delete line. */
#define KEY_SELECT 385 /* Select. */
#define KEY_SEND 386 /* Shift and End. */
#define KEY_SEOL 387 /* Shift and Clear to the end of the line. */
#define KEY_SEXIT 388 /* Shift and Exit. */
#define KEY_SFIND 389 /* Shift and Find. */
#define KEY_SHELP 390 /* Shift and Help. */
#define KEY_SHOME 391 /* Shift and Home. */
#define KEY_SIC 392 /* Shift and Insert. */
#define KEY_SLEFT 393 /* Shift and the left arrow. */
#define KEY_SMESSAGE 394 /* Shift and Message. */
#define KEY_SMOVE 395 /* Shift and Move. */
#define KEY_SNEXT 396 /* Shift and Next. */
#define KEY_SOPTIONS 397 /* Shift and Options. */
#define KEY_SPREVIOUS 398 /* Shift and Previous. */
#define KEY_SPRINT 399 /* Shift and Print. */
#define KEY_SREDO 400 /* Shift and Redo. */
#define KEY_SREPLACE 401 /* Shift and Replace. */
#define KEY_SRIGHT 402 /* Shift and the right arrow. */
#define KEY_SRSUME 403 /* Shift and Resume. */
#define KEY_SSAVE 404 /* Shift and Save. */
#define KEY_SSUSPEND 405 /* Shift and Suspend. */
#define KEY_SUNDO 406 /* Shift and Undo. */
#define KEY_SUSPEND 407 /* Suspend. */
#define KEY_UNDO 408 /* Undo. */
#define KEY_MOUSE 409 /* A mouse event, which getmouse gives. */
#define KEY_RESIZE 410 /* The terminal has changed size. */
#define KEY_MAX 511 /* The highest standard key code. */
