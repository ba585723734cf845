"""The hook by which the build backend, pdm-backend, runs configure and make.

It takes two settings, as in `pip install --config-settings configure=--with-blis=/opt/blis .`:

    configure   more arguments for configure
    build-dir   a directory that is configured already, whose objects are then used
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path
from typing import Any

SOURCE = Path(__file__).resolve().parents[2]
PACKAGE, NOTICE = "lib/python/blis_cascade", "obj/LICENSE.BLIS"
DEBIAN_PACKAGES = "gcc make libc6-dev libblis-openmp-dev python3-dev"

_scratch = tempfile.TemporaryDirectory()


def _setting(context: Any, name: str) -> list[str]:
    for unknown in context.config_settings.keys() - {"configure", "build-dir"}:
        sys.exit(f"blis-cascade has the settings configure and build-dir, but not {unknown}")
    value = context.config_settings.get(name, [])
    return [value] if isinstance(value, str) else list(value)


def _run(command: list[str], directory: Path, advice: str = "") -> None:
    """If the command fails, its output and the advice are all that pip shows."""
    done = subprocess.run(command, cwd=directory, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True, errors="replace")
    if done.returncode:
        sys.exit(f"{done.stdout}\nblis-cascade: {Path(command[0]).name} failed. {advice}")


def _configured(context: Any) -> Path:
    """The build directory. Only that of an editable install is in the source tree."""
    if given := _setting(context, "build-dir"):
        return SOURCE / given[-1]
    source, build = SOURCE, Path(_scratch.name, "build")
    if context.target == "editable":
        build = SOURCE / "lib/editable"
    elif " " in str(source):  # which make cannot handle
        source = Path(_scratch.name, "source")
        source.symlink_to(SOURCE)
    build.mkdir(parents=True, exist_ok=True)
    clients = [f"--disable-{each}" for each in ("mplapack", "eigen", "fortran", "scalapack")]
    _run([str(source / "configure"), *clients, "--enable-python", f"PYTHON={sys.executable}",
          *shlex.split(" ".join(_setting(context, "configure")))], build,
         "It needs a C compiler, make, BLIS's static library and Python's headers. On Debian or "
         f"Ubuntu:\n    apt-get install {DEBIAN_PACKAGES}\n"
         "For a BLIS elsewhere: pip install --config-settings configure=--with-blis=PREFIX")
    return build


def _made(context: Any) -> Path:
    build = _configured(context)
    config = build / "config.mk"
    if not config.exists() or not re.search(r"CLIENTS :=.* python\b", config.read_text()):
        sys.exit(f"blis-cascade: the build-dir {build} is not configured with --enable-python")
    if not shutil.which("make"):
        sys.exit("blis-cascade: the package make is missing")
    _run(["make", "-s", f"-j{len(os.sched_getaffinity(0))}", "python", NOTICE], build)
    return build


def _sources() -> dict[str, Path]:
    """The files of 'make dist'."""
    _run([str(SOURCE / "frame/make-dist.sh"), str(SOURCE), "all"], Path(_scratch.name))
    with tarfile.open(Path(_scratch.name, "dist/all.tar.gz")) as tarball:
        names = [each.removeprefix("all/") for each in tarball.getnames()]
    return {name: SOURCE / name for name in names if name != "PKG-INFO"}


def pdm_build_initialize(context: Any) -> None:
    context.build_dir = Path(_scratch.name, "backend")


def pdm_build_update_files(context: Any, files: dict[str, Path]) -> None:
    if context.target == "sdist":
        files.update(_sources())
        return
    build = _made(context)
    if context.target == "editable":
        for name in filter(lambda name: name.endswith(".pth"), files):
            files[name].write_text(f"{(build / PACKAGE).parent}\n")
    else:
        files.update({f"blis_cascade/{path.name}": path for path in (build / PACKAGE).iterdir()
                      if path.is_file()})
    files[f"{context.builder.dist_info_name}/licenses/LICENSE.BLIS"] = build / NOTICE
    config = (build / "config.mk").read_text()
    context.config_settings["--plat-name"] = "linux_" + re.findall(r"TRIPLET := (\w+)", config)[0]
    if "PYTHON_SUFFIX := .abi3.so" in config:
        context.config_settings.update({"--python-tag": "cp39", "--py-limited-api": "abi3"})
