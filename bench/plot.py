#!/usr/bin/env python3
"""Plots the share of graphs proven against time, from the --records of run.py. Needs matplotlib."""

import argparse
import json
from pathlib import Path

from matplotlib import pyplot  # type: ignore


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture", type=Path, help="the file to write, such as plot.svg")
    parser.add_argument("curves", nargs="+", metavar="LABEL=RECORDS[:baseline]")
    parser.add_argument("--time-limit", type=float, default=10)
    arguments = parser.parse_args()
    pyplot.rcParams["svg.fonttype"] = "none"
    figure, axes = pyplot.subplots(figsize=(7, 4))
    for curve in arguments.curves:
        label, _, source = curve.partition("=")
        file, _, key = source.partition(":")
        runs = [json.loads(line)[key or "ours"] for line in Path(file).read_text().splitlines()]
        times = sorted(max(run["seconds"], 1e-3) for run in runs if run["lower"] == run["upper"])
        shares = [100 * (index + 1) / len(runs) for index in range(len(times))]
        axes.step(times + [arguments.time_limit], shares + shares[-1:], where="post", label=label,
                  linestyle="--" if key else "-")
    axes.set(xscale="log", xlim=(1e-3, arguments.time_limit), ylim=(0, 100), xlabel="seconds per graph",
             ylabel="graphs proven (%)")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    figure.tight_layout()
    figure.savefig(arguments.picture, metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
