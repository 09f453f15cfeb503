"""Sums up a benchmark as Markdown tables and a few lines."""

import math
import statistics
from dataclasses import dataclass
from typing import Callable, Sequence

from graph_sets import Sample
from measure import Outcome


@dataclass
class Record:
    sample: Sample
    ours: Outcome
    baseline: Outcome | None = None
    with_proof: Outcome | None = None
    check: Outcome | None = None  # None also if the proof was rejected
    proof_bytes: int = 0


def faults(record: Record) -> list[str]:
    runs = [run for run in (record.ours, record.baseline, record.with_proof) if run]
    lower = max(record.sample.at_least, *(run.lower for run in runs))
    upper = min(record.sample.at_most, *(run.upper for run in runs))
    found = [f"a lower bound of {lower} against an upper bound of {upper}"] if lower > upper else []
    proving, check = record.with_proof, record.check
    if proving and (not check or (check.lower, check.upper) != (proving.lower, proving.upper)):
        found.append("the checker does not confirm the bounds")
    return found


def shares(outcomes: Sequence[Outcome], times: Sequence[float]) -> list[str]:
    counts = [sum(outcome.proven and outcome.seconds <= time for outcome in outcomes) for time in times]
    return [f"{count} ({count / len(outcomes):.1%})" for count in counts]


def band(value: float, limits: Sequence[int]) -> tuple[int, str]:
    low = max((limit + 1 for limit in limits if limit < value), default=0)
    high = min((limit for limit in limits if limit >= value), default=None)
    return low, f"{low} to {high}" if high is not None else f"{low} or more"


def print_table(title: str, records: list[Record], group_of: Callable[[Record], tuple[int, str]],
                times: Sequence[float]) -> None:
    columns = [f"in {time:g} s" for time in times]
    if records[0].baseline:
        columns += [f"baseline {column}" for column in columns]
    print(f"| {title} | graphs | {' | '.join(columns)} |\n|{'---|' * (len(columns) + 2)}")
    for group in sorted(set(map(group_of, records))):
        members = [record for record in records if group_of(record) == group]
        cells = shares([record.with_proof or record.ours for record in members], times)
        if baselines := [record.baseline for record in members if record.baseline]:
            cells += shares(baselines, times)
        print(f"| {group[1]} | {len(members)} | {' | '.join(cells)} |")
    print()


def print_proofs(records: list[Record]) -> None:
    plain = sum(record.ours.process.seconds for record in records)
    pairs = [(record.ours, record.with_proof) for record in records if record.with_proof]
    checks = [record.check for record in records if record.check]
    closed = [(a.process.seconds, b.process.seconds) for a, b in pairs if a.proven and b.proven]
    print(f"Proofs: {len(checks)} of {len(records)} accepted; "
          f"median {statistics.median(record.proof_bytes for record in records) / 1e3:.1f} kB, "
          f"largest {max(record.proof_bytes for record in records) / 1e6:.1f} MB")
    print(f"Checking takes {sum(check.process.seconds for check in checks) / plain:.1%} of the total time")
    if records[0].ours is records[0].with_proof:
        return
    print(f"Writing adds {sum(b.process.seconds for _, b in pairs) / plain - 1:.1%} to the total time")
    if closed:
        print(f"On graphs that both runs prove, writing adds "
              f"{sum(b for _, b in closed) / sum(a for a, _ in closed) - 1:.1%}")


def print_report(records: list[Record], limit: float, slow: float) -> None:
    times = [time for time in (0.1, 1, 10, 60) if time < limit] + [limit]
    print_table("proven", records, lambda record: (0, "all"), times)
    print_table("vertices", records, lambda record: band(record.ours.vertices, (20, 40, 60, 80, 100)), times)
    print_table("crossings", records, lambda record: band(record.ours.upper, (7, 15, 25, 35, 45)), times)

    runs = [record.with_proof or record.ours for record in records]
    print(f"Upper bounds: {sum(run.upper for run in runs)} in total; "
          f"the reference: {sum(record.sample.at_most for record in records)}")
    print(f"Most crossings proven: {max((run.upper for run in runs if run.proven), default=0)}")
    print(f"Total time: {sum(run.process.seconds for run in runs):.1f} s; "
          f"longest run: {max(run.process.seconds for run in runs):.2f} s; "
          f"peak memory: {max(run.process.megabytes for run in runs):.0f} MB")
    ratios = [record.baseline.seconds / run.seconds for record, run in zip(records, runs)
              if record.baseline and record.baseline.proven and run.proven and record.baseline.seconds > slow]
    if ratios:
        print(f"Speed against the baseline: {math.exp(statistics.fmean(map(math.log, ratios))):.2f} times "
              f"(geometric mean over {len(ratios)} graphs that both prove and that take it over {slow:g} s)")
    if records[0].with_proof:
        print_proofs(records)
