//! The manual page: one page for all commands.

use std::io::{Result, Write};

use clap::{Command, CommandFactory};
use clap_mangen::Man;

use crate::arguments::Arguments;

pub fn write(out: &mut dyn Write) -> Result<()> {
    let mut program = Arguments::command().disable_help_subcommand(true);
    program.build();
    let page = Man::new(program.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;
    writeln!(out, ".SH COMMANDS")?;
    for command in program.get_subcommands() {
        write_command(command, out)?;
    }
    // The help's closing text is paragraphs such as "Examples:", each of which becomes a section.
    for paragraph in after_help(&program).split("\n\n") {
        let (heading, body) = paragraph.split_once(":\n").unwrap_or(("Notes", paragraph));
        writeln!(out, ".SH {}\n{}", heading.to_uppercase(), verbatim(body))?;
    }
    Ok(())
}

fn write_command(command: &Command, out: &mut dyn Write) -> Result<()> {
    let about = command.get_about().unwrap_or_default();
    writeln!(out, ".SS {}\n{about}.\n.PP", command.get_name())?;
    let (page, mut sections) = (Man::new(command.clone()), Vec::new());
    page.render_synopsis_section(&mut sections)?;
    page.render_options_section(&mut sections)?;
    for line in String::from_utf8_lossy(&sections).lines().filter(|line| !line.starts_with(".SH")) {
        writeln!(out, "{line}")?;
    }
    if command.get_after_help().is_some() {
        writeln!(out, ".PP\n{}", verbatim(&after_help(command)))?;
    }
    Ok(())
}

fn after_help(command: &Command) -> String {
    command.get_after_help().unwrap_or_default().to_string()
}

/// Roff that keeps lines, hyphens and quotes as they are, so that they can be pasted.
fn verbatim(text: &str) -> String {
    format!(".nf\n{}\n.fi", text.replace('-', "\\-").replace('\'', "\\(aq"))
}
