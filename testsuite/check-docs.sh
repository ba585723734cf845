# Part of check.sh: the manual's programs print what it shows, and its links lead somewhere.
#
# A program is a block of C, Fortran or Python that is followed by a console block with its output.
# In the README and the guide, every block in those languages must be one.
# shellcheck shell=sh disable=SC2154 # variables are shared with check.sh

source_dir=${tests%/*}

setting() {
    sed -n "s/^$1 := *//p" "$build/config.mk"
}

has_client() {
    setting CLIENTS | tr ' ' '\n' | grep -qx "$1"
}

# Usage: builds_and_runs COMPILER ARGUMENT...
# shellcheck disable=SC2046 # settings are lists of words
builds_and_runs() {
    "$@" $(setting USER_LDFLAGS) -L"$build/lib" -Wl,-rpath,"$build/lib" -lblis -lmpfr -lgmp -lm \
        $(setting THREAD_FLAGS) $(setting LINK_FLAGS) -o "$scratch/program" && run "$scratch/program"
}

# Usage: runs_c FILE, and likewise for the other languages
# shellcheck disable=SC2046 # settings are lists of words
runs_c() {
    if grep -q blis_mpfr.h "$1"; then
        for file in "$source_dir"/bindings/mpfr/*.c; do
            set -- "$@" "$build/obj/bindings/mpfr/$(basename "$file" .c).o"
        done
    fi
    builds_and_runs $(setting CC) -std=c99 -Wall -Wextra $(setting USER_CFLAGS) \
        -isystem "$build/include/blis" -I"$source_dir/bindings/mpfr" "$@"
}

# shellcheck disable=SC2046 # settings are lists of words
runs_fortran() {
    builds_and_runs $(setting FC) -I"$build/include/blis" "$1"
}

runs_python() {
    PYTHONPATH="$build/lib/python" "$(setting PYTHON)" -B "$1"
}

# Leaves out of BLIS_CASC_VERBOSE's lines, and of the demo's, what depends on the CPU or the moment.
lasting() {
    sed -E '/^\$ /d
        /^libblis: /{
            s/[0-9]+\.[0-9]+ / /; s/process [0-9]+/process/; s/[0-9]+ parts/parts/
            s/%  .*/%/; s/ +/ /g
        }
        /^bli_d+gemm/s/ +-?[0-9][-+.0-9e]*/ number/g
        s/[a-z0-9]+ kernels/kernels/'
}

# Usage: prints OUTPUT_FILE COMMAND...
# Which entries are repaired depends on the engine, and the choice of that on the CPU. So a program
# that shows each call runs on the int8 engine, which the manual's CPU chooses for large products.
prints() {
    [ -s "$1" ] || {
        echo "The page shows no output for this program."
        return 1
    }
    lasting <"$1" >"$scratch/expected"
    verbosity=$(sed -n 's/^\$ .*BLIS_CASC_VERBOSE=\([0-9]\).*/\1/p' "$1")
    [ -z "$verbosity" ] || export BLIS_CASC_VERBOSE="$verbosity"
    [ "$verbosity" != 2 ] || export BLIS_CASC_ENGINE=int8
    shift
    "$@" >"$scratch/printed" 2>"$scratch/said"
    ended=$?
    cat "$scratch/printed" "$scratch/said" | lasting | diff "$scratch/expected" - && [ $ended = 0 ]
}

# Usage: programs PAGE
# Writes the page's programs and their outputs to $scratch, and lists their lines, languages and files.
programs() {
    awk -v to="$scratch/" -v strict="$(case $1 in README.md | docs/guide.md) echo 1 ;; esac)" '
        function unpaired() { if (strict && file) print line, language, file }
        BEGIN { suffix["c"] = ".c"; suffix["fortran"] = ".f90"; suffix["python"] = ".py" }
        /^```/ && inside { inside = 0; if (out) close(out); out = ""; next }
        inside { if (out) print >out; next }
        /^```console/ {
            inside = 1
            if (file) { out = file ".out"; print line, language, file }
            file = ""
            next
        }
        /^```/ {
            inside = 1
            unpaired()
            line = NR; language = substr($0, 4)
            out = file = language in suffix ? to stem NR suffix[language] : ""
        }
        END { unpaired() }' stem="$(basename "$1" .md)_" "$source_dir/$1"
}

# Usage: can_run LANGUAGE FILE
can_run() {
    [ "$1" = c ] || { has_client "$1" && { has_client mpfr || ! grep -q bigfloat "$2"; }; }
}

demo_prints_what_the_readme_shows() {
    sed -n '/^\$ make demo$/,/^```/p' "$source_dir/README.md" | sed '$d' >"$scratch/demo.out"
    prints "$scratch/demo.out" run "$build/bin/demo"
}

pages() {
    (cd "$source_dir" && ls README.md docs/*.md)
}

# An anchor is made from a heading as GitHub makes it.
# shellcheck disable=SC2046 # a list of files
links_resolve() {
    cd "$source_dir" && LC_ALL=C awk '
        /^```/ { inside = !inside }
        inside { next }
        /^#+ / {
            anchor = tolower($0)
            sub(/^#+ /, "", anchor); gsub(/[^a-z0-9_ -]/, "", anchor); gsub(/ /, "-", anchor)
            exists[FILENAME "#" anchor] = 1
        }
        {
            for (rest = $0; match(rest, /\]\([^)]*\)/); rest = substr(rest, RSTART + RLENGTH)) {
                target = substr(rest, RSTART + 2, RLENGTH - 3)
                if (target ~ /^https?:/) continue
                if (target ~ /^#/) target = FILENAME target
                else if (FILENAME ~ /^docs/ && !sub(/^\.\.\//, "", target)) target = "docs/" target
                linked[target] = FILENAME ":" FNR
            }
        }
        END {
            for (target in linked) {
                if (target ~ /#/ ? (target in exists) : system("test -e \"" target "\"") == 0) continue
                print linked[target] ": there is no " target
                broken = 1
            }
            exit broken
        }' $(pages)
}

part_docs() {
    single "the manual's links" links_resolve
    single "README.md, the demo's output" demo_prints_what_the_readme_shows
    for page in $(pages); do
        programs "$page" >"$scratch/programs"
        while read -r line language program; do
            if can_run "$language" "$program"; then
                single "$page, the program at line $line" prints "$program.out" "runs_$language" "$program"
            else
                remark "$page, the program at line $line: not run, as its client is not configured"
            fi
        done <"$scratch/programs"
    done
}
