//! The `orthobend` command.

mod arguments;
mod batch;
mod files;
mod manual;
mod progress;

use std::ops::ControlFlow;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use orthobend::io::{self, Format};
use orthobend::{Drawing, Graph, Nodes, Options};

use arguments::{
    Arguments, Command, Draw, Explain, ExplanationFormat, Input, Output, OutputFormat,
};
use batch::Source;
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
    let format = arguments.format();
    let (bytes, mut source) = (input.bytes()?, Source::whole(input, arguments.strict));
    if batch::has_several(input, &bytes) {
        if !matches!(format, None | Some(OutputFormat::Json | OutputFormat::Jsonl)) {
            let cause = "it has a graph on each line, and only JSON Lines can hold their drawings";
            return Err(source.failure(cause));
        }
        let work = |source: &mut Source, graph| draw_line(arguments, source, graph);
        output.write_parts(&batch::each(&source, &bytes, work)?)?;
    } else {
        let mut graph = source.read(&bytes)?;
        drop(bytes);
        if format == Some(OutputFormat::Jsonl) {
            return output.write_parts(&[draw_line(arguments, &mut source, graph)?]);
        }
        let drawing = draw_graph(arguments, &mut source, &mut graph)?;
        let (format, mut dropped) = (format.map_or(Format::Json, Format::from), Vec::new());
        output.write(|out| {
            io::write_on_threads(&graph, &drawing, format, source.threads, out)
                .map(|lines| dropped = lines)
        })?;
        source.remark("warning", &dropped);
    }
    if let (None, Some(extension)) = (format, output.extension()) {
        let line = format!("no format has the extension .{extension}; the output is JSON");
        source.remark("warning", &[line]);
    }
    Ok(())
}

/// A drawing as a line of JSON Lines.
fn draw_line(arguments: &Draw, source: &mut Source, mut graph: Graph) -> Result<Vec<u8>, Failure> {
    let (drawing, mut json) = (draw_graph(arguments, source, &mut graph)?, Vec::new());
    let dropped = io::write_on_threads(&graph, &drawing, Format::Json, source.threads, &mut json);
    let dropped = dropped.map_err(|error| source.failure(error))?;
    source.remark("warning", &dropped);
    Ok(batch::on_one_line(&json))
}

fn draw_graph(
    arguments: &Draw,
    source: &mut Source,
    graph: &mut Graph,
) -> Result<Drawing, Failure> {
    let (options, shows_progress) = (arguments.options(source.threads), source.shows_progress());
    let drawing = giving_way(source, graph, &options, |graph| {
        arguments.apply(graph)?;
        lay_out(graph, &options, shows_progress)
    })?;
    source.remark("note", drawing.notes());
    Ok(drawing)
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
    let mut source = Source::whole(input, true);
    let (mut graph, options) = (source.read(&input.bytes()?)?, arguments.options());
    let explanation =
        giving_way(&mut source, &mut graph, &options, |graph| orthobend::explain(graph, &options))?;
    if is_picture {
        let drawing = lay_out(&graph, &options, source.shows_progress());
        let drawing = drawing.map_err(|error| source.failure(error))?;
        source.remark("note", drawing.notes());
        output.write(|out| io::write_explanation_svg(&graph, &drawing, &explanation, out))
    } else {
        output.write(|out| io::write_explanation(&graph, &explanation, *tree, out))
    }
}

fn verify(input: &Input) -> Result<(), Failure> {
    let judge = |source: &mut Source, graph: Graph| {
        let verdict = orthobend::verify_layout(&graph).map_err(|error| source.failure(error))?;
        Ok(format!("valid, {verdict}\n").into_bytes())
    };
    let (bytes, mut source) = (input.bytes()?, Source::whole(input, false));
    if batch::has_several(input, &bytes) {
        return Output::STANDARD.write_parts(&batch::each(&source, &bytes, judge)?);
    }
    let graph = source.read(&bytes)?;
    drop(bytes);
    Output::STANDARD.write_parts(&[judge(&mut source, graph)?])
}

/// Runs a call whose options may rule out what the input demands. The options win, with a warning.
fn giving_way<T>(
    source: &mut Source,
    graph: &mut Graph,
    options: &Options,
    call: impl Fn(&mut Graph) -> orthobend::Result<T>,
) -> Result<T, Failure> {
    let lifted = if options.strict { graph.keep_strict_demands() } else { Vec::new() };
    if !lifted.is_empty() {
        let line = format!("a strict drawing ignores these demands: {}", lifted.join(", "));
        source.remark("warning", &[line]);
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
        source.remark("warning", &[format!("the input's demands are ignored, since {error}")]);
        Ok(result)
    });
    outcome.map_err(|error| source.failure(error))
}

fn lay_out(graph: &Graph, options: &Options, shows_progress: bool) -> orthobend::Result<Drawing> {
    let mut bar = ProgressBar::new(!shows_progress);
    orthobend::draw_with_progress(graph, options, move |fraction| {
        bar.show(fraction);
        ControlFlow::Continue(())
    })
}
