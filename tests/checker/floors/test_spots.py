"""What a new kind of spot can rely on."""

import shapely

from checker.building.model import Floor, Load, Spot
from checker.building.spots import with_spots, without_supported

SLAB = shapely.box(0, 0, 9000, 9000)
COLUMN = shapely.box(4800, 4800, 5200, 5200)


def test_a_support_accounts_for_the_load_and_the_foot_on_it_and_for_no_other_spot():
    point = COLUMN.centroid
    spots = [Spot(kind, kind, (5000, 5000), point) for kind in ("foot", "beam", "of a new kind")]
    spots.append(Spot("load", "load", (5000, 5000), point, loads=(Load("point", point, 1e5),)))
    floor = Floor("F", outline=SLAB, spots=tuple(spots))
    assert [spot.id for spot in without_supported(floor, [COLUMN]).spots] == ["beam", "of a new kind"]
    assert len(without_supported(floor, [shapely.box(0, 0, 400, 400)]).spots) == 4


def test_packs_that_lack_a_kind_get_no_subject_of_it():
    floor = Floor("F", outline=SLAB, loads=(Load("point", shapely.Point(2000, 3000), 1e5),))
    assert [spot.id for spot in with_spots(floor, ["punching", "load"]).spots] == ["F@2.00/3.00"]
    assert with_spots(floor, ["punching"]).spots == ()
