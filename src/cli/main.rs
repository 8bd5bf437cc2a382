//! The `orthobend` command.

mod arguments;
mod files;
mod manual;
mod progress;

use std::ops::ControlFlow;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use orthobend::io::{self, Format};
use orthobend::{Drawing, Graph, Options};

use arguments::{Arguments, Command, Draw, Explain, ExplanationFormat, Input, Output};
use files::Failure;
use progress::ProgressBar;

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Draw(arguments) => draw(&arguments),
        Command::Explain(arguments) => explain(&arguments),
        Command::Verify(arguments) => verify(&arguments.input),
        Command::Completions { shell, output } => {
            // Into memory first: the generator panics if a write fails.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "orthobend", &mut script);
            output.write(|out| out.write_all(&script))
        }
        Command::Man { output } => output.write(manual::write),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            files::report("error", &message);
            ExitCode::FAILURE
        }
    }
}

fn draw(arguments: &Draw) -> Result<(), Failure> {
    let Draw { input, output, .. } = arguments;
    let by_extension = || output.extension().and_then(Format::from_extension);
    let format = arguments.to.map(Format::from).or_else(by_extension);
    let mut graph = input.read()?;
    if let Some(spacing) = arguments.spacing {
        graph.set_spacing(spacing.into()).map_err(|error| input.failure(error))?;
    }
    let drawing = lay_out(input, &graph, &arguments.options())?;
    let mut dropped = Vec::new();
    if let (None, Some(extension)) = (format, output.extension()) {
        dropped.push(format!("no format has the extension .{extension}; the output is JSON"));
    }
    output.write(|out| {
        io::write(&graph, &drawing, format.unwrap_or(Format::Json), out)
            .map(|lines| dropped.extend(lines))
    })?;
    input.remark("warning", &dropped);
    Ok(())
}

fn explain(arguments: &Explain) -> Result<(), Failure> {
    let Explain { input, output, tree, .. } = arguments;
    let is_picture = match arguments.to {
        Some(format) => format == ExplanationFormat::Svg,
        None => output.extension().and_then(Format::from_extension) == Some(Format::Svg),
    };
    if is_picture && *tree {
        let message = "--tree prints text, and cannot go into an SVG\n";
        clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, message).exit();
    }
    let (graph, options) = (input.read()?, arguments.options());
    let explanation = orthobend::explain(&graph, &options).map_err(|error| input.failure(error))?;
    if is_picture {
        let drawing = lay_out(input, &graph, &options)?;
        output.write(|out| io::write_explanation_svg(&graph, &drawing, &explanation, out))
    } else {
        output.write(|out| io::write_explanation(&graph, &explanation, *tree, out))
    }
}

fn verify(input: &Input) -> Result<(), Failure> {
    let verdict = orthobend::verify_layout(&input.read()?).map_err(|error| input.failure(error))?;
    Output::STANDARD.write(|out| writeln!(out, "valid, {verdict}"))
}

fn lay_out(input: &Input, graph: &Graph, options: &Options) -> Result<Drawing, Failure> {
    let mut bar = ProgressBar::new(input.quiet);
    let drawing = orthobend::draw_with_progress(graph, options, move |fraction| {
        bar.show(fraction);
        ControlFlow::Continue(())
    });
    let drawing = drawing.map_err(|error| input.failure(error))?;
    input.remark("note", drawing.notes());
    Ok(drawing)
}
