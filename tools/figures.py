"""Plots the examples' tables in build/ into docs/figures/, with reference values as open circles."""

from collections.abc import Callable
from math import pi
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from oscistokes import command

from tools import diffusion, near_wall
from tools.data import DATA, ROOT, reference_case

Table = Any
SHIFTS = {"df_per_n": "Δf/n (Hz)", "dd": "ΔD (1e-6)"}
CONSTRUCTIONS = ("calibrated", "paper's shell", "paper's filled")
CIRCLES: dict[str, Any] = {"marker": "o", "linestyle": "", "color": "black", "fillstyle": "none"}


def table(name: str, reference: bool = False) -> Table:
    return np.genfromtxt((DATA if reference else ROOT / "build") / f"{name}.csv", delimiter=",", names=True)


def panels(count: int) -> Any:
    return Figure(figsize=(4.6 * count, 3.5), layout="constrained").subplots(1, count, squeeze=False)[0]


def curves(
    data: Table, x_label: str, columns: dict[str, str], label: Callable[[float], str], **style: str
) -> Any:
    """One panel for each of `columns`, against the second column, and a curve for each of the first."""
    axes, (family, x) = panels(len(columns)), data.dtype.names[:2]
    for axis, (column, y_label) in zip(axes, columns.items(), strict=True):
        for value in np.unique(data[family]):
            rows = data[data[family] == value]
            axis.plot(rows[x], rows[column], marker="." if len(rows) < 11 else "", label=label(value))
        axis.set(xlabel=x_label, ylabel=y_label, **style)
    return axes


def contours(data: Table, labels: tuple[str, str], scale: str, suffix: str = "") -> Any:
    axes, (x, y) = panels(2), (np.unique(data[name]) for name in data.dtype.names[:2])
    for axis, (column, title) in zip(axes, SHIFTS.items(), strict=True):
        filled = axis.contourf(x, y, data[column].reshape(len(x), len(y)).T, levels=14)
        axis.figure.colorbar(filled, label=title + suffix)
        axis.set(xlabel=labels[0], ylabel=labels[1], xscale=scale, yscale=scale)
    return axes


def mazur_bedeaux(r_over_delta: Any) -> Any:
    alpha = (1 - 1j) * r_over_delta
    return 1 + alpha + alpha**2 / 3


def suspended_sphere(data: Table) -> Any:
    columns, exact = {"z_re": "Re load/ηR", "z_im": "Im load/ηR"}, table("sphere_suspended", True)
    exact = exact[(exact["density_ratio"] == 1) & (exact["R_over_delta"] <= 1)]
    axes = curves(data, "h/R", columns, lambda size: f"R/δ = {size:g}")
    for axis, column in zip(axes, columns, strict=True):
        axis.plot(exact["h_over_R"], exact[column], label="finite elements", **CIRCLES)
    return axes


def adsorbed_sphere(data: Table) -> Any:
    columns, exact = (
        {"z_re": "-Re load/ηR (δ/R)²", "z_im": "Im load/ηR (δ/R)²"},
        table("sphere_adsorbed", True),
    )
    models = ("exact", "calibrated, level 3", "paper's filled, level 3")
    for rows in (data, exact):
        rows["z_re"] /= -(rows["R_over_delta"] ** 2)
        rows["z_im"] /= rows["R_over_delta"] ** 2
    axes = curves(data, "R/δ", columns, lambda model: models[int(model)], xscale="log")
    for axis, column in zip(axes, columns, strict=True):
        axis.plot(exact["R_over_delta"], exact[column], label="finite elements", **CIRCLES)
    return axes


def tether(data: Table) -> Any:
    axes = curves(
        data, "γ", {"load_re": "Re load/ηδ", "load_im": "Im load/ηδ"}, lambda k: f"κ = {k:g}", xscale="log"
    )
    cases = [(0.1, 0.1), (1, 1), (10, 0.1), (10000, 10)]
    loads = [reference_case(f"tether_kappa{kappa}_gamma{gamma}")["load"] for kappa, gamma in cases]
    for axis, parts in zip(axes, np.transpose(loads), strict=True):
        axis.plot([gamma for _, gamma in cases], parts, label="reference", **CIRCLES)
    return axes


def head(data: Table) -> Any:
    axes = curves(data, "k (kT/nm²)", SHIFTS, lambda globule: "globule" if globule else "bead", xscale="log")
    shift = -complex(*reference_case("protein_globule_n7")["load"]) / (45e-9**2 * pi * 8.8e6 * 7)
    for axis, value in zip(axes, (5e6 * shift.imag, 2e6 * shift.real), strict=True):
        axis.plot(0.32, value, label="reference", **CIRCLES)
    return axes


def colloid_spectra(data: Table) -> Any:
    axes, radius = panels(2), 27e-6
    for liquid, (name, eta, rho) in enumerate([("dodecane", 1.34e-3, 750), ("oil", 9.3e-3, 930)]):
        for height in np.unique(data["h_over_R"]):
            rows = data[(data["liquid"] == liquid) & (data["h_over_R"] == height)]
            axes[liquid].loglog(rows["frequency"], rows["psd"], label=f"h/R = {height:g}")
        omega = 2 * pi * rows["frequency"][::12]
        friction = 6 * pi * eta * radius * mazur_bedeaux(radius * np.sqrt(rho * omega / (2 * eta)))
        impedance = friction - 1j * omega * (2230 - rho) * 4 / 3 * pi * radius**3 + 0.68j / omega
        psd = 4 * 4.116405e-21 * (1 / impedance).real / omega**2
        axes[liquid].plot(omega / (2 * pi), psd, label="Mazur–Bedeaux", **CIRCLES)
        axes[liquid].set(title=name, xlabel="f (Hz)", ylabel="S (m²/Hz)")
    return axes


def shell_calibration(data: Table) -> Any:
    axes = curves(data, "N (a/R)²", {"radius": "hydrodynamic radius/R"}, lambda level: f"level {level:g}")
    axes[0].plot(0.76, 1, label="the paper's value", **CIRCLES)
    return axes


def friction(data: Table) -> Any:
    data["friction_im"] *= -1
    columns = {"friction_re": "Re friction/6πηR", "friction_im": "-Im friction/6πηR"}
    axes = curves(data, "δ/R", columns, lambda c: CONSTRUCTIONS[int(c)], xscale="log", yscale="log")
    delta = np.unique(data["delta_over_R"])
    for axis, part in zip(axes, (mazur_bedeaux(1 / delta).real, -mazur_bedeaux(1 / delta).imag), strict=True):
        axis.plot(delta, part, label="Mazur–Bedeaux", **CIRCLES)
    return axes


def iterations(data: Table) -> Any:
    methods = ("GMRES", "the paper's Anderson", "preconditioned Anderson")
    return curves(data, "κ", {"products": "products"}, lambda m: methods[int(m)], xscale="log", yscale="log")


def coverage(data: Table) -> Any:
    axes = curves(
        data,
        "coverage",
        SHIFTS,
        lambda random: "200 random spheres" if random else "the dilute limit",
        xscale="linear",
    )
    # The dilute limit soon leaves the range of the layer.
    for ax, column in zip(axes, SHIFTS, strict=True):
        layer = data[column][data["random"] == 1]
        ax.set(ylim=sorted([0, 1.25 * layer[np.abs(layer).argmax()]]))
    return axes


FIGURES: dict[str, Callable[[Table], Any]] = {
    "ensemble_map": lambda data: contours(data, ("κ", "γ"), "log", " per coverage"),
    "angle_scan": lambda data: contours(data, ("polar angle (°)", "azimuth (°)"), "linear"),
    "length_scan": lambda data: curves(data, "length (nm)", SHIFTS, lambda n: f"n = {n:g}"),
    "soft_sphere": lambda data: curves(data, "G (Pa)", SHIFTS, lambda n: f"n = {n:g}", xscale="log"),
    "liposome": lambda data: curves(
        data, "tether length (nm)", SHIFTS, lambda soft: "fluid bilayer" if soft else "rigid", xscale="log"
    ),
} | {
    plot.__name__: plot
    for plot in (
        suspended_sphere,
        adsorbed_sphere,
        tether,
        head,
        colloid_spectra,
        shell_calibration,
        friction,
        iterations,
        coverage,
    )
}


def sample_fit() -> None:
    """The README's own commands."""
    run, fit = (str(ROOT / "build" / name) for name in ("run.csv", "fit.csv"))
    figure = str(ROOT / "docs" / "figures" / "sample_fit.png")
    command.main(["sample", run])
    command.main(["fit-spheres", run, "--particle-density", "1050", "--output", fit, "--plot", figure])


def save(name: str, axes: Any) -> None:
    if axes[0].get_legend_handles_labels()[0]:
        axes[0].legend(fontsize=8)
    axes[0].figure.savefig(ROOT / "docs" / "figures" / f"{name}.png", dpi=90, metadata={"Software": None})


if __name__ == "__main__":
    for name, plot in FIGURES.items():
        save(name, plot(table(name)))
    save("near_wall_bias", near_wall.draw(panels(2)))
    save("near_wall_diffusion", diffusion.draw(panels(1)))
    sample_fit()
