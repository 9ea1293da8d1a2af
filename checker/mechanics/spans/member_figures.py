"""The figures of a prestressed member: its section, its tendon and its stresses. Depths count from the top."""

import math

import numpy as np

from checker.mechanics.registry import mechanic
from checker.mechanics.sketch import Sketch

_SLENDERNESS = 6
"""The elevation's depths are stretched by a whole factor, until it is at most about this many times as long as high."""
_STATES = ("P_0 + g_0", "P_inf + g_0 + g_k", "P_inf + g_0 + g_k + q_k")


@mechanic("shape", width="mm", h="mm", d_p="mm", b_eff="mm", block="mm", h_f="mm", b_w="mm")
def member_outline(
    width: float, h: float, d_p: float, b_eff: float, block: float, h_f: float | None = None, b_w: float | None = None
) -> Sketch:
    """The section at midspan, with its compression block and its tendon."""
    flange, web = h_f or h, b_w or width

    def tee(top: float, depth: float) -> list[tuple[float, float]]:
        half = [(top / 2, h), (top / 2, h - min(depth, flange))]
        half += [(web / 2, h - flange), (web / 2, h - depth)] if depth > flange else []
        return [*half, *((-x, y) for x, y in reversed(half))]

    sketch, gap = Sketch("member_section"), max(width, h) / 30
    sketch.polygon("solid", tee(width, h))
    sketch.polygon("hatched", tee(b_eff, block))
    size, y = min(gap / 4, h - d_p), h - d_p
    sketch.polygon("filled", [(-size, y), (0, y - size), (size, y), (0, y + size)])
    sketch.text((0, h + gap), f"b_eff = {b_eff:.0f}, x_block = {block:.1f}")
    sketch.text((0, -1.5 * gap), f"d_p = {d_p:.1f}" + (f", b_w = {web:.0f}" if b_w else ""))
    sketch.text((width / 2 + gap, h / 2), f"h = {h:.0f}", "start")
    return sketch


@mechanic("shape", span="mm", h="mm", d_p="mm", sag="mm", centroid="mm")
def tendon_elevation(span: float, h: float, d_p: float, sag: float, centroid: float) -> Sketch:
    """The parabola between its anchors, with its chord and the centroid's axis."""
    stretch = math.ceil(span / h / _SLENDERNESS)
    sketch, gap = Sketch("tendon"), span / 50

    def level(depth: float) -> float:
        return stretch * (h - depth)

    top, anchor = level(0), level(d_p - sag)
    sketch.polygon("solid", [(0, 0), (span, 0), (span, top), (0, top)])
    sketch.line("dashed", [(0, level(centroid)), (span, level(centroid))])
    sketch.line("dotted", [(0, anchor), (span, anchor)])
    sketch.line("thin", [(span / 2, anchor), (span / 2, level(d_p))])
    sketch.line("thick", [(span * (1 + t) / 2, level(d_p - sag * t**2)) for t in np.linspace(-1, 1, 41).tolist()])
    for x in (0, span):
        sketch.polygon("filled", [(x, 0), (x - gap * 0.6, -gap), (x + gap * 0.6, -gap)])
    sketch.text((span + gap / 2, level(centroid)), f"d_centroid = {centroid:.1f}", "start")
    sketch.text((-gap / 2, anchor), f"d_anchor = {d_p - sag:.1f}", "end")
    sketch.text((span / 2, -2 * gap), f"span = {span:.0f}, d_p = {d_p:.1f}, sag = {sag:.1f}")
    sketch.text((span / 2, top + gap), f"h = {h:.0f}" + (f" (× {stretch})" if stretch > 1 else ""))
    return sketch


@mechanic("shape", h="mm", **{f"{edge}_{n}": "N/mm2" for edge in ("top", "bottom") for n in (1, 2, 3)})
def stress_diagrams(
    h: float, top_1: float, bottom_1: float, top_2: float, bottom_2: float, top_3: float, bottom_3: float
) -> Sketch:
    """The stresses at transfer, under permanent load and under full load, to one scale. Tension is to the right."""
    pairs = ((top_1, bottom_1), (top_2, bottom_2), (top_3, bottom_3))
    stresses = [0.0, *(stress for pair in pairs for stress in pair)]
    scale = h / (max(stresses) - min(stresses) or 1)
    sketch, gap = Sketch("stresses"), h / 10
    for place, (state, (top, bottom)) in enumerate(zip(_STATES, pairs, strict=True)):
        middle = 1.6 * h * place
        axis = middle - scale * (max(top, bottom, 0) + min(top, bottom, 0)) / 2
        zero = [(axis, h * bottom / (bottom - top))] if top * bottom < 0 else []
        upper, lower = [(axis, h), (axis + scale * top, h)], [(axis + scale * bottom, 0.0), (axis, 0.0)]
        for stress, points in (
            ((top, upper + zero), (bottom, zero + lower)) if zero else ((top + bottom, upper + lower),)
        ):
            sketch.polygon("filled" if stress > 0 else "hatched", points)
        sketch.line("solid", [(axis, 0), (axis, h)])
        sketch.text((axis + scale * top, h + gap), f"{top:+.2f}")
        sketch.text((axis + scale * bottom, -gap), f"{bottom:+.2f}")
        sketch.text((middle, -3 * gap), state)
    return sketch
