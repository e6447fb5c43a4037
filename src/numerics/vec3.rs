//! Three-component vectors.

use crate::{C64, Phasor3, Vec3};
use std::array::from_fn;

pub const AXES: [Vec3; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
/// The cosine of about 45°. A cross product of vectors that are closer than that loses digits.
const NEARLY_ALONG: f64 = 0.7;

pub fn add(a: Vec3, b: Vec3) -> Vec3 {
    from_fn(|c| a[c] + b[c])
}

pub fn sub(a: Vec3, b: Vec3) -> Vec3 {
    from_fn(|c| a[c] - b[c])
}

pub fn scale(a: Vec3, factor: f64) -> Vec3 {
    a.map(|x| x * factor)
}

pub fn dot(a: Vec3, b: Vec3) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: Vec3, b: Vec3) -> Vec3 {
    from_fn(|c| a[(c + 1) % 3] * b[(c + 2) % 3] - a[(c + 2) % 3] * b[(c + 1) % 3])
}

pub fn length(a: Vec3) -> f64 {
    dot(a, a).sqrt()
}

pub fn unit(a: Vec3) -> Vec3 {
    scale(a, 1.0 / length(a))
}

pub fn centroid(points: &[Vec3]) -> Vec3 {
    scale(points.iter().copied().fold([0.0; 3], add), 1.0 / points.len() as f64)
}

/// The vector with these components along three axes.
pub fn combine(axes: &[Vec3; 3], components: Vec3) -> Vec3 {
    from_fn(|c| (0..3).map(|a| axes[a][c] * components[a]).sum())
}

/// Right-handed orthonormal axes whose last is the unit vector `normal`.
pub fn axes_about(normal: Vec3) -> [Vec3; 3] {
    let helper = if normal[0].abs() > NEARLY_ALONG { AXES[1] } else { AXES[0] };
    let second = unit(cross(normal, helper));
    [cross(second, normal), second, normal]
}

/// The component of a phasor along a real vector.
pub fn project(direction: Vec3, phasor: &Phasor3) -> C64 {
    phasor[0] * direction[0] + phasor[1] * direction[1] + phasor[2] * direction[2]
}

pub fn distance(a: Vec3, b: Vec3) -> f64 {
    length(sub(a, b))
}

/// The components of a vector along three orthonormal axes: the inverse of [`combine`].
pub fn components(axes: &[Vec3; 3], vector: Vec3) -> Vec3 {
    axes.map(|axis| dot(axis, vector))
}

/// The part of `vector` that is perpendicular to the unit vector `axis`.
pub fn across(axis: Vec3, vector: Vec3) -> Vec3 {
    sub(vector, scale(axis, dot(axis, vector)))
}

/// `vector` turned about the direction of `rotation` by its length, in radians (Rodrigues' formula).
pub fn turned(vector: Vec3, rotation: Vec3) -> Vec3 {
    let angle = length(rotation);
    if angle == 0.0 {
        return vector;
    }
    let axis = scale(rotation, 1.0 / angle);
    let sideways = scale(cross(axis, vector), angle.sin());
    let inwards = scale(across(axis, vector), 2.0 * (0.5 * angle).sin().powi(2));
    add(vector, sub(sideways, inwards))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn axes_about_any_normal_are_right_handed_and_orthonormal() {
        for normal in [AXES[0], AXES[1], AXES[2], unit([1.0, -2.0, 3.0])] {
            let axes = axes_about(normal);
            assert!(distance(cross(axes[0], axes[1]), normal) < 1e-15);
            let vector = [0.2, -0.5, 0.9];
            assert!(distance(combine(&axes, components(&axes, vector)), vector) < 1e-15);
        }
    }

    #[test]
    fn a_third_of_a_turn_about_the_diagonal_permutes_the_axes() {
        let rotation = scale(unit([1.0; 3]), std::f64::consts::TAU / 3.0);
        assert!(distance(turned([1.0, 2.0, 3.0], rotation), [3.0, 1.0, 2.0]) < 1e-14);
    }
}
