use roundlot::Rounding;
use yew::prelude::*;

const LEFT: u32 = 24;
const RIGHT: u32 = 196;

/// The exact value between its two neighbours, with an arrow to the one that was chosen.
pub fn number_line(rounding: &Rounding, exact: &str, result: &str) -> Html {
    let Rounding { below, above, position, .. } = rounding;
    let dot = LEFT + (RIGHT - LEFT) * position / 1000;
    let went_down = result == below;
    let (tip, barb) = if went_down { (LEFT + 1, LEFT + 8) } else { (RIGHT - 1, RIGHT - 8) };
    let label = |x: u32, y, class, anchor, text: &str| html! { <text x={x.to_string()} {y} {class} text-anchor={anchor}>{text}</text> };
    let chosen = |is: bool| if is { "chosen" } else { "neighbour" };
    // Long figures are anchored inward, so that they stay inside the picture.
    let (start, end) =
        if above.len() > 7 { ((2, "start"), (218, "end")) } else { ((LEFT, "middle"), (RIGHT, "middle")) };
    let half_width = (exact.len() as u32 * 3).min(108);
    html! {
        <svg class="number-line" viewBox="0 0 220 46" role="img"
            aria-label={format!("{exact} lies between {below} and {above}, and is rounded to {result}")}>
            <path class="axis" d={format!("M{LEFT} 17v12m0-6H{RIGHT}m0-6v12")} />
            <path class="arrow" d={format!("M{dot} 23H{tip}M{barb} 18L{tip} 23L{barb} 28")} />
            <circle cx={dot.to_string()} cy="23" r="3.5" />
            {label(dot.clamp(half_width, 220 - half_width), "12", "exact", "middle", exact)}
            {label(start.0, "42", chosen(went_down), start.1, below)}
            {label(end.0, "42", chosen(!went_down), end.1, above)}
        </svg>
    }
}
