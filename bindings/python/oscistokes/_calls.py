"""The classes and functions. Generated from include/oscistokes.h by `make bindings`."""

from __future__ import annotations

from ctypes import byref
from os import PathLike
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _raw as raw
from . import constants
from ._arrays import Shapes, address, as_flag, as_index, as_option, as_real, as_text, selected, whole
from ._callbacks import Watched
from ._errors import check
from ._handle import _M, Handle, Mutable

__all__ = [
    "AnalysisCounts",
    "Beads",
    "Bodies",
    "Body",
    "BodySpringEnds",
    "BodySpringGradient",
    "BodySusceptibility",
    "Cell",
    "Choice",
    "ContactGradient",
    "CudaDeviceInfo",
    "EnsembleLoad",
    "EnsembleSweep",
    "Estimate",
    "EstimateDevice",
    "ExactSpheres",
    "Finding",
    "FitCounts",
    "FittedShifts",
    "FittedSpectrum",
    "Flow",
    "Fluid",
    "Goodness",
    "Gradient",
    "GradientCounts",
    "Grid",
    "History",
    "ImpedanceParts",
    "Interval",
    "LastResidual",
    "LinkerEnds",
    "MeanCounts",
    "Members",
    "Method",
    "Misfit",
    "NamedQuantity",
    "Network",
    "Overview",
    "Parameters",
    "Profile",
    "RecordedShifts",
    "RecordingCounts",
    "Residuals",
    "Sensors",
    "Settings",
    "ShapeSusceptibility",
    "Shifts",
    "SimulatedShifts",
    "SolutionCounts",
    "SpectrumCounts",
    "SpectrumPoints",
    "SphereDegrees",
    "SphereGradient",
    "StreamedShifts",
    "Susceptibility",
    "TransverseGradient",
    "Window",
    "WindowMean",
    "Solution",
    "Ensemble",
    "Domain",
    "Fit",
    "Recording",
    "Spectrum",
    "Analysis",
    "Mean",
    "place_discs",
    "cuda_device_count",
    "cuda_device_info",
    "add_cuda_folder",
    "qcm_shifts",
    "ensemble_gaussian_tether",
    "ensemble_tethers",
    "ensemble_frames",
    "ensemble_frames_in_boxes",
    "read_recording",
    "read_recording_columns",
    "read_spectrum",
    "series_spectrum",
    "format_quantity",
    "domain_from_bytes",
    "solution_from_bytes",
    "ensemble_from_bytes",
    "mean_from_bytes",
]


class AnalysisCounts(NamedTuple):
    """
    The results of `counts`, which describes them.
    """

    n_quantities: int
    n_fitted: int
    n_points: int
    n_overtones: int


class Beads(NamedTuple):
    """
    The results of `get_beads`, which describes them.
    """

    xyz: NDArray[np.float64]
    radius: NDArray[np.float64]
    excess_mass: NDArray[np.float64]


class Bodies(NamedTuple):
    """
    The results of `bodies`, which describes them.
    """

    velocity: NDArray[np.complex128]
    rotation: NDArray[np.complex128]
    force: NDArray[np.complex128]
    torque: NDArray[np.complex128]


class Body(NamedTuple):
    """
    The results of `get_body`, which describes them.
    """

    n_beads: int
    centre: NDArray[np.float64]


class BodySpringEnds(NamedTuple):
    """
    The results of `get_body_spring_ends`, which describes them.
    """

    xyz: NDArray[np.float64]
    partner_xyz: NDArray[np.float64]


class BodySpringGradient(NamedTuple):
    """
    The results of `body_spring_gradient`, which describes them.
    """

    d_stiffness: NDArray[np.complex128]
    d_friction: NDArray[np.complex128]
    d_transverse_friction: NDArray[np.complex128]
    d_rest_length: NDArray[np.complex128]


class BodySusceptibility(NamedTuple):
    """
    The results of `body_susceptibility`, which describes them.
    """

    chi: NDArray[np.complex128]
    solves: int


class Cell(NamedTuple):
    """
    The results of `get_cell`, which describes them.
    """

    boundary: constants.Boundary
    lx: float
    ly: float


class Choice(NamedTuple):
    """
    The results of `choice`, which describes them.
    """

    model: str
    reason: str
    n_models: int


class ContactGradient(NamedTuple):
    """
    The results of `contact_gradient`, which describes them.
    """

    d_stiffness: NDArray[np.complex128]
    d_friction: NDArray[np.complex128]


class CudaDeviceInfo(NamedTuple):
    """
    The results of `cuda_device_info`, which describes them.
    """

    name: str
    bytes: float


class EnsembleLoad(NamedTuple):
    """
    The results of `ensemble_load`, which describes them.
    """

    load: complex
    standard_error: NDArray[np.float64]


class EnsembleSweep(NamedTuple):
    """
    The results of `ensemble_sweep`, which describes them.
    """

    df_per_n: NDArray[np.float64]
    dd: NDArray[np.float64]
    df_per_n_error: NDArray[np.float64]
    dd_error: NDArray[np.float64]


class Estimate(NamedTuple):
    """
    The results of `estimate`, which describes them.
    """

    bytes: float
    chosen_engine: constants.Engine
    chosen_route: constants.Route


class EstimateDevice(NamedTuple):
    """
    The results of `estimate_device`, which describes them.
    """

    device: constants.Device
    bytes: float


class ExactSpheres(NamedTuple):
    """
    The results of `get_exact_spheres`, which describes them.
    """

    bodies: NDArray[np.int64]
    xyz: NDArray[np.float64]
    radius: NDArray[np.float64]
    density: NDArray[np.float64]


class Finding(NamedTuple):
    """
    The results of `finding`, which describes them.
    """

    value: float
    standard_error: float


class FitCounts(NamedTuple):
    """
    The results of `counts`, which describes them.
    """

    n_overtones: int
    n_parameters: int


class FittedShifts(NamedTuple):
    """
    The results of `fitted_shifts`, which describes them.
    """

    time: NDArray[np.float64]
    overtones: NDArray[np.int32]
    df_per_n: NDArray[np.float64]
    dd: NDArray[np.float64]
    df_model: NDArray[np.float64]
    dd_model: NDArray[np.float64]
    df_residuals: NDArray[np.float64]
    dd_residuals: NDArray[np.float64]


class FittedSpectrum(NamedTuple):
    """
    The results of `fitted_spectrum`, which describes them.
    """

    frequency: NDArray[np.float64]
    psd: NDArray[np.float64]
    model: NDArray[np.float64]
    residuals: NDArray[np.float64]


class Flow(NamedTuple):
    """
    The results of `flow`, which describes them.
    """

    velocity: NDArray[np.complex128]
    pressure: NDArray[np.complex128]


class Fluid(NamedTuple):
    """
    The results of `get_fluid`, which describes them.
    """

    viscosity: complex
    density: float


class Goodness(NamedTuple):
    """
    The results of `goodness`, which describes them.
    """

    chi_square: float
    freedom: float
    error_scale: float
    rejected: bool


class Gradient(NamedTuple):
    """
    The results of `spring_gradient`, which describes them.
    """

    d_stiffness: NDArray[np.complex128]
    d_friction: NDArray[np.complex128]


class GradientCounts(NamedTuple):
    """
    The results of `gradient_counts`, which describes them.
    """

    n_springs: int
    n_linkers: int
    n_contacts: int


class Grid(NamedTuple):
    """
    The results of `grid`, which describes them.
    """

    shape: NDArray[np.int64]
    slab: NDArray[np.float64]
    support: float
    radius: float


class History(NamedTuple):
    """
    The results of `history`, which describes them.
    """

    time: NDArray[np.float64]
    values: NDArray[np.float64]
    standard_errors: NDArray[np.float64]


class ImpedanceParts(NamedTuple):
    """
    The results of `impedance_parts`, which describes them.
    """

    contact: complex
    hydrodynamic: complex


class Interval(NamedTuple):
    """
    The results of `interval`, which describes them.
    """

    low: float
    high: float


class LastResidual(NamedTuple):
    """
    The results of `last_residual`, which describes them.
    """

    residual: float
    products: int


class LinkerEnds(NamedTuple):
    """
    The results of `get_linker_ends`, which describes them.
    """

    xyz: NDArray[np.float64]
    anchor_xy: NDArray[np.float64]


class MeanCounts(NamedTuple):
    """
    The results of `counts`, which describes them.
    """

    n_frames: int
    n_overtones: int


class Members(NamedTuple):
    """
    The results of `add_elastic_sphere`, which describes them.
    """

    first_bead: int
    n_beads: int
    first_spring: int
    n_springs: int


class Method(NamedTuple):
    """
    The results of `method`, which describes them.
    """

    engine: constants.Engine
    route: constants.Route
    residual: float


class Misfit(NamedTuple):
    """
    The results of `misfit`, which describes them.
    """

    df_per_n: float
    dd: float
    grade: constants.Grade


class NamedQuantity(NamedTuple):
    """
    The results of `quantity`, which describes them.
    """

    name: str
    unit: str
    meaning: str
    role: constants.Role


class Network(NamedTuple):
    """
    The results of `add_network`, which describes them.
    """

    first: int
    n_springs: int


class Overview(NamedTuple):
    """
    The results of `overview`, which describes them.
    """

    f0: float
    baseline: NDArray[np.float64]
    overtones: NDArray[np.int32]
    fitted: NDArray[np.bool_]
    df_sigma: NDArray[np.float64]
    dd_sigma: NDArray[np.float64]


class Parameters(NamedTuple):
    """
    The results of `parameters`, which describes them.
    """

    values: NDArray[np.float64]
    standard_errors: NDArray[np.float64]
    correlations: NDArray[np.float64]
    determined: NDArray[np.bool_]


class Profile(NamedTuple):
    """
    The results of `profile`, which describes them.
    """

    model: str
    chi_square: NDArray[np.float64]


class RecordedShifts(NamedTuple):
    """
    The results of `shifts`, which describes them.
    """

    time: NDArray[np.float64]
    df_per_n: NDArray[np.float64]
    dd: NDArray[np.float64]
    spikes: NDArray[np.bool_]


class RecordingCounts(NamedTuple):
    """
    The results of `counts`, which describes them.
    """

    n_times: int
    n_overtones: int
    n_sensors: int
    notes_size: int


class Residuals(NamedTuple):
    """
    The results of `residuals`, which describes them.
    """

    residuals: NDArray[np.float64]
    chi_square: float


class Sensors(NamedTuple):
    """
    The results of `sensors`, which describes them.
    """

    numbers: NDArray[np.int64]
    own: int


class Settings(NamedTuple):
    """
    The results of `get_settings`, which describes them.
    """

    tolerance: float
    engine: constants.Engine
    device: constants.Device
    threads: int
    method: constants.IterativeMethod
    anderson_depth: int
    anderson_relaxation: float
    anderson_period: int
    product_limit: int
    interpolation: bool
    kernel: constants.Kernel
    unwrapped: bool
    wall_velocity: NDArray[np.complex128]
    number_density: float


class ShapeSusceptibility(NamedTuple):
    """
    The results of `shape_susceptibility`, which describes them.
    """

    chi: NDArray[np.complex128]
    solves: int


class Shifts(NamedTuple):
    """
    The results of `qcm_sweep`, which describes them.
    """

    df: NDArray[np.float64]
    df_per_n: NDArray[np.float64]
    dgamma: NDArray[np.float64]
    dd: NDArray[np.float64]
    acoustic_ratio: NDArray[np.float64]


class SimulatedShifts(NamedTuple):
    """
    The results of `simulate_shifts`, which describes them.
    """

    df_per_n: NDArray[np.float64]
    dd: NDArray[np.float64]


class SolutionCounts(NamedTuple):
    """
    The results of `counts`, which describes them.
    """

    n_beads: int
    n_bodies: int


class SpectrumCounts(NamedTuple):
    """
    The results of `counts`, which describes them.
    """

    n_points: int
    notes_size: int


class SpectrumPoints(NamedTuple):
    """
    The results of `points`, which describes them.
    """

    frequency: NDArray[np.float64]
    psd: NDArray[np.float64]
    averages: NDArray[np.float64]


class SphereDegrees(NamedTuple):
    """
    The results of `sphere_degrees`, which describes them.
    """

    highest: int
    coupled: int


class SphereGradient(NamedTuple):
    """
    The results of `sphere_gradient`, which describes them.
    """

    d_density: complex
    d_shear_modulus: complex
    d_viscosity: complex
    d_membrane_moduli: NDArray[np.complex128]
    d_membrane_viscosities: NDArray[np.complex128]
    d_mass_per_area: complex


class StreamedShifts(NamedTuple):
    """
    The results of `shifts`, which describes them.
    """

    df_per_n: NDArray[np.float64]
    dd: NDArray[np.float64]
    df_per_n_error: NDArray[np.float64]
    dd_error: NDArray[np.float64]
    independent_frames: NDArray[np.float64]


class Susceptibility(NamedTuple):
    """
    The results of `susceptibility`, which describes them.
    """

    chi: NDArray[np.complex128]
    solves: int


class TransverseGradient(NamedTuple):
    """
    The results of `spring_transverse_gradient`, which describes them.
    """

    d_transverse_friction: NDArray[np.complex128]
    d_rest_length: NDArray[np.complex128]


class Window(NamedTuple):
    """
    The results of `get_window`, which describes them.
    """

    window: NDArray[np.float64]
    average: bool
    zero: constants.Zero


class WindowMean(NamedTuple):
    """
    The results of `window_mean`, which describes them.
    """

    df_per_n: NDArray[np.float64]
    dd: NDArray[np.float64]
    df_per_n_error: NDArray[np.float64]
    dd_error: NDArray[np.float64]


class Solution(Handle):
    """
    The response at one frequency. It outlives its domain, and many threads may read it at once.
    """

    _destroy = raw.osk_solution_destroy
    _from_bytes = raw.osk_solution_from_bytes

    def impedance(self) -> complex:
        """
        Gives the impedance, which is the stress on the wall per unit velocity, less the bare liquid's. On an
        unbounded plane, call set_number_density before solving.

        Results:
            z: The impedance. [complex; mass/(length^2 time)]
        """
        z_ = np.empty((), np.complex128)
        check(raw.osk_solution_impedance(self._pointer, address(z_)))
        return complex(z_)

    def impedance_parts(self) -> ImpedanceParts:
        """
        Splits the impedance into its two parts.

        Results:
            contact: The part that bonds and touching beads hand to the wall directly. [complex;
              mass/(length^2 time)]
            hydrodynamic: The part that is the liquid's shear stress. [complex; mass/(length^2 time)]
        """
        contact_ = np.empty((), np.complex128)
        hydrodynamic_ = np.empty((), np.complex128)
        check(raw.osk_solution_impedance_parts(self._pointer, address(contact_), address(hydrodynamic_)))
        return ImpedanceParts(complex(contact_), complex(hydrodynamic_))

    def bare_impedance(self) -> complex:
        """
        Gives the impedance of the liquid alone, which is -eta alpha with alpha^2 = -i omega rho/eta.

        Results:
            z: The bare liquid's impedance. [complex; mass/(length^2 time)]
        """
        z_ = np.empty((), np.complex128)
        check(raw.osk_solution_bare_impedance(self._pointer, address(z_)))
        return complex(z_)

    def load(self) -> complex:
        """
        Gives the load, which is the impedance times the area. It is also defined on an unbounded plane.

        Results:
            load: The load. [complex; mass/time]
        """
        load_ = np.empty((), np.complex128)
        check(raw.osk_solution_load(self._pointer, address(load_)))
        return complex(load_)

    def wall_force(self) -> NDArray[np.complex128]:
        """
        Gives the force on the wall, less the bare liquid's.

        Results:
            force: The force along x and y. [complex, 2; force]
        """
        force_ = np.empty((2,), np.complex128)
        check(raw.osk_solution_wall_force(self._pointer, address(force_)))
        return force_

    def counts(self) -> SolutionCounts:
        """
        Counts the beads and bodies of a solution.

        Results:
            n_beads: The number of beads. [integer]
            n_bodies: The number of bodies. [integer]
        """
        n_beads_ = np.empty((), np.int64)
        n_bodies_ = np.empty((), np.int64)
        check(raw.osk_solution_counts(self._pointer, address(n_beads_), address(n_bodies_)))
        return SolutionCounts(int(n_beads_), int(n_bodies_))

    def velocities(self) -> NDArray[np.complex128]:
        """
        Gives the beads' velocities in the laboratory.

        Results:
            velocities: The velocities. [complex, n_beads x 3; length/time]
        """
        n_beads = self.counts().n_beads
        velocities_ = np.empty((n_beads, 3), np.complex128)
        check(raw.osk_solution_velocities(self._pointer, n_beads, address(velocities_)))
        return velocities_

    def induced_forces(self) -> NDArray[np.complex128]:
        """
        Gives the forces that the beads exert on the liquid.

        Results:
            forces: The forces. [complex, n_beads x 3; force]
        """
        n_beads = self.counts().n_beads
        forces_ = np.empty((n_beads, 3), np.complex128)
        check(raw.osk_solution_induced_forces(self._pointer, n_beads, address(forces_)))
        return forces_

    def bodies(self) -> Bodies:
        """
        Gives the motion of the rigid bodies, and what they exert on the liquid.

        Results:
            velocity: The velocities of the bodies' centres. [complex, n_bodies x 3; length/time]
            rotation: The bodies' angular velocities. [complex, n_bodies x 3; radians/time]
            force: The forces that the bodies exert on the liquid. [complex, n_bodies x 3; force]
            torque: The torques that the bodies exert on the liquid, about their centres. [complex, n_bodies x
              3; force length]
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
        Counts the mobility products that the solve used. It used none if the matrix was kept from before, or
        was assembled pair by pair and factored.

        Results:
            count: The number of products. [integer]
        """
        count_ = np.empty((), np.int64)
        check(raw.osk_solution_products(self._pointer, address(count_)))
        return int(count_)

    def method(self) -> Method:
        """
        Tells how a solution was found.

        Results:
            engine: The engine that was used, as one of the ENGINE_ constants. [integer]
            route: The route that was taken, as one of the ROUTE_ constants. [integer]
            residual: The relative preconditioned residual, which is 0 on the mobility route. [real;
              dimensionless]
        """
        engine_ = np.empty((), np.int32)
        route_ = np.empty((), np.int32)
        residual_ = np.empty((), np.float64)
        check(raw.osk_solution_method(self._pointer, address(engine_), address(route_), address(residual_)))
        return Method(constants.Engine(int(engine_)), constants.Route(int(route_)), float(residual_))

    def device(self) -> constants.Device:
        """
        Tells where a solution's mobility was computed.

        Results:
            device: The device, as one of the DEVICE_ constants. [integer]
        """
        device_ = np.empty((), np.int32)
        check(raw.osk_solution_device(self._pointer, address(device_)))
        return constants.Device(int(device_))

    def unresolved(self) -> int:
        """
        Tells what the beads are too coarse for, as a model of solid bodies. The tolerance still holds for the
        beads themselves. The warnings of the solve say the same and more.

        Results:
            flags: The sum of the UNRESOLVED_ flags that apply. [integer]
        """
        flags_ = np.empty((), np.int32)
        check(raw.osk_solution_unresolved(self._pointer, address(flags_)))
        return int(flags_)

    def flow(self, xyz: ArrayLike, total: bool = True) -> Flow:
        """
        Computes the flow at any points of the liquid. Points of equal height share most of the work. Inside
        an exact sphere, the total velocity is that of the sphere's own matter, and the pressure is given as
        0.

        Args:
            xyz: The points. [real, n x 3; length]
            total: Whether the wall's shear wave is added to the structure's own flow. The default is true.
              [boolean]

        Results:
            velocity: The liquid's velocity at each point. [complex, n x 3; length/time]
            pressure: The pressure at each point. [complex, n; force/length^2]
        """
        shapes = Shapes()
        total = as_flag("total", total)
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

    def sphere_degrees(self, body: int) -> SphereDegrees:
        """
        Tells which degrees of surface harmonics the solver chose for an exact sphere.

        Args:
            body: The index of the body, which must be an exact sphere. [index]

        Results:
            highest: The highest degree of all, which the wall and any patches call for. [integer]
            coupled: The highest degree at which it is coupled to its neighbours. [integer]
        """
        body = as_index("body", body)
        highest_ = np.empty((), np.int64)
        coupled_ = np.empty((), np.int64)
        check(raw.osk_solution_sphere_degrees(self._pointer, body, address(highest_), address(coupled_)))
        return SphereDegrees(int(highest_), int(coupled_))

    def surface_velocities(self, body: int, directions: ArrayLike) -> NDArray[np.complex128]:
        """
        Gives the velocity of an exact sphere's surface in the laboratory. Its displacement, and so a soft
        sphere's deformation, is i/omega times that.

        Args:
            body: The index of the body, which must be an exact sphere. [index]
            directions: From the centre towards each point of the surface. [real, n x 3; any unit]

        Results:
            velocities: The velocity at each point. [complex, n x 3; length/time]
        """
        shapes = Shapes()
        body = as_index("body", body)
        directions_ = shapes.take("directions", directions, np.float64, ("n", 3))
        n = shapes.length("n")
        velocities_ = np.empty((n, 3), np.complex128)
        check(
            raw.osk_solution_surface_velocities(
                self._pointer, body, n, address(directions_), address(velocities_)
            )
        )
        return velocities_

    def gradient_counts(self) -> GradientCounts:
        """
        Counts the parts for which a solution has gradients. It fails if the solution has no gradients.

        Results:
            n_springs: The number of springs. [integer]
            n_linkers: The number of linkers. [integer]
            n_contacts: The number of contacts. [integer]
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
        Gives the load's derivatives by each spring's stiffness and friction. Gradients need omega > 0, a wall
        that moves along a line, and no external forces.

        Results:
            d_stiffness: The derivatives by each stiffness. [complex, n_springs; time]
            d_friction: The derivatives by each friction along the bond. [complex, n_springs; dimensionless]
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
        Gives the load's derivatives by each spring's transverse friction and rest length. Gradients need
        omega > 0, a wall that moves along a line, and no external forces.

        Results:
            d_transverse_friction: The derivatives by each friction across the bond. [complex, n_springs;
              dimensionless]
            d_rest_length: The derivatives by each rest length. [complex, n_springs; mass/(length time)]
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
        Gives the load's derivatives by each linker's stiffness and friction. Gradients need omega > 0, a wall
        that moves along a line, and no external forces.

        Results:
            d_stiffness: The derivatives by each stiffness. [complex, n_linkers; time]
            d_friction: The derivatives by each friction along the bond. [complex, n_linkers; dimensionless]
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
        Gives the load's derivatives by each linker's transverse friction and rest length. Gradients need
        omega > 0, a wall that moves along a line, and no external forces.

        Results:
            d_transverse_friction: The derivatives by each friction across the bond. [complex, n_linkers;
              dimensionless]
            d_rest_length: The derivatives by each rest length. [complex, n_linkers; mass/(length time)]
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
        Gives the load's derivatives by each contact's constants. Gradients need omega > 0, a wall that moves
        along a line, and no external forces.

        Results:
            d_stiffness: The derivatives by the shear, normal, bending and twist stiffnesses. [complex,
              n_contacts x 4; time, over length^2 for the last two]
            d_friction: The derivatives by the frictions, in the same order. [complex, n_contacts x 4;
              dimensionless, over length^2 for the last two]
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
        Gives the load's derivatives by each bead's excess mass. Gradients need omega > 0, a wall that moves
        along a line, and no external forces.

        Results:
            d_mass: The derivatives. [complex, n_beads; 1/time]
        """
        n_beads = self.counts().n_beads
        d_mass_ = np.empty((n_beads,), np.complex128)
        check(raw.osk_solution_mass_gradient(self._pointer, n_beads, address(d_mass_)))
        return d_mass_

    def body_spring_gradient(self, first: int, n: int) -> BodySpringGradient:
        """
        Gives the load's derivatives by the constants of consecutive body springs.

        Args:
            first: The index of the first body spring. [index]
            n: The number of body springs. [integer]

        Results:
            d_stiffness: The derivatives by the stiffness. [complex, n; time]
            d_friction: The derivatives by the friction along the spring. [complex, n; dimensionless]
            d_transverse_friction: The derivatives by the friction across the spring. [complex, n;
              dimensionless]
            d_rest_length: The derivatives by the rest length. [complex, n; mass/(length time)]
        """
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        d_stiffness_ = np.empty((n,), np.complex128)
        d_friction_ = np.empty((n,), np.complex128)
        d_transverse_friction_ = np.empty((n,), np.complex128)
        d_rest_length_ = np.empty((n,), np.complex128)
        check(
            raw.osk_solution_body_spring_gradient(
                self._pointer,
                first,
                n,
                address(d_stiffness_),
                address(d_friction_),
                address(d_transverse_friction_),
                address(d_rest_length_),
            )
        )
        return BodySpringGradient(d_stiffness_, d_friction_, d_transverse_friction_, d_rest_length_)

    def sphere_gradient(self, body: int) -> SphereGradient:
        """
        Gives the load's derivatives by an exact sphere's constants. All but the first are zero for a rigid
        sphere.

        Args:
            body: The index of the body, which must be an exact sphere. [index]

        Results:
            d_density: By the density. [complex; length^3/time]
            d_shear_modulus: By the interior's shear modulus. [complex; length time]
            d_viscosity: By the interior's viscosity. [complex; length]
            d_membrane_moduli: By the membrane's shear, area and bending moduli. [complex, 3; time, over
              length^2 for the last]
            d_membrane_viscosities: By the membrane's three viscosities. [complex, 3; dimensionless, over
              length^2 for the last]
            d_mass_per_area: By the membrane's mass per area. [complex; length^2/time]
        """
        body = as_index("body", body)
        d_density_ = np.empty((), np.complex128)
        d_shear_modulus_ = np.empty((), np.complex128)
        d_viscosity_ = np.empty((), np.complex128)
        d_membrane_moduli_ = np.empty((3,), np.complex128)
        d_membrane_viscosities_ = np.empty((3,), np.complex128)
        d_mass_per_area_ = np.empty((), np.complex128)
        check(
            raw.osk_solution_sphere_gradient(
                self._pointer,
                body,
                address(d_density_),
                address(d_shear_modulus_),
                address(d_viscosity_),
                address(d_membrane_moduli_),
                address(d_membrane_viscosities_),
                address(d_mass_per_area_),
            )
        )
        return SphereGradient(
            complex(d_density_),
            complex(d_shear_modulus_),
            complex(d_viscosity_),
            d_membrane_moduli_,
            d_membrane_viscosities_,
            complex(d_mass_per_area_),
        )

    def tension_gradient(self, body: int) -> complex:
        """
        Gives the load's derivative by an exact sphere's tension. It is zero for a rigid sphere.

        Args:
            body: The index of the body, which must be an exact sphere. [index]

        Results:
            d_tension: The derivative. [complex; time]
        """
        body = as_index("body", body)
        d_tension_ = np.empty((), np.complex128)
        check(raw.osk_solution_tension_gradient(self._pointer, body, address(d_tension_)))
        return complex(d_tension_)

    def byte_count(self) -> int:
        """
        Counts the bytes that to_bytes writes.

        Results:
            byte_count: The number of bytes. [integer]
        """
        byte_count_ = np.empty((), np.int64)
        check(raw.osk_solution_byte_count(self._pointer, address(byte_count_)))
        return int(byte_count_)

    def to_bytes(self) -> bytes:
        """
        Saves a solution whole and exactly.

        Results:
            saved: The bytes, which any machine and every later release can read. [byte, n]
        """
        n = self.byte_count()
        saved_ = np.empty((n,), np.uint8)
        check(raw.osk_solution_to_bytes(self._pointer, n, address(saved_)))
        return saved_.tobytes()


class Ensemble(Handle):
    """
    Weighted configurations of one structure. It never changes, and many threads may use it at once.
    """

    _destroy = raw.osk_ensemble_destroy
    _from_bytes = raw.osk_ensemble_from_bytes

    def byte_count(self) -> int:
        """
        Counts the bytes that to_bytes writes.

        Results:
            byte_count: The number of bytes. [integer]
        """
        byte_count_ = np.empty((), np.int64)
        check(raw.osk_ensemble_byte_count(self._pointer, address(byte_count_)))
        return int(byte_count_)

    def to_bytes(self) -> bytes:
        """
        Saves an ensemble whole and exactly.

        Results:
            saved: The bytes, which any machine and every later release can read. [byte, n]
        """
        n = self.byte_count()
        saved_ = np.empty((n,), np.uint8)
        check(raw.osk_ensemble_to_bytes(self._pointer, n, address(saved_)))
        return saved_.tobytes()


class Domain(Watched):
    """
    A liquid, its boundary, a structure and the settings for solving them.

    A layer of stuck spheres in water, one in each 100 nm square, on a 5 MHz crystal:

    >>> import oscistokes as osk
    >>> layer = osk.Domain("wall", 100e-9, 100e-9, viscosity=1e-3, density=1e3)
    >>> sphere = layer.add_exact_sphere([0, 0, 20e-9], radius=20e-9, density=1050, motion="with_wall")
    >>> layer.qcm_sweep(5e6, [3, 5]).df_per_n.round().tolist()
    [-119.0, -117.0]
    """

    _destroy = raw.osk_domain_destroy
    _from_bytes = raw.osk_domain_from_bytes

    def __init__(
        self, boundary: constants.Boundary | str | int, lx: float, ly: float, viscosity: float, density: float
    ) -> None:
        """
        Creates a domain that holds only a Newtonian liquid.

        Args:
            boundary: Whether there is a wall, as "wall" or "open". [option]
            lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic
              images. [real; length]
            ly: The side of the periodic box along y. [real; length]
            viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
            density: The liquid's density. [real; mass/length^3]
        """
        boundary = as_option("boundary", boundary, constants.Boundary)
        lx = as_real("lx", lx)
        ly = as_real("ly", ly)
        viscosity = as_real("viscosity", viscosity)
        density = as_real("density", density)
        out_ = Domain._vacancy()
        check(raw.osk_domain_create(boundary, lx, ly, viscosity, density, byref(out_)))
        self._own(out_)

    def copy(self: _M) -> _M:
        """
        Creates an independent copy of a domain, with the same settings and callbacks.

        Results:
            duplicate: The copy.
        """
        duplicate_ = Domain._vacancy()
        check(raw.osk_domain_copy(self._pointer, byref(duplicate_)))
        return self._twin(duplicate_)

    def clear(self) -> None:
        """
        Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
        """
        check(raw.osk_domain_clear(self._pointer))

    def count(self, what: constants.Count | str | int) -> int:
        """
        Counts one kind of part in a domain.

        Args:
            what: The kind to count, as an option such as "beads". [option]

        Results:
            count: The number of such parts. [integer]
        """
        what = as_option("what", what, constants.Count)
        count_ = np.empty((), np.int64)
        check(raw.osk_domain_count(self._pointer, what, address(count_)))
        return int(count_)

    def doubt_single(self, what: constants.Count | str | int, part: int) -> None:
        """
        Warns if a part is the first of several that one call added. The bindings call this where a single
        index or value may have been meant for them all. It changes nothing.

        Args:
            what: The kind of part, as an option such as "beads". [option]
            part: The part that is about to be taken alone. One that does not exist gives no warning. [index]
        """
        what = as_option("what", what, constants.Count)
        part = as_index("part", part)
        check(raw.osk_doubt_single(self._pointer, what, part))

    def get_cell(self) -> Cell:
        """
        Reads the boundary and the sides of the box.

        Results:
            boundary: Whether there is a wall, as one of the BOUNDARY_ constants. [integer]
            lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic
              images. [real; length]
            ly: The side of the periodic box along y. [real; length]
        """
        boundary_ = np.empty((), np.int32)
        lx_ = np.empty((), np.float64)
        ly_ = np.empty((), np.float64)
        check(raw.osk_get_cell(self._pointer, address(boundary_), address(lx_), address(ly_)))
        return Cell(constants.Boundary(int(boundary_)), float(lx_), float(ly_))

    def set_fluid(self, viscosity: float, density: float) -> None:
        """
        Replaces the liquid by a Newtonian one. Shapes keep their own density, so their excess masses change
        with the liquid's. Excess masses that were given directly stay as they are.

        Args:
            viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
            density: The liquid's density. [real; mass/length^3]
        """
        viscosity = as_real("viscosity", viscosity)
        density = as_real("density", density)
        check(raw.osk_set_fluid(self._pointer, viscosity, density))

    def set_wall_velocity(self, velocity: ArrayLike) -> None:
        """
        Sets the velocity at which the wall oscillates in its own plane.

        Args:
            velocity: The phasors along x and y, which are 1 and 0 by default. Zeros hold the wall still.
              [complex, 2; length/time]
        """
        shapes = Shapes()
        velocity_ = shapes.take("velocity", velocity, np.complex128, (2,))
        check(raw.osk_set_wall_velocity(self._pointer, address(velocity_)))

    def set_number_density(self, number_density: float) -> None:
        """
        Sets how densely copies of the structure cover an unbounded plane. This turns a load into an
        impedance, in the dilute limit.

        Args:
            number_density: The number of copies per unit area. [real; 1/length^2]
        """
        number_density = as_real("number_density", number_density)
        check(raw.osk_set_number_density(self._pointer, number_density))

    def set_box(self, lx: float, ly: float) -> None:
        """
        Changes the sides of the box, which is a rectangle along x and y. Nothing is rescaled: beads and
        anchors stay where they are, and bonds keep their rest lengths. A body that was wrapped across the old
        box's edge is first made whole.

        Args:
            lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic
              images. [real; length]
            ly: The side of the periodic box along y. [real; length]
        """
        lx = as_real("lx", lx)
        ly = as_real("ly", ly)
        check(raw.osk_set_box(self._pointer, lx, ly))

    def set_unwrapped(self, unwrapped: bool) -> None:
        """
        Declares whether coordinates are unwrapped. Unwrapped ones are taken as they are, so bonds, bodies,
        networks and modes guess no periodic image and may be of any length. The choice also holds for what
        was added before, and a relaxed bond stays relaxed.

        Args:
            unwrapped: Whether the coordinates are unwrapped. By default they are not, and may be wrapped into
              the box. [boolean]
        """
        unwrapped = as_flag("unwrapped", unwrapped)
        check(raw.osk_set_unwrapped(self._pointer, unwrapped))

    def set_complex_viscosity(self, viscosity: complex) -> None:
        """
        Gives the liquid one complex viscosity at every frequency. Such a constant is not causal, so it suits
        a single frequency and not a spectrum.

        Args:
            viscosity: The viscosity eta' + i eta'' = (G'' + i G')/omega. The loss tangent eta'/eta'' must be
              at least 0.1. [complex; mass/(length time)]
        """
        shapes = Shapes()
        viscosity_ = shapes.take("viscosity", viscosity, np.complex128, ())
        check(raw.osk_set_complex_viscosity(self._pointer, address(viscosity_)))

    def set_maxwell_viscosity(
        self, solvent_viscosity: float, viscosities: ArrayLike, relaxation_times: ArrayLike
    ) -> None:
        """
        Gives the liquid a viscosity that relaxes: the solvent's, plus a sum of terms eta/(1 - i omega tau).
        One term makes Jeffreys' liquid, or Maxwell's if there is no solvent. A frequency at which the loss
        tangent is below 0.1 is refused.

        Args:
            solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length time)]
            viscosities: Each term's steady viscosity eta. [real, n; mass/(length time)]
            relaxation_times: Each term's relaxation time tau. [real, n; time]
        """
        shapes = Shapes()
        solvent_viscosity = as_real("solvent_viscosity", solvent_viscosity)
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
        Gives the liquid the viscosity `solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent -
        1)`, so that both moduli of the second term grow as omega^exponent.

        Args:
            solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length time)]
            viscosity: The magnitude of the second term at the reference frequency. [real; mass/(length time)]
            reference_omega: The angular frequency to which `viscosity` refers. [real; 1/time]
            exponent: The power, which is above 0 and at most 1. A Newtonian liquid has 1. [real;
              dimensionless]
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
        Makes the liquid's viscosity follow a table. Between entries, the logarithm of the viscosity is linear
        in that of omega. Beyond the table, the nearest entry holds and there is a warning.

        Args:
            omega: The angular frequencies, in any order. [real, n; 1/time]
            viscosities: The viscosities eta' + i eta'' at those frequencies. [complex, n; mass/(length time)]
        """
        shapes = Shapes()
        omega_ = shapes.take("omega", omega, np.float64, ("n",))
        viscosities_ = shapes.take("viscosities", viscosities, np.complex128, ("n",))
        n = shapes.length("n")
        check(raw.osk_set_viscosity_table(self._pointer, n, address(omega_), address(viscosities_)))

    def get_fluid(self, omega: float) -> Fluid:
        """
        Reads the liquid's properties at one frequency.

        Args:
            omega: The angular frequency. [real; 1/time]

        Results:
            viscosity: The viscosity that a solve at this frequency uses. [complex; mass/(length time)]
            density: The liquid's density. [real; mass/length^3]
        """
        omega = as_real("omega", omega)
        viscosity_ = np.empty((), np.complex128)
        density_ = np.empty((), np.float64)
        check(raw.osk_get_fluid(self._pointer, omega, address(viscosity_), address(density_)))
        return Fluid(complex(viscosity_), float(density_))

    def add_beads(self, xyz: ArrayLike, radius: ArrayLike, excess_mass: ArrayLike | None = None) -> int:
        """
        Adds beads. A position outside a periodic box stands for its image inside.

        Args:
            xyz: The beads' centres. [real, n x 3; length]
            radius: The beads' hydrodynamic radii. [real, n; length]
            excess_mass: Each bead's mass less that of the liquid that it displaces. If left out, they are
              zero. [real, n; mass]

        Results:
            first: The index of the first new bead. [index]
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

    def get_beads(self, first: int = 0, n: int | None = None) -> Beads:
        """
        Reads consecutive beads, as they were given.

        Args:
            first: The index of the first bead to read. [index]
            n: The number of beads to read. [integer]

        Results:
            xyz: The beads' centres. [real, n x 3; length]
            radius: The beads' hydrodynamic radii. [real, n; length]
            excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]

        By default, it takes all of them.
        """
        if n is None:
            n = max(self.count(constants.COUNT_BEADS) - as_index("first", first), 0)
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
        Moves consecutive beads. Bonds keep their rest lengths, so moving a bead can stress them; see
        relax_bonds.

        Args:
            first: The index of the first bead to move. [index]
            xyz: The beads' new centres. [real, n x 3; length]
        """
        shapes = Shapes()
        first = as_index("first", first)
        xyz_ = shapes.take("xyz", xyz, np.float64, ("n", 3))
        n = shapes.length("n")
        check(raw.osk_set_positions(self._pointer, first, n, address(xyz_)))

    def set_excess_masses(self, first: int, excess_mass: ArrayLike) -> None:
        """
        Changes the excess masses of consecutive beads.

        Args:
            first: The index of the first bead to change. [index]
            excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
        """
        shapes = Shapes()
        first = as_index("first", first)
        excess_mass_ = shapes.take("excess_mass", excess_mass, np.float64, ("n",))
        n = shapes.length("n")
        check(raw.osk_set_excess_masses(self._pointer, first, n, address(excess_mass_)))

    def set_forces(self, first: int, forces: ArrayLike) -> None:
        """
        Sets the external oscillating forces on consecutive beads.

        Args:
            first: The index of the first bead to change. [index]
            forces: The phasors of the forces. [complex, n x 3; force]
        """
        shapes = Shapes()
        first = as_index("first", first)
        forces_ = shapes.take("forces", forces, np.complex128, ("n", 3))
        n = shapes.length("n")
        check(raw.osk_set_forces(self._pointer, first, n, address(forces_)))

    def set_kernel(self, kernel: constants.Kernel | str | int) -> None:
        """
        Chooses the kernel of all beads. A Peskin grid must fit the box, so the beads' radius is then rounded,
        and grid tells the result.

        Args:
            kernel: The kernel, as "gaussian" or "peskin3". [option]
        """
        kernel = as_option("kernel", kernel, constants.Kernel)
        check(raw.osk_set_kernel(self._pointer, kernel))

    def add_springs(
        self,
        pairs: ArrayLike,
        stiffness: ArrayLike,
        friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> int:
        """
        Adds springs between beads. In a periodic box, a spring joins the nearest images of its beads, unless
        set_unwrapped says otherwise.

        Args:
            pairs: The two beads of each spring. [index, n x 2]
            stiffness: The spring constants. [real, n; force/length]
            friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
            rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
              lengths. [real, n; length]

        Results:
            first: The index of the first new spring. [index]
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
        first: int | None = None,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        transverse_friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> None:
        """
        Changes the constants of consecutive springs.

        Args:
            first: The index of the first spring to change. [index]
            stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
            friction: The frictions along the springs. If left out, they stay as they are. [real, n;
              mass/time]
            transverse_friction: The frictions across the springs. If left out, they stay as they are. [real,
              n; mass/time]
            rest_length: The lengths at which the springs carry no tension. If left out, they stay as they
              are. [real, n; length]

        By default, it takes all of them.

        Without `first`, one value stands for all the springs. A list changes as many as it is long:

        >>> import oscistokes as osk
        >>> domain = osk.Domain("wall", 20, 20, viscosity=1, density=1)
        >>> chain = domain.add_chain([0, 0, 2], [0, 0, 8], 4, radius=1, excess_mass=0, stiffness=5)
        >>> domain.set_springs(stiffness=2)
        >>> domain.set_springs(chain.first_spring, stiffness=[3])
        """
        shapes = Shapes()
        if first is None:
            first, shapes = 0, Shapes(n=self.count(constants.COUNT_SPRINGS))
        first = as_index("first", first)
        stiffness_ = shapes.optional("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        transverse_friction_ = shapes.optional("transverse_friction", transverse_friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        if shapes.is_single:
            self.doubt_single(constants.COUNT_SPRINGS, first)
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

    def get_spring_pairs(self, first: int = 0, n: int | None = None) -> NDArray[np.int64]:
        """
        Reads which beads consecutive springs join.

        Args:
            first: The index of the first spring to read. [index]
            n: The number of springs to read. [integer]

        Results:
            pairs: The two beads of each spring. [index, n x 2]

        By default, it takes all of them.
        """
        if n is None:
            n = max(self.count(constants.COUNT_SPRINGS) - as_index("first", first), 0)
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
        Adds linkers, which are springs from beads to points of the wall.

        Args:
            beads: The bead that each linker holds. A boolean mask may stand for the indices. [index, n]
            anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]
            stiffness: The spring constants. [real, n; force/length]
            friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
            rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
              lengths. [real, n; length]

        Results:
            first: The index of the first new linker. [index]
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
        first: int | None = None,
        anchor_xy: ArrayLike | None = None,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        transverse_friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> None:
        """
        Changes the anchors and constants of consecutive linkers.

        Args:
            first: The index of the first linker to change. [index]
            anchor_xy: The points of the wall to which the linkers are fixed. If left out, they stay as they
              are. [real, n x 2; length]
            stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
            friction: The frictions along the linkers. If left out, they stay as they are. [real, n;
              mass/time]
            transverse_friction: The frictions across the linkers. If left out, they stay as they are. [real,
              n; mass/time]
            rest_length: The lengths at which the linkers carry no tension. If left out, they stay as they
              are. [real, n; length]

        By default, it takes all of them.
        """
        shapes = Shapes()
        if first is None:
            first, shapes = 0, Shapes(n=self.count(constants.COUNT_LINKERS))
        first = as_index("first", first)
        anchor_xy_ = shapes.optional("anchor_xy", anchor_xy, np.float64, ("n", 2))
        stiffness_ = shapes.optional("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        transverse_friction_ = shapes.optional("transverse_friction", transverse_friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        if shapes.is_single:
            self.doubt_single(constants.COUNT_LINKERS, first)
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

    def get_linker_ends(self, first: int = 0, n: int | None = None) -> LinkerEnds:
        """
        Reads both ends of consecutive linkers.

        Args:
            first: The index of the first linker to read. [index]
            n: The number of linkers to read. [integer]

        Results:
            xyz: The points of the structure that the linkers hold. [real, n x 3; length]
            anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]

        By default, it takes all of them.
        """
        if n is None:
            n = max(self.count(constants.COUNT_LINKERS) - as_index("first", first), 0)
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        xyz_ = np.empty((n, 3), np.float64)
        anchor_xy_ = np.empty((n, 2), np.float64)
        check(raw.osk_get_linker_ends(self._pointer, first, n, address(xyz_), address(anchor_xy_)))
        return LinkerEnds(xyz_, anchor_xy_)

    def get_spring_vectors(self, first: int = 0, n: int | None = None) -> NDArray[np.float64]:
        """
        Reads the vectors along consecutive springs, between the periodic images that they really join.

        Args:
            first: The index of the first spring to read. [index]
            n: The number of springs to read. [integer]

        Results:
            vectors: The vector from each spring's second bead to its first. [real, n x 3; length]

        By default, it takes all of them.
        """
        if n is None:
            n = max(self.count(constants.COUNT_SPRINGS) - as_index("first", first), 0)
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        vectors_ = np.empty((n, 3), np.float64)
        check(raw.osk_get_spring_vectors(self._pointer, first, n, address(vectors_)))
        return vectors_

    def get_linker_vectors(self, first: int = 0, n: int | None = None) -> NDArray[np.float64]:
        """
        Reads the vectors along consecutive linkers, between the periodic images that they really join.

        Args:
            first: The index of the first linker to read. [index]
            n: The number of linkers to read. [integer]

        Results:
            vectors: The vector from each linker's anchor to the point that it holds. [real, n x 3; length]

        By default, it takes all of them.
        """
        if n is None:
            n = max(self.count(constants.COUNT_LINKERS) - as_index("first", first), 0)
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
        Adds harmonic traps, which are fixed in the laboratory.

        Args:
            beads: The bead that each trap holds. A boolean mask may stand for the indices. [index, n]
            stiffness_xyz: The stiffnesses along x, y and z. One number stands for all three. [real, n x 3;
              force/length]

        Results:
            first: The index of the first new trap. [index]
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
        first: int | None = None,
        stiffness_xyz: ArrayLike | None = None,
        friction_xyz: ArrayLike | None = None,
        mass_xyz: ArrayLike | None = None,
    ) -> None:
        """
        Changes the constants of consecutive traps. A trap that stands for a cantilever may have a friction
        and a mass of its own.

        Args:
            first: The index of the first trap to change. [index]
            stiffness_xyz: The stiffnesses along x, y and z. If left out, they stay as they are. One number
              stands for all three. [real, n x 3; force/length]
            friction_xyz: The frictions against the laboratory along x, y and z. If left out, they stay as
              they are. One number stands for all three. [real, n x 3; mass/time]
            mass_xyz: The effective masses along x, y and z. If left out, they stay as they are. One number
              stands for all three. [real, n x 3; mass]

        By default, it takes all of them.
        """
        shapes = Shapes()
        if first is None:
            first, shapes = 0, Shapes(n=self.count(constants.COUNT_TRAPS))
        first = as_index("first", first)
        stiffness_xyz_ = shapes.optional("stiffness_xyz", stiffness_xyz, np.float64, ("n", 3), isotropic=True)
        friction_xyz_ = shapes.optional("friction_xyz", friction_xyz, np.float64, ("n", 3), isotropic=True)
        mass_xyz_ = shapes.optional("mass_xyz", mass_xyz, np.float64, ("n", 3), isotropic=True)
        if shapes.is_single:
            self.doubt_single(constants.COUNT_TRAPS, first)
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
        Adds general 3 x 3 couplings B = iK/omega + X/(1 - i omega tau) between beads. A block pulls its first
        bead i with the force -B(u_i - u_j), where u is a velocity, and its second bead j likewise with the
        transpose of B. So the block H_ij of a Hessian enters as K = -H_ij.

        Args:
            pairs: The two beads of each block. A second bead of -1 stands for the wall. [index, n x 2]
            stiffness: The matrices K. If left out, they are zero. [complex, n x 3 x 3; force/length]
            friction: The matrices X. If left out, they are zero. [complex, n x 3 x 3; mass/time]
            relaxation_time: The times tau. If left out, they are zero. [real, n; time]

        Results:
            first: The index of the first new block. [index]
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
        first: int | None = None,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        relaxation_time: ArrayLike | None = None,
    ) -> None:
        """
        Changes the constants of consecutive blocks, which are defined in add_blocks.

        Args:
            first: The index of the first block to change. [index]
            stiffness: The matrices K. If left out, they stay as they are. [complex, n x 3 x 3; force/length]
            friction: The matrices X. If left out, they stay as they are. [complex, n x 3 x 3; mass/time]
            relaxation_time: The times tau. If left out, they stay as they are. [real, n; time]

        By default, it takes all of them.
        """
        shapes = Shapes()
        if first is None:
            first, shapes = 0, Shapes(n=self.count(constants.COUNT_BLOCKS))
        first = as_index("first", first)
        stiffness_ = shapes.optional("stiffness", stiffness, np.complex128, ("n", 3, 3))
        friction_ = shapes.optional("friction", friction, np.complex128, ("n", 3, 3))
        relaxation_time_ = shapes.optional("relaxation_time", relaxation_time, np.float64, ("n",))
        if shapes.is_single:
            self.doubt_single(constants.COUNT_BLOCKS, first)
        n = shapes.length("n")
        check(
            raw.osk_set_blocks(
                self._pointer, first, n, address(stiffness_), address(friction_), address(relaxation_time_)
            )
        )

    def add_rigid_body(
        self, beads: ArrayLike, motion: constants.Motion | str | int = constants.MOTION_FREE
    ) -> int:
        """
        Makes existing beads move as one rigid body.

        Args:
            beads: The beads that form the body. A boolean mask may stand for the indices. [index, n]
            motion: How the body moves, as "free" or "with_wall". The default is "free". [option]

        Results:
            body: The index of the new body. [index]

        `add_beads` gives the index of its first bead, so list them all:

        >>> import oscistokes as osk
        >>> domain = osk.Domain("wall", 20, 20, viscosity=1, density=1)
        >>> first = domain.add_beads([[0, 0, 2], [2, 0, 2], [0, 2, 2]], radius=1)
        >>> body = domain.add_rigid_body(range(first, first + 3))
        >>> domain.get_body(body).n_beads
        3
        """
        shapes = Shapes()
        motion = as_option("motion", motion, constants.Motion)
        beads_ = shapes.take(
            "beads", selected("beads", beads, lambda: self.count(constants.COUNT_BEADS)), np.int64, ("n",)
        )
        if shapes.is_single:
            self.doubt_single(constants.COUNT_BEADS, int(beads_[0]))
        n = shapes.length("n")
        body_ = np.empty((), np.int64)
        check(raw.osk_add_rigid_body(self._pointer, n, address(beads_), motion, address(body_)))
        return int(body_)

    def move_body(self, body: int, displacement: ArrayLike) -> None:
        """
        Moves a whole body. Its bonds keep their rest lengths.

        Args:
            body: The index of the body. [index]
            displacement: The vector by which the body moves. [real, 3; length]
        """
        shapes = Shapes()
        body = as_index("body", body)
        displacement_ = shapes.take("displacement", displacement, np.float64, (3,))
        check(raw.osk_move_body(self._pointer, body, address(displacement_)))

    def turn_body(self, body: int, rotation: ArrayLike, pivot: ArrayLike | None = None) -> None:
        """
        Turns a whole body. Its bonds keep their rest lengths.

        Args:
            body: The index of the body. [index]
            rotation: The direction of this vector is the axis, and its length is the angle by the right-hand
              rule. [real, 3; radians]
            pivot: A point on the axis. If left out, it is the body's centre. [real, 3; length]
        """
        shapes = Shapes()
        body = as_index("body", body)
        rotation_ = shapes.take("rotation", rotation, np.float64, (3,))
        pivot_ = shapes.optional("pivot", pivot, np.float64, (3,))
        check(raw.osk_turn_body(self._pointer, body, address(rotation_), address(pivot_)))

    def get_body(self, body: int) -> Body:
        """
        Reads a body's size and its centre.

        Args:
            body: The index of the body. [index]

        Results:
            n_beads: The number of beads in the body. [integer]
            centre: The mean position of its beads, to which its velocity and torque refer. [real, 3; length]
        """
        body = as_index("body", body)
        n_beads_ = np.empty((), np.int64)
        centre_ = np.empty((3,), np.float64)
        check(raw.osk_get_body(self._pointer, body, address(n_beads_), address(centre_)))
        return Body(int(n_beads_), centre_)

    def get_body_beads(self, body: int) -> NDArray[np.int64]:
        """
        Lists the beads of a body.

        Args:
            body: The index of the body. [index]

        Results:
            beads: The indices of its beads. [index, n_beads]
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
        Adds linkers from the wall to any points of rigid bodies. The points then move with their bodies.
        These linkers are numbered together with those of add_linkers.

        Args:
            bodies: The body that each linker holds. A boolean mask may stand for the indices. [index, n]
            xyz: The points at which the bodies are held, in the laboratory's coordinates. [real, n x 3;
              length]
            anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]
            stiffness: The spring constants. [real, n; force/length]
            friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
            rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
              lengths. [real, n; length]

        Results:
            first: The index of the first new linker. [index]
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
        Joins free bodies to the wall, at the points under their centres. Each contact resists four motions:
        shear, normal displacement, bending and twist.

        Args:
            bodies: The body of each contact. A boolean mask may stand for the indices. [index, n]
            stiffness: The shear, normal, bending and twist stiffnesses. The last two are torques per angle.
              An infinite one is rigid. [real, n x 4; force/length, times length^2 for the last two]
            friction: The frictions, in the same order. If left out, they are zero. [real, n x 4; mass/time,
              times length^2 for the last two]

        Results:
            first: The index of the first new contact. [index]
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
        self, first: int | None = None, stiffness: ArrayLike | None = None, friction: ArrayLike | None = None
    ) -> None:
        """
        Changes the constants of consecutive contacts.

        Args:
            first: The index of the first contact to change. [index]
            stiffness: The shear, normal, bending and twist stiffnesses. If left out, they stay as they are.
              [real, n x 4; force/length, times length^2 for the last two]
            friction: The frictions, in the same order. If left out, they stay as they are. [real, n x 4;
              mass/time, times length^2 for the last two]

        By default, it takes all of them.
        """
        shapes = Shapes()
        if first is None:
            first, shapes = 0, Shapes(n=self.count(constants.COUNT_CONTACTS))
        first = as_index("first", first)
        stiffness_ = shapes.optional("stiffness", stiffness, np.float64, ("n", 4))
        friction_ = shapes.optional("friction", friction, np.float64, ("n", 4))
        if shapes.is_single:
            self.doubt_single(constants.COUNT_CONTACTS, first)
        n = shapes.length("n")
        check(raw.osk_set_contacts(self._pointer, first, n, address(stiffness_), address(friction_)))

    def set_contact_power_law(self, first: int, omega: float, loss_angle: ArrayLike) -> None:
        """
        Makes each stiffness k of consecutive contacts a power law with a constant loss angle phi, which is k
        (-i omega/omega_ref)^(2 phi/pi). The stiffness is then its size at omega_ref, and the friction acts
        beside it.

        Args:
            first: The index of the first contact to change. [index]
            omega: The angular frequency omega_ref. [real; 1/time]
            loss_angle: For shear, normal displacement, bending and twist. It is 0 for a plain spring, and
              pi/2 for a damper. [real, n x 4; radians]
        """
        shapes = Shapes()
        first = as_index("first", first)
        omega = as_real("omega", omega)
        loss_angle_ = shapes.take("loss_angle", loss_angle, np.float64, ("n", 4))
        if shapes.is_single:
            self.doubt_single(constants.COUNT_CONTACTS, first)
        n = shapes.length("n")
        check(raw.osk_set_contact_power_law(self._pointer, first, n, omega, address(loss_angle_)))

    def body_resistance(self, omega: float, body: int) -> NDArray[np.complex128]:
        """
        Computes the force and torque that a body exerts on the liquid per unit velocity and angular velocity,
        about its centre. The wall is at rest, and all else is free of force. An exact sphere counts as rigid
        and free.

        Args:
            omega: The angular frequency. [real; 1/time]
            body: The index of the body. [index]

        Results:
            resistance: The resistance matrix. The three translations come before the three rotations.
              [complex, 6 x 6; mass/time, times length for each index that is a rotation]
        """
        omega = as_real("omega", omega)
        body = as_index("body", body)
        resistance_ = np.empty((6, 6), np.complex128)
        self._watch(raw.osk_body_resistance, self._pointer, omega, body, address(resistance_))
        return resistance_

    def add_body_springs(
        self,
        bodies: ArrayLike,
        xyz: ArrayLike,
        partners: ArrayLike,
        partner_xyz: ArrayLike,
        stiffness: ArrayLike,
        friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> int:
        """
        Adds springs between any points of two bodies. The points then move with their bodies. Body springs
        are numbered apart from the springs between beads.

        Args:
            bodies: The body at the first end of each spring. A boolean mask may stand for the indices.
              [index, n]
            xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, n x 3;
              length]
            partners: The body at the second end of each spring. A boolean mask may stand for the indices.
              [index, n]
            partner_xyz: The points at which those partners are held. [real, n x 3; length]
            stiffness: The spring constants. [real, n; force/length]
            friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
            rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
              lengths. [real, n; length]

        Results:
            first: The index of the first new body spring. [index]
        """
        shapes = Shapes()
        bodies_ = shapes.take(
            "bodies", selected("bodies", bodies, lambda: self.count(constants.COUNT_BODIES)), np.int64, ("n",)
        )
        xyz_ = shapes.take("xyz", xyz, np.float64, ("n", 3))
        partners_ = shapes.take(
            "partners",
            selected("partners", partners, lambda: self.count(constants.COUNT_BODIES)),
            np.int64,
            ("n",),
        )
        partner_xyz_ = shapes.take("partner_xyz", partner_xyz, np.float64, ("n", 3))
        stiffness_ = shapes.take("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_body_springs(
                self._pointer,
                n,
                address(bodies_),
                address(xyz_),
                address(partners_),
                address(partner_xyz_),
                address(stiffness_),
                address(friction_),
                address(rest_length_),
                address(first_),
            )
        )
        return int(first_)

    def add_body_bead_springs(
        self,
        bodies: ArrayLike,
        xyz: ArrayLike,
        beads: ArrayLike,
        stiffness: ArrayLike,
        friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> int:
        """
        Adds springs from any points of bodies to beads. They are numbered together with those of
        add_body_springs.

        Args:
            bodies: The body at the first end of each spring. A boolean mask may stand for the indices.
              [index, n]
            xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, n x 3;
              length]
            beads: The bead at the second end of each spring. A boolean mask may stand for the indices.
              [index, n]
            stiffness: The spring constants. [real, n; force/length]
            friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
            rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
              lengths. [real, n; length]

        Results:
            first: The index of the first new body spring. [index]
        """
        shapes = Shapes()
        bodies_ = shapes.take(
            "bodies", selected("bodies", bodies, lambda: self.count(constants.COUNT_BODIES)), np.int64, ("n",)
        )
        xyz_ = shapes.take("xyz", xyz, np.float64, ("n", 3))
        beads_ = shapes.take(
            "beads", selected("beads", beads, lambda: self.count(constants.COUNT_BEADS)), np.int64, ("n",)
        )
        stiffness_ = shapes.take("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_body_bead_springs(
                self._pointer,
                n,
                address(bodies_),
                address(xyz_),
                address(beads_),
                address(stiffness_),
                address(friction_),
                address(rest_length_),
                address(first_),
            )
        )
        return int(first_)

    def set_body_springs(
        self,
        first: int | None = None,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        transverse_friction: ArrayLike | None = None,
        rest_length: ArrayLike | None = None,
    ) -> None:
        """
        Changes the constants of consecutive body springs.

        Args:
            first: The index of the first body spring to change. [index]
            stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
            friction: The frictions along the springs. If left out, they stay as they are. [real, n;
              mass/time]
            transverse_friction: The frictions across the springs. If left out, they stay as they are. [real,
              n; mass/time]
            rest_length: The lengths at which they carry no tension. If left out, they stay as they are.
              [real, n; length]

        By default, it takes all of them.
        """
        shapes = Shapes()
        if first is None:
            first, shapes = 0, Shapes(n=self.count(constants.COUNT_BODY_SPRINGS))
        first = as_index("first", first)
        stiffness_ = shapes.optional("stiffness", stiffness, np.float64, ("n",))
        friction_ = shapes.optional("friction", friction, np.float64, ("n",))
        transverse_friction_ = shapes.optional("transverse_friction", transverse_friction, np.float64, ("n",))
        rest_length_ = shapes.optional("rest_length", rest_length, np.float64, ("n",))
        if shapes.is_single:
            self.doubt_single(constants.COUNT_BODY_SPRINGS, first)
        n = shapes.length("n")
        check(
            raw.osk_set_body_springs(
                self._pointer,
                first,
                n,
                address(stiffness_),
                address(friction_),
                address(transverse_friction_),
                address(rest_length_),
            )
        )

    def get_body_spring_ends(self, first: int = 0, n: int | None = None) -> BodySpringEnds:
        """
        Reads where the ends of consecutive body springs are now.

        Args:
            first: The index of the first body spring to read. [index]
            n: The number of body springs to read. [integer]

        Results:
            xyz: The springs' first ends. [real, n x 3; length]
            partner_xyz: The springs' second ends, in the periodic images that they join. [real, n x 3;
              length]

        By default, it takes all of them.
        """
        if n is None:
            n = max(self.count(constants.COUNT_BODY_SPRINGS) - as_index("first", first), 0)
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        xyz_ = np.empty((n, 3), np.float64)
        partner_xyz_ = np.empty((n, 3), np.float64)
        check(raw.osk_get_body_spring_ends(self._pointer, first, n, address(xyz_), address(partner_xyz_)))
        return BodySpringEnds(xyz_, partner_xyz_)

    def add_body_traps(
        self,
        bodies: ArrayLike,
        stiffness: ArrayLike,
        friction: ArrayLike | None = None,
        mass: ArrayLike | None = None,
    ) -> int:
        """
        Adds traps or cantilevers that hold bodies at their centres, and are fixed in the laboratory.

        Args:
            bodies: The body that each trap holds. A boolean mask may stand for the indices. [index, n]
            stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them.
              [real, n x 6; force/length, times length^2 for the last three]
            friction: The holder's own frictions against the laboratory, in the same order. If left out, they
              are zero. [real, n x 6; mass/time, times length^2 for the last three]
            mass: The holder's own effective masses and moments of inertia. If left out, they are zero. [real,
              n x 6; mass, times length^2 for the last three]

        Results:
            first: The index of the first new body trap. [index]
        """
        shapes = Shapes()
        bodies_ = shapes.take(
            "bodies", selected("bodies", bodies, lambda: self.count(constants.COUNT_BODIES)), np.int64, ("n",)
        )
        stiffness_ = shapes.take("stiffness", stiffness, np.float64, ("n", 6))
        friction_ = shapes.optional("friction", friction, np.float64, ("n", 6))
        mass_ = shapes.optional("mass", mass, np.float64, ("n", 6))
        n = shapes.length("n")
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_body_traps(
                self._pointer,
                n,
                address(bodies_),
                address(stiffness_),
                address(friction_),
                address(mass_),
                address(first_),
            )
        )
        return int(first_)

    def set_body_traps(
        self,
        first: int | None = None,
        stiffness: ArrayLike | None = None,
        friction: ArrayLike | None = None,
        mass: ArrayLike | None = None,
    ) -> None:
        """
        Changes the constants of consecutive body traps.

        Args:
            first: The index of the first body trap to change. [index]
            stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them. If
              left out, they stay as they are. [real, n x 6; force/length, times length^2 for the last three]
            friction: The holder's own frictions against the laboratory, in the same order. If left out, they
              stay as they are. [real, n x 6; mass/time, times length^2 for the last three]
            mass: The holder's own effective masses and moments of inertia. If left out, they stay as they
              are. [real, n x 6; mass, times length^2 for the last three]

        By default, it takes all of them.
        """
        shapes = Shapes()
        if first is None:
            first, shapes = 0, Shapes(n=self.count(constants.COUNT_BODY_TRAPS))
        first = as_index("first", first)
        stiffness_ = shapes.optional("stiffness", stiffness, np.float64, ("n", 6))
        friction_ = shapes.optional("friction", friction, np.float64, ("n", 6))
        mass_ = shapes.optional("mass", mass, np.float64, ("n", 6))
        if shapes.is_single:
            self.doubt_single(constants.COUNT_BODY_TRAPS, first)
        n = shapes.length("n")
        check(
            raw.osk_set_body_traps(
                self._pointer, first, n, address(stiffness_), address(friction_), address(mass_)
            )
        )

    def set_body_forces(
        self, first: int, forces: ArrayLike | None = None, torques: ArrayLike | None = None
    ) -> None:
        """
        Sets the external oscillating forces and torques on consecutive bodies.

        Args:
            first: The index of the first body to change. [index]
            forces: The phasors of the forces at their centres. If left out, they are zero. [complex, n x 3;
              force]
            torques: The phasors of the torques. If left out, they are zero. [complex, n x 3; force length]
        """
        shapes = Shapes()
        first = as_index("first", first)
        forces_ = shapes.optional("forces", forces, np.complex128, ("n", 3))
        torques_ = shapes.optional("torques", torques, np.complex128, ("n", 3))
        n = shapes.length("n")
        check(raw.osk_set_body_forces(self._pointer, first, n, address(forces_), address(torques_)))

    def add_exact_sphere(
        self,
        centre: ArrayLike,
        radius: float,
        density: float,
        motion: constants.Motion | str | int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds a rigid sphere that is exact to the tolerance. It is a body with no beads. A free one needs a gap
        of at least 0.002 radii to the wall and 0.05 radii to other spheres, and one that moves with the wall
        may touch both. A solve checks those gaps.

        Args:
            centre: The centre. [real, 3; length]
            radius: The radius. [real; length]
            density: The mass density. [real; mass/length^3]
            motion: How it may move, as "free" or "with_wall". The default is "free". [option]

        Results:
            body: The index of the new body. [index]
        """
        shapes = Shapes()
        radius = as_real("radius", radius)
        density = as_real("density", density)
        motion = as_option("motion", motion, constants.Motion)
        centre_ = shapes.take("centre", centre, np.float64, (3,))
        body_ = np.empty((), np.int64)
        check(
            raw.osk_add_exact_sphere(self._pointer, address(centre_), radius, density, motion, address(body_))
        )
        return int(body_)

    def add_sphere_on_contact(
        self,
        radius: float,
        density: float,
        shear: float = np.inf,
        normal: float = np.inf,
        bending: float = np.inf,
        twist: float = np.inf,
        friction: ArrayLike | None = None,
        xy: ArrayLike | None = None,
        gap: float = 0.0,
    ) -> int:
        """
        Adds a free exact sphere that a contact holds just above the wall, as for an adsorbed particle that
        can rock or slide. An infinite stiffness is rigid. The new contact is the domain's last.

        Args:
            radius: The radius. [real; length]
            density: The mass density. [real; mass/length^3]
            shear: The contact's stiffness against sliding. The default is infinite. [real; force/length]
            normal: Its stiffness against lifting. The default is infinite. [real; force/length]
            bending: Its stiffness against rocking, as a torque per angle. The default is infinite. [real;
              force length]
            twist: Its stiffness against turning about the vertical. The default is infinite. [real; force
              length]
            friction: Its frictions, in the same order. If left out, they are zero. [real, 4; mass/time, times
              length^2 for the last two]
            xy: The point of the wall under the sphere. If left out, it is the origin. [real, 2; length]
            gap: The height of the sphere's lowest point, which is at least 0.002 radii. 0 stands for 0.05
              radii, as in the fits of layers. The default is 0.0. [real; length]

        Results:
            body: The index of the new body. [index]

        A sphere that can only rock, and so turns about the point of the wall under it:

        >>> import numpy as np, oscistokes as osk
        >>> water = osk.Domain("wall", np.inf, np.inf, viscosity=1e-3, density=1e3)
        >>> sphere = water.add_sphere_on_contact(radius=20e-9, density=1050, bending=1e-16)
        >>> motion = water.solve(2 * np.pi * 15e6).bodies()
        >>> arm = (motion.velocity[sphere, 0] - 1) / motion.rotation[sphere, 1]
        >>> print(f"{abs(arm) * 1e9:.1f} nm")
        21.0 nm
        """
        shapes = Shapes()
        radius = as_real("radius", radius)
        density = as_real("density", density)
        shear = as_real("shear", shear)
        normal = as_real("normal", normal)
        bending = as_real("bending", bending)
        twist = as_real("twist", twist)
        gap = as_real("gap", gap)
        friction_ = shapes.optional("friction", friction, np.float64, (4,))
        xy_ = shapes.optional("xy", xy, np.float64, (2,))
        body_ = np.empty((), np.int64)
        check(
            raw.osk_add_sphere_on_contact(
                self._pointer,
                radius,
                density,
                shear,
                normal,
                bending,
                twist,
                address(friction_),
                address(xy_),
                gap,
                address(body_),
            )
        )
        return int(body_)

    def add_sphere_layer(
        self,
        n: int,
        radius: float,
        density: float,
        seed: int,
        motion: constants.Motion | str | int = constants.MOTION_WITH_WALL,
        gap: float = 0.0,
        spacing: float = 0.0,
    ) -> int:
        """
        Adds equal exact spheres at random places of a periodic box. They take no heed of what is in the box
        already. With half the spacing added to their radius, they may cover up to half of its area.

        Args:
            n: The number of spheres. [integer]
            radius: Their radius. [real; length]
            density: Their mass density. [real; mass/length^3]
            seed: The seed of the random numbers. One seed always gives the same places. [integer]
            motion: How they may move, as "free" or "with_wall". The default is "with_wall". [option]
            gap: The height of their lowest points above z = 0. The default is 0.0. [real; length]
            spacing: The least gap between two of them. The default is 0.0. [real; length]

        Results:
            first: The index of the first new body. [index]
        """
        n = whole("n", n, np.uintp)
        radius = as_real("radius", radius)
        density = as_real("density", density)
        seed = whole("seed", seed, np.uint64)
        motion = as_option("motion", motion, constants.Motion)
        gap = as_real("gap", gap)
        spacing = as_real("spacing", spacing)
        first_ = np.empty((), np.int64)
        check(
            raw.osk_add_sphere_layer(
                self._pointer, n, radius, density, seed, motion, gap, spacing, address(first_)
            )
        )
        return int(first_)

    def set_sphere_interior(self, body: int, shear_modulus: float, viscosity: float) -> None:
        """
        Makes a free exact sphere soft, as an incompressible gel or, with no shear modulus, as a drop.

        Args:
            body: The index of the body, which must be an exact sphere. [index]
            shear_modulus: The shear modulus G. [real; force/length^2]
            viscosity: The viscosity, which acts in parallel with it. [real; force time/length^2]
        """
        body = as_index("body", body)
        shear_modulus = as_real("shear_modulus", shear_modulus)
        viscosity = as_real("viscosity", viscosity)
        check(raw.osk_set_sphere_interior(self._pointer, body, shear_modulus, viscosity))

    def set_sphere_membrane(
        self, body: int, moduli: ArrayLike, viscosities: ArrayLike | None = None, mass_per_area: float = 0.0
    ) -> None:
        """
        Makes a free exact sphere soft, as a vesicle or a capsid. Unless set_sphere_interior says otherwise,
        its inside is as viscous as the liquid. The membrane is relaxed as a sphere, so Helfrich's bilayer
        needs set_sphere_tension too.

        Args:
            body: The index of the body, which must be an exact sphere. [index]
            moduli: The membrane's shear, area and bending moduli. [real, 3; force/length, times length^2 for
              the last]
            viscosities: Its viscosities, in the same order. If left out, they are zero. [real, 3; mass/time,
              times length^2 for the last]
            mass_per_area: Its mass per area, which adds to the sphere's mass. The default is 0.0. [real;
              mass/length^2]
        """
        shapes = Shapes()
        body = as_index("body", body)
        mass_per_area = as_real("mass_per_area", mass_per_area)
        moduli_ = shapes.take("moduli", moduli, np.float64, (3,))
        viscosities_ = shapes.optional("viscosities", viscosities, np.float64, (3,))
        check(
            raw.osk_set_sphere_membrane(
                self._pointer, body, address(moduli_), address(viscosities_), mass_per_area
            )
        )

    def set_sphere_tension(self, body: int, tension: float) -> None:
        """
        Gives a free exact sphere's surface a tension, and so makes it soft. A drop then has capillary modes.
        A membrane with the bending modulus kappa becomes Helfrich's bilayer at the tension 2 kappa/R^2, to
        which any tension of the bilayer itself adds.

        Args:
            body: The index of the body, which must be an exact sphere. [index]
            tension: The tension. [real; force/length]
        """
        body = as_index("body", body)
        tension = as_real("tension", tension)
        check(raw.osk_set_sphere_tension(self._pointer, body, tension))

    def set_contact_radius(self, body: int, radius: float) -> None:
        """
        Sets the radius of the patches over which a contact, a linker or a spring holds a soft sphere. A soft
        sphere that is held must have one, and a rigid sphere ignores it.

        Args:
            body: The index of the body, which must be an exact sphere. [index]
            radius: The patch's radius, from 0.05 to 2 times the sphere's. [real; length]
        """
        body = as_index("body", body)
        radius = as_real("radius", radius)
        check(raw.osk_set_contact_radius(self._pointer, body, radius))

    def set_sphere_density(self, body: int, density: float) -> None:
        """
        Changes the density of an exact sphere.

        Args:
            body: The index of the body, which must be an exact sphere. [index]
            density: The mass density. [real; mass/length^3]
        """
        body = as_index("body", body)
        density = as_real("density", density)
        check(raw.osk_set_sphere_density(self._pointer, body, density))

    def get_exact_spheres(self, first: int = 0, n: int | None = None) -> ExactSpheres:
        """
        Reads consecutive exact spheres, which are numbered among themselves in the order added.

        Args:
            first: The number of the first sphere to read. [index]
            n: The number of spheres to read. [integer]

        Results:
            bodies: The body that each sphere is. [index, n]
            xyz: Their centres. [real, n x 3; length]
            radius: Their radii. [real, n; length]
            density: Their mass densities. [real, n; mass/length^3]

        By default, it takes all of them.
        """
        if n is None:
            n = max(self.count(constants.COUNT_EXACT_SPHERES) - as_index("first", first), 0)
        first = as_index("first", first)
        n = whole("n", n, np.uintp)
        bodies_ = np.empty((n,), np.int64)
        xyz_ = np.empty((n, 3), np.float64)
        radius_ = np.empty((n,), np.float64)
        density_ = np.empty((n,), np.float64)
        check(
            raw.osk_get_exact_spheres(
                self._pointer, first, n, address(bodies_), address(xyz_), address(radius_), address(density_)
            )
        )
        return ExactSpheres(bodies_, xyz_, radius_, density_)

    def add_sphere(
        self,
        centre: ArrayLike,
        radius: float,
        density: float,
        level: int,
        motion: constants.Motion | str | int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds a rigid sphere of beads that has the true sphere's radius, mass and moment of inertia.
        get_body_beads lists its beads. For a whole sphere, add_exact_sphere is faster and more accurate.

        Args:
            centre: The sphere's centre. [real, 3; length]
            radius: The sphere's radius. [real; length]
            density: The solid's own density. [real; mass/length^3]
            level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
              beads. [integer]
            motion: How the body moves, as "free" or "with_wall". The default is "free". [option]

        Results:
            body: The index of the new body. [index]
        """
        shapes = Shapes()
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        motion = as_option("motion", motion, constants.Motion)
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
        construction: constants.Construction | str | int,
        motion: constants.Motion | str | int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds a rigid sphere as add_sphere does, but with a choice of how it is built.

        Args:
            centre: The sphere's centre. [real, 3; length]
            radius: The sphere's radius. [real; length]
            density: The solid's own density. [real; mass/length^3]
            level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
              beads. [integer]
            construction: How the beads are laid out, as "calibrated", "shell" or "filled". [option]
            motion: How the body moves, as "free" or "with_wall". The default is "free". [option]

        Results:
            body: The index of the new body. [index]
        """
        shapes = Shapes()
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        construction = as_option("construction", construction, constants.Construction)
        motion = as_option("motion", motion, constants.Motion)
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
        motion: constants.Motion | str | int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds the part of a rigid sphere that lies above the wall. A centre at z = 0 gives a hemisphere.

        Args:
            centre: The sphere's centre. [real, 3; length]
            radius: The whole sphere's radius. [real; length]
            density: The solid's own density. [real; mass/length^3]
            level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
              beads. [integer]
            motion: How the body moves, as "free" or "with_wall". The default is "free". [option]

        Results:
            body: The index of the new body. [index]
        """
        shapes = Shapes()
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        motion = as_option("motion", motion, constants.Motion)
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
        motion: constants.Motion | str | int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds a rigid ellipsoid. Its beads are as large as those of a sphere with the same level and the
        ellipsoid's smallest radius.

        Args:
            centre: The ellipsoid's centre. [real, 3; length]
            semi_axes: The lengths of the three semi-axes. [real, 3; length]
            density: The solid's own density. [real; mass/length^3]
            level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
              beads. [integer]
            axes: The directions of the three semi-axes, as rows. They must be perpendicular. If left out,
              they are x, y and z. [real, 3 x 3; any unit]
            motion: How the body moves, as "free" or "with_wall". The default is "free". [option]

        Results:
            body: The index of the new body. [index]
        """
        shapes = Shapes()
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        motion = as_option("motion", motion, constants.Motion)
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
        motion: constants.Motion | str | int = constants.MOTION_FREE,
    ) -> int:
        """
        Adds a rigid cylinder with a hemisphere added at each end. Its beads are as large as those of a sphere
        with the same level and radius.

        Args:
            start: The centre of the first hemisphere. [real, 3; length]
            finish: The centre of the second hemisphere. [real, 3; length]
            radius: The rod's radius. [real; length]
            density: The solid's own density. [real; mass/length^3]
            level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
              beads. [integer]
            motion: How the body moves, as "free" or "with_wall". The default is "free". [option]

        Results:
            body: The index of the new body. [index]
        """
        shapes = Shapes()
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        motion = as_option("motion", motion, constants.Motion)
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
        construction: constants.Construction | str | int,
        stiffness: float,
        friction: float = 0.0,
    ) -> Members:
        """
        Adds a sphere whose beads are joined to their neighbours by relaxed springs.

        Args:
            centre: The sphere's centre. [real, 3; length]
            radius: The sphere's radius. [real; length]
            density: The solid's own density. [real; mass/length^3]
            level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
              beads. [integer]
            construction: How the beads are laid out, as "calibrated", "shell" or "filled". [option]
            stiffness: The spring constant of every spring. [real; force/length]
            friction: The friction along every spring. The default is 0.0. [real; mass/time]

        Results:
            members: The index of the first new bead, the number of new beads, the index of the first new
              spring and the number of new springs.
        """
        shapes = Shapes()
        radius = as_real("radius", radius)
        density = as_real("density", density)
        level = whole("level", level, np.int32)
        construction = as_option("construction", construction, constants.Construction)
        stiffness = as_real("stiffness", stiffness)
        friction = as_real("friction", friction)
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
        Adds a straight chain of equal, evenly spaced beads, each joined to the next by a relaxed spring.

        Args:
            start: The centre of the first bead. [real, 3; length]
            finish: The centre of the last bead. [real, 3; length]
            n: The number of beads, which is at least 2. [integer]
            radius: The hydrodynamic radius of every bead. [real; length]
            excess_mass: Each bead's mass less that of the liquid that it displaces. [real; mass]
            stiffness: The spring constant of every spring. [real; force/length]
            friction: The friction along every spring. The default is 0.0. [real; mass/time]

        Results:
            members: The index of the first new bead, the number of new beads, the index of the first new
              spring and the number of new springs.
        """
        shapes = Shapes()
        n = whole("n", n, np.uintp)
        radius = as_real("radius", radius)
        excess_mass = as_real("excess_mass", excess_mass)
        stiffness = as_real("stiffness", stiffness)
        friction = as_real("friction", friction)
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
        Makes an elastic network of existing beads, by joining every two that are close enough with a relaxed
        spring.

        Args:
            beads: The beads that form the network. A boolean mask may stand for the indices. [index, n]
            cutoff: The greatest distance at which two beads are joined. [real; length]
            stiffness: The spring constant of every spring. [real; force/length]
            friction: The friction along every spring. The default is 0.0. [real; mass/time]

        Results:
            first: The index of the first new spring. [index]
            n_springs: The number of new springs. [integer]
        """
        shapes = Shapes()
        cutoff = as_real("cutoff", cutoff)
        stiffness = as_real("stiffness", stiffness)
        friction = as_real("friction", friction)
        beads_ = shapes.take(
            "beads", selected("beads", beads, lambda: self.count(constants.COUNT_BEADS)), np.int64, ("n",)
        )
        if shapes.is_single:
            self.doubt_single(constants.COUNT_BEADS, int(beads_[0]))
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
        Sets the accuracy. The error of each entry of the mobility stays within the tolerance times the
        largest entry, and the relative error of a load within ten times the tolerance.

        Args:
            tolerance: The tolerance, from 1e-2 to 1e-8. The default is 1e-4. [real; dimensionless]
        """
        tolerance = as_real("tolerance", tolerance)
        check(raw.osk_set_tolerance(self._pointer, tolerance))

    def set_engine(self, engine: constants.Engine | str | int) -> None:
        """
        Chooses how the hydrodynamic mobility is computed.

        Args:
            engine: The engine, as "auto", "grid", "pair" or "split". [option]
        """
        engine = as_option("engine", engine, constants.Engine)
        check(raw.osk_set_engine(self._pointer, engine))

    def set_device(self, device: constants.Device | str | int) -> None:
        """
        Chooses the hardware that may compute. A GPU is first checked against the CPU. If it cannot be used,
        the call fails with ERROR_DEVICE and the domain keeps its device. Work then stays on the CPU while the
        GPU has too little room, even for its check, or if the engine is chosen automatically and the CPU is
        estimated to be faster.

        Args:
            device: The device, as "cpu" or "cuda". [option]
        """
        device = as_option("device", device, constants.Device)
        check(raw.osk_set_device(self._pointer, device))

    def set_threads(self, threads: int) -> None:
        """
        Limits the threads that a call may use. Results have the same bits for any number of threads.

        Args:
            threads: The most threads. The default, 0, allows all that the process may use. [integer]
        """
        threads = whole("threads", threads, np.int32)
        check(raw.osk_set_threads(self._pointer, threads))

    def set_memory_limit(self, bytes: float) -> None:
        """
        Limits the memory that a call may use.

        Args:
            bytes: The limit. The default, 0, stands for three quarters of what the machine allows. [real;
              bytes]
        """
        bytes = as_real("bytes", bytes)
        check(raw.osk_set_memory_limit(self._pointer, bytes))

    def get_memory_limit(self) -> float:
        """
        Reads the memory limit that is in force.

        Results:
            bytes: The limit. [real; bytes]
        """
        bytes_ = np.empty((), np.float64)
        check(raw.osk_get_memory_limit(self._pointer, address(bytes_)))
        return float(bytes_)

    def set_method(self, method: constants.IterativeMethod | str | int) -> None:
        """
        Chooses how the iterative route iterates.

        Args:
            method: The method, as "gmres", "anderson" or "preconditioned_anderson". [option]
        """
        method = as_option("method", method, constants.IterativeMethod)
        check(raw.osk_set_method(self._pointer, method))

    def set_anderson(self, depth: int, relaxation: float, period: int) -> None:
        """
        Tunes the Anderson scheme.

        Args:
            depth: The number m of earlier iterates that are kept, from 1 to 1000. The default is 100.
              [integer]
            relaxation: The relaxation beta, which is at most 1. The default, 0, picks a stable one. [real;
              dimensionless]
            period: The number of iterations from one Anderson step to the next. The default is 2. [integer]
        """
        depth = whole("depth", depth, np.int32)
        relaxation = as_real("relaxation", relaxation)
        period = whole("period", period, np.int32)
        check(raw.osk_set_anderson(self._pointer, depth, relaxation, period))

    def set_product_limit(self, limit: int) -> None:
        """
        Limits the work of the iterative route.

        Args:
            limit: The most mobility products that one solve may use. The default is 1000. [integer]
        """
        limit = whole("limit", limit, np.int64)
        check(raw.osk_set_product_limit(self._pointer, limit))

    def set_interpolation(self, interpolate: bool) -> None:
        """
        Chooses whether a long spectrum may be interpolated.

        Args:
            interpolate: Whether it may, as it does by default. If not, every frequency is solved. [boolean]
        """
        interpolate = as_flag("interpolate", interpolate)
        check(raw.osk_set_interpolation(self._pointer, interpolate))

    def get_settings(self) -> Settings:
        """
        Reads back a domain's settings, each as its own call would take it.

        Results:
            tolerance: The tolerance. [real; dimensionless]
            engine: The engine that was asked for, as one of the ENGINE_ constants. [integer]
            device: The hardware that may compute, as one of the DEVICE_ constants. [integer]
            threads: The most threads, or 0 for all. [integer]
            method: The iterative method, as one of the METHOD_ constants. [integer]
            anderson_depth: The depth of the Anderson scheme. [integer]
            anderson_relaxation: Its relaxation, or 0 if it is picked. [real; dimensionless]
            anderson_period: Its period. [integer]
            product_limit: The most mobility products in one solve. [integer]
            interpolation: Whether long spectra are interpolated. [boolean]
            kernel: The beads' kernel, as one of the KERNEL_ constants. [integer]
            unwrapped: Whether the coordinates are unwrapped. [boolean]
            wall_velocity: The wall's velocity along x and y. [complex, 2; length/time]
            number_density: The copies per area, which a box sets. It is NaN on an unbounded plane that has
              none. [real; 1/length^2]

        >>> import oscistokes as osk
        >>> domain = osk.Domain("wall", 20, 20, viscosity=1, density=1)
        >>> domain.set_engine("pair")
        >>> domain.get_settings().engine
        <Engine.PAIR: 2>
        """
        tolerance_ = np.empty((), np.float64)
        engine_ = np.empty((), np.int32)
        device_ = np.empty((), np.int32)
        threads_ = np.empty((), np.int64)
        method_ = np.empty((), np.int32)
        anderson_depth_ = np.empty((), np.int64)
        anderson_relaxation_ = np.empty((), np.float64)
        anderson_period_ = np.empty((), np.int64)
        product_limit_ = np.empty((), np.int64)
        interpolation_ = np.empty((), np.int32)
        kernel_ = np.empty((), np.int32)
        unwrapped_ = np.empty((), np.int32)
        wall_velocity_ = np.empty((2,), np.complex128)
        number_density_ = np.empty((), np.float64)
        check(
            raw.osk_get_settings(
                self._pointer,
                address(tolerance_),
                address(engine_),
                address(device_),
                address(threads_),
                address(method_),
                address(anderson_depth_),
                address(anderson_relaxation_),
                address(anderson_period_),
                address(product_limit_),
                address(interpolation_),
                address(kernel_),
                address(unwrapped_),
                address(wall_velocity_),
                address(number_density_),
            )
        )
        return Settings(
            float(tolerance_),
            constants.Engine(int(engine_)),
            constants.Device(int(device_)),
            int(threads_),
            constants.IterativeMethod(int(method_)),
            int(anderson_depth_),
            float(anderson_relaxation_),
            int(anderson_period_),
            int(product_limit_),
            bool(interpolation_),
            constants.Kernel(int(kernel_)),
            bool(unwrapped_),
            wall_velocity_,
            float(number_density_),
        )

    def set_cuda_device(self, device: int) -> None:
        """
        Chooses any GPU, where set_device with DEVICE_CUDA chooses the first.

        Args:
            device: The number of the GPU, counted from 0. [integer]
        """
        device = whole("device", device, np.int32)
        check(raw.osk_set_cuda_device(self._pointer, device))

    def last_device(self) -> constants.Device:
        """
        Tells where the mobility of the domain's last solve, product or matrix was computed. That may have
        been part of a sweep, an ensemble, a spectrum or a fit.

        Results:
            device: The device, as one of the DEVICE_ constants. [integer]
        """
        device_ = np.empty((), np.int32)
        check(raw.osk_last_device(self._pointer, address(device_)))
        return constants.Device(int(device_))

    def estimate_device(
        self, omega: float, route: constants.Route | str | int = constants.ROUTE_AUTO
    ) -> EstimateDevice:
        """
        Tells where a solve would compute its mobility, without solving.

        Args:
            omega: The angular frequency. [real; 1/time]
            route: The route to consider, as "auto", "mobility" or "iterative". The default is "auto".
              [option]

        Results:
            device: The device that it would use, as one of the DEVICE_ constants. [integer]
            bytes: About the most memory that it would hold on the GPU, which is 0 if it would stay on the
              CPU. [real; bytes]
        """
        omega = as_real("omega", omega)
        route = as_option("route", route, constants.Route)
        device_ = np.empty((), np.int32)
        bytes_ = np.empty((), np.float64)
        check(raw.osk_estimate_device(self._pointer, omega, route, address(device_), address(bytes_)))
        return EstimateDevice(constants.Device(int(device_)), float(bytes_))

    def estimate(self, omega: float, route: constants.Route | str | int = constants.ROUTE_AUTO) -> Estimate:
        """
        Tells what a solve would use, without solving. It also answers for a solve that is past the memory
        limit.

        Args:
            omega: The angular frequency. [real; 1/time]
            route: The route to consider, as "auto", "mobility" or "iterative". The default is "auto".
              [option]

        Results:
            bytes: About the most of the host's memory that the solve would hold at once. [real; bytes]
            chosen_engine: The engine that it would use, as one of the ENGINE_ constants. [integer]
            chosen_route: The route that it would take, as one of the ROUTE_ constants. [integer]
        """
        omega = as_real("omega", omega)
        route = as_option("route", route, constants.Route)
        bytes_ = np.empty((), np.float64)
        chosen_engine_ = np.empty((), np.int32)
        chosen_route_ = np.empty((), np.int32)
        check(
            raw.osk_estimate(
                self._pointer, omega, route, address(bytes_), address(chosen_engine_), address(chosen_route_)
            )
        )
        return Estimate(
            float(bytes_), constants.Engine(int(chosen_engine_)), constants.Route(int(chosen_route_))
        )

    def grid(self, omega: float) -> Grid:
        """
        Describes the grid that the tolerance asks for.

        Args:
            omega: The angular frequency. [real; 1/time]

        Results:
            shape: The number of points along x, y and z. [integer, 3]
            slab: The two heights between which the grid lies. [real, 2; length]
            support: The half-width of the widest kernel. [real; length]
            radius: The radius that a Peskin bead really has on this grid. For Gaussian beads, it is the
              smallest radius. [real; length]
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
        Solves at one frequency, by the route that is estimated to be faster.

        Args:
            omega: The angular frequency. [real; 1/time]

        Results:
            solution: The solution, which outlives the domain.

        Stokes' law, for a steady force on one bead:

        >>> import numpy as np, oscistokes as osk
        >>> domain = osk.Domain("open", np.inf, np.inf, viscosity=1, density=1)
        >>> domain.set_forces(domain.add_beads([0, 0, 0], radius=1), [6 * np.pi, 0, 0])
        >>> print(f"{domain.solve(0).velocities()[0, 0].real:.3f}")
        1.000
        """
        omega = as_real("omega", omega)
        solution_ = Solution._vacancy()
        self._watch(raw.osk_solve, self._pointer, omega, byref(solution_))
        return Solution._adopt(solution_)

    def solve_mobility(self, omega: float) -> Solution:
        """
        Solves by forming the mobility matrix. The matrix is kept for as long as only bonds, masses and forces
        change.

        Args:
            omega: The angular frequency. [real; 1/time]

        Results:
            solution: The solution, which outlives the domain.
        """
        omega = as_real("omega", omega)
        solution_ = Solution._vacancy()
        self._watch(raw.osk_solve_mobility, self._pointer, omega, byref(solution_))
        return Solution._adopt(solution_)

    def solve_iterative(self, omega: float) -> Solution:
        """
        Solves by iterating on mobility products, with the method that set_method chose.

        Args:
            omega: The angular frequency. [real; 1/time]

        Results:
            solution: The solution, which outlives the domain.
        """
        omega = as_real("omega", omega)
        solution_ = Solution._vacancy()
        self._watch(raw.osk_solve_iterative, self._pointer, omega, byref(solution_))
        return Solution._adopt(solution_)

    def last_residual(self) -> LastResidual:
        """
        Tells how far the domain's last solve came, if it succeeded or failed with ERROR_NOT_CONVERGED. That
        solve may have been part of a sweep, an ensemble, a spectrum or a fit.

        Results:
            residual: The relative residual. [real; dimensionless]
            products: The number of mobility products used. [integer]
        """
        residual_ = np.empty((), np.float64)
        products_ = np.empty((), np.int64)
        check(raw.osk_last_residual(self._pointer, address(residual_), address(products_)))
        return LastResidual(float(residual_), int(products_))

    def mobility_apply(self, omega: float, forces: ArrayLike) -> NDArray[np.complex128]:
        """
        Computes the velocities that forces on the beads give, with the wall at rest. The set-up is kept for
        as long as the positions and the frequency stay the same.

        Args:
            omega: The angular frequency. [real; 1/time]
            forces: The force that each bead exerts on the liquid. [complex, n_beads x 3; force]

        Results:
            velocities: The beads' velocities. [complex, n_beads x 3; length/time]
        """
        shapes = Shapes()
        omega = as_real("omega", omega)
        forces_ = shapes.take("forces", forces, np.complex128, ("n_beads", 3))
        n_beads = shapes.length("n_beads")
        velocities_ = np.empty((n_beads, 3), np.complex128)
        self._watch(
            raw.osk_mobility_apply, self._pointer, omega, n_beads, address(forces_), address(velocities_)
        )
        return velocities_

    def mobility_apply_many(self, omega: float, forces: ArrayLike) -> NDArray[np.complex128]:
        """
        Does the same as mobility_apply for several vectors of forces. Each gets the bits that it would alone,
        but a GPU takes many at once.

        Args:
            omega: The angular frequency. [real; 1/time]
            forces: The forces on the liquid, in each vector. [complex, n_vectors x n_beads x 3; force]

        Results:
            velocities: The beads' velocities for each. [complex, n_vectors x n_beads x 3; length/time]
        """
        shapes = Shapes()
        omega = as_real("omega", omega)
        forces_ = shapes.take("forces", forces, np.complex128, ("n_vectors", "n_beads", 3))
        n_vectors = shapes.length("n_vectors")
        n_beads = shapes.length("n_beads")
        velocities_ = np.empty((n_vectors, n_beads, 3), np.complex128)
        self._watch(
            raw.osk_mobility_apply_many,
            self._pointer,
            omega,
            n_vectors,
            n_beads,
            address(forces_),
            address(velocities_),
        )
        return velocities_

    def mobility_matrix(self, omega: float) -> NDArray[np.complex128]:
        """
        Computes the mobility matrix, which turns the beads' forces into their velocities.

        Args:
            omega: The angular frequency. [real; 1/time]

        Results:
            mobility: The symmetric matrix. Its rows and columns run through x, y and z of each bead in turn.
              [complex, 3 n_beads x 3 n_beads; time/mass]
        """
        omega = as_real("omega", omega)
        n_beads = self.count(constants.COUNT_BEADS)
        mobility_ = np.empty((3 * n_beads, 3 * n_beads), np.complex128)
        self._watch(raw.osk_mobility_matrix, self._pointer, omega, n_beads, address(mobility_))
        return mobility_

    def qcm_sweep(self, f0: float, overtones: ArrayLike, z_q: float = constants.QUARTZ_IMPEDANCE) -> Shifts:
        """
        Solves at several overtones of a quartz resonator, and gives its shifts from the bare liquid.

        Args:
            f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
            overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
            z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE.
              The default is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]

        Results:
            df: The frequency shifts Delta f. [real, n; 1/time]
            df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
            dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
            dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n;
              dimensionless]
            acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
        """
        shapes = Shapes()
        f0 = as_real("f0", f0)
        z_q = as_real("z_q", z_q)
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
        Computes the thermal spectrum of an observable. The wall is at rest, and external forces are left out.

        Args:
            kT: The thermal energy. [real; energy]
            weights_xyz: The weights that define the observable, which is the sum of the beads' displacements
              times these. rigid_mode gives the usual ones. [real, n_beads x 3; any unit]
            omega: The angular frequencies. [real, n; 1/time]

        Results:
            psd: The one-sided spectral density per hertz, whose integral over the frequency in hertz is the
              observable's variance. At omega = 0 it is the limit, which is infinite if nothing holds the
              observable. [real, n; observable^2 time]
        """
        shapes = Shapes()
        kT = as_real("kT", kT)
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
        Computes how an observable responds to the force that is conjugate to it. The wall is at rest, and
        external forces are left out.

        Args:
            weights_xyz: The weights that define the observable, which is the sum of the beads' displacements
              times these. rigid_mode gives the usual ones. [real, n_beads x 3; any unit]
            omega: The angular frequencies. [real, n; 1/time]

        Results:
            chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
            solves: The number of frequencies that were solved and not interpolated. [integer]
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

    def body_spectrum(self, kT: float, weights: ArrayLike, omega: ArrayLike) -> NDArray[np.float64]:
        """
        Computes the thermal spectrum of an observable of the bodies' translation and rotation. The wall is at
        rest, and external forces are left out.

        Args:
            kT: The thermal energy. [real; energy]
            weights: The weights that define the observable: for each body, those of its centre's displacement
              along x, y and z, and then those of its rotation about them. [real, n_bodies x 6; any unit]
            omega: The angular frequencies. [real, n; 1/time]

        Results:
            psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n;
              observable^2 time]
        """
        shapes = Shapes()
        kT = as_real("kT", kT)
        weights_ = shapes.take("weights", weights, np.float64, ("n_bodies", 6))
        omega_ = shapes.take("omega", omega, np.float64, ("n",))
        n_bodies = shapes.length("n_bodies")
        n = shapes.length("n")
        psd_ = np.empty((n,), np.float64)
        self._watch(
            raw.osk_body_spectrum,
            self._pointer,
            kT,
            n_bodies,
            address(weights_),
            n,
            address(omega_),
            address(psd_),
        )
        return psd_

    def body_susceptibility(self, weights: ArrayLike, omega: ArrayLike) -> BodySusceptibility:
        """
        Computes how an observable of the bodies responds to the force that is conjugate to it. The wall is at
        rest, and external forces are left out.

        Args:
            weights: The weights that define the observable: for each body, those of its centre's displacement
              along x, y and z, and then those of its rotation about them. [real, n_bodies x 6; any unit]
            omega: The angular frequencies. [real, n; 1/time]

        Results:
            chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
            solves: The number of frequencies that were solved and not interpolated. [integer]
        """
        shapes = Shapes()
        weights_ = shapes.take("weights", weights, np.float64, ("n_bodies", 6))
        omega_ = shapes.take("omega", omega, np.float64, ("n",))
        n_bodies = shapes.length("n_bodies")
        n = shapes.length("n")
        chi_ = np.empty((n,), np.complex128)
        solves_ = np.empty((), np.int64)
        self._watch(
            raw.osk_body_susceptibility,
            self._pointer,
            n_bodies,
            address(weights_),
            n,
            address(omega_),
            address(chi_),
            address(solves_),
        )
        return BodySusceptibility(chi_, int(solves_))

    def shape_spectrum(
        self, kT: float, body: int, degree: int, order: int, omega: ArrayLike
    ) -> NDArray[np.float64]:
        """
        Computes the thermal spectrum of one shape mode of a soft sphere: the amplitude u of one real
        orthonormal harmonic Y in its radius R + u Y. The wall is at rest, and external forces are left out.

        Args:
            kT: The thermal energy. [real; energy]
            body: The index of the body, which must be a soft exact sphere. [index]
            degree: The degree l of the harmonic, from 2 to 20. [integer]
            order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi) unless m
              is negative, and then as sin(-m phi). [integer]
            omega: The angular frequencies. [real, n; 1/time]

        Results:
            psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n;
              observable^2 time]
        """
        shapes = Shapes()
        kT = as_real("kT", kT)
        body = as_index("body", body)
        degree = whole("degree", degree, np.int32)
        order = whole("order", order, np.int32)
        omega_ = shapes.take("omega", omega, np.float64, ("n",))
        n = shapes.length("n")
        psd_ = np.empty((n,), np.float64)
        self._watch(
            raw.osk_shape_spectrum, self._pointer, kT, body, degree, order, n, address(omega_), address(psd_)
        )
        return psd_

    def shape_susceptibility(
        self, body: int, degree: int, order: int, omega: ArrayLike
    ) -> ShapeSusceptibility:
        """
        Computes how one shape mode of a soft sphere, as shape_spectrum defines it, responds to the force that
        is conjugate to it. The wall is at rest, and external forces are left out.

        Args:
            body: The index of the body, which must be a soft exact sphere. [index]
            degree: The degree l of the harmonic, from 2 to 20. [integer]
            order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi) unless m
              is negative, and then as sin(-m phi). [integer]
            omega: The angular frequencies. [real, n; 1/time]

        Results:
            chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
            solves: The number of frequencies that were solved and not interpolated. [integer]
        """
        shapes = Shapes()
        body = as_index("body", body)
        degree = whole("degree", degree, np.int32)
        order = whole("order", order, np.int32)
        omega_ = shapes.take("omega", omega, np.float64, ("n",))
        n = shapes.length("n")
        chi_ = np.empty((n,), np.complex128)
        solves_ = np.empty((), np.int64)
        self._watch(
            raw.osk_shape_susceptibility,
            self._pointer,
            body,
            degree,
            order,
            n,
            address(omega_),
            address(chi_),
            address(solves_),
        )
        return ShapeSusceptibility(chi_, int(solves_))

    def rigid_mode(self, beads: ArrayLike, mode: int) -> NDArray[np.float64]:
        """
        Gives the weights of an observable for thermal_spectrum: the mean displacement of some beads, or their
        mean rotation about an axis through their mean position.

        Args:
            beads: The chosen beads. A boolean mask may stand for the indices. [index, n]
            mode: The motion: 0, 1 or 2 is the displacement along x, y or z, and 3, 4 or 5 is the rotation
              about that axis. [integer]

        Results:
            weights_xyz: The weights of all beads, which are zero for those not chosen. [real, n_beads x 3;
              dimensionless, or 1/length for a rotation]
        """
        shapes = Shapes()
        mode = whole("mode", mode, np.int32)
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
        Averages the load over an ensemble. The standard errors take frames as independent. They are infinite
        for a single frame, and 0 for a tether ensemble.

        Args:
            ensemble: The ensemble.
            omega: The angular frequency. [real; 1/time]

        Results:
            load: The mean load. [complex; mass/time]
            standard_error: The standard errors of its real and imaginary parts. [real, 2; mass/time]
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
        Averages the QCM-D shifts over an ensemble. The standard errors are as in ensemble_load.

        Args:
            ensemble: The ensemble.
            f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
            overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
            z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE.
              The default is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]

        Results:
            df_per_n: The means of Delta f/n. [real, n; 1/time]
            dd: The means of Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
            df_per_n_error: The standard errors of Delta f/n. [real, n; 1/time]
            dd_error: The standard errors of Delta D. [real, n; dimensionless]
        """
        shapes = Shapes()
        f0 = as_real("f0", f0)
        z_q = as_real("z_q", z_q)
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
        Averages the load over a tether ensemble, for every combination of the linker's stiffness and
        friction. The whole map costs two solves for each member.

        Args:
            ensemble: The ensemble, which must be one of tethers.
            omega: The angular frequency. [real; 1/time]
            stiffness: The linker's stiffnesses to try. [real, n_stiffness; force/length]
            friction: The linker's frictions to try. [real, n_friction; mass/time]

        Results:
            loads: The mean load for each combination. [complex, n_stiffness x n_friction; mass/time]
        """
        shapes = Shapes()
        omega = as_real("omega", omega)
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

    def byte_count(self) -> int:
        """
        Counts the bytes that to_bytes writes.

        Results:
            byte_count: The number of bytes. [integer]
        """
        byte_count_ = np.empty((), np.int64)
        check(raw.osk_domain_byte_count(self._pointer, address(byte_count_)))
        return int(byte_count_)

    def to_bytes(self) -> bytes:
        """
        Saves a domain whole and exactly, with its settings. Only its device and its callbacks are left out.

        Results:
            saved: The bytes, which any machine and every later release can read. [byte, n]
        """
        n = self.byte_count()
        saved_ = np.empty((n,), np.uint8)
        check(raw.osk_domain_to_bytes(self._pointer, n, address(saved_)))
        return saved_.tobytes()


class Fit(Mutable):
    """
    Measured shifts, the parameters to explain them by, and the result once it has been run.
    """

    _destroy = raw.osk_fit_destroy

    def __init__(
        self,
        f0: float,
        convention: constants.Convention | str | int,
        dd_unit: float,
        overtones: ArrayLike,
        df: ArrayLike,
        df_sigma: ArrayLike,
        dd: ArrayLike,
        dd_sigma: ArrayLike,
        z_q: float = constants.QUARTZ_IMPEDANCE,
    ) -> None:
        """
        Creates a fit to measured QCM-D shifts. NaN, or an infinite standard deviation, marks a missing value.
        An analysis of SAMPLE_STRUCTURE does the same and more, so prefer that in a new program.

        Args:
            f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
            convention: Whether `df` is already divided by the overtone number, as "whole" or "per_overtone".
              [option]
            dd_unit: What 1 stands for in `dd` and `dd_sigma`. It is 1e-6 on most instruments. [real;
              dimensionless]
            overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
            df: The measured frequency shifts. [real, n; 1/time]
            df_sigma: The standard deviations of `df`, in the same convention. [real, n; 1/time]
            dd: The measured dissipation shifts. [real, n; units of dd_unit]
            dd_sigma: The standard deviations of `dd`. [real, n; units of dd_unit]
            z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE.
              The default is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
        """
        shapes = Shapes()
        f0 = as_real("f0", f0)
        z_q = as_real("z_q", z_q)
        convention = as_option("convention", convention, constants.Convention)
        dd_unit = as_real("dd_unit", dd_unit)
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

    def copy(self: _M) -> _M:
        """
        Creates an independent copy of a fit, with the same data, parameters and result.

        Results:
            duplicate: The copy.
        """
        duplicate_ = Fit._vacancy()
        check(raw.osk_fit_copy(self._pointer, byref(duplicate_)))
        return self._twin(duplicate_)

    def add_parameter(
        self, quantity: constants.Quantity | str | int, members: ArrayLike, start: float
    ) -> int:
        """
        Adds a parameter to a fit: one value of a quantity, which some parts of the structure share.

        Args:
            quantity: What the parameter is, as an option such as "spring_stiffness". [option]
            members: The springs, linkers, contacts, beads or bodies that share it. The number density has
              none. A boolean mask may stand for the indices. [index, n]
            start: The value at which the search starts. It may be zero or far off, but negative only for a
              mass. [real; the quantity's unit]

        Results:
            parameter: The index of the new parameter. [index]
        """
        shapes = Shapes()
        quantity = as_option("quantity", quantity, constants.Quantity)
        start = as_real("start", start)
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
        Finds the parameters that explain the data best. A search that stops short of a minimum fails with
        ERROR_INACCURATE.

        Args:
            domain: The structure whose parameters are sought. It is not changed.
            ensemble: The configurations to average over. If left out, the domain's own is used.
        """
        domain._watch(
            raw.osk_fit_run,
            self._pointer,
            Domain._of(domain),
            None if ensemble is None else Ensemble._of(ensemble),
        )

    def counts(self) -> FitCounts:
        """
        Counts a fit's overtones and parameters.

        Results:
            n_overtones: The number of overtones. [integer]
            n_parameters: The number of parameters. [integer]
        """
        n_overtones_ = np.empty((), np.int64)
        n_parameters_ = np.empty((), np.int64)
        check(raw.osk_fit_counts(self._pointer, address(n_overtones_), address(n_parameters_)))
        return FitCounts(int(n_overtones_), int(n_parameters_))

    def parameters(self) -> Parameters:
        """
        Reads the parameters that run found.

        Results:
            values: The best values. [real, n; each quantity's unit]
            standard_errors: Their standard errors, which are infinite where the data say nothing. [real, n;
              each quantity's unit]
            correlations: The correlation coefficient of each two parameters. [real, n x n; dimensionless]
            determined: Whether the data determine each parameter. They do not where its error exceeds its
              value. [boolean, n]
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
        Reads how far the fitted model is from the data.

        Results:
            residuals: The model less the data at each overtone, in standard deviations: first the frequency
              shift, then the dissipation. [real, n x 2; dimensionless]
            chi_square: The sum of the residuals' squares. [real; dimensionless]
        """
        n = self.counts().n_overtones
        residuals_ = np.empty((n, 2), np.float64)
        chi_square_ = np.empty((), np.float64)
        check(raw.osk_fit_residuals(self._pointer, n, address(residuals_), address(chi_square_)))
        return Residuals(residuals_, float(chi_square_))


class Recording(Mutable):
    """
    One sensor's QCM-D run, with its baseline and the choice of what to fit. It is in SI units.
    """

    _destroy = raw.osk_recording_destroy

    def __init__(
        self, f0: float, time: ArrayLike, overtones: ArrayLike, df_per_n: ArrayLike, dd: ArrayLike
    ) -> None:
        """
        Creates a recording from arrays, which may hold absolute values or shifts. NaN marks a missing value.
        The baseline is the first long flat stretch in water.

        Args:
            f0: The fundamental frequency, in hertz. [real; 1/time]
            time: The times in seconds, which must not go back. [real, n_times; time]
            overtones: The overtone numbers, in ascending order. [integer, n_overtones]
            df_per_n: The frequencies over the overtone number, in hertz. [real, n_times x n_overtones;
              1/time]
            dd: The dissipations, as pure numbers. [real, n_times x n_overtones; dimensionless]
        """
        shapes = Shapes()
        f0 = as_real("f0", f0)
        time_ = shapes.take("time", time, np.float64, ("n_times",))
        overtones_ = shapes.take("overtones", overtones, np.int32, ("n_overtones",))
        df_per_n_ = shapes.take("df_per_n", df_per_n, np.float64, ("n_times", "n_overtones"), missing=True)
        dd_ = shapes.take("dd", dd, np.float64, ("n_times", "n_overtones"), missing=True)
        n_times = shapes.length("n_times")
        n_overtones = shapes.length("n_overtones")
        out_ = Recording._vacancy()
        check(
            raw.osk_recording_create(
                f0,
                n_times,
                address(time_),
                n_overtones,
                address(overtones_),
                address(df_per_n_),
                address(dd_),
                byref(out_),
            )
        )
        self._own(out_)

    def copy(self: _M) -> _M:
        """
        Creates an independent copy of a recording.

        Results:
            duplicate: The copy.
        """
        duplicate_ = Recording._vacancy()
        check(raw.osk_recording_copy(self._pointer, byref(duplicate_)))
        return self._twin(duplicate_)

    def counts(self) -> RecordingCounts:
        """
        Counts what a recording holds.

        Results:
            n_times: The number of times. [integer]
            n_overtones: The number of overtones. [integer]
            n_sensors: The number of sensors in its file. [integer]
            notes_size: The length of its notes in bytes, with the final zero. [integer]
        """
        n_times_ = np.empty((), np.int64)
        n_overtones_ = np.empty((), np.int64)
        n_sensors_ = np.empty((), np.int64)
        notes_size_ = np.empty((), np.int64)
        check(
            raw.osk_recording_counts(
                self._pointer,
                address(n_times_),
                address(n_overtones_),
                address(n_sensors_),
                address(notes_size_),
            )
        )
        return RecordingCounts(int(n_times_), int(n_overtones_), int(n_sensors_), int(notes_size_))

    def notes(self) -> str:
        """
        Tells what was decided in reading a recording's file and in choosing its baseline, one sentence to a
        line.

        Results:
            sentences: The sentences, cut short if they do not fit. [text]
        """
        notes_size = self.counts().notes_size
        sentences_ = np.empty((notes_size,), np.uint8)
        check(raw.osk_recording_notes(self._pointer, notes_size, address(sentences_)))
        return sentences_.tobytes().partition(b"\0")[0].decode(errors="replace")

    def overview(self) -> Overview:
        """
        Describes a recording's crystal, baseline and overtones.

        Results:
            f0: The fundamental frequency, in hertz. [real; 1/time]
            baseline: The times of the baseline's first and last readings. [real, 2; time]
            overtones: The overtone numbers. [integer, n_overtones]
            fitted: Whether fits use each overtone. [boolean, n_overtones]
            df_sigma: The noise of one reading of Delta f/n. [real, n_overtones; 1/time]
            dd_sigma: The noise of one reading of Delta D. [real, n_overtones; dimensionless]
        """
        n_overtones = self.counts().n_overtones
        f0_ = np.empty((), np.float64)
        baseline_ = np.empty((2,), np.float64)
        overtones_ = np.empty((n_overtones,), np.int32)
        fitted_ = np.empty((n_overtones,), np.int32)
        df_sigma_ = np.empty((n_overtones,), np.float64)
        dd_sigma_ = np.empty((n_overtones,), np.float64)
        check(
            raw.osk_recording_overview(
                self._pointer,
                address(f0_),
                address(baseline_),
                n_overtones,
                address(overtones_),
                address(fitted_),
                address(df_sigma_),
                address(dd_sigma_),
            )
        )
        return Overview(float(f0_), baseline_, overtones_, fitted_ != 0, df_sigma_, dd_sigma_)

    def set_baseline(self, start: float, finish: float, remove_drift: bool = False) -> None:
        """
        Sets the stretch from whose mean the shifts are measured, and from which the noise is estimated.

        Args:
            start: The baseline's start, in seconds. Both ends are included. [real; time]
            finish: The baseline's end. [real; time]
            remove_drift: Whether to measure from the straight line through the baseline instead. The default
              is false. [boolean]
        """
        start = as_real("start", start)
        finish = as_real("finish", finish)
        remove_drift = as_flag("remove_drift", remove_drift)
        check(raw.osk_recording_set_baseline(self._pointer, start, finish, remove_drift))

    def find_baseline(self, viscosity: float, density: float) -> None:
        """
        Takes as the baseline the first long flat stretch in which the crystal is in a given liquid or gas. A
        new recording has done so for water, and a fit does so for its own liquid unless a baseline or a
        reference was set. notes tells what was chosen, and why. A recording that has a reference is left as
        it is.

        Args:
            viscosity: The liquid's viscosity, in Pa s. [real; mass/(length time)]
            density: The liquid's density, in kg/m^3. [real; mass/length^3]
        """
        viscosity = as_real("viscosity", viscosity)
        density = as_real("density", density)
        check(raw.osk_recording_find_baseline(self._pointer, viscosity, density))

    def set_reference(self, reference: Recording | None = None) -> None:
        """
        Measures the shifts from another run of the same crystal, or from the file's own zero, as a film that
        was made elsewhere needs. The recording's own baseline then gives only the noise.

        Args:
            reference: A run of the bare crystal, whose baseline's mean becomes the zero. If left out, the
              recording must hold shifts, and they are kept as they are.
        """
        check(
            raw.osk_recording_set_reference(
                self._pointer, None if reference is None else Recording._of(reference)
            )
        )

    def set_window(self, start: float, finish: float, average: bool = False) -> None:
        """
        Sets the stretch that fits use. At first, that is everything from the baseline's start on, or the
        whole run if it has a reference.

        Args:
            start: The window's start, in seconds. Both ends are included. [real; time]
            finish: The window's end. [real; time]
            average: Whether to fit the window's mean, in place of each time in it. The default is false.
              [boolean]
        """
        start = as_real("start", start)
        finish = as_real("finish", finish)
        average = as_flag("average", average)
        check(raw.osk_recording_set_window(self._pointer, start, finish, average))

    def sensors(self) -> Sensors:
        """
        Tells which sensors a recording's file holds, and which of them it is.

        Results:
            numbers: Their numbers, as on the instrument. [integer, n_sensors]
            own: The number of the one that was read. [integer]
        """
        n_sensors = self.counts().n_sensors
        numbers_ = np.empty((n_sensors,), np.int64)
        own_ = np.empty((), np.int64)
        check(raw.osk_recording_sensors(self._pointer, n_sensors, address(numbers_), address(own_)))
        return Sensors(numbers_, int(own_))

    def get_window(self) -> Window:
        """
        Reads back the choice of times, and tells where the zero came from.

        Results:
            window: The times of the first and the last reading that fits use. [real, 2; time]
            average: Whether they use the mean of those readings. [boolean]
            zero: What the shifts count from, as one of the ZERO_ constants. [integer]
        """
        window_ = np.empty((2,), np.float64)
        average_ = np.empty((), np.int32)
        zero_ = np.empty((), np.int32)
        check(
            raw.osk_recording_get_window(self._pointer, address(window_), address(average_), address(zero_))
        )
        return Window(window_, bool(average_), constants.Zero(int(zero_)))

    def set_overtones(self, overtones: ArrayLike) -> None:
        """
        Chooses the overtones for fits and for Sauerbrey's mass. At first they are all but the fundamental,
        which is used only if there are under two others.

        Args:
            overtones: The overtone numbers. [integer, n]
        """
        shapes = Shapes()
        overtones_ = shapes.take("overtones", overtones, np.int32, ("n",))
        n = shapes.length("n")
        check(raw.osk_recording_set_overtones(self._pointer, n, address(overtones_)))

    def set_noise(self, df_sigma: ArrayLike, dd_sigma: ArrayLike) -> None:
        """
        Replaces the noise that was estimated from the baseline. Where a value is NaN, the estimate stays.

        Args:
            df_sigma: The standard deviation of one reading of Delta f/n, in hertz. [real, n; 1/time]
            dd_sigma: The standard deviation of one reading of Delta D. [real, n; dimensionless]
        """
        shapes = Shapes()
        df_sigma_ = shapes.take("df_sigma", df_sigma, np.float64, ("n",), missing=True)
        dd_sigma_ = shapes.take("dd_sigma", dd_sigma, np.float64, ("n",), missing=True)
        n = shapes.length("n")
        check(raw.osk_recording_set_noise(self._pointer, n, address(df_sigma_), address(dd_sigma_)))

    def set_instrument_errors(
        self, df_floor: ArrayLike, df_share: ArrayLike, dd_floor: ArrayLike, dd_share: ArrayLike
    ) -> None:
        """
        Replaces the errors that fits allow each overtone, which do not average down along time. Each is a
        floor and a share of the shift, in quadrature. At first they are 0.1 Hz with 0.007, and 0.05e-6 with
        0.02. If all are 0, a fit is judged by the noise alone.

        Args:
            df_floor: The floor for Delta f/n, in hertz. [real, n; 1/time]
            df_share: The share of Delta f/n. [real, n; dimensionless]
            dd_floor: The floor for Delta D, as a pure number. [real, n; dimensionless]
            dd_share: The share of Delta D. [real, n; dimensionless]
        """
        shapes = Shapes()
        df_floor_ = shapes.take("df_floor", df_floor, np.float64, ("n",))
        df_share_ = shapes.take("df_share", df_share, np.float64, ("n",))
        dd_floor_ = shapes.take("dd_floor", dd_floor, np.float64, ("n",))
        dd_share_ = shapes.take("dd_share", dd_share, np.float64, ("n",))
        n = shapes.length("n")
        check(
            raw.osk_recording_set_instrument_errors(
                self._pointer,
                n,
                address(df_floor_),
                address(df_share_),
                address(dd_floor_),
                address(dd_share_),
            )
        )

    def shifts(self) -> RecordedShifts:
        """
        Reads the shifts from the baseline. A missing value is NaN, and spikes are included but flagged.

        Results:
            time: The times, in seconds. [real, n_times; time]
            df_per_n: Delta f/n, in hertz. [real, n_times x n_overtones; 1/time]
            dd: Delta D, as a pure number. [real, n_times x n_overtones; dimensionless]
            spikes: Whether each reading is a spike, which means and fits leave out. [boolean, n_times x
              n_overtones]
        """
        n_times = self.counts().n_times
        n_overtones = self.counts().n_overtones
        time_ = np.empty((n_times,), np.float64)
        df_per_n_ = np.empty((n_times, n_overtones), np.float64)
        dd_ = np.empty((n_times, n_overtones), np.float64)
        spikes_ = np.empty((n_times, n_overtones), np.int32)
        check(
            raw.osk_recording_shifts(
                self._pointer,
                n_times,
                n_overtones,
                address(time_),
                address(df_per_n_),
                address(dd_),
                address(spikes_),
            )
        )
        return RecordedShifts(time_, df_per_n_, dd_, spikes_ != 0)

    def window_mean(self, start: float, finish: float) -> WindowMean:
        """
        Averages the shifts over a stretch of time. The standard errors cover those of the baseline too.

        Args:
            start: The stretch's start, in seconds. Both ends are included. [real; time]
            finish: The stretch's end. [real; time]

        Results:
            df_per_n: The mean Delta f/n, in hertz. [real, n_overtones; 1/time]
            dd: The mean Delta D. [real, n_overtones; dimensionless]
            df_per_n_error: The standard error of the mean Delta f/n. [real, n_overtones; 1/time]
            dd_error: The standard error of the mean Delta D. [real, n_overtones; dimensionless]
        """
        start = as_real("start", start)
        finish = as_real("finish", finish)
        n_overtones = self.counts().n_overtones
        df_per_n_ = np.empty((n_overtones,), np.float64)
        dd_ = np.empty((n_overtones,), np.float64)
        df_per_n_error_ = np.empty((n_overtones,), np.float64)
        dd_error_ = np.empty((n_overtones,), np.float64)
        check(
            raw.osk_recording_window_mean(
                self._pointer,
                start,
                finish,
                n_overtones,
                address(df_per_n_),
                address(dd_),
                address(df_per_n_error_),
                address(dd_error_),
            )
        )
        return WindowMean(df_per_n_, dd_, df_per_n_error_, dd_error_)

    def sauerbrey_mass(self) -> NDArray[np.float64]:
        """
        Gives Sauerbrey's mass, which is the mass of the rigid film that would give the mean Delta f/n of the
        chosen overtones.

        Results:
            mass: The mass per area at each time, in kg/m^2. [real, n_times; mass/length^2]
        """
        n_times = self.counts().n_times
        mass_ = np.empty((n_times,), np.float64)
        check(raw.osk_recording_sauerbrey_mass(self._pointer, n_times, address(mass_)))
        return mass_


class Spectrum(Mutable):
    """
    A measured one-sided power spectrum per hertz, with the choice of what to fit.
    """

    _destroy = raw.osk_spectrum_destroy

    def __init__(self, frequency: ArrayLike, psd: ArrayLike, averages: ArrayLike | None = None) -> None:
        """
        Creates a spectrum from its points.

        Args:
            frequency: The frequencies in hertz, ascending from above 0. [real, n; 1/time]
            psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
            averages: How many periodogram values each point is the mean of. If left out, one number for all
              is estimated from the scatter. Either way, a fit allows for a window and for segments that
              overlap. [real, n; dimensionless]
        """
        shapes = Shapes()
        frequency_ = shapes.take("frequency", frequency, np.float64, ("n",))
        psd_ = shapes.take("psd", psd, np.float64, ("n",))
        averages_ = shapes.optional("averages", averages, np.float64, ("n",))
        n = shapes.length("n")
        out_ = Spectrum._vacancy()
        check(raw.osk_spectrum_create(n, address(frequency_), address(psd_), address(averages_), byref(out_)))
        self._own(out_)

    def copy(self: _M) -> _M:
        """
        Creates an independent copy of a spectrum.

        Results:
            duplicate: The copy.
        """
        duplicate_ = Spectrum._vacancy()
        check(raw.osk_spectrum_copy(self._pointer, byref(duplicate_)))
        return self._twin(duplicate_)

    def counts(self) -> SpectrumCounts:
        """
        Counts what a spectrum holds.

        Results:
            n_points: The number of blocks that a fit sees. [integer]
            notes_size: The length of its notes in bytes, with the final zero. [integer]
        """
        n_points_ = np.empty((), np.int64)
        notes_size_ = np.empty((), np.int64)
        check(raw.osk_spectrum_counts(self._pointer, address(n_points_), address(notes_size_)))
        return SpectrumCounts(int(n_points_), int(notes_size_))

    def notes(self) -> str:
        """
        Tells what was decided in making a spectrum, one sentence to a line.

        Results:
            sentences: The sentences, cut short if they do not fit. [text]
        """
        notes_size = self.counts().notes_size
        sentences_ = np.empty((notes_size,), np.uint8)
        check(raw.osk_spectrum_notes(self._pointer, notes_size, address(sentences_)))
        return sentences_.tobytes().partition(b"\0")[0].decode(errors="replace")

    def set_band(self, low: float, high: float) -> None:
        """
        Limits fits to a band of frequencies.

        Args:
            low: The lowest frequency, in hertz. Both ends are included. [real; 1/time]
            high: The highest frequency. [real; 1/time]
        """
        low = as_real("low", low)
        high = as_real("high", high)
        check(raw.osk_spectrum_set_band(self._pointer, low, high))

    def add_exclusion(self, low: float, high: float) -> None:
        """
        Leaves one more band out of fits, such as a peak from the mains.

        Args:
            low: The band's lowest frequency, in hertz. Both ends are included. [real; 1/time]
            high: The band's highest frequency. [real; 1/time]
        """
        low = as_real("low", low)
        high = as_real("high", high)
        check(raw.osk_spectrum_add_exclusion(self._pointer, low, high))

    def set_blocking(self, points: int) -> None:
        """
        Sets how many neighbouring points are averaged into each block.

        Args:
            points: The points in a block. With 0, as at first, a spectrum of over 2000 points gets blocks
              that are 0.25% of their frequency wide, or less in a narrow band. [integer]
        """
        points = whole("points", points, np.int64)
        check(raw.osk_spectrum_set_blocking(self._pointer, points))

    def set_aliasing(self, sample_rate: float) -> None:
        """
        Says whether higher frequencies are folded into a spectrum by its sampling. Until this is called, a
        fit of a spectrum that was not made from a time series includes them only if the data call for them.

        Args:
            sample_rate: The samples per second, or 0 if a filter removed every frequency above half the rate.
              [real; 1/time]
        """
        sample_rate = as_real("sample_rate", sample_rate)
        check(raw.osk_spectrum_set_aliasing(self._pointer, sample_rate))

    def points(self) -> SpectrumPoints:
        """
        Reads the blocks that a fit sees.

        Results:
            frequency: The blocks' mean frequencies, in hertz. [real, n; 1/time]
            psd: The blocks' mean spectral densities. [real, n; the signal's unit^2 time]
            averages: How many periodogram values each block is the mean of. [real, n; dimensionless]
        """
        n = self.counts().n_points
        frequency_ = np.empty((n,), np.float64)
        psd_ = np.empty((n,), np.float64)
        averages_ = np.empty((n,), np.float64)
        check(
            raw.osk_spectrum_points(self._pointer, n, address(frequency_), address(psd_), address(averages_))
        )
        return SpectrumPoints(frequency_, psd_, averages_)


class Analysis(Mutable):
    """
    A model of a sample, whose named constants are fixed or fitted, and its last findings. It is in SI units.
    """

    _destroy = raw.osk_analysis_destroy

    def __init__(self, sample: constants.Sample | str | int) -> None:
        """
        Creates an analysis with each constant in its usual role, which quantity lists.

        Args:
            sample: What the sample is taken to be, as an option such as "spheres". [option]
        """
        sample = as_option("sample", sample, constants.Sample)
        out_ = Analysis._vacancy()
        check(raw.osk_analysis_create(sample, byref(out_)))
        self._own(out_)

    def copy(self: _M) -> _M:
        """
        Creates an independent copy of an analysis, with the same constants and findings.

        Results:
            duplicate: The copy.
        """
        duplicate_ = Analysis._vacancy()
        check(raw.osk_analysis_copy(self._pointer, byref(duplicate_)))
        return self._twin(duplicate_)

    def fix(self, name: str, value: float) -> None:
        """
        Holds a constant at a value.

        Args:
            name: The constant's name, such as particle_density. [text]
            value: Its value. [real; the constant's unit]
        """
        name_ = as_text("name", name)
        value = as_real("value", value)
        check(raw.osk_analysis_fix(self._pointer, name_, value))

    def share(self, name: str, start: float = 0.0) -> None:
        """
        Fits one value of a constant to all the data.

        Args:
            name: The constant's name, such as radius. [text]
            start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
        """
        name_ = as_text("name", name)
        start = as_real("start", start)
        check(raw.osk_analysis_share(self._pointer, name_, start))

    def follow(self, name: str, start: float = 0.0) -> None:
        """
        Fits a constant anew at each time. That can be the coverage of spheres, any constant of a film's
        layers, a liquid's viscosity or phase, or the number density of a structure.

        Args:
            name: The constant's name, such as modulus. [text]
            start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
        """
        name_ = as_text("name", name)
        start = as_real("start", start)
        check(raw.osk_analysis_follow(self._pointer, name_, start))

    def set_sampling(self, placements: int, seed: int = 0) -> None:
        """
        Has a layer of spheres solved afresh over random placements, and not taken from the library's tables.
        That is slower. The error of the placements' mean is part of a fit's errors.

        Args:
            placements: The placements at each coverage, from 2 to 64. A layer that no table holds otherwise
              has 6. [integer]
            seed: The seed of their places, which otherwise is 0. The default is 0. [integer]
        """
        placements = whole("placements", placements, np.int32)
        seed = whole("seed", seed, np.uint64)
        check(raw.osk_analysis_set_sampling(self._pointer, placements, seed))

    def add_constant(
        self, quantity: constants.Quantity | str | int, members: ArrayLike, name: str | None = None
    ) -> None:
        """
        Gives an analysis of SAMPLE_STRUCTURE a constant: one value of a quantity, which some parts of the
        structure share. It is fitted to all the data, unless it is then fixed. The analysis has its
        number_density from the start.

        Args:
            quantity: What the constant is, as an option such as "spring_stiffness". [option]
            members: The springs, linkers, contacts, beads or bodies that share it. A boolean mask may stand
              for the indices. [index, n]
            name: Its name, of letters, digits and underscores. If left out, it takes its quantity's, such as
              linker_stiffness. [text]
        """
        shapes = Shapes()
        quantity = as_option("quantity", quantity, constants.Quantity)
        name_ = as_text("name", name)
        members_ = shapes.take("members", selected("members", members), np.int64, ("n",))
        n = shapes.length("n")
        check(raw.osk_analysis_add_constant(self._pointer, quantity, n, address(members_), name_))

    def set_ensemble(self, ensemble: Ensemble | None = None) -> None:
        """
        Sets the configurations that an analysis of SAMPLE_STRUCTURE averages over.

        Args:
            ensemble: The configurations, of which the analysis keeps a copy. If left out, the domain's own is
              used.
        """
        check(
            raw.osk_analysis_set_ensemble(self._pointer, None if ensemble is None else Ensemble._of(ensemble))
        )

    def fit_recording(self, domain: Domain, recording: Recording) -> None:
        """
        Fits a sample on a crystal to a recording's chosen times and overtones. The shifts are taken to be
        from the bare crystal in the same liquid. A model that does not fit, and constants that the data do
        not decide, give warnings.

        Args:
            domain: It gives the liquid, the tolerance, the threads and the progress callback. Its box and its
              structure play no part, except in an analysis of SAMPLE_STRUCTURE. It is not changed.
            recording: The recording.
        """
        domain._watch(
            raw.osk_analysis_fit_recording, self._pointer, Domain._of(domain), Recording._of(recording)
        )

    def fit_spectrum(self, domain: Domain, spectrum: Spectrum) -> None:
        """
        Fits a trap to a spectrum's chosen band, by the likelihood of averaged periodograms. A model that does
        not fit, and constants that the data do not decide, give warnings.

        Args:
            domain: It gives the liquid and the settings, as for fit_recording.
            spectrum: The spectrum.
        """
        domain._watch(
            raw.osk_analysis_fit_spectrum, self._pointer, Domain._of(domain), Spectrum._of(spectrum)
        )

    def simulate_shifts(
        self, domain: Domain, f0: float, overtones: ArrayLike, amounts: ArrayLike
    ) -> SimulatedShifts:
        """
        Computes the shifts of a sample on a crystal, with each constant at its fixed value or its start.

        Args:
            domain: It gives the liquid and the settings, as for fit_recording.
            f0: The fundamental frequency, in hertz. [real; 1/time]
            overtones: The overtone numbers, in ascending order. [integer, n_overtones]
            amounts: The coverages of spheres, the thicknesses of a film's first layer, the viscosities of a
              liquid, or the number densities of a structure. [real, n; the amount's unit]

        Results:
            df_per_n: Delta f/n, in hertz. [real, n x n_overtones; 1/time]
            dd: Delta D, as a pure number. [real, n x n_overtones; dimensionless]
        """
        shapes = Shapes()
        f0 = as_real("f0", f0)
        overtones_ = shapes.take("overtones", overtones, np.int32, ("n_overtones",))
        amounts_ = shapes.take("amounts", amounts, np.float64, ("n",))
        n_overtones = shapes.length("n_overtones")
        n = shapes.length("n")
        df_per_n_ = np.empty((n, n_overtones), np.float64)
        dd_ = np.empty((n, n_overtones), np.float64)
        domain._watch(
            raw.osk_analysis_simulate_shifts,
            self._pointer,
            Domain._of(domain),
            f0,
            n_overtones,
            address(overtones_),
            n,
            address(amounts_),
            address(df_per_n_),
            address(dd_),
        )
        return SimulatedShifts(df_per_n_, dd_)

    def simulate_spectrum(
        self, domain: Domain, frequency: ArrayLike, sample_rate: float = 0.0
    ) -> NDArray[np.float64]:
        """
        Computes the spectrum of a trap, with each constant at its fixed value or its start. With no
        sensitivity, it is in m^2/Hz.

        Args:
            domain: It gives the liquid and the settings, as for fit_recording.
            frequency: The frequencies, in hertz. [real, n; 1/time]
            sample_rate: The rate whose aliases are included, or 0 for none. The default is 0.0. [real;
              1/time]

        Results:
            psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
        """
        shapes = Shapes()
        sample_rate = as_real("sample_rate", sample_rate)
        frequency_ = shapes.take("frequency", frequency, np.float64, ("n",))
        n = shapes.length("n")
        psd_ = np.empty((n,), np.float64)
        domain._watch(
            raw.osk_analysis_simulate_spectrum,
            self._pointer,
            Domain._of(domain),
            n,
            address(frequency_),
            sample_rate,
            address(psd_),
        )
        return psd_

    def counts(self) -> AnalysisCounts:
        """
        Counts an analysis' quantities and findings. All but the first are 0 until it has been fitted.

        Results:
            n_quantities: The number of its constants and derived quantities. [integer]
            n_fitted: The number of constants that were fitted. [integer]
            n_points: The number of times or frequencies that were fitted. [integer]
            n_overtones: The number of overtones that were fitted. [integer]
        """
        n_quantities_ = np.empty((), np.int64)
        n_fitted_ = np.empty((), np.int64)
        n_points_ = np.empty((), np.int64)
        n_overtones_ = np.empty((), np.int64)
        check(
            raw.osk_analysis_counts(
                self._pointer,
                address(n_quantities_),
                address(n_fitted_),
                address(n_points_),
                address(n_overtones_),
            )
        )
        return AnalysisCounts(int(n_quantities_), int(n_fitted_), int(n_points_), int(n_overtones_))

    def quantity(self, place: int) -> NamedQuantity:
        """
        Describes one of an analysis' quantities. After a fit, the role is the one that the fit gave it.

        Args:
            place: The quantity's place in the list. [index]

        Results:
            name: Its name. [text]
            unit: Its unit, which is empty for a pure number. [text]
            meaning: What it is, and what holds if it has no value. [text]
            role: What is done with it, as one of the ROLE_ constants. [integer]
        """
        place = as_index("place", place)
        text_size = 256
        name_ = np.empty((text_size,), np.uint8)
        unit_ = np.empty((text_size,), np.uint8)
        meaning_ = np.empty((text_size,), np.uint8)
        role_ = np.empty((), np.int32)
        check(
            raw.osk_analysis_quantity(
                self._pointer,
                place,
                text_size,
                address(name_),
                address(unit_),
                address(meaning_),
                address(role_),
            )
        )
        return NamedQuantity(
            name_.tobytes().partition(b"\0")[0].decode(errors="replace"),
            unit_.tobytes().partition(b"\0")[0].decode(errors="replace"),
            meaning_.tobytes().partition(b"\0")[0].decode(errors="replace"),
            constants.Role(int(role_)),
        )

    def finding(self, name: str) -> Finding:
        """
        Reads a quantity that has one value. For one that follows time, use history.

        Args:
            name: The quantity's name. [text]

        Results:
            value: Its value, or NaN if it has none. [real; the quantity's unit]
            standard_error: Its standard error, which is 0 if it is fixed. It is infinite if the data say
              nothing, or only that a thickness exceeds the value. [real; the quantity's unit]
        """
        name_ = as_text("name", name)
        value_ = np.empty((), np.float64)
        standard_error_ = np.empty((), np.float64)
        check(raw.osk_analysis_finding(self._pointer, name_, address(value_), address(standard_error_)))
        return Finding(float(value_), float(standard_error_))

    def interval(self, name: str) -> Interval:
        """
        Reads the 95% interval of a quantity that has one value. That of a layer's radius is from the profile
        of chi-square, and covers every model that fits. Any other is 1.96 standard errors to each side,
        within the quantity's range.

        Args:
            name: The quantity's name. [text]

        Results:
            low: The lower end. A radius that the data do not bound from below has 0. [real; the quantity's
              unit]
            high: The upper end, which may be infinite. [real; the quantity's unit]
        """
        name_ = as_text("name", name)
        low_ = np.empty((), np.float64)
        high_ = np.empty((), np.float64)
        check(raw.osk_analysis_interval(self._pointer, name_, address(low_), address(high_)))
        return Interval(float(low_), float(high_))

    def history(self, name: str) -> History:
        """
        Reads a quantity at each time that was fitted. One that does not follow time is repeated.

        Args:
            name: The quantity's name. [text]

        Results:
            time: The times, in seconds. [real, n_points; time]
            values: Its values. [real, n_points; the quantity's unit]
            standard_errors: Their standard errors, which include those of the shared constants, so they are
              not independent. Where one is infinite, a thickness is a lower limit. [real, n_points; the
              quantity's unit]
        """
        name_ = as_text("name", name)
        n_points = self.counts().n_points
        time_ = np.empty((n_points,), np.float64)
        values_ = np.empty((n_points,), np.float64)
        standard_errors_ = np.empty((n_points,), np.float64)
        check(
            raw.osk_analysis_history(
                self._pointer, name_, n_points, address(time_), address(values_), address(standard_errors_)
            )
        )
        return History(time_, values_, standard_errors_)

    def correlations(self) -> NDArray[np.float64]:
        """
        Reads the correlations of the fitted constants, in the order of the quantities. Those that follow time
        are taken at the last time.

        Results:
            matrix: The coefficient of each two. [real, n_fitted x n_fitted; dimensionless]
        """
        n_fitted = self.counts().n_fitted
        matrix_ = np.empty((n_fitted, n_fitted), np.float64)
        check(raw.osk_analysis_correlations(self._pointer, n_fitted, address(matrix_)))
        return matrix_

    def goodness(self) -> Goodness:
        """
        Tells how well the model fits.

        Results:
            chi_square: Chi-square, after allowing for the errors of the instrument, of the baseline and of
              the model itself. [real; dimensionless]
            freedom: The data less the unknowns, which is what chi-square should be about. Readings that share
              an error count as one. [real; dimensionless]
            error_scale: The factor by which a misfit has widened the noise's share of the shared constants'
              errors. [real; dimensionless]
            rejected: Whether a right model would fit so badly less than once in a thousand times. [boolean]
        """
        chi_square_ = np.empty((), np.float64)
        freedom_ = np.empty((), np.float64)
        error_scale_ = np.empty((), np.float64)
        rejected_ = np.empty((), np.int32)
        check(
            raw.osk_analysis_goodness(
                self._pointer,
                address(chi_square_),
                address(freedom_),
                address(error_scale_),
                address(rejected_),
            )
        )
        return Goodness(float(chi_square_), float(freedom_), float(error_scale_), bool(rejected_))

    def misfit(self) -> Misfit:
        """
        Tells how far the model lies from a recording, as root mean squares over all that was fitted, and
        grades the fit.

        Results:
            df_per_n: The misfit of Delta f/n, in hertz. [real; 1/time]
            dd: The misfit of Delta D, as a pure number. [real; dimensionless]
            grade: What the fit is worth, as one of the GRADE_ constants. [integer]
        """
        df_per_n_ = np.empty((), np.float64)
        dd_ = np.empty((), np.float64)
        grade_ = np.empty((), np.int32)
        check(raw.osk_analysis_misfit(self._pointer, address(df_per_n_), address(dd_), address(grade_)))
        return Misfit(float(df_per_n_), float(dd_), constants.Grade(int(grade_)))

    def choice(self) -> Choice:
        """
        Tells which model of a layer of spheres the fit took, and why.

        Results:
            model: Its name: stuck, bending, sliding, or compliant for any other spheres that move. The words
              "with a spread" may follow. [text]
            reason: Why it was taken, in sentences. [text]
            n_models: The number of models that were tried. [integer]
        """
        text_size = 1024
        model_ = np.empty((text_size,), np.uint8)
        reason_ = np.empty((text_size,), np.uint8)
        n_models_ = np.empty((), np.int64)
        check(
            raw.osk_analysis_choice(
                self._pointer, text_size, address(model_), address(reason_), address(n_models_)
            )
        )
        return Choice(
            model_.tobytes().partition(b"\0")[0].decode(errors="replace"),
            reason_.tobytes().partition(b"\0")[0].decode(errors="replace"),
            int(n_models_),
        )

    def profile(self, place: int, radius: ArrayLike) -> Profile:
        """
        Reads the profile of one of the models that were tried: the least chi-square that it has at each
        radius.

        Args:
            place: The model's place among those, from the simplest on. [index]
            radius: The radii, in metres. [real, n; length]

        Results:
            model: The model's name. [text]
            chi_square: The profile. It is NaN where it was not followed, and everywhere if the radius is
              fixed or the model has no table. [real, n; dimensionless]
        """
        shapes = Shapes()
        place = as_index("place", place)
        radius_ = shapes.take("radius", radius, np.float64, ("n",))
        n = shapes.length("n")
        text_size = 256
        model_ = np.empty((text_size,), np.uint8)
        chi_square_ = np.empty((n,), np.float64)
        check(
            raw.osk_analysis_profile(
                self._pointer, place, n, address(radius_), text_size, address(model_), address(chi_square_)
            )
        )
        return Profile(model_.tobytes().partition(b"\0")[0].decode(errors="replace"), chi_square_)

    def fitted_shifts(self) -> FittedShifts:
        """
        Reads the shifts that were fitted, with the model's. A datum that was missing or a spike is NaN, as is
        its residual.

        Results:
            time: The times, in seconds. [real, n_points; time]
            overtones: The overtone numbers. [integer, n_overtones]
            df_per_n: The measured Delta f/n, in hertz. [real, n_points x n_overtones; 1/time]
            dd: The measured Delta D. [real, n_points x n_overtones; dimensionless]
            df_model: The model's Delta f/n. [real, n_points x n_overtones; 1/time]
            dd_model: The model's Delta D. [real, n_points x n_overtones; dimensionless]
            df_residuals: The model less the data for Delta f/n, in standard deviations of the noise and the
              instrument's error together. [real, n_points x n_overtones; dimensionless]
            dd_residuals: The same for Delta D. [real, n_points x n_overtones; dimensionless]
        """
        n_points = self.counts().n_points
        n_overtones = self.counts().n_overtones
        time_ = np.empty((n_points,), np.float64)
        overtones_ = np.empty((n_overtones,), np.int32)
        df_per_n_ = np.empty((n_points, n_overtones), np.float64)
        dd_ = np.empty((n_points, n_overtones), np.float64)
        df_model_ = np.empty((n_points, n_overtones), np.float64)
        dd_model_ = np.empty((n_points, n_overtones), np.float64)
        df_residuals_ = np.empty((n_points, n_overtones), np.float64)
        dd_residuals_ = np.empty((n_points, n_overtones), np.float64)
        check(
            raw.osk_analysis_fitted_shifts(
                self._pointer,
                n_points,
                n_overtones,
                address(time_),
                address(overtones_),
                address(df_per_n_),
                address(dd_),
                address(df_model_),
                address(dd_model_),
                address(df_residuals_),
                address(dd_residuals_),
            )
        )
        return FittedShifts(
            time_, overtones_, df_per_n_, dd_, df_model_, dd_model_, df_residuals_, dd_residuals_
        )

    def fitted_spectrum(self) -> FittedSpectrum:
        """
        Reads the blocks of the spectrum that were fitted, with the model's.

        Results:
            frequency: The frequencies, in hertz. [real, n_points; 1/time]
            psd: The measured density. [real, n_points; the signal's unit^2 time]
            model: The model's density. [real, n_points; the signal's unit^2 time]
            residuals: The model less the data, as the signed root of each block's deviance. [real, n_points;
              dimensionless]
        """
        n_points = self.counts().n_points
        frequency_ = np.empty((n_points,), np.float64)
        psd_ = np.empty((n_points,), np.float64)
        model_ = np.empty((n_points,), np.float64)
        residuals_ = np.empty((n_points,), np.float64)
        check(
            raw.osk_analysis_fitted_spectrum(
                self._pointer,
                n_points,
                address(frequency_),
                address(psd_),
                address(model_),
                address(residuals_),
            )
        )
        return FittedSpectrum(frequency_, psd_, model_, residuals_)


class Mean(Mutable):
    """
    The running mean of the shifts over a simulation's frames, whose standard errors allow for their
    correlation.
    """

    _destroy = raw.osk_mean_destroy
    _from_bytes = raw.osk_mean_from_bytes

    def __init__(self, f0: float, overtones: ArrayLike, z_q: float = constants.QUARTZ_IMPEDANCE) -> None:
        """
        Creates a running mean with no frames. Add them in their order, at even intervals of the simulation's
        time.

        Args:
            f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
            overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
            z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE.
              The default is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
        """
        shapes = Shapes()
        f0 = as_real("f0", f0)
        z_q = as_real("z_q", z_q)
        overtones_ = shapes.take("overtones", overtones, np.int32, ("n",))
        n = shapes.length("n")
        out_ = Mean._vacancy()
        check(raw.osk_mean_create(f0, z_q, n, address(overtones_), byref(out_)))
        self._own(out_)

    def copy(self: _M) -> _M:
        """
        Creates an independent copy of a running mean.

        Results:
            duplicate: The copy.
        """
        duplicate_ = Mean._vacancy()
        check(raw.osk_mean_copy(self._pointer, byref(duplicate_)))
        return self._twin(duplicate_)

    def add_frame(self, domain: Domain) -> None:
        """
        Solves a domain as it stands, as qcm_sweep does, and adds its shifts. A frame that fails is not
        counted.

        Args:
            domain: The domain, with its beads at this frame's positions.
        """
        domain._watch(raw.osk_mean_add_frame, self._pointer, Domain._of(domain))

    def add_shifts(self, df_per_n: ArrayLike, dd: ArrayLike) -> None:
        """
        Adds a frame that was solved elsewhere, such as in another process.

        Args:
            df_per_n: The frame's Delta f/n at each overtone. [real, n; 1/time]
            dd: Its Delta D at each overtone. [real, n; dimensionless]
        """
        shapes = Shapes()
        df_per_n_ = shapes.take("df_per_n", df_per_n, np.float64, ("n",))
        dd_ = shapes.take("dd", dd, np.float64, ("n",))
        n = shapes.length("n")
        check(raw.osk_mean_add_shifts(self._pointer, n, address(df_per_n_), address(dd_)))

    def counts(self) -> MeanCounts:
        """
        Counts a running mean's frames and overtones.

        Results:
            n_frames: The frames added so far. [integer]
            n_overtones: The number of overtones. [integer]
        """
        n_frames_ = np.empty((), np.int64)
        n_overtones_ = np.empty((), np.int64)
        check(raw.osk_mean_counts(self._pointer, address(n_frames_), address(n_overtones_)))
        return MeanCounts(int(n_frames_), int(n_overtones_))

    def shifts(self) -> StreamedShifts:
        """
        Gives the mean shifts so far, with errors of which 1.96 make a 95% interval. It warns if the run is
        too short for those to be trusted.

        Results:
            df_per_n: The means of Delta f/n. [real, n; 1/time]
            dd: The means of Delta D. [real, n; dimensionless]
            df_per_n_error: The standard errors of Delta f/n, which are infinite for one frame. [real, n;
              1/time]
            dd_error: The standard errors of Delta D. [real, n; dimensionless]
            independent_frames: How many independent frames the run is worth at each overtone. [real, n;
              dimensionless]
        """
        n = self.counts().n_overtones
        df_per_n_ = np.empty((n,), np.float64)
        dd_ = np.empty((n,), np.float64)
        df_per_n_error_ = np.empty((n,), np.float64)
        dd_error_ = np.empty((n,), np.float64)
        independent_frames_ = np.empty((n,), np.float64)
        check(
            raw.osk_mean_shifts(
                self._pointer,
                n,
                address(df_per_n_),
                address(dd_),
                address(df_per_n_error_),
                address(dd_error_),
                address(independent_frames_),
            )
        )
        return StreamedShifts(df_per_n_, dd_, df_per_n_error_, dd_error_, independent_frames_)

    def byte_count(self) -> int:
        """
        Counts the bytes that to_bytes writes.

        Results:
            byte_count: The number of bytes. [integer]
        """
        byte_count_ = np.empty((), np.int64)
        check(raw.osk_mean_byte_count(self._pointer, address(byte_count_)))
        return int(byte_count_)

    def to_bytes(self) -> bytes:
        """
        Saves a running mean, so that a restarted simulation can go on adding to it.

        Results:
            saved: The bytes, which any machine and every later release can read. [byte, n]
        """
        n = self.byte_count()
        saved_ = np.empty((n,), np.uint8)
        check(raw.osk_mean_to_bytes(self._pointer, n, address(saved_)))
        return saved_.tobytes()


def place_discs(lx: float, ly: float, radius: float, n: int, seed: int) -> NDArray[np.float64]:
    """
    Places discs at random in a periodic box so that they do not overlap. They may cover up to half of its
    area.

    Args:
        lx: The side of the box along x. [real; length]
        ly: The side of the box along y. [real; length]
        radius: The radius of every disc. [real; length]
        n: The number of discs. [integer]
        seed: The seed of the random numbers. One seed always gives the same centres. [integer]

    Results:
        xy: The discs' centres. [real, n x 2; length]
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
    Counts the NVIDIA GPUs that the driver sees, which may be none. If there is no driver, it fails with
    ERROR_DEVICE.

    Results:
        count: The number of GPUs. [integer]
    """
    count_ = np.empty((), np.int32)
    check(raw.osk_cuda_device_count(address(count_)))
    return int(count_)


def cuda_device_info(device: int) -> CudaDeviceInfo:
    """
    Describes an NVIDIA GPU.

    Args:
        device: The number of the GPU, counted from 0. [integer]

    Results:
        name: The GPU's name, cut short if it does not fit. [text]
        bytes: The GPU's memory. [real; bytes]
    """
    device = whole("device", device, np.int32)
    name_size = 256
    name_ = np.empty((name_size,), np.uint8)
    bytes_ = np.empty((), np.float64)
    check(raw.osk_cuda_device_info(device, name_size, address(name_), address(bytes_)))
    return CudaDeviceInfo(name_.tobytes().partition(b"\0")[0].decode(errors="replace"), float(bytes_))


def add_cuda_folder(path: str | PathLike[str]) -> None:
    """
    Adds a folder in which NVRTC and cuFFT are sought, before any other, whenever this process selects a GPU.
    It may hold the libraries themselves, or be a toolkit's folder, or the `nvidia` folder of Python's wheels.

    Args:
        path: The folder. [text]
    """
    path_ = as_text("path", path)
    check(raw.osk_add_cuda_folder(path_))


def qcm_shifts(
    f0: float, overtones: ArrayLike, z: ArrayLike, z_q: float = constants.QUARTZ_IMPEDANCE
) -> Shifts:
    """
    Converts impedances into the shifts of a quartz resonator, as qcm_sweep gives them.

    Args:
        f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
        overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
        z: The impedance at each overtone, less the bare liquid's. [complex, n; mass/(length^2 time)]
        z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE. The
          default is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]

    Results:
        df: The frequency shifts Delta f. [real, n; 1/time]
        df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
        dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
        dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
        acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
    """
    shapes = Shapes()
    f0 = as_real("f0", f0)
    z_q = as_real("z_q", z_q)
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
    Creates the paper's tether ensemble, in which the linker has a Gaussian length and any direction that ends
    high enough above the wall.

    Args:
        mean: The mean of the Gaussian. [real; length]
        deviation: The standard deviation of the Gaussian. [real; length]
        min_height: The least height above the wall at which the linker may end. [real; length]
        order: The order of the quadrature, from 3 to 32. It gives 6 order^3 members, at 3 order different
          heights. [integer]

    Results:
        ensemble: The new ensemble.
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
    Creates any tether ensemble. In each member, what hangs on the domain's one linker is carried, without
    turning, until the linker lies relaxed along that member's vector. All else stays where it is.

    Args:
        vectors: The vector from the anchor to the linker's other end, in each member. [real, n x 3; length]
        weights: The members' statistical weights, which the library normalises. [real, n; any unit]

    Results:
        ensemble: The new ensemble.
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
    Creates an ensemble of equally weighted frames, such as those of a simulation. In each frame, the centres
    of all exact spheres may follow those of the beads, and then count among them.

    Args:
        xyz: The centres of all beads in each frame. [real, n_frames x n_beads x 3; length]
        relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
          lengths. [boolean]

    Results:
        ensemble: The new ensemble.
    """
    shapes = Shapes()
    relax = as_flag("relax", relax)
    xyz_ = shapes.take("xyz", xyz, np.float64, ("n_frames", "n_beads", 3))
    n_frames = shapes.length("n_frames")
    n_beads = shapes.length("n_beads")
    ensemble_ = Ensemble._vacancy()
    check(raw.osk_ensemble_frames(n_frames, n_beads, address(xyz_), relax, byref(ensemble_)))
    return Ensemble._adopt(ensemble_)


def ensemble_frames_in_boxes(xyz: ArrayLike, boxes: ArrayLike, relax: bool) -> Ensemble:
    """
    Creates an ensemble of equally weighted frames that each have their own box, as those of a run at constant
    pressure do. Anchors stay where they are.

    Args:
        xyz: The centres of all beads in each frame. [real, n_frames x n_beads x 3; length]
        boxes: The sides of each frame's box along x and y. [real, n_frames x 2; length]
        relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
          lengths. [boolean]

    Results:
        ensemble: The new ensemble.
    """
    shapes = Shapes()
    relax = as_flag("relax", relax)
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


def read_recording(
    path: str | PathLike[str],
    sensor: int = 0,
    f0: float = 0.0,
    convention: constants.Convention | str | int = constants.FROM_FILE,
    dissipation: constants.Dissipation | str | int = constants.FROM_FILE,
    time_unit: float = 0.0,
    decimal_mark: constants.DecimalMark | str | int = constants.FROM_FILE,
    sheet: str | None = None,
) -> Recording:
    """
    Reads one sensor from a file of QSense, QCM-I, AWSensors, openQCM or rheoQCM, or a plain table: text, a
    workbook or QSoft's .qsd. Whatever is not given is worked out from the file, and notes tells how. If the
    file is ambiguous, the call fails and names the argument that settles it. The baseline is the first long
    flat stretch in water.

    Args:
        path: The file's path. [text]
        sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
          [integer]
        f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is
          then assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
        convention: Whether the frequencies are divided by the overtone number, as "whole" or "per_overtone",
          or FROM_FILE. The default is FROM_FILE. [option]
        dissipation: What the dissipation columns hold, as "pure", "ppm", "half_bandwidth",
          "half_bandwidth_per_overtone" or "peak_width", or FROM_FILE. The default is FROM_FILE. [option]
        time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0.
          [real; time]
        decimal_mark: The decimal mark, as "point" or "comma", or FROM_FILE. The default is FROM_FILE.
          [option]
        sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]

    Results:
        recording: The new recording.
    """
    path_ = as_text("path", path)
    sensor = whole("sensor", sensor, np.int32)
    f0 = as_real("f0", f0)
    convention = as_option("convention", convention, constants.Convention)
    dissipation = as_option("dissipation", dissipation, constants.Dissipation)
    time_unit = as_real("time_unit", time_unit)
    decimal_mark = as_option("decimal_mark", decimal_mark, constants.DecimalMark)
    sheet_ = as_text("sheet", sheet)
    recording_ = Recording._vacancy()
    check(
        raw.osk_read_recording(
            path_, sensor, f0, convention, dissipation, time_unit, decimal_mark, sheet_, byref(recording_)
        )
    )
    return Recording._adopt(recording_)


def read_recording_columns(
    path: str | PathLike[str],
    columns: str,
    sensor: int = 0,
    f0: float = 0.0,
    convention: constants.Convention | str | int = constants.FROM_FILE,
    dissipation: constants.Dissipation | str | int = constants.FROM_FILE,
    time_unit: float = 0.0,
    decimal_mark: constants.DecimalMark | str | int = constants.FROM_FILE,
    sheet: str | None = None,
) -> Recording:
    """
    Reads a recording as read_recording does, from a file whose columns you name: a log with no header, or one
    whose names are not understood.

    Args:
        path: The file's path. [text]
        columns: A name for each column in turn, between commas, such as "time_ms,-,f3,D3". A name that is not
          known leaves its column out. If it is empty, the file's own names are used. [text]
        sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
          [integer]
        f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is
          then assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
        convention: Whether the frequencies are divided by the overtone number, as "whole" or "per_overtone",
          or FROM_FILE. The default is FROM_FILE. [option]
        dissipation: What the dissipation columns hold, as "pure", "ppm", "half_bandwidth",
          "half_bandwidth_per_overtone" or "peak_width", or FROM_FILE. The default is FROM_FILE. [option]
        time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0.
          [real; time]
        decimal_mark: The decimal mark, as "point" or "comma", or FROM_FILE. The default is FROM_FILE.
          [option]
        sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]

    Results:
        recording: The new recording.
    """
    path_ = as_text("path", path)
    columns_ = as_text("columns", columns)
    sensor = whole("sensor", sensor, np.int32)
    f0 = as_real("f0", f0)
    convention = as_option("convention", convention, constants.Convention)
    dissipation = as_option("dissipation", dissipation, constants.Dissipation)
    time_unit = as_real("time_unit", time_unit)
    decimal_mark = as_option("decimal_mark", decimal_mark, constants.DecimalMark)
    sheet_ = as_text("sheet", sheet)
    recording_ = Recording._vacancy()
    check(
        raw.osk_read_recording_columns(
            path_,
            columns_,
            sensor,
            f0,
            convention,
            dissipation,
            time_unit,
            decimal_mark,
            sheet_,
            byref(recording_),
        )
    )
    return Recording._adopt(recording_)


def read_spectrum(
    path: str | PathLike[str],
    column: str | None = None,
    sample_rate: float = 0.0,
    averages: float = 0.0,
    decimal_mark: constants.DecimalMark | str | int = constants.FROM_FILE,
    sheet: str | None = None,
) -> Spectrum:
    """
    Reads a power spectrum or a time series from a table, as text or xlsx. Whatever is not given is worked out
    from the file, and notes tells how. If the file is ambiguous, the call fails and names the argument that
    settles it.

    Args:
        path: The file's path. [text]
        column: The name of the signal's column. If left out, the file must have only one. [text]
        sample_rate: The samples per second of a time series, or 0 to find that from its times. The default is
          0.0. [real; 1/time]
        averages: How many periodogram values each point of a spectrum is the mean of, or 0 to take that from
          a column or else from the scatter. The default is 0.0. [real; dimensionless]
        decimal_mark: The decimal mark, as "point" or "comma", or FROM_FILE. The default is FROM_FILE.
          [option]
        sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]

    Results:
        spectrum: The new spectrum.
    """
    path_ = as_text("path", path)
    column_ = as_text("column", column)
    sample_rate = as_real("sample_rate", sample_rate)
    averages = as_real("averages", averages)
    decimal_mark = as_option("decimal_mark", decimal_mark, constants.DecimalMark)
    sheet_ = as_text("sheet", sheet)
    spectrum_ = Spectrum._vacancy()
    check(
        raw.osk_read_spectrum(path_, column_, sample_rate, averages, decimal_mark, sheet_, byref(spectrum_))
    )
    return Spectrum._adopt(spectrum_)


def series_spectrum(samples: ArrayLike, sample_rate: float) -> Spectrum:
    """
    Creates the spectrum of a time series. Fits of it include aliasing, unless set_aliasing says otherwise. A
    drift is subtracted if there is one, and notes then says so.

    Args:
        samples: The evenly spaced samples. [real, n; the signal's unit]
        sample_rate: The samples per second. [real; 1/time]

    Results:
        spectrum: The new spectrum.
    """
    shapes = Shapes()
    sample_rate = as_real("sample_rate", sample_rate)
    samples_ = shapes.take("samples", samples, np.float64, ("n",))
    n = shapes.length("n")
    spectrum_ = Spectrum._vacancy()
    check(raw.osk_series_spectrum(n, address(samples_), sample_rate, byref(spectrum_)))
    return Spectrum._adopt(spectrum_)


def format_quantity(value: float, unit: str, standard_error: float = 0.0) -> str:
    """
    Writes a value as a person would: in an everyday unit such as nm, kPa or ng/cm^2, and rounded as far as
    its error allows.

    Args:
        value: The value. [real; that unit]
        unit: An SI unit, as quantity spells it. Any other is left as it is. [text]
        standard_error: Its standard error, or 0 for none. The default is 0.0. [real; that unit]

    Results:
        words: The value, its error and the everyday unit. [text]

    >>> import oscistokes as osk
    >>> osk.format_quantity(1.202e-8, "m", standard_error=6.9e-10)
    '12.0 ± 0.7 nm'
    """
    value = as_real("value", value)
    standard_error = as_real("standard_error", standard_error)
    unit_ = as_text("unit", unit)
    text_size = 256
    words_ = np.empty((text_size,), np.uint8)
    check(raw.osk_format_quantity(value, standard_error, unit_, text_size, address(words_)))
    return words_.tobytes().partition(b"\0")[0].decode(errors="replace")


def domain_from_bytes(saved: bytes | bytearray | memoryview) -> Domain:
    """
    Creates a domain from the bytes of to_bytes. It runs on the CPU. If it had a block callback, it refuses to
    solve until that is set again or removed.

    Args:
        saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]

    Results:
        domain: The new domain.
    """
    shapes = Shapes()
    saved_ = shapes.take("saved", np.frombuffer(saved, np.uint8), np.uint8, ("n",))
    n = shapes.length("n")
    domain_ = Domain._vacancy()
    check(raw.osk_domain_from_bytes(n, address(saved_), byref(domain_)))
    return Domain._adopt(domain_)


def solution_from_bytes(saved: bytes | bytearray | memoryview) -> Solution:
    """
    Creates a solution from the bytes of to_bytes.

    Args:
        saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]

    Results:
        solution: The new solution.
    """
    shapes = Shapes()
    saved_ = shapes.take("saved", np.frombuffer(saved, np.uint8), np.uint8, ("n",))
    n = shapes.length("n")
    solution_ = Solution._vacancy()
    check(raw.osk_solution_from_bytes(n, address(saved_), byref(solution_)))
    return Solution._adopt(solution_)


def ensemble_from_bytes(saved: bytes | bytearray | memoryview) -> Ensemble:
    """
    Creates an ensemble from the bytes of to_bytes.

    Args:
        saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]

    Results:
        ensemble: The new ensemble.
    """
    shapes = Shapes()
    saved_ = shapes.take("saved", np.frombuffer(saved, np.uint8), np.uint8, ("n",))
    n = shapes.length("n")
    ensemble_ = Ensemble._vacancy()
    check(raw.osk_ensemble_from_bytes(n, address(saved_), byref(ensemble_)))
    return Ensemble._adopt(ensemble_)


def mean_from_bytes(saved: bytes | bytearray | memoryview) -> Mean:
    """
    Creates a running mean from the bytes of to_bytes.

    Args:
        saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]

    Results:
        mean: The new running mean.
    """
    shapes = Shapes()
    saved_ = shapes.take("saved", np.frombuffer(saved, np.uint8), np.uint8, ("n",))
    n = shapes.length("n")
    mean_ = Mean._vacancy()
    check(raw.osk_mean_from_bytes(n, address(saved_), byref(mean_)))
    return Mean._adopt(mean_)
