# Part of clients.sh: what configure makes of a BLIS that it cannot use as it is.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh

refuses_aocl() {
    mkdir -p aocl/include aocl/lib
    printf '#include "%s"\n#define AOCL_DTL_TRACE_ENTRY(level)\n' "$(setting BLIS_HEADER)" >aocl/include/blis.h
    ln -s "$(setting BLIS_ARCHIVE)" aocl/lib
    fails "$source_dir/configure" --with-blis="$PWD/aocl" 2>message
    grep "AMD's AOCL-BLIS" message
}

# Usage: crashing_compiler CURE   whose programs crash unless they are linked with that flag
crashing_compiler() {
    echo '__attribute__((constructor)) static void crash(void) { __builtin_trap(); }' >crash.c
    cat >compiler <<END
#!/bin/sh
case " \$* " in
*" $1 "*) ;;
*" -o "*) set -- "\$@" $PWD/crash.c ;;
esac
exec $CC "\$@"
END
    chmod +x compiler
}

runs_its_probe() {
    fails grep -e --no-relax "$build_dir/config.mk"
    crashing_compiler -Wl,--no-relax
    "$source_dir/configure" CC="$PWD/compiler"
    make -n lib/libblis.so | grep -e '--no-whole-archive .*--no-relax'
    crashing_compiler nothing
    fails "$source_dir/configure" CC="$PWD/compiler" 2>message
    grep 'only calls bli_init() fails' message
}

check refuses_aocl runs_its_probe
