//! Calibrated spheres against finite-element solutions for a true no-slip sphere.
//!
//! Each error is held to what the manual's table claims for it, so that neither can drift from the other.

use crate::support::*;

/// A coarse, a usual and a fine sphere.
const LEVELS: [i32; 3] = [1, 3, 5];
/// The table gives percentages to one decimal.
const ROUNDING: f64 = 0.05;

/// A table's rows; a direction becomes the index of its diagonal entry in the resistance.
pub fn rows(name: &str) -> Vec<Vec<f64>> {
    let text = data(&format!("sphere_{name}.csv")).replace("normal", "14").replace("parallel", "0");
    text.lines().skip(1).map(|line| line.split(',').map(|x| x.parse().unwrap()).collect()).collect()
}

/// Whether a cell of the manual's table, such as "≤ 1" or "1.02, 1.05", covers `value`.
fn covers(cell: &str, value: f64) -> bool {
    let number = |text: &str| text.trim().parse::<f64>().unwrap();
    match (cell.strip_prefix('≤'), cell.strip_prefix('≥')) {
        (Some(most), _) => value <= number(most),
        (_, Some(least)) => value >= number(least),
        _ => cell.is_empty() || cell.split(',').any(|listed| number(listed) == value),
    }
}

/// The relative error that the manual claims for a sphere at `height` h/R with `size` R/δ.
fn claimed(case: &str, height: f64, size: f64, level: i32) -> f64 {
    let lines = include_str!("../../docs/shapes.md").lines().filter_map(|line| line.strip_prefix('|'));
    let mut table = lines.map(|line| line.split('|').map(str::trim).collect::<Vec<_>>());
    let row = table.find(|row| row[0] == case && covers(row[1], height) && covers(row[2], size));
    let row = row.unwrap_or_else(|| panic!("no claim for {case} at h/R = {height}, R/δ = {size}"));
    (row[2 + level as usize].parse::<f64>().unwrap() + ROUNDING) / 100.0
}

fn sphere(height: f64, density_ratio: f64, level: i32, motion: i32) -> Domain {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    domain.sphere([0.0, 0.0, height], 1.0, 2.0 * density_ratio, level, motion);
    domain
}

#[test]
fn adsorbed() {
    for level in LEVELS {
        for row in rows("adsorbed") {
            let load = sphere(1.0, 1.0, level, OSK_MOTION_WITH_WALL).solve(row[0].powi(2)).load();
            close(load, C64::new(row[1], row[2]), claimed("adsorbed", 1.0, row[0], level));
        }
    }
}

#[test]
fn hemisphere() {
    for level in LEVELS {
        let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
        let motion = OSK_MOTION_WITH_WALL;
        ok!(osk_add_truncated_sphere(domain.0, ptr(&[0.0; 3]), 1.0, 2.0, level, motion, null_mut()));
        for row in rows("hemisphere") {
            let load = domain.solve(row[0].powi(2)).load();
            close(load, C64::new(row[1], row[2]), claimed("hemisphere", 0.0, row[0], level));
        }
    }
}

#[test]
fn suspended() {
    for level in LEVELS {
        for row in rows("suspended") {
            let [density_ratio, size, height] = [row[0], row[1], row[2]];
            let solution = sphere(height, density_ratio, level, OSK_MOTION_FREE).solve(size * size);
            close(solution.load(), C64::new(row[3], row[4]), claimed("suspended", height, size, level));
            if level == 5 && height >= 1.25 {
                // The manual makes no claim for the motion, so it is held to the worst one for these loads.
                let [velocity, rotation, ..] = solution.body();
                let expected = [C64::new(row[5], row[6]), C64::new(row[7], row[8])];
                all_close(&[velocity[0], rotation[1]], &expected, claimed("suspended", height, 2.0, level));
            }
        }
    }
}

#[test]
fn resistance() {
    for level in LEVELS {
        // The finest sphere is slow, and is tried only where the manual calls it resolved.
        for row in rows("resistance").into_iter().filter(|row| level < 5 || row[1] <= 4.0 && row[2] >= 1.25) {
            let [size, height] = [row[1], row[2]];
            let resistance = sphere(height, 1.0, level, OSK_MOTION_FREE).resistance(size * size);
            let found = resistance[row[0] as usize] / (6.0 * PI);
            close(found, C64::new(row[3], row[4]), claimed("resistance", height, size, level));
        }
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
