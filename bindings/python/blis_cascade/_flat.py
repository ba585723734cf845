"""What the attribute `flat` of an Array gives."""

from typing import Any, Iterator

import numpy as np

from ._types import Plain


class Flat:
    """numpy.flatiter, with the elements and the assignments of an Array."""

    def __init__(self, array: Any) -> None:
        self.base, self._records = array, np.asarray(array).flat

    def __getitem__(self, index: Any) -> Any:
        return self.base._wrap(self._records[index])

    def __setitem__(self, index: Any, values: Any) -> None:
        records = self._records
        records[index] = self.base._elements(values, lambda: np.shape(records[index]))

    def __iter__(self) -> Iterator[Any]:
        return self

    def __next__(self) -> Any:
        return self.base._wrap(next(self._records))

    def __len__(self) -> int:
        return len(self._records)

    def __array__(self, dtype: Any = None, copy: Any = None) -> Plain:
        return np.asarray(self._records, dtype)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._records, name)

    def copy(self) -> Any:
        return self.base.flatten()


for _name in "__eq__ __ne__ __lt__ __le__ __gt__ __ge__".split():
    setattr(Flat, _name, lambda flat, x, name=_name: getattr(flat.copy(), name)(x))
