//! All the constants of a model, and one set of their values.

use super::constant::Constant;
use crate::error::require;
use crate::{Error, Result};
use std::ops::{Index, IndexMut};

/// A message about an unknown name suggests this many others, and repeats this many of its characters.
const MOST_HINTS: usize = 12;
const SHOWN_CHARACTERS: usize = 48;

/// Stands for one constant. A model gets it by declaring that constant, and keeps it in a field of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Key(pub(super) usize);

/// In the order of their declaration, which is also the order that users see.
#[derive(Clone, Debug, Default)]
pub(crate) struct Constants(Vec<Constant>);

impl Constants {
    pub fn declare(&mut self, constant: Constant) -> Key {
        self.0.push(constant);
        Key(self.0.len() - 1)
    }

    pub fn all(&self) -> &[Constant] {
        &self.0
    }

    /// The keys of those that pass a `test`.
    pub fn keys(&self, test: impl Fn(&Constant) -> bool) -> impl Iterator<Item = Key> {
        (0..self.0.len()).map(Key).filter(move |&key| test(&self[key]))
    }

    pub fn named(&self, name: &str) -> Result<Key> {
        find(self.0.iter(), name)
    }

    /// The fixed values and the starts.
    pub fn given(&self) -> Values {
        Values(self.0.iter().map(Constant::given).collect())
    }

    /// The same for a simulation, in which each fitted constant but the `varied` one needs its start.
    pub fn for_simulation(&self, varied: Option<Key>) -> Result<Values> {
        for key in self.keys(Constant::is_fitted).filter(|&key| Some(key) != varied) {
            require!(
                self[key].given().is_some(),
                "{} has no value; fix it, or give it a start",
                self[key].name
            );
        }
        Ok(self.given())
    }
}

impl Index<Key> for Constants {
    type Output = Constant;

    fn index(&self, key: Key) -> &Constant {
        &self.0[key.0]
    }
}

impl IndexMut<Key> for Constants {
    fn index_mut(&mut self, key: Key) -> &mut Constant {
        &mut self.0[key.0]
    }
}

pub(super) fn find<'a>(constants: impl Iterator<Item = &'a Constant> + Clone, name: &str) -> Result<Key> {
    let names = constants.map(|constant| constant.name.as_str());
    names.clone().position(|known| known == name).map(Key).ok_or_else(|| {
        let shares_word = |known: &&str| known.split('_').any(|word| word.len() > 1 && name.contains(word));
        let mut hints: Vec<&str> = names.clone().filter(shares_word).collect();
        if hints.is_empty() {
            hints.extend(names);
        }
        hints.truncate(MOST_HINTS);
        let shown: String = name.chars().take(SHOWN_CHARACTERS).collect();
        Error::InvalidArgument(format!(
            "name = {shown:?}: the model has no such quantity; its names include {}",
            hints.join(", ")
        ))
    })
}

/// A value for each constant but the automatic ones.
///
/// As with a map, `get` is for a constant that may have none, and `values[key]` for one that the model has required.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Values(Vec<Option<f64>>);

impl Values {
    pub fn get(&self, key: Key) -> Option<f64> {
        self.0[key.0]
    }

    pub fn set(&mut self, key: Key, value: f64) {
        self.0[key.0] = Some(value);
    }

    /// A copy with one value changed.
    pub fn with(&self, key: Key, value: f64) -> Self {
        let mut copy = self.clone();
        copy.set(key, value);
        copy
    }
}

impl Index<Key> for Values {
    type Output = f64;

    fn index(&self, key: Key) -> &f64 {
        self.0[key.0].as_ref().expect("a model requires the constants that it cannot do without")
    }
}
