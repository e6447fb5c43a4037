"""The classes and functions. Generated from include/oscistokes.h by `make bindings`."""

from __future__ import annotations

from ctypes import byref
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _raw as raw
from . import constants
from ._arrays import Shapes, address, as_flag, as_index, as_real, selected, whole
from ._callbacks import Watched
from ._errors import check
from ._handle import Handle, Mutable

__all__ = [
    "Beads",
    "Bodies",
    "Body",
    "Cell",
    "ContactGradient",
    "CudaDeviceInfo",
    "EnsembleLoad",
    "EnsembleSweep",
    "Estimate",
    "FitCounts",
    "Flow",
    "Fluid",
    "Gradient",
    "GradientCounts",
    "Grid",
    "ImpedanceParts",
    "LastResidual",
    "LinkerEnds",
    "Members",
    "Method",
    "Network",
    "Parameters",
    "Residuals",
    "Shifts",
    "SolutionCounts",
    "Susceptibility",
    "TransverseGradient",
    "Solution",
    "Ensemble",
    "Domain",
    "Fit",
    "place_discs",
    "cuda_device_count",
    "cuda_device_info",
    "qcm_shifts",
    "ensemble_gaussian_tether",
    "ensemble_tethers",
    "ensemble_frames",
    "ensemble_frames_in_boxes",
]


class Beads(NamedTuple):
    """
    As `get_beads` gives it.
    """

    xyz: NDArray[np.float64]
    radius: NDArray[np.float64]
    excess_mass: NDArray[np.float64]


class Bodies(NamedTuple):
    """
    As `bodies` gives it.
    """

    velocity: NDArray[np.complex128]
    rotation: NDArray[np.complex128]
    force: NDArray[np.complex128]
    torque: NDArray[np.complex128]


class Body(NamedTuple):
    """
    As `get_body` gives it.
    """

    n_beads: int
    centre: NDArray[np.float64]


class Cell(NamedTuple):
    """
    As `get_cell` gives it.
    """

    boundary: int
    lx: float
    ly: float


class ContactGradient(NamedTuple):
    """
    As `contact_gradient` gives it.
    """

    d_stiffness: NDArray[np.complex128]
    d_friction: NDArray[np.complex128]


class CudaDeviceInfo(NamedTuple):
    """
    As `cuda_device_info` gives it.
    """

    name: str
    bytes: float


class EnsembleLoad(NamedTuple):
    """
    As `ensemble_load` gives it.
    """

    load: complex
    standard_error: NDArray[np.float64]


class EnsembleSweep(NamedTuple):
    """
    As `ensemble_sweep` gives it.
    """

    df_per_n: NDArray[np.float64]
    dd: NDArray[np.float64]
    df_per_n_error: NDArray[np.float64]
    dd_error: NDArray[np.float64]


class Estimate(NamedTuple):
    """
    As `estimate` gives it.
    """

    bytes: float
    chosen_engine: int
    chosen_route: int


class FitCounts(NamedTuple):
    """
    As `counts` gives it.
    """

    n_overtones: int
    n_parameters: int


class Flow(NamedTuple):
    """
    As `flow` gives it.
    """

    velocity: NDArray[np.complex128]
    pressure: NDArray[np.complex128]


class Fluid(NamedTuple):
    """
    As `get_fluid` gives it.
    """

    viscosity: complex
    density: float


class Gradient(NamedTuple):
    """
    As `spring_gradient` gives it.
    """

    d_stiffness: NDArray[np.complex128]
    d_friction: NDArray[np.complex128]


class GradientCounts(NamedTuple):
    """
    As `gradient_counts` gives it.
    """

    n_springs: int
    n_linkers: int
    n_contacts: int


class Grid(NamedTuple):
    """
    As `grid` gives it.
    """

    shape: NDArray[np.int64]
    slab: NDArray[np.float64]
    support: float
    radius: float


class ImpedanceParts(NamedTuple):
    """
    As `impedance_parts` gives it.
    """

    contact: complex
    hydrodynamic: complex


class LastResidual(NamedTuple):
    """
    As `last_residual` gives it.
    """

    residual: float
    products: int


class LinkerEnds(NamedTuple):
    """
    As `get_linker_ends` gives it.
    """

    xyz: NDArray[np.float64]
    anchor_xy: NDArray[np.float64]


class Members(NamedTuple):
    """
    As `add_elastic_sphere` gives it.
    """

    first_bead: int
    n_beads: int
    first_spring: int
    n_springs: int


class Method(NamedTuple):
    """
    As `method` gives it.
    """

    engine: int
    route: int
    residual: float


class Network(NamedTuple):
    """
    As `add_network` gives it.
    """

    first: int
    n_springs: int


class Parameters(NamedTuple):
    """
    As `parameters` gives it.
    """

    values: NDArray[np.float64]
    standard_errors: NDArray[np.float64]
    correlations: NDArray[np.float64]
    determined: NDArray[np.bool_]


class Residuals(NamedTuple):
    """
    As `residuals` gives it.
    """

    residuals: NDArray[np.float64]
    chi_square: float


class Shifts(NamedTuple):
    """
    As `qcm_sweep` gives it.
    """

    df: NDArray[np.float64]
    df_per_n: NDArray[np.float64]
    dgamma: NDArray[np.float64]
    dd: NDArray[np.float64]
    acoustic_ratio: NDArray[np.float64]


class SolutionCounts(NamedTuple):
    """
    As `counts` gives it.
    """

    n_beads: int
    n_bodies: int


class Susceptibility(NamedTuple):
    """
    As `susceptibility` gives it.
    """

    chi: NDArray[np.complex128]
    solves: int


class TransverseGradient(NamedTuple):
    """
    As `spring_transverse_gradient` gives it.
    """

    d_transverse_friction: NDArray[np.complex128]
    d_rest_length: NDArray[np.complex128]


class Solution(Handle):
    """
    The response at one frequency. It outlives its domain, and many threads may read it at once.
    """

    _destroy = raw.osk_solution_destroy

    def impedance(self) -> complex:
        """
        The wall's stress per unit velocity, beyond the bare liquid's: one complex number. An unbounded plane
        needs set_number_density first.
        """
        z_ = np.empty((), np.complex128)
        check(raw.osk_solution_impedance(self._pointer, address(z_)))
        return complex(z_)

    def impedance_parts(self) -> ImpedanceParts:
        """
        The impedance's two parts, each one complex number: what bonds and touching beads hand to the wall
        directly, and the liquid's shear stress.
        """
        contact_ = np.empty((), np.complex128)
        hydrodynamic_ = np.empty((), np.complex128)
        check(raw.osk_solution_impedance_parts(self._pointer, address(contact_), address(hydrodynamic_)))
        return ImpedanceParts(complex(contact_), complex(hydrodynamic_))

    def bare_impedance(self) -> complex:
        """
        The impedance of the liquid alone, -eta alpha: one complex number.
        """
        z_ = np.empty((), np.complex128)
        check(raw.osk_solution_bare_impedance(self._pointer, address(z_)))
        return complex(z_)

    def load(self) -> complex:
        """
        The impedance times the area, also when the plane is unbounded: one complex number.
        """
        load_ = np.empty((), np.complex128)
        check(raw.osk_solution_load(self._pointer, address(load_)))
        return complex(load_)

    def wall_force(self) -> NDArray[np.complex128]:
        """
        The force on the wall along x and y, beyond the bare liquid's: complex[2].
        """
        force_ = np.empty((2,), np.complex128)
        check(raw.osk_solution_wall_force(self._pointer, address(force_)))
        return force_

    def counts(self) -> SolutionCounts:
        """
        The numbers of beads and of bodies.
        """
        n_beads_ = np.empty((), np.int64)
        n_bodies_ = np.empty((), np.int64)
        check(raw.osk_solution_counts(self._pointer, address(n_beads_), address(n_bodies_)))
        return SolutionCounts(int(n_beads_), int(n_bodies_))

    def velocities(self) -> NDArray[np.complex128]:
        """
        The beads' velocities in the laboratory: complex[n_beads][3].
        """
        n_beads = self.counts().n_beads
        velocities_ = np.empty((n_beads, 3), np.complex128)
        check(raw.osk_solution_velocities(self._pointer, n_beads, address(velocities_)))
        return velocities_

    def induced_forces(self) -> NDArray[np.complex128]:
        """
        The forces that the beads exert on the liquid: complex[n_beads][3].
        """
        n_beads = self.counts().n_beads
        forces_ = np.empty((n_beads, 3), np.complex128)
        check(raw.osk_solution_induced_forces(self._pointer, n_beads, address(forces_)))
        return forces_

    def bodies(self) -> Bodies:
        """
        The bodies' velocities and angular velocities, and the forces and torques that they exert on the
        liquid, about their centres. Each is complex[n_bodies][3].
        """
        n_bodies = self.counts().n_bodies
        velocity_ = np.empty((n_bodies, 3), np.complex128)
        rotation_ = np.empty((n_bodies, 3), np.complex128)
        force_ = np.empty((n_bodies, 3), np.complex128)
        torque_ = np.empty((n_bodies, 3), np.complex128)
        check(
            raw.osk_solution_bodies(
                self._pointer,
                n_bodies,
                address(velocity_),
                address(rotation_),
                address(force_),
                address(torque_),
            )
        )
        return Bodies(velocity_, rotation_, force_, torque_)

    def products(self) -> int:
        """
        The mobility products used: none if the matrix was kept, or assembled by pairs and factored.
        """
        count_ = np.empty((), np.int64)
        check(raw.osk_solution_products(self._pointer, address(count_)))
        return int(count_)

    def method(self) -> Method:
        """
        The engine and the route that were used, and the relative preconditioned residual (0 on the mobility
        route).
        """
        engine_ = np.empty((), np.int32)
        route_ = np.empty((), np.int32)
        residual_ = np.empty((), np.float64)
        check(raw.osk_solution_method(self._pointer, address(engine_), address(route_), address(residual_)))
        return Method(int(engine_), int(route_), float(residual_))

    def unresolved(self) -> int:
        """
        The sum of the UNRESOLVED_ flags that apply: what the beads are too coarse for, as a model of solid
        bodies. The tolerance still holds for the beads themselves.
        """
        flags_ = np.empty((), np.int32)
        check(raw.osk_solution_unresolved(self._pointer, address(flags_)))
        return int(flags_)

    def flow(self, xyz: ArrayLike, total: bool = True) -> Flow:
        """
        The flow at any points xyz[n][3] of the liquid: velocity complex[n][3] and pressure complex[n]. It is
        the structure's own, plus the wall's shear wave unless `total` is 0. Points of equal height share most
        of the work.
        """
        total = as_flag("total", total)
        shapes = Shapes()
        xyz_ = shapes.take("xyz", xyz, np.float64, ("n", 3))
        n = shapes.length("n")
        velocity_ = np.empty((n, 3), np.complex128)
        pressure_ = np.empty((n,), np.complex128)
        check(
            raw.osk_solution_flow(
                self._pointer, n, address(xyz_), total, address(velocity_), address(pressure_)
            )
        )
        return Flow(velocity_, pressure_)

    def gradient_counts(self) -> GradientCounts:
        """
        The numbers of springs, linkers and contacts, if the solution has gradients.
        """
        n_springs_ = np.empty((), np.int64)
        n_linkers_ = np.empty((), np.int64)
        n_contacts_ = np.empty((), np.int64)
        check(
            raw.osk_solution_gradient_counts(
                self._pointer, address(n_springs_), address(n_linkers_), address(n_contacts_)
            )
        )
        return GradientCounts(int(n_springs_), int(n_linkers_), int(n_contacts_))

    def spring_gradient(self) -> Gradient:
        """
        The load's derivatives by each spring's stiffness and friction: complex[n_springs]. Gradients need
        omega > 0, a wall that moves along a line, and no external forces.
        """
        n_springs = self.gradient_counts().n_springs
        d_stiffness_ = np.empty((n_springs,), np.complex128)
        d_friction_ = np.empty((n_springs,), np.complex128)
        check(
            raw.osk_solution_spring_gradient(
                self._pointer, n_springs, address(d_stiffness_), address(d_friction_)
            )
        )
        return Gradient(d_stiffness_, d_friction_)

    def spring_transverse_gradient(self) -> TransverseGradient:
        """
        The same by each spring's transverse friction and rest length.
        """
        n_springs = self.gradient_counts().n_springs
        d_transverse_friction_ = np.empty((n_springs,), np.complex128)
        d_rest_length_ = np.empty((n_springs,), np.complex128)
        check(
            raw.osk_solution_spring_transverse_gradient(
                self._pointer, n_springs, address(d_transverse_friction_), address(d_rest_length_)
            )
        )
        return TransverseGradient(d_transverse_friction_, d_rest_length_)

    def linker_gradient(self) -> Gradient:
        """
        The load's derivatives by each linker's stiffness and friction: complex[n_linkers]. Gradients need
        omega > 0, a wall that moves along a line, and no external forces.
        """
        n_linkers = self.gradient_counts().n_linkers
        d_stiffness_ = np.empty((n_linkers,), np.complex128)
        d_friction_ = np.empty((n_linkers,), np.complex128)
        check(
            raw.osk_solution_linker_gradient(
                self._pointer, n_linkers, address(d_stiffness_), address(d_friction_)
            )
        )
        return Gradient(d_stiffness_, d_friction_)

    def linker_transverse_gradient(self) -> TransverseGradient:
        """
        The same by each linker's transverse friction and rest length.
        """
        n_linkers = self.gradient_counts().n_linkers
        d_transverse_friction_ = np.empty((n_linkers,), np.complex128)
        d_rest_length_ = np.empty((n_linkers,), np.complex128)
        check(
            raw.osk_solution_linker_transverse_gradient(
                self._pointer, n_linkers, address(d_transverse_friction_), address(d_rest_length_)
            )
        )
        return TransverseGradient(d_transverse_friction_, d_rest_length_)

    def contact_gradient(self) -> ContactGradient:
        """
        The load's derivatives by each contact's constants: complex[n_contacts][4].
        """
        n_contacts = self.gradient_counts().n_contacts
        d_stiffness_ = np.empty((n_contacts, 4), np.complex128)
        d_friction_ = np.empty((n_contacts, 4), np.complex128)
        check(
            raw.osk_solution_contact_gradient(
                self._pointer, n_contacts, address(d_stiffness_), address(d_friction_)
            )
        )
        return ContactGradient(d_stiffness_, d_friction_)

    def mass_gradient(self) -> NDArray[np.complex128]:
        """
        The load's derivatives by each bead's excess mass: complex[n_beads].
        """
        n_beads = self.counts().n_beads
        d_mass_ = np.empty((n_beads,), np.complex128)
        check(raw.osk_solution_mass_gradient(self._pointer, n_beads, address(d_mass_)))
        return d_mass_


class Ensemble(Handle):
    """
    Weighted configurations of one structure. It never changes, and many threads may use it at once.
    """

    _destroy = raw.osk_ensemble_destroy


class Domain(Watched):
    """
    A liquid, its boundary, a structure and the settings for solving them.
    """

    _destroy = raw.osk_domain_destroy

    def __init__(self, boundary: int, lx: float, ly: float, viscosity: float, density: float) -> None:
        """
        Creates an empty domain. `boundary` is an BOUNDARY_ constant; lx = ly = INFINITY is a plane with no
        periodic images.
        """
        boundary = whole("boundary", boundary, np.int32)
        lx = as_real("lx", lx)
        ly = as_real("ly", ly)
        viscosity = as_real("viscosity", viscosity)
        density = as_real("density", density)
        out_ = Domain._vacancy()
        check(raw.osk_domain_create(boundary, lx, ly, viscosity, density, byref(out_)))
        self._own(out_)

    def copy(self) -> Domain:
        """
        Creates an independent copy, with the same settings and callbacks.
        """
        duplicate_ = Domain._vacancy()
        check(raw.osk_domain_copy(self._pointer, byref(duplicate_)))
        return Domain._adopt(duplicate_)._with_callbacks_of(self)

    def clear(self) -> None:
        """
        Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
        """
        check(raw.osk_domain_clear(self._pointer))

    def count(self, what: int) -> int:
        """
        How many there are of `what`, an COUNT_ constant.
        """
        what = whole("what", what, np.int32)
        count_ = np.empty((), np.int64)
        check(raw.osk_domain_count(self._pointer, what, address(count_)))
        return int(count_)

    def get_cell(self) -> Cell:
        """
        The boundary and the sides of the box.
        """
        boundary_ = np.empty((), np.int32)
        lx_ = np.empty((), np.float64)
        ly_ = np.empty((), np.float64)
        check(raw.osk_get_cell(self._pointer, address(boundary_), address(lx_), address(ly_)))
        return Cell(int(boundary_), float(lx_), float(ly_))

    def set_fluid(self, viscosity: float, density: float) -> None:
        """
        Replaces the liquid by a Newtonian one. Shapes keep their density, so their excess masses follow the
        liquid's. Excess masses that were given as such stay.
        """
        viscosity = as_real("viscosity", viscosity)
        density = as_real("density", density)
        check(raw.osk_set_fluid(self._pointer, viscosity, density))

    def set_wall_velocity(self, velocity: ArrayLike) -> None:
        """
        Sets the wall's velocity along x and y: complex[2], at first (1, 0). Zero holds the wall still.
        """
        shapes = Shapes()
        velocity_ = shapes.take("velocity", velocity, np.complex128, (2,))
        check(raw.osk_set_wall_velocity(self._pointer, address(velocity_)))

    def set_number_density(self, number_density: float) -> None:
        """
        Sets the copies of the structure per unit area of an unbounded plane, which turns a load into an
        impedance in the dilute limit.
        """
        number_density = as_real("number_density", number_density)
        check(raw.osk_set_number_density(self._pointer, number_density))

    def set_box(self, lx: float, ly: float) -> None:
        """
        Changes the sides of the box, which is a rectangle along x and y; lx = ly = INFINITY removes the
        images. Nothing is rescaled: beads and anchors stay, and bonds keep their rest lengths. A body that
        was wrapped across the old box's edge is first made whole.
        """
        lx = as_real("lx", lx)
        ly = as_real("ly", ly)
        check(raw.osk_set_box(self._pointer, lx, ly))

    def set_unwrapped(self, unwrapped: bool) -> None:
        """
        Unless `unwrapped` is 0, coordinates are taken as they are: bonds, bodies, networks and modes guess no
        periodic image, and may be of any length. With 0, as at first, they may be wrapped into the box. It
        also holds for what was added before, and a relaxed bond stays relaxed.
        """
        unwrapped = as_flag("unwrapped", unwrapped)
        check(raw.osk_set_unwrapped(self._pointer, unwrapped))

    def set_complex_viscosity(self, viscosity: complex) -> None:
        """
        Replaces the liquid's viscosity by the complex eta' + i eta'' = (G'' + i G')/omega, at every
        frequency. The loss tangent eta'/eta'' must be at least 0.1. Such a constant is not causal, so it
        suits one frequency and not a spectrum.
        """
        shapes = Shapes()
        viscosity_ = shapes.take("viscosity", viscosity, np.complex128, ())
        check(raw.osk_set_complex_viscosity(self._pointer, address(viscosity_)))

    def set_maxwell_viscosity(
        self, solvent_viscosity: float, viscosities: ArrayLike, relaxation_times: ArrayLike
    ) -> None:
        """
        Lets the viscosity be solvent_viscosity plus the sum of viscosities[n]/(1 - i omega
        relaxation_times[n]). One term is Jeffreys' liquid, or with no solvent Maxwell's. A frequency at which
        the loss tangent is below 0.1 is refused.
        """
        solvent_viscosity = as_real("solvent_viscosity", solvent_viscosity)
        shapes = Shapes()
        viscosities_ = shapes.take("viscosities", viscosities, np.float64, ("n",))
        relaxation_times_ = shapes.take("relaxation_times", relaxation_times, np.float64, ("n",))
        n = shapes.length("n")
        check(
            raw.osk_set_maxwell_viscosity(
                self._pointer, solvent_viscosity, n, address(viscosities_), address(relaxation_times_)
            )
        )

    def set_power_law_viscosity(
        self, solvent_viscosity: float, viscosity: float, reference_omega: float, exponent: float
    ) -> None:
        """
        Lets the viscosity be solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1), so that
        both moduli grow as omega^exponent. The exponent is above 0, and at most the Newtonian liquid's 1.
        """
        solvent_viscosity = as_real("solvent_viscosity", solvent_viscosity)
        viscosity = as_real("viscosity", viscosity)
        reference_omega = as_real("reference_omega", reference_omega)
        exponent = as_real("exponent", exponent)
        check(
            raw.osk_set_power_law_viscosity(
                self._pointer, solvent_viscosity, viscosity, reference_omega, exponent
            )
        )

    def set_viscosity_table(self, omega: ArrayLike, viscosities: ArrayLike) -> None:
        """
        Lets the viscosity follow a table: viscosities complex[n] at the angular frequencies omega[n], in any
        order. Between them its logarithm is linear in that of omega. Beyond them the nearest holds, with a
        warning.
        """
        shapes = Shapes()
        omega_ = shapes.take("omega", omega, np.float64, ("n",))
        viscosities_ = shapes.take("viscosities", viscosities, np.complex128, ("n",))
        n = shapes.length("n")
        check(raw.osk_set_viscosity_table(self._pointer, n, address(omega_), address(viscosities_)))

    def get_fluid(self, omega: float) -> Fluid:
        """
        The viscosity that a solve at omega uses, one complex number, and the liquid's density.
        """
        omega = as_real("omega", omega)
        viscosity_ = np.empty((), np.complex128)
        density_ = np.empty((), np.float64)
        check(raw.osk_get_fluid(self._pointer, omega, address(viscosity_), address(density_)))
        return Fluid(complex(viscosity_), float(density_))

    def add_beads(self, xyz: ArrayLike, radius: ArrayLike, excess_mass: ArrayLike | None = None) -> int:
        """
        Adds n beads: xyz real[n][3], hydrodynamic radius real[n], and excess_mass real[n] or None for zeros.
        Positions outside a periodic box are folded in. `first` gets the first new index.
        """
        shapes = Shapes()
        xyz_ = shapes.take("xyz", xyz, np.float64, ("n", 3))
        radius_ = shapes.take("radius", radius, np.float64, ("n",))
        excess_mass_ = shapes.optional("excess_mass", excess_mass, np.float64, ("n",))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_beads(
                self._pointer, n, address(xyz_), address(radius_), address(excess_mass_), address(first_)
            )
        )
        return int(first_)

    def get_beads(self, first: int, n: int) -> Beads:
        """
        Reads n beads from `first` on, as they were given.
        """
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        xyz_ = np.empty((n, 3), np.float64)
        radius_ = np.empty((n,), np.float64)
        excess_mass_ = np.empty((n,), np.float64)
        check(
            raw.osk_get_beads(self._pointer, first, n, address(xyz_), address(radius_), address(excess_mass_))
        )
        return Beads(xyz_, radius_, excess_mass_)

    def set_positions(self, first: int, xyz: ArrayLike) -> None:
        """
        Moves n beads from `first` on: xyz real[n][3]. Bonds keep their rest lengths; see relax_bonds.
        """
        first = as_index("first", first)
        shapes = Shapes()
        xyz_ = shapes.take("xyz", xyz, np.float64, ("n", 3))
        n = shapes.length("n")
        check(raw.osk_set_positions(self._pointer, first, n, address(xyz_)))

    def set_excess_masses(self, first: int, excess_mass: ArrayLike) -> None:
        """
        Sets the excess masses of n beads from `first` on: real[n].
        """
        first = as_index("first", first)
        shapes = Shapes()
        excess_mass_ = shapes.take("excess_mass", excess_mass, np.float64, ("n",))
        n = shapes.length("n")
        check(raw.osk_set_excess_masses(self._pointer, first, n, address(excess_mass_)))

    def set_forces(self, first: int, forces: ArrayLike) -> None:
        """
        Sets the external oscillating forces on n beads from `first` on: complex[n][3].
        """
        first = as_index("first", first)
        shapes = Shapes()
        forces_ = shapes.take("forces", forces, np.complex128, ("n", 3))
        n = shapes.length("n")
        check(raw.osk_set_forces(self._pointer, first, n, address(forces_)))

    def set_kernel(self, kernel: int) -> None:
        """
        Chooses the kernel of all beads, an KERNEL_ constant. A Peskin grid must fit the box, so the radius is
        rounded: grid tells to what.
        """
        kernel = whole("kernel", kernel, np.int32)
        check(raw.osk_set_kernel(self._pointer, kernel))

    def add_springs(
        self,
        pairs: ArrayLike,
        stiffness: ArrayLike,
        friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> int:
        """
        Adds n springs between the beads pairs[n][2], by the nearest image. `friction` acts along the spring
        and may be None for zeros; `rest_length` may be None for the present lengths.
        """
        shapes = Shapes()
        pairs_ = shapes.take("pairs", pairs, np.int64, ("n", 2))
        stiffness_ = shapes.take("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_springs(
                self._pointer,
                n,
                address(pairs_),
                address(stiffness_),
                address(friction_),
                address(rest_length_),
                address(first_),
            )
        )
        return int(first_)

    def set_springs(
        self,
        first: int,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        transverse_friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> None:
        """
        Changes n springs from `first` on. Each array is real[n], or None to keep that constant.
        """
        first = as_index("first", first)
        shapes = Shapes()
        stiffness_ = shapes.optional("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        transverse_friction_ = shapes.optional("transverse_friction", transverse_friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        n = shapes.length("n")
        check(
            raw.osk_set_springs(
                self._pointer,
                first,
                n,
                address(stiffness_),
                address(friction_),
                address(transverse_friction_),
                address(rest_length_),
            )
        )

    def get_spring_pairs(self, first: int, n: int) -> NDArray[np.int64]:
        """
        Reads the beads of n springs from `first` on: pairs[n][2].
        """
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        pairs_ = np.empty((n, 2), np.int64)
        check(raw.osk_get_spring_pairs(self._pointer, first, n, address(pairs_)))
        return pairs_

    def add_linkers(
        self,
        beads: ArrayLike,
        anchor_xy: ArrayLike,
        stiffness: ArrayLike,
        friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> int:
        """
        Adds n linkers from beads[n] to the points anchor_xy[n][2] of the wall. The constants are as in
        add_springs.
        """
        shapes = Shapes()
        beads_ = shapes.take(
            "beads", selected("beads", beads, lambda: self.count(constants.COUNT_BEADS)), np.int64, ("n",)
        )
        anchor_xy_ = shapes.take("anchor_xy", anchor_xy, np.float64, ("n", 2))
        stiffness_ = shapes.take("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_linkers(
                self._pointer,
                n,
                address(beads_),
                address(anchor_xy_),
                address(stiffness_),
                address(friction_),
                address(rest_length_),
                address(first_),
            )
        )
        return int(first_)

    def set_linkers(
        self,
        first: int,
        anchor_xy: ArrayLike | None = None,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        transverse_friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> None:
        """
        Changes n linkers from `first` on. Any array may be None to keep what it stands for.
        """
        first = as_index("first", first)
        shapes = Shapes()
        anchor_xy_ = shapes.optional("anchor_xy", anchor_xy, np.float64, ("n", 2))
        stiffness_ = shapes.optional("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        transverse_friction_ = shapes.optional("transverse_friction", transverse_friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        n = shapes.length("n")
        check(
            raw.osk_set_linkers(
                self._pointer,
                first,
                n,
                address(anchor_xy_),
                address(stiffness_),
                address(friction_),
                address(transverse_friction_),
                address(rest_length_),
            )
        )

    def get_linker_ends(self, first: int, n: int) -> LinkerEnds:
        """
        Reads the ends of n linkers from `first` on: xyz real[n][3] on the structure, and anchor_xy real[n][2]
        on the wall.
        """
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        xyz_ = np.empty((n, 3), np.float64)
        anchor_xy_ = np.empty((n, 2), np.float64)
        check(raw.osk_get_linker_ends(self._pointer, first, n, address(xyz_), address(anchor_xy_)))
        return LinkerEnds(xyz_, anchor_xy_)

    def get_spring_vectors(self, first: int, n: int) -> NDArray[np.float64]:
        """
        Reads the vectors[n][3] from the second bead to the first of n springs from `first` on, by the
        periodic images that they join.
        """
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        vectors_ = np.empty((n, 3), np.float64)
        check(raw.osk_get_spring_vectors(self._pointer, first, n, address(vectors_)))
        return vectors_

    def get_linker_vectors(self, first: int, n: int) -> NDArray[np.float64]:
        """
        Reads the vectors[n][3] from the anchor to the structure of n linkers from `first` on, by the periodic
        images that they join.
        """
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        vectors_ = np.empty((n, 3), np.float64)
        check(raw.osk_get_linker_vectors(self._pointer, first, n, address(vectors_)))
        return vectors_

    def relax_bonds(self) -> None:
        """
        Sets the rest length of every spring and linker to its present length.
        """
        check(raw.osk_relax_bonds(self._pointer))

    def add_traps(self, beads: ArrayLike, stiffness_xyz: ArrayLike) -> int:
        """
        Adds n harmonic traps, fixed in the laboratory, on beads[n]: stiffness_xyz real[n][3].
        """
        shapes = Shapes()
        beads_ = shapes.take(
            "beads", selected("beads", beads, lambda: self.count(constants.COUNT_BEADS)), np.int64, ("n",)
        )
        stiffness_xyz_ = shapes.take("stiffness_xyz", stiffness_xyz, np.float64, ("n", 3), isotropic=True)
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(raw.osk_add_traps(self._pointer, n, address(beads_), address(stiffness_xyz_), address(first_)))
        return int(first_)

    def set_traps(
        self,
        first: int,
        stiffness_xyz: ArrayLike | None = None,
        friction_xyz: ArrayLike | None = None,
        mass_xyz: ArrayLike | None = None,
    ) -> None:
        """
        Changes n traps from `first` on. A trap that is a cantilever may have its own friction against the
        laboratory and its own effective mass. Each array is real[n][3], or None to keep what it stands for.
        """
        first = as_index("first", first)
        shapes = Shapes()
        stiffness_xyz_ = shapes.optional("stiffness_xyz", stiffness_xyz, np.float64, ("n", 3), isotropic=True)
        friction_xyz_ = shapes.optional("friction_xyz", friction_xyz, np.float64, ("n", 3), isotropic=True)
        mass_xyz_ = shapes.optional("mass_xyz", mass_xyz, np.float64, ("n", 3), isotropic=True)
        n = shapes.length("n")
        check(
            raw.osk_set_traps(
                self._pointer, first, n, address(stiffness_xyz_), address(friction_xyz_), address(mass_xyz_)
            )
        )

    def add_blocks(
        self,
        pairs: ArrayLike,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        relaxation_time: ArrayLike | None = None,
    ) -> int:
        """
        Adds n blocks B = iK/omega + X/(1 - i omega tau) between the beads pairs[n][2]; a second bead of -1 is
        the wall. B pulls bead i with -B(u_i - u_j), and bead j with its transpose, so a Hessian's block H_ij
        enters as K = -H_ij. `stiffness` K and `friction` X are complex[n][3][3], row by row, and
        `relaxation_time` tau is real[n]; each may be None for zeros.
        """
        shapes = Shapes()
        pairs_ = shapes.take("pairs", pairs, np.int64, ("n", 2))
        stiffness_ = shapes.optional("stiffness", stiffness, np.complex128, ("n", 3, 3))
        friction_ = shapes.optional("friction", friction, np.complex128, ("n", 3, 3))
        relaxation_time_ = shapes.optional("relaxation_time", relaxation_time, np.float64, ("n",))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_blocks(
                self._pointer,
                n,
                address(pairs_),
                address(stiffness_),
                address(friction_),
                address(relaxation_time_),
                address(first_),
            )
        )
        return int(first_)

    def set_blocks(
        self,
        first: int,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        relaxation_time: ArrayLike | None = None,
    ) -> None:
        """
        Changes n blocks from `first` on. Any array may be None to keep what it stands for.
        """
        first = as_index("first", first)
        shapes = Shapes()
        stiffness_ = shapes.optional("stiffness", stiffness, np.complex128, ("n", 3, 3))
        friction_ = shapes.optional("friction", friction, np.complex128, ("n", 3, 3))
        relaxation_time_ = shapes.optional("relaxation_time", relaxation_time, np.float64, ("n",))
        n = shapes.length("n")
        check(
            raw.osk_set_blocks(
                self._pointer, first, n, address(stiffness_), address(friction_), address(relaxation_time_)
            )
        )

    def add_rigid_body(self, beads: ArrayLike, motion: int = constants.MOTION_FREE) -> int:
        """
        Makes beads[n] move as one body. `motion` is an MOTION_ constant; `body` gets its index.
        """
        motion = whole("motion", motion, np.int32)
        shapes = Shapes()
        beads_ = shapes.take(
            "beads", selected("beads", beads, lambda: self.count(constants.COUNT_BEADS)), np.int64, ("n",)
        )
        n = shapes.length("n")
        body_ = np.empty((), np.int64)
        check(raw.osk_add_rigid_body(self._pointer, n, address(beads_), motion, address(body_)))
        return int(body_)

    def move_body(self, body: int, displacement: ArrayLike) -> None:
        """
        Moves a whole body by displacement[3]. Its bonds keep their rest lengths.
        """
        body = as_index("body", body)
        shapes = Shapes()
        displacement_ = shapes.take("displacement", displacement, np.float64, (3,))
        check(raw.osk_move_body(self._pointer, body, address(displacement_)))

    def turn_body(self, body: int, rotation: ArrayLike, pivot: ArrayLike | None = None) -> None:
        """
        Turns a whole body about the direction of rotation[3], by its length in radians and the right-hand
        rule, around pivot[3] or, if that is None, its centre. Its bonds keep their rest lengths.
        """
        body = as_index("body", body)
        shapes = Shapes()
        rotation_ = shapes.take("rotation", rotation, np.float64, (3,))
        pivot_ = shapes.optional("pivot", pivot, np.float64, (3,))
        check(raw.osk_turn_body(self._pointer, body, address(rotation_), address(pivot_)))

    def get_body(self, body: int) -> Body:
        """
        A body's number of beads, and their mean position real[3], to which its velocity and torque refer.
        """
        body = as_index("body", body)
        n_beads_ = np.empty((), np.int64)
        centre_ = np.empty((3,), np.float64)
        check(raw.osk_get_body(self._pointer, body, address(n_beads_), address(centre_)))
        return Body(int(n_beads_), centre_)

    def get_body_beads(self, body: int) -> NDArray[np.int64]:
        """
        A body's beads[n_beads].
        """
        body = as_index("body", body)
        n_beads = self.get_body(body).n_beads
        beads_ = np.empty((n_beads,), np.int64)
        check(raw.osk_get_body_beads(self._pointer, body, n_beads, address(beads_)))
        return beads_

    def add_body_linkers(
        self,
        bodies: ArrayLike,
        xyz: ArrayLike,
        anchor_xy: ArrayLike,
        stiffness: ArrayLike,
        friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> int:
        """
        Adds n linkers that hold bodies[n] at the points xyz[n][3], which then move with them. They are
        numbered with the other linkers, and the rest is as in add_linkers.
        """
        shapes = Shapes()
        bodies_ = shapes.take(
            "bodies", selected("bodies", bodies, lambda: self.count(constants.COUNT_BODIES)), np.int64, ("n",)
        )
        xyz_ = shapes.take("xyz", xyz, np.float64, ("n", 3))
        anchor_xy_ = shapes.take("anchor_xy", anchor_xy, np.float64, ("n", 2))
        stiffness_ = shapes.take("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_body_linkers(
                self._pointer,
                n,
                address(bodies_),
                address(xyz_),
                address(anchor_xy_),
                address(stiffness_),
                address(friction_),
                address(rest_length_),
                address(first_),
            )
        )
        return int(first_)

    def add_contacts(self, bodies: ArrayLike, stiffness: ArrayLike, friction: ArrayLike | None = None) -> int:
        """
        Joins free bodies[n] to the wall at the points under their centres. `stiffness` and `friction` are
        real[n][4]: shear, normal, bending and twist. `friction` may be None for zeros.
        """
        shapes = Shapes()
        bodies_ = shapes.take(
            "bodies", selected("bodies", bodies, lambda: self.count(constants.COUNT_BODIES)), np.int64, ("n",)
        )
        stiffness_ = shapes.take("stiffness", stiffness, np.float64, ("n", 4))
        friction_ = shapes.optional("friction", friction, np.float64, ("n", 4))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_contacts(
                self._pointer, n, address(bodies_), address(stiffness_), address(friction_), address(first_)
            )
        )
        return int(first_)

    def set_contacts(
        self, first: int, stiffness: ArrayLike | None = None, friction: ArrayLike | None = None
    ) -> None:
        """
        Changes n contacts from `first` on. Either array may be None to keep what it stands for.
        """
        first = as_index("first", first)
        shapes = Shapes()
        stiffness_ = shapes.optional("stiffness", stiffness, np.float64, ("n", 4))
        friction_ = shapes.optional("friction", friction, np.float64, ("n", 4))
        n = shapes.length("n")
        check(raw.osk_set_contacts(self._pointer, first, n, address(stiffness_), address(friction_)))

    def body_resistance(self, omega: float, body: int) -> NDArray[np.complex128]:
        """
        The induced force and torque per unit velocity and rotation of a body: complex[6][6], translation
        first, about its centre, with the wall at rest and all other beads free of force.
        """
        omega = as_real("omega", omega)
        body = as_index("body", body)
        resistance_ = np.empty((6, 6), np.complex128)
        self._watch(raw.osk_body_resistance, self._pointer, omega, body, address(resistance_))
        return resistance_

    def add_sphere(
        self,
        centre: ArrayLike,
        radius: float,
        density: float,
        level: int,
        motion: int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds a rigid sphere with the true radius, mass and moment of inertia. `level` runs from 1 to 10: 13,
        55, 147, 309, 561 ... beads, which get_body_beads lists. `motion` is an MOTION_ constant.
        """
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        motion = whole("motion", motion, np.int32)
        shapes = Shapes()
        centre_ = shapes.take("centre", centre, np.float64, (3,))
        body_ = np.empty((), np.int64)
        check(
            raw.osk_add_sphere(
                self._pointer, address(centre_), radius, density, level, motion, address(body_)
            )
        )
        return int(body_)

    def add_icosphere(
        self,
        centre: ArrayLike,
        radius: float,
        density: float,
        level: int,
        construction: int,
        motion: int = constants.MOTION_FREE,
    ) -> int:
        """
        As add_sphere, by any CONSTRUCTION_ constant.
        """
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        construction = whole("construction", construction, np.int32)
        motion = whole("motion", motion, np.int32)
        shapes = Shapes()
        centre_ = shapes.take("centre", centre, np.float64, (3,))
        body_ = np.empty((), np.int64)
        check(
            raw.osk_add_icosphere(
                self._pointer, address(centre_), radius, density, level, construction, motion, address(body_)
            )
        )
        return int(body_)

    def add_truncated_sphere(
        self,
        centre: ArrayLike,
        radius: float,
        density: float,
        level: int,
        motion: int = constants.MOTION_FREE,
    ) -> int:
        """
        As add_sphere, for the part of the sphere above the wall: a hemisphere if the centre has z = 0.
        """
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        motion = whole("motion", motion, np.int32)
        shapes = Shapes()
        centre_ = shapes.take("centre", centre, np.float64, (3,))
        body_ = np.empty((), np.int64)
        check(
            raw.osk_add_truncated_sphere(
                self._pointer, address(centre_), radius, density, level, motion, address(body_)
            )
        )
        return int(body_)

    def add_ellipsoid(
        self,
        centre: ArrayLike,
        semi_axes: ArrayLike,
        density: float,
        level: int,
        axes: ArrayLike | None = None,
        motion: int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds a rigid ellipsoid with semi_axes[3] along the perpendicular directions axes[3][3], or along x, y
        and z if that is None. Its beads are those of a sphere of this level and its smallest radius.
        """
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        motion = whole("motion", motion, np.int32)
        shapes = Shapes()
        centre_ = shapes.take("centre", centre, np.float64, (3,))
        semi_axes_ = shapes.take("semi_axes", semi_axes, np.float64, (3,))
        axes_ = shapes.optional("axes", axes, np.float64, (3, 3))
        body_ = np.empty((), np.int64)
        check(
            raw.osk_add_ellipsoid(
                self._pointer,
                address(centre_),
                address(semi_axes_),
                address(axes_),
                density,
                level,
                motion,
                address(body_),
            )
        )
        return int(body_)

    def add_rod(
        self,
        start: ArrayLike,
        finish: ArrayLike,
        radius: float,
        density: float,
        level: int,
        motion: int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds a rigid cylinder from start[3] to finish[3], with a hemisphere added at each. Its beads are those
        of a sphere of this level and radius.
        """
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        motion = whole("motion", motion, np.int32)
        shapes = Shapes()
        start_ = shapes.take("start", start, np.float64, (3,))
        finish_ = shapes.take("finish", finish, np.float64, (3,))
        body_ = np.empty((), np.int64)
        check(
            raw.osk_add_rod(
                self._pointer,
                address(start_),
                address(finish_),
                radius,
                density,
                level,
                motion,
                address(body_),
            )
        )
        return int(body_)

    def add_elastic_sphere(
        self,
        centre: ArrayLike,
        radius: float,
        density: float,
        level: int,
        construction: int,
        stiffness: float,
        friction: float = 0.0,
    ) -> Members:
        """
        Adds a sphere whose beads are joined to their neighbours by relaxed springs. `members` gets the first
        bead, the number of beads, the first spring and the number of springs.
        """
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        construction = whole("construction", construction, np.int32)
        stiffness = as_real("stiffness", stiffness)
        friction = as_real("friction", friction)
        shapes = Shapes()
        centre_ = shapes.take("centre", centre, np.float64, (3,))
        members_ = np.empty((4,), np.int64)
        check(
            raw.osk_add_elastic_sphere(
                self._pointer,
                address(centre_),
                radius,
                density,
                level,
                construction,
                stiffness,
                friction,
                address(members_),
            )
        )
        return Members(int(members_[0]), int(members_[1]), int(members_[2]), int(members_[3]))

    def add_chain(
        self,
        start: ArrayLike,
        finish: ArrayLike,
        n: int,
        radius: float,
        excess_mass: float,
        stiffness: float,
        friction: float = 0.0,
    ) -> Members:
        """
        Adds n equal beads from start[3] to finish[3], each joined to the next by a relaxed spring. `members`
        is as in add_elastic_sphere.
        """
        n = whole("n", n, np.uintp)
        radius = as_real("radius", radius)
        excess_mass = as_real("excess_mass", excess_mass)
        stiffness = as_real("stiffness", stiffness)
        friction = as_real("friction", friction)
        shapes = Shapes()
        start_ = shapes.take("start", start, np.float64, (3,))
        finish_ = shapes.take("finish", finish, np.float64, (3,))
        members_ = np.empty((4,), np.int64)
        check(
            raw.osk_add_chain(
                self._pointer,
                address(start_),
                address(finish_),
                n,
                radius,
                excess_mass,
                stiffness,
                friction,
                address(members_),
            )
        )
        return Members(int(members_[0]), int(members_[1]), int(members_[2]), int(members_[3]))

    def add_network(
        self, beads: ArrayLike, cutoff: float, stiffness: float, friction: float = 0.0
    ) -> Network:
        """
        Joins every two of beads[n] that are within `cutoff` by a relaxed spring. `first` and `count` get the
        first new spring and their number.
        """
        cutoff = as_real("cutoff", cutoff)
        stiffness = as_real("stiffness", stiffness)
        friction = as_real("friction", friction)
        shapes = Shapes()
        beads_ = shapes.take(
            "beads", selected("beads", beads, lambda: self.count(constants.COUNT_BEADS)), np.int64, ("n",)
        )
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        n_springs_ = np.empty((), np.int64)
        check(
            raw.osk_add_network(
                self._pointer,
                n,
                address(beads_),
                cutoff,
                stiffness,
                friction,
                address(first_),
                address(n_springs_),
            )
        )
        return Network(int(first_), int(n_springs_))

    def set_tolerance(self, tolerance: float) -> None:
        """
        Promises mobility entries within `tolerance` of the largest one, and loads within ten times it. From
        1e-2 to 1e-8; 1e-4 at first.
        """
        tolerance = as_real("tolerance", tolerance)
        check(raw.osk_set_tolerance(self._pointer, tolerance))

    def set_engine(self, engine: int) -> None:
        """
        Chooses the engine, an ENGINE_ constant.
        """
        engine = whole("engine", engine, np.int32)
        check(raw.osk_set_engine(self._pointer, engine))

    def set_device(self, device: int) -> None:
        """
        Chooses the device, an DEVICE_ constant. A GPU is first checked against the CPU; if it cannot be used,
        the status is ERROR_DEVICE and the domain stays where it was.
        """
        device = whole("device", device, np.int32)
        check(raw.osk_set_device(self._pointer, device))

    def set_threads(self, threads: int) -> None:
        """
        Sets the most threads a call may use; 0, as at first, is all that the process may use. Results are the
        same bits for any number.
        """
        threads = whole("threads", threads, np.int32)
        check(raw.osk_set_threads(self._pointer, threads))

    def set_memory_limit(self, bytes: float) -> None:
        """
        Sets the most memory a call may use, in bytes; 0, as at first, is three quarters of what the machine
        allows.
        """
        bytes = as_real("bytes", bytes)
        check(raw.osk_set_memory_limit(self._pointer, bytes))

    def get_memory_limit(self) -> float:
        """
        The memory limit in force, in bytes.
        """
        bytes_ = np.empty((), np.float64)
        check(raw.osk_get_memory_limit(self._pointer, address(bytes_)))
        return float(bytes_)

    def set_method(self, method: int) -> None:
        """
        Chooses the iterative route's method, an METHOD_ constant.
        """
        method = whole("method", method, np.int32)
        check(raw.osk_set_method(self._pointer, method))

    def set_anderson(self, depth: int, relaxation: float, period: int) -> None:
        """
        Sets the Anderson scheme's history m (100 at first), its relaxation beta (0, as at first, picks a
        stable one) and the iterations from one Anderson step to the next (2).
        """
        depth = whole("depth", depth, np.int32)
        relaxation = as_real("relaxation", relaxation)
        period = whole("period", period, np.int32)
        check(raw.osk_set_anderson(self._pointer, depth, relaxation, period))

    def set_product_limit(self, limit: int) -> None:
        """
        Sets the most mobility products that one iteration may use; 1000 at first.
        """
        limit = whole("limit", limit, np.int64)
        check(raw.osk_set_product_limit(self._pointer, limit))

    def set_interpolation(self, interpolate: bool) -> None:
        """
        With 0, spectra are solved at every frequency. Otherwise, as at first, long ones are interpolated.
        """
        interpolate = as_flag("interpolate", interpolate)
        check(raw.osk_set_interpolation(self._pointer, interpolate))

    def set_cuda_device(self, device: int) -> None:
        """
        As set_device with DEVICE_CUDA, for any GPU and not just the first.
        """
        device = whole("device", device, np.int32)
        check(raw.osk_set_cuda_device(self._pointer, device))

    def estimate(self, omega: float, route: int = constants.ROUTE_AUTO) -> Estimate:
        """
        What a solve by `route`, an ROUTE_ constant, would use: about its most memory in bytes, its engine and
        its route. It answers past the memory limit too.
        """
        omega = as_real("omega", omega)
        route = whole("route", route, np.int32)
        bytes_ = np.empty((), np.float64)
        chosen_engine_ = np.empty((), np.int32)
        chosen_route_ = np.empty((), np.int32)
        check(
            raw.osk_estimate(
                self._pointer, omega, route, address(bytes_), address(chosen_engine_), address(chosen_route_)
            )
        )
        return Estimate(float(bytes_), int(chosen_engine_), int(chosen_route_))

    def grid(self, omega: float) -> Grid:
        """
        The grid that the tolerance asks for: its points shape[3], the heights slab[2] between which it lies,
        the half-width `support` of the widest kernel, and the `radius` that a Peskin bead really has on it
        (for Gaussian beads, the smallest radius).
        """
        omega = as_real("omega", omega)
        shape_ = np.empty((3,), np.int64)
        slab_ = np.empty((2,), np.float64)
        support_ = np.empty((), np.float64)
        radius_ = np.empty((), np.float64)
        check(
            raw.osk_grid(
                self._pointer, omega, address(shape_), address(slab_), address(support_), address(radius_)
            )
        )
        return Grid(shape_, slab_, float(support_), float(radius_))

    def solve(self, omega: float) -> Solution:
        """
        Solves at the angular frequency omega, by the route estimated to be faster.
        """
        omega = as_real("omega", omega)
        solution_ = Solution._vacancy()
        self._watch(raw.osk_solve, self._pointer, omega, byref(solution_))
        return Solution._adopt(solution_)

    def solve_mobility(self, omega: float) -> Solution:
        """
        Solves by forming the mobility matrix, which is kept while only bonds, masses and forces change.
        """
        omega = as_real("omega", omega)
        solution_ = Solution._vacancy()
        self._watch(raw.osk_solve_mobility, self._pointer, omega, byref(solution_))
        return Solution._adopt(solution_)

    def solve_iterative(self, omega: float) -> Solution:
        """
        Solves by iterating on mobility products; see set_method.
        """
        omega = as_real("omega", omega)
        solution_ = Solution._vacancy()
        self._watch(raw.osk_solve_iterative, self._pointer, omega, byref(solution_))
        return Solution._adopt(solution_)

    def last_residual(self) -> LastResidual:
        """
        The relative residual and the products of the domain's last solve that succeeded or gave
        ERROR_NOT_CONVERGED, also within a sweep, an ensemble, a spectrum or a fit.
        """
        residual_ = np.empty((), np.float64)
        products_ = np.empty((), np.int64)
        check(raw.osk_last_residual(self._pointer, address(residual_), address(products_)))
        return LastResidual(float(residual_), int(products_))

    def mobility_apply(self, omega: float, forces: ArrayLike) -> NDArray[np.complex128]:
        """
        The velocities that forces on the beads give, with the wall at rest; both are complex[n_beads][3], and
        may be the same array. The set-up is kept while positions and omega are.
        """
        omega = as_real("omega", omega)
        shapes = Shapes()
        forces_ = shapes.take("forces", forces, np.complex128, ("n_beads", 3))
        n_beads = shapes.length("n_beads")
        velocities_ = np.empty((n_beads, 3), np.complex128)
        self._watch(
            raw.osk_mobility_apply, self._pointer, omega, n_beads, address(forces_), address(velocities_)
        )
        return velocities_

    def mobility_matrix(self, omega: float) -> NDArray[np.complex128]:
        """
        The symmetric mobility matrix: complex[3 n_beads][3 n_beads].
        """
        omega = as_real("omega", omega)
        n_beads = self.count(constants.COUNT_BEADS)
        mobility_ = np.empty((3 * n_beads, 3 * n_beads), np.complex128)
        self._watch(raw.osk_mobility_matrix, self._pointer, omega, n_beads, address(mobility_))
        return mobility_

    def qcm_sweep(self, f0: float, overtones: ArrayLike, z_q: float = constants.QUARTZ_IMPEDANCE) -> Shifts:
        """
        Solves at overtones[n] of a resonator with fundamental frequency f0 and acoustic impedance z_q, and
        gives its shifts from the bare liquid: Delta f, Delta f/n, Delta Gamma, Delta D (a pure number) and
        the acoustic ratio -Delta D/(Delta f/n), which is 0 where Delta f is. Each is real[n].
        """
        f0 = as_real("f0", f0)
        z_q = as_real("z_q", z_q)
        shapes = Shapes()
        overtones_ = shapes.take("overtones", overtones, np.int32, ("n",))
        n = shapes.length("n")
        df_ = np.empty((n,), np.float64)
        df_per_n_ = np.empty((n,), np.float64)
        dgamma_ = np.empty((n,), np.float64)
        dd_ = np.empty((n,), np.float64)
        acoustic_ratio_ = np.empty((n,), np.float64)
        self._watch(
            raw.osk_qcm_sweep,
            self._pointer,
            f0,
            z_q,
            n,
            address(overtones_),
            address(df_),
            address(df_per_n_),
            address(dgamma_),
            address(dd_),
            address(acoustic_ratio_),
        )
        return Shifts(df_, df_per_n_, dgamma_, dd_, acoustic_ratio_)

    def thermal_spectrum(self, kT: float, weights_xyz: ArrayLike, omega: ArrayLike) -> NDArray[np.float64]:
        """
        The one-sided thermal density per hertz, psd[n], at the angular frequencies omega[n], of the sum of
        the beads' displacements times weights_xyz[n_beads][3]. Its integral over frequency in hertz is that
        sum's variance. The wall is at rest, and external forces are left out. At omega = 0 it is the limit,
        which is infinite if nothing holds the sum.
        """
        kT = as_real("kT", kT)
        shapes = Shapes()
        weights_xyz_ = shapes.take("weights_xyz", weights_xyz, np.float64, ("n_beads", 3))
        omega_ = shapes.take("omega", omega, np.float64, ("n",))
        n_beads = shapes.length("n_beads")
        n = shapes.length("n")
        psd_ = np.empty((n,), np.float64)
        self._watch(
            raw.osk_thermal_spectrum,
            self._pointer,
            kT,
            n_beads,
            address(weights_xyz_),
            n,
            address(omega_),
            address(psd_),
        )
        return psd_

    def susceptibility(self, weights_xyz: ArrayLike, omega: ArrayLike) -> Susceptibility:
        """
        The same observable's displacement per unit force, chi complex[n]. `solves` gets the number of
        frequencies that were solved and not interpolated.
        """
        shapes = Shapes()
        weights_xyz_ = shapes.take("weights_xyz", weights_xyz, np.float64, ("n_beads", 3))
        omega_ = shapes.take("omega", omega, np.float64, ("n",))
        n_beads = shapes.length("n_beads")
        n = shapes.length("n")
        chi_ = np.empty((n,), np.complex128)
        solves_ = np.empty((), np.int64)
        self._watch(
            raw.osk_susceptibility,
            self._pointer,
            n_beads,
            address(weights_xyz_),
            n,
            address(omega_),
            address(chi_),
            address(solves_),
        )
        return Susceptibility(chi_, int(solves_))

    def rigid_mode(self, beads: ArrayLike, mode: int) -> NDArray[np.float64]:
        """
        The weights_xyz[n_beads][3] of the mean displacement of beads[n] along x, y or z (mode 0 to 2), or of
        their mean rotation about that axis through their mean position (3 to 5).
        """
        mode = whole("mode", mode, np.int32)
        shapes = Shapes()
        beads_ = shapes.take(
            "beads", selected("beads", beads, lambda: self.count(constants.COUNT_BEADS)), np.int64, ("n",)
        )
        n = shapes.length("n")
        n_beads = self.count(constants.COUNT_BEADS)
        weights_xyz_ = np.empty((n_beads, 3), np.float64)
        check(raw.osk_rigid_mode(self._pointer, n, address(beads_), mode, n_beads, address(weights_xyz_)))
        return weights_xyz_

    def ensemble_load(self, ensemble: Ensemble, omega: float) -> EnsembleLoad:
        """
        The mean load, one complex number, and the standard errors of its two parts, real[2]. They take frames
        as independent, and are infinite for one frame and 0 for tethers.
        """
        omega = as_real("omega", omega)
        load_ = np.empty((), np.complex128)
        standard_error_ = np.empty((2,), np.float64)
        self._watch(
            raw.osk_ensemble_load,
            self._pointer,
            Ensemble._of(ensemble),
            omega,
            address(load_),
            address(standard_error_),
        )
        return EnsembleLoad(complex(load_), standard_error_)

    def ensemble_sweep(
        self, ensemble: Ensemble, f0: float, overtones: ArrayLike, z_q: float = constants.QUARTZ_IMPEDANCE
    ) -> EnsembleSweep:
        """
        The mean Delta f/n and Delta D at overtones[n], and their standard errors. Each is real[n].
        """
        f0 = as_real("f0", f0)
        z_q = as_real("z_q", z_q)
        shapes = Shapes()
        overtones_ = shapes.take("overtones", overtones, np.int32, ("n",))
        n = shapes.length("n")
        df_per_n_ = np.empty((n,), np.float64)
        dd_ = np.empty((n,), np.float64)
        df_per_n_error_ = np.empty((n,), np.float64)
        dd_error_ = np.empty((n,), np.float64)
        self._watch(
            raw.osk_ensemble_sweep,
            self._pointer,
            Ensemble._of(ensemble),
            f0,
            z_q,
            n,
            address(overtones_),
            address(df_per_n_),
            address(dd_),
            address(df_per_n_error_),
            address(dd_error_),
        )
        return EnsembleSweep(df_per_n_, dd_, df_per_n_error_, dd_error_)

    def ensemble_map(
        self, ensemble: Ensemble, omega: float, stiffness: ArrayLike, friction: ArrayLike
    ) -> NDArray[np.complex128]:
        """
        A tether ensemble's mean load for every stiffness and friction of the linker: loads
        complex[n_stiffness][n_friction]. The whole map costs two solves for each member.
        """
        omega = as_real("omega", omega)
        shapes = Shapes()
        stiffness_ = shapes.take("stiffness", stiffness, np.float64, ("n_stiffness",))
        friction_ = shapes.take("friction", friction, np.float64, ("n_friction",))
        n_stiffness = shapes.length("n_stiffness")
        n_friction = shapes.length("n_friction")
        loads_ = np.empty((n_stiffness, n_friction), np.complex128)
        self._watch(
            raw.osk_ensemble_map,
            self._pointer,
            Ensemble._of(ensemble),
            omega,
            n_stiffness,
            address(stiffness_),
            n_friction,
            address(friction_),
            address(loads_),
        )
        return loads_


class Fit(Mutable):
    """
    Measured shifts, the parameters to explain them by, and the result once it has been run.
    """

    _destroy = raw.osk_fit_destroy

    def __init__(
        self,
        f0: float,
        convention: int,
        dd_unit: float,
        overtones: ArrayLike,
        df: ArrayLike,
        df_sigma: ArrayLike,
        dd: ArrayLike,
        dd_sigma: ArrayLike,
        z_q: float = constants.QUARTZ_IMPEDANCE,
    ) -> None:
        """
        Takes the shifts measured at overtones[n], with their standard deviations; each is real[n].
        `convention`, an CONVENTION_ constant, says whether df is divided by n, and `dd_unit` what 1 stands
        for in dd: 1e-6 on most instruments. NaN, or an infinite deviation, marks a missing value.
        """
        f0 = as_real("f0", f0)
        z_q = as_real("z_q", z_q)
        convention = whole("convention", convention, np.int32)
        dd_unit = as_real("dd_unit", dd_unit)
        shapes = Shapes()
        overtones_ = shapes.take("overtones", overtones, np.int32, ("n",))
        df_ = shapes.take("df", df, np.float64, ("n",), missing=True)
        df_sigma_ = shapes.take("df_sigma", df_sigma, np.float64, ("n",), missing=True)
        dd_ = shapes.take("dd", dd, np.float64, ("n",), missing=True)
        dd_sigma_ = shapes.take("dd_sigma", dd_sigma, np.float64, ("n",), missing=True)
        n = shapes.length("n")
        out_ = Fit._vacancy()
        check(
            raw.osk_fit_create(
                f0,
                z_q,
                convention,
                dd_unit,
                n,
                address(overtones_),
                address(df_),
                address(df_sigma_),
                address(dd_),
                address(dd_sigma_),
                byref(out_),
            )
        )
        self._own(out_)

    def copy(self) -> Fit:
        """
        Creates an independent copy, with the same data, parameters and result.
        """
        duplicate_ = Fit._vacancy()
        check(raw.osk_fit_copy(self._pointer, byref(duplicate_)))
        return Fit._adopt(duplicate_)

    def add_parameter(self, quantity: int, members: ArrayLike, start: float) -> int:
        """
        Adds one value of `quantity`, an QUANTITY_ constant, that members[n] share. It is sought from `start`,
        which may be zero or far off, but negative only for a mass. `parameter` gets its index.
        """
        quantity = whole("quantity", quantity, np.int32)
        start = as_real("start", start)
        shapes = Shapes()
        members_ = shapes.take("members", selected("members", members), np.int64, ("n",))
        n = shapes.length("n")
        parameter_ = np.empty((), np.int64)
        check(
            raw.osk_fit_add_parameter(
                self._pointer, quantity, n, address(members_), start, address(parameter_)
            )
        )
        return int(parameter_)

    def run(self, domain: Domain, ensemble: Ensemble | None = None) -> None:
        """
        Fits the structure in `domain`, averaged over `ensemble` unless that is None. The domain is not
        changed. A search that stops short of a minimum gives ERROR_INACCURATE.
        """
        domain._watch(
            raw.osk_fit_run,
            self._pointer,
            Domain._of(domain),
            None if ensemble is None else Ensemble._of(ensemble),
        )

    def counts(self) -> FitCounts:
        """
        The numbers of overtones and of parameters.
        """
        n_overtones_ = np.empty((), np.int64)
        n_parameters_ = np.empty((), np.int64)
        check(raw.osk_fit_counts(self._pointer, address(n_overtones_), address(n_parameters_)))
        return FitCounts(int(n_overtones_), int(n_parameters_))

    def parameters(self) -> Parameters:
        """
        The n parameters' values[n], standard_errors[n] (infinite where the data say nothing) and
        correlations[n][n]. determined[n] is 0 where the error exceeds the value.
        """
        n = self.counts().n_parameters
        values_ = np.empty((n,), np.float64)
        standard_errors_ = np.empty((n,), np.float64)
        correlations_ = np.empty((n, n), np.float64)
        determined_ = np.empty((n,), np.int32)
        check(
            raw.osk_fit_parameters(
                self._pointer,
                n,
                address(values_),
                address(standard_errors_),
                address(correlations_),
                address(determined_),
            )
        )
        return Parameters(values_, standard_errors_, correlations_, determined_ != 0)

    def residuals(self) -> Residuals:
        """
        Model less data at the n overtones, in standard deviations: residuals[n][2], frequency then
        dissipation, and the sum of their squares.
        """
        n = self.counts().n_overtones
        residuals_ = np.empty((n, 2), np.float64)
        chi_square_ = np.empty((), np.float64)
        check(raw.osk_fit_residuals(self._pointer, n, address(residuals_), address(chi_square_)))
        return Residuals(residuals_, float(chi_square_))


def place_discs(lx: float, ly: float, radius: float, n: int, seed: int) -> NDArray[np.float64]:
    """
    Random centres xy[n][2] of discs that do not overlap in a periodic box, up to a coverage of 0.5. One seed
    always gives the same centres.
    """
    lx = as_real("lx", lx)
    ly = as_real("ly", ly)
    radius = as_real("radius", radius)
    n = whole("n", n, np.uintp)
    seed = whole("seed", seed, np.uint64)
    xy_ = np.empty((n, 2), np.float64)
    check(raw.osk_place_discs(lx, ly, radius, n, seed, address(xy_)))
    return xy_


def cuda_device_count() -> int:
    """
    The number of NVIDIA GPUs. A missing driver is ERROR_DEVICE.
    """
    count_ = np.empty((), np.int32)
    check(raw.osk_cuda_device_count(address(count_)))
    return int(count_)


def cuda_device_info(device: int) -> CudaDeviceInfo:
    """
    A GPU's name, cut to fit name[name_size] with its final zero, and its memory in bytes.
    """
    device = whole("device", device, np.int32)
    name_size = 256
    name_ = np.empty((name_size,), np.uint8)
    bytes_ = np.empty((), np.float64)
    check(raw.osk_cuda_device_info(device, name_size, address(name_), address(bytes_)))
    return CudaDeviceInfo(name_.tobytes().partition(b"\0")[0].decode(errors="replace"), float(bytes_))


def qcm_shifts(
    f0: float, overtones: ArrayLike, z: ArrayLike, z_q: float = constants.QUARTZ_IMPEDANCE
) -> Shifts:
    """
    The same shifts, for the given impedances z, complex[n].
    """
    f0 = as_real("f0", f0)
    z_q = as_real("z_q", z_q)
    shapes = Shapes()
    overtones_ = shapes.take("overtones", overtones, np.int32, ("n",))
    z_ = shapes.take("z", z, np.complex128, ("n",))
    n = shapes.length("n")
    df_ = np.empty((n,), np.float64)
    df_per_n_ = np.empty((n,), np.float64)
    dgamma_ = np.empty((n,), np.float64)
    dd_ = np.empty((n,), np.float64)
    acoustic_ratio_ = np.empty((n,), np.float64)
    check(
        raw.osk_qcm_shifts(
            f0,
            z_q,
            n,
            address(overtones_),
            address(z_),
            address(df_),
            address(df_per_n_),
            address(dgamma_),
            address(dd_),
            address(acoustic_ratio_),
        )
    )
    return Shifts(df_, df_per_n_, dgamma_, dd_, acoustic_ratio_)


def ensemble_gaussian_tether(mean: float, deviation: float, min_height: float, order: int) -> Ensemble:
    """
    The paper's tether ensemble: a Gaussian length, and any direction that ends at least `min_height` above
    the wall. `order`, from 3 to 32, sets the quadrature: 6 order^3 members at 3 order heights.
    """
    mean = as_real("mean", mean)
    deviation = as_real("deviation", deviation)
    min_height = as_real("min_height", min_height)
    order = whole("order", order, np.int32)
    ensemble_ = Ensemble._vacancy()
    check(raw.osk_ensemble_gaussian_tether(mean, deviation, min_height, order, byref(ensemble_)))
    return Ensemble._adopt(ensemble_)


def ensemble_tethers(vectors: ArrayLike, weights: ArrayLike) -> Ensemble:
    """
    Any tether ensemble. What hangs on the domain's one linker is carried, without turning, so that the linker
    is relaxed along each of vectors[n][3]. All else stays. weights[n] are normalised.
    """
    shapes = Shapes()
    vectors_ = shapes.take("vectors", vectors, np.float64, ("n", 3))
    weights_ = shapes.take("weights", weights, np.float64, ("n",))
    n = shapes.length("n")
    ensemble_ = Ensemble._vacancy()
    check(raw.osk_ensemble_tethers(n, address(vectors_), address(weights_), byref(ensemble_)))
    return Ensemble._adopt(ensemble_)


def ensemble_frames(xyz: ArrayLike, relax: bool) -> Ensemble:
    """
    Equally weighted frames xyz[n_frames][n_beads][3]. Unless `relax` is 0, each is taken as an equilibrium of
    the bonds; with 0, they keep their rest lengths.
    """
    relax = as_flag("relax", relax)
    shapes = Shapes()
    xyz_ = shapes.take("xyz", xyz, np.float64, ("n_frames", "n_beads", 3))
    n_frames = shapes.length("n_frames")
    n_beads = shapes.length("n_beads")
    ensemble_ = Ensemble._vacancy()
    check(raw.osk_ensemble_frames(n_frames, n_beads, address(xyz_), relax, byref(ensemble_)))
    return Ensemble._adopt(ensemble_)


def ensemble_frames_in_boxes(xyz: ArrayLike, boxes: ArrayLike, relax: bool) -> Ensemble:
    """
    As ensemble_frames, for a run at constant pressure: each frame has its own lx and ly in
    boxes[n_frames][2]. Anchors stay where they are.
    """
    relax = as_flag("relax", relax)
    shapes = Shapes()
    xyz_ = shapes.take("xyz", xyz, np.float64, ("n_frames", "n_beads", 3))
    boxes_ = shapes.take("boxes", boxes, np.float64, ("n_frames", 2))
    n_frames = shapes.length("n_frames")
    n_beads = shapes.length("n_beads")
    ensemble_ = Ensemble._vacancy()
    check(
        raw.osk_ensemble_frames_in_boxes(
            n_frames, n_beads, address(xyz_), address(boxes_), relax, byref(ensemble_)
        )
    )
    return Ensemble._adopt(ensemble_)
