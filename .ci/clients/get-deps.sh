# Part of clients.sh: the script that installs Debian's packages.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh

# Against a package manager of its own, and alternatives under this directory.
get_deps_keeps_the_blas() {
    mkdir bin links state
    touch reference blis
    cat >bin/update-alternatives <<END
#!/bin/sh
exec $(command -v update-alternatives) --altdir $PWD/links --admindir $PWD/state --log $PWD/log "\$@"
END
    cat >bin/apt-get <<END
#!/bin/sh
[ "\$1" = install ] || exit 0
for name in libblas.so.3 liblapack.so.3 libblas.so; do
    update-alternatives --install $PWD/\$name \$name $PWD/blis 80
done
exit \$APT_STATUS
END
    printf '#!/bin/sh\nexit 1\n' >bin/dpkg-query
    printf '#!/bin/sh\nexec "$@"\n' >bin/sudo
    chmod +x bin/*
    PATH=$PWD/bin:$PATH
    for expected in 0 100; do
        rm -f links/* state/* lib*
        for name in libblas.so.3 liblapack.so.3; do
            update-alternatives --install "$PWD/$name" $name "$PWD/reference" 10
        done
        status=0
        APT_STATUS=$expected "$source_dir/frame/get-deps.sh" core || status=$?
        [ $status = $expected ]
        readlink links/libblas.so.3 links/liblapack.so.3 links/libblas.so >chosen
        printf '%s\n' "$PWD/reference" "$PWD/reference" "$PWD/blis" | diff - chosen
    done
}

check get_deps_keeps_the_blas
