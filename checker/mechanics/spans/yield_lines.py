"""The mechanism of a rectangular panel that takes the least load."""

from checker.mechanics.registry import mechanic

_RESOLUTION = 1e-9
"""The triangles' depth is found to this share of the panel's length."""


@mechanic("mm", span="mm", length="mm", m_tips="kNm/m", m_whole="kNm/m", m_beside="kNm/m")
def least_work_depth(span: float, length: float, m_tips: float, m_whole: float, m_beside: float = 0.0) -> float:
    """The joint depth of a mechanism's triangular parts at which its load is least.

    The other parts cross the span. They yield with `m_whole` along the whole length, and with `m_beside` only beside
    the triangles. The load is a convex function over a linear one, so it has a single minimum.
    """
    from scipy.optimize import minimize_scalar

    def load(share: float) -> float:
        dissipation = (m_whole + m_beside * share) * length / span + m_tips * span / (share * length)
        return dissipation / (1 / 2 - share / 6)

    found = minimize_scalar(load, bounds=(_RESOLUTION, 1), method="bounded", options={"xatol": _RESOLUTION})
    # The search never tries its bounds, where the tips meet or vanish.
    return length * min(1.0, _RESOLUTION, float(found.x), key=load)
