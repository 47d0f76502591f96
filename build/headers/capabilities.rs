//! The macros of term.h that name each standard capability.

use std::fs;

const TABLE: &str = "src/terminfo/capabilities.in";

/// For each block of the table: the array, the prefix of its counts, and how many of its names X/Open has.
/// The rest come from termcap, and have names like `memory_lock` that programs use for other things.
const KINDS: [(&str, &str, usize); 3] = [("Booleans", "BOOL", 37), ("Numbers", "NUM", 33), ("Strings", "STR", 394)];

pub fn macros() -> String {
    println!("cargo::rerun-if-changed={TABLE}");
    let table = fs::read_to_string(TABLE).expect("the table of capabilities is readable");
    let blocks = table.split("capabilities! {").skip(1);
    blocks.zip(KINDS).map(|(block, (array, prefix, standard))| block_macros(block, array, prefix, standard)).collect()
}

fn block_macros(block: &str, array: &str, prefix: &str, standard: usize) -> String {
    let rows = block.lines().filter_map(|row| row.split_once('"'));
    let define = |(index, (long_name, rest)): (usize, (&str, &str))| {
        let (name, short_name) = (long_name.trim().to_lowercase(), rest.split('"').next().unwrap_or_default());
        format!("#define {name} CUR {array}[{index}] /* The capability {short_name}. */\n")
    };
    let macros: Vec<String> = rows.enumerate().map(define).collect();
    format!(
        "#define {prefix}COUNT {} /* How many {array} have a fixed place. */\n\
         #define {prefix}WRITE {standard} /* How many of those X/Open defines. */\n\
         {}#ifdef __INTERNAL_CAPS_VISIBLE\n{}#endif\n\n",
        macros.len(),
        macros[..standard].concat(),
        macros[standard..].concat(),
    )
}
