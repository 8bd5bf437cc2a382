//! Drawings and certificates with one fault each.
