#!python
"""Becomes the program of this name in the package uncross, where it lies beside its libraries."""

import os
import signal
import sys
from importlib.machinery import PathFinder

folder, name = os.path.split(os.path.realpath(__file__))
package = PathFinder.find_spec("uncross", [*sys.path, os.path.dirname(folder)])  # the last for `pip install --target`
if package is None or package.origin is None:
    sys.exit(f"{name}: {sys.executable} does not find the package uncross")
for ignored_by_python in signal.SIGPIPE, signal.SIGXFSZ:
    signal.signal(ignored_by_python, signal.SIG_DFL)
os.execv(os.path.join(os.path.dirname(package.origin), "bin", name), sys.argv)
