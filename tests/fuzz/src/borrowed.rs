//! Arrays that the library lent, passed back to the calls that change their lender.

use super::*;

impl Host<'_> {
    pub(super) unsafe fn pass_back(
        &mut self,
        graph: *mut orthobend_graph,
        choice: u8,
        a: u32,
        b: u32,
    ) -> Result<()> {
        unsafe {
            if choice == 0 {
                let points = self.many(16, Self::real)?;
                let _ = call!(orthobend_graph_set_route(graph, a, points.as_ptr(), b as usize % 9));
            }
            let (start, bytes) = self.lent(a, choice < 4);
            // Any of them may be read as numbers or as text.
            let count = |size: usize| (bytes / size) as u32;
            let to = self.index()?;
            let halves = |size: usize| [0, b.min(count(size)), count(size)];
            let (reals, wholes, text) = (start.cast(), start.cast(), start.cast());
            let _ = match self.input.arbitrary::<u8>()? % 14 {
                0 => call!(orthobend_graph_set_route(graph, to, reals, bytes / 16)),
                1..=3 => call!(orthobend_graph_set_routes(graph, a, 2, halves(16).as_ptr(), reals)),
                4 => call!(orthobend_graph_set_positions(graph, to, count(16), reals)),
                5 => call!(orthobend_graph_set_sizes(graph, to, count(16), reals)),
                6 => call!(orthobend_graph_set_properties(graph, b, to, count(8), reals)),
                7 => call!(orthobend_graph_set_rotation(graph, to, wholes, bytes / 4)),
                8 => call!(orthobend_graph_add_groups(graph, count(4), wholes, null_mut())),
                9 => call!(orthobend_graph_add_rank_set(
                    graph,
                    wholes,
                    bytes / 4,
                    0,
                    false,
                    null_mut()
                )),
                10 => call!(orthobend_graph_set_ids(graph, to, 2, halves(1).as_ptr(), text)),
                11 => call!(orthobend_graph_set_labels(graph, to, 2, halves(1).as_ptr(), text)),
                12 => call!(orthobend_graph_load(graph, start, bytes, b)),
                _ => {
                    self.is_updated = false;
                    call!(orthobend_editor_pin_route(self.editor, to, reals, bytes / 16))
                        .and(call!(orthobend_editor_set_label(self.editor, to, text, bytes)))
                }
            };
        }
        Ok(())
    }

    /// A route of the graph, or else a rank set or an editor's polyline, with its length in bytes.
    unsafe fn lent(&mut self, item: u32, is_route: bool) -> (*const c_void, usize) {
        let (mut route, mut members, mut polyline, mut count) = (null(), null(), null(), 0);
        let (graph, editor) = (self.graph, self.editor);
        unsafe {
            if is_route {
                let _ = call!(orthobend_graph_get_route(graph, item, &mut route, &mut count));
                (route.cast(), 16 * count)
            } else if call!(orthobend_graph_get_rank_set(
                graph,
                item,
                &mut 0,
                &mut false,
                &mut members,
                &mut count
            ))
            .is_ok()
            {
                (members.cast(), 4 * count)
            } else {
                let _ =
                    call!(orthobend_editor_get_polyline(editor, item, &mut polyline, &mut count));
                (polyline.cast(), 8 * count)
            }
        }
    }
}
