//! Finds the baseline of a run: the first long flat stretch of the bare crystal in the liquid that is assumed.
//!
//! A liquid lowers f/n and raises Γ/n by the same amount, its *load* (Kanazawa and Gordon, Anal. Chem. 57, 1770,
//! 1985). A sample mostly lowers f. So the way in which a run moves tells a change of liquid from a sample.

use super::outline::{FEWEST_READINGS, Resonance, RunOutline, Stretch};
use std::ops::{Range, RangeInclusive};

/// The rise of the bandwidth when a liquid arrives, in loads. Some instruments see only part of it.
const WETTING_BANDWIDTH: RangeInclusive<f64> = 0.45..=2.0;
/// The fall of the frequency is at least as large, and more if the surface is rough or a coating swells.
const WETTING_FREQUENCY: RangeInclusive<f64> = 0.45..=3.0;
/// A cell fills quickly, whereas a thick film grows slowly. The filling begins at this share of a load.
const WETTING_BEGINS: f64 = 0.15;
/// Within so many seconds of that, the run must have moved by the least that shows a liquid.
const WETTING_SECONDS: f64 = 60.0;
/// The liquid then stays for this share of the rest of the run, as a rinse with a solvent does not.
const WETTING_STAYS: f64 = 0.25;
/// A crystal whose own bandwidth is this many loads is wet already.
const WET_BANDWIDTH: f64 = 0.6;
/// A change of liquid moves Γ by at least this share of f. The softest layers of vesicles reach about half.
const LIKE_A_LIQUID: f64 = 0.75;
/// A buffer differs from water by under this share of the load, even at 1 M of salt. A liquid that differs more is not
/// the one assumed.
const ALIKE_LIQUIDS: f64 = 0.12;
/// A change of under this many hertz is drift, and neither a new liquid nor a sample.
const MOST_DRIFT: f64 = 2.0;
/// A plateau of the bare crystal gives way to a later one that is this many times as long.
const MUCH_LONGER: f64 = 2.0;
/// A crystal that has just been wetted may never be flat. It is then sought within a band this many times as wide.
const WIDER_BAND: f64 = 5.0;
/// A change is more than drift if it exceeds this many widths of the outline's band.
pub(super) const CLEAR_CHANGE: f64 = 2.0;
/// What follows a baseline moves by at least this share of the settling before it.
const LEAST_SIGNAL: f64 = 0.2;
/// A brief stretch lasts this share of a long one, unless the run starts with it.
const BRIEF: f64 = 0.25;
/// The onset of a signal is sought within so many lengths of the stretch before it.
const ONSET_LENGTHS: usize = 3;
/// The signal must move by this many bands there. A steady slope would move by about as many bands as lengths.
const ONSET_BANDS: f64 = 8.0;
/// A flat start of this many readings is a baseline beyond doubt.
const SURE_READINGS: usize = 10;

/// What the crystal is meant to be in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Medium {
    /// A liquid with this load at the outline's overtone, in hertz.
    Liquid { load: f64 },
    /// A gas, which is told from water by water's load.
    Gas { load_of_water: f64 },
}

/// Since when the crystal has been in its medium.
#[derive(Clone, Copy, PartialEq)]
enum InMedium {
    FromTheStart,
    /// It is then expected to settle, whatever follows.
    JustNow,
}

/// A baseline, and why it was chosen.
pub(super) struct BaselineChoice {
    pub rows: Range<usize>,
    /// It completes "The baseline runs from ... to ..., ".
    pub reason: String,
    pub doubt: Option<String>,
}

/// Chooses the baseline of a run in this `medium`. The `outline` must have blocks.
pub(super) fn baseline(outline: &RunOutline, medium: Medium) -> BaselineChoice {
    let Some(mut within) = after_change_of_medium(outline, medium) else {
        return within_one_medium(outline, medium, InMedium::FromTheStart);
    };
    let is_ever_flat = !within.plateaus().is_empty();
    if !is_ever_flat {
        within.band = Resonance { frequency: WIDER_BAND * within.band.frequency, bandwidth: f64::INFINITY };
    }
    let mut choice = within_one_medium(&within, medium, InMedium::JustNow);
    if !is_ever_flat {
        let band = within.band.frequency;
        choice.doubt.get_or_insert(format!(
            "the run is nowhere flat; the baseline only keeps f/n within {band:.0} Hz"
        ));
    }
    let what =
        if matches!(medium, Medium::Liquid { .. }) { "the liquid arrives" } else { "the crystal dries" };
    let when = within.blocks[0].start;
    choice.reason += &format!(" after {what} at {when:.0} s");
    if !outline.has_dissipation {
        choice.doubt.get_or_insert(format!(
            "the jump at {when:.0} s is taken to show that {what}, but with no dissipation it could be the sample"
        ));
    }
    choice
}

/// The part of a run that is in the `medium`, if the run starts in the other one.
fn after_change_of_medium(outline: &RunOutline, medium: Medium) -> Option<RunOutline> {
    let blocks = &outline.blocks;
    let load = match medium {
        Medium::Liquid { load } if blocks[0].level.bandwidth > WET_BANDWIDTH * load => return None,
        Medium::Liquid { load } => load,
        Medium::Gas { load_of_water } => -load_of_water,
    };
    // The fall of f and the rise of Γ, in loads.
    let in_loads = |change: Resonance| {
        let fall = -change.frequency / load;
        [fall, if outline.has_dissipation { change.bandwidth / load } else { fall }]
    };
    let least = |change: Resonance| in_loads(change).into_iter().fold(f64::INFINITY, f64::min);
    // The change counts from the far extreme, since a crystal may still be drying when its run starts.
    let mut origin = blocks[0].level;
    let arrival = blocks.iter().position(|block| {
        if in_loads(block.level - origin).iter().sum::<f64>() < 0.0 {
            origin = block.level;
        }
        least(block.level - origin) >= *WETTING_BANDWIDTH.start()
    })?;
    let progress = |level: Resonance| least(level - origin);
    let has_changed = |level: Resonance| progress(level) >= *WETTING_BANDWIDTH.start();
    let before = blocks[..arrival].iter().rposition(|block| progress(block.level) < WETTING_BEGINS)?;
    let is_abrupt = before + 1 == arrival || blocks[arrival].start - blocks[before].end <= WETTING_SECONDS;
    let changed: Vec<_> =
        blocks[arrival..].iter().filter(|block| has_changed(block.level)).cloned().collect();
    let stays = changed.len() as f64 >= WETTING_STAYS * (blocks.len() - arrival) as f64;
    let within = RunOutline::of_blocks(changed, outline.long, outline.has_dissipation);
    let at_first = within.blocks.partition_point(|block| block.start <= blocks[arrival].start + outline.long);
    let [fall, rise] = in_loads(within.level(&(0..at_first)) - origin);
    let is_one_load = WETTING_FREQUENCY.contains(&fall) && WETTING_BANDWIDTH.contains(&rise);
    (is_abrupt && stays && is_one_load).then_some(within)
}

/// The baseline of a run, or of a part of one, that stays in one `medium`.
fn within_one_medium(outline: &RunOutline, medium: Medium, since: InMedium) -> BaselineChoice {
    let is_new = since == InMedium::JustNow;
    let plateaus = outline.plateaus();
    let choose = |stretch: &Stretch, reason: &str, doubt: Option<String>| BaselineChoice {
        rows: outline.rows(&outline.core(stretch.clone())),
        reason: reason.into(),
        doubt,
    };
    let Some(first) = plateaus.first() else {
        return without_plateau(outline, brief_stretch(outline, outline.blocks.len(), |_| true));
    };
    let level = outline.level(first);
    let is_other_sample = |brief: &Stretch| is_sample(outline, level - outline.level(brief));
    let brief = brief_stretch(outline, first.start, is_other_sample);
    let settling = outline.departure(first, 0..1);
    let signal = outline.departure(first, first.end..outline.blocks.len());
    // If nothing follows the plateau, what came before it was the signal.
    let is_last_event = settling > CLEAR_CHANGE && signal < CLEAR_CHANGE.max(LEAST_SIGNAL * settling);
    if brief.as_ref().is_some_and(|brief| brief.start == 0 || is_last_event) || is_last_event && !is_new {
        return without_plateau(outline, brief);
    }
    let bare = best_before_sample(outline, &plateaus, medium);
    let change = outline.level(bare) - level;
    if outline.in_bands(change) > CLEAR_CHANGE {
        let reason = format!(
            "the first long flat stretch in the sample's own liquid (one at {:.0} s differs by {:.1} Hz, as another \
             liquid does)",
            outline.blocks[first.start].start,
            change.frequency.abs()
        );
        return choose(bare, &reason, None);
    }
    let doubt = brief.map(|brief| {
        format!(
            "the run is briefly flat before the baseline too, from {:.0} to {:.0} s and {:.1} Hz away",
            outline.blocks[brief.start].start,
            outline.blocks[brief.end - 1].end,
            (outline.level(&brief) - level).frequency.abs()
        )
    });
    if settling > CLEAR_CHANGE && !is_new {
        let settled = outline.level(bare) - outline.blocks[0].level;
        let hertz = settled.frequency;
        // A sample that was adsorbing from the start, and was then rinsed, would look like this too.
        let may_be_sample = hertz < -MOST_DRIFT && !is_liquid(settled) && settling > signal;
        let doubt = doubt.or(may_be_sample.then(|| {
            format!("f/n falls by {:.1} Hz before the baseline, more than it moves after, so that may be the sample", -hertz)
        }));
        return choose(
            bare,
            &format!("the first long flat stretch (before it, the run settles by {hertz:.1} Hz)"),
            doubt,
        );
    }
    choose(bare, "the first long flat stretch", doubt)
}

/// Whether a `change` is that from one liquid to another.
fn is_liquid(change: Resonance) -> bool {
    change.bandwidth.abs() >= LIKE_A_LIQUID * change.frequency.abs()
}

/// Whether a `change` is neither drift nor a change of liquid.
fn is_sample(outline: &RunOutline, change: Resonance) -> bool {
    outline.in_bands(change) > CLEAR_CHANGE && !is_liquid(change)
}

/// The first of the longer plateaus in the liquid in which the sample arrives. A run often starts in water, and goes
/// on to a buffer.
fn best_before_sample<'a>(outline: &RunOutline, plateaus: &'a [Stretch], medium: Medium) -> &'a Stretch {
    let first = outline.level(&plateaus[0]);
    let end = outline.blocks[outline.blocks.len() - 1].level;
    let mut levels = plateaus.iter().map(|plateau| outline.level(plateau)).chain([end]);
    // With no sample, a change of liquid is itself the signal.
    let (Some(count), Medium::Liquid { load }) =
        (levels.position(|level| is_sample(outline, level - first)), medium)
    else {
        return &plateaus[0];
    };
    let last = outline.level(&plateaus[count - 1]);
    let is_exchange = (MOST_DRIFT..=ALIKE_LIQUIDS * load).contains(&(last - first).size());
    let bare = if is_exchange { last } else { first };
    let is_alike = |plateau: &&Stretch| outline.in_bands(outline.level(plateau) - bare) <= CLEAR_CHANGE;
    let alike = || plateaus[..count].iter().filter(is_alike);
    let longest = alike().map(|plateau| outline.duration(plateau)).fold(0.0, f64::max);
    alike().find(|plateau| MUCH_LONGER * outline.duration(plateau) >= longest).unwrap_or(&plateaus[0])
}

/// The first flat stretch before the block `end` that is followed by a signal's onset, and `is_wanted`.
fn brief_stretch(outline: &RunOutline, end: usize, is_wanted: impl Fn(&Stretch) -> bool) -> Option<Stretch> {
    (0..end).map(|start| outline.flat_from(start)).find(|stretch| {
        let soon = stretch.end..outline.blocks.len().min(stretch.end + ONSET_LENGTHS * stretch.len());
        outline.lasts(stretch, if stretch.start == 0 { 0.0 } else { BRIEF * outline.long })
            && outline.departure(stretch, soon) > ONSET_BANDS
            && is_wanted(stretch)
    })
}

/// The choice where no long flat stretch comes before the signal.
fn without_plateau(outline: &RunOutline, brief: Option<Stretch>) -> BaselineChoice {
    let Some(brief) = brief else {
        let first = &outline.blocks[0].rows;
        return BaselineChoice {
            rows: first.start..first.end.min(first.start + FEWEST_READINGS),
            reason: "the first readings, for want of a flat stretch".into(),
            doubt: Some(
                "no flat stretch comes before the signal, so the first readings are taken as zero".into(),
            ),
        };
    };
    let is_sure = brief.start == 0 && outline.readings(&brief) >= SURE_READINGS;
    let seconds = outline.duration(&brief);
    BaselineChoice {
        rows: outline.rows(&outline.core(brief)),
        reason: "the short flat stretch before the signal".into(),
        doubt: (!is_sure).then(|| format!("the run is flat for only {seconds:.0} s before the signal")),
    }
}
