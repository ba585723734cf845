"""The build backend (PEP 517) that pip runs: configure and make, and a wheel of what they build.

It takes two settings, as in `pip install --config-settings configure=--with-blis=/opt/blis .`:

    configure   more arguments for configure
    build-dir   a directory that is configured already, whose objects are then used
"""

import base64
import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Optional, Union

Settings = Optional[dict[str, Union[str, list[str]]]]

SOURCE = Path(__file__).resolve().parents[2]
PACKAGE = "blis_cascade"
# The library without a BLAS, which could not stand in for NumPy's even if its names were global.
LIBRARY = "lib/libblis-noblas.so.0"
NOTICE = "obj/LICENSE.BLIS"
DEBIAN_PACKAGES = "gcc make libc6-dev libblis-openmp-dev"


def _version() -> str:
    header = (SOURCE / "addon/cascade/cascade.h").read_text()
    return str(re.findall(r'#define BLIS_CASC_VERSION "(.*)"', header)[0])


def _metadata() -> bytes:
    return f"""\
Metadata-Version: 2.1
Name: blis-cascade
Version: {_version()}
Summary: NumPy arrays and linear algebra to 32, 34, 47 or 62 digits
License: BSD-3-Clause
Requires-Python: >=3.9
Requires-Dist: numpy>=1.23
Description-Content-Type: text/markdown

""".encode() + (SOURCE / "docs/python.md").read_bytes()


def _setting(settings: Settings, name: str) -> list[str]:
    for unknown in (settings or {}).keys() - {"configure", "build-dir"}:
        sys.exit(f"blis-cascade has the settings configure and build-dir, but not {unknown}")
    value = (settings or {}).get(name, [])
    return [value] if isinstance(value, str) else value


def _run(command: list[str], directory: Path, advice: str = "") -> str:
    """Returns the output. If the command fails, that and the advice are all that pip shows."""
    done = subprocess.run(command, cwd=directory, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True, errors="replace")
    if done.returncode:
        sys.exit(f"{done.stdout}\nblis-cascade: {Path(command[0]).name} failed. {advice}")
    return done.stdout


def _configure(scratch: Path, arguments: list[str]) -> Path:
    """Returns the build directory."""
    source, build = SOURCE, scratch / "build"
    build.mkdir()
    if " " in str(source):  # which make cannot handle
        source = scratch / "source"
        source.symlink_to(SOURCE)
    unused = ("mplapack", "eigen", "fortran", "python", "scalapack")
    clients = [f"--disable-{each}" for each in unused]
    _run([str(source / "configure"), *clients, *arguments], build,
         "It needs a C compiler, make and BLIS's static library. On Debian or Ubuntu:\n"
         f"    apt-get install {DEBIAN_PACKAGES}\n"
         "For a BLIS elsewhere: pip install --config-settings configure=--with-blis=PREFIX")
    return build


def _contents(build: Path) -> tuple[str, dict[str, bytes]]:
    """Makes the library. Returns the wheel's tag and its files, but for the record of them."""
    if not shutil.which("make"):
        sys.exit("blis-cascade: the package make is missing")
    _run(["make", "-s", f"-j{len(os.sched_getaffinity(0))}", LIBRARY, NOTICE], build)
    machine = re.findall(r"TRIPLET := (\w+)", (build / "config.mk").read_text())[0]
    tag = f"py3-none-linux_{machine}"  # ctypes needs no particular Python
    package, info = SOURCE / "bindings/python" / PACKAGE, f"{PACKAGE}-{_version()}.dist-info"
    files = {f"{PACKAGE}/{path.name}": path.read_bytes()
             for path in (*sorted(package.glob("*.py")), package / "py.typed", build / LIBRARY)}
    for path in SOURCE / "LICENSE", build / NOTICE:
        files[f"{info}/{path.name}"] = path.read_bytes()
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: blis-cascade\n"
                              f"Root-Is-Purelib: false\nTag: {tag}\n").encode()
    return tag, files


def _record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: Settings = None) -> str:
    """Lets pip resolve the requirements before anything is compiled."""
    info = Path(metadata_directory, f"{PACKAGE}-{_version()}.dist-info")
    info.mkdir()
    (info / "METADATA").write_bytes(_metadata())
    return info.name


def build_wheel(wheel_directory: str, config_settings: Settings = None,
                metadata_directory: Optional[str] = None) -> str:
    """Nothing is written in the source tree, unless that is the build-dir."""
    with tempfile.TemporaryDirectory() as scratch:
        if given := _setting(config_settings, "build-dir"):
            build = SOURCE / given[-1]
            if not (build / "config.mk").exists():
                sys.exit(f"blis-cascade: the build-dir {build} is not configured")
        else:
            arguments = shlex.split(" ".join(_setting(config_settings, "configure")))
            build = _configure(Path(scratch), arguments)
        tag, files = _contents(build)
    record = f"{PACKAGE}-{_version()}.dist-info/RECORD"
    lines = [_record_line(*each) for each in files.items()]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()

    name = f"{PACKAGE}-{_version()}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, data in files.items():
            entry = zipfile.ZipInfo(path)  # its date is fixed: the same files give the same bytes
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return name


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    """The files of 'make dist', and the metadata."""
    stem = f"{PACKAGE}-{_version()}"
    with tempfile.TemporaryDirectory() as directory:
        scratch = Path(directory)
        _run([str(SOURCE / "frame/make-dist.sh"), str(SOURCE), stem], scratch)
        (scratch / "PKG-INFO").write_bytes(_metadata())
        with tarfile.open(scratch / f"dist/{stem}.tar.gz") as files, \
                tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as sdist:
            for member in files:
                sdist.addfile(member, files.extractfile(member) if member.isfile() else None)
            sdist.add(scratch / "PKG-INFO", f"{stem}/PKG-INFO")
    return f"{stem}.tar.gz"
