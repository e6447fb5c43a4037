//! Shapes have the geometry, the mass and the drag of what they stand for.

use crate::support::*;

/// The excess mass, and its first and second moments along each axis.
fn moments(domain: &Domain) -> (f64, [f64; 3], [f64; 3]) {
    let xyz = domain.positions();
    let masses: Vec<f64> =
        read(xyz.len(), |out| status!(osk_get_beads(domain.0, 0, xyz.len(), null_mut(), null_mut(), out)));
    let moment = |power: i32| {
        [0, 1, 2]
            .map(|c| xyz.iter().zip(&masses).map(|(point, mass)| mass * point[c].powi(power)).sum::<f64>())
    };
    (moment(0)[0], moment(1), moment(2))
}

fn bulk() -> Domain {
    Domain::unbounded(OSK_BOUNDARY_OPEN)
}

#[test]
fn spheres_have_the_true_mass_inertia_and_radius() {
    for (level, beads) in [(1, 13), (2, 55), (3, 147), (4, 309)] {
        let domain = bulk();
        let (mass, _, second) = moments(domain.sphere([0.0; 3], 2.0, 5.0, level, OSK_MOTION_FREE));
        close(mass, 3.0 * 4.0 / 3.0 * PI * 8.0, 1e-10);
        close(second[0] + second[1], 0.4 * mass * 4.0, 1e-10);
        close(domain.resistance(0.0)[0], 12.0 * PI, 3e-3);
        let members: Vec<i64> = read(beads, |out| status!(osk_get_body_beads(domain.0, 0, beads, out)));
        assert!(members.into_iter().eq(0..beads as i64));
    }
}

#[test]
fn the_papers_constructions_have_their_known_radii() {
    for (level, filled) in [(1, 1.109), (2, 1.085), (3, 1.063), (4, 1.049)] {
        for (construction, radius) in [(OSK_CONSTRUCTION_SHELL, 1.0), (OSK_CONSTRUCTION_FILLED, filled)] {
            let domain = bulk();
            ok!(osk_add_icosphere(
                domain.0,
                ptr(&[0.0; 3]),
                1.0,
                2.0,
                level,
                construction,
                OSK_MOTION_FREE,
                null_mut()
            ));
            println!(
                "level {level}, construction {construction}: {}",
                domain.resistance(0.0)[0] / (6.0 * PI)
            );
            close(domain.resistance(0.0)[0], 6.0 * PI * radius, 2e-3);
        }
    }
}

#[test]
fn the_papers_constructions_serve_peskin_beads_too() {
    for construction in [OSK_CONSTRUCTION_SHELL, OSK_CONSTRUCTION_FILLED] {
        let [gaussian, peskin] = [OSK_KERNEL_GAUSSIAN, OSK_KERNEL_PESKIN3].map(|kernel| {
            let domain = Domain::wall([7.0, 7.0]);
            ok!(osk_set_kernel(domain.0, kernel));
            ok!(osk_add_icosphere(
                domain.0,
                ptr(&[0.3, 0.1, 3.0]),
                1.0,
                2.0,
                1,
                construction,
                OSK_MOTION_FREE,
                null_mut()
            ));
            domain.resistance(0.1)[0]
        });
        close(peskin, gaussian, 0.03);
    }
}

#[test]
fn stiff_elastic_spheres_are_rigid_ones() {
    for construction in [OSK_CONSTRUCTION_CALIBRATED, OSK_CONSTRUCTION_SHELL, OSK_CONSTRUCTION_FILLED] {
        let ([elastic, rigid], centre) =
            ([(); 2].map(|()| Domain::unbounded(OSK_BOUNDARY_WALL)), [0.0, 0.0, 1.5]);
        let members: Vec<i64> = read(4, |out| {
            status!(osk_add_elastic_sphere(elastic.0, ptr(&centre), 1.0, 3.0, 2, construction, 1e9, 0.0, out))
        });
        ok!(osk_add_icosphere(rigid.0, ptr(&centre), 1.0, 3.0, 2, construction, OSK_MOTION_FREE, null_mut()));
        assert_eq!(
            members,
            [0, rigid.count(OSK_COUNT_BEADS) as i64, 0, elastic.count(OSK_COUNT_SPRINGS) as i64]
        );
        close(elastic.solve(1.0).load(), rigid.solve(1.0).load(), 1e-3);
    }
}

#[test]
fn a_truncated_sphere_has_the_mass_of_its_cap() {
    for z in [-0.3, 0.0, 0.6] {
        let (domain, height) = (Domain::unbounded(OSK_BOUNDARY_WALL), 1.0 + z);
        ok!(osk_add_truncated_sphere(
            domain.0,
            ptr(&[0.0, 0.0, z]),
            1.0,
            3.0,
            3,
            OSK_MOTION_FREE,
            null_mut()
        ));
        let (mass, first, _) = moments(&domain);
        close(mass, PI * height * height * (3.0 - height) / 3.0, 1e-10);
        close(first[2] / mass, z + 0.75 * (2.0 - height).powi(2) / (3.0 - height), 1e-10);
    }
}

#[test]
fn ellipsoids_have_oberbecks_drag() {
    for semi_axes in [[1.0, 1.0, 2.5], [1.8, 1.0, 1.8], [1.0, 1.4, 1.9f64]] {
        let (domain, s) = (bulk(), 0.5f64.sqrt());
        ok!(osk_add_ellipsoid(
            domain.0,
            ptr(&[0.0; 3]),
            ptr(&semi_axes),
            ptr(&[[1.0, 0.0, 0.0], [0.0, s, s], [0.0, -s, s]]),
            3.0,
            2,
            OSK_MOTION_FREE,
            null_mut()
        ));
        let (mass, _, second) = moments(&domain);
        close(mass, 4.0 / 3.0 * PI * semi_axes.iter().product::<f64>(), 1e-10);
        close(second[0], 0.2 * mass * semi_axes[0].powi(2), 1e-10);
        // 16π over the integral of (1 + a²/(a² + t))/Δ(t), taken in ln t.
        let drag = |axis: usize| {
            let integrand = |t: f64| {
                t * (1.0 + semi_axes[axis].powi(2) / (semi_axes[axis].powi(2) + t))
                    / semi_axes.iter().map(|a| (a * a + t).sqrt()).product::<f64>()
            };
            16.0 * PI / (-200..400).map(|i| 0.1 * integrand((0.1 * f64::from(i)).exp())).sum::<f64>()
        };
        let resistance = domain.resistance(0.0);
        close(resistance[0], drag(0), 0.02);
        close(resistance[7] + resistance[8], drag(1), 0.02);
        close(resistance[7] - resistance[8], drag(2), 0.02);
    }
}

#[test]
fn a_rod_lies_between_the_spheroids_that_bound_it() {
    let domain = bulk();
    ok!(osk_add_rod(
        domain.0,
        ptr(&[-2.0, 0.0, 0.0]),
        ptr(&[2.0, 0.0, 0.0]),
        1.0,
        3.0,
        2,
        OSK_MOTION_FREE,
        null_mut()
    ));
    close(moments(&domain).0, PI * (4.0 + 4.0 / 3.0), 1e-10);
    let lengthwise = |a: f64, b: f64| {
        let e = (1.0 - (b / a).powi(2)).sqrt();
        16.0 * PI * a * e.powi(3) / ((1.0 + e * e) * ((1.0 + e) / (1.0 - e)).ln() - 2.0 * e)
    };
    let resistance = domain.resistance(0.0);
    assert!((lengthwise(3.0, 1.0)..lengthwise(3.3, 1.3)).contains(&resistance[0].re));
    close(resistance[7], resistance[14], 0.01);
}

#[test]
fn chains_and_networks_join_the_right_beads() {
    let domain = Domain::wall([10.0, 10.0]);
    domain.beads(&[[5.0; 3]], 0.4, 0.0);
    let members: Vec<i64> = read(4, |out| {
        status!(osk_add_chain(
            domain.0,
            ptr(&[0.5, 0.0, 1.0]),
            ptr(&[9.5, 0.0, 1.0]),
            4,
            0.4,
            0.0,
            1.0,
            0.0,
            out
        ))
    });
    assert_eq!(members, [1, 4, 0, 3]);
    close(domain.positions()[2][0], 3.5, 1e-15);
    let (mut first, mut count) = (0, 0);
    ok!(osk_add_network(domain.0, 5, ptr(&[0i64, 1, 2, 3, 4]), 1.5, 1.0, 0.0, &mut first, &mut count));
    assert_eq!([first, count], [3, 1]);
    assert_eq!(
        read::<[i64; 2], _>(4, |out| status!(osk_get_spring_pairs(domain.0, 0, 4, out))),
        [[1, 2], [2, 3], [3, 4], [1, 4]]
    );
}

#[test]
fn placement_is_seeded_and_never_overlaps() {
    for n in [1, 4, 9, 300] {
        let side = (n as f64 * PI / 0.5).sqrt();
        let place = |seed| {
            read::<[f64; 2], _>(n, |out| status!(osk_place_discs(side * 1.1, side / 1.1, 1.0, n, seed, out)))
        };
        let centres = place(1);
        assert!(centres == place(1) && centres != place(2));
        for (a, b) in (0..n).flat_map(|i| (0..i).map(move |j| (i, j))).map(|(i, j)| (centres[i], centres[j]))
        {
            let gap = |c: usize, side: f64| (a[c] - b[c]).abs().min(side - (a[c] - b[c]).abs());
            assert!(gap(0, side * 1.1).hypot(gap(1, side / 1.1)) >= 2.0);
        }
    }
}
