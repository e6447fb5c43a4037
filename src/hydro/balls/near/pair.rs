//! The pairs within the split's range, or all pairs if the plane is unbounded, with the degrees that each needs.

use super::band::Span;
use crate::hydro::balls::blob::gaussian_reach;
use crate::hydro::balls::block::Bearing;
use crate::hydro::balls::hankel::Reflected;
use crate::hydro::balls::split::Setting;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Ball(usize),
    Blob(usize),
}

/// A ball, which is the target, and one image of another element.
#[derive(Clone, Copy)]
pub struct Pair {
    pub target: usize,
    pub source: Source,
    /// The target's centre less the source's, in the plane.
    pub offset: [f64; 2],
    /// Of the target and of the source. A blob counts as degree 1.
    pub degrees: [usize; 2],
}

impl Pair {
    pub fn for_each(setting: Setting<'_>, mut visit: impl FnMut(Self)) {
        let Setting { set, blobs, split, .. } = setting;
        let neighbours = setting.neighbours();
        // The lattice couples every pair up to its degree, and the near field must undo all of that.
        let least = split.map_or(1, |split| split.degree);
        let bounded = |degree: usize, ball: usize| degree.clamp(least, set.balls[ball].degrees.coupled);
        neighbours.pairs(&set.centres(), |[target, source], offset| {
            let needed = set.degrees_between([target, source], offset);
            let degrees = [bounded(needed[0], target), bounded(needed[1], source)];
            visit(Self { target, source: Source::Ball(source), offset, degrees });
        });
        for target in (0..set.balls.len()).filter(|_| split.is_some()) {
            visit(Self { target, source: Source::Ball(target), offset: [0.0; 2], degrees: [least; 2] });
        }
        for (index, blob) in blobs.iter().enumerate() {
            neighbours.images_around(blob.centre, |target, [x, y]| {
                let degrees = [bounded(set.degree_beside(target, blob, [x, y]), target), 1];
                visit(Self { target, source: Source::Blob(index), offset: [-x, -y], degrees });
            });
        }
    }

    /// Whether it is a ball with itself, of which the lattice has taken a share too.
    pub fn is_own(&self) -> bool {
        self.source == Source::Ball(self.target) && self.offset == [0.0; 2]
    }

    /// In the plane.
    pub fn distance(&self) -> f64 {
        self.offset[0].hypot(self.offset[1])
    }

    #[inline(always)]
    pub fn bearing(&self) -> Bearing {
        Bearing::new(self.offset, self.degrees[0].max(self.degrees[1]))
    }

    pub fn span(&self, Setting { set, blobs, log_accuracy, .. }: Setting<'_>) -> Span {
        let target = &set.balls[self.target];
        let (level, radius, reach) = match self.source {
            Source::Ball(ball) => (set.balls[ball].centre[2], set.balls[ball].radius, set.balls[ball].radius),
            Source::Blob(blob) => {
                (blobs[blob].level(), 0.0, gaussian_reach(log_accuracy) * blobs[blob].width)
            }
        };
        Span {
            distance: self.distance(),
            levels: [target.centre[2], level],
            reach: target.radius + reach,
            reflected: Reflected {
                heights: target.centre[2] + level,
                radii: target.radius + radius,
                degrees: self.degrees[0] + self.degrees[1],
            },
        }
    }
}
