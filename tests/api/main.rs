//! The library, tested through its C calls.

mod header;
