//! ELK's layout options: those that are followed, and a warning for each other one that would show.

use std::sync::Arc;

use crate::base::heading::Heading;
use crate::base::limits;
use crate::base::messages::quote;
use Takes::{Flag, Length, Number, Pair, Sides, Word, Words};

#[derive(Clone, Copy)]
enum Takes {
    Number,
    Length,
    Flag,
    /// One of these.
    Word(&'static str),
    /// Any of these.
    Words(&'static str),
    /// `(x, y)`
    Pair,
    /// `[top=1, left=2]`, or one number for all.
    Sides,
}

macro_rules! table {
    ($($name:ident $id:literal $takes:expr;)+) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(super) enum ElkOption { $($name),+ }

        const TABLE: &[(ElkOption, &str, Takes)] = &[$((ElkOption::$name, $id, $takes)),+];
    };
}

const ALIGNMENTS: Takes = Word("DISTRIBUTED JUSTIFIED BEGIN CENTER END");

// A key that leaves out the start of an id means the first that ends so.
table! {
    Algorithm "algorithm" Word("LAYERED MRTREE FIXED ORTHOBEND");
    Direction "direction" Word("UP RIGHT DOWN LEFT");
    Padding "padding" Sides;
    AspectRatio "aspectRatio" Length;
    Hierarchy "hierarchyHandling" Word("INHERIT INCLUDE_CHILDREN SEPARATE_CHILDREN");
    Interactive "interactive" Flag;
    NoLayout "noLayout" Flag;
    Position "position" Pair;
    Priority "priority" Number;
    Routing "edgeRouting" Word("ORTHOGONAL");
    Alignment "alignment" Word("AUTOMATIC CENTER");
    ContentAlignment "contentAlignment" Words("H_LEFT H_CENTER H_RIGHT V_TOP V_CENTER V_BOTTOM");
    SeparateParts "separateConnectedComponents" Flag;
    ShapeCoordinates "json.shapeCoords" Word("INHERIT PARENT ROOT");
    EdgeCoordinates "json.edgeCoords" Word("INHERIT CONTAINER PARENT ROOT");
    BaseValue "layered.spacing.baseValue" Length;
    NodeNode "spacing.nodeNode" Length;
    EdgeNode "spacing.edgeNode" Length;
    EdgeEdge "spacing.edgeEdge" Length;
    NodeNodeBetweenLayers "layered.spacing.nodeNodeBetweenLayers" Length;
    EdgeNodeBetweenLayers "layered.spacing.edgeNodeBetweenLayers" Length;
    EdgeEdgeBetweenLayers "layered.spacing.edgeEdgeBetweenLayers" Length;
    ComponentComponent "spacing.componentComponent" Length;
    NodeSelfLoop "spacing.nodeSelfLoop" Length;
    EdgeLabel "spacing.edgeLabel" Length;
    LabelNode "spacing.labelNode" Length;
    LabelLabel "spacing.labelLabel" Length;
    LabelPortHorizontal "spacing.labelPortHorizontal" Number;
    LabelPortVertical "spacing.labelPortVertical" Number;
    PortPort "spacing.portPort" Length;
    PortsSurrounding "spacing.portsSurrounding" Sides;
    SizeConstraints "nodeSize.constraints" Words("PORTS PORT_LABELS NODE_LABELS MINIMUM_SIZE");
    SizeOptions "nodeSize.options" Words("DEFAULT_MINIMUM_SIZE");
    MinimumSize "nodeSize.minimum" Pair;
    NodeLabelPlacement "nodeLabels.placement"
        Words("INSIDE OUTSIDE H_LEFT H_CENTER H_RIGHT V_TOP V_CENTER V_BOTTOM H_PRIORITY");
    NodeLabelPadding "nodeLabels.padding" Sides;
    EdgeLabelPlacement "edgeLabels.placement" Word("CENTER TAIL HEAD");
    Inline "edgeLabels.inline" Flag;
    PortLabelPlacement "portLabels.placement" Words("INSIDE OUTSIDE FIXED ALWAYS_SAME_SIDE");
    PortConstraints "portConstraints" Word("FREE FIXED_SIDE FIXED_ORDER FIXED_RATIO FIXED_POS");
    PortSide "port.side" Word("NORTH EAST SOUTH WEST");
    PortIndex "port.index" Number;
    PortAnchor "port.anchor" Pair;
    BorderOffset "port.borderOffset" Number;
    PortAlignment "portAlignment.default" ALIGNMENTS;
    NorthAlignment "portAlignment.north" ALIGNMENTS;
    EastAlignment "portAlignment.east" ALIGNMENTS;
    SouthAlignment "portAlignment.south" ALIGNMENTS;
    WestAlignment "portAlignment.west" ALIGNMENTS;
    InsideLoops "insideSelfLoops.activate" Flag;
    InsideLoop "insideSelfLoops.yo" Flag;
    Partitioning "partitioning.activate" Flag;
    Partition "partitioning.partition" Number;
    LayerConstraint "layered.layering.layerConstraint" Word("FIRST FIRST_SEPARATE LAST LAST_SEPARATE");
    Layering "layered.layering.strategy"
        Word("NETWORK_SIMPLEX LONGEST_PATH LONGEST_PATH_SOURCE INTERACTIVE");
    Placement "layered.nodePlacement.strategy" Word("BRANDES_KOEPF NETWORK_SIMPLEX LINEAR_SEGMENTS SIMPLE INTERACTIVE");
    FavorStraight "layered.nodePlacement.favorStraightEdges" Flag;
    CycleBreaking "layered.cycleBreaking.strategy"
        Word("GREEDY DEPTH_FIRST GREEDY_MODEL_ORDER DFS_NODE_ORDER MODEL_ORDER INTERACTIVE");
    Crossings "layered.crossingMinimization.strategy"
        Word("LAYER_SWEEP MEDIAN_LAYER_SWEEP INTERACTIVE NONE");
    ForceModelOrder "layered.crossingMinimization.forceNodeModelOrder" Flag;
    SemiInteractive "layered.crossingMinimization.semiInteractive" Flag;
    ModelOrder "layered.considerModelOrder.strategy" Word("NODES_AND_EDGES PREFER_EDGES PREFER_NODES");
    NoModelOrder "layered.considerModelOrder.noModelOrder" Flag;
    DirectionPriority "layered.priority.direction" Number;
    Shortness "layered.priority.shortness" Number;
    Straightness "layered.priority.straightness" Number;
    MergeEdges "layered.mergeEdges" Flag;
    Wrapping "layered.wrapping.strategy" Word("SINGLE_EDGE MULTI_EDGE");
}

/// An id with one of these parts tunes a step of ELK's own method, or has no bearing on a layout.
const METHODS: &str = "nodePlacement bk greedySwitch greedySwitchHierarchical hierarchicalSweepiness \
    considerModelOrder thoroughness randomSeed unnecessaryBendpoints mergeHierarchyEdges coffmanGraham \
    minWidth nodePromotion multiEdge cutting validify correctionFactor selfLoopDistribution \
    selfLoopOrdering compaction feedbackEdges splines polyline font debugMode animate animTimeFactor \
    progressBar zoomToFit validateGraph validateOptions resolvedAlgorithm junctionPoints margins";

/// The algorithms of ELK's that draw without a direction.
const UNDIRECTED: &str =
    "STRESS FORCE RADIAL DISCO BOX RECTPACKING RANDOM SPOREOVERLAP SPORECOMPACTION";

/// The values that ask for nothing.
const OFF: &str = "FALSE NONE OFF UNDEFINED NULL";

fn find(list: &'static str, word: &str) -> Option<usize> {
    list.split(' ').position(|known| known == word)
}

fn length(word: &str) -> Option<f64> {
    word.parse().ok().filter(|it: &f64| it.abs() <= limits::SIZE.into())
}

/// A number, a pair, or four sides.
fn several(takes: Takes, words: &[&str]) -> Option<[f64; 4]> {
    match (takes, words) {
        (Number, [word]) => word.parse().ok().filter(|it: &f64| it.is_finite()).map(|it| [it; 4]),
        (Pair, _) => match words.iter().filter_map(|word| length(word)).collect::<Vec<_>>()[..] {
            [x, y] => Some([x, y, 0.0, 0.0]),
            _ => None,
        },
        (Sides, [word]) => Some([length(word)?.max(0.0); 4]),
        (Sides, _) => words.chunks(2).try_fold([0.0; 4], |mut sides, pair| {
            sides[find("TOP RIGHT BOTTOM LEFT", pair[0])?] = length(pair.get(1)?)?.max(0.0);
            Some(sides)
        }),
        _ => None,
    }
}

/// The options of one element. A word is its place in its list, and several are bits.
#[derive(Clone, Default)]
pub(super) struct OptionValues {
    own: Vec<(ElkOption, [f64; 4])>,
    defaults: Option<Arc<Self>>,
}

impl OptionValues {
    /// Returns a warning, or what a length should have been.
    pub(super) fn set(&mut self, key: &str, value: &str) -> Result<Option<String>, &'static str> {
        let prefixes = ["org.eclipse.elk.", "eclipse.elk.", "elk.", "de.cau.cs.kieler."];
        let short = prefixes.iter().find_map(|prefix| key.strip_prefix(prefix)).unwrap_or(key);
        let ends_so = |id: &str| id.strip_suffix(short).is_some_and(|it| it.ends_with('.'));
        let text = value.trim().to_ascii_uppercase();
        let is_off = text.is_empty() || find(OFF, &text).is_some();
        let Some(&(option, id, takes)) = TABLE.iter().find(|row| row.1 == short || ends_so(row.1))
        else {
            let is_silent = is_off || short.split('.').any(|part| find(METHODS, part).is_some());
            return Ok((!is_silent).then(|| format!("the option {} is not followed", quote(key))));
        };
        let unknown = || format!("the option elk.{id} is {}, which is not followed", quote(value));
        let is_in_word = |it: char| it.is_ascii_alphanumeric() || "_.+-".contains(it);
        let words: Vec<&str> =
            text.split(|it| !is_in_word(it)).filter(|it| !it.is_empty()).collect();
        let (mut numbers, mut warning) = ([0.0; 4], None);
        match takes {
            Word(list) => {
                let word = text.rsplit('.').next().unwrap_or_default();
                numbers[0] = match find(list, word) {
                    Some(place) => place as f64,
                    None if is_off => return Ok(None),
                    None if option != ElkOption::Algorithm => return Ok(Some(unknown())),
                    None => {
                        let (name, is_known) = (quote(value), find(UNDIRECTED, word).is_some());
                        let [what, instead] = match is_known {
                            true => ["not followed", "without a direction"],
                            false => ["unknown", "in layers"],
                        };
                        warning =
                            Some(format!("the algorithm {name} is {what}; it is drawn {instead}"));
                        find(list, if is_known { "ORTHOBEND" } else { "LAYERED" }).unwrap_or(0)
                            as f64
                    }
                };
            }
            Words(list) => {
                let places = words.iter().map(|word| find(list, word));
                warning = (!is_off && places.clone().any(|it| it.is_none())).then(unknown);
                numbers[0] = places.flatten().fold(0, |bits, place| bits | 1 << place).into();
            }
            Flag if text == "TRUE" || is_off => numbers[0] = f64::from(u8::from(!is_off)),
            Flag => return Ok(Some(unknown())),
            _ if is_off => return Ok(None),
            Length => numbers[0] = length(&text).ok_or("a number up to 1000000")?.max(0.0),
            Number | Pair | Sides => match several(takes, &words) {
                Some(found) => numbers = found,
                None => return Ok(Some(unknown())),
            },
        }
        if self.own.iter().all(|entry| entry.0 != option) {
            self.own.push((option, numbers));
        }
        Ok(warning)
    }

    pub(super) fn with_defaults(defaults: Option<Arc<Self>>) -> Self {
        Self { own: Vec::new(), defaults }
    }

    /// A pair, or four sides by heading.
    pub(super) fn get(&self, option: ElkOption) -> Option<[f64; 4]> {
        let defaults = self.defaults.iter().flat_map(|defaults| &defaults.own);
        self.own.iter().chain(defaults).find(|entry| entry.0 == option).map(|entry| entry.1)
    }

    pub(super) fn number(&self, option: ElkOption) -> Option<f64> {
        Some(self.get(option)?[0])
    }

    pub(super) fn pair(&self, option: ElkOption) -> Option<[f64; 2]> {
        self.get(option).map(|[x, y, ..]| [x, y])
    }

    pub(super) fn is_on(&self, option: ElkOption) -> bool {
        self.number(option) == Some(1.0)
    }

    /// For the words that are listed clockwise from the top.
    pub(super) fn heading(&self, option: ElkOption) -> Option<Heading> {
        self.number(option).map(|place| Heading::ALL[place as usize])
    }

    /// Whether it is this word, or has it.
    pub(super) fn is(&self, option: ElkOption, word: &str) -> bool {
        self.number(option).is_some_and(|value| {
            let place = |list| find(list, word).expect("the word is in the table");
            match TABLE[option as usize].2 {
                Word(list) => value as usize == place(list),
                Words(list) => value as u32 >> place(list) & 1 == 1,
                _ => false,
            }
        })
    }

    /// As given, or else ELK's default, which grows with the base value.
    pub(super) fn spacing(&self, option: ElkOption) -> f64 {
        use ElkOption::*;
        let usual = match option {
            NodeNode | NodeNodeBetweenLayers | ComponentComponent => 20.0,
            LabelNode => 5.0,
            EdgeLabel => 2.0,
            LabelPortHorizontal | LabelPortVertical => 1.0,
            LabelLabel => 0.0,
            _ => 10.0,
        };
        let scaled = || self.number(BaseValue).map_or(usual, |base| usual * base / 20.0);
        self.number(option).unwrap_or_else(scaled).clamp(-1e6, 1e6)
    }
}

impl ElkOption {
    pub(super) fn id(self) -> &'static str {
        TABLE[self as usize].1
    }
}
