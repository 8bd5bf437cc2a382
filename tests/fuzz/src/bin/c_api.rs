//! Sequences of C API calls with any values and with null pointers. Buffers are as long as the
//! caller says, since that is the caller's side of the contract.
#![no_main]

use std::ffi::{CStr, CString, c_void};
use std::ptr::{null, null_mut};

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use orthobend::ffi::*;
use orthobend_fuzz::MOST_ELEMENTS;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut host = Host::new(bytes);
    while !host.input.is_empty() && unsafe { host.step() }.is_ok() {}
});

/// Calls a function with an error to fill, and checks that the error matches the status.
macro_rules! call {
    ($function:ident($($argument:expr),*)) => {{
        let mut error = null_mut();
        let status = $function($($argument,)* &mut error);
        let read = || CStr::from_ptr(orthobend_error_message(error)).to_owned();
        let message = (!error.is_null()).then(read);
        orthobend_error_free(error);
        // Only a verifier may find a fault, since it gets drawings of other graphs.
        let may_judge = stringify!($function).starts_with("orthobend_verify");
        assert!(status != orthobend_status::WrongDrawing || may_judge, "{message:?}");
        assert!(status != orthobend_status::Internal, "{message:?}");
        assert_eq!(status == orthobend_status::Ok, message.is_none());
        message.map_or(Ok(()), Err)
    }};
}

#[path = "../borrowed.rs"]
mod borrowed;
#[path = "../editor.rs"]
mod editor;

/// Results outlive changes to the graph, so later calls get ones that no longer fit.
struct Host<'a> {
    input: Unstructured<'a>,
    graph: *mut orthobend_graph,
    options: *mut orthobend_options,
    drawing: *mut orthobend_drawing,
    /// The graph as it was drawn.
    earlier: *mut orthobend_graph,
    explanation: *mut orthobend_explanation,
    editor: *mut orthobend_editor,
    /// How many items the editor has had.
    items: u32,
    /// Whether it was updated after its last edit.
    is_updated: bool,
}

impl<'a> Host<'a> {
    fn new(bytes: &'a [u8]) -> Self {
        let (mut graph, mut options) = (null_mut(), null_mut());
        unsafe {
            call!(orthobend_graph_new(&mut graph)).unwrap();
            call!(orthobend_graph_add_vertices(graph, 6, null_mut())).unwrap();
            call!(orthobend_options_new(&mut options)).unwrap();
        }
        let input = Unstructured::new(bytes);
        Self {
            input,
            graph,
            options,
            drawing: null_mut(),
            earlier: null_mut(),
            explanation: null_mut(),
            editor: null_mut(),
            items: 0,
            is_updated: false,
        }
    }

    /// Mostly small, so that it is often a valid index.
    fn index(&mut self) -> Result<u32> {
        Ok(match self.input.arbitrary::<u8>()? {
            byte @ 250.. => u32::MAX - u32::from(255 - byte),
            byte @ 200.. => u32::from(byte - 200),
            byte => u32::from(byte % 8),
        })
    }

    fn real(&mut self) -> Result<f64> {
        const ODD: [f64; 8] = [f64::NAN, f64::INFINITY, -1.0, -0.0, 1e-300, 0.5, 1e6, 1e15];
        let byte = self.input.arbitrary::<u8>()?;
        Ok(ODD.get(usize::from(255 - byte)).copied().unwrap_or(byte.into()))
    }

    fn many<T>(&mut self, count: u32, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        (0..count).map(|_| item(self)).collect()
    }

    unsafe fn step(&mut self) -> Result<()> {
        let (choice, a, b) = (self.input.arbitrary::<u8>()?, self.index()?, self.index()?);
        let graph = if choice >= 250 { null_mut() } else { self.graph };
        unsafe {
            match choice % 86 {
                choice @ 80.. => self.pass_back(graph, choice - 80, a, b)?,
                choice @ 52.. => self.use_editor(choice - 52, graph.is_null(), a, b)?,
                choice @ 48.. => self.pin(graph, choice - 48, a, b)?,
                choice @ 32.. => self.demand(graph, choice - 32, a, b)?,
                choice @ ..20 => self.edit(graph, choice, a, b)?,
                choice @ ..24 => self.replace(graph, choice, a, b)?,
                choice => self.solve(graph, choice, a, b),
            }
        }
        Ok(())
    }

    unsafe fn edit(
        &mut self,
        graph: *mut orthobend_graph,
        choice: u8,
        a: u32,
        b: u32,
    ) -> Result<()> {
        let (options, count) = (self.options, b % 8);
        let _ = unsafe {
            match choice {
                0 => call!(orthobend_graph_add_vertices(graph, a, null_mut())),
                1 => {
                    let edges = self.many(count, Self::index)?;
                    call!(orthobend_graph_set_rotation(graph, a, edges.as_ptr(), edges.len()))
                }
                2 => call!(orthobend_graph_set_outer_face(graph, a, b)),
                3 => call!(orthobend_graph_set_embedding(graph, a % 3)),
                4 => call!(orthobend_graph_set_size(graph, a, self.real()?, self.real()?)),
                5 => call!(orthobend_graph_set_spacing(graph, self.real()?)),
                6 => {
                    let values = self.many(2 * count, Self::real)?;
                    call!(orthobend_graph_set_positions(graph, a, count, values.as_ptr()))
                }
                7 => {
                    let mut values = self.many(2 * count, Self::real)?;
                    call!(orthobend_graph_set_sizes(graph, a, count, values.as_ptr()))
                        .and(call!(orthobend_graph_get_sizes(graph, a, count, values.as_mut_ptr())))
                }
                8 => {
                    let offsets = self.many(count + 1, |host| Ok(host.index()? % 8))?;
                    let points = self.many(16, Self::real)?;
                    call!(orthobend_graph_set_routes(
                        graph,
                        a,
                        count,
                        offsets.as_ptr(),
                        points.as_ptr()
                    ))
                }
                9 => {
                    let offsets = self.many(count + 1, |host| Ok(host.index()? % 8))?;
                    let text = self.input.bytes(8)?.as_ptr().cast();
                    call!(orthobend_graph_set_labels(graph, a, count, offsets.as_ptr(), text))
                }
                10 => call!(orthobend_options_set_nodes(options, a))
                    .and(call!(orthobend_options_set_compaction(options, b))),
                11 => call!(orthobend_options_set_solver(options, a))
                    .and(call!(orthobend_options_set_strict(options, b == 0)))
                    .and(call!(orthobend_options_set_keep_demands(options, b >= 4)))
                    .and(call!(orthobend_graph_set_directed(graph, b == 1))),
                _ => call!(orthobend_graph_add_edge(graph, a, b, null_mut())),
            }
        };
        Ok(())
    }

    /// An offset or a size, or NaN for none.
    fn optional(&mut self) -> Result<f64> {
        if self.input.arbitrary()? { self.real() } else { Ok(f64::NAN) }
    }

    fn port(&mut self) -> Result<orthobend_port> {
        let sides = self.input.arbitrary::<u32>()? % 17;
        Ok(orthobend_port { vertex: self.index()?, sides, offset: self.optional()? })
    }

    fn label(&mut self) -> Result<orthobend_label> {
        let (site, owner) = (self.index()?, self.index()?);
        Ok(orthobend_label { site, owner, width: self.real()?, height: self.real()? })
    }

    unsafe fn demand(
        &mut self,
        graph: *mut orthobend_graph,
        choice: u8,
        a: u32,
        b: u32,
    ) -> Result<()> {
        let (count, no_index) = (b % 8, null_mut());
        let _ = unsafe {
            match choice {
                0 => call!(orthobend_graph_add_port(
                    graph,
                    a,
                    1 << (b % 5),
                    self.optional()?,
                    no_index
                )),
                1 => {
                    let ports = self.many(count, Self::port)?;
                    call!(orthobend_graph_add_ports(graph, count, ports.as_ptr(), no_index))
                }
                2 => {
                    let (text, side) = (self.input.bytes(2)?.as_ptr().cast(), self.optional()?);
                    call!(orthobend_graph_add_label(graph, a, b, text, 2, side, side, no_index))
                }
                3 => {
                    let (labels, offsets) = (self.many(count, Self::label)?, [0; 8]);
                    let (labels, texts) = (labels.as_ptr(), c"".as_ptr());
                    call!(orthobend_graph_add_labels(
                        graph,
                        count,
                        labels,
                        offsets.as_ptr(),
                        texts,
                        no_index
                    ))
                }
                4 => call!(orthobend_graph_add_group(
                    graph,
                    if b < 4 { u32::MAX } else { a },
                    no_index
                )),
                5 => {
                    let parents = self.many(count, Self::index)?;
                    call!(orthobend_graph_add_groups(graph, count, parents.as_ptr(), no_index))
                }
                6 => call!(orthobend_graph_set_direction(graph, a))
                    .and(call!(orthobend_graph_set_merge_fans(graph, b.is_multiple_of(2)))),
                7 => call!(orthobend_graph_set_sketch(graph, a.is_multiple_of(2)))
                    .and(call!(orthobend_graph_set_aspect(graph, self.real()?))),
                8 if b == 0 => call!(orthobend_graph_clear_demands(graph)),
                8 => call!(orthobend_graph_start_from(graph, self.earlier, self.drawing)),
                9 => {
                    let id = self.input.bytes(1)?.as_ptr().cast();
                    call!(orthobend_graph_set_id(graph, a, id, 1))
                        .and(call!(orthobend_graph_set_port_id(graph, b, id, 1)))
                        .and(call!(orthobend_graph_set_group_id(graph, b, id, 1)))
                }
                11 => {
                    let all: Vec<_> = orthobend::Setting::all().collect();
                    let name = CString::new(self.input.choose(&all)?.to_string()).unwrap();
                    let value = match *self.input.choose(&["", "", "true", "down", "null"])? {
                        "" => self.real()?.to_string(),
                        word => word.into(),
                    };
                    let (value, mut text) = (CString::new(value).unwrap(), null_mut());
                    let set =
                        call!(orthobend_graph_set_setting(graph, name.as_ptr(), a, value.as_ptr()));
                    let got =
                        call!(orthobend_graph_get_settings(graph, name.as_ptr(), a, b, &mut text));
                    orthobend_text_free(text);
                    set.and(got)
                }
                13 => {
                    let members = self.many(count, Self::index)?;
                    let (given, size, ordered) = (members.as_ptr(), members.len(), b >= 8);
                    let added = call!(orthobend_graph_add_rank_set(
                        graph,
                        given,
                        size,
                        a % 6,
                        ordered,
                        no_index
                    ));
                    let (mut place, mut ordered, mut kept, mut size) =
                        (0, false, std::ptr::null(), 0);
                    let got = call!(orthobend_graph_get_rank_set(
                        graph,
                        a,
                        &mut place,
                        &mut ordered,
                        &mut kept,
                        &mut size
                    ));
                    // A set may be added from the array that the graph lends.
                    added.and(got).and(call!(orthobend_graph_add_rank_set(
                        graph, kept, size, place, ordered, no_index
                    )))
                }
                10 => {
                    let property = self.input.arbitrary::<u8>()? % 14;
                    let values = self.many(count, |host| host.index().map(f64::from))?;
                    call!(orthobend_graph_set_properties(
                        graph,
                        property.into(),
                        a,
                        count,
                        values.as_ptr()
                    ))
                }
                _ => {
                    let property = self.input.arbitrary::<u8>()? % 14;
                    let value = if choice == 12 { self.real()? } else { b.into() };
                    call!(orthobend_graph_set_property(graph, property.into(), a, value))
                }
            }
        };
        Ok(())
    }

    unsafe fn replace(
        &mut self,
        graph: *mut orthobend_graph,
        choice: u8,
        a: u32,
        b: u32,
    ) -> Result<()> {
        let (mut new, count) = (null_mut(), b % 16);
        unsafe {
            let outcome = match choice {
                20 => call!(orthobend_graph_clone(graph, &mut new)),
                21 => {
                    let text: &[u8] = self.input.arbitrary()?;
                    call!(orthobend_graph_read(text.as_ptr().cast(), text.len(), a, &mut new))
                }
                _ => {
                    let ends = self.many(2 * count, Self::index)?;
                    let order = self.many(if choice == 22 { 2 * count } else { 0 }, Self::index)?;
                    let order = if choice == 22 { order.as_ptr() } else { null() };
                    call!(orthobend_graph_from_arrays(
                        a,
                        count as usize,
                        ends.as_ptr(),
                        order,
                        &mut new
                    ))
                }
            };
            assert_eq!(outcome.is_err(), new.is_null());
            if outcome.is_ok() {
                orthobend_graph_free(std::mem::replace(&mut self.graph, new));
            }
        }
        Ok(())
    }

    fn element_count(&self) -> u32 {
        let (mut vertices, mut edges, mut labels) = (0, 0, 0);
        unsafe {
            call!(orthobend_graph_get_vertex_count(self.graph, &mut vertices)).unwrap();
            call!(orthobend_graph_get_edge_count(self.graph, &mut edges)).unwrap();
            call!(orthobend_graph_get_label_count(self.graph, &mut labels)).unwrap();
        }
        vertices + edges + labels
    }

    unsafe fn solve(&mut self, graph: *mut orthobend_graph, choice: u8, a: u32, b: u32) {
        let mut text = null_mut();
        let (options, drawing, explanation) = (self.options, self.drawing, self.explanation);
        unsafe {
            if self.element_count() > MOST_ELEMENTS {
                return;
            }
            let _ = match choice {
                24 => self.explain(graph),
                25 => call!(orthobend_write(graph, drawing, a, &mut text, null_mut())),
                26 if a == 0 => {
                    call!(orthobend_write_explanation(graph, explanation, b == 0, &mut text))
                }
                26 => {
                    call!(orthobend_write_explanation_svg(graph, drawing, explanation, &mut text))
                }
                27 if a == 0 => call!(orthobend_verify_layout(graph, &mut std::mem::zeroed())),
                27 => call!(orthobend_verify(graph, drawing, &mut std::mem::zeroed())),
                28 => call!(orthobend_drawing_get_polyline(drawing, a, &mut null(), &mut 0))
                    .and(call!(orthobend_drawing_get_angle(drawing, b, &mut 0)))
                    .and(call!(orthobend_count_bends(graph, options, &mut 0))),
                _ => self.draw(graph, if choice == 29 { a } else { u32::MAX }),
            };
            orthobend_text_free(text);
        }
    }

    /// Cancels after so many reports.
    unsafe fn draw(&mut self, graph: *mut orthobend_graph, mut reports: u32) -> Outcome {
        let (mut drawing, context) = (null_mut(), (&raw mut reports).cast());
        unsafe {
            call!(orthobend_draw_with_progress(
                graph,
                self.options,
                Some(progress),
                context,
                &mut drawing
            ))?;
            orthobend_drawing_free(std::mem::replace(&mut self.drawing, drawing));
            orthobend_graph_free(self.earlier);
            call!(orthobend_graph_clone(graph, &mut self.earlier)).unwrap();
            call!(orthobend_verify(graph, drawing, &mut std::mem::zeroed())).unwrap();
            let mut text = null_mut();
            call!(orthobend_write(
                graph,
                drawing,
                orthobend_format::Json as u32,
                &mut text,
                null_mut()
            ))
            .unwrap();
            orthobend_text_free(text);
        }
        Ok(())
    }

    /// Also checks that the shape, the count and the explanation agree.
    unsafe fn explain(&mut self, graph: *mut orthobend_graph) -> Outcome {
        let (mut explanation, mut shape, mut bends) = (null_mut(), null_mut(), 0);
        unsafe {
            call!(orthobend_explain(graph, self.options, &mut explanation))?;
            orthobend_explanation_free(std::mem::replace(&mut self.explanation, explanation));
            // Only demands that are kept can be refused.
            if call!(orthobend_solve_shape(graph, self.options, &mut shape)).is_err() {
                call!(orthobend_options_set_keep_demands(self.options, false)).unwrap();
                call!(orthobend_solve_shape(graph, self.options, &mut shape)).unwrap();
            }
            call!(orthobend_count_bends(graph, self.options, &mut bends)).unwrap();
            let view = &*orthobend_shape_get_view(shape);
            assert_eq!(view.bends, bends);
            if view.certificate.is_null() {
                assert_eq!((*orthobend_explanation_get_view(explanation)).bends, bends);
            }
            orthobend_shape_free(shape);
        }
        Ok(())
    }
}

/// Counts down the reports that are left before it cancels.
unsafe extern "C" fn progress(fraction: f64, reports: *mut c_void) -> bool {
    assert!((0.0..=1.0).contains(&fraction));
    let reports = unsafe { &mut *reports.cast::<u32>() };
    *reports = reports.saturating_sub(1);
    *reports > 0
}

type Outcome = Result<(), std::ffi::CString>;

impl Drop for Host<'_> {
    fn drop(&mut self) {
        unsafe {
            orthobend_graph_free(self.graph);
            orthobend_graph_free(self.earlier);
            orthobend_options_free(self.options);
            orthobend_drawing_free(self.drawing);
            orthobend_explanation_free(self.explanation);
            orthobend_editor_free(self.editor);
        }
    }
}
