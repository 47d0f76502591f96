//! The terminfo utilities: `tic`, `infocmp`, `tput` and the rest. `docs/tools.md` describes them.
