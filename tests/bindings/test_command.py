"""The command, from a file to a plotted answer."""

import csv
import io
import json
import re
import shlex
import sys

import numpy as np
import oscistokes as osk
import pytest
from oscistokes.command import main

from tests.bindings.conftest import write_thermal_tune
from tests.support import ROOT, run

STEP = "t;f3;D3;f5;D5\n" + "".join(
    f"{t};{-26 * (t > 29)};{t > 29:d},5;{-25 * (t > 29)};0,5\n" for t in range(60)
)


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "step.txt").write_text(STEP)

    def call(line, status=0):
        assert main(shlex.split(line)) == status, capsys.readouterr().err
        return capsys.readouterr()

    return call


def test_the_readmes_commands_find_what_the_sample_was_made_with(command, tmp_path):
    lines = re.findall(r"^oscistokes (.*?)(?: +#.*)?$", (ROOT / "README.md").read_text(), re.MULTILINE)
    summary = [command(line).err for line in lines][-1]
    assert (tmp_path / "run.csv").read_text().startswith("# SIMULATED")
    assert (tmp_path / "fit.png").read_bytes().startswith(b"\x89PNG")
    assert "the model fits" in summary and "warning" not in summary
    last = np.genfromtxt(tmp_path / "fit.csv", delimiter=",", names=True)[-1]
    assert last["radius_m"] == pytest.approx(30e-9, rel=0.02)
    assert last["coverage"] == pytest.approx(0.2, rel=0.02)


def test_fit_spheres_has_its_fixed_form(command):
    command("sample run.csv --radius 60e-9 --coverage 0.03")
    liquid = "--viscosity 0.89e-3 --density 997 --tolerance 1e-3 --placements 2"
    found = json.loads(
        command(f"fit-spheres run.csv --baseline 0:100 --particle-density 1050 {liquid} --json").out
    )
    assert found["radius"]["value"] == pytest.approx(60e-9, abs=4 * found["radius"]["error"])
    assert len(found["time_s"]) == len(found["coverage"]) == len(found["residuals"]["dd3"]) == 600
    assert found["correlations"]["names"] == ["radius", "coverage"] and found["model_fits"]
    assert found["radius"]["low"] < 60e-9 < found["radius"]["high"] and found["choice"]["model"] == "stuck"
    # The sample's noise is 0.1 Hz and 0.03e-6, and the coverage takes up a fifth of the first's variance.
    assert found["misfit"] == pytest.approx({"df_per_n_hz": 0.1 * 0.8**0.5, "dd_ppm": 0.03}, rel=0.1)


def test_fit_spheres_takes_the_contact_that_it_is_told(command):
    line = "fit-spheres step.txt --particle-density 1350 --window 40: --json"
    for options, model, fitted in (
        ("--contact stuck --spread 0.2", "stuck with a spread", []),
        ("--contact sliding --fix contact_loss_angle=0.5", "sliding", ["contact_shear_stiffness"]),
        ("--contact bending --molar-mass 66", "bending", ["contact_bending_stiffness", "contact_loss_angle"]),
    ):
        found = json.loads(command(f"{line} {options} --plot spheres.png").out)
        assert found["choice"]["model"] == model and found["correlations"]["names"][2:] == fitted
    blank = json.loads(command(f"{line} --window 0:20 --plot blank.png").out)
    assert [blank["radius"]["low"], blank["radius"]["high"]] == [None, None]
    assert blank["grade"] == "no signal" and not blank["model_fits"]


def test_fit_liquid(command, tmp_path):
    # By Kanazawa and Gordon, water shifts f/n of the third overtone by -390.5 Hz, and D by 156.2e-6.
    rows = "".join(f"{t},{5e6 - 390.5 * (t > 99)},{8 + 156.2 * (t > 99)}\n" for t in range(200))
    (tmp_path / "wetted.csv").write_text(f"time_s,f3/n,D3\n{rows}")
    line = "fit-liquid wetted.csv --air --liquid-density 997 --json --plot liquid.png"
    found = json.loads(command(line).out)
    assert found["viscosity"][-1] == pytest.approx(0.89e-3, rel=0.02) and found["model_fits"]


def test_shifts(command, tmp_path):
    out, err = command("shifts step.txt --baseline 0:20 --plot shifts.svg")
    rows = list(csv.DictReader(io.StringIO(out)))
    assert list(rows[0]) == ["time_s", "df3_per_n_hz", "dd3_ppm", "df5_per_n_hz", "dd5_ppm", "spike"]
    assert [float(cell) for cell in rows[-1].values()] == [59, -26, 1, -25, 0, 0]
    assert "already divided" in err and "--f0" in err and (tmp_path / "shifts.svg").exists()
    # What the command writes, it reads.
    (tmp_path / "again.csv").write_text(out)
    assert command("shifts again.csv --baseline :20 -q") == (out, "")
    mean = json.loads(
        command("shifts step.txt --window 40: --average --overtones 5 --convention whole --json").out
    )
    assert mean["df5_per_n_hz"] == [-5] and "df3_per_n_hz" not in mean


def last_shift(command, line):
    return json.loads(command(f"shifts {line} --json").out)["df3_per_n_hz"][-1]


def test_ranges_may_be_negative_and_files_may_be_standard_streams(command, monkeypatch, tmp_path):
    log = "".join(f"7 {t} {-25 * (t >= 0)}\n" for t in range(-200, 200, 10))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(log.encode())))
    assert last_shift(command, "- --columns -,time_s,f3/n --baseline -200:-10 --window -5e1: -o -") == -25
    assert not (tmp_path / "-").exists()


def test_the_zero_may_be_in_air_the_files_own_or_another_runs(command, tmp_path):
    def write(name, level):
        rows = "".join(f"{t},{level(t)[0]},{level(t)[1]}\n" for t in range(300))
        (tmp_path / name).write_text(f"time_s,f3/n,D3\n{rows}")

    write("film.csv", lambda _: (-3000, 5))
    assert "--baseline none" in command("shifts film.csv -q").err
    assert "NO SIGNAL" in command("fit-film film.csv --air --fix modulus=1e9 --fix phase=0.1").err
    assert last_shift(command, "film.csv --baseline none") == -3000
    write("coated.csv", lambda _: (5e6 - 3000, 13))
    write("wetted.csv", lambda t: (5e6 - 390 * (t > 99), 8 + 156 * (t > 99)))
    assert last_shift(command, "coated.csv --reference wetted.csv --air") == -3000
    assert last_shift(command, "coated.csv --reference wetted.csv") == -2610
    assert last_shift(command, "coated.csv --reference wetted.csv --baseline 0:50") == -3000


def test_sample_overwrites_only_a_sample_unless_forced(command, tmp_path):
    line = "--coverage 0.01"
    command(f"sample step.txt {line} --force")
    command(f"sample step.txt {line}")
    assert command(f"sample - {line}").out == (tmp_path / "step.txt").read_text()


def test_fit_film(command):
    rigid = json.loads(command("fit-film step.txt --f0 5e6 --sauerbrey --window 40: --average --json").out)
    assert rigid["sauerbrey_mass"] == pytest.approx([25.5 * 17.6e-8])
    out, err = command(
        "fit-film step.txt --fix modulus=1e11 --fix phase=0 --noise 0.1:1e-8 --errors none --json "
        "--plot film.pdf"
    )
    found = json.loads(out)
    assert found["mass"][-1] == pytest.approx(found["sauerbrey_mass"][-1], rel=1e-4)
    assert not found["model_fits"] and "does not fit" in err and "5 MHz is assumed" in found["warnings"][0]
    line = "fit-film step.txt --fix modulus=1e11 --fix phase=0.5 --voigt --errors 1:0:1e-6:0 --json"
    lenient = json.loads(command(line).out)
    assert lenient["model_fits"] and lenient["loss_exponent"]["value"] == 1
    assert lenient["storage_modulus"]["value"] == pytest.approx(1e11 * np.cos(0.5))


def test_numbers_may_have_units_and_the_files_stay_in_si(command):
    line = "fit-film step.txt --f0 {} --fix modulus={} --fix phase={} --film-density {} --window {}: --json"
    in_si = command(line.format("5e6", "1e9", "0", "1200", "45"))
    assert command(line.format("5MHz", "1GPa", "0deg", "1.2g/cm3", "0.75min")) == in_si
    assert json.loads(in_si.out)["thickness"][-1] == pytest.approx(25.5 * 17.6e-8 / 1200, rel=0.01)
    assert re.search(r"thickness +3\.7\d* ± [\d.]+ nm", in_si.err) and "448.8 ng/cm²" in in_si.err
    with pytest.raises(SystemExit, match="2"):
        command("fit-spheres step.txt --radius 30Hz")


def test_files_sensors_and_windows_give_one_table(command, tmp_path):
    rows = "".join(f"{t};{-10 * (t // 40)};0;{t};{-20 * (t // 40)};0\n" for t in range(120))
    names = ";".join(f"Time_{k} (s);f3_{k}/n (Hz);D3_{k} (1E-6)" for k in (2, 4))
    (tmp_path / "=two.txt").write_text(f"{names}\n{rows}")
    cases = (
        "=two.txt step*.txt --sensor all --baseline 0:20 --window +early=45:55 --window late=100: --f0 5MHz"
    )
    out, err = command(f"fit-film {cases} --fix modulus=1e11 --fix phase=0 --plot all.png", status=1)
    table = list(csv.DictReader(io.StringIO(out)))
    assert [(row["file"], row["sensor"], row["window"]) for row in table] == [
        *(("'=two.txt", sensor, window) for sensor in "24" for window in ("'+early", "late")),
        ("step.txt", "1", "'+early"),
    ]
    hertz = [float(row["sauerbrey_mass_kg_per_m2"]) / 17.6e-8 for row in table]
    assert hertz == pytest.approx([10, 20, 20, 40, 25.5]) and table[0]["grade"] == "good"
    assert "error: step.txt, sensor 1, late: " in err and "704 ng/cm²" in err
    assert sorted(path.name for path in tmp_path.glob("*.png")) == [f"all-{k}.png" for k in range(1, 6)]
    found = json.loads(command(f"shifts {cases} --average --json", status=1).out)
    assert [own["df3_per_n_hz"] for own in found["results"]] == [[-10], [-20], [-20], [-40], [-26]]
    assert [(own["file"], own["window"]) for own in found["failures"]] == [("step.txt", "late")]
    table = list(csv.DictReader(io.StringIO(command("shifts =two.txt step.txt -q").out)))
    assert len(table) == 180 and [table[row]["df5_per_n_hz"] for row in (0, -1)] == ["nan", "-25"]


def test_compare(command, tmp_path):
    command("sample run.csv --radius 40nm --coverage 10%")
    line = (
        "compare run.csv --particle-density 1050 --contact stuck --film-density 1050 --window 1100: --average"
    )
    out, err = command(f"{line} --plot models.png")
    (row,) = csv.DictReader(io.StringIO(out))
    dry_mass = 0.1 * 4 / 3 * 40e-9 * 1050
    assert float(row["spheres_dry_mass_kg_per_m2"]) == pytest.approx(dry_mass, rel=0.03)
    assert float(row["sauerbrey_mass_kg_per_m2"]) > 3 * dry_mass and (tmp_path / "models.png").exists()
    assert re.search("Sauerbrey +film +spheres", err) and "warning: for the film, " in err
    found = json.loads(command(f"{line} --json").out)
    assert found["spheres"]["model_fits"] and not found["film"]["model_fits"]
    assert found["film"]["film_density"]["value"] == 1050 and found["sauerbrey"]["misfit"]["dd_ppm"] > 1
    table = csv.DictReader(io.StringIO(command(f"{line} --sensor all").out))
    assert [(own["film_grade"], own["spheres_grade"]) for own in table] == [("poor", "good")]


def test_a_dead_overtone_is_named(command, tmp_path):
    (tmp_path / "dead.txt").write_text(
        STEP.replace(";-25;", ";0.1;").replace("f3", "f3/n").replace("f5", "f5/n")
    )
    assert re.search("overtone 5 seems dead: .* --overtones", command("shifts dead.txt -q").err)
    assert command("shifts dead.txt --overtones 3 -q").err == ""


def test_fit_spectrum(command):
    made = osk.Analysis(osk.SAMPLE_TRAP_NORMAL)
    truth = {"stiffness": 2e-5, "height": 3e-6, "sensitivity": 1e-6, "radius": 2e-6, "particle_density": 1050}
    for name, value in (truth | {"temperature": 295}).items():
        made.fix(name, value)
    frequency = np.geomspace(1, 5000, 300)
    psd = made.simulate_spectrum(osk.Domain(osk.BOUNDARY_WALL, np.inf, np.inf, 1e-3, 998), frequency)
    np.savetxt(
        "psd.txt", np.c_[frequency, psd * np.random.default_rng(0).gamma(300, 1 / 300, 300)], header="f psd"
    )
    liquid = "--temperature 295 --viscosity 1e-3 --density 998"
    line = f"fit-spectrum psd.txt --radius 2e-6 --particle-density 1050 {liquid}"
    for given in "--fit-height --sensitivity 1e-6", "--height 3e-6 --plot psd.png":
        found = json.loads(command(f"{line} --direction normal {given} --json").out)
        for name in "stiffness", "height":
            assert found[name]["value"] == pytest.approx(truth[name], abs=4 * found[name]["error"])
    assert "degenerate" in command(f"{line} --direction normal --fit-height").err
    assert json.loads(command(f"{line} --json").out)["height"]["value"] is None
    assert "--direction" in command(f"{line} --fit-height", status=1).err


def test_a_thermal_tune_needs_no_option(command, tmp_path):
    k, f0, q = 0.1, 2e4, 2
    write_thermal_tune(tmp_path / "tune.tnd", k, f0, q)
    found = json.loads(command("fit-spectrum tune.tnd --json").out)
    for name, truth in ("stiffness", k), ("resonance_frequency", f0), ("quality_factor", q):
        assert found[name]["value"] == pytest.approx(truth, abs=min(4 * found[name]["error"], 0.1 * truth))
    assert "--radius" in command("fit-spectrum tune.tnd --particle-density 1050", status=1).err


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("shifts absent.csv", "cannot be read"),
        ("shifts step.txt --sensor 2", "--sensor = 2"),
        ("shifts step.txt --baseline 100:200", "lasts from 0 to 59 s"),
        ("shifts step.txt -o step.txt", "would be overwritten"),
        ("shifts step.txt --plot nowhere/a.png", "folder is missing"),
        ("shifts step.txt --plot a.docx", ".png"),
        ("shifts step.txt --average", "--window"),
        ("shifts step.txt --baseline none --drift", "within the run"),
        ("shifts step.txt --baseline none --reference step.txt", "no --reference"),
        ("shifts - --reference step.txt -o step.txt", "would be overwritten"),
        ("shifts step.txt --columns a,b", "--columns must name"),
        ("sample step.txt", "--force"),
        ("fit-spheres step.txt", "particle_density has no value"),
        ("fit-spheres step.txt --radius 1e-8 --fit radius", "twice"),
        ("fit-film step.txt --fix colour=1", "no such quantity"),
        ("fit-film step.txt --fix modulus=3nm", "must be a number in Pa"),
        ("shifts step.txt --window a=0:9 --window 9:20", "a label of its own"),
    ],
)
def test_a_mistake_gets_one_line(command, line, words):
    out, err = command(line, status=1)
    assert out == "" and words in err and err.count("\n") == 1


def test_a_files_text_stays_text(command, tmp_path):
    name = r"$\frac{$ =1+1.csv"
    (tmp_path / name).write_text(STEP.replace("t;", '=HYPERLINK("x") time \x1b[2J;', 1))
    out, err = command(f"shifts '{name}' --plot name.svg")
    assert "HYPERLINK" not in out and "HYPERLINK" in err and "\x1b" not in err
    assert "HYPERLINK" in json.loads(command(f"shifts '{name}' --json").out)["notes"][2]


@pytest.mark.parametrize(
    "action", ["shifts", "fit-spheres", "fit-film", "fit-liquid", "compare", "fit-spectrum", "sample"]
)
def test_help(action):
    text = run(sys.executable, "-m", "oscistokes", action, "--help")
    assert "SI units" in " ".join(text.split()) and ("constants for --fix" in text) == action.startswith(
        "fit"
    )


def test_texts_and_paths_in_python(tmp_path):
    path = tmp_path / "mesure é.txt"
    path.write_text(STEP)
    assert osk.read_recording(path).shifts().df_per_n[-1].tolist() == [-26, -25]
    with pytest.raises(ValueError, match="null character"):
        osk.read_recording(f"{path}\0")
    with pytest.raises(TypeError, match="must be a string"):
        osk.Analysis(osk.SAMPLE_FILM).fix(3, 1.0)
