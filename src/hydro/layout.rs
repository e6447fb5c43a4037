//! Which rows of a vector of forces or velocities belong to which element.

use std::ops::Range;

/// The unknowns of a bead: its force or velocity along x, y and z.
pub const BEAD_WIDTH: usize = 3;

/// Elements of any width, stored one after another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The first row of each element, and then the number of rows.
    starts: Vec<usize>,
}

impl Layout {
    /// For elements with these numbers of unknowns.
    pub fn new(widths: impl IntoIterator<Item = usize>) -> Self {
        let ends = widths.into_iter().scan(0, |end, width| {
            *end += width;
            Some(*end)
        });
        Self { starts: std::iter::once(0).chain(ends).collect() }
    }

    /// The number of elements.
    pub fn elements(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of rows.
    pub fn size(&self) -> usize {
        self.starts[self.elements()]
    }

    /// The rows of one element.
    pub fn range(&self, element: usize) -> Range<usize> {
        self.starts[element]..self.starts[element + 1]
    }

    /// Every element, in order.
    pub fn all(&self) -> Vec<usize> {
        (0..self.elements()).collect()
    }

    /// The rows of some elements, in the order given.
    pub fn rows(&self, elements: &[usize]) -> Vec<usize> {
        elements.iter().flat_map(|&element| self.range(element)).collect()
    }

    /// The number of those rows.
    pub fn size_of(&self, elements: &[usize]) -> usize {
        elements.iter().map(|&element| self.range(element).len()).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn elements_of_any_width_follow_each_other() {
        let layout = Layout::new([3, 9, 1, 3]);
        assert_eq!((layout.elements(), layout.size()), (4, 16));
        assert_eq!(layout.range(1), 3..12);
        assert_eq!(layout.rows(&[3, 2, 0]), [13, 14, 15, 12, 0, 1, 2]);
        assert_eq!(layout.size_of(&[1, 2]), 10);
        assert_eq!(Layout::new([]).size(), 0);
    }
}
