//! Every analysis doubts values in everyday units, and the solver doubts none.

use super::*;

fn liquid(viscosity: f64, density: f64) -> Domain {
    Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], viscosity, density)
}

fn film(fixed: &[(&CStr, f64)]) -> Analysis {
    Analysis::new(OSK_SAMPLE_FILM, &[&[(c"modulus", 1e9), (c"phase", 0.1)], fixed].concat())
}

#[track_caller]
fn assert_doubted(name: &str) {
    assert!(
        warnings() & OSK_WARNING_UNITS != 0 && warning_text().contains(name),
        "{name}: {}",
        warning_text()
    );
}

#[test]
fn a_liquid_in_everyday_units_is_told_from_gases_and_oils() {
    let bead = trap(OSK_SAMPLE_TRAP_PARALLEL, &[(c"stiffness", STIFFNESS)]);
    let calls: [&dyn Fn(&Domain); 2] = [&|liquid| drop(simulated(&bead, liquid, &[100.0])), &|liquid| {
        film(&[]).simulate(liquid, &[3], &[1e-8]);
    }];
    for call in calls {
        // Water, ethanol, air, hydrogen, glycerol, castor oil, silicone oil and syrup.
        let plain = [(0.89e-3, 997.0), (1.07e-3, 789.0), (1.85e-5, 1.18), (8.9e-6, 0.08)];
        for (viscosity, density) in
            plain.into_iter().chain([(0.93, 1260.0), (0.65, 960.0), (0.97, 970.0), (5.0, 1400.0)])
        {
            call(&liquid(viscosity, density));
            assert_eq!(warnings(), 0, "{}", warning_text());
        }
        for (viscosity, density) in [(0.89, 997.0), (890.0, 997.0), (0.89e-6, 997.0), (1.07, 789.0)] {
            call(&liquid(viscosity, density));
            assert_doubted("liquid's viscosity");
        }
        for (viscosity, density) in [(0.89e-3, 0.997), (0.89, 0.997), (0.0089, 0.997)] {
            call(&liquid(viscosity, density));
            assert_doubted("liquid's density");
        }
    }
    let reduced = liquid(0.89, 1.05);
    assert_eq!(reduced.beads(&[[0.0, 0.0, 25.0]], 1.0, 1.05).warnings(5.0), 0);
}

#[test]
fn constants_in_everyday_units_are_named() {
    let frequency = spaced(20.0, 2e4, 50);
    let spectrum = Spectrum::noisy(&frequency, &solved(None, 0, [STIFFNESS, 0.0, 0.0], &frequency), 100, 0);
    for (name, value) in [
        (c"temperature", 25.0),
        (c"particle_density", 1.05),
        (c"radius", 0.5),
        (c"height", 3.0),
        (c"sensitivity", 10.0),
        (c"diode_frequency", 9.0),
    ] {
        let analysis = trap(OSK_SAMPLE_TRAP_PARALLEL, &[(c"stiffness", STIFFNESS), (name, value)]);
        simulated(&analysis, &water(), &[100.0]);
        assert_doubted(name.to_str().unwrap());
    }
    spectrum.fit(&trap(OSK_SAMPLE_TRAP_PARALLEL, &[(c"temperature", 25.0), (c"particle_density", 2.0)]));
    ["temperature = 25", "particle_density = 2"].into_iter().for_each(assert_doubted);
    assert_eq!(spectrum.fit(&trap(OSK_SAMPLE_TRAP_PARALLEL, &[(c"temperature", 298.0)])), 0);

    for (name, value) in [(c"film_density", 1.2), (c"modulus", 1.5), (c"reference_frequency", 15.0)] {
        film(&[(name, value)]).simulate(&water(), &[3], &[1e-8]);
        assert_doubted(name.to_str().unwrap());
    }
    let shifts = film(&[]).simulate(&water(), &[3], &[0.0, 20.0]);
    assert_doubted("amounts[1]");
    let run = Recording::new(&[3], &Shifts { df: vec![0.0, -10.0], dd: vec![0.0; 2], ..shifts });
    film(&[(c"film_density", 1.2)]).fit(&water(), &run);
    assert_doubted("film_density");
    let [mut df, mut dd] = [0.0; 2];
    ok!(osk_analysis_simulate_shifts(film(&[]).0, water().0, 5.0, 1, &3, 1, &1e-8, &mut df, &mut dd));
    assert_doubted("f0 = 5");
}

#[test]
fn a_refusal_tells_of_the_units_too() {
    let (mut psd, bead) = (0.0, trap(OSK_SAMPLE_TRAP_NORMAL, &[(c"radius", 2.0), (c"height", 3e-6)]));
    refused! { OSK_ERROR_ARGUMENT:
        osk_analysis_simulate_spectrum(bead.0, water().0, 1, &100.0, 0.0, &mut psd) => "1 um is 1e-6 m",
        osk_analysis_fix(film(&[]).0, c"phase".as_ptr(), 30.0) => "not in degrees",
    }
}
