//! Level-5 spheres against finite-element solutions for a true no-slip sphere.

use crate::support::*;

/// A table's rows; a direction becomes the index of its diagonal entry in the resistance.
fn rows(name: &str) -> Vec<Vec<f64>> {
    let text = data(&format!("sphere_{name}.csv")).replace("normal", "14").replace("parallel", "0");
    text.lines().skip(1).map(|line| line.split(',').map(|x| x.parse().unwrap()).collect()).collect()
}

fn sphere(height: f64, density_ratio: f64, level: i32, motion: i32) -> Domain {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    domain.sphere([0.0, 0.0, height], 1.0, 2.0 * density_ratio, level, motion);
    domain
}

#[test]
fn adsorbed() {
    for row in rows("adsorbed") {
        let load = sphere(1.0, 1.0, 5, OSK_MOTION_WITH_WALL).solve(row[0].powi(2)).load();
        close(load, C64::new(row[1], row[2]), if row[0] <= 2.0 { 0.01 } else { 0.03 });
    }
}

#[test]
fn hemisphere() {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    ok!(osk_add_truncated_sphere(domain.0, ptr(&[0.0; 3]), 1.0, 2.0, 5, OSK_MOTION_WITH_WALL, null_mut()));
    rows("hemisphere")
        .iter()
        .for_each(|row| close(domain.solve(row[0].powi(2)).load(), C64::new(row[1], row[2]), 0.03));
}

#[test]
fn suspended() {
    for row in rows("suspended").into_iter().filter(|row| row[2] >= 1.3) {
        let solution = sphere(row[2], row[0], 5, OSK_MOTION_FREE).solve(row[1].powi(2));
        let [velocity, rotation, ..] = solution.body();
        close(solution.load(), C64::new(row[3], row[4]), 0.03);
        all_close(&[velocity[0], rotation[1]], &[C64::new(row[5], row[6]), C64::new(row[7], row[8])], 0.03);
    }
}

#[test]
fn resistance() {
    for row in rows("resistance").into_iter().filter(|row| row[1] <= 4.0 && row[2] >= 1.25) {
        let resistance = sphere(row[2], 1.0, 5, OSK_MOTION_FREE).resistance(row[1].powi(2));
        close(resistance[row[0] as usize] / (6.0 * PI), C64::new(row[3], row[4]), 0.03);
    }
}

#[test]
fn what_the_beads_cannot_resolve_is_flagged() {
    let flags = |domain: &Domain, omega: f64| {
        let solution = domain.solve(omega);
        read::<i32, _>(1, |out| status!(osk_solution_unresolved(solution.0, out)))[0]
    };
    assert_eq!(flags(&sphere(2.0, 1.0, 2, OSK_MOTION_FREE), 0.1), 0);
    assert_eq!(flags(&sphere(1.0, 1.0, 2, OSK_MOTION_WITH_WALL), 0.1), 0);
    assert_eq!(flags(&sphere(1.02, 1.0, 2, OSK_MOTION_FREE), 0.1), OSK_UNRESOLVED_GAP);
    assert_eq!(flags(&sphere(2.0, 1.0, 2, OSK_MOTION_FREE), 64.0), OSK_UNRESOLVED_PENETRATION);
    assert_eq!(
        flags(
            sphere(2.0, 1.0, 2, OSK_MOTION_FREE).sphere([0.0, 0.0, 4.02], 1.0, 2.0, 2, OSK_MOTION_FREE),
            0.1
        ),
        OSK_UNRESOLVED_GAP
    );
}
