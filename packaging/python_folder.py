"""Prints the folder below PREFIX in which this Python looks for packages, or nothing. Usage: python_folder.py PREFIX"""

import site
import sys
from pathlib import Path

prefix = Path(sys.argv[1]).resolve()
for searched in *site.getsitepackages(), site.getusersitepackages():
    folder = Path(searched).resolve()
    # Not /usr/local/lib for the prefix /usr.
    if folder.is_relative_to(prefix) and folder.relative_to(prefix).parts[0].startswith("lib"):
        print(folder.relative_to(prefix), end="")
        break
