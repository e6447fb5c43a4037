//! Against tests/data, closed forms and spheres of beads.

use super::*;
use crate::reference_cases::numbers;
use crate::spheres::rows;
use serde_json::Value;

fn cases() -> Vec<Value> {
    data("spheres.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn real(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

fn array<const N: usize>(value: &Value) -> [f64; N] {
    numbers(value).try_into().unwrap()
}

fn add_sphere(domain: &Domain, body: i64, sphere: &Value) {
    let motion = if sphere["motion"] == "free" { FREE } else { STUCK };
    domain.exact(array(&sphere["centre"]), real(&sphere["radius"]), real(&sphere["density"]), motion);
    if let Some(modulus) = sphere.get("shear_modulus") {
        domain.interior(body, real(modulus), real(&sphere["viscosity"]));
    }
    if let Some(membrane) = sphere.get("membrane") {
        domain.membrane(
            body,
            array(&membrane["moduli"]),
            array(&membrane["viscosities"]),
            real(&membrane["mass_per_area"]),
        );
    }
    if let Some(contact) = sphere.get("contact") {
        domain.contact(body, array(&contact["stiffness"]), array(&contact["friction"]));
    }
    if let Some(radius) = sphere.get("contact_radius") {
        domain.patch(body, real(radius));
    }
    if let Some(linker) = sphere.get("linker") {
        let constants = [real(&linker["stiffness"]), real(&linker["friction"])];
        domain.tether(body, array(&linker["point"]), array(&linker["anchor"]), constants);
    }
}

fn add_chain(domain: &Domain, case: &Value) {
    let list = |key: &str| case[key].as_array().into_iter().flatten();
    for (position, radius) in list("positions").zip(list("radius")) {
        domain.beads(&[array(position)], real(radius), 0.0);
    }
    for [first, second, stiffness, friction] in list("springs").map(array) {
        domain.spring([first as i64, second as i64], stiffness, friction);
    }
    for [bead, x, y, stiffness, friction] in list("linkers").map(array) {
        domain.linker(bead as i64, [x, y], stiffness, friction);
    }
}

fn empty_domain(case: &Value) -> Domain {
    let sides = if case["box"].is_null() { [f64::INFINITY; 2] } else { array(&case["box"]) };
    Domain::new(OSK_BOUNDARY_WALL, sides, real(&case["viscosity"]), real(&case["density"]))
}

fn load_of(case: &Value) -> C64 {
    let [re, im] = array(&case["load"]);
    C64::new(re, im)
}

#[test]
fn every_case_keeps_the_promise_by_both_routes() {
    for case in cases() {
        let domain = empty_domain(&case);
        (0..)
            .zip(case["spheres"].as_array().unwrap())
            .for_each(|(body, sphere)| add_sphere(&domain, body, sphere));
        add_chain(&domain, &case);
        let omega = real(&case["omega"]);
        for tolerance in [1e-4, real(&case["error"]).max(1e-7)] {
            domain.within(tolerance);
            let errors: Vec<f64> = if let Some(entries) = case.get("resistance") {
                let resistance = domain.resistance(omega);
                let expected: Vec<C64> = numbers(entries).chunks(2).map(|z| C64::new(z[0], z[1])).collect();
                vec![error(&[0, 14, 28, 35, 4].map(|entry| resistance[entry]), &expected)]
            } else {
                ROUTES.map(|route| error(&[domain.solve_by(omega, route).load()], &[load_of(&case)])).into()
            };
            let worst = errors.into_iter().fold(0.0, f64::max) / tolerance;
            println!("{} at {tolerance:e}: off by {worst:.2} tolerances", case["name"]);
            assert!(worst <= 10.0, "{}", case["name"]);
        }
    }
}

fn lone(height: f64, density_ratio: f64, motion: i32) -> Domain {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    domain.within(1e-7).exact([0.0, 0.0, height], 1.0, 2.0 * density_ratio, motion);
    domain
}

#[test]
fn every_row_of_the_finite_element_tables_is_met() {
    for row in rows("adsorbed") {
        close(lone(1.0, 1.0, STUCK).solve(row[0].powi(2)).load(), C64::new(row[1], row[2]), 1e-5);
    }
    for row in rows("suspended") {
        let solution = lone(row[2], row[0], FREE).solve(row[1].powi(2));
        let [velocity, rotation, ..] = solution.body();
        close(solution.load(), C64::new(row[3], row[4]), 1e-5);
        all_close(&[velocity[0], rotation[1]], &[C64::new(row[5], row[6]), C64::new(row[7], row[8])], 1e-5);
    }
    for row in rows("resistance") {
        let resistance = lone(row[2], 1.0, FREE).resistance(row[1].powi(2));
        close(resistance[row[0] as usize] / (6.0 * PI), C64::new(row[3], row[4]), 1e-5);
    }
}

#[test]
fn at_the_narrowest_gap_the_steady_drag_is_cox_and_brenners() {
    // Chem. Eng. Sci. 22, 1753 (1967). The next term is of the order of gap ln(gap)/21.
    let gap: f64 = 0.002;
    let expected = 6.0 * PI * (1.0 / gap - 0.2 * gap.ln() + 0.971_28);
    close(lone(1.0 + gap, 1.0, FREE).within(1e-6).resistance(0.0)[14], expected, 1e-5);
}

#[test]
fn a_free_sphere_has_stokes_resistance_from_rest_to_the_thinnest_layer() {
    let domain = Domain::unbounded(OSK_BOUNDARY_OPEN);
    domain.exact([0.0; 3], 1.0, 2.0, FREE);
    for size in [0.0, 1e-6, 1.0, 30.0, 99.0] {
        let (x, resistance) = (C64::new(size, -size), domain.resistance(size * size));
        close(resistance[7], 6.0 * PI * (1.0 + x + x * x / 3.0), 1e-12);
        close(resistance[21], 8.0 * PI * (1.0 + x * x / (3.0 + 3.0 * x) + x * x / 15.0), 1e-12);
    }
}

#[test]
fn reduced_and_si_units_agree() {
    let load = |length: f64, viscosity: f64, density: f64| {
        let omega = viscosity / (density * length * length);
        let domain = Domain::new(OSK_BOUNDARY_WALL, [7.0 * length, 6.0 * length], viscosity, density);
        domain.exact([0.0, 0.0, length], length, 1.3 * density, STUCK);
        domain.exact([3.0, 1.0, 1.1].map(|x| x * length), 0.9 * length, 1.1 * density, FREE);
        let modulus = viscosity * omega;
        domain.interior(1, 5.0 * modulus, viscosity).patch(1, 0.5 * length);
        domain.membrane(
            1,
            [1.0, 30.0, 0.1 * length * length].map(|x| x * modulus * length),
            [0.0; 3],
            0.1 * density * length,
        );
        domain.contact(1, [9.0, 20.0, length * length, 0.0].map(|x| x * modulus * length), [0.0; 4]);
        domain.beads(&[[1.0, 3.0, 0.5].map(|x| x * length)], 0.3 * length, 0.0);
        domain.linker(0, [length, 2.0 * length], modulus * length, 0.0).solve(omega).load()
            / (viscosity * length)
    };
    close(load(20e-9, 1e-3, 1e3), load(1.0, 1.0, 1.0), 1e-7);
}

#[test]
fn spheres_of_beads_tend_to_the_exact_answer_in_a_box_and_beside_a_chain() {
    for case in cases().iter().filter(|case| case["name"] == "lattice" || case["name"] == "beside_a_chain") {
        let error_at = |level: i32| {
            let domain = empty_domain(case);
            add_chain(&domain, case);
            domain.sphere([0.0, 0.0, 1.0], 1.0, real(&case["spheres"][0]["density"]), level, STUCK);
            error(&[domain.solve(real(&case["omega"])).load()], &[load_of(case)])
        };
        let [coarse, fine] = [1, 5].map(error_at);
        // The manual gives 0.2% for an adsorbed sphere of level 5, to one decimal.
        assert!(fine < coarse && fine < 0.0025, "{coarse} and {fine}");
    }
}

#[test]
fn a_tighter_tolerance_or_a_narrower_gap_takes_higher_degrees() {
    let degrees =
        |height: f64, tolerance: f64| lone(height, 2.0, FREE).within(tolerance).solve(1.0).degrees(0);
    assert!(degrees(2.0, 1e-3)[0] < degrees(2.0, 1e-7)[0] && degrees(2.0, 1e-7)[0] < degrees(1.05, 1e-7)[0]);
    assert_eq!(degrees(1.05, 1e-7)[1], 1, "with no neighbour, nothing is coupled");
}
