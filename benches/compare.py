#!/usr/bin/env python3
"""Prints the tables of docs/performance.md: mcs against Mono, Lua and LuaJIT, in one run.

Needs a release build, and Debian's mono-mcs, mono-runtime, lua5.4, luajit and time.
"""
import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

ROOT: Path = Path(__file__).resolve().parent.parent
PROGRAMS: Path = ROOT / "benches" / "programs"
# Mono's compiler has the same name as ours, so it is looked for among the system's commands only.
MONO_COMPILER: str = shutil.which("mcs", path=os.defpath) or "mono-csc"

Command = list[str]


@dataclass
class Bench:
    mcs: str
    runs: int
    folder: Path

    def ours(self, source: Path, *options: str) -> list[Command]:
        return [[self.mcs, "/nologo", *options, str(source)]]

    def mono(self, source: Path) -> list[Command]:
        """The compiler's command, and then the runtime's."""
        copy = self.folder / f"{source.stem}.mono.cs"
        copy.write_text("using System; " + source.read_text())
        return [[MONO_COMPILER, "-optimize+", "-warn:0", str(copy)], ["mono", str(copy.with_suffix(".exe"))]]

    def race(self, contestants: dict[str, list[Command]], runs: int = 0, alike: bool = True) -> dict[str, float]:
        """The least wall time of each. They take turns, and if `alike` must all print the same."""
        best: dict[str, float] = {}
        outputs: set[bytes] = set()
        for _ in range(runs or self.runs):
            for name, commands in contestants.items():
                start = time.perf_counter()
                printed = [subprocess.run(command, check=True, capture_output=True).stdout for command in commands]
                best[name] = min(best.get(name, float("inf")), time.perf_counter() - start)
                outputs.add(printed[-1])
        if alike and len(outputs) != 1:
            sys.exit(f"the outputs differ: {contestants}")
        return best

    def peak_mebibytes(self, command: Command) -> float:
        report = self.folder / "peak"
        subprocess.run(["time", "-f", "%M", "-o", str(report), *command], check=True, capture_output=True)
        return int(report.read_text()) / 1024

    def write(self, name: str, text: str) -> Path:
        path = self.folder / f"{name}.cs"
        path.write_text(text)
        return path


def print_row(*cells: object) -> None:
    print("| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True)


def print_header(*titles: str) -> None:
    print()
    print_row(*titles)
    print("|---" + "|--:" * (len(titles) - 1) + "|")


def programs(bench: Bench) -> None:
    peers = ["mcs", "mcs, limit set", "Mono interpreter", "Lua 5.4", "Mono JIT"]
    print_header("Program", "`luajit -joff`, s", *peers, "mcs, MiB", "Mono, MiB")
    rows: list[list[float]] = []
    for source in sorted(PROGRAMS.glob("*.cs")):
        build, (_, assembly) = bench.mono(source)
        subprocess.run(build, check=True)
        script = str(source.with_suffix(".lua"))
        commands = [bench.ours(source)[0], bench.ours(source, f"/maxinstructions:{10**12}")[0],
                    ["mono", "--interpreter", assembly], ["lua5.4", script], ["mono", assembly]]
        times = bench.race({"base": [["luajit", "-joff", script]]} | {peer: [one] for peer, one in zip(peers, commands)})
        rows.append([times[peer] / times["base"] for peer in peers])
        memory = [bench.peak_mebibytes(commands[0]), min(map(bench.peak_mebibytes, (commands[2], commands[4])))]
        print_row(source.stem, times["base"], *rows[-1], *(f"{peak:.1f}" for peak in memory))
    print_row("**geometric mean**", "", *(f"**{geometric_mean(column):.2f}**" for column in zip(*rows)), "", "")


def statements(number: int) -> str:
    return f"""        int a = x + {number}, b = y * 3;
        for (int k = 0; k < 3; k++)
        {{
            if (a % 2 == 0 && b > k) a = a / 2 + k;
            else b = b - a;
        }}
        total += b + ("v" + a).Length;
"""


def one_method(lines: int) -> str:
    blocks = "".join(f"{{\n{statements(number)}}}\n" for number in range(lines // 9))
    return f"class Program {{ static int total; static void Main() {{ int x = 1, y = 2;\n{blocks}Console.WriteLine(total); }} }}"


def classes_of(methods_per_class: int, lines: int) -> str:
    """Methods of ten lines, which call one another in runs of ten, so that every line is run."""
    text: str = ""
    calls: list[str] = []
    for owner in range(max(1, lines // 10 // methods_per_class)):
        text += f"class C{owner} {{ static int total;\n"
        for number in range(methods_per_class):
            result = "total" if number % 10 == 9 else f"M{number + 1}(a, b)"
            text += f"    public static int M{number}(int x, int y) {{\n{statements(number)}        return {result};\n    }}\n"
            calls += [f"C{owner}.M{number}(1, 2)"] if number % 10 == 0 else []
        text += "}\n"
    return text + main_class(calls)


def short_methods(lines: int) -> str:
    """Classes of a hundred lines, whose small instance methods are each called once."""
    methods = "".join(f"    public int M{number}(int x)\n    {{\n        int y = x * {number} + field;\n        if (y > 1000) y = y % 97;\n"
                      "        field += y;\n        return y + 1;\n    }\n" for number in range(12))
    calls = "".join(f"        sum += it.M{number}(sum & 7);\n" for number in range(12))
    owners = range(lines // 100)
    text = "".join(f"class C{owner} {{ int field;\n{methods}    public static int Run() {{ C{owner} it = new C{owner}(); int sum = 0;\n"
                   f"{calls}        return sum; }} }}\n" for owner in owners)
    return text + main_class(f"C{owner}.Run()" for owner in owners)


def mostly_unused(lines: int) -> str:
    """Methods of twenty lines of arithmetic, one in ten of which is called. Mono's JIT never sees the others."""
    def method(number: int) -> str:
        steps = (f"        x = (x * {step + 2} + b) % {1000 + (number * 16 + step) % 8999};\n" if step % 3 else
                 f"        if (x > {number % 999}) x -= a; else x += {step};\n" for step in range(16))
        return f"    public static int F{number % 10}(int a, int b) {{\n        int x = a;\n{''.join(steps)}        return x;\n    }}\n"
    owners = range(lines // 200)
    text = "".join(f"class C{owner} {{\n{''.join(method(10 * owner + number) for number in range(10))}}}\n" for owner in owners)
    return text + main_class(f"C{owner}.F{owner % 10}(sum, 3)" for owner in owners)


def main_class(calls: Iterable[str]) -> str:
    sums = "".join(f"sum += {call};\n" for call in calls)
    return f"class Program {{ static void Main() {{ int sum = 0;\n{sums}Console.WriteLine(sum); }} }}"


def sizes(bench: Bench) -> None:
    shapes: dict[str, Callable[[int], str]] = {
        "many classes": lambda lines: classes_of(10, lines),
        "one class": lambda lines: classes_of(lines // 10, lines),
        "one method": one_method,
        "short methods": short_methods,
        "mostly unused methods": mostly_unused,
    }
    print_header("100,000 lines as", "mcs, ms", "Mono, ms", "Mono / mcs", "mcs / its time for 10,000 lines")
    for name, shape in shapes.items():
        small, large = (bench.write(f"lines{lines}", shape(lines)) for lines in (10_000, 100_000))
        times = bench.race({"ours": bench.ours(large), "mono": bench.mono(large)})
        growth = bench.race({"large": bench.ours(large), "small": bench.ours(small)}, 5 * bench.runs, alike=False)
        ratios = (times["mono"] / times["ours"], growth["large"] / growth["small"])
        print_row(name, *(round(1000 * times[who]) for who in ("ours", "mono")), *(f"{ratio:.1f}" for ratio in ratios))


def start_up(bench: Bench) -> None:
    print_header("Source to output", "mcs, ms", "Mono, ms", "Mono / mcs", "mcs, MiB")
    for name in ("hello", "bank"):
        source = ROOT / "docs" / "examples" / f"{name}.cs"
        times = bench.race({"ours": bench.ours(source), "mono": bench.mono(source)}, runs=10 * bench.runs)
        print_row(f"{source.name}, {len(source.read_text().splitlines())} lines", f"{1000 * times['ours']:.1f}",
                  round(1000 * times["mono"]), round(times["mono"] / times["ours"]), f"{bench.peak_mebibytes(bench.ours(source)[0]):.1f}")


def collector(bench: Bench) -> None:
    """The garbage is in proportion to the live heap, so the number of collections stays about the same."""
    print_header("Live objects", "mcs, ms", "ns per live object")
    for count in (100_000, 1_000_000, 10_000_000):
        source = bench.write("heap", f"""class Link {{ public Link Next; static void Main() {{ Link kept = null;
            for (int i = 0; i < {count}; i++) {{ Link link = new Link(); link.Next = kept; kept = link; }}
            for (int i = 0; i < 10 * {count}; i++) new Link();
            Console.WriteLine(kept != null); }} }}""")
        seconds = bench.race({"ours": bench.ours(source)})["ours"]
        print_row(f"{count:,}", round(1000 * seconds), round(1e9 * seconds / count))


def main() -> None:
    tables: dict[str, Callable[[Bench], None]] = {"programs": programs, "start-up": start_up, "sizes": sizes, "collector": collector}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mcs", default=str(ROOT / "target" / "release" / "mcs"), help="the binary to measure")
    parser.add_argument("--runs", type=int, default=3, help="how often each command runs")
    parser.add_argument("--only", choices=tables, help="print one table")
    arguments = parser.parse_args()
    if missing := [tool for tool in (arguments.mcs, MONO_COMPILER, "mono", "lua5.4", "luajit", "time") if not shutil.which(tool)]:
        parser.error(f"not found: {', '.join(missing)}")
    with tempfile.TemporaryDirectory() as folder:
        for name, table in tables.items():
            if arguments.only in (None, name):
                table(Bench(arguments.mcs, max(1, arguments.runs), Path(folder)))


if __name__ == "__main__":
    main()
