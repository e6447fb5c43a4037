//! Sets of numbered items, which are joined two at a time.

/// Each item's parent; a set is named by its smallest item. At first each item is its own parent.
pub struct DisjointSets(pub Vec<usize>);

impl DisjointSets {
    pub fn root(&mut self, mut item: usize) -> usize {
        while self.0[item] != item {
            self.0[item] = self.0[self.0[item]];
            item = self.0[item];
        }
        item
    }

    pub fn join(&mut self, a: usize, b: usize) {
        let [a, b] = [self.root(a), self.root(b)];
        self.0[a.max(b)] = a.min(b);
    }
}
