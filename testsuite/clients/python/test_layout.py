"""Version 1 of a bigfloat's stored layout, and records that break it."""

import io
import pickle
import subprocess
import sys
from fractions import Fraction

import numpy as np

import blis_cascade as bc
from oracle import Case, Gaussian, exact, random

DTYPE = bc.bigfloat(70)
FIELDS = [("kind", "<i8"), ("exp", "<i8"), ("limbs70", "<u8", (2,))]
RECORDS = {
    "0": "0000000000000000 0000000000000000 0000000000000000 0000000000000000",
    "-0": "0100000000000000 0000000000000000 0000000000000000 0000000000000000",
    "6": "0200000000000000 0300000000000000 0000000000000000 00000000000000c0",
    "-0.1": "0300000000000000 fdffffffffffffff 00000000000000cc cccccccccccccccc",
    "inf": "0400000000000000 0000000000000000 0000000000000000 0000000000000000",
    "-inf": "0500000000000000 0000000000000000 0000000000000000 0000000000000000",
    "nan": "0600000000000000 0000000000000000 0000000000000000 0000000000000000"}
TOP = 2**63
FAULTS = [("kind is unknown", (8, 0, [0, 0])), ("kind is unknown", (-1, 0, [0, 0])),
          ("out of range", (2, 2**62, [0, TOP])), ("out of range", (2, -2**62, [0, TOP])),
          ("out of range", (3, -2**63, [0, TOP])), ("top bit", (2, 0, [TOP, TOP - 1])),
          ("beyond its precision", (2, 0, [2**57, TOP])), ("has an exp", (0, 1, [0, 0])),
          ("or limbs", (4, 0, [0, 1]))]


def reloaded(array):
    file = io.BytesIO()
    np.save(file, array)
    file.seek(0)
    return np.load(file)


class Layout(Case):
    def test_literal_bytes(self):
        data = bytes.fromhex("".join(RECORDS.values()))
        self.assertEqual(DTYPE.descr, FIELDS)
        self.assertEqual(bc.array(list(RECORDS), DTYPE).tobytes(), data)
        self.assertEqual(bc.asarray(np.frombuffer(data, FIELDS)).astype(str).tolist(),
                         ["0.0", "-0.0", "6.0", "-0.1", "inf", "-inf", "nan"])
        pair = np.frombuffer(data[32:96], [("real", FIELDS), ("imag", FIELDS)])
        self.assertEqual(pair.dtype, bc.bigcomplex(70))
        self.assertEqual(exact(bc.asarray(pair)[0]), Gaussian(0, 6))

    def test_the_other_byte_order_and_any_alignment(self):
        a = random(DTYPE, 3)
        swapped = reloaded(np.asarray(a).astype(DTYPE.newbyteorder()))
        for records in swapped, np.frombuffer(b"." + a.tobytes(), DTYPE, offset=1):
            self.assert_same(bc.asarray(records) * 3, a * 3)
            self.assertEqual(repr(bc.asarray(records)), repr(a))

    def test_a_new_process_knows_the_type(self):
        a = bc.array([Fraction(1, 3), 2j], bc.bigcomplex(777))
        program = ("import pickle, sys; a, x = pickle.load(sys.stdin.buffer); "
                   "pickle.dump(a * x, sys.stdout.buffer)")
        done = subprocess.run([sys.executable, "-c", program], input=pickle.dumps((a, a[0])),
                              stdout=subprocess.PIPE, check=True)
        self.assert_same(pickle.loads(done.stdout), a * a[0])

    def test_damaged_records_are_refused(self):
        for message, record in FAULTS:
            real, pairs = bc.eye(2, dtype=DTYPE), bc.eye(2, dtype=bc.bigcomplex(70))
            np.asarray(real)[1, 0] = np.asarray(pairs)["imag"][1, 0] = record
            for a in real, pairs:
                for use in (lambda x: bc.asarray(reloaded(x)), lambda x: x + 1, lambda x: x @ x,
                            lambda x: str(pickle.loads(pickle.dumps(x))), bc.linalg.inv, np.sort,
                            lambda x: x.astype(complex), lambda x: bc.matmul(x, x)):
                    self.assertRaisesRegex(ValueError, rf"\[1, 0\] is not a big.*{message}", use, a)

    def test_what_numpy_filled_is_refused(self):
        self.assertRaisesRegex(ValueError, "np.ones", bc.asarray, np.ones(2, DTYPE))
        self.assert_exact(bc.asarray(np.zeros(2, DTYPE)), [0, 0])
        self.assert_exact(np.empty_like(bc.ones(2, DTYPE)), [0, 0])

    def test_other_records_are_not_bigfloats(self):
        for limbs in ("limbs70", "<u8", (1,)), ("limbs63", "<u8", (1,)), ("limbs070", "<u8", (2,)):
            self.assertRaisesRegex(TypeError, "does not hold numbers", bc.asarray,
                                   np.zeros(1, [*FIELDS[:2], limbs]))
