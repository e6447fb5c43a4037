//! The library's one error type, and the argument checks that raise it.

use crate::C64;

/// Why a call failed. A failed call changes nothing.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument is out of range; the message names it.
    #[error("{0}")]
    InvalidArgument(String),
    /// The request has no meaning for this domain or these settings.
    #[error("{0}")]
    Unsupported(String),
    /// The equations have no unique solution in double precision.
    #[error("singular system: {0}")]
    Singular(String),
    /// The iteration used up its mobility products.
    #[error("no convergence: the residual is {residual:.3e} after {products} products")]
    NotConverged {
        /// The last relative preconditioned residual.
        residual: f64,
        /// Mobility products used.
        products: usize,
    },
    /// A callback asked to stop.
    #[error("cancelled by a callback")]
    Cancelled,
    /// The work needs more memory than the limit or the machine allows.
    #[error("{0}")]
    Memory(String),
    /// An answer exists, but not one that keeps the tolerance.
    #[error("{0}")]
    Inaccurate(String),
    /// The chosen device cannot be used.
    #[error("{0}")]
    Device(String),
}

impl Error {
    /// The same error, with a bad argument's message led by where it was met.
    pub(crate) fn within(self, place: impl std::fmt::Display) -> Self {
        match self {
            Self::InvalidArgument(text) => Self::InvalidArgument(format!("{place}: {text}")),
            other => other,
        }
    }
}

/// The result of any fallible call.
pub type Result<T> = std::result::Result<T, Error>;

/// Returns [`Error::InvalidArgument`] with a formatted message unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::Error::InvalidArgument(format!($($message)+)));
        }
    };
}
pub(crate) use require;

/// Inputs beyond this size, or positive ones below the next, would overflow products of a few.
const LARGEST: f64 = 1e60;
const SMALLEST: f64 = 1e-60;

/// An argument's name, with an index if it is an array's element.
#[derive(Clone, Copy)]
pub(crate) struct Arg {
    name: &'static str,
    index: Option<usize>,
}

pub(crate) fn arg(name: &'static str) -> Arg {
    Arg { name, index: None }
}

pub(crate) fn element(name: &'static str, index: usize) -> Arg {
    Arg { name, index: Some(index) }
}

impl std::fmt::Display for Arg {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.index {
            Some(index) => write!(f, "{}[{index}]", self.name),
            None => f.write_str(self.name),
        }
    }
}

impl Arg {
    pub fn finite(self, value: f64) -> Result<()> {
        require!(
            value.abs() <= LARGEST,
            "{self} = {value:?}: must be finite, and at most {LARGEST:e} in size"
        );
        Ok(())
    }

    pub fn all_finite(self, values: &[f64]) -> Result<()> {
        values.iter().try_for_each(|&value| self.finite(value))
    }

    pub fn all_finite_complex(self, values: &[C64]) -> Result<()> {
        self.all_finite(bytemuck::cast_slice(values))
    }

    pub fn non_negative(self, value: f64) -> Result<()> {
        self.finite(value)?;
        require!(value >= 0.0, "{self} = {value:?}: must not be negative");
        Ok(())
    }

    pub fn all_non_negative(self, values: &[f64]) -> Result<()> {
        values.iter().try_for_each(|&value| self.non_negative(value))
    }

    pub fn positive(self, value: f64) -> Result<()> {
        self.finite(value)?;
        require!(value >= SMALLEST, "{self} = {value:?}: must be positive, and at least {SMALLEST:e}");
        Ok(())
    }

    /// `value` must index one of `count` things called `what`.
    pub fn index(self, value: usize, count: usize, what: &str) -> Result<()> {
        require!(value < count, "{self} = {value}: the domain has {count} {what}");
        Ok(())
    }

    /// A buffer of `given` entries must have exactly one for each of `count` things.
    pub fn length(self, given: usize, count: usize, what: &str) -> Result<()> {
        require!(given == count, "{self}: size {given} given, but there are {count} {what}");
        Ok(())
    }
}

/// The range of `n` things from `first` on, if all of them exist.
pub(crate) fn span(first: usize, n: usize, count: usize, what: &str) -> Result<std::ops::Range<usize>> {
    require!(first <= count && n <= count - first, "first = {first}, n = {n}: the domain has {count} {what}");
    Ok(first..first + n)
}
