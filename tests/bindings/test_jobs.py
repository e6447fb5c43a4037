"""The one-call fits, their forward models, and their results."""

import copy
import io
import pickle
import threading
import warnings
from html.parser import HTMLParser
from pathlib import Path

import matplotlib
import numpy as np
import oscistokes as osk
import pandas as pd
import pytest
from matplotlib import pyplot
from oscistokes._units import in_si

from tests.support import ROOT

OVERTONES = [3, 5, 7]
TIME = np.arange(200.0)
#: A rigid film of 440 ng/cm² arrives after 100 s, which by Sauerbrey's law is -25 Hz.
SHIFTS = np.outer(TIME >= 100, [-25.0] * 3)
TABLE = {"time_s": TIME} | {f"df{n}/n (Hz)": SHIFTS[:, k] for k, n in enumerate(OVERTONES)}
TABLE |= {f"dD{n} (1e-6)": 0 * TIME for n in OVERTONES}
RIGID = {"modulus": "100 GPa", "phase": 0}
ARRAYS = {"time": TIME, "overtones": OVERTONES, "df_per_n": SHIFTS, "dd": 0 * SHIFTS}
STORED = ROOT / "tests/data/saved/results_v1.pickle"


@pytest.fixture(autouse=True)
def warnings_are_errors():
    matplotlib.use("Agg")
    with warnings.catch_warnings():
        warnings.simplefilter("error", osk.ResultWarning)
        yield
    pyplot.close("all")


def written(folder, table=TABLE):
    path = folder / "run é.csv"
    pd.DataFrame(table).to_csv(path, index=False)
    return path


def results():
    """One of each kind. The stored sample holds these."""
    made = osk.simulate_spheres("40 nm", 1050, coverage=np.repeat([0, 0.05, 0.15], 6))
    arrays = {
        "df_per_n": made.df_per_n,
        "dd": made.dd,
        "overtones": made.overtones,
        "time": range(18),
        "f0": 5e6,
    }
    lever = osk.simulate_spectrum(np.arange(500, 8e4, 500), 0.05, resonance_frequency=24e3, quality_factor=2)
    noisy = lever.psd * np.random.RandomState(1).gamma(400, 1 / 400, len(lever.psd))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        models = osk.compare_models(**arrays, baseline=(0, 5), particle_density=1050, contact="stuck")
    return {
        "shifts": made,
        "spectrum": lever,
        "models": models,
        "spheres": models.spheres,
        "run": osk.read_shifts(**arrays, baseline=(0, 5), window=(12, 17), average=True),
        "lever": osk.fit_spectrum(frequency=lever.frequency, psd=noisy, averages=400, sensitivity=1),
    }


@pytest.mark.parametrize(
    "source",
    [
        lambda folder: (written(folder), {}),
        lambda folder: (str(written(folder)), {}),
        lambda folder: (io.StringIO(written(folder).read_text()), {}),
        lambda folder: (TABLE, {}),
        lambda folder: (pd.DataFrame(TABLE), {}),
        lambda folder: (pd.DataFrame(TABLE).convert_dtypes().set_index("time_s"), {}),
        lambda folder: (pd.DataFrame(TABLE).set_index(pd.to_timedelta(TIME, "s")).iloc[:, 1:], {}),
        lambda folder: (pd.DataFrame(TABLE | {"time_s": pd.to_datetime(TIME, unit="s", utc=True)}), {}),
        lambda folder: (pd.DataFrame(TABLE).to_records(index=False), {}),
        lambda folder: (
            np.c_[TIME / 60, SHIFTS],
            {"columns": ["time", "f3/n", "f5/n", "f7/n"], "time_unit": "min"},
        ),
        lambda folder: (None, ARRAYS),
        lambda folder: (None, ARRAYS | {"df_per_n": np.ma.array(SHIFTS, mask=np.arange(600) == 451)}),
    ],
)
def test_any_form_of_the_data_gives_sauerbreys_mass(source, tmp_path):
    data, options = source(tmp_path)
    fit = osk.fit_film(data, f0="5 MHz", baseline=(None, "1 min"), **RIGID, **options)
    assert fit.mass.value == pytest.approx(440e-8, rel=1e-3) == fit.sauerbrey_mass.value
    assert fit.time[-1] == pytest.approx(199) and fit.thickness.values.shape == (200,) and fit.model_fits
    assert any("The file is" in note for note in fit.notes) == isinstance(data, str | Path)


def test_the_numbers_of_a_table_arrive_as_they_are():
    shifts = [1.125, -2.375, 0.1 + 0.2]
    run = osk.read_shifts({"time_s": [0, 1, 2], "df3/n": shifts[:2] + [-1.625]}, baseline="none")
    assert run.df_per_n[:, 0].tolist() == [1.125, -2.375, -1.625]
    assert (
        osk.read_shifts({"time_s": [0, 1, 2], "df3/n": shifts}, baseline="none").df_per_n[2, 0] == shifts[2]
    )


def test_a_recording_keeps_its_own_choices_and_is_not_changed():
    recording = osk.Recording(5e6, *(ARRAYS[name] for name in ("time", "overtones", "df_per_n", "dd")))
    recording.set_baseline(150, 199)
    assert osk.read_shifts(recording).df_per_n[0, 0] == 25
    assert osk.fit_film(recording, baseline=(0, 50), window=(120, None), average=True, **RIGID).time == [
        159.5
    ]
    assert recording.overview().baseline.tolist() == [150, 199] and not recording.get_window().average


def test_a_result_can_be_fitted_in_its_turn():
    run = osk.read_shifts(**ARRAYS, f0=5e6, baseline=(0, 50), window=(120, None), average=True)
    fit = osk.fit_film(run, **RIGID)
    assert fit.time == [159.5] and f"{fit.mass:.2e}" == "4.40e-06" and fit.run.has_own_baseline
    made = osk.simulate_spheres("25 nm", 2000, 0.1, f0="10 MHz", contact_shear_stiffness=np.inf)
    fit = osk.fit_spheres(made, 2000, contact="stuck")
    assert fit.radius.value == pytest.approx(25e-9, rel=1e-3) and not fit.run.has_own_baseline


def test_one_row_of_shifts_counts_from_the_bare_crystal():
    made = osk.simulate_spheres(25e-9, "2 g/cm3", 0.1)
    fit = osk.fit_spheres(
        df_per_n=made.df_per_n,
        dd=made.dd,
        overtones=made.overtones,
        f0=5e6,
        particle_density=2000,
        contact="stuck",
    )
    assert (fit.radius.value, fit.coverage.value) == pytest.approx((25e-9, 0.1), rel=1e-3)
    assert (
        fit.radius.low < 25e-9 < fit.radius.high
        and fit.contact == "stuck"
        and float(fit["radius"]) == fit.radius.value
    )


def test_the_liquid_is_water_unless_another_is_named():
    # By Kanazawa and Gordon, a liquid's shifts go as the root of its viscosity times its density. So do those
    # of a
    # film that is thicker than the shear wave reaches, and that replaces the liquid.
    def of_water(**liquid):
        return osk.simulate_film(
            "10 um", 0.89e-3 * 2 * np.pi * 15e6, np.pi / 2, film_density=997.05, overtones=3, **liquid
        )

    assert of_water().df_per_n == pytest.approx(0, abs=1e-6)
    assert of_water(liquid="air").df_per_n == pytest.approx(-390.5, rel=0.01)
    thin = of_water(viscosity="0.2225 mPa s").df_per_n
    assert thin == pytest.approx(-390.5 / 2, rel=0.01)
    assert of_water(liquid=osk.Domain("wall", 1, 1, 0.2225e-3, 997.05)).df_per_n == pytest.approx(thin)


def test_a_time_series_gives_a_traps_stiffness():
    stiffness, rate, drag, kt = 5e-5, 2e4, 6 * np.pi * 0.89e-3 * 0.25e-6, 1.380649e-23 * 298.15
    memory, kicks = np.exp(-stiffness / drag / rate), np.random.default_rng(1).normal(size=100_000)
    positions = np.zeros(len(kicks))
    for k in range(1, len(kicks)):
        positions[k] = memory * positions[k - 1] + np.sqrt(kt / stiffness * (1 - memory**2)) * kicks[k]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # This walk lacks the liquid's memory, which the model has.
        fit = osk.fit_spectrum(
            positions, sample_rate="20 kHz", radius="250 nm", particle_density=1050, sensitivity=1
        )
    assert fit.stiffness.value == pytest.approx(stiffness, rel=0.05)


@pytest.mark.parametrize(
    ("kind", "words", "options"),
    [
        (TypeError, "'baselin' is no option.*try 'baseline'", {"baselin": (0, 1)}),
        (ValueError, "modulus = '3 nm': must be a number in Pa", {"modulus": "3 nm"}),
        (ValueError, "'phase' is given twice", {"phase": 0, "fit": "phase"}),
        (ValueError, "no such quantity", {"fit": ["colour"]}),
        (TypeError, "baseline = 100: must be a pair", {"baseline": 100}),
        (ValueError, "needs the `window`", {"average": True}),
        (ValueError, "liquid = 'oil'", {"liquid": "oil"}),
        (ValueError, "`sensor` concerns the reading of a file", {"sensor": 2}),
        (ValueError, "time has 3 entries", {"time": [1, 2, 3]}),
        (TypeError, "all of `df_per_n`, `dd` and `overtones`", {"dd": None}),
        (TypeError, "but not both", {"data": TABLE}),
    ],
)
def test_a_mistake_is_named(kind, words, options):
    with pytest.raises(kind, match=words):
        osk.fit_film(**ARRAYS | {"f0": 5e6} | options)


def test_each_warning_comes_once_at_the_users_line_and_stays_with_the_result():
    with pytest.warns(osk.ResultWarning) as heard:
        fit = osk.fit_film(TABLE | {"df5/n (Hz)": 0 * TIME + 1}, **RIGID)
    messages = [str(own.message) for own in heard]
    assert len(set(messages)) == len(messages) and tuple(messages) == fit.warnings
    assert {own.filename for own in heard} == {__file__}
    assert any("overtone 5 seems dead" in own and "`overtones`" in own for own in messages)
    assert "warning: overtone 5 seems dead" in str(fit)


def test_a_job_holds_only_the_warnings_of_its_own_thread():
    heard, bath = [], osk.Domain("wall", 1, 1, 1e-3, 1e3)

    def elsewhere():
        with pytest.warns(osk.ResultWarning) as own:
            osk.Recording(5e6, [0, 1], [3], [[0], [0]], [[1], [1]])
        heard.extend(own)

    bath.set_progress(
        lambda progress: (
            heard or (thread := threading.Thread(target=elsewhere), thread.start(), thread.join())
        )
    )
    assert osk.fit_film(**ARRAYS, f0=5e6, liquid=bath, **RIGID).warnings == () and len(heard) == 1


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, text):
        self.text += text


def test_text_from_a_file_stays_text_in_html(tmp_path):
    path = written(tmp_path)
    text = path.read_text().replace("time_s", "<script>\x1b time (s)")
    path.write_text(text.replace("\n150.0,", "\nlost,"))
    with pytest.warns(osk.ResultWarning, match="script"):
        fit = osk.fit_film(path, f0=5e6, **RIGID)
    page = Page(fit._repr_html_())
    assert page.tags == {"div", "p", "table", "tr", "td"} and "<script>" in page.text
    assert "440 ng/cm²" in page.text and "\x1b" not in page.text + str(fit)


@pytest.fixture(scope="module", params=["fresh", "stored"])
def each_kind(request):
    return results() if request.param == "fresh" else pickle.loads(STORED.read_bytes())


def test_every_result_prints_plots_and_pickles(each_kind):
    for result in each_kind.values():
        frame = result.to_pandas()
        for twin in pickle.loads(pickle.dumps(result)), copy.deepcopy(result):
            assert str(twin) == str(result) and twin.to_pandas().equals(frame)
        # A console of Windows can show all of it.
        assert str(result).encode("cp1252") and "td" in Page(result._repr_html_()).tags
        assert all(ax.lines for ax in result.plot().axes)


def test_the_results_hold_what_their_data_were_made_with(each_kind):
    spheres, lever = each_kind["spheres"], each_kind["lever"]
    assert spheres.radius.value == pytest.approx(40e-9, rel=1e-3) and "radius" in dir(spheres)
    assert spheres.to_pandas()["coverage"].tolist()[6::6] == pytest.approx([0.05, 0.15], rel=1e-3)
    assert (
        "radius  " in str(spheres) and " nm" in str(spheres.radius) and "ng/cm²" in str(each_kind["models"])
    )
    assert lever.stiffness.value == pytest.approx(0.05, abs=4 * lever.stiffness.error)
    assert each_kind["run"].mean[0] == pytest.approx(each_kind["shifts"].df_per_n[12:].mean(0))
    with pytest.raises(AttributeError, match="its quantities are radius, coverage"):
        _ = spheres.thickness


def test_the_figure_of_a_run_has_its_times_and_dd_against_df():
    run = osk.read_shifts(**ARRAYS | {"dd": -4e-8 * SHIFTS}, f0=5e6, baseline=(0, 50), window=(120, 180))
    upper, _, both = run.plot().axes
    spans = {own.get_label(): (own.get_x(), own.get_x() + own.get_width()) for own in upper.patches}
    assert spans == {"baseline": (0, 50), "window": (120, 180)}
    assert both.lines[0].get_xydata()[-1].tolist() == pytest.approx([-25, 1])


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("30nm", "m", 30e-9),
        (" 1.5e3 µm ", "m", 1.5e-3),
        ("35 Å", "m", 3.5e-9),
        ("1.05 g/mL", "kg/m^3", 1050),
        ("440 ng/cm²", "kg/m^2", 4.4e-6),
        ("0.89mPa.s", "Pa s", 0.89e-3),
        ("1 cP", "Pa s", 1e-3),
        ("66.4kDa", "kg/mol", 66.4),
        ("-5°C", "K", 268.15),
        ("0.1 pN/nm", "N/m", 1e-4),
        ("2 pN nm", "N m", 2e-21),
        ("100 /um2", "1/m^2", 1e14),
        ("3.6 Hz/h", "Hz/s", 1e-3),
        ("15%", "", 0.15),
        ("90deg", "rad", np.pi / 2),
        ("2min", "s", 120),
    ],
)
def test_units(text, unit, expected):
    assert in_si("x", text, unit) == expected


@pytest.mark.parametrize(
    "text", ["30 Hz", "nm", "30 nm nm", "30,5 nm", "30 NM", "1e999 nm", "30 m^9x", "30 /", ""]
)
def test_what_is_no_length_is_refused(text):
    with pytest.raises(ValueError, match="must be a number in m"):
        in_si("x", text, "m")
