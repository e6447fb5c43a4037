//! Warnings: a call succeeded, but something about its result is doubtful.
//!
//! Any depth of the library may raise one, and [`Warnings::during`] collects them on the calling
//! thread. So a sweep, an ensemble or a fit cannot drop the warnings of the solves that it makes.

use std::cell::RefCell;
use std::fmt;
use std::mem::ManuallyDrop;

/// What is doubtful. `docs/warnings.md` gives each kind's threshold and cure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// A gap between a solid and the wall, or another solid, is too narrow for its beads.
    Gap,
    /// The shear layer is too thin for a solid's beads.
    Penetration,
    /// Solids overlap each other, their periodic images or the wall.
    Overlap,
    /// A body or an elastic sphere no longer has the shape that it was made with.
    Deformed,
    /// It is unclear which periodic image a bond or a body is meant to join.
    Image,
    /// A bond's rest length disagrees grossly with the periodic image that it joins.
    RestLength,
    /// The number density on an unbounded plane is too high for the dilute limit.
    NotDilute,
    /// An excess mass is below minus the displaced liquid's, so the total mass is negative.
    NegativeMass,
    /// A thermal spectrum was asked of a response that is not causal.
    NotCausal,
    /// The frequency lies outside the table of viscosities, or above those at which a trapped sphere is solved.
    Extrapolated,
    /// The result depends on the spin of a row of beads about itself, which beads do not define.
    Spin,
    /// A fitted parameter ended on a bound.
    OnBound,
    /// χ² rejects the fitted model.
    Rejected,
    /// The data do not determine a fitted parameter.
    Undetermined,
    /// Two or three fitted constants trade off against each other.
    Degenerate,
    /// A file does not say something that the result depends on, so the usual was assumed.
    Assumed,
    /// Cells of a file could not be read, and count as missing.
    LeftOut,
    /// A recording has spikes, which means and fits leave out.
    Spikes,
    /// A baseline is not flat, or too short to show the noise.
    Baseline,
    /// A running mean has too few independent frames, or a spectrum too few independent points, for a standard error
    /// to be trusted.
    ShortRun,
    /// A value given to an analysis seems to be in an everyday unit, and not in SI.
    Units,
    /// A spectrum has more power at its lowest frequencies than thermal motion gives.
    Drift,
    /// A call took only the first of several parts that were added together.
    OnlyFirst,
    /// An overtone of a recording is mostly missing, does not move, or jumps about.
    DeadOvertone,
}

/// One doubt about a result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// What is doubtful.
    pub kind: WarningKind,
    /// One line that names the first offender and the cure.
    pub message: String,
}

/// The doubts about a result: at most one of each kind, in the order of [`WarningKind`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Warnings(Vec<Warning>);

thread_local! {
    // The warnings of the innermost `Warnings::during` on this thread; `None` between calls. It is never dropped,
    // since a destructor would stay registered with every thread of the host that has called the library.
    static COLLECTED: RefCell<ManuallyDrop<Option<Warnings>>> = const { RefCell::new(ManuallyDrop::new(None)) };
}

fn swap_collector(collector: Option<Warnings>) -> Option<Warnings> {
    COLLECTED.with_borrow_mut(|slot| std::mem::replace(&mut **slot, collector))
}

/// Puts the enclosing collector back, also when a panic unwinds.
struct Enclosing(Option<Warnings>);

impl Drop for Enclosing {
    fn drop(&mut self) {
        swap_collector(self.0.take());
    }
}

impl Warnings {
    /// Runs `work`, and returns its result with the warnings of every call that it made on this thread.
    /// An enclosing `during` does not hear of them.
    ///
    /// ```
    /// use oscistokes::{Boundary, Cell, Domain, Fluid, Motion, Sphere, WarningKind, Warnings};
    ///
    /// let mut domain = Domain::new(Cell::unbounded(Boundary::Wall), Fluid::new(1.0, 1.0)?);
    /// domain.add_sphere(&Sphere::new([0.0, 0.0, 1.02], 1.0, 2.0, 1), Motion::Free)?;
    /// let (solution, warnings) = Warnings::during(|| domain.solve(0.1));
    /// assert!(solution.is_ok() && warnings.contains(WarningKind::Gap));
    /// # Ok::<(), oscistokes::Error>(())
    /// ```
    pub fn during<T>(work: impl FnOnce() -> T) -> (T, Self) {
        let _enclosing = Enclosing(swap_collector(Some(Self::default())));
        let result = work();
        (result, swap_collector(None).unwrap_or_default())
    }

    /// Whether nothing is doubtful.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether there is a warning of this kind.
    pub fn contains(&self, kind: WarningKind) -> bool {
        self.0.iter().any(|warning| warning.kind == kind)
    }

    /// Each warning.
    pub fn iter(&self) -> impl Iterator<Item = &Warning> {
        self.0.iter()
    }

    /// Adds a warning, unless there is one of its kind already.
    pub(crate) fn add(&mut self, kind: WarningKind, message: impl fmt::Display) {
        if let Err(place) = self.0.binary_search_by_key(&kind, |warning| warning.kind) {
            self.0.insert(place, Warning { kind, message: message.to_string() });
        }
    }

    /// Passes these on to the caller.
    pub(crate) fn raise(&self) {
        for warning in &self.0 {
            warn(warning.kind, &warning.message);
        }
    }
}

/// One line for each warning.
impl fmt::Display for Warnings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<&str> = self.iter().map(|warning| warning.message.as_str()).collect();
        f.write_str(&lines.join("\n"))
    }
}

/// Tells the caller of a doubt. It must be raised on the calling thread.
pub(crate) fn warn(kind: WarningKind, message: impl fmt::Display) {
    COLLECTED.with_borrow_mut(|slot| {
        if let Some(warnings) = &mut **slot {
            warnings.add(kind, message);
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_of_each_kind_is_kept_and_inner_work_is_private() {
        let (inner, outer) = Warnings::during(|| {
            warn(WarningKind::Overlap, "first");
            let ((), inner) = Warnings::during(|| warn(WarningKind::Spin, "inner"));
            warn(WarningKind::Overlap, "second");
            warn(WarningKind::Gap, "gap");
            inner
        });
        assert_eq!(outer.to_string(), "gap\nfirst");
        assert_eq!(inner.to_string(), "inner");
    }
}
