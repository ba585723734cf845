"""How the package finds its libraries, each time in a new process."""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import blis_cascade as bc

PROGRAM = """
import sys
import blis_cascade as bc
print(bc.ones(2).sum(), {"mpmath", "gmpy2", "flint"} & set(sys.modules))
try:
    print(bc.ones(2, bc.bigfloat(64)).sum())
except ImportError as error:
    print(error)
"""


def loaded(name):
    """The path of a library of this process."""
    return next(word for word in Path("/proc/self/maps").read_text().split() if name in word)


class Loading(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.package = Path(scratch.name, "blis_cascade")
        shutil.copytree(Path(bc.__file__).parent, self.package,
                        ignore=shutil.ignore_patterns("libblis-*"))
        (self.package / "libblis-noblas.so.0").symlink_to(loaded("libblis-noblas"))
        for repaired in Path(bc.__file__).parents[1].glob("blis_cascade.libs"):  # by auditwheel
            Path(scratch.name, repaired.name).symlink_to(repaired)

    def output(self, before=""):
        environment = {**os.environ, "PYTHONPATH": str(self.package.parent)}
        lines = subprocess.check_output([sys.executable, "-c", before + PROGRAM], env=environment,
                                        cwd=self.package.parent, text=True).splitlines()
        self.assertEqual(lines[0], "2.0 set()")
        return lines[1]

    def test_a_build_without_mpfr_says_what_to_install(self):
        self.assertIn("install the package libmpfr-dev", self.output())

    def test_so_does_one_that_cannot_load_it(self):
        (self.package / "libblis-mpfr.so.0").touch()
        self.assertIn("Install the package libmpfr6", self.output())

    def test_a_programs_own_libblis_does_not_get_the_arithmetic(self):
        bc.bigfloat(64)
        (self.package / "libblis-mpfr.so.0").symlink_to(loaded("libblis-mpfr"))
        other = Path(loaded("libblis-noblas")).with_name("libblis-cascade.so.0")
        if not other.exists():
            self.skipTest("a wheel has only one libblis")
        self.assertEqual(self.output(f"import ctypes; ctypes.CDLL('{other}', ctypes.RTLD_GLOBAL)"),
                         "2.0")
