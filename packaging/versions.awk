# Turns versions.txt into the linker's input for one ABI, for those names that the library defines.
# Usage: awk -v abi=5|6 -v stem=PATH -f versions.awk SYMBOLS versions.txt
#
# STEM.map  the version script, which gives each name its first node
# STEM.ld   an alias in the second node, since a version script can give a name only one
# STEM.S    the size of each alias of a variable, which the loader needs and an assignment does not carry

BEGIN { print ".section .note.GNU-stack,\"\",%progbits" >(stem ".S") }

NR == FNR { defined[$1]; next }

/^#/ || NF == 0 { next }

/:$/ {
    gsub(/%/, abi == 6 ? 6 : "")
    sub(/:$/, "")
    first = $1
    second = $2
    for (i = 1; i <= NF; i++)
        if ($i != "unversioned" && !($i in names)) {
            names[$i] = ""
            nodes[++count] = $i
        }
    next
}

{
    for (i = 1; i <= NF; i++)
        if ($i in defined)
            add($i)
}

function add(name,    alias) {
    listed[name]
    if (first != "unversioned")
        names[first] = names[first] " " name ";"
    if (second == "")
        return
    alias = "\"" name "@" second "\""
    print alias " = " name ";" >(stem ".ld")
    if (name ~ /^TYPE_/)
        print ".comm " alias ", __SIZEOF_POINTER__" >(stem ".S")
}

END {
    # Without a version, a name of the ABI 5 library could take the calls of a library of ABI 6.
    for (name in defined)
        if (abi == 5 && !(name in listed))
            hidden = hidden " " name ";"
    for (i = 1; i <= count; i++) {
        printf "%s {%s", nodes[i], (names[nodes[i]] == "" ? "" : " global:" names[nodes[i]]) >(stem ".map")
        print (i == 1 && hidden != "" ? " local:" hidden : "") " };" >(stem ".map")
    }
}
