//! The colours that X11 and Cynthia Brewer's schemes name, as Graphviz offers them.
//!
//! This product includes color specifications and designs developed by Cynthia Brewer
//! (<http://colorbrewer.org/>). Copyright (c) 2002 Cynthia Brewer, Mark Harrower, and The
//! Pennsylvania State University. Licensed under the Apache License, Version 2.0, and distributed
//! without warranties or conditions of any kind. The name "ColorBrewer" must not be used to endorse,
//! promote or name derived products without her written permission.

type Rgb = [u8; 3];

/// The names that CSS has too, for other colours.
const CLASHING: &str = "gray=c0c0c0 green=00ff00 grey=c0c0c0 maroon=b03060 purple=a020f0";

/// The names that CSS lacks, unless [`x11`] can derive their colours.
const X11_ONLY: &str = "\
    antiquewhite1=ffefdb brown1=ff4040 burlywood1=ffd39b cadetblue1=98f5ff chocolate1=ff7f24 \
    coral1=ff7256 cornsilk2=eee8cd cornsilk3=cdc8b1 darkgoldenrod1=ffb90f darkolivegreen1=caff70 \
    darkorange1=ff7f00 darkorchid1=bf3eff darkseagreen1=c1ffc1 darkslategray1=97ffff \
    deeppink4=8b0a50 dodgerblue4=104e8b firebrick1=ff3030 goldenrod1=ffc125 green1=00ff00 \
    hotpink1=ff6eb4 hotpink2=ee6aa7 hotpink3=cd6090 hotpink4=8b3a62 indianred1=ff6a6a \
    khaki1=fff68f lightblue1=bfefff lightgoldenrod1=ffec8b lightgoldenrod=eedd82 \
    lightpink1=ffaeb9 lightskyblue1=b0e2ff lightslateblue=8470ff lightsteelblue1=cae1ff \
    maroon1=ff34b3 maroon3=cd2990 mediumorchid1=e066ff mediumpurple1=ab82ff navyblue=000080 \
    olivedrab1=c0ff3e orchid1=ff83fa palegreen1=9aff9a paleturquoise1=bbffff \
    palevioletred1=ff82ab pink1=ffb5c5 plum1=ffbbff purple1=9b30ff rosybrown1=ffc1c1 \
    royalblue1=4876ff salmon1=ff8c69 salmon2=ee8262 seagreen1=54ff9f sienna1=ff8247 \
    sienna4=8b4726 skyblue1=87ceff slateblue1=836fff slategray1=c6e2ff steelblue1=63b8ff \
    tan1=ffa54f thistle1=ffe1ff tomato4=8b3626 turquoise1=00f5ff violetred1=ff3e96 \
    violetred3=cd3278 violetred=d02090 wheat1=ffe7ba";

/// A scheme of `n` classes takes the first `n` of these.
const QUALITATIVE: &str = "\
    accent=7fc97fbeaed4fdc086ffff99386cb0f0027fbf5b17666666 \
    dark2=1b9e77d95f027570b3e7298a66a61ee6ab02a6761d666666 \
    paired=a6cee31f78b4b2df8a33a02cfb9a99e31a1cfdbf6fff7f00cab2d66a3d9affff99b15928 \
    pastel1=fbb4aeb3cde3ccebc5decbe4fed9a6ffffcce5d8bdfddaecf2f2f2 \
    pastel2=b3e2cdfdcdaccbd5e8f4cae4e6f5c9fff2aef1e2cccccccc \
    set1=e41a1c377eb84daf4a984ea3ff7f00ffff33a65628f781bf999999 \
    set2=66c2a5fc8d628da0cbe78ac3a6d854ffd92fe5c494b3b3b3 \
    set3=8dd3c7ffffb3bebadafb807280b1d3fdb462b3de69fccde5d9d9d9bc80bdccebc5ffed6f";

const SEQUENTIAL: &str = "\
    blues=f7fbffeff3ffdeebf7c6dbefbdd7e79ecae16baed64292c63182bd2171b508519c08459408306b \
    bugn=f7fcfdedf8fbe5f5f9ccece6b2e2e299d8c966c2a441ae762ca25f238b45006d2c00582400441b \
    bupu=f7fcfdedf8fbe0ecf4bfd3e6b3cde39ebcda8c96c68c6bb18856a788419d810f7c6e016b4d004b \
    gnbu=f7fcf0f0f9e8e0f3dbccebc5bae4bca8ddb57bccc44eb3d343a2ca2b8cbe0868ac08589e084081 \
    greens=f7fcf5edf8e9e5f5e0c7e9c0bae4b3a1d99b74c47641ab5d31a354238b45006d2c005a3200441b \
    greys=fffffff7f7f7f0f0f0d9d9d9ccccccbdbdbd969696737373636363525252252525252525000000 \
    orrd=fff7ecfef0d9fee8c8fdd49efdcc8afdbb84fc8d59ef6548e34a33d7301fb300009900007f0000 \
    oranges=fff5ebfeeddefee6cefdd0a2fdbe85fdae6bfd8d3cf16913e6550dd94801a636038c2d047f2704 \
    pubu=fff7fbf1eef6ece7f2d0d1e6bdc9e1a6bddb74a9cf3690c02b8cbe0570b0045a8d034e7b023858 \
    pubugn=fff7fbf6eff7ece2f0d0d1e6bdc9e1a6bddb67a9cf3690c01c909902818a016c59016450014636 \
    purd=f7f4f9f1eef6e7e1efd4b9dad7b5d8c994c7df65b0e7298add1c77ce125698004391003f67001f \
    purples=fcfbfdf2f0f7efedf5dadaebcbc9e2bcbddc9e9ac8807dba756bb16a51a354278f4a14863f007d \
    rdpu=fff7f3feebe2fde0ddfcc5c0fbb4b9fa9fb5f768a1dd3497c51b8aae017e7a01777a017749006a \
    reds=fff5f0fee5d9fee0d2fcbba1fcae91fc9272fb6a4aef3b2cde2d26cb181da50f1599000d67000d \
    ylgn=ffffe5ffffccf7fcb9d9f0a3c2e699addd8e78c67941ab5d31a354238443006837005a32004529 \
    ylgnbu=ffffd9ffffccedf8b1c7e9b4a1dab47fcdbb41b6c41d91c02c7fb8225ea82534940c2c84081d58 \
    ylorbr=ffffe5ffffd4fff7bcfee391fed98efec44ffe9929ec7014d95f0ecc4c029934048c2d04662506 \
    ylorrd=ffffccffffb2ffeda0fed976fecc5cfeb24cfd8d3cfc4e2af03b20e31a1cbd0026b10026800026";

const DIVERGING: &str = "\
    brbg=\
    5430058c510aa6611abf812dd8b365dfc27df6e8c3f5f5f5c7eae580cdc15ab4ac35978f01857101665e003c30 \
    prgn=\
    40004b762a837b32949970abaf8dc3c2a5cfe7d4e8f7f7f7d9f0d3a6dba07fbf7b5aae610088371b783700441b \
    piyg=\
    8e0152c51b7dd01c8bde77aee9a3c9f1b6dafde0eff7f7f7e6f5d0b8e186a1d76a7fbc414dac264d9221276419 \
    puor=\
    7f3b08b35806e66101e08214f1a340fdb863fee0b6f7f7f7d8daebb2abd2998ec38073ac5e3c995427882d004b \
    rdbu=\
    67001fb2182bca0020d6604def8a62f4a582fddbc7f7f7f7d1e5f092c5de67a9cf4393c30571b02166ac053061 \
    rdgy=\
    67001fb2182bca0020d6604def8a62f4a582fddbc7ffffffe0e0e0bababa9999998787874040404d4d4d1a1a1a \
    rdylbu=\
    a50026d73027d7191cf46d43fc8d59fdae61fee090ffffbfe0f3f8abd9e991bfdb74add12c7bb64575b4313695 \
    rdylgn=\
    a50026d73027d7191cf46d43fc8d59fdae61fee08bffffbfd9ef8ba6d96a91cf6066bd631a96411a9850006837 \
    spectral=\
    9e0142d53e4fd7191cf46d43fc8d59fdae61fee08bffffbfe6f598abdda499d59466c2a52b83ba3288bd5e4fa2";

/// The colours of its table that a scheme takes, by letter. The length is the number of classes.
const SEQUENTIAL_PICKS: &str = "cfi begj begik bdfgik bdfghjl acdfghjl acdfghjkm";
const DIVERGING_PICKS: &str =
    "ehk cfjm cfhjm begikn beghikn bdfgijln bdfghijln abdfgijlno abdfghijlno";

/// The colour at an index of a table's entry.
fn look_up(table: &str, name: &str, index: usize) -> Option<Rgb> {
    let digits = table.split(' ').find_map(|entry| entry.strip_prefix(name)?.strip_prefix('='))?;
    let [_, rgb @ ..] =
        u32::from_str_radix(digits.get(6 * index..)?.get(..6)?, 16).ok()?.to_be_bytes();
    Some(rgb)
}

fn split_number(name: &str) -> (&str, Option<u8>) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    (stem, name[stem.len()..].parse().ok())
}

/// X11's colour, if CSS has another of this name.
pub(super) fn clashing(name: &str) -> Option<Rgb> {
    look_up(CLASHING, name, 0)
}

/// A colour that only X11 names, such as `gray40` and `red1` to `red4`.
pub(super) fn x11(name: &str, css: fn(&str) -> Option<Rgb>) -> Option<Rgb> {
    look_up(X11_ONLY, name, 0).or_else(|| match split_number(name) {
        (_, None) => {
            name.strip_prefix("x11").and_then(clashing).or_else(|| css(name.strip_prefix("web")?))
        }
        ("gray" | "grey", Some(percent)) => Some([(f64::from(percent) * 2.55 + 0.5) as u8; 3]),
        (stem, Some(shade)) => {
            let level = [1000, 935, 806, 548].get(usize::from(shade).checked_sub(1)?)?;
            let first = look_up(X11_ONLY, &[stem, "1"].concat(), 0).or_else(|| css(stem))?;
            Some(first.map(|part| ((u32::from(part) * level + 100) / 1000) as u8))
        }
    })
}

/// The colour with a number from 1 in a scheme such as `set39`, which is `set3` with 9 classes.
pub(super) fn brewer(scheme: &str, number: u8) -> Option<Rgb> {
    let index = usize::from(number).checked_sub(1)?;
    (1..=2).find_map(|digits| {
        let (name, classes) = scheme.split_at_checked(scheme.len().checked_sub(digits)?)?;
        let classes = classes.parse::<u8>().ok().filter(|&classes| number <= classes)?;
        let picked = |table, picks: &str| {
            let letters = picks.split(' ').nth(usize::from(classes).checked_sub(3)?)?;
            look_up(table, name, usize::from(letters.as_bytes()[index] - b'a'))
        };
        look_up(QUALITATIVE, name, index)
            .or_else(|| picked(SEQUENTIAL, SEQUENTIAL_PICKS))
            .or_else(|| picked(DIVERGING, DIVERGING_PICKS))
    })
}
