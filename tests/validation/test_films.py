"""Oil films against a published table, exact solutions, and a direct solution in time."""

import numpy as np
import pytest
from scipy.integrate import quad

import cwgen
from cwgen.dynamics.film.orbit import LoadedJournals
from cwgen.dynamics.film.reynolds import impedance
from tests.support.direct_film import GridFilm
from tests.support.engines import plain_single

ANGLES = np.radians(np.arange(0, 720, 0.5))
ECCENTRICITIES = np.array([0.6, 0.8, 0.9, 0.97])
SOMMERFELD_NUMBERS = {  # by L/D: Raimondi and Boyd (1958), as in Shigley's Mechanical Engineering Design
    0.25: (1.07, 0.261, 0.0736, 0.0101),
    0.5: (0.319, 0.0923, 0.0313, 0.00609),
    1.0: (0.121, 0.0446, 0.0188, 0.00474),
}
SHORT = 0.02  # an L/D at which the short bearing's formulas are exact


def journals(slenderness, loads, turned=0 * ANGLES):
    return LoadedJournals.of(np.full(len(loads), slenderness), np.array(loads, complex), turned[None], 720)


@pytest.mark.parametrize("slenderness", SOMMERFELD_NUMBERS)
def test_raimondi_and_boyd(slenderness):
    published = np.array(SOMMERFELD_NUMBERS[slenderness])
    forces = np.abs(impedance(slenderness, ECCENTRICITIES, np.full(4, np.pi / 2)))
    assert 1 / (np.pi * ECCENTRICITIES * forces) == pytest.approx(published, rel=0.035)
    films = journals(slenderness, np.outer(1 / (2 * np.pi * published), np.ones(1440))).orbits().film.min(axis=1)
    assert films == pytest.approx(1 - ECCENTRICITIES, rel=0.035)


def squeeze_impulse(eccentricity):
    """∫F·dt that brings a short bearing's journal straight out from the middle: (L/D)²·∫cos θ·(1/h² − 1)·dθ."""
    return SHORT**2 * quad(lambda a: np.cos(a) * ((1 - eccentricity * np.cos(a)) ** -2 - 1), -np.pi / 2, np.pi / 2)[0]


@pytest.mark.parametrize(
    ("direction", "turned"),
    [(1 + 0 * ANGLES, -ANGLES), (np.exp(0.5j * ANGLES), 0 * ANGLES)],
    ids=["a journal at rest", "a load that turns at half speed, which undoes the journal's turning"],
)
def test_pure_squeeze(direction, turned):
    load = squeeze_impulse(0.96) / ANGLES[-1]
    path = journals(SHORT, [load * direction], turned).paths_from(np.zeros(1, complex))[0, :-1] / direction
    assert np.abs(path.imag).max() < 1e-3
    for eccentricity in (0.3, 0.6, 0.8, 0.9, 0.95):
        reached = np.interp(squeeze_impulse(eccentricity) / load, ANGLES, path.real)
        assert 1 - reached == pytest.approx(1 - eccentricity, rel=0.01)


def test_a_load_that_turns_is_carried_by_the_difference_from_half_speed():
    """So at the journal's own speed it is carried like a steady one, and at that speed backward 3 times as well."""
    load = 1 / (2 * np.pi * SOMMERFELD_NUMBERS[0.5][1])
    films = journals(0.5, [load * np.exp(1j * ANGLES), 3 * load * np.exp(-1j * ANGLES)]).orbits().film
    assert films == pytest.approx(np.full(films.shape, 0.2), rel=0.01)


@pytest.mark.parametrize("kind", ["mains", "big_ends"])
def test_a_whole_cycle_against_a_direct_solution_in_time(kind):
    engine = plain_single(gas={"peak_pressure": 60}, oil={"viscosity": 8, "main_width": 20, "big_end_width": 20})
    ours, omega, ratio = getattr(cwgen.analyze_bearings(engine), kind)[0], engine.omega, 43 / 145

    def shell(angle):
        """Its direction in the engine's frame."""
        return np.exp(-1j * np.arcsin(ratio * np.sin(angle))) if kind == "big_ends" else np.exp(0j * angle)

    def speeds(time):
        return omega * (1 + np.angle(shell(omega * time + 1e-4) / shell(omega * time - 1e-4)) / 2e-4)

    def load(time):
        return np.interp(omega * time, ANGLES, ours.load_N, period=4 * np.pi) * shell(omega * time)

    film = GridFilm(1e-3 * ours.diameter_mm, 0.02, 1e-6 * ours.diameter_mm, 8e-3)
    angles = np.radians(np.arange(-360.0, 720.0, 2.0))
    theirs = (film.path(angles / omega, load, speeds, 0j) / shell(angles) / film.gap)[180:]
    films = 1e6 * film.gap * (1 - np.abs(theirs))
    assert ours.min_film_um == pytest.approx(films.min(), rel=0.01)
    assert ours.min_film_at_deg == pytest.approx(2 * films.argmin(), abs=2)
    assert np.abs(ours.orbit.x + 1j * ours.orbit.y - theirs).max() < 0.005
