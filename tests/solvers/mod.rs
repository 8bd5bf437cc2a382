//! The solvers through the public API, against judges that share no code with them.

mod boxes;
mod constraints;
mod depth;
mod edits;
mod exhaustive;
mod explanations;
mod guest;
mod headings;
mod judge;
mod known_boxes;
mod known_values;
mod oracle;
mod paper_tables;
mod pictures;
mod properties;
mod templates;
