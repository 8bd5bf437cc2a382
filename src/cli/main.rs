//! The `orthobend` command.

mod arguments;
mod files;
mod manual;
mod progress;

use std::ops::ControlFlow;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use orthobend::io::{self, Format};
use orthobend::{Drawing, Graph, Nodes, Options};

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
    let options = arguments.options();
    let drawing = giving_way(input, &mut graph, &options, |graph| {
        arguments.apply(graph)?;
        lay_out(input, graph, &options)
    })?;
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
    let (mut graph, options) = (input.read()?, arguments.options());
    let explanation =
        giving_way(input, &mut graph, &options, |graph| orthobend::explain(graph, &options))?;
    if is_picture {
        let drawing = lay_out(input, &graph, &options).map_err(|error| input.failure(error))?;
        output.write(|out| io::write_explanation_svg(&graph, &drawing, &explanation, out))
    } else {
        output.write(|out| io::write_explanation(&graph, &explanation, *tree, out))
    }
}

fn verify(input: &Input) -> Result<(), Failure> {
    let verdict = orthobend::verify_layout(&input.read()?).map_err(|error| input.failure(error))?;
    Output::STANDARD.write(|out| writeln!(out, "valid, {verdict}"))
}

/// Runs a call whose options may rule out what the input demands. The options win, with a warning.
fn giving_way<T>(
    input: &Input,
    graph: &mut Graph,
    options: &Options,
    call: impl Fn(&mut Graph) -> orthobend::Result<T>,
) -> Result<T, Failure> {
    let lifted = if options.strict { graph.keep_strict_demands() } else { Vec::new() };
    if !lifted.is_empty() {
        let line = format!("a strict drawing ignores these demands: {}", lifted.join(", "));
        input.remark("warning", &[line]);
    }
    // A straight edge that cannot be had is a refusal that the user asked for.
    let insists = options.strict && (0..graph.edge_count()).any(|edge| graph.is_straight(edge));
    let is_narrowed = options.strict || options.nodes == Nodes::Points;
    let may_retry = is_narrowed && graph.port_count() > 0 && !insists;
    let outcome = call(graph).or_else(|error| {
        if !may_retry {
            return Err(error);
        }
        graph.clear_demands();
        let result = call(graph)?;
        input.remark("warning", &[format!("the input's demands are ignored, since {error}")]);
        Ok(result)
    });
    outcome.map_err(|error| input.failure(error))
}

fn lay_out(input: &Input, graph: &Graph, options: &Options) -> orthobend::Result<Drawing> {
    let mut bar = ProgressBar::new(input.quiet);
    let drawing = orthobend::draw_with_progress(graph, options, move |fraction| {
        bar.show(fraction);
        ControlFlow::Continue(())
    })?;
    input.remark("note", drawing.notes());
    Ok(drawing)
}
