"""loadtxt and savetxt."""

import io
import tempfile
from fractions import Fraction
from pathlib import Path

import numpy as np

import blis_cascade as bc
from oracle import REALS, TYPES, Case, nearest, random

TABLE = [[Fraction("0.1"), Fraction("-2.5e-101")], [3, 1250]]
FORMS = [
    "0.1 -2.5e-101\n3 1250", "\n  0.1\t-2.5E-101  \n\n 3 \t+1250.\n\n",
    "x,y\r\n0.1,-2.5e-101\r\n3,1250\r\n", "0.1, -2.5e-101\r3, 1250\r",
    "\ufeff0.1;-2.5e-101;\n;;\n3;1250;\n", "sep=;\nx [m];y\n0,1;-2,5e-101\n3;1250\n",
    "0,1\t-2,5e-101\n3\t1250\n",
    "Results of run 7\n\n# a remark\nx y\n--- ---\n.1 -2.5e-101 # too\n3 1250\n",
    " 0.1D+00 -0.25-100\n 0.3q1 1.25d3\n", '"x, m","y"\n"0.1","\u22122.5e-101"\n"3","1250"\n']
REFUSED = {
    "1 2\n3 4 5": "line 2 has 3 columns", "1 2\n3 4x": "line 2, column 2 has '4x'",
    "1,,3": "line 1, column 2 is empty", "x 2\n3 4": "line 1, column 1 has 'x'",
    "1.o 2\n3 4": "line 1, column 1", "NA\n1": "line 1, column 1", "1 2\nx y": "line 2, column 1",
    "1,234;5\n6;7": "comma in '1,234' is ambiguous", "1,5;2.5": "ambiguous", "3\n1,2": "ambiguous",
    "#DIV/0!,1\n2,3": "line 1, column 1 has '#DIV", "a,1\nb,2": "give usecols"}


class Files(Case):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.path = Path(scratch.name, "table.txt")

    def test_files_as_people_save_them(self):
        for dtype in REALS:
            right = [[nearest(Fraction(each), dtype) for each in row] for row in TABLE]
            for text in FORMS:
                self.path.write_bytes(text.encode())
                for source in self.path, io.StringIO(text), io.BytesIO(text.encode("utf-16")):
                    with self.subTest(text, source=source):
                        self.assert_exact(bc.loadtxt(source, dtype), right)
        self.path.write_bytes("\xb5m\n1\n2".encode("latin-1"))
        self.assert_exact(bc.loadtxt(str(self.path)), [1, 2])

    def test_a_refusal_names_the_place(self):
        for text, message in REFUSED.items():
            self.assertRaisesRegex(ValueError, message, bc.loadtxt, text.split("\n"))
        self.assertRaisesRegex(ValueError, "of that dtype", bc.loadtxt, ["1 2j"], bc.ddouble)
        self.assertRaisesRegex(ValueError, "line 2.*too few", bc.loadtxt, ["1 2", "3"], usecols=1)
        self.assertRaisesRegex(ValueError, "'1.000'", bc.loadtxt, ["1.000;2,5"], decimal=",")

    def test_arguments_are_those_of_numpy(self):
        lines = ["7 8 9", "% 0", "1 2 3", "", "4 5 6 % 0"]
        for options in ({}, {"skiprows": 1}, {"usecols": (2, 0, -1)}, {"usecols": 1, "ndmin": 2},
                        {"unpack": True}, {"max_rows": 1}, {"max_rows": 1, "usecols": 0},
                        {"max_rows": 1, "usecols": 0, "ndmin": 1}, {"converters": {-1: len}}):
            with self.subTest(**options):
                self.assert_exact(bc.loadtxt(lines, comments="%", **options),
                                  np.loadtxt(lines, comments="%", **options).tolist())
        self.assert_exact(bc.loadtxt(["1|2"], delimiter="|"), [1, 2])
        self.assert_exact(bc.loadtxt(["1,500", "2,25"], decimal=","), [1.5, 2.25])
        self.assert_exact(bc.loadtxt(["city,x", "New York,1", "Oslo,2"], usecols=1), [1, 2])
        empty = self.assert_warns("no numbers", bc.loadtxt, ["x y"], category=UserWarning)
        self.assertEqual(empty.shape, (0,))
        file = io.StringIO("1 2\n3\n")
        self.assert_exact(bc.loadtxt(file, max_rows=1), [1, 2])
        self.assertEqual(file.read(), "3\n")

    def test_what_is_saved_reads_back(self):
        for dtype in TYPES:
            for a, suffix in (random(dtype, 3, 2) / 3, ".csv"), (random(dtype, 3) * 1e-200, ".gz"):
                bc.savetxt(self.path.with_suffix(suffix), a, delimiter=",", header="x\ny")
                self.assert_same(bc.loadtxt(self.path.with_suffix(suffix), dtype), a)

    def test_formats_are_those_of_numpy(self):
        real = np.array([[0.1, -2e10], [0, 3.5]])
        for x, fmt in ((real, "%.30e"), (real, "%+12.3f"), (real, ["%d", "%-9.2E"]),
                       (real, "%08.2f%% of %.3g"), (real[0] + np.inf, "%5e"),
                       (real / 7e4, "%g"), (real * 100, "%.12G"),
                       (real - 1j, "%.2f %+.2fj, %.1f %+.1fj")):
            ours, theirs = io.StringIO(), io.StringIO()
            bc.savetxt(ours, x, fmt, footer="end")
            np.savetxt(theirs, x, fmt.replace("%%", "!") if "%%" in fmt else fmt, footer="end")
            self.assertEqual(ours.getvalue(), theirs.getvalue().replace("!", "%"))
        file = io.StringIO()
        bc.savetxt(file, bc.array([1 - 1j], bc.qdcomplex) / 3, "%.40f")
        self.assertEqual(file.getvalue(), f"(0.{'3' * 40}-0.{'3' * 40}j)\n")
        self.assertRaisesRegex(ValueError, "3 conversions", bc.savetxt, file, real, "%e %e %e")
