"""The command's arguments and their help."""

import argparse
import textwrap
from typing import Any

from .. import __version__, constants
from .._calls import Analysis
from .._fits import CONTACTS
from .._harvest import described
from .._keywords import LIQUIDS
from . import values
from .values import counting, number, positive, span

DISSIPATIONS = {
    "pure": constants.Dissipation.PURE,
    "ppm": constants.Dissipation.PPM,
    "gamma": constants.Dissipation.HALF_BANDWIDTH,
    "gamma-per-overtone": constants.Dissipation.HALF_BANDWIDTH_PER_OVERTONE,
    "width-mhz": constants.Dissipation.PEAK_WIDTH,
}
ROLES = {constants.Role.SHARED: "fitted", constants.Role.PER_TIME: "follows time"}
UNITS = "A bare number is in SI units, and any number may have a unit, as in 30nm, 5MHz or 10min."
#: What a command that lacks one of these options has in its place.
ABSENT: dict[str, Any] = {"files": [], "sensors": [0], "windows": [], "fix": [], "fit": [], "follow": []}
ABSENT |= dict.fromkeys(["reference", "plot", "json", "quiet", "sauerbrey"]) | {"fit_height": False}


def listed_constants(sample: int) -> str:
    """A model's constants as the library describes them. Further layers repeat the first."""
    lines = ["constants for --fix, --fit and --follow:"]
    for name, unit, meaning, role in described(Analysis(sample)):
        if role != constants.ROLE_DERIVED and not name[-1].isdigit():
            facts = ", ".join(filter(None, [unit, ROLES.get(role)]))
            lines += textwrap.wrap(
                f"  {name}{f' ({facts})' if facts else ''}: {meaning}", 100, subsequent_indent=" " * 6
            )
    if sample == constants.SAMPLE_FILM:
        lines += ["Layers further from the crystal have the same names with _2, _3 and _4."]
    return "\n".join(lines)


def add_file(command: argparse.ArgumentParser) -> Any:
    command.add_argument(
        "files",
        metavar="FILE",
        nargs="+",
        help="an instrument's file or a table, or - for the standard input; several give one table",
    )
    output = command.add_argument_group("output")
    output.add_argument(
        "--json", action="store_true", help="write JSON, with all the results, in place of CSV"
    )
    output.add_argument(
        "-o", "--output", metavar="FILE", help="write there in place of the standard output, which is -"
    )
    output.add_argument(
        "--plot", metavar="FILE", help="draw the data, and any fit and residuals, as PNG, PDF or SVG"
    )
    output.add_argument(
        "-q", "--quiet", action="store_true", help="show no progress, notes or summary; warnings remain"
    )
    reading = command.add_argument_group("reading (worked out from the file unless given)")
    reading.add_argument("--sheet", metavar="NAME", help="a workbook's sheet")
    reading.add_argument(
        "--decimal-mark", choices=("point", "comma"), help="whether 1,234 is about one or about a thousand"
    )
    return reading


def add_recording(command: argparse.ArgumentParser) -> Any:
    reading = add_file(command)
    reading.add_argument(
        "--sensor",
        dest="sensors",
        type=values.sensors,
        default=[0],
        metavar="K|all",
        help="counted from 1; several, as in 1,3 or all, give one table (default: the first)",
    )
    reading.add_argument(
        "--f0", type=positive("Hz"), metavar="HZ", help="the fundamental (5e6 if the file has none)"
    )
    reading.add_argument(
        "--convention", choices=("whole", "per-overtone"), help="whether the frequencies are divided by n"
    )
    reading.add_argument(
        "--dissipation",
        choices=DISSIPATIONS,
        help="D itself, D in 1e-6, the half bandwidth in Hz, or the width in MHz",
    )
    reading.add_argument(
        "--time-unit",
        type=values.time_unit,
        default=0,
        metavar="UNIT",
        help=f"{', '.join(values.TIME_UNITS)}, or a number of seconds",
    )
    reading.add_argument(
        "--columns",
        default="",
        metavar="NAMES",
        help="a name for each column, such as time_ms,-,f3,D3; - leaves one out",
    )
    data = command.add_argument_group("choosing data (both ends included)")
    data.add_argument(
        "--baseline",
        type=values.baseline,
        metavar="T0:T1|none",
        help="the bare crystal, or none to keep the file's own zero "
        "(default: the first long flat stretch in the liquid)",
    )
    data.add_argument(
        "--reference",
        metavar="FILE",
        help="another run, of the bare crystal, in which the baseline then lies",
    )
    data.add_argument(
        "--drift", action="store_true", help="measure from the straight line through the baseline"
    )
    data.add_argument(
        "--window",
        dest="windows",
        type=values.window,
        action="append",
        default=[],
        metavar="[LABEL=]T0:T1",
        help="the times to use; several with labels give one table (a fit's default: from the baseline on)",
    )
    data.add_argument(
        "--average", action="store_true", help="take the window's mean in place of each time in it"
    )
    data.add_argument(
        "--overtones",
        type=values.countings,
        metavar="3,5,7",
        help="(a fit's default: all but the fundamental)",
    )
    data.add_argument(
        "--noise",
        type=span("Hz", ""),
        metavar="DF:DD",
        help="of one reading, such as 0.2:5e-8 (default: the baseline's)",
    )
    return data


def add_liquid(command: argparse.ArgumentParser) -> None:
    liquid = command.add_argument_group("liquid (default: water at 25 C)")
    liquid.add_argument(
        "--viscosity", type=positive("Pa s"), metavar="PA_S", help=f"(default: {LIQUIDS['water'][0]})"
    )
    liquid.add_argument(
        "--density", type=positive("kg/m^3"), metavar="KG_M3", help=f"(default: {LIQUIDS['water'][1]})"
    )
    liquid.add_argument("--air", action="store_true", help="take the defaults from air in place of water")


def add_model(command: argparse.ArgumentParser, sample: int) -> Any:
    command.epilog = listed_constants(sample)
    add_liquid(command)
    model = command.add_argument_group("model")
    each: dict[str, Any] = {"action": "append", "default": []}
    model.add_argument(
        "--fix", type=values.assignment, metavar="NAME=VALUE", help="hold one of the constants below", **each
    )
    model.add_argument(
        "--fit",
        type=values.hinted,
        metavar="NAME[=START]",
        help="fit one value of it to all the data",
        **each,
    )
    model.add_argument(
        "--follow", type=values.hinted, metavar="NAME[=START]", help="fit it anew at each time", **each
    )
    model.add_argument("--tolerance", type=positive(), default=1e-4, help="the solver's (default: 1e-4)")
    model.add_argument("--threads", type=counting, default=0, metavar="N", help="(default: all)")
    return model


def add_recording_fit(command: argparse.ArgumentParser, sample: int) -> Any:
    add_recording(command).add_argument(
        "--errors",
        type=values.instrument_errors,
        metavar="HZ:SHARE:DD:SHARE|none",
        help="each overtone's errors that do not average down (default: 0.1:0.007:5e-8:0.02)",
    )
    return add_model(command, sample)


def add_film(model: Any) -> None:
    model.add_argument("--film-density", type=positive("kg/m^3"), metavar="KG_M3", help="(default: 1000)")
    model.add_argument(
        "--voigt",
        action="store_true",
        help="take Voigt's model, with a constant G' and viscosity, and no power law",
    )


def add_spheres(model: Any) -> None:
    model.add_argument(
        "--particle-density",
        type=number("kg/m^3"),
        metavar="KG_M3",
        help="the spheres', or their dry matter's with a molar mass (needed, unless it is fitted)",
    )
    model.add_argument("--radius", type=positive("m"), metavar="M", help="hold the radius (default: fitted)")
    model.add_argument(
        "--contact", choices=CONTACTS, help="how the crystal holds them (default: the simplest that fits)"
    )
    model.add_argument(
        "--spread",
        type=number(""),
        metavar="SIGMA",
        help="hold the standard deviation of ln R (default: 0, or fitted if only that fits)",
    )
    model.add_argument(
        "--molar-mass",
        type=positive("kg/mol"),
        metavar="KG_MOL",
        help="of hydrated molecules; 1 kDa is 1 kg/mol",
    )
    model.add_argument(
        "--placements",
        type=counting,
        metavar="N",
        help="solve this many random ones at each coverage, in place of the tables (6 with only a seed)",
    )
    model.add_argument("--seed", type=int, metavar="N", help="of those placements (default: 0)")


def add_trap(command: argparse.ArgumentParser) -> None:
    reading = add_file(command)
    reading.add_argument(
        "--column", metavar="NAME", help="the signal, by name or number, where there are several"
    )
    reading.add_argument(
        "--sample-rate", type=positive("Hz"), default=0, metavar="HZ", help="of a time series with no times"
    )
    reading.add_argument(
        "--averages", type=positive(), default=0, metavar="N", help="the periodogram values in each point"
    )
    data = command.add_argument_group("choosing data")
    data.add_argument(
        "--band",
        type=span("Hz"),
        metavar="F0:F1",
        help="the frequencies to fit (default: all, or a cantilever's first peak)",
    )
    data.add_argument(
        "--exclude", type=span("Hz"), action="append", default=[], metavar="F0:F1", help="a band to leave out"
    )
    data.add_argument(
        "--block", type=counting, default=0, metavar="N", help="the points to average into each block"
    )
    data.add_argument(
        "--aliasing",
        type=number("Hz"),
        metavar="HZ",
        help="the rate of unfiltered sampling, or 0 (default: a time series' own; a spectrum's is fitted)",
    )
    model = add_model(command, constants.SAMPLE_TRAP_NORMAL)
    command.epilog = (
        f"{command.epilog}\n\nWith no sphere, the {listed_constants(constants.SAMPLE_CANTILEVER)}"
    )
    model.add_argument(
        "--radius",
        type=positive("m"),
        metavar="M",
        help="the sphere's (default: none, for a bare cantilever)",
    )
    model.add_argument("--particle-density", type=number("kg/m^3"), metavar="KG_M3", help="the sphere's")
    model.add_argument(
        "--temperature",
        type=positive("K"),
        metavar="K",
        help="(default: 298.15); it does not set the viscosity",
    )
    model.add_argument(
        "--direction", choices=("parallel", "normal"), help="of the motion, to the wall; needed with a height"
    )
    height = model.add_mutually_exclusive_group()
    height.add_argument(
        "--height", type=positive("m"), metavar="M", help="of the sphere's centre (default: no wall)"
    )
    height.add_argument("--fit-height", action="store_true", help="fit that height")
    model.add_argument(
        "--sensitivity",
        type=positive("m/V"),
        metavar="M_PER_V",
        help="(default: fitted, unless the file gives it)",
    )


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="oscistokes",
        description="From a QCM-D or thermal-noise measurement to an answer. " + UNITS,
        epilog="Try: oscistokes sample run.csv; oscistokes fit-spheres run.csv --particle-density 1050",
    )
    top.add_argument("--version", action="version", version=__version__)
    top.set_defaults(**ABSENT)
    commands = top.add_subparsers(dest="action", required=True, metavar="COMMAND")

    def command(name: str, summary: str, more: str = "") -> argparse.ArgumentParser:
        description = textwrap.fill(f"{summary[0].upper()}{summary[1:]}. {more} {UNITS}", 100)
        return commands.add_parser(
            name, help=summary, description=description, formatter_class=argparse.RawDescriptionHelpFormatter
        )

    shifts = command("shifts", "read a QCM-D file, and write its shifts from the baseline")
    add_recording(shifts)
    add_liquid(shifts)

    spheres = command(
        "fit-spheres",
        "fit the radius and the coverage of a random layer of spheres",
        "Unless you name their contact, or fix or fit a constant of it or of their matter, the fit "
        "takes the simplest contact that fits. Sizing has not been checked on a sample of known size.",
    )
    add_spheres(add_recording_fit(spheres, constants.SAMPLE_PARTICLES))

    film = command("fit-film", "fit the thickness and the moduli of a film, beside Sauerbrey's mass")
    add_film(model := add_recording_fit(film, constants.SAMPLE_FILM))
    model.add_argument("--sauerbrey", action="store_true", help="give only Sauerbrey's mass, and fit nothing")

    compare = command("compare", "set Sauerbrey's mass, a film and a layer of spheres side by side")
    add_spheres(model := add_recording_fit(compare, constants.SAMPLE_PARTICLES))
    add_film(model)
    compare.epilog = "The constants are those of fit-spheres and of fit-film, whose --help lists them."

    liquid = command(
        "fit-liquid",
        "fit the viscosity of a bulk liquid",
        "The options for the liquid describe that of the baseline, which may be air.",
    )
    add_recording_fit(liquid, constants.SAMPLE_LIQUID).add_argument(
        "--liquid-density",
        type=positive("kg/m^3"),
        metavar="KG_M3",
        help="the new liquid's (default: the baseline's)",
    )

    add_trap(
        command("fit-spectrum", "fit the stiffness of a trap or a cantilever to a spectrum or a time series")
    )

    sample = command("sample", "write a simulated QCM-D run of spheres to try the fits on")
    sample.add_argument("output", metavar="FILE", help="the CSV file to write, or - for the standard output")
    sample.add_argument("--force", action="store_true", help="overwrite a file that is not an earlier sample")
    sample.add_argument("--radius", type=positive("m"), default=30e-9, metavar="M", help="(default: 30nm)")
    sample.add_argument("--coverage", type=positive(), default=0.2, help="the final one (default: 0.2)")
    sample.add_argument(
        "--seed", type=int, default=1, metavar="N", help="of the placements and the noise (default: 1)"
    )
    return top
