"""The crossing number of a graph, with a drawing and a proof.

>>> import uncross
>>> uncross.crossing_number("petersen")
2
"""

from ._core import VERSION as __version__
from ._graphs import GraphLike, Hyperedge
from ._kuratowski import Kuratowski, kuratowski
from ._layout import layout
from ._result import Crossing, Part, Result
from ._solve import Interrupted, Method, Variant, crossing_number, solve

__all__ = ["Crossing", "GraphLike", "Hyperedge", "Interrupted", "Kuratowski", "Method", "Part", "Result", "Variant",
           "__version__", "crossing_number", "kuratowski", "layout", "solve"]
