//! Reads the input, and replaces the output only once the new one is whole.

use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use crate::arguments::{Input, Target};

/// A message for the user.
pub type Failure = String;

/// `None` for a standard stream, which may also be written `-`.
fn named(path: &Option<PathBuf>) -> Option<&Path> {
    path.as_deref().filter(|&path| path != Path::new("-"))
}

impl Input {
    pub fn bytes(&self) -> Result<Vec<u8>, Failure> {
        self.load(self.limit.unwrap_or_default().input_bytes).map_err(|error| self.failure(error))
    }

    fn load(&self, limit: u64) -> io::Result<Vec<u8>> {
        // One byte past the limit is enough to refuse an endless stream.
        let most = limit + 1;
        let mut bytes = Vec::new();
        if let Some(path) = named(&self.path) {
            let file = File::open(path)?;
            let length = file.metadata()?.len();
            if length >= most {
                let message = format!("the file has {length} bytes; the limit is {limit}");
                return Err(io::Error::other(message));
            }
            bytes.try_reserve_exact(length as usize)?;
            file.take(most).read_to_end(&mut bytes)?;
        } else {
            if io::stdin().is_terminal() && !self.quiet {
                let note = "reading from the terminal; name a file, or type a graph";
                report("note", &self.failure(note));
            }
            io::stdin().take(most).read_to_end(&mut bytes)?;
        }
        if bytes.len() as u64 > limit {
            let message = format!("the input is longer than the limit of {limit} bytes");
            return Err(io::Error::other(message));
        }
        Ok(bytes)
    }

    /// Names the input before a cause.
    pub fn failure(&self, cause: impl std::fmt::Display) -> Failure {
        let name = named(&self.path).unwrap_or(Path::new("standard input"));
        format!("{}: {cause}", name.display())
    }
}

/// Prints to standard error. Unlike `eprintln!` it does not panic if that is closed.
pub fn report(level: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{level}: {message}");
}

impl Target {
    pub const STANDARD: Self = Self { file: None };

    pub fn extension(&self) -> Option<&str> {
        named(&self.file)?.extension()?.to_str()
    }

    pub fn write_parts(&self, parts: &[Vec<u8>]) -> Result<(), Failure> {
        self.write(|out| parts.iter().try_for_each(|part| out.write_all(part)))
    }

    /// Has `fill` write the output. A reader that has gone away is no failure.
    pub fn write<E: ToString>(
        &self,
        fill: impl FnOnce(&mut dyn Write) -> Result<(), E>,
    ) -> Result<(), Failure> {
        let into = |out: &mut dyn Write| {
            let mut out = Watched { out, error: None };
            match fill(&mut out) {
                Ok(()) => out.out.flush(),
                Err(error) => Err(out.error.unwrap_or_else(|| io::Error::other(error.to_string()))),
            }
        };
        let (name, outcome) = match named(&self.file) {
            Some(path) => (path, replace(path, into)),
            None => (Path::new("standard output"), into(&mut io::stdout().lock())),
        };
        match outcome {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(format!("cannot write {}: {error}", name.display()))
            }
            _ => Ok(()),
        }
    }
}

fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        // A device or a pipe is written, not replaced.
        return fill(&mut File::create(path)?);
    }
    if existing.is_some() {
        // Renaming would get round the file's own protection.
        File::options().append(true).open(path)?;
    }
    let path = follow_links(path)?;
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty());
    let mut file = tempfile::Builder::new()
        .prefix(".orthobend-")
        .make_in(folder.unwrap_or(Path::new(".")), |path| File::create_new(path))?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    fill(file.as_file_mut())?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}

/// The file that a symbolic link leads to, even if it does not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

/// Keeps the error of a failed write, whose kind the library does not pass on.
struct Watched<'a> {
    out: &'a mut dyn Write,
    error: Option<io::Error>,
}

impl Watched<'_> {
    fn keep(&mut self, error: io::Error) -> io::Error {
        let kind = error.kind();
        self.error = Some(error);
        kind.into()
    }
}

impl Write for Watched<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes).map_err(|error| self.keep(error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush().map_err(|error| self.keep(error))
    }
}
