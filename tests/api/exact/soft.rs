//! Drops, gels and vesicles against closed forms and physical limits.

use super::*;

fn in_the_open() -> Domain {
    let domain = Domain::unbounded(OSK_BOUNDARY_OPEN);
    domain.exact([0.0; 3], 1.0, 2.0, FREE);
    domain
}

#[test]
fn a_drop_has_hadamard_and_rybczynskis_drag_and_surface_flow() {
    for ratio in [0.0, 0.3, 1.0, 50.0] {
        let solution = in_the_open().interior(0, 0.0, ratio).push(0, unit(2).map(C64::from)).solve(0.0);
        let velocity = solution.body()[0][2];
        close(velocity * 2.0 * PI * (2.0 + 3.0 * ratio) / (1.0 + ratio), 1.0, 1e-9);
        close(solution.surface(0, &[[1.0, 0.0, 0.0]])[2], velocity * (1.0 - 0.5 / (1.0 + ratio)), 1e-9);
    }
}

#[test]
fn an_elastic_ball_in_a_thin_gas_rings_at_lambs_frequency() {
    let domain = Domain::new(OSK_BOUNDARY_OPEN, [f64::INFINITY; 2], 1e-9, 1e-9);
    domain.exact([0.0; 3], 1.0, 1.0, FREE).interior(0, 1.0, 0.0);
    assert!(domain.shape_susceptibility([2, 1], 2.66561).re > 1e3);
    assert!(domain.shape_susceptibility([2, 1], 2.66563).re < -1e3);
}

#[test]
fn an_inextensible_membrane_has_its_normal_mobility() {
    let domain = Domain::new(OSK_BOUNDARY_OPEN, [f64::INFINITY; 2], 1.0, 1e-14);
    domain.exact([0.0; 3], 1.0, 1e-14, FREE).membrane(0, [0.0, 1e9, 0.0], [0.0; 3], 0.0);
    for (degree, order) in [(2, 0), (3, -2), (7, 7)] {
        let l = f64::from(degree);
        let mobility = -I * domain.shape_susceptibility([degree, order], 1.0);
        close(mobility, l * (l + 1.0) / ((2.0 * l + 1.0) * (2.0 * l * l + 2.0 * l - 1.0)), 1e-6);
    }
}

#[test]
fn a_sphere_of_the_liquid_itself_gives_no_load() {
    for route in ROUTES {
        let domain = Domain::wall([5.0, 6.0]);
        domain.exact([0.0, 0.0, 1.2], 1.0, 2.0, FREE).interior(0, 0.0, 1.0);
        assert!(domain.solve_by(0.7, route).load().norm() < 1e-12);
    }
}

#[test]
fn a_stiff_sphere_is_a_rigid_one_however_it_is_held() {
    let holds: [&dyn Fn(&Domain); 4] = [
        &|_| (),
        &|domain| _ = domain.contact(0, [30.0, 50.0, 8.0, 5.0], [1.0; 4]),
        &|domain| _ = domain.tether(0, [0.0, 0.0, 0.3], [0.4, 0.1], [20.0, 1.0]),
        &|domain| _ = domain.tether(0, [0.6, 0.0, 0.5], [1.4, 0.1], [20.0, 1.0]),
    ];
    for hold in holds {
        let load = |modulus: Option<f64>| {
            let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
            hold(domain.within(1e-5).exact([0.0, 0.0, 1.3], 1.0, 3.0, FREE).patch(0, 0.8));
            modulus.inspect(|&modulus| _ = domain.interior(0, modulus, 0.0));
            domain.solve(0.8).load()
        };
        let errors = [1e2, 1e3, 1e10].map(|modulus| error(&[load(Some(modulus))], &[load(None)]));
        assert!(errors[1] < 0.2 * errors[0] && errors[2] < 1e-4, "{errors:?}");
    }
}

/// ∫ S df of one shape mode at kT = 1, by the trapezoidal rule in ln ω.
fn variance(domain: &Domain, [degree, order]: [i32; 2]) -> f64 {
    const STEP: f64 = 0.1;
    let omega: Vec<f64> = (-140..=90).map(|i| (STEP * f64::from(i)).exp()).collect();
    let n = omega.len();
    let psd: Vec<f64> =
        read(n, |psd| status!(osk_shape_spectrum(domain.0, 1.0, 0, degree, order, n, ptr(&omega), psd)));
    psd.iter().zip(&omega).map(|(psd, omega)| psd * omega * STEP / (2.0 * PI)).sum()
}

#[test]
fn shape_modes_obey_equipartition_also_near_a_wall() {
    let near_wall = || {
        let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
        domain.exact([0.0, 0.0, 1.5], 1.0, 2.0, FREE);
        domain
    };
    for (domain, mode) in [(in_the_open(), [2, 0]), (near_wall(), [3, -2])] {
        // The bending of a shell that is relaxed as a sphere, and an incompressible ball's compliance under a normal load.
        let l = f64::from(mode[0]);
        let bending = 0.3 * ((l - 1.0) * (l + 2.0)).powi(2);
        close(
            variance(domain.copy().membrane(0, [0.0, 20.0, 0.3], [0.0; 3], 0.0), mode),
            1.0 / bending,
            1e-3,
        );
        close(variance(domain.copy().tension(0, 0.8), mode), 1.0 / (0.8 * (l - 1.0) * (l + 2.0)), 1e-3);
        let stiffness = 2.0 * (l - 1.0) * (2.0 * l * l + 4.0 * l + 3.0) / (l * (2.0 * l + 1.0));
        close(variance(domain.interior(0, 1.0, 1.0), mode), 1.0 / stiffness, 1e-3);
        close(domain.shape_susceptibility(mode, 0.0), 1.0 / stiffness, 1e-3);
    }
}

#[test]
fn a_membranes_mass_is_a_thin_shells() {
    let (mass, omega) = (0.4, 0.9);
    let shell = 4.0 * PI * mass;
    let domain = in_the_open();
    domain.membrane(0, [1e9; 3], [0.0; 3], mass).interior(0, 1e9, 0.0);
    let resistance = domain.resistance(omega);
    let [velocity, rotation, ..] =
        domain.push(0, [1.0, 0.0, 0.0, 0.0, 1.0, 0.0].map(C64::from)).solve(omega).body();
    close(velocity[0].inv(), resistance[0] - I * omega * shell, 1e-7);
    close(rotation[1].inv(), resistance[28] - I * omega * 2.0 / 3.0 * shell, 1e-7);
}
