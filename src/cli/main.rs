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
use orthobend::{Drawing, Graph, Options};

use arguments::{
    Arguments, Command, Draw, Explain, ExplanationFormat, Input, OutputFormat, Target,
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
    let options = arguments.options(source.threads);
    let lifted = if options.strict { graph.keep_strict_demands() } else { Vec::new() };
    if !lifted.is_empty() {
        let line = format!("a strict drawing ignores these demands: {}", lifted.join(", "));
        source.remark("warning", &[line]);
    }
    arguments.apply(graph).map_err(|error| source.failure(error))?;
    lay_out(source, graph, &options)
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
    if graph.has_demands() {
        source.remark("warning", &["an explanation ignores the input's demands"]);
    }
    graph.clear_demands();
    let explanation =
        orthobend::explain(&graph, &options).map_err(|error| source.failure(error))?;
    if is_picture {
        let drawing = lay_out(&mut source, &graph, &options)?;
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
        return Target::STANDARD.write_parts(&batch::each(&source, &bytes, judge)?);
    }
    let graph = source.read(&bytes)?;
    drop(bytes);
    Target::STANDARD.write_parts(&[judge(&mut source, graph)?])
}

fn lay_out(source: &mut Source, graph: &Graph, options: &Options) -> Result<Drawing, Failure> {
    let mut bar = ProgressBar::new(!source.shows_progress());
    let drawing = orthobend::draw_with_progress(graph, options, move |fraction| {
        bar.show(fraction);
        ControlFlow::Continue(())
    });
    let drawing = drawing.map_err(|error| source.failure(error))?;
    source.remark("note", drawing.notes());
    Ok(drawing)
}
