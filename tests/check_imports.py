"""scripts/check-imports finds each way of importing a later stage, and nothing else."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).parent.parent / "scripts" / "check-imports"

CRATE = {
    "lib.rs": """mod early; mod exact; mod diagram; pub mod middle; mod late;
        pub use late::{Late, inner::Deep as Renamed, late};
        pub use exact::shape::Shape;""",
    "early/mod.rs": "pub(crate) mod part;",
    "early/part.rs": "",
    "exact/mod.rs": "mod embed; mod shape; use shape::solve; const BITS: u8 = 1;",
    "exact/embed.rs": "",
    "exact/shape.rs": "use super::embed;",
    "diagram/mod.rs": "mod place; mod fit;",
    "diagram/place.rs": "use crate::{Shape, exact::shape};",
    "diagram/fit.rs": "use super::place;",
    "middle.rs": "use crate::early::part;",
    "late/mod.rs": "use super::middle;",
}


def check(code: str, file: str = "early/part.rs") -> subprocess.CompletedProcess[str]:
    with tempfile.TemporaryDirectory() as root:
        for name, text in {**CRATE, file: code}.items():
            Path(root, name).parent.mkdir(exist_ok=True)
            Path(root, name).write_text(text, encoding="utf-8")
        command = [sys.executable, str(SCRIPT), root]
        return subprocess.run(command, capture_output=True, text=True, check=False)


class CheckImports(unittest.TestCase):
    def test_a_later_module_fails_and_is_named(self) -> None:
        for code in [
            "use crate::late::Late;",
            "use crate::{early::{self, part}, late::{self}};",
            "use crate::Late;",
            "use crate::Renamed as Other;",
            "use crate::*;",
            "use super::super::late;",
            "mod inner { use super::super::super::Late; }",
            "fn f() { let _ = ('\"', crate::late(), '\"'); }",
            "fn f<'a>(x: &'a crate::Late, y: &'a u8) {}",
            "#[cfg(test)] mod tests { fn f() {} } use crate::Late;",
        ]:
            with self.subTest(code):
                done = check(code)
                self.assertEqual(done.returncode, 1)
                self.assertRegex(done.stderr, r"early -> (late|\*), in .*part\.rs")

    def test_the_engines_and_their_stages_keep_their_order(self) -> None:
        for file, code, fault in [
            ("exact/shape.rs", "use crate::diagram::place;", "exact -> diagram"),
            ("exact/embed.rs", "use super::shape;", "exact::embed -> exact::shape"),
            ("exact/embed.rs", "use crate::Shape;", "exact::embed -> exact::shape"),
            ("exact/embed.rs", "use super::BITS;", "exact::embed -> exact::BITS"),
            (
                "diagram/place.rs",
                "use super::fit::X;",
                "diagram::place -> diagram::fit",
            ),
        ]:
            with self.subTest(code):
                done = check(code, file)
                self.assertEqual(done.returncode, 1)
                self.assertIn(fault, done.stderr)

    def test_what_imports_nothing_later_passes(self) -> None:
        for code in [
            "use super::part; pub(crate) fn f() {} pub(in crate::early) fn g() {}",
            "mod inner { use super::super::*; }",
            "/// [`Late`](crate::Late)\n/* crate::late */",
            'const A: [&str; 2] = ["\\" crate::Late", r#"" crate::Late"#];',
            "#[cfg(test)] mod tests { use crate::Late; fn f() { crate::late(); } }",
            "#[cfg(test)] mod absent;",
        ]:
            with self.subTest(code):
                done = check(code)
                self.assertEqual((done.returncode, done.stderr), (0, ""))


if __name__ == "__main__":
    unittest.main()
