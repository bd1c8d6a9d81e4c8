#!/usr/bin/env python3
"""Draws the levitator's response from the logs of a simulation: plot.py FOLDER > response.svg"""
import csv
import sys
from pathlib import Path

WIDTH, HEIGHT, MARGIN = 800, 300, 50
NARROWEST, WIDEST = 8, 12


def column(log: Path, name: str) -> list[tuple[float, float]]:
    with log.open() as rows:
        return [(float(row["ms"]), float(row[name])) for row in csv.DictReader(rows)]


def draw(gap: list[tuple[float, float]], wanted: list[tuple[float, float]]) -> str:
    end = gap[-1][0]

    def x(ms: float) -> str:
        return f"{MARGIN + ms / end * (WIDTH - 2 * MARGIN):.1f}"

    def y(mm: float) -> str:
        return f"{MARGIN + (mm - NARROWEST) / (WIDEST - NARROWEST) * (HEIGHT - 2 * MARGIN):.1f}"

    def line(points: list[tuple[float, float]], style: str) -> str:
        return f'<polyline fill="none" {style} points="{" ".join(f"{x(ms)},{y(mm)}" for ms, mm in points)}"/>'

    held = [(ms, mm) for (start, mm), (stop, _) in zip(wanted, [*wanted[1:], (end, 0)]) for ms in (start, stop)]
    parts = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>']
    for mm in range(NARROWEST, WIDEST + 1):
        parts += [line([(0, mm), (end, mm)], 'stroke="#ddd"'), f'<text x="4" y="{y(mm)}" dy="4">{mm} mm</text>']
    for ms in range(0, int(end) + 1, 100):
        parts.append(f'<text x="{x(ms)}" y="{HEIGHT - 25}" text-anchor="middle">{ms} ms</text>')
    parts += [
        line(held, 'stroke="#c9711a" stroke-dasharray="5 3"'),
        line(gap, 'stroke="#2f6fba" stroke-width="2"'),
        f'<text x="{MARGIN}" y="28">The gap between magnet and ball (solid), and the gap wanted (dashed)</text>',
    ]
    head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" style="font: 13px sans-serif">'
    return "\n".join([head, *parts, "</svg>"])


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    print(draw(column(folder / "magnet.log", "gap"), column(folder / "panel.log", "wanted")))
