//! What one cell of a file holds.

/// What separates a number's whole part from its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// 1.5
    Point,
    /// 1,5
    Comma,
}

impl DecimalMark {
    pub(super) fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// What a cell holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Value {
    /// A number, with the decimal mark that its spelling proves, if any.
    Number(f64, Option<DecimalMark>),
    /// A number such as 1,234, read as if its mark were the decimal one. If it is not, the number is 1000 times that.
    Doubtful(f64, DecimalMark),
    /// A time of day or a duration, in seconds.
    Clock(f64),
    /// A date with any time of day, in seconds, read in each order. It is `None` in an order that gives no date.
    Date {
        day_first: Option<f64>,
        month_first: Option<f64>,
    },
    Missing,
    /// A word such as Total, which leads a row that is no reading.
    Summary,
    Text,
}

impl Value {
    pub fn is_numeric(self) -> bool {
        !matches!(self, Self::Missing | Self::Summary | Self::Text)
    }
}
