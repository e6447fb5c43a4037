//! What a reader has to tell about a file.

use crate::warning::{WarningKind, warn};

#[derive(Clone, Default)]
pub(super) struct Notes {
    decided: Vec<String>,
    assumed: Vec<String>,
}

impl Notes {
    /// Records a sentence on something that the file shows.
    pub fn say(&mut self, sentence: impl Into<String>) {
        self.decided.push(sentence.into());
    }

    /// Records something that the file does not show and was assumed, with the way to change it.
    pub fn assume(&mut self, doubt: impl Into<String>) {
        self.assumed.push(doubt.into());
    }

    /// Gives the sentences, and raises the assumptions. They make one warning, since a call keeps one of each kind.
    pub fn deliver(self) -> Vec<String> {
        if !self.assumed.is_empty() {
            warn(WarningKind::Assumed, self.assumed.join(". Also, "));
        }
        self.decided
    }
}
