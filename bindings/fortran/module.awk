# Usage: awk -v bits=BLAS_INT_BITS -f module.awk blis_cascade.f90.in PROTOTYPES > blis_cascade.f90
#
# Prints the module, with an interface for each of the C prototypes, whose parameters are all
# pointers. So a routine's signature is written only in C.
BEGIN {
    types["char"] = "character"
    types["f77_int"] = "integer(blas_int)"
    types["ddouble_t"] = "type(ddouble)"
    types["qdouble_t"] = "real(real128)"
    types["ddcomplex_t"] = "type(ddcomplex)"
    types["qcomplex_t"] = "complex(real128)"
}

NR == FNR {
    sub(/c_int32_t/, "c_int" bits "_t")
    if (!/^end module/) print
    next
}

{ prototypes = prototypes " " $0 }

END {
    count = split(prototypes, routines, ";")
    for (r = 1; r < count; r++)
        print_interface(routines[r])
    print "end module blis_cascade"
}

function bounds(type, name, list) {
    if (list ~ ", ld" name "(,|$)") return "(ld" name ", *)"
    if (type == "f77_int") return name ~ /^(ipiv|[bi]work)$/ ? "(*)" : ""
    return type == "char" || name ~ /^(alpha|beta|rcond)$/ ? "" : "(*)"
}

# A work array may be const in C, which does not use it, and yet need not be set.
function intent(parameter, name) {
    if (name == "info") return "out"
    return parameter ~ /const / && name !~ /^[bir]work$/ ? "in" : "inout"
}

function declaration(parameter, type, name, list) {
    if (name == "select") return "logical, external :: select"
    return (name == "bwork" ? "logical" : types[type]) ", intent(" intent(parameter, name) ") :: " \
        name bounds(type, name, list)
}

# All but the first parameter are awk's way to declare local variables.
function print_interface(prototype,    parts, words, count, p, last, names, kinds, list, broken, name, unit, pass) {
    gsub(/[*)]/, " ", prototype)
    count = split(prototype, parts, /[(,]/)
    for (p = 1; p <= count; p++) {
        last = split(parts[p], words, " ")
        names[p] = words[last]
        kinds[p] = words[last - 1]
        if (p > 1) list = list (p > 2 ? ", " : "") names[p]
    }
    name = substr(names[1], 1, length(names[1]) - 1)
    unit = (kinds[1] == "void" ? "subroutine " : "function ") name
    print "    public :: " name
    print "    interface"
    # A line of Fortran has at most 132 characters.
    broken = list
    sub(/, work,/, ", \\&\n                work,", broken)
    # Only bind(c) makes every compiler take a derived type from a function as C returns it. real128
    # needs none, and standard Fortran allows it none.
    print "        " unit "(" broken ")" (kinds[1] ~ /^dd/ ? " bind(c, name='" names[1] "')" : "")
    print "            import"
    # Integers come first, as they give the others their bounds.
    for (pass = 1; pass >= 0; pass--)
        for (p = 2; p <= count; p++)
            if ((kinds[p] == "f77_int") == pass)
                print "            " declaration(parts[p], kinds[p], names[p], list)
    if (kinds[1] != "void") print "            " types[kinds[1]] " :: " name
    print "        end " unit
    print "    end interface\n"
}
