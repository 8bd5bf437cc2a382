"""scripts/check-imports finds each way of closing a circle, and nothing else."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).parent.parent / "scripts" / "check-imports"

# `late` imports `middle`, which imports `early`.
CRATE = {
    "lib.rs": """mod early; mod late; pub mod middle;
        pub use late::{Late, inner::Deep as Renamed, late};""",
    "early/mod.rs": "pub(crate) mod part;",
    "middle.rs": "use crate::early::part;",
    "late/mod.rs": "use super::middle;",
}


def check(code: str) -> subprocess.CompletedProcess[str]:
    with tempfile.TemporaryDirectory() as root:
        for name, text in {**CRATE, "early/part.rs": code}.items():
            Path(root, name).parent.mkdir(exist_ok=True)
            Path(root, name).write_text(text, encoding="utf-8")
        command = [sys.executable, str(SCRIPT), root]
        return subprocess.run(command, capture_output=True, text=True, check=False)


class CheckImports(unittest.TestCase):
    def test_a_circle_fails_and_is_named(self) -> None:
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
                self.assertRegex(done.stderr, r"early -> (late|middle): .*part\.rs")
                self.assertIn("middle -> early", done.stderr)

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
