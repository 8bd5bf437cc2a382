//! The manual quotes only code that the tests build.

use std::fs;
use std::path::PathBuf;

use crate::project_file;

const LANGUAGES: [&str; 7] = ["c", "cpp", "c++", "java", "csharp", "cs", "cmake"];

fn files_in(folder: PathBuf) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

#[test]
fn every_snippet_equals_an_example() {
    let folders = files_in(project_file("examples")).filter(|path| path.is_dir());
    let examples: Vec<_> = folders.flat_map(files_in).flat_map(fs::read).collect();

    let pages = files_in(project_file("docs")).chain([project_file("README.md")]);
    let mut quoted = 0;
    for page in pages.filter(|path| path.extension().is_some_and(|end| end == "md")) {
        let text = fs::read_to_string(&page).unwrap();
        for block in text.split("\n```").skip(1).step_by(2) {
            let (language, code) = block.split_once('\n').unwrap_or_default();
            if LANGUAGES.contains(&language) {
                let is_example = examples.contains(&format!("{code}\n").into_bytes());
                assert!(is_example, "{}: no file in examples/ equals\n{code}", page.display());
                quoted += 1;
            }
        }
    }
    assert!(quoted > 0);
}
